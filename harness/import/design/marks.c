/* Sentences into words, each with the name of the region that the marks put it in. */
#include "import/design/design.h"

#include <math.h>
#include <string.h>

static guint count_marks(const char *sentence, const char *mark)
{
    guint count = 0;
    for (; (sentence = strstr(sentence, mark)); sentence += strlen(mark))
        count++;
    return count;
}

/* The first mark that most sentences have, or NULL. A slash with blanks comes first, to spare "and/or". */
static const char *choose_mark(const Experiment *experiment)
{
    static const char *const MARKS[] = {"|", "^", " / ", "\t", "/"};
    if (experiment->marked_regions->len)
        return REGION_BREAK;
    for (size_t m = 0; m < G_N_ELEMENTS(MARKS); m++) {
        guint marked = 0;
        for (guint i = 0; i < experiment->stimuli->len; i++)
            marked += count_marks(stimulus_at(experiment, i)->sentence, MARKS[m]) > 0;
        if (2 * marked >= experiment->stimuli->len)
            return MARKS[m];
    }
    return NULL;
}

/* "a / / b" has an empty region, and the two slashes share a blank. */
static char **split_at_marks(const char *sentence, const char *mark)
{
    if (mark && g_str_equal(mark, " / "))
        return g_regex_split_simple("(?<!\\S)/|/(?!\\S)", sentence, 0, 0);
    return g_strsplit(sentence, mark ? mark : REGION_BREAK, -1);
}

/* Some programs put a mark before the first region or after the last. */
static bool all_blank_at_end(const GPtrArray *splits, bool last)
{
    for (guint i = 0; i < splits->len; i++) {
        char **parts = splits->pdata[i];
        guint count = g_strv_length(parts);
        if (count < 2 || *g_strstrip(parts[last ? count - 1 : 0]))
            return false;
    }
    return true;
}

static guint commonest_part_count(const GPtrArray *splits)
{
    guint counts[WORD_LIMIT + 1] = {0}, commonest = 1;
    for (guint i = 0; i < splits->len; i++) {
        guint parts = g_strv_length(splits->pdata[i]);
        if (parts && parts <= WORD_LIMIT && ++counts[parts] > counts[commonest])
            commonest = parts;
    }
    return commonest;
}

static void name_parts(Experiment *experiment, guint count)
{
    g_autoptr(GPtrArray) names = experiment_name_list(experiment, experiment->options->regions);
    if (names->len && names->len != count)
        experiment_problem(experiment, 0, "the sentences have %u regions and --regions names %u; name each", count,
                           names->len);
    for (guint i = 0; i < count; i++)
        g_ptr_array_add(experiment->marked_regions,
                        i < names->len ? names->pdata[i] : (char *)experiment_string(experiment, "%u", i + 1));
}

static void add_words(const Experiment *experiment, Stimulus *stimulus, const char *text, const char *label)
{
    g_auto(GStrv) words = g_strsplit_set(text, " \t", -1);
    for (char **text_word = words; *text_word; text_word++) {
        Word word = {g_string_chunk_insert_const(experiment->strings, *text_word), label};
        if (*word.text)
            g_array_append_val(stimulus->words, word);
    }
}

/* Where rows give the words, a sentence without blanks is a code for one, as Ibex's MD5 sums are. */
static bool is_code(const Stimulus *stimulus)
{
    return stimulus->units->len > 1 && !strpbrk(stimulus->sentence, " |^");
}

static void check_length(const Experiment *experiment, const Stimulus *stimulus)
{
    if (stimulus->words->len > WORD_LIMIT && stimulus->units->len == 0)
        experiment_problem(experiment, stimulus->line,
                           "item %s has %u words, and the limit is %d; put one sentence on each line", stimulus->item,
                           stimulus->words->len, WORD_LIMIT);
    if (stimulus->words->len == 0 && stimulus->units->len == 0)
        experiment_problem(experiment, stimulus->line, "item %s has no words in the condition '%s'; add them",
                           stimulus->item, stimulus->condition);
}

/* Running text has no regions, whatever marks it was shown with. */
static void split_running_text(const Experiment *experiment)
{
    for (guint i = 0; i < experiment->stimuli->len; i++) {
        Stimulus *stimulus = stimulus_at(experiment, i);
        g_auto(GStrv) parts = g_regex_split_simple("[|^]|(?<!\\S)/(?!\\S)", stimulus->sentence, 0, 0);
        for (char **part = parts; *part && !is_code(stimulus); part++)
            add_words(experiment, stimulus, *part, "");
    }
}

void design_split_sentences(Experiment *experiment)
{
    if (experiment->is_text) {
        split_running_text(experiment);
        return;
    }
    const char *mark = choose_mark(experiment);
    g_autoptr(GPtrArray) splits = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);
    for (guint i = 0; i < experiment->stimuli->len; i++)
        g_ptr_array_add(splits, split_at_marks(stimulus_at(experiment, i)->sentence, mark));
    bool typed = mark && !experiment->marked_regions->len;
    guint skipped = typed && all_blank_at_end(splits, false),
          extra = skipped + (typed && all_blank_at_end(splits, true));
    if (typed)
        name_parts(experiment, MAX(commonest_part_count(splits), extra + 1) - extra);
    guint count = MAX(experiment->marked_regions->len, 1);
    for (guint i = 0; i < experiment->stimuli->len; i++) {
        Stimulus *stimulus = experiment->stimuli->pdata[i];
        char **parts = splits->pdata[i];
        if (*parts && g_strv_length(parts) != count + extra) {
            experiment_problem(experiment, stimulus->line,
                               "this sentence has %u regions and most have %u; give each the same marks, with nothing "
                               "between two for an empty region",
                               g_strv_length(parts) - extra, count);
            continue;
        }
        for (guint part = 0; *parts && part < count && !is_code(stimulus); part++)
            add_words(experiment, stimulus, parts[part + skipped], mark ? experiment->marked_regions->pdata[part] : "");
        check_length(experiment, stimulus);
    }
}

void design_borrow_sentences(Experiment *experiment, const Experiment *list)
{
    g_ptr_array_set_size(experiment->marked_regions, 0);
    for (guint i = 0; i < list->marked_regions->len; i++)
        g_ptr_array_add(experiment->marked_regions,
                        g_string_chunk_insert_const(experiment->strings, list->marked_regions->pdata[i]));
    for (guint i = 0; i < experiment->stimuli->len; i++) {
        Stimulus *stimulus = experiment->stimuli->pdata[i];
        const Stimulus *listed = experiment_find(list, stimulus->item, stimulus->condition);
        if (!listed) {
            experiment_problem(experiment, stimulus->line,
                               "%s has no item %s in the condition '%s'; add it there, under the same names",
                               list->path, stimulus->item, stimulus->condition);
            continue;
        }
        stimulus->anchor = isnan(stimulus->anchor) ? listed->anchor : stimulus->anchor;
        g_array_set_size(stimulus->words, 0);
        for (guint w = 0; w < listed->units->len; w++)
            add_words(experiment, stimulus, unit_at(listed, w)->text,
                      g_string_chunk_insert_const(experiment->strings, unit_at(listed, w)->label));
    }
}
