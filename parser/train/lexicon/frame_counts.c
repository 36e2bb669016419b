#include "train/lexicon/frame_counts.h"

#include "base/symbols.h"
#include "xbar/lexicon/frame_table.h"

#include <string.h>

/* Lemmas with at most this many uses stand for the unknown ones. */
enum { RARE_USES = 10 };
/* To keep the part small: nouns and adjectives with fewer uses are left out, and so is a preposition or particle that
 * was seen once in more than RARE_USES uses. */
enum { FEWEST_USES = 3 };

typedef struct {
    const Lemmas *lemmas;
    SymbolSet *heads, *slots;
    GPtrArray *rows; /* for each head, a GArray of FrameCell in the order of their slots */
} Counts;

static GArray *row_of(Counts *counts, WordClass word_class, const char *lemma)
{
    FrameKey key = frame_head_key(word_class, lemma);
    uint32_t head = symbol_set_add(counts->heads, key.text);
    if (head == counts->rows->len)
        g_ptr_array_add(counts->rows, g_array_new(false, false, sizeof(FrameCell)));
    return counts->rows->pdata[head];
}

static FrameCell *cell_of(GArray *row, uint32_t slot)
{
    guint i = 0;
    while (i < row->len && g_array_index(row, FrameCell, i).slot < slot)
        i++;
    if (i == row->len || g_array_index(row, FrameCell, i).slot != slot)
        g_array_insert_vals(row, i, &(FrameCell){slot, 0}, 1);
    return &g_array_index(row, FrameCell, i);
}

/* Counts a use of the word, and gives its row. */
static GArray *count_use(Counts *counts, WordClass word_class, const Tree *leaf, Frame frame)
{
    const char *lemma = lemmas_find(counts->lemmas, leaf->word, leaf->label);
    g_autofree char *lower = lemma ? NULL : g_utf8_strdown(leaf->word, -1);
    GArray *row = row_of(counts, word_class, lemma ? lemma : lower);
    cell_of(row, SLOT_USES)->count++;
    cell_of(row, frame)->count++;
    return row;
}

static void count_prepositions(Counts *counts, GArray *row, const Tree *first)
{
    for (const Tree *child = first; child && !tree_is(child, ","); child = child->next) {
        bool particle = tree_is(child, "PRT");
        if (!(particle || tree_is(child, "PP")) || child->mark == MARK_AGENT || !child->first || !child->first->word)
            continue;
        g_autofree char *word = g_utf8_strdown(child->first->word, -1);
        FrameKey key = particle ? frame_particle_key(word) : frame_preposition_key(word);
        cell_of(row, SLOT_NAMED + symbol_set_add(counts->slots, key.text))->count++;
    }
}

static bool is_verb(const Tree *tree)
{
    return tree->word && g_str_has_prefix(tree->label, "VB");
}

static bool is_passive(const Tree *verb)
{
    static const char *const HAVE[] = {"have", "has", "had", "having", "'ve", "'d", NULL};
    if (!tree_is(verb, "VBN"))
        return false;
    for (const Tree *above = verb->parent->parent; above; above = above->parent) {
        for (const Tree *child = above->first; child; child = child->next)
            if (is_verb(child))
                return !tree_has_word(child, HAVE);
        if (!tree_is(above, "VP"))
            break;
    }
    return true;
}

static const Tree *subject_of(const Tree *clause)
{
    for (const Tree *child = clause->first; child && !tree_is(child, "VP"); child = child->next)
        if (tree_is(child, "NP"))
            return child;
    return NULL;
}

/* The S or SQ that a VP is the predicate of, through auxiliaries, or else whatever holds the VP. */
static const Tree *clause_of(const Tree *phrase)
{
    while (phrase->parent && tree_is(phrase, "VP"))
        phrase = phrase->parent;
    return phrase;
}

/* Traces are gone, so in "the book that I read" the verb would seem intransitive. */
static bool may_have_gap(const Tree *phrase)
{
    const Tree *clause = clause_of(phrase);
    while (!subject_of(clause) && clause->parent && tree_is(clause->parent, "VP"))
        clause = clause_of(clause->parent);
    const Tree *above = clause->parent;
    if (!above || !g_str_has_prefix(above->label, "SBAR"))
        return false;
    if (above->first == clause)
        return above->parent && !tree_is(above->parent, "VP");
    return tree_is(above->first, "WHNP") && subject_of(clause);
}

/* In "it is said that ..." the subject stands for the clause, not for an object. */
static bool has_dummy_subject(const Tree *phrase, Frame frame)
{
    static const char *const IT[] = {"it", NULL};
    const Tree *subject = subject_of(clause_of(phrase));
    return frame == FRAME_CLAUSE && subject && subject->first && tree_has_word(subject->first, IT);
}

static void count_verb(Counts *counts, const Tree *verb)
{
    if (!tree_is(verb->parent, "VP") || (verb->next && tree_is(verb->next, "CC")) || may_have_gap(verb->parent))
        return;
    Frame frame = frame_of_children(verb->next);
    if (is_passive(verb) && !has_dummy_subject(verb->parent, frame))
        frame = frame_after_object(frame);
    count_prepositions(counts, count_use(counts, CLASS_VERB, verb, frame), verb->next);
}

