/* observed.csv: reading times by region. */
#include "dataset/loader.h"

#include <math.h>

typedef struct {
    Loader *loader;
    Table *table;
    TrialColumns columns;
    int region, low, high; /* further columns */
    NameList regions;      /* the columns of items.csv, then the joined regions */
} ObservedFile;

static void list_regions(ObservedFile *file)
{
    const Dataset *dataset = file->loader->dataset;
    for (size_t i = 0; i < dataset->region_count; i++)
        name_list_add(&file->regions, dataset->regions[i]);
    for (size_t i = 0; i < dataset->critical_count; i++)
        if (dataset->critical[i].part_count > 1)
            name_list_add(&file->regions, dataset->critical[i].name);
}

/* As Observation.region. */
static size_t read_region(ObservedFile *file)
{
    const Dataset *dataset = file->loader->dataset;
    size_t region = name_list_require_cell(&file->regions, file->table, file->region, file->loader->problems);
    if (region == DATASET_NONE || region < dataset->region_count)
        return region;
    return dataset->region_count + name_list_find(&file->loader->critical, file->regions.names->pdata[region]);
}

/* An effect belongs to exactly one contrast. */
static bool check_effect(const ObservedFile *file, size_t condition)
{
    const Dataset *dataset = file->loader->dataset;
    size_t owners = 0;
    for (size_t i = 0; i < dataset->contrast_count; i++)
        owners += dataset->contrasts[i].condition == condition;
    const char *name = dataset->conditions[condition].name;
    if (owners == 1 || dataset->contrast_count == 0)
        return true;
    if (owners > 1)
        return table_problem(file->table, "'%s' is the first of several differences; give plain means, as 'ms'", name);
    if (dataset->difference_design)
        return table_problem(file->table,
                             "'%s' is the first of no difference in study.ini; name the first condition "
                             "of the pair, or give plain means, as 'ms'",
                             name);
    return table_problem(file->table,
                         "the control '%s' has no effect of its own; remove the row, or call the column "
                         "'ms' if it holds plain means",
                         name);
}

static void read_error_bar(const ObservedFile *file, const Trial *trial)
{
    double bar[2];
    if (!table_number(file->table, file->low, &bar[0]) || !table_number(file->table, file->high, &bar[1]) ||
        isnan(trial->ms) || (isnan(bar[0]) && isnan(bar[1])))
        return;
    if (isnan(bar[0]) || isnan(bar[1]))
        table_problem(file->table, "the interval has one end; give both 'low' and 'high', or neither");
    else if (bar[0] > trial->ms || bar[1] < trial->ms)
        table_problem(file->table, "the time is outside its interval; give 'low' and 'high' as its ends, in ms");
    else
        g_hash_table_insert(file->loader->observed.bars, GUINT_TO_POINTER(trial->line), g_memdup2(bar, sizeof bar));
}

static void read_row(ObservedFile *file)
{
    Loader *loader = file->loader;
    const Table *table = file->table;
    size_t condition = name_list_require_cell(&loader->conditions, table, file->columns.condition, loader->problems);
    size_t region = read_region(file);
    size_t item =
        loader->dataset->observed_by_item ? loader_read_timed_item(loader, table, &file->columns, condition) : 0;
    Trial trial = loader_read_trial(loader, table, &file->columns);
    if (file->low != TABLE_NO_COLUMN && file->high != TABLE_NO_COLUMN)
        read_error_bar(file, &trial);
    if (condition == DATASET_NONE || region == DATASET_NONE || item == DATASET_NONE)
        return;
    trial.item = (guint32)item;
    trial.condition = (guint32)condition;
    trial.place = (guint32)region;
    if (!loader->dataset->observed_effects || check_effect(file, condition))
        g_array_append_val(loader->observed.rows, trial);
}

void loader_read_observations(Loader *loader)
{
    Dataset *dataset = loader->dataset;
    g_autofree char *misplaced = dataset->is_text ? table_find(dataset->folder, "observed") : NULL;
    if (misplaced) {
        problems_add(loader->problems, misplaced, 0, "a text dataset has no regions; put its times in word_times.csv");
        return;
    }
    g_autoptr(Table) table = loader_open_table(loader, "observed", TABLE_COLUMNS("condition", "region"));
    if (!table)
        return;
    int effect = table_column(table, "effect_ms");
    ObservedFile file = {.loader = loader,
                         .table = table,
                         .columns =
                             trial_columns(table, effect != TABLE_NO_COLUMN ? effect : table_column(table, "ms")),
                         .region = table_column(table, "region"),
                         .low = table_column(table, "low"),
                         .high = table_column(table, "high")};
    if (file.columns.time == TABLE_NO_COLUMN) {
        table_problem(table, "there is no column of times; call it 'effect_ms' for differences or 'ms' for means");
        return;
    }
    dataset->observed_effects = effect != TABLE_NO_COLUMN;
    dataset->observed_by_item = file.columns.item != TABLE_NO_COLUMN;
    dataset->observed_by_participant = file.columns.participant != TABLE_NO_COLUMN;
    loader->observed = (TimeFile){g_strdup(table_path(table)), g_array_new(FALSE, FALSE, sizeof(Trial)),
                                  g_hash_table_new_full(NULL, NULL, NULL, g_free)};
    name_list_init(&file.regions, loader->regions.kind, loader->regions.owner);
    list_regions(&file);
    while (table_next(table))
        read_row(&file);
    name_list_clear(&file.regions);
}
