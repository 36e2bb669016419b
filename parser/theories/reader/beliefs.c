#include "theories/reader/beliefs.h"

#include "theories/beam_theory.h"
#include "theories/synsem/display.h"

#include <math.h>
#include <stdlib.h>

/* As in Pado et al. 2009 (3.1), an analysis counts if it is within two orders of magnitude of the best. */
static const double BEAM_RATIO = 100;
/* So a clash takes an analysis from the top of that range to its foot. */
static const double CLASH_WEIGHT = 1 / BEAM_RATIO;
/* The parser has seen the same nouns and verbs, so a likelihood ratio is not all news: its square root counts. */
static const double FIT_POWER = 0.5;
/* Keeps the product of a long sentence's ratios finite. */
static const double LARGEST_LOG_FIT = 300;

struct Believer {
    Interpreter *interpreter;
    bool semantics;
    Concord concord;
    WordPriors *priors;
    GArray *pairs, *readings, *signatures;
    GArray *clashed; /* the earlier tokens of the sentence at which some analysis clashed */
    GPtrArray *leaves;
    Arena *scratch, *arena;
    BeliefState *states;
    unsigned long generation;
};

void *believer_new(const SynsemModel *model, const SynsemParser *parser, GError **error)
{
    const Lexicon *lexicon = model_part(model, &LEXICON_PART, error);
    Interpreter *interpreter = lexicon ? interpreter_new(model, parser, ESTIMATE_PLUS, error) : NULL;
    if (!interpreter)
        return NULL;
    Believer *believer = g_new(Believer, 1);
    *believer = (Believer){.interpreter = interpreter,
                           .semantics = parser_flag(parser, "semantics"),
                           .concord = concord_of(model),
                           .priors = word_priors_new(lexicon),
                           .pairs = g_array_new(FALSE, FALSE, sizeof(TreePair)),
                           .readings = g_array_new(FALSE, FALSE, sizeof(Belief)),
                           .signatures = g_array_new(FALSE, FALSE, sizeof(uint64_t)),
                           .clashed = g_array_new(FALSE, FALSE, sizeof(size_t)),
                           .leaves = g_ptr_array_new(),
                           .scratch = arena_new(),
                           .arena = arena_new()};
    return believer;
}

void believer_free(void *state)
{
    Believer *believer = state;
    interpreter_free(believer->interpreter);
    word_priors_free(believer->priors);
    g_array_unref(believer->pairs);
    g_array_unref(believer->readings);
    g_array_unref(believer->signatures);
    g_array_unref(believer->clashed);
    g_ptr_array_unref(believer->leaves);
    arena_free(believer->scratch);
    arena_free(believer->arena);
    g_free(believer);
}

static void find_leaves(const Tree *tree, GPtrArray *leaves)
{
    for (const Tree *child = tree->first; child; child = child->next) {
        if (child->word)
            g_ptr_array_add(leaves, (void *)child);
        else
            find_leaves(child, leaves);
    }
}

static uint64_t mix(uint64_t hash, uint64_t value)
{
    hash = (hash ^ value) * 0x9E3779B97F4A7C15U;
    return hash ^ (hash >> 29);
}

/* Equal for analyses of one reading. */
static uint64_t signature_of(const Believer *believer, const Belief *reading)
{
    uint64_t hash = mix(1 + reading->old_clashes, reading->clash.feature ? reading->clash.token << 16 | 256 : 0);
    hash = mix(hash, reading->waiting.number);
    const Commitments *commitments = &reading->commitments;
    for (size_t i = 0; i < commitments->tie_count; i++)
        hash = mix(hash, pair_identity(&commitments->ties[i]));
    for (size_t i = 0; i < commitments->verb_count; i++)
        hash = commitments->verbs[i].finite ? mix(hash, commitments->verbs[i].token) : hash;
    /* Fit depends on which word heads an argument. */
    for (guint i = 0; i < believer->pairs->len; i++) {
        const TreePair *pair = &g_array_index(believer->pairs, TreePair, i);
        hash = pair->link == LINK_CLAUSE ? hash : mix(hash, pair->argument->token << 8 | pair->link);
    }
    return hash;
}

static double fit_of(const Believer *believer, const Tree *tree)
{
    if (!believer->semantics)
        return 1;
    size_t count;
    const ScoredPair *pairs = interpret_tree(believer->interpreter, tree, &count);
    double log_fit = log(interpreter_association(believer->interpreter));
    for (size_t i = 0; i < count; i++)
        log_fit += pairs[i].fit.plausibility > 0 ? log(pairs[i].fit.plausibility) : 0;
    return exp(CLAMP(FIT_POWER * log_fit, -LARGEST_LOG_FIT, LARGEST_LOG_FIT));
}

