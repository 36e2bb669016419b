#include "train/grammar/word_classes.h"

#include "syntax/probabilities/grammar.h"

/* A tag's commonest words each have a class of their own, if they are common enough. Set on MASC dev. */
enum { OWN_CLASSES = 48, OWN_CLASSES_OF_OPEN_TAG = 56, LEAST_OWN_COUNT = 20 };

typedef struct {
    const Spelling *spelling;
    Category tag;
    float count;
} Member;

static int compare_members(const void *a, const void *b)
{
    const Member *left = a, *right = b;
    if (left->tag != right->tag)
        return left->tag - right->tag;
    return (left->count < right->count) - (left->count > right->count);
}

/* Each word with each of its tags, by tag and then commonest first. */
static GArray *list_members(const Derivations *derivations)
{
    GArray *members = g_array_new(FALSE, FALSE, sizeof(Member));
    g_autoptr(SymbolSet) keys = symbol_set_new();
    for (guint i = 0; i < derivations->types->len; i++) {
        const WordType *type = derivations_type(derivations, i);
        char key[TRAIT_SIZE];
        grammar_class_key(symbol_set_name(derivations->tags, type->tag), type->spelling.key, key);
        uint32_t number = symbol_set_add(keys, key);
        if (number == members->len)
            g_array_append_val(members, ((Member){&type->spelling, type->tag, 0}));
        g_array_index(members, Member, number).count += word_type_count(type);
    }
    g_array_sort(members, compare_members);
    return members;
}

static float emission_share(const Lexicon *lexicon, const Member *member)
{
    float counts[2 * MAX_TAGS];
    lexicon_joint_counts(lexicon, member->spelling, counts);
    size_t outcome = 2 * (size_t)member->tag;
    return (counts[outcome] + counts[outcome + 1]) / lexicon->tag_totals[member->tag];
}

/* The name of a word's class, or NULL for the tag's first class, which takes all the rest. */
static char *class_name(const Member *member, const char *tag, size_t rank, const Lemmas *lemmas)
{
    bool is_verb = g_str_has_prefix(tag, "VB");
    if (rank < (is_verb || tag[0] == 'N' || tag[0] == 'J' ? OWN_CLASSES_OF_OPEN_TAG : OWN_CLASSES) &&
        member->count >= LEAST_OWN_COUNT)
        return g_strconcat("word ", member->spelling->key, NULL);
    const char *lemma = word_lemma(lemmas, member->spelling, tag);
    Lemma entry;
    if (lemma && lemmas_look_up(lemmas, is_verb ? CLASS_VERB : CLASS_NOUN, lemma, &entry))
        return g_strdup_printf("field %u", entry.file);
    return NULL;
}

void word_classes_write(const Derivations *derivations, const Lexicon *lexicon, const Lemmas *lemmas, GByteArray *blob)
{
    /* What the first class keeps at least, where rounding would leave it nothing. */
    static const float LEAST_SHARE = 1e-6F;
    g_autoptr(GArray) members = list_members(derivations);
    g_autoptr(SymbolSet) classed = symbol_set_new();
    g_autofree uint8_t *class_of = g_new(uint8_t, members->len);
    g_autofree float *shares = g_new0(float, (size_t)MAX_TAGS *MAX_OUTCOMES);
    uint32_t starts[MAX_TAGS + 1] = {0};
    const Member *member = (const Member *)members->data, *end = member + members->len;
    for (uint32_t tag = 0; tag < lexicon->tags.count; tag++) {
        const char *label = symbols_name(&lexicon->tags, tag);
        g_autoptr(SymbolSet) names = symbol_set_new();
        symbol_set_add(names, "");
        double rest = 1;
        for (size_t rank = 0; member < end && member->tag == tag; member++, rank++) {
            g_autofree char *name = class_name(member, label, rank, lemmas);
            if (!name)
                continue;
            char key[TRAIT_SIZE];
            grammar_class_key(label, member->spelling->key, key);
            uint32_t class = class_of[symbol_set_add(classed, key)] = (uint8_t)symbol_set_add(names, name);
            float share = emission_share(lexicon, member);
            shares[starts[tag] + class] = MIN(shares[starts[tag] + class] + share, 1);
            rest -= share;
        }
        shares[starts[tag]] = MAX((float)rest, LEAST_SHARE);
        starts[tag + 1] = starts[tag] + symbol_set_count(names);
    }
    symbol_set_write(classed, blob);
    blob_put_array(blob, class_of, symbol_set_count(classed), sizeof *class_of);
    blob_put_array(blob, starts, lexicon->tags.count + 1, sizeof *starts);
    blob_put_array(blob, shares, starts[lexicon->tags.count], sizeof *shares);
}
