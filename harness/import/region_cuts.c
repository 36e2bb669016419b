/* The dataset's regions, in the one order that all the sentences agree with, and the critical ones among them. */
#include "import/experiment.h"

#include "base/suggest.h"

#include <string.h>

enum { REGION_LIMIT = 1000 };

static GPtrArray *list_labels(const Experiment *experiment)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    GPtrArray *labels = g_ptr_array_new();
    for (guint s = 0; s < experiment->stimuli->len; s++) {
        const Stimulus *stimulus = experiment->stimuli->pdata[s];
        for (guint i = 0; i < stimulus->units->len; i++)
            if (g_hash_table_add(seen, (char *)unit_at(stimulus, i)->label))
                g_ptr_array_add(labels, (char *)unit_at(stimulus, i)->label);
    }
    names_sort(labels);
    return labels;
}

/* An empty unit between marked regions has no label, and stays with the unit before it. */
static void number_regions(const Experiment *experiment, const GPtrArray *labels)
{
    for (guint s = 0; s < experiment->stimuli->len; s++) {
        const Stimulus *stimulus = experiment->stimuli->pdata[s];
        for (guint i = 0, region = 0; i < stimulus->units->len; i++) {
            int found = names_find(labels, unit_at(stimulus, i)->label);
            region = found < 0 ? region : (guint)found;
            unit_at(stimulus, i)->region = region;
        }
    }
}

/* For each pair of labels, a line on which the first comes directly before the second, plus 1; or 0. */
static size_t *find_precedence(const Experiment *experiment, guint count)
{
    size_t *lines = g_new0(size_t, (size_t)count * count);
    for (guint s = 0; s < experiment->stimuli->len; s++) {
        const Stimulus *stimulus = experiment->stimuli->pdata[s];
        for (guint i = 1; i < stimulus->units->len; i++)
            if (unit_at(stimulus, i - 1)->region != unit_at(stimulus, i)->region)
                lines[(size_t)unit_at(stimulus, i - 1)->region * count + unit_at(stimulus, i)->region] =
                    unit_at(stimulus, i)->line + 1;
    }
    return lines;
}

static void report_disorder(const Experiment *experiment, const GPtrArray *labels, const size_t *lines)
{
    size_t cell = (size_t)labels->len * labels->len - 1;
    while (!lines[cell])
        cell--;
    experiment_problem(experiment, lines[cell] - 1,
                       "the regions do not come in one order in all sentences (here '%s' is before '%s'); %s",
                       (char *)labels->pdata[cell / labels->len], (char *)labels->pdata[cell % labels->len],
                       experiment->has_position_column ? "give --region none to go by position"
                                                       : "list them in order with --regions, or give --position");
}

static void sort_regions(Experiment *experiment, const GPtrArray *labels)
{
    guint count = labels->len;
    g_autofree size_t *lines = find_precedence(experiment, count);
    g_autofree int *waiting = g_new0(int, count); /* for how many earlier regions; -1 once listed */
    for (size_t cell = 0; cell < (size_t)count * count; cell++)
        waiting[cell % count] += lines[cell] != 0;
    while (experiment->regions->len < count) {
        guint next = 0;
        while (next < count && waiting[next] != 0)
            next++;
        if (next == count) {
            report_disorder(experiment, labels, lines);
            return;
        }
        g_ptr_array_add(experiment->regions, labels->pdata[next]);
        waiting[next] = -1;
        for (guint later = 0; later < count; later++) {
            waiting[later] -= lines[(size_t)next * count + later] != 0;
            lines[(size_t)next * count + later] = 0;
        }
    }
}

/* --regions may have given only the order of names that the file has. */
static void rename_regions(Experiment *experiment)
{
    g_autoptr(GPtrArray) names = experiment_name_list(experiment, experiment->options->regions);
    GPtrArray *regions = experiment->regions;
    bool known = true;
    for (guint i = 0; i < names->len; i++)
        known &= names_find(regions, names->pdata[i]) >= 0;
    if (!known && names->len != regions->len)
        experiment_problem(experiment, 0, "there are %u regions (%s) and --regions names %u; name each", regions->len,
                           experiment_listed(experiment, regions), names->len);
    for (guint i = 0; i < regions->len; i++) {
        if (!known && names->len == regions->len) {
            int critical = names_find(experiment->critical, regions->pdata[i]);
            regions->pdata[i] = names->pdata[i];
            if (critical >= 0)
                experiment->critical->pdata[critical] = names->pdata[i];
        }
        if (g_str_equal(regions->pdata[i], "item") || g_str_equal(regions->pdata[i], "condition"))
            regions->pdata[i] = (char *)experiment_string(experiment, "%s_region", (char *)regions->pdata[i]);
        if (names_find(regions, regions->pdata[i]) != (int)i)
            experiment_problem(experiment, 0, "two regions are called '%s'; rename one", (char *)regions->pdata[i]);
    }
}

/* "a+b" joins two regions, unless a region is called just that. */
static const char *critical_name(const Experiment *experiment, const char *text)
{
    if (names_find(experiment->regions, experiment_name(experiment, text)) >= 0)
        return experiment_name(experiment, text);
    g_auto(GStrv) parts = g_strsplit(text, "+", -1);
    g_autoptr(GString) name = g_string_new(NULL);
    for (char **part = parts; *part; part++) {
        const char *region = experiment_name(experiment, *part);
        g_string_append_printf(name, "%s%s", name->len ? "+" : "", region);
        if (names_find(experiment->regions, region) < 0) {
            g_autofree char *advice =
                suggest_advice(region, (const char *const *)experiment->regions->pdata, experiment->regions->len);
            experiment_problem(experiment, 0, "there is no region '%s', which --critical names; %s", region, advice);
        }
    }
    return experiment_string(experiment, "%s", name->str);
}

