/* Large tables. On huge pages they are quicker both to fill and to read at random. */
#pragma once

#include <stddef.h>

/* Aligned to a cache line, and not cleared. g_aligned_free() frees it. */
void *pages_alloc(size_t size);
/* Gives the whole pages of a range back to the system. Those of a mapped file can be read again; others become 0. */
void pages_release(const void *start, size_t size);
