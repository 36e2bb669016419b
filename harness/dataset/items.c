/* items.csv: the sentences, and from them the items and conditions. */
#include "dataset/loader.h"

#include "base/suggest.h"
#include "base/typed_names.h"

#include <string.h>

/* Items by conditions. A table beyond this has taken something else, such as a row number, for its conditions. */
enum { GRID_LIMIT = 10 * 1000 * 1000 };

typedef struct {
    char *item;
    char *condition;
    Sentence sentence;
} Row;

static void add_words(const char *text, size_t region, GPtrArray *words, GArray *regions)
{
    const char *start = text;
    for (const char *at = text;; at = g_utf8_next_char(at)) {
        gunichar letter = g_utf8_get_char(at);
        if (letter && !g_unichar_isspace(letter) && !g_unichar_iscntrl(letter))
            continue;
        if (at > start) {
            g_ptr_array_add(words, g_strndup(start, (gsize)(at - start)));
            g_array_append_val(regions, region);
        }
        if (!letter)
            return;
        start = g_utf8_next_char(at);
    }
}

static Sentence read_sentence(const Table *table, const int *columns, size_t region_count)
{
    GPtrArray *words = g_ptr_array_new();
    GArray *regions = g_array_new(FALSE, FALSE, sizeof(size_t));
    for (size_t region = 0; region < region_count; region++)
        add_words(table_cell(table, columns[region]), region, words, regions);
    Sentence sentence = {.line = table_line(table), .word_count = words->len};
    g_ptr_array_add(words, NULL);
    sentence.words = (char **)g_ptr_array_free(words, FALSE);
    sentence.word_regions = (size_t *)g_array_free(regions, FALSE);
    sentence.text = g_strjoinv(" ", sentence.words);
    if (sentence.word_count > WORD_LIMIT)
        table_problem(table, "the sentence has %zu words; the limit is %d", sentence.word_count, WORD_LIMIT);
    else if (sentence.word_count == 0 && region_count > 0)
        table_problem(table, "the sentence has no words; fill in its regions or remove the row");
    return sentence;
}

static int *find_region_columns(const Loader *loader, const Table *table)
{
    g_autoptr(GPtrArray) header = g_ptr_array_new();
    for (int column = 0; column < table_width(table); column++)
        g_ptr_array_add(header, (gpointer)table_column_name(table, column));
    const Dataset *dataset = loader->dataset;
    int *columns = g_new(int, dataset->region_count + 1);
    for (size_t region = 0; region < dataset->region_count; region++) {
        const char *name = dataset->regions[region];
        columns[region] = table_column(table, name);
        if (columns[region] != TABLE_NO_COLUMN)
            continue;
        g_autofree char *advice = suggest_advice(name, (const char *const *)header->pdata, header->len);
        table_problem(table, "there is no column for the region '%s' of study.ini; %s", name, advice);
    }
    return columns;
}

static void read_rows(const Loader *loader, Table *table, GArray *rows)
{
    int item = table_column(table, "item"), condition = table_column(table, "condition");
    g_autofree int *columns = find_region_columns(loader, table);
    while (table_next(table)) {
        const char *condition_name = loader->dataset->is_text ? TEXT_COLUMN : table_text(table, condition);
        if (!*table_text(table, item) || !*condition_name) {
            table_problem(table, "the %s is empty; fill it in on every row",
                          *table_text(table, item) ? "condition" : "item");
            continue;
        }
        Row row = {name_list_key(table_text(table, item)), name_list_key(condition_name),
                   read_sentence(table, columns, loader->dataset->region_count)};
        g_array_append_val(rows, row);
    }
}

/* Takes the names' distinct values, sorted, into the list. */
static void list_names(GPtrArray *names, NameList *list)
{
    names_sort(names);
    for (guint i = 0; i < names->len; i++)
        if (name_list_find(list, names->pdata[i]) == DATASET_NONE)
            name_list_add(list, names->pdata[i]);
}

static int compare_sentences(const void *first, const void *second)
{
    const Sentence *a = first, *b = second;
    if (a->item != b->item)
        return a->item < b->item ? -1 : 1;
    if (a->condition != b->condition)
        return a->condition < b->condition ? -1 : 1;
    return (a->line > b->line) - (a->line < b->line);
}

static void take_rows(Loader *loader, GArray *rows)
{
    g_autoptr(GPtrArray) items = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) conditions = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < rows->len; i++) {
        g_ptr_array_add(items, g_array_index(rows, Row, i).item);
        g_ptr_array_add(conditions, g_array_index(rows, Row, i).condition);
    }
    list_names(items, &loader->items);
    list_names(conditions, &loader->conditions);

    Dataset *dataset = loader->dataset;
    dataset->items = name_list_copy(&loader->items);
    dataset->item_count = loader->items.names->len;
    dataset->sentence_count = rows->len;
    dataset->sentences = g_new(Sentence, rows->len);
    for (guint i = 0; i < rows->len; i++) {
        const Row *row = &g_array_index(rows, Row, i);
        dataset->sentences[i] = row->sentence;
        dataset->sentences[i].item = name_list_find(&loader->items, row->item);
        dataset->sentences[i].condition = name_list_find(&loader->conditions, row->condition);
    }
    qsort(dataset->sentences, rows->len, sizeof *dataset->sentences, compare_sentences);
}

