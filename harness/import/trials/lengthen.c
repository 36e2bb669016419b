#include "import/trials/lengthen.h"

#include "base/output.h"
#include "dataset/eye_measures.h"
#include "import/jargon.h"
#include "import/trials/markup.h"
#include "import/trials/rewriter.h"
#include "tables/numerals.h"

#include <math.h>
#include <string.h>

enum { PROFILED_ROWS = 2000 };

static const char *const NEW_COLUMNS[] = {"position", "region", "word", "measure", "rt", NULL};

static bool has_role(const Table *table, const ImportOptions *options, Role role)
{
    if (options->columns[role])
        return !g_str_equal(options->columns[role], "none");
    for (int column = 0; column < table_width(table); column++)
        if (jargon_rank(role, table_column_name(table, column)) < RANK_NONE)
            return true;
    return false;
}

static bool has_one_time_a_row(const Table *table)
{
    for (int column = 0; column < table_width(table); column++) {
        const char *name = table_column_name(table, column);
        if (!strpbrk(name, G_CSET_DIGITS) && (jargon_rank(ROLE_TIME, name) < RANK_NONE || eye_measure_rank(name) >= 0 ||
                                              jargon_matches("^(time|duration)$", name)))
            return true;
    }
    return false;
}

/* Beside a column for each time, "position" or "region" says something about the whole trial. */
static bool may_be_wide(const Table *table, const ImportOptions *options)
{
    return !(has_role(table, options, ROLE_POSITION) || has_role(table, options, ROLE_REGION)) ||
           !(options->columns[ROLE_TIME] || options->columns[ROLE_POSITION] || options->columns[ROLE_REGION] ||
             has_one_time_a_row(table));
}

/* Only in delimited text is a second look cheap enough to take for lists alone. */
bool lengthen_may_apply(const Table *table, const ImportOptions *options)
{
    return g_strcmp0(options->columns[ROLE_TIME], "none") != 0 &&
           (table_delimiter(table) || may_be_wide(table, options));
}

/* PsychoPy puts a lone time in brackets. */
static Numeral read_lone_number(const char *cell, double *value)
{
    size_t length = strlen(cell);
    if (*cell != '[' || cell[length - 1] != ']' || strchr(cell, ','))
        return numeral_read(cell, '.', value);
    g_autofree char *inner = g_strndup(cell + 1, length - 2);
    return numeral_read(inner, '.', value);
}

static void profile_cell(Profile *profile, const char *cell)
{
    double value;
    Numeral numeral = read_lone_number(cell, &value);
    if (numeral == NUMERAL_MISSING)
        return;
    profile->filled++;
    profile->numbers += numeral == NUMERAL_VALUE;
    profile->sum += numeral == NUMERAL_VALUE ? value : 0;
    profile->words++;
    for (const char *at = cell; (at = strchr(at, ' ')); at++)
        profile->words++;
    listed_profile(profile, cell);
}

static void free_layout(TrialLayout *layout)
{
    g_array_unref(layout->slots);
    g_free(layout);
}

TrialLayout *lengthen_find_layout(Table *table, const Experiment *experiment, bool speaks)
{
    const ImportOptions *options = experiment->options;
    int width = table_width(table);
    g_autofree Profile *profiles = g_new0(Profile, (gsize)width);
    for (int column = 0; column < width; column++)
        profiles[column].name = table_column_name(table, column);
    for (int row = 0; row < PROFILED_ROWS && table_next(table); row++)
        for (int column = 0; column < width; column++)
            profile_cell(&profiles[column], table_text(table, column));
    Survey survey = {.columns = profiles,
                     .width = width,
                     .table = table,
                     .told_time = options->columns[ROLE_TIME],
                     .told_word = options->columns[ROLE_WORD],
                     .has_sentences = options->sentences || has_role(table, options, ROLE_SENTENCE),
                     .experiment = experiment,
                     .speaks = speaks};
    TrialLayout *layout = g_new(TrialLayout, 1);
    *layout = (TrialLayout){
        .slots = g_array_new(FALSE, FALSE, sizeof(Slot)), .time_list = TABLE_NO_COLUMN, .text_list = TABLE_NO_COLUMN};
    if (listed_find_columns(&survey, layout) || (may_be_wide(table, options) && wide_find_slots(&survey, layout)))
        return layout;
    free_layout(layout);
    return NULL;
}

void lengthen_tell_roles(const TrialLayout *layout, Columns *columns)
{
    columns->told[ROLE_POSITION] = "position";
    columns->told[ROLE_REGION] = layout->has_regions ? "region" : "none";
    columns->told[ROLE_WORD] = layout->has_text ? "word" : "none";
    columns->told[ROLE_MEASURE] = layout->has_measures ? "measure" : "none";
    columns->told[ROLE_TIME] = "rt";
}

