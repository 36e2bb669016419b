/* How well `synsem-plus` and its control tell plausible from implausible nouns, on data that they were not trained on.
 * Usage: thematic_fit MODEL TREES CONTRASTS */
#include "semantics/functions.h"
#include "semantics/nouns.h"
#include "train/corpora/treebank.h"

#include <stdio.h>

/* Each noun of the trees competes with those of this many other pairs with the same function, this far apart. */
enum { RIVALS = 40, RIVAL_STRIDE = 131, MAX_FIELDS = 6 };

typedef struct {
    const char *head; /* a lemma */
    FitArgument argument;
} Pair;

typedef struct {
    const Lemmas *lemmas;
    const Nouns *nouns;
    Arena *arena;
    GArray *pairs[LINK_NOUN_PP + 1];
} HeldOut;

typedef struct {
    double right, count;
} Score;

static void compare(Score *score, double better, double worse)
{
    score->right += better > worse ? 1 : better == worse ? 0.5 : 0;
    score->count++;
}

static void print_score(const char *name, Score score)
{
    printf("  %-44s %5.1f%% of %.0f\n", name, 100 * score.right / score.count, score.count);
}

static void keep_pairs(Tree *tree, void *data)
{
    HeldOut *held_out = data;
    g_autoptr(GArray) found = g_array_new(FALSE, FALSE, sizeof(TreePair));
    pairs_of_tree(tree_copy(tree, held_out->arena), found);
    for (guint i = 0; i < found->len; i++) {
        const TreePair *link = &g_array_index(found, TreePair, i);
        Pair pair = {lemmas_find(held_out->lemmas, link->head->word, link->head->label), fit_argument_of(link)};
        uint32_t noun = nouns_find(held_out->nouns, held_out->lemmas, pair.argument.word, pair.argument.tag);
        if (pair.head && noun != NO_SYMBOL && noun >= NOUN_STAND_INS)
            g_array_append_val(held_out->pairs[link->link], pair);
    }
}

static double fit_with(Fit *fit, Link link, Pair pair, const Pair *filler)
{
    pair.argument.word = filler->argument.word;
    pair.argument.tag = filler->argument.tag;
    return link == LINK_NOUN_PP ? fit_noun(fit, pair.head, "NN", &pair.argument)
                                : fit_verb(fit, pair.head, &pair.argument, 1, NULL);
}

static Score disambiguate(Fit *fit, const HeldOut *held_out, Link link)
{
    Score score = {0};
    const GArray *pairs = held_out->pairs[link];
    for (guint i = 0; i < pairs->len; i++) {
        const Pair *pair = &g_array_index(pairs, Pair, i);
        for (guint j = 1; j <= RIVALS; j++)
            compare(&score, fit_with(fit, link, *pair, pair),
                    fit_with(fit, link, *pair, &g_array_index(pairs, Pair, (i + j * RIVAL_STRIDE) % pairs->len)));
    }
    return (Score){score.right / RIVALS, pairs->len};
}

static double as_argument(Fit *fit, const char *verb, const char *noun, Function function, const char *preposition)
{
    return fit_verb(fit, verb, &(FitArgument){noun, "NN", function, preposition}, 1, NULL);
}

static double agent_odds(Fit *fit, const char *verb, const char *noun)
{
    return as_argument(fit, verb, noun, FUNCTION_SUBJECT, NULL) / as_argument(fit, verb, noun, FUNCTION_OBJECT, NULL);
}

static double verb_odds(Fit *fit, char *const *fields, const char *noun)
{
    return as_argument(fit, fields[1], noun, FUNCTION_PP, fields[3]) /
           fit_noun(fit, fields[2], "NN", &(FitArgument){noun, "NN", FUNCTION_PP, fields[3]});
}

typedef enum { OBJECTS, AGENTS, ATTACHMENTS, CONTRAST_KINDS } ContrastKind;

/* Of one kind: whether the two nouns are in the right order, and whether each is on the right side of 1. */
static void score_contrast(Score scores[3], double first, double second)
{
    compare(&scores[0], first, second);
    compare(&scores[1], first, 1);
    compare(&scores[2], 1, second);
}

