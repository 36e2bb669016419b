/* Chooses the estimator, and remembers its answers: the analyses in a beam repeat the same few verbs and arguments. */
#include "semantics/estimator.h"

/* The cache is emptied at this size, which is a few megabytes. */
enum { MAX_ANSWERS = 1 << 15 };

typedef struct {
    double plausibility;
    FitRole roles[];
} Answer;

struct Fit {
    const Estimator *estimator;
    void *state;
    GHashTable *answers;
    GString *question;
};

Fit *fit_new(const SynsemModel *model, Estimate estimate, GError **error)
{
    bool ratios = estimate == ESTIMATE_PLUS || estimate == ESTIMATE_VERB_BLIND;
    const Estimator *estimator = ratios ? &SLOT_ESTIMATOR : &ROLE_ESTIMATOR;
    void *state = estimator->open(model, estimate, error);
    if (!state)
        return NULL;
    Fit fit = {estimator, state, g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free), g_string_new(NULL)};
    return g_memdup2(&fit, sizeof fit);
}

void fit_free(Fit *fit)
{
    if (!fit)
        return;
    fit->estimator->close(fit->state);
    g_hash_table_unref(fit->answers);
    g_string_free(fit->question, TRUE);
    g_free(fit);
}

const Estimator *fit_estimator(const Fit *fit, void **state)
{
    *state = fit->state;
    return fit->estimator;
}

bool fit_knows_verb(const Fit *fit, const char *verb)
{
    return fit->estimator->knows_verb(fit->state, verb);
}

/* The earlier answer, or NULL. `tag` is empty for a verb. */
static Answer *recall(Fit *fit, const char *head, const char *tag, const FitArgument *arguments, size_t count)
{
    GString *question = g_string_append(g_string_append_c(g_string_assign(fit->question, head), '\t'), tag);
    for (const FitArgument *argument = arguments; argument < arguments + count; argument++) {
        const char *fields[] = {argument->word, argument->tag, argument->preposition};
        g_string_append_c(g_string_append_c(question, '\n'), (char)('0' + argument->function));
        for (size_t i = 0; i < G_N_ELEMENTS(fields); i++)
            g_string_append(g_string_append_c(question, '\t'), fields[i] ? fields[i] : "");
    }
    return g_hash_table_lookup(fit->answers, question->str);
}

/* Room for the answer to the last question. */
static Answer *remember(Fit *fit, size_t count)
{
    if (g_hash_table_size(fit->answers) >= MAX_ANSWERS)
        g_hash_table_remove_all(fit->answers);
    Answer *answer = g_malloc0(sizeof(Answer) + count * sizeof(FitRole));
    g_hash_table_insert(fit->answers, g_strdup(fit->question->str), answer);
    return answer;
}

double fit_verb(Fit *fit, const char *verb, const FitArgument *arguments, size_t count, FitRole *roles)
{
    if (count == 0)
        return 1;
    Answer *answer = recall(fit, verb, "", arguments, count);
    if (!answer) {
        answer = remember(fit, count);
        answer->plausibility = fit->estimator->assign(fit->state, verb, arguments, count, answer->roles);
    }
    if (roles)
        memcpy(roles, answer->roles, count * sizeof *roles);
    return answer->plausibility;
}

double fit_noun(Fit *fit, const char *noun, const char *tag, const FitArgument *modifier)
{
    if (!fit->estimator->modify)
        return 1;
    Answer *answer = recall(fit, noun, tag, modifier, 1);
    if (!answer) {
        answer = remember(fit, 0);
        answer->plausibility = fit->estimator->modify(fit->state, &(FitArgument){.word = noun, .tag = tag}, modifier);
    }
    return answer->plausibility;
}

size_t fit_senses(Fit *fit, const char *verb, const FitArgument *argument, FitSense *senses, size_t room)
{
    return fit->estimator->senses ? fit->estimator->senses(fit->state, verb, argument, senses, room) : 0;
}
