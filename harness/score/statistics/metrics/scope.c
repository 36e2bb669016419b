#include "score/statistics/metrics/scope.h"

Score *scope_add(const Scope *scope, const char *metric, double value, size_t n)
{
    g_autofree char *name = g_strconcat(metric, scope->suffix, NULL);
    return scores_add(scope->scores, scope->dataset, scope->theory, name, value, n);
}

Score *scope_add_draws(const Scope *scope, const char *metric, const double *draws, size_t n)
{
    Score *score = scope_add(scope, metric, draws[0], n);
    if (!isnan(draws[0]))
        bootstrap_interval(draws, &score->low, &score->high);
    return score;
}

Points points_new(void)
{
    return (Points){g_array_new(FALSE, FALSE, sizeof(Point)),
                    g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL), 0};
}

bool points_add(Points *points, Point point, const char *cluster)
{
    g_autofree char *name = g_strconcat(point.estimates->observed->dataset->study.materials, "/", cluster, NULL);
    bool is_new = !g_hash_table_contains(points->clusters, name);
    if (is_new)
        g_hash_table_insert(points->clusters, g_strdup(name), GSIZE_TO_POINTER(g_hash_table_size(points->clusters)));
    point.cluster = GPOINTER_TO_SIZE(g_hash_table_lookup(points->clusters, name));
    g_array_append_val(points->points, point);
    return is_new;
}

void points_clear(Points *points)
{
    g_array_unref(points->points);
    g_hash_table_unref(points->clusters);
}

void scope_compare(const Scope *scope, Score *score, const double *draws, const Points *points, PointTest test)
{
    const Estimates *first = scope->parts->pdata[0];
    if (isnan(score->value) || !first->prediction || (scope->kind & ~(unsigned)(SCOPE_STUDY | SCOPE_POOL)))
        return;
    size_t count = points ? points->points->len : 0;
    Evidence *evidence = score->evidence = g_malloc0(sizeof *evidence + count * sizeof *evidence->points);
    evidence->point_test = test;
    for (size_t i = 0; i < BOOTSTRAP_SAMPLES; i++)
        evidence->samples[i] = (float)draws[i + 1];
    if (!points)
        return;
    evidence->independent_points = points->independent;
    evidence->cluster_count = g_hash_table_size(points->clusters);
    evidence->point_count = count;
    for (size_t i = 0; i < count; i++) {
        const Point *point = &g_array_index(points->points, Point, i);
        evidence->points[i] =
            (EvidencePoint){point->observed ? point->observed[0] : NAN, point->predicted[0], point->cluster};
        evidence->identity =
            evidence->identity * 1000003 + g_str_hash(point->estimates->observed->dataset->name) + point->index;
    }
}
