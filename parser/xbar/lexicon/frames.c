#include "xbar/lexicon/frame_table.h"

#include "base/symbols.h"

#include <string.h>

/* The back-off weighs as much as this many uses, so that a lemma's own counts lead once it has a handful. */
static const double PRIOR_USES = 5;
/* The same for prepositions and particles, which are many and each rare. */
static const double PRIOR_SLOT_USES = 10;
/* A count is set against the expected one after this is added to both. Verbs differ far more in their particles. */
static const double PRIOR_PREPOSITIONS = 1, PRIOR_PARTICLES = 0.1;
/* In the back-off, a frame that WordNet lists weighs at least LISTED_FLOOR, one that it lists only for a less common
 * sense is scaled by LATER_SENSE, and one that it does not list by UNLISTED. */
static const double LISTED_FLOOR = 0.15, LATER_SENSE = 0.4, UNLISTED = 0.03;
/* A selected preposition has at least this many uses, this share of the lemma's, and this many times its share in the
 * class. */
static const double SELECTED_USES = 3, SELECTED_SHARE = 0.03, SELECTED_RATIO = 2.5;
/* Nouns of time head an adverbial in a tenth of their uses or more, and other nouns only by error. */
static const double TIME_SHARE = 0.03;

/* A lexicographer file of WordNet. Its verbs have an addressee. */
enum { VERBS_OF_COMMUNICATION = 32 };

struct Frames {
    Symbols heads, slots;
    const uint32_t *starts;
    const FrameCell *cells;
};

#define SENTENCE(number) ((VerbFrames)1 << (number))
#define WITHOUT_OBJECT (SENTENCE(1) | SENTENCE(2) | SENTENCE(3) | SENTENCE(23))
#define WITH_PP (SENTENCE(4) | SENTENCE(12) | SENTENCE(13) | SENTENCE(22) | SENTENCE(27))
#define WITH_OBJECT (SENTENCE(8) | SENTENCE(9) | SENTENCE(10) | SENTENCE(11))
#define WITH_OBJECT_AND_PP ((SENTENCE(22) - SENTENCE(15)) | SENTENCE(30) | SENTENCE(31))

static const struct {
    const char *name;
    bool transitive;
    VerbFrames sentences; /* WordNet's sentence frames that attest it */
} FRAMES[FRAME_COUNT] = {
    [FRAME_INTRANSITIVE] = {"intransitive", false, WITHOUT_OBJECT},
    [FRAME_PP] = {"PP", false, WITHOUT_OBJECT | WITH_PP},
    [FRAME_NP] = {"NP", true, WITH_OBJECT},
    [FRAME_NP_PP] = {"NP PP", true, WITH_OBJECT | WITH_OBJECT_AND_PP},
    [FRAME_NP_NP] = {"NP NP", true, SENTENCE(14)},
    [FRAME_CLAUSE] = {"that-clause", false, SENTENCE(26) | SENTENCE(34)},
    [FRAME_NP_CLAUSE] = {"NP that-clause", true, 0},
    [FRAME_QUESTION] = {"question", false, SENTENCE(29)},
    [FRAME_NP_QUESTION] = {"NP question", true, 0},
    [FRAME_INFINITIVE] = {"infinitive", false, SENTENCE(28)},
    [FRAME_NP_INFINITIVE] = {"NP infinitive", true, SENTENCE(24)},
    [FRAME_PARTICIPLE] = {"participle", false, SENTENCE(33)},
    [FRAME_SMALL_CLAUSE] = {"small clause", true, SENTENCE(25)},
    [FRAME_PREDICATE] = {"predicate", false, SENTENCE(6) | SENTENCE(7)},
    [FRAME_NP_PREDICATE] = {"NP predicate", true, SENTENCE(5)},
};

const char *frame_name(Frame frame)
{
    return FRAMES[frame].name;
}

bool frame_is_transitive(Frame frame)
{
    return FRAMES[frame].transitive;
}

static FrameKey make_key(char kind, const char *word)
{
    FrameKey key = {{kind}};
    g_strlcpy(key.text + 1, word, sizeof key.text - 1);
    return key;
}

