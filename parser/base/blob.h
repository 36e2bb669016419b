/* The bytes of a model part: numbers and flat arrays, little-endian, which are used in place once loaded. */
#pragma once

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>

void blob_put_number(GByteArray *blob, uint64_t number);
/* Elements must have no padding bytes, or the model would differ from run to run. */
void blob_put_array(GByteArray *blob, const void *elements, size_t count, size_t element_size);

/* A read past the end sets `damaged` and yields 0 or an empty array, so a loader checks once before using values. */
typedef struct {
    const uint8_t *next;
    size_t left;
    bool damaged;
} BlobReader;

uint64_t blob_get_number(BlobReader *reader);
/* Points into the blob, aligned to 8 bytes. */
const void *blob_get_array(BlobReader *reader, size_t *count, size_t element_size);
/* The same for an array whose length is already known; any other length is damage. */
const void *blob_get_exactly(BlobReader *reader, size_t count, size_t element_size);
/* Reads `rows` + 1 offsets that rise from 0. Unless the reader is damaged, the last is the length of all rows. */
const uint32_t *blob_get_offsets(BlobReader *reader, size_t rows);
