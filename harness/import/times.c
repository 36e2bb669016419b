/* Readings of words become readings of regions: checked, trimmed as asked, and summed within each trial. */
#include "import/experiment.h"

#include <gsl/gsl_rstat.h>
#include <math.h>
#include <stdlib.h>

/* No one reads at this many milliseconds a word, nor takes this many seconds, so it tells the two units apart. */
static const double IMPLAUSIBLY_SHORT_MS = 30;
/* Stands for a time that was trimmed, where NAN is one that was missing. */
#define TRIMMED INFINITY

static Reading *reading_at(const Experiment *experiment, guint index)
{
    return &g_array_index(experiment->readings, Reading, index);
}

static void convert_to_milliseconds(const Experiment *experiment)
{
    double factor = experiment->options->milliseconds_per_unit;
    size_t present = 0, plausible = 0, not_positive = 0;
    for (guint i = 0; i < experiment->readings->len; i++) {
        Reading *reading = reading_at(experiment, i);
        reading->ms *= factor > 0 ? factor : 1;
        present += isnan(reading->ms) ? 0 : 1;
        plausible += fabs(reading->ms) >= IMPLAUSIBLY_SHORT_MS;
        not_positive += reading->ms <= 0;
    }
    if (!present)
        experiment_problem(experiment, reading_at(experiment, 0)->line,
                           "every time is missing; name another column with --time, or give --time none");
    else if (!plausible && factor == 0)
        experiment_problem(experiment, reading_at(experiment, 0)->line,
                           "every time is under %g, as seconds or logarithms are; give --unit s, --unit ms, or the raw "
                           "times with --time",
                           IMPLAUSIBLY_SHORT_MS);
    if (present < experiment->readings->len)
        experiment_note(experiment, "%zu of %u times are missing", experiment->readings->len - present,
                        experiment->readings->len);
    if (not_positive && experiment->options->shortest <= 0)
        experiment_note(experiment, "%zu times are zero or negative, and are kept (--trim 1: leaves them out)",
                        not_positive);
}

static void note_trimmed(const Experiment *experiment, size_t trimmed, const char *what)
{
    experiment_note(experiment, "trimmed %zu of %u times (%.1f%%) %s", trimmed, experiment->readings->len,
                    100.0 * (double)trimmed / MAX(experiment->readings->len, 1), what);
}

static void trim_by_range(const Experiment *experiment)
{
    const ImportOptions *options = experiment->options;
    if (isinf(options->shortest) && isinf(options->longest))
        return;
    size_t trimmed = 0;
    for (guint i = 0; i < experiment->readings->len; i++) {
        Reading *reading = reading_at(experiment, i);
        if (reading->ms < options->shortest || reading->ms > options->longest) {
            reading->ms = TRIMMED;
            trimmed++;
        }
    }
    const char *below = isinf(options->shortest) ? "" : experiment_string(experiment, "below %g ms", options->shortest);
    const char *above = isinf(options->longest) ? "" : experiment_string(experiment, "above %g ms", options->longest);
    note_trimmed(experiment, trimmed,
                 experiment_string(experiment, "%s%s%s", below, *below && *above ? " or " : "", above));
}

/* Sorts the participants by name, so that the order of the rows changes nothing. Returns each one's new number. */
static guint *sort_participants(Experiment *experiment)
{
    GPtrArray *names = experiment->participants.names;
    guint *numbers = g_new(guint, names->len);
    names_sort(names);
    for (guint i = 0; i < names->len; i++)
        numbers[numbering_add(&experiment->participants, names->pdata[i])] = i;
    return numbers;
}

static int compare_readings(const void *first, const void *second)
{
    const Reading *left = first, *right = second;
    if (left->stimulus != right->stimulus)
        return left->stimulus < right->stimulus ? -1 : 1;
    if (left->participant != right->participant)
        return left->participant < right->participant ? -1 : 1;
    if (left->measure != right->measure)
        return left->measure < right->measure ? -1 : 1;
    if (left->unit != right->unit)
        return left->unit->rank < right->unit->rank ? -1 : 1;
    return (left->line > right->line) - (left->line < right->line);
}

