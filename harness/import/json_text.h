/* JSON values as a table's cells. */
#pragma once

#include "tables/text.h"

#include <jansson.h>
#include <stdlib.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(json_t, json_decref)

/* A string as it is, but cleaned; "" for null; anything else as JSON. The caller frees it. */
static inline char *json_cell(const json_t *value)
{
    if (!value || json_is_null(value) || json_is_string(value))
        return g_strstrip(g_strdelimit(text_clean(json_is_string(value) ? json_string_value(value) : ""), "\n\t", ' '));
    char *dumped = json_dumps(value, JSON_COMPACT | JSON_ENCODE_ANY | JSON_REAL_PRECISION(15));
    char *cell = text_clean(dumped ? dumped : "");
    free(dumped);
    return cell;
}
