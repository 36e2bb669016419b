/* Error rates, by simulation. Each run is seeded, and the limits are about three standard errors of its count. */
#include "support/datasets.h"
#include "support/support.h"

#include "score/statistics/metrics/metrics.h"
#include "score/time/regression.h"

#include <gsl/gsl_randist.h>

enum { ITEMS = 24, PARTICIPANTS = 24, WORDS = 8 };

static Dataset *load(const char *folder)
{
    g_autoptr(Problems) problems = problems_new();
    g_autoptr(GError) error = NULL;
    Dataset *dataset = dataset_load(folder, NULL, problems);
    if (!problems_check(problems, &error))
        fail_msg("%s", error->message);
    return dataset;
}

static void check_rate(const char *what, size_t hits, size_t runs, double least, double most)
{
    double rate = (double)hits / (double)runs;
    print_message("%s: %.1f%% of %zu\n", what, 100 * rate, runs);
    assert_near(rate, (least + most) / 2, (most - least) / 2);
}

static void fill_normal(gsl_rng *generator, double *values, size_t n, double deviation)
{
    for (size_t i = 0; i < n; i++)
        values[i] = gsl_ran_gaussian_ziggurat(generator, deviation);
}

/* Published means of eight conditions in three regions. Studies of the same materials found about the same. */
static Dataset *study_of_means(const char *name, gsl_rng *noise)
{
    g_autoptr(gsl_rng) truth = statistics_generator("truth");
    g_autoptr(GString) items = g_string_new("item,condition,a,b,c\n");
    g_autoptr(GString) observed = g_string_new("condition,region,effect_ms\n");
    for (int condition = 0; condition < 8; condition++) {
        for (int item = 0; item < 10; item++)
            g_string_append_printf(items, "%d,c%d,x,y,z\n", item, condition);
        for (int region = 0; region < 3; region++)
            g_string_append_printf(observed, "c%d,%c,%g\n", condition, 'a' + region,
                                   gsl_ran_flat(truth, 10, 100) + gsl_ran_flat(noise, 0, 10));
    }
    return load(scratch_dataset(
        name, (DatasetFiles){.study = "[study]\nmaterials = m\n[design]\nregions = a b c\ncritical = a b c\n",
                             .items = items->str,
                             .observed = observed->str}));
}

/* Its costs differ by chance between conditions as well as between items, and a sentence costs the same in every study.
 */
static void score_random_predictor(gsl_rng *generator, Observed *const *studies, const Weights *weights,
                                   const char *name, Scores *scores)
{
    const Dataset *first = studies[0]->dataset;
    g_autoptr(RegionCosts) costs = region_costs_new(first, NULL, false);
    double of_condition[8 * 3];
    fill_normal(generator, of_condition, G_N_ELEMENTS(of_condition), 1);
    for (size_t i = 0; i < first->sentence_count * 3; i++)
        costs->costs[i] = 10 + of_condition[i % G_N_ELEMENTS(of_condition)] + gsl_ran_gaussian(generator, 1);
    g_autoptr(GPtrArray) parts = g_ptr_array_new_with_free_func((GDestroyNotify)estimates_free);
    const Prediction prediction = {0};
    for (; *studies; studies++) {
        Estimates *estimates = estimates_new(*studies, weights, costs, NULL, parts->len ? parts->pdata[0] : NULL);
        estimates->prediction = &prediction;
        g_ptr_array_add(parts, estimates);
    }
    metric_spearman(&(Scope){SCOPE_POOL, parts, POOLED, name, "", scores});
}

static void random_predictors_are_significant_one_time_in_twenty(G_GNUC_UNUSED void **state)
{
    enum { RUNS = 200, COMPARED = 60 };
    g_autoptr(gsl_rng) generator = statistics_generator("predictors");
    g_autoptr(Dataset) first = study_of_means("first", generator);
    g_autoptr(Dataset) second = study_of_means("second", generator);
    g_autoptr(Weights) weights = bootstrap_weights(first);
    Observed *studies[] = {observed_new(first, first->measures, weights, NULL),
                           observed_new(second, second->measures, weights, NULL), NULL};
    g_autoptr(GPtrArray) scores = scores_new();
    size_t significant = 0, by_t = 0, different = 0;
    for (guint run = 0; run < RUNS; run++) {
        score_random_predictor(generator, studies, weights, "random", scores);
        significant += ((const Score *)scores->pdata[run])->permutation_p < 0.05;
        by_t += ((const Score *)scores->pdata[run])->p < 0.05;
    }
    check_rate("significant by the permutation p", significant, RUNS, 0.01, 0.1);
    /* The paper's p takes the 48 points for independent, which is why it is not the one to cite. */
    check_rate("significant by the paper's p", by_t, RUNS, 0.15, 1);

    g_ptr_array_set_size(scores, COMPARED);
    g_autoptr(GArray) tests = paired_tests_new(scores);
    for (guint i = 0; i < tests->len; i++) {
        const PairedTest *test = &g_array_index(tests, PairedTest, i);
        different += test->p < 0.05;
        if (fabs(test->p - 0.05) > 0.005)
            assert_int_equal(test->p<0.05, test->low> 0 || test->high < 0);
    }
    check_rate("pairs that differ", different, COMPARED * (COMPARED - 1) / 2, 0.01, 0.1);
    observed_free(studies[0]);
    observed_free(studies[1]);
}

