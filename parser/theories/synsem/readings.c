#include "theories/synsem/readings.h"

#include "semantics/functions.h"
#include "text/lemmas.h"
#include "xbar/lexicon/frames.h"

#include <math.h>
#include <stdlib.h>

/* Costs rest on the analyses within two orders of magnitude of the best (3.1). */
static const double BEAM_RATIO = 100;
/* Further arguments of one verb are not scored; the search for their roles grows fast. */
enum { MOST_ARGUMENTS = 6 };

/* The choices of the option "verbs". */
enum { VERBS_MEAN, VERBS_PRODUCT };

/* A reading while its analyses are gathered. */
typedef struct {
    Reading reading;
    double weight; /* of each analysis's probability */
} Group;

struct Interpreter {
    Fit *fit; /* NULL if semantics is off */
    const Lemmas *lemmas;
    const Frames *frames; /* NULL in a model without them */
    bool ratios;          /* the estimate gives likelihood ratios */
    bool product;         /* the plausibilities of verbs multiply */
    bool nouns;           /* PPs of nouns count as pairs */
    Arena *scratch;
    GArray *pairs, *scored, *groups;
};

Interpreter *interpreter_new(const SynsemModel *model, const SynsemParser *parser, Estimate estimate, GError **error)
{
    bool semantics = parser_flag(parser, "semantics");
    Fit *fit = semantics ? fit_new(model, estimate, error) : NULL;
    if (semantics && !fit)
        return NULL;
    Interpreter *interpreter = g_new(Interpreter, 1);
    *interpreter = (Interpreter){.fit = fit,
                                 .frames = model_part(model, &FRAMES_PART, NULL),
                                 .lemmas = model_part(model, &LEMMAS_PART, NULL),
                                 .ratios = estimate == ESTIMATE_PLUS,
                                 .product = parser_choice(parser, "verbs") == VERBS_PRODUCT,
                                 .nouns = estimate == ESTIMATE_PLUS && parser_flag(parser, "noun-attachments"),
                                 .scratch = arena_new(),
                                 .pairs = g_array_new(FALSE, FALSE, sizeof(TreePair)),
                                 .scored = g_array_new(FALSE, FALSE, sizeof(ScoredPair)),
                                 .groups = g_array_new(FALSE, FALSE, sizeof(Group))};
    return interpreter;
}

void interpreter_free(Interpreter *interpreter)
{
    g_clear_pointer(&interpreter->fit, fit_free);
    arena_free(interpreter->scratch);
    g_array_unref(interpreter->pairs);
    g_array_unref(interpreter->scored);
    g_array_unref(interpreter->groups);
    g_free(interpreter);
}

static void find_pairs(Interpreter *interpreter, const Tree *tree)
{
    pairs_of_tree(tree, interpreter->pairs);
    TreePair *pairs = (TreePair *)interpreter->pairs->data;
    guint kept = 0;
    for (guint i = 0; i < interpreter->pairs->len; i++)
        if (interpreter->nouns || pairs[i].link != LINK_NOUN_PP)
            pairs[kept++] = pairs[i];
    g_array_set_size(interpreter->pairs, kept);
}

static const char *lower_case(const char *word, Arena *arena)
{
    char *copy = arena_strdup(arena, word);
    for (char *at = copy; *at; at++)
        *at = g_ascii_tolower(*at);
    return copy;
}

/* Conjuncts share a role, which a verb gives only once; the last of them is scored. */
static bool is_earlier_conjunct(const ScoredPair *pair, const ScoredPair *end)
{
    return pair + 1 < end && pair[0].pair.link == pair[1].pair.link &&
           pair[0].pair.preposition == pair[1].pair.preposition;
}

/* The plausibility of one verb's pairs, or NAN. A clause is not scored: its head is mostly an auxiliary, which is far
 * more probable than any noun and says nothing of the event. */
