/* A table from records that each name their own fields. It has a column for every name. */
#pragma once

#include "tables/table.h"

typedef struct Records Records;

Records *records_new(void);
void records_start(Records *records, size_t line);
/* A field of the latest record; it replaces one of the same name. */
void records_set(Records *records, const char *name, const char *value);
/* Takes the records. NULL, with a problem, if there are none or they have absurdly many names. */
Table *records_table(Records *records, const char *path, Problems *problems);
