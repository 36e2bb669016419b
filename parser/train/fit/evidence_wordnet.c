/* Evidence from WordNet: what a definition says of the word that it defines, and the classes of verbs. */
#include "train/fit/evidence.h"
#include "train/lexicon/noun_classes.h"

/* A definition states what is typical, so it counts for more than one sentence of a corpus. */
static const double DEFINITION_WEIGHT = 2;
enum { VERB_SENSES = 3, VERB_ANCESTORS = 3, SHORTEST_CONTENT_WORD = 3 };

/* One sense of a word, as its definition is read from left to right. */
typedef struct {
    Evidence *evidence;
    uint32_t head;
    const Synset *synset;
    double share;       /* of the word's uses */
    const char *before; /* the last word */
    bool locative;      /* after "where" */
    uint32_t function;  /* that the defined noun has for the last verb; SLOT_NEAR for none */
} Definition;

#define IS_ONE_OF(word, ...) g_strv_contains((const char *const[]){__VA_ARGS__, NULL}, (word))

static double frequency(const Lemmas *lemmas, WordClass class, const char *text)
{
    Lemma lemma;
    return text && lemmas_look_up(lemmas, class, text, &lemma) ? lemma.frequency + 1.0 : 0;
}

static const char *verb_tag(const char *word)
{
    return g_str_has_suffix(word, "ing") ? "VBG" : g_str_has_suffix(word, "s") ? "VBZ" : "VBN";
}

/* The function that the defined noun has for a verb of its definition: "one who teaches", "a person who is hired",
 * "a tool for cutting", "a room where people eat". */
static uint32_t find_function(const Definition *definition, const char *word, const char *verb)
{
    const char *before = definition->before;
    bool participle = strcmp(word, verb) != 0 && strcmp(verb_tag(word), "VBN") == 0;
    unsigned file = definition->synset->file;
    if (definition->locative)
        return evidence_function(definition->evidence, FUNCTION_PP, "in");
    if (IS_ONE_OF(before, "who", "that", "which"))
        return SLOT_AGENT;
    if (IS_ONE_OF(before, "and", "or"))
        return definition->function;
    if (participle)
        return IS_ONE_OF(before, "has", "have", "a", "an", "the") || strcmp(verb, "use") == 0 ? SLOT_NEAR : SLOT_OBJECT;
    bool purpose = (strcmp(before, "to") == 0 && strcmp(word, verb) == 0) ||
                   (IS_ONE_OF(before, "for", "in") && g_str_has_suffix(word, "ing"));
    if (purpose && (file == FILE_PERSON || file == FILE_GROUP || file == FILE_ANIMAL))
        return SLOT_AGENT;
    return purpose && file == FILE_ARTIFACT ? evidence_function(definition->evidence, FUNCTION_PP, "with") : SLOT_NEAR;
}

static void add_role(const Definition *definition, uint32_t verb, uint32_t function)
{
    uint32_t noun = definition->head - HEAD_FIRST_NOUN;
    double weight = DEFINITION_WEIGHT * definition->share;
    evidence_add(definition->evidence, slot_of(verb, function), noun, weight);
    if (function == SLOT_AGENT)
        evidence_add(definition->evidence, slot_of(verb, SLOT_SUBJECT), noun, weight);
}

static void relate(const Definition *definition, uint32_t other)
{
    Evidence *evidence = definition->evidence;
    double weight = DEFINITION_WEIGHT * definition->share;
    if (other == NO_SYMBOL || other == definition->head)
        return;
    tally_add(evidence->defining, definition->head, other, definition->share);
    if (!evidence_is_verb(evidence, definition->head))
        evidence_add(evidence, slot_of(other, SLOT_NEAR), definition->head - HEAD_FIRST_NOUN, weight);
    if (!evidence_is_verb(evidence, other))
        evidence_add(evidence, slot_of(definition->head, SLOT_NEAR), other - HEAD_FIRST_NOUN, weight);
}