FrameKey frame_head_key(WordClass word_class, const char *lemma)
{
    return make_key("nvar"[word_class], lemma);
}

FrameKey frame_preposition_key(const char *preposition)
{
    return make_key('p', preposition);
}

FrameKey frame_particle_key(const char *particle)
{
    return make_key('r', particle);
}

static void *load_frames(BlobReader *reader)
{
    Frames frames = {0};
    frames.heads = symbols_read(reader);
    frames.slots = symbols_read(reader);
    frames.starts = blob_get_offsets(reader, frames.heads.count);
    if (reader->damaged)
        return NULL;
    frames.cells = blob_get_exactly(reader, frames.starts[frames.heads.count], sizeof(FrameCell));
    return reader->damaged ? NULL : g_memdup2(&frames, sizeof frames);
}

const ModelPart FRAMES_PART = {"frames", "--treebank", load_frames, g_free};

static uint32_t find_head(const Frames *frames, WordClass word_class, const char *lemma)
{
    FrameKey key = frame_head_key(word_class, lemma);
    return symbols_find(&frames->heads, key.text);
}

static uint32_t find_slot(const Frames *frames, FrameKey key)
{
    uint32_t symbol = symbols_find(&frames->slots, key.text);
    return symbol == NO_SYMBOL ? NO_SYMBOL : SLOT_NAMED + symbol;
}

static double count_of(const Frames *frames, uint32_t head, uint32_t slot)
{
    if (head == NO_SYMBOL)
        return 0;
    for (uint32_t i = frames->starts[head]; i < frames->starts[head + 1] && frames->cells[i].slot <= slot; i++)
        if (frames->cells[i].slot == slot)
            return frames->cells[i].count;
    return 0;
}

/* Unnormalised. */
static void back_off(const Frames *frames, const Lemmas *lemmas, WordClass word_class, const char *lemma,
                     double weights[FRAME_COUNT])
{
    uint32_t rare = find_head(frames, word_class, FRAME_RARE_LEMMAS);
    double uses = count_of(frames, rare, SLOT_USES);
    Lemma listed = {0};
    bool in_wordnet = word_class == CLASS_VERB && lemmas && lemmas_look_up(lemmas, CLASS_VERB, lemma, &listed);
    for (Frame frame = 0; frame < FRAME_COUNT; frame++) {
        weights[frame] = (count_of(frames, rare, frame) + 1) / (uses + FRAME_COUNT);
        if (!in_wordnet)
            continue;
        if (listed.frames & FRAMES[frame].sentences)
            weights[frame] =
                MAX(weights[frame], LISTED_FLOOR) * (listed.first_frames & FRAMES[frame].sentences ? 1 : LATER_SENSE);
        else
            weights[frame] *= UNLISTED;
    }
}

Valence frames_valence(const Frames *frames, const Lemmas *lemmas, WordClass word_class, const char *lemma)
{
    double weights[FRAME_COUNT], total = 0;
    back_off(frames, lemmas, word_class, lemma, weights);
    uint32_t head = find_head(frames, word_class, lemma);
    Valence valence = {0};
    for (Frame frame = 0; frame < FRAME_COUNT; frame++) {
        valence.count[frame] = count_of(frames, head, frame);
        valence.uses += valence.count[frame];
        total += weights[frame];
    }
    for (Frame frame = 0; frame < FRAME_COUNT; frame++)
        valence.probability[frame] =
            (valence.count[frame] + PRIOR_USES * weights[frame] / total) / (valence.uses + PRIOR_USES);
    return valence;
}

/* The share of `slot` in `whole` for a lemma, smoothed towards its share for the whole class. */
static double share(const Frames *frames, WordClass word_class, const char *lemma, uint32_t slot, uint32_t whole)
{
    uint32_t all = find_head(frames, word_class, FRAME_ALL_LEMMAS);
    double average = (count_of(frames, all, slot) + 0.5) / (count_of(frames, all, whole) + 1);
    if (!lemma)
        return average;
    uint32_t head = find_head(frames, word_class, lemma);
    return (count_of(frames, head, slot) + PRIOR_SLOT_USES * average) /
           (count_of(frames, head, whole) + PRIOR_SLOT_USES);
}

