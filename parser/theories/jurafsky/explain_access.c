#include "theories/jurafsky/explain_access.h"

#include "theories/jurafsky/analysis_tree.h"

#include <math.h>
#include <string.h>

enum { LINE_WIDTH = 110, SHOWN_ACCESSED = 6, SHOWN_FRAMES = 5, SHOWN_KEPT = 6, SHOWN_PRUNED = 4, SHOWN_COMPLETE = 3 };
/* Most nouns could be verbs; their valence is shown only if that reading has a chance. */
static const double SHOWN_HEAD_POSTERIOR = 0.05;

typedef struct {
    char text[G_ASCII_DTOSTR_BUF_SIZE];
} Figure;

/* Three digits, in any locale. */
static Figure figure(double value)
{
    Figure result;
    g_ascii_formatd(result.text, sizeof result.text, value >= 100 && value < 1e6 ? "%.0f" : "%.3g", value);
    return result;
}

/* Ends the line that starts at `start`. If it is too long, it loses text from `cut` on. */
static void end_line(GString *out, size_t start, size_t cut)
{
    glong excess = g_utf8_strlen(out->str + start, -1) - LINE_WIDTH;
    if (excess > 0) {
        const char *resume = g_utf8_offset_to_pointer(out->str + cut, excess + 3);
        g_string_erase(out, (gssize)cut, resume - (out->str + cut));
        g_string_insert(out, (gssize)cut, "...");
    }
    g_string_append_c(out, '\n');
}

typedef struct {
    const char *name;
    double top_down;
    double bottom_up;
    double rank; /* greatest first */
} Ranked;

static int by_rank(const void *left, const void *right)
{
    /* In single precision, as the left expansions are, so that rounding does not order what is equal. */
    float a = (float)((const Ranked *)left)->rank;
    float b = (float)((const Ranked *)right)->rank;
    return (a < b) - (a > b);
}

static void explain_valence(const GArray *entries, GString *out)
{
    g_autoptr(GArray) frames = g_array_new(false, false, sizeof(Ranked));
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < entries->len; i++) {
        const LexicalEntry *entry = &g_array_index(entries, LexicalEntry, i);
        if (entry->frame && g_hash_table_add(seen, (gpointer)entry->frame))
            g_array_append_vals(frames, &(Ranked){.name = entry->frame, .rank = entry->valence}, 1);
    }
    if (frames->len == 0)
        return;
    g_array_sort(frames, by_rank);
    size_t start = out->len;
    for (guint i = 0; i < MIN(frames->len, SHOWN_FRAMES); i++) {
        const Ranked *frame = &g_array_index(frames, Ranked, i);
        size_t before = out->len;
        g_string_append_printf(out, "%s <%s> %s", i == 0 ? "valence " : ",", frame->name, figure(frame->rank).text);
        if (out->len - start > LINE_WIDTH && i > 0) {
            g_string_truncate(out, before);
            break;
        }
    }
    end_line(out, start, start);
}

/* The probability that the category's first word is this one. */
static double bottom_up_evidence(const Constructions *grammar, uint32_t category, const GArray *entries)
{
    double sum = 0;
    for (guint i = 0; i < entries->len; i++) {
        const LexicalEntry *entry = &g_array_index(entries, LexicalEntry, i);
        sum += left_expansion(grammar, category, entry->category) *
               construction_at(grammar, entry->category)->recursion * entry->likelihood;
    }
    return sum;
}

/* Equation 13: left expansions, weighted by how strongly each goal is expected. */
static double top_down_evidence(const Constructions *grammar, uint32_t category, const double *expectations)
{
    double sum = 0;
    double total = 0;
    for (uint32_t goal = 0; goal < grammar->categories->len; goal++)
        if (expectations[goal] > 0) {
            sum += expectations[goal] * left_expansion(grammar, goal, category);
            total += expectations[goal];
        }
    return total > 0 ? sum / total : 0;
}

