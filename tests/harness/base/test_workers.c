#include "base/workers.h"
#include "support/support.h"

enum { JOBS = 1000, THREADS = 4 };

typedef struct {
    size_t squares[JOBS];
    size_t delivered, out_of_order;
    gint states;
} Tally;

static void *new_state(void *data)
{
    g_atomic_int_inc(&((Tally *)data)->states);
    return g_new0(char, 1);
}

static void square(void *job, G_GNUC_UNUSED void *state, G_GNUC_UNUSED void *data)
{
    size_t *number = job;
    if (*number % 100 == 0)
        g_usleep(2000); /* so that later jobs overtake it */
    *number *= *number;
}

static void deliver(void *job, void *data)
{
    Tally *tally = data;
    tally->out_of_order += *(size_t *)job != tally->delivered * tally->delivered;
    tally->delivered++;
}

static void delivers_in_order(G_GNUC_UNUSED void **state)
{
    for (unsigned threads = 1; threads <= THREADS; threads++) {
        Tally tally = {0};
        Workers *workers = workers_new(threads, &(Work){new_state, g_free, square, deliver}, &tally);
        for (size_t i = 0; i < JOBS; i++) {
            tally.squares[i] = i;
            workers_add(workers, &tally.squares[i]);
        }
        workers_finish(workers);
        assert_int_equal(tally.delivered, JOBS);
        assert_int_equal(tally.out_of_order, 0);
        assert_in_range(tally.states, 1, threads);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(delivers_in_order)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
