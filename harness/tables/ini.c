#include "tables/ini.h"

#include "base/typed_names.h"
#include "tables/text.h"

#include <string.h>

typedef struct {
    const char *path;
    Problems *problems;
    GPtrArray *entries;
    GHashTable *lines; /* "section\nkey" -> the line that set it */
    char *section;
    IniEntry *last; /* that an indented line would continue */
} IniReader;

static void entry_free(gpointer data)
{
    IniEntry *entry = data;
    g_free(entry->section);
    g_free(entry->key);
    g_free(entry->value);
    g_free(entry);
}

static char *unquoted(const char *value)
{
    size_t length = strlen(value);
    bool quoted = length >= 2 && value[0] == '"' && strchr(value + 1, '"') == value + length - 1;
    return quoted ? g_strndup(value + 1, length - 2) : g_strdup(value);
}

static void read_entry(IniReader *reader, char *text, size_t line)
{
    char *sign = strchr(text, '=');
    if (!sign || sign == text) {
        problems_add(reader->problems, reader->path, line, "cannot read '%.60s'; write key = value, or [section]",
                     text);
        return;
    }
    *sign = '\0';
    g_autofree char *key = name_key(text);
    if (!reader->section) {
        problems_add(reader->problems, reader->path, line, "'%s' is in no section; put a [section] line above it", key);
        return;
    }
    g_autofree char *place = g_strconcat(reader->section, "\n", key, NULL);
    size_t earlier = GPOINTER_TO_SIZE(g_hash_table_lookup(reader->lines, place));
    if (earlier) {
        problems_add(reader->problems, reader->path, line, "'%s' is set on line %zu too; remove one", key, earlier);
        return;
    }
    g_hash_table_insert(reader->lines, g_steal_pointer(&place), GSIZE_TO_POINTER(line));
    reader->last = g_new(IniEntry, 1);
    *reader->last = (IniEntry){g_strdup(reader->section), g_steal_pointer(&key), unquoted(g_strchug(sign + 1)), line};
    g_ptr_array_add(reader->entries, reader->last);
}

static void continue_entry(IniEntry *entry, const char *text)
{
    g_autofree char *start = entry->value;
    entry->value = g_strchug(g_strconcat(start, " ", text, NULL));
}

static void read_line(IniReader *reader, char *text, size_t line)
{
    bool indented = g_ascii_isspace(*text);
    char *comment = strstr(text, " # "); /* with its blanks, so that "Experiment #2" stays whole */
    if (comment)
        *comment = '\0';
    g_strstrip(text);
    if (!*text || *text == '#' || *text == ';')
        return;
    if (indented && reader->last && !strchr(text, '=') && *text != '[') {
        continue_entry(reader->last, text);
        return;
    }
    reader->last = NULL;
    char *bracket = strchr(text, ']');
    if (*text == '[' && bracket) {
        *bracket = '\0';
        g_free(reader->section);
        reader->section = name_key(text + 1);
    } else {
        read_entry(reader, text, line);
    }
}

GPtrArray *ini_read(const char *path, Problems *problems)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *text = text_read_file(path, &error);
    if (!text) {
        problems_add(problems, NULL, 0, "%s", error->message);
        return NULL;
    }
    g_autoptr(GHashTable) lines = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    IniReader reader = {path, problems, g_ptr_array_new_with_free_func(entry_free), lines, NULL, NULL};
    size_t line = 0;
    for (char *rest = text; rest;)
        read_line(&reader, strsep(&rest, "\n"), ++line);
    g_free(reader.section);
    return reader.entries;
}

const IniEntry *ini_find(const GPtrArray *entries, const char *section, const char *key)
{
    for (guint i = 0; i < entries->len; i++) {
        const IniEntry *entry = entries->pdata[i];
        if (g_str_equal(entry->section, section) && g_str_equal(entry->key, key))
            return *entry->value ? entry : NULL;
    }
    return NULL;
}

const char *ini_value(const GPtrArray *entries, const char *section, const char *key)
{
    const IniEntry *entry = ini_find(entries, section, key);
    return entry ? entry->value : "";
}
