/* jsPsych's JSON. */
#include "fuzz/importing.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    return fuzz_import("{\"trial_index\": 0}\n", data, size);
}
