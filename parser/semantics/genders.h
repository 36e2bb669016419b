/* The nouns for people whose definitions give them a gender, such as "aunt" and "king". */
#pragma once

#include "base/model_file.h"

typedef enum { GENDER_UNCLEAR, MASCULINE, FEMININE } Gender;
typedef struct Genders Genders;

/* Two tables of symbols: the masculine lemmas, then the feminine. */
extern const ModelPart GENDERS_PART;

Gender genders_find(const Genders *genders, const char *lemma);
