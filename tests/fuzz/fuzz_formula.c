/* SyntaxGym formulas. */
#include "fuzz/fuzzing.h"

#include "dataset/formula.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autofree char *text = g_strndup((const char *)data, size);
    g_autoptr(GError) error = NULL;
    g_autoptr(Formula) formula = formula_parse(text, &error);
    g_assert(!formula != !error);
    if (formula) {
        g_autofree double *costs = g_new0(double, formula_term_count(formula));
        formula_holds(formula, costs);
    }
    return 0;
}
