/* Data frames that R itself saved (rds/make.R). */
#include "support/support.h"

#include "tables/rows.h"

#define FOLDER "tests/harness/tables/rds/"

static const char *describe(Table *table, const Problems *problems)
{
    g_autoptr(GString) out = g_string_new(NULL);
    while (table && table_next(table)) {
        g_string_append_printf(out, "%zu:", table_line(table));
        for (int column = 0; column < table_width(table); column++)
            g_string_append_printf(out, "%s=%s|", table_column_name(table, column), table_cell(table, column));
    }
    table_close(table);
    g_autoptr(GError) error = NULL;
    return g_intern_string(problems_check(problems, &error) ? out->str : error->message);
}

static const char *read_file(const char *path)
{
    g_autoptr(Problems) problems = problems_new();
    return describe(table_open(path, NULL, problems), problems);
}

static const char *read_bytes(const void *data, size_t size)
{
    g_autoptr(Problems) problems = problems_new();
    g_autoptr(GBytes) bytes = g_bytes_new(data, size);
    return describe(table_open_bytes(bytes, "t.rds", NULL, problems), problems);
}

static void test_every_kind_of_frame_reads_alike(void **state G_GNUC_UNUSED)
{
    static const char *const FILES[] = {FOLDER "version3.rds",    FOLDER "version2.rds", FOLDER "uncompressed.rds",
                                        FOLDER "data_table.rds",  FOLDER "tibble.rds",   FOLDER "xz.rds",
                                        FOLDER "bzip2.rds",       FOLDER "zstd.rds",     FOLDER "ascii.rds",
                                        FOLDER "hexadecimal.rds", FOLDER "native.rds",   FOLDER "workspace.rds",
                                        FOLDER "ascii.RData",     FOLDER "crowded.RData"};
    for (size_t i = 0; i < G_N_ELEMENTS(FILES); i++)
        assert_string_equal(read_file(FILES[i]), "1:item=1|condition=b|text=café, he said|ms=1.234|right=TRUE|"
                                                 "2:item=2|condition=|text=|ms=|right=FALSE|"
                                                 "3:item=3|condition=a|text=|ms=-1000000|right=|");
}

static void test_other_r_files_are_refused_with_advice(void **state G_GNUC_UNUSED)
{
    assert_contains(read_file(FOLDER "vector.rds"), "vector.rds: this R file holds no data frame");
    assert_contains(read_file(FOLDER "two.RData"),
                    "several data frames (plain, second); name one with import's --sheet");
}

static const char *read_part(const char *name)
{
    g_autoptr(Problems) problems = problems_new();
    TextReader *reader = text_open(FOLDER "two.RData", NULL);
    text_choose_part(reader, name);
    return describe(table_from_reader(reader, NULL, problems), problems);
}

static void test_a_frame_is_chosen_by_name(void **state G_GNUC_UNUSED)
{
    assert_contains(read_part("second"), "1:item=3|");
    assert_contains(read_part("secnod"), "there is no data frame 'secnod'; did you mean 'second'");
}

static void test_a_wrong_gzip_sum_is_refused(void **state G_GNUC_UNUSED)
{
    g_autofree char *bytes = NULL;
    gsize size;
    assert_true(g_file_get_contents(FOLDER "version3.rds", &bytes, &size, NULL));
    bytes[size - 8] ^= 1;
    assert_contains(read_bytes(bytes, size), "cut short or damaged");
}

static void test_a_file_cut_anywhere_is_refused(void **state G_GNUC_UNUSED)
{
    static const char *const FILES[] = {FOLDER "tibble.rds", FOLDER "uncompressed.rds", FOLDER "xz.rds",
                                        FOLDER "ascii.RData"};
    for (size_t i = 0; i < G_N_ELEMENTS(FILES); i++) {
        g_autofree char *bytes = NULL;
        gsize size;
        assert_true(g_file_get_contents(FILES[i], &bytes, &size, NULL));
        for (size_t cut = 16; cut < size - 1; cut++) /* the last byte of ASCII is a mere line end */
            assert_contains(read_bytes(bytes, cut), "cut short or damaged");
    }
}

static void test_limits(void **state G_GNUC_UNUSED)
{
    static const char HEADER[] = "X\n\0\0\0\2\0\0\0\0\0\0\0\0", LIST_OF_ONE[] = "\0\0\0\x13\0\0\0\1";
    g_autoptr(GString) deep = g_string_new_len(HEADER, sizeof HEADER - 1);
    g_autoptr(GString) long_vector =
        g_string_append_len(g_string_new_len(HEADER, sizeof HEADER - 1), "\0\0\0\x0E\x7F\0\0\0", 8);
    for (int i = 0; i < 2000; i++)
        g_string_append_len(deep, LIST_OF_ONE, sizeof LIST_OF_ONE - 1);
    assert_contains(read_bytes(deep->str, deep->len), "limit of 1000");
    assert_contains(read_bytes(long_vector->str, long_vector->len), "limit of 10 million");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_every_kind_of_frame_reads_alike),
        cmocka_unit_test(test_other_r_files_are_refused_with_advice),
        cmocka_unit_test(test_a_file_cut_anywhere_is_refused),
        cmocka_unit_test(test_a_frame_is_chosen_by_name),
        cmocka_unit_test(test_a_wrong_gzip_sum_is_refused),
        cmocka_unit_test(test_limits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
