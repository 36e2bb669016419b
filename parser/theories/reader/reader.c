/* The extra time that a word takes, in milliseconds: for its surprise, for what it undoes, and for a clash of number,
 * gender or tense. The method of reading sets how that time spreads. docs/theories/reader.md gives the reasons. */
#include "base/resources.h"
#include "theories/reader/numbers.h"
#include "theories/reader/undoing.h"

#include <math.h>

typedef enum { METHOD_SELF_PACED, METHOD_EYE_TRACKING, METHOD_MAZE } Method;
typedef enum { PART_SURPRISAL, PART_REPAIR, PART_CLASH, PART_COUNT } Part;
static const char *const PART_NAMES[PART_COUNT] = {"surprisal", "repair", "clash"};

/* What is undone when a main verb turns out to be a participle: a role, a clause and a finite verb. */
static const double DEEPEST_REPAIR = 3;
/* A repair that takes this long is called a garden path. */
static const double GARDEN_PATH_MS = 75;

typedef struct {
    Believer *believer;
    Fits *fits;
} Reader;

/* What the numbers come to for one method. */
typedef struct {
    double ms[PART_COUNT]; /* for a unit of each part */
    double shares[SPREAD];
} Pace;

/* All time spreads as surprisal's does. A Maze reader must settle each word before seeing the next. */
static Pace pace_of(const double *numbers, Method method)
{
    const double *bit = numbers + (size_t)method * SPREAD;
    size_t words = method == METHOD_MAZE ? 1 : SPREAD;
    Pace pace = {.ms = {[PART_REPAIR] = numbers[NUMBER_REPAIR], [PART_CLASH] = numbers[NUMBER_CLASH]}, .shares = {1}};
    for (size_t lag = 0; lag < words; lag++)
        pace.ms[PART_SURPRISAL] += bit[lag];
    for (size_t lag = 0; lag < words && pace.ms[PART_SURPRISAL] > 0; lag++)
        pace.shares[lag] = bit[lag] / pace.ms[PART_SURPRISAL];
    return pace;
}

/* A verb that is less likely in its context than out of it needs a clause that no reading has room for. The search may
 * miss that clause and force the word in elsewhere, but a reader must find it. A past form that could equally be a
 * participle is fully a verb, and a verb that only has the wrong number has its place. */
static double repair_for_verb(const BeliefState *state, double bits)
{
    const double *finite = state->prior.finite;
    double verb = fmin(2 * (finite[EITHER_NUMBER] + finite[SINGULAR] + finite[PLURAL]), 1);
    return verb * fmax(1 - state->clashing, 0) * DEEPEST_REPAIR * fmax(bits - state->prior.bits, 0);
}

/* After a clash the search casts about for a way to make it grammatical, while a reader who has paid for it goes on. */
static double share_not_after_clash(const Believed *believed, const Run *run, size_t token)
{
    double share = 1;
    for (size_t i = token; i-- > 0 && run->tokens[i].word + SPREAD > run->tokens[token].word;)
        share *= fmax(1 - believed->states[i].clashing, 0);
    return share;
}

static double measure_repair(const Believed *believed, Run *run, size_t i, double bits)
{
    const BeliefState *state = &believed->states[i];
    double undone = undone_total(undo(believed, run, i)), against = fmax(bits - state->prior.bits_given_tag, 0);
    double found = undone * against, needed = repair_for_verb(state, bits);
    double share = share_not_after_clash(believed, run, i), repair = share * fmax(found, needed);
    GString *out = run->tokens[i].explanation;
    if (!out || repair < LEAST_LISTED_REPAIR)
        return repair;
    if (found >= needed)
        g_string_append_printf(out, "Repair %.1f: %.2f undone, times %.1f bits against such a word here", repair,
                               undone, against);
    else
        g_string_append_printf(out, "Repair %.1f: no reading had room for this verb; its context costs it %.1f bits",
                               repair, bits - state->prior.bits);
    if (share < 1 - LEAST_LISTED_REPAIR)
        g_string_append_printf(out, ",\n  and after a clash only %.0f%% counts", 100 * share);
    g_string_append(out, ".\n");
    return repair;
}

static void measure(const Believed *believed, Run *run, size_t i, SynsemPart *parts)
{
    GString *out = run->tokens[i].explanation;
    if (out)
        believed_explain(believed, i, out);
    const BeliefState *state = &believed->states[i];
    double bits = believed->steps[i]->surprisal + believed_misfit_bits(believed, i) + believed_clash_bits(believed, i);
    parts[PART_SURPRISAL].amount = fmax(bits, 0);
    parts[PART_REPAIR].amount = measure_repair(believed, run, i, bits);
    parts[PART_CLASH].amount = state->clashing;
    if (out && state->clashing >= LEAST_LISTED_REPAIR)
        g_string_append_printf(out, "Clash %.2f: in %s, with \"%s\".\n", state->clashing, state->clash.feature,
                               run->tokens[state->clash.token].text);
}

