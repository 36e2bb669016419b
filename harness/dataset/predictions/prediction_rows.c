#include "dataset/predictions/prediction_rows.h"

#include "dataset/predictions/pieces.h"
#include "dataset/predictions/prediction_values.h"

#include <math.h>
#include <string.h>

enum { KEY_COLUMNS = 4 };

typedef struct {
    int word, token, position, value, sentence;
    int keys[KEY_COLUMNS]; /* together they tell one sentence from another */
} Layout;

static bool is_taken(const Layout *layout, int column)
{
    for (int i = 0; i < KEY_COLUMNS; i++)
        if (layout->keys[i] == column)
            return true;
    return column == layout->word || column == layout->token || column == layout->position;
}

/* A column named after its model, say, if it is the only one left. */
static int only_other_column(const Table *table, const Layout *layout)
{
    int found = TABLE_NO_COLUMN;
    for (int column = 0; column < table_width(table); column++) {
        if (is_taken(layout, column) || !*table_column_name(table, column))
            continue;
        if (found != TABLE_NO_COLUMN)
            return TABLE_NO_COLUMN;
        found = column;
    }
    return found;
}

static bool find_layout(const Table *table, Layout *layout)
{
    layout->word = table_column_among(table, TABLE_COLUMNS("word", "words"));
    layout->token = table_column_among(table, TABLE_COLUMNS("token", "tokens", "piece", "subword", "wordpiece"));
    layout->position =
        table_column_among(table, TABLE_COLUMNS("token_pos", "token_position", "token_index", "token_idx", "token_id",
                                                "word_pos", "word_position", "word_index", "word_idx", "word_id",
                                                "word_number", "word_n", "token_n", "position", "pos"));
    layout->sentence = table_column_among(table, TABLE_COLUMNS("sentence", "stimulus", "sent", "text"));
    layout->keys[0] = layout->sentence;
    layout->keys[1] = table_column_among(
        table, TABLE_COLUMNS("sentence_id", "sent_id", "sentence_number", "sentence_index", "sentence_idx", "sid",
                             "sent_n", "sentence_n", "sent_no", "sentence_no", "sent_num", "sentence_num", "sent_idx"));
    layout->keys[2] = table_column_among(table, TABLE_COLUMNS("item", "item_id", "item_number"));
    layout->keys[3] = table_column_among(table, TABLE_COLUMNS("condition", "cond", "condition_name"));
    layout->value = prediction_values_column(table);
    if (layout->value == TABLE_NO_COLUMN)
        layout->value = only_other_column(table, layout);
    if (layout->word == TABLE_NO_COLUMN && layout->token == TABLE_NO_COLUMN)
        return table_problem(table, "no column 'word' or 'token'; give each word or subword piece a row");
    if (layout->value == TABLE_NO_COLUMN)
        return table_problem(table, "cannot tell which column holds the predictions; name it 'surprisal' or 'cost'");
    return true;
}

static void free_run(void *data)
{
    PredictionRun *run = data;
    g_array_unref(run->rows);
    g_free(run);
}

static PredictionRun *add_run(PredictionRows *rows, const char *sentence)
{
    PredictionRun *run = g_new0(PredictionRun, 1);
    run->sentence = g_string_chunk_insert_const(rows->strings, sentence);
    run->rows = g_array_new(FALSE, FALSE, sizeof(PredictionRow));
    g_ptr_array_add(rows->runs, run);
    return run;
}

/* With nothing to name the sentences, one ends where the positions start again, or else at a full stop. */
static bool starts_sentence(const PredictionRun *run, const PredictionRow *row)
{
    const PredictionRow *last = run_row(run, run->rows->len - 1);
    if (!isnan(row->position))
        return row->position < last->position;
    const char *text = *last->token ? last->token : last->word;
    static const char *const TITLES[] = {"Mr.", "Mrs.", "Ms.", "Dr.", "Prof.", "St.", NULL};
    return *text && strchr(".!?", text[strlen(text) - 1]) && !g_strv_contains(TITLES, text) &&
           !g_str_equal(*row->token ? row->token : row->word, "\"");
}

static char *row_key(const Table *table, const Layout *layout)
{
    GString *key = g_string_new(NULL);
    for (int i = 0; i < KEY_COLUMNS; i++)
        if (layout->keys[i] != TABLE_NO_COLUMN)
            g_string_append_c(g_string_append(key, table_text(table, layout->keys[i])), '\n');
    return g_string_free(g_string_ascii_down(key), FALSE);
}

