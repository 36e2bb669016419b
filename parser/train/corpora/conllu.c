#include "train/corpora/conllu.h"

#include "base/error.h"
#include "train/training.h"

enum { ID, FORM, LEMMA, UNIVERSAL_TAG, TAG, FEATURES, HEAD, RELATION, DEPENDENCIES, MISCELLANY, COLUMNS };

/* Returns what is wrong with the line, or NULL. Heads are left as the file numbers them. */
static const char *add_token(char *line, GArray *tokens)
{
    const char *fields[COLUMNS];
    for (size_t i = 0; i < COLUMNS; i++) {
        fields[i] = strsep(&line, "\t");
        if (!fields[i])
            return "expected 10 columns separated by tabs";
    }
    if (strpbrk(fields[ID], "-."))
        return NULL;
    guint64 head = 0;
    if (!g_ascii_string_to_unsigned(fields[ID], 10, tokens->len + 1, tokens->len + 1, NULL, NULL))
        return "the words of a sentence must be numbered 1, 2, 3, ...";
    if (!g_ascii_string_to_unsigned(fields[HEAD], 10, 0, G_MAXINT, &head, NULL))
        return "the head is not a number";
    ConlluToken token = {fields[FORM], fields[LEMMA], fields[UNIVERSAL_TAG], fields[TAG], fields[RELATION], head};
    g_array_append_val(tokens, token);
    return NULL;
}

static const char *end_sentence(GArray *tokens, ConlluVisitor visit, void *data)
{
    for (guint i = 0; i < tokens->len; i++) {
        size_t *head = &g_array_index(tokens, ConlluToken, i).head;
        if (*head > tokens->len)
            return "the sentence that ends here has a head beyond its last word";
        *head = *head == 0 ? tokens->len : *head - 1;
    }
    if (tokens->len > 0)
        visit(&g_array_index(tokens, ConlluToken, 0), tokens->len, data);
    g_array_set_size(tokens, 0);
    return NULL;
}

static bool read_file(const char *path, ConlluVisitor visit, void *data, GError **error)
{
    g_autofree char *contents = NULL;
    gsize length = 0;
    if (!g_file_get_contents(path, &contents, &length, error))
        return false;
    if (!g_utf8_validate_len(contents, length, NULL))
        return fail(error, "%s: not UTF-8 text, as CoNLL-U must be", path);
    g_autoptr(GArray) tokens = g_array_new(FALSE, FALSE, sizeof(ConlluToken));
    char *rest = g_str_has_prefix(contents, "\uFEFF") ? contents + strlen("\uFEFF") : contents;
    for (size_t number = 1; rest; number++) {
        char *line = g_strchomp(strsep(&rest, "\n"));
        const char *problem = *line && *line != '#' ? add_token(line, tokens) : NULL;
        if (!problem && (!*line || !rest))
            problem = end_sentence(tokens, visit, data);
        if (problem)
            return fail(error, "%s:%zu: %s", path, number, problem);
    }
    return true;
}

bool conllu_read(const char *path, ConlluVisitor visit, void *data, GError **error)
{
    g_autoptr(GPtrArray) files = corpus_files(path, (const char *const[]){".conllu", NULL}, error);
    for (guint i = 0; files && i < files->len; i++)
        if (!read_file(files->pdata[i], visit, data, error))
            return false;
    return files != NULL;
}