static bool ends_sentence(const char *token)
{
    return strcmp(token, ".") == 0 || token[strspn(token, "?!")] == '\0';
}

/* `owed` is the time that is yet to show on this word and on the next ones. At a sentence's end it all does. */
static void spread(const Pace *pace, bool starts_word, bool is_last, double owed[SPREAD], double ms, SynsemPart *part)
{
    if (starts_word) {
        memmove(owed, owed + 1, (SPREAD - 1) * sizeof *owed);
        owed[SPREAD - 1] = 0;
    }
    for (size_t lag = 0; lag < SPREAD; lag++)
        owed[lag] += pace->shares[lag] * ms;
    for (size_t lag = 0; lag < (is_last ? SPREAD : 1); lag++) {
        part->cost += owed[lag];
        owed[lag] = 0;
    }
}

static void explain_time(const Pace *pace, Token *token)
{
    const SynsemPart *parts = token->parts;
    g_string_append_printf(
        token->explanation, "Causes %.0f ms: %.0f for %.1f bits of surprisal, %.0f for repair, %.0f for a clash.\n",
        pace->ms[PART_SURPRISAL] * parts[PART_SURPRISAL].amount + pace->ms[PART_REPAIR] * parts[PART_REPAIR].amount +
            pace->ms[PART_CLASH] * parts[PART_CLASH].amount,
        pace->ms[PART_SURPRISAL] * parts[PART_SURPRISAL].amount, parts[PART_SURPRISAL].amount,
        pace->ms[PART_REPAIR] * parts[PART_REPAIR].amount, pace->ms[PART_CLASH] * parts[PART_CLASH].amount);
    if (pace->shares[0] < 1)
        g_string_append_printf(token->explanation, "Shows %.0f ms, once time has spread to later words.\n",
                               token->cost);
}

static bool run_reader(void *state, Run *run, GError **error)
{
    const Reader *reader = state;
    Believed believed;
    if (!believer_run(reader->believer, run, &believed, error))
        return false;
    const double *numbers = fits_without(reader->fits, parser_option(run->parser, "without"));
    const Pace pace = pace_of(numbers, (Method)parser_choice(run->parser, "method"));
    double owed[PART_COUNT][SPREAD] = {{0}};
    for (size_t i = 0; i < run->count; i++) {
        Token *token = &run->tokens[i];
        SynsemPart *parts = ARENA_NEW(run->arena, SynsemPart, PART_COUNT);
        measure(&believed, run, i, parts);
        for (Part part = 0; part < PART_COUNT; part++) {
            parts[part].name = PART_NAMES[part];
            spread(&pace, i == 0 || token[-1].word != token->word, ends_sentence(token->text), owed[part],
                   pace.ms[part] * parts[part].amount, &parts[part]);
            token->cost += parts[part].cost;
        }
        token->parts = parts;
        token->part_count = PART_COUNT;
        if (numbers[NUMBER_REPAIR] * parts[PART_REPAIR].amount >= GARDEN_PATH_MS)
            token->events |= EVENT_REVISION;
        if (parts[PART_CLASH].amount > 0.5)
            token->events |= EVENT_CONFLICT;
        if (token->explanation)
            explain_time(&pace, token);
    }
    return true;
}

static void free_reader(void *state)
{
    Reader *reader = state;
    g_clear_pointer(&reader->believer, believer_free);
    g_clear_pointer(&reader->fits, g_hash_table_unref);
    g_free(reader);
}

static void *new_reader(const SynsemModel *model, const SynsemParser *parser, GError **error)
{
    g_autofree char *english = resources_default_model();
    g_autofree char *folder = g_path_get_dirname(english);
    g_autofree char *path = g_build_filename(folder, "reader.csv", NULL);
    Reader *reader = g_new0(Reader, 1);
    if (!(reader->believer = believer_new(model, parser, error)) || !(reader->fits = fits_read(path, error)))
        g_clear_pointer(&reader, free_reader);
    return reader;
}

const Theory READER_THEORY = {
    .about = {"reader", "extra reading time in ms, from surprise and from what is undone", .costs_every_word = true,
              .costs_in_ms = true},
    .new_state = new_reader,
    .free_state = free_reader,
    .run = run_reader,
};
