#include "syntax/search.h"

#include "syntax/agenda.h"
#include "syntax/encoder.h"
#include "syntax/head_pairs.h"
#include "syntax/pruning.h"
#include "syntax/token_views.h"

#include "syntax/tune.h"
#include <math.h>

enum {
    DEEPEST_STACK = 120,
    MOST_OPENINGS = 8, /* for one word */
};

/* Taggers are wrong about one word in twenty. */
static const double OTHER_TAG_WEIGHT = 0.05;

struct Search {
    Encoder encoder;
    TokenViews *views;
    const HeadPairs *head_pairs;
    double width;
    History history;
    Agenda beam;
    /* While a word is taken in: by depth, the analyses that may still close phrases; those that are opening phrases;
     * and those that have attached it. */
    Agenda closing[DEEPEST_STACK + 1], opening, still_opening, attached;
    GArray *starts;
};

Search *search_new(const SynsemModel *model, Lexicalisation lexicalisation, GError **error)
{
    Search search = {.width = 1};
    const Grammar *grammar = search.encoder.grammar = model_part(model, &GRAMMAR_PART, error);
    if (!grammar ||
        (lexicalisation == LEXICALISE_HEAD_HEAD && !(search.head_pairs = model_part(model, &HEAD_PAIRS_PART, error))) ||
        !(search.views = token_views_new(model, grammar, error)))
        return NULL;
    search.encoder.arena = arena_new();
    search.starts = g_array_new(FALSE, FALSE, sizeof(Item));
    search_start(&search);
    return g_memdup2(&search, sizeof search);
}

void search_free(Search *search)
{
    if (!search)
        return;
    for (size_t depth = 0; depth <= DEEPEST_STACK; depth++)
        agenda_clear(&search->closing[depth]);
    agenda_clear(&search->beam);
    agenda_clear(&search->opening);
    agenda_clear(&search->still_opening);
    agenda_clear(&search->attached);
    g_array_unref(search->starts);
    token_views_free(search->views);
    arena_free(search->encoder.arena);
    g_free(search);
}

void search_set_width(Search *search, double width)
{
    search->width = width;
}

static const Frame *keep_frame(const Search *search, const Frame *frame)
{
    return memcpy(ARENA_NEW(search->encoder.arena, Frame, 1), frame, sizeof *frame);
}

void search_start(Search *search)
{
    arena_clear(search->encoder.arena);
    search->history = history_start();
    Frame root = frame_root(&search->encoder.grammar->categories);
    agenda_empty(&search->beam);
    *agenda_find(&search->beam, root.signature, NULL) =
        (Item){.top = keep_frame(search, &root),
               .derivation = ARENA_NEW(search->encoder.arena, Derivation, 1),
               .mass = 1,
               .best = 1,
               .floor = 1};
}

static void make_words(const Search *search, const char *token, const TokenView *view, Word *words[MAX_WORD_TAGS])
{
    const char *text = arena_strdup(search->encoder.arena, token);
    for (size_t i = 0; i < view->count; i++) {
        words[i] = encoder_word(&search->encoder, &view->tags[i].traits, view->tags[i].tag, search->history.position);
        words[i]->text = text;
        words[i]->entry = view->entry;
    }
}

static void encode(const Search *search, const Frame *top, Word *word, Hidden *hidden)
{
    Summands summands;
    encoder_input(&search->encoder, top, &search->history, word, &summands, &hidden->input);
    network_activate(hidden);
}

static void predict_tags(const Search *search, const Frame *top, Hidden *hidden, float tags[MAX_OUTCOMES])
{
    const Grammar *grammar = search->encoder.grammar;
    encode(search, top, NULL, hidden);
    network_predict(grammar_tag_choice(grammar), hidden, NULL, grammar->categories.tag_count, tags);
}

static double emission(const Search *search, const Frame *top, const Hidden *hidden, const TagView *view,
                       const Word *word)
{
    const Choice *classes = &search->encoder.grammar->network.choices[view->tag];
    float shares[MAX_OUTCOMES];
    network_predict(classes, hidden, NULL, classes->count, shares);
    double estimate = shares[view->class] * view->emission / view->class_share;
    return search->head_pairs ? head_pairs_emission(search->head_pairs, frame_governor(top), word, estimate) : estimate;
}

