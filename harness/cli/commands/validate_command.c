/* `synsem validate`: everything that is wrong with datasets, and what may spoil their predictions. */
#include "base/locations.h"
#include "cli/results.h"
#include "score/costs/outside.h"
#include "score/run_notes.h"

#include <stdio.h>

/* Each word once, where it first stands, unless they are too many to be slips. */
static void warn_of_unknown_words(const Dataset *dataset, const SynsemModel *model)
{
    g_autofree char *most = unknown_word_warning(model, dataset);
    if (most) {
        cli_note("%s", most);
        return;
    }
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    for (size_t i = 0; i < dataset->sentence_count; i++) {
        const Sentence *sentence = &dataset->sentences[i];
        for (char **word = sentence->words; *word; word++)
            if (g_hash_table_add(seen, *word) && !synsem_model_knows_word(model, *word))
                cli_note(
                    "%s:%zu: warning: the model does not know '%s', and will guess its category; check its spelling",
                    dataset->items_path, sentence->line, *word);
    }
}

static bool has_words_in(const Sentence *sentence, const CriticalRegion *critical)
{
    for (size_t word = 0; word < sentence->word_count; word++)
        for (size_t part = 0; part < critical->part_count; part++)
            if (sentence->word_regions[word] == critical->parts[part])
                return true;
    return false;
}

static void warn_of_empty_regions(const Dataset *dataset)
{
    for (size_t critical = 0; critical < dataset->critical_count; critical++) {
        size_t count = 0, line = G_MAXSIZE;
        for (size_t i = 0; i < dataset->sentence_count; i++) {
            if (!has_words_in(&dataset->sentences[i], &dataset->critical[critical])) {
                count++;
                line = MIN(line, dataset->sentences[i].line);
            }
        }
        if (count > 0)
            cli_note("%s:%zu: warning: the critical region '%s' is empty, and so costs 0, in %zu of the sentences",
                     dataset->items_path, line, dataset->critical[critical].name, count);
    }
}

static void describe(const Dataset *dataset)
{
    const Measure *measure = dataset->measures;
    size_t times = (measure->region_times.count ? measure->region_times : measure->word_times).count;
    printf("%s is valid. Items: %zu; conditions: %zu; sentences: %zu; times: %zu; findings: %zu.\n", dataset->name,
           dataset->item_count, dataset->condition_count, dataset->sentence_count, times, dataset->finding_count);
    fflush(stdout);
}

static bool validate_folder(const char *folder, const SynsemModel *model, GError **error)
{
    g_autoptr(Problems) problems = problems_new();
    g_autoptr(Evaluation) evaluation = evaluation_new(model, (const SynsemTheory *const[]){NULL});
    const DatasetResult *result = evaluation_add_dataset(evaluation, folder, NULL, problems);
    outside_add_bundled(evaluation, problems);
    if (result) {
        results_note_dataset(result->dataset);
        results_print_notes(evaluation);
        warn_of_empty_regions(result->dataset);
        warn_of_unknown_words(result->dataset, model);
    }
    if (!problems_check(problems, error) || !result)
        return false;
    describe(result->dataset);
    return true;
}

static int validate(const char *name, const SynsemModel *model)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *folder = locations_find_dataset(name, &error);
    if (!folder)
        return cli_fail_with(error);
    int status = validate_folder(folder, model, &error) ? STATUS_OK : cli_fail_with(error);
    g_clear_error(&error);
    g_autofree char *fillers = g_build_filename(folder, FILLERS_FOLDER, NULL);
    return locations_is_dataset(fillers) && !validate_folder(fillers, model, &error) ? cli_fail_with(error) : status;
}

int command_validate(int argc, char **argv)
{
    const Usage usage = {
        .arguments = "DATASET...",
        .summary = "Lists every problem in the files of a dataset, and warns of words that the model does not know.",
        .examples = "synsem validate my-study",
        .shared_flags = FLAG_MODEL,
        .fewest_arguments = 1,
        .most_arguments = ANY_NUMBER,
        .takes_datasets = true,
    };
    g_auto(Call) call = {0};
    if (!call_read(&call, &usage, argc, argv))
        return call.status;
    g_autoptr(GError) error = NULL;
    g_autoptr(SynsemModel) model = call_open_model(&call, &error);
    if (!model)
        return cli_fail_with(error);
    int status = STATUS_OK;
    for (size_t i = 0; i < call.argument_count; i++)
        if (validate(call.arguments[i], model) != STATUS_OK)
            status = STATUS_FAILED;
    return status;
}
