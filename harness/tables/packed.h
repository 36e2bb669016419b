/* Compressed bytes, through libarchive: a stream in gzip, bzip2, xz or zstd, or the members of a zip archive. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct Packed Packed;

/* Bytes that are not compressed are read as they are. */
Packed *packed_open_stream(GBytes *bytes);
/* Choose a member before reading. */
Packed *packed_open_zip(GBytes *bytes);
void packed_close(Packed *packed);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Packed, packed_close)

/* False if there is none of this name, or after a fault. */
bool packed_choose(Packed *packed, const char *member);
/* How many bytes were read; 0 at the end, or after a fault. */
size_t packed_read(Packed *packed, void *buffer, size_t size);
/* Counts bytes that the caller makes out of nothing, such as the gaps in a row, against the limit on unpacking. */
void packed_charge(Packed *packed, size_t bytes);
/* "what is wrong; what to do", or NULL. */
const char *packed_fault(const Packed *packed);
