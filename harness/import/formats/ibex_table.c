/* Ibex's or PCIbex's results after a script has given them a header, as read.pcibex() does. */
#include "import/formats/formats.h"

#include "import/jargon.h"

static bool recognise(const Opening *opening)
{
    return (opening_has_column(opening, "PennElementType") && opening_has_column(opening, "Parameter") &&
            opening_has_column(opening, "Value")) ||
           ((opening_has_column(opening, "Controller name") || opening_has_column(opening, "Controller")) &&
            opening_has_column(opening, "Type") && opening_has_column(opening, "Word number"));
}

static const char *name_among(const Table *table, const char *const *names)
{
    int column = table_column_among(table, names);
    return column == TABLE_NO_COLUMN ? NULL : table_column_name(table, column);
}

/* Whether the lab has logged or added a column of its own for the role. */
static bool has_own(const Table *table, Role role)
{
    for (int column = 0; column < table_width(table); column++) {
        const char *name = table_column_name(table, column);
        if (jargon_rank(role, name) < RANK_NONE && !jargon_matches("md5|order_number", name))
            return true;
    }
    return false;
}

static void read_files(Experiment *experiment, const GPtrArray *files)
{
    g_autoptr(Table) table = source_table(files->pdata[0], experiment->problems);
    if (!table)
        return;
    TrialFormat format = {0};
    const char *received = name_among(table, TABLE_COLUMNS("Results reception time", "Time results were received"));
    const char *address = name_among(table, TABLE_COLUMNS("MD5 hash of participant's IP address", "MD5"));
    if (received && address)
        format.columns[ROLE_PARTICIPANT] = experiment_string(experiment, "%s,%s", received, address);
    if (!has_own(table, ROLE_ITEM))
        format.columns[ROLE_ITEM] = name_among(table, TABLE_COLUMNS("Order number of item"));
    if (name_among(table, TABLE_COLUMNS("PennElementType"))) {
        format.columns[ROLE_POSITION] = "Parameter";
        format.columns[ROLE_WORD] = "Value";
        format.columns[ROLE_TIME] = name_among(table, TABLE_COLUMNS("Reading time to first answer", "Reading time"));
        format.columns[ROLE_REGION] = "none";
        format.screen_column = "PennElementType";
        format.screen_pattern = "dashed|maze";
    } else if (!has_own(table, ROLE_CONDITION)) {
        format.columns[ROLE_CONDITION] = "Type";
    }
    format.columns[ROLE_SENTENCE] = format.columns[ROLE_WORD] || has_own(table, ROLE_WORD) ? "none" : NULL;
    trials_read(experiment, files, &format);
}

const Format IBEX_TABLE_FORMAT = {"a table of Ibex or PCIbex results", recognise, read_files};
