/* A slot is a place that a noun can fill: a head and a function, such as the object of "eat". */
#pragma once

#include <stdint.h>

/* The first functions of the table; prepositions follow. */
typedef enum {
    SLOT_NEAR,    /* any noun near the head, whatever its function: the head's topic */
    SLOT_SUBJECT, /* every subject */
    SLOT_AGENT,   /* the subject of a transitive sentence, or a passive's agent */
    SLOT_OBJECT,
    SLOT_RECIPIENT,
    SLOT_CLAUSE, /* has roles, but no nouns */
    SLOT_FIRST_PP
} SlotFunction;

/* Heads are numbered: these pooled ones, then the nouns, then the verbs. */
typedef enum {
    HEAD_ANY, /* with the function 0: all nouns in all slots */
    HEAD_ANY_VERB,
    HEAD_ANY_NOUN,
    HEAD_ROLE,       /* a role takes the place of the function */
    HEAD_FRAME_ROLE, /* a frame_role() takes the place of the function */
    HEAD_FIRST_NOUN
} PooledHead;

typedef uint64_t Slot;

static inline Slot slot_of(uint32_t head, uint32_t function)
{
    return (Slot)head << 32 | function;
}

static inline uint32_t slot_head(Slot slot)
{
    return (uint32_t)(slot >> 32);
}

static inline uint32_t slot_function(Slot slot)
{
    return (uint32_t)slot;
}

/* A frame and one of its roles, each numbered below 65,536. */
static inline uint32_t frame_role(uint32_t frame, uint32_t role)
{
    return frame << 16 | role;
}

static inline uint32_t frame_of(uint32_t frame_role)
{
    return frame_role >> 16;
}

static inline uint32_t role_of(uint32_t frame_role)
{
    return frame_role & UINT16_MAX;
}
