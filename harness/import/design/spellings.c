/* A typing error that was mended halfway through a study leaves two texts for one place. So does a column of the
 * condition that was overlooked, but that one leaves them in most items. */
#include "import/design/design.h"

#include "base/suggest.h"

#include <string.h>

/* Beyond so many differing places, a word has been added or removed, and the times no longer line up. */
enum { MOST_RESPELLED_PLACES = 2, STIMULI_PER_RESPELLED = 3, MOST_WARNINGS = 5 };

static bool reads_the_same(const Unit *first, const Unit *second)
{
    return first == second || !*first->text || !*second->text || name_equal(first->text, second->text);
}

static guint rows_like(const Unit *first, const Unit *spelling)
{
    guint rows = 0;
    for (const Unit *other = first; other && *spelling->text; other = other->next_spelling)
        rows += *other->text && reads_the_same(other, spelling) ? other->rows : 0;
    return rows;
}

/* Of different texts that are as common, the later, which is the mended one. */
static const Unit *commonest(const Unit *first)
{
    const Unit *best = first;
    for (const Unit *other = first->next_spelling; other; other = other->next_spelling) {
        bool same = *best->text && reads_the_same(other, best);
        if (same ? *other->text && other->rows > best->rows : rows_like(first, other) >= rows_like(first, best))
            best = other;
    }
    return best;
}

/* They differ in at most two letters in a row. */
static bool differ_by_a_slip(const char *first, const char *second)
{
    while (*first && *first == *second) {
        first++;
        second++;
    }
    size_t left = strlen(first), right = strlen(second);
    while (left && right && first[left - 1] == second[right - 1]) {
        left--;
        right--;
    }
    return MAX(left, right) <= 2;
}

typedef struct {
    guint places;             /* with different texts */
    bool far, undecided;      /* one of them is more than a slip, and has no text that most rows agree on */
    const Unit *kept, *other; /* an example */
} Conflict;

static void find_conflict(const Unit *first, Conflict *conflict)
{
    const Unit *best = commonest(first);
    bool differs = false;
    guint rows = 0;
    for (const Unit *other = first; other; other = other->next_spelling)
        rows += *other->text ? other->rows : 0;
    for (const Unit *other = first; other; other = other->next_spelling) {
        if (reads_the_same(other, best))
            continue;
        differs = true;
        bool far = !suggest_nearest(other->text, &best->text, 1);
        conflict->far |= far;
        conflict->undecided |= !differ_by_a_slip(other->text, best->text) && 2 * rows_like(first, best) <= rows;
        if (!conflict->kept) {
            conflict->kept = best;
            conflict->other = other;
        }
    }
    conflict->places += differs;
}

static Conflict conflict_of(const Stimulus *stimulus)
{
    Conflict conflict = {0};
    for (guint i = 0; i < stimulus->units->len; i++)
        find_conflict(unit_at(stimulus, i), &conflict);
    if (stimulus->whole && !conflict.places) {
        find_conflict(stimulus->whole, &conflict);
        conflict.undecided |= conflict.far;
    }
    return conflict;
}

static void refuse(const Experiment *experiment, Stimulus *stimulus, const Conflict *conflict)
{
    const Unit *earlier = conflict->kept->line < conflict->other->line ? conflict->kept : conflict->other;
    const Unit *later = earlier == conflict->kept ? conflict->other : conflict->kept;
    stimulus->dropped = true;
    experiment_problem(experiment, later->line,
                       "\"%s\" here, but \"%s\" at %s for the same item, condition and %s; correct one, or name all "
                       "the columns that tell them apart with --condition%s",
                       later->text, earlier->text, experiment_where(experiment, earlier->line),
                       experiment->has_position_column ? "position" : "region",
                       experiment->has_position_column ? "" : " and --position");
}

static char *trial_of(const Reading *reading)
{
    return g_strdup_printf("%p %u", (void *)reading->unit->stimulus, (guint)reading->participant);
}

