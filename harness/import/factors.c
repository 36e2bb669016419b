/* Guesses which columns make up the condition: the fewest that, with the item, settle what a reader saw. */
#include "import/formats/readers.h"

enum {
    SAMPLE_ROWS = 30000,
    MOST_CANDIDATES = 64,
    MOST_LEVELS = 16,
    MOST_ADDED = 4,
    /* A factor changes the text of most items. A column that sets apart the text of a few has met a typing error. */
    ITEMS_PER_CONFLICT = 4,
};

/* Columns that go with the condition in a Latin square, or by chance, without being part of it. */
static const char *const NOT_FACTORS = "list|group|version|block|order|trial|session|correct|accura|answer|response|"
                                       "question|length|freq|^age$|sex|gender|newline|^$";
static const char *const LIKELY_FACTORS =
    "ambig|construction|structure|plausib|attachment|(sentence|complement|clause).?type";

/* A column of the sample, as hashes, so that columns can be crossed by mixing them. */
typedef GArray Hashes;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Hashes, g_array_unref)

typedef struct {
    int column;
    Hashes *hashes;
    bool likely;
    bool chosen;
} Candidate;

static guint64 mix(guint64 first, guint64 second)
{
    guint64 mixed = (first ^ (first >> 29)) * 0x9E3779B97F4A7C15 + second;
    return (mixed ^ (mixed >> 32)) * 0xD6E8FEB86659FD93;
}

static guint64 hash_cell(guint64 hash, const char *cell)
{
    for (; *cell; cell++)
        hash = mix(hash, (guchar)g_ascii_tolower(*cell));
    return mix(hash, 0);
}

static guint64 hash_role(guint64 hash, const Columns *columns, const Table *table, Role role)
{
    for (int i = 0; i < columns->count[role]; i++)
        hash = hash_cell(hash + 1, table_text(table, columns->of[role][i]));
    return hash;
}

static Hashes *hashes_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(guint64));
}

static void hashes_add(Hashes *hashes, guint64 hash)
{
    g_array_append_val(hashes, hash);
}

static Hashes *cross(const Hashes *first, const Hashes *second)
{
    Hashes *crossed = hashes_new();
    for (guint i = 0; i < first->len; i++)
        hashes_add(crossed, mix(g_array_index(first, guint64, i), g_array_index(second, guint64, i)));
    return crossed;
}

static guint distinct(const Hashes *hashes)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(g_int64_hash, g_int64_equal);
    for (guint i = 0; i < hashes->len; i++)
        g_hash_table_add(seen, &g_array_index(hashes, guint64, i));
    return g_hash_table_size(seen);
}

/* 0 if `keys` settle `values`; otherwise how many values there are too many. */
static guint conflicts(const Hashes *keys, const Hashes *values)
{
    g_autoptr(Hashes) both = cross(keys, values);
    return distinct(both) - distinct(keys);
}

typedef struct {
    Hashes *items, *conditions, *participants;
    Hashes *places; /* the item, the condition so far and, without a column of sentences, the word or region */
    Hashes *texts;
    Candidate candidates[MOST_CANDIDATES];
    int candidate_count;
} Sample;

static void list_candidates(Sample *sample, const Columns *columns, const Table *table)
{
    for (int column = 0; column < table_width(table) && sample->candidate_count < MOST_CANDIDATES; column++) {
        const char *name = table_column_name(table, column);
        if (!columns_in_use(columns, column) && !g_regex_match_simple(NOT_FACTORS, name, G_REGEX_CASELESS, 0))
            sample->candidates[sample->candidate_count++] = (Candidate){
                column, hashes_new(), g_regex_match_simple(LIKELY_FACTORS, name, G_REGEX_CASELESS, 0), false};
    }
}

