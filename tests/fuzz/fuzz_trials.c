/* Tables of trials: EyeLink's, Gorilla's, wide ones, and those with lists or HTML in their cells. */
#include "fuzz/importing.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    return fuzz_import("", data, size);
}
