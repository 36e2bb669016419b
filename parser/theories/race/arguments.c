#include "theories/race/arguments.h"

#include <string.h>

/* A of Figure 10. */
static const double VERY_STRONG = 0.25, STRONG = 0.3, WEAK = 1;
/* A verb strongly prefers a preposition that it has in this share of its uses. */
static const double FREQUENT_PREPOSITION = 0.08;

/* The paper's needs-slot, with the prepositions that mark each role. */
static const struct {
    unsigned actions;
    const char *role;
    const char *const *prepositions;
} ROLES[] = {
    {ACTION_TRANSFER, "beneficiary", (const char *const[]){"to", NULL}},
    {ACTION_MOVEMENT, "path",
     (const char *const[]){"to", "from", "into", "onto", "through", "across", "along", "past", "toward", "towards",
                           "over", "around", "up", "down", "out", "off", NULL}},
    {ACTION_PHYSICAL | ACTION_PERCEPTION, "instrument", (const char *const[]){"with", NULL}},
};

static Preference preposition_preference(const Knowledge *knowledge, const Site *site, const char *preposition)
{
    const Entry *verb = site_head(site);
    if (site->preposition && strcmp(site->preposition->word, preposition) == 0)
        return (Preference){WEAK, NULL};
    if (site->kind == KIND_PASSIVE && strcmp(preposition, "by") == 0)
        return (Preference){VERY_STRONG, "agent"};
    unsigned actions = race_actions(knowledge, verb);
    for (size_t i = 0; i < G_N_ELEMENTS(ROLES); i++)
        if (actions & ROLES[i].actions && g_strv_contains(ROLES[i].prepositions, preposition))
            return (Preference){VERY_STRONG, ROLES[i].role};
    if (frames_selects(knowledge->frames, CLASS_VERB, verb->lemma, preposition))
        return (Preference){VERY_STRONG, NULL};
    bool frequent = frames_preposition(knowledge->frames, CLASS_VERB, verb->lemma, preposition) >= FREQUENT_PREPOSITION;
    return (Preference){frequent ? STRONG : WEAK, NULL};
}

Preference race_preference(const Knowledge *knowledge, const Site *site, Kind kind, const Entry *entry)
{
    switch (kind) {
    case KIND_PP:
        return preposition_preference(knowledge, site, entry->word);
    case KIND_INFINITIVE:
        return (Preference){STRONG, "purpose"};
    case KIND_TIME:
        return (Preference){STRONG, "time"};
    case KIND_ADVERB:
    case KIND_ADVERBIAL:
        return (Preference){STRONG, "circumstance"};
    default:
        return (Preference){WEAK, NULL};
    }
}
