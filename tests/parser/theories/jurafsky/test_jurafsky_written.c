/* The theory `jurafsky` on grammars that a user writes: the paper's figures, sums done by hand, and faulty files. */
#include "support/support.h"

#include "base/handles.h"
#include "theories/jurafsky/written.h"

#include <string.h>

static const char PAPER[] = "grammars/jurafsky1996.pcfg";
/* Figure 2 of Pado, Crocker & Keller (2009). */
static const char PIRATES[] = "S -> NP VP [1.0]\n"
                              "NP -> DT N [1.0]\n"
                              "VP -> V NP [.9] | V [.1]\n"
                              "DT -> 'the' [1.0]\n"
                              "V -> 'terrorized' [.8] | 'slept' [.2]\n"
                              "N -> 'pirate' [.5] | 'sea' [.5]\n";

static SynsemModel *model;

static SynsemResult *parse(const char *grammar, const char *sentence)
{
    g_autoptr(SynsemParser) parser = synsem_parser_new(model);
    char *error = NULL;
    assert_true(synsem_parser_set(parser, "grammar", grammar, NULL));
    assert_true(synsem_parser_set(parser, "explain", "true", NULL));
    SynsemResult *result = synsem_parse(parser, "jurafsky", sentence, &error);
    if (!result)
        fail_msg("%s", error);
    return result;
}

/* Some line of the word's explanation must match. */
static void assert_explains(const SynsemResult *result, size_t word, const char *pattern)
{
    const char *explanation = synsem_result_word(result, word)->explanation;
    if (!g_regex_match_simple(pattern, explanation, G_REGEX_MULTILINE, 0))
        fail_msg("no /%s/ in\n%s", pattern, explanation);
}

static void assert_breakdowns(const SynsemResult *result, const char *expected)
{
    g_autoptr(GString) words = g_string_new("");
    for (size_t i = 0; i < synsem_result_length(result); i++) {
        const SynsemWord *word = synsem_result_word(result, i);
        assert_near(word->cost, strcmp(word->event, "breakdown") == 0, 0);
        if (*word->event)
            g_string_append_printf(words, "%s%s", words->len ? " " : "", word->text);
    }
    assert_string_equal(words->str, expected);
}

static void the_horse_raced_is_pruned_at_82_to_1(G_GNUC_UNUSED void **state)
{
    g_autoptr(SynsemResult) result = parse(PAPER, "The horse raced past the barn fell.");
    assert_explains(result, 2, "^pruned +82.1:1 .*Reduced raced");
    assert_explains(result, 6, "pruned at \"raced\", by 82.1:1");
    assert_breakdowns(result, "fell.");
    assert_contains(synsem_result_tree(result), "(XP (Reduced (Participle raced) (PP (P past)");
}

static void the_bird_found_is_kept_at_3_7_to_1(G_GNUC_UNUSED void **state)
{
    g_autoptr(SynsemResult) result = parse(PAPER, "The bird found in the room died.");
    assert_explains(result, 2, "^kept +3.73:1 .*Reduced found");
    assert_breakdowns(result, "");
}

/* (.92 * .48) / (.08 * .14 * .92): the sum that the paper does for "found", done for "raced". */
static void without_unequal_forms_the_horse_is_pruned_at_43_to_1(G_GNUC_UNUSED void **state)
{
    g_autoptr(GString) text = g_string_new(file_text(PAPER));
    assert_int_equal(g_string_replace(text, "'raced' [.00096]", "'raced' [.00184]", 0), 1);
    g_autoptr(SynsemResult) result = parse(scratch_file("equal.pcfg", text->str, -1), "The horse raced");
    assert_explains(result, 2, "^pruned +42.9:1 .*Reduced raced");
}

static void keep_prefers_the_verb_by_12_to_1(G_GNUC_UNUSED void **state)
{
    g_autoptr(SynsemResult) result = parse(PAPER, "The women kept the dogs on the beach.");
    assert_explains(result, 7, "^complete +11.7:1");
    assert_contains(synsem_result_tree(result), "(V kept) (NP (Det the) (N dogs)) (XP");
    assert_breakdowns(result, "");
}

static void discuss_prefers_the_noun_by_53_percent(G_GNUC_UNUSED void **state)
{
    g_autoptr(SynsemResult) result = parse(PAPER, "The women discussed the dogs on the beach");
    assert_explains(result, 7, "^complete +1:1 53.5%");
    assert_contains(synsem_result_tree(result), "(V discussed) (NP (NP (Det the) (N dogs)) (XP");
    assert_breakdowns(result, "");
}

