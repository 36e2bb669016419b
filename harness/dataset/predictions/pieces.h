/* A language model's tokens, and how they line up with the words of a sentence. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct {
    const char *text; /* as piece_text() gives it */
    double cost;
} Piece;

/* Text in the form in which it is matched: lower case, plain quotes, no blanks. The caller frees it. */
char *piece_fold(const char *text);
/* The same for a token, without its subword marks (Ġ, ▁, ##, @@, </w>); "" for a mere mark, and NULL for a token such
 * as <eos> that stands for no text. `byte_level` tokens spell bytes in GPT-2's alphabet. The caller frees it. */
char *piece_text(const char *token, bool byte_level);
bool piece_is_byte_level(const char *token);
/* Whether the piece is one such as <unk>, whose text is lost. */
bool piece_is_unknown(const char *text);
/* The letters and digits of folded text. The caller frees them. */
char *piece_letters(const char *folded);

/* A sentence to be matched. */
typedef struct {
    GString *text;  /* folded */
    GArray *owners; /* guint: the word of each byte of `text` */
    size_t word_count;
} Target;

void target_init(Target *target, const char *sentence);
void target_clear(Target *target);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Target, target_clear)

enum { PIECES_LIMIT = 4000, PIECES_MISMATCH = -1 };

/* Sums the pieces' costs by word. Returns how much had to be assumed, 0 for an exact match, or PIECES_MISMATCH.
 * Only final punctuation may differ, unless `loose` lets the pieces lack any. */
int pieces_align(const Piece *pieces, size_t count, const Target *target, bool loose, double *costs);
