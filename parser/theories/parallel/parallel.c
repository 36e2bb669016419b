/* The Constrained Parallel Parser (Clark & Gibson 1988). A word costs the greatest number of structures that are alive,
 * on the stack and in the buffer, while it is taken in. */
#include "theories/parallel/cells.h"
#include "xbar/breakdown.h"

enum { SHOWN_CELLS = 4 };
/* The paper prunes a word's other categories at its first attachment. Here they outlast it by this many words. */
enum { OPEN_WORDS = 3 };

typedef struct {
    Context context;
    Run *run;
    const Cell *top;   /* of the stack, or NULL */
    Reach reach;       /* for the word in hand */
    GPtrArray *pieces; /* the trees that are finished or set aside */
    bool broken;       /* since the last full stop */
} Parse;

static size_t count_structures(const Cell *top)
{
    size_t count = 0;
    for (; top; top = top->below)
        count += top->count;
    return count;
}

/* A copy of `cell` becomes the top of the stack. */
static Cell *set_top(Parse *parse, const Cell *cell, const Cell *below)
{
    Cell *top = ARENA_NEW(parse->context.workspace->arena, Cell, 1);
    *top = *cell;
    top->below = below;
    top->reach = parse->reach;
    parse->top = top;
    return top;
}

/* The top cell, open to as much of the grammar as the word in hand is. */
static const Cell *top_cell(Parse *parse)
{
    if (parse->top && parse->top->reach != parse->reach)
        set_top(parse, parse->top, parse->top->below);
    return parse->top;
}

static void explain_cell(const Parse *parse, const char *name, const Cell *cell)
{
    for (size_t i = 0; i < MIN(cell->count, SHOWN_STRUCTURES) && parse->context.explanation; i++) {
        g_autofree char *words = g_strdup_printf("%-9s", i == 0 ? name : "");
        explain_tree(&parse->context, words, cell->at[i].tree);
    }
    explain_remainder(&parse->context, cell->count);
}

static void explain_stack(const Parse *parse, const Cell *cell, size_t shown)
{
    if (!cell || shown == SHOWN_CELLS)
        return;
    explain_stack(parse, cell->below, shown + 1);
    unsigned height = 0;
    for (const Cell *below = cell; below; below = below->below)
        height++;
    g_autofree char *name = g_strdup_printf("stack %u: ", height);
    explain_cell(parse, name, cell);
}

/* The commonest structure that could end a sentence, with clauses first, or NULL. */
static const Xbar *whole_structure(const Cell *cell)
{
    const Xbar *found = NULL;
    for (size_t i = cell->count; i-- > 0;) {
        Piece piece = cell_piece(cell, i);
        if (piece_stands_alone(&piece) &&
            (!found || piece.tree->category == CATEGORY_INFL || found->category != CATEGORY_INFL))
            found = piece.tree;
    }
    return found;
}

static void set_aside(Parse *parse)
{
    for (guint first = parse->pieces->len; parse->top; parse->top = parse->top->below) {
        const Xbar *whole = whole_structure(parse->top);
        g_ptr_array_insert(parse->pieces, (gint)first, (void *)(whole ? whole : parse->top->at[0].tree));
    }
}

static bool awaits_noun(const Parse *parse, const Cell *top)
{
    for (size_t i = 0; i < top->count; i++) {
        Piece piece = cell_piece(top, i);
        const Dictionary *dictionary = parse->context.workspace->dictionary;
        if (piece_is_prenominal(&piece) || piece_expects_nominal(dictionary, &piece) > MARGINAL ||
            piece_expects_clause(dictionary, &piece) > MARGINAL)
            return true;
    }
    return false;
}

/* Whether a structure that has not attached can go on the stack: some later head must be able to take it. A tensed
 * clause is no head's specifier or modifier, and by the Extended Projection Principle it needs its subject at once. */
static bool may_wait(const Parse *parse, const Xbar *tree)
{
    const Cell *top = parse->top;
    switch (phrase_sort(tree)) {
    case SORT_PREDICATE:
        return !top && (parse->broken || entry_is_auxiliary(phrase_tense(tree)));
    case SORT_CLAUSE:
    case SORT_BASE:
        return !top;
    case SORT_PARTICIPLE:
    case SORT_GERUND:
        return !top || top->comma || (piece_is_prenominal(&(Piece){.tree = tree}) && awaits_noun(parse, top));
    case SORT_GENITIVE:
    case SORT_PARTICLE:
        return false;
    default:
        return true;
    }
}

static const char *violation(const Cell *buffer)
{
    for (size_t i = 0; i < buffer->count; i++)
        if (phrase_sort(buffer->at[i].tree) == SORT_PREDICATE)
            return "no attachment gives the tensed verb a subject (Extended Projection Principle)";
    return "no attachment is possible, and no later head could take the buffer";
}

/* After a breakdown the buffer starts a new stack, with its tensed verbs if it has any. */
static Cell start_afresh(Parse *parse, const Cell *buffer)
{
    set_aside(parse);
    parse->broken = true;
    Cell tensed = {0};
    for (size_t i = 0; i < buffer->count; i++)
        if (buffer->at[i].tree->category == CATEGORY_INFL)
            cell_add(&tensed, buffer->at[i]);
    return tensed.count ? tensed : *buffer;
}