static void read_rows(PredictionRows *rows, Table *table, const Layout *layout)
{
    g_autoptr(GHashTable) runs = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    while (table_next(table)) {
        PredictionRow row = {.word = g_string_chunk_insert_const(rows->strings, table_text(table, layout->word)),
                             .token = g_string_chunk_insert_const(rows->strings, table_text(table, layout->token)),
                             .line = table_line(table)};
        table_number(table, layout->position, &row.position);
        if (!table_number(table, layout->value, &row.cost))
            row.cost = 0;
        char *key = row_key(table, layout);
        PredictionRun *run = g_hash_table_lookup(runs, key);
        if (!run || (!*key && starts_sentence(run, &row)))
            run = add_run(rows, table_text(table, layout->sentence));
        g_hash_table_insert(runs, key, run);
        g_array_append_val(run->rows, row);
    }
}

static int by_position(const void *first, const void *second)
{
    const PredictionRow *left = first, *right = second;
    return (left->position > right->position) - (left->position < right->position);
}

static bool same_row(const PredictionRow *first, const PredictionRow *second)
{
    return first->position == second->position && first->word == second->word && first->token == second->token;
}

/* A sentence that two items or participants share may be in the file twice over, with nothing to tell the copies apart.
 */
static void drop_copies(PredictionRun *run)
{
    guint count = run->rows->len, words = 1;
    for (const char *at = run->sentence; *at; at++)
        words += *at == ' ';
    /* A copy of half the words or fewer is a sentence that repeats itself. */
    for (guint length = MAX(words / 2 + 1, 2); length <= MIN(count / 2, PIECES_LIMIT); length++) {
        guint i = length;
        while (count % length == 0 && i < count && run_row(run, i)->word == run_row(run, i - length)->word &&
               run_row(run, i)->token == run_row(run, i - length)->token)
            i++;
        const char *last = run_row(run, length - 1)->word;
        if (i == count && (words > 1 || (*last && strchr(".!?", last[strlen(last) - 1])))) {
            g_array_set_size(run->rows, length);
            return;
        }
    }
}

/* Numbers with wide gaps are a vocabulary's, not positions, and leave the rows in the file's order. */
static void put_in_order(PredictionRun *run, const char *path, Problems *problems)
{
    drop_copies(run);
    double least = INFINITY, greatest = -INFINITY;
    for (guint i = 0; i < run->rows->len; i++) {
        if (isnan(run_row(run, i)->position))
            return;
        least = fmin(least, run_row(run, i)->position);
        greatest = fmax(greatest, run_row(run, i)->position);
    }
    if (greatest - least > 2.0 * run->rows->len)
        return;
    g_array_sort(run->rows, by_position);
    for (guint i = 1; i < run->rows->len; i++)
        if (same_row(run_row(run, i - 1), run_row(run, i)))
            problems_add(problems, path, run_row(run, i)->line, "duplicate of line %zu; delete one of them",
                         run_row(run, i - 1)->line);
}

/* A model may give no value for a first word, having nothing to predict it from. */
static void check_values(PredictionRun *run, const char *path, Problems *problems)
{
    for (guint i = 1; i < run->rows->len; i++)
        if (isnan(run_row(run, i)->cost))
            problems_add(problems, path, run_row(run, i)->line,
                         "the prediction is missing; only the first word of a sentence may go without");
}

void prediction_rows_read(PredictionRows *rows, Table *table, Problems *problems)
{
    *rows = (PredictionRows){.runs = g_ptr_array_new_with_free_func(free_run),
                             .strings = g_string_chunk_new(TABLE_FIELD_LIMIT),
                             .description = g_string_new(NULL)};
    Layout layout;
    size_t earlier = problems_count(problems);
    if (!find_layout(table, &layout))
        return;
    rows->has_words = layout.word != TABLE_NO_COLUMN;
    rows->has_tokens = layout.token != TABLE_NO_COLUMN;
    read_rows(rows, table, &layout);
    if (rows->runs->len == 0 && problems_count(problems) == earlier)
        table_problem(table, "no rows below the header; give each word or subword piece a row");
    for (guint i = 0; i < rows->runs->len; i++) {
        put_in_order(g_ptr_array_index(rows->runs, i), table_path(table), problems);
        check_values(g_ptr_array_index(rows->runs, i), table_path(table), problems);
    }
    g_string_printf(rows->description, "%s: %u sentences; text from column '%s', costs from '%s'", table_path(table),
                    rows->runs->len, table_column_name(table, rows->has_words ? layout.word : layout.token),
                    table_column_name(table, layout.value));
    if (problems_count(problems) == earlier)
        prediction_values_to_costs(rows, table, layout.value, problems);
}

void prediction_rows_clear(PredictionRows *rows)
{
    if (!rows->runs)
        return;
    g_ptr_array_unref(rows->runs);
    g_string_chunk_free(rows->strings);
    g_string_free(rows->description, TRUE);
}
