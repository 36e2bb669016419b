/* X-bar phrases. A phrase never changes: attaching to it makes a new one that shares its parts, so a parser can keep
 * alternatives and earlier states for nothing. */
#pragma once

#include "theories/theory.h"
#include "xbar/lexicon/entries.h"

typedef enum {
    XBAR_SPECIFIER,
    XBAR_COMPLEMENT,
    XBAR_ADJUNCT,
    XBAR_CONJUNCT, /* a Conj phrase, whose complement is the next conjunct */
} XbarRole;

typedef struct Xbar Xbar;
typedef struct XbarLink XbarLink;

struct XbarLink {
    XbarRole role;
    const Xbar *phrase;
    const XbarLink *inner; /* the next one towards the head */
};

/* A maximal projection. A clause is an Infl phrase, whose head is empty unless it is a modal or "to". */
struct Xbar {
    Category category;
    const Entry *entry;           /* NULL for an empty head */
    size_t token;                 /* of the head, if it is not empty */
    const XbarLink *left, *right; /* the outermost dependent on each side */
};

const Xbar *xbar_project(Arena *arena, const Entry *entry, size_t token);
const Xbar *xbar_empty(Arena *arena, Category category);
/* Each gives `head` with a new outermost dependent. */
const Xbar *xbar_attach_left(Arena *arena, const Xbar *head, XbarRole role, const Xbar *dependent);
const Xbar *xbar_attach_right(Arena *arena, const Xbar *head, XbarRole role, const Xbar *dependent);
/* `head` with `dependent` in place of its outermost right dependent, or without that one if `dependent` is NULL. */
const Xbar *xbar_replace_right(Arena *arena, const Xbar *head, const Xbar *dependent);

/* "NP", "IP" and so on. */
const char *xbar_label(Category category);
/* Appends labelled brackets, as [IP [NP the man] [VP walked]]. Beyond `width` characters the middle is left out. */
void xbar_print(const Xbar *phrase, const Token *tokens, size_t width, GString *out);
/* The run's final tree, with Penn labels (IP is S, CP is SBAR). Several `pieces`, in the order of the sentence, go
 * under FRAG. Tokens that are in no piece, such as punctuation, become leaves where they fall. */
const Tree *xbar_tree(const Run *run, Dictionary *dictionary, const Xbar *const *pieces, size_t count);
