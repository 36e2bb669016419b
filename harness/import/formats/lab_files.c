/* The results files of Ibex, PCIbex and Linger, which have no header, as tables that have one. */
#include "import/formats/readers.h"

#include "base/typed_names.h"

#include <stdlib.h>
#include <string.h>

enum { LINGER_POSITION = 4, LINGER_WORD = 5, IBEX_FIELD_LIMIT = 256 };
/* Every line of Ibex starts with these. */
enum {
    IBEX_RECEIVED,
    IBEX_ADDRESS,
    IBEX_CONTROLLER,
    IBEX_ORDER,
    IBEX_ELEMENT,
    IBEX_LABEL,
    IBEX_GROUP,
    IBEX_FIXED_FIELDS
};

typedef struct {
    TextReader *reader;
    Problems *problems;
    bool header_given;
    GPtrArray *legend;    /* Ibex: the names of the fields, from the latest comments */
    GPtrArray *header;    /* Ibex: the names beyond the fixed fields, from the first line with a reading time */
    char **held;          /* Ibex: that line's fields, while the header goes out */
    GHashTable *sessions; /* Ibex: numbers, so that hashes of addresses stay out of the dataset */
} LabFile;

static char *next_line(const LabFile *file)
{
    g_autoptr(GError) error = NULL;
    char *line = text_next_line(file->reader, &error);
    if (error)
        problems_add(file->problems, NULL, 0, "%s", error->message);
    return line ? g_strstrip(line) : NULL;
}

static void free_file(void *state)
{
    LabFile *file = state;
    text_close(file->reader);
    g_ptr_array_unref(file->legend);
    g_ptr_array_unref(file->header);
    g_hash_table_unref(file->sessions);
    g_strfreev(file->held);
    g_free(file);
}

static RowSource open_file(TextReader *reader, Problems *problems, bool (*next)(void *, Row *))
{
    LabFile *file = g_new(LabFile, 1);
    *file = (LabFile){.reader = reader,
                      .problems = problems,
                      .legend = g_ptr_array_new_with_free_func(g_free),
                      .header = g_ptr_array_new_with_free_func(g_free),
                      .sessions = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL)};
    return (RowSource){next, free_file, file, 0};
}

static void add_cells(Row *row, const char *const *cells)
{
    for (; *cells; cells++)
        row_add(row, *cells, -1);
}

bool linger_is_result(const char *line)
{
    return g_regex_match_simple("^\\d+ +\\S+ +\\d+ +\\S+ +(\\d+|\\?) +\\S+ +\\S+ +\\d+$", line, 0, 0);
}

/* A line has "?" for its position if it answers a question. */
static bool next_linger_row(void *state, Row *row)
{
    LabFile *file = state;
    if (!file->header_given) {
        add_cells(row,
                  TABLE_COLUMNS("participant", "experiment", "item", "condition", "position", "word", "region", "rt"));
        row->line = 1;
        return file->header_given = true;
    }
    for (char *line; (line = next_line(file)); row_clear(row)) {
        char *rest = NULL;
        for (char *field = strtok_r(line, " \t", &rest); field; field = strtok_r(NULL, " \t", &rest))
            row_add(row, row_width(row) == LINGER_WORD ? g_strdelimit(field, "_", ' ') : field, -1);
        row->line = text_line_number(file->reader);
        if (row_width(row) && !g_str_equal(row_cell(row, LINGER_POSITION), "?"))
            return true;
    }
    return false;
}

RowSource linger_rows(TextReader *reader, Problems *problems)
{
    return open_file(reader, problems, next_linger_row);
}

bool ibex_is_legend(const char *line)
{
    return *line == '#' && g_regex_match_simple("^#\\s*(Col\\. )?2[.:] MD5 hash", line, 0, 0);
}

