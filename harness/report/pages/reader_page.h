/* The page on the theory `reader`. It draws on the tables that `make reader` writes, and on nothing of this run. */
#pragma once

#include "report/pages/page.h"

bool reader_page(Page *page, GError **error);
