/* The many names of the eye-tracking measures. */
#pragma once

enum { EYE_MEASURE_COUNT = 6 };

/* first_pass, regression_path, total, first_fixation, second_pass or right_bounded; NULL for any other name. */
const char *eye_measure_standard_name(const char *name);
/* Its place in that list, which starts with the measure that is most often scored; -1 for any other name. */
int eye_measure_rank(const char *name);
