/* Telling from a dataset's design whether a tree is an analysis that its experimenters had in mind. */
#pragma once

#include "score/costs/brackets.h"
#include "score/evaluation.h"

/* The tokens start .. end - 1. */
typedef struct {
    size_t start, end;
} Span;

/* Where the design's regions lie in one sentence. */
typedef struct {
    Ambiguity ambiguity;
    Span verb, argument, disambiguation;
} Layout;

/* Whether the argument starts a subject that reaches to the disambiguating verb, where its predicate starts. */
bool intended_is_final(const Brackets *tree, const Layout *layout);
/* Whether a tree, which may be partial, has the verb and its argument in one of the ambiguity's two readings. */
bool intended_is_reading(const Brackets *tree, const Layout *layout);

/* PP attachment has no word that rules a reading out, and so no intended parse. */
bool intended_exists(const Dataset *dataset);
bool intended_is_recovered(const Dataset *dataset, const Sentence *sentence, const SynsemResult *result);
/* The paper's filter (3.5.1). `result` is that of `synsem`, with readings, and `fit` its semantic model. */
bool intended_passes_filter(const Dataset *dataset, const Sentence *sentence, const SynsemResult *result,
                            const SynsemFit *fit);
