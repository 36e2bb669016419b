/* What a table's columns are, and which of its rows are wanted. */
#pragma once

#include "import/trials/trials.h"

enum { COLUMNS_PER_ROLE = 8 };

typedef struct {
    const char *told[ROLE_COUNT]; /* by a flag or by the format; the other roles are guessed */
    int of[ROLE_COUNT][COLUMNS_PER_ROLE];
    int count[ROLE_COUNT];
    const char *names[ROLE_COUNT][COLUMNS_PER_ROLE]; /* live as long as the experiment */
    bool by_row_order;                               /* nothing numbers the words */
} Columns;

/* From `told`, and else from the names in the header. */
void columns_find(Columns *columns, const Table *table, const Experiment *experiment);
/* The same roles in another file, whose columns may stand elsewhere. False if it lacks one that is needed. */
bool columns_find_again(Columns *columns, const Table *table, Problems *problems);
void columns_add(Columns *columns, Role role, int column, const Table *table, const Experiment *experiment);
void columns_describe(const Columns *columns, const Table *table, const Experiment *experiment);
/* With a problem, and TABLE_NO_COLUMN, if the table has none of the name that this flag gives. */
int columns_named(const Table *table, const char *flag, const char *name);
/* The unused column whose name suits the role best, or TABLE_NO_COLUMN. */
int columns_best(const Columns *columns, const Table *table, Role role);
/* Adds a column for each eye-tracking measure that the table has. */
void columns_add_eye_measures(Columns *columns, const Table *table, const Experiment *experiment);
bool columns_in_role(const Columns *columns, Role role, int column);
bool columns_in_use(const Columns *columns, int column);
/* The names of the others. */
const char *columns_unused(const Columns *columns, const Table *table, const Experiment *experiment);

static inline bool columns_have(const Columns *columns, Role role)
{
    return columns->count[role] > 0;
}

static inline int columns_first(const Columns *columns, Role role)
{
    return columns->count[role] ? columns->of[role][0] : TABLE_NO_COLUMN;
}

/* Whether a row is about a word or region, not a sentence. */
static inline bool columns_are_long(const Columns *columns)
{
    return columns_have(columns, ROLE_REGION) || columns_have(columns, ROLE_POSITION) || columns->by_row_order;
}

typedef enum {
    ROW_WANTED,
    ROW_FILLER,
    ROW_FILTERED,
    ROW_PRACTICE,
    ROW_OTHER_SCREEN,
    ROW_NAMELESS,
    ROW_OUTSIDE,
    ROW_KINDS
} RowKind;

/* Tells the kind of each row, through all the files (row_kinds.c). */
typedef struct RowJudge RowJudge;
RowJudge *row_judge_new(const ImportOptions *options, const TrialFormat *format);
void row_judge_free(RowJudge *judge);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(RowJudge, row_judge_free)
/* Both must live while the table's rows are judged. */
void row_judge_start(RowJudge *judge, const Table *table, const Columns *columns);
/* For a filler, `marker` gets the column that says so. */
RowKind row_judge_kind(RowJudge *judge, int *marker);
bool row_judge_is_maze(const RowJudge *judge);
/* Whether the row's time is that of a wrong choice in the Maze task. */
bool row_judge_is_wrong_choice(const RowJudge *judge);
/* Says what was left out, and objects to a --keep or --drop that no row met. */
void row_judge_report(const RowJudge *judge, const Experiment *experiment);