typedef struct {
    Table *table;
    TrialLayout *layout;
    GArray *kept; /* int: the columns that are about the whole trial */
    GString *number;
} Lengthener;

static void add_row(const Lengthener *lengthener, RowQueue *queue, const Slot *slot, const char *text, const char *time)
{
    Row *row = row_queue_add(queue, table_line(lengthener->table));
    output_number(g_string_truncate(lengthener->number, 0), slot->position);
    const char *const cells[] = {lengthener->number->str, slot->region, text, slot->measure, time};
    for (size_t i = 0; i < G_N_ELEMENTS(cells); i++)
        row_add(row, cells[i] ? cells[i] : "", -1);
    for (guint i = 0; i < lengthener->kept->len; i++)
        row_add(row, table_text(lengthener->table, g_array_index(lengthener->kept, int, i)), -1);
}

/* What comes before the first word, such as a screen of masks, is no part of the sentence. */
static void add_listed(const Lengthener *lengthener, RowQueue *queue)
{
    g_autoptr(GPtrArray) times = NULL;
    g_autoptr(GPtrArray) texts = NULL;
    if (!listed_read(lengthener->table, lengthener->layout, &times, &texts))
        return;
    Slot slot = {0};
    for (guint i = 0; i < times->len; i++) {
        g_autofree char *shown = texts && !slot.position ? markup_shown_words(texts->pdata[i]) : NULL;
        slot.position += !shown || (*shown && !g_str_equal(shown, "+"));
        if (slot.position)
            add_row(lengthener, queue, &slot, texts ? texts->pdata[i] : "", times->pdata[i]);
    }
}

static double slot_time(const Table *table, const Slot *slot)
{
    double time = NAN;
    if (*table_text(table, slot->time) != '[' || read_lone_number(table_text(table, slot->time), &time) == NUMERAL_NONE)
        table_number(table, slot->time, &time);
    return time;
}

/* A short sentence leaves its last columns empty, or fills them with -1. */
static void add_wide(const Lengthener *lengthener, RowQueue *queue)
{
    const GArray *slots = lengthener->layout->slots;
    const Table *table = lengthener->table;
    g_autofree double *times = g_new0(double, slots->len);
    guint last = 0;
    bool timed = false;
    for (guint i = 0; i < slots->len; i++) {
        const Slot *slot = &g_array_index(slots, Slot, i);
        times[i] = slot_time(table, slot);
        timed |= !isnan(times[i]);
        if (lengthener->layout->has_text ? *table_cell(table, slot->text) != '\0' : times[i] > 0)
            last = MAX(last, slot->position);
    }
    g_autoptr(GString) time = g_string_new(NULL);
    for (guint i = 0; timed && i < slots->len; i++) {
        const Slot *slot = &g_array_index(slots, Slot, i);
        output_number(g_string_truncate(time, 0), times[i]);
        if (slot->position <= last)
            add_row(lengthener, queue, slot, table_cell(table, slot->text), time->str);
    }
}

static bool refill(void *state, RowQueue *queue)
{
    const Lengthener *lengthener = state;
    if (!table_next(lengthener->table))
        return false;
    (lengthener->layout->slots->len ? add_wide : add_listed)(lengthener, queue);
    return true;
}

static void free_lengthener(void *state)
{
    Lengthener *lengthener = state;
    table_close(lengthener->table);
    free_layout(lengthener->layout);
    g_array_unref(lengthener->kept);
    g_string_free(lengthener->number, TRUE);
    g_free(lengthener);
}

static bool is_laid_out(const TrialLayout *layout, int column)
{
    for (guint i = 0; i < layout->slots->len; i++)
        if (g_array_index(layout->slots, Slot, i).time == column ||
            g_array_index(layout->slots, Slot, i).text == column)
            return true;
    return column == layout->time_list || column == layout->text_list;
}

Table *lengthen_table(Table *table, TrialLayout *layout, Problems *problems)
{
    Lengthener *lengthener = g_new(Lengthener, 1);
    *lengthener = (Lengthener){table, layout, g_array_new(FALSE, FALSE, sizeof(int)), g_string_new(NULL)};
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_addv(builder, (const char **)NEW_COLUMNS);
    for (int column = 0; column < table_width(table); column++) {
        const char *name = table_column_name(table, column);
        if (is_laid_out(layout, column) || !*name)
            continue;
        g_autofree char *snake = jargon_snake_case(name);
        g_autofree char *distinct = g_strconcat(g_strv_contains(NEW_COLUMNS, snake) ? "trial_" : "", name, NULL);
        g_strv_builder_add(builder, distinct);
        g_array_append_val(lengthener->kept, column);
    }
    g_auto(GStrv) header = g_strv_builder_end(builder);
    g_autofree char *path = g_strdup(table_path(table));
    return rewriter_table((Rewriter){refill, free_lengthener, lengthener}, (const char *const *)header, path, problems);
}
