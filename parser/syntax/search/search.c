#include "syntax/search/search.h"

#include "base/error.h"
#include "syntax/search/endings.h"
#include "syntax/search/stepper.h"

#include <math.h>

/* Taggers are wrong about one word in twenty. */
static const double OTHER_TAG_WEIGHT = 0.05;

/* How a grammar is searched. */
typedef struct {
    Breadth reading, rereading;
    /* The last tokens are reread when one is this much less probable in its context than out of it. A finite verb that
     * does not fit is the usual sign of a wrong clause. */
    double misfit, misfit_of_verb;
    long reread_tokens;
} Strategy;

/* That of synsem 0.1.0, whose models keep their costs. */
static const Strategy OF_FIRST_EDITION = {
    .reading = {12, 1e-3, 6, 2, 0.05, 5e-4, 0.5, 0.01, 1e-5, 1, false},
    .rereading = {72, 1e-3 / 6, 36, 2, 0.05 / 6, 5e-4 / 6, 0.5, 0.01, 1e-5, 1, false},
    .misfit = 0.003,
    .misfit_of_verb = 0.15,
    .reread_tokens = 10,
};

/* For the best F1 on MASC dev at the speed wanted: a wide beam, and little rereading. */
static const Strategy FOR_ANY_TEXT = {
    .reading = {64, 1e-3, 2, 2, 0.05, 1e-3, 1.5, 0.03, 1e-5, 1, true},
    .rereading = {20, 3e-3, 6, 3, 5e-3, 2e-3, 1, 5, 1e-9, 2.5e-3, true},
    .misfit = 0.001,
    .misfit_of_verb = 0.05,
    .reread_tokens = 10,
};

/* For the most development garden paths at that speed. In edited prose a misfit is a surer sign of a wrong analysis. */
static const Strategy FOR_PROSE = {
    .reading = {24, 3e-3, 3, 2, 0.05, 3e-3, 1, 0.03, 1e-5, 1, true},
    .rereading = {20, 3e-3, 6, 3, 5e-3, 2e-3, 1, 5, 1e-9, 2.5e-3, true},
    .misfit = 0.01,
    .misfit_of_verb = 0.5,
    .reread_tokens = 10,
};

/* It loses a point of F1, and is three times as fast. The English model's bytes depend on it. */
static const Strategy FOR_SKIMMING = {
    .reading = {10, 6e-3, 1, 2, 0.2, 6e-3, 1, 0.03, 1e-5, 1, true},
    .rereading = {7.5, 4e-3, 1, 3, 4e-3, 8e-3, 1, 10, 1e-9, 5e-3, true},
    .misfit = 0.01,
    .misfit_of_verb = 0.5,
    .reread_tokens = 10,
};

/* If the beam gives the end of a short sentence less than this, all of it is reread more widely still. */
static const double MISFIT_OF_END = 1e-3;
static const double WIDTH_AT_END = 2;
enum { TOKENS_AT_END = 16 };

/* The state after a token. The first place of a sentence has no token. */
typedef struct {
    const Arrival *arrival;
    Beam beam;
    bool reread;
} Place;

struct Search {
    Encoder encoder;
    TokenViews *views;
    Stepper *stepper;
    Strategy strategy;
    History history;
    bool in_capitals; /* no token so far has a small letter */
    GArray *places;
    TreeJudge judge;
    void *judge_data;
    const Derivation *finished; /* a cache for search_finish() */
    const Step *step;           /* the last one given, or NULL */
};

Search *search_new(const SynsemModel *model, Lexicalisation lexicalisation, GError **error)
{
    const Grammar *grammar = model_part(model, &GRAMMAR_PART, error);
    const HeadPairs *head_pairs = NULL;
    if (!grammar ||
        (lexicalisation == LEXICALISE_HEAD_HEAD && !(head_pairs = model_part(model, &HEAD_PAIRS_PART, error))))
        return NULL;
    const Transitions *transitions = NULL;
    if (grammar->strict && !(transitions = model_part(model, &TRANSITIONS_PART, error)))
        return NULL;
    if (transitions && transitions->categories != grammar->categories.count) {
        fail(error, "the model's grammar and transitions do not belong together; retrain it");
        return NULL;
    }
    TokenViews *views = token_views_new(model, grammar, error);
    if (!views)
        return NULL;
    Search *search = g_new(Search, 1);
    *search = (Search){.encoder = {grammar, arena_new()},
                       .views = views,
                       .stepper = stepper_new(&search->encoder, head_pairs, transitions),
                       .places = g_array_new(FALSE, FALSE, sizeof(Place))};
    search_set_width(search, 1);
    search_start(search);
    return search;
}