/* Each participant reads half of the items in each condition. The times are filled in later. */
static Dataset *latin_square(void)
{
    g_autoptr(GString) items = g_string_new("item,condition,a\n");
    g_autoptr(GString) observed = g_string_new("participant,item,condition,region,ms\n");
    for (int item = 0; item < ITEMS; item++) {
        g_string_append_printf(items, "%d,hard,x\n%d,hard_control,y\n", item, item);
        for (int participant = 0; participant < PARTICIPANTS; participant++)
            g_string_append_printf(observed, "%d,%d,hard%s,a,300\n", participant, item,
                                   (item + participant) % 2 ? CONTROL_SUFFIX : "");
    }
    return load(scratch_dataset("square", (DatasetFiles){.study = "[design]\nregions = a\ncritical = a\n",
                                                         .items = items->str,
                                                         .observed = observed->str}));
}

/* How much participants and items differ: in their pace, and in the size of the effect or slope. */
typedef struct {
    double pace[PARTICIPANTS + ITEMS], effect[PARTICIPANTS + ITEMS];
} Differences;

static Differences draw_differences(gsl_rng *generator, double participants, double items)
{
    Differences drawn;
    fill_normal(generator, drawn.pace, PARTICIPANTS, 60);
    fill_normal(generator, drawn.pace + PARTICIPANTS, ITEMS, 20);
    fill_normal(generator, drawn.effect, PARTICIPANTS, participants);
    fill_normal(generator, drawn.effect + PARTICIPANTS, ITEMS, items);
    return drawn;
}

static double draw_time(gsl_rng *generator, const Differences *drawn, const Trial *trial, double effect, double amount)
{
    size_t participant = trial->participant, item = PARTICIPANTS + trial->item;
    return 600 + drawn->pace[participant] + drawn->pace[item] + gsl_ran_gaussian_ziggurat(generator, 80) +
           amount * (effect + drawn->effect[participant] + drawn->effect[item]);
}

static void error_bars_cover_the_true_effect(G_GNUC_UNUSED void **state)
{
    enum { RUNS = 600, EFFECT = 50 };
    static const double spreads[][2] = {{0, 0}, {60, 0}, {0, 60}, {40, 40}};
    g_autoptr(gsl_rng) generator = statistics_generator("effects");
    g_autoptr(Dataset) dataset = latin_square();
    g_autoptr(Weights) weights = bootstrap_weights(dataset);
    for (size_t kind = 0; kind < G_N_ELEMENTS(spreads); kind++) {
        size_t covered = 0, by_draws = 0;
        for (size_t run = 0; run < RUNS; run++) {
            Differences drawn = draw_differences(generator, spreads[kind][0], spreads[kind][1]);
            for (size_t i = 0; i < dataset->measures[0].region_times.count; i++) {
                Trial *trial = &dataset->region_rows[i];
                trial->ms = draw_time(generator, &drawn, trial, EFFECT,
                                      dataset->conditions[trial->condition].is_control ? 0 : 1);
            }
            Observed *observed = observed_new(dataset, dataset->measures, weights, NULL);
            double low, high;
            bootstrap_interval(observed->effects, &low, &high);
            covered += observed->bars[0].low < EFFECT && EFFECT < observed->bars[0].high;
            by_draws += low < EFFECT && EFFECT < high;
            observed_free(observed);
        }
        check_rate("error bars that cover the effect", covered, RUNS, 0.92, 0.985);
        check_rate("the same, from the draws", by_draws, RUNS, 0.92, 0.985);
    }
}

