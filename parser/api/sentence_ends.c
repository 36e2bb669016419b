#include "api/sentence_ends.h"

#include <string.h>

static bool is_made_of(const char *token, const char *marks)
{
    return token[strspn(token, marks)] == '\0';
}

/* Abbreviations keep their full stops, which are then no tokens. A question or a cry in quotes or brackets mostly has
 * more to follow: "Sit!" Tom said. */
static bool stops_before(const Tokenized *text, size_t first, size_t word)
{
    size_t start = text->words[first].first_token, end = text->words[word].first_token, last = end - 1;
    while (last > start && is_made_of(text->tokens[last], "\"')]"))
        last--;
    const char *mark = text->tokens[last];
    return last > start && (strcmp(mark, ".") == 0 || (last + 1 == end && is_made_of(mark, "?!")));
}

static bool could_start(const char *word)
{
    for (; *word; word = g_utf8_next_char(word))
        if (g_unichar_isalnum(g_utf8_get_char(word)))
            return !g_unichar_islower(g_utf8_get_char(word));
    return false;
}

size_t sentence_end(const Tokenized *text, size_t first)
{
    size_t word = first + 1;
    while (word < text->word_count && !(stops_before(text, first, word) && could_start(text->words[word].text)))
        word++;
    return word;
}
