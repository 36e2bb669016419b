/* `synsem data`: carries out a manifest of downloads and imports, section by section, and puts the results in place
 * only if every one succeeded. */
#include "cli/call.h"

#include "base/locations.h"
#include "base/output.h"
#include "base/staging.h"
#include "dataset/dataset.h"
#include "import/downloads/fetch.h"
#include "import/downloads/recode.h"
#include "tables/text.h"

#include <glib/gstdio.h>
#include <string.h>

enum { DEFAULT_TIMEOUT_SECONDS = 120 };

typedef struct {
    GKeyFile *manifest;
    const char *manifest_path;
    FetchOptions fetch;
    const char *out;
    const char *draft; /* where everything is built */
    bool may_replace;  /* by --force, or since an earlier download shows that the folder is ours */
} Job;

/* A section is headed [KIND NAME]. */
typedef struct {
    Job *job;
    const char *heading;
    const char *name;
} Section;

static char *value_of(const Job *job, const char *heading, const char *key, GError **error)
{
    char *value = g_key_file_get_value(job->manifest, heading, key, NULL);
    if (!value)
        problem_fail(error, job->manifest_path, 0, "[%s] lacks '%s'; add it", heading, key);
    return value ? g_strstrip(value) : NULL;
}

static bool announce_source(const Section *section, GError **error)
{
    g_autofree char *licence = value_of(section->job, section->heading, "licence", error);
    g_autofree char *credit = licence ? value_of(section->job, section->heading, "credit", error) : NULL;
    if (credit)
        cli_note("%s (licence: %s)", credit, licence);
    return credit != NULL;
}

static bool get_file(const Section *section, GError **error)
{
    Job *job = section->job;
    g_autofree char *source = value_of(job, section->heading, "source", error);
    g_autofree char *source_heading = source ? g_strconcat("source ", source, NULL) : NULL;
    g_autofree char *base = source ? value_of(job, source_heading, "address", error) : NULL;
    g_autofree char *path = base ? value_of(job, section->heading, "path", error) : NULL;
    g_autofree char *sha256 = path ? value_of(job, section->heading, "sha256", error) : NULL;
    if (!sha256)
        return false;
    g_autofree char *address = g_strconcat(base, "/", path, NULL);
    g_autofree char *earlier = g_build_filename(job->out, section->name, NULL);
    g_autofree char *target = g_build_filename(job->draft, section->name, NULL);
    g_autoptr(GBytes) bytes = fetch_earlier_copy(earlier, sha256);
    job->may_replace |= bytes != NULL;
    bytes = bytes ? bytes : fetch_file(address, sha256, &job->fetch, error);
    return bytes && output_file(target, g_bytes_get_data(bytes, NULL), (gssize)g_bytes_get_size(bytes), error);
}

static char *input_path(const Section *section, GError **error)
{
    g_autofree char *from = value_of(section->job, section->heading, "from", error);
    return from ? g_build_filename(section->job->draft, from, NULL) : NULL;
}

/* A section with `like = NAME` has the keys of [dataset NAME] that it does not give itself. */
static void inherit_keys(const Section *section)
{
    GKeyFile *manifest = section->job->manifest;
    g_autofree char *like = value_of(section->job, section->heading, "like", NULL);
    g_autofree char *model = like ? g_strconcat("dataset ", like, NULL) : NULL;
    g_auto(GStrv) keys = like ? g_key_file_get_keys(manifest, model, NULL, NULL) : NULL;
    for (char **key = keys; key && *key; key++) {
        g_autofree char *value = value_of(section->job, model, *key, NULL);
        if (!g_key_file_has_key(manifest, section->heading, *key, NULL))
            g_key_file_set_value(manifest, section->heading, *key, value);
    }
    if (keys)
        g_key_file_remove_key(manifest, section->heading, "like", NULL);
}

/* A study's own sentences are scored against the findings of the built-in dataset that stands in for them. */
static bool copy_findings(const Section *section, const char *folder, GError **error)
{
    g_autofree char *name = value_of(section->job, section->heading, "findings", NULL);
    if (!name)
        return true;
    g_autofree char *datasets = locations_path("datasets");
    g_autofree char *from = g_build_filename(datasets, name, "findings.csv", NULL);
    g_autofree char *to = g_build_filename(folder, "findings.csv", NULL);
    g_autofree char *text = text_read_file(from, error);
    return text && output_file(to, text, -1, error);
}

/* Runs `synsem import` with the section's flags; its other keys describe the study. */
static bool build_dataset(const Section *section, GError **error)
{
    inherit_keys(section);
    g_autofree char *from = input_path(section, error);
    if (!from)
        return false;
    g_autofree char *out = g_build_filename(section->job->draft, section->name, NULL);
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add_many(builder, "import", from, "--out", out, "--force", "--quiet", NULL);
    g_auto(GStrv) keys = g_key_file_get_keys(section->job->manifest, section->heading, NULL, NULL);
    for (char **key = keys; *key; key++) {
        g_autofree char *value = value_of(section->job, section->heading, *key, NULL);
        g_autofree char *about = g_strconcat("--about=", *key, "=", value, NULL);
        g_auto(GStrv) flags = NULL;
        if (g_str_equal(*key, "flags") && !g_shell_parse_argv(value, NULL, &flags, error))
            return false;
        if (flags)
            g_strv_builder_addv(builder, (const char **)flags);
        else if (!g_str_equal(*key, "from") && !g_str_equal(*key, "findings"))
            g_strv_builder_add(builder, about);
    }
    g_auto(GStrv) arguments = g_strv_builder_end(builder);
    if (command_import((int)g_strv_length(arguments), arguments) != STATUS_OK)
        return problem_fail(error, section->job->manifest_path, 0, "cannot build [%s]", section->heading);
    return copy_findings(section, out, error);
}

