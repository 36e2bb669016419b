/* The worked examples of McRoy & Hirst (1990), and model-written sentences of the same kinds, on the English model. */
#include "support/support.h"
#include "synsem.h"

#include <string.h>

enum { BREAKDOWN = 21 };

static SynsemModel *model;
static SynsemParser *parser;
static SynsemResult *result;

static int open_model(G_GNUC_UNUSED void **state)
{
    model = synsem_model_open(NULL, NULL);
    parser = model ? synsem_parser_new(model) : NULL;
    return parser && synsem_parser_set(parser, "explain", "true", NULL) ? 0 : -1;
}

static int close_model(G_GNUC_UNUSED void **state)
{
    g_clear_pointer(&result, synsem_result_free);
    synsem_parser_free(parser);
    synsem_model_close(model);
    return 0;
}

static void parse(const char *sentence)
{
    g_clear_pointer(&result, synsem_result_free);
    result = synsem_parse(parser, "race", sentence, NULL);
    assert_non_null(result);
}

/* The last word that begins so. */
static const SynsemWord *at(const char *start)
{
    for (size_t i = synsem_result_length(result); i-- > 0;)
        if (g_str_has_prefix(synsem_result_word(result, i)->text, start))
            return synsem_result_word(result, i);
    fail_msg("no word %s", start);
}

static size_t count_events(const char *event)
{
    size_t count = 0;
    for (size_t i = 0; i < synsem_result_length(result); i++)
        count += strstr(synsem_result_word(result, i)->event, event) != NULL;
    return count;
}

/* Compares without the words' tags. */
static void assert_tree_has(const char *part)
{
    g_autoptr(GRegex) leaf = g_regex_new("\\([^ ()]+ ([^ ()]+)\\)", 0, 0, NULL);
    g_autofree char *tree = g_regex_replace(leaf, synsem_result_tree(result), -1, 0, "\\1", 0, NULL);
    assert_contains(tree, part);
}

static void assert_parses(const char *sentence, const char *part)
{
    parse(sentence);
    assert_tree_has(part);
    assert_int_equal(count_events("breakdown"), 0);
}

static void sentence_5_has_the_times_of_section_5_7(G_GNUC_UNUSED void **state)
{
    static const double COSTS[] = {1, 3, 1, 1, 3, 1};
    assert_parses("Dan read the letter to Chrysanne.", "(S (NP Dan) (VP read (NP the letter) (PP to (NP Chrysanne)))");
    for (size_t i = 0; i < G_N_ELEMENTS(COSTS); i++) {
        assert_near(synsem_result_word(result, i)->cost, COSTS[i], 0);
        assert_string_equal(synsem_result_word(result, i)->event, "");
    }
    assert_contains(at("read")->explanation, "* H7  3  main verb");
    assert_contains(at("read")->explanation, "  H7  6  reduced relative");
    assert_contains(at("to")->explanation, "* H5  3  PP, beneficiary of \"read\"");
    assert_contains(at("to")->explanation, "  H3  4  PP modifying \"letter\"");
    assert_contains(at("to")->explanation, "  H5  5  infinitive, purpose of \"read\"");
    assert_contains(at("to")->explanation, "  H3 11  PP modifying \"read\"");
    assert_contains(at("to")->explanation, "  H3 11  infinitive modifying \"read\"");
    /* Figures 13 and 14. */
    assert_contains(at("letter")->explanation, "[IP [NP Dan] [VP read [DP the [NP letter]]]]");
    assert_contains(at("to")->explanation, "[IP [NP Dan] [VP read [DP the [NP letter]] [PP to]]]");
}

static void a_preferred_argument_goes_to_the_verb(G_GNUC_UNUSED void **state)
{
    assert_parses("Joe read the letter to Mary.", "(VP read (NP the letter) (PP to (NP Mary)))");
    assert_parses("Evan read the book to Mara.", "(VP read (NP the book) (PP to (NP Mara)))");
    assert_parses("Tom gave the book to Diane.", "(VP gave (NP the book) (PP to (NP Diane)))");
    assert_parses("Murray sent more electronic mail today.", "(VP sent (NP more electronic mail) (");
    assert_parses("Ann sent the parcel to Peter.", "(VP sent (NP the parcel) (PP to (NP Peter)))");
    assert_parses("The boy cut the rope with a knife.", "(VP cut (NP the rope) (PP with (NP a knife)))");
    assert_contains(at("with")->explanation, "* H5  3  PP, instrument of \"cut\"");
}

