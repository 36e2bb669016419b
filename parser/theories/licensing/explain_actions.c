/* The actions and the stack, as lines of --explain. */
#include "theories/licensing/licensing_stack.h"

enum { PHRASE_WIDTH = 44, WORD_WIDTH = 18, TREE_WIDTH = 100, SHOWN_TREES = 5 };

void state_print(const Stack *stack, GString *out)
{
    const char *label = stack ? xbar_label(stack->top.tree->category) : "";
    if (!stack) {
        g_string_append(out, "[IP -> . NP VP]");
    } else if (stack->top.conjunction) {
        g_string_append(out, "[XP -> XP Conj . XP]");
    } else if (!piece_is_complete(&stack->top)) {
        g_string_append(out, "[-> . complement]");
    } else if (stack->state == STATE_MAIN) {
        g_string_append(out, "[-> . complements and modifiers]");
    } else if (stack->state == STATE_SUBJECT) {
        bool fronted = stack->below && stack->below->state == STATE_FRONTED && piece_is_complete(&stack->below->top);
        g_string_append_printf(out, "[IP -> %s%s%s . VP]", fronted ? xbar_label(stack->below->top.tree->category) : "",
                               fronted ? " " : "", label);
    } else if (stack->state == STATE_FRONTED) {
        g_string_append_printf(out, "[IP -> %s . NP VP]", label);
    } else if (stack->state == STATE_NOUN_MODIFIER) {
        g_string_append_printf(out, "[NP -> %s . N]", label);
    } else {
        g_string_append(out, stack->state == STATE_ADVERB ? "[XP -> Adv . X]" : "[NP -> Det . AP N]");
    }
}

static int shown_bytes(const char *word)
{
    return (int)(g_utf8_offset_to_pointer(word, MIN(g_utf8_strlen(word, -1), WORD_WIDTH)) - word);
}

static void print_head(const Xbar *phrase, const Token *tokens, GString *out)
{
    if (phrase->entry)
        g_string_append_printf(out, "%s \"%.*s\"", category_name(phrase->category),
                               shown_bytes(tokens[phrase->token].text), tokens[phrase->token].text);
    else
        g_string_append_printf(out, "empty %s", category_name(phrase->category));
}

static void explain_actions(const Action *action, const Token *tokens, GString *out)
{
    static const char *const KINDS[] = {"Shift", "Attach", "Attach-L"};
    static const char *const PREFERENCES[] = {"", "; prefer theta", "; prefer the verb", "; prefer low"};
    if (!action)
        return;
    explain_actions(action->previous, tokens, out);
    g_string_append_printf(out, "%s ", KINDS[action->kind]);
    xbar_print(action->dependent, tokens, PHRASE_WIDTH, out);
    if (action->kind != ACTION_SHIFT) {
        g_string_append(out, " to ");
        print_head(action->head, tokens, out);
        g_string_append_printf(out, " (%s%s)", relation_name(action->relation), PREFERENCES[action->preference]);
    }
    g_string_append_c(out, '\n');
}

void move_explain(const Move *move, const Token *tokens, GString *out)
{
    explain_actions(move->last, tokens, out);
    if (!move->abandoned)
        return;
    g_string_append(out, "abandoned: Shift to ");
    state_print(move->abandoned, out);
    g_string_append_c(out, '\n');
}

static void explain_trees(const Stack *stack, size_t shown, const Token *tokens, GString *out)
{
    if (stack->below && shown + 1 < SHOWN_TREES)
        explain_trees(stack->below, shown + 1, tokens, out);
    else
        g_string_append(out, stack->below ? "stack: ...\n       " : "stack: ");
    xbar_print(stack->top.tree, tokens, TREE_WIDTH, out);
    g_string_append(out, shown ? "\n       " : "\n");
}

void stack_explain(const Stack *stack, const Token *tokens, GString *out)
{
    if (stack)
        explain_trees(stack, 0, tokens, out);
    g_string_append(out, "state: ");
    state_print(stack, out);
    g_string_append_c(out, '\n');
}
