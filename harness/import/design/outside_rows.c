/* Programs log the fixation cross as word 0, and looks outside every interest area as region -1. But -1 may also be
 * the region before the critical one. */
#include "import/design/design.h"

#include <math.h>

static bool has_letters(const char *text)
{
    for (; *text; text = g_utf8_next_char(text))
        if (g_unichar_isalnum(g_utf8_get_char(text)))
            return true;
    return false;
}

/* By its position, or by its region if it has none. */
static bool is_number(const Unit *unit, double position, const char *label)
{
    return isnan(unit->position) ? g_str_equal(unit->label, label) : unit->position == position;
}

typedef struct {
    guint units, with_text, respelled;
} Tally;

static void count(Tally *tally, const Unit *unit)
{
    bool with_text = has_letters(unit->text);
    for (const Unit *spelling = unit->next_spelling; spelling; spelling = spelling->next_spelling)
        with_text |= has_letters(spelling->text);
    tally->units++;
    tally->with_text += with_text;
    tally->respelled += unit->next_spelling != NULL;
}

typedef struct {
    Tally all, zero, minus_one;
    bool has_minus_two, has_region_zero;
} Numbers;

static Numbers survey_numbers(const Experiment *experiment)
{
    Numbers numbers = {0};
    for (guint s = 0; s < experiment->stimuli->len; s++)
        for (guint i = 0; i < stimulus_at(experiment, s)->units->len; i++) {
            const Unit *unit = unit_at(stimulus_at(experiment, s), i);
            count(&numbers.all, unit);
            if (is_number(unit, 0, "0"))
                count(&numbers.zero, unit);
            if (is_number(unit, -1, "-1"))
                count(&numbers.minus_one, unit);
            numbers.has_minus_two |= is_number(unit, -2, "-2");
            numbers.has_region_zero |= g_str_equal(unit->label, "0");
        }
    return numbers;
}

void design_drop_outside(Experiment *experiment)
{
    Numbers numbers = survey_numbers(experiment);
    const Tally *minus_one = &numbers.minus_one;
    bool drops_zero = numbers.all.with_text && !numbers.zero.with_text;
    bool is_a_place = numbers.has_minus_two || (numbers.zero.with_text && minus_one->with_text == minus_one->units &&
                                                2 * minus_one->respelled < minus_one->units);
    for (guint s = 0; s < experiment->stimuli->len; s++) {
        Stimulus *stimulus = stimulus_at(experiment, s);
        guint dropped = 0;
        for (guint i = 0; i < stimulus->units->len; i++) {
            Unit *unit = unit_at(stimulus, i);
            unit->dropped = (drops_zero && is_number(unit, 0, "0")) || (!is_a_place && is_number(unit, -1, "-1"));
            dropped += unit->dropped;
            if (!numbers.has_region_zero && !isnan(unit->position) && g_str_equal(unit->label, "-1"))
                for (Unit *spelling = unit; spelling; spelling = spelling->next_spelling)
                    spelling->label = "";
        }
        stimulus->dropped = dropped && dropped == stimulus->units->len;
    }
    guint times = experiment_sweep(experiment);
    if (times)
        experiment_note(experiment, "left out %u times numbered -1 or 0 that lie outside the sentence", times);
}
