/* Text as people save it, turned into clean UTF-8: the one decoder for sentences, tables and study.ini.
 *
 * It reads UTF-8 and UTF-16, with or without a byte-order mark, and Windows-1252. Lines may end in LF, CRLF or CR.
 * Non-breaking spaces become spaces, invisible characters go, and accents are composed (NFC). */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct TextReader TextReader;

/* The path "-" is standard input. */
TextReader *text_open(const char *path, GError **error);
/* `name` stands for the file in messages. */
TextReader *text_open_bytes(GBytes *bytes, const char *name);
void text_close(TextReader *reader);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(TextReader, text_close)

/* The next line, without its ending, valid until the next call; the caller may write in it. On a pipe it waits for no
 * more than that line. NULL at the end, or with `error` set. After an error it can be called again, and gives the next
 * line if the fault lay in that line alone. */
char *text_next_line(TextReader *reader, GError **error);
/* Of the last line, from 1. */
size_t text_line_number(const TextReader *reader);
const char *text_name(const TextReader *reader);

/* For binary formats, before the first line is read: whether the file starts with these bytes, and all its bytes. */
bool text_starts_with(TextReader *reader, const char *magic, size_t length);
GBytes *text_raw_bytes(TextReader *reader, GError **error);
/* With gzip, bzip2, xz or zstd. */
bool text_is_compressed(TextReader *reader);
/* Names the sheet or data frame to read, in a file that has several. NULL leaves it to be guessed. */
void text_choose_part(TextReader *reader, const char *name);
const char *text_chosen_part(const TextReader *reader);

/* A whole file, each line ending in LF. The caller frees it. */
char *text_read_file(const char *path, GError **error);
/* The same for the lines that a reader has not given yet. */
char *text_read_rest(TextReader *reader, GError **error);
/* Cleans text that came another way, such as a command-line argument. The caller frees it. */
char *text_clean(const char *text);
