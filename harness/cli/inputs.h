/* What `eval` and `calibrate` read: datasets, and the word costs of outside models. */
#pragma once

#include "cli/call.h"
#include "score/evaluation.h"

typedef struct {
    char **predictions; /* NAME=FILE */
    char **language_models;
    gboolean correct_spaces;
    char *measure;
    char *trim_text;
    gboolean stand_ins;
    Trim trim; /* read by inputs_check() */
} Inputs;

/* clang-format off */
#define INPUT_FLAGS(inputs) \
    {"predictions", 0, 0, G_OPTION_ARG_STRING_ARRAY, &(inputs).predictions, \
     "add an outside model's word costs; may be repeated", "NAME=FILE"}, \
    {"lm", 0, 0, G_OPTION_ARG_STRING_ARRAY, &(inputs).language_models, \
     "add the surprisal of a Hugging Face causal model, by name or folder; may be repeated", "MODEL"}, \
    {"lm-correct-spaces", 0, 0, G_OPTION_ARG_NONE, &(inputs).correct_spaces, \
     "with --lm, charge the blank after a word to that word", NULL}, \
    {"measure", 0, 0, G_OPTION_ARG_STRING, &(inputs).measure, "the default measure (default: that of study.ini)", "NAME"}, \
    {"trim", 0, 0, G_OPTION_ARG_STRING, &(inputs).trim_text, \
     "the ms that a regression keeps, or none (default: 100:3000; eye-tracking 50:3000; maze 100:5000)", "MIN:MAX"}, \
    {"no-originals", 0, 0, G_OPTION_ARG_NONE, &(inputs).stand_ins, "read items.csv even beside items.original.csv", NULL}
/* clang-format on */

void inputs_clear(Inputs *inputs);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Inputs, inputs_clear)

/* Says what is wrong with the flags, and gives the exit status. */
int inputs_check(Inputs *inputs);
/* Adds the datasets, each a path or a name, and then the outside models. */
bool inputs_load(const Inputs *inputs, char *const *datasets, Evaluation *evaluation, GError **error);
/* As RunOptions.trim. */
const Trim *inputs_trim(const Inputs *inputs);
