#include "score/result_tables.h"

#include "base/authorship.h"
#include "base/output.h"
#include "score/time/trials_table.h"

#include <errno.h>
#include <math.h>

static void start_row(Sheet *sheet, const Prediction *prediction)
{
    sheet_text(sheet, prediction->dataset->name);
    sheet_text(sheet, prediction->predictor->name);
}

static void add_words(Sheet *sheet, const Prediction *prediction)
{
    const Dataset *dataset = prediction->dataset;
    for (size_t i = 0; prediction->sentences && i < dataset->sentence_count; i++) {
        const Sentence *sentence = &dataset->sentences[i];
        for (size_t word = 0; word < sentence->word_count; word++) {
            start_row(sheet, prediction);
            sheet_text(sheet, dataset->items[sentence->item]);
            sheet_text(sheet, dataset->conditions[sentence->condition].name);
            sheet_text(sheet, dataset->regions[sentence->word_regions[word]]);
            sheet_count(sheet, word + 1);
            sheet_text(sheet, sentence->words[word]);
            sheet_number(sheet, prediction->sentences[i].costs[word]);
            sheet_text(sheet, prediction->sentences[i].events[word]);
            sheet_end_row(sheet);
        }
    }
}

static void add_regions_of(Sheet *sheet, const Prediction *prediction, size_t measure, bool named)
{
    const Dataset *dataset = prediction->dataset;
    for (size_t i = 0; i < dataset->contrast_count * dataset->critical_count; i++) {
        const RegionResult *region = &prediction->measures[measure].regions[i];
        start_row(sheet, prediction);
        if (named)
            sheet_text(sheet, dataset->measures[measure].name);
        sheet_text(sheet, dataset->contrasts[i / dataset->critical_count].name);
        sheet_text(sheet, dataset->critical[i % dataset->critical_count].name);
        const double numbers[] = {region->observed,         region->predicted,    region->observed_scaled,
                                  region->predicted_scaled, region->predicted_ms, region->observed_low,
                                  region->observed_high};
        for (size_t k = 0; k < G_N_ELEMENTS(numbers); k++)
            sheet_number(sheet, numbers[k]);
        sheet_end_row(sheet);
    }
}

static void add_regions(Sheet *sheet, const Prediction *prediction)
{
    add_regions_of(sheet, prediction, 0, false);
}

static void add_measures(Sheet *sheet, const Prediction *prediction)
{
    for (size_t i = 0; prediction->dataset->measure_count > 1 && i < prediction->dataset->measure_count; i++)
        add_regions_of(sheet, prediction, i, true);
}

static void add_regressions(Sheet *sheet, const Prediction *prediction)
{
    for (size_t i = 0; i < prediction->dataset->measure_count; i++) {
        const Regression *fit = prediction->measures[i].regression;
        for (size_t term = 0; fit && term < TERM_COUNT; term++) {
            if (isnan(fit->terms[term].value))
                continue;
            start_row(sheet, prediction);
            sheet_text(sheet, prediction->dataset->measures[i].name);
            sheet_text(sheet, term_name(term));
            sheet_number(sheet, fit->terms[term].value);
            sheet_number(sheet, fit->terms[term].low);
            sheet_number(sheet, fit->terms[term].high);
            sheet_end_row(sheet);
        }
    }
}

static void add_findings(Sheet *sheet, const Prediction *prediction)
{
    const Dataset *dataset = prediction->dataset;
    for (size_t i = 0; i < dataset->finding_count; i++) {
        const Finding *finding = &dataset->findings[i];
        const FindingResult *result = &prediction->findings[i];
        start_row(sheet, prediction);
        sheet_text(sheet, dataset->critical[finding->critical].name);
        sheet_text(sheet, dataset->conditions[finding->condition].name);
        sheet_text(sheet, dataset_relation_name(finding->relation));
        sheet_text(sheet, dataset->conditions[finding->versus].name);
        sheet_text(sheet, finding->strength);
        sheet_number(sheet, result->difference);
        sheet_number(sheet, result->low);
        sheet_number(sheet, result->high);
        sheet_number(sheet, finding->scored ? (double)result->matched : NAN);
        sheet_end_row(sheet);
    }
}

static void add_score(Sheet *sheet, const Score *score)
{
    sheet_text(sheet, score->dataset);
    sheet_text(sheet, score->theory);
    sheet_text(sheet, score->metric);
    sheet_number(sheet, score->value);
    sheet_count(sheet, score->n);
    sheet_number(sheet, score->low);
    sheet_number(sheet, score->high);
    sheet_number(sheet, score->p);
    sheet_end_row(sheet);
}

static void add_scores(Sheet *sheet, const Evaluation *evaluation)
{
    for (guint i = 0; i < evaluation->scores->len; i++) {
        Score score = *(const Score *)evaluation->scores->pdata[i];
        add_score(sheet, &score);
        if (isnan(score.permutation_p))
            continue;
        g_autofree char *metric = score.metric = g_strconcat(score.metric, "_permutation", NULL);
        score.p = score.permutation_p;
        add_score(sheet, &score);
    }
}

