/* fit_reader LINKS.csv NUMBERS.csv TABLE_FOLDER DATASET... */
#include "base/output.h"
#include "fitting.h"
#include "score/statistics/statistics.h"
#include "score/time/link.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_statistics.h>
#include <math.h>

enum { RESAMPLES = 400 };

static const char *const NAMES[NUMBER_COUNT] = {
    "self_paced",     "self_paced_1", "self_paced_2", "eye_tracking", "eye_tracking_1",
    "eye_tracking_2", "maze",         "repair",       "clash",
};
/* Where the search starts. */
static const double FIRST_REPAIR_MS = 10, FIRST_CLASH_MS = 100;
/* A smaller effect is within the noise, and a factor would say nothing of it. */
static const double LEAST_OBSERVED_MS = 20, LEAST_PREDICTED_MS = 1;

/* The full theory, and the same fitted without some of its parts. */
static const struct {
    const char *name;
    bool lacks[PART_COUNT];
} FORMS[] = {
    {"reader", {false}},
    {"without_surprisal", {[PART_SURPRISAL] = true}},
    {"without_repair", {[PART_REPAIR] = true}},
    {"without_clash", {[PART_CLASH] = true}},
    {"surprisal_alone", {[PART_REPAIR] = true, [PART_CLASH] = true}},
};
enum { FORM_COUNT = G_N_ELEMENTS(FORMS) };

typedef struct {
    GArray *effects;
    Numbers start, all, low, high;
    Numbers *left_out[FORM_COUNT]; /* for each effect, fitted without its materials */
} Fitted;

static const Effect *effect_at(const Fitted *fitted, size_t index)
{
    return &g_array_index(fitted->effects, Effect, index);
}

static bool is_first_of_materials(const Fitted *fitted, size_t index)
{
    for (size_t i = 0; i < index; i++)
        if (effect_at(fitted, i)->materials == effect_at(fitted, index)->materials)
            return false;
    return true;
}

/* Each set of materials weighs the same, however often it was run. */
static double *weights_without(const Fitted *fitted, const char *materials)
{
    double *weights = g_new0(double, fitted->effects->len);
    for (guint i = 0; i < fitted->effects->len; i++) {
        size_t alike = 0;
        for (guint j = 0; j < fitted->effects->len; j++)
            alike += effect_at(fitted, j)->materials == effect_at(fitted, i)->materials;
        weights[i] = effect_at(fitted, i)->materials == materials ? 0 : 1 / (double)alike;
    }
    return weights;
}

/* Four digits are kept, so that the file does not change with the last bits of a library's arithmetic. */
static double rounded(double value)
{
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    return g_ascii_strtod(g_ascii_formatd(text, sizeof text, "%.4g", value), NULL);
}

static Numbers fit_without(const Fitted *fitted, const char *materials, const bool lacks[PART_COUNT])
{
    Numbers start = fitted->start;
    start.lacks = lacks;
    g_autofree double *weights = weights_without(fitted, materials);
    Numbers numbers = fit_numbers(fitted->effects, weights, start);
    for (Number number = 0; number < NUMBER_COUNT; number++)
        numbers.of[number] = rounded(numbers.of[number]);
    return numbers;
}

static void fit_left_out(Fitted *fitted, size_t form)
{
    fitted->left_out[form] = g_new0(Numbers, fitted->effects->len);
    for (guint first = 0; first < fitted->effects->len; first++) {
        if (!is_first_of_materials(fitted, first))
            continue;
        const char *materials = effect_at(fitted, first)->materials;
        Numbers numbers = fit_without(fitted, materials, FORMS[form].lacks);
        for (guint i = first; i < fitted->effects->len; i++)
            if (effect_at(fitted, i)->materials == materials)
                fitted->left_out[form][i] = numbers;
    }
}

/* The Bayesian bootstrap gives each set of materials a random weight; there are too few to draw some and not others. */
static void find_intervals(Fitted *fitted)
{
    g_autoptr(gsl_rng) random = statistics_generator("reader");
    double estimates[NUMBER_COUNT][RESAMPLES];
    for (size_t sample = 0; sample < RESAMPLES; sample++) {
        g_autofree double *weights = weights_without(fitted, NULL);
        for (guint first = 0; first < fitted->effects->len; first++) {
            double weight = is_first_of_materials(fitted, first) ? -log(gsl_rng_uniform_pos(random)) : 1;
            for (guint i = first; i < fitted->effects->len; i++)
                weights[i] *= effect_at(fitted, i)->materials == effect_at(fitted, first)->materials ? weight : 1;
        }
        Numbers numbers = fit_numbers(fitted->effects, weights, fitted->start);
        for (Number number = 0; number < NUMBER_COUNT; number++)
            estimates[number][sample] = numbers.of[number];
    }
    for (Number number = REPAIR; number < NUMBER_COUNT; number++)
        statistics_interval(estimates[number], RESAMPLES, &fitted->low.of[number], &fitted->high.of[number]);
}

