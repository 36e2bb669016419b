/* Puts a stimulus's units in reading order, and lays them over its sentence: each gets its words, and the words that
 * no row is about become units without times. */
#include "import/design/design.h"

#include "dataset/predictions/pieces.h"

#include <math.h>
#include <string.h>

/* What holds for the units of all the stimuli. */
typedef struct {
    const Experiment *experiment;
    bool numbered; /* by positions, or by labels such as 1, 2, 3 or r1, r2, r3 */
    bool has_text;
    bool word_by_word;
    bool by_marks; /* units without text are the marked regions, not the words */
    double first_number;
    bool from_the_start; /* some row has that number */
    bool starts_late;    /* all have a greater one */
} Layout;

typedef struct {
    guint first, count;
} Span;

static const Word *word_at(const Stimulus *stimulus, guint index)
{
    return &g_array_index(stimulus->words, Word, index);
}

static size_t prefix_length(const char *label)
{
    return strcspn(label, "-0123456789");
}

/* NAN unless the label is some letters and a number. A name has "_" for a decimal point, and "plus" for a sign. */
static double label_number(const char *label)
{
    g_autofree char *digits = g_strdelimit(g_strdup(label + prefix_length(label)), "_", '.');
    char *end = NULL;
    double number = g_ascii_strtod(digits, &end);
    return *digits && !*end ? number : NAN;
}

static double unit_number(const Unit *unit)
{
    return isnan(unit->position) ? label_number(unit->label) : unit->position;
}

static bool same_series(const char *first, const char *second)
{
    first += g_str_has_prefix(first, "plus") ? strlen("plus") : 0;
    second += g_str_has_prefix(second, "plus") ? strlen("plus") : 0;
    return prefix_length(first) == prefix_length(second) && strncmp(first, second, prefix_length(first)) == 0;
}

static Layout survey(const Experiment *experiment)
{
    Layout layout = {experiment, .numbered = true, .word_by_word = true};
    const char *some_label = NULL;
    double least = INFINITY, greatest = -INFINITY;
    for (guint s = 0; s < experiment->stimuli->len; s++) {
        const Stimulus *stimulus = experiment->stimuli->pdata[s];
        for (guint u = 0; u < stimulus->units->len; u++) {
            const Unit *unit = unit_at(stimulus, u);
            some_label = some_label ? some_label : unit->label;
            layout.numbered &=
                !isnan(unit->position) || (!isnan(label_number(unit->label)) && same_series(unit->label, some_label));
            layout.has_text |= *unit->text != '\0';
            layout.word_by_word &= !strchr(unit->text, ' ');
            least = fmin(least, unit_number(unit));
            greatest = fmax(greatest, unit_number(unit));
        }
    }
    layout.first_number = experiment->options->zero_based || least == 0 ? 0 : 1;
    layout.from_the_start = least == layout.first_number;
    layout.starts_late = isfinite(least) && least > layout.first_number && !experiment->has_position_column;
    layout.by_marks = experiment->marked_regions->len &&
                      (!layout.numbered || greatest - layout.first_number < experiment->marked_regions->len);
    layout.word_by_word &= layout.has_text || !layout.by_marks;
    return layout;
}

/* Programs drop punctuation and capitals from the words that they log. The caller frees the letters. */
static char *letters_of(const char *text)
{
    g_autofree char *folded = piece_fold(text);
    return piece_letters(folded);
}

/* The first run of words from `start` that spells the text; its count is 0 if there is none. */
static Span find_text(const Stimulus *stimulus, char *const *letters, const char *text, guint start)
{
    g_autofree char *wanted = letters_of(text);
    for (guint first = start; first < stimulus->words->len; first++) {
        const char *rest = wanted;
        guint end = first;
        while (*rest && end < stimulus->words->len && g_str_has_prefix(rest, letters[end]))
            rest += strlen(letters[end++]);
        if (!*wanted && !*letters[first])
            return (Span){first, 1};
        if (*wanted && !*rest) {
            const char *last = strrchr(text, ' ');
            g_autofree char *last_letters = letters_of(last ? last : text);
            return (Span){first, end - first + (!*last_letters && end < stimulus->words->len && !*letters[end])};
        }
    }
    return (Span){start, 0};
}

