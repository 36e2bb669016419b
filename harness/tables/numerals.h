/* Numbers as people write them: with a decimal point or comma, and perhaps with marks between the thousands. */
#pragma once

#include <stdbool.h>

typedef enum { NUMERAL_VALUE, NUMERAL_MISSING, NUMERAL_AMBIGUOUS, NUMERAL_NONE } Numeral;

/* `decimal_mark` settles "1,234" and "1.234"; with 0 they are ambiguous. `value` is NAN unless there is one. */
Numeral numeral_read(const char *text, char decimal_mark, double *value);

/* What some cells have shown about how their numbers are written. */
typedef struct {
    bool point;    /* as in 12.5 */
    bool comma;    /* as in 12,5 */
    bool hundreds; /* as in 834, beside which 1,337 may well be over a thousand */
} NumeralHabits;

void numeral_observe(NumeralHabits *habits, const char *text);
