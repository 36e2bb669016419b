/* Large tables that are read at random. In huge pages, they cost the processor far fewer address look-ups. */
#pragma once

#include <stddef.h>

/* Zeroed, and aligned to a cache line. Free it with g_aligned_free(). */
void *pages_alloc(size_t count, size_t element_size);
