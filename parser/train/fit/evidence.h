/* What the corpora say about which nouns fill which slots, gathered for the `synsem-plus` estimate. */
#pragma once

#include "semantics/fit.h"
#include "semantics/nouns.h"
#include "semantics/slots/slots.h"
#include "train/corpora/wordnet.h"
#include "train/tally.h"
#include "train/training.h"

typedef struct {
    const Training *training;
    const Lemmas *lemmas;
    const Nouns *nouns;
    SymbolSet *verbs, *functions, *frames, *roles;
    Tally *fillers;      /* slot, noun */
    Tally *frame_roles;  /* slot, frame_role() */
    Tally *defining;     /* head, and each head that its definition uses */
    Tally *verb_classes; /* verb's head, and each WordNet class that it is in */
    size_t merged;       /* the length of `fillers` when it was last merged */
} Evidence;

void evidence_init(Evidence *evidence, const Training *training, const Lemmas *lemmas, const Nouns *nouns);
void evidence_clear(Evidence *evidence);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Evidence, evidence_clear)

static inline bool evidence_is_verb(const Evidence *evidence, uint32_t head)
{
    return head >= HEAD_FIRST_NOUN + evidence->nouns->names.count;
}

uint32_t evidence_verb(Evidence *evidence, const char *lemma);
/* The head that a token is, or NO_SYMBOL if it is neither a verb nor a common noun. */
uint32_t evidence_head(Evidence *evidence, const char *word, const char *tag);
uint32_t evidence_function(Evidence *evidence, Function function, const char *preposition);
/* Does nothing if the slot's head or the noun is NO_SYMBOL. */
void evidence_add(Evidence *evidence, Slot slot, uint32_t noun, double weight);
/* The arguments of one occurrence of a head. `frame_roles` is NULL, or has one for each argument. */
void evidence_add_arguments(Evidence *evidence, uint32_t head, const FitArgument *arguments,
                            const uint32_t *frame_roles, size_t count);
/* Notes which nouns stand near which heads. `heads` has evidence_head() of each token of a sentence. */
void evidence_add_neighbours(Evidence *evidence, const uint32_t *heads, size_t count);

/* WordNet and FrameNet must have been named. The other three do nothing without their corpora. */
bool evidence_read_wordnet(Evidence *evidence, GError **error);
bool evidence_read_framenet(Evidence *evidence, GError **error);
bool evidence_read_propbank(Evidence *evidence, GError **error);
bool evidence_read_trees(Evidence *evidence, GError **error);
bool evidence_read_dependencies(Evidence *evidence, GError **error);