static void valence_decides_where_a_gap_is(G_GNUC_UNUSED void **state)
{
    g_autoptr(SynsemResult) race =
        parse(PAPER, "The sheriff wasn't sure which rock the cowboy raced desperately past.");
    assert_explains(race, 8, "^pruned +11.5:1 .*raced/V<NP>$");
    assert_breakdowns(race, "");
    g_autoptr(SynsemResult) early =
        parse(PAPER, "The district attorney found out which witness the reporter asked about the meeting.");
    assert_explains(early, 9, "^pruned +5.64:1 .*asked/V<>$");
    assert_breakdowns(early, "");
    g_autoptr(SynsemResult) late =
        parse(PAPER, "The district attorney found out which church the reporter asked anxiously about.");
    assert_breakdowns(late, "anxiously");
}

static void lexical_probabilities_make_or_spare_a_garden_path(G_GNUC_UNUSED void **state)
{
    g_autoptr(SynsemResult) houses = parse(PAPER, "The complex houses married and single students and their families.");
    assert_explains(houses, 4, "pruned at \"houses\"");
    assert_breakdowns(houses, "and");
    g_autoptr(SynsemResult) noun = parse(PAPER, "The warehouse fires destroyed all the buildings.");
    assert_explains(noun, 2, "^kept +1:1 .*fires/N$");
    assert_breakdowns(noun, "");
    g_autoptr(SynsemResult) verb = parse(PAPER, "The warehouse fires a dozen employees each year.");
    assert_breakdowns(verb, "");
}

/* .0017 / .025 and .0017 / .085. */
static void can_is_accessed_from_two_questions(G_GNUC_UNUSED void **state)
{
    g_autoptr(SynsemResult) result = parse(PAPER, "Who can");
    assert_explains(result, 1, "^accessed Aux +posterior 1 .*bottom-up 0.068$");
    assert_explains(result, 1, "^accessed Verb .*bottom-up 0.02$");
}

static void other_words_behave_as_their_valences_say(G_GNUC_UNUSED void **state)
{
    g_autoptr(GString) text = g_string_new(file_text(PAPER));
    g_string_replace(text, "'<other>' [.98497228]", "'floated' [.001] | 'seized' [.001] | '<other>' [.983]", 0);
    g_string_replace(text, "'<other>' [.99704]", "'floated' [.002] | 'seized' [.002] | '<other>' [.993]", 0);
    g_string_append(text, "%valence V Participle 'floated' -> <> [.7] | <NP> [.3]\n"
                          "%valence V Participle 'seized' -> <> [.05] | <NP> [.95]\n");
    const char *grammar = scratch_file("more.pcfg", text->str, -1);
    g_autoptr(SynsemResult) floated = parse(grammar, "The rock floated down the hill fell.");
    assert_explains(floated, 2, "^pruned +8.7:1 .*Reduced"); /* (.7 * .48) / (.3 * .14 * .92) */
    assert_breakdowns(floated, "fell.");
    g_autoptr(SynsemResult) seized = parse(grammar, "The witness seized in the church died.");
    assert_breakdowns(seized, "");
}

static void the_pirate_slept_has_probability_0_01(G_GNUC_UNUSED void **state)
{
    Outcome outcome = run_synsem(NULL, "parse", "--theory", "jurafsky", "--grammar",
                                 scratch_file("pirates.pcfg", PIRATES, -1), "--explain", "-s", "The pirate slept");
    assert_int_equal(outcome.status, 0);
    assert_contains(outcome.out, "probability 0.01 ");
    g_autoptr(SynsemResult) result = parse(scratch_path("pirates.pcfg"), "The pirate terrorized the sea.");
    assert_explains(result, 4, "probability 0.18 ");
}

static uint32_t category_named(const Constructions *grammar, const char *name)
{
    for (uint32_t i = 0; i < grammar->categories->len; i++)
        if (strcmp(construction_at(grammar, i)->name, name) == 0)
            return i;
    fail_msg("no category %s", name);
}

/* With a = P(A begins with X) and b = P(B does): a = .5 b + .5 and b = .4 a + .3 b, so a = .7 and b = .4. */
static void mutual_left_recursion_is_solved_exactly(G_GNUC_UNUSED void **state)
{
    const char *path = scratch_file("recursive.pcfg",
                                    "A -> B X [.5] | X [.5]\nB -> A Y [.4] | B Y [.3] | Y [.3]\n"
                                    "X -> 'x' [1]\nY -> 'y' [1]\n",
                                    -1);
    g_autoptr(WrittenGrammar) written = written_grammar_open(path, NULL);
    const Constructions *grammar = written_grammar_constructions(written);
    uint32_t a = category_named(grammar, "A"), b = category_named(grammar, "B"), x = category_named(grammar, "X");
    assert_near(left_expansion(grammar, a, x), .7, 1e-6);
    assert_near(left_expansion(grammar, b, x), .4, 1e-6);
    assert_near(left_expansion(grammar, a, b), .5, 1e-6);
    assert_near(left_expansion(grammar, b, a), .4 / .7, 1e-6);
    assert_near(left_expansion(grammar, x, a), 0, 0);
    g_autoptr(SynsemResult) result = parse(path, "x y x");
    assert_explains(result, 2, "probability 0.1 "); /* .5 * .4 * .5 */
}