static void any_other_modifier_goes_to_the_nearest_phrase(G_GNUC_UNUSED void **state)
{
    assert_parses("Sue liked the house with the garden.", "(NP (NP the house) (PP with (NP the garden)))");
    assert_near(at("with")->cost, 4, 0);
    assert_parses("John said that the king died suddenly.", "(VP died (ADVP suddenly))");
}

static void a_verb_in_an_earlier_package_is_out_of_reach(G_GNUC_UNUSED void **state)
{
    assert_parses("Joe read the newspaper article, the card, the telegram, and the letter to Mary.",
                  "(NP (NP the letter) (PP to (NP Mary)))");
    assert_contains(at("to")->explanation, "package 3, first stage");
    assert_parses("Ann sent the old book, the map, the photograph, and the parcel to Peter.",
                  "(NP (NP the parcel) (PP to (NP Peter)))");

    /* The verb is as near as in the short sentence, and as fast; only the package differs. */
    assert_parses("The tall waiter sent the big heavy parcel to Peter.", "parcel) (PP to (NP Peter)))");
    assert_contains(at("to")->explanation, "H5  3  PP, beneficiary of \"sent\" (outside the package)");
    assert_contains(at("to")->explanation, "* H3  4  PP modifying \"parcel\"");
}

static void packages_end_at_a_break_point_from_five_words_and_at_seven(G_GNUC_UNUSED void **state)
{
    parse("Dan read the letter to Chrysanne.");
    assert_contains(at("Chrysanne")->explanation, "package 1, first stage");
    parse("The boy read the letter to Chrysanne.");
    assert_contains(at("to")->explanation, "package 2, second stage");
    assert_contains(at("Chrysanne")->explanation, "package 2, first stage");
    parse("The tall waiter sent the big heavy parcel.");
    assert_contains(at("heavy")->explanation, "package 1");
    assert_contains(at("parcel")->explanation, "package 2");
}

static void a_primed_modifier_beats_the_argument(G_GNUC_UNUSED void **state)
{
    assert_true(synsem_parser_set(parser, "context", "A letter to Mary arrived.", NULL));
    assert_parses("Dan read the letter to Chrysanne.", "(NP (NP the letter) (PP to (NP Chrysanne)))");
    assert_near(at("to")->cost, 2, 0);
    assert_contains(at("to")->explanation, "(primed)");
    assert_parses("Dan read the book to Chrysanne.", "(VP read (NP the book) (PP to");
    assert_true(synsem_parser_set(parser, "context", NULL, NULL));

    assert_parses("While the parcels to Spain waited, Ann sent the parcel to Peter.", "(NP (NP the parcel) (PP to");
    assert_near(at("to")->cost, 2, 0);
    /* Nothing is left over from earlier sentences. */
    assert_parses("Ann sent the parcel to Peter.", "(VP sent (NP the parcel) (PP to");
}

static void long_phrases_make_centre_embedding_easier(G_GNUC_UNUSED void **state)
{
    assert_parses("The very beautiful young woman the man the girl loved met on a cruise ship in Maine died of "
                  "cholera in 1972.",
                  "(S (NP (NP the man) (S (NP the girl) (VP loved))) (VP met");
    assert_contains(at("died")->explanation, "main verb for \"woman\"");
    assert_parses("The tall old farmer the boy the nurse helped met at a market died last year.", "(VP helped)");
    assert_contains(at("died")->explanation, "main verb for \"farmer\"");
    parse("Women men girls love meet die.");
    assert_true(count_events("breakdown") > 0);
}

