/* Streams an XML file through expat. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct {
    /* Returning false leaves the rest of the file unread, which is no error. */
    bool (*start)(const char *element, const char **attributes, void *data);
    /* `text` is what came after the last start tag. */
    void (*end)(const char *element, const char *text, void *data);
} XmlHandlers;

bool xml_read(const char *path, const XmlHandlers *handlers, void *data, GError **error);
/* "" if it is absent. */
const char *xml_attribute(const char **attributes, const char *name);
/* SIZE_MAX if it is absent or not a number. */
size_t xml_number(const char **attributes, const char *name);
