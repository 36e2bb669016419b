/* Jurafsky (1996): a parallel parser that ranks interpretations by rule and valence probabilities and prunes at 5:1. */
#include "theories/jurafsky/analysis_tree.h"
#include "theories/jurafsky/explain_access.h"
#include "theories/jurafsky/trained.h"
#include "theories/jurafsky/written.h"

/* Difficulty is all or nothing in the paper (section 4.5.1), so a breakdown is the unit and nothing else costs. */
enum { GARDEN_PATH_COST = 1 };

typedef struct {
    WrittenGrammar *written; /* one of the two is NULL */
    TrainedGrammar *trained;
    const Constructions *grammar;
    Beam *beam;
    GArray *entries; /* LexicalEntry, of the token in hand */
} Jurafsky;

static void free_state(void *state)
{
    Jurafsky *theory = state;
    beam_free(theory->beam);
    written_grammar_free(theory->written);
    trained_grammar_free(theory->trained);
    g_array_unref(theory->entries);
    g_free(theory);
}

static void *new_state(const SynsemModel *model, const SynsemParser *parser, GError **error)
{
    const char *path = parser_option(parser, "grammar");
    WrittenGrammar *written = path ? written_grammar_open(path, error) : NULL;
    TrainedGrammar *trained = path ? NULL : trained_grammar_new(model, error);
    if (!written && !trained)
        return NULL;
    Jurafsky *theory = g_new0(Jurafsky, 1);
    theory->written = written;
    theory->trained = trained;
    theory->grammar = written ? written_grammar_constructions(written) : trained_grammar_constructions(trained);
    theory->beam = beam_new(theory->grammar, trained ? trained_grammar_valence(trained) : NULL);
    theory->entries = g_array_new(false, false, sizeof(LexicalEntry));
    return theory;
}

static void note(Token *token, const char *text)
{
    if (token->explanation)
        g_string_append_printf(token->explanation, "%s\n", text);
}

static void break_down(Token *token, const char *reason)
{
    token->cost = GARDEN_PATH_COST;
    token->events |= EVENT_BREAKDOWN;
    if (token->explanation)
        g_string_append_printf(token->explanation, "breakdown (cost %d): %s\n", GARDEN_PATH_COST, reason);
}

static bool is_punctuation(const char *text)
{
    for (; *text; text = g_utf8_next_char(text))
        if (!g_unichar_ispunct(g_utf8_get_char(text)))
            return false;
    return true;
}

static Hypothesis preferred(const Jurafsky *theory)
{
    return g_array_index(beam_interpretations(theory->beam), Interpretation, 0).best;
}

/* Sets the preferred analysis aside as a piece of the tree, if the word can begin a sentence. */
static bool start_afresh(Jurafsky *theory, Run *run, size_t index, Tree *root)
{
    if (beam_is_empty(theory->beam))
        return false;
    Hypothesis abandoned = preferred(theory);
    if (beam_advance_afresh(theory->beam, theory->entries, index) == WORD_REFUSED)
        return false;
    hypothesis_add_tree(&abandoned, theory->grammar, run, false, run->arena, root);
    return true;
}

/* False if the token is left out of the analyses. */
static bool take_token(Jurafsky *theory, Run *run, size_t index, Tree *root)
{
    Token *token = &run->tokens[index];
    g_array_set_size(theory->entries, 0);
    if (theory->written)
        written_grammar_entries(theory->written, token->text, theory->entries);
    else
        trained_grammar_entries(theory->trained, token->text, beam_is_empty(theory->beam), theory->entries);
    if (theory->entries->len == 0) {
        if (is_punctuation(token->text))
            note(token, "punctuation that the grammar lacks is passed over");
        else
            break_down(token, "the grammar lacks the word, which is passed over");
        return false;
    }
    Uptake uptake = beam_advance(theory->beam, theory->entries, index);
    if (uptake == WORD_GARDEN_PATH)
        break_down(token, "a garden path");
    if (uptake != WORD_REFUSED)
        return true;
    bool afresh = start_afresh(theory, run, index, root);
    break_down(token, afresh ? "no interpretation can take the word, which starts a new sentence"
                             : "no interpretation can take the word, which is passed over");
    return afresh;
}

static void insert_before(Tree *parent, Tree *sibling, Tree *leaf)
{
    Tree **link = &parent->first;
    while (*link != sibling)
        link = &(*link)->next;
    leaf->parent = parent;
    leaf->next = sibling;
    *link = leaf;
}

/* Each token that was passed over goes before the largest phrase that the next token begins. */
static void restore_passed_over(const Run *run, Tree *root)
{
    size_t next = 0;
    for (Tree *node = root; node; node = tree_walk(root, node)) {
        if (!node->word)
            continue;
        Tree *begun = node;
        while (begun->parent != root && begun->parent->first == begun)
            begun = begun->parent;
        for (; next < node->token; next++)
            insert_before(begun->parent, begun, tree_add_leaf(run->arena, NULL, "X", run->tokens[next].text, next));
        next++;
    }
    for (; next < run->count; next++)
        tree_add_leaf(run->arena, root, "X", run->tokens[next].text, next);
}

/* The end of the input is no word, so it costs nothing: only a full stop can be charged for an unfinished sentence. */
static void finish(Jurafsky *theory, const Workings *workings, Run *run, Tree *root)
{
    Token *last = &run->tokens[run->count - 1];
    g_array_set_size(theory->entries, 0);
    if (beam_advance(theory->beam, theory->entries, run->count - 1) == WORD_REFUSED)
        note(last, "no interpretation is complete");
    else if (last->explanation)
        jurafsky_explain_end(workings, last->explanation);
    Hypothesis best = preferred(theory);
    hypothesis_add_tree(&best, theory->grammar, run, false, run->arena, root);
}

static bool run_theory(void *state, Run *run, G_GNUC_UNUSED GError **error)
{
    Jurafsky *theory = state;
    Workings workings = {theory->grammar, theory->beam, run, theory->written != NULL};
    Tree *root = tree_add_phrase(run->arena, NULL, "TOP");
    beam_start(theory->beam, run->tokens);
    for (size_t i = 0; i < run->count; i++) {
        GString *explanation = run->tokens[i].explanation;
        if (take_token(theory, run, i, root) && explanation) {
            jurafsky_explain_access(&workings, theory->entries, explanation);
            jurafsky_explain_interpretations(&workings, explanation);
        }
        workings.absolute = workings.absolute && !root->first;
    }
    if (!beam_is_empty(theory->beam))
        finish(theory, &workings, run, root);
    restore_passed_over(run, root);
    run->tree = root;
    return true;
}

const Theory JURAFSKY_THEORY = {
    .about = {"jurafsky", "Jurafsky 1996: rule and valence probabilities, pruned at 5:1", false},
    .new_state = new_state,
    .free_state = free_state,
    .run = run_theory,
};
