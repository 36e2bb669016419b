/* dataset_load(): the files of a folder, in the order in which they are read. */
#include "dataset/loader.h"

#include "base/locations.h"

/* Every experiment's fillers are in a folder of the same name, so they take the experiment's name too. */
static char *name_of(const char *folder)
{
    g_autofree char *absolute = g_canonicalize_filename(folder, NULL);
    g_autofree char *name = g_path_get_basename(absolute);
    g_autofree char *parent = g_path_get_dirname(absolute);
    if (!g_str_equal(name, FILLERS_FOLDER) || !locations_is_dataset(parent))
        return g_utf8_make_valid(name, -1);
    g_autofree char *experiment = g_path_get_basename(parent);
    g_autofree char *joined = g_strconcat(experiment, "_", name, NULL);
    return g_utf8_make_valid(joined, -1);
}

static Dataset *dataset_new(const char *folder)
{
    Dataset *dataset = g_new0(Dataset, 1);
    dataset->name = name_of(folder);
    dataset->folder = g_strdup(folder);
    dataset->labels = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    dataset->formulas = g_ptr_array_new_with_free_func((GDestroyNotify)formula_free);
    return dataset;
}

static void read_files(Loader *loader)
{
    loader_read_study(loader);
    loader_read_items(loader);
    loader_read_contrasts(loader);
    loader_read_observations(loader);
    loader_read_word_times(loader);
    loader_list_measures(loader);
    loader_read_findings(loader);
    loader_read_formulas(loader);
}

Dataset *dataset_load(const char *folder, const DatasetOptions *options, Problems *problems)
{
    static const DatasetOptions defaults = {0};
    size_t earlier_problems = problems_count(problems);
    g_autoptr(Dataset) dataset = dataset_new(folder);
    g_autofree char *study_path = g_build_filename(folder, "study.ini", NULL);
    Loader loader = {
        .dataset = dataset, .options = options ? options : &defaults, .problems = problems, .study_path = study_path};
    name_list_init(&loader.regions, "region", "the design");
    name_list_init(&loader.critical, "critical region", "the design");
    name_list_init(&loader.conditions, "condition", "the table of items");
    name_list_init(&loader.items, "item", "the table of items");
    name_list_init(&loader.measures, "measure", "the table of times");
    name_list_init(&loader.participants, "participant", "the table of times");
    read_files(&loader);
    NameList *lists[] = {&loader.regions, &loader.critical, &loader.conditions,
                         &loader.items,   &loader.measures, &loader.participants};
    for (size_t i = 0; i < G_N_ELEMENTS(lists); i++)
        name_list_clear(lists[i]);
    g_ptr_array_unref(loader.entries);
    return problems_count(problems) > earlier_problems ? NULL : g_steal_pointer(&dataset);
}
