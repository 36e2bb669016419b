/* What a table's columns are, from the flags or else from their names, and which rows are wanted. */
#include "import/formats/readers.h"

#include "base/suggest.h"
#include "base/typed_names.h"
#include "tables/numerals.h"

#include <string.h>

/* Each role's usual names, the surest first. */
static const struct {
    const char *flag;
    bool takes_several;
    const char *const *names;
} ROLES[ROLE_COUNT] = {
    [ROLE_ITEM] = {"item", true,
                   TABLE_COLUMNS("item", "item_id", "item_number", "item_no", "item_num", "item_nr", "items", "itm",
                                 "item_set", "set", "ibex_item", "stimulus_id", "stim_id", "sentence_id", "sent_id")},
    [ROLE_CONDITION] = {"condition", true,
                        TABLE_COLUMNS("condition", "cond", "condition_name", "conditions", "cnd", "ibex_label")},
    [ROLE_PARTICIPANT] = {"participant", true,
                          TABLE_COLUMNS("ibex_session", "participant", "participant_id", "subject", "subject_id",
                                        "subj", "subj_id", "subject_nr", "subject_number", "participant_number", "sub",
                                        "ppt", "pp", "pid", "worker_id", "prolific_id", "prolific_pid",
                                        "recording_session_label", "md5", "reader")},
    [ROLE_REGION] = {"region", false,
                     TABLE_COLUMNS("region", "roi", "region_name", "region_label", "region_number", "region_no",
                                   "region_num", "region_id", "reg", "segment", "zone", "aoi", "ia_id")},
    [ROLE_POSITION] = {"position", false,
                       TABLE_COLUMNS("position", "word_position", "word_pos", "word_number", "word_num", "word_no",
                                     "word_nr", "word_index", "word_idx", "word_id", "wnum", "wpos", "pos")},
    [ROLE_WORD] = {"word", false,
                   TABLE_COLUMNS("word", "words", "each_word", "region_text", "segment_text", "chunk", "phrase",
                                 "token", "content", "ia_label", "text")},
    [ROLE_SENTENCE] = {"sentence", false,
                       TABLE_COLUMNS("sentence", "sentences", "full_sentence", "sentence_text", "sent", "stimulus",
                                     "stim")},
    [ROLE_ANCHOR] = {"anchor", false,
                     TABLE_COLUMNS("anchor", "critical_position", "critical_pos", "crit_pos", "critical_word_position",
                                   "disamb_position", "target_position")},
    [ROLE_MEASURE] = {"measure", false, TABLE_COLUMNS("measure")},
    [ROLE_TIME] = {"time", true,
                   TABLE_COLUMNS("rt", "reading_time", "rt_ms", "reading_time_ms", "raw_rt", "rt_raw", "ms",
                                 "reaction_time", "response_time", "read_time", "rts", "latency")},
};

/* Without a reading time, every one of these is taken, each as a measure. */
static const char *const *const EYE_MEASURES =
    TABLE_COLUMNS("first_pass", "first_pass_time", "fprt", "gaze_duration", "gaze", "gd", "go_past", "go_past_time",
                  "regression_path", "rpd", "total_time", "total_reading_time", "tft", "trt", "tt", "first_fixation",
                  "first_fixation_duration", "ffd", "second_pass", "ia_dwell_time");
/* These may be a clock's reading, so they are the last resort. */
static const char *const *const VAGUE_TIMES = TABLE_COLUMNS("duration", "time");
static const char *const *const FILLER_COLUMNS = TABLE_COLUMNS("type", "item_type", "trial_type", "sentence_type",
                                                               "experiment", "expt", "exp", "label", "ibex_label");

const char *import_role_flag(Role role)
{
    return ROLES[role].flag;
}

int columns_first(const Columns *columns, Role role)
{
    return columns->count[role] ? columns->of[role][0] : TABLE_NO_COLUMN;
}

bool columns_in_use(const Columns *columns, int column)
{
    for (int role = 0; role < ROLE_COUNT; role++)
        for (int i = 0; i < columns->count[role]; i++)
            if (columns->of[role][i] == column)
                return true;
    return false;
}

void columns_add(Columns *columns, Role role, int column)
{
    if (column != TABLE_NO_COLUMN && columns->count[role] < COLUMNS_PER_ROLE)
        columns->of[role][columns->count[role]++] = column;
}

int columns_recognised(const Table *table, const ImportOptions *options)
{
    int count = 0;
    for (int role = 0; role < ROLE_COUNT; role++)
        count += options->columns[role] || table_column_among(table, ROLES[role].names) != TABLE_NO_COLUMN;
    return count;
}

