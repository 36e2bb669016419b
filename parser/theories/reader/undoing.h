/* What a token undoes. As belief in a commitment is lost, it is undone that far: once for a role or an attachment, once
 * more if the phrase also leaves its verb's clause, and once for a word that becomes a finite verb or stops being one.
 */
#pragma once

#include "theories/reader/beliefs.h"

/* Smaller repairs count, but are not listed. */
#define LEAST_LISTED_REPAIR 0.05

typedef struct {
    double roles;   /* belief lost in roles and attachments */
    double clauses; /* the part of that in which the argument left the clause */
    double verbs;   /* belief moved between a finite verb and anything else */
} Undone;

static inline double undone_total(Undone undone)
{
    return undone.roles + undone.clauses + undone.verbs;
}

/* It also gives the token its repairs, and explains them if asked. */
Undone undo(const Believed *believed, Run *run, size_t token);
