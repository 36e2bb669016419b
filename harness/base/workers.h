/* Threads that work on jobs side by side, and deliver them in the order in which they were added. */
#pragma once

#include <glib.h>

typedef struct {
    /* Each thread has a state of its own, such as a parser. */
    void *(*new_state)(void *data);
    void (*free_state)(void *state);
    void (*work)(void *job, void *state, void *data);
    /* Called for one job at a time, from any thread, as soon as it and all earlier ones are done. May be NULL. */
    void (*deliver)(void *job, void *data);
} Work;

typedef struct Workers Workers;

/* With one thread, jobs are done in the caller's. */
Workers *workers_new(unsigned threads, const Work *work, void *data);
/* Waits while many jobs are undelivered, so that memory stays bounded. */
void workers_add(Workers *workers, void *job);
/* Waits until every job is delivered, and frees the workers. */
void workers_finish(Workers *workers);
