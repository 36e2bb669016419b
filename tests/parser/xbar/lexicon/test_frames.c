/* Frames counted in a treebank small enough to count by hand, and the lexicon drawn from the English model. */
#include "support/support.h"
#include "train/lexicon/frame_counts.h"
#include "xbar/lexicon/entries.h"

#include <string.h>

static const char TREEBANK[] =
    "(S (NP (PRP We)) (VP (VBD sent) (NP (PRP it))))"
    "(S (NP (PRP We)) (VP (VBD sent) (NP (PRP her)) (NP (DT a) (NN card))))"
    "(S (NP (PRP We)) (VP (VBD sent) (PRT (RP off)) (NP (PRP it)) (PP (TO to) (NP (PRP her)))))"
    "(S (NP (PRP It)) (VP (VBD was) (VP (VBN sent) (PP (IN by) (NP-LGS (PRP us))))))"
    "(S (NP (PRP We)) (VP (VBD had) (VP (VBN sent) (NP-TMP (DT that) (NN day)))))"
    "(NP (NP (DT the) (NN card)) (SBAR (WHNP (WDT that)) (S (NP (PRP we)) (VP (VBD sent)))))"
    "(S (NP (PRP We)) (VP (VBD left) (NP-TMP (DT that) (NN day))))"
    "(S (NP (PRP We)) (VP (VBD left) (NP-TMP (DT one) (NN day))))";

typedef struct {
    Arena *arena;
    GPtrArray *trees;
} Kept;

static void keep(Tree *tree, void *data)
{
    Kept *kept = data;
    g_ptr_array_add(kept->trees, tree_copy(tree, kept->arena));
}

static SynsemModel *train_small(const char *parsed)
{
    g_autoptr(Arena) arena = arena_new();
    g_autoptr(GPtrArray) trees = g_ptr_array_new();
    g_autoptr(GPtrArray) files = g_ptr_array_new();
    if (parsed)
        g_ptr_array_add(files, (void *)scratch_file("parsed.trees", parsed, -1));
    assert_true(treebank_read_text(TREEBANK, strlen(TREEBANK), "trees", keep, &(Kept){arena, trees}, NULL));
    Training training = {.model = model_new(), .trees = trees, .parsed = files};
    assert_true(train_frames(&training, NULL));
    return training.model;
}

static void passives_count_as_transitive_and_gaps_not_at_all(G_GNUC_UNUSED void **state)
{
    g_autoptr(SynsemModel) model = train_small(NULL);
    const Frames *frames = model_part(model, &FRAMES_PART, NULL);
    Valence sent = frames_valence(frames, NULL, CLASS_VERB, "sent");
    assert_near(sent.uses, 5, 0);
    assert_near(sent.count[FRAME_NP], 2, 0);
    assert_near(sent.count[FRAME_NP_NP], 1, 0);
    assert_near(sent.count[FRAME_NP_PP], 1, 0);
    assert_near(sent.count[FRAME_INTRANSITIVE], 1, 0);
    /* The 9 verbs are all rare, and 2 of them have an object alone, so the back-off is (2 + 1) / (9 + 15 frames). */
    assert_near(sent.probability[FRAME_NP], (2 + 5 * 3.0 / 24) / (5 + 5), 1e-12);
    assert_near(frames_valence(frames, NULL, CLASS_VERB, "blorf").probability[FRAME_NP], 3.0 / 24, 1e-12);
    assert_near(frames_preposition(frames, CLASS_VERB, "sent", "to"), (1 + 10 * 1.5 / 10) / (5 + 10), 1e-12);
    assert_true(frames_preposition(frames, CLASS_VERB, "sent", "by") < 0.05);
    assert_true(frames_particle(frames, "sent", "off") > frames_particle(frames, "left", "off"));
    assert_true(frames_names_time(frames, "day"));
    assert_false(frames_names_time(frames, "card"));
}

static void parsed_text_counts_too(G_GNUC_UNUSED void **state)
{
    g_autoptr(SynsemModel) model = train_small("(S (NP (PRP We)) (VP (VBD sent) (NP (PRP it))))");
    assert_near(frames_valence(model_part(model, &FRAMES_PART, NULL), NULL, CLASS_VERB, "sent").count[FRAME_NP], 3, 0);
}

