#include "train/fit/verb_clusters.h"

#include <float.h>
#include <gsl/gsl_rng.h>
#include <math.h>

/* How much the divergence from a cluster counts against the entropy of membership. The clusters part quickly at the
 * first value. The last is just above where they would merge again, so that they stay soft, as in the paper's Table 1:
 * at 6, nearly every verb has one cluster. */
static const double FIRST_BETA = 3, LAST_BETA = 2.2;
enum { ROUNDS = 60 };
/* The share of a cluster's features that is drawn from all objects, so that no divergence is infinite. */
static const double BACKGROUND = 0.1;
/* Smaller memberships are dropped: they would slow every prediction and hardly change it. */
static const double LEAST_MEMBERSHIP = 0.01;

typedef struct {
    const Tally *features;
    size_t feature_count, cluster_count, object_count;
    size_t *starts;      /* of each object in `features` */
    double *totals;      /* of each object's counts */
    double *memberships; /* by object, then cluster */
    double *logs;        /* log P(feature | cluster), by feature, then cluster */
} Clustering;

static void normalise(double *values, size_t count)
{
    double total = 0;
    for (size_t i = 0; i < count; i++)
        total += values[i];
    for (size_t i = 0; i < count; i++)
        values[i] /= total;
}

static void estimate_clusters(Clustering *clustering)
{
    size_t width = clustering->cluster_count;
    g_autofree double *sizes = g_new0(double, width);
    memset(clustering->logs, 0, clustering->feature_count * width * sizeof(double));
    for (size_t object = 0; object < clustering->object_count; object++) {
        const double *memberships = &clustering->memberships[object * width];
        for (size_t cluster = 0; cluster < width; cluster++)
            sizes[cluster] += memberships[cluster];
        for (size_t i = clustering->starts[object]; i < clustering->starts[object + 1]; i++) {
            const TallyEntry *entry = tally_at(clustering->features, i);
            double share = entry->count / clustering->totals[object];
            for (size_t cluster = 0; cluster < width; cluster++)
                clustering->logs[entry->item * width + cluster] += memberships[cluster] * share;
        }
    }
    for (double *row = clustering->logs; row < clustering->logs + clustering->feature_count * width; row += width) {
        double overall = 0;
        for (size_t cluster = 0; cluster < width; cluster++)
            overall += row[cluster] / (double)clustering->object_count;
        for (size_t cluster = 0; cluster < width; cluster++)
            row[cluster] = (float)log((1 - BACKGROUND) * row[cluster] / sizes[cluster] + BACKGROUND * overall);
    }
}

/* P(cluster | object) is proportional to exp(-beta * divergence). The information bottleneck would add P(cluster). */
static void assign_object(Clustering *clustering, size_t object, double beta)
{
    size_t width = clustering->cluster_count;
    double *memberships = &clustering->memberships[object * width];
    memset(memberships, 0, width * sizeof(double));
    for (size_t i = clustering->starts[object]; i < clustering->starts[object + 1]; i++) {
        const TallyEntry *entry = tally_at(clustering->features, i);
        for (size_t cluster = 0; cluster < width; cluster++)
            memberships[cluster] += entry->count * clustering->logs[entry->item * width + cluster];
    }
    double best = memberships[0];
    for (size_t cluster = 1; cluster < width; cluster++)
        best = MAX(best, memberships[cluster]);
    /* Rounding to float hides the last bits, in which one processor's exp() and log() differ from another's. */
    for (size_t cluster = 0; cluster < width; cluster++)
        memberships[cluster] = (float)exp(beta * (memberships[cluster] - best) / clustering->totals[object]) + FLT_MIN;
    normalise(memberships, width);
}

static void start_at_random(Clustering *clustering, unsigned long seed)
{
    gsl_rng *generator = gsl_rng_alloc(gsl_rng_mt19937);
    gsl_rng_set(generator, seed);
    for (size_t object = 0; object < clustering->object_count; object++) {
        double *memberships = &clustering->memberships[object * clustering->cluster_count];
        for (size_t cluster = 0; cluster < clustering->cluster_count; cluster++)
            memberships[cluster] = gsl_rng_uniform_pos(generator);
        normalise(memberships, clustering->cluster_count);
    }
    gsl_rng_free(generator);
}

static Tally *list_memberships(const Clustering *clustering)
{
    Tally *tally = tally_new();
    for (size_t object = 0; object < clustering->object_count; object++) {
        double *memberships = &clustering->memberships[object * clustering->cluster_count];
        double least = 0;
        for (size_t cluster = 0; cluster < clustering->cluster_count; cluster++)
            least = MAX(least, MIN(memberships[cluster], LEAST_MEMBERSHIP));
        for (size_t cluster = 0; cluster < clustering->cluster_count; cluster++)
            if (memberships[cluster] < least)
                memberships[cluster] = 0;
        normalise(memberships, clustering->cluster_count);
        uint64_t context = tally_at(clustering->features, clustering->starts[object])->context;
        for (uint32_t cluster = 0; cluster < clustering->cluster_count; cluster++)
            tally_add(tally, context, cluster, memberships[cluster]);
    }
    return tally;
}

Tally *clusters_induce(Tally *features, size_t feature_count, size_t cluster_count, unsigned long seed)
{
    tally_merge(features);
    g_autofree size_t *starts = g_new0(size_t, features->len + 1);
    g_autofree double *totals = g_new0(double, features->len + 1);
    size_t object_count = 0;
    for (; starts[object_count] < features->len; object_count++) {
        starts[object_count + 1] = tally_row_end(features, starts[object_count]);
        for (size_t i = starts[object_count]; i < starts[object_count + 1]; i++)
            totals[object_count] += tally_at(features, i)->count;
    }
    if (object_count == 0)
        return tally_new();
    g_autofree double *memberships = g_new(double, object_count *cluster_count);
    g_autofree double *logs = g_new(double, feature_count *cluster_count);
    Clustering clustering = {features, feature_count, cluster_count, object_count, starts, totals, memberships, logs};
    start_at_random(&clustering, seed);
    for (int round = 0; round < ROUNDS; round++) {
        estimate_clusters(&clustering);
        for (size_t object = 0; object < object_count; object++)
            assign_object(&clustering, object, FIRST_BETA + (LAST_BETA - FIRST_BETA) * round / (ROUNDS - 1));
    }
    return list_memberships(&clustering);
}
