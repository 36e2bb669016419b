/* The charts of an evaluation. `document` only holds their labels. The caller frees each. */
#pragma once

#include "report/figures/captions.h"
#include "report/figures/draw/chart.h"

/* Which predictors a figure shows, and how (featured.c). The caller frees the arrays. */

/* More than this in one figure cannot be followed. */
enum { CHARTS_MOST_PREDICTORS = 4 };
/* The paper's model, an outside model, or a theory that the report sets beside them. */
bool charts_stands_out(const Predictor *predictor);
/* A study's predictions with word costs, a figure's worth at a time. Group 0 has those that stand out most and the
 * baseline; past the last, a group is empty. `accepts` may be NULL. */
GPtrArray *charts_group(const DatasetResult *result, bool (*accepts)(const Prediction *prediction), guint group);
/* The first group of a run's predictors. */
GPtrArray *charts_featured(const Evaluation *evaluation);

/* A predictor that stands out has the same pen in every figure, unless a series of the chart has taken it. */
Pen charts_pen(const Chart *chart, const Predictor *predictor);
/* A line with that pen and the predictor's name. */
guint charts_add_predictor(Chart *chart, const Predictor *predictor);

/* Of one study (study_charts.c), given at least one of its predictions. */

/* An empty chart with the study's title, and below it the study's source, method and measure. */
Chart *charts_for_times(Document *document, const Dataset *dataset, const char *x_title, const char *y_title);
/* Observed against predicted shares, or milliseconds, with a panel for each condition. */
Chart *charts_shares(Document *document, const GPtrArray *predictions);
Chart *charts_milliseconds(Document *document, const GPtrArray *predictions);
/* Predicted cost alone, for a study without reading times. */
Chart *charts_costs(Document *document, const GPtrArray *predictions);
/* Unscaled, condition by condition, for a study that scores one region. */
Chart *charts_one_region(Document *document, const GPtrArray *predictions);
Chart *charts_findings(Document *document, const GPtrArray *predictions);
Chart *charts_by_item(Document *document, const Evaluation *evaluation, const GPtrArray *predictions);

/* Of times word by word, in the default measure (time_charts.c). `fitted` are predictions with a regression. */

/* The effects that the `linked` predictions give; or for running text, one sentence. NULL without word times. */
Chart *charts_words(Document *document, const DatasetResult *result, const GPtrArray *linked, const GPtrArray *fitted);
Chart *charts_bins(Document *document, const GPtrArray *fitted);
Chart *charts_gain(Document *document, const GPtrArray *fitted);

/* Across studies (pooled_charts.c). Each is NULL if it would be empty. */

/* How many points of a study enter the pooled correlation. */
size_t charts_pooled_points(const DatasetResult *result);
/* How many of its contrasts are development data. */
size_t charts_development_count(const Dataset *dataset);
Chart *charts_pooled(Document *document, const Evaluation *evaluation);
Chart *charts_overview(Document *document, const Evaluation *evaluation);
Chart *charts_sweep(Document *document, const PaperTables *paper);
