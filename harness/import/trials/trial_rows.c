#include "import/trials/trial_rows.h"

#include "base/progress.h"
#include "import/trials/markup.h"
#include "tables/numerals.h"

#include <math.h>
#include <string.h>

enum { ROWS_PER_PROGRESS_STEP = 10000, MOST_SPELLINGS = 16, MOST_MEASURES = 1 << MEASURE_BITS };

struct TrialRows {
    Experiment *experiment;
    RowJudge *judge;
    bool several_files;
    GHashTable *places;   /* a row's item, condition and place as it spells them -> Unit, or NULL if it is faulty */
    GHashTable *units;    /* a stimulus and a position or region -> Unit */
    Numbering unnumbered; /* the sentences that stand for their items */
    GString *key, *trial;
    Progress *progress;
    size_t lines_before, untimed_fillers, wrong_choices;

    Table *table;
    const Columns *columns;
    int spare_item;    /* Ibex's own number, for a filler that has no other */
    int filler_marker; /* TABLE_NO_COLUMN unless the row is a filler's */
    guint place_in_trial;
    guint measures[COLUMNS_PER_ROLE];
};

TrialRows *trial_rows_new(Experiment *experiment, RowJudge *judge, bool several_files)
{
    TrialRows *rows = g_new(TrialRows, 1);
    *rows = (TrialRows){.experiment = experiment,
                        .judge = judge,
                        .several_files = several_files,
                        .places = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                        .units = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                        .unnumbered = numbering_new(),
                        .key = g_string_new(NULL),
                        .trial = g_string_new(NULL),
                        .progress = progress_new("rows", 0)};
    return rows;
}

void trial_rows_free(TrialRows *rows)
{
    g_hash_table_unref(rows->places);
    g_hash_table_unref(rows->units);
    numbering_clear(&rows->unnumbered);
    g_string_free(rows->key, TRUE);
    g_string_free(rows->trial, TRUE);
    progress_free(rows->progress);
    g_free(rows);
}

static const char *cell(const TrialRows *rows, Role role)
{
    return table_cell(rows->table, columns_first(rows->columns, role));
}

static bool has(const TrialRows *rows, Role role)
{
    return columns_have(rows->columns, role);
}

static bool is_filler(const TrialRows *rows)
{
    return rows->filler_marker != TABLE_NO_COLUMN;
}

static size_t line(const TrialRows *rows)
{
    return rows->lines_before + table_line(rows->table);
}

static void append_cells(GString *out, const TrialRows *rows, Role role, char separator)
{
    for (int i = 0; i < rows->columns->count[role]; i++) {
        if (out->len)
            g_string_append_c(out, separator);
        g_string_append(out, table_text(rows->table, rows->columns->of[role][i]));
    }
}

/* Valid until the key is next used. */
static const char *joined(const TrialRows *rows, Role role)
{
    append_cells(g_string_truncate(rows->key, 0), rows, role, '_');
    return rows->key->str;
}

static bool marker_is_a_condition(const TrialRows *rows)
{
    return columns_in_role(rows->columns, ROLE_CONDITION, rows->filler_marker);
}

/* A filler's has its marker too, since fillers are often numbered from 1 as the items are. */
static const char *condition_name(const TrialRows *rows)
{
    Experiment *experiment = rows->experiment;
    g_autoptr(GString) name = g_string_new(NULL);
    if (is_filler(rows) && !marker_is_a_condition(rows))
        g_string_assign(name, experiment_name(experiment, table_text(rows->table, rows->filler_marker)));
    for (int i = 0; i < rows->columns->count[ROLE_CONDITION]; i++) {
        const char *level = table_text(rows->table, rows->columns->of[ROLE_CONDITION][i]);
        level = is_filler(rows) ? experiment_name(experiment, level)
                                : experiment_distinct_name(experiment, level, line(rows));
        g_string_append_printf(name, "%s%s", name->len && *level ? "_" : "", level);
    }
    return experiment_string(experiment, "%s", name->len ? name->str : ONLY_CONDITION);
}