/* Returns, by the rank of a unit, how many units with words its region has. */
static GArray *sort_readings(Experiment *experiment)
{
    GArray *region_sizes = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autoptr(GArray) owners = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint s = 0; s < experiment->stimuli->len; s++) {
        const GPtrArray *units = ((Stimulus *)experiment->stimuli->pdata[s])->units;
        for (guint i = 0; i < units->len; i++) {
            Unit *unit = units->pdata[i];
            guint size = 0;
            for (guint j = 0; j < units->len; j++)
                size += ((Unit *)units->pdata[j])->region == unit->region && *((Unit *)units->pdata[j])->text;
            unit->rank = owners->len;
            g_array_append_val(owners, s);
            g_array_append_val(region_sizes, size);
        }
    }
    g_autofree guint *participants = sort_participants(experiment);
    for (guint i = 0; i < experiment->readings->len; i++) {
        Reading *reading = reading_at(experiment, i);
        reading->stimulus = g_array_index(owners, guint, reading->unit->rank);
        reading->participant = participants[reading->participant];
    }
    qsort(experiment->readings->data, experiment->readings->len, sizeof(Reading), compare_readings);
    return region_sizes;
}

static bool same_region(const Reading *first, const Reading *second)
{
    return first->stimulus == second->stimulus && first->participant == second->participant &&
           first->measure == second->measure && first->unit->region == second->unit->region;
}

static void sum_regions(const Experiment *experiment, const GArray *region_sizes)
{
    guint kept = 0, incomplete = 0;
    bool summed = false;
    for (guint first = 0, end = 0; first < experiment->readings->len; first = end) {
        Reading total = *reading_at(experiment, first);
        guint parts = 0;
        for (total.ms = 0; end < experiment->readings->len && same_region(&total, reading_at(experiment, end)); end++) {
            const Reading *part = reading_at(experiment, end);
            if (end > first && part->unit == part[-1].unit)
                experiment_problem(experiment, part->line,
                                   "duplicate of line %u, with the same participant, item, condition and place; remove "
                                   "one or, if it was read twice, add the trial's column to --participant",
                                   part[-1].line);
            total.ms += *part->unit->text ? part->ms : 0;
            parts += *part->unit->text != '\0';
        }
        if (parts < g_array_index(region_sizes, guint, total.unit->rank)) {
            total.ms = NAN;
            incomplete++;
        }
        summed |= parts > 1;
        if (parts && total.ms != TRIMMED)
            *reading_at(experiment, kept++) = total;
    }
    g_array_set_size(experiment->readings, kept);
    if (summed)
        experiment_note(experiment, "a region's time is the sum of its words' times, in trials that have them all");
    if (incomplete)
        experiment_note(experiment, "%u regions lack the row of one of their words, and count as missing", incomplete);
}

static gsl_rstat_workspace *cell_of(const Experiment *experiment, GHashTable *cells, const Reading *reading)
{
    const Stimulus *stimulus = experiment->stimuli->pdata[reading->stimulus];
    g_autofree char *key = g_strdup_printf("%u %u %s", reading->unit->region, reading->measure, stimulus->condition);
    gsl_rstat_workspace *cell = g_hash_table_lookup(cells, key);
    if (!cell) {
        cell = gsl_rstat_alloc();
        g_hash_table_insert(cells, g_steal_pointer(&key), cell);
    }
    return cell;
}

static void trim_by_deviation(const Experiment *experiment)
{
    double limit = experiment->options->deviations;
    g_autoptr(GHashTable) cells =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)gsl_rstat_free);
    for (guint i = 0; i < experiment->readings->len; i++)
        if (!isnan(reading_at(experiment, i)->ms))
            gsl_rstat_add(reading_at(experiment, i)->ms, cell_of(experiment, cells, reading_at(experiment, i)));
    guint kept = 0;
    for (guint i = 0; i < experiment->readings->len; i++) {
        const Reading *reading = reading_at(experiment, i);
        gsl_rstat_workspace *cell = cell_of(experiment, cells, reading);
        if (isnan(reading->ms) || fabs(reading->ms - gsl_rstat_mean(cell)) <= limit * gsl_rstat_sd(cell))
            *reading_at(experiment, kept++) = *reading;
    }
    note_trimmed(experiment, experiment->readings->len - kept,
                 experiment_string(experiment, "over %g SD from the mean of their condition and region", limit));
    g_array_set_size(experiment->readings, kept);
}

void import_sum_times(Experiment *experiment)
{
    if (experiment->readings->len == 0)
        return;
    convert_to_milliseconds(experiment);
    trim_by_range(experiment);
    g_autoptr(GArray) region_sizes = sort_readings(experiment);
    sum_regions(experiment, region_sizes);
    if (experiment->options->deviations > 0)
        trim_by_deviation(experiment);
    if (experiment->readings->len == 0)
        experiment_problem(experiment, 0, "no times are left; widen --trim");
}
