/* Dataset folders for tests. */
#pragma once

/* Any file that is NULL is left out, but study.ini and items.csv then come from a small study of two items in the
 * conditions good and bad, with controls, whose critical regions are noun and ending. */
typedef struct {
    const char *study, *items, *observed, *findings, *formulas;
} DatasetFiles;

extern const char *const SMALL_STUDY, *const SMALL_ITEMS;

/* Writes the folder in the scratch folder, and returns its path. */
const char *scratch_dataset(const char *name, DatasetFiles files);
