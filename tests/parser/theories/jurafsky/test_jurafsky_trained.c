/* The theory `jurafsky` on the trained model, and the training of its rules. */
#include "support/support.h"

#include "theories/jurafsky/rules.h"
#include "train/grammar/stage_rules.h"
#include "train/lexicon/frame_counts.h"

#include <string.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SynsemResult, synsem_result_free)

static SynsemModel *model;
static SynsemParser *parser;

static SynsemResult *parse(const char *sentence)
{
    char *error = NULL;
    SynsemResult *result = synsem_parse(parser, "jurafsky", sentence, &error);
    if (!result)
        fail_msg("%s", error);
    return result;
}

/* The first word with a breakdown, or "". */
static const char *breaks_down_at(const char *sentence)
{
    g_autoptr(SynsemResult) result = parse(sentence);
    for (size_t i = 0; i < synsem_result_length(result); i++)
        if (*synsem_result_word(result, i)->event)
            return g_intern_string(synsem_result_word(result, i)->text);
    return "";
}

static void the_horse_raced_is_a_garden_path_with_a_way_on(G_GNUC_UNUSED void **state)
{
    synsem_parser_set(parser, "explain", "true", NULL);
    g_autoptr(SynsemResult) result = parse("The horse raced past the barn fell into the ditch.");
    synsem_parser_set(parser, "explain", NULL, NULL);
    double total = 0;
    for (size_t i = 0; i < synsem_result_length(result); i++) {
        total += synsem_result_word(result, i)->cost;
        if (i < 6)
            assert_near(total, 0, 0);
    }
    assert_near(total, 1, 0);
    assert_contains(synsem_result_word(result, 2)->explanation, "accessed VP:finite");
    assert_contains(synsem_result_word(result, 2)->explanation, "valence ");
    assert_contains(synsem_result_word(result, 6)->explanation, "pruned at \"raced\"");
    assert_contains(synsem_result_tree(result), "(VP (VBN raced)");
    assert_contains(synsem_result_tree(result), "(VP (VBD fell)");
}

static void valence_decides_whether_a_reduced_relative_is_pruned(G_GNUC_UNUSED void **state)
{
    assert_string_equal(breaks_down_at("The man walked to the station ate the cake."), "ate");
    assert_string_equal(breaks_down_at("The boat floated down the river was sinking."), "was");
    assert_string_equal(breaks_down_at("The man arrested at the station has left."), "");
    assert_string_equal(breaks_down_at("The boat captured on the river was sinking."), "");
}

static void the_papers_close_pairs_get_its_verdicts(G_GNUC_UNUSED void **state)
{
    assert_string_equal(breaks_down_at("The horse raced past the barn fell."), "fell.");
    assert_string_equal(breaks_down_at("The bird found in the room died."), "");
    assert_string_equal(breaks_down_at("The coin found in the garden disappeared."), "");
    assert_string_equal(breaks_down_at("The warehouse fires destroyed all the buildings."), "");
    assert_string_equal(breaks_down_at("The warehouse fires a dozen employees each year."), "");
}

/* Examples (25) and (26), and section 5. */
static void semantic_valence_decides_whether_a_reduced_relative_is_pruned(G_GNUC_UNUSED void **state)
{
    assert_string_not_equal(breaks_down_at("The teachers taught by the Berlitz method passed the test."), "");
    assert_string_equal(breaks_down_at("The children taught by the Berlitz method passed the test."), "");
}

/* Examples (21) and (23). */
static void a_noun_has_arguments_too(G_GNUC_UNUSED void **state)
{
    g_autoptr(SynsemResult) reductions = parse("The executive announced the reductions in the budget.");
    assert_contains(synsem_result_tree(reductions), "(NP (NP (DT the) (NNS reductions)) (PP");
    g_autoptr(SynsemResult) goals = parse("The high-school senior stated his goals for the future.");
    assert_contains(synsem_result_tree(goals), "(NP (NP (PRP$ his) (NNS goals)) (PP");
}

