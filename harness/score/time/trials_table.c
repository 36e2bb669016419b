#include "score/time/trials_table.h"

#include "base/output.h"
#include "score/time/timed_words.h"

/* The rows of one measure. A region's numbers are the sums of its words', as its time is. */
typedef struct {
    const Evaluation *evaluation;
    const DatasetResult *result;
    const Measure *measure;
    bool by_word;
    bool net; /* the times are effects, so the numbers are net of the baseline's too */
} Block;

static bool has_word_costs(const Predictor *predictor)
{
    return predictor->kind != PREDICTOR_POSITION;
}

static bool names_a_column(const char *name)
{
    for (size_t term = TERM_LENGTH; term < TERM_COUNT; term++)
        if (g_str_equal(name, term_name(term)))
            return true;
    g_autofree char *cell = g_strconcat(",", name, ",", NULL);
    return strstr("," TRIALS_FIRST_COLUMNS ",", cell) != NULL;
}

static void write_header(const Evaluation *evaluation, FILE *stream)
{
    g_autoptr(Sheet) sheet = sheet_new(NULL);
    fputs(TRIALS_FIRST_COLUMNS ",", stream);
    for (size_t term = TERM_LENGTH; term < TERM_COUNT; term++)
        sheet_text(sheet, term_name(term));
    for (guint i = 0; i < evaluation->predictors->len; i++) {
        const Predictor *predictor = evaluation->predictors->pdata[i];
        for (size_t lag = 0; has_word_costs(predictor) && lag < LAGS; lag++) {
            g_autofree char *name = g_strconcat(names_a_column(predictor->name) ? "cost_" : "", predictor->name,
                                                term_name(TERM_COST + lag) + strlen(term_name(TERM_COST)), NULL);
            sheet_text(sheet, name);
        }
    }
    sheet_end_row(sheet);
    sheet_flush(sheet, stream);
}

static bool covers(const Block *block, const Sentence *sentence, size_t place, size_t word)
{
    const Dataset *dataset = block->result->dataset;
    if (block->by_word || place < dataset->region_count)
        return place == (block->by_word ? word : sentence->word_regions[word]);
    const CriticalRegion *joined = &dataset->critical[place - dataset->region_count];
    for (size_t part = 0; part < joined->part_count; part++)
        if (joined->parts[part] == sentence->word_regions[word])
            return true;
    return false;
}

/* The numbers of a row: the count of words, the terms (whose costs are unused), and LAGS for each predictor. */
enum { NUMBER_WORDS, NUMBER_TERMS, NUMBER_COSTS = NUMBER_TERMS + TERM_COUNT };

static void add_sentence(const Block *block, size_t index, size_t place, double weight, double *numbers)
{
    const Sentence *sentence = &block->result->dataset->sentences[index];
    g_autofree TimedWord *words = g_new0(TimedWord, sentence->word_count);
    sentence_covariates(block->evaluation->model, sentence, words);
    for (size_t word = 0, count = 0; word < sentence->word_count; word++) {
        if (!covers(block, sentence, place, word))
            continue;
        numbers[NUMBER_WORDS] += fmax(weight, 0);
        numbers[NUMBER_TERMS + TERM_POSITION] += count++ ? 0 : fmax(weight, 0) * words[word].terms[TERM_POSITION];
        for (size_t term = TERM_LENGTH; term < TERM_POSITION; term++)
            numbers[NUMBER_TERMS + term] += weight * words[word].terms[term];
        for (guint i = 0; i < block->evaluation->predictors->len; i++) {
            const Predictor *predictor = block->evaluation->predictors->pdata[i];
            const Prediction *prediction = evaluation_prediction(block->result, predictor->name);
            const SentenceCosts *costs = prediction ? prediction_sentences(prediction, block->measure->method) : NULL;
            for (size_t lag = 0; lag < LAGS; lag++)
                numbers[NUMBER_COSTS + i * LAGS + lag] += !costs ? NAN
                                                          : lag > word
                                                              ? 0
                                                              : weight * sentence_own_costs(&costs[index])[word - lag];
        }
    }
}

/* A row that names no item has the mean over its condition's. */
static void add_condition(const Block *block, const Trial *trial, size_t condition, double sign, double *numbers)
{
    const Dataset *dataset = block->result->dataset;
    bool by_item = block->by_word || dataset->observed_by_item;
    size_t first = by_item ? trial->item : 0, end = by_item ? first + 1 : dataset->item_count, count = 0;
    for (size_t item = first; item < end; item++)
        count += dataset_sentence(dataset, item, condition) != DATASET_NONE;
    for (size_t item = first; item < end; item++)
        if (dataset_sentence(dataset, item, condition) != DATASET_NONE)
            add_sentence(block, dataset_sentence(dataset, item, condition), trial->place, sign / (double)count,
                         numbers);
}

static double *find_numbers(const Block *block, const Trial *trial)
{
    const Dataset *dataset = block->result->dataset;
    double *numbers = g_new0(double, NUMBER_COSTS + block->evaluation->predictors->len * LAGS);
    add_condition(block, trial, trial->condition, 1, numbers);
    for (size_t i = 0; block->net && i < dataset->contrast_count; i++) {
        size_t baseline = dataset_baseline(dataset, &dataset->contrasts[i]);
        if (dataset->contrasts[i].condition == trial->condition && baseline != DATASET_NONE)
            add_condition(block, trial, baseline, -1, numbers);
    }
    return numbers;
}

