#include "base/blob.h"

G_STATIC_ASSERT(G_BYTE_ORDER == G_LITTLE_ENDIAN);

enum { ALIGNMENT = 8 };

static const uint64_t NOTHING[1];

static size_t padding(size_t size)
{
    return (ALIGNMENT - size % ALIGNMENT) % ALIGNMENT;
}

void blob_put_number(GByteArray *blob, uint64_t number)
{
    g_byte_array_append(blob, (const guint8 *)&number, sizeof number);
}

void blob_put_array(GByteArray *blob, const void *elements, size_t count, size_t element_size)
{
    size_t size = count * element_size;
    blob_put_number(blob, count);
    if (size > 0)
        g_byte_array_append(blob, elements, (guint)size);
    g_byte_array_append(blob, (const guint8 *)NOTHING, (guint)padding(size));
}

static const void *take(BlobReader *reader, size_t size)
{
    if (reader->damaged || size > reader->left) {
        reader->damaged = true;
        return NOTHING;
    }
    const uint8_t *start = reader->next;
    reader->next += size;
    reader->left -= size;
    return start;
}

uint64_t blob_get_number(BlobReader *reader)
{
    uint64_t number;
    memcpy(&number, take(reader, sizeof number), sizeof number);
    return number;
}

const void *blob_get_array(BlobReader *reader, size_t *count, size_t element_size)
{
    size_t length = blob_get_number(reader);
    if (length > reader->left / element_size)
        reader->damaged = true;
    size_t size = length * element_size;
    const void *elements = take(reader, size + padding(size));
    *count = reader->damaged ? 0 : length;
    return elements;
}

const void *blob_get_exactly(BlobReader *reader, size_t count, size_t element_size)
{
    size_t found;
    const void *elements = blob_get_array(reader, &found, element_size);
    if (found != count)
        reader->damaged = true;
    return elements;
}

const uint32_t *blob_get_offsets(BlobReader *reader, size_t rows)
{
    size_t count;
    const uint32_t *offsets = blob_get_array(reader, &count, sizeof *offsets);
    if (count == 0 || count - 1 != rows || offsets[0] != 0)
        reader->damaged = true;
    for (size_t row = 0; row < rows && !reader->damaged; row++)
        reader->damaged = offsets[row] > offsets[row + 1];
    return offsets;
}
