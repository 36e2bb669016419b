#include "dataset/predictions/prediction_values.h"

#include <math.h>

#define SURPRISAL_NAMES "sum_surprisal_base2", "sum_surprisal", "surprisal", "surp"
#define LOG_NAMES "logprob", "logp", "log_probability", "logprobs", "lp", "score"
#define PROBABILITY_NAMES "prob", "probability"
#define PANGOLING_NAME "pred" /* a log probability, unless its log.p asked for something else */

/* Beyond these, a number is a code for a missing value or the trace of an overflow. */
static const double GREATEST_SURPRISAL = 900, GREATEST_COST = 1e6;
/* Rounding can leave a certain word a hair on the wrong side of zero. */
static const double ZERO_TOLERANCE = 1e-3;

typedef enum { SCALE_COST, SCALE_LOG, SCALE_PROBABILITY } Scale;

typedef struct {
    size_t negative, positive, above_one;
    size_t first_positive_line;
} Signs;

int prediction_values_column(const Table *table)
{
    return table_column_among(table, TABLE_COLUMNS(SURPRISAL_NAMES, "cost", "value", "prediction", LOG_NAMES,
                                                   PROBABILITY_NAMES, PANGOLING_NAME));
}

static Signs count_signs(const PredictionRows *rows)
{
    Signs signs = {0};
    for (guint r = 0; r < rows->runs->len; r++) {
        const PredictionRun *run = g_ptr_array_index(rows->runs, r);
        for (guint i = 0; i < run->rows->len; i++) {
            const PredictionRow *row = run_row(run, i);
            signs.negative += row->cost < -ZERO_TOLERANCE;
            signs.above_one += row->cost > 1;
            if (row->cost > ZERO_TOLERANCE && signs.positive++ == 0)
                signs.first_positive_line = row->line;
        }
    }
    return signs;
}

static bool is_named(const Table *table, int column, const char *const *names)
{
    return column == table_column_among(table, names);
}

static Scale find_scale(const Table *table, int column, Signs signs, Problems *problems)
{
    enum { NEARLY_ALL_RATIO = 9 };
    bool from_pangoling = is_named(table, column, TABLE_COLUMNS(PANGOLING_NAME)) &&
                          table_column_among(table, TABLE_COLUMNS("sent_n", "sentence_n")) != TABLE_NO_COLUMN;
    if (signs.negative && !signs.positive)
        return SCALE_LOG;
    if (signs.negative > NEARLY_ALL_RATIO * signs.positive && !is_named(table, column, TABLE_COLUMNS("cost")))
        problems_add(problems, table_path(table), signs.first_positive_line,
                     "this value is above 0, and nearly all the others are log probabilities; correct it, or name the "
                     "column 'cost' to have the values taken as they are");
    bool shares = !signs.negative && !signs.above_one;
    return shares && (from_pangoling || is_named(table, column, TABLE_COLUMNS(PROBABILITY_NAMES))) ? SCALE_PROBABILITY
                                                                                                   : SCALE_COST;
}

/* A first word may have no value, or 0 in place of one. */
static double cost_of(double value, Scale scale, bool is_first)
{
    if (isnan(value) || (value == 0 && (is_first || scale != SCALE_PROBABILITY)))
        return 0;
    return scale == SCALE_PROBABILITY ? -log2(value) : scale == SCALE_LOG ? -value : value;
}

void prediction_values_to_costs(PredictionRows *rows, const Table *table, int column, Problems *problems)
{
    static const char *const NOTES[] = {"", ", negated, since they are log probabilities",
                                        ", as -log2 of these probabilities"};
    Scale scale = find_scale(table, column, count_signs(rows), problems);
    bool surprisals = scale != SCALE_COST || is_named(table, column, TABLE_COLUMNS(SURPRISAL_NAMES));
    g_string_append(rows->description, NOTES[scale]);
    for (guint r = 0; r < rows->runs->len; r++) {
        const PredictionRun *run = g_ptr_array_index(rows->runs, r);
        for (guint i = 0; i < run->rows->len; i++) {
            PredictionRow *row = run_row(run, i);
            double value = row->cost;
            row->cost = cost_of(value, scale, i == 0);
            if (fabs(row->cost) > (surprisals ? GREATEST_SURPRISAL : GREATEST_COST))
                problems_add(problems, table_path(table), row->line,
                             "%g in column '%s' gives an infinite or absurd cost; look for an overflow in the model, "
                             "or a code for a missing value",
                             value, table_column_name(table, column));
        }
    }
}
