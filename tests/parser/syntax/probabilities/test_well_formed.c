/* The rules and dependencies, on trees that are built move by move with the English model's words. The sentences are
 * model-written. */
#include "support/support.h"
#include "syntax/probabilities/encoder.h"
#include "syntax/probabilities/token_views.h"
#include "syntax/probabilities/well_formed.h"
#include "train/corpora/treebank.h"
#include "train/grammar/refined_tags.h"

static SynsemModel *model;

typedef struct {
    Encoder encoder;
    WordKnowledge knowledge;
    const Frame *top;
    unsigned broken;
} Builder;

static Category category_named(const Builder *builder, const char *name)
{
    const Categories *categories = &builder->encoder.grammar->categories;
    Category category = 0;
    while (category < categories->count && !g_str_equal(categories->facts[category].name, name))
        category++;
    assert_true(category < categories->count);
    return category;
}

static Word *first_word_of(const Builder *builder, const Tree *tree)
{
    while (tree->first)
        tree = tree->first;
    Spelling spelling = spelling_of(tree->word);
    Category tag = category_named(builder, refined_tag(tree));
    Traits traits = grammar_traits(builder->encoder.grammar, &builder->knowledge, &spelling, false, tag);
    return encoder_word(&builder->encoder, &traits, tag, (uint32_t)tree->token);
}

static void make_move(Builder *builder, Move move, Word *word)
{
    const Categories *categories = &builder->encoder.grammar->categories;
    builder->broken += move_is_ill_formed(categories, builder->top, move, word);
    Frame *next = ARENA_NEW(builder->encoder.arena, Frame, 1);
    *next = frame_after(categories, builder->top, move, word);
    builder->top = next;
}

/* Leaves a phrase open. */
static void build(Builder *builder, const Tree *tree)
{
    const Tree *child = tree->first;
    if (tree->word) {
        make_move(builder, MOVE_ATTACH, first_word_of(builder, tree));
    } else if (tree_is(child, tree->label)) {
        build(builder, child);
        child = child->next;
        make_move(builder, MOVE_WRAP, first_word_of(builder, child));
    } else {
        g_autofree char *name = category_phrase_name(tree->label, tree->mark);
        make_move(builder, category_named(builder, name), first_word_of(builder, tree));
    }
    for (; child; child = child->next) {
        build(builder, child);
        if (!child->word)
            make_move(builder, MOVE_CLOSE, NULL);
    }
}

static unsigned rules_broken(const char *text)
{
    g_autoptr(Arena) arena = arena_new();
    Builder builder = {.encoder = {model_part(model, &GRAMMAR_PART, NULL), arena}};
    assert_true(word_knowledge_open(&builder.knowledge, model, NULL));
    Frame root = frame_root(&builder.encoder.grammar->categories);
    builder.top = &root;
    build(&builder, tree_from_text(text, arena, NULL)->first);
    make_move(&builder, MOVE_CLOSE, NULL);
    return builder.broken;
}

/* `frame` has a %s, which each of the other two fills. */
static void assert_contrast(const char *frame, const char *good, const char *bad)
{
    g_auto(GStrv) ends = g_strsplit(frame, "%s", 2);
    g_autofree char *whole = g_strjoinv(good, ends), *broken = g_strjoinv(bad, ends);
    assert_int_equal(rules_broken(whole), 0);
    assert_true(rules_broken(broken) > 0);
}

#define DOG "(NP (DT the) (NN dog))"
#define CATS "(NP (DT the) (NNS cats))"

static void a_verb_agrees_with_its_subject_across_modifiers(G_GNUC_UNUSED void **state)
{
    assert_contrast("(S (NP " DOG " (PP (IN near) " CATS ")) (VP %s))", "(VBZ sleeps)", "(VBP sleep)");
    assert_contrast("(S (NP " CATS " (SBAR (WHNP (WDT that)) (S (VP %s (ADJP (JJ ill)))))) (VP (VBD slept)))",
                    "(VBD were)", "(VBD was)");
    assert_contrast("(S (NP %s (NNS cats)) (VP (VBD slept)))", "(DT those)", "(DT that)");
}

static void a_main_clause_needs_a_subject_and_tense(G_GNUC_UNUSED void **state)
{
    assert_contrast("(S " DOG " (VP %s " CATS "))", "(VBD chased)", "(VBG chasing)");
    assert_contrast("(S (SBAR (WHADVP (WRB when)) (S " DOG " (VP (VBD barked)))) %s (VP (VBD fled)))", CATS, "");
    assert_contrast("(S " DOG " (VP (VP (VBD barked)) %s (VP (VBD fled))))", "(CC and)", "");
}

static void a_verb_limits_what_follows(G_GNUC_UNUSED void **state)
{
    assert_contrast("(S " DOG " (VP (VBD %s) " CATS "))", "chased", "arrived");
    assert_contrast("(S (NP " DOG " (VP (VBN %s) (NP (DT a) (NN bone)))) (VP (VBD slept)))", "given", "chased");
    assert_contrast("(S " DOG " (VP (VBD %s) (SBAR (S " CATS " (VP (VBD slept))))))", "knew", "chased");
}

static void a_filler_needs_its_gap(G_GNUC_UNUSED void **state)
{
    static const char RELATIVE[] = "(S (NP " DOG " (SBAR (WHNP (WDT that)) (S " CATS " (VP %s)))) (VP (VBD fled)))";
    assert_contrast(RELATIVE, "(VBD chased)", "(VBD chased) (NP (DT a) (NN mouse))");
    assert_contrast(RELATIVE, "(VBD arrived) (PP (IN with))", "(VBD arrived)");
    assert_contrast("(S (NP (NP (DT the) (NN %s)) (SBAR (S " CATS " (VP (VBD arrived))))) (VP (VBD ended)))", "day",
                    "song");
}

int main(void)
{
    model = synsem_model_open(NULL, NULL);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_verb_agrees_with_its_subject_across_modifiers),
        cmocka_unit_test(a_main_clause_needs_a_subject_and_tense),
        cmocka_unit_test(a_verb_limits_what_follows),
        cmocka_unit_test(a_filler_needs_its_gap),
    };
    int failures = cmocka_run_group_tests(tests, NULL, NULL);
    synsem_model_close(model);
    return failures;
}
