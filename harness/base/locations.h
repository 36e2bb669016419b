/* Where the files that come with the program are. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* The folder that holds datasets/ and expected/: the one that SYNSEM_HOME names, or else the library's. */
const char *locations_home(void);
/* Where a path of the project, such as "data/norms", is. The caller frees it. */
char *locations_path(const char *path);
/* A file that the user named. One under grammars/ or data/ that is not there is the project's. The caller frees it. */
char *locations_find_file(const char *path);
/* The paths of the datasets that are found by name. */
GPtrArray *locations_named_datasets(void);
/* The folder of a dataset, given its path or the name of one in the home's datasets/ or data/. The caller frees it. */
char *locations_find_dataset(const char *path_or_name, GError **error);
/* The paths of the dataset folders directly inside `folder`, sorted; none if there is no such folder. */
GPtrArray *locations_list_datasets(const char *folder);
bool locations_is_dataset(const char *folder);