static void the_place_of_a_comma_or_conjunct_is_not_pruned(G_GNUC_UNUSED void **state)
{
    assert_string_equal(breaks_down_at("These farmers and their neighbours are poor."), "");
    assert_string_equal(breaks_down_at("The roads can be narrow, rough, or steep, and they flood in spring."), "");
}

static void a_rare_verb_does_not_pass_for_a_foreign_word(G_GNUC_UNUSED void **state)
{
    assert_string_equal(breaks_down_at("The boat floated sank."), "sank.");
    assert_string_equal(breaks_down_at("The cart rolled sank."), "sank.");
}

static void valence_decides_where_a_phrase_attaches(G_GNUC_UNUSED void **state)
{
    g_autoptr(SynsemResult) put = parse("She put the book on the table.");
    assert_contains(synsem_result_tree(put), "(VBD put) (NP (DT the) (NN book)) (PP");
    g_autoptr(SynsemResult) liked = parse("She liked the book on the table.");
    assert_contains(synsem_result_tree(liked), "(VBD liked) (NP (NP (DT the) (NN book)) (PP");
}

static void valence_decides_whether_a_bare_clause_is_pruned(G_GNUC_UNUSED void **state)
{
    assert_string_equal(breaks_down_at("The editor thought the story was too long."), "");
    assert_string_equal(breaks_down_at("The editor accepted the story was too long."), "was");
}

static void a_rare_part_of_speech_is_pruned(G_GNUC_UNUSED void **state)
{
    assert_string_not_equal(breaks_down_at("The old man the boats."), "");
    assert_string_not_equal(breaks_down_at("The complex houses married and single students and their families."), "");
    assert_string_not_equal(breaks_down_at("The prime number few."), "");
    assert_string_equal(breaks_down_at("The complex problems annoyed married and single students."), "");
}

static void unambiguous_sentences_pass_and_garden_paths_do_not(G_GNUC_UNUSED void **state)
{
    g_auto(GStrv) lines = g_strsplit(file_text("tests/parser/theories/jurafsky/jurafsky_sentences.txt"), "\n", -1);
    g_autoptr(GRegex) brackets = g_regex_new("[][]", 0, 0, NULL);
    g_autoptr(GRegex) bracketed = g_regex_new(" ?\\[.*\\]", 0, 0, NULL);
    double controls = 0, passed = 0, garden_paths = 0, broken = 0;
    for (char **line = lines; *line; line++) {
        const char *bar = strchr(*line, '|');
        if (!bar || **line == '#')
            continue;
        g_autofree char *control = g_regex_replace_literal(brackets, bar + 1, -1, 0, "", 0, NULL);
        g_autofree char *ambiguous = g_regex_replace_literal(bracketed, bar + 1, -1, 0, "", 0, NULL);
        controls++;
        passed += !*breaks_down_at(control);
        if (g_str_has_prefix(*line, "strong") || g_str_has_prefix(*line, "closure")) {
            garden_paths++;
            broken += *breaks_down_at(ambiguous) != '\0';
        }
    }
    print_message("%.0f of %.0f unambiguous sentences pass; %.0f of %.0f garden paths break down\n", passed, controls,
                  broken, garden_paths);
    assert_true(passed / controls >= 0.93);
    assert_true(broken / garden_paths >= 0.7);
}

static void five_hundred_words_of_anything_get_costs(G_GNUC_UNUSED void **state)
{
    static const char *const UNITS[] = {"the", "of the", "that", "buffalo", "he said", "and ,", "( \"", "zzq 7"};
    for (size_t i = 0; i < G_N_ELEMENTS(UNITS); i++) {
        g_autoptr(GString) sentence = g_string_new("");
        for (int words = 0; words < 500; words += strchr(UNITS[i], ' ') ? 2 : 1)
            g_string_append_printf(sentence, "%s ", UNITS[i]);
        g_autoptr(SynsemResult) result = parse(sentence->str);
        assert_int_equal(synsem_result_length(result), 500);
        for (size_t word = 0; word < 500; word++)
            assert_near(synsem_result_word(result, word)->cost, *synsem_result_word(result, word)->event != '\0', 0);
    }
}

