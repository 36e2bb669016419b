#include "xbar/lexicon/function_words.h"

#include "syntax/trees/heads.h"

#include <string.h>

#define BOTH FEATURES_NUMBER
#define QUESTION_WORD (FEATURE_WH | FEATURE_INTERROGATIVE)

typedef struct {
    const char *tags;  /* each between blanks */
    const char *words; /* the same; NULL for any word */
    Category category;
    Form form;
    unsigned features;
    double share; /* below 1 if the next row that matches is a reading too */
} Row;

/* The first row that matches counts. The shares order two readings that a tag conflates, and are rough. */
static const Row ROWS[] = {
    {" NN ", " someone somebody something anyone anybody anything everyone everybody everything nobody nothing ",
     CATEGORY_NOUN, FORM_NONE, FEATURE_PRONOUN | FEATURE_SINGULAR, 1},
    {" NN ", " none ", CATEGORY_NOUN, FORM_NONE, FEATURE_PRONOUN | BOTH, 1},
    {" NN ", NULL, CATEGORY_NOUN, FORM_NONE, FEATURE_SINGULAR, 1},
    {" NNS ", NULL, CATEGORY_NOUN, FORM_NONE, FEATURE_PLURAL, 1},
    {" NNP FW ADD ", NULL, CATEGORY_NOUN, FORM_NONE, FEATURE_NAME | FEATURE_SINGULAR, 1},
    {" NNPS ", NULL, CATEGORY_NOUN, FORM_NONE, FEATURE_NAME | BOTH, 1},
    {" PRP ", " he she ", CATEGORY_NOUN, FORM_NONE, FEATURE_PRONOUN | FEATURE_NOMINATIVE | FEATURE_SINGULAR, 1},
    {" PRP ", " i we they ", CATEGORY_NOUN, FORM_NONE, FEATURE_PRONOUN | FEATURE_NOMINATIVE | FEATURE_PLURAL, 1},
    {" PRP ", " me him her us them 's myself yourself himself herself itself ourselves yourselves themselves ",
     CATEGORY_NOUN, FORM_NONE, FEATURE_PRONOUN | FEATURE_ACCUSATIVE | BOTH, 1},
    {" PRP ", " it ", CATEGORY_NOUN, FORM_NONE, FEATURE_PRONOUN | FEATURE_SINGULAR, 1},
    {" PRP ", " you ", CATEGORY_NOUN, FORM_NONE, FEATURE_PRONOUN | FEATURE_PLURAL, 1},
    {" PRP ", NULL, CATEGORY_NOUN, FORM_NONE, FEATURE_PRONOUN | BOTH, 1},
    {" EX ", NULL, CATEGORY_NOUN, FORM_NONE, FEATURE_PRONOUN | FEATURE_NOMINATIVE | BOTH, 1},

    {" WDT WP ", " that ", CATEGORY_NOUN, FORM_NONE, FEATURE_PRONOUN | FEATURE_WH | FEATURE_RELATIVE | BOTH, 1},
    {" WDT WP ", " who whom ", CATEGORY_NOUN, FORM_NONE, FEATURE_PRONOUN | QUESTION_WORD | FEATURE_RELATIVE | BOTH, 1},
    {" WDT WP ", " which ", CATEGORY_NOUN, FORM_NONE, FEATURE_PRONOUN | QUESTION_WORD | FEATURE_RELATIVE | BOTH, 0.7},
    {" WDT WP ", " which ", CATEGORY_DETERMINER, FORM_NONE, QUESTION_WORD | BOTH, 1},
    {" WDT ", NULL, CATEGORY_DETERMINER, FORM_NONE, QUESTION_WORD | BOTH, 1},
    {" WP ", NULL, CATEGORY_NOUN, FORM_NONE, FEATURE_PRONOUN | QUESTION_WORD | BOTH, 1},
    {" WP$ ", NULL, CATEGORY_DETERMINER, FORM_NONE, QUESTION_WORD | FEATURE_RELATIVE | BOTH, 1},
    {" WRB ", " how why ", CATEGORY_COMP, FORM_NONE, QUESTION_WORD, 1},
    {" WRB ", " when where ", CATEGORY_COMP, FORM_NONE, QUESTION_WORD | FEATURE_RELATIVE | FEATURE_SUBORDINATOR, 1},
    {" WRB ", NULL, CATEGORY_COMP, FORM_NONE, FEATURE_WH | FEATURE_SUBORDINATOR, 1},

    {" DT ", " a an every ", CATEGORY_DETERMINER, FORM_NONE, FEATURE_SINGULAR, 1},
    {" DT ", " this that each another either neither ", CATEGORY_DETERMINER, FORM_NONE, FEATURE_SINGULAR, 0.7},
    {" DT ", " this that each another either neither ", CATEGORY_NOUN, FORM_NONE, FEATURE_PRONOUN | FEATURE_SINGULAR,
     1},
    {" DT ", " these those ", CATEGORY_DETERMINER, FORM_NONE, FEATURE_PLURAL, 0.7},
    {" DT ", " all both half ", CATEGORY_DETERMINER, FORM_NONE, FEATURE_PREDETERMINER | BOTH, 0.7},
    {" DT ", " some any ", CATEGORY_DETERMINER, FORM_NONE, BOTH, 0.7},
    {" DT ", " these those all both half some any ", CATEGORY_NOUN, FORM_NONE, FEATURE_PRONOUN | BOTH, 1},
    {" DT PRP$ ", NULL, CATEGORY_DETERMINER, FORM_NONE, BOTH, 1},
    {" PDT ", NULL, CATEGORY_DETERMINER, FORM_NONE, FEATURE_PREDETERMINER | BOTH, 1},
    {" RB JJ ", " very quite ", CATEGORY_ADVERB, FORM_NONE, FEATURE_DEGREE, 1},
    {" JJ JJR JJS ", " many much more most few fewer less several enough ", CATEGORY_ADJECTIVE, FORM_NONE, 0, 0.7},
    {" JJ JJR JJS ", " many much more most few fewer less several enough ", CATEGORY_NUMBER, FORM_NONE, BOTH, 1},
    {" JJ JJR JJS AFX ", NULL, CATEGORY_ADJECTIVE, FORM_NONE, 0, 1},
    {" CD $ # ", NULL, CATEGORY_NUMBER, FORM_NONE, BOTH, 1},
    {" POS ", NULL, CATEGORY_GENITIVE, FORM_NONE, BOTH, 1},

    {" TO IN ", " to ", CATEGORY_INFL, FORM_INFINITIVE, 0, 0.6},
    {" TO IN ", " to ", CATEGORY_PREPOSITION, FORM_NONE, 0, 1},
    {" TO ", NULL, CATEGORY_INFL, FORM_INFINITIVE, 0, 1},
    {" IN ", " that ", CATEGORY_COMP, FORM_NONE, FEATURE_DECLARATIVE, 1},
    {" IN ", " whether ", CATEGORY_COMP, FORM_NONE, FEATURE_INTERROGATIVE, 1},
    {" IN ", " if ", CATEGORY_COMP, FORM_NONE, FEATURE_INTERROGATIVE | FEATURE_SUBORDINATOR, 1},
    {" IN ", " although though while whilst unless whereas so once lest ", CATEGORY_COMP, FORM_NONE,
     FEATURE_SUBORDINATOR, 1},
    {" IN ", " because ", CATEGORY_COMP, FORM_NONE, FEATURE_SUBORDINATOR, 0.8},
    {" IN ", " after before since until till as than ", CATEGORY_COMP, FORM_NONE, FEATURE_SUBORDINATOR, 0.4},
    {" IN ", NULL, CATEGORY_PREPOSITION, FORM_NONE, 0, 1},
    {" RP ", NULL, CATEGORY_PARTICLE, FORM_NONE, 0, 1},
    {" CC ", NULL, CATEGORY_CONJUNCTION, FORM_NONE, 0, 1},
    {" RB ", " once ", CATEGORY_COMP, FORM_NONE, FEATURE_SUBORDINATOR, 0.5},
    {" RB ", " not n't never ", CATEGORY_ADVERB, FORM_NONE, FEATURE_NEGATION, 1},
    {" RB RBR RBS ", " much more most less ", CATEGORY_ADVERB, FORM_NONE, 0, 0.6},
    {" RB RBR RBS ", " much more most less ", CATEGORY_NUMBER, FORM_NONE, BOTH, 1},
    {" RB RBR RBS ", NULL, CATEGORY_ADVERB, FORM_NONE, 0, 1},

    {" MD ", NULL, CATEGORY_INFL, FORM_TENSED, BOTH, 1},
    {" VB ", NULL, CATEGORY_VERB, FORM_BASE, 0, 1},
    {" VBP ", NULL, CATEGORY_VERB, FORM_TENSED, FEATURE_PLURAL, 1},
    {" VBZ ", NULL, CATEGORY_VERB, FORM_TENSED, FEATURE_SINGULAR, 1},
    {" VBD ", NULL, CATEGORY_VERB, FORM_TENSED, BOTH, 1},
    {" VBN ", NULL, CATEGORY_VERB, FORM_PARTICIPLE, 0, 1},
    {" VBG ", NULL, CATEGORY_VERB, FORM_GERUND, 0, 1},

    {" , : . HYPH NFP ", " - ", CATEGORY_PUNCTUATION, FORM_NONE, FEATURE_HYPHEN, 1},
    {" , : . ", " . ? ! ; : ", CATEGORY_PUNCTUATION, FORM_NONE, FEATURE_STOP, 1},
    {" , : ", NULL, CATEGORY_PUNCTUATION, FORM_NONE, FEATURE_COMMA, 1},
    {" . ", NULL, CATEGORY_PUNCTUATION, FORM_NONE, FEATURE_STOP, 1},
    {" `` '' -LRB- -RRB- HYPH NFP ", NULL, CATEGORY_PUNCTUATION, FORM_NONE, 0, 1},
};

