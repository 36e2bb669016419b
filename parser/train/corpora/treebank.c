#include "train/corpora/treebank.h"

#include "base/error.h"
#include "train/training.h"

enum { DEEPEST_NESTING = 1000 };

typedef struct {
    const char *next, *end;
    const char *name;
    size_t line;
    size_t tokens; /* in the tree so far */
    Arena *arena;
} Reader;

static void skip_blanks(Reader *reader)
{
    /* MASC indents some lines with non-breaking spaces. */
    static const char FIXED_BLANK[] = "\xC2\xA0";
    while (reader->next < reader->end) {
        if (g_ascii_isspace(*reader->next))
            reader->line += *reader->next++ == '\n';
        else if (reader->end - reader->next >= 2 && memcmp(reader->next, FIXED_BLANK, 2) == 0)
            reader->next += 2;
        else
            break;
    }
}

static bool is_at(Reader *reader, char bracket)
{
    skip_blanks(reader);
    return reader->next < reader->end && *reader->next == bracket;
}

/* Bytes that are not UTF-8 are replaced: some corpora have a few. */
static char *read_atom(Reader *reader)
{
    skip_blanks(reader);
    const char *start = reader->next;
    while (reader->next < reader->end && *reader->next != '(' && *reader->next != ')' &&
           !g_ascii_isspace(*reader->next))
        reader->next++;
    if (g_utf8_validate(start, reader->next - start, NULL))
        return arena_strndup(reader->arena, start, (size_t)(reader->next - start));
    g_autofree char *valid = g_utf8_make_valid(start, reader->next - start);
    return arena_strdup(reader->arena, valid);
}

/* Cuts NP-SBJ-1 down to NP, and leaves -LRB- and -NONE- whole. */
static void strip_function_tags(char *label)
{
    if (label[0] != '-' && label[0] != '\0')
        label[1 + strcspn(label + 1, "-=|^")] = '\0';
}

static TreeMark mark_of(const char *label)
{
    if (strstr(label, "-LGS") || strstr(label, "-AGT"))
        return MARK_AGENT;
    return g_str_has_prefix(label, "NP-") && strstr(label, "-TMP") ? MARK_TIME : MARK_NONE;
}

/* The treebank marks the agent's NP; the grammar wants the mark on the PP around it. */
static void adopt(Tree *phrase, Tree *child)
{
    if (child->mark == MARK_AGENT && !tree_is(child, "PP")) {
        child->mark = MARK_NONE;
        phrase->mark = tree_is(phrase, "PP") ? MARK_AGENT : phrase->mark;
    }
    tree_append(phrase, child);
}

static bool is_silent(const char *label)
{
    return g_str_equal(label, "-NONE-") || g_str_equal(label, "CODE");
}

/* Reads the node whose bracket is next. `*result` is NULL if it has no words. */
static bool read_node(Reader *reader, unsigned depth, Tree **result, GError **error)
{
    size_t first_line = reader->line;
    if (depth > DEEPEST_NESTING)
        return fail(error, "%s:%zu: brackets nest more than %d deep; look for a missing \")\"", reader->name,
                    first_line, DEEPEST_NESTING);
    reader->next++;
    char *label = read_atom(reader);
    Tree *node = tree_add_phrase(reader->arena, NULL, label);
    TreeMark mark = mark_of(label);
    strip_function_tags(label);
    const char *word = read_atom(reader);
    node->mark = *word ? MARK_NONE : mark;
    if (g_str_equal(word, "-NONE-")) {
        read_atom(reader); /* a trace that lacks its own brackets */
    } else if (*word && !is_silent(label)) {
        node->word = word;
        node->token = reader->tokens++;
    }
    while (!*word && is_at(reader, '(')) {
        Tree *child = NULL;
        if (!read_node(reader, depth + 1, &child, error))
            return false;
        if (child)
            adopt(node, child);
    }
    if (!is_at(reader, ')'))
        return reader->next == reader->end
                   ? fail(error, "%s:%zu: this bracket is never closed; add the \")\"", reader->name, first_line)
                   : fail(error, "%s:%zu: expected \")\"; write each word as (TAG word)", reader->name, reader->line);
    reader->next++;
    if (!*label && depth > 0)
        node->label = "X";
    *result = node->word || node->first ? node : NULL;
    return true;
}

static Tree *under_top(Tree *tree, Arena *arena)
{
    if (!tree->word && (!*tree->label || tree_is(tree, "TOP") || tree_is(tree, "ROOT"))) {
        tree->label = "TOP";
        return tree;
    }
    Tree *top = tree_add_phrase(arena, NULL, "TOP");
    tree_append(top, tree);
    return top;
}

static bool read_tree(Reader *reader, Tree **tree, GError **error)
{
    reader->tokens = 0;
    if (!is_at(reader, '('))
        return fail(error, "%s:%zu: expected \"(\" to start a tree; give trees in Penn brackets", reader->name,
                    reader->line);
    if (!read_node(reader, 0, tree, error))
        return false;
    if (*tree)
        *tree = under_top(*tree, reader->arena);
    return true;
}

bool treebank_read_text(const char *text, size_t length, const char *name, TreeVisitor visit, void *data,
                        GError **error)
{
    static const char BYTE_ORDER_MARK[] = "\xEF\xBB\xBF";
    if (length == 0)
        return true;
    g_autoptr(Arena) arena = arena_new();
    Reader reader = {.next = text, .end = text + length, .name = name, .line = 1, .arena = arena};
    if (length >= strlen(BYTE_ORDER_MARK) && memcmp(text, BYTE_ORDER_MARK, strlen(BYTE_ORDER_MARK)) == 0)
        reader.next += strlen(BYTE_ORDER_MARK);
    for (skip_blanks(&reader); reader.next < reader.end; skip_blanks(&reader)) {
        Tree *tree = NULL;
        if (!read_tree(&reader, &tree, error))
            return false;
        if (tree)
            visit(tree, data);
        arena_clear(arena);
    }
    return true;
}

bool treebank_read(const char *path, TreeVisitor visit, void *data, GError **error)
{
    static const char *const SUFFIXES[] = {".mrg", ".MRG", ".ptb", ".trees", ".tree", ".txt", NULL};
    g_autoptr(GPtrArray) files = corpus_files(path, SUFFIXES, error);
    for (guint i = 0; files && i < files->len; i++) {
        g_autofree char *text = NULL;
        gsize length;
        if (!g_file_get_contents(files->pdata[i], &text, &length, error) ||
            !treebank_read_text(text, length, files->pdata[i], visit, data, error))
            return false;
    }
    return files != NULL;
}

Tree *tree_from_text(const char *text, Arena *arena, GError **error)
{
    Reader reader = {.next = text, .end = text + strlen(text), .name = "tree", .line = 1, .arena = arena};
    Tree *tree = NULL;
    if (read_tree(&reader, &tree, error) && !tree)
        fail(error, "tree:1: the tree has no words");
    return tree;
}

Tree *tree_copy(const Tree *tree, Arena *arena)
{
    const char *word = tree->word ? arena_strdup(arena, tree->word) : NULL;
    Tree *copy = tree_add_leaf(arena, NULL, arena_strdup(arena, tree->label), word, tree->token);
    copy->mark = tree->mark;
    copy->open = tree->open;
    for (const Tree *child = tree->first; child; child = child->next)
        tree_append(copy, tree_copy(child, arena));
    return copy;
}
