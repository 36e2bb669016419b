/* synsem_parse(): cuts a text into sentences, and runs one theory over each. */
#include "api/parser.h"
#include "api/sentence_ends.h"
#include "base/error.h"

#include <string.h>

enum { MOST_WORDS = 500, MOST_TOKENS = 4 * MOST_WORDS, MOST_BYTES = 64 * 1024 };

/* A line of treebank tokens is one sentence, whatever it holds. */
static void find_sentences(SynsemParser *parser)
{
    const Tokenized *text = &parser->text;
    parser->sentence_count = 0;
    for (size_t first = 0, end; first < text->word_count; first = end) {
        end = parser_flag(parser, "tokenized") ? text->word_count : sentence_end(text, first);
        if (parser->sentences->len == parser->sentence_count)
            g_array_set_size(parser->sentences, parser->sentences->len + 1);
        Sentence *sentence = &g_array_index(parser->sentences, Sentence, parser->sentence_count++);
        sentence->first_word = first;
        sentence->word_count = end - first;
        sentence->generation = ++parser->generation;
        for (size_t i = 0; i < G_N_ELEMENTS(sentence->beams); i++)
            sentence->beams[i].steps = NULL;
    }
}

static bool take_text(SynsemParser *parser, const char *text, GError **error)
{
    if (parser->given && strcmp(parser->given, text) == 0)
        return true;
    if (strnlen(text, MOST_BYTES + 1) > MOST_BYTES)
        return fail(error, "the sentence is longer than %d KiB; put one sentence on a line", MOST_BYTES / 1024);
    if (!g_utf8_validate(text, -1, NULL))
        return fail(error, "the sentence is not UTF-8; convert it");
    parser->given = NULL;
    arena_clear(parser->text_arena);
    parser->text = tokenize(text, parser_flag(parser, "tokenized"), parser->text_arena);
    if (parser->text.word_count > MOST_WORDS)
        return fail(error, "the sentence has %zu words, and the limit is %d; put one sentence on a line",
                    parser->text.word_count, MOST_WORDS);
    if (parser->text.token_count > MOST_TOKENS)
        return fail(error, "the sentence has %zu tokens with its punctuation, and the limit is %d; shorten it",
                    parser->text.token_count, MOST_TOKENS);
    find_sentences(parser);
    parser->given = arena_strdup(parser->text_arena, text);
    return true;
}

static bool find_state(SynsemParser *parser, const Theory *theory, void **data, GError **error)
{
    *data = NULL;
    for (guint i = 0; i < parser->states->len; i++)
        if (g_array_index(parser->states, State, i).maker->new_state == theory->new_state)
            *data = g_array_index(parser->states, State, i).data;
    if (*data || !theory->new_state)
        return true;
    *data = theory->new_state(parser->model, parser, error);
    if (*data)
        g_array_append_vals(parser->states, &(State){theory, *data}, 1);
    return *data != NULL;
}

static Run start_run(SynsemParser *parser, const TextWord *words, size_t word_count)
{
    const TextWord *last = &words[word_count - 1];
    size_t count = last->first_token + last->token_count - words->first_token;
    arena_clear(parser->run_arena);
    Token *tokens = ARENA_NEW(parser->run_arena, Token, count), *token = tokens;
    bool explain = parser_flag(parser, "explain");
    for (size_t word = 0; word < word_count; word++)
        for (size_t i = 0; i < words[word].token_count; i++)
            *token++ = (Token){.text = parser->text.tokens[words[word].first_token + i],
                               .word = word,
                               .explanation = explain ? g_string_new("") : NULL};
    return (Run){.parser = parser, .arena = parser->run_arena, .tokens = tokens, .count = count};
}

static bool run_sentence(SynsemParser *parser, const Theory *theory, void *state, SynsemResult *result, GError **error)
{
    const TextWord *words = parser->text.words + parser->at_hand->first_word;
    Run run = start_run(parser, words, parser->at_hand->word_count);
    bool ran = theory->run(state, &run, error);
    if (ran)
        result_add_sentence(result, words, &run, (size_t)parser_number(parser, "readings"));
    for (size_t i = 0; i < run.count; i++)
        if (run.tokens[i].explanation)
            g_string_free(run.tokens[i].explanation, TRUE);
    return ran;
}

static SynsemResult *parse(SynsemParser *parser, const char *name, const char *text, GError **error)
{
    const Theory *theory = theory_find(name);
    if (!theory) {
        fail(error, "there is no theory '%s'", name ? name : "");
        return NULL;
    }
    if (!parser->model) {
        fail(error, "the parser has no model");
        return NULL;
    }
    void *state = NULL;
    if (!take_text(parser, text ? text : "", error) || !find_state(parser, theory, &state, error))
        return NULL;
    SynsemResult *result = result_new(parser->text.word_count);
    for (size_t i = 0; result && i < parser->sentence_count; i++) {
        parser->at_hand = &g_array_index(parser->sentences, Sentence, i);
        if (!run_sentence(parser, theory, state, result, error))
            g_clear_pointer(&result, synsem_result_free);
    }
    return result;
}

/* A theory asks for its parts as it runs, so it is tried on one word. */
bool synsem_parser_has_parts(SynsemParser *parser, const char *theory, char **missing)
{
    g_autoptr(GError) failure = NULL;
    synsem_result_free(parse(parser, theory, "The", &failure));
    return !failure || !strstr(failure->message, "has no part") || error_export(failure, missing);
}

SynsemResult *synsem_parse(SynsemParser *parser, const char *theory, const char *sentence, char **error)
{
    g_autoptr(GError) failure = NULL;
    SynsemResult *result = parse(parser, theory, sentence, &failure);
    if (!result)
        error_export(failure, error);
    return result;
}
