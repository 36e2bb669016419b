/* The public parser: it tokenizes a sentence, keeps its beams for all theories, and runs one theory at a time. */
#include "api/options.h"
#include "api/result.h"
#include "base/error.h"

#include <string.h>

enum { MOST_WORDS = 500, MOST_TOKENS = 4 * MOST_WORDS, MOST_BYTES = 64 * 1024 };

typedef struct {
    Search *search;
    const Step **steps; /* NULL until the sentence is parsed */
} Beam;

struct SynsemParser {
    const SynsemModel *model;
    Options *options;
    GHashTable *states; /* by Theory */
    Beam beams[LEXICALISE_HEAD_HEAD + 1];
    unsigned long generation;
    Arena *sentence_arena;
    const char *sentence; /* NULL if there is none, or an option has spoilt what was made of it */
    Tokenized text;
    Arena *run_arena;
};

SynsemParser *synsem_parser_new(const SynsemModel *model)
{
    SynsemParser *parser = g_new0(SynsemParser, 1);
    parser->model = model;
    parser->options = options_new();
    parser->states = g_hash_table_new(NULL, NULL);
    parser->sentence_arena = arena_new();
    parser->run_arena = arena_new();
    return parser;
}

static gboolean free_state(void *key, void *state, G_GNUC_UNUSED void *data)
{
    const Theory *theory = key;
    if (theory->free_state)
        theory->free_state(state);
    return TRUE;
}

void synsem_parser_free(SynsemParser *parser)
{
    if (!parser)
        return;
    g_hash_table_foreach_remove(parser->states, free_state, NULL);
    g_hash_table_unref(parser->states);
    for (size_t i = 0; i < G_N_ELEMENTS(parser->beams); i++)
        g_clear_pointer(&parser->beams[i].search, search_free);
    options_free(parser->options);
    arena_free(parser->sentence_arena);
    arena_free(parser->run_arena);
    g_free(parser);
}

bool synsem_parser_set(SynsemParser *parser, const char *option, const char *value, char **error)
{
    g_autoptr(GError) failure = NULL;
    Spoils spoils;
    if (!options_set(parser->options, option, value, &spoils, &failure))
        return error_export(failure, error);
    if (spoils == SPOILS_BEAMS)
        parser->sentence = NULL;
    if (spoils == SPOILS_THEORIES)
        g_hash_table_foreach_remove(parser->states, free_state, NULL);
    return true;
}

const char *parser_option(const SynsemParser *parser, const char *option)
{
    return options_text(parser->options, option);
}

double parser_number(const SynsemParser *parser, const char *option)
{
    return options_number(parser->options, option);
}

bool parser_flag(const SynsemParser *parser, const char *option)
{
    return parser_number(parser, option) != 0;
}

unsigned parser_choice(const SynsemParser *parser, const char *option)
{
    return (unsigned)parser_number(parser, option);
}

unsigned long parser_generation(const SynsemParser *parser)
{
    return parser->generation;
}

const Step *const *run_steps(Run *run, Lexicalisation lexicalisation, Search **search, GError **error)
{
    SynsemParser *parser = run->parser;
    if (parser_option(parser, "lexicalisation"))
        lexicalisation = (Lexicalisation)parser_choice(parser, "lexicalisation");
    Beam *beam = &parser->beams[lexicalisation];
    if (!beam->search)
        beam->search = search_new(parser->model, lexicalisation, error);
    if (!beam->search)
        return NULL;
    if (!beam->steps) {
        beam->steps = ARENA_NEW(parser->sentence_arena, const Step *, run->count);
        search_set_width(beam->search, parser_number(parser, "beam"));
        search_start(beam->search);
        for (size_t i = 0; i < run->count; i++)
            beam->steps[i] = search_advance(beam->search, run->tokens[i].text);
    }
    if (search)
        *search = beam->search;
    return beam->steps;
}

static bool take_sentence(SynsemParser *parser, const char *sentence, GError **error)
{
    if (parser->sentence && strcmp(parser->sentence, sentence) == 0)
        return true;
    if (strnlen(sentence, MOST_BYTES + 1) > MOST_BYTES)
        return fail(error, "the sentence is longer than %d KiB; put one sentence on a line", MOST_BYTES / 1024);
    if (!g_utf8_validate(sentence, -1, NULL))
        return fail(error, "the sentence is not UTF-8; convert it");
    parser->sentence = NULL;
    parser->generation++;
    arena_clear(parser->sentence_arena);
    for (size_t i = 0; i < G_N_ELEMENTS(parser->beams); i++)
        parser->beams[i].steps = NULL;
    parser->text = tokenize(sentence, parser_flag(parser, "tokenized"), parser->sentence_arena);
    if (parser->text.word_count > MOST_WORDS)
        return fail(error, "the sentence has %zu words, and the limit is %d; put one sentence on a line",
                    parser->text.word_count, MOST_WORDS);
    if (parser->text.token_count > MOST_TOKENS)
        return fail(error, "the sentence has %zu tokens with its punctuation, and the limit is %d; shorten it",
                    parser->text.token_count, MOST_TOKENS);
    parser->sentence = arena_strdup(parser->sentence_arena, sentence);
    return true;
}

static bool find_state(SynsemParser *parser, const Theory *theory, void **state, GError **error)
{
    *state = g_hash_table_lookup(parser->states, theory);
    if (*state || !theory->new_state)
        return true;
    *state = theory->new_state(parser->model, parser, error);
    if (*state)
        g_hash_table_insert(parser->states, (void *)theory, *state);
    return *state != NULL;
}

static Run start_run(SynsemParser *parser)
{
    const Tokenized *text = &parser->text;
    arena_clear(parser->run_arena);
    Token *tokens = ARENA_NEW(parser->run_arena, Token, text->token_count);
    bool explain = parser_flag(parser, "explain");
    for (size_t word = 0, i = 0; word < text->word_count; word++)
        for (; i < text->words[word].first_token + text->words[word].token_count; i++)
            tokens[i] =
                (Token){.text = text->tokens[i], .word = word, .explanation = explain ? g_string_new("") : NULL};
    return (Run){.parser = parser, .arena = parser->run_arena, .tokens = tokens, .count = text->token_count};
}

static void end_run(Run *run)
{
    for (size_t i = 0; i < run->count; i++)
        if (run->tokens[i].explanation)
            g_string_free(run->tokens[i].explanation, TRUE);
}

static SynsemResult *parse(SynsemParser *parser, const char *name, const char *sentence, GError **error)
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
    if (!take_sentence(parser, sentence ? sentence : "", error) || !find_state(parser, theory, &state, error))
        return NULL;
    Run run = start_run(parser);
    SynsemResult *result = run.count == 0 || theory->run(state, &run, error) ? result_new(&parser->text, &run) : NULL;
    end_run(&run);
    return result;
}

SynsemResult *synsem_parse(SynsemParser *parser, const char *theory, const char *sentence, char **error)
{
    g_autoptr(GError) failure = NULL;
    SynsemResult *result = parse(parser, theory, sentence, &failure);
    if (!result)
        error_export(failure, error);
    return result;
}
