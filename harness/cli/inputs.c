#include "cli/inputs.h"

#include "base/locations.h"
#include "cli/results.h"
#include "score/costs/language_model.h"
#include "score/costs/outside.h"

#include <string.h>

void inputs_clear(Inputs *inputs)
{
    g_strfreev(inputs->predictions);
    g_strfreev(inputs->language_models);
    g_free(inputs->measure);
    g_free(inputs->trim_text);
}

static int check_names(const Inputs *inputs)
{
    g_autoptr(GHashTable) names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (char **given = inputs->predictions; given && *given; given++) {
        const char *sign = strchr(*given, '=');
        if (!sign || sign == *given || !sign[1] || !g_utf8_validate(*given, sign - *given, NULL))
            return cli_wrong_call("--predictions cannot be '%s'; write NAME=FILE, as in gpt2=surprisals.csv", *given);
        char *name = g_strndup(*given, (gsize)(sign - *given));
        g_hash_table_add(names, name);
        if (!outside_name_is_free(name))
            return cli_wrong_call("'%s' is the name of a built-in theory; give --predictions another", name);
    }
    for (char **model = inputs->language_models; model && *model; model++) {
        char *name = language_model_name(*model);
        if (!g_hash_table_add(names, name) || !outside_name_is_free(name))
            return cli_wrong_call("--lm %s would be called '%s', and that name is empty or taken; run synsem-lm, and "
                                  "give its output another name with --predictions",
                                  *model, name);
    }
    if (inputs->correct_spaces && !inputs->language_models)
        return cli_wrong_call("--lm-correct-spaces needs a language model; add --lm MODEL");
    return STATUS_OK;
}

/* An empty text leaves the limit as it is. */
static bool read_limit(const char *text, double *limit)
{
    char *end = NULL;
    if (*text)
        *limit = g_ascii_strtod(text, &end);
    return !*text || (!*end && isfinite(*limit));
}

int inputs_check(Inputs *inputs)
{
    inputs->trim = (Trim){-INFINITY, INFINITY};
    if (inputs->trim_text && !g_str_equal(inputs->trim_text, "none")) {
        g_auto(GStrv) limits = g_strsplit(inputs->trim_text, ":", -1);
        if (g_strv_length(limits) != 2 || !read_limit(limits[0], &inputs->trim.shortest) ||
            !read_limit(limits[1], &inputs->trim.longest) || inputs->trim.shortest >= inputs->trim.longest)
            return cli_wrong_call(
                "--trim cannot be '%s'; give the milliseconds to keep, as in 100:3000 or :3000, or none",
                inputs->trim_text);
    }
    return check_names(inputs);
}

const Trim *inputs_trim(const Inputs *inputs)
{
    return inputs->trim_text ? &inputs->trim : NULL;
}

static void add_datasets(const Inputs *inputs, char *const *datasets, Evaluation *evaluation, Problems *problems)
{
    DatasetOptions options = {inputs->measure, inputs->stand_ins};
    bool any_measures = false;
    for (; *datasets; datasets++) {
        g_autoptr(GError) error = NULL;
        g_autofree char *folder = locations_find_dataset(*datasets, &error);
        const DatasetResult *result = folder ? evaluation_add_dataset(evaluation, folder, &options, problems) : NULL;
        if (error)
            problems_add(problems, NULL, 0, "%s", error->message);
        if (result) {
            results_note_dataset(result->dataset);
            any_measures |= *result->dataset->measure != '\0';
        }
    }
    if (inputs->measure && !any_measures && problems_count(problems) == 0)
        problems_add(problems, NULL, 0, "no table of times has a column 'measure'; leave out --measure");
}

bool inputs_load(const Inputs *inputs, char *const *datasets, Evaluation *evaluation, GError **error)
{
    g_autoptr(Problems) problems = problems_new();
    add_datasets(inputs, datasets, evaluation, problems);
    if (!problems_check(problems, error))
        return false;
    g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);
    for (char **given = inputs->predictions; given && *given; given++) {
        g_auto(GStrv) parts = g_strsplit(*given, "=", 2);
        outside_add_file(evaluation, parts[0], parts[1], notes, problems);
    }
    for (char **model = inputs->language_models; model && *model && problems_count(problems) == 0; model++)
        outside_add_language_model(evaluation, *model, inputs->correct_spaces, problems);
    outside_add_bundled(evaluation, problems);
    for (guint i = 0; i < notes->len; i++)
        cli_note("%s", (const char *)notes->pdata[i]);
    return problems_check(problems, error);
}