void search_free(Search *search)
{
    if (!search)
        return;
    g_array_unref(search->places);
    stepper_free(search->stepper);
    token_views_free(search->views);
    arena_free(search->encoder.arena);
    g_free(search);
}

void search_set_width(Search *search, double width)
{
    const Grammar *grammar = search->encoder.grammar;
    search->strategy = grammar->edition == FIRST_EDITION ? OF_FIRST_EDITION
                       : grammar->strict                 ? FOR_PROSE
                                                         : FOR_ANY_TEXT;
    search->strategy.reading = breadth_scaled(search->strategy.reading, width);
    search->strategy.rereading = breadth_scaled(search->strategy.rereading, width);
}

void search_skim(Search *search)
{
    search->strategy = FOR_SKIMMING;
}

void search_set_judge(Search *search, TreeJudge judge, void *data)
{
    if (judge != search->judge || data != search->judge_data)
        search->finished = NULL;
    search->judge = judge;
    search->judge_data = data;
}

void search_start(Search *search)
{
    arena_clear(search->encoder.arena);
    token_views_trim(search->views);
    search->history = history_start();
    search->step = NULL;
    search->finished = NULL;
    search->in_capitals = search->encoder.grammar->edition != FIRST_EDITION;
    Place start = {NULL, stepper_start(search->stepper), true};
    g_array_append_val(g_array_set_size(search->places, 0), start);
}

static Place *last_place(const Search *search)
{
    return &g_array_index(search->places, Place, search->places->len - 1);
}

static const Arrival *receive(Search *search, const char *token, const char *tag)
{
    const Encoder *encoder = &search->encoder;
    search->in_capitals = search->in_capitals && !spelling_has_small_letter(token);
    const TokenView *view = token_views_get(search->views, token,
                                            search->history.at_start ? CASE_AT_START
                                            : search->in_capitals    ? CASE_AMONG_CAPITALS
                                                                     : CASE_AS_WRITTEN);
    const char *text = arena_strdup(encoder->arena, token);
    Arrival *arrival = ARENA_NEW(encoder->arena, Arrival, 1);
    arrival->view = view;
    arrival->history = search->history;
    for (size_t i = 0; i < view->count; i++) {
        const TagView *tagged = &view->tags[i];
        arrival->words[i] = encoder_word(encoder, &tagged->traits, tagged->tag, search->history.position);
        arrival->words[i]->text = text;
        arrival->words[i]->entry = view->entry;
        bool agrees = !tag || g_str_equal(tag, encoder->grammar->categories.facts[tagged->tag].label);
        arrival->weights[i] = agrees ? 1 : OTHER_TAG_WEIGHT;
    }
    history_advance(&search->history, &view->spelling,
                    encoder_word(encoder, &view->untagged, NO_CATEGORY, search->history.position));
    return arrival;
}

/* Goes over the last tokens again with a wider beam, which may hold an analysis that was dropped too soon. Returns
 * how many earlier tokens that took. */
static size_t reread(Search *search)
{
    Place *last = last_place(search), *place = last;
    while (!place->reread && last - place < search->strategy.reread_tokens)
        place--;
    size_t count = (size_t)(last - place) - 1;
    for (; place < last; place++) {
        place[1].beam = stepper_take(search->stepper, place->beam, place[1].arrival, &search->strategy.rereading);
        place[1].reread = true;
    }
    return count;
}

static bool continues(const Derivation *derivation, const Step *before)
{
    for (size_t i = 0; i < before->count; i++)
        if (derivation_extends(derivation, before->analyses[i].derivation))
            return true;
    return false;
}

static void record_repair(Step *step, const Step *before, size_t position)
{
    for (size_t i = 0; step->repair.reread > 0 && i < step->count; i++)
        step->repair.regained += continues(step->analyses[i].derivation, before) ? 0 : step->analyses[i].probability;
    const Derivation *old = before->analyses->derivation, *best = step->analyses->derivation;
    if (!derivation_extends(best, old)) {
        step->repair.given_up = old;
        step->repair.distance = position - derivation_shared_tokens(best, old);
    }
}

