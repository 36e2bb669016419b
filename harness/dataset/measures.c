/* The rows of observed.csv and word_times.csv, sorted and shared out among the dataset's measures. */
#include "dataset/loader.h"

#include "base/typed_names.h"

#include <math.h>

enum { KEY_FIELDS = 5 };

/* The index of the first of the key's fields in which the rows differ, or KEY_FIELDS; `order` gets its sign. */
static int first_difference(const Trial *a, const Trial *b, int *order)
{
    const guint32 left[] = {a->measure, a->item, a->participant, a->condition, a->place, a->line};
    const guint32 right[] = {b->measure, b->item, b->participant, b->condition, b->place, b->line};
    int field = 0;
    while (field < KEY_FIELDS && left[field] == right[field])
        field++;
    *order = (left[field] > right[field]) - (left[field] < right[field]);
    return field;
}

static int compare_trials(const void *a, const void *b)
{
    int order;
    first_difference(a, b, &order);
    return order;
}

static size_t choose_measure(Loader *loader)
{
    const GPtrArray *names = loader->measures.names;
    const char *path = loader->observed.path ? loader->observed.path : loader->words.path;
    if (names->len == 1 && !*(const char *)names->pdata[0])
        return 0;
    size_t line = 0;
    g_autofree char *name =
        loader->options->measure ? g_strdup(loader->options->measure) : loader_design_value(loader, "measure", &line);
    if (name)
        return name_list_require(&loader->measures, name, loader->problems, line ? loader->study_path : path, line);
    if (names->len == 1)
        return 0;
    problems_add(loader->problems, loader->study_path, 0,
                 "%s has several measures; choose one in [design], as in 'measure = %s'", path,
                 (const char *)names->pdata[0]);
    return DATASET_NONE;
}

/* The names in order, but for the one at `first`, which leads. `places` gets where each of the list's went. */
static char **sort_names(NameList *list, size_t first, guint32 *places)
{
    g_autoptr(GPtrArray) sorted = g_ptr_array_copy(list->names, NULL, NULL);
    g_ptr_array_set_free_func(sorted, NULL);
    gpointer leader = first == DATASET_NONE ? NULL : g_ptr_array_remove_index(sorted, (guint)first);
    names_sort(sorted);
    if (leader)
        g_ptr_array_insert(sorted, 0, leader);
    char **names = g_new0(char *, sorted->len + 1);
    for (guint i = 0; i < sorted->len; i++) {
        places[name_list_find(list, sorted->pdata[i])] = i;
        names[i] = g_strdup(sorted->pdata[i]);
    }
    return names;
}

/* Renumbers and sorts the rows, and reports duplicates. */
static void sort_rows(const Loader *loader, const TimeFile *file, const guint32 *measures, const guint32 *participants)
{
    Trial *rows = (Trial *)file->rows->data;
    for (guint i = 0; i < file->rows->len; i++) {
        rows[i].measure = measures[rows[i].measure];
        rows[i].participant = participants[rows[i].participant];
    }
    g_array_sort(file->rows, compare_trials);
    int order;
    for (guint i = 1; i < file->rows->len; i++)
        if (first_difference(&rows[i - 1], &rows[i], &order) == KEY_FIELDS)
            problems_add(loader->problems, file->path, rows[i].line,
                         "duplicate row: line %u has this time already; remove one, or tell them apart in a column "
                         "'participant', 'item' or 'measure'",
                         rows[i - 1].line);
}

/* Gives the number that the default measure loses. */
static size_t drop_missing(GArray *rows)
{
    guint kept = 0;
    size_t missing = 0;
    for (guint i = 0; i < rows->len; i++) {
        Trial row = g_array_index(rows, Trial, i);
        if (isnan(row.ms))
            missing += row.measure == 0;
        else
            g_array_index(rows, Trial, kept++) = row;
    }
    g_array_set_size(rows, kept);
    return missing;
}

/* Plain means give an effect only if both of its sides are there. */
static void check_baselines(const Loader *loader)
{
    const Dataset *dataset = loader->dataset;
    g_autofree size_t *lines = g_new0(size_t, dataset->condition_count);
    for (guint i = 0; i < loader->observed.rows->len; i++) {
        const Trial *row = &g_array_index(loader->observed.rows, Trial, i);
        if (row->measure == 0 && (!lines[row->condition] || row->line < lines[row->condition]))
            lines[row->condition] = row->line;
    }
    for (size_t i = 0; i < dataset->contrast_count; i++) {
        const Contrast *contrast = &dataset->contrasts[i];
        size_t baseline = dataset_baseline(dataset, contrast);
        if (baseline != DATASET_NONE && lines[contrast->condition] && !lines[baseline])
            problems_add(loader->problems, loader->observed.path, lines[contrast->condition],
                         "'%s' has times but '%s' has none; add them, or call the column 'effect_ms' if it holds "
                         "differences",
                         dataset->conditions[contrast->condition].name, dataset->conditions[baseline].name);
    }
}

/* The same rows with a word in place of each region, or NULL if one of the regions has several words. */
static GArray *regions_as_words(const Dataset *dataset, const GArray *rows)
{
    g_autoptr(GArray) words = g_array_new(FALSE, FALSE, sizeof(Trial));
    for (guint i = 0; i < rows->len; i++) {
        Trial row = g_array_index(rows, Trial, i);
        const Sentence *sentence = &dataset->sentences[dataset_sentence(dataset, row.item, row.condition)];
        size_t region = row.place, count = 0;
        for (size_t word = 0; word < sentence->word_count; word++) {
            if (sentence->word_regions[word] == region) {
                row.place = (guint32)word;
                count++;
            }
        }
        if (count > 1 || region >= dataset->region_count)
            return NULL;
        if (count == 1)
            g_array_append_val(words, row);
    }
    return g_steal_pointer(&words);
}

