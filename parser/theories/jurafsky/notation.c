#include "theories/jurafsky/notation.h"

#include "base/error.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <math.h>
#include <string.h>

enum { MAX_GRAMMAR_BYTES = 16 << 20, MAX_RULE_LENGTH = 1000, QUOTED_LENGTH = 20 };
static const double SUM_TOLERANCE = 0.01; /* NLTK's */

typedef struct {
    Notation *notation;
    const char *at; /* in text whose line ends are all \n */
    size_t line;
    GError **error;
} Scanner;

bool notation_fail(const Notation *notation, size_t line, GError **error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return fail(error, "%s:%zu: %s", notation->path, line, message);
}

bool notation_check_sum(const Notation *notation, size_t line, const char *what, double sum, GError **error)
{
    char shown[G_ASCII_DTOSTR_BUF_SIZE];
    return fabs(sum - 1) <= SUM_TOLERANCE + 1e-9 ||
           notation_fail(notation, line, error, "the probabilities of %s sum to %s; make them sum to 1", what,
                         g_ascii_formatd(shown, sizeof shown, "%g", sum));
}

static bool at_line_end(const Scanner *scanner)
{
    return *scanner->at == '\n' || *scanner->at == '\0';
}

static bool expected(const Scanner *scanner, const char *what)
{
    if (at_line_end(scanner))
        return notation_fail(scanner->notation, scanner->line, scanner->error, "the line ends early; add %s", what);
    g_autofree char *rest = g_strndup(scanner->at, strcspn(scanner->at, "\n"));
    g_autofree char *found = g_utf8_substring(rest, 0, MIN(g_utf8_strlen(rest, -1), QUOTED_LENGTH));
    return notation_fail(scanner->notation, scanner->line, scanner->error, "cannot read \"%s\"; put %s here", found,
                         what);
}

/* Passes over blanks, a comment, and a line end after a backslash. */
static void skip_blanks(Scanner *scanner)
{
    while (!at_line_end(scanner)) {
        if (*scanner->at == '#') {
            scanner->at += strcspn(scanner->at, "\n");
        } else if (*scanner->at == '\\' && scanner->at[1 + strspn(scanner->at + 1, " \t")] == '\n') {
            scanner->at = strchr(scanner->at, '\n') + 1;
            scanner->line++;
        } else if (g_unichar_isspace(g_utf8_get_char(scanner->at))) {
            scanner->at = g_utf8_next_char(scanner->at);
        } else {
            return;
        }
    }
}

static bool accept(Scanner *scanner, const char *text)
{
    if (strncmp(scanner->at, text, strlen(text)) != 0)
        return false;
    scanner->at += strlen(text);
    skip_blanks(scanner);
    return true;
}

static bool read_arrow(Scanner *scanner)
{
    return accept(scanner, "->") || accept(scanner, "→") || expected(scanner, "->");
}

/* Keeps the next `length` bytes, with each run of blanks made single and none inside angle brackets. */
static const char *take_text(Scanner *scanner, size_t length)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (const char *at = scanner->at; at < scanner->at + length; at++)
        if (!g_ascii_isspace(*at))
            g_string_append_c(text, *at);
        else if (text->len > 0 && text->str[text->len - 1] != '<' && !g_ascii_isspace(at[1]) && at[1] != '>')
            g_string_append_c(text, ' ');
    scanner->at += length;
    return g_string_chunk_insert_const(scanner->notation->strings, text->str);
}

/* NLTK's [\w/][\w/^<>-]*, with the $ of Penn tags, and with blanks between angle brackets. */
static size_t name_length(const char *start)
{
    const char *at = start;
    while (*at && strncmp(at, "->", 2) != 0) {
        size_t bracketed = *at == '<' && at > start ? 1 + strcspn(at + 1, "<>[|\n") : 0;
        if (bracketed > 0 && at[bracketed] == '>' && at[bracketed - 1] != '-')
            at += bracketed + 1;
        else if (g_unichar_isalnum(g_utf8_get_char(at)) || strchr(at > start ? "_/$^<>-" : "_/", *at))
            at = g_utf8_next_char(at);
        else
            break;
    }
    return (size_t)(at - start);
}

