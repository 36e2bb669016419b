/* The text log that E-Prime writes for each run: a header, and frames of "name: value" lines. A frame comes after the
 * frames of the level below it, which share its values. */
#include "import/formats/formats.h"

#include "import/trials/records.h"

#include <string.h>

enum { DEEPEST_LEVEL = 16 };

typedef struct Frame {
    GPtrArray *fields; /* a name and a value by turns */
    guint64 level;
    size_t line;
    const struct Frame *parent;
    bool has_children;
} Frame;

static bool recognise(const Opening *opening)
{
    return opening_count_lines(opening, 1, "^\\*\\*\\* Header Start") ||
           opening_count_lines(opening, G_MAXUINT, "^\\*\\*\\* LogFrame Start");
}

static void free_frame(void *data)
{
    g_ptr_array_unref(((Frame *)data)->fields);
    g_free(data);
}

/* `orphans` are the frames that still wait for their parent. */
static Frame *start_frame(GPtrArray *frames, GPtrArray *orphans, guint64 level, size_t line)
{
    Frame *frame = g_new(Frame, 1);
    *frame = (Frame){.fields = g_ptr_array_new_with_free_func(g_free), .level = level, .line = line};
    g_ptr_array_add(frames, frame);
    while (orphans->len && ((Frame *)orphans->pdata[orphans->len - 1])->level > level) {
        ((Frame *)g_ptr_array_remove_index(orphans, orphans->len - 1))->parent = frame;
        frame->has_children = true;
    }
    g_ptr_array_add(orphans, frame);
    return frame;
}

/* A header has the level 0. */
static GPtrArray *read_frames(TextReader *reader, Problems *problems)
{
    GPtrArray *frames = g_ptr_array_new_with_free_func(free_frame);
    g_autoptr(GPtrArray) orphans = g_ptr_array_new();
    Frame *open = NULL;
    guint64 level = 1;
    for (char *line; (line = source_next_line(reader, problems));) {
        char *colon = strchr(line, ':');
        if (g_str_has_prefix(line, "*** Header Start")) {
            g_ptr_array_set_size(orphans, 0);
            open = start_frame(frames, orphans, 0, text_line_number(reader));
        } else if (g_str_has_prefix(line, "*** LogFrame Start")) {
            open = start_frame(frames, orphans, CLAMP(level, 1, DEEPEST_LEVEL), text_line_number(reader));
        } else if (g_str_has_prefix(line, "***")) {
            open = NULL;
        } else if (!open && g_str_has_prefix(line, "Level:")) {
            level = g_ascii_strtoull(colon + 1, NULL, 10);
        } else if (open && colon) {
            g_ptr_array_add(open->fields, g_strndup(line, (gsize)(colon - line)));
            g_ptr_array_add(open->fields, g_strdup(g_strchug(colon + 1)));
        }
    }
    return frames;
}

static void add_fields(Records *records, const Frame *frame)
{
    if (frame->parent)
        add_fields(records, frame->parent);
    for (guint i = 0; i < frame->fields->len; i += 2)
        records_set(records, frame->fields->pdata[i], frame->fields->pdata[i + 1]);
}

static void add_subject(Records *records, const Frame *header)
{
    for (guint i = 0; header && i < header->fields->len; i += 2)
        if (g_strv_contains(TABLE_COLUMNS("Subject", "Session", "Group"), header->fields->pdata[i]))
            records_set(records, header->fields->pdata[i], header->fields->pdata[i + 1]);
}

static Table *open_file(const SourceFile *file, void *state G_GNUC_UNUSED, Problems *problems)
{
    g_autoptr(TextReader) reader = source_reader(file, problems);
    if (!reader)
        return NULL;
    g_autoptr(GPtrArray) frames = read_frames(reader, problems);
    Records *records = records_new();
    const Frame *header = NULL;
    for (guint i = 0; i < frames->len; i++) {
        const Frame *frame = frames->pdata[i];
        header = frame->level == 0 ? frame : header;
        if (frame->level == 0 || frame->has_children)
            continue;
        records_start(records, frame->line);
        add_subject(records, header);
        add_fields(records, frame);
    }
    return records_table(records, file->path, problems);
}

static void read_files(Experiment *experiment, const GPtrArray *files)
{
    size_t earlier = problems_count(experiment->problems);
    trials_read(experiment, files, &(TrialFormat){.open = open_file});
    if (experiment->stimuli->len == 0 && problems_count(experiment->problems) > earlier)
        experiment_problem(experiment, 0, "if no flag fits this E-Prime log, export a table from E-DataAid");
}

const Format EPRIME_FORMAT = {"an E-Prime log", recognise, read_files};
