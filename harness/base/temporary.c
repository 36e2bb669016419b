#include "base/temporary.h"

#include "base/typed_names.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <semaphore.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { RESERVE_BYTES = 512 * 1024, REMOVAL_TRIES = 20, REMOVAL_PAUSE_MICROSECONDS = 10000 };

static GRecMutex lock;
static GSList *folders;
static sem_t interrupted;
static volatile sig_atomic_t interruption;
static void *reserve; /* freed when memory runs out, so that there is enough to clean up with */

static void remove_tree(const char *path)
{
    if (g_file_test(path, G_FILE_TEST_IS_DIR) && !g_file_test(path, G_FILE_TEST_IS_SYMLINK)) {
        g_autoptr(GPtrArray) names = names_in_folder(path);
        for (guint i = 0; i < names->len; i++) {
            g_autofree char *child = g_build_filename(path, names->pdata[i], NULL);
            remove_tree(child);
        }
    }
    g_remove(path);
}

/* It keeps the lock, since the process is about to end. A child such as gnuplot may still be writing. */
static void remove_all(void)
{
    g_rec_mutex_lock(&lock);
    for (const GSList *folder = folders; folder; folder = folder->next) {
        remove_tree(folder->data);
        for (int tries = 0; tries < REMOVAL_TRIES && g_file_test(folder->data, G_FILE_TEST_EXISTS); tries++) {
            g_usleep(REMOVAL_PAUSE_MICROSECONDS);
            remove_tree(folder->data);
        }
    }
}

static void on_interrupt(int number)
{
    interruption = number;
    sem_post(&interrupted);
}

/* A handler may do next to nothing, so a thread does the work. */
static void *await_interrupt(void *unused G_GNUC_UNUSED)
{
    while (sem_wait(&interrupted) != 0)
        continue;
    remove_all();
    signal(interruption, SIG_DFL);
    raise(interruption);
    return NULL;
}

static void watch_interrupts(void)
{
    static const int SIGNALS[] = {SIGINT, SIGTERM, SIGHUP};
    static GThread *watcher;
    if (watcher || sem_init(&interrupted, 0, 0) != 0 ||
        !(watcher = g_thread_try_new("interrupts", await_interrupt, NULL, NULL)))
        return;
    for (size_t i = 0; i < G_N_ELEMENTS(SIGNALS); i++) {
        struct sigaction before, action = {.sa_handler = on_interrupt, .sa_flags = SA_RESTART};
        if (sigaction(SIGNALS[i], NULL, &before) == 0 && before.sa_handler == SIG_DFL) /* nohup ignores one */
            sigaction(SIGNALS[i], &action, NULL);
    }
}

void temporary_hold(void)
{
    g_rec_mutex_lock(&lock);
    watch_interrupts();
}

void temporary_release(void)
{
    g_rec_mutex_unlock(&lock);
}

char *temporary_folder(const char *parent)
{
    g_autofree char *folder = g_build_filename(parent ? parent : g_get_tmp_dir(), ".synsem-XXXXXX", NULL);
    temporary_hold();
    bool made = g_mkdtemp(folder) != NULL;
    if (made)
        folders = g_slist_prepend(folders, folder);
    temporary_release();
    return made ? g_steal_pointer(&folder) : NULL;
}

void temporary_keep(char *folder)
{
    temporary_hold();
    folders = g_slist_remove(folders, folder);
    temporary_release();
    g_free(folder);
}

void temporary_remove(char *folder)
{
    if (!folder)
        return;
    temporary_hold();
    remove_tree(folder);
    temporary_keep(folder);
    temporary_release();
}

static void stop_for_lack_of_memory(void)
{
    static const char MESSAGE[] = "synsem: out of memory; give it more, or use fewer --jobs or a smaller input\n";
    static gint stopping;
    static _Thread_local bool is_stopper;
    if (g_atomic_int_compare_and_exchange(&stopping, 0, 1)) {
        is_stopper = true;
        free(reserve);
        if (write(STDERR_FILENO, MESSAGE, sizeof MESSAGE - 1) != 0)
            remove_all();
    }
    if (!is_stopper) /* not for ever, as this thread may hold the lock that the stopper needs */
        sleep(2);
    _exit(EXIT_FAILURE);
}

static void on_glib_error(const char *domain, GLogLevelFlags level, const char *message, void *data)
{
    if (strstr(message, "failed to allocate") || strstr(message, "creating thread"))
        stop_for_lack_of_memory();
    g_log_default_handler(domain, level, message, data);
}

/* GLib cannot even word its message when the last bytes are gone, and other libraries abort or crash. */
static void on_crash(int number)
{
    if (errno == ENOMEM)
        stop_for_lack_of_memory();
    raise(number);
}

void temporary_guard_process(void)
{
    static const int CRASHES[] = {SIGABRT, SIGSEGV, SIGTRAP};
    reserve = malloc(RESERVE_BYTES);
    g_log_set_handler("GLib", G_LOG_LEVEL_ERROR | G_LOG_FLAG_FATAL | G_LOG_FLAG_RECURSION, on_glib_error, NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(CRASHES); i++) {
        struct sigaction before, action = {.sa_handler = on_crash, .sa_flags = (int)SA_RESETHAND};
        if (sigaction(CRASHES[i], NULL, &before) == 0 && before.sa_handler == SIG_DFL) /* sanitizers have their own */
            sigaction(CRASHES[i], &action, NULL);
    }
    signal(SIGXFSZ, SIG_IGN);
}
