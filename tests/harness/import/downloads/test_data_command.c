/* `synsem data`, against a server of our own on loopback and against a mirror. */
#include "support/support.h"

#include <gio/gio.h>
#include <stdbool.h>
#include <string.h>

#define LIST "item,condition,sentence\n1,amb,He knew | I won.\n1,amb_control,He knew that | I won.\n"
#define EFFECTS "id,coef,ROI,mean\n1,GPE,0,41.5\n"

static GSocket *listener;
static GThread *server;
static guint16 port;
static int requests;

static void answer(GSocket *client)
{
    char request[4096] = "", ignored;
    size_t length = 0;
    for (gssize count = 1; count > 0 && !strstr(request, "\r\n\r\n"); length += (size_t)MAX(count, 0))
        count = g_socket_receive(client, request + length, sizeof request - 1 - length, NULL, NULL);
    g_atomic_int_inc(&requests);
    if (strstr(request, "/silent ")) {
        g_socket_receive(client, &ignored, 1, NULL, NULL); /* until the client gives up */
        return;
    }
    static int busy_requests;
    bool busy = strstr(request, "/busy ") && ++busy_requests < 3;
    const char *status = strstr(request, "/missing ") ? "404 Not Found" : busy ? "503 Service Unavailable" : "200 OK";
    const char *body = strstr(request, "/effects ") ? EFFECTS : strstr(request, "/changed ") ? LIST "\n" : LIST;
    g_autofree char *reply = g_strdup_printf("HTTP/1.1 %s\r\nContent-Length: %zu\r\nConnection: close\r\n\r\n%s",
                                             status, strlen(body), body);
    g_socket_send(client, reply, strlen(reply) - (strstr(request, "/cut ") ? 10 : 0), NULL, NULL);
}

static void *serve(void *stop)
{
    for (GSocket *client; (client = g_socket_accept(listener, stop, NULL)); g_object_unref(client))
        answer(client);
    return NULL;
}

static int start_server(void **state)
{
    g_setenv("no_proxy", "127.0.0.1", TRUE);
    listener = g_socket_new(G_SOCKET_FAMILY_IPV4, G_SOCKET_TYPE_STREAM, G_SOCKET_PROTOCOL_TCP, NULL);
    g_autoptr(GSocketAddress) any_port = g_inet_socket_address_new_from_string("127.0.0.1", 0);
    if (!g_socket_bind(listener, any_port, FALSE, NULL) || !g_socket_listen(listener, NULL))
        return 1;
    g_autoptr(GSocketAddress) bound = g_socket_get_local_address(listener, NULL);
    port = g_inet_socket_address_get_port(G_INET_SOCKET_ADDRESS(bound));
    *state = g_cancellable_new();
    server = g_thread_new("server", serve, *state);
    return 0;
}

static int stop_server(void **state)
{
    g_cancellable_cancel(*state);
    g_thread_join(server);
    g_object_unref(*state);
    g_object_unref(listener);
    return 0;
}

/* A manifest that expects LIST at this path. */
static const char *manifest(const char *path)
{
    g_autofree char *list_sum = g_compute_checksum_for_string(G_CHECKSUM_SHA256, LIST, -1);
    g_autofree char *effects_sum = g_compute_checksum_for_string(G_CHECKSUM_SHA256, EFFECTS, -1);
    g_autofree char *text = g_strdup_printf(
        "[source ours]\naddress = http://127.0.0.1:%u/owner/repo/commit\nlicence = CC0\ncredit = Test data\n"
        "[file raw/effects.csv]\nsource = ours\npath = effects\nsha256 = %s\n"
        "[file raw/list.csv]\nsource = ours\npath = %s\nsha256 = %s\n"
        "[dataset tiny]\nfrom = raw/list.csv\nflags = --regions start,end\ntitle = A tiny study\n"
        "[table tiny/observed.csv]\nfrom = raw/effects.csv\nitem = id\ncondition = coef GPE=amb\nregion = ROI "
        "0=end\neffect_ms = mean\n",
        port, effects_sum, path, list_sum);
    return scratch_file("manifest.ini", text, -1);
}

static Outcome get(const char *path, const char *folder)
{
    return run_synsem(NULL, "data", "--manifest", manifest(path), "--out", scratch_path(folder), "--timeout",
                      g_str_equal(path, "silent") ? "1" : "60");
}

static void test_download_and_build(void **state G_GNUC_UNUSED)
{
    Outcome outcome = get("list", "good");
    assert_int_equal(outcome.status, 0);
    assert_contains(outcome.err, "Test data (licence: CC0)");
    assert_string_equal(file_text(scratch_path("good/raw/list.csv")), LIST);
    assert_contains(file_text(scratch_path("good/tiny/study.ini")), "title = A tiny study\n");
    assert_contains(file_text(scratch_path("good/tiny/items.csv")), "start,end\n1,amb,He knew,I won.\n");
    assert_string_equal(file_text(scratch_path("good/tiny/observed.csv")),
                        "item,condition,region,effect_ms\n1,amb,end,41.5\n");
}

