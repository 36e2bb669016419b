/* The fitted numbers of `reader`. `make reader` writes them to reader.csv, beside the English model. */
#pragma once

#include <glib.h>

/* A word's time shows on it and on the next two. */
enum { SPREAD = 3 };

/* A method has the ms that a bit of fit-surprisal adds to each word that it shows on, in ordinary text. */
typedef enum {
    NUMBER_SELF_PACED = 0,
    NUMBER_EYE_TRACKING = NUMBER_SELF_PACED + SPREAD,
    NUMBER_MAZE = NUMBER_EYE_TRACKING + SPREAD, /* on the word alone */
    NUMBER_REPAIR,                              /* ms for a unit of each of the other parts, in any method */
    NUMBER_CLASH,
    NUMBER_COUNT
} ReaderNumber;

/* Each fit by the materials that it left out; "" left out none. */
typedef GHashTable Fits;

Fits *fits_read(const char *path, GError **error);
/* The NUMBER_COUNT numbers fitted without these materials, which may be NULL or unknown to the fit. */
const double *fits_without(Fits *fits, const char *materials);