static size_t first_line_of_condition(const Dataset *dataset, size_t condition)
{
    size_t line = G_MAXSIZE;
    for (size_t i = 0; i < dataset->sentence_count; i++)
        if (dataset->sentences[i].condition == condition)
            line = MIN(line, dataset->sentences[i].line);
    return line;
}

static void link_controls(Loader *loader)
{
    Dataset *dataset = loader->dataset;
    dataset->condition_count = loader->conditions.names->len;
    dataset->conditions = g_new(Condition, dataset->condition_count);
    for (size_t i = 0; i < dataset->condition_count; i++) {
        const char *name = loader->conditions.names->pdata[i];
        g_autofree char *control = g_strconcat(name, CONTROL_SUFFIX, NULL);
        dataset->conditions[i] = (Condition){g_strdup(name), name_list_find(&loader->conditions, control),
                                             g_str_has_suffix(name, CONTROL_SUFFIX), false};
        if (!dataset->conditions[i].is_control)
            continue;
        g_autofree char *controlled = g_strndup(name, strlen(name) - strlen(CONTROL_SUFFIX));
        if (name_list_find(&loader->conditions, controlled) == DATASET_NONE)
            problems_add(loader->problems, dataset->items_path, first_line_of_condition(dataset, i),
                         "'%s' is the control of no condition; add the rows of '%s', or rename it", name, controlled);
    }
}

static void fill_grid(const Loader *loader)
{
    Dataset *dataset = loader->dataset;
    size_t cells = dataset->item_count * dataset->condition_count;
    dataset->sentence_grid = g_new(size_t, cells);
    for (size_t i = 0; i < cells; i++)
        dataset->sentence_grid[i] = DATASET_NONE;
    for (size_t i = 0; i < dataset->sentence_count; i++) {
        const Sentence *sentence = &dataset->sentences[i];
        size_t *cell = &dataset->sentence_grid[sentence->item * dataset->condition_count + sentence->condition];
        if (*cell == DATASET_NONE)
            *cell = i;
        else
            problems_add(loader->problems, dataset->items_path, sentence->line,
                         "duplicate row: item %s in the condition '%s' is on line %zu too; remove one",
                         dataset->items[sentence->item], dataset->conditions[sentence->condition].name,
                         dataset->sentences[*cell].line);
    }
}

static void check_controls(const Loader *loader)
{
    const Dataset *dataset = loader->dataset;
    for (size_t i = 0; i < dataset->sentence_count; i++) {
        const Sentence *sentence = &dataset->sentences[i];
        size_t control = dataset->conditions[sentence->condition].control;
        if (control != DATASET_NONE && dataset_sentence(dataset, sentence->item, control) == DATASET_NONE)
            problems_add(loader->problems, dataset->items_path, sentence->line,
                         "item %s lacks its control; add a row for it in the condition '%s'",
                         dataset->items[sentence->item], dataset->conditions[control].name);
    }
}

static char *choose_file(const Loader *loader)
{
    Dataset *dataset = loader->dataset;
    char *path = loader->options->ignore_originals ? NULL : table_find(dataset->folder, "items.original");
    dataset->original_items = path != NULL;
    if (!path)
        path = table_find(dataset->folder, "items");
    return path ? path : g_build_filename(dataset->folder, "items.csv", NULL);
}

void loader_read_items(Loader *loader)
{
    Dataset *dataset = loader->dataset;
    dataset->items_path = choose_file(loader);
    g_autoptr(Table) table = table_open(
        dataset->items_path, TABLE_COLUMNS("item", dataset->is_text ? TEXT_COLUMN : "condition"), loader->problems);
    if (!table)
        return;
    size_t header_line = table_line(table);
    g_autoptr(GArray) rows = g_array_new(FALSE, FALSE, sizeof(Row));
    read_rows(loader, table, rows);
    if (rows->len == 0) {
        problems_add(loader->problems, dataset->items_path, header_line,
                     "there are no sentences; add a row for each item in each condition");
        return;
    }
    take_rows(loader, rows);
    link_controls(loader);
    if (dataset->item_count * dataset->condition_count > GRID_LIMIT) {
        problems_add(loader->problems, dataset->items_path, header_line,
                     "%zu items by %zu conditions are too many; check those two columns", dataset->item_count,
                     dataset->condition_count);
        return;
    }
    fill_grid(loader);
    check_controls(loader);
}
