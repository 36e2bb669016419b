/* The rows of a sheet in an .xlsx workbook, with the values that the spreadsheet last showed. */
#include "tables/rows.h"
#include "tables/workbook_xml.h"

#include <math.h>
#include <string.h>

enum { SHEET_LIMIT = 1000, LETTERS = 26, SHARED_STRING_BYTES = 32 };

typedef struct {
    TextReader *reader;
    Problems *problems;
    Packed *archive;
    XmlPart *part;
    const char *fault;
    GStringChunk *strings;
    GHashTable *members; /* of the archive, by the ids that the workbook knows them by */
    const char *shared_member;
    GPtrArray *shared; /* the strings that cells refer to by number */
    GArray *sheets;    /* TablePart, whose place is its member */
    Row *row;          /* being filled */
    size_t line;
    int column;
    char type;
    bool has_formula;
} Workbook;

static const char *keep(Workbook *book, const char *text)
{
    return g_string_chunk_insert(book->strings, text);
}

static void on_relationship(void *data, const char *name, const char **attributes)
{
    Workbook *book = data;
    const char *target = xml_part_attribute(attributes, "Target");
    if (!g_str_equal(name, "Relationship"))
        return;
    g_autofree char *path = g_canonicalize_filename(target, "/xl");
    const char *member = keep(book, path + 1);
    g_hash_table_insert(book->members, (char *)keep(book, xml_part_attribute(attributes, "Id")), (char *)member);
    if (g_str_has_suffix(xml_part_attribute(attributes, "Type"), "/sharedStrings"))
        book->shared_member = member;
}

static void on_sheet(void *data, const char *name, const char **attributes)
{
    Workbook *book = data;
    const char *member = g_hash_table_lookup(book->members, xml_part_attribute(attributes, "id"));
    if (!g_str_equal(name, "sheet") || !member)
        return;
    TablePart sheet = {.name = keep(book, xml_part_attribute(attributes, "name")), .place = member};
    if (g_array_append_val(book->sheets, sheet)->len > SHEET_LIMIT)
        xml_part_refuse(book->part, "this workbook has over 1000 sheets; save the one that you want as CSV");
}

static void on_shared_string(void *data, const char *name)
{
    Workbook *book = data;
    if (!g_str_equal(name, "si"))
        return;
    g_autofree char *clean = text_clean(xml_part_take_text(book->part));
    g_ptr_array_add(book->shared, (char *)keep(book, clean));
    packed_charge(book->archive, SHARED_STRING_BYTES);
}

/* "AB7" is in column 27. A cell without a name follows the one before it. */
static int column_named(const char *cell, int previous)
{
    int number = 0;
    for (; g_ascii_isupper(*cell) && number <= TABLE_COLUMN_LIMIT; cell++)
        number = number * LETTERS + *cell - 'A' + 1;
    return number ? number - 1 : previous + 1;
}

static void on_cell_start(void *data, const char *name, const char **attributes)
{
    Workbook *book = data;
    if (g_str_equal(name, "row")) {
        guint64 number = g_ascii_strtoull(xml_part_attribute(attributes, "r"), NULL, 10);
        book->line = number ? number : book->line + 1;
        book->column = -1;
    } else if (g_str_equal(name, "c")) {
        const char *type = xml_part_attribute(attributes, "t");
        book->column = column_named(xml_part_attribute(attributes, "r"), book->column);
        book->type = (char)(!*type ? 'n' : type[1] ? 't' : *type); /* "str" and "inlineStr" are plain text */
        book->has_formula = false;
        if (book->column >= TABLE_COLUMN_LIMIT || book->column < row_width(book->row))
            xml_part_refuse(book->part, "this row's cells are out of order; open the workbook and save it again");
    }
    book->has_formula |= g_str_equal(name, "f");
}

/* Excel stores 0.3 as 0.29999999999999999, and shows 15 digits. */
static char *shown_text(Workbook *book, const char *stored)
{
    char *end = NULL, digits[G_ASCII_DTOSTR_BUF_SIZE];
    double number = g_ascii_strtod(stored, &end);
    if (book->type == 'n' && !*end && isfinite(number))
        return g_strdup(g_ascii_formatd(digits, sizeof digits, "%.15g", number));
    if (book->type == 'b')
        return g_strdup(number != 0 ? "TRUE" : "FALSE");
    if (book->type != 's')
        return text_clean(stored);
    if (number >= 0 && number < book->shared->len)
        return g_strdup(book->shared->pdata[(guint)number]);
    xml_part_refuse(book->part, "a cell's text is missing; open the workbook and save it again");
    return g_strdup("");
}

