/* Plausibility ratings, and how well an estimate of thematic fit predicts them. */
#pragma once

#include "synsem.h"

#include <glib.h>

typedef struct {
    char *verb;
    char *noun;
    char *role;
    double score;
} Rating;

/* Reads a table with the columns verb, noun, role and score into an array of Rating, which owns them. */
GPtrArray *norms_read(const char *path, GError **error);

typedef struct {
    size_t n;
    size_t covered; /* the ratings that the estimate predicts; rho is over these */
    double rho;     /* Spearman; NaN if undefined, and then so is p */
    double p;
} NormsScore;

/* `ratings` holds pointers to Rating: a whole file, or any subset. `estimate` is as for synsem_fit_new(). */
bool norms_score(const SynsemModel *model, const char *estimate, const GPtrArray *ratings, NormsScore *score,
                 GError **error);
/* synsem_fit_new(), with a GError. */
SynsemFit *norms_open_fit(const SynsemModel *model, const char *estimate, GError **error);
