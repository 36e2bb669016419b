/* How the report names things and writes numbers. The strings live as long as the document. */
#pragma once

#include "report/document/document.h"
#include "score/evaluation.h"

/* The theories that the report features beside the paper's. */
#define PLUS_THEORY "synsem-plus"
#define SURPRISAL_THEORY "surprisal"
#define READER_THEORY "reader"
/* Gains in log likelihood are thousandths. */
enum { LABEL_GAIN_PLACES = 4 };

/* A region or a condition in words: its label in study.ini, or else, for "pp_noun+next1", "PP noun + next 1". */
const char *label_name(Document *document, const Dataset *dataset, const char *name);
const char *label_contrast(Document *document, const Dataset *dataset, size_t contrast);
/* "One, Two & Three (2001), Experiment 2" gives "One et al. (2001)"; a study without such a citation, its title. */
const char *label_citation(Document *document, const Study *study);
/* The same, with whatever tells it from the other datasets of the run. */
const char *label_study(Document *document, const Evaluation *evaluation, const Dataset *dataset);
bool label_uses_stand_ins(const Dataset *dataset);
/* "this study", "every study" or "9 of the 13 studies"; NULL if none uses stand-ins. */
const char *label_stand_in_studies(Document *document, const Evaluation *evaluation);
/* "main verb: good patient easier than good agent" */
const char *label_finding(Document *document, const Dataset *dataset, const Finding *finding);
/* The name of a metric's rows for one of the dataset's measures. */
const char *label_metric(Document *document, const Dataset *dataset, const char *metric, size_t measure);
/* Its name, and whether it is a control. */
const char *label_predictor(Document *document, const Predictor *predictor);
/* "A", "A and B", "A, B and C"; names that hold commas are parted by semicolons. */
const char *label_list(Document *document, const GPtrArray *names);
/* "1 item", "2 items". */
const char *label_count(Document *document, size_t count, const char *noun);

/* NaN is "undefined", and a score that is NULL is LABEL_NONE. */
const char *label_number(Document *document, double value, int decimals);
/* "64 (40 to 88)", or the value alone if it has no interval. */
const char *label_range(Document *document, double value, double low, double high, int decimals);
/* Three significant digits or so, for costs in any unit. */
const char *label_cost(Document *document, double value);
/* Without the zero before the point, as for a correlation or a share. */
const char *label_fraction(Document *document, double value, int decimals);
const char *label_p(Document *document, double p);
/* "p = .031" or "p < .001" */
const char *label_p_clause(Document *document, double p);
const char *label_correlation(Document *document, const Score *score);
/* "ρ = .714" */
const char *label_rho(Document *document, const Score *score);
/* False also where every item gives the same answer, since an interval of no width would pass for certainty. */
bool label_has_interval(const Score *score);
/* ".714 (.52 to .80)" */
const char *label_with_interval(Document *document, const Score *score);
/* "12 of 18" */
const char *label_out_of(Document *document, const Score *score);
const char *label_percent(Document *document, const Score *score);
