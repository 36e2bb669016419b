/* A column's name can mislead: "pos" may hold tags, "stimulus" a single word, and "rt" the time to answer a question.
 * Whether its cells change within a trial, and whether they are numbers, shows it. */
#include "import/trials/row_sample.h"

#include "dataset/eye_measures.h"
#include "import/jargon.h"

typedef struct {
    Columns *columns;
    const RowSample *sample;
    const Table *table;
    const Experiment *experiment;
    Hashes *trials;
    guint trial_count;
} Review;

/* Without participants, a trial is a run of rows about one sentence. */
static void find_trials(Review *review)
{
    const Columns *columns = review->columns;
    g_autoptr(Hashes) items =
        row_sample_role(review->sample, columns, columns_have(columns, ROLE_ITEM) ? ROLE_ITEM : ROLE_SENTENCE);
    g_autoptr(Hashes) conditions = row_sample_role(review->sample, columns, ROLE_CONDITION);
    g_autoptr(Hashes) measures = row_sample_role(review->sample, columns, ROLE_MEASURE);
    g_autoptr(Hashes) readers = row_sample_readers(review->sample, columns);
    g_autoptr(Hashes) stimuli = hashes_cross(items, conditions);
    g_autoptr(Hashes) records = hashes_cross(readers, measures);
    review->trials = hashes_cross(stimuli, records);
    guint64 previous = 0, run = 0;
    for (guint i = 0; !columns_have(columns, ROLE_PARTICIPANT) && i < review->trials->len; i++) {
        guint64 *trial = &g_array_index(review->trials, guint64, i);
        run += *trial != previous;
        previous = *trial;
        *trial = run;
    }
    review->trial_count = hashes_distinct(review->trials);
}

static bool trials_have_several_rows(const Review *review)
{
    return 2 * review->sample->rows >= 3 * review->trial_count;
}

static const SampleColumn *sampled(const Review *review, int column)
{
    return &review->sample->columns[column];
}

static bool is_the_same_in_a_trial(const Review *review, int column)
{
    return trials_have_several_rows(review) &&
           10 * hashes_distinct_pairs(review->trials, sampled(review, column)->cells) <= 11 * review->trial_count;
}

static bool changes_with_each_row(const Review *review, int column)
{
    return trials_have_several_rows(review) && !is_the_same_in_a_trial(review, column) &&
           5 * hashes_distinct_pairs(review->trials, sampled(review, column)->cells) >= 3 * review->sample->rows;
}

static bool holds_numbers(const Review *review, int column)
{
    return 2 * sampled(review, column)->numbers > sampled(review, column)->filled;
}

/* Unlike the names of regions, words differ from item to item. */
static bool holds_words(const Review *review, int column)
{
    const SampleColumn *cells = sampled(review, column);
    return 2 * cells->lower_case > review->sample->rows && changes_with_each_row(review, column) &&
           (guint64)hashes_distinct(cells->cells) * review->trial_count >= 2 * (guint64)review->sample->rows;
}

/* The role's column if it was guessed, or TABLE_NO_COLUMN. */
static int guessed(const Review *review, Role role)
{
    return review->columns->told[role] ? TABLE_NO_COLUMN : columns_first(review->columns, role);
}

static bool is_open(const Review *review, Role role)
{
    return !review->columns->told[role] && !columns_have(review->columns, role);
}

static void give(const Review *review, Role role, int column)
{
    columns_add(review->columns, role, column, review->table, review->experiment);
}

/* The column goes to the other role, if that still needs one, and the next best takes its place. */
static void hand_over(const Review *review, Role from, Role to)
{
    int next = columns_best(review->columns, review->table, from);
    if (is_open(review, to))
        give(review, to, columns_first(review->columns, from));
    review->columns->count[from] = 0;
    give(review, from, next);
}

