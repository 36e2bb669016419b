#include "theories/jurafsky/analyses.h"

/* How far below the best an analysis is still followed. Pruned ones matter only to tell a garden path from bad input
 * and to carry on after it. */
static const double SEARCH_WIDTH = 1e-4;
/* How many phrases may be closed at one word, the likeliest first: few once some analysis has taken the word (more gain
 * nothing on MASC dev), and until then enough for the deepest sentence. */
enum { MAX_CLOSINGS = 150, MAX_CLOSINGS_IN_NEED = 5000 };

/* A phrase has just gained a child. */
typedef struct {
    double probability;
    Constituent phrase;
    uint32_t state;
    const Goal *goal;
    uint64_t shape;
    const Hypothesis *source;
} Move;

/* What one word makes of a state. */
typedef struct {
    uint64_t call;    /* the rest holds for this call of extender_extend() */
    double best_step; /* the most that a step from here and the word can bring */
    double reached;   /* the probability with which unpruned analyses came here */
} Prospect;

struct Extender {
    const Constructions *grammar;
    Goal root;
    GArray *agenda;         /* Move, as a binary heap */
    double *evidence;       /* by category: the word as its first, by the likeliest entry */
    Prospect *prospects;    /* by state */
    double *likeliest_step; /* by category: the most probable step to it as a later child */
    uint64_t call;
    bool at_start;
    /* One call's arguments. */
    const GArray *entries;
    uint32_t token;
    Arena *arena;
    GArray *next;
    const Constituent *words; /* one for each entry */
    double best_evidence;     /* no step to any category can bring more */
    double floor;             /* what a new analysis must reach */
};

enum { SHAPE_PROJECT = 1, SHAPE_ATTACH };

static uint64_t mix(uint64_t hash, uint64_t value)
{
    hash = (hash ^ value) * 0x9e3779b97f4a7c15U + 1;
    return hash ^ hash >> 29;
}

/* Among choices, a category counts only if it is a phrase with a kind: offer() notes the word. */
static uint64_t mix_kind(const Extender *extender, uint64_t shape, uint32_t category)
{
    const Construction *phrase = construction_at(extender->grammar, category);
    bool counts = !extender->grammar->by_choices || (phrase->kind_key && phrase->start != NO_STATE);
    return counts ? mix(shape, phrase->kind_key) : shape;
}

uint64_t hypothesis_future(const Hypothesis *hypothesis)
{
    return mix(hypothesis->goal->future, (uint64_t)hypothesis->newest->category << 1 | hypothesis->pruned);
}

static double *find_likeliest_steps(const Constructions *grammar)
{
    double *likeliest = g_new0(double, grammar->categories->len);
    g_autofree bool *is_start = g_new0(bool, grammar->states->len);
    for (uint32_t category = 0; category < grammar->categories->len; category++)
        if (construction_at(grammar, category)->start != NO_STATE)
            is_start[construction_at(grammar, category)->start] = true;
    for (uint32_t state = 0; state < grammar->states->len; state++) {
        const GArray *steps = rule_state_at(grammar, state)->steps;
        for (guint i = 0; !is_start[state] && i < steps->len; i++) {
            const RuleStep *step = &g_array_index(steps, RuleStep, i);
            likeliest[step->category] = MAX(likeliest[step->category], step->probability);
        }
    }
    return likeliest;
}

Extender *extender_new(const Constructions *grammar)
{
    Extender *extender = g_new0(Extender, 1);
    extender->grammar = grammar;
    extender->root.category = grammar->root;
    extender->agenda = g_array_new(false, false, sizeof(Move));
    extender->evidence = g_new0(double, grammar->categories->len);
    extender->prospects = g_new0(Prospect, grammar->states->len);
    extender->likeliest_step = find_likeliest_steps(grammar);
    return extender;
}

void extender_free(Extender *extender)
{
    if (!extender)
        return;
    g_array_unref(extender->agenda);
    g_free(extender->evidence);
    g_free(extender->prospects);
    g_free(extender->likeliest_step);
    g_free(extender);
}

Hypothesis extender_origin(const Extender *extender)
{
    return (Hypothesis){.goal = &extender->root, .probability = 1};
}

double *extender_expectations(const Extender *extender)
{
    const Constructions *grammar = extender->grammar;
    double *expectations = g_new0(double, grammar->categories->len);
    expectations[grammar->root] = extender->at_start;
    for (uint32_t state = 0; state < grammar->states->len; state++) {
        const GArray *steps = rule_state_at(grammar, state)->steps;
        for (guint i = 0; extender->prospects[state].call == extender->call && i < steps->len; i++) {
            const RuleStep *step = &g_array_index(steps, RuleStep, i);
            expectations[step->category] += extender->prospects[state].reached * step->probability;
        }
    }
    return expectations;
}