static int named_column(const Table *table, const char *flag, const char *name)
{
    int column = table_column(table, name);
    column = column == TABLE_NO_COLUMN ? table_column_among(table, TABLE_COLUMNS(name)) : column;
    if (column != TABLE_NO_COLUMN)
        return column;
    g_autofree const char **names = g_new(const char *, (gsize)table_width(table));
    for (int i = 0; i < table_width(table); i++)
        names[i] = table_column_name(table, i);
    g_autofree char *advice = suggest_advice(name, names, (size_t)table_width(table));
    table_problem(table, "there is no column '%s' for --%s; %s", name, flag, advice);
    return TABLE_NO_COLUMN;
}

static void take_flag(Columns *columns, const Table *table, Role role, const char *list)
{
    if (g_str_equal(list, "none"))
        return;
    g_auto(GStrv) names = g_strsplit(list, ",", -1);
    guint most = ROLES[role].takes_several ? COLUMNS_PER_ROLE : 1;
    if (g_strv_length(names) > most)
        table_problem(table, "--%s names %u columns; give at most %u", ROLES[role].flag, g_strv_length(names), most);
    for (char **name = names; *name; name++)
        columns_add(columns, role, named_column(table, ROLES[role].flag, *name));
}

static void guess_role(Columns *columns, const Table *table, Role role, const char *const *names, bool all)
{
    for (; *names && (all || !columns->count[role]); names++) {
        int column = table_column_among(table, TABLE_COLUMNS(*names));
        if (!columns_in_use(columns, column))
            columns_add(columns, role, column);
    }
}

/* A table with a row a sentence may have regions called "subject" or "time", and may call its sentences "text". */
static void review_guesses(Columns *columns, const ImportOptions *options)
{
    if (columns->count[ROLE_REGION] || columns->count[ROLE_POSITION] || columns->count[ROLE_TIME])
        return;
    if (!columns->count[ROLE_SENTENCE] && !options->columns[ROLE_SENTENCE] && !options->columns[ROLE_WORD])
        columns_add(columns, ROLE_SENTENCE, columns_first(columns, ROLE_WORD));
    columns->count[ROLE_WORD] = columns->count[ROLE_PARTICIPANT] = columns->count[ROLE_MEASURE] = 0;
}

static void clear_filter(void *data)
{
    g_strfreev(((Filter *)data)->values);
}

static void add_filters(Columns *columns, const Table *table, char *const *flags, bool keeps)
{
    for (; flags && *flags; flags++) {
        g_auto(GStrv) sides = g_strsplit(*flags, "=", 2);
        Filter filter = {*flags, named_column(table, keeps ? "keep" : "drop", sides[0]), g_strsplit(sides[1], ",", -1),
                         keeps, 0};
        for (char **value = filter.values; *value; value++)
            g_strstrip(*value);
        g_array_append_val(columns->filters, filter);
    }
}

/* --keep on a column says what is wanted there, fillers or not. */
static void add_filler_column(Columns *columns, int column)
{
    for (guint i = 0; i < columns->filters->len; i++)
        if (g_array_index(columns->filters, Filter, i).keeps &&
            g_array_index(columns->filters, Filter, i).column == column)
            return;
    if (column != TABLE_NO_COLUMN)
        g_array_append_val(columns->filler_columns, column);
}

void columns_find(Columns *columns, const Table *table, const Experiment *experiment)
{
    const ImportOptions *options = experiment->options;
    *columns = (Columns){.filters = g_array_new(FALSE, FALSE, sizeof(Filter)),
                         .filler_columns = g_array_new(FALSE, FALSE, sizeof(int))};
    g_array_set_clear_func(columns->filters, clear_filter);
    for (Role role = 0; role < ROLE_COUNT; role++)
        if (options->columns[role])
            take_flag(columns, table, role, options->columns[role]);
    for (Role role = 0; role < ROLE_COUNT; role++)
        if (!options->columns[role])
            guess_role(columns, table, role, ROLES[role].names, false);
    if (!options->columns[ROLE_TIME] && !columns->count[ROLE_TIME] &&
        (columns->count[ROLE_REGION] || columns->count[ROLE_POSITION])) {
        guess_role(columns, table, ROLE_TIME, EYE_MEASURES, true);
        guess_role(columns, table, ROLE_TIME, VAGUE_TIMES, false);
    }
    review_guesses(columns, options);
    add_filters(columns, table, options->keep, true);
    add_filters(columns, table, options->drop, false);
    for (int i = 0; i < columns->count[ROLE_CONDITION]; i++)
        add_filler_column(columns, columns->of[ROLE_CONDITION][i]);
    for (const char *const *name = FILLER_COLUMNS; *name; name++)
        add_filler_column(columns, table_column_among(table, TABLE_COLUMNS(*name)));
}

