/* Linger's items file. "# EXPERIMENT ITEM CONDITION" heads each sentence, "?" starts a question, "_" joins words that
 * are shown together, and "@tag" after a word names its region. */
#include "import/formats/formats.h"

#include "import/jargon.h"
#include "import/trials/markup.h"

#include <string.h>

#define HEADING "^#\\s*(\\S+)\\s+(\\d+)\\s+(\\S+)$"

typedef struct {
    char **heading; /* the line, its experiment, its item and its condition */
    GString *text;
    size_t line;
} Entry;

static bool recognise(const Opening *opening)
{
    guint headings = opening_count_lines(opening, G_MAXUINT, HEADING);
    return headings && 2 * headings >= opening_count_lines(opening, G_MAXUINT, "^#");
}

static void clear_entry(void *data)
{
    Entry *entry = data;
    g_strfreev(entry->heading);
    g_string_free(entry->text, TRUE);
}

/* A sentence may go on over several lines. */
static GArray *read_entries(char **lines)
{
    g_autoptr(GRegex) heading = g_regex_new(HEADING, 0, 0, NULL);
    GArray *entries = g_array_new(FALSE, FALSE, sizeof(Entry));
    g_array_set_clear_func(entries, clear_entry);
    GString *text = NULL;
    for (size_t i = 0; lines[i]; i++) {
        const char *line = g_strstrip(lines[i]);
        g_autoptr(GMatchInfo) match = NULL;
        if (g_regex_match(heading, line, 0, &match)) {
            text = g_string_new(NULL);
            Entry entry = {g_match_info_fetch_all(match), text, i + 2};
            g_array_append_val(entries, entry);
        } else if (*line == '?' || *line == '!') {
            text = NULL;
        } else if (text && *line && *line != '#') {
            g_string_append_printf(text, "%s%s", text->len ? " " : "", line);
        }
    }
    return entries;
}

static bool is_filler(const Entry *entry)
{
    LabelKind set = jargon_label_kind(entry->heading[1]), condition = jargon_label_kind(entry->heading[3]);
    return set == LABEL_FILLER || set == LABEL_PRACTICE || condition == LABEL_FILLER || condition == LABEL_PRACTICE;
}

static void add_tagged_words(const Experiment *experiment, Stimulus *stimulus, const char *text)
{
    g_auto(GStrv) words = g_strsplit_set(text, strchr(text, '|') ? "|" : " \t", -1);
    for (char **word = words; *word; word++) {
        char *tag = strchr(g_strstrip(*word), '@');
        if (tag)
            *tag++ = '\0';
        if (**word)
            stimulus_add_unit(stimulus, experiment_string(experiment, "%s", markup_unjoin(*word)),
                              experiment_distinct_name(experiment, tag ? tag : "", stimulus->line),
                              stimulus->units->len + 1, stimulus->line);
    }
}

static void add_entry(Experiment *experiment, const Entry *entry, bool tagged, bool several_sets)
{
    const char *condition = experiment_distinct_name(experiment, entry->heading[3], entry->line);
    if (several_sets)
        condition = experiment_name(experiment, experiment_string(experiment, "%s %s", entry->heading[1], condition));
    tagged &= entry->text->len > 0;
    Stimulus *stimulus = experiment_add(experiment, entry->heading[2], *condition ? condition : ONLY_CONDITION,
                                        tagged ? "" : markup_unjoin(entry->text->str), entry->line);
    if (stimulus && tagged)
        add_tagged_words(experiment, stimulus, entry->text->str);
}

static void read_files(Experiment *experiment, const GPtrArray *files)
{
    g_autofree char *text = format_only_text(experiment, files);
    g_auto(GStrv) lines = g_strsplit(text ? text : "", "\n", -1);
    g_autoptr(GArray) entries = read_entries(lines);
    g_autoptr(GPtrArray) wanted = g_ptr_array_new();
    bool tagged = false, several_sets = false;
    for (guint i = 0; i < entries->len; i++) {
        Entry *entry = &g_array_index(entries, Entry, i);
        if (is_filler(entry))
            continue;
        g_ptr_array_add(wanted, entry);
        tagged |= strchr(entry->text->str, '@') != NULL;
        several_sets |= !g_str_equal(entry->heading[1], ((Entry *)wanted->pdata[0])->heading[1]);
    }
    experiment->has_region_column = experiment->has_position_column = tagged;
    for (guint i = 0; i < wanted->len; i++)
        add_entry(experiment, wanted->pdata[i], tagged, several_sets);
    if (wanted->len < entries->len)
        experiment_note(experiment, "left out %u fillers and practice sentences", entries->len - wanted->len);
}

const Format LINGER_ITEMS_FORMAT = {"Linger items", recognise, read_files};
