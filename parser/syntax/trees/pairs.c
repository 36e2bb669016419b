#include "syntax/trees/pairs.h"

#include "syntax/trees/nominals.h"

typedef enum { AUXILIARY_NONE, AUXILIARY_BE, AUXILIARY_GET, AUXILIARY_HAVE, AUXILIARY_DO, AUXILIARY_MODAL } Auxiliary;

/* What a verb phrase inherits from the clause around it. */
typedef struct {
    const Tree *subject; /* a noun phrase: the overt one, the controller, or the noun that a relative modifies */
    const Tree *filler;  /* the noun phrase that a gap further on stands for */
    const Tree *fronted; /* the preposition of "in which", which goes with the filler */
    Auxiliary auxiliary; /* the nearest one above */
    bool reduced;        /* in a reduced relative */
} Context;

static void visit(const Tree *tree, Context context, GArray *pairs);

static bool is_verb(const Tree *tree)
{
    return label_starts(tree, "VB") || labelled(tree, "MD");
}

static bool is_clause(const Tree *tree)
{
    return labelled(tree, "S") || labelled(tree, "SQ") || labelled(tree, "SINV") || labelled(tree, "FRAG");
}

/* What the verb would be as an auxiliary. */
static Auxiliary auxiliary_of(const Tree *verb)
{
    if (labelled(verb, "MD"))
        return AUXILIARY_MODAL;
    if (IS_WORD(verb, "be", "am", "is", "are", "was", "were", "been", "being", "'m", "'s", "'re", "ai"))
        return AUXILIARY_BE;
    if (IS_WORD(verb, "have", "has", "had", "having", "'ve", "'d"))
        return AUXILIARY_HAVE;
    if (IS_WORD(verb, "do", "does", "did"))
        return AUXILIARY_DO;
    return IS_WORD(verb, "get", "gets", "got", "gotten", "getting") ? AUXILIARY_GET : AUXILIARY_NONE;
}

static const Tree *child_labelled(const Tree *tree, const char *label)
{
    const Tree *child = tree->first;
    while (child && !labelled(child, label))
        child = child->next;
    return child;
}

static const Tree *next_nominal(const Tree *tree)
{
    while (tree && !is_nominal(tree))
        tree = tree->next;
    return tree;
}

static const Tree *next_verb(const Tree *tree)
{
    while (tree && !is_verb(tree))
        tree = tree->next;
    return tree;
}

static void add_pairs(TreePair pair, const Tree *phrase, GArray *pairs)
{
    Nominal heads[MOST_CONJUNCTS];
    size_t count = phrase ? nominal_heads(phrase, heads) : 0;
    for (size_t i = 0; i < count; i++) {
        pair.argument = heads[i].leaf;
        pair.start = heads[i].start;
        pair.provisional = heads[i].provisional;
        g_array_append_val(pairs, pair);
    }
}

/* The innermost PP of "out of the box". */
static const Tree *inner_pp(const Tree *pp)
{
    for (const Tree *inner; !next_nominal(pp->first) && (inner = child_labelled(pp, "PP"));)
        pp = inner;
    return pp;
}

static const Tree *preposition_of(const Tree *pp)
{
    const Tree *preposition = NULL;
    for (const Tree *child = pp->first; child; child = child->next)
        if (labelled(child, "IN") || labelled(child, "TO") ||
            (!preposition && (is_verb(child) || labelled(child, "RP"))))
            preposition = child;
    return preposition;
}

static void add_prepositional(TreePair pair, const Tree *preposition, const Tree *object, GArray *pairs)
{
    pair.preposition = preposition;
    if (pair.link == LINK_PP && pair.passive && IS_WORD(preposition, "by"))
        pair.link = LINK_AGENT;
    if (preposition)
        add_pairs(pair, object, pairs);
}

static bool is_stranded(const Tree *pp)
{
    return labelled(pp, "PP") && !pp->open && pp->last && pp->last->word && preposition_of(pp) == pp->last;
}