static void print_contrasts(Fit *fit, const char *text)
{
    static const char *const NAMES[CONTRAST_KINDS][3] = {
        {"plausible object above implausible", "  plausible above 1", "  implausible below 1"},
        {"good agent more subject-like than patient", "  good agent better as subject",
         "  good patient better as object"},
        {"instrument more verb-like than modifier", "  instrument goes with the verb", "  modifier goes with the noun"},
    };
    Score scores[CONTRAST_KINDS][3] = {0};
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    for (char **line = lines; *line; line++) {
        g_auto(GStrv) fields = g_strsplit(*line, " ", MAX_FIELDS);
        guint count = g_strv_length(fields);
        if (count == 4 && strcmp(fields[0], "object") == 0)
            score_contrast(scores[OBJECTS], as_argument(fit, fields[1], fields[2], FUNCTION_OBJECT, NULL),
                           as_argument(fit, fields[1], fields[3], FUNCTION_OBJECT, NULL));
        else if (count == 4 && strcmp(fields[0], "agent") == 0)
            score_contrast(scores[AGENTS], agent_odds(fit, fields[1], fields[2]),
                           agent_odds(fit, fields[1], fields[3]));
        else if (count == MAX_FIELDS && strcmp(fields[0], "attach") == 0)
            score_contrast(scores[ATTACHMENTS], verb_odds(fit, fields, fields[4]), verb_odds(fit, fields, fields[5]));
    }
    for (size_t kind = 0; kind < CONTRAST_KINDS; kind++)
        for (size_t i = 0; i < 3; i++)
            print_score(NAMES[kind][i], scores[kind][i]);
}

static bool print_estimate(const SynsemModel *model, Estimate estimate, const HeldOut *held_out, const char *contrasts,
                           GError **error)
{
    g_autoptr(Fit) fit = fit_new(model, estimate, error);
    if (!fit)
        return false;
    puts(estimate == ESTIMATE_PLUS ? "synsem-plus" : "verb-blind");
    print_score("true subject above another", disambiguate(fit, held_out, LINK_SUBJECT));
    print_score("true object above another", disambiguate(fit, held_out, LINK_OBJECT));
    print_score("true noun of a verb's PP above another", disambiguate(fit, held_out, LINK_PP));
    print_score("true noun of a noun's PP above another", disambiguate(fit, held_out, LINK_NOUN_PP));
    print_contrasts(fit, contrasts);
    return true;
}

static bool run(const char *model_path, const char *trees, const char *contrasts_path, GError **error)
{
    g_autoptr(SynsemModel) model = model_open(model_path, error);
    g_autofree char *contrasts = NULL;
    g_autoptr(Arena) arena = arena_new();
    HeldOut held_out = {.arena = arena};
    held_out.lemmas = model ? model_part(model, &LEMMAS_PART, error) : NULL;
    held_out.nouns = held_out.lemmas ? model_part(model, &NOUNS_PART, error) : NULL;
    if (!held_out.nouns || !g_file_get_contents(contrasts_path, &contrasts, NULL, error))
        return false;
    for (size_t i = 0; i < G_N_ELEMENTS(held_out.pairs); i++)
        held_out.pairs[i] = g_array_new(FALSE, FALSE, sizeof(Pair));
    bool done = treebank_read(trees, keep_pairs, &held_out, error) &&
                print_estimate(model, ESTIMATE_PLUS, &held_out, contrasts, error) &&
                print_estimate(model, ESTIMATE_VERB_BLIND, &held_out, contrasts, error);
    for (size_t i = 0; i < G_N_ELEMENTS(held_out.pairs); i++)
        g_array_unref(held_out.pairs[i]);
    return done;
}

int main(int argc, char **argv)
{
    g_autoptr(GError) error = NULL;
    if (argc == 4 && run(argv[1], argv[2], argv[3], &error))
        return 0;
    fprintf(stderr, "%s\n", error ? error->message : "Usage: thematic_fit MODEL TREES CONTRASTS");
    return error ? 1 : 2;
}
