/* Guesses which columns make up the condition: the fewest that, with the item, settle what a reader saw. */
#include "import/trials/row_sample.h"

#include "import/jargon.h"

enum {
    MOST_CANDIDATES = 64,
    MOST_LEVELS = 16,
    MOST_ADDED = 4,
    /* A factor changes the text of most items. A column that sets apart the text of a few has met a typing error. */
    ITEMS_PER_CONFLICT = 4,
};

/* Columns that go with the condition in a Latin square, or by chance, without being part of it; and those that tell
 * who the participant is, whose values must not become names in the dataset. */
static const char *const NOT_FACTORS =
    "list|group|version|block|order|trial(?!.?type)|session|correct|accura|answer|response|question|length|freq|"
    "^age$|sex|gender|newline|^penn|^word on|^alternative|^ibex_(item|controller)|^$|"
    "^((first|last|full|sur|user).?)?name$|mail|address|phone|birth|prolific|worker";
static const char *const LIKELY_FACTORS =
    "ambig|construction|structure|plausib|attachment|(sentence|complement|clause).?type";

typedef struct {
    int column;
    const Hashes *cells;
    bool likely;
    bool chosen;
} Candidate;

typedef struct {
    Hashes *items, *conditions, *readers;
    Hashes *places; /* the item, the condition so far and, without a column of sentences, the word or region */
    Hashes *texts;
    Candidate candidates[MOST_CANDIDATES];
    int candidate_count;
} Search;

/* 0 if `keys` settle `values`; otherwise how many values there are too many. */
static guint conflicts(const Hashes *keys, const Hashes *values)
{
    return hashes_distinct_pairs(keys, values) - hashes_distinct(keys);
}

/* A column with one value for each participant is the list of a Latin square, whatever its name. */
static void list_candidates(Search *search, const Columns *columns, const RowSample *sample)
{
    for (int i = 0; i < sample->width && search->candidate_count < MOST_CANDIDATES; i++) {
        const SampleColumn *column = &sample->columns[i];
        if (columns_in_use(columns, i) || g_regex_match(jargon_pattern(NOT_FACTORS), column->name, 0, NULL))
            continue;
        bool likely = column->has_control_level || g_regex_match(jargon_pattern(LIKELY_FACTORS), column->name, 0, NULL);
        guint levels = hashes_distinct(column->cells);
        if (levels > 1 && levels <= MOST_LEVELS && (likely || conflicts(search->readers, column->cells) > 0))
            search->candidates[search->candidate_count++] = (Candidate){i, column->cells, likely, false};
    }
}

static void choose(Search *search, Candidate *candidate)
{
    g_autoptr(Hashes) places = search->places;
    g_autoptr(Hashes) conditions = search->conditions;
    search->places = hashes_cross(places, candidate->cells);
    search->conditions = hashes_cross(conditions, candidate->cells);
    candidate->chosen = true;
}

/* A column such as the word's class settles the text too, but changes within a trial. */
static bool is_set_for_a_trial(const Search *search, const Candidate *candidate)
{
    g_autoptr(Hashes) stimuli = hashes_cross(search->items, search->conditions);
    g_autoptr(Hashes) trials = hashes_cross(search->readers, stimuli);
    g_autoptr(Hashes) places = hashes_cross(search->readers, search->places);
    return conflicts(places, search->texts) > 0 || 2 * conflicts(trials, candidate->cells) < hashes_distinct(trials);
}

/* The candidate that leaves the fewest conflicts, if it removes enough of them. Likely names come first. */
static Candidate *best_candidate(Search *search, guint before)
{
    Candidate *best = NULL;
    guint fewest = before, least_gain = MAX(hashes_distinct(search->items) / ITEMS_PER_CONFLICT, 1);
    for (int i = 0; i < search->candidate_count; i++) {
        Candidate *candidate = &search->candidates[i];
        if (candidate->chosen)
            continue;
        g_autoptr(Hashes) places = hashes_cross(search->places, candidate->cells);
        guint left = conflicts(places, search->texts);
        if (left + least_gain <= before &&
            (!best || (candidate->likely == best->likely ? left < fewest : candidate->likely)) &&
            is_set_for_a_trial(search, candidate)) {
            best = candidate;
            fewest = left;
        }
    }
    return best;
}

/* A factor that varies between items changes no item's text, and only its name or levels give it away. */
static void choose_between_item_factors(Search *search)
{
    for (int i = 0; i < search->candidate_count; i++) {
        Candidate *candidate = &search->candidates[i];
        g_autoptr(Hashes) stimuli = hashes_cross(search->items, search->conditions);
        if (!candidate->chosen && candidate->likely && conflicts(stimuli, candidate->cells) == 0 &&
            conflicts(search->conditions, candidate->cells) > 0)
            choose(search, candidate);
    }
}

static Search start_search(const Columns *columns, const RowSample *sample)
{
    bool by_sentence = columns_have(columns, ROLE_SENTENCE);
    Role item = columns_have(columns, ROLE_ITEM) || !columns_are_long(columns) ? ROLE_ITEM : ROLE_SENTENCE;
    Search search = {.items = row_sample_role(sample, columns, item),
                     .conditions = row_sample_role(sample, columns, ROLE_CONDITION),
                     .readers = row_sample_readers(sample, columns),
                     .texts = row_sample_role(sample, columns, by_sentence ? ROLE_SENTENCE : ROLE_WORD)};
    search.places = hashes_cross(search.items, search.conditions);
    if (by_sentence)
        return search;
    g_autoptr(Hashes) stimuli = search.places;
    g_autoptr(Hashes) words =
        row_sample_role(sample, columns, columns_have(columns, ROLE_POSITION) ? ROLE_POSITION : ROLE_REGION);
    g_autoptr(Hashes) trials = hashes_cross(stimuli, search.readers);
    for (guint i = 1; columns->by_row_order && i < sample->rows; i++)
        if (g_array_index(trials, guint64, i) == g_array_index(trials, guint64, i - 1))
            g_array_index(words, guint64, i) = g_array_index(words, guint64, i - 1) + 1;
    search.places = hashes_cross(stimuli, words);
    return search;
}

void columns_guess_factors(Columns *columns, const RowSample *sample, const Table *table, const Experiment *experiment)
{
    Search search = start_search(columns, sample);
    /* Ibex's label may be "trial" throughout. */
    bool names_nothing =
        !columns_have(columns, ROLE_CONDITION) ||
        (g_str_equal(columns->names[ROLE_CONDITION][0], "ibex_label") && hashes_distinct(search.conditions) <= 1);
    list_candidates(&search, columns, sample);
    for (int added = 0; added < MOST_ADDED && columns_have(columns, ROLE_ITEM); added++) {
        guint left = conflicts(search.places, search.texts);
        Candidate *best = left ? best_candidate(&search, left) : NULL;
        if (!best)
            break;
        choose(&search, best);
    }
    if (names_nothing)
        choose_between_item_factors(&search);
    if (names_nothing && hashes_distinct(search.conditions) > 1)
        columns->count[ROLE_CONDITION] = 0;
    for (int i = 0; i < search.candidate_count; i++)
        if (search.candidates[i].chosen)
            columns_add(columns, ROLE_CONDITION, search.candidates[i].column, table, experiment);
    Hashes *all[] = {search.items, search.conditions, search.readers, search.places, search.texts};
    for (size_t i = 0; i < G_N_ELEMENTS(all); i++)
        g_array_unref(all[i]);
}