static void each_frame_is_recognised(G_GNUC_UNUSED void **state)
{
    static const char *const COMPLEMENTS[FRAME_COUNT] = {
        [FRAME_INTRANSITIVE] = "(SBAR (IN because) (S (NP (PRP it)) (VP (VBD fell))))",
        [FRAME_PP] = "(PP (IN at) (NP (PRP it)))",
        [FRAME_NP] = "(NP (PRP it)) (, ,) (PP (IN at) (NP (NN last)))",
        [FRAME_NP_PP] = "(NP (PRP it)) (PP (IN at) (NP (PRP her)))",
        [FRAME_NP_NP] = "(NP (PRP her)) (NP (PRP it))",
        [FRAME_CLAUSE] = "(PP (TO to) (NP (PRP her))) (SBAR (S (NP (PRP it)) (VP (VBD fell))))",
        [FRAME_NP_CLAUSE] = "(NP (PRP her)) (SBAR (IN that) (S (NP (PRP it)) (VP (VBD fell))))",
        [FRAME_QUESTION] = "(SBAR (IN whether) (S (NP (PRP it)) (VP (VBD fell))))",
        [FRAME_NP_QUESTION] = "(NP (PRP her)) (SBAR (WHNP (WP what)) (S (VP (VBD fell))))",
        [FRAME_INFINITIVE] = "(S (VP (TO to) (VP (VB go))))",
        [FRAME_NP_INFINITIVE] = "(S (NP (PRP her)) (VP (TO to) (VP (VB go))))",
        [FRAME_PARTICIPLE] = "(S (VP (VBG going)))",
        [FRAME_SMALL_CLAUSE] = "(S (NP (PRP her)) (VP (VB go)))",
        [FRAME_PREDICATE] = "(ADJP (JJ sad))",
        [FRAME_NP_PREDICATE] = "(S (NP (PRP her)) (ADJP (JJ sad)))",
    };
    g_autoptr(Arena) arena = arena_new();
    for (Frame frame = 0; frame < FRAME_COUNT; frame++) {
        g_autofree char *text = g_strdup_printf("(VP (VBD blorfed) %s)", COMPLEMENTS[frame]);
        const Tree *verb = tree_from_text(text, arena, NULL)->first->first;
        assert_string_equal(frame_name(frame_of_children(verb->next)), frame_name(frame));
    }
}

static const Entry *reading(Dictionary *dictionary, const char *word, Category category, Form form)
{
    Entries entries = dictionary_entries(dictionary, word, false);
    for (size_t i = 0; i < entries.count; i++)
        if (entries.at[i].category == category && entries.at[i].form == form)
            return &entries.at[i];
    return NULL;
}

static void the_english_lexicon_knows_what_a_dictionary_does(G_GNUC_UNUSED void **state)
{
    g_autoptr(SynsemModel) model = synsem_model_open(NULL, NULL);
    assert_non_null(model);
    g_autoptr(Dictionary) words = dictionary_new(model, NULL);
    assert_non_null(words);
    assert_int_equal(dictionary_entries(words, "man", false).at[0].category, CATEGORY_NOUN);
    assert_non_null(reading(words, "man", CATEGORY_VERB, FORM_BASE));
    assert_non_null(reading(words, "terrorized", CATEGORY_VERB, FORM_TENSED));
    assert_non_null(reading(words, "terrorized", CATEGORY_VERB, FORM_PARTICIPLE));
    assert_null(reading(words, "stolen", CATEGORY_VERB, FORM_TENSED));
    assert_null(reading(words, "sank", CATEGORY_NOUN, FORM_NONE));
    assert_true(entry_has(reading(words, "that", CATEGORY_COMP, FORM_NONE), FEATURE_DECLARATIVE));
    assert_true(entry_has(reading(words, "them", CATEGORY_NOUN, FORM_NONE), FEATURE_ACCUSATIVE));
    assert_true(entry_has(reading(words, "week", CATEGORY_NOUN, FORM_NONE), FEATURE_TIME));
    assert_int_equal(dictionary_entries(words, "\"", false).at[0].category, CATEGORY_PUNCTUATION);

    const Entry *gave = reading(words, "gave", CATEGORY_VERB, FORM_TENSED);
    assert_string_equal(gave->lemma, "give");
    assert_true(entry_takes(gave, FRAME_NP_NP));
    assert_false(entry_takes(gave, FRAME_CLAUSE));
    assert_true(entry_takes(reading(words, "said", CATEGORY_VERB, FORM_TENSED), FRAME_CLAUSE));
    assert_true(entry_takes(reading(words, "tried", CATEGORY_VERB, FORM_TENSED), FRAME_INFINITIVE));
    const Entry *on = reading(words, "on", CATEGORY_PREPOSITION, FORM_NONE);
    assert_true(dictionary_selects(words, reading(words, "depends", CATEGORY_VERB, FORM_TENSED), on));
    assert_false(dictionary_selects(words, reading(words, "wants", CATEGORY_VERB, FORM_TENSED), on));

    /* Verbs too rare for a treebank, whose frames are WordNet's. */
    const Frames *frames = dictionary_frames(words);
    const Lemmas *lemmas = model_part(model, &LEMMAS_PART, NULL);
    assert_true(frames_valence(frames, lemmas, CLASS_VERB, "defenestrate").probability[FRAME_INTRANSITIVE] < 0.05);
    assert_true(frames_valence(frames, lemmas, CLASS_VERB, "somnambulate").probability[FRAME_NP] < 0.1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(passives_count_as_transitive_and_gaps_not_at_all),
        cmocka_unit_test(parsed_text_counts_too),
        cmocka_unit_test(each_frame_is_recognised),
        cmocka_unit_test(the_english_lexicon_knows_what_a_dictionary_does),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
