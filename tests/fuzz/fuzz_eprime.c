/* E-Prime's logs. */
#include "fuzz/importing.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    return fuzz_import("*** Header Start ***\n", data, size);
}
