#include "support/imports.h"

static const char *text_if_any(const char *folder, const char *name)
{
    g_autofree char *path = g_build_filename(folder, name, NULL);
    return g_file_test(path, G_FILE_TEST_EXISTS) ? file_text(path) : "";
}

Imported import_arguments(const char *const *arguments)
{
    static unsigned count;
    g_autofree char *name = g_strdup_printf("imported%u/study", ++count);
    const char *folder = scratch_path(name);
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add_many(builder, SYNSEM_BINARY, "import", scratch_file("in.txt", arguments[0], -1), "--out", folder,
                            NULL);
    g_strv_builder_addv(builder, (const char **)arguments + 1);
    g_auto(GStrv) command = g_strv_builder_end(builder);
    Outcome outcome = run_program(NULL, (const char *const *)command);
    return (Imported){outcome.status,
                      outcome.err,
                      folder,
                      text_if_any(folder, "study.ini"),
                      text_if_any(folder, "items.csv"),
                      text_if_any(folder, "observed.csv")};
}

void check_refused(Imported imported, const char *part, const char *file, int line)
{
    check_contains(imported.err, part, file, line);
    _assert_int_equal((LargestIntegralType)imported.status, 1, file, line);
    _assert_true(!g_file_test(imported.folder, G_FILE_TEST_EXISTS), "no folder is left", file, line);
}