/* Definitions have no tags, so a word is taken in its commonest class, unless the word before it calls for a verb. */
static void read_word(Definition *definition, const char *word)
{
    Evidence *evidence = definition->evidence;
    const Lemmas *lemmas = evidence->lemmas;
    const char *verb = lemmas_find(lemmas, word, verb_tag(word)), *noun = lemmas_find(lemmas, word, "NNS");
    double as_verb = frequency(lemmas, CLASS_VERB, verb), as_noun = frequency(lemmas, CLASS_NOUN, noun);
    double as_other = MAX(frequency(lemmas, CLASS_ADJECTIVE, word), frequency(lemmas, CLASS_ADVERB, word));
    bool opens_clause = IS_ONE_OF(definition->before, "who", "that", "which") ||
                        (!*definition->before && evidence_is_verb(evidence, definition->head));
    if (verb && IS_ONE_OF(verb, "be", "have"))
        return;
    if (verb && (opens_clause || as_verb >= MAX(as_noun, as_other))) {
        relate(definition, evidence_verb(evidence, verb));
        definition->function = find_function(definition, word, verb);
        if (definition->function != SLOT_NEAR && !evidence_is_verb(evidence, definition->head))
            add_role(definition, evidence_verb(evidence, verb), definition->function);
    } else if (as_noun >= as_other) {
        relate(definition, evidence_head(evidence, word, "NNS"));
    }
}

static void read_definition(Definition definition)
{
    const char *gloss = definition.synset->gloss;
    g_autofree char *text = g_ascii_strdown(gloss, (gssize)strcspn(gloss, "\""));
    definition.before = "";
    for (char *rest = text; rest;) {
        const char *word = strsep(&rest, " ,;:()`'");
        if (strlen(word) >= SHORTEST_CONTENT_WORD)
            read_word(&definition, word);
        definition.locative |= strcmp(word, "where") == 0;
        definition.before = *word ? word : definition.before;
    }
}

/* A "teacher" teaches, an "employee" is employed, and one opens with an "opener". */
static void read_suffix(const Definition *definition, const char *noun)
{
    size_t length = strlen(noun);
    const char *suffix = length > SHORTEST_CONTENT_WORD + 1 ? noun + length - 2 : "";
    unsigned file = definition->synset->file;
    if (!IS_ONE_OF(suffix, "er", "or", "ee") || (file != FILE_PERSON && file != FILE_ARTIFACT))
        return;
    g_autofree char *past = g_strdup_printf("%.*sed", (int)length - 2, noun);
    const char *verb = lemmas_find(definition->evidence->lemmas, past, "VBD");
    if (!verb)
        return;
    uint32_t function = file == FILE_ARTIFACT ? evidence_function(definition->evidence, FUNCTION_PP, "with")
                        : suffix[1] == 'e'    ? SLOT_OBJECT
                                              : SLOT_AGENT;
    add_role(definition, evidence_verb(definition->evidence, verb), function);
    relate(definition, evidence_verb(definition->evidence, verb));
}

static void read_noun(Evidence *evidence, const WordnetWord *word)
{
    uint32_t noun = symbols_find(&evidence->nouns->names, word->text);
    const WordnetSense *senses[NOUN_SENSES];
    for (size_t i = 0, count = noun == NO_SYMBOL ? 0 : noun_classes_senses(word, senses); i < count; i++) {
        Definition definition = {evidence, HEAD_FIRST_NOUN + noun, senses[i]->synset,
                                 .share = nouns_share(evidence->nouns, noun, i)};
        read_definition(definition);
        read_suffix(&definition, word->text);
    }
}

/* A verb's classes are its lexicographer file, numbered first, and its synsets with their nearest hypernyms. */
static void read_verb(Evidence *evidence, const WordnetWord *word)
{
    size_t count = MIN(word->sense_count, VERB_SENSES);
    double total = 0;
    for (size_t i = 0; i < count; i++)
        total += wordnet_sense_weight(&word->senses[i], i);
    uint32_t head = evidence_verb(evidence, word->text);
    for (size_t i = 0; i < count; i++) {
        const Synset *synset = word->senses[i].synset;
        double share = wordnet_sense_weight(&word->senses[i], i) / total;
        read_definition((Definition){evidence, head, synset, .share = share});
        tally_add(evidence->verb_classes, head, synset->file, share);
        for (size_t depth = 0; synset && depth < VERB_ANCESTORS; depth++, synset = synset->hypernym)
            tally_add(evidence->verb_classes, head, LEXICOGRAPHER_FILES + synset->index, share);
    }
}

bool evidence_read_wordnet(Evidence *evidence, GError **error)
{
    g_autoptr(Wordnet) wordnet = wordnet_read(evidence->training->wordnet, error);
    if (!wordnet)
        return false;
    for (guint i = 0; i < wordnet->words[CLASS_VERB]->len; i++) {
        const WordnetWord *word = wordnet->words[CLASS_VERB]->pdata[i];
        if (!strchr(word->text, '_'))
            read_verb(evidence, word);
    }
    for (guint i = 0; i < wordnet->words[CLASS_NOUN]->len; i++)
        read_noun(evidence, wordnet->words[CLASS_NOUN]->pdata[i]);
    return true;
}
