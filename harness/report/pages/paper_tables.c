/* Tables 1, 3, 5 and 6 of Pado, Crocker & Keller (2009), ours beside theirs. */
#include "base/handles.h"
#include "report/pages/sections.h"
#include "score/replication/norms.h"

#include <math.h>

/* As in the paper. */
enum { VERBS_SHOWN = 10 };

static bool write_clusters(Writer *writer, GError **error)
{
    Document *document = writer->document;
    g_autoptr(SynsemFit) fit = norms_open_fit(writer->evaluation->model, PAPER_THEORY, error);
    if (!fit)
        return false;
    size_t count = 0;
    double membership = 0;
    while (synsem_fit_cluster_verb(fit, count, 0, &membership))
        count++;
    document_heading(document, 3, "Table 1: induced verb clusters");
    document_paragraph(document,
                       "The semantic model smooths over clusters of verbs that take similar arguments in "
                       "similar roles. Here are all %zu. The paper prints two of its 13, with verbs of emotion (like, "
                       "dislike, delight) and of motion.",
                       count);
    document_table(document);
    document_cells(document, "Cluster", "Its most typical verbs");
    for (size_t cluster = 0; cluster < count; cluster++) {
        g_autoptr(GString) verbs = g_string_new(NULL);
        const char *verb;
        for (size_t i = 0; i < VERBS_SHOWN && (verb = synsem_fit_cluster_verb(fit, cluster, i, &membership)); i++)
            g_string_append_printf(verbs, i ? ", %s" : "%s", verb);
        document_row(document);
        document_cells(document, document_text(document, "%zu", cluster + 1), verbs->str);
    }
    return true;
}

/* The rows of Table 3, in the paper's order and then ours. */
static const char *const ESTIMATES[][2] = {{"unsmoothed", "no smoothing"},
                                           {"good-turing", "Good-Turing alone"},
                                           {PAPER_THEORY, "class-based and Good-Turing (" PAPER_THEORY ")"},
                                           {PLUS_THEORY, PLUS_THEORY},
                                           {VERB_BLIND, VERB_BLIND " (control)"}};

static const char *with_n(Document *document, const Score *score)
{
    if (!score || !score->n)
        return label_correlation(document, score);
    return document_text(document, "%s (n\u00a0=\u00a0%zu)", label_correlation(document, score), score->n);
}

static void write_norms_set(Writer *writer, const NormsSet *set)
{
    Document *document = writer->document;
    document_paragraph(document, STRONG("%s.") "%s%s", set->title, *set->note ? " " : "", set->note);
    if (set->skipped)
        document_continue(document, " " STRONG("Skipped:") " run " CODE("make data") " to get these ratings.");
    bool published = writer_published(writer, set->name, PAPER_THEORY, METRIC_SPEARMAN) != NULL;
    if (set->skipped && !published)
        return;
    document_table(document);
    document_cells(document, "Estimate");
    if (!set->skipped)
        document_cells(document, "Ratings covered", "Coverage", "ρ (95% interval)", "p");
    if (published)
        document_cells(document, "Published coverage", "Published ρ");
    for (size_t i = 0; i < G_N_ELEMENTS(ESTIMATES); i++) {
        const char *estimate = ESTIMATES[i][0];
        const Score *rho = writer_score(writer, set->name, estimate, METRIC_SPEARMAN);
        const Score *coverage = writer_score(writer, set->name, estimate, METRIC_COVERAGE);
        const Score *published_rho = writer_published(writer, set->name, estimate, METRIC_SPEARMAN);
        if (set->skipped ? !published_rho : !rho || !coverage)
            continue;
        document_row(document);
        document_cells(document, ESTIMATES[i][1]);
        if (!set->skipped)
            document_cells(document, document_text(document, "%zu of %zu", rho->n, coverage->n),
                           label_percent(document, coverage), label_with_interval(document, rho),
                           label_p(document, rho->p));
        if (published)
            document_cells(document,
                           label_percent(document, writer_published(writer, set->name, estimate, METRIC_COVERAGE)),
                           with_n(document, published_rho));
    }
}

static void write_norms(Writer *writer)
{
    const GPtrArray *sets = writer->evaluation->paper->norms;
    if (!sets->len)
        return;
    document_heading(writer->document, 3, "Table 3: plausibility ratings");
    document_paragraph(writer->document,
                       "Spearman's ρ between people's ratings of a noun in a verb's role and each estimate of thematic "
                       "fit, over the ratings that the estimate covers. The control sees the noun and its grammatical "
                       "function, but not the verb.");
    for (guint i = 0; i < sets->len; i++)
        write_norms_set(writer, sets->pdata[i]);
}

/* The values of f at which r is above a level, as "0.3, 0.7–1.0". */
static const char *range_above(Document *document, const Sweep *sweep, const double *pearson, double level)
{
    g_autoptr(GString) ranges = g_string_new(NULL);
    for (size_t step = 0; step < SWEEP_STEPS; step++) {
        size_t first = step;
        if (!(pearson[step] > level))
            continue;
        while (step + 1 < SWEEP_STEPS && pearson[step + 1] > level)
            step++;
        g_string_append_printf(ranges, ranges->len ? ", %.1f" : "%.1f", sweep->f[first]);
        if (step > first)
            g_string_append_printf(ranges, "–%.1f", sweep->f[step]);
    }
    return ranges->len ? document_text(document, "%s", ranges->str) : "none";
}

