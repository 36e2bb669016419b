#include "syntax/probabilities/spelling.h"

static const char QUOTE[] = "''";

static const char *usual_form(const char *token)
{
    static const char *const FORMS[][2] = {
        {"``", QUOTE},  {"\"", QUOTE},  {"“", QUOTE},   {"”", QUOTE},   {"`", "'"},     {"‘", "'"}, {"-LRB-", "("},
        {"-RRB-", ")"}, {"-LSB-", "("}, {"-RSB-", ")"}, {"-LCB-", "("}, {"-RCB-", ")"}, {"[", "("}, {"]", ")"},
        {"{", "("},     {"}", ")"},     {"—", "--"},    {"–", "--"},    {"…", "..."},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(FORMS) && !g_ascii_isalnum(token[0]); i++)
        if (g_str_equal(token, FORMS[i][0]))
            return FORMS[i][1];
    return token;
}

Spelling spelling_of(const char *token)
{
    enum { LONGEST_CHARACTER = 6, CURLY_APOSTROPHE = 0x2019 };
    token = usual_form(token);
    Spelling spelling = {.capital = g_unichar_isupper(g_utf8_get_char(token))};
    bool letters = false, digits = false;
    char *out = spelling.key;
    for (; *token && out < spelling.key + KEY_SIZE - LONGEST_CHARACTER; token = g_utf8_next_char(token)) {
        gunichar character = g_utf8_get_char(token);
        letters |= g_unichar_isalpha(character);
        digits |= g_unichar_isdigit(character);
        character = g_unichar_isdigit(character) ? '0' : character == CURLY_APOSTROPHE ? '\'' : character;
        out += g_unichar_to_utf8(g_unichar_tolower(character), out);
    }
    spelling.shape = (char)(digits ? (letters ? '9' : '0') : !letters ? '.' : strchr(spelling.key, '-') ? '-' : 'a');
    return spelling;
}

bool spelling_ending(const Spelling *spelling, size_t length, char ending[KEY_SIZE])
{
    const char *start = spelling->key + strlen(spelling->key);
    for (; length > 0; length--)
        if (!(start = g_utf8_find_prev_char(spelling->key, start)) || start == spelling->key)
            return false;
    ending[0] = spelling->shape;
    g_strlcpy(ending + 1, start, KEY_SIZE - 1);
    return true;
}

bool spelling_has_small_letter(const char *token)
{
    for (; *token; token = g_utf8_next_char(token))
        if (g_unichar_islower(g_utf8_get_char(token)))
            return true;
    return false;
}

bool spelling_is_quote(const Spelling *spelling)
{
    return g_str_equal(spelling->key, QUOTE);
}

bool spelling_starts_sentence(const Spelling *spelling, bool at_start)
{
    return spelling->shape == '.' && (at_start || spelling_is_quote(spelling) || g_str_equal(spelling->key, ":"));
}
