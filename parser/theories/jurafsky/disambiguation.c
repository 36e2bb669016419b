#include "theories/jurafsky/disambiguation.h"

#include <math.h>

typedef struct {
    /* A treebank grammar can give nearly any string some analysis. So a pruned interpretation counts as needed not only
     * when no kept one can take the word, but also when it is this much more probable than all that can. */
    double needed_ratio;
    size_t analyses; /* the most that go on to the next word, of the kept and of the pruned interpretations each */
} Limits;

/* Where every tree is an interpretation, the ratio was set on the development sentences. Otherwise it is the beam's
 * own: the needed interpretation would have pruned all the kept ones. */
static const Limits BY_TREES = {10, 40}, BY_CHOICES = {BEAM_RATIO, 80};

typedef struct {
    uint64_t key; /* 0 in an empty slot */
    guint place;
} Slot;

struct Beam {
    Extender *extender;
    Limits limits;
    SlotValence *valence;
    const Token *tokens;
    Arena *arena;
    GArray *latest;  /* Hypothesis: all that took the last word */
    GArray *current; /* those of them that go on */
    GArray *next;
    GArray *interpretations;
    GArray *slots; /* Slot: an open hash table, emptied twice a word */
    double log_scale;
};

Beam *beam_new(const Constructions *grammar, SlotValence *valence)
{
    Beam *beam = g_new0(Beam, 1);
    beam->extender = extender_new(grammar);
    beam->limits = grammar->by_choices ? BY_CHOICES : BY_TREES;
    beam->valence = valence;
    beam->arena = arena_new();
    beam->current = g_array_new(false, false, sizeof(Hypothesis));
    beam->latest = g_array_new(false, false, sizeof(Hypothesis));
    beam->next = g_array_new(false, false, sizeof(Hypothesis));
    beam->interpretations = g_array_new(false, false, sizeof(Interpretation));
    beam->slots = g_array_new(false, true, sizeof(Slot));
    return beam;
}

void beam_free(Beam *beam)
{
    if (!beam)
        return;
    extender_free(beam->extender);
    arena_free(beam->arena);
    g_array_unref(beam->current);
    g_array_unref(beam->latest);
    g_array_unref(beam->next);
    g_array_unref(beam->interpretations);
    g_array_unref(beam->slots);
    g_free(beam);
}

void beam_start(Beam *beam, const Token *tokens)
{
    beam->tokens = tokens;
    Hypothesis origin = extender_origin(beam->extender);
    arena_clear(beam->arena);
    g_array_set_size(beam->interpretations, 0);
    g_array_set_size(beam->latest, 0);
    g_array_set_size(beam->current, 0);
    g_array_append_val(beam->current, origin);
    beam->log_scale = 0;
}

bool beam_is_empty(const Beam *beam)
{
    return beam->interpretations->len == 0;
}

double beam_log_scale(const Beam *beam)
{
    return beam->log_scale;
}

double *beam_expectations(const Beam *beam)
{
    return extender_expectations(beam->extender);
}

static void clear_slots(Beam *beam)
{
    g_array_set_size(beam->slots, 0);
    g_array_set_size(beam->slots, 2U << g_bit_storage(beam->next->len));
}

/* The place that was first given with `key`. */
static guint first_place(Beam *beam, uint64_t key, guint place)
{
    key |= 1;
    for (uint64_t probe = key >> 1;; probe++) {
        Slot *slot = &g_array_index(beam->slots, Slot, probe & (beam->slots->len - 1));
        if (slot->key == 0)
            *slot = (Slot){key, place};
        if (slot->key == key)
            return slot->place;
    }
}

static void gather_interpretations(Beam *beam)
{
    GArray *found = beam->interpretations;
    g_array_set_size(found, 0);
    clear_slots(beam);
    for (guint i = 0; i < beam->next->len; i++) {
        const Hypothesis *hypothesis = &g_array_index(beam->next, Hypothesis, i);
        guint place = first_place(beam, hypothesis->shape, found->len);
        if (place == found->len)
            g_array_append_vals(found, &(Interpretation){.best = *hypothesis}, 1);
        Interpretation *interpretation = &g_array_index(found, Interpretation, place);
        interpretation->probability += hypothesis->probability;
        if (hypothesis->probability > interpretation->best.probability)
            interpretation->best = *hypothesis;
    }
}