static void add_numbers(Sheet *sheet, const char *materials, const Numbers *numbers, const Fitted *intervals)
{
    for (Number number = 0; number < NUMBER_COUNT; number++) {
        sheet_text(sheet, materials);
        sheet_text(sheet, NAMES[number]);
        sheet_number(sheet, numbers->of[number]);
        sheet_number(sheet, intervals ? rounded(intervals->low.of[number]) : NAN);
        sheet_number(sheet, intervals ? rounded(intervals->high.of[number]) : NAN);
        sheet_end_row(sheet);
    }
}

static bool save_numbers(const Fitted *fitted, const char *path, GError **error)
{
    g_autoptr(Sheet) sheet = sheet_new("without,name,value,low,high");
    add_numbers(sheet, "", &fitted->all, fitted);
    for (guint i = 0; i < fitted->effects->len; i++)
        if (is_first_of_materials(fitted, i))
            add_numbers(sheet, effect_at(fitted, i)->materials, &fitted->left_out[0][i], NULL);
    return sheet_save(sheet, path, error);
}

static bool save_effects(const Fitted *fitted, const char *folder, GError **error)
{
    g_autoptr(Sheet) sheet =
        sheet_new("dataset,materials,method,condition,region,observed,left_out,fitted,surprisal_alone");
    for (guint i = 0; i < fitted->effects->len; i++) {
        const Effect *effect = effect_at(fitted, i);
        for (const RegionEffect *region = effect->regions; region <= effect->regions + effect->region_count; region++) {
            const char *const texts[] = {effect->dataset, effect->materials, dataset_method_name(effect->method),
                                         effect->condition, region->name};
            const Numbers *const fits[] = {&fitted->left_out[0][i], &fitted->all, &fitted->left_out[FORM_COUNT - 1][i]};
            for (size_t cell = 0; cell < G_N_ELEMENTS(texts); cell++)
                sheet_text(sheet, texts[cell]);
            sheet_number(sheet, rounded(region->observed));
            for (size_t cell = 0; cell < G_N_ELEMENTS(fits); cell++)
                sheet_number(sheet, rounded(predict(fits[cell], effect->method, region)));
            sheet_end_row(sheet);
        }
    }
    return sheet_save_in(sheet, folder, "reader-effects.csv", error);
}

static void add_score(Sheet *sheet, const char *dataset, size_t form, const char *metric, double value, size_t count)
{
    sheet_text(sheet, dataset);
    sheet_text(sheet, FORMS[form].name);
    sheet_text(sheet, metric);
    sheet_number(sheet, rounded(value));
    sheet_count(sheet, count);
    sheet_end_row(sheet);
}

static void add_median_factor(Sheet *sheet, const Fitted *fitted, size_t form, bool left_out, bool by_region)
{
    g_autofree double *logs = g_new(double, (size_t)fitted->effects->len *MOST_REGIONS);
    size_t count = 0;
    for (guint i = 0; i < fitted->effects->len; i++) {
        const Effect *effect = effect_at(fitted, i);
        size_t first = by_region ? 0 : effect->region_count, end = effect->region_count + !by_region;
        for (const RegionEffect *region = effect->regions + first; region < effect->regions + end; region++) {
            double predicted = predict(left_out ? &fitted->left_out[form][i] : &fitted->all, effect->method, region);
            if (region->observed >= LEAST_OBSERVED_MS)
                logs[count++] = fabs(log(fmax(predicted, LEAST_PREDICTED_MS) / region->observed));
        }
    }
    add_score(sheet, left_out ? "left_out" : "fitted", form, by_region ? "median_factor_by_region" : "median_factor",
              exp(gsl_stats_median(logs, 1, count)), count);
}

static double error_of(const Fitted *fitted, size_t form, size_t index)
{
    const Effect *effect = effect_at(fitted, index);
    const RegionEffect *sum = &effect->regions[effect->region_count];
    return fabs(misprediction(predict(&fitted->left_out[form][index], effect->method, sum), sum->observed));
}

