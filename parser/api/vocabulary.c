/* Which words the model knows, and how common they are. */
#include "syntax/probabilities/lexicon.h"
#include "text/tokenizer.h"

#include <math.h>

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

static double count_of(const Lexicon *lexicon, const char *token)
{
    Spelling spelling = spelling_of(token);
    float counts[2 * MAX_TAGS];
    lexicon_joint_counts(lexicon, &spelling, counts);
    double count = 0;
    for (size_t outcome = 0; outcome < 2 * (size_t)lexicon->tags.count; outcome++)
        count += counts[outcome];
    return count;
}

double synsem_model_log_frequency(const SynsemModel *model, const char *word)
{
    static const double MILLION = 1e6;
    const Lexicon *lexicon = model_part(model, &LEXICON_PART, NULL);
    if (!lexicon || !word || !g_utf8_validate(word, -1, NULL))
        return NAN;
    g_autoptr(Arena) arena = arena_new();
    Tokenized text = tokenize(word, false, arena);
    bool lettered = has_letter(word);
    double rarest = text.token_count > 0 ? INFINITY : lexicon->unknown_count, total = 0;
    for (size_t i = 0; i < text.token_count; i++)
        if (!lettered || has_letter(text.tokens[i]))
            rarest = MIN(rarest, count_of(lexicon, text.tokens[i]));
    for (size_t tag = 0; tag < lexicon->tags.count; tag++)
        total += lexicon->tag_totals[tag];
    return log2(MILLION * rarest / total);
}