static bool has_own_item(const TrialRows *rows)
{
    double number;
    const char *item = cell(rows, ROLE_ITEM);
    return has(rows, ROLE_ITEM) && (!is_filler(rows) || (numeral_read(item, '.', &number) != NUMERAL_MISSING &&
                                                         !g_str_equal(item, "undefined")));
}

/* What tells the row's sentence from others, where no item does. */
static const char *stand_in_item(const TrialRows *rows)
{
    return rows->spare_item != TABLE_NO_COLUMN ? table_cell(rows->table, rows->spare_item) : cell(rows, ROLE_SENTENCE);
}

static const char *item_name(TrialRows *rows)
{
    if (has_own_item(rows))
        return joined(rows, ROLE_ITEM);
    guint number = numbering_add(&rows->unnumbered, stand_in_item(rows)) + 1;
    g_string_printf(rows->key, "%s%u", has(rows, ROLE_ITEM) ? "s" : "", number);
    return rows->key->str;
}

/* A filler's faults are not the user's concern. */
static bool read_number(const TrialRows *rows, int column, double *value)
{
    if (is_filler(rows) && numeral_read(table_text(rows->table, column), '.', value) == NUMERAL_NONE)
        return false;
    return table_number(rows->table, column, value);
}

static Stimulus *add_stimulus(const TrialRows *rows, const char *item, const char *condition, const char *sentence)
{
    Stimulus *stimulus = experiment_add(rows->experiment, item, condition, sentence, line(rows));
    if (!stimulus)
        return NULL;
    stimulus->filler = !is_filler(rows) ? FILLER_NO : marker_is_a_condition(rows) ? FILLER_BY_CONDITION : FILLER_YES;
    read_number(rows, columns_first(rows->columns, ROLE_ANCHOR), &stimulus->anchor);
    return stimulus;
}

static void read_sentence_row(const TrialRows *rows)
{
    g_autoptr(GString) sentence = g_string_new(cell(rows, ROLE_SENTENCE));
    for (int column = 0, parts = 0; !has(rows, ROLE_SENTENCE) && column < table_width(rows->table); column++)
        if (!columns_in_use(rows->columns, column) && *table_column_name(rows->table, column))
            g_string_append_printf(sentence, "%s%s", parts++ ? REGION_BREAK : "", table_cell(rows->table, column));
    const char *condition = condition_name(rows);
    const char *item =
        has(rows, ROLE_ITEM) ? joined(rows, ROLE_ITEM) : experiment_next_item(rows->experiment, condition);
    add_stimulus(rows, item, condition, sentence->str);
}

/* Mere punctuation, such as Linger's "-", names no region. */
static const char *region_label(const TrialRows *rows)
{
    const char *label = cell(rows, ROLE_REGION);
    return is_filler(rows) ? experiment_name(rows->experiment, label)
                           : experiment_distinct_name(rows->experiment, label, line(rows));
}

static Unit *find_unit(const TrialRows *rows, Stimulus *stimulus)
{
    double position = rows->place_in_trial;
    const char *label = region_label(rows);
    if (!rows->columns->by_row_order && !read_number(rows, columns_first(rows->columns, ROLE_POSITION), &position))
        return NULL;
    if (isnan(position) && !*label) {
        if (!is_filler(rows))
            table_problem(rows->table, "this row has no region; fill it in, or leave such rows out with --drop");
        return NULL;
    }
    g_autofree char *key = g_strdup_printf("%p %.17g %s", (void *)stimulus, position, isnan(position) ? label : "");
    Unit *unit = g_hash_table_lookup(rows->units, key);
    if (!unit) {
        unit = stimulus_add_unit(stimulus, "", label, position, line(rows));
        g_hash_table_insert(rows->units, g_steal_pointer(&key), unit);
    } else if (unit->label != label && !is_filler(rows) && g_strcmp0(unit->logged, cell(rows, ROLE_WORD)) == 0) {
        table_problem(rows->table, "this word is in the region '%s' here and in '%s' at %s; correct one", label,
                      unit->label, experiment_where(rows->experiment, unit->line));
    }
    return unit;
}

