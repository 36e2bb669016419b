/* A definition starts with the kind of person that it defines: "the sister of your father or mother". A sense takes
 * the gender of the words for people in that opening phrase, or else that of its hypernym. */
#include "train/lexicon/stage_genders.h"

#include "base/symbols.h"
#include "semantics/genders.h"
#include "semantics/nouns.h"
#include "text/word_lists.h"
#include "train/corpora/wordnet.h"

/* Chains of definitions are short: aunt, sister, female. */
enum { ROUNDS = 5 };

typedef struct {
    const Wordnet *wordnet;
    Gender *of_synset;
} Definitions;

/* A word's commonest sense that is a kind of person. NULL if it seldom means one, as "cat". */
static const Synset *person_sense(const WordnetWord *word)
{
    static const double LEAST_SHARE = 1.0 / 3;
    const Synset *first = NULL;
    double people = 0, all = 0;
    for (size_t i = 0; word && i < word->sense_count; i++) {
        const Synset *synset = word->senses[i].synset;
        bool is_person = synset->file == FILE_PERSON && !synset->instance;
        first = first || !is_person ? first : synset;
        people += is_person ? wordnet_sense_weight(&word->senses[i], i) : 0;
        all += wordnet_sense_weight(&word->senses[i], i);
    }
    return people >= LEAST_SHARE * all ? first : NULL;
}

static Gender gender_of_word(const Definitions *definitions, const char *word)
{
    if (word_is_among(word, (const char *const[]){"male", "man", NULL}))
        return MASCULINE;
    if (word_is_among(word, (const char *const[]){"female", "woman", NULL}))
        return FEMININE;
    const WordnetWord *noun = wordnet_find(definitions->wordnet, CLASS_NOUN, word);
    const Synset *sense = person_sense(noun);
    return sense ? definitions->of_synset[sense->index] : GENDER_UNCLEAR;
}

/* "A term for a woman" and "a landlord who is a woman" go on; "a friend of a king" does not. */
static bool ends_opening(char **word, char **first)
{
    static const char *const ENDS[] = {"of", "who", "whose", "whom", "that", "which", "in", "with",
                                       "to", "for", "by",    "on",   "from", "at",    NULL};
    if (word == first || !word_is_among(*word, ENDS))
        return false;
    return !word_is_among(word[-1], (const char *const[]){"term", "terms", "name", NULL}) &&
           !(g_str_equal(*word, "who") && g_strcmp0(word[1], "is") == 0);
}

static Gender gender_of_definition(const Definitions *definitions, const Synset *synset)
{
    const char *gloss = synset->gloss;
    if (*gloss == '(' && strchr(gloss, ')'))
        gloss = strchr(gloss, ')') + 1;
    g_autofree char *definition = g_ascii_strdown(gloss, (gssize)strcspn(gloss, ";:(\""));
    g_auto(GStrv) words = g_strsplit_set(definition, " ,", -1);
    Gender found = GENDER_UNCLEAR;
    for (char **word = words; *word && !ends_opening(word, words); word++) {
        Gender gender = gender_of_word(definitions, *word);
        if (found && gender && gender != found && g_strv_contains((const char *const *)words, "or"))
            return GENDER_UNCLEAR;
        found = found ? found : gender;
    }
    return found || !synset->hypernym ? found : definitions->of_synset[synset->hypernym->index];
}

bool train_genders(const Training *training, GError **error)
{
    if (!training->wordnet)
        return true;
    training_report(training, "Genders of nouns, from WordNet");
    g_autoptr(Wordnet) wordnet = wordnet_read(training->wordnet, error);
    if (!wordnet)
        return false;
    const GPtrArray *synsets = wordnet->synsets[CLASS_NOUN], *nouns = wordnet->words[CLASS_NOUN];
    g_autofree Gender *of_synset = g_new0(Gender, synsets->len + 1);
    const Definitions definitions = {wordnet, of_synset};
    for (int round = 0; round < ROUNDS; round++) {
        for (guint i = 0; i < synsets->len; i++) {
            const Synset *synset = synsets->pdata[i];
            if (synset->file == FILE_PERSON && !synset->instance)
                of_synset[synset->index] = gender_of_definition(&definitions, synset);
        }
    }
    GByteArray *blob = g_byte_array_new();
    for (Gender gender = MASCULINE; gender <= FEMININE; gender++) {
        g_autoptr(SymbolSet) lemmas = symbol_set_new();
        for (guint i = 0; i < nouns->len; i++) {
            const WordnetWord *noun = nouns->pdata[i];
            const Synset *sense = person_sense(noun);
            if (sense && of_synset[sense->index] == gender && !strchr(noun->text, '_'))
                symbol_set_add(lemmas, noun->text);
        }
        symbol_set_write(lemmas, blob);
    }
    model_put_part(training->model, &GENDERS_PART, blob);
    return true;
}
