/* The `synsem-plus` estimate and its verb-blind control, behind the common interface. */
#include "semantics/estimator.h"
#include "semantics/functions.h"
#include "semantics/slots/ratios.h"

#include <math.h>

typedef struct {
    const SlotModel *slot_model;
    const Nouns *nouns;
    const Lemmas *lemmas;
    Hypernyms *hypernyms;
    bool blind;
} SlotFit;

static void *open_slots(const SynsemModel *model, Estimate estimate, GError **error)
{
    SlotFit fit = {.blind = estimate == ESTIMATE_VERB_BLIND};
    fit.slot_model = model_part(model, &SLOT_MODEL_PART, error);
    fit.nouns = fit.slot_model ? model_part(model, &NOUNS_PART, error) : NULL;
    fit.lemmas = fit.nouns ? model_part(model, &LEMMAS_PART, error) : NULL;
    if (!fit.lemmas || !nouns_match(fit.nouns, fit.slot_model->noun_count, fit.slot_model->class_count, error))
        return NULL;
    fit.hypernyms = hypernyms_new(fit.slot_model, fit.nouns);
    return g_memdup2(&fit, sizeof fit);
}

static void close_slots(void *state)
{
    hypernyms_free(((SlotFit *)state)->hypernyms);
    g_free(state);
}

static uint32_t known_verb_head(const SlotFit *fit, const char *verb)
{
    uint32_t symbol = symbols_find(&fit->slot_model->verbs, verb);
    return symbol == NO_SYMBOL ? HEAD_ANY_VERB : HEAD_FIRST_NOUN + fit->nouns->names.count + symbol;
}

static bool knows_verb(const void *state, const char *verb)
{
    return known_verb_head(state, verb) != HEAD_ANY_VERB;
}

static uint32_t verb_head(const SlotFit *fit, const char *verb)
{
    return fit->blind ? HEAD_ANY_VERB : known_verb_head(fit, verb);
}

static uint32_t find_noun(const SlotFit *fit, const FitArgument *argument)
{
    if (!argument->word || argument->function == FUNCTION_CLAUSE)
        return NO_SYMBOL;
    return nouns_find(fit->nouns, fit->lemmas, argument->word, argument->tag);
}

static uint32_t find_function(const SlotFit *fit, const FitArgument *argument)
{
    return symbols_find(&fit->slot_model->functions, function_name(argument->function, argument->preposition).text);
}

/* An unknown noun or preposition is no evidence either way. */
static double ratio(SlotFit *fit, Slot slot, uint32_t noun)
{
    if (noun == NO_SYMBOL || slot_function(slot) == NO_SYMBOL)
        return 1;
    if (fit->blind)
        return exp(hypernyms_ratio(fit->hypernyms, slot, noun, NULL));
    return ratios_combine(&(Ratios){fit->slot_model, fit->nouns, fit->hypernyms}, slot, noun);
}

/* What a role is called where FrameNet has no name for it. */
static const char *general_role(uint32_t function)
{
    static const char *const NAMES[SLOT_FIRST_PP] = {"", "agent", "agent", "patient", "recipient", "proposition"};
    return function < SLOT_FIRST_PP ? NAMES[function] : "modifier";
}

/* The slot's commonest role that no earlier argument has. */
static const char *name_role(const SlotFit *fit, Slot slot, const FitRole *earlier, size_t count)
{
    CountRow roles = counts_row(&fit->slot_model->frame_roles, slot);
    const char *best = general_role(slot_function(slot));
    float most = 0;
    for (size_t i = 0; i < roles.length; i++) {
        const char *name = symbols_name(&fit->slot_model->roles, role_of(roles.items[i]));
        bool taken = false;
        for (size_t j = 0; j < count; j++)
            taken |= earlier[j].role == name;
        if (!taken && roles.counts[i] > most) {
            most = roles.counts[i];
            best = name;
        }
    }
    return best;
}

static double assign(void *state, const char *verb, const FitArgument *arguments, size_t count, FitRole *roles)
{
    SlotFit *fit = state;
    uint32_t head = verb_head(fit, verb);
    bool transitive = false;
    for (size_t i = 0; i < count; i++)
        transitive |= arguments[i].function == FUNCTION_OBJECT;
    double product = 1;
    for (size_t i = 0; i < count; i++) {
        uint32_t function = find_function(fit, &arguments[i]);
        Slot slot = slot_of(head, transitive && function == SLOT_SUBJECT ? SLOT_AGENT : function);
        roles[i] = (FitRole){name_role(fit, slot, roles, i), ratio(fit, slot, find_noun(fit, &arguments[i]))};
        product *= roles[i].plausibility;
    }
    return CLAMP(product, G_MINDOUBLE, G_MAXDOUBLE);
}

