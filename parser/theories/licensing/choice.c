#include "theories/licensing/choice.h"

#include <string.h>

/* How backtracking for a word's tensed reading is weighed against going on with another reading: lower as a rule, but
 * higher while the sentence has no verb for its main clause. */
static const double BACKTRACK_WEIGHT = 0.3, MAIN_VERB_WEIGHT = 3;
/* Where an auxiliary or complementizer awaits a verb, that reading is this much likelier than elsewhere. */
static const double AWAITED_VERB = 3;
/* An earlier word is read anew only for a gain above rounding error. */
static const double CLEARLY_BETTER = 1.001;
/* A verb with an object in this share of its uses cannot do without one. */
static const double NEEDS_OBJECT = 0.9;

/* Ordinary text needs no more readings of the previous word, and the limit bounds the time for other text. */
enum { MAX_ALTERNATIVES = 16 };

typedef enum { UNFELT = 1, FELT = 2 } Revisions;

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

/* A rare reading needs a word before it that calls for its category. */
static bool is_called_for(const Move *move)
{
    for (const Action *action = move->last; action; action = action->previous)
        if (relation_calls_for_category(action->relation))
            return true;
    return false;
}

static void list_moves(const Parse *parse, const Stack *stack, const Input *input, Moves *moves)
{
    moves->count = 0;
    for (const Projection *projection = input->at; projection < input->at + input->count; projection++) {
        size_t first = moves->count;
        moves_add(&parse->grammar, stack, projection, moves);
        if (projection->rare && moves->count > first && !is_called_for(&moves->at[first]))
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
        tensed |= moves.at[i].projection->entry->form == FORM_TENSED &&
                  (parse->grammar.reach == REACH_NARROW || !stack || !stack->top.comma);
    Choice best = {0};
    for (const Move *move = moves.at; move < moves.at + moves.count; move++) {
        double score = move_score(move);
        if (score > best.score && !(tensed && is_reduced_relative(move)))
            best = (Choice){.move = *move, .score = score};
    }
    for (size_t i = 0; i < moves.count && best.move.projection && !best.rival; i++)
        if (moves.at[i].projection->entry != best.move.projection->entry && !moves.at[i].projection->rare)
            best.rival = moves.at[i].projection->entry;
    return best;
}

/* The tensed reading of the word, with the subject on top of `stack`. */
static Choice resume_as_subject(const Parse *parse, const Stack *stack, const Input *input)
{
    Choice best = {0};
    for (const Projection *projection = input->at; projection < input->at + input->count; projection++) {
        Moves moves;
        moves.count = 0;
        if (projection->entry->form == FORM_TENSED &&
            (!projection->rare ||
             (parse->grammar.reach != REACH_NARROW && input->at->entry->category == CATEGORY_ADJECTIVE &&
              strcmp(projection->entry->tag, "VBD") == 0)))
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
            move_make(&parse->grammar, revised);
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
        const Stack *subject =
            stack_push(arena, below, (Piece){node->phrase, NULL, left->top.comma, left->top.reach}, STATE_SUBJECT);
        Choice choice =
            resume_as_subject(parse, adverb ? stack_push(arena, subject, adverb->top, STATE_ADVERB) : subject, input);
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

/* Only a change to or from a tensed main verb undoes a clause, and is felt. */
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

/* "To support" does not show whether "to" is a preposition, so any word but a noun or main verb stays open for one
 * word more. */
static void add_after_function_word(const Parse *parse, const Trace *trace, Moves *moves)
{
    Moves before;
    before.count = 0;
    if (!is_content(trace[-1].input->at[0].entry))
        list_moves(parse, trace[-1].before, trace[-1].input, &before);
    double best = 0;
    for (size_t i = 0; i < before.count; i++)
        best = MAX(best, move_score(&before.at[i]));
    for (Move *first = before.at; first < before.at + before.count; first++) {
        Moves next;
        move_make(&parse->grammar, first);
        list_moves(parse, first->stack, trace->input, &next);
        for (size_t i = 0; i < next.count && moves->count < MAX_MOVES; i++) {
            next.at[i].doubt = 1 - move_score(first) / best;
            if (!first->projection->rare && !next.at[i].projection->rare)
                moves->at[moves->count++] = next.at[i];
        }
    }
}

static int better_first(const void *one, const void *other, G_GNUC_UNUSED void *data)
{
    return (move_score(one) < move_score(other)) - (move_score(one) > move_score(other));
}

/* The ways of taking the previous word, with any comma or conjunction that has come since. */
static void list_alternatives(const Parse *parse, Moves *moves)
{
    moves->count = 0;
    if (!parse->last.projection)
        return;
    const Trace *trace = &parse->traces[parse->last_token];
    list_moves(parse, trace->before, trace->input, moves);
    if (trace->before && trace[-1].input)
        add_after_function_word(parse, trace, moves);
    g_qsort_with_data(moves->at, (int)moves->count, sizeof(Move), better_first, NULL);
    moves->count = MIN(moves->count, MAX_ALTERNATIVES);
    for (Move *move = moves->at; move < moves->at + moves->count; move++) {
        move_make(&parse->grammar, move);
        Piece top = {move->stack->top.tree, parse->stack->top.conjunction, parse->stack->top.comma,
                     parse->grammar.reach};
        move->stack = stack_push(parse->grammar.arena, move->stack->below, top, move->stack->state);
    }
}

static Choice revise_last_word(const Parse *parse, const Input *input, Revisions wanted)
{
    Moves others;
    list_alternatives(parse, &others);
    Choice best = {0};
    for (const Move *other = others.at; other < others.at + others.count; other++) {
        Choice choice = best_move(parse, other->stack, input);
        choice.felt = revision_is_felt(&parse->last, other);
        if (choice.score == 0 || !(wanted & (choice.felt ? FELT : UNFELT)) ||
            (choice.felt && !continues_phrase(&choice.move, parse->last_token)))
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
    return choice->move.last->relation == RELATION_MODIFIER && 1 - entry_intransitivity(verb) >= NEEDS_OBJECT;
}

/* Figure 6 takes a tensed verb before its participle. While the main clause has no verb, that holds even where the
 * tensed verb needs an abandoned state: "While she was editing the magazine amused ...". */
static bool displaces_main_verb(const Parse *parse, const Choice *choice)
{
    const Entry *entry = choice->move.projection->entry;
    return parse->grammar.reach != REACH_NARROW && parse->stack->state == STATE_FRONTED && !parse->stack->top.comma &&
           (entry->form == FORM_PARTICIPLE || entry->category == CATEGORY_ADJECTIVE);
}

Choice choose_move(const Parse *parse, const Input *input)
{
    Choice choice = best_move(parse, parse->stack, input);
    bool tensed = choice.move.projection && choice.move.projection->entry->form == FORM_TENSED;
    Choice resumed = tensed ? (Choice){0} : search_right_edge(parse, input);
    if (resumed.score > choice.score)
        choice = resumed;
    bool strained = !choice.move.projection || choice.move.projection->rare || choice.move.weight < LESS_USUAL;
    bool missing = choice.move.projection && object_is_missing(parse, &choice);
    Choice revised = revise_last_word(parse, input, missing ? FELT : strained ? FELT | UNFELT : UNFELT);
    if (revised.score > (missing ? 0 : choice.score * CLEARLY_BETTER))
        choice = revised;
    if (resumed.score > 0 && resumed.felt && displaces_main_verb(parse, &choice))
        choice = resumed;
    move_make(&parse->grammar, &choice.move);
    return choice;
}

bool stack_is_finished(const Stack *stack)
{
    return !stack || (!stack->below && piece_stands_alone(&stack->top));
}

Choice choose_ending(const Parse *parse)
{
    Choice best = {0};
    Moves others = {0};
    if (!stack_is_finished(parse->stack))
        list_alternatives(parse, &others);
    for (const Move *other = others.at; other < others.at + others.count; other++) {
        double score = move_score(other);
        if (score > best.score && stack_is_finished(other->stack) && !is_reduced_relative(other))
            best = (Choice){
                .score = score, .from = other->stack, .revised = *other, .felt = revision_is_felt(&parse->last, other)};
    }
    return best;
}
