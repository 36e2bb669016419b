#include "score/costs/brackets.h"

#include <string.h>

static const char *const SEPARATORS = "() ";

static Bracket *open_node(Brackets *brackets, Bracket *parent, const char *label, size_t length)
{
    /* A hyphen starts a function tag, except in labels such as -LRB-. */
    size_t bare = *label == '-' ? length : MIN(length, strcspn(label, "-"));
    Bracket *node = g_new(Bracket, 1);
    *node = (Bracket){g_string_chunk_insert_len(brackets->strings, label, (gssize)bare),
                      NULL,
                      brackets->leaves->len,
                      brackets->leaves->len,
                      parent,
                      NULL};
    g_ptr_array_add(brackets->nodes, node);
    return node;
}

Brackets *brackets_read(const char *text)
{
    Brackets *brackets = g_new(Brackets, 1);
    *brackets =
        (Brackets){g_ptr_array_new_with_free_func(g_free), g_ptr_array_new(), g_string_chunk_new(strlen(text) + 1)};
    Bracket *open = NULL, *sister = NULL;
    for (const char *at = text; *at;) {
        size_t length = strcspn(at, SEPARATORS);
        if (*at == '(') {
            length = strcspn(++at, SEPARATORS);
            open = open_node(brackets, open, at, length);
            if (sister)
                sister->next = open;
            sister = NULL;
        } else if (*at == ')' && open) {
            open->end = brackets->leaves->len;
            sister = open;
            open = open->parent;
            at++;
        } else if (length > 0 && open) {
            open->word = g_string_chunk_insert_len(brackets->strings, at, (gssize)length);
            g_ptr_array_add(brackets->leaves, open);
        } else {
            at += length == 0;
        }
        at += length;
    }
    return brackets;
}

void brackets_free(Brackets *brackets)
{
    if (!brackets)
        return;
    g_ptr_array_unref(brackets->nodes);
    g_ptr_array_unref(brackets->leaves);
    g_string_chunk_free(brackets->strings);
    g_free(brackets);
}

bool bracket_is(const Bracket *node, const char *label)
{
    return node && strcmp(node->label, label) == 0;
}

bool bracket_starts(const Bracket *node, const char *prefix)
{
    return node && g_str_has_prefix(node->label, prefix);
}
