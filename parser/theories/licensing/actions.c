#include "theories/licensing/licensing_stack.h"

/* P4: a Shift is weighed below any Attach of the same phrase, unless that is marginal. */
static const double SHIFT_LAST = 0.2, SHIFT_BEFORE_MARGINAL = 1.5;
/* Below this a Shift has no continuation: it would take two marginal constructions at once. */
static const double FAINTEST = 0.02;
/* Nothing is shifted onto a deeper stack, which bounds the time for a reduction. English needs about five trees. */
enum { MAX_DEPTH = 20 };

typedef enum {
    RANK_MARGINAL,
    RANK_MARGINAL_THETA,
    RANK_MODIFIER,
    RANK_VERB_MODIFIER,
    RANK_THETA,
    RANK_VERB_THETA,
    RANK_AWAITED
} Rank;

const Stack *stack_push(Arena *arena, const Stack *below, Piece top, State state)
{
    Stack *stack = ARENA_NEW(arena, Stack, 1);
    *stack = (Stack){top, state, below, below ? below->depth + 1 : 1};
    return stack;
}

const Stack *stack_with_reach(const Grammar *grammar, const Stack *stack)
{
    if (!stack)
        return NULL;
    const Stack *below = stack_with_reach(grammar, stack->below);
    Piece top = stack->top;
    top.reach = grammar->reach;
    return below == stack->below && top.reach == stack->top.reach
               ? stack
               : stack_push(grammar->arena, below, top, stack->state);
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
    if (!piece_is_prenominal(&(Piece){.tree = phrase}))
        return 0;
    double weight = is_prenominal(stack) ? 1 : expects_nominal(grammar, stack);
    if (phrase->category != CATEGORY_VERB)
        return weight;
    return weight * (is_prenominal(stack) ? LESS_USUAL : MARGINAL);
}

/* A sentence starts as a clause, or else as a question or an imperative. */
static double opens_sentence(const Xbar *phrase)
{
    Sort sort = phrase_sort(phrase);
    if (sort == SORT_BASE || (sort == SORT_PREDICATE && entry_is_auxiliary(phrase_tense(phrase))))
        return LESS_USUAL;
    return sort == SORT_CLAUSE;
}

static double expects_determiner(const Grammar *grammar, const Stack *stack, const Entry *determiner)
{
    if (entry_has(determiner, FEATURE_WH))
        return !is_prenominal(stack);
    return stack && entry_has(stack->top.tree->entry, FEATURE_PREDETERMINER) ? 1 : expects_nominal(grammar, stack);
}

static bool expects_adverb(const Stack *stack)
{
    return !stack || stack->state != STATE_NOUN_MODIFIER || stack->top.tree->category == CATEGORY_NUMBER ||
           stack->top.comma || stack->top.conjunction;
}

static double expects_subject(const Grammar *grammar, const Stack *stack, const Xbar *phrase)
{
    if (phrase->category == CATEGORY_COMP && !stack && !piece_is_frontable(&(Piece){.tree = phrase}))
        return entry_has(phrase_opener(phrase), FEATURE_INTERROGATIVE) ? 1 : MARGINAL;
    if (phrase->category != CATEGORY_NOUN || entry_has(phrase->entry, FEATURE_ACCUSATIVE))
        return 0;
    return expects_clause(grammar, stack) * (phrase_lacks_determiner(phrase) ? LESS_USUAL : 1);
}

/* Nouns and adverbs can be fronted too, but from states of their own. */
static double expects_fronted(const Grammar *grammar, const Stack *stack, const Xbar *phrase)
{
    bool verbal = phrase->category == CATEGORY_VERB || phrase->category == CATEGORY_INFL;
    if (phrase->category == CATEGORY_NOUN || phrase->category == CATEGORY_ADVERB ||
        !piece_is_frontable(&(Piece){.tree = phrase, .reach = grammar->reach}) ||
        (verbal && stack && !stack->top.comma) || expects_clause(grammar, stack) < 1)
        return 0;
    return stack ? LESS_USUAL : 1;
}