/* Adds what `move` makes of `item` to `agenda`. */
static void follow(Search *search, const Item *item, Move move, double probability, Agenda *agenda)
{
    Frame top = frame_after(&search->encoder.grammar->categories, item->top, move, item->word);
    Item *next = agenda_find(agenda, top.signature, move == MOVE_ATTACH ? NULL : item->word);
    if (!next->top) {
        next->top = keep_frame(search, &top);
        next->floor = item->floor;
    }
    next->mass += item->mass * probability;
    next->floor = MIN(next->floor, item->floor);
    if (!next->derivation || item->best * probability > next->best) {
        next->best = item->best * probability;
        next->derivation = derivation_add(search->encoder.arena, item->derivation, move, item->word);
    }
}

/* The token at hand. */
typedef struct {
    const TokenView *view;
    Word *words[MAX_WORD_TAGS];
    double weights[MAX_WORD_TAGS]; /* 1, but for tags that a tagger did not give */
    double highest_emission;
    double probability; /* summed over the phrases tried so far */
    double floor;
} Arrival;

/* The item's top phrase either generates the token, or closes and leaves it to the phrase above. */
static void offer(Search *search, const Item *item, Arrival *arrival)
{
    TUNE(SKIP, 0.5);
    double least = arrival->probability * arrival->floor * item->floor * SKIP / item->mass;
    if (arrival->highest_emission < least)
        return;
    Hidden hidden;
    float tags[MAX_OUTCOMES];
    predict_tags(search, item->top, &hidden, tags);
    for (size_t i = 0; i < arrival->view->count; i++) {
        const TagView *view = &arrival->view->tags[i];
        double tag = tags[view->tag] * arrival->weights[i];
        if (tag * view->emission < least)
            continue;
        double probability = tag * emission(search, item->top, &hidden, view, arrival->words[i]);
        Item start = {item->top,
                      item->derivation,
                      arrival->words[i],
                      item->mass * probability,
                      item->best * probability,
                      item->floor,
                      false};
        g_array_append_val(search->starts, start);
        arrival->probability += start.mass;
    }
    if (item->top->parent && tags[END_TAG] * arrival->highest_emission >= least)
        follow(search, item, MOVE_CLOSE, tags[END_TAG], &search->closing[item->top->depth - 1]);
}

/* Goes from the deepest stacks up, so that analyses which meet on the way are looked at once. */
static void generate_word(Search *search, Arrival *arrival)
{
    size_t deepest = 0;
    g_array_set_size(search->starts, 0);
    for (const Item *item = search->beam.items; item < search->beam.items + search->beam.count; item++) {
        *agenda_find(&search->closing[item->top->depth], item->top->signature, NULL) = *item;
        deepest = MAX(deepest, item->top->depth);
    }
    for (size_t depth = deepest + 1; depth-- > 0;) {
        Agenda *agenda = &search->closing[depth];
        for (size_t i = 0; i < agenda->count; i++)
            offer(search, &agenda->items[i], arrival);
        agenda_empty(agenda);
    }
}

static void expand(Search *search, const Item *item, Agenda *opening)
{
    const Grammar *grammar = search->encoder.grammar;
    Moves moves;
    float probabilities[MAX_OUTCOMES];
    probabilities[0] = 1;
    grammar_moves(grammar, item->top, item->word->tag, &moves);
    if (moves.count > 1) {
        Hidden hidden;
        encode(search, item->top, item->word, &hidden);
        network_predict(&grammar->network.choices[item->top->label], &hidden, moves.outcomes, moves.count,
                        probabilities);
    }
    for (size_t i = 0; i < moves.count; i++) {
        Move move = moves.moves[i];
        if (item->mass * probabilities[i] >= item->floor && (move == MOVE_ATTACH || item->top->depth < DEEPEST_STACK))
            follow(search, item, move, probabilities[i], move == MOVE_ATTACH ? &search->attached : opening);
    }
}

static void swap(Agenda *a, Agenda *b)
{
    Agenda first = *a;
    *a = *b;
    *b = first;
}

