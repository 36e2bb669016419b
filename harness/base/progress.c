#include "base/progress.h"

#include <stdbool.h>
#include <stdio.h>
#include <unistd.h>

/* Microseconds: short runs stay silent, and redrawing costs nothing. */
enum { FIRST_DRAW_AFTER = 500000, REDRAW_AFTER = 100000 };

struct Progress {
    GMutex lock;
    char *what;
    size_t done, total;
    gint64 next_draw;
    int drawn_width;
};

Progress *progress_new(const char *what, size_t total)
{
    if (!isatty(STDERR_FILENO))
        return NULL;
    Progress *progress = g_new0(Progress, 1);
    g_mutex_init(&progress->lock);
    progress->what = g_strdup(what);
    progress->total = total;
    progress->next_draw = g_get_monotonic_time() + FIRST_DRAW_AFTER;
    return progress;
}

static int draw(const Progress *progress)
{
    if (progress->total == 0)
        return fprintf(stderr, "\r%zu %s", progress->done, progress->what);
    return fprintf(stderr, "\r%zu of %zu %s (%zu%%)", progress->done, progress->total, progress->what,
                   progress->done * 100 / progress->total);
}

void progress_advance(Progress *progress, size_t steps)
{
    if (!progress)
        return;
    g_mutex_lock(&progress->lock);
    progress->done += steps;
    gint64 now = g_get_monotonic_time();
    if (now >= progress->next_draw) {
        progress->next_draw = now + REDRAW_AFTER;
        progress->drawn_width = draw(progress);
    }
    g_mutex_unlock(&progress->lock);
}

void progress_hide(Progress *progress)
{
    if (!progress)
        return;
    g_mutex_lock(&progress->lock);
    if (progress->drawn_width > 0)
        fprintf(stderr, "\r%*s\r", progress->drawn_width, "");
    progress->drawn_width = 0;
    g_mutex_unlock(&progress->lock);
}

void progress_free(Progress *progress)
{
    if (!progress)
        return;
    progress_hide(progress);
    g_mutex_clear(&progress->lock);
    g_free(progress->what);
    g_free(progress);
}
