/* Large tables. On huge pages they are quicker both to fill and to read at random. */
#pragma once

#include <stddef.h>

/* Aligned to a cache line, and not cleared. g_aligned_free() frees it. */
void *pages_alloc(size_t size);
