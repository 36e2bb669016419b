/* From a word form to its dictionary form, by WordNet's word lists and exceptions. */
#pragma once

#include "base/model_file.h"

typedef struct Lemmas Lemmas;
typedef enum { CLASS_NOUN, CLASS_VERB, CLASS_ADJECTIVE, CLASS_ADVERB } WordClass;

extern const ModelPart LEMMAS_PART;

/* The lower-case lemma of `word` under the Penn `tag` ("saw" is "see" as VBD and "saw" as VB), or NULL if there is
 * none. The string belongs to the model. `lemmas` may be NULL, for a model trained without WordNet. */
const char *lemmas_find(const Lemmas *lemmas, const char *word, const char *tag);

/* WordNet's verb frames: frame N of wninput(5) is bit N. 1 and 2 are intransitive, 8 to 11 transitive, 14 takes two
 * objects, 26 a that-clause, 28 an infinitive. */
typedef uint64_t VerbFrames;

/* One of WordNet's single words (hyphens allowed) in one class. */
typedef struct {
    const char *text;        /* lower case; belongs to the model */
    unsigned frequency;      /* in WordNet's sense-tagged texts; often 0 */
    unsigned file;           /* the lexicographer file of its commonest sense, as in lexnames(5): 18 is noun.person */
    bool proper;             /* every sense is written with a capital */
    VerbFrames frames;       /* over all its senses */
    VerbFrames first_frames; /* of its commonest sense */
} Lemma;

/* The lemmas of a class, in alphabetical order. */
size_t lemmas_count(const Lemmas *lemmas, WordClass class);
Lemma lemmas_at(const Lemmas *lemmas, WordClass class, size_t index);
/* `text` must be the lower-case lemma itself. `lemma` may be NULL. */
bool lemmas_look_up(const Lemmas *lemmas, WordClass class, const char *text, Lemma *lemma);

/* An inflection that WordNet lists because no suffix rule gives it: "went", "mice", "stopped", "better". */
typedef struct {
    const char *form;
    const char *lemma;
} IrregularForm;

/* In alphabetical order; a form with two lemmas comes twice. */
size_t lemmas_irregular_count(const Lemmas *lemmas, WordClass class);
IrregularForm lemmas_irregular_at(const Lemmas *lemmas, WordClass class, size_t index);
