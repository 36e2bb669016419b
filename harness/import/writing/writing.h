/* Writes the dataset (dataset_files.c, study_file.c), and says what is in it (what_was_read.c). */
#pragma once

#include "import/experiment.h"

bool writing_may_write(const char *folder, const ImportOptions *options, Problems *problems);
/* In a dry run, only says what it would be. */
bool writing_dataset(const Experiment *experiment, const char *folder);

/* The caller frees the text of study.ini. */
char *writing_study_text(const Experiment *experiment, const char *folder);
bool writing_has_measures(const Experiment *experiment);

void writing_describe(const Experiment *experiment);
/* How many of the fillers that were found, with so many times, could be kept. */
void writing_describe_fillers(const Experiment *experiment, guint found, guint times);
guint writing_count_participants(const Experiment *experiment);
/* The stimulus's names in the dataset: several for a shared control. */
const GPtrArray *writing_conditions_of(const Experiment *experiment, const Stimulus *stimulus);
/* One for each region, or for running text just one. The caller frees them. */
char **writing_region_texts(const Experiment *experiment, const Stimulus *stimulus);
