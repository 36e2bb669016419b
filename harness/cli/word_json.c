#include "cli/word_json.h"

#include <jansson.h>
#include <math.h>
#include <stdlib.h>

enum { DIGITS = 10 }; /* as in CSV */

typedef json_t *(*WordField)(const SynsemResult *result, size_t word);

static json_t *number(double value)
{
    return isfinite(value) ? json_real(value) : json_null();
}

/* Words count from 1, as in the column `position` of CSV. */
static json_int_t position(size_t word)
{
    return (json_int_t)word + 1;
}

static json_t *text_of(const SynsemResult *result, size_t word)
{
    return json_string(synsem_result_word(result, word)->text);
}

static json_t *cost_of(const SynsemResult *result, size_t word)
{
    return number(synsem_result_word(result, word)->cost);
}

static json_t *event_of(const SynsemResult *result, size_t word)
{
    return json_string(synsem_result_word(result, word)->event);
}

static json_t *explanation_of(const SynsemResult *result, size_t word)
{
    return json_string(synsem_result_word(result, word)->explanation);
}

static json_t *pairs_of(const SynsemResult *result, size_t word, size_t reading)
{
    json_t *list = json_array();
    const SynsemPair *pair;
    for (size_t i = 0; (pair = synsem_result_pair(result, word, reading, i)); i++)
        json_array_append_new(list,
                              json_pack("{ss ss ss ss sI sI}", "verb", pair->verb, "argument", pair->argument,
                                        "function", pair->function, "role", pair->role, "verb_word",
                                        position(pair->verb_word), "argument_word", position(pair->argument_word)));
    return list;
}

static json_t *readings_of(const SynsemResult *result, size_t word)
{
    json_t *list = json_array();
    const SynsemReading *reading;
    for (size_t i = 0; (reading = synsem_result_reading(result, word, i)); i++)
        json_array_append_new(list, json_pack("{ss so so so sI sI so}", "tree", reading->tree, "belief",
                                              number(reading->belief), "syntax", number(reading->syntax), "semantics",
                                              number(reading->semantics), "syntax_rank",
                                              (json_int_t)reading->syntax_rank, "semantic_rank",
                                              (json_int_t)reading->semantic_rank, "pairs", pairs_of(result, word, i)));
    return list;
}

static json_t *parts_of(const SynsemResult *result, size_t word)
{
    json_t *list = json_array();
    const SynsemPart *part;
    for (size_t i = 0; (part = synsem_result_part(result, word, i)); i++)
        json_array_append_new(list, json_pack("{ss so so}", "name", part->name, "amount", number(part->amount), "cost",
                                              number(part->cost)));
    return list;
}

static json_t *repairs_of(const SynsemResult *result, size_t word)
{
    json_t *list = json_array();
    const SynsemRepair *repair;
    for (size_t i = 0; (repair = synsem_result_repair(result, word, i)); i++)
        json_array_append_new(list, json_pack("{ss ss sI so so so}", "believed", repair->believed, "instead",
                                              repair->instead, "word", position(repair->word), "belief_before",
                                              number(repair->belief_before), "belief_after",
                                              number(repair->belief_after), "amount", number(repair->amount)));
    return list;
}

static json_t *by_word(const SynsemResult *result, WordField field)
{
    json_t *list = json_array();
    for (size_t word = 0; word < synsem_result_length(result); word++)
        json_array_append_new(list, field(result, word));
    return list;
}

static json_t *theory_object(const SynsemResult *result, bool explain)
{
    return json_pack("{so so so so so so* ss}", "costs", by_word(result, cost_of), "events", by_word(result, event_of),
                     "readings", by_word(result, readings_of), "parts", by_word(result, parts_of), "repairs",
                     by_word(result, repairs_of), "explanations", explain ? by_word(result, explanation_of) : NULL,
                     "tree", synsem_result_tree(result));
}

void word_json_print(const Comparison *comparison, size_t sentence, bool explain, GString *out)
{
    json_t *theories = json_object();
    for (size_t i = 0; i < comparison->count; i++)
        json_object_set_new(theories, comparison->theories[i]->name, theory_object(comparison->results[i], explain));
    json_t *object = json_pack("{sI so so}", "sentence", (json_int_t)sentence, "words",
                               by_word(comparison->results[0], text_of), "theories", theories);
    char *line = json_dumps(object, JSON_COMPACT | JSON_REAL_PRECISION(DIGITS));
    g_string_append_c(g_string_append(out, line), '\n');
    free(line);
    json_decref(object);
}
