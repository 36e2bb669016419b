/* FrameNet's two tag sets, CLAWS C5 and TreeTagger's variant of Penn, as Penn tags. */
#pragma once

#include <stdbool.h>

/* An ambiguous CLAWS tag such as VVD-VVN counts as its first half. The result is a constant, "SYM" if nothing fits. */
const char *framenet_penn_tag(const char *tag, const char *word, bool claws);
