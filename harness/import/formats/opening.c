/* What the formats share in looking at a file. */
#include "import/formats/formats.h"

#include "import/jargon.h"

bool opening_has_column(const Opening *opening, const char *name)
{
    for (int column = 0; opening->table && column < table_width(opening->table); column++)
        if (name_alike(table_column_name(opening->table, column), name))
            return true;
    return false;
}

guint opening_count_lines(const Opening *opening, guint count, const char *pattern)
{
    const GRegex *regex = jargon_pattern(pattern);
    guint matches = 0;
    for (guint i = 0; i < count && opening->lines[i]; i++)
        matches += g_regex_match(regex, opening->lines[i], 0, NULL) ? 1 : 0;
    return matches;
}

char *format_only_text(const Experiment *experiment, const GPtrArray *files)
{
    if (files->len == 1)
        return source_text(files->pdata[0], experiment->problems);
    experiment_problem(experiment, 0, "only files of reading times can be imported together; give one file");
    return NULL;
}