/* "id" is the participant in some labs and the item in others. */
static void check_ids(const Review *review)
{
    int id = table_column_among(review->table, TABLE_COLUMNS("id", "uid", "name", "code"));
    if (id == TABLE_NO_COLUMN || columns_in_use(review->columns, id))
        return;
    const Hashes *ids = sampled(review, id)->cells;
    g_autoptr(Hashes) items = row_sample_role(review->sample, review->columns, ROLE_ITEM);
    g_autoptr(Hashes) readers = row_sample_readers(review->sample, review->columns);
    if (is_open(review, ROLE_PARTICIPANT) && columns_have(review->columns, ROLE_ITEM) &&
        2 * hashes_distinct_pairs(ids, items) >= 3 * hashes_distinct(ids) && hashes_distinct(ids) > 1)
        give(review, ROLE_PARTICIPANT, id);
    else if (is_open(review, ROLE_ITEM) && name_alike(sampled(review, id)->name, "id") &&
             2 * hashes_distinct_pairs(ids, readers) >= 3 * MAX(hashes_distinct(ids), hashes_distinct(readers)))
        give(review, ROLE_ITEM, id);
}

static void check_places(const Review *review)
{
    Columns *columns = review->columns;
    int word = guessed(review, ROLE_WORD);
    if (word != TABLE_NO_COLUMN && holds_numbers(review, word))
        hand_over(review, ROLE_WORD, is_the_same_in_a_trial(review, word) ? ROLE_ITEM : ROLE_POSITION);
    int position = guessed(review, ROLE_POSITION);
    if (position != TABLE_NO_COLUMN && sampled(review, position)->filled &&
        (!holds_numbers(review, position) ||
         (is_the_same_in_a_trial(review, position) &&
          (columns_have(columns, ROLE_REGION) || columns_best(columns, review->table, ROLE_POSITION) >= 0)))) {
        bool names_regions =
            !holds_numbers(review, position) && name_alike(sampled(review, position)->name, "position");
        hand_over(review, ROLE_POSITION, names_regions ? ROLE_REGION : ROLE_POSITION);
    }
    int region = guessed(review, ROLE_REGION);
    if (region == TABLE_NO_COLUMN)
        return;
    if (is_the_same_in_a_trial(review, region) && columns_have(columns, ROLE_POSITION) &&
        changes_with_each_row(review, columns_first(columns, ROLE_POSITION)))
        columns->count[ROLE_REGION] = 0;
    else if (is_open(review, ROLE_WORD) && holds_words(review, region))
        hand_over(review, ROLE_REGION, ROLE_WORD);
}

static bool holds_the_whole_sentence(const Review *review, int column)
{
    const Columns *columns = review->columns;
    g_autoptr(Hashes) places =
        row_sample_role(review->sample, columns, columns_have(columns, ROLE_POSITION) ? ROLE_POSITION : ROLE_REGION);
    return is_the_same_in_a_trial(review, column) && 2 * sampled(review, column)->phrases > review->sample->rows &&
           2 * hashes_distinct_pairs(review->trials, places) >= 3 * review->trial_count;
}

static void check_texts(const Review *review)
{
    Columns *columns = review->columns;
    int sentence = guessed(review, ROLE_SENTENCE), word = guessed(review, ROLE_WORD);
    if (sentence != TABLE_NO_COLUMN && holds_numbers(review, sentence))
        hand_over(review, ROLE_SENTENCE, ROLE_ITEM);
    else if (sentence != TABLE_NO_COLUMN && changes_with_each_row(review, sentence))
        hand_over(review, ROLE_SENTENCE, ROLE_WORD);
    else if (word != TABLE_NO_COLUMN && holds_the_whole_sentence(review, word))
        hand_over(review, ROLE_WORD, ROLE_SENTENCE);
    if (!is_open(review, ROLE_WORD) || columns_have(columns, ROLE_SENTENCE) || review->experiment->options->sentences)
        return;
    int found = 0;
    for (int column = 0; column < review->sample->width; column++)
        if (!columns_in_use(columns, column) && holds_words(review, column) &&
            !jargon_matches("date|time|name|mail|address", sampled(review, column)->name)) {
            word = column;
            found++;
        }
    if (found == 1)
        give(review, ROLE_WORD, word);
}

