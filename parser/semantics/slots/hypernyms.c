#include "semantics/slots/hypernyms.h"

#include <math.h>

/* The more general level counts as this many observations at each step; chosen on the development ratings. */
static const double HEAD_PRIOR = 10, POOLED_PRIOR = 50;
enum { MAX_LEVELS = 5, WORD_BITS = 64 };

/* A slot's counts by class. The classes under one are numbered in a run, so their total is a difference of sums. */
typedef struct {
    Slot slot;
    CountRow nouns;
    CountRow classes; /* without counts */
    double *sums;     /* of the classes before each, and of all */
} Profile;

struct Hypernyms {
    const SlotModel *slot_model;
    const Nouns *nouns;
    GHashTable *profiles;
    double *scratch; /* by class; all 0 between calls */
};

static void free_profile(void *data)
{
    Profile *profile = data;
    g_free((void *)profile->classes.items);
    g_free(profile->sums);
    g_free(profile);
}

Hypernyms *hypernyms_new(const SlotModel *slot_model, const Nouns *nouns)
{
    Hypernyms hypernyms = {slot_model, nouns, g_hash_table_new_full(g_int64_hash, g_int64_equal, NULL, free_profile),
                           g_new0(double, nouns->class_count)};
    return g_memdup2(&hypernyms, sizeof hypernyms);
}

void hypernyms_free(Hypernyms *hypernyms)
{
    if (!hypernyms)
        return;
    g_hash_table_unref(hypernyms->profiles);
    g_free(hypernyms->scratch);
    g_free(hypernyms);
}

static void sum_classes(Hypernyms *hypernyms, Profile *profile)
{
    const Nouns *nouns = hypernyms->nouns;
    const CountRow *row = &profile->nouns;
    /* A bit for each class that has a count, as a slot has few of the many classes. */
    size_t words = nouns->class_count / WORD_BITS + 1;
    g_autofree uint64_t *counted = g_new0(uint64_t, words);
    for (size_t i = 0; i < row->length; i++) {
        for (size_t sense = 0; sense < NOUN_SENSES; sense++) {
            uint32_t class = nouns_sense(nouns, row->items[i], sense);
            hypernyms->scratch[class] += row->counts[i] * nouns_share(nouns, row->items[i], sense);
            counted[class / WORD_BITS] |= (uint64_t)(hypernyms->scratch[class] > 0) << class % WORD_BITS;
        }
    }
    uint32_t *classes = g_new(uint32_t, row->length * NOUN_SENSES + 1);
    double *sums = g_new0(double, row->length *NOUN_SENSES + 1);
    size_t length = 0;
    for (size_t word = 0; word < words; word++) {
        for (uint64_t left = counted[word]; left; left &= left - 1) {
            uint32_t class = (uint32_t)(word * WORD_BITS) + (uint32_t)__builtin_ctzll(left);
            classes[length] = class;
            sums[length + 1] = sums[length] + hypernyms->scratch[class];
            length++;
            hypernyms->scratch[class] = 0;
        }
    }
    profile->classes = (CountRow){.length = length, .items = classes};
    profile->sums = sums;
}

static const Profile *find_profile(Hypernyms *hypernyms, Slot slot)
{
    Profile *profile = g_hash_table_lookup(hypernyms->profiles, &slot);
    if (!profile) {
        profile = g_new(Profile, 1);
        *profile = (Profile){slot, .nouns = counts_row(&hypernyms->slot_model->fillers, slot)};
        sum_classes(hypernyms, profile);
        g_hash_table_insert(hypernyms->profiles, &profile->slot, profile);
    }
    return profile;
}

static double count_under(const Nouns *nouns, const Profile *profile, uint32_t class)
{
    return profile->sums[count_row_seek(&profile->classes, nouns->ends[class])] -
           profile->sums[count_row_seek(&profile->classes, class)];
}

/* From the most general to the slot itself. */
static size_t list_levels(Hypernyms *hypernyms, Slot slot, const Profile *levels[MAX_LEVELS])
{
    size_t count = 0;
    levels[count++] = find_profile(hypernyms, slot_of(HEAD_ANY, 0));
    levels[count++] = find_profile(hypernyms, slots_pooled(hypernyms->slot_model, slot));
    CountRow roles = counts_row(&hypernyms->slot_model->frame_roles, slot);
    if (roles.length > 0) {
        uint32_t role = roles.items[count_row_commonest(&roles)];
        levels[count++] = find_profile(hypernyms, slot_of(HEAD_ROLE, role_of(role)));
        levels[count++] = find_profile(hypernyms, slot_of(HEAD_FRAME_ROLE, role));
    }
    if (slot_head(slot) >= HEAD_FIRST_NOUN)
        levels[count++] = find_profile(hypernyms, slot);
    return count;
}

/* The ratio of one sense, and in `prior` its probability over all slots. The last step is to the noun itself. */
static double walk_down(const Nouns *nouns, const Profile *const *levels, size_t count, uint32_t noun, size_t sense,
                        double *prior)
{
    uint32_t path[NOUN_MAX_DEPTH];
    double above[MAX_LEVELS], ratio = 1;
    for (size_t level = 0; level < count; level++)
        above[level] = count_under(nouns, levels[level], 0);
    *prior = 1;
    for (size_t left = nouns_path(nouns, nouns_sense(nouns, noun, sense), path) + 1; left-- > 0;) {
        double base = 1, step = 1;
        for (size_t level = 0; level < count; level++) {
            double here = left > 0 ? count_under(nouns, levels[level], path[left - 1])
                                   : count_row_get(&levels[level]->nouns, noun) * nouns_share(nouns, noun, sense);
            double trust = slot_head(levels[level]->slot) >= HEAD_FIRST_NOUN ? HEAD_PRIOR : POOLED_PRIOR;
            if (level == 0)
                base = step = here > 0 ? here / above[level] : 1;
            else
                step = (here + trust * step) / (above[level] + trust);
            above[level] = here;
        }
        *prior *= base;
        ratio *= step / base;
    }
    return ratio;
}

double hypernyms_ratio(Hypernyms *hypernyms, Slot slot, uint32_t noun, double *senses)
{
    const Profile *levels[MAX_LEVELS];
    size_t count = list_levels(hypernyms, slot, levels);
    double in_slot = 0, overall = 0;
    for (size_t sense = 0; sense < NOUN_SENSES && nouns_share(hypernyms->nouns, noun, sense) > 0; sense++) {
        double prior = 0, ratio = walk_down(hypernyms->nouns, levels, count, noun, sense, &prior);
        in_slot += prior * ratio;
        overall += prior;
        if (senses)
            senses[sense] = log(ratio);
    }
    return log(in_slot / overall);
}
