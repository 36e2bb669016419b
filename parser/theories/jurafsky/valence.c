#include "theories/jurafsky/valence.h"

#include "semantics/fit.h"
#include "theories/jurafsky/category_names.h"

#include <string.h>

/* Smoothing gives every verb a little of every frame. A reduced relative in so rare a frame is all but ruled out, or
 * any verb could end a garden path as one. */
static const double RARE_FRAME = 0.02, RULED_OUT = 0.001;

/* What a category is to a slot. */
typedef enum { PART_OTHER, PART_NOUN, PART_VERB, PART_PREPOSITION, PART_NP, PART_VP, PART_PP, PART_S } Part;

/* A word in a slot of a head. Without a filler, the slot is a PP that has only its preposition. */
typedef struct {
    const Constituent *head, *preposition, *filler;
    Function function;
    double ratio;
} Filling;

struct SlotValence {
    const Constructions *grammar;
    const Frames *frames;
    const Lemmas *lemmas;
    Fit *fit;
    double adjunct_share;
    Part *parts;   /* by category */
    GArray *known; /* Filling: those that the analyses of one word have had so far */
    const Token *tokens;
    const GArray *entries; /* LexicalEntry, of the word in hand */
};

static Part part_named(const Construction *category)
{
    static const char *const PHRASES[] = {[PART_NP] = "NP", [PART_VP] = "VP", [PART_PP] = "PP", [PART_S] = "S"};
    for (Part part = PART_NP; part <= PART_S; part++)
        if (strcmp(category->label, PHRASES[part]) == 0)
            return part;
    if (g_str_has_prefix(category->label, "NN") || strcmp(category->label, "PRP") == 0)
        return PART_NOUN;
    if (strcmp(category->label, "IN") == 0 || strcmp(category->label, "TO") == 0 || strcmp(category->label, "RP") == 0)
        return PART_PREPOSITION;
    return strchr(category->name, '<') ? PART_VERB : PART_OTHER;
}

SlotValence *slot_valence_new(const SynsemModel *model, const Constructions *grammar, const Frames *frames,
                              const Lemmas *lemmas)
{
    SlotValence *valence = g_new(SlotValence, 1);
    *valence = (SlotValence){.grammar = grammar,
                             .frames = frames,
                             .lemmas = lemmas,
                             .adjunct_share = frames_adjunct_share(frames),
                             .fit = fit_new(model, ESTIMATE_PLUS, NULL),
                             .parts = g_new(Part, grammar->categories->len),
                             .known = g_array_new(false, false, sizeof(Filling))};
    for (uint32_t category = 0; category < grammar->categories->len; category++)
        valence->parts[category] = part_named(construction_at(grammar, category));
    return valence;
}

void slot_valence_free(SlotValence *valence)
{
    if (!valence)
        return;
    g_clear_pointer(&valence->fit, fit_free);
    g_free(valence->parts);
    g_array_unref(valence->known);
    g_free(valence);
}

static bool is_a(const SlotValence *valence, const Constituent *constituent, Part part)
{
    return constituent && valence->parts[constituent->category] == part;
}

static const Constituent *last_child(const SlotValence *valence, const Constituent *phrase, Part part)
{
    while (phrase && !is_a(valence, phrase->last, part))
        phrase = phrase->earlier;
    return phrase ? phrase->last : NULL;
}

/* The verb of a VP or the noun of an NP; NULL if it has none, and for other phrases. */
static const Constituent *head_of(const SlotValence *valence, const Constituent *phrase)
{
    if (is_a(valence, phrase, PART_VP))
        return last_child(valence, phrase, PART_VERB);
    if (!is_a(valence, phrase, PART_NP))
        return NULL;
    const Constituent *noun = last_child(valence, phrase, PART_NOUN);
    return noun ? noun : head_of(valence, last_child(valence, phrase, PART_NP));
}

static const char *tag_of(const SlotValence *valence, const Constituent *word)
{
    return construction_at(valence->grammar, word->category)->label;
}

static bool is_named(const SlotValence *valence, uint32_t category, const char *refinement)
{
    return strstr(construction_at(valence->grammar, category)->name, refinement) != NULL;
}

/* The rules count all of a verb's PPs. One that is no argument gets only the adjuncts' share of that. */
static double weigh_preposition(const SlotValence *valence, WordClass word_class, const char *lemma, const char *word,
                                bool particle)
{
    bool adjunct = word_class == CLASS_VERB && !particle && !frames_selects(valence->frames, word_class, lemma, word);
    return frames_affinity(valence->frames, word_class, lemma, word, particle) * (adjunct ? valence->adjunct_share : 1);
}

