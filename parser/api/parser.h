/* What a parser holds between calls. */
#pragma once

#include "api/options.h"
#include "api/result.h"
#include "theories/tree_judge.h"

typedef struct {
    Search *search;
    const Step **steps; /* NULL until the sentence is parsed */
} Beam;

typedef struct {
    Beam beams[LEXICALISE_HEAD_HEAD + 1];
    size_t first_word, word_count;
    unsigned long generation;
} Sentence;

typedef struct {
    const Theory *maker;
    void *data;
} State;

struct SynsemParser {
    const SynsemModel *model;
    Options *options;
    GArray *states;
    unsigned long generation;
    Arena *text_arena;
    const char *given; /* NULL if there is no text, or an option has spoilt what was made of it */
    Tokenized text;
    GArray *sentences; /* those past `sentence_count` keep their searches for later texts */
    size_t sentence_count;
    Sentence *at_hand;
    Arena *run_arena;
    FitJudge *judge;
};
