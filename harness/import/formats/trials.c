/* Reads a table: a row for each word or region that someone read, or a row for each sentence. */
#include "import/formats/readers.h"

#include "base/progress.h"
#include "base/typed_names.h"

#include <math.h>
#include <string.h>

enum { ROWS_PER_PROGRESS_STEP = 10000 };

/* What the rows with one spelling of item, condition and place are about, so that most rows need one look-up. */
typedef struct {
    Stimulus *stimulus;
    Unit *unit;
    const char *word, *sentence; /* as the last such row spelled them */
} Place;

typedef struct {
    Experiment *experiment;
    Table *table;
    Columns columns;
    GHashTable *places;
    GString *key;
} TrialReader;

static const char *cell(const TrialReader *reader, Role role)
{
    return table_cell(reader->table, columns_first(&reader->columns, role));
}

static bool has(const TrialReader *reader, Role role)
{
    return reader->columns.count[role] > 0;
}

static void append_cells(GString *out, const TrialReader *reader, Role role, char separator)
{
    for (int i = 0; i < reader->columns.count[role]; i++) {
        if (out->len)
            g_string_append_c(out, separator);
        g_string_append(out, table_text(reader->table, reader->columns.of[role][i]));
    }
}

/* Valid until the reader's key is next used. */
static const char *joined(const TrialReader *reader, Role role)
{
    append_cells(g_string_truncate(reader->key, 0), reader, role, '_');
    return reader->key->str;
}

static const char *condition_name(const TrialReader *reader)
{
    g_autoptr(GString) name = g_string_new(NULL);
    for (int i = 0; i < reader->columns.count[ROLE_CONDITION]; i++) {
        const char *level = table_text(reader->table, reader->columns.of[ROLE_CONDITION][i]);
        level = experiment_distinct_name(reader->experiment, level, table_line(reader->table));
        g_string_append_printf(name, "%s%s", name->len && *level ? "_" : "", level);
    }
    return experiment_string(reader->experiment, "%s", name->len ? name->str : ONLY_CONDITION);
}

static Stimulus *add_stimulus(TrialReader *reader, const char *item, const char *condition, const char *sentence)
{
    Stimulus *stimulus = experiment_add(reader->experiment, item, condition, sentence, table_line(reader->table));
    if (stimulus)
        table_number(reader->table, columns_first(&reader->columns, ROLE_ANCHOR), &stimulus->anchor);
    return stimulus;
}

static void read_sentence_row(TrialReader *reader)
{
    g_autoptr(GString) sentence = g_string_new(cell(reader, ROLE_SENTENCE));
    for (int column = 0, parts = 0; !has(reader, ROLE_SENTENCE) && column < table_width(reader->table); column++)
        if (!columns_in_use(&reader->columns, column) && *table_column_name(reader->table, column))
            g_string_append_printf(sentence, "%s%s", parts++ ? REGION_BREAK : "", table_cell(reader->table, column));
    const char *condition = condition_name(reader);
    const char *item =
        has(reader, ROLE_ITEM) ? joined(reader, ROLE_ITEM) : experiment_next_item(reader->experiment, condition);
    add_stimulus(reader, item, condition, sentence->str);
}

/* Mere punctuation, such as Linger's "-", names no region. */
static const char *region_label(const TrialReader *reader)
{
    const char *label = cell(reader, ROLE_REGION);
    return experiment_distinct_name(reader->experiment, label, table_line(reader->table));
}

static Unit *find_unit(const TrialReader *reader, Stimulus *stimulus)
{
    double position;
    const char *label = region_label(reader);
    if (!table_number(reader->table, columns_first(&reader->columns, ROLE_POSITION), &position))
        return NULL;
    if (has(reader, ROLE_POSITION) ? isnan(position) : !*label) {
        table_problem(reader->table, "this row has no %s; fill it in, or leave such rows out with --drop",
                      has(reader, ROLE_POSITION) ? "position" : "region");
        return NULL;
    }
    for (guint i = 0; i < stimulus->units->len; i++) {
        Unit *unit = stimulus->units->pdata[i];
        if (unit->position == position && unit->label != label)
            table_problem(reader->table, "this word is in the region '%s' here and in '%s' at line %zu; correct one",
                          label, unit->label, unit->line);
        if (has(reader, ROLE_POSITION) ? unit->position == position : unit->label == label)
            return unit;
    }
    if (stimulus->units->len >= WORD_LIMIT) {
        table_problem(reader->table, "item %s has more than the limit of %d words; check --item and --position",
                      stimulus->item, WORD_LIMIT);
        return NULL;
    }
    Unit *unit = unit_new(experiment_string(reader->experiment, "%s", cell(reader, ROLE_WORD)), label, position,
                          table_line(reader->table));
    g_ptr_array_add(stimulus->units, unit);
    return unit;
}

