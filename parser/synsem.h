/* libsynsem: a sentence in, analyses and word costs out.
 *
 * A model is constant once open, and any number of threads may share it. A parser belongs to one thread at a time.
 * A function that can fail returns NULL or false and, if `error` is not NULL, stores a message there, which the caller
 * releases with synsem_free(). Text is UTF-8. Indices count from 0. Returned strings and structs belong to the handle
 * that they came from; later releases may add fields at the end of a struct, so never allocate or copy one. */
#ifndef SYNSEM_H
#define SYNSEM_H

#include <stdbool.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif
#pragma GCC visibility push(default)

typedef struct SynsemModel SynsemModel;
typedef struct SynsemParser SynsemParser;
typedef struct SynsemResult SynsemResult;
typedef struct SynsemTrainer SynsemTrainer;

const char *synsem_version(void);
void synsem_free(void *memory);
/* The folder of the files that come with synsem, such as grammars/: PREFIX/share/synsem, or else the checkout. */
const char *synsem_resource_folder(void);

/* Models. A NULL path opens the file that SYNSEM_MODEL names, or else the English model. */
SynsemModel *synsem_model_open(const char *path, char **error);
void synsem_model_close(SynsemModel *model);
/* Whether the lexicon has every token of a blank-separated word, numbers and punctuation aside. */
bool synsem_model_knows_word(const SynsemModel *model, const char *word);
/* log2 of the word's count per million tokens of the model's training text, whatever its case and punctuation. A word
 * of several tokens counts as its rarest, and an unknown one as less than a word seen once. NaN without a lexicon. */
double synsem_model_log_frequency(const SynsemModel *model, const char *word);

/* Theories. */
typedef struct {
    const char *name;
    const char *summary;
    bool costs_every_word; /* as surprisal does; otherwise only events cost */
    bool costs_in_ms;      /* extra reading time, already spread over words as the option "method" says */
} SynsemTheory;

/* NULL past the last theory, or for an unknown name. */
const SynsemTheory *synsem_theory_at(size_t index);
const SynsemTheory *synsem_theory_find(const char *name);

/* Parsing. The model must outlive the parser. Without a model, a parser serves only to check options. */
SynsemParser *synsem_parser_new(const SynsemModel *model);
void synsem_parser_free(SynsemParser *parser);
/* Sets an option, as docs/library.md lists them; a NULL value restores its default. */
bool synsem_parser_set(SynsemParser *parser, const char *option, const char *value, char **error);
/* False, with the reason in `missing`, if the model lacks a part that the theory needs under the present options.
 * Any other fault, such as a damaged part, is left for synsem_parse() to report. */
bool synsem_parser_has_parts(SynsemParser *parser, const char *theory, char **missing);
/* Runs one theory. Further calls with the same text reuse its syntactic analyses, so one search serves all theories.
 * The caller frees the result, which may outlive the parser and the model. Text without words gives a result of length
 * 0. If the text has several sentences, each is read afresh, and the result has the words of all. */
SynsemResult *synsem_parse(SynsemParser *parser, const char *theory, const char *sentence, char **error);
void synsem_result_free(SynsemResult *result);

/* A blank-separated word, as the reader sees it. */
typedef struct {
    const char *text;
    double cost;
    const char *event;       /* "", or "conflict", "revision", "backtrack", "breakdown", joined by "+" */
    const char *explanation; /* lines of text; "" without the option "explain" */
    size_t first_token;      /* its tokens are leaves first_token .. first_token + token_count - 1 of the tree */
    size_t token_count;
    size_t reading_count; /* 0 without the option "readings", and for theories that rank none */
    size_t part_count;    /* 0 for theories whose cost is not a sum of parts */
    size_t repair_count;  /* 0 for theories that undo nothing */
} SynsemWord;

/* One source of a word's cost. The parts of a word add up to its cost. */
typedef struct {
    const char *name;
    double amount; /* how much of the quantity arose at this word, in its own unit */
    double cost;   /* what it adds to this word, with what earlier words passed on */
} SynsemPart;

