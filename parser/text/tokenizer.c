#include "text/tokenizer.h"

#include <string.h>

static const char *const CLITICS[] = {"n't", "'s", "'re", "'m", "'ve", "'ll", "'d", NULL};
static const char *const ELISIONS[] = {"'em", "'til", "'cause", NULL};
static const char *const BRACKET_NAMES[] = {"-LRB-", "-RRB-", "-LSB-", "-RSB-", "-LCB-", "-RCB-", NULL};
/* Each is two tokens, and the first has three letters. */
static const char *const FUSED_WORDS[] = {"cannot", "gonna", "wanna", "gotta", NULL};
enum { FUSED_FIRST_LENGTH = 3 };
/* Prefixes that are no words, and so keep their hyphen. */
static const char *const BOUND_PREFIXES[] = {
    "anti", "bi",  "co",   "counter", "de",  "ex",     "inter", "intra", "micro", "mid",   "mini", "multi", "neo",
    "non",  "pan", "post", "pre",     "pro", "pseudo", "re",    "semi",  "sub",   "ultra", "un",   NULL};
/* A full stop cannot be told from an abbreviation's by what follows, so none of these is also an ordinary word. */
static const char *const ABBREVIATIONS[] = {"mr",  "mrs",  "ms",   "dr",  "prof", "st",   "jr",  "sr",   "mt",  "lt",
                                            "sgt", "capt", "col",  "gov", "sen",  "rev",  "inc", "corp", "co",  "ltd",
                                            "etc", "vs",   "ph.d", "feb", "aug",  "sept", "oct", "nov",  "dec", NULL};

static bool is_one_of(const char *text, size_t length, const char *const *list)
{
    for (; *list; list++)
        if (strlen(*list) == length && g_ascii_strncasecmp(text, *list, length) == 0)
            return true;
    return false;
}

static bool is_letter_or_digit(const char *at)
{
    gunichar character = g_utf8_get_char(at);
    return g_unichar_isalnum(character) || g_unichar_ismark(character);
}

/* The plain form of a typographic character, or NULL. */
static const char *plain_form(const char *word, const char *at)
{
    switch (g_utf8_get_char(at)) {
    case u'‘':
    case u'’':
    case u'‚':
    case u'ʼ':
    case u'´':
        return "'";
    case u'“':
    case u'”':
    case u'„':
    case u'«':
    case u'»':
        return "\"";
    case u'\u2010': /* hyphen */
    case u'\u2011': /* non-breaking hyphen */
    case u'\u2212': /* minus */
        return "-";
    case u'\u2013': /* an en dash inside a word is a hyphen */
        return at > word && *g_utf8_next_char(at) ? "-" : "--";
    case u'\u2014':
        return "--";
    case u'…':
        return "...";
    default:
        return NULL;
    }
}

static void make_plain(const char *word, GString *plain)
{
    g_string_truncate(plain, 0);
    for (const char *at = word; *at; at = g_utf8_next_char(at)) {
        const char *form = plain_form(word, at);
        if (form)
            g_string_append(plain, form);
        else
            g_string_append_len(plain, at, g_utf8_next_char(at) - at);
    }
}

/* Whether the mark at `at`, which has a letter or digit on both sides, is part of the token that began at `start`. */
static bool joins(const char *start, const char *at)
{
    bool between_digits = g_ascii_isdigit(at[-1]) && g_ascii_isdigit(at[1]);
    switch (*at) {
    case '\'':
    case '.':
    case '_':
    case '@':
    case '&':
        return true;
    case ',':
    case ':':
    case '/':
        return between_digits;
    case '-':
        return between_digits || (at == start + 1 && g_ascii_isalpha(*start)) ||
               is_one_of(start, (size_t)(at - start), BOUND_PREFIXES);
    default:
        return false;
    }
}

/* An initial, letters with stops between ("U.S", "e.g"), or a listed word. */
static bool is_abbreviation(const char *start, size_t length)
{
    if (length == 1)
        return g_ascii_isupper(*start) && *start != 'I';
    bool dotted = length % 2 == 1;
    for (size_t i = 0; dotted && i < length; i++)
        dotted = i % 2 == 0 ? g_ascii_isalpha(start[i]) : start[i] == '.';
    return dotted || is_one_of(start, length, ABBREVIATIONS);
}

