#include "syntax/probabilities/tagged_word.h"

typedef struct {
    Traits traits;
    TraitRow row_of;
    const void *data;
} Collector;

static void add(Collector *collector, const char *kind, const char *value)
{
    char name[TRAIT_SIZE];
    g_strlcpy(name, kind, sizeof name);
    g_strlcat(name, value, sizeof name);
    uint32_t row = collector->row_of(name, collector->data);
    if (row != NO_SYMBOL)
        collector->traits.rows[collector->traits.count++] = row;
}

static void add_number(Collector *collector, const char *kind, unsigned number)
{
    char value[sizeof "4294967295"];
    g_snprintf(value, sizeof value, "%u", number);
    add(collector, kind, value);
}

#define FRAME(number) ((VerbFrames)1 << (number))

/* Which of five families of WordNet's sentence frames a verb has. */
static unsigned frame_families(VerbFrames frames)
{
    static const VerbFrames FAMILIES[] = {
        FRAME(1) | FRAME(2) | FRAME(4) | FRAME(22),   /* no object */
        FRAME(8) | FRAME(9) | FRAME(10) | FRAME(11),  /* an object */
        FRAME(5) | FRAME(14),                         /* two objects, or an object and a predicate */
        FRAME(26),                                    /* a that-clause */
        FRAME(24) | FRAME(25) | FRAME(28) | FRAME(33) /* a clause without tense */
    };
    unsigned families = 0;
    for (unsigned i = 0; i < G_N_ELEMENTS(FAMILIES); i++)
        families |= (frames & FAMILIES[i] ? 1U : 0U) << i;
    return families;
}

Traits word_traits(const Spelling *spelling, bool capital, const char *tag, const WordKnowledge *knowledge,
                   TraitRow row_of, const void *data)
{
    const Lemmas *lemmas = knowledge->lemmas;
    Collector collector = {.traits.grammar = word_grammar(knowledge, spelling, tag), .row_of = row_of, .data = data};
    bool is_verb = g_str_has_prefix(tag, "VB");
    const char *lemma = word_lemma(lemmas, spelling, tag);
    if (lemma)
        add(&collector, is_verb ? "verb " : "noun ", lemma);
    /* A content word's inflections share one row; the tag tells them apart. */
    if (!lemma || g_str_equal(lemma, "be"))
        add(&collector, "word ", spelling->key);
    collector.traits.own_count = collector.traits.count;

    char ending[KEY_SIZE];
    add(&collector, "tag ", tag);
    add(&collector, capital ? "capital " : "shape ", (char[]){spelling->shape, '\0'});
    if (!lemma && spelling_ending(spelling, 2, ending))
        add(&collector, "ending ", ending);
    Lemma entry;
    if (lemma && lemmas_look_up(lemmas, is_verb ? CLASS_VERB : CLASS_NOUN, lemma, &entry)) {
        add_number(&collector, "field ", entry.file);
        if (is_verb) {
            add_number(&collector, "frames ", frame_families(entry.frames));
            add_number(&collector, "first frames ", frame_families(entry.first_frames));
        }
    }
    if (!lemma && spelling_ending(spelling, 3, ending))
        add(&collector, "ending ", ending);
    const WordGrammar *grammar = &collector.traits.grammar;
    if (grammar->agreement)
        add_number(&collector, "agreement ", grammar->agreement);
    if (grammar->complements >= AUXILIARY) {
        add_number(&collector, "auxiliary ", grammar->complements);
    } else if (grammar->complements) {
        add_number(&collector, "objects ", grammar->complements & (OBJECT_LEVELS | TAKES_TWO_OBJECTS));
        add_number(&collector, "clauses ", grammar->complements / TAKES_CLAUSE);
    }
    return collector.traits;
}
