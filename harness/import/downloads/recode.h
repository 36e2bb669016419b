/* Copies some columns of a table into a CSV file, under new names and with some values renamed. */
#pragma once

#include "base/problems.h"

/* Each of the NULL-terminated `names` has a recipe: a column of the table, then any OLD=NEW, with blanks between. */
bool recode_table(const char *from, const char *to, char *const *names, char *const *recipes, GError **error);
