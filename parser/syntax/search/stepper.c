#include "syntax/search/stepper.h"

#include "syntax/search/pruning.h"

#include <math.h>

enum {
    DEEPEST_STACK = 120,
    MOST_OPENINGS = 8, /* for one word */
};

/* At width 1, a partial analysis is dropped below this share of the token's probability. Set on MASC dev. */
static const double FLOOR = 5e-4;
/* A phrase is not tried if even the lexicon's best estimate would bring it under this part of the floor. */
static const double FLOOR_OF_ESTIMATES = 0.5;

struct Stepper {
    const Encoder *encoder;
    const HeadPairs *head_pairs;
    /* The rest is about the token at hand. */
    const History *history;
    double highest_emission, floor;
    double probability;  /* summed over the phrases tried so far */
    double lexical_bits; /* of the word given its tag, summed with the same weights */
    /* By depth, the analyses that may still close phrases; those that are opening phrases; those that have the word. */
    Agenda closing[DEEPEST_STACK + 1], opening, still_opening, attached;
    GArray *starts;
};

Stepper *stepper_new(const Encoder *encoder, const HeadPairs *head_pairs)
{
    Stepper *stepper = g_new0(Stepper, 1);
    stepper->encoder = encoder;
    stepper->head_pairs = head_pairs;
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
    return memcpy(ARENA_NEW(stepper->encoder->arena, Frame, 1), frame, sizeof *frame);
}

Beam stepper_start(Stepper *stepper)
{
    Frame root = frame_root(&stepper->encoder->grammar->categories);
    Item *item = ARENA_NEW(stepper->encoder->arena, Item, 1);
    *item = (Item){.top = keep_frame(stepper, &root),
                   .derivation = ARENA_NEW(stepper->encoder->arena, Derivation, 1),
                   .mass = 1,
                   .best = 1,
                   .floor = 1};
    return (Beam){item, 1, 1, 0, false};
}

static void predict_tags(const Stepper *stepper, const Frame *top, Hidden *hidden, float tags[MAX_OUTCOMES])
{
    encoder_hidden(stepper->encoder, top, stepper->history, NULL, hidden);
    grammar_predict(stepper->encoder->grammar, top, hidden, NULL, NULL, tags);
}

static double emission(const Stepper *stepper, const Frame *top, const Hidden *hidden, const TagView *view,
                       const Word *word)
{
    const Choice *classes = &stepper->encoder->grammar->network.choices[view->tag];
    float shares[MAX_OUTCOMES];
    network_predict(classes, hidden, NULL, classes->count, NULL, shares);
    double estimate = shares[view->class] * view->emission / view->class_share;
    return stepper->head_pairs ? head_pairs_emission(stepper->head_pairs, frame_governor(top), word, estimate)
                               : estimate;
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
    if (!next->derivation || item->best * probability > next->best) {
        next->best = item->best * probability;
        next->derivation = derivation_add(stepper->encoder->arena, item->derivation, move, item->word);
    }
}

/* The item's top phrase either generates the token, or closes and leaves it to the phrase above. */
static void offer(Stepper *stepper, const Item *item, const Arrival *arrival)
{
    double least = stepper->probability * stepper->floor * item->floor * FLOOR_OF_ESTIMATES / item->mass;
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
        Item start = {item->top,
                      item->derivation,
                      arrival->words[i],
                      item->mass * probability,
                      item->best * probability,
                      item->floor,
                      false};
        g_array_append_val(stepper->starts, start);
        stepper->probability += start.mass;
        stepper->lexical_bits -= start.mass * log2(emitted);
    }
    if (item->top->parent && tags[END_TAG] * stepper->highest_emission >= least)
        follow(stepper, item, MOVE_CLOSE, tags[END_TAG], &stepper->closing[item->top->depth - 1]);
}

/* Goes from the deepest stacks up, so that analyses which meet on the way are looked at once. */
static void generate_word(Stepper *stepper, Beam before, const Arrival *arrival)
{
    size_t deepest = 0;
    g_array_set_size(stepper->starts, 0);
    for (const Item *item = before.items; item < before.items + before.count; item++) {
        *agenda_find(&stepper->closing[item->top->depth], item->top->signature, NULL) = *item;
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
        encoder_hidden(stepper->encoder, item->top, stepper->history, item->word, &hidden);
        grammar_predict(grammar, item->top, &hidden, item->word, &moves, probabilities);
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
        start.mass /= stepper->probability;
        start.best /= stepper->probability;
        start.floor *= stepper->floor;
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

Beam stepper_take(Stepper *stepper, Beam before, const Arrival *arrival, double width)
{
    stepper->history = &arrival->history;
    stepper->floor = MIN(FLOOR / width, 0.1);
    stepper->probability = stepper->lexical_bits = stepper->highest_emission = 0;
    for (size_t i = 0; i < arrival->view->count; i++)
        stepper->highest_emission =
            MAX(stepper->highest_emission, arrival->weights[i] * arrival->view->tags[i].emission);
    generate_word(stepper, before, arrival);
    attach_word(stepper);

    Agenda *attached = &stepper->attached;
    bool forced = attached->count == 0;
    if (forced)
        force_word(stepper, before, arrival->words[0]);
    pruning_apply(attached, &stepper->encoder->grammar->categories, width);
    Item *items = ARENA_NEW(stepper->encoder->arena, Item, attached->count);
    Beam after = {memcpy(items, attached->items, attached->count * sizeof *items), attached->count,
                  MIN(stepper->probability, 1), stepper->lexical_bits / stepper->probability, forced};
    agenda_empty(attached);
    return after;
}

/* The mass of an analysis once all its phrases have closed, or anything below `least`. */
static double closed_mass(const Stepper *stepper, const Item *item, double least)
{
    double mass = item->mass;
    for (Frame top = *item->top; mass > least;
         top = frame_after(&stepper->encoder->grammar->categories, &top, MOVE_CLOSE, NULL)) {
        Hidden hidden;
        float tags[MAX_OUTCOMES];
        predict_tags(stepper, &top, &hidden, tags);
        mass *= tags[END_TAG];
        if (!top.parent)
            break;
    }
    return mass;
}

const Item *stepper_best_ending(Stepper *stepper, Beam beam, const History *history)
{
    stepper->history = history;
    const Item *chosen = beam.items;
    double highest = 0;
    for (const Item *item = beam.items; item < beam.items + beam.count; item++) {
        double mass = closed_mass(stepper, item, highest);
        if (mass > highest) {
            highest = mass;
            chosen = item;
        }
    }
    return chosen;
}