static void add_comparisons(Sheet *sheet, const Evaluation *evaluation)
{
    for (guint i = 0; i < evaluation->comparisons->len; i++) {
        const PairedTest *test = &g_array_index(evaluation->comparisons, PairedTest, i);
        sheet_text(sheet, test->dataset);
        sheet_text(sheet, test->metric);
        sheet_text(sheet, test->theory);
        sheet_text(sheet, test->versus);
        sheet_number(sheet, test->difference);
        sheet_number(sheet, test->low);
        sheet_number(sheet, test->high);
        sheet_number(sheet, test->p);
        sheet_end_row(sheet);
    }
}

#define REGION_COLUMNS                                                                                                 \
    "condition,region,observed,predicted,observed_scaled,predicted_scaled,predicted_ms,observed_low,observed_high"

typedef struct {
    const char *name, *header;
    void (*add_prediction)(Sheet *sheet, const Prediction *prediction);
    void (*add_evaluation)(Sheet *sheet, const Evaluation *evaluation);
    bool optional; /* written only if it has rows */
} ResultTable;

static const ResultTable TABLES[] = {
    {"words.csv", "dataset,theory,item,condition,region,position,word,cost,event", .add_prediction = add_words},
    {"regions.csv", "dataset,theory," REGION_COLUMNS, .add_prediction = add_regions},
    {"findings.csv", "dataset,theory,region,condition,relation,versus,strength,difference,low,high,matched",
     .add_prediction = add_findings},
    {"scores.csv", "dataset,theory,metric,value,n,low,high,p", .add_evaluation = add_scores},
    {"comparisons.csv", "dataset,metric,theory,versus,difference,low,high,p", .add_evaluation = add_comparisons},
    {"measures.csv", "dataset,theory,measure," REGION_COLUMNS, .add_prediction = add_measures, .optional = true},
    {"regression.csv", "dataset,theory,measure,term,estimate,low,high", .add_prediction = add_regressions,
     .optional = true},
};

#define TRIALS_TABLE "trials.csv"

/* Gives whether it has rows. */
static bool write_table(const Evaluation *evaluation, const ResultTable *table, FILE *stream)
{
    g_autoptr(Sheet) sheet = sheet_new(table->header);
    if (table->add_evaluation)
        table->add_evaluation(sheet, evaluation);
    for (guint i = 0; table->add_prediction && i < evaluation->datasets->len; i++) {
        const GPtrArray *predictions = ((const DatasetResult *)evaluation->datasets->pdata[i])->predictions;
        for (guint k = 0; k < predictions->len; k++) {
            table->add_prediction(sheet, predictions->pdata[k]);
            sheet_flush(sheet, stream);
        }
    }
    sheet_flush(sheet, stream);
    return ftell(stream) > (long)strlen(table->header) + 1;
}

/* With NULL for `table`, trials.csv. */
static bool save_table(const Evaluation *evaluation, const ResultTable *table, const char *folder, GPtrArray *written,
                       GError **error)
{
    const char *name = table ? table->name : TRIALS_TABLE;
    g_autofree char *path = g_build_filename(folder, name, NULL);
    FILE *stream = g_mkdir_with_parents(folder, 0777) == 0 ? fopen(path, "wb") : NULL;
    if (!stream)
        return problem_fail(error, path, 0, "cannot write: %s", g_strerror(errno));
    bool wanted = true;
    if (table)
        wanted = write_table(evaluation, table, stream) || !table->optional;
    else
        trials_table_write(evaluation, stream);
    bool failed = ferror(stream);
    if (fclose(stream) != 0 || failed || (!wanted && remove(path) != 0))
        return problem_fail(error, path, 0, "cannot write: %s", g_strerror(errno));
    if (wanted)
        g_ptr_array_add(written, (gpointer)name);
    return true;
}

GPtrArray *result_tables_save(const Evaluation *evaluation, const char *folder, GError **error)
{
    g_autoptr(GPtrArray) written = g_ptr_array_new();
    for (size_t i = 0; i < G_N_ELEMENTS(TABLES); i++)
        if (!save_table(evaluation, &TABLES[i], folder, written, error))
            return NULL;
    if (trials_table_has_rows(evaluation) && !save_table(evaluation, NULL, folder, written, error))
        return NULL;
    return g_steal_pointer(&written);
}

static void remove_if_stale(const char *folder, const char *name, const char *header, GPtrArray *written)
{
    g_autofree char *path = g_build_filename(folder, name, NULL);
    g_autofree char *start = g_strconcat(header, "\n", NULL);
    if (!g_ptr_array_find_with_equal_func(written, name, g_str_equal, NULL) && authorship_check(path, start, NULL))
        remove(path);
}

void result_tables_remove_stale(const char *folder, GPtrArray *written)
{
    for (size_t i = 0; i < G_N_ELEMENTS(TABLES); i++)
        remove_if_stale(folder, TABLES[i].name, TABLES[i].header, written);
    remove_if_stale(folder, TRIALS_TABLE, TRIALS_FIRST_COLUMNS, written);
}
