#include "syntax/grammar.h"

static void grammar_free(void *part)
{
    Grammar *grammar = part;
    categories_clear(&grammar->categories);
    network_clear(&grammar->network);
    g_free(grammar->feature_rows);
    g_free(grammar->outcome_numbers);
    g_free(grammar);
}

static bool rules_are_sound(const Grammar *grammar, size_t outcome_count)
{
    const Categories *categories = &grammar->categories;
    for (size_t phrase = 0; phrase < categories->count; phrase++)
        for (size_t move = 0; move < CATEGORY_RANGE; move++)
            if (grammar->rules->move_outcome[phrase][move] >= outcome_count)
                return false;
    return true;
}

static bool classes_are_sound(const Grammar *grammar, size_t outcome_count)
{
    static const float LEAST_SHARE = 1e-30F;
    uint32_t tag_count = grammar->categories.tag_count;
    for (uint32_t tag = 0; tag < tag_count; tag++)
        if (grammar->class_starts[tag + 1] - grammar->class_starts[tag] - 1 >= MAX_OUTCOMES)
            return false;
    for (uint32_t i = 0; i < grammar->class_starts[tag_count]; i++)
        if (!(grammar->class_shares[i] >= LEAST_SHARE && grammar->class_shares[i] <= 1))
            return false;
    return tag_count + grammar->class_starts[tag_count] <= outcome_count;
}

static size_t read_features(Grammar *grammar, BlobReader *reader)
{
    size_t count;
    const FeatureKey *keys = blob_get_array(reader, &count, sizeof *keys);
    grammar->feature_rows = g_new0(uint16_t, FEATURE_KEY_RANGE);
    for (size_t i = 0; i < count; i++) {
        if (keys[i] < FEATURE_KEY_RANGE && i < UINT16_MAX)
            grammar->feature_rows[keys[i]] = (uint16_t)(i + 1);
        else
            reader->damaged = true;
    }
    return count + 1;
}

static Grammar *read_grammar(BlobReader *reader, bool has_weights)
{
    Symbols tags = symbols_read(reader), phrases = symbols_read(reader);
    size_t outcome_count = blob_get_number(reader);
    if (tags.count < 2 || tags.count > MAX_TAGS || phrases.count < 1 || phrases.count > MAX_CATEGORIES - tags.count ||
        outcome_count > UINT16_MAX)
        return NULL;
    Grammar *grammar = g_new0(Grammar, 1);
    grammar->categories = categories_new(&tags, &phrases);
    grammar->rules = blob_get_exactly(reader, 1, sizeof(Rules));
    grammar->traits = symbols_read(reader);
    grammar->classed = symbols_read(reader);
    grammar->class_of = blob_get_exactly(reader, grammar->classed.count, sizeof *grammar->class_of);
    grammar->class_starts = blob_get_offsets(reader, tags.count);
    size_t class_count = reader->damaged ? 0 : grammar->class_starts[tags.count];
    grammar->class_shares = blob_get_exactly(reader, class_count, sizeof *grammar->class_shares);
    grammar->uses_lemmas = blob_get_number(reader) != 0;
    size_t feature_count = read_features(grammar, reader);
    grammar->network = has_weights ? network_read(reader, feature_count, grammar->traits.count, outcome_count)
                                   : network_new(feature_count, grammar->traits.count, outcome_count);
    grammar->outcome_numbers = g_new(uint16_t, outcome_count);
    for (size_t outcome = 0; outcome < outcome_count; outcome++)
        grammar->outcome_numbers[outcome] = (uint16_t)outcome;
    if (reader->damaged || !rules_are_sound(grammar, outcome_count) || !classes_are_sound(grammar, outcome_count))
        reader->damaged = true;
    return grammar;
}

Grammar *grammar_untrained(BlobReader *plan)
{
    return read_grammar(plan, false);
}

static void *load(BlobReader *reader)
{
    return read_grammar(reader, true);
}

const ModelPart GRAMMAR_PART = {"grammar", "--treebank", load, grammar_free};

size_t grammar_moves(const Grammar *grammar, const Frame *top, Category tag, Move moves[MAX_OUTCOMES],
                     uint16_t outcomes[MAX_OUTCOMES])
{
    const uint16_t *seen = grammar->rules->move_outcome[top->label];
    const uint8_t *takes = grammar->rules->takes[tag];
    size_t count = 0;
    for (uint32_t phrase = grammar->categories.tag_count; phrase < grammar->categories.count; phrase++) {
        moves[count] = (Move)phrase;
        /* Left recursion is the business of wrapping. */
        count += (seen[phrase] != 0) & ((takes[phrase] & TAKES_AS_FIRST_WORD) != 0) &
                 (top->children > 0 || phrase != top->label);
    }
    if (seen[MOVE_ATTACH] && (takes[top->label] & TAKES_AS_CHILD))
        moves[count++] = MOVE_ATTACH;
    if (seen[MOVE_CLOSE] && frame_can_close(top))
        moves[count++] = MOVE_CLOSE;
    if (seen[MOVE_WRAP] && frame_can_close(top))
        moves[count++] = MOVE_WRAP;
    for (size_t i = 0; i < count; i++)
        outcomes[i] = seen[moves[i]];
    return count;
}

const uint16_t *grammar_classes(const Grammar *grammar, Category tag, size_t *count)
{
    *count = grammar->class_starts[tag + 1] - grammar->class_starts[tag];
    return grammar->outcome_numbers + grammar->categories.tag_count + grammar->class_starts[tag];
}

void grammar_class_key(const char *tag, const char *key, char class_key[TRAIT_SIZE])
{
    g_strlcpy(class_key, tag, KEY_SIZE - 1);
    g_strlcat(class_key, " ", TRAIT_SIZE);
    g_strlcat(class_key, key, TRAIT_SIZE);
}

size_t grammar_class_of(const Grammar *grammar, Category tag, const char *key)
{
    char class_key[TRAIT_SIZE];
    grammar_class_key(grammar->categories.facts[tag].label, key, class_key);
    uint32_t symbol = symbols_find(&grammar->classed, class_key);
    size_t count = grammar->class_starts[tag + 1] - grammar->class_starts[tag];
    return symbol != NO_SYMBOL && grammar->class_of[symbol] < count ? grammar->class_of[symbol] : 0;
}

static uint32_t trait_row(const char *name, const void *grammar)
{
    return symbols_find(&((const Grammar *)grammar)->traits, name);
}

Traits grammar_traits(const Grammar *grammar, const Lemmas *lemmas, const Spelling *spelling, bool at_start,
                      Category tag)
{
    return word_traits(spelling, spelling->capital && !at_start, grammar->categories.facts[tag].label, lemmas,
                       trait_row, grammar);
}
