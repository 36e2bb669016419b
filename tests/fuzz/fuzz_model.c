/* The model file's container: as it comes, and with its checksum made right. */
#include "fuzz/fuzzing.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(GByteArray) file = g_byte_array_append(g_byte_array_new(), data, (guint)size);
    fuzz_use_model(file);
    fuzz_seal_model(file);
    fuzz_use_model(file);
    return 0;
}
