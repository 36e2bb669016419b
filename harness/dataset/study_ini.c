/* study.ini: the description, and the keys of the design that concern regions. */
#include "dataset/loader.h"

#include "base/suggest.h"
#include "base/typed_names.h"

#include <string.h>

static const char *const DESIGN_KEYS[] = {"regions",  "critical",       "ambiguity",  "verb",
                                          "argument", "disambiguation", "difference", "development",
                                          "measure",  "kind",           NULL};
/* In the order of Ambiguity, from its second value. */
static const char *const AMBIGUITIES[] = {"mcrr", "nps", "np0", "pp", NULL};

char *loader_design_value(const Loader *loader, const char *key, size_t *line)
{
    const IniEntry *entry = ini_find(loader->entries, "design", key);
    *line = entry ? entry->line : 0;
    if (!entry)
        return NULL;
    g_auto(GStrv) parts = g_regex_split_simple("\\s+[#;]", entry->value, 0, 0);
    return g_strdup(parts[0]);
}

char **loader_design_list(const Loader *loader, const char *key, size_t *line)
{
    g_autofree char *value = loader_design_value(loader, key, line);
    g_auto(GStrv) joined = g_regex_split_simple("\\s*\\+\\s*", value ? value : "", 0, 0);
    g_autofree char *tight = g_strjoinv("+", joined);
    g_auto(GStrv) pieces = g_strsplit_set(tight, " \t,;", -1);
    g_autoptr(GStrvBuilder) list = g_strv_builder_new();
    for (char **piece = pieces; *piece; piece++) {
        g_autofree char *name = name_key(*piece);
        if (*name)
            g_strv_builder_add(list, name);
    }
    return g_strv_builder_end(list);
}

/* A mistyped key of the design would change the scores in silence. Other sections may hold any notes. */
static void check_keys(const Loader *loader)
{
    for (guint i = 0; i < loader->entries->len; i++) {
        const IniEntry *entry = loader->entries->pdata[i];
        bool in_design = g_str_equal(entry->section, "design"), known = g_strv_contains(DESIGN_KEYS, entry->key);
        if (in_design && !known) {
            g_autofree char *advice = suggest_advice(entry->key, DESIGN_KEYS, G_N_ELEMENTS(DESIGN_KEYS) - 1);
            problems_add(loader->problems, loader->study_path, entry->line, "[design] has no key '%s'; %s", entry->key,
                         advice);
        } else if (known && !in_design && !g_str_equal(entry->section, "labels") &&
                   !g_str_equal(entry->key, "kind")) { /* older datasets may have a note of that name */
            problems_add(loader->problems, loader->study_path, entry->line, "'%s' is in [%s]; move it to [design]",
                         entry->key, entry->section);
        }
    }
}

static void read_description(const Loader *loader)
{
    const GPtrArray *entries = loader->entries;
    const char *title = ini_value(entries, "study", "title");
    const char *materials = ini_value(entries, "study", "materials");
    loader->dataset->study = (Study){
        .title = g_strdup(*title ? title : loader->dataset->name),
        .citation = g_strdup(ini_value(entries, "study", "citation")),
        .method = g_strdup(ini_value(entries, "study", "method")),
        .stimuli = name_key(ini_value(entries, "study", "stimuli")),
        .stimuli_note = g_strdup(ini_value(entries, "study", "stimuli_note")),
        .times_note = g_strdup(ini_value(entries, "study", "times_note")),
        .findings_note = g_strdup(ini_value(entries, "study", "findings_note")),
        .materials = *materials ? name_key(materials) : g_strdup(loader->dataset->name),
        .names_materials = *materials != '\0',
    };
}

static void read_labels(const Loader *loader)
{
    for (guint i = 0; i < loader->entries->len; i++) {
        const IniEntry *entry = loader->entries->pdata[i];
        if (g_str_equal(entry->section, "labels") && *entry->value)
            g_hash_table_insert(loader->dataset->labels, g_strdup(entry->key), g_strdup(entry->value));
    }
}

static void read_regions(Loader *loader)
{
    size_t line;
    g_auto(GStrv) names = loader_design_list(loader, "regions", &line);
    if (!*names)
        problems_add(loader->problems, loader->study_path, line,
                     "[design] names no regions; add 'regions = ' and the columns of items.csv, in order");
    for (char **name = names; *name; name++) {
        if (name_list_find(&loader->regions, *name) != DATASET_NONE)
            problems_add(loader->problems, loader->study_path, line, "the region '%s' is named twice; rename one",
                         *name);
        else if (strchr(*name, '+') || g_str_equal(*name, "item") || g_str_equal(*name, "condition"))
            problems_add(loader->problems, loader->study_path, line,
                         "a region cannot be called '%s'; avoid 'item', 'condition' and '+'", *name);
        else
            name_list_add(&loader->regions, *name);
    }
    loader->dataset->regions = name_list_copy(&loader->regions);
    loader->dataset->region_count = loader->regions.names->len;
}

static CriticalRegion read_critical_region(Loader *loader, const char *name, size_t line, bool *taken)
{
    g_auto(GStrv) parts = g_strsplit(name, "+", -1);
    CriticalRegion critical = {g_strdup(name), g_new(size_t, g_strv_length(parts)), 0};
    for (char **part = parts; *part; part++) {
        size_t region = name_list_require(&loader->regions, *part, loader->problems, loader->study_path, line);
        if (region == DATASET_NONE)
            continue;
        if (taken[region])
            problems_add(loader->problems, loader->study_path, line, "'%s' is critical twice; name it once", *part);
        taken[region] = true;
        critical.parts[critical.part_count++] = region;
    }
    return critical;
}

