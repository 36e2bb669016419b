#include "theories/tree_judge.h"

#include "semantics/functions.h"
#include "xbar/lexicon/frames.h"

#include <math.h>

enum { MOST_ARGUMENTS = 6, LONGEST_PREPOSITION = 32 };
/* WordNet's artifacts, groups, locations and natural objects. */
static const uint64_t PLACE_FIELDS = 1 << 6 | 1 << 14 | 1 << 15 | 1 << 17;

/* The powers of the two likelihood ratios. Set on MASC dev and the development garden paths. */
static const double FIT_WEIGHT = 1.1;
static const double ASSOCIATION_WEIGHT = 1;
/* A verb gives each role once (Pado et al. 2009, 3.2), so two places for its object count against a tree. */
static const double SECOND_PLACE = 1e-3;
/* The grammar knows a good part of both already, and sparse counts make for extreme ratios. */
static const double HIGHEST_FIT = 20;
static const double LEAST_ASSOCIATION = 0.1;
/* A particle counts against a tree if the verb has it in less than this share of its uses. */
static const double USUAL_PARTICLE = 0.02;
static const double PARTICLE_WEIGHT = 2;
static const double RAREST_PREPOSITION = 2e-4;
static const double MAKESHIFT = 0.002;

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

/* How many of a verb's PPs say where its object is or goes. */
static size_t count_places(const FitJudge *judge, const TreePair *first, const TreePair *end)
{
    size_t count = 0;
    bool has_object = false;
    for (const TreePair *pair = first; pair < end; pair++) {
        has_object |= pair->link == LINK_OBJECT;
        if (!IS_WORD(pair->preposition, "in", "on", "into", "onto", "under", "inside") ||
            (pair > first && pair[-1].preposition == pair->preposition))
            continue;
        const char *lemma = lemmas_find(judge->lemmas, pair->argument->word, pair->argument->label);
        Lemma noun;
        count += lemma && lemmas_look_up(judge->lemmas, CLASS_NOUN, lemma, &noun) && PLACE_FIELDS >> noun.file & 1;
    }
    return has_object ? count : 0;
}

/* A preposition without an object, whether the tree calls it a particle or an adverb. */
static bool is_particle(const FitJudge *judge, const Tree *phrase)
{
    if (!phrase->first || phrase->first != phrase->last || !phrase->first->word)
        return false;
    return tree_is(phrase, "PRT") ||
           (tree_is(phrase, "ADVP") &&
            frames_preposition(judge->frames, CLASS_VERB, NULL, phrase->first->word) > RAREST_PREPOSITION);
}

/* A second noun phrase with an article, which no comma or conjunction joins to the first. */
static bool is_loose_apposition(const Tree *node)
{
    if (!tree_is(node, "NP") || node->mark == MARK_TIME || !tree_is(node->first, "DT") ||
        !tree_is(node->parent, "NP") || node == node->parent->first)
        return false;
    for (const Tree *sister = node->parent->first; sister != node; sister = sister->next)
        if (sister->word || tree_is(sister, "CONJP") || tree_is(sister->last, "POS"))
            return false;
    return true;
}

/* Phrases that spare a word its pairs, and so would escape the judgement: a loose apposition or article, a preposition
 * as an adverb before a subject, a passive participle as a preposition, and one that stands alone between two objects.
 */
static bool is_makeshift(const FitJudge *judge, const Tree *node)
{
    if (is_loose_apposition(node) || (IS_WORD(node, "the") && !node->next) ||
        (IS_WORD(node, "the", "a", "an") && tree_is(node->parent, "S")))
        return true;
    if (tree_is(node->parent, "S"))
        return tree_is(node->next, "NP") && is_particle(judge, node);
    if (tree_is(node, "PP"))
        return tree_is(node->first, "VBN") && tree_is(node->last, "NP") && !IS_WORD(node->first, "given");
    const Tree *modifier = node->last;
    return tree_is(node, "NP") && tree_is(node->next, "NP") && tree_is(modifier, "VP") &&
           modifier->first == modifier->last;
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
            attraction *= fmax(association(judge, lemma, pair), LEAST_ASSOCIATION);
    }
    if (first->link != LINK_NOUN_PP && count_places(judge, first, end) > 1)
        attraction *= SECOND_PLACE;
    for (const Tree *sister = head->next; lemma && judge->frames && sister; sister = sister->next)
        if (is_particle(judge, sister))
            attraction *= pow(fmin(frames_particle(judge->frames, lemma, sister->first->word) / USUAL_PARTICLE, 1),
                              PARTICLE_WEIGHT);
    FitRole roles[MOST_ARGUMENTS];
    fit_verb(judge->fit, lemma, arguments, count, roles);
    for (size_t i = 0; i < count; i++)
        fit *= fmin(roles[i].plausibility, HIGHEST_FIT);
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
    for (const Tree *node = tree; judge->frames && node; node = tree_walk(tree, node))
        verdict += is_makeshift(judge, node) ? log(MAKESHIFT) : 0;
    return isfinite(verdict) ? verdict : 0;
}
