/* Every kind of file that `synsem import` reads. */
#include "fuzz/importing.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    return fuzz_import("", data, size);
}
