/* Each part's loader, and the code that trusts what it loaded. The input picks a part of one of the models that
 * FUZZ_MODELS lists, and changes some of its bytes; the part is then packed again under a right checksum. */
#include "fuzz/fuzzing.h"

#include "base/blob.h"

#include <zstd.h>

enum { FASTEST_LEVEL = -50, FIRST_MODEL_SHARE = 224 /* of 256 inputs */ };

typedef struct {
    const char *name;
    size_t name_length;
    const void *packed;
    size_t packed_length;
} Part;

typedef struct {
    uint32_t place;
    uint8_t manner;
    uint8_t width;
    uint16_t unused;
    uint64_t value;
} Patch;

/* Counts and sizes stand at a part's start, so some patches are kept there. */
static void apply(const Patch *patch, uint8_t *bytes, size_t size)
{
    enum { NEAR_START = 1, ADD = 2, START_BYTES = 256 };
    size_t width = (size_t)1 << patch->width % 4, span = patch->manner & NEAR_START ? MIN(size, START_BYTES) : size;
    if (span < width)
        return;
    uint8_t *at = bytes + (size_t)(patch->place * 2654435761U) % (span / width) * width;
    uint64_t value = 0;
    memcpy(&value, at, width);
    value = patch->manner & ADD ? value + (uint64_t)(int8_t)patch->value : patch->value;
    memcpy(at, &value, width);
}

static void put_patched(GByteArray *file, const Part *part, const uint8_t *patches, size_t patches_size)
{
    size_t size = ZSTD_getFrameContentSize(part->packed, part->packed_length);
    g_autofree uint8_t *bytes = g_malloc(size);
    g_autofree uint8_t *packed = g_malloc(ZSTD_compressBound(size));
    ZSTD_decompress(bytes, size, part->packed, part->packed_length);
    for (size_t start = 0; start < patches_size; start += sizeof(Patch)) {
        Patch patch = {0};
        memcpy(&patch, patches + start, MIN(sizeof patch, patches_size - start));
        apply(&patch, bytes, size);
    }
    blob_put_array(file, packed, ZSTD_compress(packed, ZSTD_compressBound(size), bytes, size, FASTEST_LEVEL), 1);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size < 2)
        return 0;
    g_auto(GStrv) paths = g_strsplit(g_getenv("FUZZ_MODELS"), ":", -1);
    g_autofree char *model = NULL;
    gsize length = 0;
    if (!paths ||
        !g_file_get_contents(paths[data[0] < FIRST_MODEL_SHARE ? 0 : g_strv_length(paths) - 1], &model, &length, NULL))
        g_error("FUZZ_MODELS must list model files, with colons between");
    g_autoptr(GArray) parts = g_array_new(FALSE, FALSE, sizeof(Part));
    BlobReader reader = {(uint8_t *)model + FUZZ_MODEL_HEADER_BYTES, length - FUZZ_MODEL_HEADER_BYTES, false};
    while (reader.left > 0) {
        Part part;
        part.name = blob_get_array(&reader, &part.name_length, 1);
        part.packed = blob_get_array(&reader, &part.packed_length, 1);
        g_array_append_val(parts, part);
    }
    g_autoptr(GByteArray) file = g_byte_array_append(g_byte_array_new(), (uint8_t *)model, FUZZ_MODEL_HEADER_BYTES);
    for (guint i = 0; i < parts->len; i++) {
        const Part *part = &g_array_index(parts, Part, i);
        blob_put_array(file, part->name, part->name_length, 1);
        if (i == data[1] % parts->len)
            put_patched(file, part, data + 2, size - 2);
        else
            blob_put_array(file, part->packed, part->packed_length, 1);
    }
    fuzz_seal_model(file);
    fuzz_use_model(file);
    return 0;
}
