/* One study: what it is, an example item, its figures, its numbers and its sources. */
#include "report/pages/sections.h"

#include <math.h>

static const char *unless_empty(const char *text)
{
    return *text ? text : NULL;
}

static bool is_all_development(const Dataset *dataset)
{
    return dataset->contrast_count && charts_development_count(dataset) == dataset->contrast_count;
}

/* One experiment can be in a run twice, as with stand-ins and with its own sentences. */
static const char *development_twin(Page *page, const Dataset *dataset)
{
    for (guint i = 0; *dataset->study.citation && i < page->evaluation->datasets->len; i++) {
        const Dataset *other = page_study(page, i)->dataset;
        if (!charts_development_count(dataset) && g_str_equal(dataset->study.citation, other->study.citation) &&
            dataset->observation_count && other->observation_count && is_all_development(other) &&
            dataset->contrast_count == other->contrast_count &&
            g_str_equal(dataset->contrasts[0].name, other->contrasts[0].name))
            return document_code(page->document, other->name);
    }
    return NULL;
}

static const char *heading_of(Page *page, const Dataset *dataset)
{
    Document *document = page->document;
    const char *citation = label_citation(document, &dataset->study), *title = dataset->study.title;
    if (!page->evaluation->paper && page->evaluation->datasets->len == 1)
        return MARKDOWN("## ") "The study";
    return document_text(document, MARKDOWN("%s ") "%s%s%s", page->evaluation->paper ? "#" : "##",
                         g_str_equal(citation, title) ? "" : citation, g_str_equal(citation, title) ? "" : ": ", title);
}

static void write_description(Page *page, const Dataset *dataset)
{
    Document *document = page->document;
    g_autoptr(GPtrArray) development = g_ptr_array_new();
    for (size_t i = 0; i < dataset->contrast_count && !is_all_development(dataset); i++)
        if (dataset->contrasts[i].development)
            g_ptr_array_add(development, (char *)label_contrast(document, dataset, i));
    page_set(page, "heading", heading_of(page, dataset), "code", document_code(document, dataset->name));
    page_set(page, "citation", unless_empty(dataset->study.citation), "method", unless_empty(dataset->study.method));
    page_set(page, "items", label_count(document, dataset->item_count, "item"));
    page_set(page, "conditions", label_count(document, dataset->condition_count, "condition"));
    page_set(page, "text", WHEN(dataset->is_text), "sentences",
             label_count(document, dataset->sentence_count, "sentence"));
    page_set(page, "originals", WHEN(dataset->original_items), "stand_ins", WHEN(label_uses_stand_ins(dataset)));
    page_set(page, "all_development", WHEN(is_all_development(dataset)), "twin", development_twin(page, dataset));
    page_write(page, "study.description", "development", unless_empty(label_list(document, development)));
}

static bool is_critical(const Dataset *dataset, size_t region)
{
    for (size_t i = 0; i < dataset->critical_count; i++)
        for (size_t part = 0; part < dataset->critical[i].part_count; part++)
            if (dataset->critical[i].parts[part] == region)
                return true;
    return false;
}

static const char *sentence_by_region(Document *document, const Dataset *dataset, const Sentence *sentence)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (size_t word = 0; word < sentence->word_count;) {
        size_t region = sentence->word_regions[word];
        g_autoptr(GString) words = g_string_new(NULL);
        for (; word < sentence->word_count && sentence->word_regions[word] == region; word++)
            g_string_append_printf(words, words->len ? " %s" : "%s", sentence->words[word]);
        g_string_append(text, text->len ? " / " : "");
        g_string_append_printf(text, is_critical(dataset, region) ? STRONG("%s") : "%s", words->str);
    }
    return document_text(document, "%s", text->str);
}

static void write_example(Page *page, const Dataset *dataset)
{
    Document *document = page->document;
    page_write(page, "study.example", "item", dataset->items[0]);
    for (size_t i = 0; i < dataset->sentence_count && dataset->sentences[i].item == 0; i++) {
        const Sentence *sentence = &dataset->sentences[i];
        document_row(document);
        document_cell(document, label_name(document, dataset, dataset->conditions[sentence->condition].name));
        document_cell(document, sentence_by_region(document, dataset, sentence));
    }
}

/* The predictions as shares, or else as costs. */
static void write_region_table(Page *page, const Dataset *dataset, const GPtrArray *predictions, bool shares)
{
    Document *document = page->document;
    page_write(page, "study.regions");
    for (guint i = 0; i < predictions->len; i++)
        document_cell(document, ((const Prediction *)predictions->pdata[i])->predictor->name);
    for (size_t at = 0; at < dataset->contrast_count * dataset->critical_count; at++) {
        const RegionResult *region = &((const Prediction *)predictions->pdata[0])->regions[at];
        size_t critical = at % dataset->critical_count;
        bool observed = isfinite(region->observed);
        document_row(document);
        document_cell(document, critical ? "" : label_contrast(document, dataset, at / dataset->critical_count));
        document_cell(document, label_name(document, dataset, dataset->critical[critical].name));
        document_cell(document,
                      observed ? label_range(document, region->observed, region->observed_low, region->observed_high, 0)
                               : NULL);
        document_cell(document, shares && observed ? label_fraction(document, region->observed_scaled, 3) : NULL);
        for (guint i = 0; i < predictions->len && (observed || !shares); i++) {
            region = &((const Prediction *)predictions->pdata[i])->regions[at];
            document_cell(document, shares ? label_fraction(document, region->predicted_scaled, 3)
                                           : label_cost(document, region->predicted));
        }
    }
}

