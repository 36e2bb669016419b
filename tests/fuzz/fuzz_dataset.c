/* A dataset's folder. The input is its files, with a tilde between two. */
#include "fuzz/fuzzing.h"

#include "dataset/dataset.h"

#include <stdio.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const FILES[] = {"study.ini",    "items.csv",    "observed.csv",
                                        "findings.csv", "formulas.csv", "word_times.csv"};
    for (size_t i = 0, start = 0; i < G_N_ELEMENTS(FILES); i++) {
        size_t end = start;
        while (end < size && data[end] != '~')
            end++;
        if (end > start)
            fuzz_file(FILES[i], data + start, end - start);
        else
            remove(fuzz_path(FILES[i]));
        start = end + 1;
    }
    g_autoptr(Problems) problems = problems_new();
    g_autoptr(Dataset) dataset = dataset_load(fuzz_path(""), NULL, problems);
    g_assert(dataset || problems_count(problems) > 0);
    return 0;
}