static int compare_critical(const void *first, const void *second)
{
    const CriticalRegion *a = first, *b = second;
    size_t start_a = a->part_count ? a->parts[0] : 0, start_b = b->part_count ? b->parts[0] : 0;
    return (start_a > start_b) - (start_a < start_b);
}

static void read_critical(Loader *loader)
{
    Dataset *dataset = loader->dataset;
    size_t line;
    g_auto(GStrv) names = loader_design_list(loader, "critical", &line);
    if (!*names) {
        problems_add(loader->problems, loader->study_path, line,
                     "[design] names no critical regions; add 'critical = ' and the regions to score");
        return;
    }
    g_autofree bool *taken = g_new0(bool, dataset->region_count + 1);
    dataset->critical = g_new(CriticalRegion, g_strv_length(names));
    for (char **name = names; *name; name++)
        dataset->critical[dataset->critical_count++] = read_critical_region(loader, *name, line, taken);
    qsort(dataset->critical, dataset->critical_count, sizeof *dataset->critical, compare_critical);
    for (size_t i = 0; i < dataset->critical_count; i++)
        name_list_add(&loader->critical, dataset->critical[i].name);
}

static size_t read_region_key(Loader *loader, const char *key)
{
    size_t line;
    g_autofree char *name = loader_design_value(loader, key, &line);
    return name ? name_list_require(&loader->regions, name, loader->problems, loader->study_path, line) : DATASET_NONE;
}

/* Each ambiguity has its regions in one order, and the intended parse is found from that. */
static void check_region_order(const Loader *loader, size_t line)
{
    const Dataset *dataset = loader->dataset;
    size_t verb = dataset->verb_region, argument = dataset->argument_region, end = dataset->disambiguation_region;
    if (verb == DATASET_NONE || argument == DATASET_NONE || end == DATASET_NONE)
        return;
    bool argument_first = dataset->ambiguity == AMBIGUITY_MCRR;
    if (verb == argument || (argument < verb) != argument_first)
        problems_add(loader->problems, loader->study_path, line,
                     "in this ambiguity the argument comes %s the verb; check 'verb' and 'argument'",
                     argument_first ? "before" : "after");
    else if (dataset->ambiguity != AMBIGUITY_PP && end <= MAX(verb, argument))
        problems_add(loader->problems, loader->study_path, line,
                     "the region '%s' cannot disambiguate; set 'disambiguation' to the region that starts with the "
                     "disambiguating verb",
                     dataset->regions[end]);
}

static void read_ambiguity(Loader *loader)
{
    Dataset *dataset = loader->dataset;
    dataset->verb_region = read_region_key(loader, "verb");
    dataset->argument_region = read_region_key(loader, "argument");
    dataset->disambiguation_region = read_region_key(loader, "disambiguation");
    const CriticalRegion *last = dataset->critical_count ? &dataset->critical[dataset->critical_count - 1] : NULL;
    if (dataset->disambiguation_region == DATASET_NONE && last && last->part_count)
        dataset->disambiguation_region = last->parts[0];

    size_t line;
    g_autofree char *name = loader_design_value(loader, "ambiguity", &line);
    if (!name)
        return;
    for (size_t i = 0; AMBIGUITIES[i]; i++)
        if (name_equal(name, AMBIGUITIES[i]))
            dataset->ambiguity = (Ambiguity)(i + 1);
    if (dataset->ambiguity == AMBIGUITY_NONE)
        problems_add(loader->problems, loader->study_path, line,
                     "there is no ambiguity '%s'; write mcrr, nps, np0 or pp, or remove the line", name);
    else if (!ini_find(loader->entries, "design", "verb") || !ini_find(loader->entries, "design", "argument"))
        problems_add(loader->problems, loader->study_path, line,
                     "an ambiguity needs its regions; add 'verb = ' and 'argument = ' to [design]");
    else
        check_region_order(loader, line);
}

static bool read_is_text(const Loader *loader)
{
    size_t line;
    g_autofree char *kind = loader_design_value(loader, "kind", &line);
    if (kind && !name_equal(kind, "text") && !name_equal(kind, "experiment"))
        problems_add(loader->problems, loader->study_path, line, "there is no kind '%s'; write text or experiment",
                     kind);
    return kind && name_equal(kind, "text");
}

static void design_text(Loader *loader)
{
    Dataset *dataset = loader->dataset;
    for (guint i = 0; i < loader->entries->len; i++) {
        const IniEntry *entry = loader->entries->pdata[i];
        if (g_str_equal(entry->section, "design") && g_strv_contains(DESIGN_KEYS, entry->key) &&
            !g_str_equal(entry->key, "kind") && !g_str_equal(entry->key, "measure"))
            problems_add(loader->problems, loader->study_path, entry->line,
                         "running text has no '%s'; remove it, or remove 'kind = text'", entry->key);
    }
    name_list_add(&loader->regions, TEXT_COLUMN);
    dataset->regions = name_list_copy(&loader->regions);
    dataset->region_count = 1;
    dataset->verb_region = dataset->argument_region = dataset->disambiguation_region = DATASET_NONE;
}

void loader_read_study(Loader *loader)
{
    loader->entries = ini_read(loader->study_path, loader->problems);
    if (!loader->entries) {
        loader->entries = g_ptr_array_new();
        return;
    }
    check_keys(loader);
    read_description(loader);
    read_labels(loader);
    loader->dataset->is_text = read_is_text(loader);
    if (loader->dataset->is_text) {
        design_text(loader);
        return;
    }
    read_regions(loader);
    read_critical(loader);
    read_ambiguity(loader);
}