static void write_shares(Page *page, const DatasetResult *result, const GPtrArray *featured)
{
    Document *document = page->document;
    const Dataset *dataset = result->dataset;
    page_set(page, "difference", WHEN(dataset->difference_design));
    page_figure(page, dataset->name, charts_shares(document, featured), "study.shares.caption");
    write_region_table(page, dataset, featured, true);
    /* The project's figures are committed, and its tables have every predictor. */
    for (guint group = 1; !page->evaluation->paper; group++) {
        g_autoptr(GPtrArray) others = charts_group(result, NULL, group);
        if (!others->len)
            break;
        page_figure(page, document_text(document, "%s-theories", dataset->name), charts_shares(document, others),
                    "study.others.caption");
    }
}

static void write_costs(Page *page, const Dataset *dataset, const GPtrArray *featured)
{
    page_set(page, "observed", WHEN(dataset->observation_count));
    page_figure(page, dataset->name,
                (dataset->critical_count == 1 ? charts_one_region : charts_costs)(page->document, featured),
                "study.costs.caption");
    /* A suite is scored by its formulas, not by these means. */
    if (!dataset->formulas->len)
        write_region_table(page, dataset, featured, false);
}

static const char *mark_of(const Finding *finding, const FindingResult *found)
{
    return !finding->scored ? "" : found->matched ? "\u00a0✓" : found->tied ? "\u00a0=" : "\u00a0✗";
}

static void write_findings(Page *page, const DatasetResult *result, const GPtrArray *featured)
{
    Document *document = page->document;
    const Dataset *dataset = result->dataset;
    page_figure(page, document_text(document, "%s%s", dataset->name, dataset->observation_count ? "-findings" : ""),
                charts_findings(document, featured), "study.findings.caption");
    page_write(page, "study.findings");
    document_line(document, "");
    for (size_t i = 0; i < dataset->finding_count; i++) {
        const Finding *finding = &dataset->findings[i];
        const char *words = label_finding(document, dataset, finding);
        page_write(page, "study.finding", "number", document_text(document, "%zu", i + 1), "finding",
                   *finding->strength ? document_text(document, "%s (%s)", words, finding->strength) : words);
    }
    page_write(page, "study.findings.table");
    for (size_t i = 0; i < dataset->finding_count; i++)
        document_cell(document, document_text(document, "%zu", i + 1));
    for (guint row = 0; row < result->predictions->len; row++) {
        const Prediction *prediction = result->predictions->pdata[row];
        document_row(document);
        document_cell(document, label_predictor(document, prediction->predictor));
        for (size_t i = 0; i < dataset->finding_count; i++)
            document_cell(document,
                          document_text(document, "%s%s", label_cost(document, prediction->findings[i].difference),
                                        mark_of(&dataset->findings[i], &prediction->findings[i])));
    }
}

static void write_measures(Page *page, const Dataset *dataset)
{
    if (dataset->measure_count < 2 || !page_score(page, dataset->name, "*", METRIC_SPEARMAN))
        return;
    page_write(page, "study.measures");
    GArray *columns = score_columns_new();
    for (size_t i = 0; i < dataset->measure_count; i++)
        score_columns_add(columns,
                          (ScoreColumn){label_name(page->document, dataset, dataset->measures[i].name), "short",
                                        dataset->name, label_metric(page->document, dataset, METRIC_SPEARMAN, i)});
    score_columns_write(page, columns);
}

static void write_sources(Page *page, const Dataset *dataset)
{
    const Study *study = &dataset->study;
    page_set(page, "stimuli_note", dataset->original_items ? NULL : unless_empty(study->stimuli_note));
    page_set(page, "times_note", unless_empty(study->times_note), "findings_note", unless_empty(study->findings_note));
    page_set(page, "measure", *dataset->measure ? document_code(page->document, dataset->measure) : NULL);
    page_write(page, "study.sources", "missing",
               dataset->missing_times ? label_count(page->document, dataset->missing_times, "row") : NULL);
}

static void write_experiment(Page *page, const DatasetResult *result)
{
    const Dataset *dataset = result->dataset;
    g_autoptr(GPtrArray) featured = charts_group(result, NULL, 0);
    /* The project's report is committed, and downloaded sentences are other people's. */
    if (!result->downloaded)
        write_example(page, dataset);
    if (dataset->observation_count && dataset->critical_count > 1)
        write_shares(page, result, featured);
    else if (dataset->observation_count || !dataset->finding_count)
        write_costs(page, dataset, featured);
    if (dataset->finding_count)
        write_findings(page, result, featured);
    if (page_score(page, dataset->name, "*", METRIC_BY_ITEM))
        section_by_item(page, result);
    page_write(page, "study.scores");
    write_measures(page, dataset);
}

void section_study(Page *page, const DatasetResult *result)
{
    page_choose_study(page, result);
    write_description(page, result->dataset);
    if (!result->dataset->is_text)
        write_experiment(page, result);
    section_milliseconds(page, result);
    write_sources(page, result->dataset);
    if (!result->downloaded)
        page_browser(page, result);
}