static const char *published_range(Writer *writer, const Sweep *sweep, const char *metric)
{
    const Score *from =
        writer_published(writer, writer->evaluation->paper->development_dataset, sweep->setting->name, metric);
    return from ? document_text(writer->document, "%.1f–1.0", from->value) : "none";
}

static void write_sweep_ranges(Writer *writer, const GPtrArray *sweeps)
{
    Document *document = writer->document;
    document_table(document);
    document_cells(document, "Conflict / Revision", "r > .95, every item", "r > .95, filtered", "r > .95, published",
                   "r > .99, every item", "r > .99, filtered", "r > .99, published");
    for (guint i = 0; i < sweeps->len; i++) {
        const Sweep *sweep = sweeps->pdata[i];
        document_row(document);
        document_cells(document, sweep->setting->title, range_above(document, sweep, sweep->pearson, GOOD_FIT),
                       range_above(document, sweep, sweep->pearson_filtered, GOOD_FIT),
                       published_range(writer, sweep, METRIC_GOOD_FIT_FROM),
                       range_above(document, sweep, sweep->pearson, BEST_FIT),
                       range_above(document, sweep, sweep->pearson_filtered, BEST_FIT),
                       published_range(writer, sweep, METRIC_BEST_FIT_FROM));
    }
}

static void write_sweep_values(Document *document, const GPtrArray *sweeps)
{
    document_paragraph(document, "Pearson's r on every item:");
    document_table(document);
    document_cells(document, "f");
    for (size_t step = 0; step < SWEEP_STEPS; step++)
        document_cells(document, label_number(document, ((const Sweep *)sweeps->pdata[0])->f[step], 1));
    for (guint i = 0; i < sweeps->len; i++) {
        const Sweep *sweep = sweeps->pdata[i];
        document_row(document);
        document_cells(document, sweep->setting->title);
        for (size_t step = 0; step < SWEEP_STEPS; step++)
            document_cells(document, label_fraction(document, sweep->pearson[step], 2));
    }
}

static void write_sweeps(Writer *writer)
{
    Document *document = writer->document;
    const PaperTables *paper = writer->evaluation->paper;
    const DatasetResult *result = evaluation_dataset(writer->evaluation, paper->development_dataset);
    if (!paper->sweeps->len || !result)
        return;
    document_heading(document, 3, "Table 5: cost functions and the weight of syntax");
    document_paragraph(
        document,
        "The values of f, the weight of syntax in ranking the analyses, at which the predictions "
        "correlate with the development conditions of %s. Those give only %s, so a high r is weak evidence.",
        writer_development_study(writer),
        label_count(document, charts_development_count(result->dataset) * result->dataset->critical_count, "point"));
    write_sweep_ranges(writer, paper->sweeps);
    write_sweep_values(document, paper->sweeps);
    writer_figure(writer, document_text(document, "%s-settings", paper->development_dataset),
                  charts_sweep(document, paper),
                  "Pearson's r at each f. The lines are shifted sideways a little, so that equal values stay visible. "
                  "A gap is a correlation that is undefined.");
}

static void write_settings_row(Writer *writer, const char *pool, const char *theory, const char *label)
{
    Document *document = writer->document;
    const Score *all = writer_score(writer, pool, theory, METRIC_SPEARMAN);
    const Score *filtered = writer_score(writer, pool, theory, SPEARMAN_FILTERED);
    if (!all)
        return;
    document_row(document);
    document_cells(document, label, with_n(document, all), label_p(document, replication_p(all)),
                   with_n(document, filtered), filtered ? label_p(document, replication_p(filtered)) : LABEL_NONE,
                   with_n(document, writer_published(writer, pool, theory, SPEARMAN_FILTERED)));
}

static void write_settings_table(Writer *writer, const char *pool, const char *heading)
{
    const GPtrArray *settings = writer->evaluation->paper->settings;
    document_table(writer->document);
    document_cells(writer->document, heading, "ρ, every item", "p, shuffled", "ρ, filtered", "p, shuffled",
                   "Published ρ");
    for (guint i = 0; i < settings->len; i++) {
        const CostSetting *setting = settings->pdata[i];
        if (setting->in_table_6)
            write_settings_row(writer, pool, setting->name, setting->title);
    }
    write_settings_row(writer, pool, PLUS_THEORY, PLUS_THEORY);
    write_settings_row(writer, pool, SYNTAX_ONLY, SYNTAX_ONLY " (the paper's baseline)");
    write_settings_row(writer, pool, POSITION_ONLY, POSITION_ONLY " (control)");
}

static void write_settings(Writer *writer)
{
    Document *document = writer->document;
    document_heading(document, 3, "Table 6: pooled correlations by setting");
    document_paragraph(document, "Spearman's ρ over the pooled points for three pairs of Conflict / Revision costs at "
                                 "f = 1, with and without the study that also gave the development data. The published "
                                 "figures are on filtered items.");
    write_settings_table(writer, POOLED, "All studies");
    write_settings_table(writer, writer->evaluation->paper->reduced_pool,
                         document_text(document, "Without %s", writer_development_study(writer)));
}

bool section_paper_tables(Writer *writer, GError **error)
{
    document_heading(writer->document, 2, HEADING_TABLES);
    if (!write_clusters(writer, error))
        return false;
    write_norms(writer);
    write_sweeps(writer);
    write_settings(writer);
    return true;
}