static const char *end_of_word(const char *start)
{
    const char *at = start;
    while (is_letter_or_digit(at) || (*at && is_letter_or_digit(g_utf8_next_char(at)) && joins(start, at)))
        at = g_utf8_next_char(at);
    return at[0] == '.' && at[1] != '.' && is_abbreviation(start, (size_t)(at - start)) ? at + 1 : at;
}

static const char *end_of_address(const char *start)
{
    const char *end = start + strlen(start);
    while (strchr(".,;:!?)]\"'", end[-1]))
        end--;
    return end;
}

static const char *end_of_mark(const char *start)
{
    if (start[0] == '\'' && is_letter_or_digit(start + 1)) {
        const char *end = end_of_word(start + 1);
        size_t length = (size_t)(end - start);
        if (is_one_of(start, length, CLITICS) || is_one_of(start, length, ELISIONS))
            return end;
    }
    const char *end = g_utf8_next_char(start);
    while (strchr(".-`'", *start) && *end == *start)
        end++;
    return end;
}

/* The length of the clitic that ends a longer word, or 0. */
static size_t final_clitic(const char *start, size_t length)
{
    for (const char *const *clitic = CLITICS; *clitic; clitic++) {
        size_t size = strlen(*clitic);
        if (length > size && g_ascii_strncasecmp(start + length - size, *clitic, size) == 0)
            return size;
    }
    return 0;
}

static void add_word(const char *start, size_t length, Arena *arena, GPtrArray *tokens)
{
    size_t host = is_one_of(start, length, FUSED_WORDS) ? FUSED_FIRST_LENGTH : length - final_clitic(start, length);
    size_t inner = host < length ? final_clitic(start, host) : 0; /* "should n't 've" */
    g_ptr_array_add(tokens, arena_strndup(arena, start, host - inner));
    if (inner > 0)
        g_ptr_array_add(tokens, arena_strndup(arena, start + host - inner, inner));
    if (host < length)
        g_ptr_array_add(tokens, arena_strndup(arena, start + host, length - host));
}

static bool is_address(const char *text)
{
    return g_str_has_prefix(text, "http://") || g_str_has_prefix(text, "https://") || g_str_has_prefix(text, "www.");
}

static void split_word(const char *word, Arena *arena, GPtrArray *tokens)
{
    if (is_one_of(word, strlen(word), BRACKET_NAMES)) {
        g_ptr_array_add(tokens, arena_strdup(arena, word));
        return;
    }
    for (const char *at = word, *end; *at; at = end) {
        if (is_letter_or_digit(at) && !is_address(at)) {
            end = end_of_word(at);
            add_word(at, (size_t)(end - at), arena, tokens);
        } else {
            end = is_address(at) ? end_of_address(at) : end_of_mark(at);
            g_ptr_array_add(tokens, arena_strndup(arena, at, (size_t)(end - at)));
        }
    }
}

static bool is_blank(const char *at)
{
    gunichar character = g_utf8_get_char(at);
    return g_unichar_isspace(character) || g_unichar_iscntrl(character) || character == u'\uFEFF';
}

static const char *skip(const char *at, bool blanks)
{
    while (*at && is_blank(at) == blanks)
        at = g_utf8_next_char(at);
    return at;
}

static void *copy_to_arena(Arena *arena, const void *elements, size_t size)
{
    return size > 0 ? memcpy(arena_alloc(arena, size), elements, size) : NULL;
}

Tokenized tokenize(const char *line, bool as_is, Arena *arena)
{
    g_autoptr(GArray) words = g_array_new(FALSE, FALSE, sizeof(TextWord));
    g_autoptr(GPtrArray) tokens = g_ptr_array_new();
    g_autoptr(GString) plain = g_string_new(NULL);
    for (const char *start = skip(line, true), *end; *start; start = skip(end, true)) {
        end = skip(start, false);
        char *text = arena_strndup(arena, start, (size_t)(end - start));
        TextWord word = {.text = text, .first_token = tokens->len};
        if (as_is) {
            g_ptr_array_add(tokens, text);
        } else {
            make_plain(text, plain);
            split_word(plain->str, arena, tokens);
        }
        word.token_count = tokens->len - word.first_token;
        g_array_append_val(words, word);
    }
    return (Tokenized){copy_to_arena(arena, words->data, words->len * sizeof(TextWord)), words->len,
                       copy_to_arena(arena, tokens->pdata, tokens->len * sizeof(char *)), tokens->len};
}
