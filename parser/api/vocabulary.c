/* Which words the model knows. */
#include "syntax/probabilities/lexicon.h"
#include "text/tokenizer.h"

static bool has_letter(const char *token)
{
    for (; *token; token = g_utf8_next_char(token))
        if (g_unichar_isalpha(g_utf8_get_char(token)))
            return true;
    return false;
}

bool synsem_model_knows_word(const SynsemModel *model, const char *word)
{
    const Lexicon *lexicon = model_part(model, &LEXICON_PART, NULL);
    if (!lexicon || !word || !g_utf8_validate(word, -1, NULL))
        return false;
    g_autoptr(Arena) arena = arena_new();
    Tokenized text = tokenize(word, false, arena);
    for (size_t i = 0; i < text.token_count; i++)
        if (has_letter(text.tokens[i]) && !lexicon_knows(lexicon, text.tokens[i]))
            return false;
    return true;
}