/* Equation 16: of two equally frequent idioms, the one with the rarer first word is accessed at that word. */
static void a_rare_word_is_better_evidence_for_an_idiom(G_GNUC_UNUSED void **state)
{
    const char *path = scratch_file("idioms.pcfg",
                                    "S -> V N [.98] | Early [.01] | Late [.01]\n"
                                    "Early -> 'smell' 'rats' [1]\nLate -> 'go' 'nuts' [1]\n"
                                    "V -> 'go' [.99] | 'smell' [.01]\nN -> 'home' [.999] | 'nuts' [.001]\n",
                                    -1);
    g_autoptr(SynsemResult) early = parse(path, "smell");
    assert_explains(early, 0, "^accessed Early +posterior 0.505 "); /* .01 / (.01 + .0098) */
    g_autoptr(SynsemResult) late = parse(path, "go");
    assert_explains(late, 0, "^accessed Late +posterior 0.0102 "); /* .01 / (.01 + .9702) */
}

static void words_that_cannot_be_taken_cost_and_stay_in_the_tree(G_GNUC_UNUSED void **state)
{
    const char *grammar = scratch_file("pirates.pcfg", PIRATES, -1);
    g_autoptr(SynsemResult) result = parse(grammar, "The blorf pirate, sea slept. The sea slept");
    assert_breakdowns(result, "blorf sea");
    assert_string_equal(synsem_result_tree(result),
                        "(TOP (S (NP (DT The) (X blorf) (N pirate)) (X ,) (X sea) (VP (V slept))) (. .) "
                        "(S (NP (DT The) (N sea)) (VP (V slept))))");
    g_autoptr(SynsemResult) unfinished = parse(grammar, "The pirate.");
    assert_breakdowns(unfinished, "pirate.");
    g_autoptr(SynsemResult) prefix = parse(grammar, "The pirate");
    assert_breakdowns(prefix, "");
}

static void notation_is_read_as_people_save_it(G_GNUC_UNUSED void **state)
{
    const char *path = scratch_file("saved.pcfg",
                                    "\xEF\xBB\xBF# a comment\r\n%start TOP\r\n"
                                    "NP^S -> \"she\" [5e-1] \\\r\n | '#' [ .5 ] # it's one\r\r"
                                    "TOP->NP^S V< NP^S  P > [1]\nV → 'läuft' [1]\n"
                                    "%valence V 'läuft' -> <NP^S P> [1]",
                                    -1);
    g_autoptr(SynsemResult) result = parse(path, "She läuft");
    assert_string_equal(synsem_result_tree(result), "(TOP (NP^S She) (V läuft))");
    assert_explains(result, 1, "probability 0.5 ");
}

static void a_cycle_and_500_ambiguous_words_end(G_GNUC_UNUSED void **state)
{
    const char *path = scratch_file("cycle.pcfg", "S -> T [.9] | S S [.05] | 'a' [.05]\nT -> S [1]\n", -1);
    g_autoptr(GString) sentence = g_string_new("a");
    for (int i = 1; i < 500; i++)
        g_string_append(sentence, " a");
    g_autoptr(SynsemParser) parser = synsem_parser_new(model);
    synsem_parser_set(parser, "grammar", path, NULL);
    g_autoptr(SynsemResult) result = synsem_parse(parser, "jurafsky", sentence->str, NULL);
    assert_int_equal(synsem_result_length(result), 500);
    assert_breakdowns(result, "");
}

