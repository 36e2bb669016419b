/* Which regions are scored. */
#include "import/design/design.h"

#include "base/suggest.h"

#include <string.h>

static guint home_of(const Experiment *experiment, guint region)
{
    return g_array_index(experiment->homes, guint, region);
}

/* A region is scored with its other places, and figures call them all by its name. */
static const char *with_other_places(const Experiment *experiment, const char *region)
{
    int home = names_find(experiment->regions, region);
    const char *name = region;
    for (guint i = (guint)home + 1; home >= 0 && i < experiment->regions->len; i++)
        if (home_of(experiment, i) == (guint)home)
            name = experiment_string(experiment, "%s+%s", name, (char *)experiment->regions->pdata[i]);
    if (name != region)
        g_hash_table_insert(experiment->spellings, (char *)name, (char *)region);
    return name;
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
            sentences[home_of(experiment, unit->region)] += *unit->text && unit->region != counted;
            counted = *unit->text ? unit->region : counted;
        }
    }
    for (guint i = 0; i < experiment->readings->len; i++)
        timed[home_of(experiment, reading_at(experiment, i)->unit->region)] = true;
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
        if (home_of(experiment, i) == i && g_regex_match_simple(pattern, experiment->regions->pdata[i], 0, 0))
            g_ptr_array_add(experiment->critical, experiment->regions->pdata[i]);
    }
    /* One region's share of itself says nothing. */
    if (experiment->critical->len < 2) {
        g_ptr_array_set_size(experiment->critical, 0);
        g_ptr_array_extend(experiment->critical, comparable, NULL, NULL);
        for (guint i = 0; !comparable->len && i < experiment->regions->len; i++)
            if (home_of(experiment, i) == i)
                g_ptr_array_add(experiment->critical, experiment->regions->pdata[i]);
    }
    g_ptr_array_add(experiment->critical, NULL);
    g_autofree char *list = g_strjoinv(",", (char **)experiment->critical->pdata);
    g_ptr_array_set_size(experiment->critical, (int)experiment->critical->len - 1);
    experiment_note(experiment, "guessed the regions to score: --critical %s", list);
}

void design_choose_critical(Experiment *experiment)
{
    const char *told = experiment->options->critical;
    g_auto(GStrv) names = g_strsplit(told ? told : "", told && strchr(told, ',') ? "," : " ", -1);
    if (*names)
        g_ptr_array_set_size(experiment->critical, 0);
    for (char **name = names; *name; name++)
        g_ptr_array_add(experiment->critical, (char *)critical_name(experiment, *name));
    if (experiment->critical->len == 0)
        guess_critical(experiment);
    for (guint i = 0; i < experiment->critical->len; i++)
        experiment->critical->pdata[i] = (char *)with_other_places(experiment, experiment->critical->pdata[i]);
}
