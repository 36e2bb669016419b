/* What the theories that read the beam parser's analyses have in common. */
#pragma once

#include "theories/theory.h"

/* run_steps(), which also marks the parser's breakdowns and sets the run's tree to the best complete parse. */
const Step *const *beam_run(Run *run, Lexicalisation lexicalisation, Search **search, GError **error);
/* Appends a line for each of the best analyses, with its share of the beam. */
void beam_explain(const Search *search, const Step *step, GString *out);
/* Appends the end of a partial tree in at most `width` characters, without tags, and with open phrases left open. */
void beam_sketch(const Tree *tree, size_t width, GString *out);
