#include "import/formats/ibex_lines.h"

#include "import/json_text.h"

#include <string.h>

enum { FIELD_LIMIT = 256, GROUP_LIMIT = 64 };

#define IBEX_NAMES "Time\nMD5\nController name\nItem number\nElement number\nType\nGroup\n"
#define PENN_NAMES "PennElementType\nPennElementName\nParameter\nValue\nEventTime\n"
#define DASHED_NAMES "Reading time\nNewline?\nSentence\n"
#define MAZE_NAMES "Alternative\nWord on\nCorrect\nReading time\nSentence\n"

/* What the comments say about one line of a group. */
typedef struct {
    GPtrArray *names;
    guint declared;     /* the last field that they named */
    const char *legend; /* for lines of `width` fields; NULL after a change */
    guint width;
} Declaration;

struct IbexLines {
    TextReader *reader;
    Problems *problems;
    GStringChunk *legends;
    Declaration group[GROUP_LIMIT];
    guint group_size, declaring, turn;
    bool after_data;
    GPtrArray *fields;
    json_t *raw; /* the line of raw results that is being given out */
    size_t raw_given;
    GPtrArray *raw_cells;
    IbexLine line;
};

IbexLines *ibex_lines_open(const SourceFile *file, GStringChunk *legends, Problems *problems)
{
    TextReader *reader = source_reader(file, problems);
    if (!reader)
        return NULL;
    IbexLines *lines = g_new(IbexLines, 1);
    *lines = (IbexLines){.reader = reader,
                         .problems = problems,
                         .legends = legends,
                         .group_size = 1,
                         .fields = g_ptr_array_new(),
                         .raw_cells = g_ptr_array_new_with_free_func(g_free)};
    for (size_t i = 0; i < GROUP_LIMIT; i++)
        lines->group[i].names = g_ptr_array_new_with_free_func(g_free);
    return lines;
}

void ibex_lines_close(IbexLines *lines)
{
    for (size_t i = 0; i < GROUP_LIMIT; i++)
        g_ptr_array_unref(lines->group[i].names);
    text_close(lines->reader);
    g_ptr_array_unref(lines->fields);
    g_ptr_array_unref(lines->raw_cells);
    json_decref(lines->raw);
    g_free(lines);
}

/* "10. Reading time." or "Col. 10: Reading time." PCIbex repeats only the names that have changed. */
static void declare(IbexLines *lines, char *comment)
{
    char *name = NULL;
    guint64 number = g_ascii_strtoull(comment + (g_str_has_prefix(comment, "Col.") ? strlen("Col.") : 0), &name, 10);
    if ((*name != '.' && *name != ':') || number < 1 || number > FIELD_LIMIT)
        return;
    if (lines->after_data) {
        lines->group_size = 1;
        lines->declaring = lines->turn = 0;
        lines->after_data = false;
    }
    Declaration *declaration = &lines->group[lines->declaring];
    if (number > declaration->names->len + 1)
        return;
    name = g_strstrip(name + 1);
    g_ptr_array_set_size(declaration->names, (int)MAX(number, number == 1 ? 0 : declaration->names->len));
    g_free(declaration->names->pdata[number - 1]);
    declaration->names->pdata[number - 1] = g_strndup(name, strlen(name) - (g_str_has_suffix(name, ".") ? 1 : 0));
    declaration->declared = (guint)number;
    declaration->legend = NULL;
}

static void read_comment(IbexLines *lines, char *comment)
{
    guint64 number = g_str_has_prefix(comment, "Line ") ? g_ascii_strtoull(comment + strlen("Line "), NULL, 10) : 0;
    if (number < 1 || number > GROUP_LIMIT) {
        declare(lines, comment);
        return;
    }
    lines->group_size = (guint)number;
    lines->declaring = (guint)number - 1;
    lines->turn = 0;
    lines->after_data = false;
}

static const char *declared_legend(const IbexLines *lines, Declaration *declaration, guint count)
{
    if (declaration->legend && declaration->width == count)
        return declaration->legend;
    const GPtrArray *names = declaration->names;
    bool has_end = g_ptr_array_find_with_equal_func(declaration->names, "Comments", g_str_equal, NULL);
    if (count > names->len ||
        (has_end ? !g_str_equal(names->pdata[count - 1], "Comments") : count != declaration->declared))
        return NULL;
    g_autoptr(GString) legend = g_string_new(NULL);
    for (guint i = 0; i < count; i++)
        g_string_append_c(g_string_append(legend, names->pdata[i]), '\n');
    declaration->width = count;
    declaration->legend = g_string_chunk_insert_const(lines->legends, legend->str);
    return declaration->legend;
}

static bool is_truth_value(const char *field)
{
    return g_ascii_strcasecmp(field, "true") == 0 || g_ascii_strcasecmp(field, "false") == 0;
}

/* PCIbex's own fields, the logged ones, the controller's, and a comment. */
static const char *usual_penn_legend(const IbexLines *lines, const char *last_names, guint last_count)
{
    const GPtrArray *names = lines->group[0].names;
    g_autoptr(GString) legend = g_string_new(IBEX_NAMES PENN_NAMES);
    for (guint i = PENN_FIELDS; i + last_count + 1 < lines->line.count; i++) {
        if (i < names->len && !g_str_equal(names->pdata[i], "Comments"))
            g_string_append_printf(legend, "%s\n", (char *)names->pdata[i]);
        else
            g_string_append_printf(legend, "column %u\n", i + 1);
    }
    g_string_append_printf(legend, "%sComments\n", last_names);
    return g_string_chunk_insert_const(lines->legends, legend->str);
}