/* "# 10. Reading time." names field 10, and the names after it no longer hold. */
static void read_legend(LabFile *file, char *comment)
{
    static const char *const NAMES[][2] = {{"Word number", "position"},
                                           {"Parameter", "position"},
                                           {"Value", "word"},
                                           {"Sentence (or sentence MD5)", "sentence"}};
    char *name = NULL;
    unsigned long number = strtoul(comment + 1, &name, 10);
    if (*name != '.' || number < 1 || number > MIN(file->legend->len + 1, IBEX_FIELD_LIMIT))
        return;
    name = g_strstrip(name + 1);
    if (g_str_has_suffix(name, "."))
        name[strlen(name) - 1] = '\0';
    const char *known = name;
    for (size_t i = 0; i < G_N_ELEMENTS(NAMES); i++)
        known = name_alike(name, NAMES[i][0]) ? NAMES[i][1] : known;
    g_ptr_array_set_size(file->legend, (int)number - 1);
    g_ptr_array_add(file->legend, g_strdup(known));
}

/* The fields of the next line of self-paced reading. */
static char **next_ibex_fields(LabFile *file)
{
    for (char *line; (line = next_line(file));) {
        if (*line == '#')
            read_legend(file, line);
        if (*line == '#' || !strstr(line, "DashedSentence"))
            continue;
        g_auto(GStrv) fields = g_strsplit(line, ",", -1);
        guint count = g_strv_length(fields);
        if (names_find(file->legend, "Reading time") >= IBEX_FIXED_FIELDS && count == file->legend->len)
            return g_steal_pointer(&fields);
        if (names_find(file->legend, "Reading time") >= IBEX_FIXED_FIELDS)
            problems_add(file->problems, text_name(file->reader), text_line_number(file->reader),
                         "this line has %u fields and the comments above name %u; download the results again, with "
                         "their comments",
                         count, file->legend->len);
    }
    return NULL;
}

static void add_ibex_row(LabFile *file, char **fields, Row *row)
{
    char *session = g_strconcat(fields[IBEX_RECEIVED], ",", fields[IBEX_ADDRESS], NULL);
    guint number = GPOINTER_TO_UINT(g_hash_table_lookup(file->sessions, session));
    number = number ? number : g_hash_table_size(file->sessions) + 1;
    g_hash_table_insert(file->sessions, session, GUINT_TO_POINTER(number));
    g_autofree char *participant = g_strdup_printf("%u", number);
    bool grouped = !g_str_equal(fields[IBEX_GROUP], "NULL");
    add_cells(row, TABLE_COLUMNS(participant, fields[grouped ? IBEX_GROUP : IBEX_ORDER], fields[IBEX_LABEL]));
    for (guint i = 0; i < file->header->len; i++) {
        int field = names_find(file->legend, file->header->pdata[i]);
        const char *escaped = field < 0 ? "" : fields[field];
        g_autofree char *plain = g_uri_unescape_string(escaped, NULL);
        g_autofree char *clean = text_clean(plain ? plain : escaped);
        row_add(row, clean, -1);
    }
}

static bool next_ibex_row(void *state, Row *row)
{
    LabFile *file = state;
    g_auto(GStrv) fields = file->held ? g_steal_pointer(&file->held) : next_ibex_fields(file);
    if (!fields) {
        if (!file->header_given)
            problems_add(file->problems, text_name(file->reader), 1,
                         "no DashedSentence has logged a reading time here; log it, and keep the file's comments");
        return false;
    }
    row->line = text_line_number(file->reader);
    if (file->header_given) {
        add_ibex_row(file, fields, row);
        return true;
    }
    add_cells(row, TABLE_COLUMNS("ibex_session", "ibex_item", "ibex_label"));
    for (guint i = IBEX_FIXED_FIELDS; i < file->legend->len; i++) {
        g_ptr_array_add(file->header, g_strdup(file->legend->pdata[i]));
        row_add(row, file->legend->pdata[i], -1);
    }
    file->held = g_steal_pointer(&fields);
    return file->header_given = true;
}

RowSource ibex_rows(TextReader *reader, Problems *problems)
{
    return open_file(reader, problems, next_ibex_row);
}