/* Something that was believed of an earlier word, and that this word ruled out or made doubtful. */
typedef struct {
    const char *believed; /* "\"deer\" as object of \"hunted\"" */
    const char *instead;  /* the same for what took its place */
    size_t word;          /* the earlier word */
    double belief_before, belief_after;
    double amount; /* the belief lost, times how much had to be undone */
} SynsemRepair;

/* A verb and the head of one of its arguments. */
typedef struct {
    const char *verb; /* lemma */
    const char *argument;
    const char *function; /* "subject", "object", "agent", "clause", or "pp:" and the preposition */
    const char *role;     /* "" if the semantic model has none */
    size_t verb_word;
    size_t argument_word;
} SynsemPair;

/* An analysis of the sentence up to one word. */
typedef struct {
    const char *tree;
    double syntax; /* both scores are shares of the total over this word's readings */
    double semantics;
    size_t syntax_rank; /* from 1; equal scores share a rank */
    size_t semantic_rank;
    size_t pair_count;
    double belief; /* its share when the theory puts both scores together */
} SynsemReading;

size_t synsem_result_length(const SynsemResult *result);
const SynsemWord *synsem_result_word(const SynsemResult *result, size_t word);
/* Reading 0 is the preferred one. Like synsem_result_word(), both give NULL for an index that is out of range. */
const SynsemReading *synsem_result_reading(const SynsemResult *result, size_t word, size_t reading);
const SynsemPair *synsem_result_pair(const SynsemResult *result, size_t word, size_t reading, size_t pair);
/* NULL for an index that is out of range. The largest repair comes first. */
const SynsemPart *synsem_result_part(const SynsemResult *result, size_t word, size_t part);
const SynsemRepair *synsem_result_repair(const SynsemResult *result, size_t word, size_t repair);
/* The final analysis in Penn brackets, on one line. Several sentences stand side by side under one TOP. */
const char *synsem_result_tree(const SynsemResult *result);

/* Thematic fit. A SynsemFit belongs to one thread at a time. Verbs and nouns may be inflected. */
typedef struct SynsemFit SynsemFit;

/* `estimate` is "synsem" (the paper's model), "good-turing" or "unsmoothed" (the same with less smoothing), which give
 * probabilities; or "synsem-plus" or "verb-blind" (its control), which give likelihood ratios. */
SynsemFit *synsem_fit_new(const SynsemModel *model, const char *estimate, char **error);
void synsem_fit_free(SynsemFit *fit);
/* The names of the estimates; NULL past the last. */
const char *synsem_fit_estimate_at(size_t index);
bool synsem_fit_knows_verb(const SynsemFit *fit, const char *verb);
/* The plausibility of `noun` in a role: A0, A1, A2, AM-LOC, AM-MNR, agent, patient, or a FrameNet name. NaN if the
 * estimate does not cover the triple. */
double synsem_fit_rate(SynsemFit *fit, const char *verb, const char *noun, const char *role);

typedef struct {
    const char *role;
    const char *frame;    /* the verb's sense; "" if the estimate has none */
    const char *function; /* as in SynsemPair */
    double plausibility;
} SynsemRole;

/* The roles that `verb` could give `noun`, most plausible first; NULL past the last. Valid until the next call. */
const SynsemRole *synsem_fit_role_at(SynsemFit *fit, const char *verb, const char *noun, size_t index);
/* The verbs of an induced cluster, most typical first, each with its probability of membership. NULL past the last
 * verb or cluster, and for an estimate without clusters. */
const char *synsem_fit_cluster_verb(SynsemFit *fit, size_t cluster, size_t index, double *membership);

/* Training. */
SynsemTrainer *synsem_trainer_new(void);
void synsem_trainer_free(SynsemTrainer *trainer);
/* Names a corpus or sets an option, by the name of the flag of `synsem train`. Corpora may be named repeatedly. */
bool synsem_trainer_set(SynsemTrainer *trainer, const char *option, const char *value, char **error);
/* `report` is called with a line of text as each stage starts, and for each input that is passed over. */
void synsem_trainer_on_progress(SynsemTrainer *trainer, void (*report)(const char *message, void *data), void *data);
bool synsem_trainer_run(SynsemTrainer *trainer, const char *model_path, char **error);

#pragma GCC visibility pop
#ifdef __cplusplus
}
#endif
#endif
