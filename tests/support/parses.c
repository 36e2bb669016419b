#include "support/parses.h"

#include "base/handles.h"
#include "support/support.h"

#include <string.h>

static SynsemModel *model;
static SynsemParser *parser;
static SynsemResult *result;
static char *text;

static void forget(void)
{
    g_clear_pointer(&result, synsem_result_free);
    g_clear_pointer(&text, g_free);
}

static void close_model(void)
{
    forget();
    synsem_parser_free(parser);
    synsem_model_close(model);
}

static void parse(const char *theory, const char *sentence)
{
    if (!model) {
        model = synsem_model_open(NULL, NULL);
        assert_non_null(model);
        parser = synsem_parser_new(model);
        assert_true(synsem_parser_set(parser, "explain", "true", NULL));
        assert_int_equal(atexit(close_model), 0);
    }
    g_autoptr(GString) plain = g_string_new(sentence);
    g_string_replace(plain, "^", "", 0);
    g_string_replace(plain, "*", "", 0);
    forget();
    char *message = NULL;
    result = synsem_parse(parser, theory, plain->str, &message);
    if (!result)
        fail_msg("%s on \"%s\": %s", theory, plain->str, message);
}

const char *marked_words(const char *theory, const char *sentence)
{
    parse(theory, sentence);
    GString *marked = g_string_new(NULL);
    for (size_t i = 0; i < synsem_result_length(result); i++) {
        const SynsemWord *word = synsem_result_word(result, i);
        g_string_append_printf(marked, "%s%s%s%s", i ? " " : "", strstr(word->event, "backtrack") ? "^" : "",
                               strstr(word->event, "breakdown") ? "*" : "", word->text);
    }
    return text = g_string_free(marked, false);
}

const char *bare_tree(const char *theory, const char *sentence)
{
    parse(theory, sentence);
    g_autoptr(GRegex) wrapping = g_regex_new("^\\(TOP |\\)$|\\([^ ()]+ ([^ ()]+)\\)", 0, 0, NULL);
    return text = g_regex_replace(wrapping, synsem_result_tree(result), -1, 0, "\\1", 0, NULL);
}

static const SynsemWord *find_word(const char *theory, const char *sentence, const char *word)
{
    parse(theory, sentence);
    for (size_t i = 0; i < synsem_result_length(result); i++)
        if (strcmp(synsem_result_word(result, i)->text, word) == 0)
            return synsem_result_word(result, i);
    fail_msg("\"%s\" has no word \"%s\"", sentence, word);
}

const char *explanation_of(const char *theory, const char *sentence, const char *word)
{
    return find_word(theory, sentence, word)->explanation;
}

double cost_of(const char *theory, const char *sentence, const char *word)
{
    return find_word(theory, sentence, word)->cost;
}
