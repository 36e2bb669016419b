/* The charts of an evaluation. `document` only holds their labels. The caller frees each. */
#pragma once

#include "report/figures/captions.h"
#include "report/figures/draw/chart.h"

/* Of one study (study.c). */

/* Every prediction but the one from position alone. The caller frees the array. */
GPtrArray *charts_with_word_costs(const DatasetResult *result);
/* The paper's model, its successor, or an outside model. */
bool charts_stands_out(const Predictor *predictor);
/* The predictions that fit in one panel together: all that have word costs if they are few, and otherwise the baseline
 * and those that stand out. The caller frees the array. */
GPtrArray *charts_featured(const DatasetResult *result);
/* Observed against featured predictions, a panel for each condition. */
Chart *charts_regions(Document *document, const DatasetResult *result);
/* The same with a row of panels for each predictor. */
Chart *charts_regions_by_theory(Document *document, const DatasetResult *result);
/* Predicted cost alone, for a study without reading times. */
Chart *charts_predictions(Document *document, const DatasetResult *result);
/* Unscaled, condition by condition, for a study that scores one region. */
Chart *charts_one_region(Document *document, const DatasetResult *result);
Chart *charts_findings(Document *document, const DatasetResult *result);
Chart *charts_by_item(Document *document, const Evaluation *evaluation, const DatasetResult *result);

/* Across studies (pooled.c). Each is NULL if it would be empty. */

/* How many points of a study enter the pooled correlation. */
size_t charts_pooled_points(const DatasetResult *result);
/* How many of its contrasts are development data. */
size_t charts_development_count(const Dataset *dataset);
Chart *charts_pooled(Document *document, const Evaluation *evaluation);
Chart *charts_overview(Document *document, const Evaluation *evaluation);
Chart *charts_sweep(Document *document, const PaperTables *paper);
