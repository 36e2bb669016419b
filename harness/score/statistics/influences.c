#include "score/statistics/influences.h"

#include <gsl/gsl_cdf.h>

/* Items, or participants. */
typedef struct {
    size_t count;
    double *sums; /* cluster * width + figure */
    bool *bears;  /* the same: whether any of its rows bears on the figure */
} Clusters;

struct Influences {
    size_t width;
    Clusters items, participants;
    size_t item, participant; /* of the open cell */
    double *cell;
    double *cell_squares;
};

Influences *influences_new(size_t width, size_t item_count, size_t participant_count)
{
    Influences *influences = g_new(Influences, 1);
    *influences =
        (Influences){.width = width,
                     .items = {item_count, g_new0(double, item_count *width), g_new0(bool, item_count *width)},
                     .participants = {participant_count, g_new0(double, participant_count *width),
                                      g_new0(bool, participant_count *width)},
                     .cell = g_new0(double, width),
                     .cell_squares = g_new0(double, width)};
    return influences;
}

void influences_free(Influences *influences)
{
    g_free(influences->items.sums);
    g_free(influences->participants.sums);
    g_free(influences->items.bears);
    g_free(influences->participants.bears);
    g_free(influences->cell);
    g_free(influences->cell_squares);
    g_free(influences);
}

static void close_cell(Influences *influences)
{
    size_t width = influences->width;
    for (size_t i = 0; i < width; i++) {
        double sum = influences->cell[i];
        influences->items.sums[influences->item * width + i] += sum;
        influences->participants.sums[influences->participant * width + i] += sum;
        influences->cell_squares[i] += sum * sum;
        influences->cell[i] = 0;
    }
}

void influences_add(Influences *influences, size_t item, size_t participant, size_t figure, double influence)
{
    if (item != influences->item || participant != influences->participant)
        close_cell(influences);
    influences->item = item;
    influences->participant = participant;
    influences->cell[figure] += influence;
    influences->items.bears[item * influences->width + figure] = true;
    influences->participants.bears[participant * influences->width + figure] = true;
}

typedef struct {
    double squares;
    double count; /* of the clusters that bear on the figure */
} Spread;

static Spread spread_of(const Clusters *clusters, size_t width, size_t figure)
{
    Spread spread = {0, 0};
    for (size_t i = 0; i < clusters->count; i++) {
        double sum = clusters->sums[i * width + figure];
        spread.squares += sum * sum;
        spread.count += clusters->bears[i * width + figure];
    }
    return spread;
}

static double variance_of(Spread spread)
{
    return spread.squares * spread.count / (spread.count - 1);
}

/* Half of the interval. `resampled` gets the variance that plain resampling of both would give. */
static double find_margin(Influences *influences, size_t figure, double *resampled)
{
    close_cell(influences);
    Spread items = spread_of(&influences->items, influences->width, figure);
    Spread participants = spread_of(&influences->participants, influences->width, figure);
    *resampled = items.squares + participants.squares;
    double variance, count;
    if (items.count > 1 && participants.count > 1) {
        /* Both sums hold the noise of single trials, so it is taken off once. By chance that can leave too little. */
        double by_item = variance_of(items), by_participant = variance_of(participants);
        variance = fmax(by_item + by_participant - influences->cell_squares[figure], fmin(by_item, by_participant));
        count = fmin(items.count, participants.count);
    } else if (items.count > 1 || participants.count > 1) {
        variance = variance_of(items.count > 1 ? items : participants);
        count = fmax(items.count, participants.count);
    } else {
        return NAN;
    }
    return gsl_cdf_tdist_Qinv(INTERVAL_TAIL, count - 1) * sqrt(variance);
}

Estimate influences_estimate(Influences *influences, size_t figure, double value)
{
    double resampled, margin = find_margin(influences, figure, &resampled);
    return (Estimate){value, value - margin, value + margin};
}

static void add_draws(double influence, const guint8 *weights, double *draws)
{
    for (size_t draw = 1; influence != 0 && draw < DRAWS; draw++)
        draws[draw] += influence * (weights[draw] - 1);
}

void influences_draw(Influences *influences, size_t figure, double value, const Weights *weights, double *draws)
{
    for (size_t draw = 0; draw < DRAWS; draw++)
        draws[draw] = value;
    double resampled, margin = find_margin(influences, figure, &resampled);
    if (!(margin > 0))
        return;
    double scale = margin / gsl_cdf_ugaussian_Qinv(INTERVAL_TAIL) / sqrt(resampled);
    size_t width = influences->width;
    for (size_t i = 0; influences->items.count > 1 && i < influences->items.count; i++)
        add_draws(scale * influences->items.sums[i * width + figure], &weights->items[i * DRAWS], draws);
    const Clusters *participants = &influences->participants;
    for (size_t group = 0; participants->count > 1 && group < MIN(participants->count, MOST_PARTICIPANT_GROUPS);
         group++) {
        double sum = 0;
        for (size_t i = group; i < participants->count; i += MOST_PARTICIPANT_GROUPS)
            sum += participants->sums[i * width + figure];
        add_draws(scale * sum, &weights->participants[group * DRAWS], draws);
    }
}
