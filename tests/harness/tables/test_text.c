/* The line reader: pipes, and lines that straddle its buffer. */
#include "support/support.h"

#include "tables/text.h"

#include <unistd.h>

/* The pipe stays open, so a reader that waited for more would hang until the alarm. */
static void test_a_line_on_a_pipe_is_given_at_once(void **state G_GNUC_UNUSED)
{
    int ends[2];
    assert_int_equal(pipe(ends), 0);
    g_autofree char *path = g_strdup_printf("/dev/fd/%d", ends[0]);
    g_autoptr(TextReader) reader = text_open(path, NULL);
    alarm(60);
    assert_int_equal(write(ends[1], "A\n", 2), 2);
    assert_string_equal(text_next_line(reader, NULL), "A");
    assert_int_equal(write(ends[1], "B\r", 2), 2);
    assert_string_equal(text_next_line(reader, NULL), "B");
    assert_int_equal(write(ends[1], "\nC", 2), 2);
    close(ends[1]);
    assert_string_equal(text_next_line(reader, NULL), "C");
    assert_int_equal(text_line_number(reader), 3);
    assert_null(text_next_line(reader, NULL));
    alarm(0);
    close(ends[0]);
}

static void test_a_bad_line_does_not_stop_the_next(void **state G_GNUC_UNUSED)
{
    g_autoptr(TextReader) reader = text_open(scratch_file("bad.txt", "First\nb\0d\nThird\n", 16), NULL);
    g_autoptr(GError) error = NULL;
    assert_string_equal(text_next_line(reader, NULL), "First");
    assert_null(text_next_line(reader, &error));
    assert_contains(error->message, "bad.txt:2: this is not text");
    assert_string_equal(text_next_line(reader, NULL), "Third");
}

static void test_long_files_read_alike_in_every_encoding(void **state G_GNUC_UNUSED)
{
    static const char *const ENCODINGS[] = {"UTF-8", "UTF-16", "UTF-16BE", "WINDOWS-1252"};
    static const char *const PIECES[][2] = {{"a", "a"},       {"longer ", "longer "}, {"xé", "xé"},  {"x’", "x’"},
                                            {"x\r\n", "x\n"}, {"x\r", "x\n"},         {"x\n", "x\n"}};
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(GString) saved = g_string_new("Start\n");
    g_autoptr(GString) expected = g_string_new("Start\n");
    while (saved->len < 200000 || saved->str[saved->len - 1] != '\n') {
        int piece = g_rand_int_range(random, 0, G_N_ELEMENTS(PIECES));
        g_string_append(saved, PIECES[piece][0]);
        g_string_append(expected, PIECES[piece][1]);
    }
    for (size_t i = 0; i < G_N_ELEMENTS(ENCODINGS); i++) {
        gsize length;
        g_autofree char *bytes = g_convert(saved->str, -1, ENCODINGS[i], "UTF-8", NULL, &length, NULL);
        g_autofree char *text = text_read_file(scratch_file("long.txt", bytes, (gssize)length), NULL);
        assert_true(g_str_equal(text, expected->str));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_a_line_on_a_pipe_is_given_at_once),
        cmocka_unit_test(test_a_bad_line_does_not_stop_the_next),
        cmocka_unit_test(test_long_files_read_alike_in_every_encoding),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
