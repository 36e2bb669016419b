/* What the fuzzers of `synsem import` share. Whatever it accepts must load as a dataset. */
#pragma once

#include "fuzz/fuzzing.h"

#include "dataset/dataset.h"
#include "import/import.h"
#include "tables/table.h"

#include <math.h>

/* `opening` goes before the data, and holds the fuzzer to one format. */
static inline int fuzz_import(const char *opening, const uint8_t *data, size_t size)
{
    ImportOptions options = {.force = true, .shortest = -INFINITY, .longest = INFINITY, .deviations = size % 2 ? 2 : 0};
    g_autoptr(GString) text = g_string_append_len(g_string_new(opening), (const char *)data, (gssize)size);
    g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(Problems) problems = problems_new();
    g_autoptr(GError) error = NULL;
    const char *path = fuzz_file("input", (const uint8_t *)text->str, text->len);
    if (!import_dataset(TABLE_COLUMNS(path), fuzz_path("dataset"), &options, notes, problems))
        return 0;
    dataset_free(dataset_load(fuzz_path("dataset"), NULL, problems));
    if (!problems_check(problems, &error))
        g_error("%s", error->message);
    return 0;
}
