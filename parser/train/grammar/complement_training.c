#include "train/grammar/complement_training.h"

#include "syntax/trees/heads.h"
#include "train/corpora/prose.h"
#include "train/grammar/refined_tags.h"

#define FRAME(number) ((VerbFrames)1 << (number))

/* A verb takes a complement if WordNet says so, or if it clearly has one this often, and in this share of its uses. */
enum { LEAST_SIGHTINGS = 2 };
static const struct {
    uint16_t bit;
    float least_share;
    VerbFrames frames;
} KINDS[] = {
    {TAKES_TWO_OBJECTS, 0.003F, FRAME(14) | FRAME(15)},
    {TAKES_CLAUSE, 0.015F, FRAME(26)},
    {TAKES_OBJECT_AND_CLAUSE, 0.015F, 0},
    {TAKES_SMALL_CLAUSE, 0.03F, FRAME(5) | FRAME(24) | FRAME(25)},
    {TAKES_INFINITIVE, 0.03F, FRAME(28) | FRAME(32) | FRAME(33)},
};

/* The shares of uses with an object at which each level after the first starts. */
static const float OBJECT_SHARES[] = {0.05F, 0.3F, 0.7F, 0.9F};
/* How many uses WordNet's frames are worth, for that share. */
static const float FRAMES_WEIGHT = 4;
static const VerbFrames WITHOUT_OBJECT = FRAME(1) | FRAME(2) | FRAME(3) | FRAME(4) | FRAME(6) | FRAME(7) | FRAME(12) |
                                         FRAME(13) | FRAME(22) | FRAME(23) | FRAME(26) | FRAME(27) | FRAME(28) |
                                         FRAME(29) | FRAME(32) | FRAME(33) | FRAME(34) | FRAME(35);

/* What follows one verb. */
typedef struct {
    const Tree *verb;
    unsigned objects; /* a passive's subject is one */
    uint16_t has;
    uint16_t clearly_has; /* shown by a pronoun or by "that", and so hardly a parser's error */
} Use;

typedef struct {
    float uses, gapless_uses, with_object, with[G_N_ELEMENTS(KINDS)];
} Counts;

typedef struct {
    const Training *training;
    const Lemmas *lemmas;
    GHashTable *counts; /* by lemma */
    bool from_treebank;
} Counter;

static const Tree *first_word(const Tree *tree)
{
    while (tree->first)
        tree = tree->first;
    return tree;
}

static bool is_object(const Tree *phrase)
{
    return tree_is(phrase, "NP") && phrase->mark != MARK_TIME;
}

/* In a relative clause, a question or an infinitive, a verb may have lost its object to a gap. */
static bool may_have_gap(const Tree *phrase)
{
    for (; phrase; phrase = phrase->parent)
        if (label_is_listed(phrase->label, " SBARQ NP ADJP ") ||
            (tree_is(phrase, "SBAR") && tree_is(phrase->first, "WHNP")))
            return true;
    return false;
}

static void note(Use *use, uint16_t kind, bool clear)
{
    use->has |= kind;
    use->clearly_has |= clear ? kind : 0;
}

/* Its verb is NULL if `phrase` is no verb phrase with a verb of its own. */
static Use use_of(const Tree *phrase)
{
    const Tree *verb = !phrase->word && tree_is(phrase, "VP") ? tree_head_child(phrase) : NULL;
    if (!verb || !g_str_has_prefix(verb->label, "VB"))
        return (Use){0};
    Use use = {verb, g_str_equal(refined_tag(verb), "VBN"), 0, 0};
    bool after_pronoun = false;
    for (const Tree *child = verb->next; child && !label_is_listed(child->label, " , : CC "); child = child->next) {
        const Tree *first = first_word(child);
        if (is_object(child) && ++use.objects == 2)
            note(&use, TAKES_TWO_OBJECTS, after_pronoun && tree_is(first, "DT"));
        if (tree_is(child, "SBAR") && (tree_is(child->first, "S") || (first == child->first && IS_WORD(first, "that"))))
            note(&use, use.objects > (use.verb->next == child ? 1U : 0U) ? TAKES_OBJECT_AND_CLAUSE : TAKES_CLAUSE,
                 (after_pronoun || verb->next == child) && IS_WORD(first, "that", "i", "he", "she", "we", "they"));
        if (tree_is(child, "S") && verb->next == child && is_object(child->first) && child->first->next)
            note(&use, TAKES_SMALL_CLAUSE, tree_is(first, "PRP"));
        if (tree_is(child, "S") && verb->next == child && tree_is(child->first, "VP") && use.objects == 0)
            note(&use, TAKES_INFINITIVE, !may_have_gap(phrase));
        after_pronoun = IS_WORD(first, "me", "him", "us", "them", "you") && child->first == child->last;
    }
    /* "Was told that" and "is said that" look alike. */
    if (g_str_equal(refined_tag(verb), "VBN"))
        use.has &= (uint16_t)~TAKES_CLAUSE;
    use.clearly_has &= use.has;
    return use;
}

