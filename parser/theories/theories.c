/* Every theory, in the order in which they are shown. */
#include "theories/theory.h"

#include <string.h>

extern const Theory SYNSEM_THEORY;
extern const Theory SYNSEM_PLUS_THEORY;
extern const Theory SYNTAX_ONLY_THEORY;
extern const Theory SURPRISAL_THEORY;
extern const Theory JURAFSKY_THEORY;
extern const Theory RACE_THEORY;
extern const Theory LICENSING_THEORY;
extern const Theory CONSTRAINED_PARALLEL_THEORY;
extern const Theory SYNTACTIC_SURPRISAL_THEORY;
extern const Theory LEXICAL_SURPRISAL_THEORY;
extern const Theory ENTROPY_THEORY;
extern const Theory FIT_SURPRISAL_THEORY;
extern const Theory DLT_THEORY;
extern const Theory COMPETITION_THEORY;
extern const Theory REPAIR_THEORY;
extern const Theory READER_THEORY;

static const Theory *const THEORIES[] = {
    &SYNSEM_THEORY,
    &SYNSEM_PLUS_THEORY,
    &SYNTAX_ONLY_THEORY,
    &SURPRISAL_THEORY,
    &JURAFSKY_THEORY,
    &RACE_THEORY,
    &LICENSING_THEORY,
    &CONSTRAINED_PARALLEL_THEORY,
    &SYNTACTIC_SURPRISAL_THEORY,
    &LEXICAL_SURPRISAL_THEORY,
    &ENTROPY_THEORY,
    &FIT_SURPRISAL_THEORY,
    &DLT_THEORY,
    &COMPETITION_THEORY,
    &REPAIR_THEORY,
    &READER_THEORY,
    NULL,
};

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