static double work_out(SlotValence *valence, const Filling *filling)
{
    const char *head = valence->tokens[filling->head->token].text, *tag = tag_of(valence, filling->head);
    const char *found = lemmas_find(valence->lemmas, head, tag);
    CategoryName lemma = category_lower_case(found ? found : head);
    CategoryName preposition =
        category_lower_case(filling->preposition ? valence->tokens[filling->preposition->token].text : "");
    WordClass word_class = is_a(valence, filling->head, PART_VERB) ? CLASS_VERB : CLASS_NOUN;
    if (filling->preposition && !filling->filler)
        return weigh_preposition(valence, word_class, lemma.text, preposition.text,
                                 is_named(valence, filling->preposition->category, "RP"));
    if (!valence->fit || !filling->filler)
        return 1;
    FitArgument argument = {valence->tokens[filling->filler->token].text, tag_of(valence, filling->filler),
                            filling->function, filling->function == FUNCTION_PP ? preposition.text : NULL};
    return word_class == CLASS_VERB ? fit_verb(valence->fit, lemma.text, &argument, 1, NULL)
                                    : fit_noun(valence->fit, head, tag, &argument);
}

static bool same_word(const SlotValence *valence, const Constituent *one, const Constituent *other)
{
    return one == other ||
           (one && other && one->token == other->token && strcmp(tag_of(valence, one), tag_of(valence, other)) == 0);
}

static double ratio_of(SlotValence *valence, Filling filling)
{
    if (!filling.head)
        return 1;
    for (guint i = 0; i < valence->known->len; i++) {
        const Filling *known = &g_array_index(valence->known, Filling, i);
        if (known->function == filling.function && same_word(valence, known->head, filling.head) &&
            same_word(valence, known->filler, filling.filler) &&
            same_word(valence, known->preposition, filling.preposition))
            return known->ratio;
    }
    filling.ratio = work_out(valence, &filling);
    g_array_append_val(valence->known, filling);
    return filling.ratio;
}

static bool has_rare_frame(const SlotValence *valence, const Constituent *verb)
{
    const LexicalEntry *entry = &g_array_index(valence->entries, LexicalEntry, 0);
    while (entry->category != verb->category)
        entry++;
    return entry->valence < RARE_FRAME;
}

/* A main verb judges its subject, and the verb of a reduced relative the noun that it modifies. */
static double weigh_verb(SlotValence *valence, const Goal *goal, const Constituent *verb)
{
    if (is_named(valence, goal->category, ":reduced") && has_rare_frame(valence, verb))
        return RULED_OUT;
    const Constituent *noun = head_of(valence, last_child(valence, goal->waiting, PART_NP));
    if (!noun || valence->parts[goal->category] != PART_VP)
        return 1;
    Function function = is_named(valence, verb->category, ":passive") ? FUNCTION_OBJECT : FUNCTION_SUBJECT;
    return ratio_of(valence, (Filling){verb, NULL, noun, function, 0});
}

/* `goal` is the NP that `noun` heads so far. An object is not judged, as the interpretation in which it is a subject
 * has no verb yet to judge it. */
static double weigh_filler(SlotValence *valence, const Goal *goal, const Constituent *noun)
{
    if (!noun || valence->parts[goal->category] != PART_NP || !is_a(valence, goal->waiting, PART_PP))
        return 1;
    const Constituent *preposition = last_child(valence, goal->waiting, PART_PREPOSITION);
    Function function = is_named(valence, goal->waiting->category, ":agent") ? FUNCTION_AGENT : FUNCTION_PP;
    const Constituent *head = preposition ? head_of(valence, goal->outer->waiting) : NULL;
    return ratio_of(valence, (Filling){head, preposition, noun, function, 0});
}

/* A noun takes over from any noun before it in its NP. */
static double weigh_noun(SlotValence *valence, const Goal *goal, const Constituent *noun)
{
    if (valence->parts[goal->category] != PART_NOUN || !is_a(valence, goal->waiting, PART_NP))
        return weigh_filler(valence, goal, noun);
    return weigh_filler(valence, goal->outer, noun) /
           weigh_filler(valence, goal->outer, last_child(valence, goal->waiting, PART_NOUN));
}

void slot_valence_weigh(SlotValence *valence, const Token *tokens, const GArray *entries, GArray *hypotheses)
{
    valence->entries = entries;
    valence->tokens = tokens;
    g_array_set_size(valence->known, 0);
    for (guint i = 0; i < hypotheses->len; i++) {
        Hypothesis *hypothesis = &g_array_index(hypotheses, Hypothesis, i);
        const Goal *goal = hypothesis->goal;
        const Constituent *word = hypothesis->newest;
        if (is_a(valence, word, PART_VERB))
            hypothesis->probability *= weigh_verb(valence, goal, word);
        else if (is_a(valence, word, PART_NOUN))
            hypothesis->probability *= weigh_noun(valence, goal, word);
        else if (is_a(valence, word, PART_PREPOSITION) &&
                 (valence->parts[goal->category] == PART_PP || is_named(valence, goal->category, "PRT")) &&
                 !is_named(valence, goal->category, ":agent"))
            hypothesis->probability *=
                ratio_of(valence, (Filling){head_of(valence, goal->waiting), word, NULL, FUNCTION_PP, 0});
    }
}
