#include "dataset/predictions/predictions.h"

#include "dataset/predictions/pieces.h"
#include "dataset/predictions/prediction_rows.h"

#include <math.h>
#include <string.h>

/* Batches of different shapes give one sentence slightly different values. */
static const double SAME_COST = 0.01;

/* One way to spell a sentence of the file: by its column of words, or of tokens. */
typedef struct {
    const PredictionRun *run;
    bool by_token;
    GArray *pieces;
    char *folded;   /* the pieces, joined */
    char *sentence; /* folded, from the file's own column */
} Spelling;

struct Predictions {
    char *path;
    PredictionRows rows;
    GPtrArray *spellings;
    GHashTable *by_letters; /* to a GPtrArray of spellings */
    GPtrArray *unindexed;   /* the spellings with unknown words and no sentence to look them up by */
};

static const char *spelled(const PredictionRun *run, guint index, bool by_token)
{
    return by_token ? run_row(run, index)->token : run_row(run, index)->word;
}

static void free_spelling(void *data)
{
    Spelling *spelling = data;
    g_array_unref(spelling->pieces);
    g_free(spelling->folded);
    g_free(spelling->sentence);
    g_free(spelling);
}

static void index_spelling(Predictions *predictions, Spelling *spelling, const char *folded)
{
    g_autofree char *letters = piece_letters(folded);
    GPtrArray *bucket = g_hash_table_lookup(predictions->by_letters, letters);
    if (!bucket) {
        bucket = g_ptr_array_new();
        g_hash_table_insert(predictions->by_letters, g_steal_pointer(&letters), bucket);
    }
    g_ptr_array_add(bucket, spelling);
}

static void add_spelling(Predictions *predictions, const PredictionRun *run, bool by_token)
{
    bool byte_level = false, has_unknown = false;
    for (guint i = 0; i < run->rows->len; i++)
        byte_level |= piece_is_byte_level(spelled(run, i, by_token));
    Spelling *spelling = g_new0(Spelling, 1);
    GArray *pieces = g_array_new(FALSE, FALSE, sizeof(Piece));
    GString *folded = g_string_new(NULL);
    for (guint i = 0; i < run->rows->len; i++) {
        g_autofree char *text = piece_text(spelled(run, i, by_token), byte_level);
        if (!text)
            continue;
        Piece piece = {g_string_chunk_insert_const(predictions->rows.strings, text), run_row(run, i)->cost};
        g_array_append_val(pieces, piece);
        g_string_append(folded, text);
        has_unknown |= piece_is_unknown(text);
    }
    *spelling = (Spelling){run, by_token, pieces, g_string_free(folded, FALSE), piece_fold(run->sentence)};
    g_ptr_array_add(predictions->spellings, spelling);
    /* A column `sentence` may hold a mere number. */
    if (has_unknown && !strchr(run->sentence, ' '))
        g_ptr_array_add(predictions->unindexed, spelling);
    else
        index_spelling(predictions, spelling, has_unknown ? spelling->sentence : spelling->folded);
}

static Predictions *from_table(Table *table, Problems *problems, size_t earlier_problems)
{
    if (!table)
        return NULL;
    g_autoptr(Predictions) predictions = g_new0(Predictions, 1);
    predictions->path = g_strdup(table_path(table));
    predictions->spellings = g_ptr_array_new_with_free_func(free_spelling);
    predictions->by_letters = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_ptr_array_unref);
    predictions->unindexed = g_ptr_array_new();
    prediction_rows_read(&predictions->rows, table, problems);
    for (guint i = 0; i < predictions->rows.runs->len; i++) {
        if (predictions->rows.has_words)
            add_spelling(predictions, g_ptr_array_index(predictions->rows.runs, i), false);
        if (predictions->rows.has_tokens)
            add_spelling(predictions, g_ptr_array_index(predictions->rows.runs, i), true);
    }
    return problems_count(problems) == earlier_problems ? g_steal_pointer(&predictions) : NULL;
}

Predictions *predictions_read(const char *path, Problems *problems)
{
    size_t earlier = problems_count(problems);
    g_autoptr(Table) table = table_open(path, NULL, problems);
    return from_table(table, problems, earlier);
}

Predictions *predictions_read_bytes(GBytes *bytes, const char *name, Problems *problems)
{
    size_t earlier = problems_count(problems);
    g_autoptr(Table) table = table_open_bytes(bytes, name, NULL, problems);
    return from_table(table, problems, earlier);
}

