#include "tables/text.h"

#include "base/problems.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

enum {
    CHUNK_BYTES = 64 * 1024,
    LINE_LIMIT_MIB = 32, /* room for a JSON file on one line */
    MAGIC_BYTES = 4,
    LONGEST_NORMALIZED_RUN = 1024, /* GLib sorts a run of accents in quadratic time */
};

typedef enum { ENCODING_UNKNOWN, ENCODING_BYTES, ENCODING_UTF16_LITTLE, ENCODING_UTF16_BIG } Encoding;

struct TextReader {
    char *name, *part;
    int descriptor; /* -1 once the input is all in `buffer` */
    int failure;    /* errno of a failed read, until it is reported */
    GByteArray *buffer;
    size_t start; /* the bytes before it have been given out */
    Encoding encoding;
    bool after_return;
    size_t line_number;
    GString *line;
};

static TextReader *reader_new(const char *name, int descriptor)
{
    TextReader *reader = g_new0(TextReader, 1);
    reader->name = g_strdup(name);
    reader->descriptor = descriptor;
    reader->buffer = g_byte_array_sized_new(MAGIC_BYTES);
    reader->line = g_string_new(NULL);
    return reader;
}

TextReader *text_open(const char *path, GError **error)
{
    bool standard = g_str_equal(path, "-");
    if (!standard && g_file_test(path, G_FILE_TEST_IS_DIR)) {
        problem_fail(error, path, 0, "this is a folder; name a file");
        return NULL;
    }
    int descriptor = standard ? dup(STDIN_FILENO) : open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) {
        problem_fail(error, path, 0, "cannot open: %s", g_strerror(errno));
        return NULL;
    }
    return reader_new(standard ? "standard input" : path, descriptor);
}

TextReader *text_open_bytes(GBytes *bytes, const char *name)
{
    TextReader *reader = reader_new(name, -1);
    if (g_bytes_get_size(bytes))
        g_byte_array_append(reader->buffer, g_bytes_get_data(bytes, NULL), (guint)g_bytes_get_size(bytes));
    return reader;
}

static void stop_reading(TextReader *reader)
{
    if (reader->descriptor >= 0)
        close(reader->descriptor);
    reader->descriptor = -1;
}

void text_close(TextReader *reader)
{
    if (!reader)
        return;
    stop_reading(reader);
    g_byte_array_unref(reader->buffer);
    g_string_free(reader->line, TRUE);
    g_free(reader->name);
    g_free(reader->part);
    g_free(reader);
}

size_t text_line_number(const TextReader *reader)
{
    return reader->line_number;
}

const char *text_name(const TextReader *reader)
{
    return reader->name;
}

void text_choose_part(TextReader *reader, const char *name)
{
    g_free(reader->part);
    reader->part = g_strdup(name);
}

const char *text_chosen_part(const TextReader *reader)
{
    return reader->part;
}

static size_t unread(const TextReader *reader)
{
    return reader->buffer->len - reader->start;
}

/* Takes what one read() gives, so that a pipe is never waited on for more than is needed. */
static bool read_more(TextReader *reader)
{
    if (reader->descriptor < 0)
        return false;
    g_byte_array_remove_range(reader->buffer, 0, (guint)reader->start);
    reader->start = 0;
    guint held = reader->buffer->len;
    ssize_t count = -1;
    errno = EFBIG;
    if (held < G_MAXINT) {
        g_byte_array_set_size(reader->buffer, held + CHUNK_BYTES);
        do
            count = read(reader->descriptor, reader->buffer->data + held, CHUNK_BYTES);
        while (count < 0 && errno == EINTR);
    }
    reader->failure = count < 0 ? errno : 0;
    g_byte_array_set_size(reader->buffer, held + (guint)MAX(count, 0));
    if (count <= 0)
        stop_reading(reader);
    return count > 0;
}

static bool has_magic(const TextReader *reader, const char *magic, size_t length)
{
    return unread(reader) >= length && memcmp(reader->buffer->data + reader->start, magic, length) == 0;
}

bool text_starts_with(TextReader *reader, const char *magic, size_t length)
{
    while (unread(reader) < length && read_more(reader))
        continue;
    return has_magic(reader, magic, length);
}

static bool has_compression_magic(const TextReader *reader)
{
    return has_magic(reader, "\x1F\x8B", 2) || has_magic(reader, "\3757zX", 4) ||
           has_magic(reader, "\x28\xB5\x2F\xFD", 4) ||
           (has_magic(reader, "BZh", 3) && unread(reader) > 3 &&
            g_ascii_isdigit(reader->buffer->data[reader->start + 3]));
}

bool text_is_compressed(TextReader *reader)
{
    while (unread(reader) < MAGIC_BYTES && read_more(reader))
        continue;
    return has_compression_magic(reader);
}

/* An error after which there are no more lines. */
static bool give_up(TextReader *reader, size_t line, const char *message, GError **error)
{
    stop_reading(reader);
    reader->start = reader->buffer->len;
    reader->failure = 0;
    return problem_fail(error, reader->name, line, "%s", message);
}