/* A paired t test over the effects, of how much greater this form's left-out error is than the full theory's. */
static void add_paired_test(Sheet *sheet, const Fitted *fitted, size_t form)
{
    size_t count = fitted->effects->len;
    g_autofree double *rises = g_new(double, count);
    for (size_t i = 0; i < count; i++)
        rises[i] = error_of(fitted, form, i) - error_of(fitted, 0, i);
    double mean = gsl_stats_mean(rises, 1, count), error = gsl_stats_sd(rises, 1, count) / sqrt((double)count);
    double freedom = (double)count - 1, reach = gsl_cdf_tdist_Qinv(0.025, freedom) * error;
    add_score(sheet, "left_out", form, "rise", mean, count);
    add_score(sheet, "left_out", form, "rise_low", mean - reach, count);
    add_score(sheet, "left_out", form, "rise_high", mean + reach, count);
    add_score(sheet, "left_out", form, "rise_p", error > 0 ? 2 * gsl_cdf_tdist_Q(fabs(mean) / error, freedom) : 1,
              count);
}

static bool save_scores(const Fitted *fitted, const char *folder, GError **error)
{
    g_autoptr(Sheet) sheet = sheet_new("dataset,theory,metric,value,n");
    for (size_t form = 0; form < FORM_COUNT; form++) {
        add_median_factor(sheet, fitted, form, true, false);
        add_median_factor(sheet, fitted, form, true, true);
        if (form > 0)
            add_paired_test(sheet, fitted, form);
    }
    add_median_factor(sheet, fitted, 0, false, false);
    add_median_factor(sheet, fitted, 0, false, true);
    return sheet_save_in(sheet, folder, "reader-scores.csv", error);
}

/* In eye-tracking a bit is priced by first-pass time; rereading is what the other parts are for. A bit saves
 * no time, so a slope below 0 counts as 0. */
static bool read_bits(Fitted *fitted, const char *path, GError **error)
{
    g_autoptr(Problems) problems = problems_new();
    g_autoptr(GPtrArray) links = links_read(path, problems);
    for (Method method = METHOD_SELF_PACED; links && method <= METHOD_MAZE; method++) {
        const Link *link = links_find(links, "fit-surprisal", method, "first_pass");
        if (!link || !(link->total.value > 0) || (method == METHOD_MAZE && !(link->slopes->value > 0)))
            return problem_fail(error, path, 0, "fit-surprisal has no link above 0 for the method %s; run 'make links'",
                                dataset_method_name(method));
        for (size_t lag = 0, number = first_number_of(method); lag < words_reached_in(method); lag++, number++) {
            fitted->start.of[number] = rounded(fmax(link->slopes[lag].value, 0));
            fitted->low.of[number] = link->slopes[lag].low;
            fitted->high.of[number] = link->slopes[lag].high;
        }
    }
    return problems_check(problems, error);
}

static bool read_effects(Fitted *fitted, char **folders, GError **error)
{
    char *message = NULL;
    g_autoptr(SynsemModel) model = synsem_model_open(NULL, &message);
    if (!model)
        return library_failed(message, error);
    g_autoptr(SynsemParser) parser = synsem_parser_new(model);
    for (; *folders; folders++)
        if (!effects_add(fitted->effects, *folders, parser, error))
            return false;
    size_t sets = 0;
    for (guint i = 0; i < fitted->effects->len; i++)
        sets += is_first_of_materials(fitted, i);
    return sets > 1 || problem_fail(error, NULL, 0, "the fit needs two sets of materials, to leave one out");
}

static bool fit_and_save(Fitted *fitted, char **arguments, GError **error)
{
    if (!read_bits(fitted, arguments[0], error) || !read_effects(fitted, arguments + 3, error))
        return false;
    fitted->all = fit_without(fitted, NULL, FORMS[0].lacks);
    find_intervals(fitted);
    for (size_t form = 0; form < FORM_COUNT; form++)
        fit_left_out(fitted, form);
    return save_numbers(fitted, arguments[1], error) && save_effects(fitted, arguments[2], error) &&
           save_scores(fitted, arguments[2], error);
}

int main(int argc, char **argv)
{
    if (argc < 5) {
        fputs("usage: fit_reader LINKS.csv NUMBERS.csv TABLE_FOLDER DATASET...\n", stderr);
        return 2;
    }
    gsl_set_error_handler_off();
    g_autoptr(GArray) effects = g_array_new(FALSE, FALSE, sizeof(Effect));
    g_autoptr(GError) error = NULL;
    Fitted fitted = {.effects = effects,
                     .start = {{[REPAIR] = FIRST_REPAIR_MS, [CLASH] = FIRST_CLASH_MS}, FORMS[0].lacks}};
    if (!fit_and_save(&fitted, argv + 1, &error))
        fprintf(stderr, "fit_reader: %s\n", error->message);
    for (size_t form = 0; form < FORM_COUNT; form++)
        g_free(fitted.left_out[form]);
    return error != NULL;
}
