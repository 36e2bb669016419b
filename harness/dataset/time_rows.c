/* The cells that the rows of observed.csv and word_times.csv have in common. */
#include "dataset/loader.h"

TrialColumns trial_columns(const Table *table, int time)
{
    return (TrialColumns){table_column(table, "measure"), table_column(table, "condition"), table_column(table, "item"),
                          table_column(table, "participant"), time};
}

static guint32 intern_cell(NameList *list, const Table *table, int column)
{
    const char *name = table_text(table, column);
    size_t index = name_list_find(list, name);
    if (index != DATASET_NONE)
        return (guint32)index;
    name_list_add(list, name);
    return list->names->len - 1;
}

Trial loader_read_trial(Loader *loader, const Table *table, const TrialColumns *columns)
{
    Trial trial = {.measure = intern_cell(&loader->measures, table, columns->measure),
                   .participant = intern_cell(&loader->participants, table, columns->participant),
                   .line = (guint32)table_line(table)};
    table_number(table, columns->time, &trial.ms);
    return trial;
}

size_t loader_read_timed_item(Loader *loader, const Table *table, const TrialColumns *columns, size_t condition)
{
    const Dataset *dataset = loader->dataset;
    size_t item = name_list_require_cell(&loader->items, table, columns->item, loader->problems);
    if (item == DATASET_NONE || condition == DATASET_NONE || !dataset->sentence_grid ||
        dataset_sentence(dataset, item, condition) != DATASET_NONE)
        return item;
    table_problem(table, "item %s has no sentence in the condition '%s'; add it to the items, or remove the row",
                  dataset->items[item], dataset->conditions[condition].name);
    return DATASET_NONE;
}
