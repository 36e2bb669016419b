#include "tables/workbook_xml.h"

#include "tables/table.h"

#include <expat.h>
#include <string.h>

enum { BLOCK_BYTES = 64 * 1024, NESTING_LIMIT = 1000, LONGEST_TAG_BYTES = 1 << 20 };

static const char DAMAGED[] = "this workbook is damaged; open it and save it again";

struct XmlPart {
    Packed *archive;
    XML_Parser parser;
    const XmlHandlers *handlers;
    void *data;
    GString *text;
    bool text_taken, in_text, in_reading_aid, paused, ended;
    int depth;
    size_t silent_bytes; /* since the last element; expat goes over an unfinished tag again with each block */
    const char *fault;
};

static const char *without_prefix(const char *name)
{
    return strchr(name, ':') ? strchr(name, ':') + 1 : name;
}

const char *xml_part_attribute(const char **attributes, const char *name)
{
    for (; *attributes; attributes += 2)
        if (g_str_equal(without_prefix(*attributes), name))
            return attributes[1];
    return "";
}

void xml_part_refuse(XmlPart *part, const char *fault)
{
    if (!part->fault)
        part->fault = fault;
    XML_StopParser(part->parser, XML_FALSE);
}

const char *xml_part_fault(const XmlPart *part)
{
    return packed_fault(part->archive) ? packed_fault(part->archive) : part->fault;
}

static void forget_taken_text(XmlPart *part)
{
    if (part->text_taken)
        g_string_truncate(part->text, 0);
    part->text_taken = false;
}

/* Excel writes a control character as _x000D_, and an underscore that would look like one as _x005F_. */
const char *xml_part_take_text(XmlPart *part)
{
    enum { ESCAPE_BYTES = 7 };
    forget_taken_text(part);
    part->text_taken = true;
    char *out = part->text->str;
    for (const char *at = out; *at;) {
        bool escape = at[0] == '_' && at[1] == 'x' && strspn(at + 2, "0123456789ABCDEFabcdef") == 4 && at[6] == '_';
        gunichar code = escape ? (gunichar)g_ascii_strtoull(at + 2, NULL, 16) : 0;
        if (code && g_unichar_validate(code)) {
            out += g_unichar_to_utf8(code, out);
            at += ESCAPE_BYTES;
        } else {
            *out++ = *at++;
        }
    }
    *out = '\0';
    return part->text->str;
}

static void on_start(void *data, const char *name, const char **attributes)
{
    XmlPart *part = data;
    name = without_prefix(name);
    part->silent_bytes = 0;
    part->in_reading_aid |= g_str_equal(name, "rPh");
    part->in_text = !part->in_reading_aid && (g_str_equal(name, "v") || g_str_equal(name, "t"));
    if (++part->depth > NESTING_LIMIT)
        xml_part_refuse(part, "this workbook is nested deeper than the limit of 1000; save the table as CSV");
    else if (part->handlers->start && !part->fault)
        part->handlers->start(part->data, name, attributes);
}

static void on_end(void *data, const char *name)
{
    XmlPart *part = data;
    name = without_prefix(name);
    part->depth--;
    part->in_text = false;
    part->in_reading_aid &= !g_str_equal(name, "rPh");
    if (part->handlers->end && !part->fault)
        part->handlers->end(part->data, name);
}

static void on_text(void *data, const char *text, int length)
{
    XmlPart *part = data;
    if (!part->in_text)
        return;
    forget_taken_text(part);
    if (g_string_append_len(part->text, text, length)->len > TABLE_FIELD_LIMIT)
        xml_part_refuse(part, "a cell is longer than the limit of 64 KiB; shorten it");
}

/* No spreadsheet writes one, and its entities could expand without end. */
static void on_doctype(void *data, const char *name G_GNUC_UNUSED, const char *system G_GNUC_UNUSED,
                       const char *public G_GNUC_UNUSED, int has_subset G_GNUC_UNUSED)
{
    xml_part_refuse(data, DAMAGED);
}

XmlPart *xml_part_open(Packed *archive, const char *member, const XmlHandlers *handlers, void *data)
{
    if (!packed_choose(archive, member))
        return NULL;
    XmlPart *part = g_new0(XmlPart, 1);
    *part = (XmlPart){archive, XML_ParserCreate(NULL), handlers, data, .text = g_string_new(NULL)};
    g_assert(part->parser);
    XML_SetUserData(part->parser, part);
    XML_SetElementHandler(part->parser, on_start, on_end);
    XML_SetCharacterDataHandler(part->parser, on_text);
    XML_SetStartDoctypeDeclHandler(part->parser, on_doctype);
    return part;
}

void xml_part_close(XmlPart *part)
{
    if (!part)
        return;
    XML_ParserFree(part->parser);
    g_string_free(part->text, TRUE);
    g_free(part);
}

void xml_part_pause(XmlPart *part)
{
    XML_StopParser(part->parser, XML_TRUE);
}

static enum XML_Status feed(XmlPart *part)
{
    void *block = XML_GetBuffer(part->parser, BLOCK_BYTES);
    if (!block || part->silent_bytes > LONGEST_TAG_BYTES)
        return XML_STATUS_ERROR;
    size_t count = packed_read(part->archive, block, BLOCK_BYTES);
    part->silent_bytes += count;
    part->ended = count == 0;
    return XML_ParseBuffer(part->parser, (int)count, part->ended);
}

bool xml_part_read(XmlPart *part)
{
    while (!xml_part_fault(part) && (part->paused || !part->ended)) {
        enum XML_Status status = part->paused ? XML_ResumeParser(part->parser) : feed(part);
        part->paused = status == XML_STATUS_SUSPENDED;
        if (status == XML_STATUS_ERROR)
            xml_part_refuse(part, DAMAGED);
        if (part->paused)
            return true;
    }
    return false;
}
