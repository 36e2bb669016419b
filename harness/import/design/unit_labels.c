/* Gives every unit the name of its region, where the file has not. */
#include "import/design/design.h"

#include "base/typed_names.h"

#include <math.h>
#include <string.h>

/* The critical word and the two after it, where self-paced reading shows most of an effect. */
static void label_by_anchor(Experiment *experiment)
{
    static const char *const NAMES[] = {"lead_in", "critical", "next1", "next2", "rest"};
    for (guint s = 0; s < experiment->stimuli->len; s++) {
        const Stimulus *stimulus = experiment->stimuli->pdata[s];
        bool found = false;
        for (guint i = 0; i < stimulus->units->len; i++) {
            Unit *unit = unit_at(stimulus, i);
            found |= unit->position == stimulus->anchor;
            unit->label = NAMES[(size_t)fmin(fmax(unit->position - stimulus->anchor + 1, 0), 4)];
        }
        if (!found)
            experiment_problem(experiment, stimulus->line,
                               "the anchor of item %s is not the position of one of its words; correct it",
                               stimulus->item);
    }
    g_ptr_array_set_size(experiment->marked_regions, 0);
    experiment_note(experiment, "cut the sentences at the anchor, counting words from %g%s",
                    unit_at(experiment->stimuli->pdata[0], 0)->position,
                    unit_at(experiment->stimuli->pdata[0], 0)->position == 1 ? " (or give --zero-based)" : "");
}

/* Where the longer sentence has its extra words: after all that the two share at the start. If they share no ending,
 * the extra words are simply the last. */
static guint insertion_point(const Stimulus *longer, const Stimulus *shorter)
{
    guint length = shorter->units->len, extra = longer->units->len - length, shared = 0;
    while (shared < length && name_alike(unit_at(longer, shared)->text, unit_at(shorter, shared)->text))
        shared++;
    guint in_place = 0, shifted = 0;
    for (guint i = shared; i < length; i++) {
        in_place += name_alike(unit_at(longer, i)->text, unit_at(shorter, i)->text);
        shifted += name_alike(unit_at(longer, i + extra)->text, unit_at(shorter, i)->text);
    }
    return shifted > in_place ? shared : longer->units->len;
}

/* Words that `shorter` lacks, such as "that" or "who was", go into a region of their own, so that the words after
 * them keep their numbers. Returns whether there were any. */
static bool label_against(const Experiment *experiment, const Stimulus *stimulus, const Stimulus *shorter)
{
    guint extra = stimulus->units->len - shorter->units->len, point = insertion_point(stimulus, shorter);
    double first = unit_at(stimulus, 0)->position;
    for (guint i = 0; i < stimulus->units->len; i++) {
        Unit *unit = unit_at(stimulus, i);
        if (i >= point && i < point + extra)
            unit->label = point ? experiment_string(experiment, "%.0fb", first + point - 1)
                                : experiment_string(experiment, BEFORE_PREFIX "%.0f", first);
        else
            unit->label = experiment_string(experiment, "%.0f", unit->position - (i < point ? 0 : extra));
    }
    return extra && point < stimulus->units->len;
}

static const Stimulus *family(const Stimulus *stimulus)
{
    return stimulus->control ? stimulus->control : stimulus;
}

/* The shortest of the sentences that this one is compared with: its control and that control's other conditions, or
 * without controls, all of the item's. They lie between `first` and `end`. */
static const Stimulus *shortest_relative(const Experiment *experiment, const Stimulus *stimulus, guint first, guint end)
{
    bool has_controls = false;
    for (guint i = first; i < end; i++)
        has_controls |= ((const Stimulus *)experiment->stimuli->pdata[i])->control != NULL;
    const Stimulus *shortest = stimulus;
    for (guint i = first; i < end; i++) {
        const Stimulus *other = experiment->stimuli->pdata[i];
        if ((!has_controls || family(other) == family(stimulus)) && other->units->len < shortest->units->len)
            shortest = other;
    }
    return shortest;
}