static double concord_weight(size_t clashes)
{
    static const size_t MOST_COUNTED = 20;
    return clashes ? pow(CLASH_WEIGHT, (double)MIN(clashes, MOST_COUNTED)) : 1;
}

/* Returns the weight that its clashes leave it. */
static double add_analysis(Believer *believer, const Search *search, const Analysis *analysis)
{
    arena_clear(believer->scratch);
    const Tree *tree = search_tree(search, analysis->derivation, believer->scratch);
    g_ptr_array_set_size(believer->leaves, 0);
    find_leaves(tree, believer->leaves);
    const Tree *const *leaves = (const Tree *const *)believer->leaves->pdata;
    for (guint i = 0; i < believer->leaves->len; i++)
        concord_mark_time(leaves[i]);
    pairs_of_tree(tree, believer->pairs);
    Belief reading = {.syntax = analysis->probability, .derivation = analysis->derivation};
    reading.clash = concord_check(&believer->concord, leaves[believer->leaves->len - 1], believer->pairs);
    reading.waiting = concord_waiting_subject(&believer->concord, leaves[believer->leaves->len - 1]);
    for (guint i = 0; i < believer->clashed->len; i++) {
        const Tree *leaf = leaves[g_array_index(believer->clashed, size_t, i)];
        reading.old_clashes += concord_check(&believer->concord, leaf, believer->pairs).feature != NULL;
    }
    reading.commitments = commitments_of(believer->leaves, believer->pairs, believer->scratch);
    uint64_t signature = signature_of(believer, &reading);
    guint same = 0;
    while (same < believer->readings->len && g_array_index(believer->signatures, uint64_t, same) != signature)
        same++;
    if (same < believer->readings->len) {
        g_array_index(believer->readings, Belief, same).syntax += reading.syntax;
    } else {
        reading.fit = fit_of(believer, tree);
        reading.commitments = commitments_copy(reading.commitments, believer->arena);
        g_array_append_val(believer->readings, reading);
        g_array_append_val(believer->signatures, signature);
    }
    return concord_weight(reading.old_clashes + (reading.clash.feature != NULL));
}

static int by_belief(const void *first, const void *second)
{
    double a = ((const Belief *)first)->belief, b = ((const Belief *)second)->belief;
    return (a < b) - (a > b);
}

static BeliefState weigh(GArray *found, Arena *arena)
{
    double beam = 0, fitted = 0, unchecked = 0, clashing = 0, total = 0;
    for (guint i = 0; i < found->len; i++) {
        Belief *reading = &g_array_index(found, Belief, i);
        double weight = reading->syntax * reading->fit * concord_weight(reading->old_clashes);
        reading->belief = weight * concord_weight(reading->clash.feature != NULL);
        beam += reading->syntax;
        fitted += reading->syntax * reading->fit;
        unchecked += weight;
        clashing += reading->clash.feature ? weight : 0;
        total += reading->belief;
    }
    g_array_sort(found, by_belief);
    Belief *readings = ARENA_NEW(arena, Belief, found->len);
    Clash clash = {0};
    for (guint i = 0; i < found->len; i++) {
        clash = clash.feature ? clash : g_array_index(found, Belief, i).clash;
        readings[i] = g_array_index(found, Belief, i);
        readings[i].syntax /= beam;
        readings[i].belief /= total;
    }
    return (BeliefState){.readings = readings,
                         .count = found->len,
                         .mean_fit = fitted / beam,
                         .clashing = clashing / unchecked,
                         .clash = clash,
                         .mean_concord = total / fitted};
}

/* The token as a verb, against the subjects that the last readings were waiting with. */
static void check_as_verb(const BeliefState *before, BeliefState *state)
{
    double clashing = 0;
    Clash clash = {0};
    for (size_t i = 0; i < before->count; i++) {
        Subject subject = before->readings[i].waiting;
        if (subject.number == EITHER_NUMBER)
            continue;
        double wrong = state->prior.finite[subject.number == SINGULAR ? PLURAL : SINGULAR];
        clashing += before->readings[i].belief * wrong;
        clash = clash.feature || wrong == 0 ? clash : (Clash){"number", subject.token};
    }
    if (clashing > state->clashing) {
        state->clashing = clashing;
        state->clash = clash;
    }
}

