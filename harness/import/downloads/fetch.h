/* Gets a pinned file, and gives it out only if its SHA-256 is right. */
#pragma once

#include <glib.h>

typedef struct {
    const char *mirror; /* a folder that holds each address's path; NULL to use the network */
    unsigned timeout_seconds;
} FetchOptions;

/* The copy at `path`, if it is there and right; otherwise NULL. */
GBytes *fetch_earlier_copy(const char *path, const char *sha256);
GBytes *fetch_file(const char *address, const char *sha256, const FetchOptions *options, GError **error);
