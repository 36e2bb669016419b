/* The parts of a report. A section adds to a page, and adds nothing if the run has nothing for it. `synsem eval` puts
 * its sections on one page; the project's own report has a page for each. */
#pragma once

#include "report/pages/page.h"

/* The opening of a report on a user's datasets. */
void section_summary(Page *page);

void section_study(Page *page, const DatasetResult *result);
void section_by_item(Page *page, const DatasetResult *result);
/* Whether a correlation by item is significant, but less than half as large within conditions. */
bool section_rests_on_order(const Page *page, const Dataset *dataset, const char *predictor);
void section_milliseconds(Page *page, const DatasetResult *result);

void section_comparison(Page *page);
void section_suites(Page *page);
/* What share of each garden-path effect the predictors give in milliseconds. */
void section_effect_sizes(Page *page);

/* The pages of the project's own report. The front page repeats a part of `downloads`, the text of that page. */
void front_page(Page *page, const char *downloads);
bool paper_page(Page *page, GError **error);
/* Sets the slots of the verdicts on the paper's results. */
void paper_set_verdicts(Page *page);
bool classics_page(Page *page, GError **error);
void milliseconds_page(Page *page);
/* Sets the slots that say how much of the studies' effects the predictors give. */
void milliseconds_set_sizes(Page *page);
void downloads_page(Page *page);

/* A table with a row for each predictor, whose columns depend on the run. */
typedef struct {
    const char *heading, *form, *dataset, *metric;
} ScoreColumn;
GArray *score_columns_new(void);
void score_columns_add(GArray *columns, ScoreColumn column);
/* Frees the columns. */
void score_columns_write(Page *page, GArray *columns);
