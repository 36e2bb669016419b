/* What a study says of its conditions without milliseconds: findings.csv and formulas.csv. */
#include "dataset/loader.h"

#include "base/typed_names.h"

static bool read_relation(const Table *table, int column, Relation *relation)
{
    const char *name = table_text(table, column);
    for (*relation = RELATION_HARDER; *relation <= RELATION_SAME; (*relation)++)
        if (name_equal(name, dataset_relation_name(*relation)))
            return true;
    return table_problem(table, "there is no relation '%s'; write harder, easier or same", name);
}

static bool read_finding(Loader *loader, const Table *table, Finding *finding)
{
    Problems *problems = loader->problems;
    finding->critical = name_list_require_cell(&loader->critical, table, table_column(table, "region"), problems);
    finding->condition = name_list_require_cell(&loader->conditions, table, table_column(table, "condition"), problems);
    finding->versus = name_list_require_cell(&loader->conditions, table, table_column(table, "versus"), problems);
    if (!read_relation(table, table_column(table, "relation"), &finding->relation) ||
        finding->critical == DATASET_NONE || finding->condition == DATASET_NONE || finding->versus == DATASET_NONE)
        return false;
    const Condition *conditions = loader->dataset->conditions;
    if (finding->condition == finding->versus)
        return table_problem(table, "'%s' is compared with itself; name another condition under 'versus'",
                             conditions[finding->versus].name);
    finding->scored = finding->relation != RELATION_SAME && !conditions[finding->condition].development &&
                      !conditions[finding->versus].development;
    return true;
}

/* Either order of the two conditions is the same comparison. */
static bool check_new(const Table *table, const Finding *finding, GHashTable *lines)
{
    g_autofree char *key = g_strdup_printf("%zu %zu %zu", finding->critical, MIN(finding->condition, finding->versus),
                                           MAX(finding->condition, finding->versus));
    size_t earlier = GPOINTER_TO_SIZE(g_hash_table_lookup(lines, key));
    if (earlier)
        return table_problem(table, "duplicate row: line %zu compares these conditions here too; remove one", earlier);
    g_hash_table_insert(lines, g_steal_pointer(&key), GSIZE_TO_POINTER(table_line(table)));
    return true;
}

static int compare_findings(gconstpointer first, gconstpointer second)
{
    const Finding *a = first, *b = second;
    if (a->condition != b->condition)
        return a->condition < b->condition ? -1 : 1;
    if (a->versus != b->versus)
        return a->versus < b->versus ? -1 : 1;
    return (a->critical > b->critical) - (a->critical < b->critical);
}

void loader_read_findings(Loader *loader)
{
    g_autoptr(Table) table =
        loader_open_table(loader, "findings", TABLE_COLUMNS("region", "condition", "relation", "versus"));
    if (!table)
        return;
    int strength = table_column(table, "strength");
    g_autoptr(GHashTable) lines = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    GArray *findings = g_array_new(FALSE, FALSE, sizeof(Finding));
    while (table_next(table)) {
        Finding finding;
        if (!read_finding(loader, table, &finding) || !check_new(table, &finding, lines))
            continue;
        finding.strength = g_utf8_strdown(table_cell(table, strength), -1);
        g_array_append_val(findings, finding);
    }
    g_array_sort(findings, compare_findings);
    loader->dataset->finding_count = findings->len;
    loader->dataset->findings = (Finding *)g_array_free(findings, FALSE);
}

static void check_terms(Loader *loader, const Table *table, const Formula *formula)
{
    size_t region_count = loader->dataset->region_count;
    for (size_t i = 0; i < formula_term_count(formula); i++) {
        const FormulaTerm *term = formula_term(formula, i);
        name_list_require(&loader->conditions, term->condition, loader->problems, table_path(table), table_line(table));
        if (term->region != FORMULA_WHOLE_SENTENCE && region_count > 0 && (size_t)term->region >= region_count)
            table_problem(table, "there is no region %d; number them from 1 to %zu, as in study.ini", term->region + 1,
                          region_count);
    }
}

void loader_read_formulas(Loader *loader)
{
    g_autoptr(Table) table = loader_open_table(loader, "formulas", TABLE_COLUMNS("formula"));
    if (!table)
        return;
    int column = table_column(table, "formula");
    while (table_next(table)) {
        g_autoptr(GError) error = NULL;
        Formula *formula = formula_parse(table_text(table, column), &error);
        if (!formula) {
            table_problem(table, "%s", error->message);
            continue;
        }
        check_terms(loader, table, formula);
        g_ptr_array_add(loader->dataset->formulas, formula);
    }
}
