#include "cli/call.h"

#include "base/suggest.h"

#include <string.h>

enum { MOST_JOBS = 256 };

static void add_once(GPtrArray *theories, const SynsemTheory *theory)
{
    if (!g_ptr_array_find(theories, theory, NULL))
        g_ptr_array_add(theories, (void *)theory);
}

static bool add_theory(GPtrArray *theories, const char *name)
{
    g_autoptr(GPtrArray) known = g_ptr_array_new();
    bool found = false;
    const SynsemTheory *theory;
    for (size_t i = 0; (theory = synsem_theory_at(i)); i++) {
        g_ptr_array_add(known, (void *)theory->name);
        if (strcmp(name, "all") == 0 || strcmp(name, theory->name) == 0) {
            add_once(theories, theory);
            found = true;
        }
    }
    if (found)
        return true;
    g_ptr_array_add(known, "all");
    g_autofree char *advice = suggest_advice(name, (const char *const *)known->pdata, known->len);
    cli_wrong_call("there is no theory '%s'; %s", name, advice);
    return false;
}

static bool read_theories(Call *call, const char *list)
{
    g_autoptr(GPtrArray) theories = g_ptr_array_new();
    g_auto(GStrv) names = g_strsplit(list, ",", -1);
    if (!names[0])
        return add_theory(theories, "");
    for (char **name = names; *name; name++)
        if (!add_theory(theories, g_strstrip(*name)))
            return false;
    call->all_theories = g_strv_contains((const char *const *)names, "all");
    call->theory_count = theories->len;
    g_ptr_array_add(theories, NULL);
    call->theories = (const SynsemTheory **)g_ptr_array_free(g_steal_pointer(&theories), FALSE);
    return true;
}

static bool read_jobs(Call *call, const char *text)
{
    guint64 jobs = MIN(g_get_num_processors(), MOST_JOBS);
    if (text && !g_ascii_string_to_unsigned(text, 10, 1, MOST_JOBS, &jobs, NULL)) {
        cli_wrong_call("--jobs cannot be '%s'; give a number from 1 to %d", text, MOST_JOBS);
        return false;
    }
    call->jobs = (unsigned)jobs;
    return true;
}

/* GLib would convert strings from the locale's encoding, which is ASCII here. File names it leaves alone. */
static void add_option(GArray *options, GOptionEntry option)
{
    if (option.arg == G_OPTION_ARG_STRING)
        option.arg = G_OPTION_ARG_FILENAME;
    if (option.arg == G_OPTION_ARG_STRING_ARRAY)
        option.arg = G_OPTION_ARG_FILENAME_ARRAY;
    g_array_append_val(options, option);
}

/* The flag that the first unknown one in `argv` is nearest to, or NULL. */
static const char *flag_meant(const GArray *options, char **argv)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (guint i = 0; i < options->len; i++)
        g_ptr_array_add(names, (void *)g_array_index(options, GOptionEntry, i).long_name);
    for (; *argv; argv++) {
        if (!g_str_has_prefix(*argv, "--"))
            continue;
        g_autofree char *name = g_strndup(*argv + 2, strcspn(*argv + 2, "="));
        if (!g_ptr_array_find_with_equal_func(names, name, g_str_equal, NULL))
            return suggest_nearest(name, (const char *const *)names->pdata, names->len);
    }
    return NULL;
}

/* GLib wants a blank in "-j4", which users of make leave out. */
static char **copy_arguments(char **argv)
{
    char **copy = g_strdupv(argv);
    for (size_t i = 0; copy[i]; i++) {
        if (g_str_has_prefix(argv[i], "-j") && g_ascii_isdigit(argv[i][2])) {
            g_free(copy[i]);
            copy[i] = g_strconcat("--jobs=", argv[i] + 2, NULL);
        }
    }
    return copy;
}

static bool read_flags(Call *call, const GArray *options, char **argv)
{
    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    g_option_context_set_help_enabled(context, FALSE);
    g_option_context_add_main_entries(context, (const GOptionEntry *)options->data, NULL);
    const GOptionEntry rest[] = {{G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &call->arguments, NULL, NULL},
                                 G_OPTION_ENTRY_NULL};
    g_option_context_add_main_entries(context, rest, NULL);
    g_auto(GStrv) copy = copy_arguments(argv);
    g_autoptr(GError) error = NULL;
    if (g_option_context_parse_strv(context, &copy, &error)) {
        if (!call->arguments)
            call->arguments = g_new0(char *, 1);
        call->argument_count = g_strv_length(call->arguments);
        return true;
    }
    const char *meant = error->code == G_OPTION_ERROR_UNKNOWN_OPTION ? flag_meant(options, argv) : NULL;
    if (meant)
        cli_wrong_call("%s; did you mean --%s?", error->message, meant);
    else
        cli_wrong_call("%s; see 'synsem %s --help'", error->message, argv[0]);
    return false;
}