static void spell_stimulus(const TrialRows *rows, GString *key)
{
    g_string_assign(key, REGION_BREAK);
    if (is_filler(rows))
        g_string_append(key, table_text(rows->table, rows->filler_marker));
    if (!has_own_item(rows))
        g_string_append(key, stand_in_item(rows));
    append_cells(key, rows, ROLE_ITEM, *REGION_BREAK);
    append_cells(key, rows, ROLE_CONDITION, *REGION_BREAK);
}

static void count_place_in_trial(TrialRows *rows)
{
    spell_stimulus(rows, rows->key);
    append_cells(rows->key, rows, ROLE_PARTICIPANT, *REGION_BREAK);
    rows->place_in_trial = g_string_equal(rows->key, rows->trial) ? rows->place_in_trial + 1 : 1;
    g_string_assign(rows->trial, rows->key->str);
}

/* Most rows need only the one look-up. */
static Unit *find_place(TrialRows *rows)
{
    if (rows->columns->by_row_order)
        count_place_in_trial(rows);
    spell_stimulus(rows, rows->key);
    append_cells(rows->key, rows, ROLE_POSITION, *REGION_BREAK);
    append_cells(rows->key, rows, ROLE_REGION, *REGION_BREAK);
    if (rows->columns->by_row_order)
        g_string_append_printf(rows->key, REGION_BREAK "%u", rows->place_in_trial);
    void *unit = NULL;
    if (g_hash_table_lookup_extended(rows->places, rows->key->str, NULL, &unit))
        return unit;
    char *spelling = g_strdup(rows->key->str);
    const char *condition = condition_name(rows), *item = item_name(rows);
    Stimulus *stimulus = experiment_find(rows->experiment, item, condition);
    unit = find_unit(rows, stimulus ? stimulus : add_stimulus(rows, item, condition, ""));
    g_hash_table_insert(rows->places, spelling, unit);
    return unit;
}

/* Where the rows give chunks, a sentence may have underscores between the words of each, or stars between them. */
static const char *shown_text(const TrialRows *rows, Role role)
{
    const char *logged = cell(rows, role);
    g_autofree char *text = role == ROLE_WORD ? markup_shown_words(logged) : markup_plain_text(logged);
    if (role == ROLE_SENTENCE && has(rows, ROLE_WORD) && strpbrk(text, " *"))
        markup_unjoin(g_strdelimit(text, "*", ' '));
    return g_string_chunk_insert_const(rows->experiment->strings, text);
}

/* The one of the unit's spellings that the row has. */
static Unit *count_spelling(const TrialRows *rows, Unit *first, Role role)
{
    const char *logged = cell(rows, role);
    Unit *unit = first;
    for (int count = 1; unit->logged && strcmp(unit->logged, logged) != 0 && count < MOST_SPELLINGS; count++) {
        if (!unit->next_spelling) {
            unit->next_spelling = unit_new("", region_label(rows), first->position, line(rows));
            unit->next_spelling->first_spelling = first;
            unit->next_spelling->stimulus = first->stimulus;
            g_ptr_array_add(first->stimulus->respellings, unit->next_spelling);
        }
        unit = unit->next_spelling;
    }
    if (!unit->logged) {
        unit->logged = g_string_chunk_insert_const(rows->experiment->strings, logged);
        unit->text = shown_text(rows, role);
    }
    unit->rows++;
    return unit;
}

static void count_sentence(const TrialRows *rows, Stimulus *stimulus)
{
    if (!stimulus->whole) {
        stimulus->whole = unit_new("", "", NAN, line(rows));
        stimulus->whole->stimulus = stimulus;
        g_ptr_array_add(stimulus->respellings, stimulus->whole);
    }
    count_spelling(rows, stimulus->whole, ROLE_SENTENCE);
    stimulus->sentence = stimulus->whole->text;
}

