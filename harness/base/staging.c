#include "base/staging.h"

#include "base/authorship.h"
#include "base/problems.h"
#include "base/temporary.h"
#include "base/typed_names.h"

#include <errno.h>
#include <glib/gstdio.h>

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
    if (g_mkdir_with_parents(folder, 0777) != 0 || !(staging->hidden = temporary_folder(folder))) {
        problem_fail(error, folder, 0, "cannot write there: %s; name another folder", g_strerror(errno));
        return NULL;
    }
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

static void check_authorship(const char *from, const char *to, Problems *problems)
{
    g_autoptr(GError) error = NULL;
    if (!is_real_folder(from)) {
        if (!authorship_check_file(to, from, &error))
            problems_add(problems, NULL, 0, "%s", error->message);
        return;
    }
    g_autoptr(GPtrArray) names = names_in_folder(from);
    for (guint i = 0; i < names->len; i++) {
        g_autofree char *source = g_build_filename(from, names->pdata[i], NULL);
        g_autofree char *target = g_build_filename(to, names->pdata[i], NULL);
        check_authorship(source, target, problems);
    }
}

bool staging_check(const Staging *staging, GError **error)
{
    g_autoptr(Problems) problems = problems_new();
    check_authorship(staging->fresh, staging->folder, problems);
    return problems_check(problems, error);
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
    temporary_hold();
    bool done = merge(staging, staging->fresh, staging->folder, error);
    for (guint i = staging->moves->len; !done && i > 0; i -= 2)
        if (g_rename(staging->moves->pdata[i - 1], staging->moves->pdata[i - 2]) != 0)
            g_clear_pointer(&staging->hidden, temporary_keep); /* it holds an old file now, so it must stay */
    temporary_release();
    return done;
}

void staging_free(Staging *staging)
{
    if (!staging)
        return;
    temporary_remove(staging->hidden);
    if (staging->made_folder)
        g_rmdir(staging->folder); /* fails unless it is empty */
    g_ptr_array_unref(staging->moves);
    g_free(staging->fresh);
    g_free(staging->folder);
    g_free(staging);
}