static Span find_marked(const Layout *layout, const Stimulus *stimulus, const Unit *unit)
{
    const GPtrArray *names = layout->experiment->marked_regions;
    double index = unit_number(unit) - layout->first_number;
    bool by_name = !layout->numbered || names_find(names, unit->label) >= 0;
    by_name &= !layout->numbered || layout->first_number == 1;
    const char *label = by_name ? unit->label : index >= 0 && index < names->len ? names->pdata[(guint)index] : "";
    Span span = {0, 0};
    for (guint i = stimulus->words->len; i-- > 0;)
        if (g_str_equal(word_at(stimulus, i)->label, label))
            span = (Span){i, span.count + 1};
    return span;
}

static Span find_span(const Layout *layout, const Stimulus *stimulus, char *const *letters, const Unit *unit,
                      guint start)
{
    double index = unit_number(unit) - layout->first_number;
    bool in_range = layout->numbered && index >= start && index < stimulus->words->len;
    if (!layout->has_text)
        return layout->by_marks ? find_marked(layout, stimulus, unit) : (Span){in_range ? (guint)index : 0, in_range};
    /* A word's position tells one "the" from another. */
    if (layout->word_by_word && in_range && !isnan(unit->position)) {
        Span span = find_text(stimulus, letters, unit->text, (guint)index);
        if (span.count && span.first == (guint)index)
            return span;
    }
    return find_text(stimulus, letters, unit->text, start);
}

static int by_rank(const void *first, const void *second)
{
    const Unit *left = *(Unit *const *)first, *right = *(Unit *const *)second;
    return (left->rank > right->rank) - (left->rank < right->rank);
}

static int by_number(const void *first, const void *second)
{
    double left = unit_number(*(Unit *const *)first), right = unit_number(*(Unit *const *)second);
    return (left > right) - (left < right);
}

static bool ends_sentence(const Unit *unit)
{
    return *unit->text && strchr(".!?", unit->text[strlen(unit->text) - 1]);
}

/* Named regions stand in the order of the rows, unless something better is known. A table that was sorted by name
 * gives itself away by a full stop in the middle, or a capital. */
static void check_row_order(const Experiment *experiment, const Stimulus *stimulus)
{
    guint last = stimulus->units->len - 1;
    for (guint i = 0; i < stimulus->units->len; i++) {
        const Unit *unit = unit_at(stimulus, i);
        if ((ends_sentence(unit) && !ends_sentence(unit_at(stimulus, last))) ||
            (g_ascii_isupper(*unit->text) && g_ascii_islower(*unit_at(stimulus, 0)->text))) {
            experiment_problem(experiment, unit->line,
                               "the rows of item %s are not in reading order; list the regions in order with --regions",
                               stimulus->item);
            return;
        }
    }
}

static void put_in_order(const Layout *layout, Stimulus *stimulus, char *const *letters)
{
    g_autoptr(GPtrArray) named = experiment_name_list(layout->experiment, layout->experiment->options->regions);
    bool listed = true;
    for (guint i = 0; i < stimulus->units->len && listed; i++)
        listed &= names_find(named, unit_at(stimulus, i)->label) >= 0;
    if (layout->numbered) {
        g_ptr_array_sort(stimulus->units, by_number);
    } else if (listed || stimulus->words->len) {
        for (guint i = 0; i < stimulus->units->len; i++) {
            Unit *unit = unit_at(stimulus, i);
            unit->rank =
                listed ? (guint)names_find(named, unit->label) : find_span(layout, stimulus, letters, unit, 0).first;
        }
        g_ptr_array_sort(stimulus->units, by_rank);
    } else {
        check_row_order(layout->experiment, stimulus);
    }
}

