#include "theories/race/senses.h"

#include <string.h>

/* A sense fails the restriction if it fits less than this share as well as the sense that is likeliest in the role. */
static const double FITTING_SHARE = 0.33;

/* Prepositions with one meaning for an animate noun, and another for the rest. */
static const struct {
    const char *word, *animate, *inanimate;
} MEANINGS[] = {
    {"to", "beneficiary", "destination"},
    {"for", "beneficiary", "purpose"},
    {"with", "companion", "instrument"},
    {"by", "agent", "means or place"},
};

static const char *preposition_meaning(const Knowledge *knowledge, const Entry *preposition, const Entry *noun)
{
    for (size_t i = 0; i < G_N_ELEMENTS(MEANINGS); i++)
        if (strcmp(MEANINGS[i].word, preposition->word) == 0)
            return race_is_animate(knowledge, noun) ? MEANINGS[i].animate : MEANINGS[i].inanimate;
    return NULL;
}

static bool is_lexical_verb(const Site *site)
{
    return site_is(site, CATEGORY_VERB) && !entry_has(site_head(site), FEATURES_AUXILIARY);
}

static const Entry *subject_of(const Site *verb)
{
    const Site *above = verb->up;
    while (site_is(above, CATEGORY_VERB) && !is_lexical_verb(above))
        above = above->up;
    return site_is(above, CATEGORY_INFL) && above->subject && verb->role == XBAR_COMPLEMENT ? above->subject->entry
                                                                                            : NULL;
}

/* Sets the selection's words, and returns the function in which the verb restricts the noun. */
static Function find_role(const Knowledge *knowledge, const Site *site, Selection *selection)
{
    if (is_lexical_verb(site)) {
        bool passive = site->kind == KIND_PASSIVE;
        *selection = (Selection){subject_of(site), site_head(site), .function = passive ? "object" : "subject"};
        return passive ? FUNCTION_OBJECT : FUNCTION_SUBJECT;
    }
    if (site->kind == KIND_DP && is_lexical_verb(site->up)) {
        *selection = (Selection){site_head(site), site_head(site->up), .function = "object"};
    } else if (site->kind == KIND_DP && site_is(site->up, CATEGORY_PREPOSITION) && is_lexical_verb(site->up->up)) {
        const Entry *preposition = site_head(site->up);
        const Site *verb = site->up->up;
        *selection = (Selection){site_head(site), site_head(verb), preposition, "argument",
                                 .meaning = preposition_meaning(knowledge, preposition, site_head(site))};
        return verb->kind == KIND_PASSIVE && strcmp(preposition->word, "by") == 0 ? FUNCTION_AGENT : FUNCTION_PP;
    }
    return FUNCTION_OBJECT;
}

static bool contains(const char *const *names, size_t count, const char *name)
{
    for (size_t i = 0; i < count; i++)
        if (strcmp(names[i], name) == 0)
            return true;
    return false;
}

static void restrict_senses(const Knowledge *knowledge, Function function, Selection *selection)
{
    FitArgument argument = {selection->noun->word, selection->noun->tag, function,
                            function == FUNCTION_PP ? selection->preposition->word : NULL};
    FitSense senses[MAX_SENSES];
    size_t count = fit_senses(knowledge->fit, selection->verb->lemma, &argument, senses, MAX_SENSES);
    size_t best = 0;
    for (size_t i = 1; i < count; i++)
        if (senses[i].share * senses[i].plausibility > senses[best].share * senses[best].plausibility)
            best = i;
    for (size_t i = 0; i < count; i++)
        if (senses[i].plausibility >= FITTING_SHARE * senses[best].plausibility &&
            !contains(selection->kept, selection->kept_count, senses[i].name))
            selection->kept[selection->kept_count++] = senses[i].name;
    for (size_t i = 0; i < count; i++)
        if (!contains(selection->kept, selection->kept_count, senses[i].name) &&
            !contains(selection->removed, selection->removed_count, senses[i].name))
            selection->removed[selection->removed_count++] = senses[i].name;
}

Selection race_select_senses(const Knowledge *knowledge, const Site *site, size_t token)
{
    Selection selection = {0};
    if (!site_head(site) || site->phrase->token != token)
        return selection;
    Function function = find_role(knowledge, site, &selection);
    if (selection.noun && selection.noun->valence && knowledge->fit)
        restrict_senses(knowledge, function, &selection);
    return selection;
}
