#include "train/fit/evidence.h"

#include "semantics/functions.h"

/* In tokens, on either side. */
enum { NEAR_WINDOW = 10 };
/* Merging whenever this many entries have been added keeps the memory in step with the number of distinct pairs. */
enum { MERGE_INTERVAL = 1 << 23 };

void evidence_init(Evidence *evidence, const Training *training, const Lemmas *lemmas, const Nouns *nouns)
{
    static const char *const FIRST_FUNCTIONS[SLOT_FIRST_PP] = {"near",      SUBJECT_NAME,   AGENT_NAME,
                                                               OBJECT_NAME, RECIPIENT_NAME, CLAUSE_NAME};
    *evidence =
        (Evidence){training,         lemmas,      nouns,       symbol_set_new(), symbol_set_new(), symbol_set_new(),
                   symbol_set_new(), tally_new(), tally_new(), tally_new(),      tally_new(),      0};
    for (size_t i = 0; i < SLOT_FIRST_PP; i++)
        symbol_set_add(evidence->functions, FIRST_FUNCTIONS[i]);
}

void evidence_clear(Evidence *evidence)
{
    SymbolSet **sets[] = {&evidence->verbs, &evidence->functions, &evidence->frames, &evidence->roles};
    for (size_t i = 0; i < G_N_ELEMENTS(sets); i++)
        g_clear_pointer(sets[i], symbol_set_free);
    Tally **tallies[] = {&evidence->fillers, &evidence->frame_roles, &evidence->defining, &evidence->verb_classes};
    for (size_t i = 0; i < G_N_ELEMENTS(tallies); i++)
        g_clear_pointer(tallies[i], g_array_unref);
}

uint32_t evidence_verb(Evidence *evidence, const char *lemma)
{
    return HEAD_FIRST_NOUN + evidence->nouns->names.count + symbol_set_add(evidence->verbs, lemma);
}

uint32_t evidence_head(Evidence *evidence, const char *word, const char *tag)
{
    if (g_str_has_prefix(tag, "NN")) {
        uint32_t noun = nouns_find(evidence->nouns, evidence->lemmas, word, tag);
        return noun == NO_SYMBOL || noun < NOUN_STAND_INS ? NO_SYMBOL : HEAD_FIRST_NOUN + noun;
    }
    const char *lemma = g_str_has_prefix(tag, "VB") ? lemmas_find(evidence->lemmas, word, tag) : NULL;
    return lemma ? evidence_verb(evidence, lemma) : NO_SYMBOL;
}

uint32_t evidence_function(Evidence *evidence, Function function, const char *preposition)
{
    return symbol_set_add(evidence->functions, function_name(function, preposition).text);
}

void evidence_add(Evidence *evidence, Slot slot, uint32_t noun, double weight)
{
    if (slot_head(slot) == NO_SYMBOL || noun == NO_SYMBOL)
        return;
    tally_add(evidence->fillers, slot, noun, weight);
    if (evidence->fillers->len >= evidence->merged + MERGE_INTERVAL) {
        tally_merge(evidence->fillers);
        evidence->merged = evidence->fillers->len;
    }
}

static bool has_object(const FitArgument *arguments, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (arguments[i].function == FUNCTION_OBJECT)
            return true;
    return false;
}

static void add_filler(Evidence *evidence, Slot slot, uint32_t noun, const uint32_t *role)
{
    evidence_add(evidence, slot, noun, 1);
    if (role)
        tally_add(evidence->frame_roles, slot, *role, 1);
}

void evidence_add_arguments(Evidence *evidence, uint32_t head, const FitArgument *arguments,
                            const uint32_t *frame_roles, size_t count)
{
    for (size_t i = 0; i < count && head != NO_SYMBOL; i++) {
        const FitArgument *argument = &arguments[i];
        const uint32_t *role = frame_roles ? &frame_roles[i] : NULL;
        uint32_t function = evidence_function(evidence, argument->function, argument->preposition);
        uint32_t noun = NO_SYMBOL;
        if (argument->word && function != SLOT_CLAUSE)
            noun = nouns_find(evidence->nouns, evidence->lemmas, argument->word, argument->tag);
        add_filler(evidence, slot_of(head, function), noun, role);
        if (function == SLOT_AGENT)
            add_filler(evidence, slot_of(head, SLOT_SUBJECT), noun, role);
        else if (function == SLOT_SUBJECT && has_object(arguments, count))
            add_filler(evidence, slot_of(head, SLOT_AGENT), noun, role);
        if (role) {
            evidence_add(evidence, slot_of(HEAD_FRAME_ROLE, *role), noun, 1);
            evidence_add(evidence, slot_of(HEAD_ROLE, role_of(*role)), noun, 1);
        }
    }
}

void evidence_add_neighbours(Evidence *evidence, const uint32_t *heads, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (heads[i] == NO_SYMBOL || evidence_is_verb(evidence, heads[i]))
            continue;
        for (size_t j = i > NEAR_WINDOW ? i - NEAR_WINDOW : 0; j < MIN(count, i + NEAR_WINDOW + 1); j++)
            if (heads[j] != heads[i])
                evidence_add(evidence, slot_of(heads[j], SLOT_NEAR), heads[i] - HEAD_FIRST_NOUN, 1);
    }
}
