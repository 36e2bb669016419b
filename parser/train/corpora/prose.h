/* Tells complete sentences of edited prose from the fragments and run-ons of speech, mail and headlines. */
#pragma once

#include "syntax/trees/tree.h"

bool tree_is_prose(const Tree *tree);