static double score_verb(Interpreter *interpreter, ScoredPair *pairs, ScoredPair *end)
{
    if (!interpreter->ratios && !fit_knows_verb(interpreter->fit, pairs->lemma))
        return NAN;
    FitArgument arguments[MOST_ARGUMENTS];
    ScoredPair *owners[MOST_ARGUMENTS];
    size_t count = 0;
    for (ScoredPair *pair = pairs; pair < end && count < MOST_ARGUMENTS; pair++) {
        if (is_earlier_conjunct(pair, end) || pair->pair.link == LINK_CLAUSE)
            continue;
        owners[count] = pair;
        arguments[count++] = fit_argument_of(&pair->pair);
    }
    if (count == 0)
        return NAN;
    FitRole roles[MOST_ARGUMENTS];
    double plausibility = fit_verb(interpreter->fit, pairs->lemma, arguments, count, roles);
    for (size_t i = 0; i < count; i++)
        owners[i]->fit = roles[i];
    return plausibility;
}

static double score_noun(Interpreter *interpreter, ScoredPair *pairs, ScoredPair *end)
{
    double plausibility = 1;
    for (ScoredPair *pair = pairs; pair < end; pair++) {
        FitArgument modifier = fit_argument_of(&pair->pair);
        pair->fit.plausibility = fit_noun(interpreter->fit, pair->pair.head->word, pair->pair.head->label, &modifier);
        plausibility *= pair->fit.plausibility;
    }
    return plausibility;
}

static void name_pairs(Interpreter *interpreter)
{
    g_array_set_size(interpreter->scored, interpreter->pairs->len);
    ScoredPair *scored = (ScoredPair *)interpreter->scored->data;
    for (guint i = 0; i < interpreter->pairs->len; i++) {
        TreePair pair = g_array_index(interpreter->pairs, TreePair, i);
        const char *lemma =
            i > 0 && scored[i - 1].pair.head == pair.head
                ? scored[i - 1].lemma
                : lemmas_find(interpreter->lemmas, pair.head->word, pair.passive ? "VBN" : pair.head->label);
        scored[i] = (ScoredPair){pair, lemma ? lemma : lower_case(pair.head->word, interpreter->scratch), {"", NAN}};
    }
}

/* The logarithm of the plausibility, or NAN.
 * Ratios multiply, and so do the paper's probabilities (section 2). By default those take their geometric mean instead,
 * so that a reading loses nothing by having more verbs. */
static double score_pairs(Interpreter *interpreter)
{
    name_pairs(interpreter);
    if (!interpreter->fit)
        return NAN;
    ScoredPair *pairs = (ScoredPair *)interpreter->scored->data;
    double sum_of_logs = 0;
    size_t heads = 0;
    for (size_t first = 0, end = 0; first < interpreter->scored->len; first = end) {
        while (end < interpreter->scored->len && pairs[end].pair.head == pairs[first].pair.head)
            end++;
        double plausibility = pairs[first].pair.link == LINK_NOUN_PP
                                  ? score_noun(interpreter, pairs + first, pairs + end)
                                  : score_verb(interpreter, pairs + first, pairs + end);
        if (!isnan(plausibility)) {
            sum_of_logs += log(plausibility);
            heads++;
        }
    }
    if (interpreter->ratios)
        return sum_of_logs;
    if (heads == 0)
        return NAN;
    return interpreter->product ? sum_of_logs : sum_of_logs / (double)heads;
}

const ScoredPair *interpret_tree(Interpreter *interpreter, const Tree *tree, size_t *count)
{
    arena_clear(interpreter->scratch);
    find_pairs(interpreter, tree);
    score_pairs(interpreter);
    *count = interpreter->scored->len;
    return (const ScoredPair *)interpreter->scored->data;
}