const char *function_words_mark(const char *word)
{
    static const struct {
        const char *tag, *marks;
    } MARKS[] = {{",", " , "},      {".", " . ? ! "}, {":", " : ; -- ... "},      {"HYPH", " - "},
                 {"''", " \" '' "}, {"``", " `` ` "}, {"-LRB-", " ( [ { -lrb- "}, {"-RRB-", " ) ] } -rrb- "}};
    for (size_t i = 0; i < G_N_ELEMENTS(MARKS); i++)
        if (label_is_listed(word, MARKS[i].marks))
            return MARKS[i].tag;
    return NULL;
}

static unsigned auxiliary_features(const char *word)
{
    if (strcmp(word, "'s") == 0)
        return FEATURE_BE | FEATURE_HAVE;
    if (label_is_listed(word, " be am is are was were been being 'm 're ai "))
        return FEATURE_BE;
    if (label_is_listed(word, " have has had having 've 'd "))
        return FEATURE_HAVE;
    return label_is_listed(word, " do does did ") ? FEATURE_DO : 0;
}

size_t function_words_read(const char *word, const char *tag, Entry readings[MAX_TAG_READINGS])
{
    size_t count = 0;
    double left = 1;
    for (const Row *row = ROWS; row < ROWS + G_N_ELEMENTS(ROWS) && left > 0 && count < MAX_TAG_READINGS; row++) {
        if (!label_is_listed(tag, row->tags) || (row->words && !label_is_listed(word, row->words)))
            continue;
        unsigned features = row->features | (row->category == CATEGORY_VERB ? auxiliary_features(word) : 0);
        readings[count++] = (Entry){.word = word,
                                    .lemma = word,
                                    .tag = tag,
                                    .category = row->category,
                                    .form = row->form,
                                    .features = features,
                                    .probability = left * row->share};
        left *= 1 - row->share;
    }
    if (count == 0)
        readings[count++] =
            (Entry){.word = word, .lemma = word, .tag = tag, .category = CATEGORY_OTHER, .probability = 1};
    return count;
}
