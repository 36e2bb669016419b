#include "base/authorship.h"

#include "base/problems.h"

#include <stdio.h>
#include <string.h>

enum {
    OPENING_BYTES = 64 * 1024, /* an HTML page's styles come before its first words */
    FEWEST_COLUMNS = 4,        /* fewer could agree by chance */
    ENOUGH_COLUMNS = 6,        /* later ones vary with the release and the predictors */
};

static const char MODEL_MAGIC[] = "synsem\r\n";

/* "" if the file is empty, and NULL if it cannot be read. */
static char *read_opening(const char *path)
{
    FILE *file = g_file_test(path, G_FILE_TEST_IS_REGULAR) ? fopen(path, "rb") : NULL;
    if (!file)
        return NULL;
    char *opening = g_malloc0(OPENING_BYTES + 1);
    if (fread(opening, 1, OPENING_BYTES, file) == 0 && ferror(file))
        g_clear_pointer(&opening, g_free);
    fclose(file);
    return opening;
}

static char **header_of(const char *table)
{
    g_autofree char *line = g_strndup(table, strcspn(table, "\r\n"));
    return g_strsplit(line, ",", -1);
}

static bool share_columns(const char *old, const char *fresh)
{
    g_auto(GStrv) first = header_of(old);
    g_auto(GStrv) second = header_of(fresh);
    size_t shared = 0;
    while (first[shared] && second[shared] && g_str_equal(first[shared], second[shared]))
        shared++;
    return shared >= ENOUGH_COLUMNS || (!first[shared] && (shared >= FEWEST_COLUMNS || !second[shared]));
}

/* The second form opens version 0.1.0's report of `synsem reproduce`. */
static bool is_signed(const char *opening)
{
    return opening && g_regex_match_simple("Written by (`|<code>)?synsem|This report tests our implementation", opening,
                                           G_REGEX_RAW, 0);
}

static bool has_signed_script(const char *image)
{
    g_autofree char *stem = g_strndup(image, (gsize)(strrchr(image, '.') - image));
    g_autofree char *script = g_strconcat(stem, ".gp", NULL);
    g_autofree char *opening = read_opening(script);
    return is_signed(opening);
}

static bool is_ours(const char *path, const char *fresh)
{
    g_autofree char *old = read_opening(path);
    if (!old || !*old)
        return old != NULL;
    if (g_str_has_suffix(path, ".svg") || g_str_has_suffix(path, ".png") || g_str_has_suffix(path, ".pdf"))
        return has_signed_script(path);
    if (g_str_has_suffix(path, ".md") || g_str_has_suffix(path, ".html") || g_str_has_suffix(path, ".gp"))
        return is_signed(old);
    if (g_str_has_prefix(fresh, MODEL_MAGIC))
        return g_str_has_prefix(old, MODEL_MAGIC);
    return share_columns(old, fresh);
}

bool authorship_check(const char *path, const char *fresh, GError **error)
{
    return !g_file_test(path, G_FILE_TEST_IS_REGULAR) || is_ours(path, fresh) ||
           problem_fail(error, path, 0,
                        "synsem did not write this file; choose another --out, or give --force to replace it");
}

bool authorship_check_model(const char *path, GError **error)
{
    return authorship_check(path, MODEL_MAGIC, error);
}

bool authorship_check_file(const char *path, const char *fresh_path, GError **error)
{
    g_autofree char *fresh = read_opening(fresh_path);
    return authorship_check(path, fresh ? fresh : "", error);
}
