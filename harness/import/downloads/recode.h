/* Reshapes a downloaded file into a table that a dataset or `synsem import` can use. docs/outside-data.md has the keys
 * of the manifest's sections. */
#pragma once

#include "base/problems.h"

typedef struct {
    const char *from, *to;
    char **keys, **values; /* the section's other keys, NULL-terminated */
} Recipe;

/* Copies columns, with their values renamed, scaled or edited. If `to` exists, the rows are added to it. */
bool recode_table(const Recipe *recipe, GError **error);
/* Gives an item and a condition to each line of a text. */
bool recode_lines(const Recipe *recipe, GError **error);