static bool check_read(TextReader *reader, GError **error)
{
    if (!reader->failure)
        return true;
    g_autofree char *message = g_strconcat("cannot read: ", g_strerror(reader->failure), NULL);
    return give_up(reader, 0, message, error);
}

GBytes *text_raw_bytes(TextReader *reader, GError **error)
{
    while (read_more(reader))
        continue;
    if (!check_read(reader, error))
        return NULL;
    GBytes *bytes = g_byte_array_free_to_bytes(reader->buffer);
    reader->buffer = g_byte_array_sized_new(MAGIC_BYTES);
    reader->start = 0;
    return bytes;
}

static bool detect_encoding(TextReader *reader, GError **error)
{
    while (unread(reader) < MAGIC_BYTES && !memchr(reader->buffer->data, '\n', unread(reader)) && read_more(reader))
        continue;
    reader->encoding = ENCODING_BYTES;
    if (has_magic(reader, "\xD0\xCF\x11\xE0", 4))
        return give_up(reader, 1,
                       "this is an old Excel workbook, or one with a password; open it, choose File > Save As and save "
                       "it as .xlsx, without a password",
                       error);
    if (has_magic(reader, "PK\3\4", 4))
        return give_up(reader, 1,
                       "this is a workbook or another office document, not text; open it and save it as plain text",
                       error);
    if (has_compression_magic(reader))
        return give_up(reader, 1, "this file is compressed; unpack it first", error);
    const guint8 *first = reader->buffer->data;
    if (has_magic(reader, "\xEF\xBB\xBF", 3))
        reader->start = 3;
    else if (has_magic(reader, "\xFF\xFE", 2) || (unread(reader) >= 4 && first[2] && !first[3] && first[0]))
        reader->encoding = ENCODING_UTF16_LITTLE;
    else if (has_magic(reader, "\xFE\xFF", 2) || (unread(reader) >= 4 && !first[2] && first[3] && first[1] != '\n'))
        reader->encoding = ENCODING_UTF16_BIG;
    return true;
}

static size_t unit_bytes(const TextReader *reader)
{
    return reader->encoding == ENCODING_BYTES ? 1 : 2;
}

static unsigned unit_at(const TextReader *reader, size_t offset)
{
    const guint8 *unit = reader->buffer->data + reader->start + offset;
    if (reader->encoding == ENCODING_BYTES)
        return unit[0];
    return reader->encoding == ENCODING_UTF16_LITTLE ? unit[0] | (unsigned)unit[1] << 8
                                                     : unit[1] | (unsigned)unit[0] << 8;
}

/* Whether eight bytes are all printable ASCII. Most are, and this spares looking at each. */
static bool are_printable(const void *bytes)
{
    const guint64 each = 0x0101010101010101;
    guint64 block;
    memcpy(&block, bytes, sizeof block);
    return !(((block - ' ' * each) | (block + each) | block) & 0x80 * each);
}

/* Finds the length in bytes of the next line, and of its ending. False at the end of the input, or with `error`. */
static bool find_line(TextReader *reader, size_t *length, size_t *ending, GError **error)
{
    size_t step = unit_bytes(reader), offset = 0;
    do {
        if (reader->after_return && unread(reader) >= step) {
            reader->start += unit_at(reader, 0) == '\n' ? step : 0;
            reader->after_return = false;
        }
        for (size_t available = unread(reader); offset + step <= available; offset += step) {
            while (offset + sizeof(guint64) + step <= available &&
                   are_printable(reader->buffer->data + reader->start + offset))
                offset += sizeof(guint64);
            unsigned unit = unit_at(reader, offset);
            if (unit == '\n' || unit == '\r') {
                reader->after_return = unit == '\r';
                *length = offset;
                *ending = step;
                return true;
            }
        }
        if (offset > (size_t)LINE_LIMIT_MIB << 20)
            return give_up(reader, reader->line_number + 1, "this line is over 32 MiB long; check that this is text",
                           error);
    } while (read_more(reader));
    *length = unread(reader);
    *ending = 0;
    return check_read(reader, error) && *length > 0;
}

static bool is_plain(const char *text, size_t length)
{
    for (size_t i = 0; i < length;) {
        if (i + sizeof(guint64) <= length && are_printable(text + i))
            i += sizeof(guint64);
        else if (g_ascii_isprint(text[i]) || text[i] == '\t')
            i++;
        else
            return false;
    }
    return true;
}

static bool is_invisible(gunichar character)
{
    enum { SOFT_HYPHEN = 0xAD, ZERO_WIDTH_SPACE = 0x200B, LEFT_TO_RIGHT = 0x200E, RIGHT_TO_LEFT = 0x200F };
    enum { WORD_JOINER = 0x2060, BYTE_ORDER_MARK = 0xFEFF };
    return character == SOFT_HYPHEN || character == ZERO_WIDTH_SPACE || character == LEFT_TO_RIGHT ||
           character == RIGHT_TO_LEFT || character == WORD_JOINER || character == BYTE_ORDER_MARK ||
           g_unichar_iscntrl(character);
}

