#include "score/run_notes.h"

#include "score/costs/treatment.h"

typedef struct {
    char *before, *after;
    GPtrArray *names; /* go between the two */
} Note;

struct RunNotes {
    GPtrArray *notes;
};

static void note_free(gpointer data)
{
    Note *note = data;
    g_free(note->before);
    g_free(note->after);
    g_ptr_array_unref(note->names);
    g_free(note);
}

RunNotes *run_notes_new(void)
{
    return g_memdup2(&(RunNotes){g_ptr_array_new_with_free_func(note_free)}, sizeof(RunNotes));
}

/* Takes `before` and `after`. `name` may be NULL, and must outlive the notes. */
static void add(RunNotes *notes, char *before, const char *name, char *after)
{
    Note *note = g_memdup2(&(Note){before, after, g_ptr_array_new()}, sizeof *note);
    guint index = 0;
    for (; index < notes->notes->len; index++) {
        const Note *earlier = notes->notes->pdata[index];
        if (g_str_equal(earlier->before, before) && g_str_equal(earlier->after, after))
            break;
    }
    if (index < notes->notes->len)
        note_free(note);
    else
        g_ptr_array_add(notes->notes, note);
    GPtrArray *names = ((Note *)notes->notes->pdata[index])->names;
    if (name && !g_ptr_array_find(names, name, NULL))
        g_ptr_array_add(names, (gpointer)name);
}

void run_notes_finish(RunNotes *notes, GPtrArray *lines)
{
    for (guint i = 0; i < notes->notes->len; i++) {
        const Note *note = notes->notes->pdata[i];
        g_ptr_array_add(note->names, NULL);
        g_autofree char *names = g_strjoinv(", ", (char **)note->names->pdata);
        g_ptr_array_add(lines, g_strconcat(note->before, names, note->after, NULL));
    }
    g_ptr_array_unref(notes->notes);
    g_free(notes);
}

char *run_notes_place(const char *dataset, const Measure *measure)
{
    return *measure->name ? g_strdup_printf("%s (%s)", dataset, measure->name) : g_strdup(dataset);
}

void run_notes_trimming(RunNotes *notes, const char *place, Trim trim, size_t kept, size_t trimmed)
{
    if (isfinite(trim.shortest) || isfinite(trim.longest))
        add(notes,
            g_strdup_printf("%s: trimmed %zu of %zu word times, outside %g to %g ms, from the regression (--trim)",
                            place, trimmed, kept + trimmed, trim.shortest, trim.longest),
            NULL, g_strdup(""));
}

void run_notes_regression(RunNotes *notes, const char *place, const char *predictor, const Regression *fit,
                          const char *why)
{
    if (!fit) {
        add(notes, g_strdup_printf("%s: no regression for ", place), predictor, g_strconcat(": ", why, NULL));
        return;
    }
    for (size_t term = 0; term < TERM_COUNT; term++) {
        if (!isnan(fit->terms[term].value))
            continue;
        bool is_cost = term < TERM_COST + LAGS;
        add(notes,
            is_cost ? g_strdup_printf("%s: the regression drops %s of ", place, term_name(term))
                    : g_strdup_printf("%s: the regression drops ", place),
            is_cost ? predictor : term_name(term), g_strdup(": constant, or collinear with the other terms"));
    }
    if (isnan(fit->gain.value))
        add(notes, g_strdup_printf("%s: no " METRIC_GAIN ": too few items a participant to cross-validate", place),
            NULL, g_strdup(""));
}

