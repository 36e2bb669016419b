#include "syntax/search.h"

#include "base/error.h"
#include "syntax/agenda.h"
#include "syntax/encoder.h"
#include "syntax/head_pairs.h"

#include "syntax/tune.h"
#include <math.h>

enum {
    DEEPEST_STACK = 120,
    MOST_OPENINGS = 8, /* for one word */
};

/* The current token under one of its tags. */
typedef struct {
    Word *word;
    double emission; /* in the lexicon */
    size_t class;
    double class_share;
} Candidate;

struct Search {
    Encoder encoder;
    const Lexicon *lexicon;
    const Lemmas *lemmas;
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
    if (!grammar || !(search.lexicon = model_part(model, &LEXICON_PART, error)) ||
        (grammar->uses_lemmas && !(search.lemmas = model_part(model, &LEMMAS_PART, error))) ||
        (lexicalisation == LEXICALISE_HEAD_HEAD && !(search.head_pairs = model_part(model, &HEAD_PAIRS_PART, error))))
        return NULL;
    if (search.lexicon->tags.count != grammar->categories.tag_count) {
        fail(error, "the model's grammar and lexicon do not belong together; retrain it");
        return NULL;
    }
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
               .best = 1};
}

static Word *new_word(const Search *search, const Spelling *spelling, Category tag)
{
    Traits traits = grammar_traits(search->encoder.grammar, search->lemmas, spelling, search->history.at_start, tag);
    return encoder_word(&search->encoder, &traits, tag, search->history.position);
}

static size_t find_candidates(const Search *search, const char *token, const Spelling *spelling,
                              Candidate candidates[MAX_WORD_TAGS])
{
    const Grammar *grammar = search->encoder.grammar;
    const char *text = arena_strdup(search->encoder.arena, token);
    uint32_t entry = search->head_pairs ? symbols_find(&search->lexicon->words.keys, spelling->key) : NO_SYMBOL;
    WordTag tags[MAX_WORD_TAGS];
    size_t count = lexicon_tags_of(search->lexicon, spelling, search->history.at_start, tags);
    for (size_t i = 0; i < count; i++) {
        Word *word = new_word(search, spelling, tags[i].number);
        word->text = text;
        word->entry = entry;
        size_t class = grammar_class_of(grammar, word->tag, spelling->key);
        candidates[i] =
            (Candidate){word, tags[i].emission, class, grammar->class_shares[grammar->class_starts[word->tag] + class]};
    }
    return count;
}

static void encode(const Search *search, const Frame *top, Word *word, Hidden *hidden)
{
    Summands summands;
    Vector input;
    encoder_input(&search->encoder, top, &search->history, word, &summands, &input);
    network_activate(&input, hidden);
}

static void predict_tags(const Search *search, const Frame *top, Hidden *hidden, float tags[MAX_OUTCOMES])
{
    const Grammar *grammar = search->encoder.grammar;
    encode(search, top, NULL, hidden);
    network_predict(&grammar->network, hidden, grammar->outcome_numbers, grammar->categories.tag_count, tags);
}

static double emission(const Search *search, const Frame *top, const Hidden *hidden, const Candidate *candidate)
{
    size_t count;
    const uint16_t *classes = grammar_classes(search->encoder.grammar, candidate->word->tag, &count);
    float shares[MAX_OUTCOMES];
    network_predict(&search->encoder.grammar->network, hidden, classes, count, shares);
    double estimate = shares[candidate->class] * candidate->emission / candidate->class_share;
    return search->head_pairs ? head_pairs_emission(search->head_pairs, frame_governor(top), candidate->word, estimate)
                              : estimate;
}