static Place *find_place(TrialReader *reader)
{
    static const Role NAMING[] = {ROLE_ITEM, ROLE_CONDITION, ROLE_POSITION, ROLE_REGION};
    g_string_assign(reader->key, REGION_BREAK);
    for (size_t i = 0; i < G_N_ELEMENTS(NAMING); i++)
        append_cells(reader->key, reader, NAMING[i], *REGION_BREAK);
    Place *place = g_hash_table_lookup(reader->places, reader->key->str);
    if (place)
        return place;
    place = g_new0(Place, 1);
    g_hash_table_insert(reader->places, g_strdup(reader->key->str), place);
    const char *condition = condition_name(reader), *item = joined(reader, ROLE_ITEM);
    place->stimulus = experiment_find(reader->experiment, item, condition);
    if (!place->stimulus)
        place->stimulus = add_stimulus(reader, item, condition, cell(reader, ROLE_SENTENCE));
    place->unit = find_unit(reader, place->stimulus);
    place->word = place->unit ? place->unit->text : "";
    place->sentence = place->stimulus->sentence;
    return place;
}

/* `last` spares the rows that repeat a spelling the slow comparison, and the user a second message. */
static void check_same(const TrialReader *reader, Role role, const char *first, size_t first_line, const char **last)
{
    const char *text = cell(reader, role);
    if (g_str_equal(text, *last) || g_str_equal(text, first))
        return;
    *last = experiment_string(reader->experiment, "%s", text);
    if (!name_equal(text, first))
        table_problem(reader->table,
                      "\"%s\" here, but \"%s\" at line %zu for the same item, condition and %s; correct one, or name "
                      "all the columns that tell them apart with --condition%s",
                      text, first, first_line, has(reader, ROLE_POSITION) ? "position" : "region",
                      has(reader, ROLE_POSITION) ? "" : " and --position");
}

static void read_times(TrialReader *reader, Unit *unit)
{
    Experiment *experiment = reader->experiment;
    const char *participant = joined(reader, ROLE_PARTICIPANT);
    if (!has(reader, ROLE_PARTICIPANT)) {
        g_string_printf(reader->key, "%u", has(reader, ROLE_MEASURE) ? 1 : ++unit->times_read);
        participant = reader->key->str;
    }
    Reading reading = {.unit = unit,
                       .participant = numbering_add(&experiment->participants, participant),
                       .line = (guint32)table_line(reader->table)};
    for (int i = 0; i < reader->columns.count[ROLE_TIME]; i++) {
        int column = reader->columns.of[ROLE_TIME][i];
        reading.measure =
            numbering_add(&experiment->measures, has(reader, ROLE_MEASURE) ? cell(reader, ROLE_MEASURE)
                                                                           : table_column_name(reader->table, column));
        if (table_number(reader->table, column, &reading.ms))
            g_array_append_val(experiment->readings, reading);
    }
}

static void read_trial_row(TrialReader *reader)
{
    Place *place = find_place(reader);
    if (!place->unit)
        return;
    check_same(reader, ROLE_WORD, place->unit->text, place->unit->line, &place->word);
    check_same(reader, ROLE_SENTENCE, place->stimulus->sentence, place->stimulus->line, &place->sentence);
    if (has(reader, ROLE_TIME))
        read_times(reader, place->unit);
}

static bool is_long_form(const TrialReader *reader)
{
    return has(reader, ROLE_REGION) || has(reader, ROLE_POSITION);
}

static void ask_for(const TrialReader *reader, const char *what, const char *flags)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (int column = 0; column < table_width(reader->table); column++)
        if (!columns_in_use(&reader->columns, column) && *table_column_name(reader->table, column))
            g_ptr_array_add(names, (char *)table_column_name(reader->table, column));
    table_problem(reader->table, "cannot tell which column holds %s; give %s (not yet used: %s)", what, flags,
                  names->len ? experiment_listed(reader->experiment, names) : "none");
}

