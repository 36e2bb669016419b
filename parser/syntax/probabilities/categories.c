#include "syntax/probabilities/categories.h"

#include "syntax/probabilities/lexicon.h"
#include "syntax/trees/heads.h"

static const struct {
    const char *labels;
    uint8_t content;
    PhraseKind kind;
} KINDS[] = {
    {" NP ", HAS_NOUN, PHRASE_NOUN},
    {" NN NNS NNP NNPS PRP WHNP ", HAS_NOUN, PHRASE_OTHER},
    {" VP ", HAS_VERB, PHRASE_VERB},
    {" VB VBD VBG VBN VBP VBZ MD ", HAS_VERB, PHRASE_OTHER},
    {" S SQ SINV ", HAS_CLAUSE, PHRASE_CLAUSE},
    {" SBAR SBARQ ", HAS_SUBORDINATE, PHRASE_SUBORDINATE},
    {" CC CONJP ", HAS_CONJUNCTION, PHRASE_OTHER},
    {" , : ", HAS_COMMA, PHRASE_OTHER},
    {" PP ADJP DT PRP$ ", HAS_MODIFIER, PHRASE_OTHER},
};

static const char *const ROLES[] = {
    [ROLE_FINITE] = FINITE_TAGS,
    [ROLE_PASSIVE] = " VBN ",
    [ROLE_PARTICIPLE] = " VBG VBN^adjective ",
    [ROLE_PERFECT] = " VBN^perfect ",
    [ROLE_BARE_VERB] = " VB ",
    [ROLE_PRONOUN] = " PRP PRP$ ",
    [ROLE_SUBORDINATOR] = " IN IN^complement WDT WP WP$ WRB ",
    [ROLE_CONJUNCTION] = " IN^clause ",
    [ROLE_DETERMINER] = " DT DT^alone ",
    [ROLE_QUOTE] = " '' ",
    [ROLE_ADJECTIVAL] = " ADJP ",
    [ROLE_PARENTHESIS] = " PRN ",
    [ROLE_QUESTION] = " SQ SINV ",
    [ROLE_PREPOSITIONAL] = " PP ",
    [ROLE_ADVERBIAL] = " ADVP QP ",
    [ROLE_FILLER] = " WHNP ",
    [ROLE_WH_ADJUNCT] = " WHADVP WHPP WHADJP ",
};

char *category_phrase_name(const char *label, TreeMark mark)
{
    return g_strdup_printf("%s%d", label, (int)mark);
}

static void describe(CategoryFacts *facts, const char *name, bool is_phrase)
{
    facts->name = g_strdup(name);
    facts->label = g_strndup(name, is_phrase ? strlen(name) : tag_length(name));
    if (is_phrase && *name) {
        char *digit = facts->label + strlen(name) - 1;
        facts->mark = *digit == '0' + MARK_AGENT ? MARK_AGENT : *digit == '0' + MARK_TIME ? MARK_TIME : MARK_NONE;
        *digit = '\0';
    }
    for (size_t i = 0; i < G_N_ELEMENTS(KINDS); i++) {
        if (label_is_listed(facts->label, KINDS[i].labels)) {
            facts->content = facts->mark == MARK_TIME ? HAS_MODIFIER : KINDS[i].content;
            facts->kind = KINDS[i].kind;
        }
    }
    for (CategoryRole role = 0; role < G_N_ELEMENTS(ROLES); role++)
        if (ROLES[role] && label_is_listed(is_phrase ? facts->label : name, ROLES[role]))
            facts->role = role;
}

Categories categories_new(const Symbols *tags, const Symbols *phrases)
{
    Categories categories = {tags->count, tags->count + phrases->count, NULL, false};
    CategoryFacts *facts = categories.facts = g_new0(CategoryFacts, categories.count);
    for (uint32_t tag = 0; tag < tags->count; tag++)
        describe(&facts[tag], symbols_name(tags, tag), false);
    for (uint32_t phrase = 0; phrase < phrases->count; phrase++)
        describe(&facts[tags->count + phrase], symbols_name(phrases, phrase), true);
    for (uint32_t parent = tags->count; parent < categories.count; parent++)
        for (uint32_t child = 1; child < categories.count; child++)
            facts[parent].claims[child] = (uint8_t)head_claim(facts[parent].label, facts[child].label);
    return categories;
}

void categories_clear(Categories *categories)
{
    for (uint32_t category = 0; category < categories->count; category++) {
        g_free(categories->facts[category].name);
        g_free(categories->facts[category].label);
    }
    g_free(categories->facts);
}
