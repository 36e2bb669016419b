#include "theories/licensing/stack.h"

/* P4: a Shift is weighed below any Attach of the same phrase, unless that is marginal. */
static const double SHIFT_LAST = 0.2, SHIFT_BEFORE_MARGINAL = 1.5;
/* Below this a Shift has no continuation: it would take two marginal constructions at once. */
static const double FAINTEST = 0.02;

const Stack *stack_push(Arena *arena, const Stack *below, Piece top, State state)
{
    Stack *stack = ARENA_NEW(arena, Stack, 1);
    *stack = (Stack){top, state, below};
    return stack;
}

static void record(const Grammar *grammar, Move *move, Action action, double weight)
{
    Action *stored = ARENA_NEW(grammar->arena, Action, 1);
    *stored = action;
    stored->previous = move->last;
    move->last = stored;
    move->weight = MIN(move->weight, weight);
}

static bool is_prenominal(const Stack *stack)
{
    return stack && (stack->state == STATE_DETERMINER || stack->state == STATE_NOUN_MODIFIER);
}

/* How readily the state goes on with a tensed clause, and so with its subject or an adverbial before that. */
static double expects_clause(const Grammar *grammar, const Stack *stack)
{
    if (!stack)
        return 1;
    if (is_prenominal(stack))
        return 0;
    if (stack->state == STATE_MAIN || !piece_is_frontable(&stack->top) || !piece_is_complete(&stack->top))
        return piece_expects_clause(grammar->dictionary, &stack->top);
    return stack->state == STATE_FRONTED ? 1 : expects_clause(grammar, stack->below);
}

static double expects_nominal(const Grammar *grammar, const Stack *stack)
{
    if (stack && piece_is_focusing(&stack->top))
        return is_prenominal(stack->below) ? 1 : expects_nominal(grammar, stack->below);
    double subject = expects_clause(grammar, stack);
    if (!stack || is_prenominal(stack))
        return subject;
    double object = piece_expects_nominal(grammar->dictionary, &stack->top);
    return MAX(subject, object);
}

static double expects_noun_modifier(const Grammar *grammar, const Stack *stack, const Xbar *phrase)
{
    double weight = is_prenominal(stack) ? 1 : expects_nominal(grammar, stack);
    if (phrase->category != CATEGORY_VERB)
        return weight;
    return weight * (is_prenominal(stack) ? LESS_USUAL : MARGINAL);
}

/* The weight with which the state of `stack` has a continuation on `phrase` that leads to `state`. */
static double continuation(const Grammar *grammar, const Stack *stack, const Xbar *phrase, State state)
{
    Sort sort = phrase_sort(phrase);
    Piece piece = {.tree = phrase};
    switch (state) {
    case STATE_MAIN:
        if (sort == SORT_PREDICATE && entry_is_auxiliary(phrase_tense(phrase)))
            return stack ? 0 : LESS_USUAL;
        return stack ? 0 : sort == SORT_CLAUSE ? 1 : sort == SORT_BASE ? LESS_USUAL : 0;
    case STATE_DETERMINER:
        if (sort != SORT_DETERMINER)
            return 0;
        if (entry_has(phrase->entry, FEATURE_WH))
            return !is_prenominal(stack);
        return stack && entry_has(stack->top.tree->entry, FEATURE_PREDETERMINER) ? 1 : expects_nominal(grammar, stack);
    case STATE_NOUN_MODIFIER:
        return sort != SORT_DETERMINER && piece_is_prenominal(&piece) ? expects_noun_modifier(grammar, stack, phrase)
                                                                      : 0;
    case STATE_ADVERB:
        if (stack && stack->state == STATE_NOUN_MODIFIER && stack->top.tree->category != CATEGORY_NUMBER)
            return sort == SORT_ADVERBIAL && (stack->top.comma || stack->top.conjunction);
        return sort == SORT_ADVERBIAL;
    case STATE_SUBJECT:
        if (sort == SORT_COMP && !piece_is_frontable(&piece))
            return stack ? 0 : entry_has(phrase_opener(phrase), FEATURE_INTERROGATIVE) ? 1 : MARGINAL;
        if (sort != SORT_NOMINAL || entry_has(phrase->entry, FEATURE_ACCUSATIVE))
            return 0;
        return expects_clause(grammar, stack) * (phrase_lacks_determiner(phrase) ? LESS_USUAL : 1);
    default:
        if (sort == SORT_NOMINAL || sort == SORT_ADVERBIAL || !piece_is_frontable(&piece))
            return 0;
        if (stack && !stack->top.comma && (phrase->category == CATEGORY_VERB || sort == SORT_INFINITIVE))
            return 0;
        return expects_clause(grammar, stack) < 1 ? 0 : stack ? LESS_USUAL : 1;
    }
}

