/* R's serialization format (versions 2 and 3), as far as data frames need it. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* R's own numbers for its types. Every other type is read past, and has no elements. */
typedef enum {
    R_SYMBOL = 1,
    R_PAIRS = 2,
    R_LOGICAL = 10,
    R_INTEGER = 13,
    R_REAL = 14,
    R_STRING = 16,
    R_LIST = 19
} RType;

typedef struct RObject RObject;
struct RObject {
    int type;
    size_t length;
    /* By type: gint32, double, const char * (NULL for NA) or RObject *. NULL for a sequence of numbers. */
    GArray *elements;
    double first, step; /* of a sequence */
    GArray *tags;       /* const char *, for R_PAIRS */
    const RObject *attributes;
};

typedef struct RFile RFile;

/* Of a workspace, the root is R_PAIRS with a child for each variable. An error's message has no file name. */
RFile *r_file_read(GBytes *bytes, GError **error);
void r_file_free(RFile *file);
const RObject *r_file_root(const RFile *file);

/* Each takes NULL, and gives NULL or NAN for NA and for whatever the object does not have. */
const RObject *r_attribute(const RObject *object, const char *name);
const RObject *r_child(const RObject *object, size_t index);
const char *r_child_name(const RObject *object, size_t index);
const char *r_string(const RObject *object, size_t index);
double r_number(const RObject *object, size_t index);
