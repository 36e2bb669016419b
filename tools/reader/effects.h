/* The condition means that `reader` is fitted to. No time of a single item is kept. */
#pragma once

#include "base/handles.h"
#include "dataset/dataset.h"

/* In the order of synsem_result_part(). */
typedef enum { PART_SURPRISAL, PART_REPAIR, PART_CLASH, PART_COUNT } Part;
enum { SPREAD = 3, MOST_REGIONS = 8 };

typedef struct {
    const char *name;
    double observed;
    double amounts[PART_COUNT][SPREAD]; /* of each part, if all of it showed 0, 1 or 2 words after it arose */
} RegionEffect;

/* One condition against its control, in one measure. Strings are interned. */
typedef struct {
    const char *dataset, *materials, *condition;
    Method method;
    RegionEffect regions[MOST_REGIONS + 1]; /* the critical ones, and then their sum */
    size_t region_count;                    /* without the sum */
} Effect;

/* Adds those of the dataset's default measure, and of its first measure in each other method. */
bool effects_add(GArray *effects, const char *folder, SynsemParser *parser, GError **error);
