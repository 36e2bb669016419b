/* A study's data come in two parts. The words and their costs are plain JSON, so that the page shows them at once.
 * The workings at each word are far larger and repeat, since the conditions of an item share their first words: each
 * distinct text is stored once, and the whole is compressed until the reader first points at a word. */
#include "report/browser/browser.h"

#include "report/figures/captions.h"
#include "score/costs/workings.h"

#include <jansson.h>
#include <math.h>
#include <string.h>
#include <zlib.h>

/* Past this level, zlib takes twice as long for a few percent. */
enum { COMPRESSION_LEVEL = 5, SIGNIFICANT_DIGITS = 4 };

typedef struct {
    GHashTable *numbers; /* a text to its place in `texts`, plus one */
    GString *texts;      /* each after a NUL */
} Pool;

static json_t *text_value(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    return json_string_nocheck(valid);
}

static int append_text(const char *text, size_t length, void *out)
{
    g_string_append_len(out, text, (gssize)length);
    return 0;
}

/* Frees the value. */
static GString *dump(json_t *value)
{
    GString *text = g_string_new(NULL);
    json_dump_callback(value, append_text, text, JSON_COMPACT | JSON_REAL_PRECISION(SIGNIFICANT_DIGITS));
    json_decref(value);
    return text;
}

static guint pool_number(Pool *pool, const char *text)
{
    guint found = GPOINTER_TO_UINT(g_hash_table_lookup(pool->numbers, text));
    if (!found) {
        g_string_append(g_string_append_c(pool->texts, '\0'), text);
        found = g_hash_table_size(pool->numbers) + 1;
        g_hash_table_insert(pool->numbers, g_strdup(text), GUINT_TO_POINTER(found));
    }
    return found - 1;
}

/* The records of workings.h, as numbers in the pool; none for an outside model. */
static json_t *sentence_workings(Pool *pool, GBytes *packed)
{
    json_t *numbers = json_array();
    g_autofree char *text = packed ? workings_text(packed) : NULL;
    g_auto(GStrv) records = g_strsplit(text ? text : "", WORKINGS_SEPARATOR, -1);
    for (char **record = records; *record; record++)
        json_array_append_new(numbers, json_integer(pool_number(pool, *record)));
    return numbers;
}

/* JSON with the numbers, and then the pool's texts, which JSON would only slow down. It goes a theory at a time, to
 * keep like texts together for the compressor. */
static GString *workings_of(const DatasetResult *result)
{
    Pool pool = {g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL), g_string_new(NULL)};
    json_t *theories = json_array();
    for (guint p = 0; p < result->predictions->len; p++) {
        const Prediction *prediction = result->predictions->pdata[p];
        if (!prediction->sentences)
            continue;
        json_t *sentences = json_array();
        for (size_t s = 0; s < result->dataset->sentence_count; s++)
            json_array_append_new(sentences, sentence_workings(&pool, prediction->sentences[s].workings));
        json_array_append_new(theories, sentences);
    }
    g_hash_table_unref(pool.numbers);
    g_autoptr(GString) numbers = dump(theories);
    return g_string_prepend(pool.texts, numbers->str);
}

/* A word's cost is a number, or with an event, the pair of them. */
static json_t *costs_value(const SentenceCosts *costs, size_t word_count)
{
    json_t *words = json_array();
    for (size_t w = 0; w < word_count; w++) {
        double cost = isfinite(costs->costs[w]) ? costs->costs[w] : 0;
        json_t *number = cost == 0 ? json_integer(0) : json_real(cost);
        json_array_append_new(words,
                              *costs->events[w] ? json_pack("[oo]", number, text_value(costs->events[w])) : number);
    }
    return words;
}

static json_t *sentence_value(const DatasetResult *result, size_t index)
{
    const Sentence *sentence = &result->dataset->sentences[index];
    json_t *regions = json_array(), *costs = json_array();
    for (size_t w = 0; w < sentence->word_count; w++)
        json_array_append_new(regions, json_integer((json_int_t)sentence->word_regions[w]));
    for (guint p = 0; p < result->predictions->len; p++) {
        const Prediction *prediction = result->predictions->pdata[p];
        if (prediction->sentences)
            json_array_append_new(costs, costs_value(&prediction->sentences[index], sentence->word_count));
    }
    return json_pack("{so si so so so}", "item", text_value(result->dataset->items[sentence->item]), "condition",
                     (int)sentence->condition, "text", text_value(sentence->text), "regions", regions, "costs", costs);
}

static json_t *study_value(const DatasetResult *result)
{
    const Dataset *dataset = result->dataset;
    g_autoptr(Document) labels = document_new();
    json_t *theories = json_array(), *conditions = json_array(), *regions = json_array(), *critical = json_array();
    json_t *sentences = json_array();
    for (guint i = 0; i < result->predictions->len; i++) {
        const Prediction *prediction = result->predictions->pdata[i];
        if (prediction->sentences)
            json_array_append_new(theories, text_value(prediction->predictor->name));
    }
    for (size_t i = 0; i < dataset->condition_count; i++)
        json_array_append_new(conditions, text_value(label_name(labels, dataset, dataset->conditions[i].name)));
    for (size_t i = 0; i < dataset->region_count; i++)
        json_array_append_new(regions, text_value(label_name(labels, dataset, dataset->regions[i])));
    for (size_t i = 0; i < dataset->critical_count; i++)
        for (size_t part = 0; part < dataset->critical[i].part_count; part++)
            json_array_append_new(critical, json_integer((json_int_t)dataset->critical[i].parts[part]));
    for (size_t i = 0; i < dataset->sentence_count; i++)
        json_array_append_new(sentences, sentence_value(result, i));
    return json_pack("{so so so so so}", "theories", theories, "conditions", conditions, "regions", regions, "critical",
                     critical, "sentences", sentences);
}

static char *compressed_base64(const GString *text)
{
    uLongf length = compressBound(text->len);
    g_autofree Bytef *packed = g_malloc(length);
    if (compress2(packed, &length, (const Bytef *)text->str, text->len, COMPRESSION_LEVEL) != Z_OK)
        g_error("zlib ran out of memory");
    return g_base64_encode(packed, length);
}

char *browser_html(const DatasetResult *result, guint index)
{
    g_autoptr(GString) study = dump(study_value(result));
    g_autoptr(GString) workings = workings_of(result);
    g_autofree char *packed = compressed_base64(workings);
    /* Without a "<", no sentence can end the element that holds it. */
    g_auto(GStrv) parts = g_strsplit(study->str, "<", -1);
    g_autofree char *safe = g_strjoinv("\\u003c", parts);
    return g_strdup_printf("<section class=\"browser\" data-study=\"%u\">"
                           "<noscript>The item browser needs JavaScript.</noscript></section>\n"
                           "<script type=\"application/json\" id=\"study:%u\">%s</script>\n"
                           "<script type=\"text/plain\" id=\"workings:%u\">%s</script>\n",
                           index, index, safe, index, packed);
}
