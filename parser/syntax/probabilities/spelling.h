/* What the parser reads off a token's letters. */
#pragma once

#include <glib.h>
#include <stdbool.h>

enum { KEY_SIZE = 64, LONGEST_ENDING = 4 };

typedef struct {
    char key[KEY_SIZE]; /* lower case, digits as 0, quotes and brackets in one form; cut if very long */
    char shape;         /* 'a' letters, '-' letters with a hyphen, '0' digits, '9' digits with letters, '.' neither */
    bool capital;
} Spelling;

Spelling spelling_of(const char *token);
/* Writes the shape and the key's last `length` characters. False if the key is not longer than that. */
bool spelling_ending(const Spelling *spelling, size_t length, char ending[KEY_SIZE]);
/* Whether a capital after this token says nothing about the next word; `at_start` is the answer for the one before. */
bool spelling_starts_sentence(const Spelling *spelling, bool at_start);
bool spelling_has_small_letter(const char *token);
bool spelling_is_quote(const Spelling *spelling);
