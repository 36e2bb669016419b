#include "import/import.h"

#include "import/experiment.h"

static void borrow_sentences(Experiment *experiment)
{
    const ImportOptions *options = experiment->options;
    if (!options->sentences)
        return;
    /* The flags that name columns are about the other file. */
    ImportOptions list_options = {.regions = options->regions};
    g_autoptr(Experiment) list =
        experiment_new(options->sentences, &list_options, experiment->notes, experiment->problems);
    size_t earlier = problems_count(experiment->problems);
    import_read(list);
    if (problems_count(experiment->problems) == earlier)
        import_split_sentences(list);
    if (problems_count(experiment->problems) == earlier)
        import_borrow_sentences(experiment, list);
}

bool import_dataset(const char *path, const char *folder, const ImportOptions *options, GPtrArray *notes,
                    Problems *problems)
{
    static void (*const STEPS[])(Experiment *) = {
        import_read,          experiment_sort,    import_split_sentences, borrow_sentences, import_complete_units,
        import_pair_controls, import_label_units, import_list_regions,    import_sum_times,
    };
    size_t earlier = problems_count(problems);
    if (!import_may_write(folder, options, problems))
        return false;
    g_autoptr(Experiment) experiment = experiment_new(path, options, notes, problems);
    for (size_t i = 0; i < G_N_ELEMENTS(STEPS) && problems_count(problems) == earlier; i++)
        STEPS[i](experiment);
    if (problems_count(problems) == earlier)
        import_write(experiment, folder);
    return problems_count(problems) == earlier;
}
