#include "train/training.h"

#include "base/error.h"

void training_report(const Training *training, const char *format, ...)
{
    if (!training->report)
        return;
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    training->report(message, training->report_data);
}

static bool has_any_suffix(const char *name, const char *const *suffixes)
{
    for (; *suffixes; suffixes++)
        if (g_str_has_suffix(name, *suffixes))
            return true;
    return false;
}

static bool add_files(const char *path, const char *const *suffixes, GPtrArray *files, GError **error)
{
    g_autoptr(GDir) folder = g_dir_open(path, 0, error);
    if (!folder)
        return false;
    for (const char *name; (name = g_dir_read_name(folder));) {
        g_autofree char *child = g_build_filename(path, name, NULL);
        if (name[0] == '.')
            continue;
        if (!g_file_test(child, G_FILE_TEST_IS_DIR)) {
            if (has_any_suffix(name, suffixes))
                g_ptr_array_add(files, g_steal_pointer(&child));
        } else if (!add_files(child, suffixes, files, error)) {
            return false;
        }
    }
    return true;
}

static int compare_paths(const void *a, const void *b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

GPtrArray *corpus_files(const char *path, const char *const *suffixes, GError **error)
{
    g_autoptr(GPtrArray) files = g_ptr_array_new_with_free_func(g_free);
    if (!g_file_test(path, G_FILE_TEST_EXISTS)) {
        fail(error, "%s: no such file or folder", path);
        return NULL;
    }
    if (!g_file_test(path, G_FILE_TEST_IS_DIR))
        g_ptr_array_add(files, g_strdup(path));
    else if (!add_files(path, suffixes, files, error))
        return NULL;
    if (files->len == 0) {
        g_autofree char *endings = g_strjoinv(", ", (char **)suffixes);
        fail(error, "%s: the folder has no file that ends in %s; name the corpus's own folder or file", path, endings);
        return NULL;
    }
    g_ptr_array_sort(files, compare_paths);
    return g_steal_pointer(&files);
}

/* Sentences are compared by their letters and digits alone. */
static void append_key(GString *key, const char *text)
{
    for (; *text; text++)
        if (g_ascii_isalnum(*text))
            g_string_append_c(key, g_ascii_tolower(*text));
}

static char *tree_key(const Tree *tree)
{
    GString *key = g_string_new(NULL);
    for (const Tree *node = tree; node; node = tree_walk(tree, node))
        if (node->word && !(node->word[0] == '-' && g_str_has_suffix(node->word, "B-")))
            append_key(key, node->word);
    return g_string_free(key, FALSE);
}

bool training_excludes(const Training *training, const char *sentence)
{
    g_autoptr(GString) key = g_string_new(NULL);
    append_key(key, sentence);
    return training->excluded && g_hash_table_contains(training->excluded, key->str);
}

bool training_excludes_tree(const Training *training, const Tree *tree)
{
    g_autofree char *key = training->excluded ? tree_key(tree) : NULL;
    return key && g_hash_table_contains(training->excluded, key);
}

void training_exclude_tree(Training *training, const Tree *tree)
{
    if (!training->excluded)
        training->excluded = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_hash_table_add(training->excluded, tree_key(tree));
}
