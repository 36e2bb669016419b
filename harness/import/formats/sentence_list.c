/* Reads a list with a sentence on each line, and finds each one's item and condition. */
#include "import/formats/formats.h"

#include "import/jargon.h"

#include <string.h>

/* The ways in which people label their sentences. One is used only if it fits every line. */
static const struct {
    const char *pattern;
    const char *example;
} LABELLINGS[] = {
    {"^\\(?(?<item>\\d+)\\)?[ .]?\\(?(?<condition>[a-z])[.):\\t]+\\s*(?<text>.+)$", "1a. SENTENCE"},
    {"^(?<item>\\d+)\\s*(?<s>[\\t,;])\\s*(?<condition>[^\\t,;|^]+?)\\s*\\k<s>\\s*(?<text>.+)$",
     "ITEM,CONDITION,SENTENCE"},
    {"^(?<condition>[^\\t|^]+?)\\t\\s*(?<item>\\d+)\\s*\\t\\s*(?<text>.+)$", "CONDITION ITEM SENTENCE"},
    {"^(?<item>\\d+)[.)]?\\s*(?<condition>[a-z][\\w/-]*|\\p{Lu}[\\w/-]*(?=:)):?\\s+(?<text>\\W?\\p{Lu}.*)$",
     "ITEM CONDITION SENTENCE"},
    {"^\\(?(?<item>\\d+)[.):\\t]\\s*(?<text>.+)$", "1. SENTENCE"},
    {"^(?<item>\\d+) +(?<text>\\p{Lu}.*)$", "1 SENTENCE"},
    {"^(?<condition>[\\w/+-]+)(:\\s|\\t)\\s*(?<text>.+)$", "CONDITION: SENTENCE"},
    {"^(?<condition>[a-z])[.)]\\s+(?<text>.+)$", "a. SENTENCE"},
};

typedef struct {
    const char *text;
    size_t number;
    guint block;                  /* blank lines and rules separate blocks */
    const char *item, *condition; /* NULL until known */
} Line;

static bool has_marks(const char *text)
{
    return strpbrk(text, "|/^") != NULL;
}

static const char *captured(const Experiment *experiment, const GMatchInfo *match, const char *group)
{
    g_autofree char *text = g_match_info_fetch_named(match, group);
    return text ? experiment_string(experiment, "%s", text) : NULL;
}

/* A spreadsheet quotes a sentence that has a comma. */
static const char *unquoted(const Experiment *experiment, const char *text)
{
    size_t length = strlen(text);
    if (length < 2 || *text != '"' || strchr(text + 1, '"') != text + length - 1)
        return text;
    return experiment_string(experiment, "%.*s", (int)length - 2, text + 1);
}

static GArray *gather_lines(const Experiment *experiment, char **texts)
{
    GArray *lines = g_array_new(FALSE, FALSE, sizeof(Line));
    Line line = {0};
    for (char **text = texts; *text; text++) {
        line.number++;
        line.text = g_strstrip(*text);
        if (!line.text[strspn(line.text, "-=_*,;|` \t")]) {
            line.block++;
        } else if (*line.text != '#' && *line.text != '?') {
            line.text = has_marks(line.text) ? unquoted(experiment, line.text) : line.text;
            g_array_append_val(lines, line);
        }
    }
    return lines;
}

static void drop_title(const Experiment *experiment, GArray *lines)
{
    if (lines->len < 2)
        return;
    const Line *first = &g_array_index(lines, Line, 0);
    bool ends_sentence = strchr(".!?\"", first->text[strlen(first->text) - 1]) != NULL;
    if (!has_marks(first->text) && !ends_sentence && has_marks(g_array_index(lines, Line, 1).text)) {
        experiment_note(experiment, "took line %zu for a title", first->number);
        g_array_remove_index(lines, 0);
    }
}

static guint count_matches(const GRegex *labelling, const GArray *lines, const Line **first_miss)
{
    guint count = 0;
    *first_miss = NULL;
    for (guint i = lines->len; i-- > 0;) {
        if (g_regex_match(labelling, g_array_index(lines, Line, i).text, 0, NULL))
            count++;
        else
            *first_miss = &g_array_index(lines, Line, i);
    }
    return count;
}