static BeliefState believe_step(Believer *believer, const Search *search, const Step *step, const char *text,
                                size_t token)
{
    g_array_set_size(believer->readings, 0);
    g_array_set_size(believer->signatures, 0);
    double best = 0;
    for (size_t i = 0; i < step->count && step->analyses[i].probability * BEAM_RATIO >= best; i++)
        best = fmax(best, step->analyses[i].probability * add_analysis(believer, search, &step->analyses[i]));
    BeliefState state = weigh(believer->readings, believer->arena);
    if (state.clashing > 0)
        g_array_append_val(believer->clashed, token);
    state.prior = word_priors_get(believer->priors, text);
    if (token > 0)
        check_as_verb(&believer->states[token - 1], &state);
    return state;
}

static void show_readings(const Believed *believed, Run *run, size_t token, size_t most)
{
    const BeliefState *state = &believed->states[token];
    const Belief *end = state->readings + state->count;
    const Display display = {run, believed->search, believed->believer->interpreter};
    g_autoptr(Arena) trees = arena_new();
    g_autoptr(GString) brackets = g_string_new(NULL);
    ShownReading *shown = ARENA_NEW(run->arena, ShownReading, MIN(most, state->count));
    run->tokens[token].readings = shown;
    run->tokens[token].reading_count = MIN(most, state->count);
    for (size_t i = 0; i < MIN(most, state->count); i++) {
        const Belief *reading = &state->readings[i];
        const Tree *tree = search_tree(believed->search, reading->derivation, trees);
        shown[i] = display_tree(&display, tree);
        SynsemReading *about = &shown[i].about;
        tree_print(tree, false, g_string_truncate(brackets, 0));
        about->tree = arena_strdup(run->arena, brackets->str);
        about->syntax = reading->syntax;
        about->belief = reading->belief;
        about->syntax_rank = about->semantic_rank = 1;
        double fits = 0;
        for (const Belief *other = state->readings; other < end; other++) {
            about->syntax_rank += other->syntax > reading->syntax;
            about->semantic_rank += other->fit > reading->fit;
            fits += other->fit;
        }
        about->semantics = reading->fit / fits;
    }
}

bool believer_run(Believer *believer, Run *run, Believed *believed, GError **error)
{
    Search *search = NULL;
    const Step *const *steps = beam_run(run, LEXICALISE_HEAD, &search, error);
    if (!steps)
        return false;
    if (!believer->states || believer->generation != parser_generation(run->parser)) {
        believer->generation = parser_generation(run->parser);
        arena_clear(believer->arena);
        g_array_set_size(believer->clashed, 0);
        believer->states = ARENA_NEW(believer->arena, BeliefState, run->count);
        for (size_t i = 0; i < run->count; i++)
            believer->states[i] = believe_step(believer, search, steps[i], run->tokens[i].text, i);
    }
    *believed = (Believed){believer, search, steps, believer->states};
    size_t most = (size_t)parser_number(run->parser, "readings");
    for (size_t i = 0; most > 0 && i < run->count; i++)
        show_readings(believed, run, i, most);
    return true;
}

double believed_misfit_bits(const Believed *believed, size_t token)
{
    return log2((token > 0 ? believed->states[token - 1].mean_fit : 1) / believed->states[token].mean_fit);
}

double believed_clash_bits(const Believed *believed, size_t token)
{
    return log2((token > 0 ? believed->states[token - 1].mean_concord : 1) / believed->states[token].mean_concord);
}

void believed_explain(const Believed *believed, size_t token, GString *out)
{
    enum { READINGS_EXPLAINED = 3, SKETCH_WIDTH = 86 };
    static const double LEAST_SHOWN = 0.005;
    const BeliefState *state = &believed->states[token];
    g_autoptr(Arena) trees = arena_new();
    g_string_append(out, "belief  syntax  reading\n");
    for (size_t i = 0; i < MIN(state->count, READINGS_EXPLAINED); i++) {
        const Belief *reading = &state->readings[i];
        if (i > 0 && reading->belief < LEAST_SHOWN && reading->syntax < LEAST_SHOWN)
            break;
        g_string_append_printf(out, "%5.0f%%  %5.0f%%  ", 100 * reading->belief, 100 * reading->syntax);
        beam_sketch(search_tree(believed->search, reading->derivation, trees), SKETCH_WIDTH, out);
        g_string_append_c(out, '\n');
    }
}
