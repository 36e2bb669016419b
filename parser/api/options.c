#include "api/options.h"

#include "base/error.h"

#include <math.h>
#include <string.h>

typedef enum { KIND_FLAG, KIND_CHOICE, KIND_NUMBER, KIND_COUNT, KIND_TEXT } Kind;

typedef struct {
    const char *name;
    Kind kind;
    Spoils spoils;
    const char *fallback;
    const char *const *choices;
    double least, most;
} Option;

#define CHOICES(...) .choices = ((const char *const[]){__VA_ARGS__, NULL})

/* Choices are in the order of the enums that stand for them. */
static const Option OPTIONS[] = {
    {"tokenized", KIND_FLAG, SPOILS_BEAMS, .fallback = "false"},
    {"explain", KIND_FLAG, SPOILS_NOTHING, .fallback = "false"},
    {"readings", KIND_COUNT, SPOILS_NOTHING, "0", .least = 0, .most = 1000},
    {"conflict", KIND_CHOICE, SPOILS_NOTHING, NULL, CHOICES("fixed", "rank", "ratio")},
    {"revision", KIND_CHOICE, SPOILS_NOTHING, NULL, CHOICES("fixed", "if-worse", "ratio")},
    {"f", KIND_NUMBER, SPOILS_NOTHING, "1", .least = 0, .most = 1},
    {"semantics", KIND_FLAG, SPOILS_THEORIES, .fallback = "true"},
    {"noun-attachments", KIND_FLAG, SPOILS_THEORIES, .fallback = "true"},
    {"verbs", KIND_CHOICE, SPOILS_THEORIES, "mean", CHOICES("mean", "product")},
    {"method", KIND_CHOICE, SPOILS_NOTHING, "self-paced", CHOICES("self-paced", "eye-tracking", "maze")},
    {"without", KIND_TEXT, SPOILS_NOTHING, .fallback = NULL},
    {"spillover", KIND_FLAG, SPOILS_NOTHING, .fallback = "false"},
    {"beam", KIND_NUMBER, SPOILS_BEAMS, "1", .least = 0.01, .most = 100},
    {"lexicalisation", KIND_CHOICE, SPOILS_BEAMS, NULL, CHOICES("head", "head-head")},
    {"grammar", KIND_TEXT, SPOILS_THEORIES, .fallback = NULL},
    {"context", KIND_TEXT, SPOILS_NOTHING, .fallback = NULL},
};

/* False and true by turns. */
static const char *const FLAG_WORDS[] = {"false", "true", "0", "1", "no", "yes", "off", "on", NULL};

struct Options {
    char *texts[G_N_ELEMENTS(OPTIONS)];
    double numbers[G_N_ELEMENTS(OPTIONS)];
};

static int find_option(const char *name)
{
    for (int i = 0; name && i < (int)G_N_ELEMENTS(OPTIONS); i++)
        if (strcmp(OPTIONS[i].name, name) == 0)
            return i;
    return -1;
}

static int find_word(const char *word, const char *const *words)
{
    for (int i = 0; words[i]; i++)
        if (strcmp(word, words[i]) == 0)
            return i;
    return -1;
}

static bool read_number(const Option *option, const char *value, double *number, GError **error)
{
    char *end = NULL;
    *number = g_ascii_strtod(value, &end);
    bool whole = option->kind == KIND_COUNT;
    if (end != value && !*end && *number >= option->least && *number <= option->most &&
        (!whole || *number == floor(*number)))
        return true;
    return fail(error, "%s cannot be '%s'; give a %snumber from %g to %g", option->name, value, whole ? "whole " : "",
                option->least, option->most);
}

static bool read_value(const Option *option, const char *value, double *number, GError **error)
{
    if (option->kind == KIND_NUMBER || option->kind == KIND_COUNT)
        return read_number(option, value, number, error);
    if (option->kind == KIND_TEXT)
        return true;
    int place = find_word(value, option->kind == KIND_FLAG ? FLAG_WORDS : option->choices);
    *number = option->kind == KIND_FLAG ? place % 2 : place;
    if (place >= 0)
        return true;
    g_autofree char *choices = option->choices ? g_strjoinv(", ", (char **)option->choices) : g_strdup("true, false");
    return fail(error, "%s cannot be '%s'; choose from %s", option->name, value, choices);
}

bool options_set(Options *options, const char *name, const char *value, Spoils *spoils, GError **error)
{
    int index = find_option(name);
    if (index < 0)
        return fail(error, "there is no option '%s'", name ? name : "");
    const Option *option = &OPTIONS[index];
    char *text = g_strdup(value ? value : option->fallback);
    double number = 0;
    if (text && !read_value(option, text, &number, error)) {
        g_free(text);
        return false;
    }
    *spoils = g_strcmp0(text, options->texts[index]) == 0 ? SPOILS_NOTHING : option->spoils;
    g_free(options->texts[index]);
    options->texts[index] = text;
    options->numbers[index] = number;
    return true;
}

Options *options_new(void)
{
    Options *options = g_new0(Options, 1);
    Spoils spoils;
    for (size_t i = 0; i < G_N_ELEMENTS(OPTIONS); i++)
        options_set(options, OPTIONS[i].name, NULL, &spoils, NULL);
    return options;
}

void options_free(Options *options)
{
    for (size_t i = 0; i < G_N_ELEMENTS(OPTIONS); i++)
        g_free(options->texts[i]);
    g_free(options);
}

static int index_of(const char *name)
{
    int index = find_option(name);
    g_assert(index >= 0);
    return index;
}

const char *options_text(const Options *options, const char *name)
{
    return options->texts[index_of(name)];
}

double options_number(const Options *options, const char *name)
{
    return options->numbers[index_of(name)];
}
