/* A table with a column for each region's time: RT1, RT2, ... beside R1, R2, ..., or verb_rt beside verb. */
#include "import/trials/lengthen.h"

#include "dataset/eye_measures.h"
#include "import/jargon.h"

#include <string.h>

#define TIME_WORD "(^|_)(rts?|reading_?times?|times?|ms|durations?|dur|latency)(_|$)"
#define NOT_TIMES "onset|offset|start(ed)?(_|$)|stop|error|delay|rt_time|log|resid|quest|answer|total|cum|key.*duration"
#define NOT_TEXTS "key|resp|mask|distractor|alt|option|answer|choice|quest|list|cond|factor|name"

/* The least mean of a column that nothing but its values shows to hold milliseconds. */
static const double SHORTEST_MEAN_MS = 50;

typedef struct {
    int column;
    guint64 number;
} Member;

/* Columns whose names differ only in a number. */
typedef struct {
    char *stem; /* the name without the number */
    GArray *members;
    Profile total;
} Series;

static void free_series(void *data)
{
    Series *series = data;
    g_free(series->stem);
    g_array_unref(series->members);
    g_free(series);
}

static const Member *member_at(const Series *series, guint index)
{
    return &g_array_index(series->members, Member, index);
}

/* The name with a "_" in the place of its last number, or of a last letter as in "rtA"; NULL if it has neither. */
static char *stem_of(const char *name, guint64 *number)
{
    size_t end = strlen(name), start;
    if (!strpbrk(name, G_CSET_DIGITS) && end > 2 && g_ascii_isalpha(name[end - 1]) &&
        (g_ascii_ispunct(name[end - 2]) || (g_ascii_islower(name[end - 2]) && g_ascii_isupper(name[end - 1])))) {
        *number = (guint64)(g_ascii_tolower(name[end - 1]) - 'a') + 1;
        return g_strdup_printf("%.*s_", (int)end - 1, name);
    }
    while (end && !g_ascii_isdigit(name[end - 1]))
        end--;
    for (start = end; start && g_ascii_isdigit(name[start - 1]);)
        start--;
    *number = g_ascii_strtoull(name + start, NULL, 10);
    return end ? g_strdup_printf("%.*s_%s", (int)start, name, name + end) : NULL;
}

static int by_number(const void *first, const void *second)
{
    const Member *left = first, *right = second;
    return (left->number > right->number) - (left->number < right->number);
}

static void add_member(Series *series, const Survey *survey, Member member)
{
    const Profile *column = &survey->columns[member.column];
    g_array_append_val(series->members, member);
    series->total.filled += column->filled;
    series->total.numbers += column->numbers;
    series->total.words += column->words;
    series->total.sum += column->sum;
}

/* PsychoPy calls the first component key_resp, and the next key_resp_2. */
static void add_unnumbered_first(Series *series, const Survey *survey)
{
    for (int column = 0; member_at(series, 0)->number == 2 && column < survey->width; column++)
        if (strchr(series->stem, '.') && name_alike(survey->columns[column].name, series->stem)) {
            add_member(series, survey, (Member){column, 1});
            g_array_sort(series->members, by_number);
        }
}

static GPtrArray *find_series(const Survey *survey)
{
    GPtrArray *all = g_ptr_array_new_with_free_func(free_series);
    g_autoptr(GHashTable) by_stem = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (int column = 0; column < survey->width; column++) {
        Member member = {.column = column};
        g_autofree char *stem = stem_of(survey->columns[column].name, &member.number);
        if (!stem)
            continue;
        g_autofree char *key = jargon_snake_case(stem);
        Series *series = g_hash_table_lookup(by_stem, key);
        if (!series) {
            series = g_new(Series, 1);
            *series = (Series){.stem = g_steal_pointer(&stem), .members = g_array_new(FALSE, FALSE, sizeof(Member))};
            g_ptr_array_add(all, series);
            g_hash_table_insert(by_stem, g_steal_pointer(&key), series);
        }
        add_member(series, survey, member);
    }
    for (guint i = all->len; i-- > 0;) {
        Series *series = all->pdata[i];
        g_array_sort(series->members, by_number);
        add_unnumbered_first(series, survey);
        if (series->members->len < 2)
            g_ptr_array_remove_index(all, i);
    }
    return all;
}

