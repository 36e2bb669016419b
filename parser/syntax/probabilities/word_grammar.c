#include "syntax/probabilities/word_grammar.h"

#include "syntax/trees/heads.h"

/* WordNet's lexicographer files. */
enum { FIELD_LOCATION = 15, FIELD_PERSON = 18, FIELD_TIME = 28 };

static void *load(BlobReader *reader)
{
    Complements complements = {.verbs = symbols_read(reader)};
    complements.of_verb = blob_get_exactly(reader, complements.verbs.count, sizeof *complements.of_verb);
    return g_memdup2(&complements, sizeof complements);
}

const ModelPart COMPLEMENTS_PART = {"complements", "--treebank and --wordnet", load, g_free};

bool word_knowledge_open(WordKnowledge *knowledge, const SynsemModel *model, GError **error)
{
    *knowledge = (WordKnowledge){0};
    if (model_has_part(model, &LEMMAS_PART) && !(knowledge->lemmas = model_part(model, &LEMMAS_PART, error)))
        return false;
    return !model_has_part(model, &COMPLEMENTS_PART) ||
           (knowledge->complements = model_part(model, &COMPLEMENTS_PART, error));
}

const char *word_lemma(const Lemmas *lemmas, const Spelling *spelling, const char *tag)
{
    char penn[sizeof "VBN"];
    g_strlcpy(penn, tag, sizeof penn);
    bool has_lemma = g_str_has_prefix(tag, "VB") || g_str_equal(tag, "NN") || g_str_equal(tag, "NNS");
    return has_lemma ? lemmas_find(lemmas, spelling->key, penn) : NULL;
}

static Agreement agreement_of_function_word(const char *key)
{
    static const char *const WORDS[] = {
        [AGREES_I] = " i me myself ",
        [AGREES_YOU] = " you yourself yourselves ",
        [AGREES_WE] = " we us ourselves ",
        [AGREES_HE] = " he him himself ",
        [AGREES_SHE] = " she her herself ",
        [AGREES_IT] = " it itself ",
        [AGREES_SINGULAR] = " a an this that each every another either neither one much ",
        [AGREES_PLURAL] = " they them themselves these those both many several few ",
    };
    for (Agreement agreement = 0; agreement < G_N_ELEMENTS(WORDS); agreement++)
        if (WORDS[agreement] && label_is_listed(key, WORDS[agreement]))
            return agreement;
    return AGREES_FREELY;
}

static Agreement agreement_of(const char *key, const char *tag, unsigned field)
{
    if (tag[0] == 'N')
        return g_str_has_suffix(tag, "S") ? AGREES_PLURAL
               : g_str_equal(tag, "NNP")  ? AGREES_NAME
               : field == FIELD_PERSON    ? AGREES_PERSON
                                          : AGREES_SINGULAR;
    if (g_str_equal(tag, "VBZ") || g_str_equal(key, "was"))
        return AGREES_SINGULAR;
    if (g_str_equal(tag, "VBP") || g_str_equal(key, "were"))
        return AGREES_PLURAL;
    if (tag[0] == 'W')
        return AGREES_WH;
    if (g_str_equal(tag, "EX"))
        return AGREES_THERE;
    Agreement listed =
        label_is_listed(tag, " PRP DT DT^alone JJ CD ") ? agreement_of_function_word(key) : AGREES_FREELY;
    return listed == AGREES_FREELY && g_str_equal(tag, "CD") ? AGREES_COUNTED : listed;
}

static unsigned complements_of(const Complements *complements, const char *key, const char *lemma)
{
    if (label_is_listed(key, " be am is are was were been being 'm 's 're ai "))
        return AUXILIARY_IS_BE;
    if (label_is_listed(key, " have has had having 've 'd "))
        return AUXILIARY_IS_HAVE;
    if (label_is_listed(key, " do does did "))
        return AUXILIARY_IS_DO;
    uint32_t verb = complements && lemma ? symbols_find(&complements->verbs, lemma) : NO_SYMBOL;
    return verb == NO_SYMBOL ? 0 : complements->of_verb[verb];
}

WordGrammar word_grammar(const WordKnowledge *knowledge, const Spelling *spelling, const char *tag)
{
    static const char NEGATIVES[] = " no not n't never nobody none nothing nowhere neither nor few hardly scarcely "
                                    "barely rarely seldom only without if whether unless ";
    const char *key = spelling->key, *lemma = word_lemma(knowledge->lemmas, spelling, tag);
    Lemma noun = {0};
    if (lemma && tag[0] == 'N')
        lemmas_look_up(knowledge->lemmas, CLASS_NOUN, lemma, &noun);
    unsigned complements = g_str_has_prefix(tag, "VB")       ? complements_of(knowledge->complements, key, lemma)
                           : label_is_listed(tag, " MD TO ") ? AUXILIARY
                                                             : 0;
    return (WordGrammar){
        .agreement = (uint8_t)agreement_of(key, tag, noun.file),
        .complements = (uint8_t)complements,
        .takes_infinitive = complements & TAKES_INFINITIVE,
        .negates = label_is_listed(key, NEGATIVES),
        .conjoins = g_str_equal(key, "and"),
        .adverbial = noun.file == FIELD_TIME || noun.file == FIELD_LOCATION ||
                     label_is_listed(key, " way ways reason reasons time times "),
    };
}
