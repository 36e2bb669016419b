/* The files to import, each of which can be read more than once, even if it came down a pipe. */
#pragma once

#include "tables/rows.h"

typedef struct {
    char *path;
    GBytes *bytes;     /* NULL for a regular file */
    const char *sheet; /* or NULL */
} SourceFile;

/* Of SourceFile. A folder stands for the files in it. NULL, with a problem, if one cannot be read. */
GPtrArray *source_files(const char *const *paths, const char *sheet, Problems *problems);

/* Each gives NULL, with a problem, if the file cannot be read. */
TextReader *source_reader(const SourceFile *file, Problems *problems);
char *source_text(const SourceFile *file, Problems *problems);
Table *source_table(const SourceFile *file, Problems *problems);
/* The next line, trimmed; NULL at the end, or with a problem. */
char *source_next_line(TextReader *reader, Problems *problems);
