#!/bin/sh
# Prints the time that packages give their files, so that the same source makes the same bytes: the last commit's, which
# a tarball keeps as the time of its Makefile.
set -eu
if [ -n "${SOURCE_DATE_EPOCH:-}" ]; then
    echo "$SOURCE_DATE_EPOCH"
elif [ -e .git ]; then
    git log -1 --format=%ct
else
    stat -c %Y Makefile
fi
