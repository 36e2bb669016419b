/* Refines the labels of treebank nodes into the categories of theories/jurafsky/category_names.h. */
#pragma once

#include "theories/jurafsky/category_names.h"

typedef struct {
    const Frames *frames;
    const Lemmas *lemmas;     /* may be NULL */
    GHashTable *own_category; /* the names of the function words that are a category each */
    GHashTable *tags;         /* the labels that belong to words */
} Refiner;

/* The sets for `tags` and `own_category`, from an array of Tree. The caller frees them. */
GHashTable *refiner_find_tags(const GPtrArray *trees);
GHashTable *refiner_find_function_words(const GPtrArray *trees);
/* False for a false start, a heading, a fragment, or a tensed verb out of place, as in telegraphic style or through a
 * wrong tag. Rules from such trees would give every garden path a way out. */
bool refiner_is_sound(const Refiner *refiner, const Tree *tree);
CategoryName refiner_category(const Refiner *refiner, const Tree *node);
/* A verb, a modal or "to". */
bool refiner_heads_verb_phrase(const Tree *node);
