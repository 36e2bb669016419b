/* Which rows are an experiment's, which are fillers, and which are left out. */
#include "import/trials/columns.h"

#include "import/jargon.h"
#include "tables/numerals.h"

#include <string.h>

#define TRIAL_TYPES "^(spreadsheet_)?((item|sentence|stim|stimulus|trial)_?type|type|experiment|expt?|(ibex_)?label)$"
#define SCREEN_TYPES                                                                                                   \
    "^(spreadsheet_)?(trial_?type|zone_type|screen(_name)?|display|task|trial_part|phase|block|procedure|running|"     \
    "controller(_name)?)(_trial)?$"

/* Keeps or drops the rows that have one of some values in a column. */
typedef struct {
    const char *flag;
    char **values;
    bool keeps;
    int column;
    size_t matches;
} Filter;

/* A column whose cells may say that a row is a filler, practice or no reading at all. */
typedef struct {
    int column;
    bool names_screens;
    LabelKind if_true; /* for a column such as is_filler; otherwise LABEL_PLAIN */
} Marker;

struct RowJudge {
    const ImportOptions *options;
    const TrialFormat *format;
    GArray *filters, *markers;
    GHashTable *label_kinds, *reading_screens; /* what was worked out for a cell, plus 1 */
    size_t counts[ROW_KINDS];
    const Table *table;
    const Columns *columns;
    int screen_column, correct_column;
    bool has_screens;
};

static void clear_filter(void *data)
{
    g_strfreev(((Filter *)data)->values);
}

static void add_filters(RowJudge *judge, char *const *flags, bool keeps)
{
    for (; flags && *flags; flags++) {
        Filter filter = {*flags, g_strsplit(strchr(*flags, '=') + 1, ",", -1), keeps, TABLE_NO_COLUMN, 0};
        for (char **value = filter.values; *value; value++)
            g_strstrip(*value);
        g_array_append_val(judge->filters, filter);
    }
}

RowJudge *row_judge_new(const ImportOptions *options, const TrialFormat *format)
{
    RowJudge *judge = g_new(RowJudge, 1);
    *judge = (RowJudge){.options = options,
                        .format = format,
                        .filters = g_array_new(FALSE, FALSE, sizeof(Filter)),
                        .markers = g_array_new(FALSE, FALSE, sizeof(Marker)),
                        .label_kinds = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                        .reading_screens = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL)};
    g_array_set_clear_func(judge->filters, clear_filter);
    add_filters(judge, options->keep, true);
    add_filters(judge, options->drop, false);
    return judge;
}

void row_judge_free(RowJudge *judge)
{
    g_array_unref(judge->filters);
    g_array_unref(judge->markers);
    g_hash_table_unref(judge->label_kinds);
    g_hash_table_unref(judge->reading_screens);
    g_free(judge);
}

/* --keep on a column says what is wanted there, fillers or not. */
static bool is_kept(const RowJudge *judge, int column)
{
    for (guint i = 0; i < judge->filters->len; i++)
        if (g_array_index(judge->filters, Filter, i).keeps && g_array_index(judge->filters, Filter, i).column == column)
            return true;
    return false;
}

static bool names_kept_rows(const RowJudge *judge)
{
    for (guint i = 0; i < judge->filters->len; i++)
        for (char **value = g_array_index(judge->filters, Filter, i).values; *value; value++)
            if (g_array_index(judge->filters, Filter, i).keeps && jargon_label_kind(*value) != LABEL_PLAIN)
                return true;
    return false;
}

static void add_marker(RowJudge *judge, int column)
{
    const char *name = table_column_name(judge->table, column);
    Marker marker = {column, false, LABEL_PLAIN};
    bool wanted = columns_in_role(judge->columns, ROLE_CONDITION, column) ||
                  (columns_in_role(judge->columns, ROLE_ITEM, column) && !names_kept_rows(judge));
    if (!columns_in_use(judge->columns, column)) {
        marker.names_screens = jargon_matches(SCREEN_TYPES, name);
        if (jargon_matches("^(is_)?(filler|practice)$", name))
            marker.if_true = jargon_label_kind(name);
        wanted = marker.names_screens || marker.if_true || jargon_matches(TRIAL_TYPES, name) ||
                 jargon_rank(ROLE_CONDITION, name) < RANK_VAGUE;
    }
    judge->has_screens |= marker.names_screens;
    if (wanted && !is_kept(judge, column))
        g_array_append_val(judge->markers, marker);
}

