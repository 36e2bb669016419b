/* Licensing-structure parsing (Abney 1989): one analysis at a time, and a limited search for an abandoned state when
 * the present one has no continuation. */
#include "theories/government/workspace.h"
#include "theories/licensing/stack.h"
#include "theories/shared/breakdown.h"

/* A weak garden path. The paper says only that it is felt, and is less than a strong one. */
static const double BACKTRACK_COST = 1;
/* How backtracking for a word's tensed reading is weighed against going on with another reading: lower as a rule, but
 * higher while the sentence has no verb for its main clause. */
static const double BACKTRACK_WEIGHT = 0.3, MAIN_VERB_WEIGHT = 3;
/* Where an auxiliary or complementizer awaits a verb, that reading is this much likelier than elsewhere. */
static const double AWAITED_VERB = 3;
/* An earlier word is read anew only for a gain above rounding error. */
static const double CLEARLY_BETTER = 1.001;
/* A verb with an object in this share of its uses cannot do without one. */
static const double NEEDS_OBJECT = 0.9;

/* What is kept of a word for backtracking. */
typedef struct {
    const Stack *before;
    const Input *input;
    const Stack *abandoned; /* by the NP that starts at this word */
} Trace;

typedef struct {
    Grammar grammar;
    Run *run;
    Trace *traces;
    const Stack *stack;
    Move last;         /* the move that took the previous word; without a projection at the start */
    size_t last_token; /* and that word */
    GPtrArray *pieces; /* the trees that are finished or set aside */
    bool broken;       /* since the last full stop */
} Parse;

typedef struct {
    Move move;
    double score;      /* 0 if there is no way on */
    const Stack *from; /* the abandoned state that the move starts from, or NULL */
    Move revised;      /* the other way of taking an earlier word that led there, if it has a projection */
    bool felt;         /* a weak garden path */
} Choice;

static bool is_reduced_relative(const Move *move)
{
    return phrase_sort(move->projection->phrase) == SORT_PARTICIPLE && move->last->kind == ACTION_ATTACH &&
           move->last->relation == RELATION_MODIFIER;
}

static double move_score(const Move *move)
{
    bool awaited = move->projection->entry->category == CATEGORY_VERB && move->last->relation == RELATION_FUNCTIONAL;
    return move->projection->probability * move->weight * (1 - move->doubt) * (awaited ? AWAITED_VERB : 1);
}

static void list_moves(const Parse *parse, const Stack *stack, const Input *input, Moves *moves)
{
    moves->count = 0;
    for (const Projection *projection = input->at; projection < input->at + input->count; projection++) {
        /* A rare reading needs a word before it that calls for its category. */
        size_t first = moves->count;
        moves_add(&parse->grammar, stack, projection, moves);
        const Action *action = moves->count > first ? moves->at[first].last : NULL;
        bool called_for = action && ((stack && stack->state == STATE_DETERMINER && action->previous) ||
                                     action->relation == RELATION_FUNCTIONAL || action->relation == RELATION_HEAD ||
                                     (action->previous && action->previous->relation == RELATION_SPECIFIER) ||
                                     (action->previous && action->previous->relation == RELATION_SUBJECT));
        if (projection->rare && !called_for)
            moves->count = first;
    }
}

/* Shift/Shift: the reading that ranks first in the lexicon, and a tensed verb before its participle. */
static Choice best_move(const Parse *parse, const Stack *stack, const Input *input)
{
    Moves moves;
    list_moves(parse, stack, input, &moves);
    bool tensed = false;
    for (size_t i = 0; i < moves.count; i++)
        tensed |= moves.at[i].projection->entry->form == FORM_TENSED;
    Choice best = {0};
    for (const Move *move = moves.at; move < moves.at + moves.count; move++) {
        double score = move_score(move);
        if (score > best.score && !(tensed && is_reduced_relative(move)))
            best = (Choice){.move = *move, .score = score};
    }
    return best;
}

/* The tensed reading of the word, with the subject on top of `stack`. */
static Choice resume_as_subject(const Parse *parse, const Stack *stack, const Input *input)
{
    Choice best = {0};
    for (const Projection *projection = input->at; projection < input->at + input->count; projection++) {
        Moves moves;
        moves.count = 0;
        if (projection->entry->form == FORM_TENSED && !projection->rare)
            moves_add(&parse->grammar, stack, projection, &moves);
        if (moves.count > 0 && moves.at[0].last->previous && projection->probability > best.score)
            best = (Choice){.move = moves.at[0], .score = projection->probability, .from = stack};
    }
    return best;
}

