/* Thematic fit in the public header: from words as users type them to lemmas and heads. */
#include "base/error.h"
#include "semantics/estimator.h"
#include "semantics/roles/role_model.h"

static const char *const ESTIMATE_NAMES[] = {
    [ESTIMATE_PAPER] = "synsem",     [ESTIMATE_GOOD_TURING] = "good-turing", [ESTIMATE_UNSMOOTHED] = "unsmoothed",
    [ESTIMATE_PLUS] = "synsem-plus", [ESTIMATE_VERB_BLIND] = "verb-blind",
};

struct SynsemFit {
    Fit *fit;
    const Lemmas *lemmas;
    const ThirdRoles *third_roles; /* may be NULL */
    const RoleModel *clustered;    /* NULL for an estimate without clusters */
    GArray *clusters[VERB_CLUSTERS];
    GArray *roles; /* SynsemRole */
};

/* A verb and a noun as the estimators take them. */
typedef struct {
    char *verb;
    char *text;
    FitArgument noun;
} Words;

static void words_clear(Words *words)
{
    g_free(words->verb);
    g_free(words->text);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Words, words_clear)

const char *synsem_fit_estimate_at(size_t index)
{
    return index < G_N_ELEMENTS(ESTIMATE_NAMES) ? ESTIMATE_NAMES[index] : NULL;
}

static bool open_fit(SynsemFit *fit, const SynsemModel *model, const char *name, GError **error)
{
    Estimate estimate = 0;
    while (synsem_fit_estimate_at(estimate) && g_strcmp0(name, ESTIMATE_NAMES[estimate]) != 0)
        estimate++;
    if (!synsem_fit_estimate_at(estimate))
        return fail(error, "there is no estimate of thematic fit called \"%s\"", name ? name : "");
    fit->fit = fit_new(model, estimate, error);
    fit->lemmas = fit->fit ? model_part(model, &LEMMAS_PART, error) : NULL;
    if (!fit->lemmas)
        return false;
    if (estimate == ESTIMATE_PAPER)
        fit->clustered = model_part(model, &ROLE_MODEL_PART, NULL);
    if (!model_has_part(model, &THIRD_ROLES_PART))
        return true;
    fit->third_roles = model_part(model, &THIRD_ROLES_PART, error);
    return fit->third_roles != NULL;
}

SynsemFit *synsem_fit_new(const SynsemModel *model, const char *estimate, char **error)
{
    g_autoptr(GError) cause = NULL;
    SynsemFit *fit = g_new0(SynsemFit, 1);
    fit->roles = g_array_new(FALSE, FALSE, sizeof(SynsemRole));
    if (open_fit(fit, model, estimate, &cause))
        return fit;
    synsem_fit_free(fit);
    error_export(cause, error);
    return NULL;
}

void synsem_fit_free(SynsemFit *fit)
{
    if (!fit)
        return;
    fit_free(fit->fit);
    for (size_t i = 0; i < VERB_CLUSTERS; i++)
        g_clear_pointer(&fit->clusters[i], g_array_unref);
    g_array_unref(fit->roles);
    g_free(fit);
}

/* A word that is a verb's lemma stays as it is: "found" is not taken for "find". */
static char *verb_lemma(const SynsemFit *fit, const char *typed)
{
    static const char *const TAGS[] = {"VB", "VBD", "VBZ", "VBG"};
    g_autofree char *verb = g_strstrip(g_ascii_strdown(typed, -1));
    for (size_t i = 0; i < G_N_ELEMENTS(TAGS) && !fit_knows_verb(fit->fit, verb); i++) {
        const char *lemma = lemmas_find(fit->lemmas, verb, TAGS[i]);
        if (lemma)
            return g_strdup(lemma);
    }
    return g_steal_pointer(&verb);
}

/* A plural is often a rare noun too ("men", "soldiers"), so the commoner of the two lemmas is taken. */
static const char *noun_tag(const Lemmas *lemmas, const char *word)
{
    const char *singular = lemmas_find(lemmas, word, "NN"), *plural = lemmas_find(lemmas, word, "NNS");
    Lemma as_singular = {0}, as_plural = {0};
    if (!plural)
        return g_ascii_isupper(*word) ? "NNP" : g_ascii_isdigit(*word) ? "CD" : "NN";
    lemmas_look_up(lemmas, CLASS_NOUN, plural, &as_plural);
    if (!singular || !lemmas_look_up(lemmas, CLASS_NOUN, singular, &as_singular))
        return "NNS";
    return as_plural.frequency > as_singular.frequency ? "NNS" : "NN";
}

/* The last word of a compound is its head. */
static Words read_words(const SynsemFit *fit, const char *verb, const char *noun)
{
    Words words = {verb_lemma(fit, verb), g_strstrip(g_strdelimit(g_strdup(noun), "_", ' ')), {0}};
    const char *blank = strrchr(words.text, ' ');
    words.noun.word = blank ? blank + 1 : words.text;
    words.noun.tag = noun_tag(fit->lemmas, words.noun.word);
    return words;
}

bool synsem_fit_knows_verb(const SynsemFit *fit, const char *verb)
{
    g_autofree char *lemma = verb_lemma(fit, verb);
    return fit_knows_verb(fit->fit, lemma);
}

double synsem_fit_rate(SynsemFit *fit, const char *verb, const char *noun, const char *role)
{
    g_auto(Words) words = read_words(fit, verb, noun);
    RoleQuery query;
    labels_query(fit->third_roles, words.verb, role, &query);
    void *state = NULL;
    const Estimator *estimator = fit_estimator(fit->fit, &state);
    return estimator->rate(state, words.verb, &words.noun, &query);
}

/* A role is listed once, with its best sense and function. */
static void keep_role(SynsemRole role, void *data)
{
    GArray *roles = data;
    for (guint i = 0; i < roles->len; i++) {
        SynsemRole *kept = &g_array_index(roles, SynsemRole, i);
        if (strcmp(kept->role, role.role) == 0) {
            *kept = role.plausibility > kept->plausibility ? role : *kept;
            return;
        }
    }
    g_array_append_val(roles, role);
}

static int compare_roles(const void *a, const void *b)
{
    double first = ((const SynsemRole *)a)->plausibility, second = ((const SynsemRole *)b)->plausibility;
    return (first < second) - (first > second);
}

const SynsemRole *synsem_fit_role_at(SynsemFit *fit, const char *verb, const char *noun, size_t index)
{
    g_auto(Words) words = read_words(fit, verb, noun);
    void *state = NULL;
    const Estimator *estimator = fit_estimator(fit->fit, &state);
    estimator->visit_roles(state, words.verb, &words.noun, keep_role, g_array_set_size(fit->roles, 0));
    g_array_sort(fit->roles, compare_roles);
    return index < fit->roles->len ? &g_array_index(fit->roles, SynsemRole, index) : NULL;
}

const char *synsem_fit_cluster_verb(SynsemFit *fit, size_t cluster, size_t index, double *membership)
{
    if (!fit->clustered || cluster >= VERB_CLUSTERS)
        return NULL;
    if (!fit->clusters[cluster])
        fit->clusters[cluster] = roles_cluster(fit->clustered, cluster);
    if (index >= fit->clusters[cluster]->len)
        return NULL;
    const ClusterMember *member = &g_array_index(fit->clusters[cluster], ClusterMember, index);
    if (membership)
        *membership = member->membership;
    return member->verb;
}
