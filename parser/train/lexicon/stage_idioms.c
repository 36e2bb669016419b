#include "train/lexicon/stage_idioms.h"

#include "syntax/trees/heads.h"
#include "xbar/lexicon/idioms.h"

enum { FEWEST_USES = 5 };
/* A run of words is always read as one, so it must mostly be one. A single word only gains a reading. */
static const double RUN_SHARE = 0.6, WORD_SHARE = 0.03;

typedef struct {
    unsigned occurrences, uses[IDIOM_USES];
} Tally;

typedef struct {
    SymbolSet *names;
    GArray *tallies; /* Tally, by name */
} Candidates;

static void append_word(GString *text, const Tree *leaf)
{
    g_autofree char *lower = g_utf8_strdown(leaf->word, -1);
    g_string_append_printf(text, "%s%s", text->len ? " " : "", lower);
}

static bool opens_tensed_clause(const Tree *clause)
{
    for (const Tree *child = clause->first; child; child = child->next)
        if (tree_is(child, "VP") && child->first && label_is_listed(child->first->label, FINITE_TAGS))
            return true;
    return false;
}

/* What the `length` words at the start of a phrase do, when `rest` follows them. IDIOM_USES for nothing. */
static IdiomUse use_of(const Tree *phrase, size_t length, const Tree *rest)
{
    if (tree_is(phrase, "SBAR") && rest && tree_is(rest, "S") && (length > 1 || opens_tensed_clause(rest)))
        return IDIOM_SUBORDINATOR;
    if (length < 2)
        return IDIOM_USES;
    if (tree_is(phrase, "PP") && rest)
        return IDIOM_PREPOSITION;
    /* Two adverbs, as in "very well", are an ordinary phrase. */
    if (tree_is(phrase, "ADVP") && !rest && !label_is_listed(phrase->first->label, " RB RBR RBS "))
        return IDIOM_ADVERB;
    if (tree_is(phrase, "ADVP") && !rest && IS_WORD(phrase->first, "as", "no", "not"))
        return IDIOM_ADVERB;
    return tree_is(phrase, "CONJP") && !rest ? IDIOM_CONJUNCTION : IDIOM_USES;
}

static void note_uses(Candidates *candidates, const Tree *phrase)
{
    g_autoptr(GString) text = g_string_new(NULL);
    size_t length = 0;
    const Tree *rest = phrase->first;
    for (; rest && rest->word && g_unichar_isalpha(g_utf8_get_char(rest->word)); rest = rest->next, length++)
        append_word(text, rest);
    IdiomUse use = length == 0 || length > LONGEST_IDIOM ? IDIOM_USES : use_of(phrase, length, rest);
    if (use == IDIOM_USES)
        return;
    uint32_t name = symbol_set_add(candidates->names, text->str);
    g_array_set_size(candidates->tallies, symbol_set_count(candidates->names));
    g_array_index(candidates->tallies, Tally, name).uses[use]++;
}

static void note_occurrences(Candidates *candidates, const Tree *tree)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (const Tree *first = tree; first; first = tree_walk(tree, first)) {
        g_string_truncate(text, 0);
        size_t length = 0;
        for (const Tree *node = first; first->word && node && length < LONGEST_IDIOM; node = tree_walk(tree, node)) {
            if (!node->word)
                continue;
            append_word(text, node);
            length++;
            uint32_t name = symbol_set_find(candidates->names, text->str);
            if (name != NO_SYMBOL)
                g_array_index(candidates->tallies, Tally, name).occurrences++;
        }
    }
}

static GByteArray *write_idioms(const Candidates *candidates)
{
    g_autoptr(SymbolSet) kept = symbol_set_new();
    g_autoptr(GArray) shares = g_array_new(false, false, sizeof(float));
    for (uint32_t name = 0; name < candidates->tallies->len; name++) {
        const Tally *tally = &g_array_index(candidates->tallies, Tally, name);
        const char *text = symbol_set_name(candidates->names, name);
        unsigned uses = 0;
        for (IdiomUse use = 0; use < IDIOM_USES; use++)
            uses += tally->uses[use];
        if (uses < FEWEST_USES || uses < (strchr(text, ' ') ? RUN_SHARE : WORD_SHARE) * tally->occurrences)
            continue;
        symbol_set_add(kept, text);
        for (IdiomUse use = 0; use < IDIOM_USES; use++)
            g_array_append_vals(shares, &(float){(float)tally->uses[use] / (float)tally->occurrences}, 1);
    }
    GByteArray *blob = g_byte_array_new();
    symbol_set_write(kept, blob);
    blob_put_array(blob, shares->data, shares->len, sizeof(float));
    return blob;
}

bool train_idioms(const Training *training, G_GNUC_UNUSED GError **error)
{
    if (training->trees->len == 0)
        return true;
    training_report(training, "Counting idioms");
    g_autoptr(SymbolSet) names = symbol_set_new();
    g_autoptr(GArray) tallies = g_array_new(false, true, sizeof(Tally));
    Candidates candidates = {names, tallies};
    for (guint i = 0; i < training->trees->len; i++)
        for (const Tree *node = training->trees->pdata[i]; node; node = tree_walk(training->trees->pdata[i], node))
            note_uses(&candidates, node);
    for (guint i = 0; i < training->trees->len; i++)
        note_occurrences(&candidates, training->trees->pdata[i]);
    model_put_part(training->model, &IDIOMS_PART, write_idioms(&candidates));
    return true;
}
