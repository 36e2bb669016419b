/* R data frames. Gzipped input is unpacked first, since no mutation would get past its checksum. */
#include "fuzz/fuzzing.h"

#include <zlib.h>

size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t room);
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t room, unsigned seed);

size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t room, unsigned seed)
{
    enum { GZIP_WINDOW = 16 + MAX_WBITS };
    g_autofree uint8_t *plain = g_malloc(room);
    z_stream stream = {.next_in = data, .avail_in = (uInt)size, .next_out = plain, .avail_out = (uInt)room};
    if (seed % 8 && inflateInit2(&stream, GZIP_WINDOW) == Z_OK) {
        if (inflate(&stream, Z_FINISH) == Z_STREAM_END)
            memcpy(data, plain, size = stream.total_out);
        inflateEnd(&stream);
    }
    return LLVMFuzzerMutate(data, size, room);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size >= 2 && data[0] && strchr("XABR\x1F\x28\xFD", data[0]))
        fuzz_read_table(data, size, NULL);
    return 0;
}
