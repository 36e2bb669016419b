#include "cli/messages.h"

#include "base/suggest.h"

#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum { DEFAULT_WIDTH = 120, NARROWEST_WIDTH = 40, WIDEST_WIDTH = 10000 };

G_GNUC_PRINTF(1, 0) static void print_message(const char *format, va_list values)
{
    g_autofree char *message = g_strdup_vprintf(format, values);
    fprintf(stderr, "synsem: %s\n", message);
}

void cli_note(const char *format, ...)
{
    va_list values;
    va_start(values, format);
    print_message(format, values);
    va_end(values);
}

int cli_fail(const char *format, ...)
{
    va_list values;
    va_start(values, format);
    print_message(format, values);
    va_end(values);
    return STATUS_FAILED;
}

int cli_fail_with(const GError *error)
{
    return cli_fail("%s", error->message);
}

int cli_wrong_call(const char *format, ...)
{
    va_list values;
    va_start(values, format);
    print_message(format, values);
    va_end(values);
    return STATUS_WRONG_CALL;
}

int cli_choose(const char *flag, const char *value, const char *const *choices)
{
    size_t count = 0;
    for (; choices[count]; count++)
        if (!value || strcmp(value, choices[count]) == 0)
            return (int)count;
    g_autofree char *advice = suggest_advice(value, choices, count);
    cli_wrong_call("%s cannot be '%s'; %s", flag, value, advice);
    return -1;
}

size_t cli_terminal_width(void)
{
    struct winsize window;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col > 0)
        return MAX(window.ws_col, NARROWEST_WIDTH);
    const char *columns = g_getenv("COLUMNS");
    guint64 width = 0;
    if (columns && g_ascii_string_to_unsigned(columns, 10, 1, WIDEST_WIDTH, &width, NULL))
        return MAX(width, NARROWEST_WIDTH);
    return DEFAULT_WIDTH;
}