static void note_missing_link(RunNotes *notes, const Evaluation *evaluation, const RunOptions *options,
                              const Prediction *prediction)
{
    const char *name = prediction->predictor->name, *dataset = prediction->dataset->name;
    Method method = prediction->dataset->measures[0].method, other = METHOD_UNKNOWN;
    while (other < METHOD_COUNT && !links_find(evaluation->links, name, other, ""))
        other++;
    if (method == METHOD_UNKNOWN)
        add(notes, g_strdup("no predicted_ms for "), dataset,
            g_strdup(": a link needs the method; set 'method' in study.ini to self-paced, eye-tracking or maze"));
    else if (!options->link_path)
        add(notes, g_strdup("no predicted_ms for "), name,
            g_strdup_printf(": no built-in link for the method %s; 'synsem calibrate' fits one",
                            dataset_method_name(method)));
    else if (other == METHOD_COUNT)
        add(notes, g_strdup("no predicted_ms for "), name,
            g_strdup_printf(": %s has links for other predictors only", options->link_path));
    else
        add(notes, g_strdup("no predicted_ms for "), name,
            g_strdup_printf(": the link in %s is for %s, and the study's method is %s", options->link_path,
                            other == METHOD_UNKNOWN ? "an unnamed method" : dataset_method_name(other),
                            dataset_method_name(method)));
}

static void note_prediction(RunNotes *notes, const Evaluation *evaluation, const RunOptions *options,
                            const Prediction *prediction)
{
    const Dataset *dataset = prediction->dataset;
    const Predictor *predictor = prediction->predictor;
    if (predictor->kind == PREDICTOR_POSITION)
        return;
    for (size_t i = 0; i < dataset->measure_count; i++) {
        g_autofree char *place = run_notes_place(dataset->name, &dataset->measures[i]);
        const MeasureResult *result = &prediction->measures[i];
        if (dataset->measures[i].word_times.count > 0)
            run_notes_regression(notes, place, predictor->name, result->regression, result->why_unfit);
    }
    if (dataset->is_text || predictor->in_ms)
        return;
    if (!prediction->measures[0].link && !predictor->control)
        note_missing_link(notes, evaluation, options, prediction);
    else if (predictor->kind == PREDICTOR_OUTSIDE && !predictor->bundled && !options->link_path)
        add(notes, g_strdup("predicted_ms takes the costs of "), predictor->name,
            g_strdup(" to be in bits, as its built-in link does"));
}

void run_notes_scored(Evaluation *evaluation, const RunOptions *options)
{
    RunNotes *notes = run_notes_new();
    for (guint i = 0; i < evaluation->datasets->len; i++) {
        const DatasetResult *result = evaluation->datasets->pdata[i];
        const Dataset *dataset = result->dataset;
        for (size_t k = 0; k < dataset->measure_count; k++) {
            g_autofree char *place = run_notes_place(dataset->name, &dataset->measures[k]);
            const WordTimes *times = result->word_times[k];
            if (times)
                run_notes_trimming(notes, place, times->trim, times->kept, times->trimmed);
        }
        if (!dataset->observed_effects && trials_look_like_seconds(dataset->measures[0].region_times))
            add(notes, g_strdup("warning: the times of "), dataset->name,
                g_strdup(" look like seconds, which spoils error_ms and size_ratio; multiply them by 1000"));
        if (options->spillover && !treatment_spills_over_in(dataset->measures[0].method))
            add(notes, g_strdup("--spillover leaves out "), dataset->name,
                g_strdup(": the method is not self-paced reading"));
        for (guint k = 0; k < result->predictions->len; k++)
            note_prediction(notes, evaluation, options, result->predictions->pdata[k]);
    }
    run_notes_finish(notes, evaluation->notes);
}

char *unknown_word_warning(const SynsemModel *model, const Dataset *dataset)
{
    /* English stimuli stay far below this. Above it, the text is likely in another language. */
    static const double MOST_UNKNOWN = 0.4;
    size_t words = 0, unknown = 0;
    for (size_t i = 0; i < dataset->sentence_count; i++) {
        for (char **word = dataset->sentences[i].words; *word; word++) {
            words++;
            unknown += !synsem_model_knows_word(model, *word);
        }
    }
    double share = (double)unknown / (double)words;
    if (share <= MOST_UNKNOWN)
        return NULL;
    return g_strdup_printf("warning: %.0f%% of the words of %s are unknown to the model, so the theories' costs mean "
                           "little; the built-in model is for English, and --predictions or --lm serve other languages",
                           100 * share, dataset->name);
}
