/* Finding regions, conditions and items by name, in any case and with any blanks. */
#include "dataset/loader.h"

#include "base/suggest.h"
#include "base/typed_names.h"

#include <string.h>

char *name_list_key(const char *name)
{
    g_auto(GStrv) parts = g_strsplit(name, "+", -1);
    for (char **part = parts; *part; part++) {
        g_autofree char *written = *part;
        *part = name_key(written);
    }
    return g_strjoinv("+", parts);
}

void name_list_init(NameList *list, const char *kind, const char *owner)
{
    *list = (NameList){kind, owner, g_ptr_array_new_with_free_func(g_free),
                       g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL)};
}

void name_list_clear(NameList *list)
{
    g_ptr_array_unref(list->names);
    g_hash_table_unref(list->indices);
}

void name_list_add(NameList *list, const char *name)
{
    g_ptr_array_add(list->names, g_strdup(name));
    g_hash_table_insert(list->indices, name_list_key(name), GSIZE_TO_POINTER(list->names->len));
}

size_t name_list_find(NameList *list, const char *name)
{
    gpointer found = g_hash_table_lookup(list->indices, name);
    if (!found) {
        g_autofree char *key = name_list_key(name);
        found = g_hash_table_lookup(list->indices, key);
        if (!found)
            return DATASET_NONE;
        g_hash_table_insert(list->indices, g_strdup(name), found);
    }
    return GPOINTER_TO_SIZE(found) - 1;
}

size_t name_list_require(NameList *list, const char *name, Problems *problems, const char *path, size_t line)
{
    /* Only so many problems are shown, and finding the nearest name for a million more would take minutes. */
    enum { MOST_SUGGESTIONS = 1000 };
    size_t index = name_list_find(list, name);
    if (index != DATASET_NONE || list->names->len == 0)
        return index;
    const char *const *names = (const char *const *)list->names->pdata;
    if (!*name) {
        problems_add(problems, path, line, "the %s is empty; name one, such as '%s'", list->kind, names[0]);
        return DATASET_NONE;
    }
    size_t candidates = problems_count(problems) > MOST_SUGGESTIONS ? 1 : list->names->len;
    g_autofree char *advice = suggest_advice(name, names, candidates);
    problems_add(problems, path, line, "%s has no %s '%s'; %s", list->owner, list->kind, name, advice);
    return DATASET_NONE;
}

size_t name_list_require_cell(NameList *list, const Table *table, int column, Problems *problems)
{
    return name_list_require(list, table_text(table, column), problems, table_path(table), table_line(table));
}

char **name_list_copy(const NameList *list)
{
    char **copy = g_new0(char *, list->names->len + 1);
    for (guint i = 0; i < list->names->len; i++)
        copy[i] = g_strdup(list->names->pdata[i]);
    return copy;
}