static void check_columns(const TrialReader *reader)
{
    const ImportOptions *options = reader->experiment->options;
    if (!has(reader, ROLE_ITEM) && (is_long_form(reader) || !has(reader, ROLE_SENTENCE)))
        ask_for(reader, "the item", "--item COLUMN");
    if (!is_long_form(reader) && has(reader, ROLE_TIME))
        ask_for(reader, "the region, or the word's position", "--region COLUMN or --position COLUMN");
    if (is_long_form(reader) && !has(reader, ROLE_WORD) && !has(reader, ROLE_SENTENCE) && !options->sentences)
        ask_for(reader, "the words", "--word COLUMN, --sentence COLUMN or --sentences FILE");
    if (is_long_form(reader) && !has(reader, ROLE_TIME) && has(reader, ROLE_PARTICIPANT) &&
        !options->columns[ROLE_TIME])
        ask_for(reader, "the reading times", "--time COLUMN, or --time none");
}

static void name_region_columns(const TrialReader *reader)
{
    for (int column = 0; column < table_width(reader->table); column++) {
        const char *name = table_column_name(reader->table, column);
        if (!columns_in_use(&reader->columns, column) && *name)
            g_ptr_array_add(reader->experiment->marked_regions, (char *)experiment_name(reader->experiment, name));
    }
}

static void report_left_out(const TrialReader *reader, const size_t *verdicts)
{
    static const char *const REASONS[] = {[ROW_FILTERED] = "by --keep and --drop",
                                          [ROW_FILLER] = "of fillers, practice and questions",
                                          [ROW_NAMELESS] = "whose item or condition is empty or NA"};
    for (int verdict = ROW_FILTERED; verdict < ROW_VERDICTS; verdict++)
        if (verdicts[verdict])
            experiment_note(reader->experiment, "left out %zu rows %s", verdicts[verdict], REASONS[verdict]);
    for (guint i = 0; i < reader->columns.filters->len; i++) {
        const Filter *filter = &g_array_index(reader->columns.filters, Filter, i);
        if (!filter->matches)
            experiment_problem(reader->experiment, 0, "no row has %s; check the spelling after --%s", filter->flag,
                               filter->keeps ? "keep" : "drop");
    }
    if (has(reader, ROLE_TIME) && !has(reader, ROLE_PARTICIPANT))
        experiment_note(
            reader->experiment,
            "no column of participants, so repeated rows are numbered as participants (--participant names one)");
}

static void read_rows(TrialReader *reader)
{
    size_t verdicts[ROW_VERDICTS] = {0};
    g_autoptr(Progress) progress = progress_new("rows", 0);
    for (size_t count = 1; table_next(reader->table); count++) {
        RowVerdict verdict = columns_judge_row(&reader->columns, reader->table, reader->experiment->options);
        verdicts[verdict]++;
        if (verdict == ROW_WANTED && is_long_form(reader))
            read_trial_row(reader);
        else if (verdict == ROW_WANTED)
            read_sentence_row(reader);
        if (count % ROWS_PER_PROGRESS_STEP == 0)
            progress_advance(progress, ROWS_PER_PROGRESS_STEP);
    }
    report_left_out(reader, verdicts);
}

/* The rows' own faults are reported when they are read in earnest. */
static void guess_factors(TrialReader *reader, const Source *source)
{
    g_autoptr(Problems) ignored = problems_new();
    g_autoptr(Table) sample = source_table(source, ignored);
    if (sample)
        factors_guess(&reader->columns, sample, reader->experiment->options);
}

void read_trials(Experiment *experiment, const Source *source)
{
    g_autoptr(Table) table = source_table(source, experiment->problems);
    if (!table)
        return;
    g_autoptr(GHashTable) places = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_autoptr(GString) key = g_string_new(NULL);
    TrialReader reader = {.experiment = experiment, .table = table, .places = places, .key = key};
    size_t earlier = problems_count(experiment->problems);
    columns_find(&reader.columns, table, experiment);
    if (problems_count(experiment->problems) == earlier)
        check_columns(&reader);
    bool usable = problems_count(experiment->problems) == earlier,
         wide = !is_long_form(&reader) && !has(&reader, ROLE_SENTENCE);
    if (usable && !wide && !experiment->options->columns[ROLE_CONDITION])
        guess_factors(&reader, source);
    columns_describe(&reader.columns, table, experiment);
    experiment->has_region_column = has(&reader, ROLE_REGION);
    experiment->has_position_column = has(&reader, ROLE_POSITION);
    if (usable && wide)
        name_region_columns(&reader);
    if (usable)
        read_rows(&reader);
    columns_clear(&reader.columns);
}