static bool holds_numbers(const Profile *profile)
{
    return 2 * profile->numbers > profile->filled;
}

static bool has_column(const Series *series, const Survey *survey, const char *name)
{
    for (guint i = 0; i < series->members->len; i++)
        if (name_alike(survey->columns[member_at(series, i)->column].name, name))
            return true;
    return false;
}

/* What is left of a name without what the pattern finds. */
static const char *name_without(const Survey *survey, const char *name, const char *pattern)
{
    g_autofree char *snake = jargon_snake_case(name);
    g_autofree char *rest = g_regex_replace_literal(jargon_pattern(pattern), snake, -1, 0, " ", 0, NULL);
    return experiment_name(survey->experiment, rest);
}

/* "R1_first_pass" is of the measure "first_pass". NULL if it names none. */
static const char *measure_of(const Series *series, const Survey *survey)
{
    const char *rest = name_without(survey, series->stem, "(^|_)(r|reg|region|roi|w|word|ia)(?=_|$)");
    return eye_measure_rank(rest) < 0 ? NULL : rest;
}

typedef enum { UNLIKELY, BY_VALUES, BY_VAGUE_NAME, BY_NAME, EYE_MEASURE } Evidence;

static Evidence evidence_of_times(const Series *series, const Survey *survey)
{
    if (!holds_numbers(&series->total))
        return UNLIKELY;
    if (survey->told_time)
        return has_column(series, survey, survey->told_time) ? BY_NAME : UNLIKELY;
    if (measure_of(series, survey))
        return EYE_MEASURE;
    if (jargon_matches(NOT_TIMES, series->stem))
        return UNLIKELY;
    if (jargon_matches(TIME_WORD "|^rt", series->stem))
        return jargon_rank(ROLE_TIME, series->stem) < RANK_NONE ? BY_NAME : BY_VAGUE_NAME;
    return jargon_matches("^(r|t|x|reg|region|roi|seg|segment|chunk|w|word|pos|position)?$", series->stem) &&
                   series->total.sum >= SHORTEST_MEAN_MS * series->total.numbers
               ? BY_VALUES
               : UNLIKELY;
}

static const char *first_name(const Series *series, const Survey *survey)
{
    return survey->columns[member_at(series, 0)->column].name;
}

/* The likeliest series, or all that are eye-tracking measures. */
static GPtrArray *choose_times(const GPtrArray *all, const Survey *survey)
{
    GPtrArray *chosen = g_ptr_array_new();
    Evidence best = BY_VALUES;
    for (guint i = 0; i < all->len; i++) {
        const Series *series = all->pdata[i], *leader = chosen->len ? chosen->pdata[0] : NULL;
        Evidence evidence = evidence_of_times(series, survey);
        int lead = (int)evidence - (int)best;
        if (lead == 0 && leader && best != EYE_MEASURE)
            lead = (int)series->members->len - (int)leader->members->len;
        if (lead > 0)
            g_ptr_array_set_size(chosen, 0);
        if (lead >= 0)
            g_ptr_array_add(chosen, (Series *)series);
        best = MAX(best, evidence);
    }
    if (chosen->len > 1 && best != EYE_MEASURE) {
        if (survey->speaks)
            experiment_problem(survey->experiment, 0,
                               "the reading times could start at '%s' or at '%s'; name one with --time",
                               first_name(chosen->pdata[0], survey), first_name(chosen->pdata[1], survey));
        g_ptr_array_set_size(chosen, 1);
    }
    return chosen;
}

