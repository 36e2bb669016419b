/* What the fuzz targets share. */
#pragma once

#include "synsem.h"

#include <glib.h>
#include <stdint.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* A path in a folder of this process, which is removed at exit. The string lives until then. */
const char *fuzz_path(const char *name);
const char *fuzz_file(const char *name, const void *data, size_t size);

/* Reads every cell, as text and as a number. */
void fuzz_read_table(const void *data, size_t size, const char *const *required);

/* Makes the model file's length and checksum fit its contents, so that the readers behind them are reached. */
void fuzz_seal_model(GByteArray *file);
/* Runs every theory and every estimate of thematic fit, as far as the model lets them start. */
void fuzz_use_model(GByteArray *file);
enum { FUZZ_MODEL_HEADER_BYTES = 32 };
