/* A trial's times as a list in one cell, as JavaScript, Python and R write lists, or with a mark between them. */
#include "import/trials/lengthen.h"

#include "import/jargon.h"
#include "import/json_text.h"
#include "tables/numerals.h"

#include <string.h>

static GPtrArray *list_new(void)
{
    return g_ptr_array_new_with_free_func(g_free);
}

/* An element that is an object gives its field of this role. */
static char *json_element(json_t *value, Role role)
{
    for (void *field = json_object_iter(value); field; field = json_object_iter_next(value, field))
        if (jargon_rank(role, json_object_iter_key(field)) < RANK_NONE)
            return json_cell(json_object_iter_value(field));
    return json_cell(json_is_object(value) ? NULL : value);
}

static GPtrArray *json_list(const char *cell, Role role)
{
    g_autoptr(json_t) array = *cell == '[' && strpbrk(cell, "\\{") ? json_loads(cell, 0, NULL) : NULL;
    GPtrArray *list = json_is_array(array) ? list_new() : NULL;
    for (size_t i = 0; i < json_array_size(array); i++)
        g_ptr_array_add(list, json_element(json_array_get(array, i), role));
    return list;
}

/* ['a', "b's"], (1, 2) or c(1, 2). NULL for anything else. */
static GPtrArray *bracketed_list(const char *cell)
{
    if (!*cell)
        return NULL;
    const char *at = cell + g_str_has_prefix(cell, "c("), *end = cell + strlen(cell) - 1;
    if (!((*at == '[' && *end == ']') || (*at == '(' && *end == ')')))
        return NULL;
    GPtrArray *list = list_new();
    const char *separators = strchr(cell, ',') ? "," : "; ";
    for (at++; (at += strspn(at, " ")) < end; at++) {
        GString *element = g_string_new(NULL);
        int quote = *at == '"' || *at == '\'' ? *at++ : 0;
        for (; at < end && (quote ? *at != quote : !strchr(separators, *at)); at++) {
            at += quote && *at == '\\' && at + 1 < end;
            g_string_append_c(element, *at);
        }
        while (at < end && !strchr(separators, *at))
            at++;
        char *text = g_string_free(element, FALSE);
        g_ptr_array_add(list, g_strstrip(text));
    }
    return list;
}

static GPtrArray *split_list(const char *cell, const char *separator)
{
    GPtrArray *list = list_new();
    g_auto(GStrv) parts = g_strsplit(cell, separator, -1);
    for (char **part = parts; *part; part++)
        if (*g_strstrip(*part) || (part[1] && *separator != ' '))
            g_ptr_array_add(list, g_strdup(*part));
    return list;
}

static GPtrArray *enclosed_list(const char *cell, Role role)
{
    GPtrArray *list = json_list(cell, role);
    return list ? list : bracketed_list(cell);
}

static GPtrArray *time_list(const char *cell)
{
    GPtrArray *list = enclosed_list(cell, ROLE_TIME);
    const char *separator = strchr(cell, ';') ? ";" : strchr(cell, '|') ? "|" : strchr(cell, ',') ? "," : " ";
    return list ? list : split_list(cell, separator);
}

static guint count_numbers(const GPtrArray *list)
{
    guint count = 0;
    double value;
    for (guint i = 0; i < list->len; i++)
        count += numeral_read(list->pdata[i], '.', &value) == NUMERAL_VALUE;
    return count;
}

/* "412,5" and "1 412" are single numbers. */
void listed_profile(Profile *profile, const char *cell)
{
    if (!strpbrk(cell, ",;| ") || (!g_ascii_isdigit(*cell) && !strchr("[(c", *cell)))
        return;
    g_autoptr(GPtrArray) times = time_list(cell);
    g_autoptr(GPtrArray) texts = enclosed_list(cell, ROLE_WORD);
    guint numbers = count_numbers(times), fewest = texts || strpbrk(cell, ";|") ? 2 : 3;
    profile->number_lists += numbers >= fewest && 2 * numbers > times->len;
    profile->text_lists +=
        texts && texts->len > 1 && 2 * count_numbers(texts) < texts->len && *(char *)texts->pdata[texts->len - 1];
}