/* The state that "before" or "after" would have led to as the opener of a clause. */
static const Stack *reopen_as_clause(const Parse *parse, const Xbar *preposition, Move *revised)
{
    const Trace *trace = &parse->traces[preposition->token];
    Moves moves;
    list_moves(parse, trace->before, trace->input, &moves);
    for (size_t i = 0; i < moves.count; i++)
        if (moves.at[i].projection->entry->category == CATEGORY_COMP) {
            *revised = moves.at[i];
            return revised->stack;
        }
    return NULL;
}

/* The paper's heuristic: search the right edge of the left tree for an abandoned state with a continuation. */
static Choice search_right_edge(const Parse *parse, const Input *input)
{
    const Stack *adverb = parse->stack && parse->stack->state == STATE_ADVERB ? parse->stack : NULL;
    const Stack *left = adverb ? adverb->below : parse->stack;
    Edge edge = {0};
    if (left && !left->top.conjunction)
        edge_of(left->top.tree, &edge);
    for (size_t depth = edge.count; depth-- > 1;) {
        const EdgeNode *node = &edge.at[depth];
        if (node->phrase->category != CATEGORY_NOUN)
            continue;
        Move revised = {0};
        const Stack *abandoned = parse->traces[phrase_first_token(node->phrase)].abandoned;
        const Stack *below = abandoned ? abandoned->below : NULL;
        if (!below && node->parent->category == CATEGORY_PREPOSITION)
            below = reopen_as_clause(parse, node->parent, &revised);
        if (!below)
            continue;
        Arena *arena = parse->grammar.arena;
        const Stack *subject = stack_push(arena, below, (Piece){node->phrase, NULL, left->top.comma}, STATE_SUBJECT);
        Choice choice = resume_as_subject(parse, adverb ? stack_push(arena, subject, adverb->top, STATE_ADVERB) : subject, input);
        choice.revised = revised;
        choice.felt = abandoned != NULL;
        choice.score *= left->state == STATE_FRONTED ? MAIN_VERB_WEIGHT : choice.felt ? BACKTRACK_WEIGHT : 1;
        if (choice.score > 0)
            return choice;
    }
    return (Choice){0};
}

static bool is_content(const Entry *entry)
{
    return entry->category == CATEGORY_NOUN ? !entry_has(entry, FEATURE_PRONOUN)
                                            : entry->category == CATEGORY_VERB && !entry_is_auxiliary(entry);
}

/* To relabel a function word, or a word that was only shifted, undoes nothing that a reader would notice. */
static bool revision_is_felt(const Move *taken, const Move *other)
{
    const Entry *was = taken->projection->entry, *now = other->projection->entry;
    return is_content(was) && is_content(now) && (was->form == FORM_TENSED) != (now->form == FORM_TENSED);
}

/* A lexical alternative is relevant only if the word goes on with its phrase. To close that phrase first, and see what
 * the state beneath would take, is the chain of deductions that the paper denies the parser. */
static bool continues_phrase(const Move *move, size_t token)
{
    const Action *first = move->last;
    while (first->previous)
        first = first->previous;
    if (first->kind == ACTION_SHIFT)
        return move->weight > MARGINAL;
    const Xbar *partner = first->kind == ACTION_ATTACH ? first->head : first->dependent;
    return partner->entry && partner->token == token;
}

/* "To support" does not show whether "to" is a preposition, so a function word stays open for one word more. */
static void add_after_function_word(const Parse *parse, const Trace *trace, Moves *moves)
{
    Moves before;
    before.count = 0;
    if (!trace[-1].input->at[0].entry->valence)
        list_moves(parse, trace[-1].before, trace[-1].input, &before);
    double best = 0;
    for (size_t i = 0; i < before.count; i++)
        best = MAX(best, move_score(&before.at[i]));
    for (const Move *first = before.at; first < before.at + before.count; first++) {
        Moves next;
        list_moves(parse, first->stack, trace->input, &next);
        for (size_t i = 0; i < next.count && moves->count < MAX_MOVES; i++) {
            next.at[i].doubt = 1 - move_score(first) / best;
            moves->at[moves->count++] = next.at[i];
        }
    }
}

