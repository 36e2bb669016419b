#include "api/result.h"

typedef struct {
    SynsemWord about;
    ShownReading *readings;
    SynsemPart *parts;
    SynsemRepair *repairs;
} Word;

struct SynsemResult {
    Arena *arena;
    Word *words;
    size_t length;
    GString *tree;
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

static ShownReading copy_reading(const ShownReading *reading, size_t first_word, Arena *arena)
{
    SynsemPair *pairs = ARENA_NEW(arena, SynsemPair, reading->about.pair_count);
    for (size_t i = 0; i < reading->about.pair_count; i++) {
        pairs[i] = reading->pairs[i];
        pairs[i].verb = arena_strdup(arena, pairs[i].verb);
        pairs[i].argument = arena_strdup(arena, pairs[i].argument);
        pairs[i].function = arena_strdup(arena, pairs[i].function);
        pairs[i].role = arena_strdup(arena, pairs[i].role);
        pairs[i].verb_word += first_word;
        pairs[i].argument_word += first_word;
    }
    ShownReading copy = {reading->about, pairs};
    copy.about.tree = arena_strdup(arena, reading->about.tree);
    return copy;
}

static void sum_parts(const Token *tokens, Word *word, Arena *arena)
{
    word->about.part_count = tokens->part_count;
    word->parts = ARENA_NEW(arena, SynsemPart, tokens->part_count);
    for (size_t part = 0; part < tokens->part_count; part++) {
        word->parts[part].name = arena_strdup(arena, tokens->parts[part].name);
        for (size_t i = 0; i < word->about.token_count; i++) {
            word->parts[part].amount += tokens[i].parts[part].amount;
            word->parts[part].cost += tokens[i].parts[part].cost;
        }
    }
}

static void gather_repairs(const Token *tokens, size_t first_word, Word *word, Arena *arena)
{
    const Token *end = tokens + word->about.token_count;
    size_t room = 0;
    for (const Token *token = tokens; token < end; token++)
        room += token->repair_count;
    word->repairs = ARENA_NEW(arena, SynsemRepair, room);
    for (const Token *token = tokens; token < end; token++) {
        for (size_t i = 0; i < token->repair_count; i++) {
            SynsemRepair copy = token->repairs[i];
            copy.believed = arena_strdup(arena, copy.believed);
            copy.instead = arena_strdup(arena, copy.instead);
            copy.word += first_word;
            size_t place = word->about.repair_count++;
            for (; place > 0 && word->repairs[place - 1].amount < copy.amount; place--)
                word->repairs[place] = word->repairs[place - 1];
            word->repairs[place] = copy;
        }
    }
}

/* The run counts from the start of its sentence, which is the result's word `first_word`. */
static Word make_word(const TextWord *text, const Token *tokens, size_t first_word, size_t most_readings, Arena *arena)
{
    const Token *last = tokens + text->token_count - 1;
    Word word = {.about = {.text = arena_strdup(arena, text->text),
                           .explanation = join_explanations(tokens, text->token_count, arena),
                           .first_token = text->first_token,
                           .token_count = text->token_count,
                           .reading_count = MIN(last->reading_count, most_readings)}};
    unsigned events = 0;
    for (const Token *token = tokens; token <= last; token++) {
        word.about.cost += token->cost;
        events |= token->events;
    }
    word.about.event = name_events(events, arena);
    word.readings = ARENA_NEW(arena, ShownReading, word.about.reading_count);
    for (size_t i = 0; i < word.about.reading_count; i++)
        word.readings[i] = copy_reading(&last->readings[i], first_word, arena);
    sum_parts(tokens, &word, arena);
    gather_repairs(tokens, first_word, &word, arena);
    return word;
}

SynsemResult *result_new(size_t word_count)
{
    Arena *arena = arena_new();
    SynsemResult *result = ARENA_NEW(arena, SynsemResult, 1);
    *result = (SynsemResult){arena, ARENA_NEW(arena, Word, word_count), 0, g_string_new("")};
    return result;
}

/* A later sentence goes inside the first one's TOP. */
static void add_tree(GString *brackets, const Tree *tree)
{
    if (brackets->len == 0) {
        tree_print(tree, false, brackets);
        return;
    }
    g_string_truncate(brackets, brackets->len - 1);
    for (const Tree *child = tree->first; child; child = child->next)
        tree_print(child, false, g_string_append_c(brackets, ' '));
    g_string_append_c(brackets, ')');
}

void result_add_sentence(SynsemResult *result, const TextWord *words, const Run *run, size_t most_readings)
{
    size_t first_word = result->length;
    for (size_t i = 0; i <= run->tokens[run->count - 1].word; i++) {
        const Token *tokens = run->tokens + (words[i].first_token - words->first_token);
        result->words[result->length++] = make_word(&words[i], tokens, first_word, most_readings, result->arena);
    }
    if (run->tree)
        add_tree(result->tree, run->tree);
}

void synsem_result_free(SynsemResult *result)
{
    if (!result)
        return;
    g_string_free(result->tree, TRUE);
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

const SynsemPart *synsem_result_part(const SynsemResult *result, size_t word, size_t part)
{
    const SynsemWord *about = synsem_result_word(result, word);
    return about && part < about->part_count ? &result->words[word].parts[part] : NULL;
}

const SynsemRepair *synsem_result_repair(const SynsemResult *result, size_t word, size_t repair)
{
    const SynsemWord *about = synsem_result_word(result, word);
    return about && repair < about->repair_count ? &result->words[word].repairs[repair] : NULL;
}

const char *synsem_result_tree(const SynsemResult *result)
{
    return result->tree->str;
}