static bool recode(const Section *section, bool (*carry_out)(const Recipe *, GError **), GError **error)
{
    g_autofree char *from = input_path(section, error);
    g_autofree char *to = g_build_filename(section->job->draft, section->name, NULL);
    g_key_file_remove_key(section->job->manifest, section->heading, "from", NULL);
    g_auto(GStrv) keys = g_key_file_get_keys(section->job->manifest, section->heading, NULL, NULL);
    g_auto(GStrv) values = g_new0(char *, g_strv_length(keys) + 1);
    for (size_t i = 0; keys[i]; i++)
        values[i] = value_of(section->job, section->heading, keys[i], NULL);
    return from && carry_out(&(Recipe){from, to, keys, values}, error);
}

static bool add_rows(const Section *section, GError **error)
{
    return recode(section, recode_table, error);
}

static bool build_table(const Section *section, GError **error)
{
    g_autofree char *path = g_build_filename(section->job->draft, section->name, NULL);
    g_remove(path);
    return add_rows(section, error);
}

static bool label_lines(const Section *section, GError **error)
{
    return recode(section, recode_lines, error);
}

static bool run_section(Job *job, const char *heading, GError **error)
{
    static const struct {
        const char *kind;
        bool (*run)(const Section *, GError **);
    } KINDS[] = {{"source ", announce_source}, {"file ", get_file}, {"dataset ", build_dataset},
                 {"table ", build_table},      {"rows ", add_rows}, {"lines ", label_lines}};
    for (size_t i = 0; i < G_N_ELEMENTS(KINDS); i++)
        if (g_str_has_prefix(heading, KINDS[i].kind) && !strstr(heading, ".."))
            return KINDS[i].run(&(Section){job, heading, heading + strlen(KINDS[i].kind)}, error);
    return problem_fail(error, job->manifest_path, 0,
                        "cannot read the heading [%s]; write source, file, dataset, table, rows or lines, then a name "
                        "inside the data folder",
                        heading);
}

static bool check_datasets(const char *folder, GError **error)
{
    g_autoptr(Problems) problems = problems_new();
    g_autoptr(GPtrArray) paths = locations_list_datasets(folder);
    for (guint i = 0; i < paths->len; i++)
        dataset_free(dataset_load(paths->pdata[i], NULL, problems));
    return problems_check(problems, error);
}

static bool run_manifest(Job job, GError **error)
{
    g_autoptr(GKeyFile) manifest = g_key_file_new();
    g_autofree char *text = text_read_file(job.manifest_path, error);
    if (!text)
        return false;
    if (!g_key_file_load_from_data(manifest, text, strlen(text), G_KEY_FILE_NONE, error)) {
        g_prefix_error(error, "%s: ", job.manifest_path);
        return false;
    }
    g_auto(GStrv) headings = g_key_file_get_groups(manifest, NULL);
    if (!*headings)
        return problem_fail(error, job.manifest_path, 0, "the manifest is empty; name another");
    g_autoptr(Staging) staging = staging_new(job.out, error);
    if (!staging)
        return false;
    job.manifest = manifest;
    job.draft = staging_path(staging);
    for (char **heading = headings; *heading; heading++)
        if (!run_section(&job, *heading, error))
            return false;
    return check_datasets(job.draft, error) && (job.may_replace || staging_check(staging, error)) &&
           staging_commit(staging, error);
}

int command_data(int argc, char **argv)
{
    g_autofree char *mirror = NULL;
    g_autofree char *out = NULL;
    g_autofree char *manifest = NULL;
    int timeout = DEFAULT_TIMEOUT_SECONDS;
    const GOptionEntry options[] = {
        {"mirror", 0, 0, G_OPTION_ARG_FILENAME, &mirror, "read a local copy, laid out as OWNER/REPO/COMMIT/PATH",
         "DIR"},
        {"out", 'o', 0, G_OPTION_ARG_FILENAME, &out,
         "where the data go (default: where the other commands look for them)", "DIR"},
        {"manifest", 0, 0, G_OPTION_ARG_FILENAME, &manifest, "what to get (default: datasets/downloads.ini)", "FILE"},
        {"timeout", 0, 0, G_OPTION_ARG_INT, &timeout, "for each download (default: 120)", "SECONDS"},
        {0},
    };
    const Usage usage = {
        .summary = "Downloads other people's ratings and benchmarks from pinned addresses, checks their SHA-256, and "
                   "builds datasets from them. No other command uses the network.",
        .examples = "synsem data\nsynsem data --mirror /media/copy",
        .options = options,
        .shared_flags = FLAG_FORCE,
    };
    g_auto(Call) call = {0};
    if (!call_read(&call, &usage, argc, argv))
        return call.status;
    if (timeout < 1)
        return cli_wrong_call("--timeout cannot be %d; give at least 1", timeout);
    out = out ? out : locations_path("data");
    manifest = manifest ? manifest : locations_path("datasets/downloads.ini");
    g_autoptr(GError) error = NULL;
    if (!run_manifest(
            (Job){
                .manifest_path = manifest, .fetch = {mirror, (unsigned)timeout}, .out = out, .may_replace = call.force},
            &error))
        return cli_fail_with(error);
    cli_note("the data are in %s", out);
    return STATUS_OK;
}