/* The regions that have words in every sentence and, if the file has times, a time in some. */
static GPtrArray *comparable_regions(const Experiment *experiment)
{
    g_autofree guint *sentences = g_new0(guint, experiment->regions->len);
    g_autofree bool *timed = g_new0(bool, experiment->regions->len);
    for (guint s = 0; s < experiment->stimuli->len; s++) {
        const Stimulus *stimulus = experiment->stimuli->pdata[s];
        for (guint i = 0, counted = G_MAXUINT; i < stimulus->units->len; i++) {
            const Unit *unit = unit_at(stimulus, i);
            sentences[unit->region] += *unit->text && unit->region != counted;
            counted = *unit->text ? unit->region : counted;
        }
    }
    for (guint i = 0; i < experiment->readings->len; i++)
        timed[g_array_index(experiment->readings, Reading, i).unit->region] = true;
    GPtrArray *regions = g_ptr_array_new();
    for (guint i = 0; i < experiment->regions->len; i++) {
        char *name = experiment->regions->pdata[i];
        bool unnamed = g_str_has_prefix(name, BEFORE_PREFIX) || g_str_equal(name, REST_OF_SENTENCE);
        if (sentences[i] == experiment->stimuli->len && (timed[i] || !experiment->readings->len) && !unnamed)
            g_ptr_array_add(regions, name);
    }
    return regions;
}

/* A region that is called critical, with its spillover regions; otherwise all that can be compared. */
static void guess_critical(Experiment *experiment)
{
    g_autoptr(GPtrArray) comparable = comparable_regions(experiment);
    for (guint i = 0; i < experiment->regions->len; i++) {
        const char *pattern =
            experiment->critical->len ? "^(crit|disamb|target|spill|post|next)" : "^(crit|disamb|target)";
        if (g_regex_match_simple(pattern, experiment->regions->pdata[i], 0, 0))
            g_ptr_array_add(experiment->critical, experiment->regions->pdata[i]);
    }
    /* One region's share of itself says nothing. */
    if (experiment->critical->len < 2) {
        g_ptr_array_set_size(experiment->critical, 0);
        g_ptr_array_extend(experiment->critical, comparable->len ? comparable : experiment->regions, NULL, NULL);
    }
    g_ptr_array_add(experiment->critical, NULL);
    g_autofree char *list = g_strjoinv(",", (char **)experiment->critical->pdata);
    g_ptr_array_set_size(experiment->critical, (int)experiment->critical->len - 1);
    experiment_note(experiment, "guessed the regions to score: --critical %s", list);
}

/* A region that no row has is missing from its sentence, which is an error only if the design has no gap there. */
static void warn_of_holes(const Experiment *experiment)
{
    guint holed = 0;
    const Stimulus *example = NULL;
    g_autoptr(GHashTable) fullest = g_hash_table_new(g_str_hash, g_str_equal);
    for (int pass = 0; pass < 2; pass++) {
        for (guint s = 0; s < experiment->stimuli->len; s++) {
            const Stimulus *stimulus = experiment->stimuli->pdata[s];
            guint most = GPOINTER_TO_UINT(g_hash_table_lookup(fullest, stimulus->condition));
            g_hash_table_insert(fullest, (char *)stimulus->condition,
                                GUINT_TO_POINTER(MAX(most, stimulus->units->len)));
            if (pass == 1 && stimulus->units->len < most && stimulus->words->len == 0 && holed++ == 0)
                example = stimulus;
        }
    }
    if (example)
        experiment_note(experiment,
                        "warning: %u sentences have fewer regions than others in their condition, such as item %s in "
                        "'%s'; if rows are missing, give the whole text with --sentence or --sentences",
                        holed, example->item, example->condition);
}

void import_list_regions(Experiment *experiment)
{
    size_t earlier = problems_count(experiment->problems);
    g_autoptr(GPtrArray) labels = list_labels(experiment);
    if (labels->len > REGION_LIMIT) {
        experiment_problem(experiment, 0, "there are %u regions (%s); check --region", labels->len,
                           experiment_listed(experiment, labels));
        return;
    }
    if (experiment->marked_regions->len) {
        g_ptr_array_extend(experiment->regions, experiment->marked_regions, NULL, NULL);
    } else {
        number_regions(experiment, labels);
        sort_regions(experiment, labels);
    }
    if (problems_count(experiment->problems) > earlier)
        return;
    number_regions(experiment, experiment->regions);
    rename_regions(experiment);
    if (experiment->has_region_column && !experiment->has_position_column)
        warn_of_holes(experiment);
    const char *told = experiment->options->critical;
    g_auto(GStrv) names = g_strsplit(told ? told : "", told && strchr(told, ',') ? "," : " ", -1);
    if (*names)
        g_ptr_array_set_size(experiment->critical, 0);
    for (char **name = names; *name; name++)
        g_ptr_array_add(experiment->critical, (char *)critical_name(experiment, *name));
    if (experiment->critical->len == 0)
        guess_critical(experiment);
}
