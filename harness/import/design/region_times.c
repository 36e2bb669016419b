/* Times are trimmed as asked, and those of words are summed into those of regions within each trial. */
#include "import/design/design.h"

#include "dataset/eye_measures.h"

#include <gsl/gsl_rstat.h>
#include <math.h>

/* Stands for a time that was trimmed, where NAN is one that was missing. */
#define TRIMMED INFINITY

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

/* By the rank of a unit, how many units with words its region has. */
static GArray *count_region_sizes(const Experiment *experiment)
{
    GArray *sizes = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint s = 0; s < experiment->stimuli->len; s++) {
        const Stimulus *stimulus = stimulus_at(experiment, s);
        for (guint i = 0; i < stimulus->units->len; i++) {
            guint size = 0;
            for (guint j = 0; j < stimulus->units->len; j++)
                size += unit_at(stimulus, j)->region == unit_at(stimulus, i)->region && *unit_at(stimulus, j)->text;
            g_array_append_val(sizes, size);
        }
    }
    return sizes;
}

static bool same_region(const Reading *first, const Reading *second)
{
    return first->unit->stimulus == second->unit->stimulus && first->participant == second->participant &&
           first->measure == second->measure && first->unit->region == second->unit->region;
}

static void sum_regions(const Experiment *experiment, const GArray *region_sizes)
{
    guint kept = 0, incomplete = 0, wordless = 0;
    for (guint first = 0, end = 0; first < experiment->readings->len; first = end) {
        Reading total = *reading_at(experiment, first);
        guint parts = 0;
        for (total.ms = 0; end < experiment->readings->len && same_region(&total, reading_at(experiment, end)); end++) {
            const Reading *part = reading_at(experiment, end);
            total.ms += *part->unit->text ? part->ms : 0;
            parts += *part->unit->text != '\0';
            wordless += !*part->unit->text && part->ms > 0;
        }
        if (parts < g_array_index(region_sizes, guint, total.unit->rank)) {
            total.ms = NAN;
            incomplete++;
        }
        if (parts && total.ms != TRIMMED)
            *reading_at(experiment, kept++) = total;
    }
    g_array_set_size(experiment->readings, kept);
    if (wordless)
        experiment_note(experiment, "warning: left out %u times of regions that have no words", wordless);
    if (incomplete)
        experiment_note(experiment, "%u regions lack the row of one of their words, and count as missing", incomplete);
}

static void keep_single_words(GArray *readings)
{
    guint kept = 0;
    for (guint i = 0; i < readings->len; i++) {
        Reading reading = g_array_index(readings, Reading, i);
        if (reading.ms != TRIMMED && unit_word_count(reading.unit) == 1)
            g_array_index(readings, Reading, kept++) = reading;
    }
    g_array_set_size(readings, kept);
}

static void make_region_times(Experiment *experiment)
{
    g_autoptr(GArray) region_sizes = count_region_sizes(experiment);
    bool sums = false, has_phrases = false;
    for (guint i = 0; i < experiment->readings->len && !sums; i++) {
        const Unit *unit = reading_at(experiment, i)->unit;
        sums = g_array_index(region_sizes, guint, unit->rank) > 1;
        has_phrases = has_phrases || unit_word_count(unit) > 1;
    }
    if ((sums || has_phrases) && design_is_word_by_word(experiment)) {
        experiment->word_readings = g_array_copy(experiment->readings);
        keep_single_words(experiment->word_readings);
    }
    if (sums)
        experiment_note(experiment, "a region's time is the sum of its words' times, in trials that have them all");
    if (sums && eye_measure_rank(experiment->measures.names->pdata[0]) >= 0)
        experiment_note(experiment, "warning: the sum of words' first-pass or go-past times is not their region's");
    sum_regions(experiment, region_sizes);
}

static gsl_rstat_workspace *cell_of(GHashTable *cells, const Reading *reading)
{
    const Stimulus *stimulus = reading->unit->stimulus;
    g_autofree char *key =
        g_strdup_printf("%u %u %s", reading->unit->region, (guint)reading->measure, stimulus->condition);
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
            gsl_rstat_add(reading_at(experiment, i)->ms, cell_of(cells, reading_at(experiment, i)));
    guint kept = 0;
    for (guint i = 0; i < experiment->readings->len; i++) {
        const Reading *reading = reading_at(experiment, i);
        gsl_rstat_workspace *cell = cell_of(cells, reading);
        if (isnan(reading->ms) || fabs(reading->ms - gsl_rstat_mean(cell)) <= limit * gsl_rstat_sd(cell))
            *reading_at(experiment, kept++) = *reading;
    }
    note_trimmed(experiment, experiment->readings->len - kept,
                 experiment_string(experiment, "over %g SD from the mean of their condition and region", limit));
    g_array_set_size(experiment->readings, kept);
}

/* An effect needs times on both of its sides, in the measure that is scored. */
static void check_every_condition_is_timed(const Experiment *experiment)
{
    g_autoptr(GHashTable) settled = g_hash_table_new(g_str_hash, g_str_equal);
    const Stimulus *last = NULL;
    for (guint i = 0; i < experiment->readings->len; i++)
        if (reading_at(experiment, i)->measure == 0 && reading_at(experiment, i)->unit->stimulus != last) {
            last = reading_at(experiment, i)->unit->stimulus;
            g_hash_table_add(settled, (char *)last->condition);
        }
    for (guint s = 0; s < experiment->stimuli->len; s++)
        if (g_hash_table_add(settled, (char *)stimulus_at(experiment, s)->condition))
            experiment_problem(experiment, stimulus_at(experiment, s)->line,
                               "no times are left in the condition '%s'; widen --trim, or leave it out with --drop",
                               stimulus_at(experiment, s)->condition);
}

void design_sum_regions(Experiment *experiment)
{
    if (experiment->readings->len == 0)
        return;
    trim_by_range(experiment);
    if (experiment->is_text)
        keep_single_words(experiment->readings);
    else
        make_region_times(experiment);
    if (experiment->options->deviations > 0)
        trim_by_deviation(experiment);
    if (experiment->readings->len == 0)
        experiment_problem(experiment, 0, "no times are left; widen --trim");
    else
        check_every_condition_is_timed(experiment);
}