static void label_by_position(const Experiment *experiment)
{
    const GPtrArray *stimuli = experiment->stimuli;
    guint shifted = 0, fewest = G_MAXUINT, most = 0;
    for (guint first = 0, end = 0; first < stimuli->len; first = end) {
        while (end < stimuli->len &&
               ((Stimulus *)stimuli->pdata[end])->item == ((Stimulus *)stimuli->pdata[first])->item)
            end++;
        for (guint i = first; i < end; i++) {
            const Stimulus *shortest = shortest_relative(experiment, stimuli->pdata[i], first, end);
            shifted += label_against(experiment, stimuli->pdata[i], shortest);
            fewest = MIN(fewest, shortest->units->len);
            most = MAX(most, shortest->units->len);
        }
    }
    experiment_note(experiment, "no regions are named or marked, so each position is a region");
    if (shifted)
        experiment_note(
            experiment,
            "%u sentences have words that their counterparts lack; these have regions of their own, such as 2b",
            shifted);
    if (fewest != most)
        experiment_note(experiment,
                        "warning: items have from %u to %u positions, so one position may hold unlike words; --anchor "
                        "or --sentences lines them up",
                        fewest, most);
}

/* A label that comes back after another, as "other" or "x" does, stands for no region. */
static GHashTable *find_scattered_labels(const Experiment *experiment)
{
    GHashTable *scattered = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint s = 0; s < experiment->stimuli->len; s++) {
        const Stimulus *stimulus = experiment->stimuli->pdata[s];
        g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
        for (guint i = 0; i < stimulus->units->len; i++) {
            char *label = (char *)unit_at(stimulus, i)->label;
            if (!g_hash_table_add(seen, label) && !g_str_equal(label, unit_at(stimulus, i - 1)->label) && *label)
                g_hash_table_add(scattered, label);
        }
    }
    return scattered;
}

/* Region 2, if no one's time for it is in the file, is still what lies between regions 1 and 3. */
static const char *gap_name(const Experiment *experiment, const char *before, const char *after, GHashTable *in_use)
{
    gint64 low = 0, high = 0;
    bool has_low = before && g_ascii_string_to_signed(before, 10, -WORD_LIMIT, WORD_LIMIT, &low, NULL);
    bool has_high = after && g_ascii_string_to_signed(after, 10, -WORD_LIMIT, WORD_LIMIT, &high, NULL);
    const char *next = experiment_string(experiment, "%d", (int)(has_low ? low + 1 : high - 1));
    const char *beyond = experiment_string(experiment, "%d", (int)(has_low ? low + 2 : high - 2));
    if (has_low && has_high ? high - low == 2
                            : (has_low || has_high) && !(before && after) && g_hash_table_contains(in_use, next) &&
                                  !g_hash_table_contains(in_use, beyond))
        return next;
    return after ? experiment_string(experiment, BEFORE_PREFIX "%s", after) : REST_OF_SENTENCE;
}

static void name_gaps(const Experiment *experiment, const Stimulus *stimulus, GHashTable *in_use)
{
    for (guint first = 0, end = 0; first < stimulus->units->len; first = ++end) {
        while (end < stimulus->units->len && !*unit_at(stimulus, end)->label)
            end++;
        if (first == end)
            continue;
        const char *name = gap_name(experiment, first ? unit_at(stimulus, first - 1)->label : NULL,
                                    end < stimulus->units->len ? unit_at(stimulus, end)->label : NULL, in_use);
        for (guint i = first; i < end; i++)
            unit_at(stimulus, i)->label = name;
    }
}

void design_label_units(Experiment *experiment)
{
    g_autoptr(GHashTable) scattered = find_scattered_labels(experiment);
    g_autoptr(GHashTable) in_use = g_hash_table_new(g_str_hash, g_str_equal);
    bool anchored = false;
    for (guint s = 0; s < experiment->stimuli->len; s++) {
        const Stimulus *stimulus = experiment->stimuli->pdata[s];
        anchored |= !isnan(stimulus->anchor);
        for (guint i = 0; i < stimulus->units->len; i++) {
            Unit *unit = unit_at(stimulus, i);
            unit->label =
                g_hash_table_contains(scattered, unit->label) && !experiment->marked_regions->len ? "" : unit->label;
            if (*unit->label)
                g_hash_table_add(in_use, (char *)unit->label);
        }
    }
    if (g_hash_table_size(scattered))
        experiment_note(experiment, "a region's name that comes back later in a sentence was taken to mean no region");
    if (anchored && (experiment->options->columns[ROLE_ANCHOR] || g_hash_table_size(in_use) == 0))
        label_by_anchor(experiment);
    else if (g_hash_table_size(in_use) == 0)
        label_by_position(experiment);
    else
        for (guint s = 0; s < experiment->stimuli->len; s++)
            name_gaps(experiment, experiment->stimuli->pdata[s], in_use);
}
