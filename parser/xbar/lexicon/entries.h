/* The lexicon of the rule-based parsers: a word's categories, inflections and frames, drawn from the trained model.
 * Only function words are listed in the code. */
#pragma once

#include "theories/theory.h"
#include "xbar/lexicon/frames.h"

typedef enum {
    CATEGORY_NOUN, /* pronouns and names too */
    CATEGORY_VERB, /* be, have and do too, which carry a feature */
    CATEGORY_ADJECTIVE,
    CATEGORY_ADVERB,
    CATEGORY_PREPOSITION,
    CATEGORY_PARTICLE,
    CATEGORY_DETERMINER, /* possessive pronouns too */
    CATEGORY_NUMBER,
    CATEGORY_GENITIVE, /* 's */
    CATEGORY_INFL,     /* modals and infinitival "to" */
    CATEGORY_COMP,     /* that, whether, and the words that open an adverbial clause */
    CATEGORY_CONJUNCTION,
    CATEGORY_PUNCTUATION,
    CATEGORY_OTHER, /* interjections and symbols */
    CATEGORY_COUNT
} Category;

/* Of a verb or Infl. A modal is FORM_TENSED and "to" is FORM_INFINITIVE. */
typedef enum { FORM_NONE, FORM_TENSED, FORM_BASE, FORM_PARTICIPLE, FORM_GERUND, FORM_INFINITIVE } Form;

typedef enum {
    /* The agreement of a noun, or what a determiner or tensed verb agrees with; both bits if either will do. "I" and
     * "you" count as plural, as they take the same verbs. */
    FEATURE_SINGULAR = 1 << 0,
    FEATURE_PLURAL = 1 << 1,
    FEATURE_PRONOUN = 1 << 2, /* a whole NP: she, this, who, there */
    FEATURE_NAME = 1 << 3,
    FEATURE_NOMINATIVE = 1 << 4, /* only a subject: she */
    FEATURE_ACCUSATIVE = 1 << 5, /* never the subject of a tensed verb: them */
    FEATURE_WH = 1 << 6,         /* who, which, whose, how, and "that" as a relative pronoun */
    FEATURE_TIME = 1 << 7,       /* a noun that can head an adverbial */
    FEATURE_COUNTABLE = 1 << 8,  /* a singular noun that needs a determiner */
    FEATURE_BE = 1 << 9,
    FEATURE_HAVE = 1 << 10,
    FEATURE_DO = 1 << 11,
    FEATURE_DECLARATIVE = 1 << 12,   /* Comp: that */
    FEATURE_INTERROGATIVE = 1 << 13, /* Comp: whether, if; a wh-word that can open a question */
    FEATURE_SUBORDINATOR = 1 << 14,  /* Comp: while, because, if, when */
    FEATURE_DEGREE = 1 << 15,        /* an adverb that modifies only adjectives and adverbs: very */
    FEATURE_NEGATION = 1 << 16,
    FEATURE_PREDETERMINER = 1 << 17, /* all, both, such */
    FEATURE_COMMA = 1 << 18,         /* also a dash */
    FEATURE_STOP = 1 << 19,          /* ends a sentence or main clause: . ? ! ; : */
    FEATURE_HYPHEN = 1 << 20,
    FEATURE_RELATIVE = 1 << 21, /* a wh-word that can open a relative clause */
} Feature;

enum {
    FEATURES_NUMBER = FEATURE_SINGULAR | FEATURE_PLURAL,
    FEATURES_AUXILIARY = FEATURE_BE | FEATURE_HAVE | FEATURE_DO,
};

/* One reading of a word. */
typedef struct {
    const char *word;  /* in lower case */
    const char *lemma; /* the word itself if no other is known */
    const char *tag;   /* Penn */
    Category category;
    Form form;
    unsigned features;
    unsigned frames;        /* bit 1 << Frame for each frame that is frequent enough to count as the word's own */
    double probability;     /* of this reading, given the word */
    double tensed_share;    /* of all the word's tensed readings */
    const Valence *valence; /* NULL except for verbs, common nouns and adjectives */
} Entry;

enum { MAX_ENTRIES = 12 };

/* Most frequent first, and at least one. The last may be very rare, such as the verb "man". */
typedef struct {
    size_t count;
    const Entry *at;
} Entries;

/* It caches, so it belongs to one thread. */
typedef struct Dictionary Dictionary;

Dictionary *dictionary_new(const SynsemModel *model, GError **error);
void dictionary_free(Dictionary *dictionary);
/* Call before each sentence. Entries stay valid until the next call. */
void dictionary_start(Dictionary *dictionary);
Entries dictionary_entries(Dictionary *dictionary, const char *token, bool starts_sentence);
/* The readings of `count` tokens as one word; mostly none. */
Entries dictionary_idiom(Dictionary *dictionary, const Token *tokens, size_t count);
/* False for a model of version 0.1.0, which has no idioms, and keeps the narrow grammars that it came with. */
bool dictionary_is_wide(const Dictionary *dictionary);
const Frames *dictionary_frames(const Dictionary *dictionary);
/* NULL for a model without WordNet. */
const Lemmas *dictionary_lemmas(const Dictionary *dictionary);
/* Whether a PP with this preposition is an argument of `head`, which may be of any category. */
bool dictionary_selects(const Dictionary *dictionary, const Entry *head, const Entry *preposition);

/* Whether the commonest sense of a noun is an act. */
bool dictionary_names_action(const Dictionary *dictionary, const Entry *noun);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Dictionary, dictionary_free)

/* "N", "V", "Infl" and so on. */
const char *category_name(Category category);

/* The share of a verb's uses that have an object, and the share that have no complement but PPs. */
double entry_transitivity(const Entry *verb);
double entry_intransitivity(const Entry *verb);

static inline bool entry_is_mostly_transitive(const Entry *verb)
{
    return entry_transitivity(verb) >= entry_intransitivity(verb);
}

/* The class under which the frames list an entry that has a valence. */
WordClass entry_class(const Entry *entry);

/* These are false of NULL, the entry of an empty head. */
static inline bool entry_has(const Entry *entry, unsigned any_of_features)
{
    return entry && (entry->features & any_of_features) != 0;
}

static inline bool entry_is_auxiliary(const Entry *entry)
{
    return entry_has(entry, FEATURES_AUXILIARY) || (entry && entry->category == CATEGORY_INFL);
}

static inline bool entry_takes(const Entry *entry, Frame frame)
{
    return entry && (entry->frames >> frame & 1) != 0;
}
