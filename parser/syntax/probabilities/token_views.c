#include "syntax/probabilities/token_views.h"

#include "base/error.h"
#include "syntax/trees/heads.h"

/* About 10 MiB. */
enum { MOST_VIEWS = 20000 };

struct TokenViews {
    const Grammar *grammar;
    const Lexicon *lexicon;
    WordKnowledge knowledge;
    double token_count;
    GHashTable *cache[CASE_COUNT];
};

TokenViews *token_views_new(const SynsemModel *model, const Grammar *grammar, GError **error)
{
    TokenViews views = {.grammar = grammar, .lexicon = model_part(model, &LEXICON_PART, error)};
    if (!views.lexicon || (grammar->uses_lemmas && (!model_part(model, &LEMMAS_PART, error) ||
                                                    !word_knowledge_open(&views.knowledge, model, error))))
        return NULL;
    if (views.lexicon->tags.count != grammar->categories.tag_count) {
        fail(error, "the model's grammar and lexicon do not belong together; retrain it");
        return NULL;
    }
    for (size_t tag = 0; tag < views.lexicon->tags.count; tag++)
        views.token_count += views.lexicon->tag_totals[tag];
    for (size_t i = 0; i < G_N_ELEMENTS(views.cache); i++)
        views.cache[i] = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    return g_memdup2(&views, sizeof views);
}

void token_views_free(TokenViews *views)
{
    for (size_t i = 0; i < G_N_ELEMENTS(views->cache); i++)
        g_hash_table_unref(views->cache[i]);
    g_free(views);
}

static TokenView *view_new(const TokenViews *views, const char *token, LetterCase letter_case)
{
    const Grammar *grammar = views->grammar;
    Spelling spelling = spelling_of(token);
    bool at_start = letter_case == CASE_AT_START;
    if (letter_case == CASE_AMONG_CAPITALS)
        spelling = spelling_in_usual_case(views->lexicon, token);
    WordTag tags[MAX_WORD_TAGS];
    size_t count = lexicon_refined_tags(views->lexicon, &spelling, at_start, tags);
    TokenView *view = g_malloc(sizeof(TokenView) + count * sizeof(TagView));
    view->spelling = spelling;
    view->entry = symbols_find(&views->lexicon->words.keys, spelling.key);
    view->untagged = grammar_traits(grammar, &views->knowledge, &spelling, at_start, NO_CATEGORY);
    view->frequency = view->finite = 0;
    view->count = count;
    for (size_t i = 0; i < count; i++) {
        Category tag = tags[i].number;
        view->frequency += tags[i].emission * views->lexicon->tag_totals[tag] / views->token_count;
        view->finite += label_is_listed(tags[i].tag, FINITE_TAGS) ? tags[i].probability : 0;
        uint8_t class = grammar_class_of(grammar, tag, spelling.key);
        view->tags[i] = (TagView){tag, class, grammar_traits(grammar, &views->knowledge, &spelling, at_start, tag),
                                  tags[i].emission, grammar->class_shares[grammar->class_starts[tag] + class]};
    }
    return view;
}

const TokenView *token_views_get(TokenViews *views, const char *token, LetterCase letter_case)
{
    GHashTable *cache = views->cache[letter_case];
    TokenView *view = g_hash_table_lookup(cache, token);
    if (view)
        return view;
    view = view_new(views, token, letter_case);
    g_hash_table_insert(cache, g_strdup(token), view);
    return view;
}

void token_views_trim(TokenViews *views)
{
    for (size_t i = 0; i < G_N_ELEMENTS(views->cache); i++)
        if (g_hash_table_size(views->cache[i]) >= MOST_VIEWS)
            g_hash_table_remove_all(views->cache[i]);
}
