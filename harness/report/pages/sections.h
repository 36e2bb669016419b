/* The sections of a report. Each adds to the document, and adds nothing if the run has nothing for it. */
#pragma once

#include "report/figures/charts.h"
#include "report/pages/replication.h"

/* The published rows of Table 5: the lowest f at which r is above GOOD_FIT, and above BEST_FIT. */
#define METRIC_GOOD_FIT_FROM "lowest_f_above_0.95"
#define METRIC_BEST_FIT_FROM "lowest_f_above_0.99"
#define SPEARMAN_FILTERED METRIC_SPEARMAN METRIC_FILTERED
#define VERB_BLIND "verb-blind"

#define HEADING_DIFFERENCES "Where this differs from the paper"
#define HEADING_COMPARISON "The theories compared"
#define HEADING_TABLES "The paper's tables"
#define HEADING_METHOD "How to read the numbers"

typedef struct {
    const Evaluation *evaluation;
    Document *document;
    GPtrArray *figures; /* of Figure, not yet drawn */
    FigureFormat format;
} Writer;

/* writer.c */

/* Shows a chart, which it frees, under a file name that no other figure has. Continue the caption at will. */
void writer_figure(Writer *writer, const char *name, Chart *chart, const char *caption);
const DatasetResult *writer_result(const Writer *writer, guint index);
/* The dataset whose scores sum the run up. */
const char *writer_headline_dataset(const Writer *writer);
/* The name of the study that Table 5 sweeps, in the project's own report. */
const char *writer_development_study(Writer *writer);
const Score *writer_score(const Writer *writer, const char *dataset, const char *theory, const char *metric);
/* NULL if the figure was not published, and outside the project's own report. */
const Score *writer_published(const Writer *writer, const char *dataset, const char *theory, const char *metric);
/* The highest defined score of the predictors that `eligible` accepts; the first of equals. NULL if there is none. */
const Score *writer_best(const Writer *writer, const char *dataset, const char *metric,
                         bool (*eligible)(const Predictor *predictor));
bool writer_is_no_control(const Predictor *predictor);
/* Neither a control nor an outside model. */
bool writer_is_own_theory(const Predictor *predictor);
/* "ρ = .714 (.52 to .80; n = 14, p = .012)" */
const char *writer_correlation(Writer *writer, const Score *score);
/* "12 of 18 (7 clearly)": the scored findings that a theory matches, and those whose interval leaves out zero. */
const char *writer_findings(Writer *writer, const char *theory);
/* A row for each predictor, with those of its figures that apply to the dataset. */
void writer_score_table(Writer *writer, const char *dataset, const char *caption);

/* The opening: opening.c for the project's own report, summary.c for any other. */
void section_opening(Writer *writer);
void section_summary(Writer *writer);
/* List items that both openings have. */
void section_item_results(Writer *writer);
void section_cautions(Writer *writer);

/* by_item.c: a study's figure and table, and the sentences that follow a theory's correlation in an opening. */
void section_by_item(Writer *writer, const DatasetResult *result);
void section_within_conditions(Writer *writer, const Dataset *dataset, const char *theory);

void section_comparison(Writer *writer);
void section_studies(Writer *writer);
bool section_paper_tables(Writer *writer, GError **error);
bool section_classics(Writer *writer, GError **error);
void section_differences(Writer *writer);
void section_method(Writer *writer);
