/* The model's rule probabilities. A verb's frames are one interpretation until the words after it tell them apart. */
#pragma once

#include "base/symbols.h"
#include "theories/jurafsky/category_names.h"
#include "theories/jurafsky/constructions.h"

/* It loads as Rules, and holds: the categories' names; for each category its count and its first state; for each state
 * the count of rules that end there and an offset into the steps; the steps; and RULES_BY_CHOICES. */
extern const ModelPart RULES_PART;

/* A model of version 0.1.0 lacks this number. Its frames count PPs, and each of its trees is an interpretation. */
enum { RULES_BY_CHOICES = 1 };

typedef struct {
    uint32_t category;
    uint32_t state;
    uint32_t count;
} CountedStep;

/* The categories into which a verb's tag is split: by frame and voice, and one for modifiers. */
typedef struct {
    size_t count;
    LexicalEntry entries[2 * FRAME_COUNT + 1]; /* the likelihood holds the category's share of the tag */
    Frame frames[2 * FRAME_COUNT + 1];         /* FRAME_COUNT for none */
} VerbTag;

enum { VERB_TAG_COUNT = 6 };
extern const char *const RULES_VERB_TAGS[VERB_TAG_COUNT];

typedef struct {
    Symbols names;
    const uint32_t *counts;
    double word_count;
    Constructions *constructions;
    VerbTag verb_tags[VERB_TAG_COUNT];
    double frame_share[FRAME_COUNT]; /* the valence of the average verb */
} Rules;