/* The weight with which the state of `stack` has a continuation on `phrase` that leads to `state`. */
static double continuation(const Grammar *grammar, const Stack *stack, const Xbar *phrase, State state)
{
    bool determiner = phrase->category == CATEGORY_DETERMINER;
    switch (state) {
    case STATE_MAIN:
        return stack ? 0 : opens_sentence(phrase);
    case STATE_DETERMINER:
        return determiner ? expects_determiner(grammar, stack, phrase->entry) : 0;
    case STATE_NOUN_MODIFIER:
        return determiner ? 0 : expects_noun_modifier(grammar, stack, phrase);
    case STATE_ADVERB:
        return phrase->category == CATEGORY_ADVERB && expects_adverb(stack);
    case STATE_SUBJECT:
        return expects_subject(grammar, stack, phrase);
    default:
        return expects_fronted(grammar, stack, phrase);
    }
}

/* P1 to P3: theta-attachment, else attachment to a verb, else low. A head that is waiting, and a noun that the word
 * continues, come before them all, and a marginal licence after. */
static Rank rank(const Site *site)
{
    Relation relation = site->licence.relation;
    bool verb = site->host->category == CATEGORY_VERB;
    if (site->licence.weight <= MARGINAL)
        return relation == RELATION_THETA ? RANK_MARGINAL_THETA : RANK_MARGINAL;
    if (relation == RELATION_THETA)
        return verb ? RANK_VERB_THETA : RANK_THETA;
    if (relation == RELATION_MODIFIER)
        return verb ? RANK_VERB_MODIFIER : RANK_MODIFIER;
    return RANK_AWAITED;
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

/* Attach/Attach-L: a clause goes into a fronted phrase that calls for one ("knowing he was late"), unless that phrase
 * is itself a clause. A fronted participle is no longer a noun's modifier. */
static bool stays_apart(const Grammar *grammar, const Stack *stack, const Xbar *phrase)
{
    if (phrase->category == CATEGORY_NOUN)
        return stack->state == STATE_FRONTED;
    return phrase_sort(phrase) == SORT_CLAUSE && !stack->top.comma && stack->top.tree->category != CATEGORY_COMP &&
           piece_expects_clause(grammar->dictionary, &stack->top) >= 1;
}

/* The reduction: a series of Attach-L actions (P5). */
static const Xbar *reduce(const Grammar *grammar, Move *move, const Xbar *phrase)
{
    while (move->stack && move->stack->state != STATE_MAIN) {
        const Piece *left = &move->stack->top;
        Licence licence = licence_on_left(left, phrase);
        if (licence.relation == RELATION_NONE || stays_apart(grammar, move->stack, phrase))
            break;
        record(grammar, move, (Action){ACTION_ATTACH_LEFT, licence.relation, phrase, left->tree, 0, NULL},
               licence.weight);
        phrase = attach_on_left(grammar->arena, left, licence.relation, phrase);
        move->stack = move->stack->below;
    }
    return phrase;
}

const Stack *stack_assemble(const Grammar *grammar, const Stack *stack)
{
    Sites sites;
    Preference preference;
    const Site *site = stack ? find_site(grammar, stack->below, stack->top.tree, &sites, &preference) : NULL;
    if (!site || stack->top.tree->category == CATEGORY_DETERMINER)
        return NULL;
    Piece joined = stack->top;
    joined.tree = attach_at(grammar->arena, &stack->below->top, site, stack->top.tree);
    return stack_push(grammar->arena, stack->below->below, joined, stack->below->state);
}

void move_make(const Grammar *grammar, Move *move)
{
    if (!move->site.host)
        return;
    const Stack *stack = move->stack;
    const Xbar *phrase = move->last->dependent;
    Relation relation = move->site.licence.relation;
    if (relation != RELATION_COMPOUND && relation != RELATION_HEAD && phrase->category == CATEGORY_NOUN &&
        continuation(grammar, stack, phrase, STATE_SUBJECT) > MARGINAL)
        move->abandoned = stack_push(grammar->arena, stack, (Piece){.tree = phrase}, STATE_SUBJECT);
    Piece joined = {.tree = attach_at(grammar->arena, &stack->top, &move->site, phrase)};
    move->stack = stack_push(grammar->arena, stack->below, joined, stack->state);
    move->site.host = NULL;
}

static Move attach(const Grammar *grammar, Move move, const Site *site, Preference preference, const Xbar *phrase)
{
    record(grammar, &move, (Action){ACTION_ATTACH, site->licence.relation, site->host, phrase, preference, NULL},
           site->licence.weight);
    move.site = *site;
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
    if (reduced.stack && reduced.stack->depth >= MAX_DEPTH)
        return;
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
