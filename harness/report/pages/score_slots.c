#include "report/pages/score_slots.h"

#include "report/figures/captions.h"
#include "report/pages/claims.h"

#include <math.h>

static const char *two_places(Document *document, const Score *score)
{
    return label_fraction(document, score->value, 2);
}

static const char *with_n(Document *document, const Score *score)
{
    const char *value = label_correlation(document, score);
    return score->n ? document_text(document, "%s (n\u00a0=\u00a0%zu)", value, score->n) : value;
}

/* "ρ = .714 (.52 to .80; n = 14, p = .012)" */
static const char *with_test(Document *document, const Score *score)
{
    if (!isfinite(score->value))
        return label_rho(document, score);
    const char *interval = label_has_interval(score)
                               ? document_text(document, "%s to %s; ", label_fraction(document, score->low, 2),
                                               label_fraction(document, score->high, 2))
                               : "";
    return document_text(document, "%s (%sn\u00a0=\u00a0%zu, %s)", label_rho(document, score), interval, score->n,
                         label_p_clause(document, replication_p(score)));
}

static const char *how_many(Document *document, const Score *score)
{
    return label_number(document, (double)score->n, 0);
}

static const char *whole(Document *document, const Score *score)
{
    return label_number(document, score->value, 0);
}

static const char *strictest_p(Document *document, const Score *score)
{
    return isfinite(replication_p(score)) ? label_p(document, replication_p(score)) : NULL;
}

static const char *gain(Document *document, const Score *score)
{
    return label_range(document, score->value, score->low, score->high, LABEL_GAIN_PLACES);
}

static const char *gain_only(Document *document, const Score *score)
{
    return label_number(document, score->value, LABEL_GAIN_PLACES);
}

static const char *range(Document *document, const Score *score)
{
    int decimals = g_str_equal(score->metric, METRIC_FINDINGS) ? 0 : 2;
    return document_text(document, "%s to %s", label_fraction(document, score->low, decimals),
                         label_fraction(document, score->high, decimals));
}

static const char *factor(Document *document, const Score *score)
{
    return label_number(document, score->value, 2);
}

/* As a percentage that may be negative, or above 100. */
static const char *ratio(Document *document, const Score *score)
{
    return isfinite(score->value) ? document_text(document, "%s%%", label_number(document, 100 * score->value, 0))
                                  : NULL;
}

static const struct {
    const char *name;
    const char *(*write)(Document *document, const Score *score);
} FORMS[] = {
    {"rho", label_correlation},
    {"short", two_places},
    {"interval", label_with_interval},
    {"with-n", with_n},
    {"test", with_test},
    {"p", strictest_p},
    {"n", how_many},
    {"whole", whole},
    {"out-of", label_out_of},
    {"percent", label_percent},
    {"ratio", ratio},
    {"factor", factor},
    {"range", range},
    {"gain", gain},
    {"gain-only", gain_only},
};

const char *slot_score(Document *document, const char *form, const Score *score)
{
    for (size_t i = 0; score && i < G_N_ELEMENTS(FORMS); i++)
        if (g_str_equal(form, FORMS[i].name))
            return FORMS[i].write(document, score);
    return NULL;
}

const char *slot_comparison(Document *document, const char *form, const Evaluation *evaluation,
                            const char *const *arguments)
{
    PairedTest test;
    if (!paired_tests_find(evaluation->comparisons, arguments[0], arguments[2], arguments[1], arguments[3], &test) ||
        !isfinite(test.difference))
        return NULL;
    bool significant = test.p < SIGNIFICANCE;
    const char *standing = test.difference > 0 ? "better" : "worse", *p = label_p_clause(document, test.p);
    if (g_str_equal(form, "standing"))
        return significant ? document_text(document, "%s (%s)", standing, p)
                           : document_text(document, "unclear (%s)", p);
    const char *size = label_fraction(document, test.difference, 2);
    const char *range = isfinite(test.low)
                            ? document_text(document, "%s to %s; ", label_fraction(document, test.low, 2),
                                            label_fraction(document, test.high, 2))
                            : "";
    if (g_str_equal(form, "difference"))
        return document_text(document, significant ? STRONG("%s") " (%s%s)" : "%s (%s%s)", size, range, p);
    return document_text(document, "%s%s %s (difference %s; %s)", significant ? standing : "not reliably different",
                         significant ? " than" : " from", document_code(document, arguments[3]), size, p);
}
