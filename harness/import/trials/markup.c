#include "import/trials/markup.h"

#include "import/jargon.h"
#include "tables/text.h"

#include <string.h>

#define HIDDEN_ELEMENT                                                                                                 \
    "<(span|font)\\b[^<>]*(visibility: *hidden|display: *none|[^-]color[:=] *['\"]?transparent|opacity: *0(?![.\\d])|" \
    "class=['\"]?[\\w -]{0,40}(hidden|masked))[^<>]*>[^<]*</\\1>"
#define INLINE_TAG "</?(span|font|b|i|u|em|strong|mark)\\b[^<>]*>"
#define ANY_TAG "</?[a-z][a-z0-9]*(\\s[^<>]*)?/?>"

/* Takes the text. */
static char *replaced(char *text, const char *pattern, const char *replacement)
{
    g_autofree char *before = text;
    char *after = g_regex_replace_literal(jargon_pattern(pattern), before, -1, 0, replacement, 0, NULL);
    return after ? after : g_steal_pointer(&before);
}

/* The character of the entity, or of one of Ibex's escapes, at the start of the text, or 0. */
static gunichar entity(const char *text, size_t *length)
{
    static const struct {
        const char *name;
        gunichar character;
    } NAMED[] = {{"&nbsp;", ' '},     {"&amp;", '&'},      {"&lt;", '<'},       {"&gt;", '>'},
                 {"&quot;", '"'},     {"&apos;", '\''},    {"&lsquo;", 0x2018}, {"&rsquo;", 0x2019},
                 {"&ldquo;", 0x201C}, {"&rdquo;", 0x201D}, {"&ndash;", 0x2013}, {"&mdash;", 0x2014},
                 {"&ensp;", ' '},     {"&emsp;", ' '},     {"&eacute;", 0xE9},  {"&hellip;", 0x2026},
                 {"%2C", ','},        {"%0A", ' '},        {"%22", '"'},        {"%27", '\''}};
    for (size_t i = 0; i < G_N_ELEMENTS(NAMED); i++)
        if (g_str_has_prefix(text, NAMED[i].name)) {
            *length = strlen(NAMED[i].name);
            return NAMED[i].character;
        }
    if (*text != '&' || text[1] != '#')
        return 0;
    char *end = NULL;
    bool hexadecimal = text[2] == 'x';
    guint64 code = g_ascii_strtoull(text + 2 + hexadecimal, &end, hexadecimal ? 16 : 10);
    *length = (size_t)(end - text) + 1;
    return *end == ';' && code <= G_MAXINT && g_unichar_validate((gunichar)code) ? (gunichar)code : 0;
}

static char *with_single_blanks(const char *text)
{
    GString *out = g_string_new(NULL);
    for (; *text; text++)
        if (*text != ' ' || (out->len && text[1] && text[1] != ' '))
            g_string_append_c(out, *text);
    return g_string_free(out, FALSE);
}

char *markup_plain_text(const char *logged)
{
    if (!strpbrk(logged, "<&%"))
        return g_strdup(logged);
    g_autofree char *bare =
        replaced(replaced(replaced(g_strdup(logged), HIDDEN_ELEMENT, " "), INLINE_TAG, ""), ANY_TAG, " ");
    g_autoptr(GString) text = g_string_new(NULL);
    for (const char *at = bare; *at;) {
        size_t length = 0;
        gunichar character = *at == '&' || *at == '%' ? entity(at, &length) : 0;
        if (character)
            g_string_append_unichar(text, character);
        else
            g_string_append_c(text, *at);
        at += character ? length : 1;
    }
    g_autofree char *clean = text_clean(text->str);
    return with_single_blanks(g_strdelimit(clean, "\n", ' '));
}

char *markup_unjoin(char *text)
{
    for (char *at = text; (at = strchr(at, '_')); at++)
        if (at > text && at[-1] != '_' && at[-1] != ' ' && at[1] && at[1] != '_' && at[1] != ' ')
            *at = ' ';
    return text;
}

/* How many marks the word has, if it has nothing else but punctuation. */
static size_t mask_length(const char *word, char mark)
{
    size_t marks = 0;
    for (; *word; word++) {
        if (!g_ascii_ispunct(*word))
            return 0;
        marks += *word == mark;
    }
    return marks;
}

/* One or two hyphens are a dash, unless they stand among longer masks. */
char *markup_shown_words(const char *logged)
{
    enum { SHORTEST_MASK = 3 };
    if (!strpbrk(logged, "<&%_-#"))
        return g_strdup(logged);
    g_autofree char *plain = markup_plain_text(logged);
    g_auto(GStrv) words = g_strsplit(plain, " ", -1);
    bool by_hyphens = false;
    for (char **word = words; *word; word++)
        by_hyphens |= mask_length(*word, '-') >= SHORTEST_MASK;
    for (char **word = words; *word; word++)
        if (mask_length(*word, '_') || mask_length(*word, '#') > 1 || (by_hyphens && mask_length(*word, '-')))
            **word = '\0';
    g_autofree char *shown = g_strjoinv(" ", words);
    if (strstr(shown, "__")) /* a mask that covers the blanks too */
        g_strdelimit(shown, "_", ' ');
    return with_single_blanks(markup_unjoin(shown));
}