static const Series *choose_texts(const GPtrArray *all, const Survey *survey, guint time_count)
{
    const Series *best = NULL;
    for (guint i = 0; i < all->len; i++) {
        const Series *series = all->pdata[i];
        bool fits = survey->told_word
                        ? has_column(series, survey, survey->told_word)
                        : series->total.filled && !holds_numbers(&series->total) &&
                              2 * series->members->len > time_count && !jargon_matches(NOT_TEXTS, series->stem);
        if (fits && (!best || series->total.words > best->total.words))
            best = series;
    }
    return best;
}

/* As many times as texts go together in order, whatever their numbers; otherwise the numbers must tell. */
static void add_series_slots(const Series *times, const Series *texts, const Survey *survey, GArray *slots)
{
    const Series *leading = texts ? texts : times;
    const char *measure = measure_of(times, survey);
    for (guint i = 0; i < leading->members->len; i++) {
        Slot slot = {TABLE_NO_COLUMN, texts ? member_at(texts, i)->column : TABLE_NO_COLUMN, i + 1, NULL, measure};
        if (!texts && member_at(times, 0)->number > 0) /* the times may be those of the middle of a sentence */
            slot.position = (guint)MIN(member_at(times, i)->number, WORD_LIMIT + 1);
        guint index = i;
        if (times->members->len == leading->members->len ||
            g_array_binary_search(times->members, member_at(leading, i), by_number, &index))
            slot.time = member_at(times, index)->column;
        g_array_append_val(slots, slot);
    }
}

static void find_numbered(const Survey *survey, GArray *slots)
{
    g_autoptr(GPtrArray) all = find_series(survey);
    g_autoptr(GPtrArray) times = choose_times(all, survey);
    for (guint i = 0; i < times->len; i++) {
        const Series *series = times->pdata[i], *texts = choose_texts(all, survey, series->members->len);
        add_series_slots(series, texts, survey, slots);
        if (texts && i == 0 && texts->members->len != series->members->len && survey->speaks)
            experiment_note(survey->experiment,
                            "warning: %u columns of times and %u of text were paired by their numbers; if that is "
                            "wrong, list the times in order with --time",
                            series->members->len, texts->members->len);
    }
}

static int text_column_of(const Survey *survey, const char *const *regions, const char *region)
{
    for (int column = 0; column < survey->width; column++)
        if (!holds_numbers(&survey->columns[column]) && regions[column] == region)
            return column;
    return TABLE_NO_COLUMN;
}

static int by_text_column(const void *first, const void *second)
{
    return ((const Slot *)first)->text - ((const Slot *)second)->text;
}

/* Between the first and the last timed text, a text without a time is part of the sentence all the same. */
static void add_untimed_texts(const Survey *survey, const char *const *regions, GArray *slots)
{
    g_array_sort(slots, by_text_column);
    for (guint i = slots->len - 1; i > 0; i--)
        for (int column = g_array_index(slots, Slot, i - 1).text + 1; column < g_array_index(slots, Slot, i).text;
             column++) {
            Slot slot = {TABLE_NO_COLUMN, column, 0, regions[column], NULL};
            if (!holds_numbers(&survey->columns[column]) && survey->columns[column].filled &&
                !jargon_matches(NOT_TEXTS, survey->columns[column].name))
                g_array_append_val(slots, slot);
        }
    g_array_sort(slots, by_text_column);
}

