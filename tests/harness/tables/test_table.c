/* Tables as people save them: each awkward form reads as the clean file does, and each fault names its line. */
#include "support/support.h"

#include "base/output.h"
#include "base/typed_names.h"
#include "tables/table.h"

#include <string.h>

#define CLEAN_ROWS "1|The café’s owner, he said|45.5\n2|left|\n"

/* The rows as "item|text|ms", then the problems. */
static const char *read_bytes(const char *bytes, gssize length, const char *const *required)
{
    g_autoptr(Problems) problems = problems_new();
    g_autoptr(GBytes) file = g_bytes_new(bytes, length < 0 ? strlen(bytes) : (size_t)length);
    g_autoptr(Table) table = table_open_bytes(file, "t.csv", required, problems);
    g_autoptr(GString) out = g_string_new(NULL);
    int ms = table ? table_column(table, "ms") : TABLE_NO_COLUMN;
    double value;
    while (table && table_next(table)) {
        if (!table_number(table, ms, &value))
            continue;
        g_string_append_printf(out, "%s|%s|", table_cell(table, table_column(table, "item")),
                               table_cell(table, table_column(table, "text")));
        output_number(out, value);
        g_string_append_c(out, '\n');
    }
    g_autoptr(GError) error = NULL;
    if (!problems_check(problems, &error))
        g_string_append(out, error->message);
    return g_intern_string(out->str);
}

static const char *read_table(const char *text)
{
    return read_bytes(text, -1, TABLE_COLUMNS("item", "ms"));
}

static void assert_reads_clean(const char *bytes, gssize length)
{
    assert_string_equal(read_bytes(bytes, length, TABLE_COLUMNS("item", "ms")), CLEAN_ROWS);
    assert_string_equal(read_bytes(bytes, length, NULL), CLEAN_ROWS);
}

static void test_encodings(void **state G_GNUC_UNUSED)
{
    static const char *const CASES[][2] = {{"", "UTF-8"},       {"\uFEFF", "UTF-8"},    {"\uFEFF", "UTF-16LE"},
                                           {"", "UTF-16LE"},    {"\uFEFF", "UTF-16BE"}, {"", "UTF-16BE"},
                                           {"", "WINDOWS-1252"}};
    for (size_t i = 0; i < G_N_ELEMENTS(CASES); i++) {
        g_autofree char *text =
            g_strconcat(CASES[i][0], "item,text,ms\r\n1,\"The café’s owner, he said\",45.5\r\n2,left,\r\n", NULL);
        gsize length;
        g_autofree char *bytes = g_convert(text, -1, CASES[i][1], "UTF-8", NULL, &length, NULL);
        assert_reads_clean(bytes, (gssize)length);
    }
}

static void test_mixed_and_foreign_encodings(void **state G_GNUC_UNUSED)
{
    assert_string_equal(read_table("item,text,ms\n1,Zo\xEBs café,2\n"), "1|Zo\u00EBs café|2\n");
    assert_contains(read_table("item,text,ms\n1,\xF1\xEB\xEE\xE2\xEE,2\n"), "t.csv:2: this is not text in UTF-8");
}

static void test_awkward_forms(void **state G_GNUC_UNUSED)
{
    static const char *const FORMS[] = {
        "item,text,ms\r1,\"The café’s owner, he said\",45.5\r2,left,",
        "item;text;ms\n1;The café’s owner, he said;45,5\n2;left;\n",
        "sep=;\nitem;text;ms\n1;The café’s owner, he said;45,5\n2;left;\n",
        "item\ttext\tms\n1\tThe café’s owner, he said\t45,5\n2\tleft\t\n",
        "item,text,ms\n1,\"The café’s owner, he said\",\"45,5\"\n2,left,\n",
        " Item , TEXT,Ms \n 1 , \"The café’s owner, he said\" , 45.5\n2,left ,\n",
        "\n,,,,\nitem,,text,ms,\n\n1,,\"The café’s owner, he said\",45.5,\n,,,,\n2,,left,,\n\n",
        "item,text,ms\n1,\"The café’s owner, he said\",45.5,,\n2,left,,,\n",
        "Experiment 1\n\nitem,text,ms\n1,\"The café’s owner, he said\",45.5\n2,left,\n",
        "Experiment 1,,\nitem,text,ms\n1,\"The café’s owner, he said\",45.5\n2,left,\n",
        "Results, March\nitem,text,ms\n1,\"The café’s owner, he said\",45.5\n2,left,\n",
        "Results, March, final\nitem;text;ms\n1;The café’s owner, he said;45,5\n2;left;\n",
        "\"\",\"item\",\"text\",\"ms\"\n\"1\",1,\"The café’s owner, he said\",45.5\n\"2\",2,\"left\",NA\n",
        "\"item\" \"text\" \"ms\"\n\"1\" 1 \"The café’s owner, he said\" 45.5\n\"2\" 2 \"left\" NA\n",
        ",item,text,ms\n0,1,\"The café’s owner, he said\",45.5\n1,,,\n2,2,left,\n",
        "\"\",item,text,ms\n1,1,\"The café’s owner, he said\",45.5\n2,2,left,NA\n3,NA,NA,NA\n",
        "item\u00A0,text,ms\n1,\"The\u00A0cafe\u0301’s owner, he\u202Fsaid\",45.5\u00A0\n2,le\u200Bft,\n",
        "ms,note,text,item\n45.5,x,\"The café’s owner,\nhe said\",1\n,y,left,2\n",
        "item,text,ms\n1,\"The café’s owner, he said\",45.5\n\uFEFFitem,text,ms\n2,left,\n",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(FORMS); i++)
        assert_reads_clean(FORMS[i], -1);
}

