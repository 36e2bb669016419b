/* A section for each study: what it is, an example item, its figures, its numbers and its sources. */
#include "report/browser/browser.h"
#include "report/pages/sections.h"

#include <math.h>
#include <string.h>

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

static bool is_all_development(const Dataset *dataset)
{
    return charts_development_count(dataset) == dataset->contrast_count;
}

/* One experiment can be in a run twice, as with stand-ins and with its own sentences. */
static void continue_with_shared_times(Writer *writer, const Dataset *dataset)
{
    for (guint i = 0; i < writer->evaluation->datasets->len; i++) {
        const Dataset *other = writer_result(writer, i)->dataset;
        if (*dataset->study.citation && g_str_equal(dataset->study.citation, other->study.citation) &&
            dataset->observation_count && other->observation_count && is_all_development(other))
            document_continue(writer->document,
                              " The same study's times are " STRONG("development data") " in " CODE(
                                  "%s") ", so the "
                                        "scores by region are no test of a theory that was set on those.",
                              other->name);
    }
}

static void write_description(Writer *writer, const Dataset *dataset)
{
    Document *document = writer->document;
    const Study *study = &dataset->study;
    document_paragraph(document, "%s%s%s%sDataset " CODE("%s") ": %s in %s, ", study->citation,
                       !*study->method    ? ""
                       : *study->citation ? "; "
                                          : "Method: ",
                       study->method, *study->citation || *study->method ? ". " : "", dataset->name,
                       label_count(document, dataset->item_count, "item"),
                       label_count(document, dataset->condition_count, "condition"));
    if (dataset->original_items)
        document_continue(document, "with the original sentences of " CODE("items.original.csv") ".");
    else
        document_continue(document, "with the %ssentences of " CODE("items.csv") ".",
                          label_uses_stand_ins(dataset) ? STRONG("stand-in") " " : "");

    g_autoptr(GPtrArray) development = g_ptr_array_new();
    for (size_t i = 0; i < dataset->contrast_count; i++)
        if (dataset->contrasts[i].development)
            g_ptr_array_add(development, (char *)label_contrast(document, dataset, i));
    if (is_all_development(dataset))
        document_continue(document, " All of it is " STRONG("development data") ", so its scores are no test and "
                                                                                "enter no pooled figure.");
    else if (development->len)
        document_continue(
            document,
            " These conditions are development data, which enter this study's correlations but no pooled figure: %s.",
            label_list(document, development));
    else
        continue_with_shared_times(writer, dataset);
}

static void write_example(Writer *writer, const Dataset *dataset)
{
    Document *document = writer->document;
    document_table(document);
    document_cells(document, "Condition");
    document_cell(document, "Item %s, with the scored regions in bold", dataset->items[0]);
    for (size_t i = 0; i < dataset->sentence_count && dataset->sentences[i].item == 0; i++) {
        const Sentence *sentence = &dataset->sentences[i];
        document_row(document);
        document_cells(document, label_name(document, dataset, dataset->conditions[sentence->condition].name),
                       sentence_by_region(document, dataset, sentence));
    }
}

/* Either the shares of the featured predictions, or the costs of all. */
static void write_region_table(Writer *writer, const DatasetResult *result, bool shares)
{
    Document *document = writer->document;
    const Dataset *dataset = result->dataset;
    g_autoptr(GPtrArray) predictions = shares ? charts_featured(result) : charts_with_word_costs(result);
    document_table(document);
    document_cells(document, "Condition", "Region");
    if (dataset->observation_count)
        document_cells(document, "Observed (ms)", shares ? "Observed share" : NULL);
    for (guint i = 0; i < predictions->len; i++)
        document_cells(document, ((const Prediction *)predictions->pdata[i])->predictor->name);
    for (size_t at = 0; at < dataset->contrast_count * dataset->critical_count; at++) {
        const RegionResult *region = &((const Prediction *)result->predictions->pdata[0])->regions[at];
        size_t critical = at % dataset->critical_count;
        document_row(document);
        document_cells(document, critical ? "" : label_contrast(document, dataset, at / dataset->critical_count),
                       label_name(document, dataset, dataset->critical[critical].name));
        if (dataset->observation_count)
            document_cells(document,
                           isfinite(region->observed) ? label_number(document, region->observed, 0) : LABEL_NONE);
        if (shares && !isfinite(region->observed))
            continue;
        if (shares)
            document_cells(document, label_fraction(document, region->observed_scaled, 3));
        for (guint i = 0; i < predictions->len; i++) {
            region = &((const Prediction *)predictions->pdata[i])->regions[at];
            document_cells(document, shares ? label_fraction(document, region->predicted_scaled, 3)
                                            : label_cost(document, region->predicted));
        }
    }
}

static void write_shares(Writer *writer, const DatasetResult *result)
{
    Document *document = writer->document;
    const Dataset *dataset = result->dataset;
    writer_figure(writer, dataset->name, charts_regions(document, result),
                  dataset->difference_design
                      ? "The difference between conditions in each region, scaled so that its absolute values sum to 1."
                      : "How each condition's difficulty is spread over its regions.");
    document_continue(document, " Vertical lines are 95%% intervals over items.");
    write_region_table(writer, result, true);
    g_autoptr(GPtrArray) featured = charts_featured(result);
    g_autoptr(GPtrArray) all = charts_with_word_costs(result);
    if (featured->len < all->len)
        writer_figure(writer, document_text(document, "%s-theories", dataset->name),
                      charts_regions_by_theory(document, result), "The same for every theory, a row each.");
}

