#include "train/grammar/rule_categories.h"

#include "syntax/trees/heads.h"

#include <string.h>

/* A function word needs this many uses for rules of its own. A subordinator needs few, or it would lend its clauses to
 * all the rare prepositions that share its tag. */
enum { FUNCTION_WORD_USES = 60, SUBORDINATOR_USES = 5 };
/* It must do a function word's work in one use of this many: a verb, for one, by having a VP after it. */
enum { FUNCTION_ONE_IN = 5 };

static bool is_among(const char *text, const char *const *list)
{
    return g_strv_contains(list, text);
}

static bool is_verb(const Tree *node)
{
    return node->word && g_str_has_prefix(node->label, "VB");
}

bool refiner_heads_verb_phrase(const Tree *node)
{
    return is_verb(node) || (node->word && (tree_is(node, "MD") || tree_is(node, "TO")));
}

static const Tree *next_labelled(const Tree *node, const char *label)
{
    while (node && !tree_is(node, label))
        node = node->next;
    return node;
}

typedef struct {
    unsigned uses;
    unsigned as_function_word;
    unsigned as_subordinator;
} WordUses;

static gboolean is_not_function_word(G_GNUC_UNUSED void *name, void *value, G_GNUC_UNUSED void *data)
{
    const WordUses *word = value;
    if (word->as_subordinator >= SUBORDINATOR_USES && word->as_subordinator * FUNCTION_ONE_IN >= word->uses)
        return false;
    return word->uses < FUNCTION_WORD_USES || word->as_function_word * FUNCTION_ONE_IN < word->uses;
}

static gboolean is_mostly_phrasal(G_GNUC_UNUSED void *label, void *balance, G_GNUC_UNUSED void *data)
{
    return GPOINTER_TO_INT(balance) <= 0;
}

GHashTable *refiner_find_tags(const GPtrArray *trees)
{
    GHashTable *balance = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < trees->len; i++)
        for (const Tree *node = trees->pdata[i]; node; node = tree_walk(trees->pdata[i], node)) {
            int count = GPOINTER_TO_INT(g_hash_table_lookup(balance, node->label)) + (node->word ? 1 : -1);
            g_hash_table_insert(balance, (gpointer)node->label, GINT_TO_POINTER(count));
        }
    g_hash_table_foreach_remove(balance, is_mostly_phrasal, NULL);
    return balance;
}

GHashTable *refiner_find_function_words(const GPtrArray *trees)
{
    static const char *const CLOSED_TAGS[] = {"CC",  "DT", "IN",  "PRP", "WDT", "WP",
                                              "WRB", ".",  "JJR", "JJS", "RBR", NULL};
    GHashTable *words = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    for (guint i = 0; i < trees->len; i++)
        for (const Tree *node = trees->pdata[i]; node; node = tree_walk(trees->pdata[i], node)) {
            bool adverb = tree_is(node, "RB");
            if (!node->word || !(is_verb(node) || adverb || is_among(node->label, CLOSED_TAGS)))
                continue;
            CategoryName name = category_of_word(node->label, node->word);
            WordUses *word = g_hash_table_lookup(words, name.text);
            if (!word) {
                word = g_new0(WordUses, 1);
                g_hash_table_insert(words, g_strdup(name.text), word);
            }
            word->uses++;
            word->as_subordinator += tree_is(node, "IN") && tree_is(node->parent, "SBAR");
            if (adverb) /* negations and degree words stand outside adverb phrases */
                word->as_function_word += !tree_is(node->parent, "ADVP");
            else
                word->as_function_word += !is_verb(node) || next_labelled(node, "VP");
        }
    g_hash_table_foreach_remove(words, is_not_function_word, NULL);
    return words;
}

/* The word that gives a VP its form: its own verb, or that of its first conjunct. */
static const Tree *form_word(const Tree *phrase)
{
    for (const Tree *child = phrase->first; child; child = child->next) {
        if (refiner_heads_verb_phrase(child))
            return child;
        if (tree_is(child, "VP"))
            return form_word(child);
    }
    return NULL;
}