static void test_quotes_in_text(void **state G_GNUC_UNUSED)
{
    assert_string_equal(read_table("item,text,ms\n1,\"say \"\"no\"\"\",1\n2,a 5\" nail,2\n"),
                        "1|say \"no\"|1\n2|a 5\" nail|2\n");
    assert_string_equal(read_table("item\ttext\tms\n1\t\"\t1\n2\t\"No,\" he said\t2\n"),
                        "1|\"|1\n2|\"No,\" he said|2\n");
}

static void test_stray_quotes_stay_as_typed_or_name_their_line(void **state G_GNUC_UNUSED)
{
    assert_string_equal(read_table("item,text,ms\n\"1\",\"Stop\" she said,1\n"), "1|\"Stop\" she said|1\n");
    assert_string_equal(read_table("item\ttext\tms\n1\t\"Stop\t1\n2\tnow\"\t2\n"), "1|\"Stop|1\n2|now\"|2\n");
    assert_contains(read_table("item,text,ms\n1,\"Stop,1\n2,now\",2\n"), "t.csv:2: unclosed quote");
    assert_contains(read_table("item,text,ms\n1,\"Go\" she said \"now\",1\n"), "t.csv:2: a cell has a stray");
    assert_contains(read_table("item,text,ms\n1,\"She said \"no\" twice\",1\n"), "t.csv:2: a cell has a stray");
}

static void test_one_column(void **state G_GNUC_UNUSED)
{
    assert_string_equal(read_bytes("text\na; b c\nd; e f\n", -1, TABLE_COLUMNS("text")), "|a; b c|\n|d; e f|\n");
}

static void test_thousands(void **state G_GNUC_UNUSED)
{
    assert_string_equal(read_table("item,ms\n1,\"1,234\"\n2,\"2,345.5\"\n3,−7\n"), "1||1234\n2||2345.5\n3||-7\n");
    assert_string_equal(read_table("item;ms\n1;1.234\n2;2.345,5\n3;1\u00A0200\n"), "1||1234\n2||2345.5\n3||1200\n");
    assert_string_equal(read_table("item;ms\n1;1,234\n2;7,125\n"), "1||1.234\n2||7.125\n");
    assert_string_equal(read_table("item,ms\n1,1.234\n2,834\n"), "1||1.234\n2||834\n");
    assert_contains(read_table("item,ms\n1,834\n2,\"1,234\"\n"), "t.csv:3: '1,234' in column 'ms' may be");
    assert_contains(read_table("item;ms\n1;834\n2;1.234\n"), "t.csv:3: '1.234' in column 'ms' may be");
}

static void test_every_fault_is_listed_with_its_line(void **state G_GNUC_UNUSED)
{
    const char *result =
        read_table("item,text,ms\n\n1,\"two\nlines\",1\n2,\"open,2\n3,short\n4,a,b,4\n5,\"fine\",fast\n"
                   "6,x,Inf\n7,x,0x10\n8,good,8\n9,\"open,9\n");
    assert_contains(result, "1|two lines|1\n8|good|8\n");
    assert_contains(result, "t.csv:5: unclosed quote;");
    assert_contains(result, "t.csv:6: this row has 2 cells and the header has 3;");
    assert_contains(result, "t.csv:7: this row has 4 cells");
    assert_contains(result, "t.csv:8: 'fast' in column 'ms' is not a number;");
    assert_contains(result, "t.csv:9: 'Inf'");
    assert_contains(result, "t.csv:10: '0x10'");
    assert_contains(result, "t.csv:12: unclosed quote;");
}

