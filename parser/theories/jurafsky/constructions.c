#include "theories/jurafsky/constructions.h"

#include "base/error.h"

#include <gsl/gsl_linalg.h>

/* The solve is cubic in the first, and the table square in the second: about two seconds and 100 MB at the limits. */
enum { MAX_PHRASAL_CATEGORIES = 1000, MAX_CATEGORIES = 5000 };
/* A smaller pivot means a left recursion that all but never ends. */
static const double SMALLEST_PIVOT = 1e-9;

G_DEFINE_AUTOPTR_CLEANUP_FUNC(gsl_matrix, gsl_matrix_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(gsl_permutation, gsl_permutation_free)

static void clear_category(void *element)
{
    Construction *category = element;
    g_free(category->name);
    g_free(category->label);
    g_free(category->kind);
    g_array_unref(category->parents);
}

static void clear_state(void *element)
{
    g_array_unref(((RuleState *)element)->steps);
}

Constructions *constructions_new(void)
{
    Constructions *grammar = g_new0(Constructions, 1);
    grammar->categories = g_array_new(false, false, sizeof(Construction));
    grammar->states = g_array_new(false, false, sizeof(RuleState));
    g_array_set_clear_func(grammar->categories, clear_category);
    g_array_set_clear_func(grammar->states, clear_state);
    return grammar;
}

void constructions_free(Constructions *grammar)
{
    if (!grammar)
        return;
    g_array_unref(grammar->categories);
    g_array_unref(grammar->states);
    g_free(grammar->left_expansion);
    g_free(grammar);
}

uint32_t constructions_add_category(Constructions *grammar, const char *name, const char *label, const char *kind)
{
    Construction category = {.name = g_strdup(name),
                             .label = g_strdup(label),
                             .kind = g_strdup(kind),
                             .start = NO_STATE,
                             .parents = g_array_new(false, false, sizeof(RuleStep)),
                             .recursion = 1};
    for (const char *letter = kind; *letter; letter++) /* FNV-1a: g_str_hash() confuses short names */
        category.kind_key = (category.kind_key ^ (unsigned char)*letter) * 0x100000001b3U;
    g_array_append_val(grammar->categories, category);
    return grammar->categories->len - 1;
}

uint32_t constructions_add_state(Constructions *grammar)
{
    RuleState state = {.steps = g_array_new(false, false, sizeof(RuleStep))};
    g_array_append_val(grammar->states, state);
    return grammar->states->len - 1;
}

/* The categories that have rules, which are the rows and columns of the linear system. */
typedef struct {
    size_t count;
    uint32_t *category; /* of a row */
    size_t *row;        /* of a category that has rules */
} Phrasal;

static const GArray *first_steps(const Constructions *grammar, uint32_t category)
{
    return rule_state_at(grammar, construction_at(grammar, category)->start)->steps;
}

/* I - P, where P holds the probability that one category begins directly with another. Lists the parents too. */
static gsl_matrix *left_corner_system(Constructions *grammar, const Phrasal *phrasal)
{
    gsl_matrix *system = gsl_matrix_alloc(phrasal->count, phrasal->count);
    gsl_matrix_set_identity(system);
    for (size_t row = 0; row < phrasal->count; row++) {
        const GArray *steps = first_steps(grammar, phrasal->category[row]);
        for (guint i = 0; i < steps->len; i++) {
            RuleStep step = g_array_index(steps, RuleStep, i);
            Construction *child = construction_at(grammar, step.category);
            if (child->start != NO_STATE)
                *gsl_matrix_ptr(system, row, phrasal->row[step.category]) -= step.probability;
            step.category = phrasal->category[row];
            g_array_append_val(child->parents, step);
        }
    }
    return system;
}

/* (I - P)^-1 sums over left edges of every length (Jelinek & Lafferty 1991), and so counts a recursive category each
 * time it recurs. Dividing by that count leaves the probability that it is reached at all. */
static void fill_table(Constructions *grammar, const Phrasal *phrasal, const gsl_matrix *visits)
{
    size_t count = grammar->categories->len;
    grammar->left_expansion = g_new0(float, (count * count));
    for (uint32_t to = 0; to < count; to++) {
        Construction *target = construction_at(grammar, to);
        if (target->start != NO_STATE)
            target->recursion = gsl_matrix_get(visits, phrasal->row[to], phrasal->row[to]);
        for (size_t row = 0; row < phrasal->count; row++) {
            double expected = 0;
            for (guint i = 0; i < target->parents->len; i++) {
                const RuleStep *parent = &g_array_index(target->parents, RuleStep, i);
                expected += gsl_matrix_get(visits, row, phrasal->row[parent->category]) * parent->probability;
            }
            grammar->left_expansion[phrasal->category[row] * count + to] = (float)(expected / target->recursion);
        }
        grammar->left_expansion[to * count + to] = 1;
    }
}

static bool never_ends(const Constructions *grammar, uint32_t category, uint32_t *culprit, GError **error)
{
    *culprit = category;
    return fail(error, "%s begins with itself for ever; give it a likely rule that leads to a word",
                construction_at(grammar, category)->name);
}

static bool invert(Constructions *grammar, const Phrasal *phrasal, uint32_t *culprit, GError **error)
{
    g_autoptr(gsl_matrix) system = left_corner_system(grammar, phrasal);
    g_autoptr(gsl_permutation) order = gsl_permutation_alloc(phrasal->count);
    g_autoptr(gsl_matrix) visits = gsl_matrix_alloc(phrasal->count, phrasal->count);
    int sign = 0;
    /* Transposed, the system is diagonally dominant by columns. No rows are swapped, so what is 0 comes out as 0. */
    gsl_matrix_transpose(system);
    gsl_linalg_LU_decomp(system, order, &sign);
    for (size_t row = 0; row < phrasal->count; row++) /* GSL would abort */
        if (!(fabs(gsl_matrix_get(system, row, row)) >= SMALLEST_PIVOT))
            return never_ends(grammar, phrasal->category[row], culprit, error);
    gsl_linalg_LU_invert(system, order, visits);
    gsl_matrix_transpose(visits);
    for (size_t row = 0; row < phrasal->count; row++) /* rules that sum to just over 1 can diverge */
        if (!(gsl_matrix_get(visits, row, row) > 0))
            return never_ends(grammar, phrasal->category[row], culprit, error);
    fill_table(grammar, phrasal, visits);
    return true;
}

bool constructions_solve(Constructions *grammar, uint32_t *culprit, GError **error)
{
    g_autofree uint32_t *categories = g_new0(uint32_t, grammar->categories->len);
    g_autofree size_t *rows = g_new0(size_t, grammar->categories->len);
    Phrasal phrasal = {.category = categories, .row = rows};
    for (uint32_t category = 0; category < grammar->categories->len; category++)
        if (construction_at(grammar, category)->start != NO_STATE) {
            rows[category] = phrasal.count;
            categories[phrasal.count++] = category;
        }
    *culprit = grammar->root;
    if (phrasal.count == 0)
        return fail(error, "the grammar has no rules");
    if (phrasal.count > MAX_PHRASAL_CATEGORIES || grammar->categories->len > MAX_CATEGORIES)
        return fail(error, "the grammar has %u categories, %zu of them phrasal; the limits are %d and %d",
                    grammar->categories->len, phrasal.count, MAX_CATEGORIES, MAX_PHRASAL_CATEGORIES);
    return invert(grammar, &phrasal, culprit, error);
}
