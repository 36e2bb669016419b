#include "theories/reader/word_priors.h"

#include "syntax/trees/heads.h"

#include <math.h>

/* About 2 MiB. */
enum { MOST_KEPT = 20000 };

struct WordPriors {
    const Lexicon *lexicon;
    double token_count;
    GHashTable *known;
};

WordPriors *word_priors_new(const Lexicon *lexicon)
{
    WordPriors priors = {lexicon, 0, g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free)};
    for (size_t tag = 0; tag < lexicon->tags.count; tag++)
        priors.token_count += lexicon->tag_totals[tag];
    return g_memdup2(&priors, sizeof priors);
}

void word_priors_free(WordPriors *priors)
{
    g_hash_table_unref(priors->known);
    g_free(priors);
}

static WordPrior prior_of(const WordPriors *priors, const char *token)
{
    const Lexicon *lexicon = priors->lexicon;
    Spelling spelling = spelling_of(token);
    WordTag tags[MAX_WORD_TAGS];
    size_t count = lexicon_refined_tags(lexicon, &spelling, true, tags);
    WordPrior prior = {.bits_given_tag = -log2(tags->emission)};
    double sightings = 0;
    for (size_t i = 0; i < count; i++) {
        const Tree leaf = {.label = lexicon->penn_tags[tags[i].number], .word = token};
        sightings += tags[i].emission * lexicon->tag_totals[tags[i].number];
        if (label_is_listed(leaf.label, FINITE_TAGS))
            prior.finite[concord_number_of_verb(&leaf)] += tags[i].probability;
    }
    prior.bits = log2(priors->token_count / sightings);
    return prior;
}

WordPrior word_priors_get(WordPriors *priors, const char *token)
{
    const WordPrior *known = g_hash_table_lookup(priors->known, token);
    if (known)
        return *known;
    if (g_hash_table_size(priors->known) >= MOST_KEPT)
        g_hash_table_remove_all(priors->known);
    WordPrior prior = prior_of(priors, token);
    g_hash_table_insert(priors->known, g_strdup(token), g_memdup2(&prior, sizeof prior));
    return prior;
}