static void item_intervals_cover_the_true_correlation(G_GNUC_UNUSED void **state)
{
    enum { RUNS = 300 };
    /* Spearman's rho of two normal variables that correlate .5. */
    const double truth = 6 / G_PI * asin(0.5 / 2);
    g_autoptr(gsl_rng) generator = statistics_generator("items");
    g_autoptr(Dataset) dataset = latin_square();
    g_autoptr(Weights) weights = bootstrap_weights(dataset);
    g_autoptr(GArray) effects = g_array_set_size(g_array_new(FALSE, TRUE, sizeof(ItemEffect)), ITEMS);
    Estimates estimates = {.observed = &(Observed){.dataset = dataset},
                           .weights = weights,
                           .prediction = &(Prediction){.predictor = &(Predictor){0}},
                           .item_effects = effects};
    g_autoptr(GPtrArray) parts = g_ptr_array_new();
    g_ptr_array_add(parts, &estimates);
    size_t covered = 0;
    for (size_t run = 0; run < RUNS; run++) {
        for (size_t item = 0; item < ITEMS; item++) {
            ItemEffect *effect = &g_array_index(effects, ItemEffect, item);
            effect->item = item;
            gsl_ran_bivariate_gaussian(generator, 1, 1, 0.5, &effect->observed, &effect->predicted);
        }
        g_autoptr(GPtrArray) scores = scores_new();
        metric_by_item(&(Scope){SCOPE_STUDY, parts, "d", "t", "", scores});
        const Score *score = scores_find(scores, "d", "t", METRIC_BY_ITEM);
        covered += score->low < truth && truth < score->high;
    }
    check_rate("item intervals that cover rho", covered, RUNS, 0.91, 0.985);
}

static Dataset *running_text(gsl_rng *generator)
{
    static const char *const vocabulary[] = {"the", "a", "cop", "thief", "arrested", "ate", "by", "extraordinary"};
    g_autoptr(GString) items = g_string_new("item,text\n");
    g_autoptr(GString) times = g_string_new("participant,item,position,ms\n");
    for (int item = 0; item < ITEMS; item++) {
        g_string_append_printf(items, "%d,", item);
        for (int word = 1; word <= WORDS; word++) {
            g_string_append_printf(items, "%s%c", vocabulary[gsl_rng_uniform_int(generator, G_N_ELEMENTS(vocabulary))],
                                   word < WORDS ? ' ' : '\n');
            for (int participant = 0; participant < PARTICIPANTS; participant++)
                g_string_append_printf(times, "%d,%d,%d,300\n", participant, item, word);
        }
    }
    scratch_file("text/word_times.csv", times->str, -1);
    return load(scratch_dataset("text", (DatasetFiles){.study = "[design]\nkind = text\n", .items = items->str}));
}

static Regression *fit_made_up_times(gsl_rng *generator, const SynsemModel *model, Dataset *dataset, double slope,
                                     double spread)
{
    double costs[ITEMS * WORDS];
    for (size_t i = 0; i < G_N_ELEMENTS(costs); i++)
        costs[i] = gsl_ran_gamma(generator, 4, 2);
    Differences drawn = draw_differences(generator, spread, spread);
    for (size_t i = 0; i < dataset->measures[0].word_times.count; i++) {
        Trial *trial = &dataset->word_rows[i];
        trial->ms = draw_time(generator, &drawn, trial, slope, costs[trial->item * WORDS + trial->place]);
    }
    g_autoptr(TimedWords) timed = timed_words_new();
    timed_words_add(timed, model, dataset, dataset->measures, NULL);
    const char *why;
    return regression_new(timed, costs, NULL, &why);
}

static bool covers(Estimate estimate, double truth)
{
    return estimate.low < truth && truth < estimate.high;
}

static void regression_intervals_cover_seven_ms_a_bit(G_GNUC_UNUSED void **state)
{
    enum { RUNS = 400, SLOPE = 7 };
    g_autoptr(gsl_rng) generator = statistics_generator("slopes");
    g_autoptr(Dataset) dataset = running_text(generator);
    SynsemModel *model = synsem_model_open("tests/parser/base/format-1/tiny.model", NULL);
    for (int spread = 0; spread <= 3; spread += 3) {
        size_t slopes = 0, lags = 0, totals = 0;
        double mean = 0;
        for (size_t run = 0; run < RUNS; run++) {
            g_autoptr(Regression) fit = fit_made_up_times(generator, model, dataset, SLOPE, spread);
            slopes += covers(fit->terms[TERM_COST], SLOPE);
            lags += covers(fit->terms[TERM_COST + 1 + run % 2], 0);
            totals += covers(fit->total, SLOPE);
            mean += fit->terms[TERM_COST].value / RUNS;
        }
        assert_near(mean, SLOPE, 0.15);
        check_rate("intervals that cover the slope", slopes, RUNS, 0.915, 0.985);
        check_rate("intervals that cover 0 for the words before", lags, RUNS, 0.915, 0.985);
        check_rate("intervals that cover the total", totals, RUNS, 0.915, 0.985);
    }
    size_t gains = 0;
    for (size_t run = 0; run < RUNS; run++) {
        g_autoptr(Regression) fit = fit_made_up_times(generator, model, dataset, 0, 0);
        gains += fit->gain.low > 0;
    }
    check_rate("random predictors with a gain above 0", gains, RUNS, 0, 0.04);
    synsem_model_close(model);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_predictors_are_significant_one_time_in_twenty),
        cmocka_unit_test(error_bars_cover_the_true_effect),
        cmocka_unit_test(item_intervals_cover_the_true_correlation),
        cmocka_unit_test(regression_intervals_cover_seven_ms_a_bit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
