/* The results of Ibex and PCIbex: self-paced reading, the Maze task, or reading that is timed by key presses. A first
 * pass finds which of these the files hold and what was logged; then their lines become one table. */
#include "import/formats/formats.h"

#include "import/formats/ibex_lines.h"
#include "import/jargon.h"
#include "import/trials/rewriter.h"

#include <math.h>
#include <string.h>

enum { NO_FIELD = -1, MOST_LOGGED = 256, LEGEND_BLOCK_BYTES = 4096 };

typedef enum { TASK_DASHED, TASK_MAZE, TASK_KEYS, TASK_NONE } Task;

/* Where the lines of one legend have what. */
typedef struct {
    int position, word, time, sentence;
    bool is_maze, is_penn;
    char **names;
    int *logged; /* for each of Results.logged, once they are all known */
    bool noted;
} Layout;

typedef struct {
    const Experiment *experiment;
    GStringChunk *legends;
    GHashTable *layouts;
    GPtrArray *logged[TASK_NONE]; /* the names of the further columns */
    GHashTable *renamed;          /* a later name of one of them -> the first */
    Numbering sessions;           /* numbers, so that hashes of addresses stay out of the dataset */
    size_t counts[TASK_NONE];
    bool grouped[TASK_NONE]; /* some lines have a Latin-square group */
    Task task;
    GRegex *key_name;
} Results;

static bool recognise(const Opening *opening)
{
    return opening_count_lines(opening, G_MAXUINT,
                               "^#\\s*(Col\\. )?2[.:] MD5 hash|^\\[(true|false),\\s*\\d*,\\s*\\[\"") ||
           (opening_count_lines(opening, 1, "^\\d{9,13},[0-9a-f]{32},[\\w-]+,\\d+,\\d+,|^#$|^# Results on ") &&
            opening_count_lines(opening, G_MAXUINT, "^\\d{9,13},[0-9a-f]{32},[\\w-]+,\\d+,\\d+,"));
}

static int field_named(char *const *names, const char *const *wanted)
{
    for (; *wanted; wanted++)
        for (int i = 0; names[i]; i++)
            if (i >= IBEX_FIELDS && name_alike(names[i], *wanted))
                return i;
    return NO_FIELD;
}

static void free_layout(void *data)
{
    Layout *layout = data;
    g_strfreev(layout->names);
    g_free(layout->logged);
    g_free(layout);
}

static Layout *layout_of(const Results *results, const IbexLine *line)
{
    Layout *layout = g_hash_table_lookup(results->layouts, line->legend);
    if (layout)
        return layout;
    char **names = g_strsplit(line->legend, "\n", -1);
    layout = g_new(Layout, 1);
    *layout = (Layout){
        .position = field_named(names, TABLE_COLUMNS("Parameter", "Word number")),
        .word = field_named(names, TABLE_COLUMNS("Value", "Word")),
        .time = field_named(names, TABLE_COLUMNS("Reading time to first answer", "Reading time")),
        .sentence = field_named(names, TABLE_COLUMNS("Sentence (or sentence MD5)", "Sentence")),
        .is_maze = field_named(names, TABLE_COLUMNS("Word on", "Word on (0=left, 1=right)")) != NO_FIELD,
        .is_penn = field_named(names, TABLE_COLUMNS("EventTime")) == PENN_EVENT_TIME,
        .names = names,
    };
    g_hash_table_insert(results->layouts, (char *)line->legend, layout);
    return layout;
}

static bool is_key_press(const IbexLine *line, const Layout *layout)
{
    return layout->is_penn && g_str_equal(line->fields[PENN_TYPE], "Key");
}

static Task task_of(const Results *results, const IbexLine *line, const Layout *layout)
{
    if (is_key_press(line, layout))
        return g_regex_match(results->key_name, line->fields[PENN_NAME], 0, NULL) ? TASK_KEYS : TASK_NONE;
    if (layout->time == NO_FIELD || layout->word == NO_FIELD || layout->position == NO_FIELD ||
        !g_ascii_isdigit(*line->fields[layout->position]))
        return TASK_NONE;
    return layout->is_maze ? TASK_MAZE : TASK_DASHED;
}

static guint session_of(Results *results, const IbexLine *line, GString *key)
{
    g_string_append(g_string_append_c(g_string_assign(key, line->fields[IBEX_RECEIVED]), ','),
                    line->fields[IBEX_ADDRESS]);
    return numbering_add(&results->sessions, key->str) + 1;
}

static int logged_field(const Results *results, const Layout *layout, const char *column)
{
    for (int i = 0; layout->names[i]; i++) {
        const char *first = g_hash_table_lookup(results->renamed, layout->names[i]);
        if (i >= IBEX_FIELDS && name_alike(first ? first : layout->names[i], column))
            return i;
    }
    return NO_FIELD;
}

