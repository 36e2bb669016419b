#include "import/formats/formats.h"

enum { OPENING_LINES = 200 };

// clang-format off
#define EACH_FORMAT(ROW) \
    ROW(SYNTAXGYM_FORMAT) \
    ROW(IBEX_FORMAT) \
    ROW(JSPSYCH_FORMAT) \
    ROW(EPRIME_FORMAT) \
    ROW(LINGER_RESULTS_FORMAT) \
    ROW(LINGER_ITEMS_FORMAT) \
    ROW(IBEX_TABLE_FORMAT) \
    ROW(EYELINK_FORMAT) \
    ROW(GORILLA_FORMAT) \
    ROW(TABLE_FORMAT) \
    ROW(SENTENCE_LIST_FORMAT)
// clang-format on

#define DECLARE(name) extern const Format name;
#define LIST(name) &(name),
EACH_FORMAT(DECLARE)
static const Format *const FORMATS[] = {EACH_FORMAT(LIST)};

const Format *format_at(size_t index)
{
    return index < G_N_ELEMENTS(FORMATS) ? FORMATS[index] : NULL;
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
