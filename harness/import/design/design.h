/* The steps from what was read to a dataset, in the order that they are taken. */
#pragma once

#include "import/experiment.h"

/* Drops what lies outside the sentence, such as a region -1 (outside_rows.c). */
void design_drop_outside(Experiment *experiment);
/* Numbers the participants, unless their names are plain codes (participants.c). */
void design_name_participants(Experiment *experiment);
/* Makes an item's name the same in all its conditions (item_pairs.c). */
void design_pair_items(Experiment *experiment);
/* Moves the fillers to an experiment of their own (fillers.c). */
void design_set_fillers_aside(Experiment *experiment);
/* Gives one text to what the rows spell in several ways (spellings.c). */
void design_settle_spellings(Experiment *experiment);
/* Cuts the sentences into words at their marks, or takes both from another file (marks.c). */
void design_split_sentences(Experiment *experiment);
void design_borrow_sentences(Experiment *experiment, const Experiment *list);
/* Puts each stimulus's units in order, and makes them cover its sentence (units.c). */
void design_complete_units(Experiment *experiment);
/* Tells running text from an experiment, and cuts long passages (running_text.c). Text skips the next four steps. */
void design_find_running_text(Experiment *experiment);
/* Pairs conditions with their controls (controls.c). */
void design_pair_controls(Experiment *experiment);
/* Gives each unit a label (unit_labels.c), then lists the regions in order (region_order.c) and picks the critical ones
 * (critical_regions.c). */
void design_label_units(Experiment *experiment);
void design_list_regions(Experiment *experiment);
void design_choose_critical(Experiment *experiment);
/* Checks and sorts the times (times.c), then trims them and leaves one for each reader and region (region_times.c). */
void design_check_times(Experiment *experiment);
void design_sum_regions(Experiment *experiment);

/* Whether the rows give times for single words, give or take a few such as "ice cream" (running_text.c). */
bool design_is_word_by_word(const Experiment *experiment);
