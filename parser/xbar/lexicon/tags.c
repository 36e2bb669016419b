#include "xbar/lexicon/tags.h"

#include "syntax/trees/heads.h"
#include "xbar/lexicon/function_words.h"

#include <string.h>

/* A rarer tag is taken for an error of the treebank or an effect of smoothing. Function words collect more of those. */
static const double RAREST_TAG = 0.002, RAREST_FUNCTION_TAG = 0.02;
/* A tag with this much of a word stands whatever WordNet says. */
static const double SURE_TAG = 0.8;
/* A class is discounted if WordNet's tagged texts never have the word in it, and have it this often in another. */
static const double UNATTESTED = 0.05;
enum { WELL_ATTESTED = 5 };
/* The probability of a noun or verb reading that only WordNet knows. */
static const double WORDNET_READING = 0.001;
/* Of two tags that a form always shares, the rarer gets at least this much of the other's probability. */
static const double TWIN_SHARE = 0.05;
/* An irregular form is only a past tense or only a participle if the other has less than this of its probability. */
static const double ONE_SIDED = 0.12;

typedef struct {
    const char *tag, *ending;
    WordClass word_class;
    bool added; /* when only WordNet has it */
} OpenTag;

static const OpenTag OPEN_TAGS[] = {
    {"NN", "", CLASS_NOUN, true},    {"NNS", "", CLASS_NOUN, true},    {"VB", "", CLASS_VERB, true},
    {"VBP", "", CLASS_VERB, false},  {"VBZ", "s", CLASS_VERB, true},   {"VBD", "", CLASS_VERB, true},
    {"VBN", "", CLASS_VERB, false},  {"VBG", "ing", CLASS_VERB, true}, {"JJ", "", CLASS_ADJECTIVE, false},
    {"RB", "", CLASS_ADVERB, false},
};

static const OpenTag *open_tag(const char *tag)
{
    for (size_t i = 0; i < G_N_ELEMENTS(OPEN_TAGS); i++)
        if (strcmp(OPEN_TAGS[i].tag, tag) == 0)
            return &OPEN_TAGS[i];
    return NULL;
}

/* Appends the tag with probability 0 if it is new. */
static double *probability_of(Tags *tags, const char *tag)
{
    size_t i = 0;
    while (i < tags->count && strcmp(tags->at[i].tag, tag) != 0)
        i++;
    if (i == tags->count)
        tags->at[tags->count++] = (WordTag){.tag = tag};
    return &tags->at[i].probability;
}

/* The word's lemma under a tag, if it has one and is spelt as that tag asks. */
static bool look_up(const Lemmas *lemmas, const char *word, const OpenTag *open, Lemma *lemma)
{
    const char *text = g_str_has_suffix(word, open->ending) ? lemmas_find(lemmas, word, open->tag) : NULL;
    bool base = strcmp(open->tag, "VB") == 0 || strcmp(open->tag, "VBP") == 0;
    return text && (!base || strcmp(text, word) == 0) && lemmas_look_up(lemmas, open->word_class, text, lemma);
}

static void check_with_wordnet(const Lemmas *lemmas, const char *word, Tags *tags)
{
    Lemma found[G_N_ELEMENTS(OPEN_TAGS)] = {0};
    bool known = false;
    unsigned commonest = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(OPEN_TAGS); i++) {
        known |= look_up(lemmas, word, &OPEN_TAGS[i], &found[i]);
        commonest = MAX(commonest, found[i].frequency);
    }
    for (size_t i = 0; i < G_N_ELEMENTS(OPEN_TAGS) && known; i++) {
        const char *tag = OPEN_TAGS[i].tag, *lemma = found[i].text;
        double *probability = probability_of(tags, tag);
        if (*probability < SURE_TAG && !(lemma && (found[i].frequency > 0 || commonest < WELL_ATTESTED)))
            *probability *= lemma ? UNATTESTED : 0;
        bool inflected = strcmp(tag, "NN") != 0 && strcmp(tag, "VB") != 0;
        bool regular = !inflected || g_str_has_suffix(word, strcmp(tag, "VBD") == 0 ? "ed" : OPEN_TAGS[i].ending);
        if (*probability < RAREST_TAG)
            *probability =
                OPEN_TAGS[i].added && lemma && regular && inflected == (strcmp(lemma, word) != 0) ? WORDNET_READING : 0;
    }
}

static void share(double *one, double *other, double part)
{
    double larger = MAX(*one, *other);
    *one = MAX(*one, larger * part);
    *other = MAX(*other, larger * part);
}

/* "Walked" and "cost" are both past tense and participle, whatever the treebank happened to have. "Ate" is not. */
static void settle_verb_forms(const Lemmas *lemmas, const char *word, Tags *tags)
{
    share(probability_of(tags, "VB"), probability_of(tags, "VBP"), TWIN_SHARE);
    double *past = probability_of(tags, "VBD"), *participle = probability_of(tags, "VBN");
    const char *lemma = lemmas_find(lemmas, word, "VBD");
    if (lemma && strcmp(lemma, word) == 0) {
        bool unchanged = (g_str_has_suffix(word, "t") || g_str_has_suffix(word, "d")) &&
                         MAX(*past, *participle) >= RAREST_FUNCTION_TAG;
        if (unchanged) {
            share(past, participle, 1);
        } else {
            *past = 0;
            *participle = *participle < RAREST_FUNCTION_TAG ? 0 : *participle; /* come, run */
        }
    } else if (g_str_has_suffix(word, "d") || g_str_has_suffix(word, "t")) {
        share(past, participle, g_str_has_suffix(word, "ed") ? TWIN_SHARE : 0);
    } else if (MIN(*past, *participle) < ONE_SIDED * MAX(*past, *participle)) {
        *(*past < *participle ? past : participle) = 0;
    }
}

static bool is_content_word(const char *word, const char *commonest_tag)
{
    Entry readings[MAX_TAG_READINGS];
    function_words_read(word, commonest_tag, readings);
    return open_tag(commonest_tag) && !entry_has(readings, ~(unsigned)FEATURES_NUMBER);
}

static void drop_below(Tags *tags, double least)
{
    size_t kept = 0;
    for (size_t i = 0; i < tags->count; i++)
        if (tags->at[i].probability >= least)
            tags->at[kept++] = tags->at[i];
    tags->count = kept;
}

bool tag_is_last_resort(const char *tag)
{
    return label_is_listed(tag, " FW ADD SYM LS GW XX ");
}

Tags tags_of_word(const Lexicon *lexicon, const Lemmas *lemmas, const char *token, const char *word,
                  bool starts_sentence)
{
    const char *mark = function_words_mark(word);
    if (mark)
        return (Tags){1, {{.tag = mark, .probability = 1}}};
    Tags tags = {0};
    tags.count = lexicon_tags(lexicon, token, starts_sentence, tags.at);
    WordTag commonest = tags.at[0];
    bool content = is_content_word(word, commonest.tag);
    for (size_t i = 1; i < tags.count; i++)
        if (tag_is_last_resort(tags.at[i].tag))
            tags.at[i].probability = 0;
    drop_below(&tags, content ? RAREST_TAG : RAREST_FUNCTION_TAG);
    if (content && lemmas)
        check_with_wordnet(lemmas, word, &tags);
    if (content)
        settle_verb_forms(lemmas, word, &tags);
    drop_below(&tags, G_MINDOUBLE);
    return tags.count > 0 ? tags : (Tags){1, {commonest}};
}