static double modify(void *state, const FitArgument *noun, const FitArgument *modifier)
{
    SlotFit *fit = state;
    uint32_t head = fit->blind ? NO_SYMBOL : find_noun(fit, noun);
    head = head == NO_SYMBOL ? HEAD_ANY_NOUN : HEAD_FIRST_NOUN + head;
    return ratio(fit, slot_of(head, find_function(fit, modifier)), find_noun(fit, modifier));
}

/* The function in which FrameNet most often has the verb's role of this name, or NO_SYMBOL. */
static uint32_t function_of_role(const SlotFit *fit, uint32_t head, const char *name)
{
    uint32_t best = NO_SYMBOL;
    float most = 0;
    for (uint32_t function = 0; function < fit->slot_model->functions.count; function++) {
        CountRow roles = counts_row(&fit->slot_model->frame_roles, slot_of(head, function));
        for (size_t i = 0; i < roles.length && function != SLOT_CLAUSE; i++) {
            if (roles.counts[i] > most &&
                g_ascii_strcasecmp(symbols_name(&fit->slot_model->roles, role_of(roles.items[i])), name) == 0) {
                most = roles.counts[i];
                best = function;
            }
        }
    }
    return best;
}

/* A role with several prepositions is as plausible as its best. */
static double rate(void *state, const char *verb, const FitArgument *argument, const RoleQuery *query)
{
    SlotFit *fit = state;
    uint32_t head = verb_head(fit, verb), noun = find_noun(fit, argument);
    if (noun == NO_SYMBOL || (head == HEAD_ANY_VERB && !fit->blind))
        return NAN;
    if (query->label == LABEL_NAMED) {
        uint32_t function = function_of_role(fit, known_verb_head(fit, verb), query->name);
        return function == NO_SYMBOL ? NAN : ratio(fit, slot_of(head, function), noun);
    }
    double best = NAN;
    for (const char *const *name = query->functions; *name; name++) {
        uint32_t function = symbols_find(&fit->slot_model->functions, *name);
        if (function != NO_SYMBOL)
            best = fmax(best, ratio(fit, slot_of(head, function), noun));
    }
    return best;
}

/* The agent and patient, and whatever else FrameNet has for the verb. */
static void visit_roles(void *state, const char *verb, const FitArgument *argument, RoleVisitor visit, void *data)
{
    SlotFit *fit = state;
    const SlotModel *slot_model = fit->slot_model;
    uint32_t head = verb_head(fit, verb), noun = find_noun(fit, argument);
    for (uint32_t function = SLOT_AGENT; noun != NO_SYMBOL && function < slot_model->functions.count; function++) {
        CountRow roles = counts_row(&slot_model->frame_roles, slot_of(head, function));
        if (function == SLOT_CLAUSE || (roles.length == 0 && function > SLOT_OBJECT))
            continue;
        SynsemRole role = {general_role(function), "",
                           function == SLOT_AGENT ? SUBJECT_NAME : symbols_name(&slot_model->functions, function),
                           ratio(fit, slot_of(head, function), noun)};
        if (roles.length > 0) {
            uint32_t commonest = roles.items[count_row_commonest(&roles)];
            role.role = symbols_name(&slot_model->roles, role_of(commonest));
            role.frame = symbols_name(&slot_model->frames, frame_of(commonest));
        }
        visit(role, data);
    }
}

/* Only the counts tell senses apart. */
static size_t list_senses(void *state, const char *verb, const FitArgument *argument, FitSense *senses, size_t room)
{
    SlotFit *fit = state;
    uint32_t noun = find_noun(fit, argument), function = find_function(fit, argument);
    if (noun == NO_SYMBOL)
        return 0;
    double ratios[NOUN_SENSES] = {0};
    if (verb && function != NO_SYMBOL)
        hypernyms_ratio(fit->hypernyms, slot_of(verb_head(fit, verb), function), noun, ratios);
    size_t count = 0;
    for (; count < MIN(room, NOUN_SENSES) && nouns_share(fit->nouns, noun, count) > 0; count++) {
        unsigned file = fit->nouns->files[nouns_sense(fit->nouns, noun, count)];
        senses[count] =
            (FitSense){nouns_file_name(file), file, nouns_share(fit->nouns, noun, count), exp(ratios[count])};
    }
    return count;
}

const Estimator SLOT_ESTIMATOR = {open_slots, close_slots, knows_verb, assign, rate, visit_roles, modify, list_senses};