static void test_only_damaged_files_are_fetched_again(void **state G_GNUC_UNUSED)
{
    assert_int_equal(get("list", "again").status, 0);
    scratch_file("again/raw/list.csv", "damaged", -1);
    int before = g_atomic_int_get(&requests);
    assert_int_equal(get("list", "again").status, 0);
    assert_int_equal(g_atomic_int_get(&requests), before + 1);
    assert_string_equal(file_text(scratch_path("again/raw/list.csv")), LIST);
}

static void test_a_failed_download_changes_nothing(void **state G_GNUC_UNUSED)
{
    static const char *const CASES[][2] = {
        {"changed", "wrong checksum"}, {"missing", "404"}, {"cut", "curl: (18)"}, {"silent", "curl: (28)"}};
    const char *earlier = scratch_file("failed/raw/list.csv", "earlier", -1);
    for (size_t i = 0; i < G_N_ELEMENTS(CASES); i++) {
        Outcome outcome = get(CASES[i][0], "failed");
        assert_int_equal(outcome.status, 1);
        assert_contains(outcome.err, CASES[i][1]);
        assert_string_equal(file_text(earlier), "earlier");
        g_autoptr(GDir) folder = g_dir_open(scratch_path("failed"), 0, NULL);
        assert_string_equal(g_dir_read_name(folder), "raw");
        assert_null(g_dir_read_name(folder));
    }
}

static void test_only_a_passing_failure_is_tried_again(void **state G_GNUC_UNUSED)
{
    int before = g_atomic_int_get(&requests);
    assert_int_equal(get("busy", "busy").status, 0);
    assert_int_equal(g_atomic_int_get(&requests), before + 1 + 3);
    assert_int_equal(get("missing", "absent").status, 1);
    assert_int_equal(g_atomic_int_get(&requests), before + 4 + 2);
}

static void test_a_user_s_own_files_are_not_replaced(void **state G_GNUC_UNUSED)
{
    const char *own = scratch_file("own/tiny/items.csv", "mine\n", -1);
    assert_contains(get("list", "own").err, "--force");
    assert_string_equal(file_text(own), "mine\n");
    assert_int_equal(
        run_synsem(NULL, "data", "--manifest", manifest("list"), "--out", scratch_path("own"), "--force").status, 0);
}

static Outcome from_mirror(void)
{
    return run_synsem(NULL, "data", "--manifest", manifest("list"), "--out", scratch_path("copied"), "--mirror",
                      scratch_path("mirror"));
}

static void test_a_mirror_is_checked_too_and_needs_no_network(void **state G_GNUC_UNUSED)
{
    int before = g_atomic_int_get(&requests);
    scratch_file("mirror/owner/repo/commit/effects", EFFECTS, -1);
    assert_contains(from_mirror().err, "commit/list: the mirror lacks this file");
    scratch_file("mirror/owner/repo/commit/list", "other", -1);
    assert_contains(from_mirror().err, "wrong checksum");
    assert_false(g_file_test(scratch_path("copied"), G_FILE_TEST_EXISTS));
    scratch_file("mirror/owner/repo/commit/list", LIST, -1);
    assert_int_equal(from_mirror().status, 0);
    assert_int_equal(g_atomic_int_get(&requests), before);
}

static void test_our_manifest_pins_everything(void **state G_GNUC_UNUSED)
{
    g_autoptr(GKeyFile) ours = g_key_file_new();
    assert_true(g_key_file_load_from_file(ours, "datasets/downloads.ini", G_KEY_FILE_NONE, NULL));
    g_auto(GStrv) headings = g_key_file_get_groups(ours, NULL);
    assert_non_null(*headings);
    for (char **heading = headings; *heading; heading++) {
        bool source = g_str_has_prefix(*heading, "source ");
        g_autofree char *pin = g_key_file_get_value(ours, *heading, source ? "address" : "sha256", NULL);
        if (source || g_str_has_prefix(*heading, "file "))
            assert_true(g_regex_match_simple(source ? "^https://.*/[0-9a-f]{40}$" : "^[0-9a-f]{64}$", pin, 0, 0));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_download_and_build),
        cmocka_unit_test(test_only_damaged_files_are_fetched_again),
        cmocka_unit_test(test_a_failed_download_changes_nothing),
        cmocka_unit_test(test_only_a_passing_failure_is_tried_again),
        cmocka_unit_test(test_a_user_s_own_files_are_not_replaced),
        cmocka_unit_test(test_a_mirror_is_checked_too_and_needs_no_network),
        cmocka_unit_test(test_our_manifest_pins_everything),
    };
    return cmocka_run_group_tests(tests, start_server, stop_server);
}