static void read_sample(Sample *sample, Columns *columns, Table *table, const ImportOptions *options)
{
    bool by_sentence = columns->count[ROLE_SENTENCE] > 0;
    while (sample->items->len < SAMPLE_ROWS && table_next(table)) {
        if (columns_judge_row(columns, table, options) != ROW_WANTED)
            continue;
        guint64 item = hash_role(0, columns, table, ROLE_ITEM), place = hash_role(item, columns, table, ROLE_CONDITION);
        hashes_add(sample->items, item);
        hashes_add(sample->conditions, hash_role(0, columns, table, ROLE_CONDITION));
        hashes_add(sample->participants, hash_role(0, columns, table, ROLE_PARTICIPANT));
        if (!by_sentence)
            place = hash_role(place, columns, table, columns->count[ROLE_POSITION] ? ROLE_POSITION : ROLE_REGION);
        hashes_add(sample->places, place);
        hashes_add(sample->texts, hash_role(0, columns, table, by_sentence ? ROLE_SENTENCE : ROLE_WORD));
        for (int i = 0; i < sample->candidate_count; i++) {
            Candidate *candidate = &sample->candidates[i];
            hashes_add(candidate->hashes, hash_cell(0, table_text(table, candidate->column)));
            candidate->likely |= import_is_control_level(table_text(table, candidate->column));
        }
    }
}

/* A column with one value for each participant is the list of a Latin square, whatever its name. */
static bool could_be_factor(const Sample *sample, const Candidate *candidate)
{
    guint levels = distinct(candidate->hashes);
    return levels > 1 && levels <= MOST_LEVELS &&
           (candidate->likely || conflicts(sample->participants, candidate->hashes) > 0);
}

static void choose(Sample *sample, Candidate *candidate)
{
    g_autoptr(Hashes) places = sample->places;
    g_autoptr(Hashes) conditions = sample->conditions;
    sample->places = cross(places, candidate->hashes);
    sample->conditions = cross(conditions, candidate->hashes);
    candidate->chosen = true;
}

/* The candidate that leaves the fewest conflicts, if it removes enough of them. Likely names come first. */
static Candidate *best_candidate(Sample *sample, guint before)
{
    Candidate *best = NULL;
    guint fewest = before, least_gain = MAX(distinct(sample->items) / ITEMS_PER_CONFLICT, 1);
    for (int i = 0; i < sample->candidate_count; i++) {
        Candidate *candidate = &sample->candidates[i];
        if (candidate->chosen || !could_be_factor(sample, candidate))
            continue;
        g_autoptr(Hashes) places = cross(sample->places, candidate->hashes);
        guint left = conflicts(places, sample->texts);
        if (left + least_gain <= before &&
            (!best || (candidate->likely == best->likely ? left < fewest : candidate->likely))) {
            best = candidate;
            fewest = left;
        }
    }
    return best;
}

/* A factor that varies between items changes no item's text, and only its name or levels give it away. */
static void choose_between_item_factors(Sample *sample)
{
    for (int i = 0; i < sample->candidate_count; i++) {
        Candidate *candidate = &sample->candidates[i];
        g_autoptr(Hashes) stimuli = cross(sample->items, sample->conditions);
        if (!candidate->chosen && candidate->likely && could_be_factor(sample, candidate) &&
            conflicts(stimuli, candidate->hashes) == 0 && conflicts(sample->conditions, candidate->hashes) > 0)
            choose(sample, candidate);
    }
}

void factors_guess(Columns *columns, Table *table, const ImportOptions *options)
{
    Sample sample = {hashes_new(), hashes_new(), hashes_new(), hashes_new(), hashes_new(), {{0}}, 0};
    list_candidates(&sample, columns, table);
    read_sample(&sample, columns, table, options);
    for (int added = 0; added < MOST_ADDED && columns->count[ROLE_ITEM]; added++) {
        guint left = conflicts(sample.places, sample.texts);
        Candidate *best = left ? best_candidate(&sample, left) : NULL;
        if (!best)
            break;
        choose(&sample, best);
    }
    if (!columns->count[ROLE_CONDITION])
        choose_between_item_factors(&sample);
    for (int i = 0; i < sample.candidate_count; i++) {
        if (sample.candidates[i].chosen) {
            columns_add(columns, ROLE_CONDITION, sample.candidates[i].column);
            g_array_append_val(columns->filler_columns, sample.candidates[i].column);
        }
        g_array_unref(sample.candidates[i].hashes);
    }
    Hashes *rest[] = {sample.items, sample.conditions, sample.participants, sample.places, sample.texts};
    for (size_t i = 0; i < G_N_ELEMENTS(rest); i++)
        g_array_unref(rest[i]);
}
