/* The keys of the design that concern conditions: `development` and `difference`. */
#include "dataset/loader.h"

#include <string.h>

static void read_development(Loader *loader)
{
    size_t line;
    g_auto(GStrv) names = loader_design_list(loader, "development", &line);
    Condition *conditions = loader->dataset->conditions;
    for (char **name = names; *name; name++) {
        size_t index = name_list_require(&loader->conditions, *name, loader->problems, loader->study_path, line);
        if (index == DATASET_NONE)
            continue;
        conditions[index].development = true;
        if (conditions[index].control != DATASET_NONE)
            conditions[conditions[index].control].development = true;
    }
}

/* A minus sign needs blanks around it only where the names have hyphens. Word processors turn it into a dash. */
static char **split_pair(const char *pair)
{
    char **names = g_regex_split_simple("\\s+-\\s+|\\s*[\u2013\u2014\u2212]\\s*", pair, 0, 0);
    if (g_strv_length(names) == 2)
        return names;
    g_strfreev(names);
    return g_strsplit(pair, "-", -1);
}

static void read_pair(Loader *loader, const char *pair, size_t line, GArray *contrasts)
{
    g_auto(GStrv) names = split_pair(pair);
    if (g_strv_length(names) != 2) {
        problems_add(loader->problems, loader->study_path, line,
                     "cannot read the difference '%s'; write FIRST - SECOND, with commas between pairs", pair);
        return;
    }
    size_t first = name_list_require(&loader->conditions, names[0], loader->problems, loader->study_path, line);
    size_t second = name_list_require(&loader->conditions, names[1], loader->problems, loader->study_path, line);
    if (first == DATASET_NONE || second == DATASET_NONE)
        return;
    bool repeated = first == second;
    for (guint i = 0; i < contrasts->len; i++) {
        const Contrast *earlier = &g_array_index(contrasts, Contrast, i);
        repeated |= earlier->condition == first && earlier->versus == second;
    }
    if (repeated) {
        problems_add(loader->problems, loader->study_path, line,
                     "the difference '%s' repeats a condition or an earlier pair; remove it", pair);
        return;
    }
    const Condition *a = &loader->dataset->conditions[first], *b = &loader->dataset->conditions[second];
    Contrast contrast = {g_strconcat(a->name, " - ", b->name, NULL), first, second, a->development || b->development};
    g_array_append_val(contrasts, contrast);
}

void loader_read_contrasts(Loader *loader)
{
    Dataset *dataset = loader->dataset;
    if (dataset->is_text)
        return;
    read_development(loader);
    GArray *contrasts = g_array_new(FALSE, FALSE, sizeof(Contrast));
    size_t line;
    g_autofree char *difference = loader_design_value(loader, "difference", &line);
    dataset->difference_design = difference != NULL;
    g_auto(GStrv) pairs = g_strsplit_set(difference ? difference : "", ",;", -1);
    for (char **pair = pairs; *pair; pair++)
        if (*g_strstrip(*pair) || pair == pairs)
            read_pair(loader, *pair, line, contrasts);
    for (size_t i = 0; i < dataset->condition_count && !difference; i++) {
        const Condition *condition = &dataset->conditions[i];
        if (condition->is_control)
            continue;
        Contrast contrast = {g_strdup(condition->name), i, DATASET_NONE, condition->development};
        g_array_append_val(contrasts, contrast);
    }
    dataset->contrast_count = contrasts->len;
    dataset->contrasts = (Contrast *)g_array_free(contrasts, FALSE);
}