/* Builds the phrases between each generating phrase and the token. From here on, masses are shares of the token's. */
static void attach_word(Search *search, const Arrival *arrival)
{
    for (guint i = 0; i < search->starts->len; i++) {
        Item start = g_array_index(search->starts, Item, i);
        start.mass /= arrival->probability;
        start.best /= arrival->probability;
        start.floor *= arrival->floor;
        if (start.mass >= start.floor)
            expand(search, &start, &search->opening);
    }
    for (size_t round = 0; round < MOST_OPENINGS && search->opening.count > 0; round++) {
        for (size_t i = 0; i < search->opening.count; i++)
            expand(search, &search->opening.items[i], &search->still_opening);
        agenda_empty(&search->opening);
        swap(&search->opening, &search->still_opening);
    }
    agenda_empty(&search->opening);
}

/* When no move fits, every analysis takes the word into its top phrase under the likeliest tag. */
static void force_word(Search *search, Word *word)
{
    for (size_t i = 0; i < search->beam.count; i++) {
        Item item = search->beam.items[i];
        item.word = word;
        follow(search, &item, MOVE_ATTACH, 1, &search->attached);
    }
}

const Step *search_advance_tagged(Search *search, const char *token, const char *tag)
{
    const TokenView *view = token_views_get(search->views, token, search->history.at_start);
    TUNE(FLOOR, 5e-4);
    Arrival arrival = {.view = view, .floor = MIN(FLOOR / search->width, 0.1)};
    make_words(search, token, view, arrival.words);
    for (size_t i = 0; i < view->count; i++) {
        bool agrees = !tag || g_str_equal(tag, search->encoder.grammar->categories.facts[view->tags[i].tag].label);
        arrival.weights[i] = agrees ? 1 : OTHER_TAG_WEIGHT;
        arrival.highest_emission = MAX(arrival.highest_emission, arrival.weights[i] * view->tags[i].emission);
    }
    generate_word(search, &arrival);
    attach_word(search, &arrival);

    Step *step = ARENA_NEW(search->encoder.arena, Step, 1);
    step->surprisal = -log2(MIN(arrival.probability, 1));
    step->breakdown = search->attached.count == 0;
    if (step->breakdown)
        force_word(search, arrival.words[0]);
    swap(&search->beam, &search->attached);
    agenda_empty(&search->attached);
    pruning_apply(&search->beam, &search->encoder.grammar->categories, search->width);
    history_advance(&search->history, &view->spelling,
                    encoder_word(&search->encoder, &view->untagged, NO_CATEGORY, search->history.position));

    Analysis *analyses = ARENA_NEW(search->encoder.arena, Analysis, search->beam.count);
    for (size_t i = 0; i < search->beam.count; i++)
        analyses[i] = (Analysis){search->beam.items[i].mass, search->beam.items[i].derivation};
    step->analyses = analyses;
    step->count = search->beam.count;
    return step;
}

const Step *search_advance(Search *search, const char *token)
{
    return search_advance_tagged(search, token, NULL);
}

/* The mass of an analysis once all its phrases have closed, or anything below `least`. */
static double closed_mass(const Search *search, const Item *item, double least)
{
    double mass = item->mass;
    for (Frame top = *item->top; mass > least;
         top = frame_after(&search->encoder.grammar->categories, &top, MOVE_CLOSE, NULL)) {
        Hidden hidden;
        float tags[MAX_OUTCOMES];
        predict_tags(search, &top, &hidden, tags);
        mass *= tags[END_TAG];
        if (!top.parent)
            break;
    }
    return mass;
}

const Derivation *search_finish(Search *search)
{
    const Item *chosen = search->beam.items;
    double highest = 0;
    for (const Item *item = chosen; item < search->beam.items + search->beam.count; item++) {
        double mass = closed_mass(search, item, highest);
        if (mass > highest) {
            highest = mass;
            chosen = item;
        }
    }
    const Derivation *derivation = chosen->derivation;
    for (const Frame *frame = chosen->top; frame; frame = frame->parent)
        derivation = derivation_add(search->encoder.arena, derivation, MOVE_CLOSE, NULL);
    return derivation;
}

Tree *search_tree(const Search *search, const Derivation *derivation, Arena *arena)
{
    return derivation_tree(derivation, &search->encoder.grammar->categories, arena);
}