/* Those who saw another sentence than most did have not read this one. `shifted` holds the stimuli concerned. */
static void drop_other_versions(Experiment *experiment, GHashTable *shifted)
{
    g_autoptr(GHashTable) trials = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GHashTable) read = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < experiment->readings->len; i++) {
        const Unit *unit = reading_at(experiment, i)->unit, *first = unit->first_spelling ? unit->first_spelling : unit;
        if (g_hash_table_contains(shifted, unit->stimulus) && !reads_the_same(unit, commonest(first)))
            g_hash_table_add(trials, trial_of(reading_at(experiment, i)));
    }
    guint kept = 0;
    for (guint i = 0; i < experiment->readings->len; i++) {
        Reading reading = *reading_at(experiment, i);
        g_autofree char *trial = g_hash_table_contains(shifted, reading.unit->stimulus) ? trial_of(&reading) : NULL;
        if (trial && g_hash_table_contains(trials, trial))
            continue;
        if (trial)
            g_hash_table_add(read, reading.unit->first_spelling ? reading.unit->first_spelling : reading.unit);
        *reading_at(experiment, kept++) = reading;
    }
    g_array_set_size(experiment->readings, kept);
    g_autoptr(GList) stimuli = g_hash_table_get_keys(shifted);
    for (const GList *link = stimuli; link; link = link->next)
        for (guint i = 0; i < ((Stimulus *)link->data)->units->len; i++)
            unit_at(link->data, i)->dropped = !g_hash_table_contains(read, unit_at(link->data, i));
    experiment_note(experiment, "warning: left out %u trials that showed another version of their sentence",
                    g_hash_table_size(trials));
}

static void take_commonest(Experiment *experiment)
{
    for (guint s = 0; s < experiment->stimuli->len; s++) {
        Stimulus *stimulus = stimulus_at(experiment, s);
        for (guint i = 0; i < stimulus->units->len; i++) {
            const Unit *best = commonest(unit_at(stimulus, i));
            unit_at(stimulus, i)->text = best->text;
            unit_at(stimulus, i)->label = best->label;
        }
        if (stimulus->whole)
            stimulus->sentence = commonest(stimulus->whole)->text;
    }
    for (guint i = 0; i < experiment->readings->len; i++)
        if (reading_at(experiment, i)->unit->first_spelling)
            reading_at(experiment, i)->unit = reading_at(experiment, i)->unit->first_spelling;
}

void design_settle_spellings(Experiment *experiment)
{
    guint count = experiment->stimuli->len, affected = 0, warnings = 0;
    g_autofree Conflict *conflicts = g_new0(Conflict, count + 1);
    for (guint s = 0; s < count; s++) {
        conflicts[s] = conflict_of(stimulus_at(experiment, s));
        affected += conflicts[s].places > 0;
    }
    g_autoptr(GHashTable) shifted = g_hash_table_new(NULL, NULL);
    for (guint s = 0; s < count; s++) {
        Stimulus *stimulus = stimulus_at(experiment, s);
        const Conflict *conflict = &conflicts[s];
        bool shifts = conflict->far && conflict->places > MOST_RESPELLED_PLACES;
        if (!conflict->places)
            continue;
        if (affected > MAX(count / STIMULI_PER_RESPELLED, 1) || conflict->undecided ||
            (shifts && !experiment->has_participants)) {
            refuse(experiment, stimulus, conflict);
            continue;
        }
        if (shifts)
            g_hash_table_add(shifted, stimulus);
        if (++warnings <= MOST_WARNINGS)
            experiment_note(experiment, "warning: item %s in '%s' has \"%s\" at %s; the commoner \"%s\" is used",
                            stimulus->item, stimulus->condition, conflict->other->text,
                            experiment_where(experiment, conflict->other->line), conflict->kept->text);
    }
    if (warnings > MOST_WARNINGS)
        experiment_note(experiment, "warning: %u more sentences are spelled in two ways", warnings - MOST_WARNINGS);
    if (g_hash_table_size(shifted))
        drop_other_versions(experiment, shifted);
    take_commonest(experiment);
    experiment_sweep(experiment);
}
