#include "import/downloads/fetch.h"

#include "base/problems.h"

#include <gio/gio.h>

#define SIZE_LIMIT "256M"

enum { ATTEMPTS = 3, FIRST_PAUSE_MICROSECONDS = 250 * 1000, PAUSE_GROWTH = 4 };

static GBytes *read_file(const char *path, GError **error)
{
    char *contents = NULL;
    gsize length = 0;
    return g_file_get_contents(path, &contents, &length, error) ? g_bytes_new_take(contents, length) : NULL;
}

static GBytes *read_mirror(const char *address, const char *mirror, GError **error)
{
    g_autofree char *inner = NULL;
    if (!g_uri_split(address, G_URI_FLAGS_NONE, NULL, NULL, NULL, NULL, &inner, NULL, NULL, error))
        return NULL;
    g_autofree char *path = g_build_filename(mirror, inner, NULL);
    GBytes *bytes = read_file(path, NULL);
    if (!bytes)
        problem_fail(error, path, 0, "the mirror lacks this file; name the folder that holds OWNER/REPO/COMMIT/PATH");
    return bytes;
}

/* A lost connection, a time-out or a busy server may pass; a missing or oversized file will not. */
static bool may_pass(int curl_status, const char *complaint)
{
    static const int NETWORK_FAULTS[] = {6, 7, 16, 18, 28, 35, 52, 55, 56, 92};
    enum { HTTP_ERROR = 22 };
    if (curl_status == HTTP_ERROR)
        return g_regex_match_simple("error: (408|429|5\\d\\d)", complaint, 0, 0);
    for (size_t i = 0; i < G_N_ELEMENTS(NETWORK_FAULTS); i++)
        if (curl_status == NETWORK_FAULTS[i])
            return true;
    return false;
}

/* -q keeps the user's .curlrc from changing what arrives. */
static GBytes *request(const char *address, unsigned timeout_seconds, bool *passing, GError **error)
{
    g_autofree char *seconds = g_strdup_printf("%u", timeout_seconds);
    g_autoptr(GSubprocess) curl = g_subprocess_new(
        G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_PIPE, NULL, "curl", "-q", "--fail", "--silent",
        "--show-error", "--globoff", "--location", "--proto", "=https,http", "--proto-redir", "=https", "--max-time",
        seconds, "--max-filesize", SIZE_LIMIT, "--url", address, NULL);
    if (!curl) {
        problem_fail(error, NULL, 0, "downloading needs curl; install it, or give --mirror DIR");
        return NULL;
    }
    g_autoptr(GBytes) body = NULL;
    g_autoptr(GBytes) complaint = NULL;
    if (!g_subprocess_communicate(curl, NULL, NULL, &body, &complaint, error))
        return NULL;
    if (g_subprocess_get_successful(curl))
        return g_steal_pointer(&body);
    g_autofree char *cause = g_strndup(g_bytes_get_data(complaint, NULL), g_bytes_get_size(complaint));
    *passing = cause && g_subprocess_get_if_exited(curl) && may_pass(g_subprocess_get_exit_status(curl), cause);
    problem_fail(error, address, 0, "the download failed (%s); try again, or give --mirror DIR (for make, MIRROR=DIR)",
                 cause ? g_strstrip(cause) : "curl was stopped");
    return NULL;
}

/* curl's own --retry cannot take back what it has already written to a pipe. */
static GBytes *download(const char *address, unsigned timeout_seconds, GError **error)
{
    gulong pause = FIRST_PAUSE_MICROSECONDS;
    for (int attempt = 1;; attempt++, pause *= PAUSE_GROWTH) {
        bool passing = false;
        GBytes *bytes = request(address, timeout_seconds, &passing, error);
        if (bytes || !passing || attempt == ATTEMPTS)
            return bytes;
        g_clear_error(error);
        g_usleep(pause);
    }
}

static bool check_sum(GBytes *bytes, const char *sha256, const char *address, GError **error)
{
    g_autofree char *sum = g_compute_checksum_for_bytes(G_CHECKSUM_SHA256, bytes);
    return g_ascii_strcasecmp(sum, sha256) == 0 ||
           problem_fail(error, address, 0,
                        "wrong checksum: the file's SHA-256 is %s, not %s; it is damaged or has been changed, so get "
                        "it from elsewhere",
                        sum, sha256);
}

GBytes *fetch_earlier_copy(const char *path, const char *sha256)
{
    g_autoptr(GBytes) earlier = read_file(path, NULL);
    return earlier && check_sum(earlier, sha256, path, NULL) ? g_steal_pointer(&earlier) : NULL;
}

GBytes *fetch_file(const char *address, const char *sha256, const FetchOptions *options, GError **error)
{
    g_autoptr(GBytes) bytes = options->mirror ? read_mirror(address, options->mirror, error)
                                              : download(address, options->timeout_seconds, error);
    return bytes && check_sum(bytes, sha256, address, error) ? g_steal_pointer(&bytes) : NULL;
}
