/* An interest-area report of EyeLink's Data Viewer. Its other columns are the trial's variables, among which a
 * reaction time is not a reading time, nor a position a word's. */
#include "import/formats/formats.h"

#include "dataset/eye_measures.h"

static bool recognise(const Opening *opening)
{
    return opening_has_column(opening, "IA_ID") || opening_has_column(opening, "CURRENT_FIX_DURATION");
}

/* The measure that is most often scored comes first. */
static char *list_measures(const Table *table)
{
    GString *list = g_string_new(NULL);
    for (int rank = 0; rank < EYE_MEASURE_COUNT; rank++)
        for (int column = 0; column < table_width(table); column++) {
            const char *name = table_column_name(table, column);
            if (g_ascii_strncasecmp(name, "IA", 2) == 0 && eye_measure_rank(name) == rank)
                g_string_append_printf(list, "%s%s", list->len ? "," : "", name);
        }
    return g_string_free(list, list->len == 0);
}

static const char *if_present(const Table *table, const char *name)
{
    return table_column_among(table, TABLE_COLUMNS(name)) == TABLE_NO_COLUMN ? NULL : name;
}

static void read_files(Experiment *experiment, const GPtrArray *files)
{
    g_autoptr(Problems) ignored = problems_new();
    g_autoptr(Table) table = source_table(files->pdata[0], ignored);
    if (!table || !if_present(table, "IA_ID")) {
        experiment_problem(experiment, 1,
                           "this is a report of fixations; in Data Viewer, save an Interest Area Report");
        return;
    }
    g_autofree char *measures = list_measures(table);
    TrialFormat format = {.columns = {[ROLE_PARTICIPANT] = if_present(table, "RECORDING_SESSION_LABEL"),
                                      [ROLE_REGION] = "IA_ID",
                                      [ROLE_POSITION] = "none",
                                      [ROLE_WORD] = if_present(table, "IA_LABEL"),
                                      [ROLE_TIME] = measures}};
    experiment->method = "eye-tracking";
    trials_read(experiment, files, &format);
}

const Format EYELINK_FORMAT = {"an EyeLink interest-area report", recognise, read_files};