void jurafsky_explain_access(const Workings *workings, const GArray *entries, GString *out)
{
    const Constructions *grammar = workings->grammar;
    g_autofree double *expectations = beam_expectations(workings->beam);
    g_autoptr(GArray) accessed = g_array_new(false, false, sizeof(Ranked));
    double expected = 0;
    double evidence = 0;
    double as_head = 0;
    for (uint32_t category = 0; category < grammar->categories->len; category++) {
        Ranked one = {construction_at(grammar, category)->name, 0, bottom_up_evidence(grammar, category, entries), 0};
        expected += expectations[category];
        evidence += expectations[category] * one.bottom_up;
        if (one.bottom_up > 0 && category != grammar->root)
            one.top_down = top_down_evidence(grammar, category, expectations);
        one.rank = one.top_down * one.bottom_up;
        if (one.rank > 0)
            g_array_append_val(accessed, one);
    }
    g_array_sort(accessed, by_rank);
    for (guint i = 0; i < MIN(accessed->len, SHOWN_ACCESSED); i++) {
        const Ranked *one = &g_array_index(accessed, Ranked, i);
        size_t start = out->len;
        g_string_append_printf(out, "accessed %-22s posterior %-8s top-down %-8s bottom-up %s", one->name,
                               figure(one->rank * expected / evidence).text, figure(one->top_down).text,
                               figure(one->bottom_up).text);
        end_line(out, start, start);
    }
    for (guint i = 0; i < entries->len; i++) {
        const LexicalEntry *entry = &g_array_index(entries, LexicalEntry, i);
        if (entry->frame)
            as_head += top_down_evidence(grammar, entry->category, expectations) * entry->likelihood;
    }
    if (as_head * expected > SHOWN_HEAD_POSTERIOR * evidence)
        explain_valence(entries, out);
}

/* "[S [NP the/Det horse/N] [VP raced/V": a phrase that is still open has no closing bracket. */
static void append_brackets(const Tree *tree, GString *out)
{
    if (tree->word) {
        g_string_append_printf(out, " %s/%s", tree->word, tree->label);
        return;
    }
    g_string_append_printf(out, " [%s", tree->label);
    for (const Tree *child = tree->first; child; child = child->next)
        append_brackets(child, out);
    if (!tree->open)
        g_string_append_c(out, ']');
}

static void end_with_tree(const Workings *workings, const Hypothesis *hypothesis, size_t start, GString *out)
{
    g_autoptr(Arena) arena = arena_new();
    Tree *root = tree_add_phrase(arena, NULL, "TOP");
    hypothesis_add_tree(hypothesis, workings->grammar, workings->run, true, arena, root);
    size_t cut = out->len + 1;
    for (const Tree *child = root->first; child; child = child->next)
        append_brackets(child, out);
    end_line(out, start, cut);
}

/* How much less probable than the best it is, and its share of `total`. */
static void append_standing(const char *name, const Interpretation *interpretation, double total, GString *out)
{
    g_string_append_printf(out, "%-8s %5s:1 %4s%%", name, figure(1 / interpretation->probability).text,
                           figure(round(1000 * interpretation->probability / total) / 10).text);
}

static void explain_fate(const Workings *workings, Fate fate, size_t limit, double total, GString *out)
{
    const GArray *interpretations = beam_interpretations(workings->beam);
    const char *name = fate == FATE_KEPT ? "kept" : "pruned";
    size_t count = 0;
    for (guint i = 0; i < interpretations->len; i++) {
        const Interpretation *one = &g_array_index(interpretations, Interpretation, i);
        if (one->fate != fate || count++ >= limit)
            continue;
        size_t start = out->len;
        append_standing(name, one, total, out);
        end_with_tree(workings, &one->best, start, out);
    }
    if (count > limit)
        g_string_append_printf(out, "%-8s %zu more\n", name, count - limit);
}

void jurafsky_explain_interpretations(const Workings *workings, GString *out)
{
    const GArray *interpretations = beam_interpretations(workings->beam);
    const Hypothesis *best = &g_array_index(interpretations, Interpretation, 0).best;
    double total = 0;
    for (guint i = 0; i < interpretations->len; i++)
        if (g_array_index(interpretations, Interpretation, i).fate != FATE_PRUNED_EARLIER)
            total += g_array_index(interpretations, Interpretation, i).probability;
    if (best->pruned) {
        size_t start = out->len;
        g_string_append_printf(out, "the interpretation that is needed was pruned at \"%s\", by %s:1",
                               workings->run->tokens[best->pruned_at].text, figure(best->pruned_by).text);
        end_line(out, start, start);
    }
    explain_fate(workings, FATE_KEPT, SHOWN_KEPT, total, out);
    explain_fate(workings, FATE_PRUNED_NOW, SHOWN_PRUNED, total, out);
}

void jurafsky_explain_end(const Workings *workings, GString *out)
{
    const GArray *interpretations = beam_interpretations(workings->beam);
    double total = 0;
    for (guint i = 0; i < interpretations->len; i++)
        total += g_array_index(interpretations, Interpretation, i).probability;
    for (guint i = 0; i < MIN(interpretations->len, SHOWN_COMPLETE); i++) {
        const Interpretation *one = &g_array_index(interpretations, Interpretation, i);
        size_t start = out->len;
        append_standing("complete", one, total, out);
        double probability = one->probability * exp(beam_log_scale(workings->beam));
        if (workings->absolute && probability > 0)
            g_string_append_printf(out, " probability %s", figure(probability).text);
        if (one->best.pruned)
            g_string_append(out, " (pruned)");
        end_with_tree(workings, &one->best, start, out);
    }
}