/* The overt subject of a clause: the last noun phrase before its predicate, or the first after an inverted verb. */
static const Tree *subject_of(const Tree *clause)
{
    const Tree *subject = NULL;
    for (const Tree *child = clause->first; child; child = child->next) {
        if (labelled(child, "VP") || is_verb(child))
            return subject || labelled(clause, "S") ? subject : next_nominal(child);
        if (is_nominal(child) && !(subject && !child->next && !clause->open)) /* not the predicate of "him a fool" */
            subject = child;
    }
    return subject;
}

/* A complement clause, as against one that "because" or "when" brings in. */
static bool is_complement(const Tree *tree)
{
    if (is_clause(tree))
        return true;
    if (!labelled(tree, "SBAR") || !tree->first)
        return false;
    return !tree->first->word ? !labelled(tree->first, "WHADVP") || !IS_WORD(first_leaf(tree), "when")
                              : IS_WORD(tree->first, "that", "whether");
}

/* The last verb in a clause's chain of auxiliaries, or else its first word. */
static const Tree *clause_head(const Tree *clause)
{
    const Tree *head = first_leaf(clause);
    const Tree *below = labelled(clause, "SBAR") ? child_labelled(clause, "S") : clause;
    while (below && (below = child_labelled(below, "VP")))
        if (next_verb(below->first))
            head = next_verb(below->first);
    return head;
}

/* The subject of an infinitive or small clause, which is the object of the verb above: "wants him to go". */
static const Tree *raised_object(const Tree *clause)
{
    const Tree *subject = labelled(clause, "S") ? subject_of(clause) : NULL;
    if (!subject || !subject->next)
        return NULL;
    const Tree *start = first_leaf(subject->next);
    bool finite = labelled(start, "VBD") || labelled(start, "VBZ") || labelled(start, "VBP") || labelled(start, "MD");
    return finite ? NULL : subject;
}

static bool is_passive(const Tree *verb, Context context)
{
    bool under_be = context.auxiliary == AUXILIARY_BE || context.auxiliary == AUXILIARY_GET;
    if (labelled(verb, "VBN"))
        return under_be || context.auxiliary == AUXILIARY_NONE;
    return (labelled(verb, "VBD") || labelled(verb, "JJ")) && (under_be || context.reduced);
}

/* Whether the gap is this verb's object, and not further down. */
static bool takes_filler(const Tree *verb, const Tree *object)
{
    for (const Tree *child = verb->next; child; child = child->next)
        if (is_stranded(child) || (is_complement(child) && !object))
            return false;
    return !object || (!next_nominal(object->next) && !object->open);
}

/* The deep objects in order: a passive's subject, those that follow the verb, and a gap. */
static void add_objects(TreePair pair, Context context, GArray *pairs)
{
    const Tree *objects[2] = {NULL, NULL};
    size_t count = 0;
    if (pair.passive && context.subject)
        objects[count++] = context.subject;
    const Tree *overt = next_nominal(pair.head->next);
    for (const Tree *object = overt; object && count < 2; object = next_nominal(object->next))
        objects[count++] = object;
    for (const Tree *child = pair.head->next; child && count == 0; child = child->next)
        if (raised_object(child))
            objects[count++] = raised_object(child);
    if (context.filler && !context.fronted && count < 2 && takes_filler(pair.head, overt) && (overt || !pair.passive))
        objects[count++] = context.filler;
    Nominal heads[MOST_CONJUNCTS];
    if (count == 2 && nominal_heads(objects[1], heads) == 0)
        count = 1;
    for (size_t i = 0; i < count; i++) {
        pair.link = i + 1 < count ? LINK_RECIPIENT : LINK_OBJECT;
        add_pairs(pair, objects[i], pairs);
    }
}

static void add_clause(TreePair pair, const Tree *clause, GArray *pairs)
{
    pair.link = LINK_CLAUSE;
    pair.argument = clause_head(clause);
    pair.provisional = !is_verb(pair.argument);
    pair.start = first_leaf(clause)->token;
    g_array_append_val(pairs, pair);
}

