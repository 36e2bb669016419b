#include "score/time/link.h"

#include "base/output.h"
#include "base/typed_names.h"
#include "dataset/eye_measures.h"
#include "tables/table.h"

/* The term of the row that sums the three slopes. It is there for the reader, and for its interval. */
#define TOTAL "total"

static void link_free(gpointer data)
{
    Link *link = data;
    g_free(link->theory);
    g_free(link->measure);
    g_free(link->source);
    g_free(link);
}

Links *links_new(void)
{
    return g_ptr_array_new_with_free_func(link_free);
}

static Link *find_exactly(const Links *links, const char *theory, Method method, const char *measure)
{
    for (guint i = 0; i < links->len; i++) {
        Link *link = links->pdata[i];
        if (g_str_equal(link->theory, theory) && link->method == method &&
            (!measure || g_str_equal(link->measure, measure)))
            return link;
    }
    return NULL;
}

/* Labs have many names for a measure, and add to them, as in first_pass_residual. */
static bool is_same_measure(const char *of_link, const char *measure)
{
    const char *standard = eye_measure_standard_name(of_link);
    if (!standard)
        return false;
    return g_strcmp0(standard, eye_measure_standard_name(measure)) == 0 ||
           (g_str_has_prefix(measure, standard) && measure[strlen(standard)] == '_');
}

const Link *links_find(const Links *links, const char *theory, Method method, const char *measure)
{
    const Link *found = find_exactly(links, theory, method, measure);
    for (guint i = 0; !found && i < links->len; i++) {
        const Link *link = links->pdata[i];
        if (g_str_equal(link->theory, theory) && link->method == method && is_same_measure(link->measure, measure))
            found = link;
    }
    return found ? found : find_exactly(links, theory, method, NULL);
}

static Link *add_link(Links *links, const char *theory, Method method, const char *measure, const char *source)
{
    const Estimate none = {NAN, NAN, NAN};
    Link link = {g_strdup(theory), method, g_strdup(measure), g_strdup(source), {none, none, none}, none};
    g_ptr_array_add(links, g_memdup2(&link, sizeof link));
    return links->pdata[links->len - 1];
}

void links_add(Links *links, const char *theory, const Measure *measure, const char *source, const Regression *fit)
{
    Link *link = add_link(links, theory, measure->method, measure->name, source);
    for (size_t lag = 0; lag < LAGS; lag++)
        link->slopes[lag] = fit->terms[TERM_COST + lag];
    link->total = fit->total;
}

static Estimate *find_term(Link *link, const char *term)
{
    for (size_t lag = 0; lag < LAGS; lag++)
        if (name_equal(term, term_name(TERM_COST + lag)))
            return &link->slopes[lag];
    return name_equal(term, TOTAL) ? &link->total : NULL;
}

static bool read_row(Links *links, const Table *table)
{
    const char *theory = table_text(table, table_column(table, "theory"));
    const char *method_name = table_cell(table, table_column(table, "method"));
    const char *term = table_text(table, table_column(table, "term"));
    g_autofree char *measure = name_key(table_cell(table, table_column(table, "measure")));
    Method method = dataset_method_in(method_name);
    if (*method_name && method == METHOD_UNKNOWN)
        return table_problem(table, "there is no method '%s'; write self-paced, eye-tracking or maze", method_name);
    Estimate estimate;
    if (!table_number(table, table_column(table, "estimate"), &estimate.value) ||
        !table_number(table, table_column(table, "low"), &estimate.low) ||
        !table_number(table, table_column(table, "high"), &estimate.high))
        return false;
    if (isnan(estimate.value))
        return table_problem(table, "the estimate is empty; fill it in, or remove the row");
    Link *link = find_exactly(links, theory, method, measure);
    if (!link)
        link = add_link(links, theory, method, measure, table_cell(table, table_column(table, "source")));
    Estimate *place = find_term(link, term);
    if (!place)
        return table_problem(table, "a link has no term '%s'; write cost, cost_1 or cost_2", term);
    if (!isnan(place->value))
        return table_problem(table, "duplicate row: this link has its '%s' already; remove one", term);
    *place = estimate;
    return true;
}

/* A lag without a row is 0. The slopes decide, in case they were edited and the total was not. */
static void complete(Link *link, const char *path, Problems *problems)
{
    if (isnan(link->slopes[0].value))
        problems_add(problems, path, 0, "the link of '%s' lacks the term 'cost'; add its row", link->theory);
    link->total.value = 0;
    for (size_t lag = 0; lag < LAGS; lag++) {
        if (isnan(link->slopes[lag].value))
            link->slopes[lag].value = 0;
        link->total.value += link->slopes[lag].value;
    }
}

Links *links_read(const char *path, Problems *problems)
{
    size_t earlier_problems = problems_count(problems);
    g_autoptr(Table) table = table_open(path, TABLE_COLUMNS("theory", "method", "term", "estimate"), problems);
    g_autoptr(GPtrArray) links = links_new();
    while (table && table_next(table))
        read_row(links, table);
    if (problems_count(problems) > earlier_problems)
        return NULL;
    for (guint i = 0; i < links->len; i++)
        complete(links->pdata[i], path, problems);
    return problems_count(problems) > earlier_problems ? NULL : g_steal_pointer(&links);
}

static void add_row(Sheet *sheet, const Link *link, const char *term, Estimate estimate)
{
    if (isnan(estimate.value))
        return;
    sheet_text(sheet, link->theory);
    sheet_text(sheet, dataset_method_name(link->method));
    sheet_text(sheet, link->measure);
    sheet_text(sheet, term);
    sheet_number(sheet, estimate.value);
    sheet_number(sheet, estimate.low);
    sheet_number(sheet, estimate.high);
    sheet_text(sheet, link->source);
    sheet_end_row(sheet);
}

char *links_text(const Links *links)
{
    g_autoptr(Sheet) sheet = sheet_new(LINK_COLUMNS);
    for (guint i = 0; i < links->len; i++) {
        const Link *link = links->pdata[i];
        for (size_t lag = 0; lag < LAGS; lag++)
            add_row(sheet, link, term_name(TERM_COST + lag), link->slopes[lag]);
        add_row(sheet, link, TOTAL, link->total);
    }
    return g_strdup(sheet_contents(sheet));
}