const Step *search_advance_tagged(Search *search, const char *token, const char *tag)
{
    Place next = {.arrival = receive(search, token, tag)};
    next.beam = stepper_take(search->stepper, last_place(search)->beam, next.arrival, &search->strategy.reading);
    g_array_append_val(search->places, next);
    search->finished = NULL;
    const TokenView *view = next.arrival->view;
    Repair repair = {.first_surprisal = -log2(next.beam.probability)};
    if (next.beam.forced ||
        next.beam.belief <
            MAX(search->strategy.misfit, search->strategy.misfit_of_verb * view->finite) * view->frequency)
        repair.reread = reread(search);

    Beam beam = last_place(search)->beam;
    Analysis *analyses = ARENA_NEW(search->encoder.arena, Analysis, beam.count);
    for (size_t i = 0; i < beam.count; i++)
        analyses[i] = (Analysis){beam.items[i].mass, beam.items[i].derivation};
    Step *step = ARENA_NEW(search->encoder.arena, Step, 1);
    *step = (Step){-log2(beam.probability), beam.forced, beam.count, analyses, repair, 0};
    step->lexical_surprisal = beam.forced ? step->surprisal : CLAMP(beam.lexical_bits, 0, step->surprisal);
    if (search->step)
        record_repair(step, search->step, next.arrival->history.position);
    return search->step = step;
}

const Step *search_advance(Search *search, const char *token)
{
    return search_advance_tagged(search, token, NULL);
}

/* The beam's analyses with their phrases closed, but for the improbable ones. */
static Endings close_beam(Search *search, Beam beam)
{
    Arena *arena = search->encoder.arena;
    Analysis *endings = ARENA_NEW(arena, Analysis, beam.count);
    size_t count = 0, likeliest = 0;
    double highest = 0;
    for (const Item *item = beam.items; item < beam.items + beam.count; item++) {
        double mass = stepper_closing(search->stepper, item, &search->history, highest * LEAST_ENDING);
        if (count > 0 && mass <= highest * LEAST_ENDING)
            continue;
        likeliest = mass > highest ? count : likeliest;
        highest = MAX(highest, mass);
        endings[count] = (Analysis){mass * item->best / item->mass, item->derivation};
        for (const Frame *frame = item->top; frame; frame = frame->parent)
            endings[count].derivation = derivation_add(arena, endings[count].derivation, MOVE_CLOSE, NULL);
        count++;
    }
    /* The first edition takes the likeliest as it is. */
    if (search->encoder.grammar->edition == FIRST_EDITION || !search->step || !(highest > 0))
        return (Endings){endings + likeliest, 0, &search->encoder.grammar->categories, arena};
    return (Endings){endings, count, &search->encoder.grammar->categories, arena};
}

static double total_of(const Endings *endings)
{
    double total = 0;
    for (size_t i = 0; i < endings->count; i++)
        total += endings->analyses[i].probability;
    return total;
}

/* An end that no analysis expects is a misfit too, and the last chance to go back. */
static Endings find_endings(Search *search)
{
    const Place *last = last_place(search);
    Endings endings = close_beam(search, last->beam);
    if (endings.count == 0 || search->history.position > TOKENS_AT_END || total_of(&endings) >= MISFIT_OF_END)
        return endings;
    const Place *place = last - search->history.position;
    Breadth breadth = breadth_scaled(search->strategy.rereading, WIDTH_AT_END);
    Beam beam = place->beam;
    while (place++ < last)
        beam = stepper_take(search->stepper, beam, place->arrival, &breadth);
    Endings again = close_beam(search, beam);
    return total_of(&again) > total_of(&endings) ? again : endings;
}

const Derivation *search_finish(Search *search)
{
    if (!search->finished) {
        Endings endings = find_endings(search);
        search->finished = endings.count > 0 ? endings_choose(&endings, search->judge, search->judge_data)
                                             : endings.analyses->derivation;
    }
    return search->finished;
}

const Derivation *search_sample(Search *search, double draw)
{
    Endings endings = close_beam(search, last_place(search)->beam);
    return endings.count > 0 ? endings_sample(&endings, draw) : endings.analyses->derivation;
}

Tree *search_tree(const Search *search, const Derivation *derivation, Arena *arena)
{
    return derivation_tree(derivation, &search->encoder.grammar->categories, arena);
}
