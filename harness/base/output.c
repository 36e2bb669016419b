#include "base/output.h"

#include "base/problems.h"
#include "base/temporary.h"

#include <errno.h>
#include <math.h>
#include <string.h>

struct Sheet {
    GString *text;
    bool row_started;
};

static bool write_whole(const char *path, const char *contents, gssize length, GError **error)
{
    g_autofree char *folder = g_path_get_dirname(path);
    if (g_mkdir_with_parents(folder, 0777) != 0)
        return problem_fail(error, folder, 0, "cannot make this folder: %s", g_strerror(errno));
    g_autoptr(GError) cause = NULL;
    if (!g_file_set_contents_full(path, contents, length, G_FILE_SET_CONTENTS_CONSISTENT, 0666, &cause))
        return problem_fail(error, path, 0, "cannot write: %s", cause->message);
    return true;
}

bool output_file(const char *path, const char *contents, gssize length, GError **error)
{
    temporary_hold();
    bool written = write_whole(path, contents, length, error);
    temporary_release();
    return written;
}

void output_number(GString *out, double value)
{
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    /* Whole numbers are common, and far quicker to print as such. It also turns -0 into 0. */
    if (fabs(value) < G_MAXINT && value == (int)value)
        snprintf(digits, sizeof digits, "%d", (int)value);
    else
        g_ascii_formatd(digits, sizeof digits, "%.10g", value);
    g_string_append(out, isfinite(value) ? digits : "");
}

Sheet *sheet_new(const char *header)
{
    Sheet *sheet = g_new0(Sheet, 1);
    sheet->text = g_string_new(header);
    if (header)
        sheet_end_row(sheet);
    return sheet;
}

void sheet_free(Sheet *sheet)
{
    if (!sheet)
        return;
    g_string_free(sheet->text, TRUE);
    g_free(sheet);
}

static void start_cell(Sheet *sheet)
{
    if (sheet->row_started)
        g_string_append_c(sheet->text, ',');
    sheet->row_started = true;
}

bool sheet_is_formula(const char *text)
{
    if (g_ascii_isalnum(*text))
        return false;
    text += strspn(text, " \t\r\n");
    if (!*text || !strchr("=+-@", *text))
        return false;
    /* A lone sign, a dash and a signed number do nothing. */
    return text[1 + strspn(text + 1, *text == '-' || *text == '+' ? "0123456789.-" : "")] != '\0';
}

void sheet_text(Sheet *sheet, const char *text)
{
    start_cell(sheet);
    /* Spreadsheets in many countries split at semicolons too. */
    bool quoted = strpbrk(text, ",;\"\t\r\n") != NULL;
    if (quoted)
        g_string_append_c(sheet->text, '"');
    if (sheet_is_formula(text + strspn(text, "'")))
        g_string_append_c(sheet->text, '\'');
    for (; *text; text++) {
        if (*text == '"')
            g_string_append_c(sheet->text, '"');
        g_string_append_c(sheet->text, *text);
    }
    if (quoted)
        g_string_append_c(sheet->text, '"');
}

void sheet_number(Sheet *sheet, double value)
{
    start_cell(sheet);
    output_number(sheet->text, value);
}

void sheet_count(Sheet *sheet, size_t count)
{
    start_cell(sheet);
    g_string_append_printf(sheet->text, "%zu", count);
}

void sheet_end_row(Sheet *sheet)
{
    g_string_append_c(sheet->text, '\n');
    sheet->row_started = false;
}

const char *sheet_contents(const Sheet *sheet)
{
    return sheet->text->str;
}

bool sheet_save(const Sheet *sheet, const char *path, GError **error)
{
    return output_file(path, sheet->text->str, (gssize)sheet->text->len, error);
}

bool sheet_save_in(const Sheet *sheet, const char *folder, const char *name, GError **error)
{
    g_autofree char *path = g_build_filename(folder, name, NULL);
    return sheet_save(sheet, path, error);
}

void sheet_flush(Sheet *sheet, FILE *stream)
{
    fwrite(sheet->text->str, 1, sheet->text->len, stream);
    fflush(stream);
    g_string_truncate(sheet->text, 0);
}