static bool is_passive(const Tree *verb)
{
    static const char *const HAVE[] = {":have", ":has", ":had", ":having", ":'ve", ":'d", NULL};
    if (!tree_is(verb, "VBN") || !tree_is(verb->parent, "VP"))
        return false;
    const Tree *governor = verb;
    for (const Tree *above = verb->parent->parent; above && tree_is(above, "VP"); above = above->parent) {
        governor = form_word(above);
        if (governor && governor->parent == above)
            break;
    }
    if (!governor)
        return true;
    CategoryName word = category_of_word("", governor->word);
    if (strcmp(word.text, ":'s") == 0) /* "is" or "has" */
        return !frame_is_transitive(frame_of_children(verb->next)) && g_ascii_strcasecmp(verb->word, "been") != 0;
    return !is_among(word.text, HAVE);
}

static CategoryName word_category(const Refiner *refiner, const Tree *leaf)
{
    CategoryName own = category_of_word(leaf->label, leaf->word);
    if (g_hash_table_contains(refiner->own_category, own.text))
        return own;
    if (g_str_has_prefix(leaf->label, "NN"))
        return category_of_noun(leaf->label, leaf->word, refiner->frames, refiner->lemmas);
    if (!is_verb(leaf))
        return category_refined(leaf->label, "");
    if (!tree_is(leaf->parent, "VP"))
        return category_of_modifier(leaf->label);
    Frame frame = frame_without_pp(frame_of_children(leaf->next));
    bool passive = is_passive(leaf);
    return category_of_verb(leaf->label, passive ? frame_after_object(frame) : frame, passive);
}

static const char *verb_form(const Tree *phrase)
{
    const Tree *verb = phrase ? form_word(phrase) : NULL;
    if (!verb)
        return "verbless";
    if (tree_is(verb, "VBN"))
        return is_passive(verb) ? "passive" : "perfect";
    if (tree_is(verb, "VBG"))
        return "ing";
    if (tree_is(verb, "VB"))
        return "base";
    return tree_is(verb, "TO") ? "to" : "finite";
}

static const char *clause_form(const Tree *clause)
{
    const Tree *predicate = next_labelled(clause->first, "VP");
    const Tree *conjunct = next_labelled(clause->first, "S");
    return predicate || !conjunct ? verb_form(predicate) : clause_form(conjunct);
}

static bool has_form(const Tree *phrase, const char *form)
{
    return strcmp(verb_form(phrase), form) == 0;
}

static bool is_reduced_relative(const Tree *phrase)
{
    return tree_is(phrase->parent, "NP") && has_form(phrase, "passive");
}

static const char *subordinate_role(const Tree *clause)
{
    if (tree_is(clause->parent, "NP"))
        return "relative";
    Frame frame = frame_of_children(&(Tree){.label = "SBAR", .first = clause->first});
    return frame == FRAME_CLAUSE ? "complement" : frame == FRAME_QUESTION ? "question" : "adverbial";
}

/* "Leaving early was wise", "What she said was wise". */
static bool is_subject_clause(const Tree *node)
{
    if (!node->next || !tree_is(node->next, "VP"))
        return false;
    if (tree_is(node, "S"))
        return strcmp(clause_form(node), "finite") != 0;
    return tree_is(node, "SBAR") && strcmp(subordinate_role(node), "adverbial") != 0;
}

static bool begins_subject_clause(const Tree *node)
{
    while (tree_is(node->parent, "SBAR") && node->parent->first == node)
        node = node->parent;
    return tree_is(node, "SBAR") && tree_is(node->parent, "S") && is_subject_clause(node);
}

static bool lacks_subject(const Tree *clause)
{
    for (const Tree *child = clause->first; child; child = child->next) {
        if (tree_is(child, "VP"))
            return true;
        if (is_subject_clause(child) || (tree_is(child, "NP") && child->mark != MARK_TIME))
            return false;
    }
    return false;
}

static bool follows_wh_phrase(const Tree *clause)
{
    while (tree_is(clause->parent, "S"))
        clause = clause->parent;
    return g_str_has_prefix(clause->parent->first->label, "WH");
}