/* A file without a participant is one participant; a lone file without any has as many as it repeats its rows. */
static guint participant_number(const TrialRows *rows, Unit *unit)
{
    joined(rows, ROLE_PARTICIPANT);
    if (rows->several_files && !rows->key->len)
        g_string_printf(rows->key, "file %u", rows->experiment->files->len);
    else if (!has(rows, ROLE_PARTICIPANT))
        g_string_printf(rows->key, "%u", has(rows, ROLE_MEASURE) ? 1 : ++unit->times_read);
    return numbering_add(&rows->experiment->participants, rows->key->str);
}

static void read_times(TrialRows *rows, Unit *unit, Unit *spelling)
{
    Experiment *experiment = rows->experiment;
    Reading reading = {.unit = spelling,
                       .participant = participant_number(rows, unit) & ((1U << PARTICIPANT_BITS) - 1),
                       .line = (guint32)line(rows),
                       .ms = NAN};
    bool wrong_choice = row_judge_is_wrong_choice(rows->judge);
    rows->wrong_choices += wrong_choice;
    for (int i = 0; i < rows->columns->count[ROLE_TIME]; i++) {
        guint measure = has(rows, ROLE_MEASURE) ? numbering_add(&experiment->measures, cell(rows, ROLE_MEASURE))
                                                : rows->measures[i];
        reading.measure = measure & (MOST_MEASURES - 1U);
        if (measure >= MOST_MEASURES)
            table_problem(rows->table, "there are more than %d measures; check --measure", MOST_MEASURES);
        else if (wrong_choice || read_number(rows, rows->columns->of[ROLE_TIME][i], &reading.ms))
            g_array_append_val(experiment->readings, reading);
    }
}

static void read_trial_row(TrialRows *rows)
{
    if (rows->columns->by_row_order) {
        g_autofree char *shown = markup_shown_words(cell(rows, ROLE_WORD));
        if (!*shown || g_str_equal(shown, "+"))
            return;
    }
    Unit *unit = find_place(rows);
    if (!unit)
        return;
    Unit *spelling = count_spelling(rows, unit, ROLE_WORD);
    if (has(rows, ROLE_SENTENCE))
        count_sentence(rows, unit->stimulus);
    if (has(rows, ROLE_TIME))
        read_times(rows, unit, spelling);
}

void trial_rows_read(TrialRows *rows, Table *table, const Columns *columns)
{
    Experiment *experiment = rows->experiment;
    FileStart start = {experiment_string(experiment, "%s", table_path(table)), rows->lines_before};
    g_array_append_val(experiment->files, start);
    rows->table = table;
    rows->columns = columns;
    rows->spare_item = table_column_among(table, TABLE_COLUMNS("ibex_item"));
    g_string_truncate(rows->trial, 0);
    for (int i = 0; i < columns->count[ROLE_TIME] && !has(rows, ROLE_MEASURE); i++)
        rows->measures[i] = numbering_add(&experiment->measures, columns->names[ROLE_TIME][i]);
    if (row_judge_is_maze(rows->judge))
        experiment->method = "maze";
    size_t last_line = table_line(table);
    for (size_t count = 1; table_next(table); count++) {
        last_line = MAX(last_line, table_line(table));
        RowKind kind = row_judge_kind(rows->judge, &rows->filler_marker);
        if (kind == ROW_FILLER && !has(rows, ROLE_TIME))
            rows->untimed_fillers++;
        else if (kind <= ROW_FILLER && columns_are_long(columns))
            read_trial_row(rows);
        else if (kind == ROW_WANTED)
            read_sentence_row(rows);
        if (count % ROWS_PER_PROGRESS_STEP == 0)
            progress_advance(rows->progress, ROWS_PER_PROGRESS_STEP);
    }
    rows->lines_before += last_line;
}

void trial_rows_report(const TrialRows *rows)
{
    if (rows->untimed_fillers)
        experiment_note(rows->experiment, "left out %zu rows of fillers", rows->untimed_fillers);
    if (rows->wrong_choices)
        experiment_note(rows->experiment, "%zu words have no time, as the wrong one was chosen there or before",
                        rows->wrong_choices);
}