static double expands(const Rules *rules, const char *from, const char *to)
{
    assert_int_not_equal(symbols_find(&rules->names, from), NO_SYMBOL);
    assert_int_not_equal(symbols_find(&rules->names, to), NO_SYMBOL);
    return left_expansion(rules->constructions, symbols_find(&rules->names, from), symbols_find(&rules->names, to));
}

static void training_counts_the_rules_of_sound_trees(G_GNUC_UNUSED void **state)
{
    static const char *const TREES[] = {
        "(S (NP (DT the) (NN dog)) (VP (VBD barked)))",
        "(S (`` ``) (NP (NNS dogs)) (VP (VBD chased) (NP (NNS cats))))",
        "(S (NP (NP (DT the) (NN cat)) (VP (VBN chased))) (VP (VBD fled)))",
        "(S (NP (DT the) (NN cat)) (VP (VBD fled)))",
        "(S (VP (VBD went) (ADVP (RB home))))", /* no subject: left out */
    };
    g_autoptr(Arena) arena = arena_new();
    g_autoptr(SynsemModel) small = model_new();
    g_autoptr(GPtrArray) trees = g_ptr_array_new();
    g_autoptr(GPtrArray) none = g_ptr_array_new();
    for (size_t i = 0; i < G_N_ELEMENTS(TREES); i++)
        g_ptr_array_add(trees, tree_from_text(TREES[i], arena, NULL));
    Training training = {.model = small, .trees = trees, .parsed = none, .dependencies = none, .jobs = 1};
    assert_true(train_frames(&training, NULL) && train_rules(&training, NULL));
    const Rules *rules = model_part(small, &RULES_PART, NULL);
    assert_non_null(rules);
    assert_near(expands(rules, "TOP", "DT"), 0.75, 1e-6);
    assert_near(expands(rules, "TOP", "NP:head"), 0.25, 1e-6);
    assert_near(expands(rules, "VP:finite", "VBD<NP>"), 0.25, 1e-6);
    assert_near(expands(rules, "VP:reduced", "VBN:passive<NP>"), 1, 1e-6);
    assert_int_equal(symbols_find(&rules->names, "ADVP"), NO_SYMBOL);
}

static int open_model(G_GNUC_UNUSED void **state)
{
    model = synsem_model_open(NULL, NULL);
    parser = model ? synsem_parser_new(model) : NULL;
    return parser ? 0 : 1;
}

static int close_model(G_GNUC_UNUSED void **state)
{
    synsem_parser_free(parser);
    synsem_model_close(model);
    return 0;
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_horse_raced_is_a_garden_path_with_a_way_on),
        cmocka_unit_test(valence_decides_whether_a_reduced_relative_is_pruned),
        cmocka_unit_test(the_papers_close_pairs_get_its_verdicts),
        cmocka_unit_test(semantic_valence_decides_whether_a_reduced_relative_is_pruned),
        cmocka_unit_test(a_noun_has_arguments_too),
        cmocka_unit_test(the_place_of_a_comma_or_conjunct_is_not_pruned),
        cmocka_unit_test(a_rare_verb_does_not_pass_for_a_foreign_word),
        cmocka_unit_test(valence_decides_where_a_phrase_attaches),
        cmocka_unit_test(valence_decides_whether_a_bare_clause_is_pruned),
        cmocka_unit_test(a_rare_part_of_speech_is_pruned),
        cmocka_unit_test(unambiguous_sentences_pass_and_garden_paths_do_not),
        cmocka_unit_test(five_hundred_words_of_anything_get_costs),
        cmocka_unit_test(training_counts_the_rules_of_sound_trees),
    };
    return cmocka_run_group_tests(tests, open_model, close_model);
}