static void each_hypothesizer_has_its_time_of_figure_10(G_GNUC_UNUSED void **state)
{
    static const struct {
        const char *sentence, *word, *winner;
        double cost;
    } CASES[] = {
        {"The boy will leave.", "will", "* H1", 1},
        {"Children slept.", "slept", "* H2", 2},
        {"The roof of the house leaked.", "of", "* H3", 4},
        {"She bought a beautiful house.", "beautiful", "* H4", 6},
        {"Tom gave the book to Diane.", "to", "* H5", 3},
        {"The lawyer examined by the judge was nervous.", "was", "* H6", 11},
        {"The children slept.", "slept", "* H7", 3},
        {"She bought horses.", "horses", "* H7", 3},
        {"The prize given to her was small.", "given", "* H7", 6},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(CASES); i++) {
        parse(CASES[i].sentence);
        assert_contains(at(CASES[i].word)->explanation, CASES[i].winner);
        assert_near(at(CASES[i].word)->cost, CASES[i].cost, 0);
    }
}

static void syntax_and_selectional_restrictions_disambiguate_words(G_GNUC_UNUSED void **state)
{
    parse("The sink will sink.");
    assert_contains(synsem_result_tree(result), "(NN sink)");
    assert_contains(synsem_result_tree(result), "(VB sink)");

    /* Only an animate first object leaves the grid with a beneficiary. */
    assert_parses("Evan gave the girl the book.", "(VP gave (NP the girl) (NP the book))");
    assert_parses("Evan gave the book the girl wanted to Mara.", "(NP (NP the book) (S (NP the girl)");

    parse("They sent the books to the teacher.");
    assert_contains(at("teacher")->explanation, "\"to\" means beneficiary");
    parse("They sent the books to the warehouse.");
    assert_contains(at("warehouse")->explanation, "\"to\" means destination");
}

static void a_verb_selects_among_the_senses_of_a_noun(G_GNUC_UNUSED void **state)
{
    parse("The bank hired a clerk.");
    assert_contains(at("hired")->explanation, "\"bank\" as subject of \"hired\": group; not object");
    parse("He climbed the bank.");
    assert_contains(at("bank")->explanation, "\"bank\" as object of \"climbed\": object; not group");
    parse("She drank the port.");
    assert_contains(at("port")->explanation, "\"port\" as object of \"drank\": food; not");
}

static void revision_rules_repair_what_they_match(G_GNUC_UNUSED void **state)
{
    assert_parses("The thief arrested in the park was freed.", "(NP (NP The thief) (VP arrested (PP in");
    assert_string_equal(at("was")->event, "revision");
    assert_near(at("was")->cost, 11, 0);
    assert_parses("The lawyer examined was nervous.", "(NP (NP The lawyer) (VP examined)) (VP was");
    assert_string_equal(at("was")->event, "revision");
    assert_parses("The man knew the answer was wrong.", "(VP knew (S (NP the answer) (VP was");
    assert_string_equal(at("was")->event, "revision");
    assert_near(at("was")->cost, 6, 0);
    assert_parses("He kissed Mary and her sister laughed.", "and (S (NP her sister) (VP laughed))");
    assert_string_equal(at("laughed")->event, "revision");
}

