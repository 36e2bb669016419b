/* One sentence's costs and workings as a line of JSON. docs/library.md lists the fields. */
#pragma once

#include "cli/word_table.h"

void word_json_print(const Comparison *comparison, size_t sentence, bool explain, GString *out);
