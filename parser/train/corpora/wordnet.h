/* Reads WordNet 3.0's database files, whose formats are in wndb(5). */
#pragma once

#include "text/lemmas.h"

enum { WORD_CLASSES = CLASS_ADVERB + 1, LEXICOGRAPHER_FILES = 64 };

typedef struct Synset Synset;
struct Synset {
    uint32_t index; /* its place in its class */
    unsigned file;  /* lexicographer file */
    size_t word_count;
    const char **words;     /* with their capitals, and "_" for a blank */
    VerbFrames *frames;     /* one set for each word */
    const Synset *hypernym; /* the first one listed, or NULL */
    bool instance;          /* a named individual */
    const char *gloss;
};

typedef struct {
    const Synset *synset;
    unsigned frequency; /* in the sense-tagged texts */
} WordnetSense;

typedef struct {
    const char *text; /* lower case, with "_" for a blank */
    size_t sense_count;
    WordnetSense *senses; /* commonest first */
} WordnetWord;

typedef struct {
    GPtrArray *synsets[WORD_CLASSES];   /* Synset */
    GPtrArray *words[WORD_CLASSES];     /* WordnetWord, in alphabetical order */
    GPtrArray *irregular[WORD_CLASSES]; /* IrregularForm, in alphabetical order */
    struct Arena *arena;
} Wordnet;

Wordnet *wordnet_read(const char *folder, GError **error);
void wordnet_free(Wordnet *wordnet);
const WordnetWord *wordnet_find(const Wordnet *wordnet, WordClass class, const char *text);

/* How common a sense is, given its place from 0. Most were never tagged, and then the order is all there is to go by.
 */
static inline double wordnet_sense_weight(const WordnetSense *sense, size_t place)
{
    return sense->frequency + 2.0 / (double)(place + 1);
}

/* Raw text: each definition, and each example without its quotes. The text lives until the call returns. */
typedef void (*GlossVisitor)(const char *text, bool example, const Synset *synset, WordClass class, void *data);
void wordnet_visit_glosses(const Wordnet *wordnet, GlossVisitor visit, void *data);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Wordnet, wordnet_free)
