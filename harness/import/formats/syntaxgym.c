/* Reads a SyntaxGym suite: its sentences by region, and its prediction formulas. */
#include "import/formats/formats.h"

#include "base/typed_names.h"
#include "dataset/formula.h"
#include "import/json_text.h"

#include <string.h>

/* A string or a whole number, cleaned as a table's cell is; "" for anything else. */
static const char *text_of(const Experiment *experiment, const json_t *object, const char *key)
{
    const json_t *value = key ? json_object_get(object, key) : object;
    g_autofree char *text = json_cell(json_is_integer(value) || json_is_string(value) ? value : NULL);
    return experiment_string(experiment, "%s", text);
}

static void read_regions(Experiment *experiment, const json_t *names)
{
    for (size_t number = 1; number <= MIN(json_object_size(names), WORD_LIMIT); number++) {
        const char *key = experiment_string(experiment, "%zu", number);
        if (!json_object_get(names, key))
            experiment_problem(experiment, 0, "region_meta lacks region %zu; number the regions from 1", number);
        const char *name = experiment_name(experiment, text_of(experiment, names, key));
        if (!*name || names_find(experiment->marked_regions, name) >= 0)
            name = experiment_string(experiment, "%s_%zu", *name ? name : "region", number);
        g_ptr_array_add(experiment->marked_regions, (char *)name);
    }
}

/* Conditions keep their hyphens, since the formulas name them. */
static void read_condition(Experiment *experiment, const char *item, const json_t *condition)
{
    g_autofree char *name = name_key(text_of(experiment, condition, "condition_name"));
    g_autofree const char **parts = g_new0(const char *, experiment->marked_regions->len + 1);
    const json_t *regions = json_object_get(condition, "regions");
    for (size_t i = 0; i < json_array_size(regions); i++) {
        const json_t *region = json_array_get(regions, i);
        guint64 number = 0;
        if (!g_ascii_string_to_unsigned(text_of(experiment, region, "region_number"), 10, 1,
                                        experiment->marked_regions->len, &number, NULL) ||
            parts[number - 1])
            experiment_problem(experiment, 0,
                               "item %s, condition '%s': a region_number is repeated or not in region_meta; correct it",
                               item, name);
        else
            parts[number - 1] = text_of(experiment, region, "content");
    }
    for (guint i = 0; i < experiment->marked_regions->len; i++)
        parts[i] = parts[i] ? parts[i] : "";
    g_autofree char *sentence = g_strjoinv(REGION_BREAK, (char **)parts);
    if (!*name || experiment_find(experiment, item, name))
        experiment_problem(experiment, 0, "item %s has a condition_name '%s' that is empty or repeated; correct it",
                           item, name);
    else
        experiment_add(experiment, item, name, sentence, 0);
}

/* Early suites give one comparison in four fields. */
static const char *formula_text(const Experiment *experiment, const json_t *prediction)
{
    const char *relation = text_of(experiment, prediction, "relation"),
               *region = text_of(experiment, prediction, "region_number");
    if (!*relation)
        return text_of(experiment, prediction, json_is_string(prediction) ? NULL : "formula");
    const char *sign = g_str_equal(relation, "greaterthan") ? ">"
                       : g_str_equal(relation, "lessthan")  ? "<"
                       : g_str_equal(relation, "equals")    ? "="
                                                            : relation;
    return experiment_string(experiment, "(%s;%%%s%%) %s (%s;%%%s%%)", region,
                             text_of(experiment, prediction, "l_operand"), sign, region,
                             text_of(experiment, prediction, "r_operand"));
}

static void check_term(Experiment *experiment, const FormulaTerm *term, size_t number)
{
    if (term->region >= (int)experiment->marked_regions->len) {
        experiment_problem(experiment, 0, "prediction %zu names region %d, but there are %u; correct it", number,
                           term->region + 1, experiment->marked_regions->len);
        return;
    }
    for (guint i = 0; i < experiment->stimuli->len; i++) {
        const Stimulus *stimulus = experiment->stimuli->pdata[i];
        if (!experiment_find(experiment, stimulus->item, term->condition)) {
            experiment_problem(experiment, 0,
                               "prediction %zu names the condition '%s', which item %s lacks; correct one of them",
                               number, term->condition, stimulus->item);
            break;
        }
    }
    if (term->region != FORMULA_WHOLE_SENTENCE &&
        names_find(experiment->critical, experiment->marked_regions->pdata[term->region]) < 0)
        g_ptr_array_add(experiment->critical, experiment->marked_regions->pdata[term->region]);
}

static void read_predictions(Experiment *experiment, const json_t *predictions)
{
    for (size_t i = 0; i < json_array_size(predictions); i++) {
        const char *text = formula_text(experiment, json_array_get(predictions, i));
        g_autoptr(GError) error = NULL;
        g_autoptr(Formula) formula = formula_parse(text, &error);
        if (!formula)
            experiment_problem(experiment, 0, "prediction %zu: %s", i + 1, error->message);
        for (size_t term = 0; formula && term < formula_term_count(formula); term++)
            check_term(experiment, formula_term(formula, term), i + 1);
        g_ptr_array_add(experiment->formulas, (char *)text);
    }
}

static void read_suite(Experiment *experiment, const char *text)
{
    json_error_t fault;
    g_autoptr(json_t) suite = json_loads(text, JSON_REJECT_DUPLICATES, &fault);
    if (!suite) {
        experiment_problem(experiment, (size_t)MAX(fault.line, 1), "this is not valid JSON (%s); mend it there",
                           fault.text);
        return;
    }
    const json_t *meta = json_object_get(suite, "meta"), *items = json_object_get(suite, "items");
    if (json_object_size(json_object_get(suite, "region_meta")) == 0 || json_array_size(items) == 0) {
        experiment_problem(experiment, 1, "this JSON is not a SyntaxGym suite; it needs region_meta and items");
        return;
    }
    const char *metric = text_of(experiment, meta, "metric");
    if (*metric && !g_str_equal(metric, "sum") && !g_str_equal(metric, "all"))
        experiment_problem(
            experiment, 0,
            "the metric is '%s', but a region's costs are always summed; change it to 'sum' if that will do", metric);
    experiment->title = text_of(experiment, meta, "name");
    read_regions(experiment, json_object_get(suite, "region_meta"));
    for (size_t i = 0; i < json_array_size(items); i++) {
        const json_t *item = json_array_get(items, i), *conditions = json_object_get(item, "conditions");
        const char *number = text_of(experiment, item, "item_number");
        for (size_t c = 0; c < json_array_size(conditions); c++)
            read_condition(experiment, *number ? number : experiment_string(experiment, "%zu", i + 1),
                           json_array_get(conditions, c));
    }
    read_predictions(experiment, json_object_get(suite, "predictions"));
}

/* Any other JSON object gets this reader's message too. */
static bool recognise(const Opening *opening)
{
    return opening_count_lines(opening, G_MAXUINT, "\"region_meta\"") ||
           (opening_count_lines(opening, 1, "^\\{") &&
            !opening_count_lines(opening, G_MAXUINT, "\"trial_(type|index)\""));
}

static void read_files(Experiment *experiment, const GPtrArray *files)
{
    g_autofree char *text = format_only_text(experiment, files);
    if (text)
        read_suite(experiment, text);
}

const Format SYNTAXGYM_FORMAT = {"a SyntaxGym suite", recognise, read_files};