static bool is_hopeless(const Extender *extender, double probability)
{
    return probability * extender->best_evidence <= extender->floor;
}

static void push(Extender *extender, const Move *move)
{
    size_t place = extender->agenda->len;
    g_array_append_vals(extender->agenda, move, 1);
    Move *heap = &g_array_index(extender->agenda, Move, 0);
    for (; place > 0 && heap[(place - 1) / 2].probability < move->probability; place = (place - 1) / 2)
        heap[place] = heap[(place - 1) / 2];
    heap[place] = *move;
}

static Move pop(Extender *extender)
{
    Move *heap = &g_array_index(extender->agenda, Move, 0);
    size_t count = extender->agenda->len - 1;
    Move top = heap[0];
    size_t place = 0;
    for (size_t child = 1; child < count; place = child, child = 2 * child + 1) {
        child += child + 1 < count && heap[child + 1].probability > heap[child].probability;
        if (heap[child].probability <= heap[count].probability)
            break;
        heap[place] = heap[child];
    }
    heap[place] = heap[count];
    g_array_set_size(extender->agenda, (guint)count);
    return top;
}

static void offer(Extender *extender, const Hypothesis *source, const Goal *goal, const Constituent *newest,
                  double probability, uint64_t shape)
{
    if (probability <= extender->floor)
        return;
    Hypothesis hypothesis = *source;
    hypothesis.goal = goal;
    hypothesis.newest = newest;
    hypothesis.probability = probability;
    hypothesis.shape = mix(shape, construction_at(extender->grammar, newest->category)->kind_key);
    g_array_append_val(extender->next, hypothesis);
    extender->floor = MAX(extender->floor, probability * SEARCH_WIDTH);
}

/* Access (equation 12b): top-down evidence for each of the word's entries, times the bottom-up evidence. */
static void access_entries(Extender *extender, const Hypothesis *source, const Goal *goal, double probability,
                           uint64_t shape)
{
    shape = mix_kind(extender, shape, goal->category);
    for (guint i = 0; i < extender->entries->len; i++) {
        const LexicalEntry *entry = &g_array_index(extender->entries, LexicalEntry, i);
        double top_down = left_expansion(extender->grammar, goal->category, entry->category);
        offer(extender, source, goal, &extender->words[i], probability * top_down * entry->likelihood, shape);
    }
}

static Prospect *prospect_of(Extender *extender, uint32_t state)
{
    Prospect *prospect = &extender->prospects[state];
    if (prospect->call == extender->call)
        return prospect;
    *prospect = (Prospect){.call = extender->call};
    const GArray *steps = rule_state_at(extender->grammar, state)->steps;
    for (guint i = 0; i < steps->len; i++) {
        const RuleStep *step = &g_array_index(steps, RuleStep, i);
        prospect->best_step = MAX(prospect->best_step, step->probability * extender->evidence[step->category]);
    }
    return prospect;
}

static const Constituent *keep_phrase(Extender *extender, const Move *move)
{
    Constituent *phrase = ARENA_NEW(extender->arena, Constituent, 1);
    *phrase = move->phrase;
    return phrase;
}

/* The phrase goes on, with a child that the word begins. */
static void continue_phrase(Extender *extender, const Move *move, const Constituent *phrase)
{
    const GArray *steps = rule_state_at(extender->grammar, move->state)->steps;
    for (guint i = 0; i < steps->len; i++) {
        const RuleStep *step = &g_array_index(steps, RuleStep, i);
        double probability = move->probability * step->probability;
        if (probability * extender->evidence[step->category] <= extender->floor)
            continue;
        Goal *goal = ARENA_NEW(extender->arena, Goal, 1);
        uint64_t future = mix(mix(move->goal->future, phrase->category), (uint64_t)step->state << 32 | step->category);
        *goal = (Goal){step->category, step->state, phrase, move->goal, future};
        access_entries(extender, move->source, goal, probability, move->shape);
    }
}

/* The phrase goes on at once if it can; ending it waits its turn on the agenda. */
static void make_move(Extender *extender, Move *move)
{
    Prospect *prospect = prospect_of(extender, move->state);
    if (!move->source->pruned)
        prospect->reached += move->probability;
    if (move->probability * prospect->best_step > extender->floor)
        continue_phrase(extender, move, keep_phrase(extender, move));
    move->probability *= rule_state_at(extender->grammar, move->state)->stop;
    if (!is_hopeless(extender, move->probability))
        push(extender, move);
}

