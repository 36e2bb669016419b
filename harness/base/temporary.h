/* Temporary folders that go away even when the run is interrupted or its memory runs out. */
#pragma once

#include <glib.h>

/* Makes a hidden folder in `parent`, or in the system's temporary folder if that is NULL. NULL, with errno set, if it
 * cannot. Give the path to temporary_remove(), which frees it. */
char *temporary_folder(const char *parent);
void temporary_remove(char *folder);
/* Frees the path and leaves the folder. */
void temporary_keep(char *folder);

/* Between these two an interrupt waits, so that a file is never left half written. They may be nested. */
void temporary_hold(void);
void temporary_release(void);

/* For main(): from now on, running out of memory gives a message and exit status 1, and a limit on the size of files is
 * an error like a full disk. */
void temporary_guard_process(void);
