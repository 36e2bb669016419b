#include "report/figures/captions.h"

#include <math.h>
#include <string.h>

static void append_word(GString *label, const char *word)
{
    /* Names are kept in lower case, which these abbreviations of the field never are. */
    static const char *const abbreviations[][2] = {{"np", "NP"},    {"pp", "PP"},      {"vp", "VP"},
                                                   {"rc", "RC"},    {"nps", "NP/S"},   {"npz", "NP/Z"},
                                                   {"np0", "NP/0"}, {"mvrr", "MV/RR"}, {"mcrr", "MC/RR"}};
    for (size_t i = 0; i < G_N_ELEMENTS(abbreviations); i++)
        if (g_str_equal(word, abbreviations[i][0])) {
            g_string_append(label, abbreviations[i][1]);
            return;
        }
    size_t letters = strspn(word, G_CSET_a_2_z), digits = strspn(word + letters, G_CSET_DIGITS);
    bool numbered = letters > 2 && digits && !word[letters + digits];
    g_string_append_printf(label, "%.*s%s%s", (int)letters, word, numbered ? " " : "", word + letters);
}

static void append_part(GString *label, const Dataset *dataset, char *part)
{
    bool control = g_str_has_suffix(part, CONTROL_SUFFIX) && !g_hash_table_contains(dataset->labels, part);
    if (control)
        part[strlen(part) - strlen(CONTROL_SUFFIX)] = '\0';
    const char *given = g_hash_table_lookup(dataset->labels, part);
    g_auto(GStrv) words = g_strsplit(given ? "" : part, "_", -1);
    for (guint i = 0; words[i]; i++)
        append_word(g_string_append(label, i ? " " : ""), words[i]);
    g_string_append_printf(label, "%s%s", given ? given : "", control ? " (control)" : "");
}

const char *label_name(Document *document, const Dataset *dataset, const char *name)
{
    g_autoptr(GString) label = g_string_new(g_hash_table_lookup(dataset->labels, name));
    g_auto(GStrv) parts = g_strsplit(label->len ? "" : name, "+", -1);
    for (guint i = 0; parts[i]; i++)
        append_part(g_string_append(label, i ? " + " : ""), dataset, parts[i]);
    return document_text(document, "%s", label->str);
}

const char *label_contrast(Document *document, const Dataset *dataset, size_t contrast)
{
    const Contrast *pair = &dataset->contrasts[contrast];
    const char *first = label_name(document, dataset, dataset->conditions[pair->condition].name);
    if (pair->versus == DATASET_NONE)
        return first;
    return document_text(document, "%s − %s", first,
                         label_name(document, dataset, dataset->conditions[pair->versus].name));
}

const char *label_citation(Document *document, const Study *study)
{
    g_auto(GStrv) parts = g_regex_split_simple("^([^,(]+?)(,[^(]*)? *(\\(\\d{4}\\w?\\))", study->citation, 0, 0);
    if (g_strv_length(parts) < 4)
        return study->title;
    /* A comma that comes before initials does not part two authors. */
    if (g_regex_match_simple("^, *\\p{Lu}\\.", parts[2], 0, 0))
        return study->title;
    return document_text(document, "%s%s %s", parts[1], *parts[2] ? " et al." : "", parts[3]);
}

/* Ever longer ways to name a study; the last is unique in any run. */
enum { BY_CITATION, BY_AMBIGUITY, BY_EXPERIMENT, BY_SENTENCES, BY_TITLE, BY_NAME };

static const char *study_by(Document *document, const Dataset *dataset, int way)
{
    static const char *const ambiguities[] = {"other ambiguity", "MC/RR", "NP/S", "NP/0", "PP"};
    const char *citation = label_citation(document, &dataset->study);
    if (way == BY_CITATION || way == BY_TITLE)
        return way == BY_TITLE ? dataset->study.title : citation;
    const char *experiment = strstr(dataset->study.citation, "), Experiment ");
    if (way == BY_EXPERIMENT)
        return document_text(document, "%s%s", citation, experiment ? experiment + 1 : "");
    if (way == BY_SENTENCES)
        return document_text(document, "%s with %s", citation,
                             label_uses_stand_ins(dataset) ? "stand-ins" : "its own sentences");
    return document_text(document, "%s, %s", citation,
                         way == BY_NAME ? dataset->name : ambiguities[dataset->ambiguity]);
}

/* Whether it tells apart all studies that share the dataset's citation, so that they are all named alike. */
static bool tells_apart(Document *document, const Evaluation *evaluation, const Dataset *dataset, int way)
{
    g_autoptr(GHashTable) labels = g_hash_table_new(g_str_hash, g_str_equal);
    const char *citation = study_by(document, dataset, BY_CITATION);
    for (guint i = 0; i < evaluation->datasets->len; i++) {
        const Dataset *other = ((const DatasetResult *)evaluation->datasets->pdata[i])->dataset;
        if (g_str_equal(citation, study_by(document, other, BY_CITATION)) &&
            !g_hash_table_add(labels, (char *)study_by(document, other, way)))
            return false;
    }
    return true;
}

const char *label_study(Document *document, const Evaluation *evaluation, const Dataset *dataset)
{
    int way = BY_CITATION;
    while (way < BY_NAME && !tells_apart(document, evaluation, dataset, way))
        way++;
    return study_by(document, dataset, way);
}

bool label_uses_stand_ins(const Dataset *dataset)
{
    return !dataset->original_items && g_strcmp0(dataset->study.stimuli, "stand-in") == 0;
}

