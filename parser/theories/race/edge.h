/* The right edge of the race parser's one tree: the open phrases, lowest first. A site never changes, so an attachment
 * can be suggested without being made. */
#pragma once

#include "xbar/xbar.h"

/* What a word can begin. */
typedef enum {
    KIND_DP,
    KIND_APPOSITIVE,
    KIND_EMPHATIC, /* the mayor himself */
    KIND_TIME,     /* a DP as an adverbial */
    KIND_WH,       /* the phrase at the front of a question or relative clause */
    KIND_AP,
    KIND_ADVERB,
    KIND_PP,
    KIND_PARTICLE,
    KIND_ASIDE, /* an interjection or symbol */
    KIND_THAT,
    KIND_QUESTION,
    KIND_RELATIVE,
    KIND_ADVERBIAL,
    KIND_CLAUSE,  /* without a complementizer */
    KIND_CONTACT, /* a relative clause without one: the man I saw */
    KIND_INFINITIVE,
    KIND_FINITE,
    KIND_INVERTED, /* an auxiliary before its subject */
    KIND_BASE,
    KIND_PERFECT,
    KIND_PASSIVE,
    KIND_GERUND,
    /* These add to a site, and open none. */
    KIND_HEAD,
    KIND_PRENOMINAL,
    KIND_DETERMINER, /* after a predeterminer */
    KIND_GENITIVE,
    KIND_CONJUNCTION,
    KIND_END,
    KIND_COUNT
} Kind;

/* The dependents to the left of a head that may be still to come, the nearest first. */
typedef struct Left Left;
struct Left {
    XbarRole role;
    const Xbar *phrase;
    const Left *further;
};

typedef struct Site Site;
struct Site {
    Kind kind;
    XbarRole role;      /* in `up` */
    const Site *up;     /* NULL at the root */
    const Site *before; /* `up` as it was before this phrase began, for revisions */
    size_t depth;
    bool rest_complete; /* nothing above this site waits for more */
    size_t token;       /* the last word that this phrase took itself: it says which package the phrase is in */

    const Xbar *phrase; /* the head and what follows it */
    const Left *left;
    const Xbar *determiner; /* the D above a noun phrase, if there is one; its head may be empty */
    const Entry *twin;      /* the head as a participle (of a tensed verb) or complementizer (of a preposition) */

    bool headed;       /* of a clause: its Infl is there, overt or not */
    bool complemented; /* has its complement; of a verb, one after which no other can come */
    bool modified;     /* something follows the head, other than an adverb or a verb's object */
    bool gap;          /* a fronted phrase can stand for a missing argument here */
    unsigned number;   /* of a noun phrase, or of a clause's subject */

    /* Of a verb. */
    size_t objects;
    bool adverb;              /* one stands between the verb and any further object */
    const Entry *object;      /* the head of the last */
    const Entry *preposition; /* of the last PP */

    /* Of a clause. */
    bool main;
    bool fragment; /* begun after a breakdown, so that anything may be missing */
    bool question; /* begins with a wh-clause, which may be all there is */
    bool has_subject;
    bool topic;             /* what stands at the front may turn out to be the subject */
    const Xbar *subject;    /* its head's projection */
    const Entry *reducible; /* the verb as a participle, if the VP could be a reduced relative clause */
};

/* Where the next word arrives. */
typedef struct {
    const Site *site;
    bool pause;              /* after a comma */
    const Xbar *conjunction; /* one that waits for its second conjunct */
} Edge;

static inline bool site_is(const Site *site, Category category)
{
    return site && site->phrase->category == category;
}

static inline const Entry *site_head(const Site *site)
{
    return site->phrase->entry;
}

const Site *race_root(Arena *arena, size_t token, bool fragment);
Site *race_copy(Arena *arena, const Site *site);
/* A new site under `up`, which is `before` with the new dependent noted. */
Site *race_open(Arena *arena, const Site *before, const Site *up, Kind kind, XbarRole role, const Xbar *phrase);
void race_add_left(Arena *arena, Site *site, XbarRole role, const Xbar *phrase);

/* Whether the phrase could end here. */
bool race_is_complete(const Site *site);
/* The site's phrase with all its dependents so far. */
const Xbar *race_phrase(Arena *arena, const Site *site);
/* The site above, with this one's phrase attached. */
const Site *race_close(Arena *arena, const Site *site);
/* The whole tree so far, complete or not. */
const Xbar *race_tree(Arena *arena, const Site *site);

const char *race_kind_name(Kind kind);