static void count_use(Counter *counter, const Use *use)
{
    const char *lemma = lemmas_find(counter->lemmas, use->verb->word, use->verb->label);
    if (!lemma)
        return;
    Counts *counts = g_hash_table_lookup(counter->counts, lemma);
    if (!counts)
        g_hash_table_insert(counter->counts, (void *)lemma, counts = g_new0(Counts, 1));
    counts->uses++;
    if (!may_have_gap(use->verb->parent)) {
        counts->gapless_uses++;
        counts->with_object += (float)(use->objects > 0);
    }
    for (size_t i = 0; i < G_N_ELEMENTS(KINDS); i++)
        counts->with[i] += (float)(((counter->from_treebank ? use->has : use->clearly_has) & KINDS[i].bit) != 0);
}

static void count_tree(Tree *tree, void *data)
{
    Counter *counter = data;
    if (!counter->from_treebank && (!tree_is_prose(tree) || training_excludes_tree(counter->training, tree)))
        return;
    for (const Tree *node = tree; node; node = tree_walk(tree, node)) {
        Use use = use_of(node);
        if (use.verb)
            count_use(counter, &use);
    }
}

static float object_share_of(VerbFrames frames)
{
    return !(frames & ~WITHOUT_OBJECT) ? 0 : frames & WITHOUT_OBJECT ? 0.5F : 1;
}

static uint16_t complements_of(const Lemma *verb, const Counts *counts)
{
    float listed = (object_share_of(verb->frames) + object_share_of(verb->first_frames)) / 2;
    float share = (counts->with_object + FRAMES_WEIGHT * listed) / (counts->gapless_uses + FRAMES_WEIGHT);
    uint16_t complements = 1;
    for (size_t i = 0; i < G_N_ELEMENTS(OBJECT_SHARES); i++)
        if (share >= OBJECT_SHARES[i])
            complements++;
    /* A verb that WordNet lists with an object can have one, however seldom it does. */
    if (complements == 1 && listed > 0)
        complements++;
    for (size_t i = 0; i < G_N_ELEMENTS(KINDS); i++)
        if (verb->frames & KINDS[i].frames ||
            counts->with[i] >= MAX(LEAST_SIGHTINGS, KINDS[i].least_share * counts->uses))
            complements |= KINDS[i].bit;
    return complements;
}

static GByteArray *write_complements(const Counter *counter)
{
    size_t count = lemmas_count(counter->lemmas, CLASS_VERB);
    g_autoptr(SymbolSet) verbs = symbol_set_new();
    g_autofree uint16_t *of_verb = g_new(uint16_t, count);
    for (size_t i = 0; i < count; i++) {
        Lemma verb = lemmas_at(counter->lemmas, CLASS_VERB, i);
        const Counts *counts = g_hash_table_lookup(counter->counts, verb.text);
        of_verb[symbol_set_add(verbs, verb.text)] = complements_of(&verb, counts ? counts : &(Counts){0});
    }
    GByteArray *blob = g_byte_array_new();
    symbol_set_write(verbs, blob);
    blob_put_array(blob, of_verb, symbol_set_count(verbs), sizeof *of_verb);
    return blob;
}

bool complements_train(const Training *training, GError **error)
{
    if (!model_has_part(training->model, &LEMMAS_PART))
        return true;
    g_autoptr(GHashTable) counts = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_free);
    Counter counter = {training, model_part(training->model, &LEMMAS_PART, error), counts, true};
    if (!counter.lemmas)
        return false;
    for (guint i = 0; i < training->trees->len; i++)
        count_tree(training->trees->pdata[i], &counter);
    counter.from_treebank = false;
    for (guint i = 0; i < training->parsed->len; i++)
        if (!treebank_read(training->parsed->pdata[i], count_tree, &counter, error))
            return false;
    model_put_part(training->model, &COMPLEMENTS_PART, write_complements(&counter));
    return true;
}

/* Only the clear cases: a pronoun, or a noun phrase without a conjunction, straight before its verb phrase. */
static bool disagrees(const Tree *verb)
{
    const Tree *subject = verb->parent->parent->first;
    if (!tree_is(verb->parent->parent, "S") || subject->next != verb->parent || !is_object(subject))
        return false;
    for (const Tree *node = subject; node; node = tree_walk(subject, node))
        if (tree_is(node, "CC"))
            return false;
    const Tree *head = tree_head_leaf(subject);
    if (tree_is(head, "NNS") || IS_WORD(head, "we", "they", "you"))
        return tree_is(verb, "VBZ") || IS_WORD(verb, "was");
    bool singular = tree_is(head, "NN") || tree_is(head, "NNP") || IS_WORD(head, "he", "she", "it");
    return singular && tree_is(verb, "VBP");
}

bool tree_suits_its_verbs(const Tree *tree, const WordKnowledge *knowledge)
{
    for (const Tree *node = tree; node; node = tree_walk(tree, node)) {
        Use use = use_of(node);
        if (!use.verb)
            continue;
        Spelling spelling = spelling_of(use.verb->word);
        unsigned takes = word_grammar(knowledge, &spelling, use.verb->label).complements;
        bool is_known = takes > 0 && takes < AUXILIARY;
        if (disagrees(use.verb) || (is_known && (use.has & ~(takes | TAKES_INFINITIVE) || use.objects > 2)))
            return false;
    }
    return true;
}