static bool is_logged(const char *name)
{
    return *name &&
           !jargon_matches("^(parameter|value|word(_number)?|position|reading_time.*|sentence(_or_sentence_md5)?|"
                           "event_time|comments|newline|total_time_to_correct_answer|ibex_.*)$",
                           name);
}

static bool have_one_role(const char *first, const char *second)
{
    return (jargon_rank(ROLE_ITEM, first) < RANK_NONE && jargon_rank(ROLE_ITEM, second) < RANK_NONE) ||
           (jargon_rank(ROLE_CONDITION, first) < RANK_NONE && jargon_rank(ROLE_CONDITION, second) < RANK_NONE);
}

/* A name that a later participant has in the place of a missing one, or for the same thing, has replaced it. */
static const char *earlier_name(const Results *results, const GPtrArray *logged, const Layout *layout, int field)
{
    g_autoptr(GList) layouts = g_hash_table_get_values(results->layouts);
    for (guint i = 0; i < logged->len; i++) {
        if (logged_field(results, layout, logged->pdata[i]) != NO_FIELD)
            continue;
        bool same_place = false;
        for (const GList *link = layouts; link; link = link->next) {
            const Layout *other = link->data;
            same_place |= other->noted && g_strv_length(other->names) == g_strv_length(layout->names) &&
                          logged_field(results, other, logged->pdata[i]) == field;
        }
        if (same_place || have_one_role(logged->pdata[i], layout->names[field]))
            return logged->pdata[i];
    }
    return NULL;
}

static void note_logged(Results *results, Layout *layout, GPtrArray *logged, bool later_session)
{
    enum { MOST_COMPARED_LAYOUTS = 64 };
    later_session &= g_hash_table_size(results->layouts) <= MOST_COMPARED_LAYOUTS;
    for (int field = IBEX_FIELDS; layout->names[field] && logged->len < MOST_LOGGED; field++) {
        char *name = layout->names[field];
        bool known = !is_logged(name) || g_hash_table_contains(results->renamed, name);
        for (guint i = 0; i < logged->len && !known; i++)
            known = name_alike(logged->pdata[i], name);
        const char *earlier = !known && later_session ? earlier_name(results, logged, layout, field) : NULL;
        if (earlier) {
            g_hash_table_insert(results->renamed, name, (char *)earlier);
            experiment_note(results->experiment, "took the logged column '%s' for a new name of '%s'", name, earlier);
        } else if (!known) {
            g_ptr_array_add(logged, name);
        }
    }
    layout->noted = true;
}

static void survey_file(Results *results, const SourceFile *file, Problems *problems)
{
    g_autoptr(IbexLines) lines = ibex_lines_open(file, results->legends, problems);
    g_autoptr(GString) key = g_string_new(NULL);
    for (const IbexLine *line; lines && (line = ibex_lines_next(lines));) {
        Layout *layout = layout_of(results, line);
        Task task = task_of(results, line, layout);
        if (task == TASK_NONE)
            continue;
        results->grouped[task] |= !g_str_equal(line->fields[IBEX_GROUP], "NULL");
        if (results->counts[task]++ == 0 || !layout->noted)
            note_logged(results, layout, results->logged[task], session_of(results, line, key) > 1);
    }
}

/* Times of two tasks cannot be averaged. --about method= chooses between them. */
static void choose_task(Results *results)
{
    const size_t *counts = results->counts;
    const char *const *about = (const char *const *)results->experiment->options->about;
    results->task = counts[TASK_MAZE] > counts[TASK_DASHED] ? TASK_MAZE : counts[TASK_DASHED] ? TASK_DASHED : TASK_KEYS;
    if (!counts[TASK_MAZE] || !counts[TASK_DASHED])
        return;
    if (about && (g_strv_contains(about, "method=maze") || g_strv_contains(about, "method=self-paced")))
        results->task = g_strv_contains(about, "method=maze") ? TASK_MAZE : TASK_DASHED;
    bool maze = results->task == TASK_MAZE;
    experiment_note(results->experiment, "left out %zu rows of another task (--about method=%s takes those)",
                    counts[maze ? TASK_DASHED : TASK_MAZE], maze ? "self-paced" : "maze");
}

/* A line of the trial that is being read, kept until the trial ends. */
typedef struct {
    IbexLine line;
    double clock;
} KeyPress;

typedef struct {
    Results *results;
    IbexLines *lines;
    GString *text, *trial;
    guint session;
    guint64 last_number, last_position;
    GArray *presses;
} Reader;

