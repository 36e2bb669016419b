#include "theories/reader/concord.h"

#include "syntax/trees/nominals.h"

typedef enum { TIME_UNCLEAR, PAST, FUTURE } Time;

/* lexnames(5) has "number", "couple" and "lot" under attributes and quantities. */
enum { FILE_ATTRIBUTE = 7, FILE_QUANTITY = 23 };

static const Clash AGREES = {NULL, 0};

Concord concord_of(const SynsemModel *model)
{
    return (Concord){model_part(model, &LEMMAS_PART, NULL), model_part(model, &GENDERS_PART, NULL)};
}

/* Groups and amounts take either number, and so may a name. */
static Number number_of_noun(const Concord *concord, const Tree *noun)
{
    if (IS_WORD(noun, "he", "she", "it", "him", "her"))
        return SINGULAR;
    if (IS_WORD(noun, "we", "they", "us", "them"))
        return PLURAL;
    if (!labelled(noun, "NN") && !labelled(noun, "NNS"))
        return EITHER_NUMBER;
    const char *text = lemmas_find(concord->lemmas, noun->word, noun->label);
    Lemma lemma;
    if (text && lemmas_look_up(concord->lemmas, CLASS_NOUN, text, &lemma) &&
        (labelled(noun, "NN") ? lemma.file == FILE_GROUP || lemma.file == FILE_QUANTITY || lemma.file == FILE_ATTRIBUTE
                              : lemma.file == FILE_QUANTITY || lemma.file == FILE_TIME))
        return EITHER_NUMBER;
    return labelled(noun, "NN") ? SINGULAR : PLURAL;
}

Number concord_number_of_verb(const Tree *verb)
{
    if (labelled(verb, "VBZ") || IS_WORD(verb, "was"))
        return SINGULAR;
    return labelled(verb, "VBP") || IS_WORD(verb, "were") ? PLURAL : EITHER_NUMBER;
}

/* The highest verb phrase of the chain of auxiliaries that `phrase` is in. */
static const Tree *predicate_of(const Tree *phrase)
{
    while (labelled(phrase->parent, "VP"))
        phrase = phrase->parent;
    return phrase;
}

/* What a relative pronoun stands for. "Which" after a comma may stand for a whole clause. */
static const Tree *antecedent_of(const Tree *relative)
{
    if (!labelled(relative, "SBAR") || !labelled(relative->first, "WHNP") || !labelled(relative->parent, "NP"))
        return NULL;
    const Tree *pronoun = relative->first->first;
    bool unclear = IS_WORD(pronoun, "whose", "whom") ||
                   (IS_WORD(pronoun, "which") && labelled(relative->parent->first->next, ","));
    return unclear || pronoun != relative->first->last ? NULL : relative->parent;
}

/* The last noun phrase of a clause before `end`, or the one that a subject relative modifies. */
static const Tree *subject_before(const Tree *clause, const Tree *end)
{
    const Tree *subject = NULL;
    for (const Tree *child = clause->first; child != end; child = child->next)
        subject = is_nominal(child) ? child : subject;
    return subject ? subject : antecedent_of(clause->parent);
}

static Subject head_of(const Concord *concord, const Tree *subject)
{
    Nominal heads[MOST_CONJUNCTS];
    if (!subject || nominal_heads(subject, heads) != 1)
        return (Subject){EITHER_NUMBER, 0};
    return (Subject){number_of_noun(concord, heads->leaf), heads->leaf->token};
}

static bool may_be_subjunctive(const Tree *clause)
{
    return clause->parent && IS_WORD(clause->parent->first, "if", "though");
}

static Clash check_verb(const Concord *concord, const Tree *verb)
{
    const Tree *predicate = predicate_of(verb->parent), *clause = predicate->parent;
    if (!labelled(predicate, "VP") || !labelled(clause, "S") || (IS_WORD(verb, "were") && may_be_subjunctive(clause)))
        return AGREES;
    Subject subject = head_of(concord, subject_before(clause, predicate));
    return subject.number == EITHER_NUMBER || subject.number == concord_number_of_verb(verb)
               ? AGREES
               : (Clash){"number", subject.token};
}

static bool has_predicate(const Tree *clause)
{
    for (const Tree *child = clause->first; child; child = child->next)
        if (labelled(child, "VP"))
            return true;
    return false;
}

/* Only a clause of its own has a finite verb: that of "saw the man run" has none. */
Subject concord_waiting_subject(const Concord *concord, const Tree *leaf)
{
    if (labelled(leaf->parent, "WHNP"))
        return head_of(concord, antecedent_of(leaf->parent->parent));
    for (const Tree *node = leaf; (label_starts(leaf, "NN") || labelled(leaf, "PRP")) && node; node = node->parent)
        if (labelled(node, "S") && !has_predicate(node))
            return head_of(
                concord, labelled(node->parent, "VP") || may_be_subjunctive(node) ? NULL : subject_before(node, NULL));
    return head_of(concord, NULL);
}

