#include "cli/help.h"

#include "base/locations.h"
#include "base/terminal_text.h"
#include "cli/messages.h"
#include "synsem.h"

#include <stdio.h>

enum { INDENT = 2, GAP = 2 };

static void print_wrapped(const char *line, size_t hanging)
{
    g_autoptr(GString) wrapped = g_string_new(NULL);
    layout_wrap(wrapped, line, hanging, cli_terminal_width());
    fputs(wrapped->str, stdout);
}

/* `cells` holds names and descriptions by turns. A name that would take half the terminal has a line to itself. */
static void print_rows(const char *title, const GPtrArray *cells)
{
    size_t width = 0, widest = cli_terminal_width() / 2 - INDENT - GAP;
    for (guint i = 0; i < cells->len; i += 2)
        width = layout_width(cells->pdata[i]) > widest ? width : MAX(width, layout_width(cells->pdata[i]));
    printf("\n%s:\n", title);
    for (guint i = 0; i < cells->len; i += 2) {
        const char *name = cells->pdata[i];
        if (layout_width(name) > width) {
            printf("%*s%s\n", INDENT, "", name);
            name = "";
        }
        g_autofree char *line =
            g_strdup_printf("%*s%-*s%s", INDENT, "", (int)width + GAP, name, (char *)cells->pdata[i + 1]);
        print_wrapped(line, INDENT + width + GAP);
    }
}

static void print_options(const GOptionEntry *options)
{
    g_autoptr(GPtrArray) cells = g_ptr_array_new_with_free_func(g_free);
    for (const GOptionEntry *option = options; option->long_name; option++) {
        char letter[] = {'-', option->short_name, ',', '\0'};
        g_ptr_array_add(cells, g_strdup_printf("%3s --%s %s", option->short_name ? letter : "", option->long_name,
                                               option->arg_description ? option->arg_description : ""));
        g_ptr_array_add(cells, g_strdup(option->description));
    }
    print_rows("Options", cells);
}

static void print_theories(void)
{
    g_autoptr(GPtrArray) cells = g_ptr_array_new();
    const SynsemTheory *theory;
    for (size_t i = 0; (theory = synsem_theory_at(i)); i++) {
        g_ptr_array_add(cells, (char *)theory->name);
        g_ptr_array_add(cells, (char *)theory->summary);
    }
    print_rows("Theories", cells);
}

static void print_datasets(void)
{
    g_autoptr(GPtrArray) paths = locations_named_datasets();
    g_autoptr(GString) names = g_string_new(NULL);
    for (guint i = 0; i < paths->len; i++) {
        g_autofree char *name = g_path_get_basename(paths->pdata[i]);
        g_string_append_printf(names, "%*s%s", INDENT, "", name);
    }
    if (paths->len == 0)
        return;
    puts("\nDatasets:");
    print_wrapped(names->str, INDENT);
}

static void print_examples(const char *examples)
{
    puts("\nExamples:");
    g_auto(GStrv) lines = g_strsplit(examples, "\n", -1);
    for (char **line = lines; *line; line++)
        printf("%*s%s\n", INDENT, "", *line);
}

void help_print(const char *command, const Usage *usage, const GOptionEntry *options)
{
    g_autofree char *synopsis =
        g_strdup_printf("Usage: synsem %s [OPTION...] %s", command, usage->arguments ? usage->arguments : "");
    printf("%s\n\n", g_strchomp(synopsis));
    print_wrapped(usage->summary, 0);
    print_options(options);
    if (usage->shared_flags & FLAG_THEORY)
        print_theories();
    if (usage->takes_datasets)
        print_datasets();
    print_examples(usage->examples);
}