const char *label_stand_in_studies(Document *document, const Evaluation *evaluation)
{
    guint count = evaluation->datasets->len, stand_ins = 0;
    for (guint i = 0; i < count; i++)
        stand_ins += label_uses_stand_ins(((const DatasetResult *)evaluation->datasets->pdata[i])->dataset);
    if (stand_ins && stand_ins < count)
        return document_text(document, "%u of the %u studies", stand_ins, count);
    return !stand_ins ? NULL : count == 1 ? "this study" : "every study";
}

const char *label_finding(Document *document, const Dataset *dataset, const Finding *finding)
{
    return document_text(document, "%s: %s %s %s %s",
                         label_name(document, dataset, dataset->critical[finding->critical].name),
                         label_name(document, dataset, dataset->conditions[finding->condition].name),
                         dataset_relation_name(finding->relation), finding->relation == RELATION_SAME ? "as" : "than",
                         label_name(document, dataset, dataset->conditions[finding->versus].name));
}

const char *label_metric(Document *document, const Dataset *dataset, const char *metric, size_t measure)
{
    return measure ? document_text(document, "%s" METRIC_AT_MEASURE "%s", metric, dataset->measures[measure].name)
                   : metric;
}

const char *label_list(Document *document, const GPtrArray *names)
{
    g_autoptr(GString) list = g_string_new(NULL);
    bool commas = false;
    for (guint i = 0; i < names->len; i++)
        commas = commas || strstr(names->pdata[i], ", ");
    for (guint i = 0; i < names->len; i++)
        g_string_append_printf(list, "%s%s",
                               i == 0               ? ""
                               : commas             ? "; "
                               : i + 1 < names->len ? ", "
                                                    : " and ",
                               (char *)names->pdata[i]);
    return document_text(document, "%s", list->str);
}

const char *label_count(Document *document, size_t count, const char *noun)
{
    if (count >= 1000 && count < 1000000)
        return document_text(document, "%zu,%03zu %ss", count / 1000, count % 1000, noun);
    return document_text(document, "%zu %s%s", count, noun, count == 1 ? "" : "s");
}

static const char *number(Document *document, double value, int decimals, bool leading_zero)
{
    if (!isfinite(value))
        return "undefined";
    /* printf() alone would round .625 to .62. */
    double unit = pow(10, decimals);
    g_autofree char *digits = g_strdup_printf("%.*f", decimals, round(fabs(value) * unit) / unit);
    bool negative = value < 0 && digits[strspn(digits, "0.")] != '\0';
    return document_text(document, "%s%s", negative ? "−" : "",
                         digits + (!leading_zero && g_str_has_prefix(digits, "0.")));
}

const char *label_number(Document *document, double value, int decimals)
{
    return number(document, value, decimals, true);
}

const char *label_range(Document *document, double value, double low, double high, int decimals)
{
    if (!isfinite(value) || !(high > low))
        return label_number(document, value, decimals);
    return document_text(document, "%s (%s to %s)", label_number(document, value, decimals),
                         label_number(document, low, decimals), label_number(document, high, decimals));
}

const char *label_cost(Document *document, double value)
{
    double size = fabs(value);
    if (size == 0)
        return "0";
    if (size < 0.0005)
        return document_text(document, "%s%.0e", value < 0 ? "−" : "", size);
    return label_number(document, value, size >= 100 ? 0 : size >= 10 ? 1 : size >= 0.005 ? 2 : 3);
}

const char *label_fraction(Document *document, double value, int decimals)
{
    return number(document, value, decimals, false);
}

const char *label_p(Document *document, double p)
{
    return !isfinite(p) ? LABEL_NONE : p < 0.001 ? "<\u00a0.001" : label_fraction(document, p, 3);
}

const char *label_p_clause(Document *document, double p)
{
    if (!isfinite(p))
        return "p undefined";
    return document_text(document, "p\u00a0%s%s", p < 0.001 ? "" : "=\u00a0", label_p(document, p));
}

const char *label_correlation(Document *document, const Score *score)
{
    return score ? label_fraction(document, score->value, 3) : LABEL_NONE;
}

bool label_has_interval(const Score *score)
{
    return score->high - score->low > 0.001;
}

const char *label_with_interval(Document *document, const Score *score)
{
    if (!score || !isfinite(score->value) || !label_has_interval(score))
        return label_correlation(document, score);
    return document_text(document, "%s (%s to %s)", label_correlation(document, score),
                         label_fraction(document, score->low, 2), label_fraction(document, score->high, 2));
}

const char *label_out_of(Document *document, const Score *score)
{
    if (!score || !isfinite(score->value))
        return label_correlation(document, score);
    return document_text(document, "%.0f of %zu", score->value, score->n);
}

const char *label_percent(Document *document, const Score *score)
{
    if (!score || !isfinite(score->value))
        return label_correlation(document, score);
    /* Rounding must not turn "nearly all" into "all". */
    return document_text(document, "%.0f%%", score->value < 1 ? fmin(round(100 * score->value), 99) : 100);
}

const char *label_rho(Document *document, const Score *score)
{
    return score && isfinite(score->value) ? document_text(document, "ρ = %s", label_correlation(document, score))
                                           : "ρ undefined";
}

const char *label_predictor(Document *document, const Predictor *predictor)
{
    return document_text(document, "%s%s", predictor->name, predictor->control ? " (control)" : "");
}