static Gender gender_of_noun(const Concord *concord, const Tree *noun)
{
    if (IS_WORD(noun, "he", "him", "himself"))
        return MASCULINE;
    if (IS_WORD(noun, "she", "her", "herself"))
        return FEMININE;
    if (!labelled(noun, "NN") || !concord->genders)
        return GENDER_UNCLEAR;
    const char *lemma = lemmas_find(concord->lemmas, noun->word, noun->label);
    return lemma ? genders_find(concord->genders, lemma) : GENDER_UNCLEAR;
}

static const char *mismatch(const Concord *concord, const Tree *reflexive, const Tree *antecedent)
{
    Number number = number_of_noun(concord, antecedent);
    if (number != EITHER_NUMBER && number != (IS_WORD(reflexive, "themselves") ? PLURAL : SINGULAR))
        return "number";
    Gender wanted = gender_of_noun(concord, reflexive), gender = gender_of_noun(concord, antecedent);
    return wanted != GENDER_UNCLEAR && gender != GENDER_UNCLEAR && wanted != gender ? "gender" : NULL;
}

/* Any earlier subject or object of the reflexive's verb may be its antecedent, and two together may be "themselves". */
static Clash check_reflexive(const Concord *concord, const Tree *reflexive, const GArray *array)
{
    const TreePair *pairs = (const TreePair *)array->data;
    const Tree *verb = NULL;
    for (guint i = 0; i < array->len; i++)
        if (pairs[i].argument == reflexive && pairs[i].link != LINK_NOUN_PP)
            verb = pairs[i].head;
    Clash clash = AGREES;
    for (guint i = 0; i < array->len; i++) {
        if (pairs[i].head != verb || pairs[i].argument == reflexive || pairs[i].link > LINK_RECIPIENT)
            continue;
        const char *feature = mismatch(concord, reflexive, pairs[i].argument);
        if (!feature || (clash.feature && IS_WORD(reflexive, "themselves")))
            return AGREES;
        clash = (Clash){feature, pairs[i].argument->token};
    }
    return clash;
}

/* English has few words that fix a time by the moment of speaking. Without a determiner, "last" and "next" are two. */
static Time time_of_adverbial(const Tree *leaf)
{
    bool opens_time = labelled(leaf->parent, "NP") && leaf->parent->first == leaf;
    if (IS_WORD(leaf, "yesterday", "ago") || (opens_time && IS_WORD(leaf, "last")))
        return PAST;
    return IS_WORD(leaf, "tomorrow") || (opens_time && IS_WORD(leaf, "next")) ? FUTURE : TIME_UNCLEAR;
}

void concord_mark_time(const Tree *leaf)
{
    if (labelled(leaf->parent, "NP") && labelled(leaf->parent->parent, "VP") && time_of_adverbial(leaf) != TIME_UNCLEAR)
        leaf->parent->mark = MARK_TIME;
}

static const Tree *first_verb(const Tree *phrase)
{
    const Tree *verb = phrase->first;
    while (verb && !label_starts(verb, "VB") && !labelled(verb, "MD"))
        verb = verb->next;
    return verb;
}

/* A progressive may tell of a plan ("was leaving tomorrow"), and a future perfect of the past. */
static Clash check_adverbial(const Tree *leaf, Time time)
{
    const Tree *phrase = leaf->parent->parent;
    if (!labelled(phrase, "VP") || (!labelled(leaf->parent, "NP") && !labelled(leaf->parent, "ADVP")))
        return AGREES;
    const Tree *tensed = first_verb(predicate_of(phrase)), *verb = first_verb(phrase);
    bool clashes =
        time == PAST ? labelled(tensed, "MD") && IS_WORD(tensed, "will", "'ll", "wo", "shall") && !labelled(verb, "VBN")
                     : labelled(tensed, "VBD") && !labelled(verb, "VBG");
    return clashes ? (Clash){"tense", tensed->token} : AGREES;
}

Clash concord_check(const Concord *concord, const Tree *leaf, const GArray *pairs)
{
    if (label_starts(leaf, "VB"))
        return concord_number_of_verb(leaf) == EITHER_NUMBER ? AGREES : check_verb(concord, leaf);
    if (labelled(leaf, "PRP"))
        return IS_WORD(leaf, "himself", "herself", "itself", "themselves") ? check_reflexive(concord, leaf, pairs)
                                                                           : AGREES;
    Time time = time_of_adverbial(leaf);
    return time == TIME_UNCLEAR ? AGREES : check_adverbial(leaf, time);
}