double frames_preposition(const Frames *frames, WordClass word_class, const char *lemma, const char *preposition)
{
    return share(frames, word_class, lemma, find_slot(frames, frame_preposition_key(preposition)), SLOT_USES);
}

double frames_affinity(const Frames *frames, WordClass word_class, const char *lemma, const char *word, bool particle)
{
    uint32_t head = find_head(frames, word_class, lemma);
    uint32_t slot = find_slot(frames, particle ? frame_particle_key(word) : frame_preposition_key(word));
    double expected = count_of(frames, head, SLOT_USES) * share(frames, word_class, NULL, slot, SLOT_USES);
    double prior = particle ? PRIOR_PARTICLES : PRIOR_PREPOSITIONS;
    return (count_of(frames, head, slot) + prior) / (expected + prior);
}

bool frames_selects(const Frames *frames, WordClass word_class, const char *lemma, const char *preposition)
{
    uint32_t slot = find_slot(frames, frame_preposition_key(preposition));
    if (count_of(frames, find_head(frames, word_class, lemma), slot) < SELECTED_USES)
        return false;
    double own = share(frames, word_class, lemma, slot, SLOT_USES);
    return own >= SELECTED_SHARE && own >= SELECTED_RATIO * share(frames, word_class, NULL, slot, SLOT_USES);
}

double frames_adjunct_share(const Frames *frames)
{
    /* One adjunct is added, so that the share is never 0. */
    double all = 1, adjuncts = 1;
    for (uint32_t head = 0; head < frames->heads.count; head++) {
        const char *key = symbols_name(&frames->heads, head);
        if (key[0] != frame_head_key(CLASS_VERB, "").text[0] || key[1] == FRAME_ALL_LEMMAS[0])
            continue;
        for (const FrameCell *cell = frames->cells + frames->starts[head];
             cell < frames->cells + frames->starts[head + 1]; cell++) {
            bool named = cell->slot >= SLOT_NAMED && cell->slot - SLOT_NAMED < frames->slots.count;
            const char *slot = named ? symbols_name(&frames->slots, cell->slot - SLOT_NAMED) : "";
            if (slot[0] != frame_preposition_key("").text[0])
                continue;
            all += cell->count;
            adjuncts += frames_selects(frames, CLASS_VERB, key + 1, slot + 1) ? 0 : cell->count;
        }
    }
    return adjuncts / all;
}

bool frames_lists_preposition(const Lemmas *lemmas, const char *verb, const char *preposition)
{
    static const struct {
        const char *preposition;
        VerbFrames sentences;
    } LISTED[] = {{"to", SENTENCE(12) | SENTENCE(15) | SENTENCE(27)},
                  {"from", SENTENCE(16)},
                  {"with", SENTENCE(17) | SENTENCE(31)},
                  {"of", SENTENCE(18)},
                  {"on", SENTENCE(13) | SENTENCE(19)}};
    Lemma lemma;
    if (!lemmas || !lemmas_look_up(lemmas, CLASS_VERB, verb, &lemma))
        return false;
    for (size_t i = 0; i < G_N_ELEMENTS(LISTED); i++)
        if (strcmp(preposition, LISTED[i].preposition) == 0 && (lemma.frames & LISTED[i].sentences))
            return true;
    return lemma.file == VERBS_OF_COMMUNICATION && strcmp(preposition, "to") == 0;
}

double frames_particle(const Frames *frames, const char *verb, const char *particle)
{
    return share(frames, CLASS_VERB, verb, find_slot(frames, frame_particle_key(particle)), SLOT_USES);
}

bool frames_names_time(const Frames *frames, const char *noun)
{
    return count_of(frames, find_head(frames, CLASS_NOUN, noun), SLOT_TIME) >= 2 &&
           share(frames, CLASS_NOUN, noun, SLOT_TIME, SLOT_USES) >= TIME_SHARE;
}

double frames_bare(const Frames *frames, const char *noun)
{
    return share(frames, CLASS_NOUN, noun, SLOT_BARE, SLOT_SINGULAR);
}
