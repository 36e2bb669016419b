/* Links from a predictor's costs to milliseconds, and the file that holds them. */
#pragma once

#include "score/time/time_results.h"

#define BUILT_IN_LINKS "expected/links.csv"
#define LINK_COLUMNS "theory,method,measure,term,estimate,low,high,source"

typedef struct {
    char *theory;
    Method method;
    char *measure; /* may be "" */
    char *source;  /* the datasets that it was fitted on */
    Estimate slopes[LAGS];
    Estimate total; /* ms for a unit of cost, over the three words */
} Link;

typedef GPtrArray Links; /* of Link */

Links *links_new(void);
void links_add(Links *links, const char *theory, const Measure *measure, const char *source, const Regression *fit);
/* NULL, with problems, if the file cannot be read. */
Links *links_read(const char *path, Problems *problems);
/* The caller frees the text of the file. */
char *links_text(const Links *links);
/* The predictor's link for this method and measure, or else its first for the method, or NULL. */
const Link *links_find(const Links *links, const char *theory, Method method, const char *measure);
