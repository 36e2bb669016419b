#include "api/result.h"

typedef struct {
    SynsemWord about;
    ShownReading *readings;
} Word;

struct SynsemResult {
    Arena *arena;
    Word *words;
    size_t length;
    const char *tree;
};

static const char *name_events(unsigned events, Arena *arena)
{
    static const char *const NAMES[] = {"conflict", "revision", "backtrack", "breakdown"};
    if (events == 0)
        return "";
    g_autoptr(GString) names = g_string_new(NULL);
    for (unsigned i = 0; i < G_N_ELEMENTS(NAMES); i++)
        if (events & (1U << i))
            g_string_append_printf(names, "%s%s", names->len ? "+" : "", NAMES[i]);
    return arena_strdup(arena, names->str);
}

static const char *join_explanations(const Token *tokens, size_t count, Arena *arena)
{
    if (!tokens->explanation)
        return "";
    g_autoptr(GString) text = g_string_new(NULL);
    for (const Token *token = tokens; token < tokens + count; token++) {
        if (count > 1 && token->explanation->len > 0)
            g_string_append_printf(text, "At \"%s\":\n", token->text);
        g_string_append(text, token->explanation->str);
    }
    return arena_strdup(arena, text->str);
}

static ShownReading copy_reading(const ShownReading *reading, Arena *arena)
{
    SynsemPair *pairs = ARENA_NEW(arena, SynsemPair, reading->about.pair_count);
    for (size_t i = 0; i < reading->about.pair_count; i++) {
        pairs[i] = reading->pairs[i];
        pairs[i].verb = arena_strdup(arena, pairs[i].verb);
        pairs[i].argument = arena_strdup(arena, pairs[i].argument);
        pairs[i].function = arena_strdup(arena, pairs[i].function);
        pairs[i].role = arena_strdup(arena, pairs[i].role);
    }
    ShownReading copy = {reading->about, pairs};
    copy.about.tree = arena_strdup(arena, reading->about.tree);
    return copy;
}

static Word make_word(const TextWord *text, const Run *run, Arena *arena)
{
    const Token *tokens = run->tokens + text->first_token;
    const Token *last = tokens + text->token_count - 1;
    Word word = {.about = {.text = arena_strdup(arena, text->text),
                           .explanation = join_explanations(tokens, text->token_count, arena),
                           .first_token = text->first_token,
                           .token_count = text->token_count,
                           .reading_count = MIN(last->reading_count, (size_t)parser_number(run->parser, "readings"))}};
    unsigned events = 0;
    for (const Token *token = tokens; token <= last; token++) {
        word.about.cost += token->cost;
        events |= token->events;
    }
    word.about.event = name_events(events, arena);
    word.readings = ARENA_NEW(arena, ShownReading, word.about.reading_count);
    for (size_t i = 0; i < word.about.reading_count; i++)
        word.readings[i] = copy_reading(&last->readings[i], arena);
    return word;
}

SynsemResult *result_new(const Tokenized *text, const Run *run)
{
    Arena *arena = arena_new();
    SynsemResult *result = ARENA_NEW(arena, SynsemResult, 1);
    *result = (SynsemResult){arena, ARENA_NEW(arena, Word, text->word_count), text->word_count, ""};
    for (size_t i = 0; i < text->word_count; i++)
        result->words[i] = make_word(&text->words[i], run, arena);
    if (run->tree) {
        g_autoptr(GString) brackets = g_string_new(NULL);
        tree_print(run->tree, false, brackets);
        result->tree = arena_strdup(arena, brackets->str);
    }
    return result;
}

void synsem_result_free(SynsemResult *result)
{
    if (result)
        arena_free(result->arena);
}

size_t synsem_result_length(const SynsemResult *result)
{
    return result->length;
}

const SynsemWord *synsem_result_word(const SynsemResult *result, size_t word)
{
    return word < result->length ? &result->words[word].about : NULL;
}

const SynsemReading *synsem_result_reading(const SynsemResult *result, size_t word, size_t reading)
{
    if (word >= result->length || reading >= result->words[word].about.reading_count)
        return NULL;
    return &result->words[word].readings[reading].about;
}

const SynsemPair *synsem_result_pair(const SynsemResult *result, size_t word, size_t reading, size_t pair)
{
    const SynsemReading *about = synsem_result_reading(result, word, reading);
    return about && pair < about->pair_count ? &result->words[word].readings[reading].pairs[pair] : NULL;
}

const char *synsem_result_tree(const SynsemResult *result)
{
    return result->tree;
}
