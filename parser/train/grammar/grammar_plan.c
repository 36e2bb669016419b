#include "train/grammar/grammar_plan.h"

#include "syntax/probabilities/grammar.h"
#include "syntax/probabilities/transitions.h"
#include "train/grammar/head_pair_training.h"
#include "train/grammar/word_classes.h"

/* Set on MASC dev. Small treebanks keep every feature. */
enum { LEAST_FEATURE_COUNT = 5, LEAST_TRAIT_COUNT = 2, LEAST_TRANSITIONS = 3, SMALL_TREEBANK = 1000 };

/* With --prose, a move that only fragments and run-ons make must be made this often. */
enum { ENOUGH_EVIDENCE = 8 };

typedef struct {
    const Derivations *derivations;
    Categories categories;
    Arena *arena;
    uint8_t (*evidence)[MAX_TAGS][CATEGORY_RANGE]; /* [phrase][tag][move], up to ENOUGH_EVIDENCE */
    uint8_t weight;                                /* of the sentence at hand */
    uint32_t *feature_counts;
    uint32_t *transitions; /* in complete sentences */
} Survey;

static Word *bare_word(uint32_t type, uint32_t position, bool tagged, void *data)
{
    Survey *survey = data;
    Word *word = tagged ? ARENA_NEW(survey->arena, Word, 1) : NULL;
    const WordType *known = derivations_type(survey->derivations, type);
    if (word)
        *word = (Word){.position = position, .tag = known->tag, .traits.grammar = known->grammar};
    return word;
}

static void count_keys(Survey *survey, const Features *features)
{
    for (size_t i = 0; i < features->count; i++)
        survey->feature_counts[features->keys[i]]++;
}

static void count_transition(Survey *survey, const Frame *top, Move move, const Word *word)
{
    survey->transitions[transition_of(survey->categories.count, top, move, word)] += survey->weight == ENOUGH_EVIDENCE;
}

static void survey_prediction(const Frame *top, const History *history, uint32_t type, Word *word, void *survey)
{
    (void)type;
    if (!word)
        count_transition(survey, top, MOVE_CLOSE, NULL);
    Features features;
    features_of_top(top, history, NULL, &features);
    count_keys(survey, &features);
}

static void survey_move(const Frame *top, const History *history, Word *word, Move move, void *data)
{
    Survey *survey = data;
    Features features;
    features_of_top(top, history, word, &features);
    count_keys(survey, &features);
    count_transition(survey, top, move, word);
    uint8_t *evidence = &survey->evidence[top->label][word->tag][move];
    *evidence = (uint8_t)MIN(*evidence + survey->weight, ENOUGH_EVIDENCE);
    if (move < MAX_CATEGORIES) {
        features_of_context(&survey->categories, top, &features);
        count_keys(survey, &features);
    }
}

static void write_moves(const Survey *survey, GByteArray *blob)
{
    size_t tag_count = survey->categories.tag_count, lists = survey->categories.count * tag_count;
    g_autofree uint32_t *starts = g_new0(uint32_t, lists + 1);
    g_autoptr(GArray) moves = g_array_new(FALSE, FALSE, sizeof(ListedMove));
    for (size_t phrase = tag_count; phrase < survey->categories.count; phrase++) {
        uint8_t numbers[CATEGORY_RANGE] = {0}, count = 0; /* outcome + 1 */
        for (size_t tag = 0; tag < tag_count; tag++) {
            for (size_t move = 0; move < CATEGORY_RANGE; move++) {
                if (survey->evidence[phrase][tag][move] < ENOUGH_EVIDENCE)
                    continue;
                numbers[move] = numbers[move] ? numbers[move] : ++count;
                g_array_append_val(moves, ((ListedMove){(Move)move, (uint8_t)(numbers[move] - 1)}));
            }
            starts[phrase * tag_count + tag + 1] = moves->len;
        }
    }
    blob_put_array(blob, starts, lists + 1, sizeof *starts);
    blob_put_array(blob, moves->data, moves->len, sizeof(ListedMove));
}

static GByteArray *write_transitions(const Survey *survey)
{
    uint32_t least = survey->derivations->treebank_sentences < SMALL_TREEBANK ? 1 : LEAST_TRANSITIONS;
    size_t count = transition_count(survey->categories.count);
    g_autofree uint8_t *usual = g_malloc(count);
    for (size_t i = 0; i < count; i++)
        usual[i] = survey->transitions[i] >= least;
    GByteArray *blob = g_byte_array_new();
    blob_put_number(blob, survey->categories.count);
    blob_put_array(blob, usual, count, 1);
    return blob;
}

