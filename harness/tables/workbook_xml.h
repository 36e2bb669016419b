/* The XML parts of an .xlsx workbook, through expat, a piece at a time. */
#pragma once

#include "tables/packed.h"

/* Names come without their prefixes. Either handler may be NULL. */
typedef struct {
    void (*start)(void *data, const char *name, const char **attributes);
    void (*end)(void *data, const char *name);
} XmlHandlers;

typedef struct XmlPart XmlPart;

/* NULL if the archive lacks the member. An archive serves one part at a time. */
XmlPart *xml_part_open(Packed *archive, const char *member, const XmlHandlers *handlers, void *data);
void xml_part_close(XmlPart *part);
/* Reads on. True if a handler paused it; false at the end, or after a fault. */
bool xml_part_read(XmlPart *part);
void xml_part_pause(XmlPart *part);

/* What stands in the elements that hold a cell's text, <v> and <t>, since the last call. Valid until reading goes on.
 */
const char *xml_part_take_text(XmlPart *part);
/* "" if there is none. */
const char *xml_part_attribute(const char **attributes, const char *name);

void xml_part_refuse(XmlPart *part, const char *fault);
const char *xml_part_fault(const XmlPart *part);
