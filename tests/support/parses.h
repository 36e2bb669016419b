/* One theory's parse of one sentence on the default model, in forms that a test can write down. */
#pragma once

/* The words, with ^ before each that has the event backtrack and * before each that has breakdown. The sentence may
 * have such marks itself, which are ignored. Like the other strings here, the result lives until the next call. */
const char *marked_words(const char *theory, const char *sentence);
/* The tree without TOP and the parts of speech: (S (NP Dogs) (VP bark) .) */
const char *bare_tree(const char *theory, const char *sentence);
const char *explanation_of(const char *theory, const char *sentence, const char *word);
double cost_of(const char *theory, const char *sentence, const char *word);

/* The theory must have its events exactly where the sentence is marked. */
#define assert_events(theory, marked) assert_string_equal(marked_words((theory), (marked)), (marked))
