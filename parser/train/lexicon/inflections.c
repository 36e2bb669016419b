#include "train/lexicon/inflections.h"

/* A lemma counts for this many sightings in a treebank, and for more as WordNet's tagged texts have it. */
static const float LISTED_COUNT = 0.5F, TAGGED_COUNT = 0.25F, MOST_COUNT = 8;

/* WordNet's sentence frames without an object. */
static const VerbFrames INTRANSITIVE_FRAMES =
    1 << 1 | 1 << 2 | 1 << 3 | 1 << 4 | 1 << 6 | 1 << 7 | 1 << 12 | 1 << 13 | 1 << 22 | 1 << 23 | 1 << 27 | 1 << 28;

typedef struct {
    InflectionVisitor visit;
    void *data;
    bool transitive;       /* the verb at hand */
    GHashTable *irregular; /* lemma -> GPtrArray of forms */
} Inflector;

static bool ends_in_consonant_y(const char *lemma)
{
    size_t length = strlen(lemma);
    return length > 1 && lemma[length - 1] == 'y' && !strchr("aeiou", lemma[length - 2]);
}

static char *replace_last(const char *lemma, const char *ending)
{
    return g_strdup_printf("%.*s%s", (int)strlen(lemma) - 1, lemma, ending);
}

static char *with_s(const char *lemma)
{
    if (ends_in_consonant_y(lemma))
        return replace_last(lemma, "ies");
    bool hisses =
        strchr("sxz", lemma[strlen(lemma) - 1]) || g_str_has_suffix(lemma, "ch") || g_str_has_suffix(lemma, "sh");
    return g_strconcat(lemma, hisses ? "es" : "s", NULL);
}

static char *with_ed(const char *lemma)
{
    return ends_in_consonant_y(lemma) ? replace_last(lemma, "ied")
                                      : g_strconcat(lemma, g_str_has_suffix(lemma, "e") ? "d" : "ed", NULL);
}

static char *with_ing(const char *lemma)
{
    bool silent_e = g_str_has_suffix(lemma, "e") && !g_str_has_suffix(lemma, "ee") && strlen(lemma) > 2;
    return silent_e ? replace_last(lemma, "ing") : g_strconcat(lemma, "ing", NULL);
}

typedef enum { FORM_S, FORM_ING, FORM_PAST, FORM_COUNT } Form;

static Form form_of(const char *word)
{
    return g_str_has_suffix(word, "ing") ? FORM_ING : g_str_has_suffix(word, "s") ? FORM_S : FORM_PAST;
}

/* The shares are those of the verb tags in the treebank, rounded. */
static void visit_verb_form(const Inflector *inflector, const char *word, float count)
{
    Form form = form_of(word);
    if (form != FORM_PAST) {
        inflector->visit(word, form == FORM_S ? "VBZ" : "VBG", false, count / 8, inflector->data);
        return;
    }
    /* WordNet does not say whether "took" or "taken" is the participle, so those count for little. */
    count = g_str_has_suffix(word, "ed") ? count : LISTED_COUNT / 8;
    inflector->visit(word, "VBD", false, count / 4, inflector->data);
    inflector->visit(word, "VBN^perfect", false, count / 16, inflector->data);
    if (inflector->transitive)
        inflector->visit(word, "VBN", false, count / 5, inflector->data);
}

static void visit_verb(const Inflector *inflector, const char *lemma, float count)
{
    static char *(*const REGULAR[FORM_COUNT])(const char *) = {with_s, with_ing, with_ed};
    inflector->visit(lemma, "VB", false, count / 4, inflector->data);
    inflector->visit(lemma, "VBP", false, count / 8, inflector->data);
    bool listed[FORM_COUNT] = {false};
    const GPtrArray *irregular = g_hash_table_lookup(inflector->irregular, lemma);
    for (guint i = 0; irregular && i < irregular->len; i++) {
        const char *word = irregular->pdata[i];
        visit_verb_form(inflector, word, count);
        /* "shown" leaves room for "showed". */
        listed[form_of(word)] |= !g_str_has_suffix(word, "n");
    }
    for (Form form = 0; form < FORM_COUNT; form++) {
        g_autofree char *word = REGULAR[form](lemma);
        if (!listed[form])
            visit_verb_form(inflector, word, count);
    }
}

static void visit_noun(const Inflector *inflector, const Lemma *lemma, float count)
{
    inflector->visit(lemma->text, lemma->proper ? "NNP" : "NN", lemma->proper, count * 3 / 4, inflector->data);
    if (lemma->proper)
        return;
    const GPtrArray *irregular = g_hash_table_lookup(inflector->irregular, lemma->text);
    g_autofree char *regular = with_s(lemma->text);
    inflector->visit(irregular ? irregular->pdata[0] : regular, "NNS", false, count / 4, inflector->data);
}

static GHashTable *irregular_forms(const Lemmas *lemmas, WordClass class)
{
    GHashTable *forms = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, (GDestroyNotify)g_ptr_array_unref);
    for (size_t i = 0; i < lemmas_irregular_count(lemmas, class); i++) {
        IrregularForm irregular = lemmas_irregular_at(lemmas, class, i);
        if (g_str_equal(irregular.form, irregular.lemma))
            continue;
        if (!g_hash_table_contains(forms, irregular.lemma))
            g_hash_table_insert(forms, (void *)irregular.lemma, g_ptr_array_new());
        g_ptr_array_add(g_hash_table_lookup(forms, irregular.lemma), (void *)irregular.form);
    }
    return forms;
}

void inflections_visit(const Lemmas *lemmas, InflectionVisitor visit, void *data)
{
    for (WordClass class = CLASS_NOUN; class <= CLASS_ADVERB; class ++) {
        g_autoptr(GHashTable) irregular = irregular_forms(lemmas, class);
        Inflector inflector = {visit, data, false, irregular};
        for (size_t i = 0; i < lemmas_count(lemmas, class); i++) {
            Lemma lemma = lemmas_at(lemmas, class, i);
            float count = MIN(LISTED_COUNT + TAGGED_COUNT * (float)lemma.frequency, MOST_COUNT);
            /* WordNet lists letters and chemical symbols, whose plurals would be "as" and "is". */
            if (strlen(lemma.text) < 3 && class != CLASS_VERB)
                continue;
            inflector.transitive = lemma.frames & ~INTRANSITIVE_FRAMES;
            if (class == CLASS_NOUN)
                visit_noun(&inflector, &lemma, count);
            else if (class == CLASS_VERB)
                visit_verb(&inflector, lemma.text, count);
            else
                visit(lemma.text, class == CLASS_ADJECTIVE ? "JJ" : "RB", lemma.proper, count, data);
        }
    }
}
