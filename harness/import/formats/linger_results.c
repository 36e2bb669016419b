/* Linger's .dat files: a line for each word, with eight fields and no header. */
#include "import/formats/formats.h"

#include "import/trials/rewriter.h"

#include <string.h>

enum { FIELD_POSITION = 4, FIELD_WORD = 5, FIELDS = 8 };

typedef struct {
    TextReader *reader;
    Problems *problems;
    GString *word;
} Results;

static bool recognise(const Opening *opening)
{
    return opening_count_lines(opening, 1,
                               "^[\\w.-]+\\s+[^\\s,;]+\\s+\\d+\\s+\\S+\\s+(\\d+|\\?)\\s+\\S+\\s+\\S+\\s+-?\\d+$");
}

/* A line has "?" for its position if it answers a question. A word with blanks takes several fields. */
static bool refill(void *state, RowQueue *queue)
{
    const Results *results = state;
    char *line = source_next_line(results->reader, results->problems), *rest = NULL;
    if (!line)
        return false;
    char *fields[WORD_LIMIT];
    int count = 0;
    for (char *field = strtok_r(line, " \t", &rest); field && count < WORD_LIMIT; field = strtok_r(NULL, " \t", &rest))
        fields[count++] = field;
    if (count > FIELD_POSITION && g_str_equal(fields[FIELD_POSITION], "?"))
        return true;
    Row *row = row_queue_add(queue, text_line_number(results->reader));
    g_string_truncate(results->word, 0);
    for (int i = 0; i < count; i++) {
        if (i >= FIELD_WORD && i < FIELD_WORD + count - FIELDS)
            g_string_append_c(g_string_append(results->word, fields[i]), ' ');
        else if (i == FIELD_WORD + count - FIELDS)
            row_add(row, g_string_append(results->word, fields[i])->str, -1);
        else
            row_add(row, fields[i], -1);
    }
    return true;
}

static void free_results(void *state)
{
    Results *results = state;
    text_close(results->reader);
    g_string_free(results->word, TRUE);
    g_free(results);
}

static Table *open_file(const SourceFile *file, void *state G_GNUC_UNUSED, Problems *problems)
{
    TextReader *reader = source_reader(file, problems);
    if (!reader)
        return NULL;
    Results *results = g_new(Results, 1);
    *results = (Results){reader, problems, g_string_new(NULL)};
    return rewriter_table(
        (Rewriter){refill, free_results, results},
        TABLE_COLUMNS("participant", "experiment", "item", "condition", "position", "word", "region", "rt"), file->path,
        problems);
}

static void read_files(Experiment *experiment, const GPtrArray *files)
{
    trials_read(experiment, files, &(TrialFormat){.open = open_file});
}

const Format LINGER_RESULTS_FORMAT = {"Linger results", recognise, read_files};
