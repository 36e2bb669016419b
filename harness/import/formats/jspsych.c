/* jsPsych's data as JSON: a list of trials, or one such list for each participant, as JATOS saves them. Its CSV is a
 * plain table. */
#include "import/formats/formats.h"

#include "import/json_text.h"
#include "import/trials/records.h"

#include <string.h>

static bool recognise(const Opening *opening)
{
    return opening_count_lines(opening, 1, "^[[{]") &&
           opening_count_lines(opening, G_MAXUINT, "\"(trial_type|trial_index)\"");
}

typedef struct {
    Records *records;
    size_t line;
    guint runs;
    guint first_run; /* of the file, among those of all files */
} Runs;

static bool is_trial(const json_t *value)
{
    return json_object_get(value, "trial_type") || json_object_get(value, "trial_index");
}

static void add_trial(const Runs *runs, json_t *trial)
{
    g_autofree char *run = g_strdup_printf("%u", runs->first_run + runs->runs);
    records_start(runs->records, runs->line);
    records_set(runs->records, "run_id", run);
    for (void *field = json_object_iter(trial); field; field = json_object_iter_next(trial, field)) {
        g_autofree char *name = text_clean(json_object_iter_key(field));
        g_autofree char *cell = json_cell(json_object_iter_value(field));
        records_set(runs->records, name, cell);
    }
}

/* Lists of trials may lie at any depth. A run starts with each list, and wherever the trials count from 0 again. */
static void add_trials(Runs *runs, json_t *value, bool starts_list)
{
    if (is_trial(value)) {
        const json_t *index = json_object_get(value, "trial_index");
        runs->runs += starts_list || (json_is_integer(index) && json_integer_value(index) == 0);
        add_trial(runs, value);
        return;
    }
    for (size_t i = 0; i < json_array_size(value); i++)
        add_trials(runs, json_array_get(value, i), i == 0);
    for (void *field = json_object_iter(value); field; field = json_object_iter_next(value, field))
        add_trials(runs, json_object_iter_value(field), false);
}

static size_t count_lines(const char *text, size_t length)
{
    size_t count = 0;
    for (size_t i = 0; i < length; i++)
        count += text[i] == '\n';
    return count;
}

static Table *open_file(const SourceFile *file, void *files, Problems *problems)
{
    enum { RUNS_PER_FILE = 100000 };
    g_autofree char *text = source_text(file, problems);
    if (!text)
        return NULL;
    guint index = 0;
    g_ptr_array_find(files, file, &index);
    Runs runs = {records_new(), 1, 0, index * RUNS_PER_FILE};
    for (const char *at = text, *end = text + strlen(text); at[strspn(at, " \t\n")];) {
        json_error_t fault;
        g_autoptr(json_t) value = json_loadb(at, (size_t)(end - at), JSON_DISABLE_EOF_CHECK, &fault);
        if (!value) {
            problems_add(problems, file->path, runs.line + (size_t)MAX(fault.line, 1) - 1,
                         "this is not valid JSON; if the file was cut short, download it again");
            break;
        }
        add_trials(&runs, value, false);
        runs.line += count_lines(at, (size_t)fault.position);
        at += fault.position;
    }
    return records_table(runs.records, file->path, problems);
}

static void read_files(Experiment *experiment, const GPtrArray *files)
{
    trials_read(experiment, files, &(TrialFormat){.open = open_file, .state = (void *)files});
}

const Format JSPSYCH_FORMAT = {"jsPsych's JSON", recognise, read_files};