/* True if the lines have labels, or most of them have and the rest are a problem. */
static bool take_labels(const Experiment *experiment, GArray *lines, size_t kind)
{
    g_autoptr(GRegex) labelling = g_regex_new(LABELLINGS[kind].pattern, 0, 0, NULL);
    const Line *miss;
    if (2 * count_matches(labelling, lines, &miss) <= lines->len)
        return false;
    if (miss)
        return !experiment_problem(experiment, miss->number,
                                   "most lines read \"%s\", but not this one; label it as they are",
                                   LABELLINGS[kind].example);
    for (guint i = 0; i < lines->len; i++) {
        Line *line = &g_array_index(lines, Line, i);
        g_autoptr(GMatchInfo) match = NULL;
        g_regex_match(labelling, line->text, 0, &match);
        line->item = captured(experiment, match, "item");
        line->condition = captured(experiment, match, "condition");
        line->text = unquoted(experiment, captured(experiment, match, "text"));
    }
    experiment_note(experiment, "guessed that the lines read \"%s\"", LABELLINGS[kind].example);
    return true;
}

/* The number of lines in each block, if there are several blocks and all are alike; otherwise 1. */
static guint block_size(const GArray *lines)
{
    enum { MOST_CONDITIONS = 12 };
    guint size = 1;
    while (size < lines->len && g_array_index(lines, Line, size).block == g_array_index(lines, Line, 0).block)
        size++;
    if (size == lines->len || size > MOST_CONDITIONS || lines->len % size)
        return 1;
    for (guint i = 1; i < lines->len; i++)
        if ((g_array_index(lines, Line, i).block != g_array_index(lines, Line, i - 1).block) != (i % size == 0))
            return 1;
    return size;
}

static void label_by_place(const Experiment *experiment, GArray *lines)
{
    g_autoptr(GPtrArray) names = experiment_name_list(experiment, experiment->options->columns[ROLE_CONDITION]);
    guint size = block_size(lines);
    if (names->len == 0 && size > 1)
        experiment_note(
            experiment,
            "guessed that each block of %u lines is an item, in conditions a, b, ... (--condition names them)", size);
    for (guint i = names->len ? size : 0; i < size; i++)
        g_ptr_array_add(names, (char *)(size > 1 ? experiment_string(experiment, "%c", 'a' + i) : ONLY_CONDITION));
    g_assert(names->len > 0);
    if (lines->len % names->len || (size > 1 && size != names->len))
        experiment_problem(experiment, g_array_index(lines, Line, lines->len - 1).number,
                           "the %u sentences do not fall into items of %u conditions; check --condition", lines->len,
                           names->len);
    for (guint i = 0; i < lines->len; i++)
        g_array_index(lines, Line, i).condition = names->pdata[i % names->len];
}

static void read_list(Experiment *experiment, const char *text)
{
    g_auto(GStrv) texts = g_strsplit(text, "\n", -1);
    g_autoptr(GArray) lines = gather_lines(experiment, texts);
    drop_title(experiment, lines);
    if (lines->len == 0)
        return;
    bool labelled = false;
    for (size_t kind = 0; kind < G_N_ELEMENTS(LABELLINGS) && !labelled; kind++)
        labelled = take_labels(experiment, lines, kind);
    if (!labelled)
        label_by_place(experiment, lines);
    size_t fillers = 0;
    for (guint i = 0; i < lines->len; i++) {
        const Line *line = &g_array_index(lines, Line, i);
        const char *condition =
            experiment_distinct_name(experiment, line->condition ? line->condition : "", line->number);
        condition = *condition ? condition : ONLY_CONDITION;
        LabelKind kind = jargon_label_kind(line->condition ? line->condition : "");
        if (kind == LABEL_FILLER || kind == LABEL_PRACTICE)
            fillers++;
        else
            experiment_add(experiment, line->item ? line->item : experiment_next_item(experiment, condition), condition,
                           line->text, line->number);
    }
    if (fillers)
        experiment_note(experiment, "left out %zu fillers and practice sentences", fillers);
}

/* What is nothing else is this. */
static bool recognise(const Opening *opening G_GNUC_UNUSED)
{
    return true;
}

static void read_files(Experiment *experiment, const GPtrArray *files)
{
    g_autofree char *text = format_only_text(experiment, files);
    if (text)
        read_list(experiment, text);
}

const Format SENTENCE_LIST_FORMAT = {"a list of sentences", recognise, read_files};
