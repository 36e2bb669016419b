#include "syntax/search/stepper.h"

#include "syntax/probabilities/well_formed.h"

#include <math.h>

enum {
    DEEPEST_STACK = 120,
    MOST_OPENINGS = 8, /* for one word */
};

/* A merged analysis with less than this share of the best one's probability is forgotten. */
static const double LEAST_RIVAL = 1e-3;

/* What is left of the belief in an analysis for each rule that it breaks. Set on the development garden paths. */
static const double ILL_FORMED = 1e-3;

/* A deeper search is made for an analysis with this share of the beam, at a token that is this often a finite verb. */
static const double MAIN_SHARE = 0.1;
static const double LEAST_FINITE = 0.05;

struct Stepper {
    const Encoder *encoder;
    const HeadPairs *head_pairs;
    const Transitions *transitions;
    /* The rest is about the token at hand. */
    const History *history;
    const Breadth *breadth;
    double highest_emission;
    double probability;  /* summed over the phrases tried so far */
    double belief;       /* the same, less what broken rules take away */
    double foreseen;     /* a low estimate of that sum in the end, which lets the floor hold from the start */
    double lexical_bits; /* of the word given its tag, summed with the same weights */
    /* By depth, the analyses that may still close phrases; those that are opening phrases; those that have the word. */
    Agenda closing[DEEPEST_STACK + 1], opening, still_opening, attached;
    GArray *starts;
};

Stepper *stepper_new(const Encoder *encoder, const HeadPairs *head_pairs, const Transitions *transitions)
{
    Stepper *stepper = g_new0(Stepper, 1);
    stepper->encoder = encoder;
    stepper->head_pairs = head_pairs;
    stepper->transitions = transitions;
    stepper->starts = g_array_new(FALSE, FALSE, sizeof(Item));
    return stepper;
}

void stepper_free(Stepper *stepper)
{
    for (size_t depth = 0; depth <= DEEPEST_STACK; depth++)
        agenda_clear(&stepper->closing[depth]);
    agenda_clear(&stepper->opening);
    agenda_clear(&stepper->still_opening);
    agenda_clear(&stepper->attached);
    g_array_unref(stepper->starts);
    g_free(stepper);
}

static const Frame *keep_frame(const Stepper *stepper, const Frame *frame)
{
    return memcpy(arena_take(stepper->encoder->arena, sizeof *frame), frame, sizeof *frame);
}

Beam stepper_start(Stepper *stepper)
{
    Frame root = frame_root(&stepper->encoder->grammar->categories);
    Item *item = ARENA_NEW(stepper->encoder->arena, Item, 1);
    *item = (Item){.top = keep_frame(stepper, &root),
                   .derivation = ARENA_NEW(stepper->encoder->arena, Derivation, 1),
                   .mass = 1,
                   .belief = 1,
                   .best = 1,
                   .floor = 1};
    return (Beam){.items = item, .count = 1, .probability = 1, .belief = 1};
}

static void predict_tags(const Stepper *stepper, const Frame *top, Hidden *hidden, float tags[MAX_OUTCOMES])
{
    encoder_predict(stepper->encoder, top, stepper->history, NULL, NULL, hidden, tags);
}

static double emission(const Stepper *stepper, const Frame *top, const Hidden *hidden, const TagView *view,
                       const Word *word)
{
    double share = grammar_class_share(stepper->encoder->grammar, top, hidden, view->tag, view->class);
    double estimate = share * view->emission / view->class_share;
    return stepper->head_pairs ? head_pairs_emission(stepper->head_pairs, frame_governor(top), word, estimate)
                               : estimate;
}

static double weight_of(const Stepper *stepper, const Frame *top, Move move, const Word *word)
{
    const Transitions *transitions = stepper->transitions;
    if (!transitions)
        return 1;
    bool is_usual = transitions->usual[transition_of(transitions->categories, top, move, word)];
    return is_usual && !move_is_ill_formed(&stepper->encoder->grammar->categories, top, move, word) ? 1 : ILL_FORMED;
}

