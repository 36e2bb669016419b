/* Thematic fit as a judge of complete trees, for search_set_judge(). It has a say in the final tree, and none in a
 * cost. */
#pragma once

#include "syntax/search/search.h"

typedef struct FitJudge FitJudge;

/* The model's fit is loaded when a tree is first judged. Without one, all trees are judged alike. */
FitJudge *fit_judge_new(const SynsemModel *model);
void fit_judge_free(FitJudge *judge);
/* A TreeJudge, whose `data` is a FitJudge. */
double fit_judge_tree(const Tree *tree, void *data);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FitJudge, fit_judge_free)
