/* The fitted numbers of `reader`. `make reader` writes them to reader.csv, beside the English model. */
#pragma once

#include <glib.h>

/* The first three are in the order of the option "method". */
typedef enum {
    NUMBER_BIT_SELF_PACED, /* ms for a bit of fit-surprisal */
    NUMBER_BIT_EYE_TRACKING,
    NUMBER_BIT_MAZE,
    NUMBER_REPAIR, /* ms for a unit of each of the other parts, in self-paced reading */
    NUMBER_CLASH,
    NUMBER_EYE_TRACKING_SCALE, /* of those parts */
    NUMBER_SELF_PACED_NEXT,    /* the shares of a word's time that show on later words */
    NUMBER_SELF_PACED_AFTER_NEXT,
    NUMBER_EYE_TRACKING_NEXT,
    NUMBER_COUNT
} ReaderNumber;

/* Each fit by the materials that it left out; "" left out none. */
typedef GHashTable Fits;

Fits *fits_read(const char *path, GError **error);
/* The NUMBER_COUNT numbers fitted without these materials, which may be NULL or unknown to the fit. */
const double *fits_without(Fits *fits, const char *materials);