void row_judge_start(RowJudge *judge, const Table *table, const Columns *columns)
{
    judge->table = table;
    judge->columns = columns;
    for (guint i = 0; i < judge->filters->len; i++) {
        Filter *filter = &g_array_index(judge->filters, Filter, i);
        g_autofree char *name = g_strndup(filter->flag, strcspn(filter->flag, "="));
        filter->column = columns_named(table, filter->keeps ? "keep" : "drop", name);
    }
    g_array_set_size(judge->markers, 0);
    for (int column = 0; column < table_width(table); column++)
        add_marker(judge, column);
    const char *screens = judge->format->screen_column;
    judge->screen_column = screens ? table_column_among(table, TABLE_COLUMNS(screens)) : TABLE_NO_COLUMN;
    if (is_kept(judge, judge->screen_column))
        judge->screen_column = TABLE_NO_COLUMN;
    bool is_maze =
        table_column_among(table, TABLE_COLUMNS("alternative", "distractor")) != TABLE_NO_COLUMN &&
        table_column_among(table, TABLE_COLUMNS("word_on", "word_on_0_left_1_right", "on_right")) != TABLE_NO_COLUMN;
    judge->correct_column = is_maze ? table_column_among(table, TABLE_COLUMNS("correct")) : TABLE_NO_COLUMN;
}

static bool is_among(const char *cell, const char *const *values)
{
    for (; *values; values++)
        if (g_ascii_strcasecmp(cell, *values) == 0)
            return true;
    return false;
}

static bool passes(Filter *filter, const Table *table)
{
    const char *cell = table_text(table, filter->column);
    bool matches = (!*filter->values && !*cell) || is_among(cell, (const char *const *)filter->values);
    filter->matches += matches;
    return matches == filter->keeps;
}

static LabelKind marked_kind(const RowJudge *judge, const Marker *marker)
{
    const char *cell = table_text(judge->table, marker->column);
    if (marker->if_true)
        return is_among(cell, TABLE_COLUMNS("true", "1", "yes")) ? marker->if_true : LABEL_PLAIN;
    if (!cell[strspn(cell, G_CSET_DIGITS)])
        return LABEL_PLAIN;
    int known = GPOINTER_TO_INT(g_hash_table_lookup(judge->label_kinds, cell));
    LabelKind kind = known ? (LabelKind)(known - 1) : jargon_label_kind(cell);
    if (!known)
        g_hash_table_insert(judge->label_kinds, g_strdup(cell), GINT_TO_POINTER((int)kind + 1));
    return kind == LABEL_OTHER_SCREEN && !marker->names_screens ? LABEL_PLAIN : kind;
}

static bool is_reading_screen(const RowJudge *judge)
{
    if (judge->screen_column == TABLE_NO_COLUMN)
        return true;
    const char *cell = table_text(judge->table, judge->screen_column);
    int known = GPOINTER_TO_INT(g_hash_table_lookup(judge->reading_screens, cell));
    bool reading = known ? known > 1 : jargon_matches(judge->format->screen_pattern, cell);
    if (!known)
        g_hash_table_insert(judge->reading_screens, g_strdup(cell), GINT_TO_POINTER(reading + 1));
    return reading;
}

/* Programs spell a missing item or position as they do a missing time. */
static bool is_missing(const char *cell)
{
    double number;
    return !g_ascii_isdigit(*cell) && (numeral_read(cell, '.', &number) == NUMERAL_MISSING ||
                                       is_among(cell, TABLE_COLUMNS("undefined", "undefinednull")));
}

static bool lacks_item(const RowJudge *judge)
{
    const Columns *columns = judge->columns;
    for (int i = 0; i < columns->count[ROLE_ITEM]; i++)
        if (!is_missing(table_text(judge->table, columns->of[ROLE_ITEM][i])))
            return false;
    return columns_have(columns, ROLE_ITEM);
}

/* "None" and "-" may well be levels of a condition. */
static bool lacks_condition(const RowJudge *judge)
{
    const Columns *columns = judge->columns;
    bool na_is_a_level = judge->options->control && g_ascii_strcasecmp(judge->options->control, "NA") == 0;
    for (int i = 0; i < columns->count[ROLE_CONDITION]; i++) {
        const char *cell = (na_is_a_level ? table_text : table_cell)(judge->table, columns->of[ROLE_CONDITION][i]);
        if (*cell && !g_str_equal(cell, "undefined"))
            return false;
    }
    return columns_have(columns, ROLE_CONDITION);
}

