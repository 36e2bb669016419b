#include "support/support.h"

#include <gio/gio.h>
#include <glib/gstdio.h>

static char *scratch_folder;
static GPtrArray *kept;

static void remove_tree(const char *path)
{
    g_autoptr(GDir) folder = g_file_test(path, G_FILE_TEST_IS_SYMLINK) ? NULL : g_dir_open(path, 0, NULL);
    for (const char *name; folder && (name = g_dir_read_name(folder));) {
        g_autofree char *child = g_build_filename(path, name, NULL);
        remove_tree(child);
    }
    g_remove(path);
}

static void remove_scratch(void)
{
    remove_tree(scratch_folder);
}

static const char *keep(char *text)
{
    if (!kept)
        kept = g_ptr_array_new();
    g_ptr_array_add(kept, text);
    return text;
}

void check_near(double actual, double expected, double tolerance, const char *file, int line)
{
    if (fabs(actual - expected) <= tolerance)
        return;
    print_error("%.9g is not within %g of %.9g\n", actual, tolerance, expected);
    _fail(file, line);
}

void check_contains(const char *text, const char *part, const char *file, int line)
{
    if (text && strstr(text, part))
        return;
    print_error("\"%s\" is not in:\n%s\n", part, text ? text : "(nothing)");
    _fail(file, line);
}

const char *scratch_path(const char *name)
{
    if (!scratch_folder) {
        scratch_folder = g_dir_make_tmp("synsem-test-XXXXXX", NULL);
        assert_non_null(scratch_folder);
        atexit(remove_scratch);
    }
    return keep(g_build_filename(scratch_folder, name, NULL));
}

const char *scratch_file(const char *name, const char *contents, gssize length)
{
    const char *path = scratch_path(name);
    g_autofree char *folder = g_path_get_dirname(path);
    assert_int_equal(g_mkdir_with_parents(folder, 0700), 0);
    g_remove(path); /* GLib 2.74 does not truncate a file that it writes in place */
    assert_true(g_file_set_contents_full(path, contents, length, G_FILE_SET_CONTENTS_NONE, 0600, NULL));
    return path;
}

const char *file_text(const char *path)
{
    char *text = NULL;
    if (!g_file_get_contents(path, &text, NULL, NULL))
        fail_msg("cannot read %s", path);
    return keep(text);
}

Outcome run_program(const char *input, const char *const *arguments)
{
    const char *out = scratch_file(".out", "", 0);
    const char *err = scratch_file(".err", "", 0);
    g_autoptr(GSubprocessLauncher) launcher = g_subprocess_launcher_new(G_SUBPROCESS_FLAGS_NONE);
    g_subprocess_launcher_set_stdin_file_path(launcher, scratch_file(".in", input ? input : "", -1));
    g_subprocess_launcher_set_stdout_file_path(launcher, out);
    g_subprocess_launcher_set_stderr_file_path(launcher, err);
    /* A sanitizer's report must not pass for the exit status 1 of a refused input. */
    g_subprocess_launcher_setenv(launcher, "ASAN_OPTIONS", "abort_on_error=1", TRUE);
    g_subprocess_launcher_setenv(launcher, "UBSAN_OPTIONS", "abort_on_error=1", TRUE);
    g_autoptr(GError) error = NULL;
    g_autoptr(GSubprocess) process = g_subprocess_launcher_spawnv(launcher, arguments, &error);
    if (!process || !g_subprocess_wait(process, NULL, &error))
        fail_msg("cannot run %s: %s", arguments[0], error->message);
    if (!g_subprocess_get_if_exited(process))
        fail_msg("%s was killed by a signal:\n%s", arguments[0], file_text(err));
    return (Outcome){g_subprocess_get_exit_status(process), file_text(out), file_text(err)};
}
