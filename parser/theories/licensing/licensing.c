/* Licensing-structure parsing (Abney 1989): one analysis at a time, and a limited search for an abandoned state when
 * the present one has no continuation. */
#include "theories/licensing/choice.h"
#include "xbar/breakdown.h"
#include "xbar/government/workspace.h"

/* A weak garden path. The paper says only that it is felt, and is less than a strong one. */
static const double BACKTRACK_COST = 1;

/* How many words back a category can still change, and a tensed reading that was passed over can be resumed. */
enum { OPEN_WORDS = 3, OPEN_VERBS = 12 };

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
        g_string_append_printf(out, ", with \"%s\" as %s (%s)", entry->word, category_name(entry->category),
                               entry->tag);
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
    Choice choice = choose_move(parse, input);
    if (choice.score > 0 && projection->entry->form != FORM_TENSED)
        return choice;
    Action *shift = ARENA_NEW(parse->grammar.arena, Action, 1);
    *shift = (Action){.kind = ACTION_SHIFT, .dependent = projection->phrase};
    const Stack *stack = stack_push(parse->grammar.arena, NULL, (Piece){.tree = projection->phrase}, STATE_MAIN);
    return (Choice){.move = {.stack = stack, .projection = projection, .last = shift, .weight = 1}};
}

/* In the periphery, a tree that was shifted for a head that never came may join the one below after all. */
static bool assemble(Parse *parse)
{
    const Stack *assembled =
        parse->grammar.reach == REACH_PERIPHERY ? stack_assemble(&parse->grammar, parse->stack) : NULL;
    if (!assembled)
        return false;
    parse->stack = assembled;
    parse->last = (Move){0};
    return true;
}

static void take_word(Parse *parse, size_t index, const Input *input, Cue *cue)
{
    Token *token = &parse->run->tokens[index];
    Choice choice = choose_move(parse, input);
    while (choice.score == 0 && assemble(parse))
        choice = choose_move(parse, input);
    if (choice.score == 0) {
        break_down(parse, token, category_name(input->at[0].entry->category));
        choice = start_afresh(parse, input);
    } else if (choice.from) {
        go_back(parse, token, &choice);
    }
    cue->taken = choice.move.projection->entry;
    cue->demotes =
        choice.felt && choice.revised.projection && choice.revised.projection->entry->form == FORM_PARTICIPLE;
    parse->traces[index] = (Trace){choice.from ? choice.from : parse->stack, input, NULL};
    note_abandoned(parse, &choice.move);
    parse->stack = choice.move.stack;
    parse->last = choice.move;
    parse->last_token = index;
    if (token->explanation) {
        const Entry *taken = choice.move.projection->entry;
        if (choice.rival)
            g_string_append_printf(token->explanation, "Shift/Shift: %s (%s) is taken, and %s (%s) abandoned\n",
                                   category_name(taken->category), taken->tag, category_name(choice.rival->category),
                                   choice.rival->tag);
        move_explain(&choice.move, parse->run->tokens, token->explanation);
        stack_explain(parse->stack, parse->run->tokens, token->explanation);
    }
}

/* `stop` is NULL where there is no full stop to charge. */
static void finish(Parse *parse, Token *stop)
{
    Choice best = choose_ending(parse);
    if (best.from && stop)
        go_back(parse, stop, &best);
    if (best.from)
        parse->stack = best.from;
    while (!stack_is_finished(parse->stack) && assemble(parse))
        continue;
    if (stop && !stack_is_finished(parse->stack) && !parse->broken)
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

static void take_token(void *state, size_t index, Cue *cue)
{
    Parse *parse = state;
    parse->grammar.reach = reach_for(parse->grammar.dictionary, cue);
    parse->stack = stack_with_reach(&parse->grammar, parse->stack);
    parse->traces[index] = (Trace){0};
    Token *token = &parse->run->tokens[index];
    Input *input = ARENA_NEW(parse->grammar.arena, Input, 1);
    *input = input_read(parse->grammar.dictionary, parse->grammar.arena, parse->run, index, !parse->stack, cue);
    if (input->kind == INPUT_WORD)
        take_word(parse, index, input, cue);
    else if (input->kind == INPUT_FULL_STOP || input->kind == INPUT_PAUSE)
        finish(parse, input->kind == INPUT_FULL_STOP ? token : NULL);
    else if (input->kind != INPUT_SILENT)
        take_mark(parse, input);
    if (input->kind == INPUT_CONJUNCTION && token->explanation)
        stack_explain(parse->stack, parse->run->tokens, token->explanation);
}

static void charge_rereading(Token *token, G_GNUC_UNUSED double their_cost, bool changes_clause)
{
    if (!changes_clause || token->events & EVENT_BACKTRACK)
        return;
    token->events |= EVENT_BACKTRACK;
    token->cost += BACKTRACK_COST;
    if (token->explanation)
        g_string_append_printf(token->explanation, "backtrack (cost %g): that resumed an abandoned state\n",
                               BACKTRACK_COST);
}

static bool run_licensing(void *state, Run *run, G_GNUC_UNUSED GError **error)
{
    Workspace *workspace = workspace_start(state);
    g_autoptr(GPtrArray) pieces = g_ptr_array_new();
    Parse parse = {.grammar = {workspace->dictionary, workspace->arena, REACH_NARROW},
                   .run = run,
                   .traces = ARENA_NEW(workspace->arena, Trace, run->count),
                   .pieces = pieces};
    word_feed_run(&(WordFeed){run, workspace->dictionary, workspace->arena, pieces, &parse, sizeof parse, take_token,
                              OPEN_WORDS, OPEN_VERBS, charge_rereading});
    finish(&parse, NULL);
    run->tree = xbar_tree(run, workspace->dictionary, (const Xbar *const *)pieces->pdata, pieces->len);
    return true;
}

const Theory LICENSING_THEORY = {
    .about = {"licensing", "Abney 1989: licensing structure, with weak and strong garden paths",
              .costs_every_word = false},
    .new_state = workspace_new,
    .free_state = workspace_free,
    .run = run_licensing,
};