static void find_named(const Survey *survey, GArray *slots)
{
    enum { FEWEST_WITHOUT_TEXT = 3 };
    g_autofree const char **regions = g_new0(const char *, (gsize)survey->width);
    for (int column = 0; column < survey->width; column++)
        regions[column] = name_without(survey, survey->columns[column].name, TIME_WORD "|(^|_)(text|words?)(_|$)");
    guint with_text = 0;
    for (int column = 0; column < survey->width; column++) {
        const Profile *profile = &survey->columns[column];
        if (!holds_numbers(profile) || !*regions[column] || !jargon_matches(TIME_WORD, profile->name))
            continue;
        Slot slot = {column, text_column_of(survey, regions, regions[column]), 0, regions[column], NULL};
        if (jargon_matches(slot.text == TABLE_NO_COLUMN ? NOT_TIMES "|elapsed|sentence" : "quest|answer|sentence",
                           profile->name))
            continue;
        with_text += slot.text != TABLE_NO_COLUMN;
        g_array_append_val(slots, slot);
    }
    bool by_text = with_text >= 2, by_sentence = survey->has_sentences && slots->len >= FEWEST_WITHOUT_TEXT;
    for (guint i = slots->len; i-- > 0;)
        if (by_text ? g_array_index(slots, Slot, i).text == TABLE_NO_COLUMN : !by_sentence)
            g_array_remove_index(slots, i);
    if (by_text)
        add_untimed_texts(survey, regions, slots);
    for (guint i = 0; i < slots->len; i++) {
        g_array_index(slots, Slot, i).position = i + 1;
        if (!by_text)
            g_array_index(slots, Slot, i).text = TABLE_NO_COLUMN;
    }
}

/* --time A,B,C lists the times in order, and --word their texts or the first of them. */
static void find_told(const Survey *survey, GArray *slots)
{
    g_auto(GStrv) times = g_strsplit(survey->told_time, ",", -1);
    g_auto(GStrv) words = g_strsplit(survey->told_word ? survey->told_word : "", ",", -1);
    g_autoptr(GPtrArray) all = find_series(survey);
    guint count = g_strv_length(times);
    const Series *texts = choose_texts(all, survey, count);
    for (guint i = 0; i < count; i++) {
        Slot slot = {table_column_among(survey->table, TABLE_COLUMNS(times[i])), TABLE_NO_COLUMN, i + 1, NULL, NULL};
        if (g_strv_length(words) == count)
            slot.text = table_column_among(survey->table, TABLE_COLUMNS(words[i]));
        else if (texts && texts->members->len == count)
            slot.text = member_at(texts, i)->column;
        if (slot.time == TABLE_NO_COLUMN && survey->speaks)
            experiment_problem(survey->experiment, 0, "there is no column '%s' for --time; check its spelling",
                               times[i]);
        g_array_append_val(slots, slot);
    }
}

static void describe(const Survey *survey, const GArray *slots)
{
    g_autoptr(GPtrArray) pairs = g_ptr_array_new();
    for (guint i = 0; i < slots->len; i++) {
        const Slot *slot = &g_array_index(slots, Slot, i);
        const char *time = slot->time == TABLE_NO_COLUMN ? "no time" : survey->columns[slot->time].name;
        if (slot->text != TABLE_NO_COLUMN)
            time = experiment_string(survey->experiment, "%s for %s", time, survey->columns[slot->text].name);
        g_ptr_array_add(pairs, (char *)time);
    }
    experiment_note(survey->experiment, "each row is a trial, with a column for each time: %s",
                    experiment_listed(survey->experiment, pairs));
}

static bool has_text(const GArray *slots)
{
    return slots->len && g_array_index(slots, Slot, 0).text != TABLE_NO_COLUMN;
}

bool wide_find_slots(const Survey *survey, TrialLayout *layout)
{
    g_autoptr(GArray) named = g_array_new(FALSE, FALSE, sizeof(Slot));
    if (survey->told_time && strchr(survey->told_time, ','))
        find_told(survey, layout->slots);
    else
        find_numbered(survey, layout->slots);
    if (!survey->told_time)
        find_named(survey, named);
    if (named->len > layout->slots->len && (has_text(named) || layout->slots->len < 3))
        g_array_append_vals(g_array_set_size(layout->slots, 0), named->data, named->len);
    if (layout->slots->len == 0)
        return false;
    layout->has_text = has_text(layout->slots);
    layout->has_regions = g_array_index(layout->slots, Slot, 0).region != NULL;
    layout->has_measures = g_array_index(layout->slots, Slot, 0).measure != NULL;
    if (survey->speaks)
        describe(survey, layout->slots);
    return true;
}