static void faults_are_reported_with_their_line(G_GNUC_UNUSED void **state)
{
    static const char *const CASES[][2] = {
        {"", ":1: there are no rules"},
        {"S -> 'a' [1]\nS 'b' [1]", ":2: cannot read \"'b' [1]\"; put ->"},
        {"\nS -> 'a'", ":2: the line ends early; add a probability"},
        {"S -> 'a' [1.5]", ":1: cannot read \"[1.5]\""},
        {"S -> 'a' [0,5] | 'b' [0,5]", ":1: cannot read \"[0,5]"},
        {"S -> 'a' [.5] \\\n 'b' [.5]", ":2: cannot read \"'b' [.5]\"; put |"},
        {"S -> 'a [1]", ":1: a quote is not closed"},
        {"S -> 'New York' [1]", ":1: quotes must hold exactly one word"},
        {"S -> 'a' [.5] | [.5]", "no empty categories"},
        {"S -> A [1]\nA -> 'a' [.5]\nA -> 'b' [.3]", ":2: the probabilities of A sum to 0.8"},
        {"S -> 'a' [.5]\nS -> 'a' [.5]", ":2: a rule for S is given twice"},
        {"S -> A [1]\nA -> dog [1]", ":2: dog has no rules"},
        {"S -> 'a' [1]\n%start T", ":2: T has no rules"},
        {"%begin S", ":1: cannot read \"begin S\""},
        {"S -> A [1]\nA -> A 'a' [1]", ":2: A begins with itself for ever"},
        {"S -> 'a' [1]\n\xFF", ":2: this is not UTF-8"},
        {"S -> V<> [1]\nV -> 'a' [1]", ":1: V<> has a frame but no valences"},
        {"S -> V [1]\nV -> 'a' [1]\n%valence V 'a' -> <NP> [1]", ":3: no rule has the frame <NP>"},
        {"S -> V [1]\nV -> 'a' [1]\n%valence V 'a' -> <> [.5]", ":3: the probabilities of these frames sum to 0.5"},
        {"S -> V [1]\nV -> 'a' [1]\n%valence V 'a' -> <> [.5] | <> [.5]", ":3: the frame <> is given twice"},
        {"S -> V [1]\nV -> 'a' [1]\n%valence V 'a' -> NP [1]", ":3: cannot read \"NP [1]\"; put a frame"},
        {"S -> V [1]\nV -> 'a' [1]\n%valence V 'b' -> <> [1]", ":3: no category on this line has the word 'b'"},
        {"S -> V [1]\nV -> 'a' [1]\n%valence V -> <> [1]", ":3: the valence is for no word"},
        {"S -> V [1]\nV -> 'a' [1]\n%valence S V 'a' -> <> [1]", ":3: S is a phrase"},
        {"S -> V [1]\nV -> 'a' [1]\n%valence V 'a' 'a' -> <> [1]", ":3: 'a' has a valence already"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(CASES); i++) {
        g_autoptr(GError) error = NULL;
        assert_null(written_grammar_open(scratch_file("faulty.pcfg", CASES[i][0], -1), &error));
        assert_true(g_str_has_prefix(error->message, scratch_path("faulty.pcfg")));
        assert_contains(error->message, CASES[i][1]);
    }
    Outcome faulty = run_synsem("a\n", "parse", "--theory", "jurafsky", "--grammar", scratch_path("faulty.pcfg"));
    assert_int_equal(faulty.status, 1);
    assert_contains(faulty.err, "faulty.pcfg:3: ");
    Outcome missing = run_synsem("a\n", "parse", "--theory", "jurafsky", "--grammar", scratch_path("absent.pcfg"));
    assert_int_not_equal(missing.status, 0);
    assert_contains(missing.err, "absent.pcfg");
}

static int open_model(G_GNUC_UNUSED void **state)
{
    model = synsem_model_open(NULL, NULL);
    return model ? 0 : 1;
}

static int close_model(G_GNUC_UNUSED void **state)
{
    synsem_model_close(model);
    return 0;
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_horse_raced_is_pruned_at_82_to_1),
        cmocka_unit_test(the_bird_found_is_kept_at_3_7_to_1),
        cmocka_unit_test(without_unequal_forms_the_horse_is_pruned_at_43_to_1),
        cmocka_unit_test(keep_prefers_the_verb_by_12_to_1),
        cmocka_unit_test(discuss_prefers_the_noun_by_53_percent),
        cmocka_unit_test(valence_decides_where_a_gap_is),
        cmocka_unit_test(lexical_probabilities_make_or_spare_a_garden_path),
        cmocka_unit_test(can_is_accessed_from_two_questions),
        cmocka_unit_test(other_words_behave_as_their_valences_say),
        cmocka_unit_test(the_pirate_slept_has_probability_0_01),
        cmocka_unit_test(mutual_left_recursion_is_solved_exactly),
        cmocka_unit_test(a_rare_word_is_better_evidence_for_an_idiom),
        cmocka_unit_test(words_that_cannot_be_taken_cost_and_stay_in_the_tree),
        cmocka_unit_test(notation_is_read_as_people_save_it),
        cmocka_unit_test(a_cycle_and_500_ambiguous_words_end),
        cmocka_unit_test(faults_are_reported_with_their_line),
    };
    return cmocka_run_group_tests(tests, open_model, close_model);
}
