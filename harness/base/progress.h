/* A line on standard error that shows how far a long run has come. It appears only on a terminal, and only once the
 * run has lasted long enough to need it. Every function takes NULL, and any thread may advance it. */
#pragma once

#include <glib.h>

typedef struct Progress Progress;

/* `what` is copied, and names the steps: "sentences". A `total` of 0 is unknown. */
Progress *progress_new(const char *what, size_t total);
void progress_advance(Progress *progress, size_t steps);
/* Wipes the line, so that a message can be printed. The next advance brings it back. */
void progress_hide(Progress *progress);
void progress_free(Progress *progress);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Progress, progress_free)
