#include "dataset/dataset.h"

#include "dataset/loader.h"

Table *loader_open_table(const Loader *loader, const char *stem, const char *const *required)
{
    g_autofree char *path = table_find(loader->dataset->folder, stem);
    return path ? table_open(path, required, loader->problems) : NULL;
}

static Dataset *dataset_new(const char *folder)
{
    Dataset *dataset = g_new0(Dataset, 1);
    g_autofree char *absolute = g_canonicalize_filename(folder, NULL);
    g_autofree char *name = g_path_get_basename(absolute);
    dataset->name = g_utf8_make_valid(name, -1);
    dataset->folder = g_strdup(folder);
    dataset->measure = g_strdup("");
    dataset->labels = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    dataset->formulas = g_ptr_array_new_with_free_func((GDestroyNotify)formula_free);
    return dataset;
}

static void read_files(Loader *loader)
{
    name_list_init(&loader->regions, "region", "the design");
    name_list_init(&loader->critical, "critical region", "the design");
    name_list_init(&loader->conditions, "condition", "the table of items");
    name_list_init(&loader->items, "item", "the table of items");
    loader_read_study(loader);
    loader_read_items(loader);
    loader_read_contrasts(loader);
    loader_read_observations(loader);
    loader_read_findings(loader);
    loader_read_formulas(loader);
    name_list_clear(&loader->items);
    name_list_clear(&loader->conditions);
    name_list_clear(&loader->critical);
    name_list_clear(&loader->regions);
    g_ptr_array_unref(loader->entries);
}

static bool names_self_paced_reading(const char *text)
{
    return g_regex_match_simple("self.?paced|\\bspr\\b|moving.?window", text, G_REGEX_CASELESS, 0);
}

Dataset *dataset_load(const char *folder, const DatasetOptions *options, Problems *problems)
{
    static const DatasetOptions defaults = {0};
    size_t earlier_problems = problems_count(problems);
    g_autoptr(Dataset) dataset = dataset_new(folder);
    g_autofree char *study_path = g_build_filename(folder, "study.ini", NULL);
    Loader loader = {
        .dataset = dataset, .options = options ? options : &defaults, .problems = problems, .study_path = study_path};
    read_files(&loader);
    if (problems_count(problems) > earlier_problems)
        return NULL;
    /* A study may hold measures of both methods, and then their names tell. */
    dataset->self_paced = names_self_paced_reading(dataset->study.method) || names_self_paced_reading(dataset->measure);
    return g_steal_pointer(&dataset);
}

static void study_clear(Study *study)
{
    g_free(study->title);
    g_free(study->citation);
    g_free(study->method);
    g_free(study->stimuli);
    g_free(study->stimuli_note);
    g_free(study->times_note);
    g_free(study->findings_note);
}

static void free_elements(Dataset *dataset)
{
    for (size_t i = 0; i < dataset->critical_count; i++) {
        g_free(dataset->critical[i].name);
        g_free(dataset->critical[i].parts);
    }
    for (size_t i = 0; i < dataset->condition_count; i++)
        g_free(dataset->conditions[i].name);
    for (size_t i = 0; i < dataset->sentence_count; i++) {
        g_free(dataset->sentences[i].text);
        g_strfreev(dataset->sentences[i].words);
        g_free(dataset->sentences[i].word_regions);
    }
    for (size_t i = 0; i < dataset->contrast_count; i++)
        g_free(dataset->contrasts[i].name);
    for (size_t i = 0; i < dataset->finding_count; i++)
        g_free(dataset->findings[i].strength);
}

void dataset_free(Dataset *dataset)
{
    if (!dataset)
        return;
    free_elements(dataset);
    study_clear(&dataset->study);
    g_free(dataset->name);
    g_free(dataset->folder);
    g_free(dataset->items_path);
    g_strfreev(dataset->regions);
    g_free(dataset->critical);
    g_free(dataset->measure);
    g_strfreev(dataset->items);
    g_free(dataset->conditions);
    g_free(dataset->sentences);
    g_free(dataset->sentence_grid);
    g_free(dataset->contrasts);
    g_free(dataset->observations);
    g_free(dataset->findings);
    g_ptr_array_unref(dataset->formulas);
    g_hash_table_unref(dataset->labels);
    g_free(dataset);
}

size_t dataset_sentence(const Dataset *dataset, size_t item, size_t condition)
{
    return dataset->sentence_grid[item * dataset->condition_count + condition];
}

bool dataset_pools_contrast(const Dataset *dataset, size_t contrast)
{
    return !dataset->contrasts[contrast].development && (dataset->critical_count > 1 || dataset->difference_design);
}

const char *dataset_relation_name(Relation relation)
{
    static const char *const names[] = {"harder", "easier", "same"};
    return names[relation];
}
