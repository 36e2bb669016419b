/* What follows a verb, noun or adjective, counted by lemma in treebanks: its frames, prepositions and particles. */
#pragma once

#include "syntax/trees/tree.h"
#include "text/lemmas.h"

typedef struct Frames Frames;

extern const ModelPart FRAMES_PART;

/* Each use of a verb has exactly one frame. A passive counts as the active frame, and particles are counted apart.
 * Treebanks do not tell arguments from adjuncts, so any PP makes a PP frame: see frames_selects(). */
typedef enum {
    FRAME_INTRANSITIVE,
    FRAME_PP,
    FRAME_NP,
    FRAME_NP_PP,
    FRAME_NP_NP,
    FRAME_CLAUSE, /* said (that) it fell */
    FRAME_NP_CLAUSE,
    FRAME_QUESTION, /* asked whether it fell, knew what to do */
    FRAME_NP_QUESTION,
    FRAME_INFINITIVE, /* tried to go */
    FRAME_NP_INFINITIVE,
    FRAME_PARTICIPLE,   /* kept going, got soaked */
    FRAME_SMALL_CLAUSE, /* saw it fall, saw it falling */
    FRAME_PREDICATE,    /* seemed happy */
    FRAME_NP_PREDICATE, /* made her happy, called her a genius */
    FRAME_COUNT
} Frame;

typedef struct {
    double uses; /* how often the lemma was seen; 0 leaves only the back-off */
    double count[FRAME_COUNT];
    double probability[FRAME_COUNT]; /* smoothed: all above 0, and they sum to 1 */
} Valence;

/* "NP PP", "that-clause" and so on. */
const char *frame_name(Frame frame);
/* Whether the frame begins with an object. */
bool frame_is_transitive(Frame frame);
/* The frame that a verb's sisters show, as if it were active. `first` is the one after the verb, or NULL. */
Frame frame_of_children(const Tree *first);
/* The frame with an object put before its complements: the active frame of a passive that shows `frame`. */
Frame frame_after_object(Frame frame);

/* The frame less its PP, for a grammar that weighs PPs by their prepositions. */
static inline Frame frame_without_pp(Frame frame)
{
    return frame == FRAME_PP ? FRAME_INTRANSITIVE : frame == FRAME_NP_PP ? FRAME_NP : frame;
}

/* Rare and unknown verbs back off to WordNet's sentence frames, and without those to the average rare verb. A noun or
 * adjective has only the frames without an object. `lemmas` may be NULL. */
Valence frames_valence(const Frames *frames, const Lemmas *lemmas, WordClass word_class, const char *lemma);
/* The smoothed probability that a use of the lemma has a PP with this lower-case preposition. A NULL lemma gives the
 * average of the class. */
double frames_preposition(const Frames *frames, WordClass word_class, const char *lemma, const char *preposition);
/* How many times as often the lemma has this preposition, or this particle, as its class; near 1 for a rare lemma. */
double frames_affinity(const Frames *frames, WordClass word_class, const char *lemma, const char *word, bool particle);
/* Whether the lemma has the preposition so much more often than its class that the PP counts as an argument. */
bool frames_selects(const Frames *frames, WordClass word_class, const char *lemma, const char *preposition);
/* The share of all verbs' PPs that frames_selects() does not count as arguments. */
double frames_adjunct_share(const Frames *frames);
/* Whether one of WordNet's sentence frames for the verb names the preposition, or it is the "to" of a verb of
 * communication. `lemmas` may be NULL. */
bool frames_lists_preposition(const Lemmas *lemmas, const char *verb, const char *preposition);
/* The smoothed probability that a use of the verb has this lower-case particle. */
double frames_particle(const Frames *frames, const char *verb, const char *particle);
/* Whether the noun often heads an adverbial of time, as in "left that morning". */
bool frames_names_time(const Frames *frames, const char *noun);
/* The smoothed probability that the noun, when singular, stands alone rather than after a determiner. */
double frames_bare(const Frames *frames, const char *noun);
