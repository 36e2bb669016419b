/* A WordNet and a FrameNet that are small enough to count by hand. Each returns its scratch folder. */
#pragma once

/* entity > person > {cop = policeman, thief, judge}, entity > food > {apple, bread}; the verbs arrest, eat and be. */
const char *tiny_wordnet(void);
/* arrest: cop-thief three times, policeman-judge once, and "thief was arrested". eat: thief-apple, cop-bread. */
const char *tiny_framenet(void);