static const char *span_text(const Experiment *experiment, const Stimulus *stimulus, Span span)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; i < span.count; i++)
        g_string_append_printf(text, "%s%s", i ? " " : "", word_at(stimulus, span.first + i)->text);
    return g_string_chunk_insert_const(experiment->strings, text->str);
}

static void add_untimed(const Layout *layout, const Stimulus *stimulus, Span gap, GPtrArray *units)
{
    const Experiment *experiment = layout->experiment;
    for (guint first = gap.first, end = first; first < gap.first + gap.count; first = end) {
        const char *label = word_at(stimulus, end++)->label;
        while (!layout->word_by_word && end < gap.first + gap.count &&
               g_str_equal(word_at(stimulus, end)->label, label))
            end++;
        g_ptr_array_add(
            units, unit_new(span_text(experiment, stimulus, (Span){first, end - first}), label, NAN, stimulus->line));
    }
}

static bool place_unit(const Layout *layout, const Stimulus *stimulus, Unit *unit, Span span, guint start)
{
    const Experiment *experiment = layout->experiment;
    if (!span.count || span.first < start)
        return experiment_problem(
            experiment, unit->line, "cannot find %s in its place in \"%s\"; correct one of them%s",
            layout->has_text ? experiment_string(experiment, "\"%s\"", unit->text) : "this row's word or region",
            span_text(experiment, stimulus, (Span){0, stimulus->words->len}),
            layout->has_text ? ", or give --sentence none" : ", or mark the sentence's regions with |");
    unit->text = span_text(experiment, stimulus, span);
    if (!experiment->marked_regions->len && !*word_at(stimulus, span.first)->label)
        return true;
    unit->label = word_at(stimulus, span.first)->label;
    return g_str_equal(unit->label, word_at(stimulus, span.first + span.count - 1)->label) ||
           experiment_problem(experiment, unit->line,
                              "\"%s\" has one time but lies in two marked regions; move the mark", unit->text);
}

/* Returns whether the rows reach the sentence's last word. */
static bool cover_sentence(const Layout *layout, Stimulus *stimulus, char *const *letters)
{
    GPtrArray *units = g_ptr_array_new_with_free_func(g_free);
    guint start = 0;
    bool sound = true;
    for (guint i = 0; i < stimulus->units->len; i++) {
        Unit *unit = g_steal_pointer(&stimulus->units->pdata[i]);
        Span span = find_span(layout, stimulus, letters, unit, start);
        bool empty = layout->has_text && !*unit->text; /* some programs log empty regions */
        sound = sound && (empty || place_unit(layout, stimulus, unit, span, start));
        if (sound && !empty) {
            add_untimed(layout, stimulus, (Span){start, span.first - start}, units);
            start = span.first + span.count;
        }
        g_ptr_array_add(units, unit);
    }
    add_untimed(layout, stimulus, (Span){start, stimulus->words->len - start}, units);
    g_ptr_array_unref(stimulus->units);
    stimulus->units = units;
    return start == stimulus->words->len;
}

/* Without the sentence, a word that no row has would be left out of it in silence. */
static void check_complete(const Layout *layout, const Stimulus *stimulus)
{
    const Experiment *experiment = layout->experiment;
    if (!layout->has_text) {
        experiment_problem(experiment, stimulus->line, "item %s has no words; give --word COLUMN or --sentences FILE",
                           stimulus->item);
        return;
    }
    if (stimulus->units->len == 0)
        return;
    double expected = unit_at(stimulus, 0)->position < 0 ? unit_at(stimulus, 0)->position : layout->first_number;
    for (guint i = 0; experiment->has_position_column && layout->word_by_word && i < stimulus->units->len; i++) {
        if (unit_at(stimulus, i)->position > expected + i) {
            experiment_problem(experiment, unit_at(stimulus, i)->line,
                               "no row has word %g of item %s in the condition '%s'; add it, or give the whole "
                               "sentences with --sentence or --sentences",
                               expected + i, stimulus->item, stimulus->condition);
            return;
        }
    }
}

