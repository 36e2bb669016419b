#include "report/figures/draw/gnuplot.h"

#include "base/output.h"
#include "base/problems.h"
#include "base/temporary.h"

#include <errno.h>
#include <string.h>

bool gnuplot_present(GError **error)
{
    g_autofree char *path = g_find_program_in_path("gnuplot");
    return path || problem_fail(error, NULL, 0,
                                "gnuplot, which draws the figures, is not on the PATH; install it with `make setup` or "
                                "as the package gnuplot-nox");
}

static void quote(GString *script, const char *text, const char *percent)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_string_append_c(script, '"');
    for (const char *at = valid; *at; at++) {
        if (*at == '\n')
            g_string_append(script, "\\n");
        else if (*at == '%')
            g_string_append(script, percent);
        else if (g_ascii_iscntrl(*at))
            g_string_append_c(script, ' ');
        else if (*at == '"' || *at == '\\')
            g_string_append_printf(script, "\\%c", *at);
        else if (*at == '`' || *at == '@')
            /* A backtick would run a shell, and @ a macro. gnuplot 5 and 6 agree on octal codes without a leading 0. */
            g_string_append_printf(script, "\\%o", (unsigned)*at);
        else
            g_string_append_c(script, *at);
    }
    g_string_append_c(script, '"');
}

static void gnuplot_quote(GString *script, const char *text)
{
    quote(script, text, "%");
}

void gnuplot_quote_tic(GString *script, const char *text)
{
    quote(script, text, "%%");
}

void gnuplot_printf(GString *script, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    for (const char *at = format; *at; at++) {
        char number[G_ASCII_DTOSTR_BUF_SIZE];
        if (*at != '%' || *++at == '%')
            g_string_append_c(script, *at);
        else if (*at == 'd')
            g_string_append_printf(script, "%d", va_arg(arguments, int));
        else if (*at == 'g')
            g_string_append(script, g_ascii_formatd(number, sizeof number, "%.5g", va_arg(arguments, double)));
        else if (*at == 'q')
            gnuplot_quote(script, va_arg(arguments, const char *));
        else
            g_string_append(script, va_arg(arguments, const char *));
    }
    va_end(arguments);
}

/* Cairo stamps a PDF with the time. Blanks of the same length keep the file's offsets right. */
static void blank_creation_date(char *pdf, size_t length)
{
    static const char key[] = "/CreationDate (";
    for (size_t at = 0; at + sizeof key < length; at++) {
        char *end = memcmp(pdf + at, key, sizeof key - 1) == 0 ? memchr(pdf + at, ')', length - at) : NULL;
        if (end)
            memset(pdf + at, ' ', (size_t)(end - pdf) - at + 1);
    }
}

static bool spawn(const char *folder, const char *name, const char *format, GError **error)
{
    g_autofree char *setting = g_strdup_printf("format = '%s'", format);
    g_autofree char *script = g_strdup_printf("./%s.gp", name);
    /* The absolute path, because a relative entry of PATH would mean something else in the folder. */
    g_autofree char *program = g_find_program_in_path("gnuplot");
    if (!program)
        return gnuplot_present(error);
    char *arguments[] = {program, "--default-settings", "-e", setting, script, NULL};
    g_auto(GStrv) environment = g_environ_setenv(g_get_environ(), "LC_ALL", "C", TRUE);
    environment = g_environ_setenv(environment, "GNUTERM", "unknown", TRUE);
    g_autofree char *messages = NULL;
    int status = 0;
    if (!g_spawn_sync(folder, arguments, environment, G_SPAWN_STDOUT_TO_DEV_NULL, NULL, NULL, NULL, &messages, &status,
                      error))
        return false;
    return status == 0 ||
           problem_fail(error, NULL, 0, "gnuplot could not draw %s.%s; version 5.4 or later is needed%s%s", name,
                        format, *messages ? ". It said:\n" : "", g_strstrip(messages));
}

static char *path_in(const char *folder, const char *name, const char *extension)
{
    return g_strdup_printf("%s/%s.%s", folder, name, extension);
}

static GBytes *read_image(const char *path, const char *name, const char *format, GError **error)
{
    g_autofree char *image = NULL;
    gsize length = 0;
    if (!g_file_get_contents(path, &image, &length, NULL) || length == 0) {
        problem_fail(error, NULL, 0, "gnuplot wrote no %s.%s; check that it can draw %s files", name, format, format);
        return NULL;
    }
    if (g_str_equal(format, "pdf"))
        blank_creation_date(image, length);
    return g_bytes_new_take(g_steal_pointer(&image), length);
}

GBytes *gnuplot_run(const char *name, const char *script, const char *data, const char *format, GError **error)
{
    char *folder = temporary_folder(NULL);
    if (!folder) {
        problem_fail(error, g_get_tmp_dir(), 0, "cannot draw there: %s; set TMPDIR to another folder",
                     g_strerror(errno));
        return NULL;
    }
    g_autofree char *script_path = path_in(folder, name, "gp");
    g_autofree char *data_path = path_in(folder, name, "csv");
    g_autofree char *image_path = path_in(folder, name, format);
    GBytes *image = NULL;
    if (output_file(script_path, script, -1, error) && output_file(data_path, data, -1, error) &&
        spawn(folder, name, format, error))
        image = read_image(image_path, name, format, error);
    temporary_remove(folder);
    return image;
}
