#!/bin/sh
# Checks which folder includes which against the table "Folder | May include" of docs/architecture.md.
set -eu
find parser harness -name '*.[ch]' | sort | xargs awk '
FILENAME == "docs/architecture.md" {
    if (split($0, cell, "|") == 5 && match(cell[2], /`(parser|harness)\/[a-z]+\/`/)) {
        folder = substr(cell[2], RSTART + 1, RLENGTH - 3)
        allowed[folder] = cell[4]
    }
    next
}
FNR == 1 {
    depth = split(FILENAME, part, "/")
    folder = part[1] "/" part[2]
    if (depth > 2 && !(folder in allowed) && !told[folder]++)
        fault(folder "/ has no row in docs/architecture.md")
}
/^#include ".*\// && folder in allowed {
    split($0, quoted, "\"")
    split(quoted[2], path, "/")
    if (path[1] != part[2] && !index(allowed[folder], "`" path[1] "`") && !index(allowed[folder], "`" quoted[2] "`"))
        fault(folder "/ may not include " quoted[2] "; see docs/architecture.md")
}
function fault(message) {
    print FILENAME ":" FNR ": " message >"/dev/stderr"
    failed = 1
}
END { exit failed }' docs/architecture.md
