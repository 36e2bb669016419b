/* Makes sure that the times are milliseconds, one for each reader and place, and each of its own place alone. */
#include "import/design/design.h"

#include <math.h>
#include <stdlib.h>

/* No one reads at this many milliseconds a word, nor takes this many seconds, so it tells the two units apart. */
static const double IMPLAUSIBLY_SHORT_MS = 30;
static const double IMPLAUSIBLY_LONG_MS = 120 * 1000;
/* Most times in seconds lie under this, and most natural logarithms of milliseconds above it. */
static const double USUAL_SECONDS = 4;
static const double MS_PER_SECOND = 1000;

/* The share of the times that are there whose size is at least this. */
static double share_from(const Experiment *experiment, double least)
{
    size_t present = 0, count = 0;
    for (guint i = 0; i < experiment->readings->len; i++) {
        present += isnan(reading_at(experiment, i)->ms) ? 0 : 1;
        count += fabs(reading_at(experiment, i)->ms) >= least;
    }
    return present ? (double)count / (double)present : NAN;
}

static void find_unit(Experiment *experiment)
{
    static const double FEW = 0.02; /* a reader's pause may be over 30 s */
    size_t line = reading_at(experiment, 0)->line;
    double plausible = share_from(experiment, IMPLAUSIBLY_SHORT_MS);
    bool told = experiment->milliseconds_per_unit > 0;
    experiment->milliseconds_per_unit = told ? experiment->milliseconds_per_unit : 1;
    if (isnan(plausible)) {
        experiment_problem(experiment, line,
                           "every time is missing; name another column with --time, or give --time none");
    } else if (told) {
        return;
    } else if (plausible < FEW && experiment->may_be_seconds && share_from(experiment, USUAL_SECONDS) < 0.5) {
        experiment->milliseconds_per_unit = MS_PER_SECOND;
        experiment_note(experiment, "guessed that the times are seconds: --unit s");
    } else if (plausible < FEW) {
        experiment_problem(experiment, line,
                           "the times are under %g, as seconds or logarithms are; give --unit s, --unit ms, or the raw "
                           "times with --time",
                           IMPLAUSIBLY_SHORT_MS);
    } else if (share_from(experiment, IMPLAUSIBLY_LONG_MS) > 0.5) {
        experiment_problem(experiment, line,
                           "the times are over two minutes, as a clock's readings are; name the reading times with "
                           "--time, or give --unit ms if these are they");
    }
}

static void convert_to_milliseconds(const Experiment *experiment)
{
    size_t missing = 0, not_positive = 0;
    for (guint i = 0; i < experiment->readings->len; i++) {
        Reading *reading = reading_at(experiment, i);
        reading->ms *= experiment->milliseconds_per_unit;
        missing += isnan(reading->ms) ? 1 : 0;
        not_positive += reading->ms <= 0;
    }
    if (missing)
        experiment_note(experiment, "%zu of %u times are missing", missing, experiment->readings->len);
    if (not_positive && experiment->options->shortest <= 0)
        experiment_note(experiment, "%zu times are zero or negative, and are kept (--trim 1: leaves them out)",
                        not_positive);
}

static int compare_readings(const void *first, const void *second)
{
    const Reading *left = first, *right = second;
    if (left->participant != right->participant)
        return left->participant < right->participant ? -1 : 1;
    if (left->measure != right->measure)
        return left->measure < right->measure ? -1 : 1;
    if (left->unit != right->unit)
        return left->unit->rank < right->unit->rank ? -1 : 1;
    return (left->line > right->line) - (left->line < right->line);
}

/* Each reading is swapped into its stimulus's stretch first, as qsort() would take a copy of them all. */
static void sort_readings(const Experiment *experiment)
{
    guint count = experiment->stimuli->len;
    g_autofree guint *next = g_new0(guint, count + 1);
    g_autofree guint *ends = g_new0(guint, count + 1);
    for (guint s = 0, rank = 0; s < count; s++) {
        stimulus_at(experiment, s)->index = s;
        for (guint i = 0; i < stimulus_at(experiment, s)->units->len; i++)
            unit_at(stimulus_at(experiment, s), i)->rank = rank++;
    }
    for (guint i = 0; i < experiment->readings->len; i++)
        ends[reading_at(experiment, i)->unit->stimulus->index]++;
    for (guint s = 1; s < count; s++) {
        next[s] = ends[s - 1];
        ends[s] += ends[s - 1];
    }
    for (guint s = 0; s < count; s++) {
        while (next[s] < ends[s]) {
            Reading *here = reading_at(experiment, next[s]), held = *here;
            Reading *there = reading_at(experiment, next[held.unit->stimulus->index]++);
            *here = *there;
            *there = held;
        }
        guint start = s ? ends[s - 1] : 0;
        qsort(reading_at(experiment, start), ends[s] - start, sizeof(Reading), compare_readings);
    }
}