static void set_tidied(GString *out, const char *utf8)
{
    size_t run = 0, longest_run = 0;
    g_string_truncate(out, 0);
    for (; *utf8; utf8 = g_utf8_next_char(utf8)) {
        gunichar character = g_utf8_get_char(utf8);
        if (character == '\t' || character == '\n')
            g_string_append_c(out, (char)character);
        else if (g_unichar_isspace(character) || character == '\v')
            g_string_append_c(out, ' ');
        else if (!is_invisible(character))
            g_string_append_unichar(out, character);
        else
            continue;
        run = g_unichar_ismark(character) ? run + 1 : 0;
        longest_run = MAX(longest_run, run);
    }
    if (longest_run && longest_run < LONGEST_NORMALIZED_RUN) {
        g_autofree char *composed = g_utf8_normalize(out->str, -1, G_NORMALIZE_NFC);
        g_string_assign(out, composed);
    }
}

static char *convert(const char *bytes, size_t length, const char *encoding)
{
    gsize written = 0;
    g_autofree char *utf8 = g_convert(bytes, (gssize)length, "UTF-8", encoding, NULL, &written, NULL);
    return utf8 && strlen(utf8) == written ? g_steal_pointer(&utf8) : NULL;
}

/* Decodes each run of bytes beyond ASCII by itself, since text that was pasted together may mix UTF-8 in. A long run of
 * letters is Cyrillic or Chinese in its own code page, and is refused. */
static char *from_windows_1252(const char *bytes, size_t length)
{
    enum { LONGEST_RUN_OF_LETTERS = 3, NO_BREAK_SPACE = 0xA0 };
    g_autoptr(GString) utf8 = g_string_sized_new(length);
    for (size_t start = 0, end = 0; start < length; start = end) {
        size_t letters = 0;
        for (; end < length && (bytes[end] & 0x80) == (bytes[start] & 0x80); end++)
            letters += (guchar)bytes[end] > NO_BREAK_SPACE;
        /* These start the accented letters and the punctuation of UTF-8; other runs may be valid by chance. */
        bool plausible = !(bytes[start] & 0x80) || strchr("\xC2\xC3\xE2\xEF", bytes[start]);
        bool valid = plausible && g_utf8_validate_len(bytes + start, end - start, NULL);
        g_autofree char *run =
            valid ? g_strndup(bytes + start, end - start) : convert(bytes + start, end - start, "WINDOWS-1252");
        if (!run || (!valid && letters > LONGEST_RUN_OF_LETTERS))
            return NULL;
        g_string_append(utf8, run);
    }
    return g_string_free(g_steal_pointer(&utf8), FALSE);
}

/* NULL if the bytes are not text. */
static char *to_utf8(const char *bytes, size_t length, Encoding encoding)
{
    if (encoding != ENCODING_BYTES)
        return convert(bytes, length, encoding == ENCODING_UTF16_LITTLE ? "UTF-16LE" : "UTF-16BE");
    return g_utf8_validate_len(bytes, length, NULL) ? g_strndup(bytes, length) : from_windows_1252(bytes, length);
}

char *text_next_line(TextReader *reader, GError **error)
{
    size_t length = 0, ending = 0;
    if (reader->encoding == ENCODING_UNKNOWN && !detect_encoding(reader, error))
        return NULL;
    if (!find_line(reader, &length, &ending, error))
        return NULL;
    const char *bytes = (const char *)reader->buffer->data + reader->start;
    reader->start += length + ending;
    reader->line_number++;
    if (reader->encoding == ENCODING_BYTES && is_plain(bytes, length))
        return g_string_append_len(g_string_truncate(reader->line, 0), bytes, (gssize)length)->str;
    g_autofree char *utf8 = to_utf8(bytes, length, reader->encoding);
    if (!utf8) {
        problem_fail(error, reader->name, reader->line_number,
                     "this is not text in UTF-8, UTF-16 or Windows-1252; save the file as UTF-8");
        return NULL;
    }
    set_tidied(reader->line, utf8);
    return reader->line->str;
}

char *text_read_rest(TextReader *reader, GError **error)
{
    g_autoptr(GString) text = g_string_new(NULL);
    GError *cause = NULL;
    for (const char *line; (line = text_next_line(reader, &cause));)
        g_string_append_c(g_string_append(text, line), '\n');
    if (cause) {
        g_propagate_error(error, cause);
        return NULL;
    }
    return g_string_free(g_steal_pointer(&text), FALSE);
}

char *text_read_file(const char *path, GError **error)
{
    g_autoptr(TextReader) reader = text_open(path, error);
    return reader ? text_read_rest(reader, error) : NULL;
}

char *text_clean(const char *text)
{
    size_t length = strlen(text);
    if (is_plain(text, length))
        return g_strdup(text);
    g_autofree char *utf8 = to_utf8(text, length, ENCODING_BYTES);
    if (!utf8)
        utf8 = g_utf8_make_valid(text, -1);
    GString *clean = g_string_new(NULL);
    set_tidied(clean, utf8);
    return g_string_free(clean, FALSE);
}