/* Gives each interpretation its fate, and scales the best kept one to 1. */
static Uptake prune(Beam *beam)
{
    double best_kept = 0;
    double best = 0;
    for (guint i = 0; i < beam->interpretations->len; i++) {
        const Interpretation *interpretation = &g_array_index(beam->interpretations, Interpretation, i);
        best = MAX(best, interpretation->probability);
        if (!interpretation->best.pruned)
            best_kept = MAX(best_kept, interpretation->probability);
    }
    bool garden_path = best > best_kept * beam->limits.needed_ratio;
    double scale = garden_path ? best : best_kept;
    beam->log_scale += log(scale);
    for (guint i = 0; i < beam->interpretations->len; i++) {
        Interpretation *interpretation = &g_array_index(beam->interpretations, Interpretation, i);
        interpretation->probability /= scale;
        bool within = interpretation->probability * BEAM_RATIO >= 1;
        if (interpretation->best.pruned)
            interpretation->fate = within && garden_path ? FATE_KEPT : FATE_PRUNED_EARLIER;
        else
            interpretation->fate = within ? FATE_KEPT : FATE_PRUNED_NOW;
    }
    for (guint i = 0; i < beam->next->len; i++)
        g_array_index(beam->next, Hypothesis, i).probability /= scale;
    return garden_path ? WORD_GARDEN_PATH : WORD_TAKEN;
}

/* The slots still lead from shapes to interpretations. */
static void mark_analyses(Beam *beam, size_t token)
{
    for (guint i = 0; i < beam->next->len; i++) {
        Hypothesis *hypothesis = &g_array_index(beam->next, Hypothesis, i);
        guint place = first_place(beam, hypothesis->shape, 0);
        const Interpretation *interpretation = &g_array_index(beam->interpretations, Interpretation, place);
        hypothesis->pruned = interpretation->fate != FATE_KEPT;
        if (interpretation->fate == FATE_PRUNED_NOW) {
            hypothesis->pruned_at = token;
            hypothesis->pruned_by = 1 / interpretation->probability;
        }
    }
}

static int by_fate_and_probability(const void *left, const void *right)
{
    const Interpretation *a = left;
    const Interpretation *b = right;
    if (a->fate != b->fate)
        return a->fate < b->fate ? -1 : 1;
    return (a->probability < b->probability) - (a->probability > b->probability);
}

const GArray *beam_interpretations(const Beam *beam)
{
    g_array_sort(beam->interpretations, by_fate_and_probability);
    return beam->interpretations;
}

static int by_probability(const void *left, const void *right)
{
    const Hypothesis *a = left;
    const Hypothesis *b = right;
    return (a->probability < b->probability) - (a->probability > b->probability);
}

/* The chart of section 2.1: of analyses with the same future, only the most probable need go on. */
static void carry_over(Beam *beam)
{
    size_t carried[2] = {0, 0};
    g_array_sort(beam->next, by_probability);
    g_array_set_size(beam->current, 0);
    clear_slots(beam);
    for (guint i = 0; i < beam->next->len; i++) {
        const Hypothesis *hypothesis = &g_array_index(beam->next, Hypothesis, i);
        if (carried[hypothesis->pruned] == beam->limits.analyses)
            continue;
        guint place = first_place(beam, hypothesis_future(hypothesis), beam->current->len);
        if (place == beam->current->len) {
            g_array_append_vals(beam->current, hypothesis, 1);
            carried[hypothesis->pruned]++;
        } else if (g_array_index(beam->current, Hypothesis, place).shape == hypothesis->shape) {
            g_array_index(beam->current, Hypothesis, place).probability += hypothesis->probability;
        }
    }
}

static Uptake advance_from(Beam *beam, const GArray *analyses, const GArray *entries, size_t token)
{
    g_array_set_size(beam->next, 0);
    extender_extend(beam->extender, analyses, entries, token, beam->arena, beam->next);
    if (beam->next->len == 0)
        return WORD_REFUSED;
    if (beam->valence)
        slot_valence_weigh(beam->valence, beam->tokens, entries, beam->next);
    gather_interpretations(beam);
    Uptake uptake = prune(beam);
    mark_analyses(beam, token);
    carry_over(beam);
    GArray *spare = beam->latest;
    beam->latest = beam->next;
    beam->next = spare;
    return uptake;
}

Uptake beam_advance(Beam *beam, const GArray *entries, size_t token)
{
    return advance_from(beam, entries->len > 0 ? beam->current : beam->latest, entries, token);
}

Uptake beam_advance_afresh(Beam *beam, const GArray *entries, size_t token)
{
    g_autoptr(GArray) start = g_array_new(false, false, sizeof(Hypothesis));
    Hypothesis origin = extender_origin(beam->extender);
    g_array_append_val(start, origin);
    return advance_from(beam, start, entries, token);
}