static void write_features(const Survey *survey, GByteArray *blob)
{
    uint32_t least = survey->derivations->treebank_sentences < SMALL_TREEBANK ? 1 : LEAST_FEATURE_COUNT;
    g_autoptr(GArray) keys = g_array_new(FALSE, FALSE, sizeof(FeatureKey));
    do {
        g_array_set_size(keys, 0);
        for (FeatureKey key = 0; key < FEATURE_KEY_RANGE; key++)
            if (survey->feature_counts[key] >= least)
                g_array_append_val(keys, key);
        least++;
    } while (keys->len >= UINT16_MAX);
    blob_put_array(blob, keys->data, keys->len, sizeof(FeatureKey));
}

static uint32_t add_trait(const char *name, const void *set)
{
    return symbol_set_add((SymbolSet *)set, name);
}

static void write_traits(const Derivations *derivations, const WordKnowledge *knowledge, GByteArray *blob)
{
    g_autoptr(SymbolSet) all = symbol_set_new();
    g_autoptr(GArray) counts = g_array_new(FALSE, TRUE, sizeof(float));
    for (guint i = 0; i < 2 * derivations->types->len; i++) {
        const WordType *type = derivations_type(derivations, i / 2);
        const char *tag = symbol_set_name(derivations->tags, i % 2 ? NO_CATEGORY : type->tag);
        Traits traits =
            word_traits(&type->spelling, type->spelling.capital && !type->at_start, tag, knowledge, add_trait, all);
        g_array_set_size(counts, symbol_set_count(all));
        for (size_t k = 0; k < traits.count; k++)
            g_array_index(counts, float, traits.rows[k]) += word_type_count(type) / 2;
    }
    g_autoptr(SymbolSet) kept = symbol_set_new();
    for (guint trait = 0; trait < counts->len; trait++)
        if (g_array_index(counts, float, trait) >= LEAST_TRAIT_COUNT)
            symbol_set_add(kept, symbol_set_name(all, trait));
    symbol_set_write(kept, blob);
}

/* The tables are read back from their stored form, which is the only one that categories_new() takes. */
static Categories categories_from(const GByteArray *blob)
{
    g_autofree uint8_t *copy = g_memdup2(blob->data, blob->len);
    BlobReader reader = {copy, blob->len, false};
    Symbols tags = symbols_read(&reader), phrases = symbols_read(&reader);
    return categories_new(&tags, &phrases);
}

GByteArray *grammar_plan(const Derivations *derivations, const Lexicon *lexicon, const WordKnowledge *knowledge,
                         const Training *training)
{
    static const Replay SURVEY = {bare_word, survey_prediction, survey_move};
    g_autoptr(GByteArray) blob = g_byte_array_new();
    symbol_set_write(derivations->tags, blob);
    symbol_set_write(derivations->phrases, blob);
    g_autoptr(Arena) arena = arena_new();
    g_autofree void *evidence = g_malloc0_n(MAX_CATEGORIES, (size_t)MAX_TAGS * CATEGORY_RANGE);
    g_autofree uint32_t *feature_counts = g_new0(uint32_t, FEATURE_KEY_RANGE);
    Survey survey = {derivations, categories_from(blob), arena, evidence, 0, feature_counts, NULL};
    g_autofree uint32_t *transitions = survey.transitions = g_new0(uint32_t, transition_count(survey.categories.count));
    for (size_t sentence = 0; sentence < derivations->treebank_sentences; sentence++) {
        bool is_prose = g_array_index(derivations->sentences, DerivedSentence, sentence).is_prose;
        survey.weight = is_prose || !training->prose ? ENOUGH_EVIDENCE : 1;
        derivations_replay(derivations, sentence, &survey.categories, arena, &SURVEY, &survey);
        arena_clear(arena);
    }
    head_pairs_train(derivations, &survey.categories, lexicon, training->model);
    if (training->prose)
        model_put_part(training->model, &TRANSITIONS_PART, write_transitions(&survey));
    write_moves(&survey, blob);
    categories_clear(&survey.categories);
    write_traits(derivations, knowledge, blob);
    word_classes_write(derivations, lexicon, knowledge->lemmas, blob);
    blob_put_number(blob,
                    IS_SECOND_EDITION | (knowledge->lemmas ? USES_LEMMAS : 0U) | (training->prose ? IS_STRICT : 0U));
    write_features(&survey, blob);
    return g_steal_pointer(&blob);
}
