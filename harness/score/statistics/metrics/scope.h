/* What a metric is given: one predictor's estimates on one study or on a pool, and the place for its rows. */
#pragma once

#include "score/statistics/estimates.h"

/* A scope is a study or a pool, and perhaps one of the others too. */
enum { SCOPE_STUDY = 1, SCOPE_POOL = 2, SCOPE_LEFT_OUT = 4, SCOPE_FILTERED = 8, SCOPE_MEASURE = 16, SCOPE_ANY = 31 };

typedef struct {
    unsigned kind;
    const GPtrArray *parts; /* Estimates: one for each study */
    const char *dataset, *theory;
    const char *suffix; /* of each metric's name */
    Scores *scores;
} Scope;

Score *scope_add(const Scope *scope, const char *metric, double value, size_t n);
/* The same for a figure with DRAWS values, which give its interval. */
Score *scope_add_draws(const Scope *scope, const char *metric, const double *draws, size_t n);

/* What a figure rests on: an effect or a finding of one study. */
typedef struct {
    const Estimates *estimates;
    size_t index;
    const double *observed, *predicted; /* DRAWS values each */
    size_t cluster;                     /* as in EvidencePoint */
} Point;

typedef struct {
    GArray *points;       /* Point */
    GHashTable *clusters; /* name -> index */
    size_t independent;   /* how many points they are worth, as the metric counts them */
} Points;

Points points_new(void);
/* Points with the same `cluster` are one cluster, if their studies share materials. True for a cluster's first. */
bool points_add(Points *points, Point point, const char *cluster);
void points_clear(Points *points);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Points, points_clear)

/* Enters a row for comparisons.csv. `points` and `test` are NULL where the items are the points. */
void scope_compare(const Scope *scope, Score *score, const double *draws, const Points *points, PointTest test);
