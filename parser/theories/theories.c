/* Every theory, in the order in which they are shown. */
#include "theories/theory.h"

#include <string.h>

// clang-format off
#define EACH_THEORY(ROW) \
    ROW(SYNSEM_THEORY) \
    ROW(SYNSEM_PLUS_THEORY) \
    ROW(SYNTAX_ONLY_THEORY) \
    ROW(SURPRISAL_THEORY) \
    ROW(JURAFSKY_THEORY) \
    ROW(RACE_THEORY) \
    ROW(LICENSING_THEORY) \
    ROW(CONSTRAINED_PARALLEL_THEORY) \
    ROW(SYNTACTIC_SURPRISAL_THEORY) \
    ROW(LEXICAL_SURPRISAL_THEORY) \
    ROW(ENTROPY_THEORY) \
    ROW(FIT_SURPRISAL_THEORY) \
    ROW(DLT_THEORY) \
    ROW(COMPETITION_THEORY) \
    ROW(REPAIR_THEORY) \
    ROW(READER_THEORY)
// clang-format on

#define DECLARE(name) extern const Theory name;
#define LIST(name) &(name),
EACH_THEORY(DECLARE)
static const Theory *const THEORIES[] = {EACH_THEORY(LIST) NULL};

const SynsemTheory *synsem_theory_at(size_t index)
{
    return index < G_N_ELEMENTS(THEORIES) && THEORIES[index] ? &THEORIES[index]->about : NULL;
}

const Theory *theory_find(const char *name)
{
    for (const Theory *const *theory = THEORIES; name && *theory; theory++)
        if (strcmp((*theory)->about.name, name) == 0)
            return *theory;
    return NULL;
}

const SynsemTheory *synsem_theory_find(const char *name)
{
    const Theory *theory = theory_find(name);
    return theory ? &theory->about : NULL;
}
