/* The public parser: its options, and the beams that it keeps for all theories. */
#include "api/parser.h"

#include "base/error.h"

static void clear_state(void *element)
{
    const State *state = element;
    if (state->maker->free_state)
        state->maker->free_state(state->data);
}

static void clear_sentence(void *element)
{
    Sentence *sentence = element;
    for (size_t i = 0; i < G_N_ELEMENTS(sentence->beams); i++)
        g_clear_pointer(&sentence->beams[i].search, search_free);
}

SynsemParser *synsem_parser_new(const SynsemModel *model)
{
    SynsemParser *parser = g_new0(SynsemParser, 1);
    parser->model = model;
    parser->judge = fit_judge_new(model);
    parser->options = options_new();
    parser->states = g_array_new(FALSE, FALSE, sizeof(State));
    g_array_set_clear_func(parser->states, clear_state);
    parser->sentences = g_array_new(FALSE, TRUE, sizeof(Sentence));
    g_array_set_clear_func(parser->sentences, clear_sentence);
    parser->text_arena = arena_new();
    parser->run_arena = arena_new();
    return parser;
}

void synsem_parser_free(SynsemParser *parser)
{
    if (!parser)
        return;
    g_array_unref(parser->states);
    g_array_unref(parser->sentences);
    fit_judge_free(parser->judge);
    options_free(parser->options);
    arena_free(parser->text_arena);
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
        parser->given = NULL;
    if (spoils == SPOILS_THEORIES)
        g_array_set_size(parser->states, 0);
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
    return parser->at_hand->generation;
}

const Step *const *run_steps(Run *run, Lexicalisation lexicalisation, Search **search, GError **error)
{
    SynsemParser *parser = run->parser;
    if (parser_option(parser, "lexicalisation"))
        lexicalisation = (Lexicalisation)parser_choice(parser, "lexicalisation");
    Beam *beam = &parser->at_hand->beams[lexicalisation];
    if (!beam->search)
        beam->search = search_new(parser->model, lexicalisation, error);
    if (!beam->search)
        return NULL;
    bool judged = lexicalisation == LEXICALISE_HEAD && parser_flag(parser, "semantics");
    search_set_judge(beam->search, judged ? fit_judge_tree : NULL, parser->judge);
    if (!beam->steps) {
        beam->steps = ARENA_NEW(parser->text_arena, const Step *, run->count);
        search_set_width(beam->search, parser_number(parser, "beam"));
        search_start(beam->search);
        for (size_t i = 0; i < run->count; i++)
            beam->steps[i] = search_advance(beam->search, run->tokens[i].text);
    }
    if (search)
        *search = beam->search;
    return beam->steps;
}