static void add_unescaped(Row *row, const char *field)
{
    g_autofree char *plain = strchr(field, '%') ? g_uri_unescape_string(field, NULL) : NULL;
    g_autofree char *clean = plain && !g_str_is_ascii(plain) ? text_clean(plain) : NULL;
    row_add(row, clean ? clean : plain ? plain : field, -1);
}

static void add_number(Row *row, guint64 number)
{
    char digits[sizeof "18446744073709551615"];
    size_t start = sizeof digits;
    do
        digits[--start] = (char)('0' + number % 10);
    while (number /= 10);
    row_add(row, digits + start, (gssize)(sizeof digits - start));
}

/* A trial may show a context and then a sentence, each counted from the start; their words are counted on. A line
 * without a group is numbered by its order, which must not be taken for a group of that number. */
static void add_row(Reader *reader, RowQueue *queue, const IbexLine *line, guint64 number, const char *word,
                    const char *time)
{
    const Results *results = reader->results;
    Layout *layout = layout_of(results, line);
    const GPtrArray *logged = results->logged[results->task];
    reader->last_position = reader->last_number == G_MAXUINT64 ? number
                            : number > reader->last_number     ? reader->last_position + number - reader->last_number
                                                               : reader->last_position + 1;
    reader->last_number = number;
    Row *row = row_queue_add(queue, line->number);
    add_number(row, reader->session);
    bool grouped = !g_str_equal(line->fields[IBEX_GROUP], "NULL");
    g_string_assign(reader->text, !grouped && results->grouped[results->task] ? "u" : "");
    add_unescaped(row, g_string_append(reader->text, line->fields[grouped ? IBEX_GROUP : IBEX_ORDER])->str);
    add_unescaped(row, line->fields[IBEX_LABEL]);
    add_number(row, reader->last_position);
    add_unescaped(row, word);
    row_add(row, time, -1);
    add_unescaped(row, layout->sentence == NO_FIELD ? "" : line->fields[layout->sentence]);
    if (!layout->logged) {
        layout->logged = g_new0(int, logged->len + 1);
        for (guint i = 0; i < logged->len; i++)
            layout->logged[i] = logged_field(results, layout, logged->pdata[i]);
    }
    for (guint i = 0; i < logged->len; i++)
        add_unescaped(row, layout->logged[i] == NO_FIELD ? "" : line->fields[layout->logged[i]]);
}

static void hold_key_press(const Reader *reader, const IbexLine *line)
{
    char *end = NULL;
    KeyPress press = {*line, g_ascii_strtod(line->fields[PENN_EVENT_TIME], &end)};
    if (*end || !(press.clock > 0) || isinf(press.clock)) /* "Never" */
        return;
    press.line.fields = g_new0(char *, line->count + 1);
    for (guint i = 0; i < line->count; i++)
        press.line.fields[i] = g_strdup(line->fields[i]);
    g_array_append_val(reader->presses, press);
}

static void clear_key_press(void *data)
{
    g_strfreev(((KeyPress *)data)->line.fields);
}

static int by_clock(const void *first, const void *second)
{
    double left = ((const KeyPress *)first)->clock, right = ((const KeyPress *)second)->clock;
    return (left > right) - (left < right);
}

/* A key named "2-the words" ends the reading of those words, which the key before began. */
static void add_key_presses(Reader *reader, RowQueue *queue)
{
    g_array_sort(reader->presses, by_clock);
    for (guint i = 0; i < reader->presses->len; i++) {
        const KeyPress *press = &g_array_index(reader->presses, KeyPress, i);
        g_autoptr(GMatchInfo) match = NULL;
        if (!g_regex_match(reader->results->key_name, press->line.fields[PENN_NAME], 0, &match))
            continue;
        g_auto(GStrv) parts = g_match_info_fetch_all(match);
        g_autofree char *time = i ? g_strdup_printf("%.10g", press->clock - press[-1].clock) : g_strdup("");
        /* The numbers skip where a line was broken. */
        guint64 number = reader->last_number == G_MAXUINT64 ? 1 : reader->last_number + 1;
        add_row(reader, queue, &press->line, number, parts[1], time);
    }
    g_array_set_size(reader->presses, 0);
}

static void follow_trial(Reader *reader, RowQueue *queue, const IbexLine *line)
{
    g_string_assign(reader->text, line->fields[IBEX_RECEIVED]);
    g_string_append(g_string_append(reader->text, line->fields[IBEX_ADDRESS]), line->fields[IBEX_ORDER]);
    if (g_string_equal(reader->text, reader->trial))
        return;
    g_string_assign(reader->trial, reader->text->str);
    add_key_presses(reader, queue);
    reader->session = session_of(reader->results, line, reader->text);
    reader->last_number = G_MAXUINT64;
}

