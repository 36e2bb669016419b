#include "xbar/breakdown.h"

void breakdown_charge(Token *token, const char *reason)
{
    if (token->events & EVENT_BREAKDOWN)
        return;
    token->events |= EVENT_BREAKDOWN;
    token->cost += BREAKDOWN_COST;
    if (token->explanation)
        g_string_append_printf(token->explanation, "breakdown (cost %d): %s\n", BREAKDOWN_COST, reason);
}
