#include "base/pages.h"

#include <glib.h>
#include <stdint.h>
#include <sys/mman.h>
#include <unistd.h>

enum { CACHE_LINE = 64, HUGE_PAGE = 2 << 20 };

void *pages_alloc(size_t size)
{
    if (size < HUGE_PAGE / 2)
        return g_aligned_alloc(1, MAX(size, 1), CACHE_LINE);
    size_t pages = size / HUGE_PAGE + 1;
    void *memory = g_aligned_alloc(pages, HUGE_PAGE, HUGE_PAGE);
#ifdef MADV_HUGEPAGE
    madvise(memory, pages * HUGE_PAGE, MADV_HUGEPAGE);
#endif
    return memory;
}

void pages_release(const void *start, size_t size)
{
    size_t page = (size_t)sysconf(_SC_PAGESIZE), skipped = -(uintptr_t)start % page;
    if (size >= skipped + page)
        madvise((char *)start + skipped, (size - skipped) / page * page, MADV_DONTNEED);
}
