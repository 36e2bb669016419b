/* The grammar of the trained model: rule probabilities from treebanks, with the model's lexicon and verb frames.
 *
 * A category's name is its Penn label and then a refinement: "NP:subject", "IN:of", "VBD<NP PP>". Its kind is the label
 * alone, so a verb's frames are one interpretation until the words after it tell them apart. */
#pragma once

#include "theories/jurafsky/constructions.h"
#include "theories/shared/frames.h"

/* The part holds: the categories' names; for each category its count and its first state; for each state the count of
 * rules that end there and an offset into the steps; the steps. */
extern const ModelPart RULES_PART;

typedef struct {
    uint32_t category;
    uint32_t state;
    uint32_t count;
} CountedStep;

enum { MAX_CATEGORY_NAME = 64 };

typedef struct {
    char text[MAX_CATEGORY_NAME];
} CategoryName;

/* The names that training and parsing must agree on. A passive is named by the frame that it would have if active. */
CategoryName category_refined(const char *label, const char *refinement);
CategoryName category_of_word(const char *tag, const char *word);
CategoryName category_of_noun(const char *tag, const char *word, const Frames *frames, const Lemmas *lemmas);
CategoryName category_of_verb(const char *tag, Frame frame, bool passive);
/* A verb outside any VP, as in "the broken vase". */
CategoryName category_of_modifier(const char *tag);
/* Quotation marks fall anywhere in a phrase, so the grammar leaves them out. */
bool tag_is_quote(const char *tag);

typedef struct TrainedGrammar TrainedGrammar;

TrainedGrammar *trained_grammar_new(const SynsemModel *model, GError **error);
void trained_grammar_free(TrainedGrammar *grammar);

const Constructions *trained_grammar_constructions(const TrainedGrammar *grammar);
/* Appends a LexicalEntry for each category of the token. Likelihoods are relative to the word's own probability. */
void trained_grammar_entries(const TrainedGrammar *grammar, const char *token, bool starts_sentence, GArray *entries);