static void test_shifted_cells_are_not_misread(void **state G_GNUC_UNUSED)
{
    assert_contains(read_table("item,ms,text\n1,4,\n2,4,5,\n3,4,\n"), "t.csv:3: this row has 4 cells");
    assert_contains(read_table("item,ms\n1,45,5\n2,46,5\n"), "t.csv:2: this row has 3 cells");
}

static void test_files_that_are_not_tables(void **state G_GNUC_UNUSED)
{
    assert_contains(read_bytes("PK\3\4\0\0", 6, NULL), "t.csv: this file is cut short or damaged");
    assert_contains(read_table("\xD0\xCF\x11\xE0\xA1"), "t.csv:1: this is an old Excel workbook");
    assert_contains(read_bytes("\x7F"
                               "ELF\0\0\n\0\n",
                               9, NULL),
                    "t.csv:1: this is not text");
    assert_contains(read_table("\n\n"), "t.csv:1: the file is empty");
    assert_contains(read_table("itme,ms\n1,2\n"), "t.csv:1: no column 'item'; if it is 'itme', rename");
    assert_contains(read_table("item,ms,MS\n1,2,3\n"), "t.csv:1: columns 2 and 3 are both named 'ms'");
}

static void test_field_limit(void **state G_GNUC_UNUSED)
{
    g_autofree char *longest = g_strnfill(TABLE_FIELD_LIMIT, 'x');
    g_autofree char *text = g_strdup_printf("item,note,ms\n1,%s,1\n2,%sx,2\n", longest, longest);
    assert_contains(read_table(text), "1||1\nt.csv:3: a cell is longer than the limit of 64 KiB");
}

static void test_written_cells_are_safe_and_read_back(void **state G_GNUC_UNUSED)
{
    static const char *const CELLS[] = {"=1+1", "@cmd", "-2+3", "+x",     "'=a", "-",
                                        "--",   "-4.5", "a;=b", "\"so\"", "'tis"};
    g_autoptr(Sheet) sheet = sheet_new("text,ms");
    for (size_t i = 0; i < G_N_ELEMENTS(CELLS); i++) {
        sheet_text(sheet, CELLS[i]);
        sheet_number(sheet, i ? NAN : -0.0);
        sheet_end_row(sheet);
    }
    const char *path = scratch_path("new/folder/sheet.csv");
    assert_true(sheet_save(sheet, path, NULL));
    assert_string_equal(file_text(path), "text,ms\n'=1+1,0\n'@cmd,\n'-2+3,\n'+x,\n''=a,\n-,\n--,\n-4.5,\n\"a;=b\",\n"
                                         "\"\"\"so\"\"\",\n'tis,\n");
    g_autoptr(Problems) problems = problems_new();
    g_autoptr(Table) table = table_open(path, NULL, problems);
    for (size_t i = 0; i < G_N_ELEMENTS(CELLS); i++) {
        assert_true(table_next(table));
        assert_string_equal(table_cell(table, 0), CELLS[i]);
    }
}

static void test_a_table_is_found_in_any_case(void **state G_GNUC_UNUSED)
{
    const char *path = scratch_file("study/Observed.CSV", "", -1);
    g_autofree char *found = table_find(scratch_path("study"), "observed");
    assert_string_equal(found, path);
    assert_null(table_find(scratch_path("study"), "items"));
}

static void test_names(void **state G_GNUC_UNUSED)
{
    assert_true(name_equal(" Main  Verb", "main_verb"));
    assert_false(name_equal("mainverb", "main_verb"));
    assert_true(name_equal("1E+05", "100000"));
    assert_false(name_equal("1e+05b", "100000"));
    assert_true(name_alike("Word.Pos", "word_pos"));
    assert_false(name_alike("word", "word_pos"));
    assert_true(name_compare("item2", "item10") < 0);
    assert_true(name_compare("10", "9b") > 0);
    assert_int_not_equal(name_compare("01", "1"), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_encodings),
        cmocka_unit_test(test_mixed_and_foreign_encodings),
        cmocka_unit_test(test_awkward_forms),
        cmocka_unit_test(test_quotes_in_text),
        cmocka_unit_test(test_stray_quotes_stay_as_typed_or_name_their_line),
        cmocka_unit_test(test_one_column),
        cmocka_unit_test(test_thousands),
        cmocka_unit_test(test_every_fault_is_listed_with_its_line),
        cmocka_unit_test(test_shifted_cells_are_not_misread),
        cmocka_unit_test(test_files_that_are_not_tables),
        cmocka_unit_test(test_field_limit),
        cmocka_unit_test(test_written_cells_are_safe_and_read_back),
        cmocka_unit_test(test_a_table_is_found_in_any_case),
        cmocka_unit_test(test_names),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
