/* What a table's columns are, from the flags or else from their names. */
#include "import/trials/columns.h"

#include "base/suggest.h"
#include "dataset/eye_measures.h"
#include "import/jargon.h"

#include <string.h>

bool columns_in_role(const Columns *columns, Role role, int column)
{
    for (int i = 0; i < columns->count[role]; i++)
        if (columns->of[role][i] == column)
            return true;
    return false;
}

bool columns_in_use(const Columns *columns, int column)
{
    for (Role role = 0; role < ROLE_COUNT; role++)
        if (columns_in_role(columns, role, column))
            return true;
    return false;
}

const char *columns_unused(const Columns *columns, const Table *table, const Experiment *experiment)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (int column = 0; column < table_width(table); column++)
        if (!columns_in_use(columns, column) && *table_column_name(table, column))
            g_ptr_array_add(names, (char *)table_column_name(table, column));
    return names->len ? experiment_listed(experiment, names) : "none";
}

void columns_add(Columns *columns, Role role, int column, const Table *table, const Experiment *experiment)
{
    if (column == TABLE_NO_COLUMN || columns->count[role] == COLUMNS_PER_ROLE)
        return;
    columns->names[role][columns->count[role]] = experiment_string(experiment, "%s", table_column_name(table, column));
    columns->of[role][columns->count[role]++] = column;
}

static int column_like(const Table *table, const char *name)
{
    int column = table_column(table, name);
    return column == TABLE_NO_COLUMN ? table_column_among(table, TABLE_COLUMNS(name)) : column;
}

int columns_named(const Table *table, const char *flag, const char *name)
{
    int column = column_like(table, name);
    if (column != TABLE_NO_COLUMN)
        return column;
    g_autofree const char **names = g_new(const char *, (gsize)table_width(table));
    for (int i = 0; i < table_width(table); i++)
        names[i] = table_column_name(table, i);
    g_autofree char *advice = suggest_advice(name, names, (size_t)table_width(table));
    table_problem(table, "there is no column '%s' for --%s; %s", name, flag, advice);
    return TABLE_NO_COLUMN;
}

static void take_told(Columns *columns, const Table *table, Role role, const Experiment *experiment)
{
    if (g_str_equal(columns->told[role], "none"))
        return;
    g_auto(GStrv) names = g_strsplit(columns->told[role], ",", -1);
    guint most = jargon_takes_several(role) ? COLUMNS_PER_ROLE : 1;
    if (g_strv_length(names) > most)
        table_problem(table, "--%s names %u columns; give at most %u", import_role_flag(role), g_strv_length(names),
                      most);
    for (char **name = names; *name; name++)
        columns_add(columns, role, columns_named(table, import_role_flag(role), *name), table, experiment);
}

static int best_below(const Columns *columns, const Table *table, Role role, int limit)
{
    int best = TABLE_NO_COLUMN;
    for (int column = 0; column < table_width(table); column++) {
        const char *name = table_column_name(table, column);
        int rank = columns_in_use(columns, column) ? RANK_NONE : jargon_rank(role, name);
        if (rank < limit && !(role == ROLE_TIME && eye_measure_rank(name) >= 0)) {
            best = column;
            limit = rank;
        }
    }
    /* Looking it up by name objects to a second column of that name. */
    return best == TABLE_NO_COLUMN ? best : table_column(table, table_column_name(table, best));
}

int columns_best(const Columns *columns, const Table *table, Role role)
{
    return best_below(columns, table, role, RANK_NONE);
}

void columns_add_eye_measures(Columns *columns, const Table *table, const Experiment *experiment)
{
    for (int rank = 0; rank < EYE_MEASURE_COUNT; rank++)
        for (int column = 0; column < table_width(table); column++)
            if (eye_measure_rank(table_column_name(table, column)) == rank && !columns_in_use(columns, column))
                columns_add(columns, ROLE_TIME, column, table, experiment);
}

static void guess_roles(Columns *columns, const Table *table, int limit, const Experiment *experiment)
{
    for (Role role = 0; role < ROLE_COUNT; role++)
        if (!columns->told[role] && !columns_have(columns, role))
            columns_add(columns, role, best_below(columns, table, role, limit), table, experiment);
}

