#include "data/locations.h"

#include "base/suggest.h"
#include "data/names.h"
#include "data/problems.h"

#include <string.h>

static const char *const DATASET_FOLDERS[] = {"datasets", "data"};

const char *locations_home(void)
{
    const char *home = g_getenv("SYNSEM_HOME");
    return home && *home ? home : SYNSEM_SOURCE_FOLDER;
}

static bool has_file(const char *folder, const char *name)
{
    g_autofree char *path = g_build_filename(folder, name, NULL);
    return g_file_test(path, G_FILE_TEST_EXISTS);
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

char *locations_find_dataset(const char *path_or_name, GError **error)
{
    if (*path_or_name && locations_is_dataset(path_or_name))
        return g_strdup(path_or_name);
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    for (size_t i = 0; i < G_N_ELEMENTS(DATASET_FOLDERS); i++) {
        g_autofree char *folder = g_build_filename(locations_home(), DATASET_FOLDERS[i], NULL);
        g_autoptr(GPtrArray) paths = locations_list_datasets(folder);
        for (guint k = 0; k < paths->len; k++) {
            g_ptr_array_add(names, g_path_get_basename(paths->pdata[k]));
            if (g_str_equal(names->pdata[names->len - 1], path_or_name))
                return g_strdup(paths->pdata[k]);
        }
    }
    explain_absence(path_or_name, names, error);
    return NULL;
}
