#include "dataset/predictions/pieces.h"

#include <string.h>

/* Folding leaves no blanks, so these cannot be text. */
#define UNKNOWN_WORD " word"
#define UNKNOWN_BYTES " bytes"

/* A lost word is a greater assumption than a lost mark of punctuation. */
enum { PUNCTUATION_PENALTY = 1, UNKNOWN_PENALTY = 4 };

char *piece_fold(const char *text)
{
    static const char *const PLAIN[][2] = {{"’", "'"},   {"‘", "'"}, {"“", "\""},  {"”", "\""}, {"``", "\""},
                                           {"''", "\""}, {"`", "'"}, {"…", "..."}, {" ", ""},   {"\t", ""}};
    g_autofree char *lower =
        g_str_is_ascii(text) || !g_utf8_validate(text, -1, NULL) ? g_ascii_strdown(text, -1) : g_utf8_strdown(text, -1);
    GString *folded = g_string_sized_new(strlen(lower));
    for (const char *at = lower; *at;) {
        size_t i = g_ascii_isalnum(*at) ? G_N_ELEMENTS(PLAIN) : 0;
        while (i < G_N_ELEMENTS(PLAIN) && strncmp(at, PLAIN[i][0], strlen(PLAIN[i][0])) != 0)
            i++;
        if (i == G_N_ELEMENTS(PLAIN)) {
            g_string_append_c(folded, *at++);
        } else {
            g_string_append(folded, PLAIN[i][1]);
            at += strlen(PLAIN[i][0]);
        }
    }
    return g_string_free(folded, FALSE);
}

bool piece_is_byte_level(const char *token)
{
    return g_str_has_prefix(token, "Ġ");
}

/* GPT-2 writes each printable byte of Latin-1 as itself, and the other 68 as U+0100 onwards. */
static char *decode_bytes(const char *token)
{
    g_autoptr(GString) bytes = g_string_new(NULL);
    for (const char *at = token; *at; at = g_utf8_next_char(at)) {
        gunichar code = g_utf8_get_char(at);
        if (code > 0x143)
            return g_strdup(token);
        gunichar byte = code < 0x100 ? code : code <= 0x120 ? ' ' : code < 0x143 ? code - 0x121 + 0x7F : 0xAD;
        g_string_append_c(bytes, (char)byte);
    }
    return g_utf8_make_valid(bytes->str, -1);
}

static bool is_unknown_word(const char *token)
{
    return g_ascii_strncasecmp(token, "<unk", 4) == 0 || g_str_equal(token, "[UNK]") || g_str_equal(token, "UNK") ||
           g_str_has_prefix(token, "UNK-");
}

static bool stands_for_no_text(const char *token)
{
    static const char *const TOKENS[] = {"<s>", "</s>", "<bos>", "<eos>", "<pad>", "[cls]", "[sep]", "[pad]", NULL};
    g_autofree char *lower = g_ascii_strdown(token, -1);
    return g_strv_contains(TOKENS, lower) || (g_str_has_prefix(token, "<|") && g_str_has_suffix(token, "|>"));
}

char *piece_text(const char *token, bool byte_level)
{
    if (stands_for_no_text(token))
        return NULL;
    if (is_unknown_word(token))
        return g_strdup(UNKNOWN_WORD);
    if (g_str_equal(token, "-LRB-") || g_str_equal(token, "-RRB-"))
        return g_strdup(token[1] == 'L' ? "(" : ")");
    g_autofree char *decoded = byte_level ? decode_bytes(token) : g_strdup(token);
    char *text = decoded;
    if (strstr(text, "\uFFFD") || (g_str_has_prefix(text, "<0x") && g_str_has_suffix(text, ">")))
        return g_strdup(UNKNOWN_BYTES);
    if (g_str_has_prefix(text, "▁"))
        text += strlen("▁");
    else if (g_str_has_prefix(text, "##") && text[2])
        text += 2;
    if (g_str_has_suffix(text, "</w>"))
        text[strlen(text) - strlen("</w>")] = '\0';
    else if (g_str_has_suffix(text, "@@") && text[2])
        text[strlen(text) - 2] = '\0';
    return piece_fold(text);
}

bool piece_is_unknown(const char *text)
{
    return *text == ' ';
}

static bool is_punctuation(char byte)
{
    return g_ascii_ispunct(byte);
}

char *piece_letters(const char *folded)
{
    char *letters = g_strdup(folded), *out = letters;
    for (; *folded; folded++)
        if (!is_punctuation(*folded))
            *out++ = *folded;
    *out = '\0';
    return letters;
}

void target_init(Target *target, const char *sentence)
{
    *target = (Target){.text = g_string_new(NULL), .owners = g_array_new(FALSE, FALSE, sizeof(guint))};
    g_auto(GStrv) words = g_strsplit_set(sentence, " \t", -1);
    for (char **word = words; *word; word++) {
        if (!**word)
            continue;
        g_autofree char *folded = piece_fold(*word);
        guint owner = (guint)target->word_count++;
        g_string_append(target->text, folded);
        while (target->owners->len < target->text->len)
            g_array_append_val(target->owners, owner);
    }
}