static bool lacks_times(const Columns *columns)
{
    return !columns->told[ROLE_TIME] && !columns_have(columns, ROLE_TIME);
}

/* A table with a row a sentence may have regions called "subject" or "time", and may call its sentences "text". */
static void review_sentence_table(Columns *columns, const Table *table, const Experiment *experiment)
{
    if (!columns_have(columns, ROLE_SENTENCE) && !columns->told[ROLE_SENTENCE] && !columns->told[ROLE_WORD])
        columns_add(columns, ROLE_SENTENCE, columns_first(columns, ROLE_WORD), table, experiment);
    columns->count[ROLE_WORD] = columns->count[ROLE_PARTICIPANT] = columns->count[ROLE_MEASURE] = 0;
}

void columns_find(Columns *columns, const Table *table, const Experiment *experiment)
{
    for (Role role = 0; role < ROLE_COUNT; role++)
        if (columns->told[role])
            take_told(columns, table, role, experiment);
    guess_roles(columns, table, RANK_VAGUE, experiment);
    bool has_place = columns_are_long(columns) || columns_best(columns, table, ROLE_POSITION) != TABLE_NO_COLUMN ||
                     columns_best(columns, table, ROLE_REGION) != TABLE_NO_COLUMN;
    if (lacks_times(columns) && has_place)
        columns_add_eye_measures(columns, table, experiment);
    guess_roles(columns, table, RANK_NONE, experiment);
    /* These may be a clock's reading, so they are the last resort. */
    if (lacks_times(columns) && has_place) {
        int column = table_column_among(table, TABLE_COLUMNS("duration", "time"));
        columns_add(columns, ROLE_TIME, columns_in_use(columns, column) ? TABLE_NO_COLUMN : column, table, experiment);
    }
    if (!has_place && !columns_have(columns, ROLE_TIME))
        review_sentence_table(columns, table, experiment);
}

bool columns_find_again(Columns *columns, const Table *table, Problems *problems)
{
    bool complete = true;
    for (Role role = 0; role < ROLE_COUNT; role++)
        for (int i = 0; i < columns->count[role]; i++)
            columns->of[role][i] = column_like(table, columns->names[role][i]);
    for (Role role = 0; role < ROLE_COUNT; role++) {
        if (columns->count[role] == 1 && columns->of[role][0] == TABLE_NO_COLUMN && !columns->told[role])
            columns->of[role][0] = columns_best(columns, table, role);
        for (int i = 0; i < columns->count[role]; i++)
            if (columns->of[role][i] == TABLE_NO_COLUMN && role != ROLE_PARTICIPANT)
                complete = problems_add(problems, table_path(table), table_line(table),
                                        "this file lacks the column '%s' that the first one has; leave it out, or "
                                        "rename its column",
                                        columns->names[role][i]);
    }
    return complete;
}

static char *joined_names(const Columns *columns, Role role)
{
    GString *list = g_string_new(NULL);
    for (int i = 0; i < columns->count[role]; i++)
        g_string_append_printf(list, "%s%s", i ? "," : "", columns->names[role][i]);
    return g_string_free(list, FALSE);
}

/* As flags, so that a wrong guess can be copied and corrected. */
void columns_describe(const Columns *columns, const Table *table, const Experiment *experiment)
{
    g_autoptr(GString) guesses = g_string_new(NULL);
    for (Role role = 0; role < ROLE_COUNT; role++) {
        g_autofree char *list = joined_names(columns, role);
        g_autofree char *quoted = g_shell_quote(list);
        if (!columns->told[role] && columns->count[role])
            g_string_append_printf(guesses, " --%s %s", import_role_flag(role),
                                   strpbrk(list, " ()[]'\"$&;?") ? quoted : list);
    }
    if (guesses->len)
        experiment_note(experiment, "guessed the columns:%s", guesses->str);
    if (experiment->options->dry_run) {
        for (Role role = 0; role < ROLE_COUNT; role++) {
            g_autofree char *list = joined_names(columns, role);
            if (columns->count[role])
                experiment_note(experiment, "  %-12s %s", import_role_flag(role), list);
        }
        experiment_note(experiment, "  %-12s %s", "not used", columns_unused(columns, table, experiment));
    }
    if (columns->by_row_order)
        experiment_note(experiment, "no column numbers the words, so each trial's rows are taken in order");
}
