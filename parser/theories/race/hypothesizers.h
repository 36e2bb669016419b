/* The seven hypothesizers (McRoy & Hirst 1990, 5.1.2), with the time costs of Figure 10. */
#pragma once

#include "theories/race/polaroid_words.h"
#include "theories/race/revisions.h"

/* H(a,6), the time of the slowest hypothesizer whose time is fixed. */
enum { REDUCED_RELATIVE_TIME = 11 };
/* H(a,4) for the two levels of a phrase. */
enum { PREMODIFIER_COST = 6 };

typedef struct Suggestion Suggestion;
struct Suggestion {
    int hypothesizer; /* 1 to 7 */
    double time;      /* before rounding */
    int handicap;
    size_t distance; /* T: the nodes from the last word up to the site */
    bool primed;
    const char *role; /* the thematic role, or NULL */
    Revision revision;

    /* The call of the grammar application routine. */
    const Site *site;
    const Xbar *conjunction; /* NULL unless the word begins a second conjunct */
    Slot slot;
    Meaning meaning;
    const Suggestion *reread; /* if not NULL, `site` supposes that this had won the last word's race */
};

enum { MAX_SUGGESTIONS = 24 };

/* The suggestions for one word, the best first. */
typedef struct {
    Suggestion at[MAX_SUGGESTIONS];
    size_t count;
} Race;

/* What the hypothesizers have to combine. */
typedef struct {
    Arena *arena;
    const Knowledge *knowledge;
    Edge edge;
    const PolaroidWord *word;
    const Suggestion *reread; /* as in Suggestion */
    int handicap;             /* of that */
} Input;

/* Adds every hypothesizer's suggestions to the race. */
void race_hypothesize(const Input *input, Race *race);

/* The rounded time, with that of attaching the last word anew. */
int race_time(const Suggestion *suggestion);
/* Time and handicap together: the lowest wins, and time decides among equals. */
int race_standing(const Suggestion *suggestion);
/* Whether a revision rule has moved a phrase. */
bool race_rebuilds(const Suggestion *suggestion);
/* Makes the attachment. */
Edge race_execute(Arena *arena, const Suggestion *suggestion);