static void other_garden_paths_break_down_and_the_rest_has_costs(G_GNUC_UNUSED void **state)
{
    static const char *const CASES[][2] = {
        {"The horse raced past the barn fell.", "fell"},
        {"The boat floated down the river was empty.", "was"},
        {"While the man hunted the deer ran into the woods.", "ran"},
        {"While Mary was mending the sock fell off her lap.", "fell"},
        {"The car raced down the hill crashed.", "crashed"},
        {"The old man the boats.", "boats"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(CASES); i++) {
        parse(CASES[i][0]);
        assert_string_equal(at(CASES[i][1])->event, "breakdown");
        assert_int_equal(count_events("breakdown"), 1);
    }
    parse(CASES[2][0]);
    assert_near(at("ran")->cost, BREAKDOWN, 0);
    assert_near(at("into")->cost, 2, 0);
    assert_near(at("woods")->cost, 1, 0);
    assert_tree_has("(VP ran (PP into (NP the woods)))");
}

static void ordinary_english_gets_its_ordinary_parse(G_GNUC_UNUSED void **state)
{
    static const char *const CASES[][2] = {
        {"The horse that was raced past the barn fell.", "(VP fell) .)"},
        {"The pilot who was questioned by the inspector had left.", "(PP by (NP the inspector))))))) (VP had"},
        {"The girl who was given the prize thanked her parents.", "(VP given (NP the prize)))))) (VP thanked"},
        {"The farmer heard that the storm might damage the crops.", "(SBAR that (S (NP the storm) (VP might"},
        {"While the man hunted, the deer ran into the woods.", "(VP hunted))) , (NP the deer) (VP ran"},
        {"After the tenant moved, the sofa remained in the hall.", "(SBAR After (S (NP the tenant) (VP moved)))"},
        {"They went to the market to buy some bread.", "(PP to (NP the market)) (S (VP to (VP buy"},
        {"The woman whose car was stolen called the police.", "(VP stolen))))) (VP called"},
        {"The book that I bought is on the table.", "(VP bought)))) (VP is"},
        {"She opened the door and walked into the room.", "(VP opened (NP the door)) and (VP walked"},
        {"John, the baker, opened his shop.", "(NP (NP John) , (NP the baker)) , (VP opened"},
        {"What did you buy at the market?", "(VP did (NP you) (VP buy"},
        {"The well-known chef's dog hasn't eaten.", "'s) dog) (VP has n't (VP eaten))"},
        {"Don't touch the stove.", "(VP Do n't (VP touch (NP the stove)))"},
        {"The woman works in a bank.", "(NP The woman) (VP works"},
        {"The student essays were long.", "(NP The student essays) (VP were"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(CASES); i++) {
        assert_parses(CASES[i][0], CASES[i][1]);
        assert_int_equal(count_events("revision"), 0);
    }
}

static void five_hundred_words_of_anything_get_costs(G_GNUC_UNUSED void **state)
{
    static const char *const UNITS[] = {"the ", "of the man ", "that he said ", "and , ", "raced ", "a,a ", "\" "};
    for (size_t i = 0; i < G_N_ELEMENTS(UNITS); i++) {
        g_autoptr(GString) text = g_string_new("He saw the man ");
        g_auto(GStrv) words = g_strsplit(UNITS[i], " ", -1);
        size_t length = 4;
        for (size_t more = g_strv_length(words) - 1; length + more <= 500; length += more)
            g_string_append(text, UNITS[i]);
        parse(text->str);
        assert_int_equal(synsem_result_length(result), length);
        for (size_t word = 0; word < length; word++)
            assert_true(isfinite(synsem_result_word(result, word)->cost));
    }
}

static void the_command_takes_a_context(G_GNUC_UNUSED void **state)
{
    Outcome outcome = run_synsem("Dan read the letter to Chrysanne.\n", "parse", "--theory", "race", "--format", "csv",
                                 "--context", "A letter to Mary arrived.");
    assert_int_equal(outcome.status, 0);
    assert_contains(outcome.out, "1,2,read,race,3,\n");
    assert_contains(outcome.out, "1,5,to,race,2,\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sentence_5_has_the_times_of_section_5_7),
        cmocka_unit_test(a_preferred_argument_goes_to_the_verb),
        cmocka_unit_test(any_other_modifier_goes_to_the_nearest_phrase),
        cmocka_unit_test(a_verb_in_an_earlier_package_is_out_of_reach),
        cmocka_unit_test(packages_end_at_a_break_point_from_five_words_and_at_seven),
        cmocka_unit_test(a_primed_modifier_beats_the_argument),
        cmocka_unit_test(long_phrases_make_centre_embedding_easier),
        cmocka_unit_test(each_hypothesizer_has_its_time_of_figure_10),
        cmocka_unit_test(syntax_and_selectional_restrictions_disambiguate_words),
        cmocka_unit_test(a_verb_selects_among_the_senses_of_a_noun),
        cmocka_unit_test(revision_rules_repair_what_they_match),
        cmocka_unit_test(other_garden_paths_break_down_and_the_rest_has_costs),
        cmocka_unit_test(ordinary_english_gets_its_ordinary_parse),
        cmocka_unit_test(five_hundred_words_of_anything_get_costs),
        cmocka_unit_test(the_command_takes_a_context),
    };
    return cmocka_run_group_tests(tests, open_model, close_model);
}