/* The next measure's rows, which start at `*start`. */
static Trials take_measure(const GArray *rows, size_t measure, guint *start)
{
    guint first = *start;
    while (rows && *start < rows->len && g_array_index(rows, Trial, *start).measure == measure)
        ++*start;
    return (Trials){*start > first ? &g_array_index(rows, Trial, first) : NULL, *start - first};
}

static int compare_cells(gconstpointer first, gconstpointer second)
{
    const Observation *a = first, *b = second;
    if (a->condition != b->condition)
        return a->condition < b->condition ? -1 : 1;
    return (a->region > b->region) - (a->region < b->region);
}

/* Adds the sums of one item's rows, which start at `first`, and gives where they end. */
static size_t sum_item(const Loader *loader, Trials trials, size_t first, GArray *observations)
{
    const Dataset *dataset = loader->dataset;
    g_autoptr(GArray) cells = g_array_new(FALSE, FALSE, sizeof(Observation));
    g_autoptr(GHashTable) places = g_hash_table_new(NULL, NULL);
    size_t end = first;
    for (; end < trials.count && trials.rows[end].item == trials.rows[first].item; end++) {
        const Trial *row = &trials.rows[end];
        Observation cell = {
            row->condition, row->place, dataset->observed_by_item ? row->item : DATASET_NONE, 0, 0, NAN, NAN};
        gpointer key = GSIZE_TO_POINTER(cell.region * dataset->condition_count + cell.condition);
        if (!g_hash_table_contains(places, key)) {
            g_hash_table_insert(places, key, GUINT_TO_POINTER(cells->len));
            g_array_append_val(cells, cell);
        }
        Observation *sum = &g_array_index(cells, Observation, GPOINTER_TO_UINT(g_hash_table_lookup(places, key)));
        const double *bar = sum->count ? NULL : g_hash_table_lookup(loader->observed.bars, GUINT_TO_POINTER(row->line));
        sum->low = bar ? bar[0] : NAN;
        sum->high = bar ? bar[1] : NAN;
        sum->sum += row->ms;
        sum->count++;
    }
    g_array_sort(cells, compare_cells);
    g_array_append_vals(observations, cells->data, cells->len);
    return end;
}

static void share_out(const Loader *loader, char *const *names)
{
    Dataset *dataset = loader->dataset;
    dataset->measure_count = loader->measures.names->len;
    dataset->measures = g_new0(Measure, dataset->measure_count);
    guint region_start = 0, word_start = 0;
    for (size_t i = 0; i < dataset->measure_count; i++) {
        Measure *measure = &dataset->measures[i];
        measure->name = name_key(names[i]);
        /* A study may hold measures of two methods, and then their names tell. */
        measure->method = dataset_method_in(measure->name);
        if (measure->method == METHOD_UNKNOWN && dataset->study.method)
            measure->method = dataset_method_in(dataset->study.method);
        measure->region_times = take_measure(loader->observed.rows, i, &region_start);
        measure->word_times = take_measure(loader->words.rows, i, &word_start);
        GArray *observations = g_array_new(FALSE, FALSE, sizeof(Observation));
        for (size_t row = 0; row < measure->region_times.count;)
            row = sum_item(loader, measure->region_times, row, observations);
        measure->observation_count = observations->len;
        measure->observations = (Observation *)g_array_free(observations, FALSE);
    }
    dataset->measure = dataset->measures[0].name;
    dataset->observation_count = dataset->measures[0].observation_count;
}

/* Gives the rows, and frees the rest. */
static Trial *finish_file(TimeFile *file)
{
    g_free(file->path);
    g_clear_pointer(&file->bars, g_hash_table_unref);
    return file->rows ? (Trial *)g_array_free(file->rows, FALSE) : NULL;
}

void loader_list_measures(Loader *loader)
{
    Dataset *dataset = loader->dataset;
    if (loader->measures.names->len == 0)
        name_list_add(&loader->measures, "");
    size_t chosen = choose_measure(loader);
    g_autofree guint32 *measures = g_new(guint32, loader->measures.names->len);
    g_autofree guint32 *participants = g_new(guint32, loader->participants.names->len + 1);
    g_auto(GStrv) names = sort_names(&loader->measures, chosen, measures);
    dataset->participants = sort_names(&loader->participants, DATASET_NONE, participants);
    dataset->participant_count = loader->participants.names->len;

    if (loader->words.rows) {
        sort_rows(loader, &loader->words, measures, participants);
        dataset->missing_times = drop_missing(loader->words.rows);
    }
    if (loader->observed.rows) {
        sort_rows(loader, &loader->observed, measures, participants);
        if (chosen != DATASET_NONE && !dataset->observed_effects)
            check_baselines(loader);
        dataset->missing_times = drop_missing(loader->observed.rows);
    }
    if (loader->observed.rows && !loader->words.rows && dataset->observed_by_item && !dataset->observed_effects &&
        dataset->sentence_grid) {
        loader->words.rows = regions_as_words(dataset, loader->observed.rows);
        dataset->words_by_participant = loader->words.rows && dataset->observed_by_participant;
    }
    share_out(loader, names);
    dataset->region_rows = finish_file(&loader->observed);
    dataset->word_rows = finish_file(&loader->words);
}
