/* Text without conditions and with a time for each word is a corpus, not an experiment. */
#include "import/design/design.h"

#include <math.h>
#include <string.h>

bool design_is_word_by_word(const Experiment *experiment)
{
    guint timed = 0, single = 0;
    for (guint s = 0; s < experiment->stimuli->len; s++)
        for (guint i = 0; i < stimulus_at(experiment, s)->units->len; i++) {
            const Unit *unit = unit_at(stimulus_at(experiment, s), i);
            timed += unit->stimulus && *unit->text;
            single += unit->stimulus && *unit->text && !strchr(unit->text, ' ');
        }
    return timed && 5 * single >= 4 * timed;
}

/* Regions, in any form, show that the sentences are to be compared region by region. */
static bool looks_like_text(const Experiment *experiment)
{
    const ImportOptions *options = experiment->options;
    bool several_words = false;
    if (experiment->readings->len == 0 || experiment->marked_regions->len || options->regions || options->critical)
        return false;
    for (guint s = 0; s < experiment->stimuli->len; s++) {
        const Stimulus *stimulus = stimulus_at(experiment, s);
        if (!g_str_equal(stimulus->condition, ONLY_CONDITION) || !isnan(stimulus->anchor))
            return false;
        several_words |= stimulus->units->len > 1;
        for (guint i = 0; i < stimulus->units->len; i++)
            if (unit_at(stimulus, i)->label[strspn(unit_at(stimulus, i)->label, G_CSET_DIGITS)])
                return false;
    }
    return several_words && design_is_word_by_word(experiment);
}

static guint count_words(const Stimulus *stimulus)
{
    guint words = 0;
    for (guint i = 0; i < stimulus->units->len; i++)
        words += unit_word_count(unit_at(stimulus, i));
    return words;
}

/* A title such as "Mr." does not end one. */
static bool ends_sentence(const char *word, const char *next)
{
    enum { LONGEST_TITLE = 4 };
    size_t length = strlen(word);
    while (length && (strchr("\"')", word[length - 1]) || (word[length - 1] & 0x80)))
        length--;
    return length && strchr(".!?", word[length - 1]) && !g_ascii_islower(*next) &&
           !(g_ascii_isupper(*word) && length <= LONGEST_TITLE && word[length - 1] == '.');
}

/* Into sentences, called ITEM.s1, ITEM.s2, ... */
static void cut_passage(Experiment *experiment, Stimulus *passage)
{
    Stimulus *sentence = NULL;
    for (guint i = 0, count = 0, words = 0; i < passage->units->len; i++) {
        Unit *unit = unit_at(passage, i);
        if (!sentence || words + unit_word_count(unit) > WORD_LIMIT ||
            ends_sentence(unit_at(sentence, sentence->units->len - 1)->text, unit->text)) {
            const char *item;
            do
                item = experiment_string(experiment, "%s.s%u", passage->item, ++count);
            while (experiment_find(experiment, item, ONLY_CONDITION));
            sentence = experiment_add(experiment, item, ONLY_CONDITION, "", unit->line);
            words = 0;
        }
        words += unit_word_count(unit);
        unit->stimulus = unit->stimulus ? sentence : NULL;
        g_ptr_array_add(sentence->units, g_steal_pointer(&passage->units->pdata[i]));
    }
    g_ptr_array_set_size(passage->units, 0);
    passage->dropped = true;
}

void design_find_running_text(Experiment *experiment)
{
    experiment->is_text |= looks_like_text(experiment);
    bool by_word = design_is_word_by_word(experiment);
    if (experiment->is_text && !by_word)
        experiment_problem(experiment, 0,
                           "running text needs a time for each word, and these are of longer parts; "
                           "to score them by region, name their condition with --keep");
    guint cut = 0;
    for (guint s = 0, count = experiment->stimuli->len; s < count; s++) {
        Stimulus *stimulus = stimulus_at(experiment, s);
        guint words = count_words(stimulus);
        stimulus->dropped = experiment->is_text && (!by_word || words == 0);
        if (words > WORD_LIMIT && experiment->is_text && by_word) {
            cut_passage(experiment, stimulus);
            cut++;
        } else if (words > WORD_LIMIT || stimulus->units->len > 2 * WORD_LIMIT) {
            stimulus->dropped = !experiment_problem(
                experiment, stimulus->line, "item %s has more than the limit of %d words; check --item and --position",
                stimulus->item, WORD_LIMIT);
        }
    }
    experiment_sweep(experiment);
    experiment_sort(experiment);
    if (cut)
        experiment_note(experiment, "cut %u passages of over %d words into their sentences", cut, WORD_LIMIT);
}
