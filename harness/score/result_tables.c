#include "score/result_tables.h"

#include "base/output.h"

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

static void add_regions(Sheet *sheet, const Prediction *prediction)
{
    const Dataset *dataset = prediction->dataset;
    for (size_t i = 0; i < dataset->contrast_count * dataset->critical_count; i++) {
        const RegionResult *region = &prediction->regions[i];
        start_row(sheet, prediction);
        sheet_text(sheet, dataset->contrasts[i / dataset->critical_count].name);
        sheet_text(sheet, dataset->critical[i % dataset->critical_count].name);
        sheet_number(sheet, region->observed);
        sheet_number(sheet, region->predicted);
        sheet_number(sheet, region->observed_scaled);
        sheet_number(sheet, region->predicted_scaled);
        sheet_end_row(sheet);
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

static bool save_scores(const Scores *scores, const char *folder, GError **error)
{
    g_autoptr(Sheet) sheet = sheet_new("dataset,theory,metric,value,n,low,high,p");
    for (guint i = 0; i < scores->len; i++) {
        Score score = *(const Score *)scores->pdata[i];
        add_score(sheet, &score);
        if (isnan(score.permutation_p))
            continue;
        g_autofree char *metric = score.metric = g_strconcat(score.metric, "_permutation", NULL);
        score.p = score.permutation_p;
        add_score(sheet, &score);
    }
    return sheet_save_in(sheet, folder, "scores.csv", error);
}

static const struct {
    const char *name, *header;
    void (*add_rows)(Sheet *sheet, const Prediction *prediction);
} TABLES[] = {
    {"words.csv", "dataset,theory,item,condition,region,position,word,cost,event", add_words},
    {"regions.csv", "dataset,theory,condition,region,observed,predicted,observed_scaled,predicted_scaled", add_regions},
    {"findings.csv", "dataset,theory,region,condition,relation,versus,strength,difference,low,high,matched",
     add_findings},
};

bool result_tables_save(const Evaluation *evaluation, const char *folder, GError **error)
{
    for (size_t table = 0; table < G_N_ELEMENTS(TABLES); table++) {
        g_autoptr(Sheet) sheet = sheet_new(TABLES[table].header);
        for (guint i = 0; i < evaluation->datasets->len; i++) {
            const GPtrArray *predictions = ((const DatasetResult *)evaluation->datasets->pdata[i])->predictions;
            for (guint k = 0; k < predictions->len; k++)
                TABLES[table].add_rows(sheet, predictions->pdata[k]);
        }
        if (!sheet_save_in(sheet, folder, TABLES[table].name, error))
            return false;
    }
    return save_scores(evaluation->scores, folder, error);
}
