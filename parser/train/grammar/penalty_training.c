#include "train/grammar/penalty_training.h"

/* An outcome's probability is multiplied by the square of (SLACK * observed + prior) / (expected + prior), if that is
 * under 1. Verbs differ more than phrases do, and so have the weaker prior. Set on the development garden paths. */
static const double SLACK = 1.5, PRIOR = 1, PRIOR_OF_VERBS = 0.15;
/* A word that a stack calls for, such as "themselves" after a plural, is too rare for the network to expect it enough.
 * So every class of a tag is penalised, but such a word less. */
static const double PRIOR_OF_WORDS = 20, HIGHEST_RATIO = 2;
/* A row that takes less than half from every outcome is not stored. */
enum { LEAST_WORTH_STORING = 6 };

typedef struct {
    double expected, observed;
} Sums;

typedef struct {
    uint64_t key;
    Sums outcomes[];
} Row;

struct Audit {
    const Encoder *encoder;
    GHashTable *by_key;
    GPtrArray *rows; /* in the order of their first use */
};

Audit *audit_new(const Encoder *encoder)
{
    Audit audit = {encoder, g_hash_table_new(penalty_hash, g_int64_equal), g_ptr_array_new_with_free_func(g_free)};
    return g_memdup2(&audit, sizeof audit);
}

void audit_free(Audit *audit)
{
    g_hash_table_unref(audit->by_key);
    g_ptr_array_unref(audit->rows);
    g_free(audit);
}

static size_t outcome_count(const Audit *audit, uint64_t key)
{
    return audit->encoder->grammar->network.choices[penalty_choice(key)].count;
}

static Row *row_of(Audit *audit, uint64_t key)
{
    Row *row = g_hash_table_lookup(audit->by_key, &key);
    if (!row) {
        row = g_malloc0(sizeof(Row) + outcome_count(audit, key) * sizeof(Sums));
        row->key = key;
        g_hash_table_add(audit->by_key, row);
        g_ptr_array_add(audit->rows, row);
    }
    return row;
}

static void count_lesson(Audit *audit, const Hidden *hidden, const Lesson *lesson, const uint64_t *keys, size_t count)
{
    float probabilities[MAX_OUTCOMES];
    network_predict(&audit->encoder->grammar->network.choices[lesson->choice], hidden, lesson->allowed, lesson->count,
                    NULL, probabilities);
    for (size_t view = 0; view < count; view++) {
        Row *row = keys[view] ? row_of(audit, keys[view]) : NULL;
        for (size_t i = 0; row && i < lesson->count; i++) {
            Sums *sums = &row->outcomes[lesson->allowed ? lesson->allowed[i] : i];
            sums->expected += probabilities[i];
            sums->observed += i == lesson->right;
        }
    }
}

void audit_count(Audit *audit, const Frame *top, const History *history, Word *word, const Lesson *lessons,
                 size_t count)
{
    const Categories *categories = &audit->encoder->grammar->categories;
    Hidden hidden;
    encoder_hidden(audit->encoder, top, history, word, &hidden);
    uint64_t keys[PENALTY_VIEWS];
    penalty_keys(categories, top, word, keys);
    count_lesson(audit, &hidden, &lessons[0], keys, PENALTY_VIEWS);
    if (count > 1 && lessons[1].count > 1)
        count_lesson(audit, &hidden, &lessons[1],
                     &(uint64_t){penalty_class_key(categories, top, (Category)lessons[1].choice)}, 1);
}

/* Counted out step by step, as log() differs between machines in its last bit. */
static uint8_t penalty_for(double ratio)
{
    static const double STEP = 0.8824969; /* an eighth of a nat */
    double factor = 1;
    uint8_t penalty = 0;
    while ((factor *= STEP) > ratio * ratio && penalty < UINT8_MAX)
        penalty++;
    return penalty;
}

static uint8_t penalty_of(Sums sums, double prior)
{
    return penalty_for((SLACK * sums.observed + prior) / (sums.expected + prior));
}

static double class_ratio(Sums sums)
{
    return MIN((sums.observed + PRIOR_OF_WORDS) / (sums.expected + PRIOR_OF_WORDS), HIGHEST_RATIO);
}

static bool opens_clause(const Audit *audit, Category phrase, size_t outcome)
{
    const Grammar *grammar = audit->encoder->grammar;
    const uint32_t *starts = &grammar->move_starts[(size_t)phrase * grammar->categories.tag_count];
    for (uint32_t i = starts[0]; i < starts[grammar->categories.tag_count]; i++) {
        Move move = grammar->moves[i].move;
        if (grammar->moves[i].outcome == outcome && move < MAX_CATEGORIES)
            return grammar->categories.facts[move].kind == PHRASE_CLAUSE ||
                   grammar->categories.facts[move].kind == PHRASE_SUBORDINATE;
    }
    return false;
}

/* A verb selects its clauses, but not its phrases of time and place, however seldom it has had one. */
static uint8_t penalty_in(const Audit *audit, const Row *row, size_t outcome)
{
    if (penalty_view(row->key) == VIEW_WORD)
        return penalty_for(class_ratio(row->outcomes[outcome]) / HIGHEST_RATIO);
    if (penalty_view(row->key) != VIEW_VERB)
        return penalty_of(row->outcomes[outcome], PRIOR);
    return opens_clause(audit, penalty_choice(row->key), outcome) ? penalty_of(row->outcomes[outcome], PRIOR_OF_VERBS)
                                                                  : 0;
}

void audit_write(const Audit *audit, GByteArray *blob)
{
    g_autoptr(GArray) keys = g_array_new(FALSE, FALSE, sizeof(uint64_t));
    g_autoptr(GByteArray) values = g_byte_array_new();
    for (guint i = 0; i < audit->rows->len; i++) {
        const Row *row = audit->rows->pdata[i];
        uint8_t penalties[MAX_OUTCOMES], highest = 0;
        size_t count = outcome_count(audit, row->key);
        for (size_t outcome = 0; outcome < count; outcome++) {
            penalties[outcome] = penalty_in(audit, row, outcome);
            highest = MAX(highest, penalties[outcome]);
        }
        if (highest >= LEAST_WORTH_STORING) {
            g_array_append_val(keys, row->key);
            g_byte_array_append(values, penalties, (guint)count);
        }
    }
    blob_put_array(blob, keys->data, keys->len, sizeof(uint64_t));
    blob_put_array(blob, values->data, values->len, sizeof *values->data);
}
