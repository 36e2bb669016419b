/* Rows of delimited text, through libcsv. It is fed a line at a time, which gives each row its line number. */
#include "tables/rows.h"

#include <csv.h>
#include <string.h>

enum {
    SAMPLE_LINES = 60,
    ROW_BYTES_LIMIT = 1 << 20, /* of a row that spans lines; a longer one has surely lost a quote */
    FAULT_LIMIT = 100,         /* after so many unreadable lines, this is no table */
};

typedef struct {
    size_t number;
    char text[];
} Line;

typedef struct {
    TextReader *reader;
    Problems *problems;
    GQueue ahead; /* of Line: read for the sample, or put back after an unclosed quote */
    struct csv_parser parser;
    char delimiter;
    int faults;
    Row *row; /* being filled */
    bool row_ended;
    bool field_too_long;
    bool stray_quote;
    int last_width;
} Delimited;

static Line *read_line(Delimited *source)
{
    while (source->faults < FAULT_LIMIT) {
        g_autoptr(GError) error = NULL;
        const char *text = text_next_line(source->reader, &error);
        if (text) {
            size_t size = strlen(text) + 1;
            Line *line = g_malloc(sizeof *line + size);
            line->number = text_line_number(source->reader);
            memcpy(line->text, text, size);
            return line;
        }
        if (!error)
            break;
        problems_add(source->problems, NULL, 0, "%s", error->message);
        /* A file that is not text from its start gets one message. */
        source->faults = text_line_number(source->reader) <= 2 ? FAULT_LIMIT : source->faults + 1;
    }
    return NULL;
}

static Line *next_line(Delimited *source)
{
    return source->ahead.length ? g_queue_pop_head(&source->ahead) : read_line(source);
}

static void on_field(void *text, size_t length, void *data)
{
    Delimited *source = data;
    source->field_too_long |= length > TABLE_FIELD_LIMIT;
    if (row_width(source->row) <= TABLE_COLUMN_LIMIT)
        row_add(source->row, text ? text : "", (gssize)length);
}

static void on_row_end(int ending G_GNUC_UNUSED, void *data)
{
    ((Delimited *)data)->row_ended = true;
}

static void reset_parser(Delimited *source)
{
    csv_set_opts(&source->parser, CSV_REPALL_NL);
    csv_fini(&source->parser, NULL, NULL, NULL);
    csv_set_delim(&source->parser, (unsigned char)source->delimiter);
    source->row_ended = source->field_too_long = source->stray_quote = false;
    row_clear(source->row);
}

static bool feed(Delimited *source, const char *text)
{
    size_t length = strlen(text);
    return csv_parse(&source->parser, text, length, on_field, on_row_end, source) == length &&
           csv_parse(&source->parser, "\n", 1, on_field, on_row_end, source) == 1;
}

static size_t blanks_at(const char *text, char delimiter)
{
    return delimiter == ' ' ? 0 : strspn(text, delimiter == '\t' ? " " : " \t");
}

/* Just past the quote that closes the one at `opening`, or NULL if that is not on this line. */
static const char *closing_quote(const char *opening)
{
    const char *quote = strchr(opening + 1, '"');
    while (quote && quote[1] == '"')
        quote = strchr(quote + 2, '"');
    return quote ? quote + 1 : NULL;
}

/* The first cell that starts with a quote and goes on after the closing one, as in: "Stop" she said. libcsv would
 * change its text. In a file with tabs, which often quotes nothing, a lone quote is such a cell too. */
static const char *find_quotation(const char *text, char delimiter)
{
    for (const char *cell = text; cell; cell = strchr(cell, delimiter), cell = cell ? cell + 1 : NULL) {
        cell += blanks_at(cell, delimiter);
        if (*cell != '"')
            continue;
        const char *end = closing_quote(cell);
        if (delimiter == '\t' && (!cell[1] || cell[1] == '\t'))
            return cell;
        if (!end)
            break;
        end += blanks_at(end, delimiter);
        if (*end && *end != delimiter)
            return cell;
        cell = end;
    }
    return NULL;
}

/* Quotes such cells properly. NULL if it is unclear where one ends, or whether its outer quotes are part of it. */
static char *quote_quotations(const char *text, char delimiter)
{
    g_autoptr(GString) mended = g_string_new(NULL);
    for (const char *cell; (cell = find_quotation(text, delimiter));) {
        size_t quotes = 0;
        g_string_append_c(g_string_append_len(mended, text, cell - text), '"');
        for (text = cell; *text && *text != delimiter; text++) {
            quotes += *text == '"';
            g_string_append_len(mended, *text == '"' ? "\"\"" : text, *text == '"' ? 2 : 1);
        }
        if (quotes % 2 || text[-1] == '"')
            return NULL;
        g_string_append_c(mended, '"');
    }
    return g_string_free(g_string_append(g_steal_pointer(&mended), text), FALSE);
}

static void split_as_typed(Delimited *source, char *text)
{
    reset_parser(source);
    for (char *cell = text; !source->row_ended; cell++) {
        size_t length = strcspn(cell, "\t");
        on_field(cell, length, source);
        cell += length;
        source->row_ended = *cell == '\0';
    }
}

static void parse_first_line(Delimited *source, char *text)
{
    reset_parser(source);
    if (source->delimiter == ' ')
        g_strstrip(text);
    if (!strchr(text, '"') || !find_quotation(text, source->delimiter)) {
        feed(source, text);
    } else if (source->delimiter == '\t') {
        split_as_typed(source, text);
    } else {
        g_autofree char *mended = quote_quotations(text, source->delimiter);
        source->stray_quote = !mended;
        feed(source, mended ? mended : text);
    }
}