static void add_other_arguments(TreePair pair, Context context, GArray *pairs)
{
    pair.link = LINK_PP;
    add_prepositional(pair, context.fronted, context.filler, pairs);
    bool after_comma = false;
    for (const Tree *child = pair.head->next; child; child = child->next) {
        if (labelled(child, "PP")) {
            const Tree *pp = inner_pp(child);
            const Tree *object = is_stranded(pp) && !context.fronted ? context.filler : next_nominal(pp->first);
            add_prepositional(pair, preposition_of(pp), object, pairs);
        } else if (is_complement(child) && !after_comma && first_leaf(child)) {
            add_clause(pair, child, pairs);
        }
        after_comma |= labelled(child, ",");
    }
}

static void add_arguments(const Tree *verb, Context context, GArray *pairs)
{
    TreePair pair = {.head = verb, .link = LINK_SUBJECT, .passive = is_passive(verb, context)};
    if (!pair.passive)
        add_pairs(pair, context.subject, pairs);
    add_objects(pair, context, pairs);
    add_other_arguments(pair, context, pairs);
}

/* "have" and "do" count once their complement shows them to be main verbs. */
static bool is_main_verb(const Tree *verb, const Tree *phrase)
{
    Auxiliary auxiliary = auxiliary_of(verb);
    if (auxiliary == AUXILIARY_BE || auxiliary == AUXILIARY_MODAL)
        return false;
    if (auxiliary == AUXILIARY_NONE)
        return true;
    if (child_labelled(phrase, "VP"))
        return false;
    return next_nominal(verb->next) || (auxiliary == AUXILIARY_GET && verb->next);
}

/* Whose action a subjectless clause after the verb is: the object's in "told him to go", otherwise the subject's. */
static const Tree *controller_of(const Tree *clause, const Tree *verb, Context context)
{
    const Tree *object = verb ? next_nominal(verb->next) : NULL;
    bool by_object = object && object->next == clause && labelled(first_leaf(clause), "TO") &&
                     !IS_WORD(verb, "promise", "promises", "promised", "promising");
    return by_object ? object : context.subject;
}

/* A participle after "be" or a noun is a passive, whether the tree calls it a verb or an adjective. NULL if none. */
static const Tree *adjectival_passive(const Tree *phrase, Context context)
{
    if (!labelled(phrase, "ADJP") || !(context.reduced || context.auxiliary == AUXILIARY_BE))
        return NULL;
    for (const Tree *child = phrase->first; child; child = child->next)
        if (labelled(child, "VBN") || (context.reduced && labelled(child, "JJ") && g_str_has_suffix(child->word, "ed")))
            return child;
    return NULL;
}

static void visit_verb_phrase(const Tree *phrase, const Tree *verb, Context context, GArray *pairs)
{
    for (const Tree *each = verb; each; each = next_verb(each->next))
        if (is_main_verb(each, phrase))
            add_arguments(each, context, pairs);
    Context chain = context;
    if (verb || labelled(phrase->first, "TO")) {
        chain.auxiliary = verb ? auxiliary_of(verb) : AUXILIARY_MODAL;
        chain.reduced = false;
    }
    bool gap_is_below = verb && !context.fronted && !next_nominal(verb->next);
    for (const Tree *child = phrase->first; child; child = child->next) {
        Context below = {.subject = controller_of(child, verb, context)};
        if (gap_is_below && is_complement(child))
            below.filler = context.filler;
        visit(child, labelled(child, "VP") || labelled(child, "ADJP") ? chain : below, pairs);
    }
}