/* For a line that the comments do not describe, or a file that has lost them. */
static const char *usual_legend(const IbexLines *lines)
{
    enum { DASHED_FIELDS = 3, MAZE_FIELDS = 5, WORD_FIELDS = IBEX_FIELDS + 2 };
    char **fields = lines->line.fields;
    guint count = lines->line.count;
    bool penn = count > PENN_FIELDS && g_str_equal(fields[IBEX_CONTROLLER], "PennController");
    const char *controller = fields[penn ? PENN_TYPE : IBEX_CONTROLLER], *legend = NULL;
    bool dashed = strstr(controller, "Dashed") != NULL, maze = strstr(controller, "Maze") != NULL;
    if (penn && g_str_equal(controller, "Key") && lines->group[0].names->len == 0)
        return usual_penn_legend(lines, "", 0);
    if (penn && dashed && count > PENN_FIELDS + DASHED_FIELDS && is_truth_value(fields[count - DASHED_FIELDS]))
        return usual_penn_legend(lines, DASHED_NAMES, DASHED_FIELDS);
    if (penn && maze && count > PENN_FIELDS + MAZE_FIELDS + 1 && strstr("yes no", fields[count - MAZE_FIELDS]))
        return usual_penn_legend(lines, MAZE_NAMES "Total time to correct answer\n", MAZE_FIELDS + 1);
    if (!penn && dashed && count == WORD_FIELDS + DASHED_FIELDS && is_truth_value(fields[count - 2]))
        legend = IBEX_NAMES "Word number\nWord\n" DASHED_NAMES;
    else if (!penn && maze && count == WORD_FIELDS + MAZE_FIELDS)
        legend = IBEX_NAMES "Word number\nWord\n" MAZE_NAMES;
    else if (!penn && maze && count == WORD_FIELDS + MAZE_FIELDS + 1)
        legend = IBEX_NAMES "Word number\nWord\n" MAZE_NAMES "Total time to correct answer\n";
    else if ((dashed || maze) && count >= WORD_FIELDS &&
             g_ascii_isdigit(*fields[penn ? PENN_PARAMETER : IBEX_FIELDS]) && !strstr(controller, "Judgment"))
        problems_add(lines->problems, text_name(lines->reader), lines->line.number,
                     "this line has %u fields and the comments above name %u; download the results again, with their "
                     "comments",
                     count, lines->group[0].declared);
    return legend ? g_string_chunk_insert_const(lines->legends, legend) : NULL;
}

/* The lines of a group take its declarations in turn. */
static bool read_fields(IbexLines *lines, char *text)
{
    g_ptr_array_set_size(lines->fields, 0);
    for (char *comma; text && lines->fields->len <= FIELD_LIMIT; text = comma ? comma + 1 : NULL) {
        if ((comma = strchr(text, ',')))
            *comma = '\0';
        g_ptr_array_add(lines->fields, text);
    }
    lines->line = (IbexLine){(char **)lines->fields->pdata, lines->fields->len, NULL, text_line_number(lines->reader)};
    lines->after_data = true;
    if (lines->line.count <= IBEX_FIELDS)
        return false;
    for (guint i = 0; i < lines->group_size && !lines->line.legend; i++) {
        lines->line.legend = declared_legend(lines, &lines->group[lines->turn], lines->line.count);
        lines->turn = (lines->turn + 1) % lines->group_size;
    }
    if (!lines->line.legend)
        lines->line.legend = usual_legend(lines);
    return lines->line.legend != NULL;
}

/* [random, counter, [NAME, ...], [[[INDEX OF NAME, VALUE], ...], ...], ...] */
static bool read_raw_fields(IbexLines *lines)
{
    const json_t *names = json_array_get(lines->raw, 2);
    const json_t *pairs = json_array_get(json_array_get(lines->raw, 3), lines->raw_given++);
    g_autoptr(GString) legend = g_string_new("Time\nMD5\n");
    g_ptr_array_set_size(lines->raw_cells, 0);
    g_ptr_array_add(lines->raw_cells,
                    g_strdup_printf("%s:%zu", text_name(lines->reader), text_line_number(lines->reader)));
    g_ptr_array_add(lines->raw_cells, g_strdup(""));
    for (size_t i = 0; i < MIN(json_array_size(pairs), FIELD_LIMIT); i++) {
        const json_t *pair = json_array_get(pairs, i), *value = json_array_get(pair, 1);
        g_autofree char *name = json_cell(json_array_get(names, (size_t)json_integer_value(json_array_get(pair, 0))));
        g_string_append_printf(legend, "%s\n", name);
        g_ptr_array_add(lines->raw_cells, json_is_null(value) ? g_strdup("NULL") : json_cell(value));
    }
    lines->line = (IbexLine){(char **)lines->raw_cells->pdata, lines->raw_cells->len,
                             g_string_chunk_insert_const(lines->legends, legend->str), text_line_number(lines->reader)};
    return lines->line.count > IBEX_FIELDS;
}

static void start_raw_line(IbexLines *lines, const char *text)
{
    json_decref(lines->raw);
    lines->raw = json_loads(text, 0, NULL);
    lines->raw_given = 0;
    if (!json_is_array(json_array_get(lines->raw, 3)))
        problems_add(lines->problems, text_name(lines->reader), text_line_number(lines->reader),
                     "this line of raw results is cut short or damaged; remove it, or download the file again");
}

const IbexLine *ibex_lines_next(IbexLines *lines)
{
    for (;;) {
        while (lines->raw_given < json_array_size(json_array_get(lines->raw, 3)))
            if (read_raw_fields(lines))
                return &lines->line;
        char *text = source_next_line(lines->reader, lines->problems);
        if (!text)
            return NULL;
        if (*text == '#')
            read_comment(lines, g_strchug(text + 1));
        else if (*text == '[')
            start_raw_line(lines, text);
        else if (*text && read_fields(lines, text))
            return &lines->line;
    }
}