static void push(Parse *parse, Token *token, const Cell *buffer, bool attached)
{
    Cell waiting = {0};
    for (size_t i = 0; i < buffer->count; i++) {
        const Xbar *tree = buffer->at[i].tree;
        if (may_wait(parse, tree) || (attached && (!top_cell(parse) || tree->category != CATEGORY_INFL)))
            cell_add(&waiting, buffer->at[i]);
        else
            explain_tree(&parse->context, "pruned (no later head could take it): ", tree);
    }
    if (waiting.count == 0) {
        breakdown_charge(token, violation(buffer));
        waiting = start_afresh(parse, buffer);
    }
    const Cell *top = top_cell(parse);
    waiting.within_nominal =
        top && top->at[0].tree->category != CATEGORY_VERB && piece_is_prenominal(&(Piece){.tree = top->at[0].tree});
    set_top(parse, &waiting, top);
}

/* In the periphery, a cell that waited for a head that never came may attach to the one below after all. */
static bool assemble(Parse *parse)
{
    const Cell *top = top_cell(parse);
    if (parse->reach != REACH_PERIPHERY || !top || !top->below)
        return false;
    Cell below = *top->below, none = {0}, attached;
    below.reach = REACH_PERIPHERY;
    attach_cells(&parse->context, &below, top, &none, &attached);
    attached.comma = top->comma;
    attached.conjunction = top->conjunction;
    if (attached.count > 0)
        set_top(parse, &attached, below.below);
    return attached.count > 0;
}

static void take_word(Parse *parse, Token *token, const Input *input)
{
    Cell buffer = {0}, rare = {0}, attached;
    cell_project(parse->context.workspace->arena, input, &buffer, &rare);
    explain_cell(parse, "buffer:", &buffer);
    explain_cell(parse, "  rare:", &rare);
    size_t load = count_structures(parse->top) + buffer.count + rare.count;
    bool any_attached = false;
    while (assemble(parse))
        continue;
    for (const Cell *top = top_cell(parse); top; top = top_cell(parse)) {
        size_t made = attach_cells(&parse->context, top, &buffer, &rare, &attached);
        if (attached.count == 0)
            break;
        parse->top = top->below;
        load = MAX(load, count_structures(parse->top) + MIN(made, MAX_STRUCTURES));
        buffer = attached;
        rare.count = 0;
        any_attached = true;
    }
    token->cost += (double)load;
    push(parse, token, buffer.count ? &buffer : &rare, any_attached);
    if (token->explanation) {
        explain_stack(parse, parse->top, 0);
        g_string_append_printf(token->explanation, "live structures: %zu at the peak, %zu left\n", load,
                               count_structures(parse->top));
    }
}

/* `stop` is NULL where there is no full stop to charge. */
static void finish(Parse *parse, Token *stop)
{
    while (assemble(parse))
        continue;
    const Cell *top = top_cell(parse);
    if (stop && top && !parse->broken && (top->below || !whole_structure(top)))
        breakdown_charge(stop, "the sentence ends, and the stack holds no one complete structure");
    set_aside(parse);
    parse->broken = false;
}

/* A conjunction is one more structure, which waits for its conjunct. */
static void take_conjunction(Parse *parse, Token *token, const Xbar *conjunction)
{
    if (parse->top)
        set_top(parse, parse->top, parse->top->below)->conjunction = conjunction;
    token->cost += (double)count_structures(parse->top) + 1;
    explain_tree(&parse->context, "waits for a conjunct: ", conjunction);
}

/* The reading that the commonest structure gives its last word. */
static const Entry *last_reading(const Cell *cell)
{
    const Xbar *tree = cell->at[0].tree;
    while (tree->right || !tree->entry)
        tree = tree->right ? tree->right->phrase : tree->left->phrase;
    return tree->entry;
}

static void take_token(void *state, size_t index, Cue *cue)
{
    Parse *parse = state;
    Token *token = &parse->run->tokens[index];
    const Workspace *workspace = parse->context.workspace;
    parse->reach = reach_for(workspace->dictionary, cue);
    const Cell *top = top_cell(parse);
    Input input = input_read(workspace->dictionary, workspace->arena, parse->run, index, !top, cue);
    parse->context.explanation = token->explanation;
    if (input.kind == INPUT_WORD)
        take_word(parse, token, &input);
    else if (input.kind == INPUT_CONJUNCTION)
        take_conjunction(parse, token, input.at[0].phrase);
    else if (input.kind == INPUT_FULL_STOP || input.kind == INPUT_PAUSE)
        finish(parse, input.kind == INPUT_FULL_STOP ? token : NULL);
    else if (input.kind == INPUT_COMMA && top)
        set_top(parse, top, top->below)->comma = true;
    cue->taken = input.kind == INPUT_WORD ? last_reading(parse->top) : NULL;
}

static bool run_parallel(void *state, Run *run, G_GNUC_UNUSED GError **error)
{
    Workspace *workspace = workspace_start(state);
    g_autoptr(GPtrArray) pieces = g_ptr_array_new();
    Parse parse = {.context = {workspace, run->tokens, NULL}, .run = run, .pieces = pieces};
    word_feed_run(&(WordFeed){run, workspace->dictionary, workspace->arena, pieces, &parse, sizeof parse, take_token,
                              OPEN_WORDS, OPEN_WORDS, NULL});
    finish(&parse, NULL);
    run->tree = xbar_tree(run, workspace->dictionary, (const Xbar *const *)pieces->pdata, pieces->len);
    return true;
}

const Theory CONSTRAINED_PARALLEL_THEORY = {
    .about = {"constrained-parallel", "Clark & Gibson 1988: parallel X-bar structures under three constraints",
              .costs_every_word = true},
    .new_state = workspace_new,
    .free_state = workspace_free,
    .run = run_parallel,
};
