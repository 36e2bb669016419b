/* The results of Ibex and PCIbex, with comments, without them, or raw. */
#include "fuzz/importing.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    return fuzz_import("# 2. MD5 hash\n", data, size);
}
