/* word_times.csv: a time for each word, by trial or as means. */
#include "dataset/loader.h"

#include "base/typed_names.h"

#include <math.h>

/* The word's index, or DATASET_NONE. */
static size_t read_word(const Table *table, const Sentence *sentence, int position_column, int word_column)
{
    double position;
    if (!table_number(table, position_column, &position))
        return DATASET_NONE;
    if (position != floor(position) || position < 1 || position > (double)sentence->word_count) {
        table_problem(table, "the sentence has no word at position '%s'; count its %zu words from 1",
                      table_text(table, position_column), sentence->word_count);
        return DATASET_NONE;
    }
    size_t index = (size_t)position - 1;
    const char *word = table_cell(table, word_column), *expected = sentence->words[index];
    if (!*word || g_str_equal(word, expected) || name_alike(word, expected))
        return index;
    table_problem(table, "word %zu of this item is '%s', not '%s'; count positions from 1, or correct the item",
                  index + 1, expected, word);
    return DATASET_NONE;
}

static void read_rows(Loader *loader, Table *table)
{
    const Dataset *dataset = loader->dataset;
    TrialColumns columns = trial_columns(table, table_column(table, "ms"));
    int position = table_column(table, "position"), word = table_column(table, "word");
    while (table_next(table)) {
        size_t condition =
            dataset->is_text ? 0
                             : name_list_require_cell(&loader->conditions, table, columns.condition, loader->problems);
        size_t item = loader_read_timed_item(loader, table, &columns, condition);
        Trial trial = loader_read_trial(loader, table, &columns);
        if (condition == DATASET_NONE || item == DATASET_NONE || !dataset->sentence_grid)
            continue;
        size_t index =
            read_word(table, &dataset->sentences[dataset_sentence(dataset, item, condition)], position, word);
        if (index == DATASET_NONE)
            continue;
        trial.item = (guint32)item;
        trial.condition = (guint32)condition;
        trial.place = (guint32)index;
        g_array_append_val(loader->words.rows, trial);
    }
}

void loader_read_word_times(Loader *loader)
{
    g_autoptr(Table) table =
        loader_open_table(loader, "word_times",
                          loader->dataset->is_text ? TABLE_COLUMNS("item", "position", "ms")
                                                   : TABLE_COLUMNS("item", "condition", "position", "ms"));
    if (!table)
        return;
    loader->words = (TimeFile){g_strdup(table_path(table)), g_array_new(FALSE, FALSE, sizeof(Trial)), NULL};
    loader->dataset->words_by_participant = table_column(table, "participant") != TABLE_NO_COLUMN;
    read_rows(loader, table);
    if (trials_look_like_seconds((Trials){(const Trial *)loader->words.rows->data, loader->words.rows->len}))
        problems_add(loader->problems, table_path(table), 0,
                     "these times look like seconds; multiply them by 1000 to give milliseconds");
}