static void add_labels(Sheet *sheet, const Block *block, const Trial *trial)
{
    const Dataset *dataset = block->result->dataset;
    bool by_item = block->by_word || dataset->observed_by_item;
    const Sentence *sentence =
        by_item ? &dataset->sentences[dataset_sentence(dataset, trial->item, trial->condition)] : NULL;
    g_autoptr(GString) text = g_string_new(NULL);
    for (size_t word = 0; sentence && word < sentence->word_count; word++)
        if (covers(block, sentence, trial->place, word))
            g_string_append_printf(text, "%s%s", text->len ? " " : "", sentence->words[word]);
    size_t region = sentence && block->by_word ? sentence->word_regions[trial->place] : trial->place;
    sheet_text(sheet, by_item ? dataset->items[trial->item] : "");
    sheet_text(sheet, dataset->conditions[trial->condition].name);
    sheet_text(sheet, block->measure->name);
    sheet_text(sheet, region < dataset->region_count ? dataset->regions[region]
                                                     : dataset->critical[region - dataset->region_count].name);
    sheet_text(sheet, text->str);
}

/* The cells before the time and those after `trimmed`, which are the same for all the readers of a word. */
static char **format_shared_cells(const Block *block, const Trial *trial)
{
    g_autofree double *numbers = find_numbers(block, trial);
    g_autoptr(Sheet) before = sheet_new(NULL);
    add_labels(before, block, trial);
    sheet_number(before, numbers[NUMBER_WORDS]);
    g_autoptr(Sheet) after = sheet_new(NULL);
    for (size_t term = TERM_LENGTH; term < TERM_COUNT; term++)
        sheet_number(after, numbers[NUMBER_TERMS + term]);
    for (guint i = 0; i < block->evaluation->predictors->len; i++)
        for (size_t lag = 0; has_word_costs(block->evaluation->predictors->pdata[i]) && lag < LAGS; lag++)
            sheet_number(after, numbers[NUMBER_COSTS + i * LAGS + lag]);
    sheet_end_row(after);
    return g_strdupv((char *[]){(char *)sheet_contents(before), (char *)sheet_contents(after), NULL});
}

/* Each participant's first two cells. */
static GPtrArray *format_participants(const Dataset *dataset)
{
    GPtrArray *starts = g_ptr_array_new_with_free_func(g_free);
    for (size_t i = 0; i < dataset->participant_count; i++) {
        g_autoptr(Sheet) sheet = sheet_new(NULL);
        sheet_text(sheet, dataset->name);
        sheet_text(sheet, dataset->participants[i]);
        g_ptr_array_add(starts, g_strdup(sheet_contents(sheet)));
    }
    return starts;
}

static Trials trials_of(const Dataset *dataset, const Measure *measure, bool *by_word)
{
    *by_word = dataset->words_by_participant && measure->word_times.count > 0;
    return *by_word ? measure->word_times : dataset->observed_by_participant ? measure->region_times : (Trials){0};
}

static void write_measure(const Evaluation *evaluation, const DatasetResult *result, size_t measure, FILE *stream)
{
    const Dataset *dataset = result->dataset;
    Block block = {.evaluation = evaluation, .result = result, .measure = &dataset->measures[measure]};
    Trials trials = trials_of(dataset, block.measure, &block.by_word);
    block.net = !block.by_word && dataset->observed_effects;
    g_autoptr(GPtrArray) starts = format_participants(dataset);
    g_autoptr(GHashTable) shared = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_strfreev);
    g_autoptr(GString) row = g_string_new(NULL);
    for (size_t i = 0; i < trials.count; i++) {
        const Trial *trial = &trials.rows[i];
        if (i > 0 && trial[-1].item != trial->item)
            g_hash_table_remove_all(shared);
        gpointer key = GSIZE_TO_POINTER(trial->place * dataset->condition_count + trial->condition);
        char **cells = g_hash_table_lookup(shared, key);
        if (!cells)
            g_hash_table_insert(shared, key, cells = format_shared_cells(&block, trial));
        g_string_append_c(g_string_assign(row, starts->pdata[trial->participant]), ',');
        g_string_append_c(g_string_append(row, cells[0]), ',');
        output_number(row, trial->ms);
        g_string_append(row,
                        block.by_word && !trim_keeps(result->word_times[measure]->trim, trial->ms) ? ",1," : ",0,");
        g_string_append(row, cells[1]);
        fwrite(row->str, 1, row->len, stream);
    }
}

bool trials_table_has_rows(const Evaluation *evaluation)
{
    for (guint i = 0; i < evaluation->datasets->len; i++) {
        const Dataset *dataset = ((const DatasetResult *)evaluation->datasets->pdata[i])->dataset;
        if (dataset->words_by_participant || dataset->observed_by_participant)
            return true;
    }
    return false;
}

void trials_table_write(const Evaluation *evaluation, FILE *stream)
{
    write_header(evaluation, stream);
    for (guint i = 0; i < evaluation->datasets->len; i++) {
        const DatasetResult *result = evaluation->datasets->pdata[i];
        for (size_t measure = 0; measure < result->dataset->measure_count; measure++)
            write_measure(evaluation, result, measure, stream);
    }
}
