#include "import/design/likeness.h"

enum { MOST_VERSIONS_COMPARED = 64 };

static void add_words(GArray *bag, const char *text)
{
    for (guint hash = 0;; text++) {
        if (g_ascii_isalnum(*text) || (*text & 0x80)) {
            hash = hash * 33 + (guchar)g_ascii_tolower(*text) + 1;
            continue;
        }
        if (hash)
            g_array_append_val(bag, hash);
        hash = 0;
        if (!*text)
            return;
    }
}

static int by_hash(const void *first, const void *second)
{
    guint left = *(const guint *)first, right = *(const guint *)second;
    return (left > right) - (left < right);
}

GPtrArray *likeness_word_bags(const Experiment *experiment)
{
    GPtrArray *bags = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    for (guint s = 0; s < experiment->stimuli->len; s++) {
        Stimulus *stimulus = stimulus_at(experiment, s);
        GArray *bag = g_array_new(FALSE, FALSE, sizeof(guint));
        add_words(bag, stimulus->sentence);
        if (bag->len <= 1) {
            g_array_set_size(bag, 0);
            for (guint i = 0; i < stimulus->units->len; i++)
                add_words(bag, unit_at(stimulus, i)->text);
        }
        g_array_sort(bag, by_hash);
        stimulus->index = s;
        g_ptr_array_add(bags, bag);
    }
    return bags;
}

double likeness(const GPtrArray *bags, const Stimulus *first, const Stimulus *second)
{
    const GArray *left = bags->pdata[first->index], *right = bags->pdata[second->index];
    guint shared = 0;
    for (guint i = 0, j = 0; i < left->len && j < right->len;) {
        int order = by_hash(&g_array_index(left, guint, i), &g_array_index(right, guint, j));
        shared += order == 0;
        i += order <= 0;
        j += order >= 0;
    }
    return 2.0 * shared / MAX(left->len + right->len, 1);
}

GHashTable *likeness_items(const Experiment *experiment)
{
    GHashTable *items = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, (GDestroyNotify)g_ptr_array_unref);
    for (guint s = 0; s < experiment->stimuli->len; s++) {
        Stimulus *stimulus = stimulus_at(experiment, s);
        if (stimulus->filler)
            continue;
        if (!g_hash_table_contains(items, stimulus->item))
            g_hash_table_insert(items, (char *)stimulus->item, g_ptr_array_new());
        g_ptr_array_add(g_hash_table_lookup(items, stimulus->item), stimulus);
    }
    return items;
}

bool likeness_has_version(GHashTable *items, const GPtrArray *bags, const Stimulus *stimulus, double least)
{
    const GPtrArray *versions = g_hash_table_lookup(items, stimulus->item);
    for (guint i = 0; versions && i < MIN(versions->len, MOST_VERSIONS_COMPARED); i++)
        if (versions->pdata[i] != stimulus && likeness(bags, stimulus, versions->pdata[i]) >= least)
            return true;
    return false;
}