/* A tensed VP has a subject or a relative pronoun, or is a conjunct. A full clause has a tensed VP, and only one. */
static bool is_sound_predicate(const Tree *phrase)
{
    const Tree *parent = phrase->parent;
    bool finite = has_form(phrase, "finite");
    if (tree_is(parent, "VP"))
        return !finite || (!refiner_heads_verb_phrase(parent->first) &&
                           (next_labelled(parent->first, "CC") || next_labelled(parent->first, ",")));
    if (!tree_is(parent, "S"))
        return !finite || tree_is(parent, "SQ") || tree_is(parent, "SINV");
    if (next_labelled(phrase->next, "VP"))
        return false;
    if (lacks_subject(parent))
        return !finite || follows_wh_phrase(parent);
    bool is_full = tree_is(parent->parent, "TOP") || (tree_is(parent->parent, "SBAR") && !has_form(phrase, "to"));
    return finite || !is_full;
}

/* Two NPs with nothing between them are lines of a heading, unless the second is a name or a rate ("$5 a share"). */
static bool is_juxtaposed(const Tree *phrase)
{
    const Tree *second = phrase->next;
    if (!second || !tree_is(phrase->parent, "NP") || !tree_is(second, "NP") || second->mark == MARK_TIME ||
        next_labelled(phrase->first, "CD") || next_labelled(phrase->first, "QP"))
        return false;
    while (second->first)
        second = second->first;
    return tree_is(second, "DT") || tree_is(second, "PRP$");
}

/* Whether the phrase has the child that it is named after. */
static bool is_headed(const Tree *phrase)
{
    static const char *const HEADS[][2] = {
        {"PP", " IN TO VBG VBN PP "},
        {"SQ", " VBD VBP VBZ MD VP SQ "},
        {"SINV", " VBD VBP VBZ MD VP "},
        {"SBARQ", " SQ SBARQ "},
        {"SBAR", " S SBAR SINV "},
        {"QP", " CD "},
        {"PRN", " , : -LRB- "},
        {"INTJ", " UH INTJ "},
        {"VP", " VB VBD VBG VBN VBP VBZ MD TO VP "},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(HEADS); i++) {
        const Tree *child = tree_is(phrase, HEADS[i][0]) ? phrase->first : NULL;
        while (child && !label_is_listed(child->label, HEADS[i][1]))
            child = child->next;
        if (tree_is(phrase, HEADS[i][0]) && !child)
            return false;
    }
    return true;
}

static bool ends_sentence(const Tree *leaf)
{
    return tree_is(leaf->parent->parent, "TOP") && (!leaf->next || tag_is_quote(leaf->next->label));
}

static bool is_sound_word(const Refiner *refiner, const Tree *leaf)
{
    if (tree_is(leaf, "."))
        return leaf->parent->label[0] == 'S' && (!IS_WORD(leaf, ".") || ends_sentence(leaf));
    /* A subordinator that has no category of its own would lend its clause to every rare preposition. */
    if (tree_is(leaf, "IN") && tree_is(leaf->parent, "SBAR"))
        return g_hash_table_contains(refiner->own_category, category_of_word(leaf->label, leaf->word).text);
    return !label_is_listed(leaf->label, FINITE_TAGS) || label_is_listed(leaf->parent->label, " VP SQ SINV ");
}

/* A tensed VP straight after a clause or another tensed VP, as in "She left was a shame". */
static bool runs_into_verb(const Tree *phrase)
{
    const Tree *next = phrase->next && tag_is_quote(phrase->next->label) ? phrase->next->next : phrase->next;
    if (!next || !tree_is(next, "VP") || !has_form(next, "finite"))
        return false;
    return tree_is(phrase, "VP") || (tree_is(phrase, "S") && strcmp(clause_form(phrase), "finite") == 0);
}

