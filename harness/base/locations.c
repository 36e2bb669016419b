#include "base/locations.h"

#include "base/problems.h"
#include "base/suggest.h"
#include "base/typed_names.h"
#include "synsem.h"

#include <string.h>

static const char *chosen_home(void)
{
    const char *home = g_getenv("SYNSEM_HOME");
    return home && *home ? home : NULL;
}

const char *locations_home(void)
{
    return chosen_home() ? chosen_home() : synsem_resource_folder();
}

static bool has_file(const char *folder, const char *name)
{
    g_autofree char *path = g_build_filename(folder, name, NULL);
    return g_file_test(path, G_FILE_TEST_EXISTS);
}

/* An installation belongs to the system, so each user keeps their own downloads. */
char *locations_path(const char *path)
{
    const char *home = locations_home();
    bool downloaded = g_str_equal(path, "data") || g_str_has_prefix(path, "data/");
    bool installed = !chosen_home() && !has_file(home, "Makefile");
    return downloaded && installed ? g_build_filename(g_get_user_data_dir(), "synsem", path, NULL)
                                   : g_build_filename(home, path, NULL);
}

char *locations_find_file(const char *path)
{
    bool ours = g_str_has_prefix(path, "grammars/") || g_str_has_prefix(path, "data/");
    g_autofree char *built_in = ours && !g_file_test(path, G_FILE_TEST_EXISTS) ? locations_path(path) : NULL;
    return g_strdup(built_in && g_file_test(built_in, G_FILE_TEST_EXISTS) ? built_in : path);
}

/* Either file marks one, so that a folder which lacks the other is reported and not passed over. */
bool locations_is_dataset(const char *folder)
{
    return has_file(folder, "study.ini") || has_file(folder, "items.csv");
}

GPtrArray *locations_list_datasets(const char *folder)
{
    GPtrArray *paths = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) names = names_in_folder(folder);
    for (guint i = 0; i < names->len; i++) {
        const char *name = names->pdata[i];
        g_autofree char *path = g_build_filename(folder, name, NULL);
        if (name[0] != '.' && locations_is_dataset(path))
            g_ptr_array_add(paths, g_steal_pointer(&path));
    }
    return paths;
}

static void explain_absence(const char *given, const GPtrArray *known_names, GError **error)
{
    if (g_file_test(given, G_FILE_TEST_IS_DIR)) {
        problem_fail(error, given, 0, "this folder has no study.ini or items.csv; 'synsem import' builds a dataset");
    } else if (g_file_test(given, G_FILE_TEST_EXISTS)) {
        problem_fail(error, given, 0, "this is a file; name a dataset's folder, which 'synsem import' can build");
    } else if (strchr(given, G_DIR_SEPARATOR) || known_names->len == 0) {
        problem_fail(error, given, 0, "there is no such folder; name the folder that holds study.ini");
    } else {
        g_autofree char *advice = suggest_advice(given, (const char *const *)known_names->pdata, known_names->len);
        problem_fail(error, NULL, 0, "there is no folder or built-in dataset '%s'; %s", given, advice);
    }
}

GPtrArray *locations_named_datasets(void)
{
    g_autofree char *built_in = locations_path("datasets");
    g_autofree char *downloaded = locations_path("data");
    GPtrArray *paths = locations_list_datasets(built_in);
    g_ptr_array_extend_and_steal(paths, locations_list_datasets(downloaded));
    return paths;
}

char *locations_find_dataset(const char *path_or_name, GError **error)
{
    if (*path_or_name && locations_is_dataset(path_or_name))
        return g_strdup(path_or_name);
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) paths = locations_named_datasets();
    for (guint i = 0; i < paths->len; i++) {
        g_ptr_array_add(names, g_path_get_basename(paths->pdata[i]));
        if (g_str_equal(names->pdata[i], path_or_name))
            return g_strdup(paths->pdata[i]);
    }
    explain_absence(path_or_name, names, error);
    return NULL;
}