/* A finished constituent is either the goal itself, or the first child of a phrase on the goal's left edge. */
static void place(Extender *extender, const Hypothesis *source, const Goal *goal, const Constituent *finished,
                  double probability, uint64_t shape)
{
    const Constructions *grammar = extender->grammar;
    if (is_hopeless(extender, probability))
        return;
    if (finished->category == goal->category && goal->waiting) {
        Constituent longer = {finished, goal->waiting, goal->waiting->category, 0};
        uint64_t joined = grammar->by_choices ? shape : mix(shape, SHAPE_ATTACH);
        make_move(extender, &(Move){probability, longer, goal->state, goal->outer, joined, source});
    } else if (finished->category == goal->category && extender->entries->len == 0) {
        offer(extender, source, goal, finished, probability, shape);
    }
    const GArray *parents = construction_at(grammar, finished->category)->parents;
    double inside = probability / left_expansion(grammar, goal->category, finished->category);
    for (guint i = 0; i < parents->len; i++) {
        const RuleStep *parent = &g_array_index(parents, RuleStep, i);
        double projected = inside * parent->probability * left_expansion(grammar, goal->category, parent->category);
        if (is_hopeless(extender, projected))
            continue;
        uint64_t grown = grammar->by_choices ? shape : mix_kind(extender, mix(shape, SHAPE_PROJECT), parent->category);
        make_move(extender,
                  &(Move){projected, {finished, NULL, parent->category, 0}, parent->state, goal, grown, source});
    }
}

/* A phrase that holds nothing but a phrase of its own category is only a less probable form of that one. */
static bool closes_cycle(const Constituent *phrase)
{
    for (const Constituent *only = phrase; only->last && !only->earlier; only = only->last)
        if (only->last->category == phrase->category)
            return true;
    return false;
}

/* The floor has risen since the analyses from `first` on were offered. */
static void drop_below_floor(Extender *extender, guint first)
{
    GArray *next = extender->next;
    guint count = first;
    for (guint i = first; i < next->len; i++)
        if (g_array_index(next, Hypothesis, i).probability > extender->floor)
            g_array_index(next, Hypothesis, count++) = g_array_index(next, Hypothesis, i);
    g_array_set_size(next, count);
}

static void extend_some(Extender *extender, const GArray *current, bool pruned)
{
    guint first = extender->next->len;
    g_array_set_size(extender->agenda, 0);
    for (guint i = 0; i < current->len; i++) {
        const Hypothesis *source = &g_array_index(current, Hypothesis, i);
        if (source->pruned != pruned)
            continue;
        if (source->newest) {
            place(extender, source, source->goal, source->newest, source->probability, source->shape);
        } else {
            extender->at_start = true;
            access_entries(extender, source, source->goal, source->probability, source->shape);
        }
    }
    for (size_t closed = 0; extender->agenda->len > 0; closed++) {
        Move move = pop(extender);
        if (is_hopeless(extender, move.probability) ||
            closed >= (extender->floor > 0 ? MAX_CLOSINGS : MAX_CLOSINGS_IN_NEED))
            break;
        if (!closes_cycle(&move.phrase))
            place(extender, move.source, move.goal, keep_phrase(extender, &move), move.probability, move.shape);
    }
    drop_below_floor(extender, first);
}

static void weigh_evidence(Extender *extender)
{
    const GArray *entries = extender->entries;
    Constituent *words = ARENA_NEW(extender->arena, Constituent, entries->len + 1);
    for (guint i = 0; i < entries->len; i++)
        words[i] =
            (Constituent){.category = g_array_index(entries, LexicalEntry, i).category, .token = extender->token};
    extender->words = words;
    const Constructions *grammar = extender->grammar;
    for (uint32_t category = 0; category < grammar->categories->len; category++) {
        double best = 0;
        for (guint i = 0; construction_at(grammar, category)->start != NO_STATE && i < entries->len; i++) {
            const LexicalEntry *entry = &g_array_index(entries, LexicalEntry, i);
            best = MAX(best, left_expansion(grammar, category, entry->category) * entry->likelihood);
        }
        extender->evidence[category] = best;
    }
    for (guint i = 0; i < entries->len; i++) {
        const LexicalEntry *entry = &g_array_index(entries, LexicalEntry, i);
        extender->evidence[entry->category] = MAX(extender->evidence[entry->category], entry->likelihood);
    }
    extender->best_evidence = entries->len == 0;
    for (uint32_t category = 0; category < grammar->categories->len; category++)
        extender->best_evidence =
            MAX(extender->best_evidence, extender->evidence[category] * extender->likeliest_step[category]);
}

void extender_extend(Extender *extender, const GArray *current, const GArray *entries, size_t token, Arena *arena,
                     GArray *next)
{
    extender->entries = entries;
    extender->token = (uint32_t)token;
    extender->arena = arena;
    extender->next = next;
    extender->floor = 0;
    extender->at_start = false;
    extender->call++;
    weigh_evidence(extender);
    /* The unpruned go first, so that nothing about them depends on the pruned. */
    extend_some(extender, current, false);
    extend_some(extender, current, true);
}