/* The higher, the likelier. A list of objects shows by its keys that it has times. */
static int time_score(const Survey *survey, const Profile *column)
{
    if (column->number_lists == 0 || 2 * column->number_lists <= column->filled - column->numbers)
        return 0;
    if (survey->told_time)
        return name_alike(column->name, survey->told_time);
    if (jargon_rank(ROLE_TIME, column->name) < RANK_NONE || column->text_lists)
        return 2;
    return jargon_matches("(^|_)(times?|durations?|latenc(y|ies))$", column->name) &&
           !jargon_matches("total|cum|onset|start|stamp|elapsed", column->name);
}

static int text_score(const Survey *survey, const Profile *column)
{
    if (survey->told_word)
        return name_alike(column->name, survey->told_word);
    bool named = jargon_rank(ROLE_WORD, column->name) < RANK_NONE ||
                 jargon_matches("(^|_)(words|chunks|segments|regions|tokens|phrases)$", column->name);
    bool other = jargon_matches("key|choice|option|answer|response|distractor|alternative|name", column->name);
    if (column->numbers || column->number_lists || !column->filled)
        return 0;
    return (named ? 2 : 0) + (column->text_lists && !other ? 1 : 0);
}

static int best_column(const Survey *survey, int (*score)(const Survey *, const Profile *), const char *flag)
{
    int best = TABLE_NO_COLUMN, rival = TABLE_NO_COLUMN, highest = 0;
    for (int column = 0; column < survey->width; column++) {
        int points = score(survey, &survey->columns[column]);
        rival = points > highest ? TABLE_NO_COLUMN : points && points == highest ? column : rival;
        best = points > highest ? column : best;
        highest = MAX(highest, points);
    }
    if (rival != TABLE_NO_COLUMN && survey->speaks)
        experiment_problem(survey->experiment, 0, "both '%s' and '%s' could be the list for --%s; name one",
                           survey->columns[best].name, survey->columns[rival].name, flag);
    return best;
}

bool listed_find_columns(const Survey *survey, TrialLayout *layout)
{
    layout->time_list = best_column(survey, time_score, "time");
    if (layout->time_list == TABLE_NO_COLUMN)
        return false;
    layout->text_list =
        survey->columns[layout->time_list].text_lists ? layout->time_list : best_column(survey, text_score, "word");
    layout->has_text = layout->text_list != TABLE_NO_COLUMN;
    if (survey->speaks)
        experiment_note(survey->experiment, "each row is a trial, with a list of times in '%s'%s",
                        survey->columns[layout->time_list].name,
                        layout->has_text ? experiment_string(survey->experiment, " and of words in '%s'",
                                                             survey->columns[layout->text_list].name)
                                         : "");
    return true;
}

/* Without brackets, the mark between the texts is the one that gives as many as there are times. */
static GPtrArray *text_list(const char *cell, guint count)
{
    GPtrArray *list = enclosed_list(cell, ROLE_WORD);
    for (const char *const *mark = TABLE_COLUMNS("|", ";", "/", "*", "^", ","); !list && *mark; mark++) {
        g_autoptr(GPtrArray) parts = split_list(cell, *mark);
        list = parts->len == count ? g_steal_pointer(&parts) : NULL;
    }
    return list ? list : split_list(cell, " ");
}

bool listed_read(const Table *table, const TrialLayout *layout, GPtrArray **times, GPtrArray **texts)
{
    const char *text = table_cell(table, layout->text_list);
    *times = time_list(table_cell(table, layout->time_list));
    if (count_numbers(*times) == 0 || (layout->has_text && !*text))
        return false;
    *texts = layout->has_text ? text_list(text, (*times)->len) : NULL;
    return !*texts || (*texts)->len == (*times)->len ||
           table_problem(table, "this trial has %u times for %u words, so they would not line up; correct the row",
                         (*times)->len, (*texts)->len);
}
