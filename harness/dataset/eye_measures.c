#include "dataset/eye_measures.h"

#include "base/typed_names.h"
#include "tables/table.h"

/* The standard name comes first. Those with "ia" are EyeLink's. */
static const char *const *const MEASURES[EYE_MEASURE_COUNT] = {
    TABLE_COLUMNS("first_pass", "first_pass_time", "first_pass_reading_time", "first_pass_duration", "fprt", "fp",
                  "gaze_duration", "gaze", "gd", "rt_first_pass", "word_gaze_duration", "ia_first_run_dwell_time"),
    TABLE_COLUMNS("regression_path", "regression_path_time", "regression_path_duration", "go_past", "go_past_time",
                  "rpd", "rt_go_past", "word_go_past_time", "ia_regression_path_duration"),
    TABLE_COLUMNS("total", "total_time", "total_reading_time", "total_fixation_time", "tft", "trt", "tt", "dwell_time",
                  "word_total_reading_time", "ia_dwell_time"),
    TABLE_COLUMNS("first_fixation", "first_fixation_duration", "first_fix", "ffd", "ff", "rt_first_fix",
                  "word_first_fixation_duration", "ia_first_fixation_duration"),
    TABLE_COLUMNS("second_pass", "second_pass_time", "rrt", "rereading_time", "ia_second_run_dwell_time"),
    TABLE_COLUMNS("right_bounded", "rbrt", "rt_right_bound", "ia_selective_regression_path_duration"),
};

int eye_measure_rank(const char *name)
{
    for (size_t rank = 0; rank < G_N_ELEMENTS(MEASURES); rank++)
        for (const char *const *known = MEASURES[rank]; *known; known++)
            if (name_alike(name, *known))
                return (int)rank;
    return -1;
}

const char *eye_measure_standard_name(const char *name)
{
    int rank = eye_measure_rank(name);
    return rank < 0 ? NULL : MEASURES[rank][0];
}
