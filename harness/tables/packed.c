#include "tables/packed.h"

#include <archive.h>
#include <archive_entry.h>
#include <string.h>
#include <zlib.h>

/* Real tables shrink to a tenth or so. A file that is made to exhaust the machine shrinks to a thousandth. */
enum { FREE_BYTES = 128 << 20, GREATEST_RATIO = 100, GZIP_TRAILER_BYTES = 8 };

static const char DAMAGED[] = "this file is cut short or damaged; save it again";
static const char ABSURD[] = "this file unpacks to over 100 times its size; save the table alone, as CSV";

struct Packed {
    GBytes *bytes;
    struct archive *archive;
    guint64 allowance;
    uLong checksum;
    const char *fault;
};

static bool refuse(Packed *packed, const char *fault)
{
    if (!packed->fault)
        packed->fault = fault;
    return false;
}

static bool start(Packed *packed)
{
    size_t size = 0;
    const void *data = g_bytes_get_data(packed->bytes, &size);
    return archive_read_open_memory(packed->archive, data, size) == ARCHIVE_OK || refuse(packed, DAMAGED);
}

static void renew_archive(Packed *packed)
{
    archive_read_free(packed->archive);
    packed->archive = archive_read_new();
    g_assert(packed->archive);
}

Packed *packed_open_zip(GBytes *bytes)
{
    Packed *packed = g_new0(Packed, 1);
    packed->bytes = g_bytes_ref(bytes);
    packed->allowance = FREE_BYTES + (guint64)GREATEST_RATIO * g_bytes_get_size(bytes);
    return packed;
}

Packed *packed_open_stream(GBytes *bytes)
{
    Packed *packed = packed_open_zip(bytes);
    struct archive_entry *entry;
    renew_archive(packed);
    archive_read_support_filter_gzip(packed->archive);
    archive_read_support_filter_bzip2(packed->archive);
    archive_read_support_filter_xz(packed->archive);
    archive_read_support_filter_zstd(packed->archive);
    archive_read_support_format_raw(packed->archive);
    if (start(packed) && archive_read_next_header(packed->archive, &entry) != ARCHIVE_OK)
        refuse(packed, DAMAGED);
    return packed;
}

void packed_close(Packed *packed)
{
    if (!packed)
        return;
    archive_read_free(packed->archive);
    g_bytes_unref(packed->bytes);
    g_free(packed);
}

bool packed_choose(Packed *packed, const char *member)
{
    renew_archive(packed);
    archive_read_support_format_zip_seekable(packed->archive);
    if (packed->fault || !start(packed))
        return false;
    struct archive_entry *entry;
    int status;
    /* A warning is about a name that the C locale cannot spell. */
    while ((status = archive_read_next_header(packed->archive, &entry)) == ARCHIVE_OK || status == ARCHIVE_WARN) {
        const char *name = archive_entry_pathname(entry);
        if (name && g_ascii_strcasecmp(name, member) == 0)
            return (guint64)archive_entry_size(entry) <= packed->allowance || refuse(packed, ABSURD);
    }
    return status != ARCHIVE_EOF && refuse(packed, DAMAGED);
}

void packed_charge(Packed *packed, size_t bytes)
{
    if (bytes > packed->allowance)
        refuse(packed, ABSURD);
    else
        packed->allowance -= bytes;
}

/* libarchive checks every format's sum but gzip's. */
static bool has_gzip_sum(const Packed *packed)
{
    size_t size = 0;
    const guint8 *data = g_bytes_get_data(packed->bytes, &size);
    guint32 stored = 0;
    if (size >= GZIP_TRAILER_BYTES)
        memcpy(&stored, data + size - GZIP_TRAILER_BYTES, sizeof stored);
    return GUINT32_FROM_LE(stored) == packed->checksum;
}

size_t packed_read(Packed *packed, void *buffer, size_t size)
{
    if (packed->fault)
        return 0;
    la_ssize_t count = archive_read_data(packed->archive, buffer, size);
    bool gzipped = archive_filter_code(packed->archive, 0) == ARCHIVE_FILTER_GZIP;
    if (count < 0 || (count == 0 && gzipped && !has_gzip_sum(packed)))
        return refuse(packed, DAMAGED);
    if (gzipped)
        packed->checksum = crc32_z(packed->checksum, buffer, (size_t)count);
    packed_charge(packed, (size_t)count);
    return packed->fault ? 0 : (size_t)count;
}

const char *packed_fault(const Packed *packed)
{
    return packed->fault;
}
