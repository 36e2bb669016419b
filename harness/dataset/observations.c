/* observed.csv: reading times, summed over participants for each condition, region and item. */
#include "dataset/loader.h"

#include "base/typed_names.h"

#include <math.h>
#include <string.h>

/* A row, kept small as there may be millions. The fields before `line` are its key, in the order of sorting. */
typedef struct {
    guint32 measure, item, condition, region, participant;
    guint32 line;
    double time;
} Time;

enum { KEY_FIELDS = 5 };

typedef struct {
    Loader *loader;
    Table *table;
    struct {
        int measure, condition, region, item, participant, time;
    } columns;
    NameList measures, participants;
    NameList regions; /* the columns, then the joined regions */
    GArray *times;
} ObservedFile;

static guint32 intern_cell(const ObservedFile *file, NameList *list, int column)
{
    const char *name = table_text(file->table, column);
    if (name_list_find(list, name) == DATASET_NONE)
        name_list_add(list, name);
    return (guint32)name_list_find(list, name);
}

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
    size_t region = name_list_require_cell(&file->regions, file->table, file->columns.region, file->loader->problems);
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

static size_t read_item(const ObservedFile *file, size_t condition)
{
    Loader *loader = file->loader;
    const Dataset *dataset = loader->dataset;
    size_t item = name_list_require_cell(&loader->items, file->table, file->columns.item, loader->problems);
    if (item == DATASET_NONE || condition == DATASET_NONE || !dataset->sentence_grid ||
        dataset_sentence(dataset, item, condition) != DATASET_NONE)
        return item;
    table_problem(file->table, "item %s has no sentence in the condition '%s'; add it to the items, or remove the row",
                  dataset->items[item], dataset->conditions[condition].name);
    return DATASET_NONE;
}

static void read_row(ObservedFile *file)
{
    Loader *loader = file->loader;
    size_t condition =
        name_list_require_cell(&loader->conditions, file->table, file->columns.condition, loader->problems);
    size_t region = read_region(file);
    size_t item = loader->dataset->observed_by_item ? read_item(file, condition) : 0;
    Time time = {.measure = intern_cell(file, &file->measures, file->columns.measure),
                 .condition = (guint32)condition,
                 .region = (guint32)region,
                 .item = (guint32)item,
                 .participant = intern_cell(file, &file->participants, file->columns.participant),
                 .line = (guint32)table_line(file->table)};
    table_number(file->table, file->columns.time, &time.time);
    if (condition == DATASET_NONE || region == DATASET_NONE || item == DATASET_NONE)
        return;
    if (!loader->dataset->observed_effects || check_effect(file, condition))
        g_array_append_val(file->times, time);
}

/* The index of the first of the key's fields in which the rows differ, or KEY_FIELDS; `order` gets its sign. */
static int first_difference(const Time *a, const Time *b, int *order)
{
    const guint32 left[] = {a->measure, a->item, a->condition, a->region, a->participant, a->line};
    const guint32 right[] = {b->measure, b->item, b->condition, b->region, b->participant, b->line};
    int field = 0;
    while (field < KEY_FIELDS && left[field] == right[field])
        field++;
    *order = (left[field] > right[field]) - (left[field] < right[field]);
    return field;
}

static int compare_times(const void *a, const void *b)
{
    int order;
    first_difference(a, b, &order);
    return order;
}

static size_t choose_measure(ObservedFile *file)
{
    Loader *loader = file->loader;
    const char *path = table_path(file->table);
    if (file->columns.measure == TABLE_NO_COLUMN)
        return 0;
    size_t line = 0;
    g_autofree char *name =
        loader->options->measure ? g_strdup(loader->options->measure) : loader_design_value(loader, "measure", &line);
    if (name)
        return name_list_require(&file->measures, name, loader->problems, line ? loader->study_path : path, line);
    if (file->measures.names->len == 1)
        return 0;
    problems_add(loader->problems, loader->study_path, 0,
                 "%s has several measures; choose one in [design], as in 'measure = %s'", path,
                 (const char *)file->measures.names->pdata[0]);
    return DATASET_NONE;
}

