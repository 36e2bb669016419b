/* What labs call things: their columns, their fillers and their controls. */
#pragma once

#include "import/import.h"

/* "Spreadsheet: wordNumber" gives "spreadsheet_word_number". The caller frees it. */
char *jargon_snake_case(const char *name);
/* One of the program's own patterns, which ignores case. It is compiled once, and lives for ever. */
const GRegex *jargon_pattern(const char *pattern);
/* Whether the pattern is found in the name's snake case. */
bool jargon_matches(const char *pattern, const char *name);

/* How sure a column's name makes the role, the surest at 0. At RANK_VAGUE, the name only contains a usual one. */
enum { RANK_VAGUE = 100, RANK_NONE = 1000 };
int jargon_rank(Role role, const char *column_name);
bool jargon_takes_several(Role role);

typedef enum { LABEL_PLAIN, LABEL_FILLER, LABEL_PRACTICE, LABEL_OTHER_SCREEN } LabelKind;
/* What a condition, or a type of trial, says that its rows are. */
LabelKind jargon_label_kind(const char *label);

/* The levels that mark a control, the surest first, and then NULL. */
const char *const *jargon_control_levels(void);