/* Pairs come nearly in order, so each key is moved into place. `scored` may be NULL. */
static void make_keys(const GArray *pairs, const ScoredPair *scored, PairKey *keys)
{
    for (guint i = 0; i < pairs->len; i++) {
        const TreePair *pair = &g_array_index(pairs, TreePair, i);
        /* An object that turns out to be the first of two changes its role, not its place (note 6). */
        Link link = pair->link == LINK_RECIPIENT ? LINK_OBJECT : pair->link;
        PairKey key = {(uint16_t)pair->head->token, (uint16_t)pair->start, (uint16_t)link,
                       link == LINK_CLAUSE ? 0 : (uint16_t)pair->argument->token,
                       scored ? (float)scored[i].fit.plausibility : NAN};
        guint place = i;
        for (; place > 0 && pair_identity(&keys[place - 1]) > pair_identity(&key); place--)
            keys[place] = keys[place - 1];
        keys[place] = key;
    }
}

static bool has_pairs(const Reading *reading, const PairKey *keys, size_t count)
{
    bool same = reading->pair_count == count;
    for (size_t i = count; same && i-- > 0;)
        same = pair_identity(&reading->pairs[i]) == pair_identity(&keys[i]) &&
               reading->pairs[i].argument == keys[i].argument;
    return same;
}

/* The parser's treebank is too small to know this of most words. */
double interpreter_association(const Interpreter *interpreter)
{
    double product = 1;
    for (guint i = 0; interpreter->nouns && interpreter->frames && i < interpreter->scored->len; i++) {
        const ScoredPair *scored = &g_array_index(interpreter->scored, ScoredPair, i);
        if (!scored->pair.preposition)
            continue;
        WordClass class = scored->pair.link == LINK_NOUN_PP ? CLASS_NOUN : CLASS_VERB;
        const char *preposition = lower_case(scored->pair.preposition->word, interpreter->scratch);
        product *= frames_preposition(interpreter->frames, class, scored->lemma, preposition) /
                   frames_preposition(interpreter->frames, class, NULL, preposition);
    }
    return CLAMP(product, G_MINFLOAT, G_MAXFLOAT);
}

static void add_analysis(Interpreter *interpreter, const Search *search, const Analysis *analysis, Arena *arena)
{
    arena_clear(interpreter->scratch);
    find_pairs(interpreter, search_tree(search, analysis->derivation, interpreter->scratch));
    size_t count = interpreter->pairs->len;
    PairKey *keys = ARENA_NEW(interpreter->scratch, PairKey, count);
    make_keys(interpreter->pairs, NULL, keys);
    for (guint i = 0; i < interpreter->groups->len; i++) {
        Group *group = &g_array_index(interpreter->groups, Group, i);
        if (has_pairs(&group->reading, keys, count)) {
            group->reading.syntax += analysis->probability * group->weight;
            return;
        }
    }
    keys = ARENA_NEW(arena, PairKey, count);
    double log_plausibility = score_pairs(interpreter);
    double weight = interpreter_association(interpreter);
    Group group = {{analysis->probability * weight, log_plausibility, keys, count, analysis->derivation}, weight};
    make_keys(interpreter->pairs, (const ScoredPair *)interpreter->scored->data, keys);
    g_array_append_val(interpreter->groups, group);
}

static int by_syntax(const void *first, const void *second)
{
    const Reading *a = &((const Group *)first)->reading, *b = &((const Group *)second)->reading;
    return (a->syntax < b->syntax) - (a->syntax > b->syntax);
}

ReadingSet interpret_step(Interpreter *interpreter, const Search *search, const Step *step, Arena *arena)
{
    GArray *groups = g_array_set_size(interpreter->groups, 0);
    double least = step->analyses->probability / BEAM_RATIO;
    for (size_t i = 0; i < step->count && step->analyses[i].probability >= least; i++)
        add_analysis(interpreter, search, &step->analyses[i], arena);
    g_array_sort(groups, by_syntax);
    Reading *readings = ARENA_NEW(arena, Reading, groups->len);
    double total = 0;
    for (guint i = 0; i < groups->len; i++) {
        readings[i] = g_array_index(groups, Group, i).reading;
        total += readings[i].syntax;
    }
    for (guint i = 0; i < groups->len; i++)
        readings[i].syntax /= total;
    return (ReadingSet){readings, groups->len};
}
