/* Workbooks. No mutation would get past a zip's checksums, so an input that is no zip is taken for the workbook's XML
 * parts, with NULs between them, and is zipped here. */
#include "fuzz/fuzzing.h"

#include <archive.h>
#include <archive_entry.h>

static void read_parts(const char *data, size_t size)
{
    static const char *const MEMBERS[] = {"xl/_rels/workbook.xml.rels", "xl/workbook.xml", "xl/s", "xl/a", "xl/b"};
    size_t room = size + 4096, length = 0;
    g_autofree char *bytes = g_malloc(room);
    struct archive *zip = archive_write_new();
    archive_write_set_format_zip(zip);
    archive_write_zip_set_compression_store(zip);
    archive_write_set_bytes_in_last_block(zip, 1);
    archive_write_open_memory(zip, bytes, room, &length);
    for (size_t i = 0, start = 0; i < G_N_ELEMENTS(MEMBERS) && start < size; i++) {
        size_t part = strnlen(data + start, size - start);
        struct archive_entry *entry = archive_entry_new();
        archive_entry_set_pathname(entry, MEMBERS[i]);
        archive_entry_set_filetype(entry, AE_IFREG);
        archive_write_header(zip, entry);
        archive_write_data(zip, data + start, part);
        archive_entry_free(entry);
        start += part + 1;
    }
    archive_write_free(zip);
    fuzz_read_table(bytes, length, NULL);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size >= 2 && memcmp(data, "PK", 2) == 0)
        fuzz_read_table(data, size, NULL);
    else
        read_parts((const char *)data, size);
    return 0;
}
