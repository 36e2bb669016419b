/* A table with a header, from no program in particular. */
#include "import/formats/formats.h"

#include "import/jargon.h"

#include <string.h>

enum { TRIED_ROWS = 5, FEWEST_COLUMNS = 3 };

static bool header_has_marks(const Table *table)
{
    for (int column = 0; column < table_width(table); column++)
        if (strpbrk(table_column_name(table, column), "|^") || strstr(table_column_name(table, column), " / "))
            return true;
    return false;
}

static int count_known_roles(const Table *table, const ImportOptions *options)
{
    int count = 0;
    for (Role role = 0; role < ROLE_COUNT; role++) {
        bool known = options->columns[role] != NULL;
        for (int column = 0; column < table_width(table) && !known; column++)
            known = jargon_rank(role, table_column_name(table, column)) < RANK_VAGUE;
        count += known;
    }
    return count;
}

/* A header that names columns we know makes a table. So does an even grid of short names, and the user then hears
 * which flags to give. A file that cannot be read at all gets the table reader's message. */
static bool recognise(const Opening *opening)
{
    Table *table = opening->table;
    if (!table || !opening->lines[0])
        return true;
    if (header_has_marks(table))
        return false;
    int known = count_known_roles(table, opening->options), width = table_width(table);
    const char *last = table_column_name(table, width - 1);
    bool ends_sentence = *last && strchr(".!?", last[strlen(last) - 1]);
    if (known >= FEWEST_COLUMNS || (known >= MIN(width, 2) && !ends_sentence))
        return true;
    for (int row = 0; row < TRIED_ROWS && table_next(table); row++)
        continue;
    return width >= FEWEST_COLUMNS && !ends_sentence && !strchr(last, '/') && table_delimiter(table) != ' ' &&
           problems_count(opening->faults) == 0;
}

static void read_files(Experiment *experiment, const GPtrArray *files)
{
    trials_read(experiment, files, &(TrialFormat){0});
}

const Format TABLE_FORMAT = {"a table", recognise, read_files};
