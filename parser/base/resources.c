/* The only file that is compiled anew for an installation. The build defines:
 *   RESOURCES_FOLDER   where the files were meant to be
 *   RESOURCES_MODEL    the English model, inside that folder
 *   RESOURCES_NEARBY   the way there from this code's own file, which still holds once the tree has moved; or ""
 *   RESOURCES_SHARED   if that file is the shared library, and not the program */
#ifdef RESOURCES_SHARED
#include <dlfcn.h>
#endif

#include "base/resources.h"

#include "synsem.h"

#include <glib.h>
#include <stdlib.h>

static char *own_file(void)
{
#ifdef RESOURCES_SHARED
    static const char ANY_OBJECT = 0;
    Dl_info library;
    return dladdr(&ANY_OBJECT, &library) ? realpath(library.dli_fname, NULL) : NULL;
#else
    return realpath("/proc/self/exe", NULL);
#endif
}

static void *find_folder(G_GNUC_UNUSED void *data)
{
    g_autofree char *file = *RESOURCES_NEARBY ? own_file() : NULL;
    if (!file)
        return g_strdup(RESOURCES_FOLDER);
    g_autofree char *own_folder = g_path_get_dirname(file);
    g_autofree char *nearby = g_canonicalize_filename(RESOURCES_NEARBY, own_folder);
    g_autofree char *model = g_build_filename(nearby, RESOURCES_MODEL, NULL);
    return g_strdup(g_file_test(model, G_FILE_TEST_EXISTS) ? nearby : RESOURCES_FOLDER);
}

const char *synsem_resource_folder(void)
{
    static GOnce folder = G_ONCE_INIT;
    return g_once(&folder, find_folder, NULL);
}

char *resources_default_model(void)
{
    return g_build_filename(synsem_resource_folder(), RESOURCES_MODEL, NULL);
}
