/* Gets a pinned file, and gives it out only if its SHA-256 is right. */
#pragma once

#include <glib.h>

typedef struct {
    const char *mirror; /* a folder that holds each address's path; NULL to use the network */
    unsigned timeout_seconds;
} FetchOptions;

/* `earlier_copy` is a path that spares the download if the file there is right. */
GBytes *fetch_file(const char *address, const char *sha256, const char *earlier_copy, const FetchOptions *options,
                   GError **error);
