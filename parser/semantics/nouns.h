/* WordNet's common nouns, their commonest senses, and the tree of hypernyms above those. */
#pragma once

#include "base/symbols.h"
#include "text/lemmas.h"

enum { NOUN_SENSES = 3, NOUN_SHARE_WHOLE = 255, NOUN_MAX_DEPTH = 32 };

/* Heads that are not common nouns count as one of these, which are the first nouns of the table. */
typedef enum {
    NOUN_PERSONAL_PRONOUN,
    NOUN_NAME,
    NOUN_PLACE_NAME,
    NOUN_GROUP_NAME,
    NOUN_THEY,
    NOUN_IT,
    NOUN_NUMBER,
    NOUN_STAND_INS
} NounStandIn;

/* Classes are synsets, numbered top down and left to right from the root, 0. So the classes at or under `class` are
 * those from `class` up to ends[class]. */
typedef struct {
    Symbols names;
    const uint32_t *senses; /* NOUN_SENSES classes for each noun */
    const uint8_t *shares;  /* of each sense, out of NOUN_SHARE_WHOLE; 0 if the noun has fewer */
    size_t class_count;
    const uint32_t *parents;
    const uint8_t *files; /* the lexicographer file of each class */
    uint32_t *ends;
} Nouns;

extern const ModelPart NOUNS_PART;

/* For a part that refers to nouns by number: fails unless these are the sizes of the table that it was made with. */
bool nouns_match(const Nouns *nouns, size_t noun_count, size_t class_count, GError **error);
/* The noun that a head token counts as, or NO_SYMBOL. */
uint32_t nouns_find(const Nouns *nouns, const Lemmas *lemmas, const char *word, const char *tag);
/* Fills `path` with the classes from `class` up to but not including the root, and returns how many there are. */
size_t nouns_path(const Nouns *nouns, uint32_t class, uint32_t path[NOUN_MAX_DEPTH]);

static inline uint32_t nouns_sense(const Nouns *nouns, uint32_t noun, size_t sense)
{
    return nouns->senses[(size_t)noun * NOUN_SENSES + sense];
}

static inline double nouns_share(const Nouns *nouns, uint32_t noun, size_t sense)
{
    return nouns->shares[(size_t)noun * NOUN_SENSES + sense] / (double)NOUN_SHARE_WHOLE;
}

/* Numbers of lexnames(5). */
enum { FILE_ANIMAL = 5, FILE_ARTIFACT = 6, FILE_GROUP = 14, FILE_LOCATION = 15, FILE_PERSON = 18, FILE_TIME = 28 };
const char *nouns_file_name(unsigned file);
