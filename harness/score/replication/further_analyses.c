#include "score/replication/further_analyses.h"

#include "base/locations.h"
#include "tables/ini.h"

#include <math.h>
#include <string.h>

#define NORMS_SECTION "norms_"

/* The rows of Tables 5 and 6. The paper does not pair the Ratio costs with the others, whose sizes are so different. */
static const CostSetting SETTINGS[] = {
    {"synsem:fixed/fixed", "Fixed / Fixed", "fixed", "fixed", false, NULL},
    {"synsem:fixed/if-worse", "Fixed / If-Worse", "fixed", "if-worse", true, NULL},
    {"synsem:rank/fixed", "Rank / Fixed", "rank", "fixed", false, NULL},
    {"synsem:rank/if-worse", "Rank / If-Worse", "rank", "if-worse", true, NULL},
    {"synsem:ratio/ratio", "Ratio / Ratio", "ratio", "ratio", true, NULL},
    {"synsem:product", "Rank / If-Worse, product across verbs", "rank", "if-worse", true, "product"},
};

static void norms_set_free(gpointer data)
{
    NormsSet *set = data;
    g_free(set->name);
    g_free(set->title);
    g_free(set->note);
    g_free(set->path);
    g_free(set->items);
    g_free(set);
}

static void read_norms_sets(PaperTables *tables, const GPtrArray *entries)
{
    for (guint i = 0; i < entries->len; i++) {
        const IniEntry *entry = entries->pdata[i];
        if (!g_str_has_prefix(entry->section, NORMS_SECTION) || !g_str_equal(entry->key, "file"))
            continue;
        NormsSet *set = g_new(NormsSet, 1);
        *set = (NormsSet){.name = g_strdup(entry->section),
                          .title = g_strdup(ini_value(entries, entry->section, "title")),
                          .note = g_strdup(ini_value(entries, entry->section, "note")),
                          .path = locations_path(entry->value),
                          .items = g_strdup(ini_value(entries, entry->section, "items"))};
        set->skipped = !g_file_test(set->path, G_FILE_TEST_EXISTS);
        tables->has_data |= !set->skipped;
        g_ptr_array_add(tables->norms, set);
    }
}

/* Those that the model has: one trained on fewer corpora may lack some. */
static char **list_estimates(const SynsemModel *model)
{
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();
    for (size_t i = 0; synsem_fit_estimate_at(i); i++) {
        SynsemFit *fit = synsem_fit_new(model, synsem_fit_estimate_at(i), NULL);
        if (fit)
            g_strv_builder_add(names, synsem_fit_estimate_at(i));
        g_clear_pointer(&fit, synsem_fit_free);
    }
    return g_strv_builder_end(names);
}

PaperTables *paper_tables_read(const SynsemModel *model, Problems *problems)
{
    g_autofree char *analyses_path = locations_path("expected/analyses.ini");
    g_autofree char *published_path = locations_path("expected/published.csv");
    g_autoptr(GPtrArray) entries = ini_read(analyses_path, problems);
    if (!entries)
        return NULL;
    const char *development = ini_value(entries, "pool", "development");
    PaperTables *tables = g_new(PaperTables, 1);
    *tables = (PaperTables){.published = scores_new(),
                            .norms = g_ptr_array_new_with_free_func(norms_set_free),
                            .estimates = list_estimates(model),
                            .settings = g_ptr_array_new(),
                            .sweeps = g_ptr_array_new_with_free_func(g_free),
                            .development_dataset = g_strdup(development),
                            .reduced_pool = g_strconcat(POOLED "_without_", development, NULL),
                            .studies = g_strsplit(ini_value(entries, "pool", "floors"), " ", -1)};
    for (size_t i = 0; i < G_N_ELEMENTS(SETTINGS); i++)
        g_ptr_array_add(tables->settings, (gpointer)&SETTINGS[i]);
    read_norms_sets(tables, entries);
    scores_read(tables->published, published_path, problems);
    return tables;
}

void paper_tables_free(PaperTables *tables)
{
    if (!tables)
        return;
    g_ptr_array_unref(tables->published);
    g_ptr_array_unref(tables->norms);
    g_strfreev(tables->estimates);
    g_ptr_array_unref(tables->settings);
    g_ptr_array_unref(tables->sweeps);
    g_free(tables->development_dataset);
    g_free(tables->reduced_pool);
    g_strfreev(tables->studies);
    g_free(tables);
}
