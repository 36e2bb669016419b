#include "report/pages/sections.h"

#include <math.h>

/* Some file systems ignore case. */
static bool name_is_taken(const Writer *writer, const char *name)
{
    for (guint i = 0; i < writer->figures->len; i++)
        if (g_ascii_strcasecmp(((const Figure *)writer->figures->pdata[i])->name, name) == 0)
            return true;
    return false;
}

void writer_figure(Writer *writer, const char *name, Chart *chart, const char *caption)
{
    g_autofree char *safe = figure_safe_name(name);
    const char *unique = safe;
    for (guint number = 2; name_is_taken(writer, unique); number++)
        unique = document_text(writer->document, "%s-%u", safe, number);
    Figure *figure = figure_new(unique, chart, writer->format);
    chart_free(chart);
    g_ptr_array_add(writer->figures, figure);
    document_figure(writer->document, figure, STRONG("Figure %u.") " %s", writer->figures->len, caption);
}

const DatasetResult *writer_result(const Writer *writer, guint index)
{
    return writer->evaluation->datasets->pdata[index];
}

const char *writer_headline_dataset(const Writer *writer)
{
    return writer->evaluation->datasets->len == 1 ? writer_result(writer, 0)->dataset->name : POOLED;
}

const char *writer_development_study(Writer *writer)
{
    const char *name = writer->evaluation->paper->development_dataset;
    const DatasetResult *result = evaluation_dataset(writer->evaluation, name);
    return result ? label_study(writer->document, writer->evaluation, result->dataset) : name;
}

const Score *writer_score(const Writer *writer, const char *dataset, const char *theory, const char *metric)
{
    return scores_find(writer->evaluation->scores, dataset, theory, metric);
}

const Score *writer_published(const Writer *writer, const char *dataset, const char *theory, const char *metric)
{
    const PaperTables *paper = writer->evaluation->paper;
    return paper ? scores_find(paper->published, dataset, theory, metric) : NULL;
}

const Score *writer_best(const Writer *writer, const char *dataset, const char *metric,
                         bool (*eligible)(const Predictor *predictor))
{
    const Score *best = NULL;
    for (guint i = 0; i < writer->evaluation->predictors->len; i++) {
        const Predictor *predictor = writer->evaluation->predictors->pdata[i];
        const Score *score = eligible(predictor) ? writer_score(writer, dataset, predictor->name, metric) : NULL;
        if (score && score->n && isfinite(score->value) && (!best || score->value > best->value))
            best = score;
    }
    return best;
}

bool writer_is_no_control(const Predictor *predictor)
{
    return !predictor->control;
}

bool writer_is_own_theory(const Predictor *predictor)
{
    return predictor->kind == PREDICTOR_THEORY && !predictor->control;
}

const char *writer_correlation(Writer *writer, const Score *score)
{
    Document *document = writer->document;
    if (!score || !isfinite(score->value))
        return label_rho(document, score);
    const char *interval = label_has_interval(score)
                               ? document_text(document, "%s to %s; ", label_fraction(document, score->low, 2),
                                               label_fraction(document, score->high, 2))
                               : "";
    return document_text(document, "%s (%sn\u00a0=\u00a0%zu, %s)", label_rho(document, score), interval, score->n,
                         label_p_clause(document, replication_p(score)));
}

const char *writer_findings(Writer *writer, const char *theory)
{
    size_t clear = 0;
    for (guint i = 0; i < writer->evaluation->datasets->len; i++) {
        const DatasetResult *result = writer->evaluation->datasets->pdata[i];
        const Prediction *prediction = evaluation_prediction(result, theory);
        for (size_t f = 0; result->pooled && prediction && f < result->dataset->finding_count; f++) {
            const FindingResult *found = &prediction->findings[f];
            clear += result->dataset->findings[f].scored && found->matched && (found->low > 0 || found->high < 0);
        }
    }
    return document_text(writer->document, "%s (%zu clearly)",
                         label_out_of(writer->document, writer_score(writer, POOLED, theory, METRIC_FINDINGS)), clear);
}

static const char *usual_p(Document *document, const Score *score)
{
    return score ? label_p(document, score->p) : LABEL_NONE;
}

static const char *permutation_p(Document *document, const Score *score)
{
    return score ? label_p(document, score->permutation_p) : LABEL_NONE;
}

static const struct {
    const char *heading;
    const char *metric;
    const char *(*cell)(Document *document, const Score *score);
} COLUMNS[] = {
    {"Spearman's ρ (95% interval)", METRIC_SPEARMAN, label_with_interval},
    {"p", METRIC_SPEARMAN, usual_p},
    {"p, shuffled", METRIC_SPEARMAN, permutation_p},
    {"Pearson's r", METRIC_PEARSON, label_correlation},
    {"ρ, filtered", SPEARMAN_FILTERED, label_correlation},
    {"Findings", METRIC_FINDINGS, label_out_of},
    {"Findings, filtered", METRIC_FINDINGS METRIC_FILTERED, label_out_of},
    {"Accuracy", METRIC_ACCURACY, label_percent},
    {"Recovered", METRIC_RECOVERED, label_percent},
    {"Parsed", METRIC_PARSED, label_percent},
    {"Controls parsed", METRIC_CONTROLS_PARSED, label_percent},
};

static bool applies(const Writer *writer, const char *dataset, const char *metric)
{
    for (guint i = 0; i < writer->evaluation->predictors->len; i++) {
        const Predictor *predictor = writer->evaluation->predictors->pdata[i];
        const Score *score = writer_score(writer, dataset, predictor->name, metric);
        if (score && score->n)
            return true;
    }
    return false;
}

void writer_score_table(Writer *writer, const char *dataset, const char *caption)
{
    Document *document = writer->document;
    size_t shown[G_N_ELEMENTS(COLUMNS)], count = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(COLUMNS); i++)
        if (applies(writer, dataset, COLUMNS[i].metric))
            shown[count++] = i;
    if (!count)
        return;
    const Score *baseline = writer_score(writer, dataset, SYNTAX_ONLY, METRIC_SPEARMAN);
    document_paragraph(document, "%s", caption);
    if (baseline && baseline->n)
        document_continue(document, ", with correlations over %s", label_count(document, baseline->n, "point"));
    document_continue(document, " (see " SECTION_LINK(HEADING_METHOD) "):");
    document_table(document);
    document_cells(document, "Theory");
    for (size_t i = 0; i < count; i++)
        document_cells(document, COLUMNS[shown[i]].heading);

    for (guint row = 0; row < writer->evaluation->predictors->len; row++) {
        const Predictor *predictor = writer->evaluation->predictors->pdata[row];
        const Score *scores[G_N_ELEMENTS(COLUMNS)];
        bool any = false;
        for (size_t i = 0; i < count; i++) {
            scores[i] = writer_score(writer, dataset, predictor->name, COLUMNS[shown[i]].metric);
            any = any || scores[i];
        }
        if (!any)
            continue;
        document_row(document);
        document_cells(document, label_predictor(document, predictor));
        for (size_t i = 0; i < count; i++)
            document_cells(document, COLUMNS[shown[i]].cell(document, scores[i]));
    }
}
