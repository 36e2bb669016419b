/* Every kind of file that `synsem import` reads. What it accepts must load as a dataset. */
#include "fuzz/fuzzing.h"

#include "dataset/dataset.h"
#include "import/import.h"

#include <math.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    ImportOptions options = {.force = true, .shortest = -INFINITY, .longest = INFINITY, .deviations = size % 2 ? 2 : 0};
    g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(Problems) problems = problems_new();
    g_autoptr(GError) error = NULL;
    if (!import_dataset(fuzz_file("input", data, size), fuzz_path("dataset"), &options, notes, problems))
        return 0;
    dataset_free(dataset_load(fuzz_path("dataset"), NULL, problems));
    if (!problems_check(problems, &error))
        g_error("%s", error->message);
    return 0;
}
