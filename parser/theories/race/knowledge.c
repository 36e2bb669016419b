#include "theories/race/knowledge.h"

#include <string.h>

/* Lexicographer files, as numbered in WordNet's lexnames(5). */
enum {
    NOUN_TOPS = 3,
    NOUN_ANIMAL = 5,
    NOUN_GROUP = 14,
    NOUN_PERSON = 18,
    VERB_CHANGE = 30,
    VERB_COMMUNICATION = 32,
    VERB_CONTACT = 35,
    VERB_CREATION = 36,
    VERB_MOTION = 38,
    VERB_PERCEPTION = 39,
    VERB_POSSESSION = 40,
};

/* WordNet's frames 14 and 15: to verb somebody something, and something to somebody. */
static const VerbFrames TRANSFER_FRAMES = 1U << 14 | 1U << 15;
/* A preposition that follows verbs this many times as often as nouns does not describe things. */
static const double VERBAL_PREPOSITION = 12;

/* The share of a noun's uses from which a class of senses is common. */
static const double COMMON_SENSE = 0.3;

typedef struct {
    const Entry *head, *modifier;
} Instance;

static guint hash_instance(const void *key)
{
    const Instance *instance = key;
    return g_str_hash(instance->head->lemma) * 31 + g_str_hash(instance->modifier->lemma);
}

static bool same_lemma(const Entry *one, const Entry *other)
{
    return one->category == other->category && strcmp(one->lemma, other->lemma) == 0;
}

static gboolean same_instance(const void *left, const void *right)
{
    const Instance *one = left, *other = right;
    return same_lemma(one->head, other->head) && same_lemma(one->modifier, other->modifier);
}

Knowledge race_knowledge_new(const SynsemModel *model, const Dictionary *dictionary)
{
    return (Knowledge){dictionary_frames(dictionary),
                       dictionary_lemmas(dictionary),
                       fit_new(model, ESTIMATE_PLUS, NULL),
                       g_hash_table_new(hash_instance, same_instance),
                       g_ptr_array_new(),
                       dictionary_is_wide(dictionary),
                       false};
}

void race_knowledge_clear(Knowledge *knowledge)
{
    g_hash_table_unref(knowledge->instances);
    g_ptr_array_unref(knowledge->history);
    g_clear_pointer(&knowledge->fit, fit_free);
}

void race_forget(Knowledge *knowledge, guint kept)
{
    while (knowledge->history->len > kept)
        g_hash_table_remove(knowledge->instances,
                            g_ptr_array_steal_index(knowledge->history, knowledge->history->len - 1));
}

void race_remember(Knowledge *knowledge, Arena *arena, const Entry *head, const Entry *modifier)
{
    Instance *instance = ARENA_NEW(arena, Instance, 1);
    *instance = (Instance){head, modifier};
    if (g_hash_table_add(knowledge->instances, instance))
        g_ptr_array_add(knowledge->history, instance);
}

bool race_is_primed(const Knowledge *knowledge, const Entry *head, const Entry *modifier)
{
    return head && g_hash_table_contains(knowledge->instances, &(Instance){head, modifier});
}

static bool look_up(const Knowledge *knowledge, WordClass word_class, const Entry *entry, Lemma *lemma)
{
    return knowledge->lemmas && lemmas_look_up(knowledge->lemmas, word_class, entry->lemma, lemma);
}

bool race_is_listed(const Knowledge *knowledge, const Entry *entry)
{
    return entry->valence && lemmas_find(knowledge->lemmas, entry->word, entry->tag);
}

unsigned race_actions(const Knowledge *knowledge, const Entry *verb)
{
    Lemma lemma;
    if (entry_has(verb, FEATURE_BE | FEATURE_HAVE) || !look_up(knowledge, CLASS_VERB, verb, &lemma))
        return 0;
    unsigned actions = lemma.frames & TRANSFER_FRAMES ? ACTION_TRANSFER : 0;
    switch (lemma.file) {
    case VERB_COMMUNICATION:
    case VERB_POSSESSION:
        return ACTION_TRANSFER;
    case VERB_MOTION:
        return (lemma.first_frames & TRANSFER_FRAMES || entry_takes(verb, FRAME_NP_NP) ? actions : 0) | ACTION_MOVEMENT;
    case VERB_CHANGE:
    case VERB_CONTACT:
    case VERB_CREATION:
        return actions | ACTION_PHYSICAL;
    case VERB_PERCEPTION:
        return actions | ACTION_PERCEPTION;
    default:
        return actions;
    }
}

static bool is_animate_class(unsigned file)
{
    return file == NOUN_PERSON || file == NOUN_ANIMAL || file == NOUN_GROUP || file == NOUN_TOPS;
}

bool race_is_animate(const Knowledge *knowledge, const Entry *noun)
{
    Lemma lemma;
    if (!noun || noun->category != CATEGORY_NOUN)
        return false;
    if (entry_has(noun, FEATURE_PRONOUN))
        return strcmp(noun->tag, "DT") != 0;
    if (entry_has(noun, FEATURE_NAME) || !look_up(knowledge, CLASS_NOUN, noun, &lemma))
        return true;
    FitArgument argument = {noun->word, noun->tag, FUNCTION_OBJECT, NULL};
    FitSense senses[MAX_SENSES];
    size_t count = knowledge->fit ? fit_senses(knowledge->fit, NULL, &argument, senses, MAX_SENSES) : 0;
    double share = 0;
    for (size_t i = 0; i < count; i++)
        share += is_animate_class(senses[i].file) ? senses[i].share : 0;
    return is_animate_class(lemma.file) || share >= COMMON_SENSE;
}

bool race_might_exist(const Knowledge *knowledge, const Entry *preposition)
{
    return frames_preposition(knowledge->frames, CLASS_VERB, NULL, preposition->word) <
           VERBAL_PREPOSITION * frames_preposition(knowledge->frames, CLASS_NOUN, NULL, preposition->word);
}