/* Every way of taking the previous word, with any comma or conjunction that has come since. */
static void list_alternatives(const Parse *parse, Moves *moves)
{
    moves->count = 0;
    if (!parse->last.projection)
        return;
    const Trace *trace = &parse->traces[parse->last_token];
    list_moves(parse, trace->before, trace->input, moves);
    if (parse->last_token > 0 && trace[-1].input)
        add_after_function_word(parse, trace, moves);
    
    for (size_t i = 0; i < moves->count; i++) {
        Move move = moves->at[i];
        
        Piece top = {move.stack->top.tree, parse->stack->top.conjunction, parse->stack->top.comma};
        move.stack = stack_push(parse->grammar.arena, move.stack->below, top, move.stack->state);
        moves->at[i] = move;
 }
}

static Choice revise_last_word(const Parse *parse, const Input *input, bool felt_too)
{
    Moves others;
    list_alternatives(parse, &others);
    Choice best = {0};
    for (const Move *other = others.at; other < others.at + others.count; other++) {
        Choice choice = best_move(parse, other->stack, input);
        choice.felt = revision_is_felt(&parse->last, other);
        if (choice.score == 0 || (choice.felt && !(felt_too && continues_phrase(&choice.move, parse->last_token))))
            continue;
        choice.score *= move_score(other) / move_score(&parse->last);
        choice.from = other->stack;
        choice.revised = *other;
        if (choice.score > best.score)
            best = choice;
    }
    return best;
}

/* After a tensed verb that needs an object, a modifier shows the misparse at once: "The bird found in ...". */
static bool object_is_missing(const Parse *parse, const Choice *choice)
{
    const Entry *verb = parse->last.projection ? parse->last.projection->entry : NULL;
    if (!verb || verb->category != CATEGORY_VERB || verb->form != FORM_TENSED || entry_is_auxiliary(verb) ||
        parse->stack->top.comma || choice->move.projection->entry->category != CATEGORY_PREPOSITION)
        return false;
    const Valence *valence = verb->valence;
    return choice->move.last->relation == RELATION_MODIFIER &&
           1 - valence->probability[FRAME_INTRANSITIVE] - valence->probability[FRAME_PP] >= NEEDS_OBJECT;
}

static Choice choose(const Parse *parse, const Input *input)
{
    Choice choice = best_move(parse, parse->stack, input);
    if (choice.score == 0 || choice.move.projection->entry->form != FORM_TENSED) {
        Choice resumed = search_right_edge(parse, input);
        if (resumed.score > choice.score)
            choice = resumed;
    }
    bool stuck = choice.score == 0 || choice.move.projection->rare ||  object_is_missing(parse, &choice);
    Choice revised = revise_last_word(parse, input, stuck || choice.move.weight < LESS_USUAL);
    bool better = revised.score > choice.score * CLEARLY_BETTER || (stuck && revised.felt && revised.score > 0);
    return better ? revised : choice;
}

static void set_aside(Parse *parse)
{
    guint first = parse->pieces->len;
    for (; parse->stack; parse->stack = parse->stack->below)
        g_ptr_array_insert(parse->pieces, (gint)first, (void *)parse->stack->top.tree);
    parse->last = (Move){0};
}

static void note_abandoned(Parse *parse, const Move *move)
{
    if (move->projection && move->last->dependent->category == CATEGORY_NOUN &&
        move->last->relation != RELATION_COMPOUND && move->last->relation != RELATION_HEAD)
        parse->traces[phrase_first_token(move->last->dependent)].abandoned = move->abandoned;
}

static void go_back(Parse *parse, Token *token, const Choice *choice)
{
    if (choice->felt) {
        token->events |= EVENT_BACKTRACK;
        token->cost += BACKTRACK_COST;
    }
    note_abandoned(parse, &choice->revised);
    GString *out = token->explanation;
    if (!out)
        return;
    if (choice->felt)
        g_string_append_printf(out, "backtrack (cost %g): resume the abandoned state ", BACKTRACK_COST);
    else
        g_string_append(out, "settle an earlier word (no cost): go on from ");
    state_print(choice->from, out);
    if (choice->revised.projection) {
        const Entry *entry = choice->revised.projection->entry;
        g_string_append_printf(out, ", with \"%s\" as %s (%s)", entry->word, category_name(entry->category), entry->tag);
    }
    g_string_append_c(out, '\n');
}

static void break_down(Parse *parse, Token *token, const char *what)
{
    g_autoptr(GString) reason = g_string_new(NULL);
    state_print(parse->stack, reason);
    g_string_append_printf(reason, " and the abandoned states cannot take %s", what);
    breakdown_charge(token, reason->str);
    parse->broken = true;
}