static bool is_sound_node(const Refiner *refiner, const Tree *node)
{
    static const char *const NOT_SYNTAX[] = {"EDITED", "REF", "X", "TYPO", "META", "FRAG", NULL};
    if (node->word)
        return is_sound_word(refiner, node);
    if (runs_into_verb(node) || (tree_is(node, "S") && begins_subject_clause(node)))
        return false;
    if (tree_is(node, "NP"))
        return !is_juxtaposed(node);
    return is_headed(node) && (tree_is(node, "VP") ? is_sound_predicate(node) : !is_among(node->label, NOT_SYNTAX));
}

/* A sentence, or an NP that no full stop passes off as one. */
static bool is_sound_root(const Tree *root)
{
    static const char *const SENTENCES[] = {"SBARQ", "SINV", "SQ", NULL};
    if (tree_is(root, "S"))
        return strcmp(clause_form(root), "verbless") != 0;
    if (tree_is(root, "NP"))
        return !next_labelled(root->first, ".") && !root->next;
    return is_among(root->label, SENTENCES);
}

bool refiner_is_sound(const Refiner *refiner, const Tree *tree)
{
    if (!is_sound_root(tree->first))
        return false;
    for (const Tree *node = tree; node; node = tree_walk(tree, node))
        if (!is_sound_node(refiner, node))
            return false;
    return true;
}

static CategoryName clause_category(const Tree *clause)
{
    CategoryName name = category_refined("S", clause_form(clause));
    if (lacks_subject(clause))
        g_strlcat(name.text, "-subjectless", sizeof name.text);
    if (tree_is(clause->parent, "TOP"))
        g_strlcat(name.text, "-main", sizeof name.text);
    return name;
}

static const char *noun_phrase_role(const Tree *phrase)
{
    const Tree *parent = phrase->parent;
    if (phrase->last && tree_is(phrase->last, "POS"))
        return "possessive";
    if (phrase->mark == MARK_TIME)
        return "time";
    if (tree_is(parent, "NP") && parent->first == phrase)
        return "head";
    if (tree_is(parent, "NP") && parent->first->next == phrase && tree_is(parent->first, "NP"))
        return next_labelled(parent->first->first, "CD") || next_labelled(parent->first->first, "QP") ? "rate" : "name";
    if (parent->label[0] == 'S')
        return "subject";
    if (tree_is(parent, "VP") &&
        IS_WORD(form_word(parent), "be", "am", "is", "are", "was", "were", "been", "being", "'s", "'m", "'re"))
        return "predicate";
    if (tree_is(parent, "VP") && phrase->first == phrase->last && tree_is(phrase->first, "PRP"))
        return "object-pronoun";
    return tree_is(parent, "VP") ? "object" : tree_is(parent, "PP") ? "oblique" : "";
}

static const char *preposition_phrase_role(const Tree *phrase)
{
    if (phrase->mark == MARK_AGENT)
        return "agent";
    return tree_is(phrase->parent, "NP") ? "nominal" : tree_is(phrase->parent, "VP") ? "verbal" : "";
}

CategoryName refiner_category(const Refiner *refiner, const Tree *node)
{
    if (node->word)
        return word_category(refiner, node);
    if (tree_is(node, "S"))
        return clause_category(node);
    /* MASC labels a hyphenated compound with the tag of a word. */
    if (g_hash_table_contains(refiner->tags, node->label))
        return category_refined(node->label[0] == 'N' ? "NML" : "ADJP", "compound");
    const char *refinement = "";
    if (tree_is(node, "VP"))
        refinement = is_reduced_relative(node) ? "reduced" : verb_form(node);
    else if (tree_is(node, "SBAR"))
        refinement = begins_subject_clause(node) ? "subject" : subordinate_role(node);
    else if (g_str_has_prefix(node->label, "WH") && tree_is(node->parent, "SBAR"))
        refinement = subordinate_role(node->parent);
    else if (tree_is(node, "NP"))
        refinement = noun_phrase_role(node);
    else if (tree_is(node, "PP"))
        refinement = preposition_phrase_role(node);
    else if (tree_is(node, "ADJP") && tree_is(node->parent, "NP"))
        refinement = "nominal";
    return category_refined(node->label, refinement);
}
