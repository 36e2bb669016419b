#include "import/formats/formats.h"

#include "import/jargon.h"

enum { OPENING_LINES = 200 };

static const Format *const FORMATS[] = {
    &SYNTAXGYM_FORMAT,  &IBEX_FORMAT,    &JSPSYCH_FORMAT, &EPRIME_FORMAT, &LINGER_RESULTS_FORMAT, &LINGER_ITEMS_FORMAT,
    &IBEX_TABLE_FORMAT, &EYELINK_FORMAT, &GORILLA_FORMAT, &TABLE_FORMAT,  &SENTENCE_LIST_FORMAT,
};

const Format *format_at(size_t index)
{
    return index < G_N_ELEMENTS(FORMATS) ? FORMATS[index] : NULL;
}

bool opening_has_column(const Opening *opening, const char *name)
{
    for (int column = 0; opening->table && column < table_width(opening->table); column++)
        if (name_alike(table_column_name(opening->table, column), name))
            return true;
    return false;
}

guint opening_count_lines(const Opening *opening, guint count, const char *pattern)
{
    const GRegex *regex = jargon_pattern(pattern);
    guint matches = 0;
    for (guint i = 0; i < count && opening->lines[i]; i++)
        matches += g_regex_match(regex, opening->lines[i], 0, NULL) ? 1 : 0;
    return matches;
}

char *format_only_text(const Experiment *experiment, const GPtrArray *files)
{
    if (files->len == 1)
        return source_text(files->pdata[0], experiment->problems);
    experiment_problem(experiment, 0, "only files of reading times can be imported together; give one file");
    return NULL;
}

static GStrv first_lines(const SourceFile *file, Problems *ignored)
{
    g_autoptr(GStrvBuilder) lines = g_strv_builder_new();
    g_autoptr(TextReader) reader = source_reader(file, ignored);
    if (reader && !table_is_binary(reader))
        for (char *line; text_line_number(reader) < OPENING_LINES && (line = source_next_line(reader, ignored));)
            if (*line)
                g_strv_builder_add(lines, line);
    return g_strv_builder_end(lines);
}

static const Format *recognise(const SourceFile *file, const ImportOptions *options)
{
    g_autoptr(Problems) faults = problems_new();
    g_auto(GStrv) lines = first_lines(file, faults);
    g_autoptr(Table) table = source_table(file, faults);
    Opening opening = {(const char *const *)lines, table, faults, options};
    size_t index = 0;
    while (!FORMATS[index]->recognise(&opening))
        index++;
    return FORMATS[index];
}

/* The files' names stay out of the notes and the dataset, as they may be the participants'. */
void formats_read(Experiment *experiment, const char *const *paths)
{
    size_t earlier = problems_count(experiment->problems);
    g_autoptr(GPtrArray) files = source_files(paths, experiment->options->sheet, experiment->problems);
    if (!files)
        return;
    const SourceFile *first = files->pdata[0];
    experiment->path = files->len > 1 ? experiment_string(experiment, "%u files", files->len)
                                      : experiment_string(experiment, "%s", first->path);
    const Format *format = recognise(first, experiment->options);
    for (guint i = 1; i < files->len; i++) {
        const Format *other = recognise(files->pdata[i], experiment->options);
        if (other != format)
            problems_add(experiment->problems, ((const SourceFile *)files->pdata[i])->path, 0,
                         "this is %s, but %s is %s; import files of one kind", other->name, first->path, format->name);
    }
    if (problems_count(experiment->problems) > earlier)
        return;
    experiment_note(experiment, "reading %s as %s", experiment->path, format->name);
    format->read(experiment, files);
    if (experiment->stimuli->len == 0 && problems_count(experiment->problems) == earlier)
        experiment_problem(experiment, 1, "there are no sentences to import; check the file, and any --keep or --drop");
}
