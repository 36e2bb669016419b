/* The results of Pado, Crocker & Keller (2009), and their Tables 1, 5 and 6, ours beside theirs. */
#include "base/handles.h"
#include "report/pages/claims.h"
#include "report/pages/sections.h"
#include "score/replication/norms.h"

/* The published rows of Table 5: the lowest f at which r is above GOOD_FIT, and above BEST_FIT. */
#define METRIC_GOOD_FIT_FROM "lowest_f_above_0.95"
#define METRIC_BEST_FIT_FROM "lowest_f_above_0.99"
#define SPEARMAN_FILTERED METRIC_SPEARMAN METRIC_FILTERED

/* As in the paper. */
enum { VERBS_SHOWN = 10, LAST_STEP = SWEEP_STEPS - 1 };

static const Score *published_from(const Page *page, const Sweep *sweep, const char *metric)
{
    return page_published(page, page->evaluation->paper->development_dataset, sweep->setting->name, metric);
}

void paper_set_verdicts(Page *page)
{
    const Score *published = page_published(page, POOLED, PAPER_THEORY, SPEARMAN_FILTERED);
    const Score *all = page_score(page, POOLED, PAPER_THEORY, METRIC_SPEARMAN);
    const Score *filtered = page_score(page, POOLED, PAPER_THEORY, SPEARMAN_FILTERED);
    PairedTest advantage;
    bool compared = paired_tests_find(page->evaluation->comparisons, POOLED, METRIC_SPEARMAN, PAPER_THEORY, SYNTAX_ONLY,
                                      &advantage);
    page_set(page, "verdict_all", replication_name(replication_on_correlation(all, published)));
    page_set(page, "verdict_filtered", replication_name(replication_on_correlation(filtered, published)));
    page_set(page, "verdict_advantage", replication_name(replication_on_advantage(compared ? &advantage : NULL)));
    page_set(page, "verdict_findings",
             replication_name(replication_on_count(page_score(page, POOLED, PAPER_THEORY, METRIC_FINDINGS))));
    for (guint i = 0; i < page->evaluation->paper->sweeps->len; i++) {
        const Sweep *sweep = page->evaluation->paper->sweeps->pdata[i];
        if (!published_from(page, sweep, METRIC_BEST_FIT_FROM))
            continue;
        page_set(page, "setting", sweep->setting->title);
        page_set(page, "fit_all", label_fraction(page->document, sweep->pearson[LAST_STEP], 3));
        page_set(page, "fit_filtered", label_fraction(page->document, sweep->pearson_filtered[LAST_STEP], 3));
        page_set(page, "verdict_fit", replication_name(replication_on_fit(sweep->pearson_filtered[LAST_STEP])));
    }
}

static bool write_clusters(Page *page, GError **error)
{
    Document *document = page->document;
    g_autoptr(SynsemFit) fit = norms_open_fit(page->evaluation->model, PAPER_THEORY, error);
    if (!fit)
        return false;
    size_t count = 0;
    double membership = 0;
    while (synsem_fit_cluster_verb(fit, count, 0, &membership))
        count++;
    page_write(page, "paper.clusters", "clusters", document_text(document, "%zu", count));
    for (size_t cluster = 0; cluster < count; cluster++) {
        g_autoptr(GString) verbs = g_string_new(NULL);
        const char *verb;
        for (size_t i = 0; i < VERBS_SHOWN && (verb = synsem_fit_cluster_verb(fit, cluster, i, &membership)); i++)
            g_string_append_printf(verbs, i ? ", %s" : "%s", verb);
        document_row(document);
        document_cell(document, document_text(document, "%zu", cluster + 1));
        document_cell(document, verbs->str);
    }
    return true;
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

static void write_ranges(Page *page, const Sweep *sweep, double level, const char *metric)
{
    Document *document = page->document;
    const Score *from = published_from(page, sweep, metric);
    document_cell(document, range_above(document, sweep, sweep->pearson, level));
    document_cell(document, range_above(document, sweep, sweep->pearson_filtered, level));
    document_cell(document, from ? document_text(document, "%.1f–1.0", from->value) : "none");
}

static void write_sweeps(Page *page, const Dataset *dataset)
{
    Document *document = page->document;
    const PaperTables *paper = page->evaluation->paper;
    page_write(page, "paper.sweeps", "points",
               label_count(document, charts_development_count(dataset) * dataset->critical_count, "point"));
    for (guint i = 0; i < paper->sweeps->len; i++) {
        const Sweep *sweep = paper->sweeps->pdata[i];
        document_row(document);
        document_cell(document, sweep->setting->title);
        document_cell(document, label_fraction(document, sweep->pearson[LAST_STEP], 3));
        document_cell(document, label_fraction(document, sweep->pearson_filtered[LAST_STEP], 3));
        write_ranges(page, sweep, GOOD_FIT, METRIC_GOOD_FIT_FROM);
        write_ranges(page, sweep, BEST_FIT, METRIC_BEST_FIT_FROM);
    }
    page_figure(page, document_text(document, "%s-settings", dataset->name), charts_sweep(document, paper),
                "paper.sweeps.caption");
}

static void write_settings(Page *page)
{
    const PaperTables *paper = page->evaluation->paper;
    page_write(page, "paper.settings", "reduced", paper->reduced_pool, "published",
               document_text(page->document, PUBLISHED "%s", paper->reduced_pool));
    for (guint i = 0; i < paper->settings->len; i++) {
        const CostSetting *setting = paper->settings->pdata[i];
        page_write(page, "paper.setting", "label", setting->title, "predictor", setting->name);
    }
    page_write(page, "paper.setting", "label", "syntax-only (the paper's baseline)", "predictor", SYNTAX_ONLY);
    page_write(page, "paper.setting", "label", "position-only (control)", "predictor", POSITION_ONLY);
}

bool paper_page(Page *page, GError **error)
{
    const PaperTables *paper = page->evaluation->paper;
    const DatasetResult *development = evaluation_dataset(page->evaluation, paper->development_dataset);
    paper_set_verdicts(page);
    page_write(page, "paper.claims");
    if (!write_clusters(page, error))
        return false;
    if (development)
        page_choose_study(page, development);
    if (development && paper->sweeps->len)
        write_sweeps(page, development->dataset);
    write_settings(page);
    return true;
}
