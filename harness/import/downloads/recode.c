#include "import/downloads/recode.h"

#include "base/output.h"
#include "tables/table.h"
#include "tables/text.h"

#include <string.h>

#define EDIT_ARROW " => "

static const char *renamed(const char *cell, char *const *renamings)
{
    size_t length = strlen(cell);
    for (; *renamings; renamings++) {
        if (g_str_has_prefix(*renamings, "*="))
            return *renamings + 2;
        if (strncmp(*renamings, cell, length) == 0 && (*renamings)[length] == '=')
            return *renamings + length + 1;
    }
    return cell;
}

static int needed_column(const Table *table, const char *name)
{
    int column = table_column(table, name ? name : "");
    if (column == TABLE_NO_COLUMN)
        table_problem(table, "no column '%s', which the manifest names; correct it there", name ? name : "");
    return column;
}

static char *edited(const Table *table, const char *cell, const char *edit)
{
    g_auto(GStrv) sides = g_strsplit(edit, EDIT_ARROW, 2);
    g_autoptr(GRegex) pattern = g_strv_length(sides) == 2 ? g_regex_new(sides[0], 0, 0, NULL) : NULL;
    char *result = pattern ? g_regex_replace(pattern, cell, -1, 0, sides[1], 0, NULL) : NULL;
    if (!result)
        table_problem(table, "cannot apply the edit '%s'; write PATTERN" EDIT_ARROW "REPLACEMENT", edit);
    return result ? result : g_strdup(cell);
}

static char *scaled(const Table *table, const char *cell, const char *factor)
{
    char *end = NULL;
    double value = g_ascii_strtod(cell, &end);
    GString *out = g_string_new(NULL);
    if (*end)
        table_problem(table, "'%s' is not a number, and cannot be scaled; correct the manifest", cell);
    else if (*cell)
        output_number(out, value * g_ascii_strtod(factor, NULL));
    return g_string_free(out, FALSE);
}

/* The place among the groups of the one that lists the tag; after them all, for a word without a tag. */
static guint group_of(char *const *groups, const char *tag)
{
    guint index = 0;
    for (; groups[index]; index++) {
        g_auto(GStrv) members = g_strsplit(groups[index], ",", -1);
        if (tag && g_strv_contains((const char *const *)members, tag))
            break;
    }
    return index;
}

/* `grouping` is a column with a tag for each word, then the tags of each region. */
static char *marked(const Table *table, const char *sentence, const char *grouping)
{
    g_auto(GStrv) groups = g_strsplit(grouping, " ", -1);
    if (!*groups)
        return g_strdup(sentence);
    g_auto(GStrv) tags = g_strsplit(table_text(table, needed_column(table, groups[0])), " ", -1);
    g_auto(GStrv) words = g_strsplit(sentence, " ", -1);
    GString *out = g_string_new(NULL);
    guint region = 0;
    for (guint i = 0; words[i]; i++) {
        for (guint wanted = group_of(groups + 1, i < g_strv_length(tags) ? tags[i] : NULL); region < wanted; region++)
            g_string_append(out, " |");
        g_string_append_printf(out, " %s", words[i]);
    }
    for (; groups[region + 1]; region++)
        g_string_append(out, " |");
    return g_string_free(out, FALSE);
}

/* A key such as "sentence edit 2" is a further step for the column "sentence". */
static char *cell_value(const Table *table, const Recipe *recipe, size_t key)
{
    static const struct {
        const char *name;
        char *(*apply)(const Table *, const char *cell, const char *value);
    } STEPS[] = {{" edit", edited}, {" times", scaled}, {" tags", marked}};
    const char *name = recipe->keys[key];
    g_auto(GStrv) words = g_strsplit(*recipe->values[key] ? recipe->values[key] : name, " ", -1);
    char *cell = g_strdup(renamed(table_cell(table, needed_column(table, words[0])), words + 1));
    for (size_t i = 0; recipe->keys[i]; i++)
        for (size_t s = 0; s < G_N_ELEMENTS(STEPS); s++)
            if (g_str_has_prefix(recipe->keys[i], name) &&
                g_str_has_prefix(recipe->keys[i] + strlen(name), STEPS[s].name)) {
                g_autofree char *before = cell;
                cell = STEPS[s].apply(table, before, recipe->values[i]);
            }
    return cell;
}

static bool is_column(const char *key)
{
    return !strchr(key, ' ');
}

static bool is_wanted(const Table *table, const Recipe *recipe)
{
    for (size_t i = 0; recipe->keys[i]; i++)
        if (g_str_has_prefix(recipe->keys[i], "where ") &&
            !g_str_equal(table_cell(table, needed_column(table, strchr(recipe->keys[i], ' ') + 1)), recipe->values[i]))
            return false;
    return true;
}

bool recode_table(const Recipe *recipe, GError **error)
{
    g_autofree char *earlier = NULL;
    g_file_get_contents(recipe->to, &earlier, NULL, NULL);
    g_autoptr(Sheet) sheet = sheet_new(earlier ? g_strchomp(earlier) : NULL);
    for (size_t i = 0; !earlier && recipe->keys[i]; i++)
        if (is_column(recipe->keys[i]))
            sheet_text(sheet, recipe->keys[i]);
    if (!earlier)
        sheet_end_row(sheet);
    g_autoptr(Problems) problems = problems_new();
    g_autoptr(Table) table = table_open(recipe->from, NULL, problems);
    while (table && !problems_count(problems) && table_next(table)) {
        if (!is_wanted(table, recipe))
            continue;
        for (size_t i = 0; recipe->keys[i]; i++) {
            g_autofree char *cell = is_column(recipe->keys[i]) ? cell_value(table, recipe, i) : NULL;
            if (cell)
                sheet_text(sheet, cell);
        }
        sheet_end_row(sheet);
    }
    return problems_check(problems, error) && sheet_save(sheet, recipe->to, error);
}

static char **skip_blank_lines(char **line)
{
    while (*line && !*g_strstrip(*line))
        line++;
    return line;
}

/* A key such as "17 items" has the conditions that each of so many items takes in turn. */
bool recode_lines(const Recipe *recipe, GError **error)
{
    g_autofree char *text = text_read_file(recipe->from, error);
    if (!text)
        return false;
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    g_autoptr(Sheet) sheet = sheet_new("item,condition,sentence");
    char **line = skip_blank_lines(lines);
    size_t item = 0;
    for (size_t i = 0; recipe->keys[i]; i++) {
        g_auto(GStrv) conditions = g_strsplit(recipe->values[i], " ", -1);
        for (guint64 left = g_ascii_strtoull(recipe->keys[i], NULL, 10); left > 0 && *conditions; left--) {
            item++;
            for (char **condition = conditions; *condition; condition++, line = skip_blank_lines(line + 1)) {
                if (!*line)
                    return problem_fail(error, recipe->from, 0, "the lines end in item %zu; correct the manifest",
                                        item);
                sheet_count(sheet, item);
                sheet_text(sheet, *condition);
                sheet_text(sheet, *line);
                sheet_end_row(sheet);
            }
        }
    }
    return *line ? problem_fail(error, recipe->from, (size_t)(line - lines) + 1,
                                "this line belongs to no item; correct the manifest")
                 : sheet_save(sheet, recipe->to, error);
}
