#include "xbar/xbar.h"

#include <string.h>

static Xbar *copy(Arena *arena, const Xbar *phrase)
{
    Xbar *result = ARENA_NEW(arena, Xbar, 1);
    *result = *phrase;
    return result;
}

static const XbarLink *new_link(Arena *arena, XbarRole role, const Xbar *phrase, const XbarLink *inner)
{
    XbarLink *link = ARENA_NEW(arena, XbarLink, 1);
    *link = (XbarLink){role, phrase, inner};
    return link;
}

const Xbar *xbar_project(Arena *arena, const Entry *entry, size_t token)
{
    return copy(arena, &(Xbar){.category = entry->category, .entry = entry, .token = token});
}

const Xbar *xbar_empty(Arena *arena, Category category)
{
    return copy(arena, &(Xbar){.category = category});
}

const Xbar *xbar_attach_left(Arena *arena, const Xbar *head, XbarRole role, const Xbar *dependent)
{
    Xbar *result = copy(arena, head);
    result->left = new_link(arena, role, dependent, head->left);
    return result;
}

const Xbar *xbar_attach_right(Arena *arena, const Xbar *head, XbarRole role, const Xbar *dependent)
{
    Xbar *result = copy(arena, head);
    result->right = new_link(arena, role, dependent, head->right);
    return result;
}

const Xbar *xbar_replace_right(Arena *arena, const Xbar *head, const Xbar *dependent)
{
    Xbar *result = copy(arena, head);
    result->right = dependent ? new_link(arena, head->right->role, dependent, head->right->inner) : head->right->inner;
    return result;
}

const char *xbar_label(Category category)
{
    static const char *const LABELS[CATEGORY_COUNT] = {"NP",   "VP",   "AP", "AdvP", "PP",    "PrtP",   "DP",
                                                       "NumP", "GenP", "IP", "CP",   "ConjP", "PunctP", "XP"};
    return LABELS[category];
}

static void print_phrase(const Xbar *phrase, const Token *tokens, bool outermost, GString *out);

static void print_right(const XbarLink *link, const Token *tokens, GString *out)
{
    if (!link)
        return;
    print_right(link->inner, tokens, out);
    g_string_append_c(out, ' ');
    print_phrase(link->phrase, tokens, false, out);
}

/* Inside a phrase, a lone determiner or the like goes without brackets. */
static void print_phrase(const Xbar *phrase, const Token *tokens, bool outermost, GString *out)
{
    bool minor = phrase->category == CATEGORY_DETERMINER || phrase->category == CATEGORY_NUMBER ||
                 phrase->category == CATEGORY_PARTICLE || phrase->category == CATEGORY_PUNCTUATION;
    if (minor && !outermost && phrase->entry && !phrase->left && !phrase->right) {
        g_string_append(out, tokens[phrase->token].text);
        return;
    }
    g_string_append_c(out, '[');
    g_string_append(out, xbar_label(phrase->category));
    for (const XbarLink *link = phrase->left; link; link = link->inner) {
        g_string_append_c(out, ' ');
        print_phrase(link->phrase, tokens, false, out);
    }
    if (phrase->entry)
        g_string_append(g_string_append_c(out, ' '), tokens[phrase->token].text);
    print_right(phrase->right, tokens, out);
    g_string_append_c(out, ']');
}

void xbar_print(const Xbar *phrase, const Token *tokens, size_t width, GString *out)
{
    static const char GAP[] = " ... ";
    size_t start = out->len;
    print_phrase(phrase, tokens, true, out);
    const char *text = out->str + start;
    glong length = g_utf8_strlen(text, -1), kept = MAX((glong)width - (glong)strlen(GAP), 0);
    if (length <= (glong)width)
        return;
    /* The right edge, where the parser works, gets the larger part. */
    gssize from = g_utf8_offset_to_pointer(text, kept / 4) - out->str;
    gssize to = g_utf8_offset_to_pointer(text, length - (kept - kept / 4)) - out->str;
    g_string_erase(out, from, to - from);
    g_string_insert(out, from, GAP);
}
