#include "import/import.h"

#include "import/design/design.h"
#include "import/formats/formats.h"
#include "import/writing/writing.h"

typedef void (*Step)(Experiment *);
#define STEPS(...) ((const Step[]){__VA_ARGS__, NULL})

/* Stops at the first step that finds a problem. */
static bool take_steps(Experiment *experiment, const Step *steps)
{
    size_t earlier = problems_count(experiment->problems);
    for (; *steps && (experiment->lenient || problems_count(experiment->problems) == earlier); steps++)
        (*steps)(experiment);
    return problems_count(experiment->problems) == earlier;
}

static bool read_files(Experiment *experiment, const char *const *paths)
{
    size_t earlier = problems_count(experiment->problems);
    formats_read(experiment, paths);
    design_drop_outside(experiment);
    if (problems_count(experiment->problems) == earlier)
        return true;
    design_settle_spellings(experiment); /* so that the user hears of all the rows' faults at once */
    return false;
}

static void borrow_sentences(Experiment *experiment)
{
    const ImportOptions *options = experiment->options;
    if (!options->sentences || experiment->lenient)
        return;
    /* The flags that name columns are about the other file. */
    ImportOptions list_options = {.regions = options->regions};
    g_autoptr(Experiment) list =
        experiment_new(options->sentences, &list_options, experiment->notes, experiment->problems);
    if (read_files(list, TABLE_COLUMNS(options->sentences)) &&
        take_steps(list, STEPS(design_settle_spellings, design_split_sentences, design_complete_units)))
        design_borrow_sentences(experiment, list);
}

static bool complete_sentences(Experiment *experiment)
{
    return take_steps(experiment, STEPS(design_settle_spellings, experiment_sort, design_split_sentences,
                                        borrow_sentences, design_complete_units, design_find_running_text));
}

/* Nobody asked for the fillers, so what is wrong with one costs that filler, and not the import. */
static void complete_fillers(Experiment *experiment)
{
    Experiment *fillers = experiment->fillers;
    if (!fillers)
        return;
    g_autoptr(GPtrArray) unsaid = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(Problems) faults = problems_new();
    fillers->notes = unsaid;
    fillers->problems = faults;
    fillers->milliseconds_per_unit = experiment->milliseconds_per_unit;
    guint found = fillers->stimuli->len, times = fillers->readings->len;
    complete_sentences(fillers);
    take_steps(fillers, STEPS(design_check_times, design_sum_regions));
    fillers->notes = experiment->notes;
    fillers->problems = experiment->problems;
    writing_describe_fillers(experiment, found, times);
    if (fillers->readings->len == 0)
        g_clear_pointer(&experiment->fillers, experiment_free);
}

bool import_dataset(const char *const *paths, const char *folder, const ImportOptions *options, GPtrArray *notes,
                    Problems *problems)
{
    if (!options->dry_run && !writing_may_write(folder, options, problems))
        return false;
    g_autoptr(Experiment) experiment = experiment_new(paths[0], options, notes, problems);
    return read_files(experiment, paths) &&
           take_steps(experiment, STEPS(design_name_participants, design_pair_items, design_set_fillers_aside)) &&
           complete_sentences(experiment) &&
           (experiment->is_text || take_steps(experiment, STEPS(design_pair_controls, design_label_units,
                                                                design_list_regions, design_choose_critical))) &&
           take_steps(experiment, STEPS(design_check_times, design_sum_regions, complete_fillers)) &&
           writing_dataset(experiment, folder);
}
