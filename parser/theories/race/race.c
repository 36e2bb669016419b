/* `race`: the race-based parser of McRoy & Hirst (1990). */
#include "text/tokenizer.h"
#include "theories/race/stages.h"

typedef struct {
    Dictionary *dictionary;
    Knowledge knowledge;
} State;

static void *new_state(const SynsemModel *model, G_GNUC_UNUSED const SynsemParser *parser, GError **error)
{
    Dictionary *dictionary = dictionary_new(model, error);
    return dictionary ? g_memdup2(&(State){dictionary, race_knowledge_new(model, dictionary)}, sizeof(State)) : NULL;
}

static void free_state(void *data)
{
    State *state = data;
    race_knowledge_clear(&state->knowledge);
    dictionary_free(state->dictionary);
    g_free(state);
}

/* The context is parsed for what it leaves in the knowledge base. */
static void read_context(State *state, const Run *run, const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    Tokenized tokenized = tokenize(arena_strdup(run->arena, valid), parser_flag(run->parser, "tokenized"), run->arena);
    Run context = {run->parser, run->arena, ARENA_NEW(run->arena, Token, tokenized.token_count), tokenized.token_count,
                   NULL};
    for (size_t i = 0; i < tokenized.word_count; i++) {
        const TextWord *word = &tokenized.words[i];
        for (size_t token = word->first_token; token < word->first_token + word->token_count; token++)
            context.tokens[token] = (Token){.text = tokenized.tokens[token], .word = i};
    }
    if (context.count > 0)
        race_parse(&context, state->dictionary, &state->knowledge);
}

static bool run_theory(void *data, Run *run, G_GNUC_UNUSED GError **error)
{
    State *state = data;
    const char *context = parser_option(run->parser, "context");
    dictionary_start(state->dictionary);
    if (context)
        read_context(state, run, context);
    race_parse(run, state->dictionary, &state->knowledge);
    race_forget(&state->knowledge, 0);
    return true;
}

const Theory RACE_THEORY = {
    .about = {"race", "McRoy & Hirst 1990: the time of the attachment that wins a race", true},
    .new_state = new_state,
    .free_state = free_state,
    .run = run_theory,
};