/* A noun's clausal complement is inside its base NP, unlike a relative clause. */
static void count_noun(Counts *counts, const Tree *noun)
{
    const Tree *phrase = noun->parent;
    if (!tree_is(phrase, "NP") || (noun->next && !g_str_has_prefix(noun->next->label, "S")))
        return;
    bool modified = phrase->parent && tree_is(phrase->parent, "NP") && phrase->parent->first == phrase;
    const Tree *modifiers = modified ? phrase->next : NULL;
    Frame frame = frame_of_children(noun->next);
    if (frame_is_transitive(frame))
        frame = FRAME_INTRANSITIVE;
    if (frame == FRAME_INTRANSITIVE && modifiers && tree_is(modifiers, "PP"))
        frame = FRAME_PP;
    GArray *row = count_use(counts, CLASS_NOUN, noun, frame);
    count_prepositions(counts, row, modifiers);
    cell_of(row, SLOT_TIME)->count += phrase->mark == MARK_TIME || (modified && phrase->parent->mark == MARK_TIME);
    if (tree_is(noun, "NN")) {
        const Tree *first = phrase->first;
        bool determined = tree_is(first, "DT") || tree_is(first, "PDT") || tree_is(first, "PRP$") ||
                          tree_is(first, "NP") || tree_is(first, "CD");
        cell_of(row, SLOT_SINGULAR)->count += determined || first == noun;
        cell_of(row, SLOT_BARE)->count += first == noun;
    }
}

static void count_adjective(Counts *counts, const Tree *adjective)
{
    if (!tree_is(adjective->parent, "ADJP"))
        return;
    Frame frame = frame_of_children(adjective->next);
    GArray *row =
        count_use(counts, CLASS_ADJECTIVE, adjective, frame_is_transitive(frame) ? FRAME_INTRANSITIVE : frame);
    count_prepositions(counts, row, adjective->next);
}

static void count_tree(Tree *tree, void *data)
{
    for (const Tree *node = tree; node; node = tree_walk(tree, node)) {
        if (!node->word || !node->parent)
            continue;
        if (is_verb(node))
            count_verb(data, node);
        else if (tree_is(node, "NN") || tree_is(node, "NNS"))
            count_noun(data, node);
        else if (g_str_has_prefix(node->label, "JJ"))
            count_adjective(data, node);
    }
}

static void add_row(GArray *sum, const GArray *row)
{
    for (guint i = 0; i < row->len; i++)
        cell_of(sum, g_array_index(row, FrameCell, i).slot)->count += g_array_index(row, FrameCell, i).count;
}

static bool is_of_class(const Counts *counts, uint32_t head, WordClass word_class)
{
    return symbol_set_name(counts->heads, head)[0] == frame_head_key(word_class, "").text[0];
}

static void sum_class(Counts *counts, uint32_t lemma_count, WordClass word_class)
{
    GArray *all = row_of(counts, word_class, FRAME_ALL_LEMMAS), *rare = row_of(counts, word_class, FRAME_RARE_LEMMAS);
    for (uint32_t head = 0; head < lemma_count; head++) {
        GArray *row = counts->rows->pdata[head];
        if (!is_of_class(counts, head, word_class))
            continue;
        add_row(all, row);
        if (cell_of(row, SLOT_USES)->count <= RARE_USES)
            add_row(rare, row);
    }
}

static GByteArray *write_counts(const Counts *counts)
{
    g_autoptr(SymbolSet) kept = symbol_set_new();
    g_autoptr(GArray) starts = g_array_new(false, false, sizeof(uint32_t));
    g_autoptr(GArray) cells = g_array_new(false, false, sizeof(FrameCell));
    g_array_append_val(starts, cells->len);
    for (uint32_t head = 0; head < counts->rows->len; head++) {
        GArray *row = counts->rows->pdata[head];
        uint32_t uses = cell_of(row, SLOT_USES)->count;
        if (uses < FEWEST_USES && !is_of_class(counts, head, CLASS_VERB))
            continue;
        symbol_set_add(kept, symbol_set_name(counts->heads, head));
        for (guint i = 0; i < row->len; i++) {
            FrameCell cell = g_array_index(row, FrameCell, i);
            if (cell.count > (cell.slot >= SLOT_NAMED && uses > RARE_USES ? 1 : 0))
                g_array_append_val(cells, cell);
        }
        g_array_append_val(starts, cells->len);
    }
    GByteArray *blob = g_byte_array_new();
    symbol_set_write(kept, blob);
    symbol_set_write(counts->slots, blob);
    blob_put_array(blob, starts->data, starts->len, sizeof(uint32_t));
    blob_put_array(blob, cells->data, cells->len, sizeof(FrameCell));
    return blob;
}

bool train_frames(const Training *training, GError **error)
{
    if (!training->trees || training->trees->len == 0)
        return true;
    training_report(training, "Counting verb frames");
    g_autoptr(SymbolSet) heads = symbol_set_new();
    g_autoptr(SymbolSet) slots = symbol_set_new();
    g_autoptr(GPtrArray) rows = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    Counts counts = {NULL, heads, slots, rows};
    if (model_has_part(training->model, &LEMMAS_PART)) {
        counts.lemmas = model_part(training->model, &LEMMAS_PART, error);
        if (!counts.lemmas)
            return false;
    }
    for (guint i = 0; i < training->trees->len; i++)
        count_tree(training->trees->pdata[i], &counts);
    for (guint i = 0; training->parsed && i < training->parsed->len; i++)
        if (!treebank_read(training->parsed->pdata[i], count_tree, &counts, error))
            return false;
    uint32_t lemma_count = rows->len;
    sum_class(&counts, lemma_count, CLASS_NOUN);
    sum_class(&counts, lemma_count, CLASS_VERB);
    sum_class(&counts, lemma_count, CLASS_ADJECTIVE);
    model_put_part(training->model, &FRAMES_PART, write_counts(&counts));
    return true;
}