void predictions_free(Predictions *predictions)
{
    if (!predictions)
        return;
    g_ptr_array_unref(predictions->unindexed);
    g_hash_table_unref(predictions->by_letters);
    g_ptr_array_unref(predictions->spellings);
    prediction_rows_clear(&predictions->rows);
    g_free(predictions->path);
    g_free(predictions);
}

const char *predictions_describe(const Predictions *predictions)
{
    return predictions->rows.description->str;
}

typedef struct {
    const Spelling *best;
    const Spelling *rival; /* fits as well, with other costs */
    int penalty;
    double *costs;
} Match;

static bool costs_differ(const double *first, const double *second, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (fabs(first[i] - second[i]) > SAME_COST)
            return true;
    return false;
}

static void try_spellings(Match *match, const GPtrArray *spellings, const Target *target)
{
    size_t size = target->word_count * sizeof(double);
    g_autofree double *costs = g_new0(double, target->word_count + 1);
    for (guint i = 0; spellings && i < spellings->len; i++) {
        const Spelling *spelling = g_ptr_array_index(spellings, i);
        /* A comma can be all that tells a sentence from its control, so the file must vouch for the sentence. */
        bool loose = g_str_equal(spelling->sentence, target->text->str);
        int penalty =
            pieces_align((const Piece *)(void *)spelling->pieces->data, spelling->pieces->len, target, loose, costs);
        if (penalty == PIECES_MISMATCH || (match->best && penalty > match->penalty))
            continue;
        bool tied = match->best && penalty == match->penalty;
        if (tied && costs_differ(costs, match->costs, target->word_count)) {
            match->rival = spelling->run == match->best->run ? match->rival : spelling;
        } else if (!tied || memcmp(costs, match->costs, size) < 0) { /* any rule that ignores the rows' order */
            *match = (Match){spelling, tied ? match->rival : NULL, penalty, match->costs};
            memcpy(match->costs, costs, size);
        }
    }
}

static Match find_match(const Predictions *predictions, const Target *target)
{
    Match match = {.costs = g_new0(double, target->word_count + 1)};
    g_autofree char *letters = piece_letters(target->text->str);
    try_spellings(&match, g_hash_table_lookup(predictions->by_letters, letters), target);
    if (!match.best || match.penalty)
        try_spellings(&match, predictions->unindexed, target);
    return match;
}

bool predictions_have(const Predictions *predictions, const char *sentence)
{
    g_auto(Target) target = {0};
    target_init(&target, sentence);
    Match match = find_match(predictions, &target);
    g_free(match.costs);
    return match.best != NULL;
}

/* How many bytes two texts share at their starts and ends. */
static size_t likeness(const char *first, const char *second)
{
    size_t first_length = strlen(first), second_length = strlen(second), start = 0, end = 0;
    size_t shorter = MIN(first_length, second_length);
    while (start < shorter && first[start] == second[start])
        start++;
    while (start + end < shorter && first[first_length - 1 - end] == second[second_length - 1 - end])
        end++;
    return start + end;
}

static void report_mismatch(const Predictions *predictions, const Target *target, const char *sentence,
                            Problems *problems)
{
    enum { SHOWN_BYTES = 300 };
    const Spelling *nearest = g_ptr_array_index(predictions->spellings, 0);
    size_t most = 0;
    for (guint i = 0; i < predictions->spellings->len; i++) {
        const Spelling *spelling = g_ptr_array_index(predictions->spellings, i);
        size_t shared = likeness(spelling->folded, target->text->str);
        if (shared > most) {
            most = shared;
            nearest = spelling;
        }
    }
    g_autoptr(GString) shown = g_string_new(NULL);
    for (guint i = 0; i < nearest->run->rows->len && shown->len < SHOWN_BYTES; i++)
        g_string_append_printf(shown, "%s%s", i ? " " : "", spelled(nearest->run, i, nearest->by_token));
    problems_add(
        problems, predictions->path, run_row(nearest->run, 0)->line,
        "no words here match the item \"%s\" (the nearest are \"%s\"); run the model on the dataset's sentences",
        sentence, shown->str);
}

double *predictions_costs(const Predictions *predictions, const char *sentence, Problems *problems)
{
    g_auto(Target) target = {0};
    target_init(&target, sentence);
    Match match = find_match(predictions, &target);
    if (match.best && !match.rival)
        return match.costs;
    g_free(match.costs);
    if (match.best)
        problems_add(problems, predictions->path, run_row(match.rival->run, 0)->line,
                     "\"%s\" is also at line %zu, with other values; keep one of the two", sentence,
                     run_row(match.best->run, 0)->line);
    else
        report_mismatch(predictions, &target, sentence, problems);
    return NULL;
}
