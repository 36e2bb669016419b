/* The grammar consultants (McRoy & Hirst 1990, 5.2): what a phrase expects and allows, and what a word can begin. */
#pragma once

#include "theories/race/edge.h"
#include "theories/race/knowledge.h"

/* The paper's lexicon holds only a word's ordinary uses. Ours holds rare ones too, which start a race behind the
 * others by a handicap. It decides between them, and is no part of a time cost. */
enum { USUAL = 0, LESS_USUAL = 1, UNUSUAL = 2, RARE = 4, VERY_RARE = 6, PERIPHERAL = 8, IMPOSSIBLE = 100 };

typedef enum {
    RELATION_REQUIRED,
    RELATION_EXPECTED,
    RELATION_POSTMODIFIER,
    RELATION_PREMODIFIER,
} Relation;

/* A place for one kind of phrase. */
typedef struct {
    Kind kind;
    Relation relation;
    XbarRole role;
    int handicap;
} Slot;

enum { MAX_SLOTS = 56 };

typedef struct {
    Slot at[MAX_SLOTS];
    size_t count;
} Slots;

/* What has to be built for a word to begin a phrase. */
typedef enum {
    OPENING_NONE,
    OPENING_HEAD,
    OPENING_MORPHEME, /* a null determiner or Infl */
    OPENING_PREMODIFIER,
    OPENING_CLAUSE, /* a null complementizer and Infl */
} Opening;

void race_slots(const Knowledge *knowledge, const Site *site, bool pause, Slots *slots);
/* The place for a second conjunct like the phrase of `site`. */
void race_conjunct_slots(const Knowledge *knowledge, const Site *site, Slots *slots);
/* Whether the phrase is complete, or in the periphery can do without what it lacks. */
bool race_can_end(const Knowledge *knowledge, const Site *site);
/* The handicap of ending a complete phrase here. */
int race_closing_handicap(const Site *site);

Opening race_opening(const Site *site, const Slot *slot, const Entry *entry);
/* The handicap for case, agreement and the like, when `entry` opens the slot. */
int race_mismatch(const Knowledge *knowledge, const Site *site, const Slot *slot, const Entry *entry);