static const char *read_name(Scanner *scanner)
{
    size_t length = name_length(scanner->at);
    const char *name = length > 0 ? take_text(scanner, length) : NULL;
    skip_blanks(scanner);
    return name;
}

static const char *read_word(Scanner *scanner)
{
    const char ends[] = {*scanner->at++, '\n', '\0'};
    size_t length = strcspn(scanner->at, ends);
    const char *fault = NULL;
    if (scanner->at[length] != ends[0])
        fault = "a quote is not closed; close it";
    else if (length == 0 || strcspn(scanner->at, " \t") < length)
        fault = "quotes must hold exactly one word; write 'New' 'York' for two";
    if (fault) {
        notation_fail(scanner->notation, scanner->line, scanner->error, "%s", fault);
        return NULL;
    }
    const char *word = take_text(scanner, length);
    scanner->at++;
    skip_blanks(scanner);
    return word;
}

static bool read_terms(Scanner *scanner, GArray *terms)
{
    while (terms->len < MAX_RULE_LENGTH) {
        Term term = {.is_word = *scanner->at == '\'' || *scanner->at == '"'};
        term.text = term.is_word ? read_word(scanner) : read_name(scanner);
        if (!term.text)
            return !term.is_word;
        g_array_append_val(terms, term);
    }
    return notation_fail(scanner->notation, scanner->line, scanner->error,
                         "%d symbols in a row are too many; split them", MAX_RULE_LENGTH);
}

static bool read_probability(Scanner *scanner, double *probability)
{
    const char *start = scanner->at;
    if (accept(scanner, "[") && (g_ascii_isdigit(*scanner->at) || *scanner->at == '.')) {
        char *end = NULL;
        *probability = g_ascii_strtod(scanner->at, &end);
        bool is_number = end > scanner->at;
        scanner->at = end;
        skip_blanks(scanner);
        if (is_number && *probability <= 1 && accept(scanner, "]"))
            return true;
    }
    scanner->at = start;
    return expected(scanner, "a probability from [0] to [1]");
}

static bool read_rule(Scanner *scanner)
{
    const char *parent = read_name(scanner);
    if (!parent)
        return expected(scanner, "a category");
    if (!read_arrow(scanner))
        return false;
    do {
        GArray *rules = scanner->notation->rules;
        WrittenRule added = {parent, g_array_new(false, false, sizeof(Term)), 0, scanner->line};
        g_array_append_val(rules, added);
        if (!read_terms(scanner, added.children))
            return false;
        if (added.children->len == 0)
            return expected(scanner, "a category or a quoted word (the theory has no empty categories)");
        if (!read_probability(scanner, &g_array_index(rules, WrittenRule, rules->len - 1).probability))
            return false;
    } while (accept(scanner, "|"));
    return true;
}

static bool read_valence(Scanner *scanner)
{
    WrittenValence valence = {g_array_new(false, false, sizeof(Term)), g_array_new(false, false, sizeof(WrittenFrame)),
                              scanner->line};
    g_array_append_val(scanner->notation->valences, valence);
    if (!read_terms(scanner, valence.heads) || !read_arrow(scanner))
        return false;
    double sum = 0;
    do {
        if (*scanner->at != '<' || scanner->at[strcspn(scanner->at, ">[\n")] != '>')
            return expected(scanner, "a frame such as <NP PP> or <>");
        scanner->at++;
        WrittenFrame frame = {.frame = take_text(scanner, strcspn(scanner->at, ">"))};
        if (!accept(scanner, ">") || !read_probability(scanner, &frame.probability))
            return false;
        g_array_append_val(valence.frames, frame);
        sum += frame.probability;
    } while (accept(scanner, "|"));
    return notation_check_sum(scanner->notation, valence.line, "these frames", sum, scanner->error);
}

