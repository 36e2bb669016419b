#include "theories/tree_judge.h"

#include "semantics/functions.h"
#include "xbar/lexicon/frames.h"

#include <math.h>

enum { MOST_ARGUMENTS = 6, LONGEST_PREPOSITION = 32 };

/* The powers of the two likelihood ratios. Set on MASC dev and the development garden paths. */
static const double FIT_WEIGHT = 1;
static const double ASSOCIATION_WEIGHT = 0.5;

struct FitJudge {
    const SynsemModel *model;
    bool loaded;
    Fit *fit;
    const Lemmas *lemmas;
    const Frames *frames;
    GArray *pairs;
};

FitJudge *fit_judge_new(const SynsemModel *model)
{
    FitJudge judge = {.model = model, .pairs = g_array_new(FALSE, FALSE, sizeof(TreePair))};
    return g_memdup2(&judge, sizeof judge);
}

void fit_judge_free(FitJudge *judge)
{
    if (!judge)
        return;
    fit_free(judge->fit);
    g_array_unref(judge->pairs);
    g_free(judge);
}

static void load(FitJudge *judge)
{
    judge->loaded = true;
    judge->fit = fit_new(judge->model, ESTIMATE_PLUS, NULL);
    judge->lemmas = model_part(judge->model, &LEMMAS_PART, NULL);
    judge->frames = model_part(judge->model, &FRAMES_PART, NULL);
}

/* How much more often the head takes this preposition than verbs or nouns at large do. */
static double association(const FitJudge *judge, const char *lemma, const TreePair *pair)
{
    char preposition[LONGEST_PREPOSITION];
    g_strlcpy(preposition, pair->preposition->word, sizeof preposition);
    preposition[0] = g_ascii_tolower(preposition[0]);
    WordClass class = pair->link == LINK_NOUN_PP ? CLASS_NOUN : CLASS_VERB;
    return frames_preposition(judge->frames, class, lemma, preposition) /
           frames_preposition(judge->frames, class, NULL, preposition);
}

/* The pairs of one head. */
static double judge_head(FitJudge *judge, const TreePair *first, const TreePair *end)
{
    const Tree *head = first->head;
    const char *lemma = lemmas_find(judge->lemmas, head->word, first->passive ? "VBN" : head->label);
    FitArgument arguments[MOST_ARGUMENTS];
    size_t count = 0;
    double fit = 1, attraction = 1;
    for (const TreePair *pair = first; lemma && pair < end && pair < first + MOST_ARGUMENTS; pair++) {
        FitArgument argument = fit_argument_of(pair);
        if (pair->link == LINK_NOUN_PP)
            fit *= fit_noun(judge->fit, head->word, head->label, &argument);
        else if (pair->link != LINK_CLAUSE)
            arguments[count++] = argument;
        /* Conjuncts share their preposition. */
        if (judge->frames && pair->preposition && (pair == first || pair[-1].preposition != pair->preposition))
            attraction *= association(judge, lemma, pair);
    }
    fit *= fit_verb(judge->fit, lemma, arguments, count, NULL);
    return FIT_WEIGHT * log(fit) + ASSOCIATION_WEIGHT * log(attraction);
}

double fit_judge_tree(const Tree *tree, void *data)
{
    FitJudge *judge = data;
    if (!judge->loaded)
        load(judge);
    if (!judge->fit)
        return 0;
    pairs_of_tree(tree, judge->pairs);
    const TreePair *pairs = (const TreePair *)judge->pairs->data;
    double verdict = 0;
    for (guint first = 0, end = 0; first < judge->pairs->len; first = end) {
        while (end < judge->pairs->len && pairs[end].head == pairs[first].head)
            end++;
        verdict += judge_head(judge, pairs + first, pairs + end);
    }
    return isfinite(verdict) ? verdict : 0;
}