static const char *role_cell(const RowJudge *judge, Role role)
{
    return table_text(judge->table, columns_first(judge->columns, role));
}

static bool is_question(const RowJudge *judge, Role role)
{
    const char *cell = role_cell(judge, role);
    return (*cell == '?' || *cell == 'q' || *cell == 'Q') && is_among(cell, TABLE_COLUMNS("?", "question"));
}

/* A word with neither region nor position stays in, to be objected to, if it would leave a hole that nothing shows. */
static bool is_outside(const RowJudge *judge)
{
    const Columns *columns = judge->columns;
    if (columns_have(columns, ROLE_POSITION))
        return is_missing(role_cell(judge, ROLE_POSITION));
    const char *region = role_cell(judge, ROLE_REGION);
    if (!columns_have(columns, ROLE_REGION) || !is_missing(region) || g_ascii_strcasecmp(region, "none") == 0)
        return false;
    return g_str_equal(region, ".") || is_missing(role_cell(judge, ROLE_WORD)) || judge->has_screens ||
           columns_have(columns, ROLE_SENTENCE);
}

static RowKind kind_of(RowJudge *judge, int *filler_marker)
{
    bool wanted = true;
    for (guint i = 0; i < judge->filters->len; i++)
        wanted &= passes(&g_array_index(judge->filters, Filter, i), judge->table);
    if (!wanted)
        return ROW_FILTERED;
    if (!is_reading_screen(judge) || is_question(judge, ROLE_REGION) || is_question(judge, ROLE_POSITION))
        return ROW_OTHER_SCREEN;
    for (guint i = 0; i < judge->markers->len; i++) {
        const Marker *marker = &g_array_index(judge->markers, Marker, i);
        LabelKind kind = marked_kind(judge, marker);
        if (kind == LABEL_PRACTICE || kind == LABEL_OTHER_SCREEN)
            return kind == LABEL_PRACTICE ? ROW_PRACTICE : ROW_OTHER_SCREEN;
        if (kind == LABEL_FILLER &&
            (*filler_marker == TABLE_NO_COLUMN || !columns_in_role(judge->columns, ROLE_CONDITION, marker->column)))
            *filler_marker = marker->column;
    }
    if (*filler_marker == TABLE_NO_COLUMN && (lacks_item(judge) || lacks_condition(judge)))
        return ROW_NAMELESS;
    return is_outside(judge) ? ROW_OUTSIDE : *filler_marker == TABLE_NO_COLUMN ? ROW_WANTED : ROW_FILLER;
}

RowKind row_judge_kind(RowJudge *judge, int *marker)
{
    *marker = TABLE_NO_COLUMN;
    RowKind kind = kind_of(judge, marker);
    judge->counts[kind]++;
    return kind;
}

bool row_judge_is_maze(const RowJudge *judge)
{
    return judge->correct_column != TABLE_NO_COLUMN;
}

bool row_judge_is_wrong_choice(const RowJudge *judge)
{
    return row_judge_is_maze(judge) &&
           is_among(table_text(judge->table, judge->correct_column), TABLE_COLUMNS("no", "0", "false"));
}

void row_judge_report(const RowJudge *judge, const Experiment *experiment)
{
    static const char *const REASONS[] = {[ROW_FILTERED] = "by --keep and --drop",
                                          [ROW_PRACTICE] = "of practice",
                                          [ROW_OTHER_SCREEN] = "of questions and other screens",
                                          [ROW_NAMELESS] = "whose item or condition is empty or NA",
                                          [ROW_OUTSIDE] = "that are in no region"};
    for (int kind = ROW_FILTERED; kind < ROW_KINDS; kind++)
        if (judge->counts[kind])
            experiment_note(experiment, "left out %zu rows %s", judge->counts[kind], REASONS[kind]);
    for (guint i = 0; i < judge->filters->len; i++) {
        const Filter *filter = &g_array_index(judge->filters, Filter, i);
        if (!filter->matches)
            experiment_problem(experiment, 0, "no row has %s; check the spelling after --%s", filter->flag,
                               filter->keeps ? "keep" : "drop");
    }
}
