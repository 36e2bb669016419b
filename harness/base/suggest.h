/* "Did you mean": the known name that a mistyped one is nearest to. Letter case is ignored. */
#pragma once

#include <stddef.h>

/* One of `names`, or NULL if none is near enough to be what was meant. */
const char *suggest_nearest(const char *typed, const char *const *names, size_t count);
/* The end of a message about an unknown name: "did you mean 'X'?", or else "choose from A, B, C". The caller frees it.
 */
char *suggest_advice(const char *typed, const char *const *names, size_t count);