static void add_time(Dataset *dataset, GArray *observations, const Time *time)
{
    if (isnan(time->time)) {
        dataset->missing_times++;
        return;
    }
    Observation cell = {time->condition, time->region, dataset->observed_by_item ? time->item : DATASET_NONE, 0, 0};
    Observation *last = observations->len ? &g_array_index(observations, Observation, observations->len - 1) : NULL;
    if (!last || last->condition != cell.condition || last->region != cell.region || last->item != cell.item) {
        g_array_append_val(observations, cell);
        last = &g_array_index(observations, Observation, observations->len - 1);
    }
    last->sum += time->time;
    last->count++;
}

static void sum_times(const ObservedFile *file, size_t measure)
{
    Dataset *dataset = file->loader->dataset;
    Time *times = (Time *)file->times->data;
    qsort(times, file->times->len, sizeof *times, compare_times);
    GArray *observations = g_array_new(FALSE, FALSE, sizeof(Observation));
    for (guint i = 0; i < file->times->len; i++) {
        int order;
        if (i > 0 && first_difference(&times[i - 1], &times[i], &order) == KEY_FIELDS)
            problems_add(file->loader->problems, table_path(file->table), times[i].line,
                         "duplicate row: line %u has this time already; remove one, or tell them apart in a column "
                         "'participant', 'item' or 'measure'",
                         times[i - 1].line);
        else if (times[i].measure == measure)
            add_time(dataset, observations, &times[i]);
    }
    dataset->observation_count = observations->len;
    dataset->observations = (Observation *)g_array_free(observations, FALSE);
}

/* Plain means give an effect only if both of its sides are there. */
static void check_baselines(const ObservedFile *file, size_t measure)
{
    const Dataset *dataset = file->loader->dataset;
    g_autofree size_t *lines = g_new0(size_t, dataset->condition_count);
    for (guint i = 0; i < file->times->len; i++) {
        const Time *time = &g_array_index(file->times, Time, i);
        if (time->measure == measure && (!lines[time->condition] || time->line < lines[time->condition]))
            lines[time->condition] = time->line;
    }
    for (size_t i = 0; i < dataset->contrast_count; i++) {
        const Contrast *contrast = &dataset->contrasts[i];
        size_t baseline =
            dataset->difference_design ? contrast->versus : dataset->conditions[contrast->condition].control;
        if (baseline != DATASET_NONE && lines[contrast->condition] && !lines[baseline])
            problems_add(file->loader->problems, table_path(file->table), lines[contrast->condition],
                         "'%s' has times but '%s' has none; add them, or call the column 'effect_ms' if it holds "
                         "differences",
                         dataset->conditions[contrast->condition].name, dataset->conditions[baseline].name);
    }
}

static void read_times(ObservedFile *file)
{
    Dataset *dataset = file->loader->dataset;
    list_regions(file);
    while (table_next(file->table))
        read_row(file);
    if (file->times->len == 0)
        return;
    size_t measure = choose_measure(file);
    sum_times(file, measure);
    if (measure == DATASET_NONE)
        return;
    g_free(dataset->measure);
    dataset->measure = name_key(file->measures.names->pdata[measure]);
    if (!dataset->observed_effects)
        check_baselines(file, measure);
}

void loader_read_observations(Loader *loader)
{
    g_autoptr(Table) table = loader_open_table(loader, "observed", TABLE_COLUMNS("condition", "region"));
    if (!table)
        return;
    int effect = table_column(table, "effect_ms");
    ObservedFile file = {.loader = loader,
                         .table = table,
                         .columns = {table_column(table, "measure"), table_column(table, "condition"),
                                     table_column(table, "region"), table_column(table, "item"),
                                     table_column(table, "participant"),
                                     effect != TABLE_NO_COLUMN ? effect : table_column(table, "ms")}};
    if (file.columns.time == TABLE_NO_COLUMN) {
        table_problem(table, "there is no column of times; call it 'effect_ms' for differences or 'ms' for means");
        return;
    }
    loader->dataset->observed_effects = effect != TABLE_NO_COLUMN;
    loader->dataset->observed_by_item = file.columns.item != TABLE_NO_COLUMN;
    name_list_init(&file.measures, "measure", "observed.csv");
    name_list_init(&file.participants, "participant", "observed.csv");
    name_list_init(&file.regions, loader->regions.kind, loader->regions.owner);
    file.times = g_array_new(FALSE, FALSE, sizeof(Time));
    read_times(&file);
    g_array_unref(file.times);
    name_list_clear(&file.regions);
    name_list_clear(&file.participants);
    name_list_clear(&file.measures);
}