/* After a breakdown the word starts a tree of its own, even a verb without a subject. */
static Choice start_afresh(Parse *parse, const Input *input)
{
    set_aside(parse);
    const Projection *projection = input->at;
    for (size_t i = 0; i < input->count && input->at[0].entry->category == CATEGORY_VERB; i++)
        if (input->at[i].entry->form == FORM_TENSED && projection->entry->form != FORM_TENSED)
            projection = &input->at[i];
    Choice choice = best_move(parse, NULL, input);
    if (choice.score > 0 && projection->entry->form != FORM_TENSED)
        return choice;
    Action *shift = ARENA_NEW(parse->grammar.arena, Action, 1);
    *shift = (Action){.kind = ACTION_SHIFT, .dependent = projection->phrase};
    const Stack *stack = stack_push(parse->grammar.arena, NULL, (Piece){.tree = projection->phrase}, STATE_MAIN);
    return (Choice){.move = {.stack = stack, .projection = projection, .last = shift, .weight = 1}};
}

static void take_word(Parse *parse, size_t index, const Input *input)
{
    Token *token = &parse->run->tokens[index];
    Choice choice = choose(parse, input);
    if (choice.score == 0) {
        break_down(parse, token, category_name(input->at[0].entry->category));
        choice = start_afresh(parse, input);
    } else if (choice.from) {
        go_back(parse, token, &choice);
    }
    parse->traces[index] = (Trace){choice.from ? choice.from : parse->stack, input, NULL};
    note_abandoned(parse, &choice.move);
    parse->stack = choice.move.stack;
    parse->last = choice.move;
    parse->last_token = index;
    if (token->explanation) {
        move_explain(&choice.move, parse->run->tokens, token->explanation);
        stack_explain(parse->stack, parse->run->tokens, token->explanation);
    }
}

static bool is_finished(const Stack *stack)
{
    return !stack || (!stack->below && piece_stands_alone(&stack->top));
}

/* `stop` is NULL where there is no full stop to charge. */
static void finish(Parse *parse, Token *stop)
{
    Choice best = {0};
    Moves others = {0};
    if (!is_finished(parse->stack))
        list_alternatives(parse, &others);
    for (const Move *other = others.at; other < others.at + others.count; other++) {
        double score = move_score(other);
        if (score > best.score && is_finished(other->stack) && !is_reduced_relative(other))
            best = (Choice){.score = score, other->stack, *other, revision_is_felt(&parse->last, other)};
    }
    if (best.from && stop)
        go_back(parse, stop, &best);
    if (best.from)
        parse->stack = best.from;
    if (stop && !is_finished(parse->stack) && !parse->broken)
        break_down(parse, stop, "the end of the sentence");
    set_aside(parse);
    parse->broken = false;
}

static void take_mark(Parse *parse, const Input *input)
{
    if (!parse->stack)
        return;
    Piece top = parse->stack->top;
    if (input->kind == INPUT_COMMA)
        top.comma = true;
    else
        top.conjunction = input->at[0].phrase;
    parse->stack = stack_push(parse->grammar.arena, parse->stack->below, top, parse->stack->state);
}

static void take_token(Parse *parse, size_t index)
{
    Token *token = &parse->run->tokens[index];
    Input *input = ARENA_NEW(parse->grammar.arena, Input, 1);
    *input = input_read(parse->grammar.dictionary, parse->grammar.arena, parse->run, index, !parse->stack);
    if (input->kind == INPUT_WORD)
        take_word(parse, index, input);
    else if (input->kind == INPUT_FULL_STOP || input->kind == INPUT_PAUSE)
        finish(parse, input->kind == INPUT_FULL_STOP ? token : NULL);
    else if (input->kind != INPUT_SILENT)
        take_mark(parse, input);
    if (input->kind == INPUT_CONJUNCTION && token->explanation)
        stack_explain(parse->stack, parse->run->tokens, token->explanation);
}

static bool run_licensing(void *state, Run *run, G_GNUC_UNUSED GError **error)
{
    Workspace *workspace = workspace_start(state);
    g_autoptr(GPtrArray) pieces = g_ptr_array_new();
    Parse parse = {.grammar = {workspace->dictionary, workspace->arena},
                   .run = run,
                   .traces = ARENA_NEW(workspace->arena, Trace, run->count),
                   .pieces = pieces};
    for (size_t index = 0; index < run->count; index++)
        take_token(&parse, index);
    finish(&parse, NULL);
    run->tree = xbar_tree(run, workspace->dictionary, (const Xbar *const *)pieces->pdata, pieces->len);
    return true;
}

const Theory LICENSING_THEORY = {
    {"licensing", "Abney 1989: licensing structure, with weak and strong garden paths", false},
    workspace_new,
    workspace_free,
    run_licensing,
};
