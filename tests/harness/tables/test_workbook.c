/* Workbooks, put together from XML as ECMA-376 describes it and as Excel, LibreOffice and libraries write it. */
#include "support/support.h"

#include "tables/rows.h"

#include <archive.h>
#include <archive_entry.h>
#include <string.h>

#define TEXT(place, text) "<c r='" place "' t='inlineStr'><is><t>" text "</t></is></c>"
#define NUMBER(place, digits) "<c r='" place "'><v>" digits "</v></c>"
#define SHEET(rows) "<worksheet><sheetData>" rows "</sheetData></worksheet>"
#define HEADER "<row r='1'>" TEXT("A1", "item") TEXT("B1", "ms") "</row>"

static const char RELATIONSHIPS[] = "<Relationships><Relationship Id='a' Target='worksheets/one.xml'/>"
                                    "<Relationship Id='b' Target='/xl/worksheets/two.xml'/>"
                                    "<Relationship Id='c' Type='x/sharedStrings' Target='words.xml'/></Relationships>";
static const char SHEETS[] = "<workbook><sheet name='Notes' r:id='a'/><sheet name='Times' r:id='b'/></workbook>";
static const char STRINGS[] =
    "<sst><si><t>text</t></si><si><r><t>The caf&#233;</t></r><r><t>&#160;&amp; bar_x000D_</t></r>"
    "<rPh><t>kafe</t></rPh></si></sst>";

static void add_member(struct archive *zip, const char *name, const char *text, size_t copies)
{
    struct archive_entry *entry = archive_entry_new();
    archive_entry_set_pathname(entry, name);
    archive_entry_set_filetype(entry, AE_IFREG);
    archive_write_header(zip, entry);
    for (size_t length = strlen(text); copies > 0; copies--)
        archive_write_data(zip, text, length);
    archive_entry_free(entry);
}

static GBytes *workbook(const char *notes, const char *times, size_t copies)
{
    enum { ROOM = 2 << 20 };
    char *bytes = g_malloc(ROOM);
    size_t size = 0;
    struct archive *zip = archive_write_new();
    archive_write_set_format_zip(zip);
    archive_write_set_bytes_in_last_block(zip, 1);
    archive_write_open_memory(zip, bytes, ROOM, &size);
    add_member(zip, "xl/worksheets/one.xml", notes, 1);
    add_member(zip, "xl/worksheets/two.xml", times, copies);
    add_member(zip, "xl/words.xml", STRINGS, 1);
    add_member(zip, "xl/workbook.xml", SHEETS, 1);
    add_member(zip, "xl/_rels/workbook.xml.rels", RELATIONSHIPS, 1);
    archive_write_free(zip);
    return g_bytes_new_take(bytes, size);
}

/* Takes the bytes. Gives the sheet's name and its rows as "line:item|text|ms", or else the problems. */
static const char *describe(GBytes *bytes, const char *sheet)
{
    g_autoptr(Problems) problems = problems_new();
    TextReader *reader = text_open_bytes(bytes, "t.xlsx");
    g_bytes_unref(bytes);
    text_choose_part(reader, sheet);
    g_autoptr(Table) table = table_from_reader(reader, NULL, problems);
    g_autoptr(GString) out = g_string_new(table ? table_part(table) : NULL);
    for (double ms; table && table_next(table) && table_number(table, table_column(table, "ms"), &ms);)
        g_string_append_printf(out, " %zu:%s|%s|%g", table_line(table), table_cell(table, table_column(table, "item")),
                               table_cell(table, table_column(table, "text")), ms);
    g_autoptr(GError) error = NULL;
    return g_intern_string(problems_check(problems, &error) ? out->str : error->message);
}

static const char *read_sheet(const char *times)
{
    return describe(workbook(SHEET(""), times, 1), NULL);
}

static void test_every_kind_of_cell_below_a_title(void **state G_GNUC_UNUSED)
{
    assert_string_equal(
        read_sheet(SHEET("<row r='1'>" TEXT(
            "A1", "Pilot") "</row>"
                           "<row r='3'>" TEXT("B3", "item") "<c r='C3' t='s'><v>0</v></c>" TEXT(
                               "AA3", "ms") "</row>"
                                            "<row r='4'>" NUMBER("B4", "1.0") "<c r='C4' t='s'><v>1</v></c>" NUMBER(
                                                "AA4", "1.234") "</row>"
                                                                "<x:row><x:c/><x:c t='b'><x:v>1</x:v></x:c><x:c "
                                                                "t='str'><x:f>A1</x:f><x:v>so</x:v></x:c></x:row>"
                                                                "<row r='9'>" NUMBER("B9", "0.29999999999999999")
                                                                    TEXT("AA9", "45,5") "</row>")),
        "Times 4:1|The café & bar|1.234 5:TRUE|so|nan 9:0.3||45.5");
}

static void test_sheets_of_like_size_need_a_name(void **state G_GNUC_UNUSED)
{
    static const char FIRST[] = SHEET(HEADER "<row>" NUMBER("A2", "1") NUMBER("B2", "10") "</row>");
    static const char SECOND[] = SHEET(HEADER "<row>" NUMBER("A2", "2") NUMBER("B2", "20") "</row>");
    assert_contains(describe(workbook(FIRST, SECOND, 1), NULL), "t.xlsx: this file has several sheets (Notes, Times)");
    assert_string_equal(describe(workbook(FIRST, SECOND, 1), "notes"), "Notes 2:1||10");
}

static void test_faults_name_their_row(void **state G_GNUC_UNUSED)
{
    assert_contains(read_sheet(SHEET(HEADER "<row><c r='B2' t='e'><v>#DIV/0!</v></c></row>")), "t.xlsx:2: '#DIV/0!'");
    assert_contains(read_sheet(SHEET(HEADER "<row><c r='B2'><f>1+1</f><v/></c></row>")),
                    "t.xlsx:2: a formula has never");
    assert_contains(read_sheet(SHEET(HEADER "<row><c r='B2' t='s'><v>2</v></c></row>")), "t.xlsx:2: a cell's text is");
    assert_contains(read_sheet(SHEET(HEADER "<row>" NUMBER("ZZZZZZZZ2", "1") "</row>")), "t.xlsx:2: this row's cells");
    assert_contains(read_sheet("<worksheet>" HEADER "<row>"), "t.xlsx:2: this workbook is damaged");
}

static void test_files_that_would_exhaust_the_machine(void **state G_GNUC_UNUSED)
{
    g_autofree char *mebibyte = g_strnfill(1 << 20, ' ');
    assert_contains(describe(workbook(SHEET(""), mebibyte, 150), NULL), "unpacks to over 100 times its size");
    assert_contains(describe(workbook(SHEET(""), "<!DOCTYPE a [<!ENTITY b 'c'>]><a/>", 1), "Times"), "is damaged");
    assert_contains(describe(workbook(SHEET(""), "<a>", 2000), "Times"), "limit of 1000");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_every_kind_of_cell_below_a_title),
        cmocka_unit_test(test_sheets_of_like_size_need_a_name),
        cmocka_unit_test(test_faults_name_their_row),
        cmocka_unit_test(test_files_that_would_exhaust_the_machine),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
