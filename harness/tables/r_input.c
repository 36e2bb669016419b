#include "tables/r_input.h"

#include "tables/packed.h"
#include "tables/table.h"

#include <math.h>
#include <string.h>

enum { BLOCK_BYTES = 64 * 1024, LONGEST_WORD = 64, END = -1 };
enum { FORMAT_XDR = 'X', FORMAT_NATIVE = 'B', FORMAT_ASCII = 'A' };

const char R_DAMAGED[] = "this R file is cut short or damaged; save it again with saveRDS()";

struct RInput {
    Packed *packed;
    guint8 block[BLOCK_BYTES];
    size_t block_start, block_end;
    int format;
    const char *fault;
    char text[TABLE_FIELD_LIMIT + 1];
};

void *r_input_refuse(RInput *input, const char *fault)
{
    if (!input->fault)
        input->fault = packed_fault(input->packed) ? packed_fault(input->packed) : fault;
    return NULL;
}

const char *r_input_fault(const RInput *input)
{
    return input->fault;
}

static int peek(RInput *input)
{
    if (input->block_start == input->block_end && !input->fault) {
        input->block_start = 0;
        input->block_end = packed_read(input->packed, input->block, BLOCK_BYTES);
    }
    return input->fault || input->block_start == input->block_end ? END : input->block[input->block_start];
}

static guint8 take(RInput *input)
{
    if (peek(input) != END)
        return input->block[input->block_start++];
    r_input_refuse(input, R_DAMAGED);
    return 0;
}

/* "Native" is taken to be little-endian, as every machine that R now runs on is. */
static guint64 take_bits(RInput *input, int bytes)
{
    guint64 bits = 0;
    for (int i = 0; i < bytes; i++)
        bits |= (guint64)take(input) << 8 * (input->format == FORMAT_XDR ? bytes - 1 - i : i);
    return input->fault ? 0 : bits;
}

static void skip_blanks(RInput *input)
{
    while (peek(input) != END && g_ascii_isspace(peek(input)))
        take(input);
}

static const char *take_word(RInput *input, char word[LONGEST_WORD + 1])
{
    size_t length = 0;
    skip_blanks(input);
    while (length < LONGEST_WORD && !input->fault && !g_ascii_isspace(peek(input)))
        word[length++] = (char)take(input);
    word[length] = '\0';
    return word;
}

static double take_numeral(RInput *input)
{
    char word[LONGEST_WORD + 1], *end = NULL;
    if (g_str_equal(take_word(input, word), "NA"))
        return NAN;
    double value = g_ascii_strtod(word, &end);
    if (*end || end == word)
        r_input_refuse(input, R_DAMAGED);
    return input->fault ? 0 : value;
}

gint32 r_input_integer(RInput *input)
{
    if (input->format != FORMAT_ASCII)
        return (gint32)(guint32)take_bits(input, sizeof(gint32));
    double value = take_numeral(input);
    return fabs(value) <= G_MAXINT32 ? (gint32)value : G_MININT32;
}

double r_input_real(RInput *input)
{
    if (input->format == FORMAT_ASCII)
        return take_numeral(input);
    guint64 bits = take_bits(input, sizeof bits);
    double value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

void r_input_skip_byte(RInput *input)
{
    char word[LONGEST_WORD + 1];
    if (input->format == FORMAT_ASCII)
        take_word(input, word);
    else
        take(input);
}

/* The ASCII format escapes as C does, with three octal digits for a blank or a byte beyond ASCII. */
static char take_character(RInput *input)
{
    static const char LETTERS[] = "ntvbrfa", MEANINGS[] = "\n\t\v\b\r\f\a";
    guint8 byte = take(input);
    if (byte != '\\' || input->format != FORMAT_ASCII)
        return (char)byte;
    byte = take(input);
    if (byte && strchr(LETTERS, byte))
        return MEANINGS[strchr(LETTERS, byte) - LETTERS];
    if (!g_ascii_isdigit(byte))
        return (char)byte;
    int code = byte - '0';
    for (int digits = 1; digits < 3; digits++)
        code = code * 8 + take(input) - '0';
    return (char)code;
}

const char *r_input_text(RInput *input)
{
    gint32 length = r_input_integer(input);
    if (length == -1)
        return NULL;
    if (length < 0 || length > TABLE_FIELD_LIMIT)
        return r_input_refuse(input, length < 0 ? R_DAMAGED : "a cell is longer than the limit of 64 KiB; shorten it");
    if (length && input->format == FORMAT_ASCII)
        skip_blanks(input);
    for (gint32 i = 0; i < length; i++)
        input->text[i] = take_character(input);
    input->text[length] = '\0';
    return input->text;
}

static bool take_line_end(RInput *input)
{
    if (peek(input) == '\r')
        take(input);
    return take(input) == '\n';
}

static void read_header(RInput *input)
{
    input->format = take(input);
    if (input->format == 'R' &&
        take(input) == 'D') { /* save() starts with a line such as RDX3; the header of an .rds file follows */
        take_bits(input, 2);
        input->format = take_line_end(input) ? take(input) : 0;
    }
    if (!input->format || !strchr("XBA", input->format) || !take_line_end(input))
        r_input_refuse(input, "this file is compressed, and is not one of R's; unpack it first");
    gint32 version = r_input_integer(input);
    if (version != 2 && version != 3)
        r_input_refuse(input, "this R file has an unknown format; save it with saveRDS(x, file, version = 3)");
    r_input_integer(input); /* the version of R that wrote it */
    r_input_integer(input); /* the oldest that can read it */
    if (version == 3)
        r_input_text(input); /* its encoding */
}

RInput *r_input_open(GBytes *bytes)
{
    RInput *input = g_new0(RInput, 1);
    input->packed = packed_open_stream(bytes);
    read_header(input);
    return input;
}

void r_input_end(RInput *input)
{
    if (input->format == FORMAT_ASCII)
        skip_blanks(input);
    if (peek(input) != END || packed_fault(input->packed))
        r_input_refuse(input, R_DAMAGED);
}

void r_input_close(RInput *input)
{
    if (!input)
        return;
    packed_close(input->packed);
    g_free(input);
}
