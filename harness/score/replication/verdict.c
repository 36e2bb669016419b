#include "score/replication/verdict.h"

#include "score/costs/brackets.h"

#include <glib.h>
#include <string.h>

/* Theories count in units of their own, so the margin is a ratio. */
static const double CLEARLY_MORE = 1.25;

static bool same_word(const char *written, const char *wanted)
{
    if (!g_str_has_prefix(written, wanted))
        return false;
    const char *rest = written + strlen(wanted);
    return rest[strspn(rest, ".,;:?!")] == '\0';
}

bool verdict_find_words(const char *sentence, const char *words, WordSpan *span)
{
    g_auto(GStrv) written = g_regex_split_simple("\\s+", sentence, 0, 0);
    g_auto(GStrv) wanted = g_regex_split_simple("\\s+", words, 0, 0);
    size_t found = 0;
    for (size_t first = 0; written[first]; first++) {
        size_t count = 0;
        while (wanted[count] && written[first + count] && same_word(written[first + count], wanted[count]))
            count++;
        if (!wanted[count]) {
            *span = (WordSpan){first, count};
            found++;
        }
    }
    return found == 1;
}

bool verdict_breaks_down(const SynsemResult *result)
{
    for (size_t i = 0; i < synsem_result_length(result); i++)
        if (strstr(synsem_result_word(result, i)->event, "breakdown"))
            return true;
    return false;
}

bool verdict_has_event(const SynsemResult *result, WordSpan span)
{
    for (size_t i = span.first; i < span.first + span.count; i++)
        if (*synsem_result_word(result, i)->event)
            return true;
    return false;
}

static double span_cost(const SynsemResult *result, WordSpan span)
{
    double sum = 0;
    for (size_t i = span.first; i < span.first + span.count; i++)
        sum += synsem_result_word(result, i)->cost;
    return sum;
}

bool verdict_costs_more(const SynsemResult *result, WordSpan span, const SynsemResult *control, WordSpan control_span)
{
    return span_cost(result, span) > CLEARLY_MORE * span_cost(control, control_span);
}

bool verdict_attaches_low(const char *tree, size_t high, size_t low, size_t attached)
{
    g_autoptr(Brackets) brackets = brackets_read(tree);
    for (guint i = 0; i < brackets->nodes->len; i++) {
        const Bracket *node = brackets->nodes->pdata[i];
        if (node->start > high && node->start <= low && node->end > attached)
            return true;
    }
    return false;
}