static bool could_be_times(const Review *review, int column)
{
    return column != TABLE_NO_COLUMN && holds_numbers(review, column) && !is_the_same_in_a_trial(review, column);
}

/* Names that say the same, on columns that differ. */
static bool are_rivals(const SampleColumn *one, const SampleColumn *other)
{
    const char *plain = "^(rt|(reading|reaction|response)_?time)$";
    return (jargon_rank(ROLE_TIME, one->name) == RANK_VAGUE ||
            (jargon_matches(plain, one->name) && jargon_matches(plain, other->name))) &&
           one->sum != other->sum;
}

static void check_times(const Review *review)
{
    Columns *columns = review->columns;
    int time = guessed(review, ROLE_TIME);
    if (time == TABLE_NO_COLUMN || eye_measure_rank(sampled(review, time)->name) >= 0)
        return;
    Columns tried = *columns;
    int other;
    while ((other = columns_best(&tried, review->table, ROLE_TIME)) != TABLE_NO_COLUMN &&
           !could_be_times(review, other) && tried.count[ROLE_TIME] < COLUMNS_PER_ROLE)
        columns_add(&tried, ROLE_TIME, other, review->table, review->experiment);
    if (could_be_times(review, time)) {
        if (could_be_times(review, other) && are_rivals(sampled(review, time), sampled(review, other)))
            table_problem(review->table, "both '%s' and '%s' could be the reading times; name one with --time",
                          sampled(review, time)->name, sampled(review, other)->name);
        return;
    }
    columns->count[ROLE_TIME] = 0;
    if (could_be_times(review, other))
        give(review, ROLE_TIME, other);
    else
        columns_add_eye_measures(columns, review->table, review->experiment);
    if (columns_have(columns, ROLE_TIME))
        return;
    give(review, ROLE_TIME, time);
    if (holds_numbers(review, time))
        experiment_note(review->experiment,
                        "warning: '%s' is the same for all the words of a trial; if it is not their reading time, "
                        "name that with --time",
                        sampled(review, time)->name);
}

/* A Latin square gives each participant every condition. */
static void check_conditions(const Review *review)
{
    enum { FEWEST_TRIALS_EACH = 4 };
    int condition = guessed(review, ROLE_CONDITION);
    if (condition == TABLE_NO_COLUMN || !columns_have(review->columns, ROLE_PARTICIPANT))
        return;
    g_autoptr(Hashes) readers = row_sample_readers(review->sample, review->columns);
    const Hashes *levels = sampled(review, condition)->cells;
    if (hashes_distinct(levels) > 1 && review->trial_count >= FEWEST_TRIALS_EACH * hashes_distinct(readers) &&
        hashes_distinct_pairs(readers, levels) == hashes_distinct(readers))
        experiment_note(review->experiment,
                        "warning: each participant has only one '%s'; if that is the list, name the condition with "
                        "--condition",
                        sampled(review, condition)->name);
}

void columns_check_guesses(Columns *columns, const RowSample *sample, const Table *table, const Experiment *experiment)
{
    Review review = {columns, sample, table, experiment, NULL, 0};
    if (!columns_have(columns, ROLE_TIME) || sample->rows == 0)
        return;
    check_ids(&review);
    find_trials(&review);
    check_places(&review);
    check_texts(&review);
    check_times(&review);
    check_conditions(&review);
    columns->by_row_order = !columns_are_long(columns) && !columns->told[ROLE_POSITION] &&
                            !columns_have(columns, ROLE_MEASURE) && columns_have(columns, ROLE_WORD) &&
                            changes_with_each_row(&review, columns_first(columns, ROLE_WORD));
    g_array_unref(review.trials);
}
