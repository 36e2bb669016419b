#include "train/corpora/xml.h"

#include "base/error.h"

#include <errno.h>
#include <expat.h>
#include <stdint.h>
#include <stdio.h>

enum { CHUNK_SIZE = 1 << 14 };

typedef struct {
    XML_Parser parser;
    const XmlHandlers *handlers;
    void *data;
    GString *text;
    bool stopped;
} XmlReader;

static void on_start(void *data, const char *element, const char **attributes)
{
    XmlReader *reader = data;
    g_string_truncate(reader->text, 0);
    if (!reader->handlers->start(element, attributes, reader->data)) {
        reader->stopped = true;
        XML_StopParser(reader->parser, XML_FALSE);
    }
}

static void on_end(void *data, const char *element)
{
    XmlReader *reader = data;
    if (!reader->stopped)
        reader->handlers->end(element, reader->text->str, reader->data);
}

static void on_text(void *data, const char *text, int length)
{
    g_string_append_len(((XmlReader *)data)->text, text, length);
}

static bool read_chunks(XmlReader *reader, FILE *file, const char *path, GError **error)
{
    for (bool last = false; !last;) {
        char chunk[CHUNK_SIZE];
        size_t length = fread(chunk, 1, sizeof chunk, file);
        if (ferror(file))
            return fail(error, "%s: %s", path, g_strerror(errno));
        last = length < sizeof chunk;
        if (XML_Parse(reader->parser, chunk, (int)length, last) != XML_STATUS_OK)
            return reader->stopped || fail(error, "%s:%lu: malformed XML: %s", path,
                                           (unsigned long)XML_GetCurrentLineNumber(reader->parser),
                                           XML_ErrorString(XML_GetErrorCode(reader->parser)));
    }
    return true;
}

bool xml_read(const char *path, const XmlHandlers *handlers, void *data, GError **error)
{
    FILE *file = fopen(path, "rb");
    if (!file)
        return fail(error, "%s: %s", path, g_strerror(errno));
    g_autoptr(GString) text = g_string_new(NULL);
    XmlReader reader = {XML_ParserCreate(NULL), handlers, data, text, false};
    XML_SetUserData(reader.parser, &reader);
    XML_SetElementHandler(reader.parser, on_start, on_end);
    XML_SetCharacterDataHandler(reader.parser, on_text);
    bool read = read_chunks(&reader, file, path, error);
    XML_ParserFree(reader.parser);
    fclose(file);
    return read;
}

const char *xml_attribute(const char **attributes, const char *name)
{
    for (; *attributes; attributes += 2)
        if (strcmp(attributes[0], name) == 0)
            return attributes[1];
    return "";
}

size_t xml_number(const char **attributes, const char *name)
{
    guint64 number = 0;
    return g_ascii_string_to_unsigned(xml_attribute(attributes, name), 10, 0, G_MAXINT, &number, NULL) ? (size_t)number
                                                                                                       : SIZE_MAX;
}
