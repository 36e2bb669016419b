#include "base/staging.h"

#include "base/problems.h"
#include "base/typed_names.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <signal.h>

struct Staging {
    char *folder;
    bool made_folder;
    char *hidden;
    char *fresh;      /* inside `hidden`, beside the files that were replaced */
    GPtrArray *moves; /* from and to by turns, in the order made */
};

Staging *staging_new(const char *folder, GError **error)
{
    g_autoptr(Staging) staging = g_new0(Staging, 1);
    staging->folder = g_strdup(folder);
    staging->made_folder = !g_file_test(folder, G_FILE_TEST_EXISTS);
    staging->moves = g_ptr_array_new_with_free_func(g_free);
    g_autofree char *hidden = g_build_filename(folder, ".synsem-XXXXXX", NULL);
    if (g_mkdir_with_parents(folder, 0777) != 0 || !g_mkdtemp(hidden)) {
        problem_fail(error, folder, 0, "cannot write there: %s; name another folder", g_strerror(errno));
        return NULL;
    }
    staging->hidden = g_steal_pointer(&hidden);
    staging->fresh = g_build_filename(staging->hidden, "new", NULL);
    return g_steal_pointer(&staging);
}

const char *staging_path(const Staging *staging)
{
    return staging->fresh;
}

static bool is_real_folder(const char *path)
{
    return g_file_test(path, G_FILE_TEST_IS_DIR) && !g_file_test(path, G_FILE_TEST_IS_SYMLINK);
}

static bool move(Staging *staging, const char *from, const char *to)
{
    if (g_rename(from, to) != 0)
        return false;
    g_ptr_array_add(staging->moves, g_strdup(from));
    g_ptr_array_add(staging->moves, g_strdup(to));
    return true;
}

static bool merge(Staging *staging, const char *from, const char *to, GError **error)
{
    bool exists = g_file_test(to, G_FILE_TEST_EXISTS), folder = is_real_folder(from);
    if (exists && folder != g_file_test(to, G_FILE_TEST_IS_DIR))
        return problem_fail(error, to, 0, "a %s of this name is in the way; move it", folder ? "file" : "folder");
    if (exists && folder) {
        g_autoptr(GPtrArray) names = names_in_folder(from);
        for (guint i = 0; i < names->len; i++) {
            g_autofree char *source = g_build_filename(from, names->pdata[i], NULL);
            g_autofree char *target = g_build_filename(to, names->pdata[i], NULL);
            if (!merge(staging, source, target, error))
                return false;
        }
        return true;
    }
    g_autofree char *old = g_strdup_printf("%s/old%u", staging->hidden, staging->moves->len);
    if ((exists && !move(staging, to, old)) || !move(staging, from, to))
        return problem_fail(error, to, 0, "cannot replace it: %s; check its folder's permissions", g_strerror(errno));
    return true;
}

bool staging_commit(Staging *staging, GError **error)
{
    /* An interrupt waits for the moves, which take a moment. */
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    bool done = merge(staging, staging->fresh, staging->folder, error);
    for (guint i = staging->moves->len; !done && i > 0; i -= 2)
        if (g_rename(staging->moves->pdata[i - 1], staging->moves->pdata[i - 2]) != 0)
            g_clear_pointer(&staging->hidden, g_free); /* it holds an old file now, so it must stay */
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return done;
}

static void remove_tree(const char *path)
{
    if (is_real_folder(path)) {
        g_autoptr(GPtrArray) names = names_in_folder(path);
        for (guint i = 0; i < names->len; i++) {
            g_autofree char *child = g_build_filename(path, names->pdata[i], NULL);
            remove_tree(child);
        }
    }
    g_remove(path);
}

void staging_free(Staging *staging)
{
    if (!staging)
        return;
    if (staging->hidden)
        remove_tree(staging->hidden);
    if (staging->made_folder)
        g_rmdir(staging->folder); /* fails unless it is empty */
    g_ptr_array_unref(staging->moves);
    g_free(staging->fresh);
    g_free(staging->hidden);
    g_free(staging->folder);
    g_free(staging);
}
