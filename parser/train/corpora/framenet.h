/* Reads FrameNet's lexical units (lu/ in the release), a sentence at a time. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct {
    const char *text;
    const char *penn_tag; /* the nearest to FrameNet's own, which may be CLAWS */
} FrameToken;

/* A role that is filled in the sentence. */
typedef struct {
    const char *role;
    const char *function; /* Ext, Obj, Dep, ...; "" if not marked */
    const char *phrase;   /* NP, PP, Sfin, VPto, ...; "" if not marked */
    size_t first, last;   /* tokens */
} FrameElement;

/* One annotated use of a lexical unit. A sentence comes once for each, and with no target if it has none. */
typedef struct {
    const char *lemma;
    const char *part_of_speech; /* V, N, A, ... */
    const char *frame;
    const char *text;
    bool claws; /* the tags are CLAWS, not Penn */
    const FrameToken *tokens;
    size_t token_count;
    size_t target; /* the target's first token, or token_count */
    const FrameElement *elements;
    size_t element_count;
    bool omits_role; /* the construction leaves a role unsaid (CNI), as a passive does its agent */
} FrameSentence;

/* The sentence lives until the call returns. */
typedef void (*FrameVisitor)(const FrameSentence *sentence, void *data);

/* Visits the tagged sentences of the release in `folder`, in the order of the files' names. With `verbs_only`, other
 * lexical units are passed over unread. */
bool framenet_read(const char *folder, bool verbs_only, FrameVisitor visit, void *data, GError **error);