/* Adds what `move` makes of `item` to `agenda`. */
static void follow(Stepper *stepper, const Item *item, Move move, double probability, Agenda *agenda)
{
    Frame top = frame_after(&stepper->encoder->grammar->categories, item->top, move, item->word);
    Item *next = agenda_find(agenda, top.signature, move == MOVE_ATTACH ? NULL : item->word);
    if (!next->top) {
        next->top = keep_frame(stepper, &top);
        next->floor = item->floor;
    }
    next->mass += item->mass * probability;
    next->floor = MIN(next->floor, item->floor);
    double weight = weight_of(stepper, item->top, move, item->word), best = item->best * probability * weight;
    next->belief += item->belief * probability * weight;
    if (next->derivation && best < next->best * LEAST_RIVAL)
        return;
    Derivation *step = derivation_add(stepper->encoder->arena, item->derivation, move, item->word);
    step->weight = (float)best;
    if (!next->derivation || best > next->best) {
        step->rival = next->derivation;
        next->best = best;
        next->derivation = step;
    } else {
        step->rival = next->derivation->rival;
        ((Derivation *)next->derivation)->rival = step; /* it is this agenda's own, and not yet shared */
    }
}

/* The item's top phrase either generates the token, or closes and leaves it to the phrase above. */
static void offer(Stepper *stepper, const Item *item, const Arrival *arrival)
{
    double least = MAX(stepper->belief, stepper->foreseen) * stepper->breadth->floor * item->floor *
                   stepper->breadth->floor_of_estimates / item->belief;
    if (stepper->highest_emission < least)
        return;
    Hidden hidden;
    float tags[MAX_OUTCOMES];
    predict_tags(stepper, item->top, &hidden, tags);
    for (size_t i = 0; i < arrival->view->count; i++) {
        const TagView *view = &arrival->view->tags[i];
        double tag = tags[view->tag] * arrival->weights[i];
        if (tag * view->emission < least)
            continue;
        double emitted = emission(stepper, item->top, &hidden, view, arrival->words[i]), probability = tag * emitted;
        Item start = {.top = item->top,
                      .derivation = item->derivation,
                      .word = arrival->words[i],
                      .mass = item->mass * probability,
                      .belief = item->belief * probability,
                      .best = item->best * probability,
                      .floor = item->floor};
        g_array_append_val(stepper->starts, start);
        stepper->probability += start.mass;
        stepper->belief += start.belief;
        stepper->lexical_bits -= start.mass * log2(emitted);
    }
    if (item->top->parent && tags[END_TAG] * stepper->highest_emission >= least)
        follow(stepper, item, MOVE_CLOSE, tags[END_TAG], &stepper->closing[item->top->depth - 1]);
}

/* What the best analysis alone gives the token, by the lexicon's estimates. */
static double foresee(const Stepper *stepper, const Item *best, const Arrival *arrival)
{
    const TokenView *view = arrival->view;
    double sum = 0, mass = best->mass;
    for (Frame top = *best->top; mass * stepper->highest_emission > sum;
         top = frame_after(&stepper->encoder->grammar->categories, &top, MOVE_CLOSE, NULL)) {
        Hidden hidden;
        float tags[MAX_OUTCOMES];
        predict_tags(stepper, &top, &hidden, tags);
        for (const TagView *tag = view->tags; tag < view->tags + view->count; tag++)
            sum += mass * tags[tag->tag] * tag->emission * arrival->weights[tag - view->tags];
        mass *= tags[END_TAG];
        if (!top.parent)
            break;
    }
    return sum;
}

/* Whether the token may be the verb that a clause waits for. Its other readings are then worth a deeper search. */
static bool may_end_wait(const Stepper *stepper, const Frame *top, const TokenView *view)
{
    for (const Frame *child = NULL; top && view->finite > LEAST_FINITE; child = top, top = top->parent)
        if (frame_awaits_verb(&stepper->encoder->grammar->categories, top, child))
            return true;
    return false;
}

/* Goes from the deepest stacks up, so that analyses which meet on the way are looked at once. */
static void generate_word(Stepper *stepper, Beam before, const Arrival *arrival)
{
    size_t deepest = 0;
    g_array_set_size(stepper->starts, 0);
    for (const Item *item = before.items; item < before.items + before.count; item++) {
        Item *waiting = agenda_find(&stepper->closing[item->top->depth], item->top->signature, NULL);
        *waiting = *item;
        waiting->floor = pruning_floor(item, stepper->breadth);
        if (item->leads && item->mass > MAIN_SHARE && may_end_wait(stepper, item->top, arrival->view))
            waiting->floor *= stepper->breadth->verb_floor;
        deepest = MAX(deepest, item->top->depth);
    }
    for (size_t depth = deepest + 1; depth-- > 0;) {
        Agenda *agenda = &stepper->closing[depth];
        for (size_t i = 0; i < agenda->count; i++)
            offer(stepper, &agenda->items[i], arrival);
        agenda_empty(agenda);
    }
}