static void visit_clause(const Tree *clause, Context context, GArray *pairs)
{
    const Tree *subject = subject_of(clause);
    Context inside = {subject ? subject : context.subject, context.filler, context.fronted, AUXILIARY_NONE, false};
    if (!subject && context.filler && !context.fronted && !labelled(first_leaf(clause), "TO") &&
        !labelled(first_leaf(clause), "VBG") && child_labelled(clause, "VP")) {
        inside.subject = context.filler;
        inside.filler = NULL;
    }
    for (const Tree *child = clause->first; child; child = child->next) {
        if (is_verb(child))
            inside.auxiliary = auxiliary_of(child);
        bool is_conjunct = is_clause(child) && !child_labelled(clause, "VP");
        visit(child, labelled(child, "VP") || is_conjunct ? inside : (Context){.subject = inside.subject}, pairs);
    }
}

/* A clause with its complementizer or wh-phrase. `noun` is what it modifies, if it is a relative. */
static void visit_subordinate(const Tree *phrase, const Tree *noun, Context context, GArray *pairs)
{
    const Tree *opener = phrase->first;
    const Tree *pronoun = labelled(opener, "WHPP") ? child_labelled(opener, "WHNP") : opener;
    if (labelled(pronoun, "WHNP")) {
        bool is_bare = pronoun->first == pronoun->last && !labelled(pronoun->first, "WP$");
        context.filler = noun && is_bare ? noun : pronoun;
        context.fronted = pronoun != opener ? preposition_of(opener) : NULL;
    } else if (noun && is_clause(opener) && !labelled(first_leaf(opener), "TO")) { /* "time to go" has no gap */
        context.filler = noun;
    }
    for (const Tree *child = opener; child; child = child->next) {
        if (labelled(child, "SBAR"))
            visit_subordinate(child, noun, (Context){.subject = context.subject}, pairs);
        else
            visit(child, is_clause(child) ? context : (Context){0}, pairs);
    }
}

static void add_noun_attachments(const Tree *phrase, const Tree *noun, GArray *pairs)
{
    for (const Tree *child = noun->next; child; child = child->next) {
        Nominal heads[MOST_CONJUNCTS];
        size_t count = labelled(child, "PP") ? nominal_heads(noun, heads) : 0;
        if (count == 0 || !label_starts(heads[count - 1].leaf, "NN") || child_labelled(phrase, "CC"))
            continue;
        const Tree *pp = inner_pp(child);
        TreePair pair = {.head = heads[count - 1].leaf, .link = LINK_NOUN_PP};
        add_prepositional(pair, preposition_of(pp), next_nominal(pp->first), pairs);
    }
}

static void visit_noun_phrase(const Tree *phrase, GArray *pairs)
{
    const Tree *noun = NULL;
    for (const Tree *child = phrase->first; child; child = child->next) {
        if (noun && labelled(child, "SBAR"))
            visit_subordinate(child, noun, (Context){0}, pairs);
        else if (noun && (labelled(child, "VP") || labelled(child, "ADJP") || labelled(child, "RRC")))
            visit(child, (Context){.subject = noun, .reduced = true}, pairs);
        else
            visit(child, (Context){0}, pairs);
        if (!noun && labelled(child, "NP") && !labelled(child->last, "POS")) {
            noun = child;
            add_noun_attachments(phrase, noun, pairs);
        }
    }
}

static void visit(const Tree *tree, Context context, GArray *pairs)
{
    if (tree->word)
        return;
    if (labelled(tree, "NP"))
        visit_noun_phrase(tree, pairs);
    else if (labelled(tree, "VP") || labelled(tree, "RRC"))
        visit_verb_phrase(tree, next_verb(tree->first), context, pairs);
    else if (adjectival_passive(tree, context))
        visit_verb_phrase(tree, adjectival_passive(tree, context), context, pairs);
    else if (is_clause(tree))
        visit_clause(tree, context, pairs);
    else if (labelled(tree, "SBAR") || labelled(tree, "SBARQ"))
        visit_subordinate(tree, NULL, context, pairs);
    else
        for (const Tree *child = tree->first; child; child = child->next)
            visit(child, (Context){.subject = context.subject}, pairs);
}

void pairs_of_tree(const Tree *tree, GArray *pairs)
{
    g_array_set_size(pairs, 0);
    visit(tree, (Context){0}, pairs);
}
