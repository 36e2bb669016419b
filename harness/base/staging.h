/* Replacing several files of a folder all together or not at all. Other files in the folder are never touched. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct Staging Staging;

/* Makes `folder` if need be, and a hidden one inside it. */
Staging *staging_new(const char *folder, GError **error);
/* Where to write the new files. */
const char *staging_path(const Staging *staging);
/* False, with a line for each, if they would replace files that synsem did not write. --force skips this. */
bool staging_check(const Staging *staging, GError **error);
/* Moves them into the folder. If one cannot be moved, the earlier files are put back. */
bool staging_commit(Staging *staging, GError **error);
/* Removes the hidden folder, and `folder` too if it was made for nothing. */
void staging_free(Staging *staging);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Staging, staging_free)