/* Where the readings of one participant, stimulus and measure end. */
static guint trial_end(const Experiment *experiment, guint first)
{
    const Reading *start = reading_at(experiment, first);
    guint end = first;
    while (end < experiment->readings->len && reading_at(experiment, end)->unit->stimulus == start->unit->stimulus &&
           reading_at(experiment, end)->participant == start->participant &&
           reading_at(experiment, end)->measure == start->measure)
        end++;
    return end;
}

/* Unlike a copied row, a second reading has most places twice, with other times. */
static bool was_read_again(const Experiment *experiment, guint first, guint end)
{
    guint places = 1, new_times = 0;
    for (guint i = first + 1; i < end; i++) {
        const Reading *reading = reading_at(experiment, i);
        places += reading->unit != reading[-1].unit;
        new_times += reading->unit == reading[-1].unit && reading->ms != reading[-1].ms && !isnan(reading->ms);
    }
    return new_times > 1 && 2 * new_times > places;
}

/* One who took part twice is two participants. If most did, the rows are something else than they seem. */
static void separate_second_readings(Experiment *experiment)
{
    enum { TRIALS_PER_REPEAT = 4 };
    guint trials = 0, repeats = 0;
    for (guint first = 0, end; first < experiment->readings->len; first = end, trials++)
        repeats += was_read_again(experiment, first, end = trial_end(experiment, first));
    if (!repeats || repeats * TRIALS_PER_REPEAT > trials)
        return;
    for (guint first = 0, end; first < experiment->readings->len; first = end) {
        bool again = was_read_again(experiment, first, end = trial_end(experiment, first));
        for (guint i = first + 1, turn = 1; again && i < end; i++) {
            Reading *reading = reading_at(experiment, i);
            turn = reading->unit == reading[-1].unit ? turn + 1 : 1;
            g_autofree char *name =
                g_strdup_printf("%s_%u", (char *)experiment->participants.names->pdata[reading->participant], turn);
            if (turn > 1)
                reading->participant = numbering_add(&experiment->participants, name) & ((1U << PARTICIPANT_BITS) - 1);
        }
    }
    sort_readings(experiment);
    experiment_note(experiment, "warning: %u trials were read again by the same participant, who counts as a new one",
                    repeats);
}

static void refuse_duplicates(const Experiment *experiment)
{
    guint kept = 1;
    for (guint i = 1; i < experiment->readings->len; i++) {
        const Reading *reading = reading_at(experiment, i), *before = reading_at(experiment, kept - 1);
        if (reading->unit == before->unit && reading->participant == before->participant &&
            reading->measure == before->measure)
            experiment_problem(experiment, reading->line,
                               "duplicate of %s, with the same participant, item, condition and place; remove one or, "
                               "if it was read twice, add the trial's column to --participant",
                               experiment_where(experiment, before->line));
        else
            *reading_at(experiment, kept++) = *reading;
    }
    g_array_set_size(experiment->readings, kept);
}

/* True times go up and down. */
static bool always_rise(const Experiment *experiment)
{
    enum { FEWEST_STEPS = 18, STEPS_PER_FALL = 50 };
    guint steps = 0, falls = 0;
    for (guint first = 0, end; first < experiment->readings->len; first = end) {
        end = trial_end(experiment, first);
        for (const Reading *reading = reading_at(experiment, first) + 1; reading < reading_at(experiment, end);
             reading++) {
            steps += reading->ms > reading[-1].ms;
            falls += reading->ms <= reading[-1].ms;
        }
    }
    return steps >= FEWEST_STEPS && falls * STEPS_PER_FALL < steps;
}

static void take_differences(const Experiment *experiment)
{
    for (guint first = 0, end; first < experiment->readings->len; first = end) {
        end = trial_end(experiment, first);
        for (Reading *reading = reading_at(experiment, end - 1); reading > reading_at(experiment, first); reading--)
            reading->ms = reading->unit->rank == reading[-1].unit->rank + 1 ? reading->ms - reading[-1].ms : NAN;
        Reading *start = reading_at(experiment, first);
        start->ms = start->unit == unit_at(start->unit->stimulus, 0) ? start->ms : NAN;
    }
}

static void check_cumulative(const Experiment *experiment)
{
    bool told = experiment->options->cumulative, rising = !told && always_rise(experiment);
    if (told || (rising && experiment->may_be_cumulative))
        take_differences(experiment);
    if (rising)
        experiment_note(experiment, "%s",
                        experiment->may_be_cumulative
                            ? "guessed that each time counts from the start of its trial: --cumulative"
                            : "warning: the times rise all through each trial; if they count from its start, give "
                              "--cumulative");
}

void design_check_times(Experiment *experiment)
{
    if (experiment->readings->len == 0)
        return;
    find_unit(experiment);
    convert_to_milliseconds(experiment);
    sort_readings(experiment);
    separate_second_readings(experiment);
    refuse_duplicates(experiment);
    check_cumulative(experiment);
}
