/* The text decoder and delimited tables. */
#include "fuzz/fuzzing.h"

#include "tables/table.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fuzz_read_table(data, size, NULL);
    fuzz_read_table(data, size, TABLE_COLUMNS("item", "ms"));
    return 0;
}