/* P1 to P3: theta-attachment, else attachment to a verb, else low. A head that is waiting, and a noun that the word
 * continues, come before them all, and a marginal licence after. */
static unsigned rank(const Site *site)
{
    Relation relation = site->licence.relation;
    if (site->licence.weight <= MARGINAL)
        return relation == RELATION_THETA;
    if (relation != RELATION_THETA && relation != RELATION_MODIFIER)
        return 6;
    return 2U + (relation == RELATION_THETA ? 2 : 0) + (site->host->category == CATEGORY_VERB);
}

static const Site *choose_site(const Sites *sites, Preference *preference)
{
    const Site *best = NULL, *second = NULL;
    for (const Site *site = sites->at; site < sites->at + sites->count; site++) {
        if (!best || rank(site) > rank(best)) {
            second = best;
            best = site;
        } else if (!second || rank(site) > rank(second)) {
            second = site;
        }
    }
    if (!second)
        *preference = PREFER_ONLY;
    else if (best->licence.relation == RELATION_THETA && second->licence.relation != RELATION_THETA)
        *preference = PREFER_THETA;
    else
        *preference =
            best->host->category == CATEGORY_VERB && second->host->category != CATEGORY_VERB ? PREFER_VERB : PREFER_LOW;
    return best;
}

static const Site *find_site(const Grammar *grammar, const Stack *stack, const Xbar *phrase, Sites *sites,
                             Preference *preference)
{
    if (!stack || (is_prenominal(stack) && !stack->top.conjunction))
        return NULL;
    *sites = sites_for(grammar->dictionary, &stack->top, phrase);
    return choose_site(sites, preference);
}

/* The reduction: a series of Attach-L actions, which ends early if the tree on the left theta-marks the phrase. */
static const Xbar *reduce(const Grammar *grammar, Move *move, const Xbar *phrase)
{
    while (move->stack && move->stack->state != STATE_MAIN) {
        const Piece *left = &move->stack->top;
        Licence licence = licence_on_left(left, phrase);
        bool fronted = phrase_sort(phrase) == SORT_CLAUSE;
        if (licence.relation == RELATION_NONE ||
            (phrase->category == CATEGORY_NOUN && move->stack->state == STATE_FRONTED) ||
            (fronted && !left->comma && piece_expects_clause(grammar->dictionary, left) >= 1 &&
             phrase_sort(left->tree) != SORT_COMP))
            break;
        record(grammar, move, (Action){ACTION_ATTACH_LEFT, licence.relation, phrase, left->tree, 0, NULL},
               licence.weight);
        phrase = attach_on_left(grammar->arena, left, licence.relation, phrase);
        move->stack = move->stack->below;
    }
    return phrase;
}

static Move attach(const Grammar *grammar, Move move, const Site *site, Preference preference, const Xbar *phrase)
{
    const Stack *stack = move.stack;
    Relation relation = site->licence.relation;
    record(grammar, &move, (Action){ACTION_ATTACH, relation, site->host, phrase, preference, NULL},
           site->licence.weight);
    if (relation != RELATION_COMPOUND && relation != RELATION_HEAD && phrase->category == CATEGORY_NOUN &&
        continuation(grammar, stack, phrase, STATE_SUBJECT) > MARGINAL)
        move.abandoned = stack_push(grammar->arena, stack, (Piece){.tree = phrase}, STATE_SUBJECT);
    Piece joined = {.tree = attach_at(grammar->arena, &stack->top, site, phrase)};
    move.stack = stack_push(grammar->arena, stack->below, joined, stack->state);
    return move;
}

void moves_add(const Grammar *grammar, const Stack *stack, const Projection *projection, Moves *moves)
{
    Move reduced = {.stack = stack, .projection = projection, .weight = 1};
    const Xbar *phrase = reduce(grammar, &reduced, projection->phrase);
    Sites sites;
    Preference preference = PREFER_ONLY;
    const Site *site = find_site(grammar, reduced.stack, phrase, &sites, &preference);
    if (site && moves->count < MAX_MOVES)
        moves->at[moves->count++] = attach(grammar, reduced, site, preference, phrase);
    for (State state = STATE_MAIN; state <= STATE_FRONTED && moves->count < MAX_MOVES; state++) {
        double weight = continuation(grammar, reduced.stack, phrase, state);
        if (weight < FAINTEST)
            continue;
        Move shift = reduced;
        record(grammar, &shift, (Action){.kind = ACTION_SHIFT, .dependent = phrase}, weight);
        if (site)
            shift.weight *= site->licence.weight > MARGINAL || (state == STATE_SUBJECT && weight <= MARGINAL)
                                ? SHIFT_LAST
                                : SHIFT_BEFORE_MARGINAL;
        shift.stack = stack_push(grammar->arena, reduced.stack, (Piece){.tree = phrase}, state);
        moves->at[moves->count++] = shift;
    }
}
