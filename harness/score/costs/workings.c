#include "score/costs/workings.h"

#include <math.h>
#include <zstd.h>

enum { REPAIRS_SHOWN = 4, FASTEST_COMPRESSION = 1 };

static long thousandths(double share)
{
    return isfinite(share) ? lround(1000 * share) : 0;
}

static void append_readings(GString *text, const SynsemResult *result, size_t word)
{
    const SynsemReading *reading;
    for (size_t i = 0; (reading = synsem_result_reading(result, word, i)); i++) {
        g_string_append_c(g_string_append(text, reading->tree), '\t');
        const SynsemPair *pair;
        for (size_t p = 0; (pair = synsem_result_pair(result, word, i, p)); p++)
            g_string_append_printf(text, "%s%s – %s (%s%s%s)", p ? "\v" : "", pair->verb, pair->argument,
                                   pair->function, *pair->role ? ", " : "", pair->role);
        g_string_append_printf(text, "\t%ld\t%ld\t%zu\t%zu\n", thousandths(reading->syntax),
                               thousandths(reading->semantics), reading->syntax_rank, reading->semantic_rank);
    }
}

static void append_word(GString *text, const SynsemResult *result, size_t word)
{
    append_readings(text, result, word);
    g_string_append_c(text, '\f');
    const SynsemPart *part;
    for (size_t i = 0; (part = synsem_result_part(result, word, i)); i++)
        g_string_append_printf(text, "%s\t%.3g\n", part->name, part->cost);
    g_string_append_c(text, '\f');
    const SynsemRepair *repair;
    for (size_t i = 0; i < REPAIRS_SHOWN && (repair = synsem_result_repair(result, word, i)); i++)
        g_string_append_printf(text, "%s\t%s\t%.0f\t%.0f\n", repair->believed, repair->instead,
                               100 * repair->belief_before, 100 * repair->belief_after);
    g_string_append(g_string_append_c(text, '\f'), synsem_result_word(result, word)->explanation);
}

GBytes *workings_pack(const SynsemResult *result)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (size_t word = 0; word < synsem_result_length(result); word++) {
        append_word(text, result, word);
        g_string_append(text, WORKINGS_SEPARATOR);
    }
    g_string_append(text, synsem_result_tree(result));
    size_t room = ZSTD_compressBound(text->len);
    g_autofree char *packed = g_malloc(room);
    size_t length = ZSTD_compress(packed, room, text->str, text->len, FASTEST_COMPRESSION);
    if (ZSTD_isError(length))
        g_error("zstd failed to allocate memory");
    return g_bytes_new(packed, length);
}

char *workings_text(GBytes *packed)
{
    gsize size = 0;
    const void *bytes = g_bytes_get_data(packed, &size);
    size_t length = ZSTD_getFrameContentSize(bytes, size);
    char *text = g_malloc0(length + 1);
    if (ZSTD_isError(ZSTD_decompress(text, length, bytes, size)))
        g_error("zstd failed to allocate memory");
    return text;
}
