/* Works out what the columns are from the first rows, and then reads every file. */
#include "import/trials/lengthen.h"
#include "import/trials/row_sample.h"
#include "import/trials/trial_rows.h"

typedef struct {
    Experiment *experiment;
    const GPtrArray *files;
    const TrialFormat *format;
    Columns columns;
    bool lengthened;
} Reader;

static Table *open_as_it_is(const Reader *reader, guint file, Problems *problems)
{
    const SourceFile *source = reader->files->pdata[file];
    return reader->format->open ? reader->format->open(source, reader->format->state, problems)
                                : source_table(source, problems);
}

/* The first look says what the layout is, and settles the roles of the columns that it makes. */
static Table *open_rows(Reader *reader, guint file, bool first_look, Problems *problems)
{
    Table *table = open_as_it_is(reader, file, problems);
    if (table && first_look && table_part(table))
        experiment_note(reader->experiment, "took '%s' from the file (--sheet names another)", table_part(table));
    if (!table || !(first_look ? lengthen_may_apply(table, reader->experiment->options) : reader->lengthened))
        return table;
    g_autoptr(Problems) ignored = problems_new();
    g_autoptr(Table) start = open_as_it_is(reader, file, ignored);
    TrialLayout *layout = start ? lengthen_find_layout(start, reader->experiment, first_look) : NULL;
    if (layout && first_look) {
        reader->lengthened = reader->experiment->may_be_seconds = true;
        lengthen_tell_roles(layout, &reader->columns);
    }
    return layout ? lengthen_table(table, layout, problems) : table;
}

/* The rows' own faults are reported when they are read in earnest. */
static RowSample *take_sample(Reader *reader, const Table *first)
{
    RowSample *sample = row_sample_new(first);
    g_autoptr(Problems) ignored = problems_new();
    g_autoptr(RowJudge) judge = row_judge_new(reader->experiment->options, reader->format);
    bool wants_more = true;
    for (guint file = 0; file < reader->files->len && wants_more; file++) {
        g_autoptr(Table) table = open_rows(reader, file, false, ignored);
        Columns columns = reader->columns;
        if (!table || (file > 0 && !columns_find_again(&columns, table, ignored)))
            continue;
        row_judge_start(judge, table, &columns);
        wants_more = row_sample_add(sample, table, judge);
    }
    return sample;
}

static void ask_for(const Reader *reader, const Table *table, const char *what, const char *flags)
{
    table_problem(table, "cannot tell which column holds %s; give %s (not yet used: %s)", what, flags,
                  columns_unused(&reader->columns, table, reader->experiment));
}

static void ask_for_missing_roles(const Reader *reader, const Table *table)
{
    const Columns *columns = &reader->columns;
    bool is_long = columns_are_long(columns), timed = columns_have(columns, ROLE_TIME);
    if (!columns_have(columns, ROLE_ITEM) && !columns_have(columns, ROLE_SENTENCE))
        ask_for(reader, table, "the item", "--item COLUMN");
    if (!is_long && timed)
        ask_for(reader, table, "the region, or the word's position", "--region COLUMN or --position COLUMN");
    if (is_long && !columns_have(columns, ROLE_WORD) && !columns_have(columns, ROLE_SENTENCE) &&
        !reader->experiment->options->sentences)
        ask_for(reader, table, "the words", "--word COLUMN, --sentence COLUMN or --sentences FILE");
    if (is_long && !timed && columns_have(columns, ROLE_PARTICIPANT) && !columns->told[ROLE_TIME])
        ask_for(reader, table, "the reading times", "--time COLUMN, or --time none");
}

/* Every other column is a region, and a column of numbers would be read out as words. */
static void name_region_columns(const Reader *reader, const RowSample *sample, const Table *table)
{
    Experiment *experiment = reader->experiment;
    for (int column = 0; column < table_width(table); column++) {
        const SampleColumn *cells = &sample->columns[column];
        if (columns_in_use(&reader->columns, column) || !*cells->name)
            continue;
        if (cells->numbers > 1 && cells->numbers == cells->filled && !reader->columns.told[ROLE_TIME]) {
            table_problem(table,
                          "'%s' holds numbers, where a region's words should be; list the columns of times with "
                          "--time, or give --time none if these are words",
                          cells->name);
            return;
        }
        g_ptr_array_add(experiment->marked_regions, (char *)experiment_name(experiment, cells->name));
    }
}

static void find_columns(Reader *reader, const Table *table)
{
    Experiment *experiment = reader->experiment;
    Columns *columns = &reader->columns;
    size_t earlier = problems_count(experiment->problems);
    columns_find(columns, table, experiment);
    if (problems_count(experiment->problems) > earlier)
        return;
    g_autoptr(RowSample) sample = take_sample(reader, table);
    columns_check_guesses(columns, sample, table, experiment);
    ask_for_missing_roles(reader, table);
    if (problems_count(experiment->problems) > earlier)
        return;
    if (!columns_are_long(columns) && !columns_have(columns, ROLE_SENTENCE))
        name_region_columns(reader, sample, table);
    else if (!columns->told[ROLE_CONDITION])
        columns_guess_factors(columns, sample, table, experiment);
}

static void describe_rows(const Reader *reader)
{
    Experiment *experiment = reader->experiment;
    const Columns *columns = &reader->columns;
    experiment->has_region_column = columns_have(columns, ROLE_REGION);
    experiment->has_position_column = columns_have(columns, ROLE_POSITION) || columns->by_row_order;
    experiment->has_participants = columns_have(columns, ROLE_PARTICIPANT) || reader->files->len > 1;
    if (!columns_have(columns, ROLE_TIME))
        return;
    experiment->may_be_seconds |= g_str_has_suffix(columns->names[ROLE_TIME][0], ".rt"); /* PsychoPy */
    if (!columns_have(columns, ROLE_PARTICIPANT))
        experiment_note(experiment, "no column of participants, so %s (--participant names one)",
                        reader->files->len > 1 ? "each file is one" : "repeated rows are numbered as participants");
}

void trials_read(Experiment *experiment, const GPtrArray *files, const TrialFormat *format)
{
    Reader reader = {.experiment = experiment, .files = files, .format = format};
    for (Role role = 0; role < ROLE_COUNT; role++)
        reader.columns.told[role] =
            experiment->options->columns[role] ? experiment->options->columns[role] : format->columns[role];
    g_autoptr(Table) first = open_rows(&reader, 0, true, experiment->problems);
    if (!first)
        return;
    size_t earlier = problems_count(experiment->problems);
    find_columns(&reader, first);
    columns_describe(&reader.columns, first, experiment);
    g_autoptr(RowJudge) judge = row_judge_new(experiment->options, format);
    row_judge_start(judge, first, &reader.columns);
    if (problems_count(experiment->problems) > earlier)
        return;
    g_autoptr(TrialRows) rows = trial_rows_new(experiment, judge, files->len > 1);
    trial_rows_read(rows, first, &reader.columns);
    for (guint file = 1; file < files->len; file++) {
        g_autoptr(Table) table = open_rows(&reader, file, false, experiment->problems);
        Columns columns = reader.columns;
        if (!table || !columns_find_again(&columns, table, experiment->problems))
            continue;
        row_judge_start(judge, table, &columns);
        trial_rows_read(rows, table, &columns);
    }
    row_judge_report(judge, experiment);
    trial_rows_report(rows);
    describe_rows(&reader);
}