/* Lists each analysis with each tag of the token, and returns the token's probability. */
static double generate_word(Search *search, const Candidate *candidates, size_t count)
{
    TUNE(SKIP, 1e-4);
    double total = 0;
    g_array_set_size(search->starts, 0);
    for (size_t i = 0; i < search->beam.count; i++) {
        const Item *item = &search->beam.items[i];
        Hidden hidden;
        float tags[MAX_OUTCOMES];
        predict_tags(search, item->top, &hidden, tags);
        for (const Candidate *candidate = candidates; candidate < candidates + count; candidate++) {
            double tag = tags[candidate->word->tag];
            if (item->mass * tag * candidate->emission < total * SKIP * item->floor / search->width)
                continue;
            double probability = tag * emission(search, item->top, &hidden, candidate);
            Item start = {
                item->top,  item->derivation, candidate->word, item->mass * probability, item->best * probability,
                item->floor};
            g_array_append_val(search->starts, start);
            total += start.mass;
        }
    }
    return total;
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

static void expand(Search *search, const Item *item, Agenda *opening)
{
    const Grammar *grammar = search->encoder.grammar;
    Move moves[MAX_OUTCOMES];
    uint16_t outcomes[MAX_OUTCOMES];
    float probabilities[MAX_OUTCOMES];
    probabilities[0] = 1;
    size_t count = grammar_moves(grammar, item->top, item->word->tag, moves, outcomes);
    if (count > 1) {
        Hidden hidden;
        encode(search, item->top, item->word, &hidden);
        network_predict(&grammar->network, &hidden, outcomes, count, probabilities);
    }
    for (size_t i = 0; i < count; i++) {
        if (item->mass * probabilities[i] < item->floor)
            continue;
        if (moves[i] == MOVE_ATTACH)
            follow(search, item, moves[i], probabilities[i], &search->attached);
        else if (moves[i] == MOVE_CLOSE)
            follow(search, item, moves[i], probabilities[i], &search->closing[item->top->depth - 1]);
        else if (item->top->depth < DEEPEST_STACK)
            follow(search, item, moves[i], probabilities[i], opening);
    }
}

static void swap(Agenda *a, Agenda *b)
{
    Agenda first = *a;
    *a = *b;
    *b = first;
}

static void expand_all(Search *search, Agenda *agenda, Agenda *opening)
{
    for (size_t i = 0; i < agenda->count; i++)
        expand(search, &agenda->items[i], opening);
    agenda_empty(agenda);
}

/* Closing goes from the deepest stacks up, so that analyses which meet on the way are expanded once. */
static void take_in_word(Search *search, double total)
{
    TUNE(FLOOR, 1e-4);
    size_t deepest = 0;
    for (guint i = 0; i < search->starts->len; i++) {
        Item start = g_array_index(search->starts, Item, i);
        start.mass /= total;
        start.best /= total;
        start.floor *= FLOOR / search->width;
        if (start.mass >= start.floor) {
            *agenda_find(&search->closing[start.top->depth], start.top->signature, start.word) = start;
            deepest = MAX(deepest, start.top->depth);
        }
    }
    for (size_t depth = deepest + 1; depth-- > 0;)
        expand_all(search, &search->closing[depth], &search->opening);
    for (size_t round = 0; round < MOST_OPENINGS && search->opening.count > 0; round++) {
        expand_all(search, &search->opening, &search->still_opening);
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

static void prune(Search *search)
{
    TUNE(BEAM, 40);
    swap(&search->beam, &search->attached);
    agenda_empty(&search->attached);
    Agenda *beam = &search->beam;
    agenda_sort(beam);
    beam->count = MIN(beam->count, (size_t)ceil(BEAM * search->width));
    double total = 0;
    for (size_t i = 0; i < beam->count; i++)
        total += beam->items[i].mass;
    for (size_t i = 0; i < beam->count; i++) {
        beam->items[i].mass /= total;
        beam->items[i].best /= total;
        beam->items[i].floor = 1;
    }
}

const Step *search_advance(Search *search, const char *token)
{
    Spelling spelling = spelling_of(token);
    Candidate candidates[MAX_WORD_TAGS];
    size_t count = find_candidates(search, token, &spelling, candidates);
    if (search->history.position == 0)
        search->beam.items[0].floor = 1;
    double probability = generate_word(search, candidates, count);
    take_in_word(search, probability);

    Step *step = ARENA_NEW(search->encoder.arena, Step, 1);
    step->surprisal = -log2(MIN(probability, 1));
    step->breakdown = search->attached.count == 0;
    if (step->breakdown)
        force_word(search, candidates[0].word);
    prune(search);
    history_advance(&search->history, &spelling, new_word(search, &spelling, NO_CATEGORY));

    Analysis *analyses = ARENA_NEW(search->encoder.arena, Analysis, search->beam.count);
    for (size_t i = 0; i < search->beam.count; i++)
        analyses[i] = (Analysis){search->beam.items[i].mass, search->beam.items[i].derivation};
    step->analyses = analyses;
    step->count = search->beam.count;
    return step;
}

const Derivation *search_finish(Search *search)
{
    const Item *chosen = search->beam.items;
    double highest = 0;
    for (const Item *item = chosen; item < search->beam.items + search->beam.count; item++) {
        Hidden hidden;
        float tags[MAX_OUTCOMES];
        predict_tags(search, item->top, &hidden, tags);
        if (item->mass * tags[END_TAG] > highest) {
            highest = item->mass * tags[END_TAG];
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