static bool could_be_whole_row(const Delimited *source, const Line *line)
{
    int width = 1;
    for (const char *at = line->text; *at; at++)
        width += *at == source->delimiter;
    return width > 1 && width == source->last_width;
}

/* A quoted cell may go on over several lines. If it turns out to be unclosed, those lines are put back. So they are if
 * its first and last lines are whole rows: a quotation that is shown a word at a time. */
static bool parse_further_lines(Delimited *source, const Line *first)
{
    GQueue taken = G_QUEUE_INIT;
    size_t bytes = 0;
    bool sound = true;
    csv_set_opts(&source->parser, CSV_REPALL_NL | CSV_STRICT);
    for (Line *line; sound && !source->row_ended && (line = next_line(source));) {
        g_queue_push_head(&taken, line);
        bytes += strlen(line->text) + 1;
        sound = bytes <= ROW_BYTES_LIMIT && feed(source, line->text);
    }
    if (source->row_ended && could_be_whole_row(source, first) && could_be_whole_row(source, g_queue_peek_head(&taken)))
        source->row_ended = false;
    while (!source->row_ended && taken.length)
        g_queue_push_head(&source->ahead, g_queue_pop_head(&taken));
    g_queue_clear_full(&taken, g_free);
    return source->row_ended;
}

/* What is wrong with the row that starts with this line, or NULL. */
static const char *parse_row(Delimited *source, Line *line)
{
    parse_first_line(source, line->text);
    if (source->stray_quote)
        return "a cell has a stray or unclosed quote; put quotes around the cell, and write those inside it twice "
               "(\"\")";
    if (!source->row_ended && !parse_further_lines(source, line)) {
        if (source->delimiter != '\t' || !could_be_whole_row(source, line))
            return "unclosed quote; close it, and write a quote inside a quoted cell twice (\"\")";
        split_as_typed(source, line->text);
    }
    if (source->field_too_long)
        return "a cell is longer than the limit of 64 KiB; shorten it, or look for an unclosed quote";
    if (row_width(source->row) > TABLE_COLUMN_LIMIT)
        return "this row has more than the limit of 16384 cells; check that this is a table";
    return NULL;
}

static bool next_row(void *state, Row *row)
{
    Delimited *source = state;
    source->row = row;
    while (source->faults < FAULT_LIMIT) {
        g_autofree Line *line = next_line(source);
        if (!line)
            break;
        const char *fault = parse_row(source, line);
        row->line = line->number;
        if (!fault && row_width(row) > 1)
            source->last_width = row_width(row);
        if (!fault)
            return true;
        problems_add(source->problems, text_name(source->reader), line->number, "%s", fault);
        source->faults++;
    }
    return false;
}

typedef struct {
    int names;      /* the most required names on one line */
    int like_lines; /* the most lines with one number of cells, above 1 */
} Fit;

static Fit try_delimiter(Delimited *source, const char *const *required)
{
    Fit fit = {0};
    int widths[SAMPLE_LINES], count = 0, header_width = 0;
    for (const GList *link = source->ahead.head; link && count < SAMPLE_LINES; link = link->next) {
        g_autofree char *text = g_strndup(((Line *)link->data)->text, TABLE_FIELD_LIMIT);
        parse_first_line(source, text);
        if (row_filled_count(source->row) == 0)
            continue;
        widths[count++] = row_width(source->row);
        int names = row_name_count(source->row, required);
        if (names > fit.names) {
            fit.names = names;
            header_width = row_width(source->row);
        }
    }
    for (int i = 0; i < count && header_width != 1; i++) {
        int like_lines = 0;
        for (int j = 0; j < count; j++)
            like_lines += widths[j] == widths[i] && widths[i] > 1;
        fit.like_lines = MAX(fit.like_lines, like_lines);
    }
    /* Any text splits at blanks, so they must fit all but the header. */
    if (source->delimiter == ' ' && !fit.names && fit.like_lines < MAX(count - 1, 2))
        fit.like_lines = 0;
    return fit;
}

static char guess_delimiter(Delimited *source, const char *const *required)
{
    for (int filled = 0, read = 0; filled < SAMPLE_LINES && read < SAMPLE_LINES * SAMPLE_LINES; read++) {
        Line *line = read_line(source);
        if (!line)
            break;
        filled += line->text[strspn(line->text, " \t,;")] != '\0';
        g_queue_push_tail(&source->ahead, line);
    }
    g_autoptr(Row) row = row_new();
    source->row = row;
    Fit best = {0};
    char delimiter = ',';
    for (const char *candidate = "\t;, "; *candidate; candidate++) {
        source->delimiter = *candidate;
        Fit fit = try_delimiter(source, required);
        bool rival = *candidate == ' ' && fit.like_lines <= 2 * best.like_lines;
        bool one_column = *candidate == ',' && best.like_lines == 0;
        if (fit.names > best.names ||
            (fit.names == best.names && !rival && (fit.like_lines > best.like_lines || one_column))) {
            best = fit;
            delimiter = *candidate;
        }
    }
    source->row = NULL;
    return delimiter;
}

static void free_source(void *state)
{
    Delimited *source = state;
    csv_free(&source->parser);
    g_queue_clear_full(&source->ahead, g_free);
    text_close(source->reader);
    g_free(source);
}

RowSource delimited_rows(TextReader *reader, char delimiter, const char *const *required, Problems *problems)
{
    Delimited *source = g_new0(Delimited, 1);
    source->reader = reader;
    source->problems = problems;
    csv_init(&source->parser, 0);
    csv_set_blk_size(&source->parser, TABLE_FIELD_LIMIT);
    source->delimiter = delimiter;
    if (!delimiter)
        source->delimiter = guess_delimiter(source, required);
    return (RowSource){next_row, free_source, source, .delimiter = source->delimiter};
}
