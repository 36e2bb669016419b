/* A grammar that the user wrote. A head with valences becomes one category for each of its frames, so that, as in the
 * paper, each frame is an interpretation of its own from the head onwards. */
#pragma once

#include "theories/jurafsky/constructions.h"

typedef struct WrittenGrammar WrittenGrammar;

WrittenGrammar *written_grammar_open(const char *path, GError **error);
void written_grammar_free(WrittenGrammar *grammar);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WrittenGrammar, written_grammar_free)

const Constructions *written_grammar_constructions(const WrittenGrammar *grammar);
/* Appends a LexicalEntry for each category of the token as it is written, or else in lower case. */
void written_grammar_entries(const WrittenGrammar *grammar, const char *token, GArray *entries);