static bool read_line(Scanner *scanner)
{
    if (!accept(scanner, "%"))
        return read_rule(scanner);
    if (accept(scanner, "valence"))
        return read_valence(scanner);
    if (!accept(scanner, "start"))
        return expected(scanner, "start or valence");
    scanner->notation->start_line = scanner->line;
    scanner->notation->start = read_name(scanner);
    return scanner->notation->start || expected(scanner, "a category");
}

static bool read_lines(Scanner *scanner)
{
    for (; *scanner->at; scanner->at++, scanner->line++) {
        skip_blanks(scanner);
        if (!at_line_end(scanner) && !read_line(scanner))
            return false;
        if (!at_line_end(scanner))
            return expected(scanner, "| or the end of the line");
    }
    Notation *notation = scanner->notation;
    if (notation->rules->len == 0)
        return notation_fail(notation, 1, scanner->error, "there are no rules; write some, such as S -> NP VP [1.0]");
    if (!notation->start) {
        notation->start = g_array_index(notation->rules, WrittenRule, 0).parent;
        notation->start_line = g_array_index(notation->rules, WrittenRule, 0).line;
    }
    return true;
}

/* The text without a byte-order mark, and with \n after every line. */
static char *read_text(const Notation *notation, GError **error)
{
    GStatBuf status;
    g_autofree char *bytes = NULL;
    gsize length = 0;
    if (g_stat(notation->path, &status) != 0) {
        fail(error, "%s: %s; name a grammar file", notation->path, g_strerror(errno));
        return NULL;
    }
    if (!S_ISREG(status.st_mode) || status.st_size > MAX_GRAMMAR_BYTES) {
        fail(error, "%s: a grammar must be a plain file of at most %d MiB", notation->path, MAX_GRAMMAR_BYTES >> 20);
        return NULL;
    }
    if (!g_file_get_contents(notation->path, &bytes, &length, error))
        return NULL;
    const char *end = NULL;
    bool valid = g_utf8_validate_len(bytes, length, &end);
    g_autoptr(GString) text = g_string_sized_new(length);
    size_t line = 1;
    for (const char *at = bytes + (g_str_has_prefix(bytes, "\xEF\xBB\xBF") ? 3 : 0); at < end; at++)
        if (at[0] != '\r' || at[1] != '\n') {
            g_string_append_c(text, *at == '\r' ? '\n' : *at);
            line += *at == '\r' || *at == '\n';
        }
    if (valid)
        return g_strconcat(text->str, "\n", NULL);
    notation_fail(notation, line, error, "this is not UTF-8 text; save the file as UTF-8");
    return NULL;
}

static void clear_rule(void *rule)
{
    g_array_unref(((WrittenRule *)rule)->children);
}

static void clear_valence(void *valence)
{
    g_array_unref(((WrittenValence *)valence)->heads);
    g_array_unref(((WrittenValence *)valence)->frames);
}

Notation *notation_read(const char *path, GError **error)
{
    g_autoptr(Notation) notation = g_new0(Notation, 1);
    notation->strings = g_string_chunk_new(1024);
    notation->path = g_string_chunk_insert(notation->strings, path);
    notation->rules = g_array_new(false, false, sizeof(WrittenRule));
    notation->valences = g_array_new(false, false, sizeof(WrittenValence));
    g_array_set_clear_func(notation->rules, clear_rule);
    g_array_set_clear_func(notation->valences, clear_valence);
    g_autofree char *text = read_text(notation, error);
    if (!text || !read_lines(&(Scanner){notation, text, 1, error}))
        return NULL;
    return g_steal_pointer(&notation);
}

void notation_free(Notation *notation)
{
    if (!notation)
        return;
    g_array_unref(notation->rules);
    g_array_unref(notation->valences);
    g_string_chunk_free(notation->strings);
    g_free(notation);
}
