#include "base/pages.h"

#include <glib.h>
#include <sys/mman.h>

enum { HUGE_PAGE = 2 << 20 };

void *pages_alloc(size_t count, size_t element_size)
{
    size_t pages = count * element_size / HUGE_PAGE + 1;
    void *memory = g_aligned_alloc(pages, HUGE_PAGE, HUGE_PAGE);
#ifdef MADV_HUGEPAGE
    madvise(memory, pages * HUGE_PAGE, MADV_HUGEPAGE);
#endif
    return memset(memory, 0, count * element_size);
}
