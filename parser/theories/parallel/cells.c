#include "theories/parallel/cells.h"

#include <string.h>

#define BIT(frame) (1U << (frame))

/* A verb has a theta-grid for each of these groups in which it has a frame. A grid's roles are optional and unordered,
 * so PPs and the lack of any complement need no grid of their own. */
static const struct {
    const char *name;
    unsigned frames;
} GRIDS[] = {
    {" <NP>", BIT(FRAME_NP) | BIT(FRAME_NP_PP) | BIT(FRAME_NP_NP)},
    {" <CP>", BIT(FRAME_CLAUSE) | BIT(FRAME_NP_CLAUSE) | BIT(FRAME_QUESTION) | BIT(FRAME_NP_QUESTION)},
    {" <IP>", BIT(FRAME_INFINITIVE) | BIT(FRAME_NP_INFINITIVE) | BIT(FRAME_PARTICIPLE) | BIT(FRAME_SMALL_CLAUSE)},
    {" <AP>", BIT(FRAME_PREDICATE) | BIT(FRAME_NP_PREDICATE)},
};

enum { LINE_WIDTH = 110 };

static size_t count_complements(const Xbar *phrase)
{
    size_t count = 0;
    for (const XbarLink *link = phrase->right; link; link = link->inner)
        count += link->role == XBAR_COMPLEMENT;
    return count;
}

static bool same_right_edge(const Xbar *one, const Xbar *other)
{
    for (; one != other; one = one->right->phrase, other = other->right->phrase) {
        if (one->category != other->category || one->entry != other->entry || one->token != other->token ||
            !one->right != !other->right || !phrase_specifier(one) != !phrase_specifier(other) ||
            count_complements(one) != count_complements(other))
            return false;
        if (!one->right)
            break;
    }
    return true;
}

void cell_add(Cell *cell, Structure structure)
{
    size_t place = 0;
    while (place < cell->count && !same_right_edge(cell->at[place].tree, structure.tree))
        place++;
    if (place == cell->count && cell->count < MAX_STRUCTURES)
        cell->count++;
    else if (structure.frequency <= cell->at[place = MIN(place, MAX_STRUCTURES - 1)].frequency)
        return;
    for (; place > 0 && cell->at[place - 1].frequency < structure.frequency; place--)
        cell->at[place] = cell->at[place - 1];
    cell->at[place] = structure;
}

Piece cell_piece(const Cell *cell, size_t index)
{
    return (Piece){cell->at[index].tree, cell->conjunction, cell->comma, cell->reach};
}

static bool add_grids(Arena *arena, const Projection *projection, Cell *cell)
{
    const Entry *verb = projection->entry;
    if (verb->category != CATEGORY_VERB || entry_is_auxiliary(verb))
        return false;
    bool added = false;
    for (size_t i = 0; i < G_N_ELEMENTS(GRIDS); i++) {
        if (!(verb->frames & GRIDS[i].frames))
            continue;
        Entry *entry = ARENA_NEW(arena, Entry, 1);
        *entry = *verb;
        entry->frames &= GRIDS[i].frames;
        size_t token = phrase_first_token(projection->phrase);
        cell_add(cell, (Structure){phrase_project(arena, entry, token), projection->probability});
        added = true;
    }
    return added;
}

void cell_project(Arena *arena, const Input *input, Cell *common, Cell *rare)
{
    for (const Projection *projection = input->at; projection < input->at + input->count; projection++) {
        Structure structure = {projection->phrase, projection->probability};
        if (projection->rare)
            cell_add(rare, structure);
        else if (!add_grids(arena, projection, common))
            cell_add(common, structure);
    }
}

/* The grid of the last verb on the right edge, without which two structures could look the same. */
static const char *grid_name(const Xbar *tree)
{
    const Entry *verb = NULL;
    for (; tree; tree = tree->right ? tree->right->phrase : NULL)
        verb = tree->category == CATEGORY_VERB ? tree->entry : verb;
    for (size_t i = 0; i < G_N_ELEMENTS(GRIDS) && verb; i++)
        if (verb->frames && !(verb->frames & ~GRIDS[i].frames))
            return GRIDS[i].name;
    return "";
}

void explain_remainder(const Context *context, size_t count)
{
    if (context->explanation && count > SHOWN_STRUCTURES)
        g_string_append_printf(context->explanation, "and %zu more\n", count - SHOWN_STRUCTURES);
}

void explain_tree(const Context *context, const char *words, const Xbar *tree)
{
    if (!context->explanation)
        return;
    g_string_append(context->explanation, words);
    const char *grid = grid_name(tree);
    xbar_print(tree, context->tokens, LINE_WIDTH - strlen(words) - strlen(grid), context->explanation);
    g_string_append_printf(context->explanation, "%s\n", grid);
}
