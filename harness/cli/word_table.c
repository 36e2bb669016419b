#include "cli/word_table.h"

#include "base/terminal_text.h"

#include <math.h>
#include <string.h>

enum { GAP = 2, HEADER_ROWS = 2, WIDEST_WORD = 24, EXPLANATION_INDENT = 2, HANGING_INDENT = 4 };

static const struct {
    const char *name;
    char letter;
} EVENTS[] = {{"conflict", 'C'}, {"revision", 'R'}, {"backtrack", 'B'}, {"breakdown", 'X'}};

/* Cells from top to bottom: two of header, one a word, and the total. */
typedef struct {
    GPtrArray *cells;
    size_t width;
} Column;

static void append_wrapped(GString *out, const char *line, size_t indent, size_t width)
{
    g_autofree char *indented = g_strdup_printf("%*s%s", (int)indent, "", line);
    layout_wrap(out, indented, strspn(indented, " ") + HANGING_INDENT, width);
}

static void add_cell(Column *column, char *text)
{
    g_ptr_array_add(column->cells, text);
    column->width = MAX(column->width, layout_width(text));
}

static Column word_column(const SynsemResult *result)
{
    Column column = {g_ptr_array_new_with_free_func(g_free), 0};
    add_cell(&column, g_strdup(""));
    add_cell(&column, g_strdup("word"));
    for (size_t i = 0; i < synsem_result_length(result); i++) {
        const char *text = synsem_result_word(result, i)->text;
        int kept = (int)(layout_end_of_fit(text, WIDEST_WORD - strlen("...")) - text);
        add_cell(&column, layout_width(text) > WIDEST_WORD ? g_strdup_printf("%.*s...", kept, text) : g_strdup(text));
    }
    add_cell(&column, g_strdup("total"));
    return column;
}

static char *cost_cell(double cost, int digits, int decimals, const char *event, bool brief)
{
    GString *cell = g_string_new(NULL);
    g_string_printf(cell, "%*.*f%s%s", digits, decimals, cost, *event ? " " : "", brief ? "" : event);
    for (size_t i = 0; brief && i < G_N_ELEMENTS(EVENTS); i++)
        if (strstr(event, EVENTS[i].name))
            g_string_append_c(cell, EVENTS[i].letter);
    return g_string_free(cell, FALSE);
}

/* A brief column has letters for events, and breaks the theory's name at its hyphen. */
static Column theory_column(const SynsemTheory *theory, const SynsemResult *result, bool brief)
{
    Column column = {g_ptr_array_new_with_free_func(g_free), 0};
    const char *hyphen = brief ? strchr(theory->name, '-') : NULL;
    add_cell(&column, g_strndup(theory->name, hyphen ? (size_t)(hyphen + 1 - theory->name) : 0));
    add_cell(&column, g_strdup(hyphen ? hyphen + 1 : theory->name));
    double total = 0;
    int decimals = 0;
    for (size_t i = 0; i < synsem_result_length(result); i++) {
        double cost = synsem_result_word(result, i)->cost;
        total += cost;
        decimals = cost == floor(cost) ? decimals : 2;
    }
    int digits = g_snprintf(NULL, 0, "%.*f", decimals, total);
    for (size_t i = 0; i < synsem_result_length(result); i++) {
        const SynsemWord *word = synsem_result_word(result, i);
        add_cell(&column, cost_cell(word->cost, digits, decimals, word->event, brief));
    }
    add_cell(&column, cost_cell(total, digits, decimals, "", brief));
    return column;
}

static void clear_column(void *column)
{
    g_ptr_array_unref(((Column *)column)->cells);
}

static GArray *make_columns(const Comparison *comparison, bool brief)
{
    GArray *columns = g_array_new(FALSE, FALSE, sizeof(Column));
    g_array_set_clear_func(columns, clear_column);
    for (size_t i = 0; i <= comparison->count; i++) {
        Column column = i == 0 ? word_column(comparison->results[0])
                               : theory_column(comparison->theories[i - 1], comparison->results[i - 1], brief);
        g_array_append_val(columns, column);
    }
    return columns;
}

/* The end of the run of columns from `first` that fit beside the words; at least one does. */
static size_t end_of_block(const GArray *array, size_t first, size_t width)
{
    const Column *columns = (const Column *)array->data;
    size_t end = first + 1;
    for (size_t used = columns[0].width + GAP + columns[first].width; end < array->len; end++)
        if ((used += GAP + columns[end].width) > width)
            break;
    return end;
}

static void print_block(const Column *columns, size_t first, size_t end, GString *out)
{
    g_autoptr(GString) line = g_string_new(NULL);
    for (guint row = 0; row < columns[0].cells->len; row++) {
        g_string_truncate(line, 0);
        for (size_t i = 0; i < end; i = MAX(i + 1, first)) {
            const char *cell = columns[i].cells->pdata[row];
            g_string_append_printf(line, "%s%*s", cell, (int)(columns[i].width + GAP - layout_width(cell)), "");
        }
        if (*g_strchomp(line->str) || row >= HEADER_ROWS)
            g_string_append_printf(out, "%s\n", line->str);
    }
}

static void print_legend(size_t width, GString *out)
{
    g_autoptr(GString) legend = g_string_new(NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(EVENTS); i++)
        g_string_append_printf(legend, "%s%c %s", i ? ", " : "", EVENTS[i].letter, EVENTS[i].name);
    append_wrapped(g_string_append_c(out, '\n'), legend->str, 0, width);
}

static void print_tree(const SynsemResult *result, size_t width, GString *out)
{
    append_wrapped(g_string_append_c(out, '\n'), synsem_result_tree(result), 0, width);
}

void word_table_print(const Comparison *comparison, size_t width, GString *out)
{
    g_autoptr(GArray) columns = make_columns(comparison, false);
    bool brief = end_of_block(columns, 1, width) < columns->len;
    if (brief) {
        g_array_unref(columns);
        columns = make_columns(comparison, true);
    }
    for (size_t first = 1, end; first < columns->len; first = end) {
        end = end_of_block(columns, first, width);
        print_block((const Column *)columns->data, first, end, first > 1 ? g_string_append_c(out, '\n') : out);
    }
    if (brief)
        print_legend(width, out);
    if (comparison->count == 1)
        print_tree(comparison->results[0], width, out);
}

static void explain_word(const SynsemWord *word, size_t position, size_t width, GString *out)
{
    g_autofree char *heading = g_strdup_printf("%zu. %s   cost %.4g%s%s", position, word->text, word->cost,
                                               *word->event ? ", " : "", word->event);
    append_wrapped(g_string_append_c(out, '\n'), heading, 0, width);
    g_auto(GStrv) lines = g_strsplit(word->explanation, "\n", -1);
    for (char **line = lines; *line; line++)
        if (**line)
            append_wrapped(out, *line, EXPLANATION_INDENT, width);
}

void word_table_explain(const Comparison *comparison, size_t width, GString *out)
{
    for (size_t i = 0; i < comparison->count; i++) {
        const SynsemResult *result = comparison->results[i];
        g_autofree char *title =
            g_strdup_printf("== %s: %s", comparison->theories[i]->name, comparison->theories[i]->summary);
        append_wrapped(out, title, 0, width);
        for (size_t word = 0; word < synsem_result_length(result); word++)
            explain_word(synsem_result_word(result, word), word + 1, width, out);
        if (comparison->count > 1)
            print_tree(result, width, out);
        g_string_append_c(out, '\n');
    }
}