static void expand(Stepper *stepper, const Item *item, Agenda *opening)
{
    const Grammar *grammar = stepper->encoder->grammar;
    Moves moves;
    float probabilities[MAX_OUTCOMES];
    probabilities[0] = 1;
    grammar_moves(grammar, item->top, item->word->tag, &moves);
    if (moves.count > 1) {
        Hidden hidden;
        encoder_predict(stepper->encoder, item->top, stepper->history, item->word, &moves, &hidden, probabilities);
    }
    for (size_t i = 0; i < moves.count; i++) {
        Move move = moves.moves[i];
        if (item->mass * probabilities[i] >= item->floor && (move == MOVE_ATTACH || item->top->depth < DEEPEST_STACK))
            follow(stepper, item, move, probabilities[i], move == MOVE_ATTACH ? &stepper->attached : opening);
    }
}

static void swap(Agenda *a, Agenda *b)
{
    Agenda first = *a;
    *a = *b;
    *b = first;
}

/* Builds the phrases between each generating phrase and the token. From here on, masses are shares of the token's. */
static void attach_word(Stepper *stepper)
{
    for (guint i = 0; i < stepper->starts->len; i++) {
        Item start = g_array_index(stepper->starts, Item, i);
        start.mass = start.belief /= stepper->belief;
        start.best /= stepper->belief;
        start.floor *= stepper->breadth->floor;
        if (start.mass >= start.floor)
            expand(stepper, &start, &stepper->opening);
    }
    for (size_t round = 0; round < MOST_OPENINGS && stepper->opening.count > 0; round++) {
        for (size_t i = 0; i < stepper->opening.count; i++)
            expand(stepper, &stepper->opening.items[i], &stepper->still_opening);
        agenda_empty(&stepper->opening);
        swap(&stepper->opening, &stepper->still_opening);
    }
    agenda_empty(&stepper->opening);
}

/* When no move fits, every analysis takes the word into its top phrase under the likeliest tag. */
static void force_word(Stepper *stepper, Beam before, Word *word)
{
    for (size_t i = 0; i < before.count; i++) {
        Item item = before.items[i];
        item.word = word;
        follow(stepper, &item, MOVE_ATTACH, 1, &stepper->attached);
    }
}

Beam stepper_take(Stepper *stepper, Beam before, const Arrival *arrival, const Breadth *breadth)
{
    stepper->history = &arrival->history;
    stepper->breadth = breadth;
    stepper->probability = stepper->belief = stepper->lexical_bits = stepper->highest_emission = 0;
    for (size_t i = 0; i < arrival->view->count; i++)
        stepper->highest_emission =
            MAX(stepper->highest_emission, arrival->weights[i] * arrival->view->tags[i].emission);
    stepper->foreseen = breadth->foresees ? foresee(stepper, before.items, arrival) : 0;
    generate_word(stepper, before, arrival);
    if (stepper->starts->len == 0 && stepper->foreseen > 0) {
        stepper->foreseen = 0;
        generate_word(stepper, before, arrival);
    }
    attach_word(stepper);

    Agenda *attached = &stepper->attached;
    bool forced = attached->count == 0;
    if (forced)
        force_word(stepper, before, arrival->words[0]);
    double mass = 0, belief = 0;
    for (Item *item = attached->items; item < attached->items + attached->count; item++) {
        mass += item->mass;
        belief += item->mass = item->belief;
    }
    pruning_apply(attached, &stepper->encoder->grammar->categories, breadth);
    Item *items = ARENA_NEW(stepper->encoder->arena, Item, attached->count);
    Beam after = {memcpy(items, attached->items, attached->count * sizeof *items),
                  attached->count,
                  MIN(stepper->probability, 1),
                  MIN(stepper->belief, 1) * (belief / mass),
                  stepper->lexical_bits / stepper->probability,
                  forced};
    agenda_empty(attached);
    return after;
}

double stepper_closing(Stepper *stepper, const Item *item, const History *history, double least)
{
    stepper->history = history;
    double mass = item->mass;
    for (Frame top = *item->top; mass > least;
         top = frame_after(&stepper->encoder->grammar->categories, &top, MOVE_CLOSE, NULL)) {
        Hidden hidden;
        float tags[MAX_OUTCOMES];
        predict_tags(stepper, &top, &hidden, tags);
        mass *= tags[END_TAG] * weight_of(stepper, &top, MOVE_CLOSE, NULL);
        if (!top.parent)
            break;
    }
    return mass;
}
