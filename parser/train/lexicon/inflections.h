/* Every inflected form of WordNet's words, with a nominal count that grows with the lemma's frequency. */
#pragma once

#include "text/lemmas.h"

typedef void (*InflectionVisitor)(const char *form, const char *tag, bool capital, float count, void *data);

void inflections_visit(const Lemmas *lemmas, InflectionVisitor visit, void *data);
