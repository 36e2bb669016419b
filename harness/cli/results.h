/* What `eval`, `reproduce` and `check` share: the parser's options, writing the results, and their summary. */
#pragma once

#include "cli/call.h"
#include "report/report.h"

/* The flags --out and --figures. */
typedef struct {
    char *folder;
    char *figures;
    FigureFormat format;
    bool tables_only; /* --figures none */
    bool force;
} Destination;

void destination_clear(Destination *destination);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Destination, destination_clear)

#define FIGURES_FLAG(destination)                                                                                      \
    {                                                                                                                  \
        "figures", 0, 0, G_OPTION_ARG_STRING, &(destination).figures, "beside SVG; none writes the tables alone",      \
            "svg|png|pdf|none"                                                                                         \
    }

/* Says before a long run what would keep its results from being written, and gives the exit status. */
int results_prepare(Destination *destination);
/* Writes the folder, if there is one, prints the summary, and gives the exit status. */
int results_finish(const Evaluation *evaluation, const Destination *destination, unsigned jobs);

/* The call's settings, as RunOptions.parser_options. The caller frees the array alone. */
const char **results_parser_options(Call *call);
/* Says what the reader should know of a dataset's files, such as missing times. */
void results_note_dataset(const Dataset *dataset);
void results_print_notes(const Evaluation *evaluation);