static bool check_argument_count(const Call *call, const Usage *usage, const char *command)
{
    if (call->argument_count < usage->fewest_arguments)
        cli_wrong_call("%s needs %s; see 'synsem %s --help'", command, usage->arguments, command);
    else if (call->argument_count > usage->most_arguments)
        cli_wrong_call("'%s' is one argument too many; see 'synsem %s --help'", call->arguments[usage->most_arguments],
                       command);
    else
        return true;
    return false;
}

static bool check_settings(const Call *call)
{
    g_autoptr(SynsemParser) parser = synsem_parser_new(NULL);
    g_autoptr(GError) error = NULL;
    if (settings_apply(&call->settings, parser, &error))
        return true;
    cli_wrong_call("%s", error->message);
    return false;
}

bool call_read(Call *call, const Usage *usage, int argc, char **argv)
{
    g_assert(argc > 0 && !argv[argc]);
    gboolean help = FALSE;
    g_autofree char *jobs = NULL;
    g_autofree char *theories = NULL;
    const char *default_theories = usage->default_theories ? usage->default_theories : "all";
    g_autofree char *theory_help = g_strdup_printf("theories to run, or 'all' (default: %s)", default_theories);

    g_autoptr(GArray) options = g_array_new(TRUE, TRUE, sizeof(GOptionEntry));
    for (const GOptionEntry *option = usage->options; option && option->long_name; option++)
        add_option(options, *option);
    if (usage->shared_flags & FLAG_THEORY)
        add_option(options, (GOptionEntry){"theory", 't', 0, G_OPTION_ARG_STRING, &theories, theory_help, "A,B"});
    for (size_t i = 0; usage->shared_flags & FLAG_SETTINGS && i < SETTING_COUNT; i++)
        add_option(options, settings_flag(&call->settings, i));
    if (usage->shared_flags & FLAG_MODEL)
        add_option(options, (GOptionEntry){"model", 0, 0, G_OPTION_ARG_STRING, &call->model_path,
                                           "the trained model (default: $SYNSEM_MODEL, or the English one)", "FILE"});
    if (usage->shared_flags & FLAG_FORCE)
        add_option(options, (GOptionEntry){"force", 0, 0, G_OPTION_ARG_NONE, &call->force,
                                           "let --out replace files that synsem did not write", NULL});
    if (usage->shared_flags & FLAG_JOBS)
        add_option(options, (GOptionEntry){"jobs", 'j', 0, G_OPTION_ARG_STRING, &jobs,
                                           "threads to use (default: one for each processor)", "N"});
    add_option(options, (GOptionEntry){"help", 'h', 0, G_OPTION_ARG_NONE, &help, "print this help", NULL});

    call->status = STATUS_WRONG_CALL;
    if (!read_flags(call, options, argv))
        return false;
    if (help) {
        help_print(argv[0], usage, (const GOptionEntry *)options->data);
        call->status = STATUS_OK;
        return false;
    }
    settings_find_files(&call->settings);
    if (!check_argument_count(call, usage, argv[0]) || !read_jobs(call, jobs) || !check_settings(call))
        return false;
    call->theories_given = theories != NULL;
    return !(usage->shared_flags & FLAG_THEORY) || read_theories(call, theories ? theories : default_theories);
}

void call_clear(Call *call)
{
    g_strfreev(call->arguments);
    g_free(call->model_path);
    settings_clear(&call->settings);
    g_free((void *)call->theories);
}

SynsemModel *call_open_model(const Call *call, GError **error)
{
    char *message = NULL;
    SynsemModel *model = synsem_model_open(call->model_path, &message);
    if (!model)
        library_failed(message, error);
    return model;
}

void call_pass_over_theories(Call *call, const SynsemModel *model)
{
    if (!call->all_theories)
        return;
    g_autoptr(SynsemParser) parser = synsem_parser_new(model);
    settings_apply(&call->settings, parser, NULL);
    size_t kept = 0;
    for (size_t i = 0; i < call->theory_count; i++) {
        char *missing = NULL;
        if (synsem_parser_has_parts(parser, call->theories[i]->name, &missing))
            call->theories[kept++] = call->theories[i];
        else
            cli_note("passing over %s: %s", call->theories[i]->name, missing);
        synsem_free(missing);
    }
    /* If none is left, the first stays to fail with its reason. */
    call->theory_count = MAX(kept, 1);
    call->theories[call->theory_count] = NULL;
}