bool columns_is_eye_measure(const char *name)
{
    for (const char *const *measure = EYE_MEASURES; *measure; measure++)
        if (name_alike(name, *measure))
            return true;
    return false;
}

/* As flags, so that a wrong guess can be copied and corrected. */
void columns_describe(const Columns *columns, const Table *table, const Experiment *experiment)
{
    g_autoptr(GString) guesses = g_string_new(NULL);
    for (Role role = 0; role < ROLE_COUNT; role++) {
        if (experiment->options->columns[role] || !columns->count[role])
            continue;
        g_autoptr(GString) list = g_string_new(NULL);
        for (int i = 0; i < columns->count[role]; i++)
            g_string_append_printf(list, "%s%s", i ? "," : "", table_column_name(table, columns->of[role][i]));
        g_autofree char *quoted = g_shell_quote(list->str);
        g_string_append_printf(guesses, " --%s %s", ROLES[role].flag,
                               strpbrk(list->str, " ()'\"$&;") ? quoted : list->str);
    }
    if (guesses->len)
        experiment_note(experiment, "guessed the columns:%s", guesses->str);
}

void columns_clear(Columns *columns)
{
    g_clear_pointer(&columns->filters, g_array_unref);
    g_clear_pointer(&columns->filler_columns, g_array_unref);
}

static bool passes(Filter *filter, const Table *table)
{
    const char *cell = table_text(table, filter->column);
    bool matches = !*filter->values && !*cell;
    for (char **value = filter->values; *value && !matches; value++)
        matches = g_ascii_strcasecmp(cell, *value) == 0;
    filter->matches += matches;
    return matches == filter->keeps;
}

/* "filler2" and "practice_a" are such, but "filled_gap" and "filler_gap" are conditions. */
bool columns_names_filler(const char *cell)
{
    static const char *const STARTS[] = {"fillers",  "filler", "fill",   "practice",
                                         "practise", "prac",   "warmup", "warm-up"};
    for (size_t i = 0; i < G_N_ELEMENTS(STARTS); i++) {
        if (g_ascii_tolower(*cell) != *STARTS[i])
            continue;
        size_t length = strlen(STARTS[i]);
        if (g_ascii_strncasecmp(cell, STARTS[i], length) == 0)
            return !g_ascii_isalpha(cell[length]) &&
                   !(cell[length] && g_ascii_strncasecmp(cell + length + 1, "gap", 3) == 0);
    }
    return false;
}

/* Items are mostly numbers, and programs spell a missing one as they do a missing time. */
static bool lacks_item(const Columns *columns, const Table *table)
{
    double number;
    for (int i = 0; i < columns->count[ROLE_ITEM]; i++)
        if (numeral_read(table_text(table, columns->of[ROLE_ITEM][i]), '.', &number) != NUMERAL_MISSING)
            return false;
    return columns->count[ROLE_ITEM] > 0;
}

/* "None" and "-" may well be levels of a condition. */
static bool lacks_condition(const Columns *columns, const Table *table, bool na_is_a_level)
{
    for (int i = 0; i < columns->count[ROLE_CONDITION]; i++)
        if (*(na_is_a_level ? table_text : table_cell)(table, columns->of[ROLE_CONDITION][i]))
            return false;
    return columns->count[ROLE_CONDITION] > 0;
}

static bool is_question(const Columns *columns, const Table *table, Role role)
{
    const char *cell = table_text(table, columns_first(columns, role));
    return g_str_equal(cell, "?") || g_ascii_strcasecmp(cell, "question") == 0;
}

RowVerdict columns_judge_row(Columns *columns, const Table *table, const ImportOptions *options)
{
    bool wanted = true;
    for (guint i = 0; i < columns->filters->len; i++)
        wanted &= passes(&g_array_index(columns->filters, Filter, i), table);
    if (!wanted)
        return ROW_FILTERED;
    for (guint i = 0; i < columns->filler_columns->len; i++)
        if (columns_names_filler(table_text(table, g_array_index(columns->filler_columns, int, i))))
            return ROW_FILLER;
    if (is_question(columns, table, ROLE_REGION) || is_question(columns, table, ROLE_POSITION))
        return ROW_FILLER;
    bool na_is_control = options->control && g_ascii_strcasecmp(options->control, "NA") == 0;
    return lacks_item(columns, table) || lacks_condition(columns, table, na_is_control) ? ROW_NAMELESS : ROW_WANTED;
}