static bool refill(void *state, RowQueue *queue)
{
    Reader *reader = state;
    const IbexLine *line = ibex_lines_next(reader->lines);
    if (!line) {
        add_key_presses(reader, queue);
        return false;
    }
    const Layout *layout = layout_of(reader->results, line);
    bool by_keys = reader->results->task == TASK_KEYS;
    if (by_keys ? !is_key_press(line, layout) : task_of(reader->results, line, layout) != reader->results->task)
        return true;
    follow_trial(reader, queue, line);
    if (by_keys)
        hold_key_press(reader, line);
    else
        add_row(reader, queue, line, MIN(g_ascii_strtoull(line->fields[layout->position], NULL, 10), G_MAXINT),
                line->fields[layout->word], line->fields[layout->time]);
    return true;
}

static void free_reader(void *state)
{
    Reader *reader = state;
    ibex_lines_close(reader->lines);
    g_string_free(reader->text, TRUE);
    g_string_free(reader->trial, TRUE);
    g_array_unref(reader->presses);
    g_free(reader);
}

static Table *open_file(const SourceFile *file, void *state, Problems *problems)
{
    Results *results = state;
    IbexLines *lines = ibex_lines_open(file, results->legends, problems);
    if (!lines)
        return NULL;
    Reader *reader = g_new(Reader, 1);
    *reader = (Reader){.results = results,
                       .lines = lines,
                       .text = g_string_new(NULL),
                       .trial = g_string_new(NULL),
                       .presses = g_array_new(FALSE, FALSE, sizeof(KeyPress))};
    g_array_set_clear_func(reader->presses, clear_key_press);
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add_many(builder, "ibex_session", "ibex_item", "ibex_label", "position", "word", "Reading time",
                            "sentence", NULL);
    for (guint i = 0; i < results->logged[results->task]->len; i++)
        g_strv_builder_add(builder, results->logged[results->task]->pdata[i]);
    g_auto(GStrv) header = g_strv_builder_end(builder);
    return rewriter_table((Rewriter){refill, free_reader, reader}, (const char *const *)header, file->path, problems);
}

/* Every word has its line, so the sentence, which may be a sum or have marks of the lab's own, is not needed. What is
 * logged holds for a whole trial, and so is no region. */
static void read_results(Experiment *experiment, const GPtrArray *files, Results *results)
{
    size_t earlier = problems_count(experiment->problems);
    for (guint i = 0; i < files->len; i++)
        survey_file(results, files->pdata[i], experiment->problems);
    choose_task(results);
    if (problems_count(experiment->problems) == earlier && !results->counts[results->task])
        experiment_problem(
            experiment, 1,
            "no DashedSentence, Maze or numbered Key has logged a reading time here; log it, and keep the "
            "file's comments");
    if (problems_count(experiment->problems) > earlier)
        return;
    if (results->task == TASK_KEYS)
        experiment_note(experiment, "a time is that from one key press to the next, and its words are the Key's name");
    TrialFormat format = {.open = open_file,
                          .state = results,
                          .columns = {[ROLE_PARTICIPANT] = "ibex_session",
                                      [ROLE_REGION] = "none",
                                      [ROLE_POSITION] = "position",
                                      [ROLE_WORD] = "word",
                                      [ROLE_SENTENCE] = "none",
                                      [ROLE_MEASURE] = "none",
                                      [ROLE_TIME] = "Reading time"}};
    trials_read(experiment, files, &format);
}

static void read_files(Experiment *experiment, const GPtrArray *files)
{
    g_autoptr(GStringChunk) legends = g_string_chunk_new(LEGEND_BLOCK_BYTES);
    g_autoptr(GHashTable) layouts = g_hash_table_new_full(NULL, NULL, NULL, free_layout);
    g_autoptr(GHashTable) renamed = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GRegex) key_name = g_regex_new("^(?:[A-Za-z]+[-_])?\\d+[-_:. ](.+)$", G_REGEX_OPTIMIZE, 0, NULL);
    Results results = {.experiment = experiment,
                       .legends = legends,
                       .layouts = layouts,
                       .logged = {g_ptr_array_new(), g_ptr_array_new(), g_ptr_array_new()},
                       .renamed = renamed,
                       .sessions = numbering_new(),
                       .key_name = key_name};
    read_results(experiment, files, &results);
    for (Task task = 0; task < TASK_NONE; task++)
        g_ptr_array_unref(results.logged[task]);
    numbering_clear(&results.sessions);
}

const Format IBEX_FORMAT = {"Ibex or PCIbex results", recognise, read_files};