static void add_cell(Workbook *book)
{
    const char *stored = xml_part_take_text(book->part);
    if (!*stored && book->has_formula && book->type == 'n')
        xml_part_refuse(book->part, "a formula has never been calculated; open the workbook and save it again");
    if (!*stored || book->column < row_width(book->row))
        return;
    g_autofree char *text = shown_text(book, stored);
    packed_charge(book->archive, (size_t)(book->column - row_width(book->row)) + strlen(text));
    while (row_width(book->row) < book->column)
        row_add(book->row, "", 0);
    row_add(book->row, text, -1);
}

static void on_cell_end(void *data, const char *name)
{
    Workbook *book = data;
    if (g_str_equal(name, "c"))
        add_cell(book);
    else if (g_str_equal(name, "row"))
        xml_part_pause(book->part);
}

static void close_part(Workbook *book)
{
    if (!book->fault)
        book->fault = book->part ? xml_part_fault(book->part) : packed_fault(book->archive);
    g_clear_pointer(&book->part, xml_part_close);
}

static bool open_part(Workbook *book, const char *member, const XmlHandlers *handlers)
{
    book->part = book->fault ? NULL : xml_part_open(book->archive, member, handlers, book);
    book->line = 0;
    if (book->part)
        return true;
    close_part(book);
    if (!book->fault)
        book->fault = "this is a zip archive or an office document, but no .xlsx workbook; unpack it, or open it and "
                      "save it as .xlsx";
    return false;
}

static void read_part(Workbook *book, const char *member, XmlHandlers handlers)
{
    if (open_part(book, member, &handlers))
        xml_part_read(book->part);
    close_part(book);
}

static bool open_sheet(Workbook *book, const TablePart *sheet)
{
    static const XmlHandlers CELLS = {on_cell_start, on_cell_end};
    return open_part(book, sheet->place, &CELLS);
}

static bool read_row(Workbook *book, Row *row)
{
    book->row = row;
    bool found = xml_part_read(book->part);
    row->line = book->line;
    return found;
}

static void count_cells(Workbook *book, TablePart *sheet)
{
    g_autoptr(Row) row = row_new();
    for (bool open = open_sheet(book, sheet); open && read_row(book, row); row_clear(row))
        sheet->cells += (size_t)row_filled_count(row);
    /* A fault in the sheet is told if that sheet is chosen. */
    g_clear_pointer(&book->part, xml_part_close);
}

static bool next_row(void *state, Row *row)
{
    Workbook *book = state;
    if (read_row(book, row))
        return true;
    if (xml_part_fault(book->part))
        problems_add(book->problems, text_name(book->reader), book->line, "%s", xml_part_fault(book->part));
    return false;
}

static void free_workbook(void *state)
{
    Workbook *book = state;
    xml_part_close(book->part);
    packed_close(book->archive);
    g_hash_table_unref(book->members);
    g_ptr_array_unref(book->shared);
    g_array_unref(book->sheets);
    g_string_chunk_free(book->strings);
    text_close(book->reader);
    g_free(book);
}

bool workbook_detect(TextReader *reader)
{
    return text_starts_with(reader, "PK\3\4", 4);
}

RowSource workbook_rows(TextReader *reader, GBytes *bytes, Problems *problems)
{
    Workbook *book = g_new0(Workbook, 1);
    *book = (Workbook){.reader = reader,
                       .problems = problems,
                       .archive = packed_open_zip(bytes),
                       .strings = g_string_chunk_new(TABLE_FIELD_LIMIT),
                       .members = g_hash_table_new(g_str_hash, g_str_equal),
                       .shared = g_ptr_array_new(),
                       .sheets = g_array_new(FALSE, FALSE, sizeof(TablePart))};
    read_part(book, "xl/_rels/workbook.xml.rels", (XmlHandlers){.start = on_relationship});
    read_part(book, "xl/workbook.xml", (XmlHandlers){.start = on_sheet});
    if (book->shared_member && packed_choose(book->archive, book->shared_member))
        read_part(book, book->shared_member, (XmlHandlers){.end = on_shared_string});
    for (guint i = 0; book->sheets->len > 1 && i < book->sheets->len; i++)
        count_cells(book, &g_array_index(book->sheets, TablePart, i));
    const TablePart *sheet = book->fault ? NULL : table_part_choose(book->sheets, reader, "sheet", problems);
    if (sheet && open_sheet(book, sheet))
        return (RowSource){next_row, free_workbook, book, .is_grid = true,
                           .part = book->sheets->len > 1 ? sheet->name : NULL};
    if (book->fault)
        problems_add(problems, text_name(reader), 0, "%s", book->fault);
    free_workbook(book);
    return (RowSource){0};
}