static void write_costs(Writer *writer, const DatasetResult *result)
{
    Document *document = writer->document;
    const Dataset *dataset = result->dataset;
    writer_figure(writer, dataset->name,
                  dataset->critical_count == 1 ? charts_one_region(document, result)
                                               : charts_predictions(document, result),
                  "The cost that each theory predicts, averaged over items, on its own scale.");
    document_continue(document, dataset->observation_count
                                    ? " Nothing is scaled here: with one scored region, every share would be the whole."
                                    : " There are no reading times to compare it with.");
    /* A suite is scored by its formulas, not by these means. */
    if (!dataset->formulas->len)
        write_region_table(writer, result, false);
}

static const char *finding_in_words(Document *document, const Dataset *dataset, const Finding *finding)
{
    return document_text(document, "%s: %s %s %s %s%s%s%s",
                         label_name(document, dataset, dataset->critical[finding->critical].name),
                         label_name(document, dataset, dataset->conditions[finding->condition].name),
                         dataset_relation_name(finding->relation), finding->relation == RELATION_SAME ? "as" : "than",
                         label_name(document, dataset, dataset->conditions[finding->versus].name),
                         *finding->strength ? " (" : "", finding->strength, *finding->strength ? ")" : "");
}

static void write_findings(Writer *writer, const DatasetResult *result)
{
    Document *document = writer->document;
    const Dataset *dataset = result->dataset;
    writer_figure(writer, document_text(document, "%s%s", dataset->name, dataset->observation_count ? "-findings" : ""),
                  charts_findings(document, result),
                  "The difference that each theory predicts between two conditions, with its 95% interval over items. "
                  "The shaded side is the direction that readers showed.");
    document_continue(document, " In the table, ✓ is a match and ✗ a miss; a row with neither is not scored.");
    document_table(document);
    document_cells(document, "Readers showed");
    for (guint i = 0; i < result->predictions->len; i++)
        document_cells(document, ((const Prediction *)result->predictions->pdata[i])->predictor->name);
    for (size_t row = 0; row < dataset->finding_count; row++) {
        const Finding *finding = &dataset->findings[row];
        document_row(document);
        document_cells(document, finding_in_words(document, dataset, finding));
        for (guint i = 0; i < result->predictions->len; i++) {
            const FindingResult *found = &((const Prediction *)result->predictions->pdata[i])->findings[row];
            document_cell(document, "%s%s", label_cost(document, found->difference),
                          !finding->scored ? ""
                          : found->matched ? "\u00a0✓"
                                           : "\u00a0✗");
        }
    }
}

static void write_sources(Writer *writer, const Dataset *dataset)
{
    Document *document = writer->document;
    const Study *study = &dataset->study;
    const Score *coverage = writer_score(writer, dataset->name, PAPER_THEORY, METRIC_COVERAGE);
    if (coverage)
        document_item(document, STRONG("Filter.") " The filtered figures rest on %s of the ambiguous sentences.",
                      label_percent(document, coverage));
    if (*study->stimuli_note && !dataset->original_items)
        document_item(document, STRONG("Sentences.") " %s", study->stimuli_note);
    if (*study->times_note)
        document_item(document, STRONG("Reading times.") " %s", study->times_note);
    if (*dataset->measure)
        document_item(document, STRONG("Measure.") " " CODE("%s"), dataset->measure);
    if (dataset->missing_times)
        document_item(document, STRONG("Missing.") " %s had no time.",
                      label_count(document, dataset->missing_times, "row"));
    if (*study->findings_note)
        document_item(document, STRONG("Findings.") " %s", study->findings_note);
}

static void write_study(Writer *writer, guint index, int level)
{
    Document *document = writer->document;
    const DatasetResult *result = writer->evaluation->datasets->pdata[index];
    const Dataset *dataset = result->dataset;
    const char *citation = label_citation(document, &dataset->study), *title = dataset->study.title;
    if (level == 2 || g_str_equal(citation, title))
        document_heading(document, level, "%s", level == 2 ? "The study" : title);
    else
        document_heading(document, level, "%s: %s", citation, title);
    write_description(writer, dataset);
    /* The project's report is committed, and downloaded sentences are other people's. */
    if (result->pooled)
        write_example(writer, dataset);
    if (dataset->observation_count && dataset->critical_count > 1)
        write_shares(writer, result);
    else if (dataset->observation_count || !dataset->finding_count)
        write_costs(writer, result);
    if (dataset->finding_count)
        write_findings(writer, result);

    if (dataset->observed_by_item)
        section_by_item(writer, result);
    writer_score_table(writer, dataset->name, "Scores on this study");
    write_sources(writer, dataset);
    g_autofree char *place = browser_place(index);
    document_widget(document, place);
}

void section_studies(Writer *writer)
{
    guint count = writer->evaluation->datasets->len;
    if (count > 1)
        document_heading(writer->document, 2, "The studies");
    for (guint i = 0; i < count; i++)
        write_study(writer, i, count > 1 ? 3 : 2);
}
