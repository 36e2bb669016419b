/* Normalised recurrence, on its own so that it can be checked by hand. */
#pragma once

#include <stddef.h>

enum { COMPETITION_CONSTRAINTS = 2 };

/* The cycles until one of `count` readings wins. Each constraint gives every reading its support, and is used up. */
unsigned competition_cycles(double *support[COMPETITION_CONSTRAINTS], size_t count);
