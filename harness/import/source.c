/* Tells what kind of file this is from its contents, and hands it to its reader. */
#include "import/formats/readers.h"

#include <string.h>

enum { OPENING_LINES = 200, TRIED_ROWS = 5, FEWEST_COLUMNS = 3 };

static TextReader *open_text(const Source *source, Problems *problems)
{
    g_autoptr(GError) error = NULL;
    TextReader *reader = source->bytes ? text_open_bytes(source->bytes, source->path) : text_open(source->path, &error);
    if (error)
        problems_add(problems, NULL, 0, "%s", error->message);
    return reader;
}

Table *source_table(const Source *source, Problems *problems)
{
    TextReader *reader = open_text(source, problems);
    if (!reader)
        return NULL;
    if (source->kind == KIND_TABLE)
        return table_from_reader(reader, NULL, problems);
    RowSource rows = source->kind == KIND_IBEX ? ibex_rows(reader, problems) : linger_rows(reader, problems);
    return table_from_source(rows, source->path, NULL, problems);
}

static bool header_has_marks(const Table *table)
{
    for (int column = 0; column < table_width(table); column++)
        if (strpbrk(table_column_name(table, column), "|^") || strstr(table_column_name(table, column), " / "))
            return true;
    return false;
}

/* A header that names columns we know makes a table. So does an even grid of short names, and the user then hears
 * which flags to give. */
static bool looks_like_table(const Source *source, const ImportOptions *options)
{
    g_autoptr(Problems) faults = problems_new();
    g_autoptr(Table) table = source_table(source, faults);
    if (!table)
        return true;
    if (header_has_marks(table))
        return false;
    int known = columns_recognised(table, options), width = table_width(table);
    const char *last = table_column_name(table, width - 1);
    bool ends_sentence = *last && strchr(".!?", last[strlen(last) - 1]);
    if (known >= FEWEST_COLUMNS || (known >= MIN(width, 2) && !ends_sentence))
        return true;
    for (int row = 0; row < TRIED_ROWS && table_next(table); row++)
        continue;
    return width >= FEWEST_COLUMNS && !ends_sentence && !strchr(last, '/') && table_delimiter(table) != ' ' &&
           problems_count(faults) == 0;
}

static Kind detect_kind(const Source *source, TextReader *reader, const ImportOptions *options)
{
    if (table_is_binary(reader))
        return KIND_TABLE;
    bool first = true;
    for (char *line; text_line_number(reader) < OPENING_LINES && (line = text_next_line(reader, NULL));) {
        if (!*g_strstrip(line))
            continue;
        if ((first && *line == '{') || strstr(line, "\"region_meta\""))
            return KIND_SUITE;
        if (first && linger_is_result(line))
            return KIND_LINGER;
        if (ibex_is_legend(line))
            return KIND_IBEX;
        first = false;
    }
    return looks_like_table(source, options) ? KIND_TABLE : KIND_LIST;
}

static void read_whole(Experiment *experiment, const Source *source)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(TextReader) reader = open_text(source, experiment->problems);
    g_autofree char *text = reader ? text_read_rest(reader, &error) : NULL;
    if (error)
        problems_add(experiment->problems, NULL, 0, "%s", error->message);
    else if (text && source->kind == KIND_SUITE)
        read_syntaxgym_suite(experiment, text);
    else if (text)
        read_sentence_list(experiment, text);
}

void import_read(Experiment *experiment)
{
    static const char *const KINDS[] = {"a table", "Ibex results", "Linger results", "a list of sentences",
                                        "a SyntaxGym suite"};
    g_autoptr(GError) error = NULL;
    g_autoptr(TextReader) reader = text_open(experiment->path, &error);
    bool regular = !g_str_equal(experiment->path, "-") && g_file_test(experiment->path, G_FILE_TEST_IS_REGULAR);
    g_autoptr(GBytes) bytes = reader && !regular ? text_raw_bytes(reader, &error) : NULL;
    if (error) {
        problems_add(experiment->problems, NULL, 0, "%s", error->message);
        return;
    }
    experiment->path = experiment_string(experiment, "%s", text_name(reader));
    Source source = {.path = experiment->path, .bytes = bytes};
    g_autoptr(TextReader) copy = bytes ? text_open_bytes(bytes, source.path) : NULL;
    source.kind = detect_kind(&source, copy ? copy : reader, experiment->options);
    experiment_note(experiment, "reading %s as %s", source.path, KINDS[source.kind]);
    size_t earlier = problems_count(experiment->problems);
    if (source.kind == KIND_LIST || source.kind == KIND_SUITE)
        read_whole(experiment, &source);
    else
        read_trials(experiment, &source);
    if (experiment->stimuli->len == 0 && problems_count(experiment->problems) == earlier)
        experiment_problem(experiment, 1, "there are no sentences to import; check the file, and any --keep or --drop");
}
