/* The grammar of the trained model: its rules, with its lexicon and verb frames. */
#pragma once

#include "synsem.h"
#include "theories/jurafsky/valence.h"

typedef struct TrainedGrammar TrainedGrammar;

TrainedGrammar *trained_grammar_new(const SynsemModel *model, GError **error);
void trained_grammar_free(TrainedGrammar *grammar);

const Constructions *trained_grammar_constructions(const TrainedGrammar *grammar);
/* NULL for a model whose frames count PPs. */
SlotValence *trained_grammar_valence(const TrainedGrammar *grammar);
/* Fills the empty `entries` with a LexicalEntry for each category of the token. Likelihoods are relative to the word's
 * own probability. */
void trained_grammar_entries(const TrainedGrammar *grammar, const char *token, bool starts_sentence, GArray *entries);
