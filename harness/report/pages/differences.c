/* Where the project's own report departs from the paper. */
#include "report/pages/sections.h"

void section_differences(Writer *writer)
{
    Document *document = writer->document;
    document_heading(document, 2, HEADING_DIFFERENCES);
    document_item(document, STRONG("Syntax.") " The paper trained Roark's parser on the Wall Street Journal. Ours is "
                                              "a parser of the same kind, trained on open treebanks (" CODE(
                                                  "docs/training.md") "). Its "
                                                                      "accuracy, the paper's Table 4, is in " CODE(
                                                                          "docs/performance.md") ".");
    document_item(document, STRONG("Semantics.") " The paper used FrameNet 1.2, and we use FrameNet 1.7.");
    document_item(document, STRONG("Sentences.") " The paper ran the studies' own sentences. Those that come with "
                                                 "this project are model-written stand-ins in the same designs. If you "
                                                 "have the originals, put them beside " CODE("items.csv") " as " CODE(
                                                     "items.original.csv") "; each study below says which were used.");
    const Score *ours = writer_score(writer, POOLED, PAPER_THEORY, METRIC_SPEARMAN);
    const Score *published = writer_published(writer, POOLED, PAPER_THEORY, SPEARMAN_FILTERED);
    if (ours && published)
        document_item(document,
                      STRONG("Reading times.") " We have %s in milliseconds where the paper had %zu. A study "
                                               "whose times we could not find is scored on the direction of its "
                                               "effects; no time was "
                                               "estimated.",
                      label_count(document, ours->n, "point"), published->n);
    const Score *coverage = writer_score(writer, POOLED, PAPER_THEORY, METRIC_COVERAGE);
    const Score *published_coverage = writer_published(writer, POOLED, PAPER_THEORY, METRIC_COVERAGE);
    document_item(
        document,
        STRONG("Items.") " The paper left out items that its parser misanalysed or whose verb its "
                         "semantic model did not know. Our figures use every item unless they say \"filtered\".");
    if (coverage && published_coverage)
        document_continue(document, " That filter keeps %s of the items in the median study here, and kept %s there.",
                          label_percent(document, coverage), label_percent(document, published_coverage));
}