/* Afterwards a unit's position is counted as an anchor is. */
static void number_units(const Layout *layout, const Stimulus *stimulus)
{
    for (guint i = 0; i < stimulus->units->len; i++)
        if (stimulus->words->len || isnan(unit_at(stimulus, i)->position))
            unit_at(stimulus, i)->position = layout->first_number + i;
}

/* In a cumulative display, each row has the words of the row before, and more. */
static bool shows_all_so_far(const Experiment *experiment)
{
    guint steps = 0;
    for (guint s = 0; s < experiment->stimuli->len; s++) {
        const Stimulus *stimulus = stimulus_at(experiment, s);
        g_ptr_array_sort(stimulus->units, by_number);
        for (guint i = 1; i < stimulus->units->len; i++, steps++) {
            const char *before = unit_at(stimulus, i - 1)->text, *text = unit_at(stimulus, i)->text;
            if (!g_str_has_prefix(text, before) || text[strlen(before)] != ' ')
                return false;
        }
    }
    return steps > 1;
}

static void keep_new_words(const Stimulus *stimulus)
{
    for (guint i = stimulus->units->len; i-- > 1;)
        unit_at(stimulus, i)->text += strlen(unit_at(stimulus, i - 1)->text) + 1;
}

/* An interest area's label is often its name, not its words. */
static void warn_of_one_text(const Experiment *experiment)
{
    enum { FEWEST_SENTENCES = 4 };
    for (guint s = 1; s < experiment->stimuli->len; s++) {
        const Stimulus *first = stimulus_at(experiment, 0), *other = stimulus_at(experiment, s);
        for (guint i = 0; i < MIN(first->units->len, other->units->len); i++)
            if (!g_str_equal(unit_at(first, i)->text, unit_at(other, i)->text))
                return;
    }
    if (experiment->stimuli->len >= FEWEST_SENTENCES && experiment->readings->len)
        experiment_note(experiment, "warning: all the sentences have the same words; if these are the names of "
                                    "regions, give --word none and --sentences FILE");
}

void design_complete_units(Experiment *experiment)
{
    Layout layout = survey(experiment);
    guint reaching_the_end = 0, timed = 0;
    bool grows = layout.numbered && shows_all_so_far(experiment);
    if (grows)
        experiment_note(experiment, "each row shows all the words so far, and only its new ones are taken");
    for (guint s = 0; s < experiment->stimuli->len; s++) {
        Stimulus *stimulus = experiment->stimuli->pdata[s];
        g_auto(GStrv) letters = g_new0(char *, stimulus->words->len + 1);
        for (guint i = 0; i < stimulus->words->len; i++)
            letters[i] = letters_of(word_at(stimulus, i)->text);
        timed += stimulus->units->len > 0;
        size_t earlier = problems_count(experiment->problems);
        put_in_order(&layout, stimulus, letters);
        if (grows)
            keep_new_words(stimulus);
        bool reaches = stimulus->words->len && cover_sentence(&layout, stimulus, letters);
        if (!stimulus->words->len)
            check_complete(&layout, stimulus);
        reaching_the_end += reaches;
        number_units(&layout, stimulus);
        stimulus->dropped =
            experiment->lenient && (problems_count(experiment->problems) > earlier || (!layout.has_text && !reaches));
    }
    experiment_sweep(experiment);
    warn_of_one_text(experiment);
    if (layout.numbered && layout.starts_late && experiment->stimuli->len && !stimulus_at(experiment, 0)->words->len)
        experiment_note(experiment, "warning: no row has the first region; if the sentences start earlier, give their "
                                    "whole text with --sentence or --sentences");
    /* Numbers that stop well short of the last word count regions, not words. */
    bool may_count_regions = !experiment->has_position_column || layout.from_the_start;
    if (!layout.has_text && !layout.by_marks && may_count_regions && 2 * reaching_the_end < timed)
        experiment_problem(experiment, 0,
                           "the rows have regions but not their words; give --word COLUMN, or sentences whose regions "
                           "are marked with |");
}
