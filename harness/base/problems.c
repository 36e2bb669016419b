#include "base/problems.h"

/* A fault in every row of a large table would otherwise fill the memory. */
enum { PROBLEMS_KEPT = 1000 };

struct Problems {
    GString *lines;
    size_t count;
};

static GQuark problem_quark(void)
{
    return g_quark_from_static_string("synsem-input");
}

Problems *problems_new(void)
{
    Problems *problems = g_new0(Problems, 1);
    problems->lines = g_string_new(NULL);
    return problems;
}

void problems_free(Problems *problems)
{
    if (!problems)
        return;
    g_string_free(problems->lines, TRUE);
    g_free(problems);
}

G_GNUC_PRINTF(4, 0)
static void append_problem(GString *out, const char *path, size_t line, const char *format, va_list arguments)
{
    if (path && line)
        g_string_append_printf(out, "%s:%zu: ", path, line);
    else if (path)
        g_string_append_printf(out, "%s: ", path);
    g_string_append_vprintf(out, format, arguments);
}

bool problems_add(Problems *problems, const char *path, size_t line, const char *format, ...)
{
    if (++problems->count > PROBLEMS_KEPT)
        return false;
    if (problems->count > 1)
        g_string_append_c(problems->lines, '\n');
    va_list arguments;
    va_start(arguments, format);
    append_problem(problems->lines, path, line, format, arguments);
    va_end(arguments);
    return false;
}

size_t problems_count(const Problems *problems)
{
    return problems->count;
}

bool problems_check(const Problems *problems, GError **error)
{
    if (problems->count > PROBLEMS_KEPT)
        g_set_error(error, problem_quark(), 0, "%s\nand %zu more problems", problems->lines->str,
                    problems->count - PROBLEMS_KEPT);
    else if (problems->count)
        g_set_error_literal(error, problem_quark(), 0, problems->lines->str);
    return problems->count == 0;
}

bool problem_fail(GError **error, const char *path, size_t line, const char *format, ...)
{
    g_autoptr(GString) message = g_string_new(NULL);
    va_list arguments;
    va_start(arguments, format);
    append_problem(message, path, line, format, arguments);
    va_end(arguments);
    g_set_error_literal(error, problem_quark(), 0, message->str);
    return false;
}
