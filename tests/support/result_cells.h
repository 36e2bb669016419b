/* Reading the tables that `synsem eval` writes. */
#pragma once

/* The number in `column` of the one row of a table that starts with `start`, such as "study,lm,spearman,". NaN for an
 * empty cell. No such row, or several, fail the test. */
double result_number(const char *path, const char *start, const char *column);
/* The rows that start with `start`, without it. The caller frees them. */
char *result_rows(const char *path, const char *start);
