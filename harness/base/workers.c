#include "base/workers.h"

#include <stdbool.h>

/* Enough that the other threads stay busy while one works on a very long job. */
enum { JOBS_AHEAD_PER_THREAD = 64 };

typedef struct {
    void *job;
    bool done;
} Ticket;

struct Workers {
    Work work;
    void *data;
    GThreadPool *pool;        /* NULL with one thread */
    GAsyncQueue *idle_states; /* a state is made only when all are in use */
    GMutex lock;
    GCond delivered;
    GQueue undelivered; /* Ticket */
    unsigned most_undelivered;
};

static void deliver_finished(Workers *workers)
{
    for (Ticket *first; (first = g_queue_peek_head(&workers->undelivered)) && first->done;) {
        if (workers->work.deliver)
            workers->work.deliver(first->job, workers->data);
        g_free(g_queue_pop_head(&workers->undelivered));
    }
    /* Waking the adder for every job would cost a context switch each time. */
    if (workers->undelivered.length <= workers->most_undelivered / 2)
        g_cond_signal(&workers->delivered);
}

static void work_on(void *task, void *data)
{
    Ticket *ticket = task;
    Workers *workers = data;
    void *state = g_async_queue_try_pop(workers->idle_states);
    if (!state)
        state = workers->work.new_state(workers->data);
    workers->work.work(ticket->job, state, workers->data);
    g_async_queue_push(workers->idle_states, state);
    g_mutex_lock(&workers->lock);
    ticket->done = true;
    deliver_finished(workers);
    g_mutex_unlock(&workers->lock);
}

Workers *workers_new(unsigned threads, const Work *work, void *data)
{
    Workers *workers = g_new0(Workers, 1);
    workers->work = *work;
    workers->data = data;
    workers->idle_states = g_async_queue_new_full(work->free_state);
    workers->most_undelivered = threads * JOBS_AHEAD_PER_THREAD;
    g_mutex_init(&workers->lock);
    g_cond_init(&workers->delivered);
    g_autoptr(GError) error = NULL;
    if (threads > 1)
        workers->pool = g_thread_pool_new(work_on, workers, (int)threads, TRUE, &error);
    if (error) { /* no room for more threads, so the caller's does the work */
        if (workers->pool)
            g_thread_pool_free(workers->pool, TRUE, TRUE);
        workers->pool = NULL;
    }
    return workers;
}

void workers_add(Workers *workers, void *job)
{
    Ticket *ticket = g_new0(Ticket, 1);
    ticket->job = job;
    g_mutex_lock(&workers->lock);
    while (workers->undelivered.length >= workers->most_undelivered)
        g_cond_wait(&workers->delivered, &workers->lock);
    g_queue_push_tail(&workers->undelivered, ticket);
    g_mutex_unlock(&workers->lock);
    if (workers->pool)
        g_thread_pool_push(workers->pool, ticket, NULL);
    else
        work_on(ticket, workers);
}

void workers_finish(Workers *workers)
{
    if (workers->pool)
        g_thread_pool_free(workers->pool, FALSE, TRUE);
    g_async_queue_unref(workers->idle_states);
    g_mutex_clear(&workers->lock);
    g_cond_clear(&workers->delivered);
    g_free(workers);
}