void target_clear(Target *target)
{
    if (!target->text)
        return;
    g_string_free(target->text, TRUE);
    g_array_unref(target->owners);
}

typedef struct {
    const Piece *pieces;
    size_t count;
    const Target *target;
    bool loose;
    size_t *starts;        /* of each piece in the target's text */
    GHashTable *dead_ends; /* pairs of a piece and a place, after unknown pieces */
} Alignment;

static guint owner(const Target *target, size_t place)
{
    return g_array_index(target->owners, guint, place);
}

static bool is_final_punctuation(const char *text)
{
    return text[strspn(text, ".!?")] == '\0';
}

/* A piece may run on into punctuation that the items set apart, but not into another word. */
static bool lies_at(const Target *target, const char *text, size_t place)
{
    size_t length = strlen(text);
    if (strncmp(target->text->str + place, text, length) != 0)
        return false;
    for (size_t i = place; i < place + length; i++)
        if (owner(target, i) != owner(target, place) && !is_punctuation(target->text->str[i]))
            return false;
    return true;
}

static int align_from(Alignment *alignment, size_t piece, size_t place);

/* Tries the shortest text first. Stray bytes stand for part of a character beyond ASCII, and so perhaps for nothing. */
static int align_unknown(Alignment *alignment, size_t piece, size_t place)
{
    const Target *target = alignment->target;
    bool bytes = g_str_equal(alignment->pieces[piece].text, UNKNOWN_BYTES);
    if (!alignment->dead_ends)
        alignment->dead_ends = g_hash_table_new(NULL, NULL);
    if (!g_hash_table_add(alignment->dead_ends, GSIZE_TO_POINTER(place * PIECES_LIMIT + piece + 1)))
        return PIECES_MISMATCH;
    int penalty = bytes ? 0 : UNKNOWN_PENALTY;
    for (size_t end = place; end < target->text->len && owner(target, end) == owner(target, place); end++) {
        char byte = target->text->str[end];
        if (bytes && (guchar)byte < 0x80)
            break;
        penalty += is_punctuation(byte) ? PUNCTUATION_PENALTY : 0;
        /* An unknown word does not stop between two letters of one word, but before a clitic such as n't. */
        const char *rest = target->text->str + end + 1;
        if (!bytes && *rest && owner(target, end + 1) == owner(target, end) && g_ascii_isalpha(byte) &&
            g_ascii_isalpha(*rest) && strncmp(rest, "n't", 3) != 0)
            continue;
        int further = align_from(alignment, piece + 1, end + 1);
        if (further != PIECES_MISMATCH)
            return penalty + further;
    }
    return PIECES_MISMATCH;
}

static int align_from(Alignment *alignment, size_t piece, size_t place)
{
    const char *text = alignment->target->text->str;
    int penalty = 0;
    for (; piece < alignment->count; piece++) {
        const char *wanted = alignment->pieces[piece].text;
        alignment->starts[piece] = place;
        if (piece_is_unknown(wanted)) {
            int further = align_unknown(alignment, piece, place);
            return further == PIECES_MISMATCH ? further : penalty + further;
        }
        for (; alignment->loose && is_punctuation(text[place]) && !lies_at(alignment->target, wanted, place); place++)
            penalty += PUNCTUATION_PENALTY;
        alignment->starts[piece] = place;
        size_t left = alignment->target->text->len - place;
        if (lies_at(alignment->target, wanted, place)) {
            place += strlen(wanted);
        } else if (strncmp(wanted, text + place, left) == 0 && is_final_punctuation(wanted + left)) {
            place += left;
            penalty += PUNCTUATION_PENALTY;
        } else {
            return PIECES_MISMATCH;
        }
    }
    for (; is_punctuation(text[place]) && (alignment->loose || is_final_punctuation(text + place)); place++)
        penalty += PUNCTUATION_PENALTY;
    return text[place] ? PIECES_MISMATCH : penalty;
}

int pieces_align(const Piece *pieces, size_t count, const Target *target, bool loose, double *costs)
{
    g_autofree size_t *starts = g_new0(size_t, count + 1);
    Alignment alignment = {.pieces = pieces, .count = count, .target = target, .loose = loose, .starts = starts};
    int penalty = count <= PIECES_LIMIT ? align_from(&alignment, 0, 0) : PIECES_MISMATCH;
    g_clear_pointer(&alignment.dead_ends, g_hash_table_unref);
    memset(costs, 0, target->word_count * sizeof *costs);
    for (size_t i = 0; i < count && penalty != PIECES_MISMATCH; i++)
        if (starts[i] < target->text->len)
            costs[owner(target, starts[i])] += pieces[i].cost;
    return penalty;
}
