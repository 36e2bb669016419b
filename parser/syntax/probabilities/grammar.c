#include "syntax/probabilities/grammar.h"

#include "base/pages.h"

static const NetworkWidths WIDTHS[] = {
    [FIRST_EDITION] = {128, 32, SLOT_VERB_ABOVE + 1},
    [SECOND_EDITION] = {HIDDEN_WIDTH, WORD_WIDTH, SLOT_COUNT},
};

static void grammar_free(void *part)
{
    Grammar *grammar = part;
    categories_clear(&grammar->categories);
    network_clear(&grammar->network);
    penalties_clear(&grammar->penalties);
    g_aligned_free(grammar->feature_rows);
    g_free(grammar);
}

static void read_moves(Grammar *grammar, BlobReader *reader, uint16_t *outcome_counts)
{
    size_t tag_count = grammar->categories.tag_count, count = grammar->categories.count;
    const uint32_t *starts = grammar->move_starts = blob_get_offsets(reader, count * tag_count);
    grammar->moves = blob_get_exactly(reader, reader->damaged ? 0 : starts[count * tag_count], sizeof(ListedMove));
    for (size_t list = tag_count * tag_count; list < count * tag_count && !reader->damaged; list++) {
        reader->damaged = starts[list + 1] - starts[list] >= MAX_OUTCOMES;
        for (uint32_t i = starts[list]; i < starts[list + 1]; i++) {
            ListedMove listed = grammar->moves[i];
            outcome_counts[list / tag_count] = (uint16_t)MAX(outcome_counts[list / tag_count], listed.outcome + 1);
            bool opens = listed.move >= tag_count && listed.move < count;
            reader->damaged |= !opens && listed.move != MOVE_ATTACH && listed.move != MOVE_WRAP;
        }
    }
}

static void read_classes(Grammar *grammar, BlobReader *reader, uint16_t *outcome_counts)
{
    static const float LEAST_SHARE = 1e-30F;
    uint32_t tag_count = grammar->categories.tag_count;
    grammar->classed = symbols_read(reader);
    grammar->class_of = blob_get_exactly(reader, grammar->classed.count, sizeof *grammar->class_of);
    grammar->class_starts = blob_get_offsets(reader, tag_count);
    size_t class_count = reader->damaged ? 0 : grammar->class_starts[tag_count];
    grammar->class_shares = blob_get_exactly(reader, class_count, sizeof *grammar->class_shares);
    for (size_t i = 0; i < class_count && !reader->damaged; i++)
        reader->damaged = !(grammar->class_shares[i] >= LEAST_SHARE && grammar->class_shares[i] <= 1);
    for (uint32_t tag = 0; tag < tag_count && !reader->damaged; tag++) {
        uint32_t classes = grammar->class_starts[tag + 1] - grammar->class_starts[tag];
        reader->damaged = classes == 0 || classes > MAX_OUTCOMES;
        outcome_counts[tag] = (uint16_t)(tag == END_TAG ? tag_count : classes);
    }
}

static size_t read_features(Grammar *grammar, BlobReader *reader)
{
    size_t count;
    const FeatureKey *keys = blob_get_array(reader, &count, sizeof *keys);
    size_t size = FEATURE_KEY_RANGE * sizeof *grammar->feature_rows;
    grammar->feature_rows = memset(pages_alloc(size), 0, size);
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
    if (reader->damaged || tags.count < 2 || tags.count > MAX_TAGS || phrases.count < 1 ||
        phrases.count > MAX_CATEGORIES - tags.count)
        return NULL;
    Grammar *grammar = g_new0(Grammar, 1);
    uint16_t outcome_counts[MAX_CATEGORIES] = {0};
    grammar->categories = categories_new(&tags, &phrases);
    read_moves(grammar, reader, outcome_counts);
    grammar->traits = symbols_read(reader);
    read_classes(grammar, reader, outcome_counts);
    uint64_t settings = blob_get_number(reader);
    reader->damaged |= settings > ALL_SETTINGS;
    grammar->uses_lemmas = settings & USES_LEMMAS;
    grammar->edition = settings & IS_SECOND_EDITION ? SECOND_EDITION : FIRST_EDITION;
    grammar->strict = grammar->edition == SECOND_EDITION && settings & IS_STRICT;
    grammar->categories.short_memory = grammar->edition == FIRST_EDITION;
    size_t feature_count = read_features(grammar, reader);
    NetworkShape shape = {feature_count, grammar->traits.count, grammar->categories.count, outcome_counts};
    grammar->network = has_weights ? network_read(reader, &shape, WIDTHS[grammar->edition]) : network_new(&shape);
    if (has_weights)
        grammar->penalties = penalties_read(reader, &grammar->network);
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

void grammar_moves(const Grammar *grammar, const Frame *top, Category tag, Moves *moves)
{
    const uint32_t *span = &grammar->move_starts[top->label * grammar->categories.tag_count + tag];
    unsigned last_move = frame_can_wrap(top) ? MOVE_WRAP : MOVE_ATTACH;
    /* Left recursion is the business of wrapping. */
    Move barred = top->children == 0 ? top->label : NO_CATEGORY;
    size_t count = 0;
    for (uint32_t i = span[0]; i < span[1]; i++) {
        Move move = moves->moves[count] = grammar->moves[i].move;
        moves->outcomes[count] = grammar->moves[i].outcome;
        count += (move <= last_move) & (move != barred);
    }
    moves->count = count;
}

float grammar_class_share(const Grammar *grammar, const Frame *top, const Hidden *hidden, Category tag, uint8_t class)
{
    const Choice *classes = &grammar->network.choices[tag];
    const uint8_t *penalties = penalties_row(&grammar->penalties, penalty_class_key(&grammar->categories, top, tag));
    float shares[MAX_OUTCOMES];
    network_predict(classes, hidden, NULL, classes->count, penalties, shares);
    return shares[class];
}

void grammar_class_key(const char *tag, const char *key, char class_key[TRAIT_SIZE])
{
    g_strlcpy(class_key, tag, KEY_SIZE - 1);
    g_strlcat(class_key, " ", TRAIT_SIZE);
    g_strlcat(class_key, key, TRAIT_SIZE);
}

uint8_t grammar_class_of(const Grammar *grammar, Category tag, const char *key)
{
    char class_key[TRAIT_SIZE];
    grammar_class_key(grammar->categories.facts[tag].name, key, class_key);
    uint32_t symbol = symbols_find(&grammar->classed, class_key);
    size_t count = grammar->class_starts[tag + 1] - grammar->class_starts[tag];
    return symbol != NO_SYMBOL && grammar->class_of[symbol] < count ? grammar->class_of[symbol] : 0;
}

static uint32_t trait_row(const char *name, const void *grammar)
{
    return symbols_find(&((const Grammar *)grammar)->traits, name);
}

Traits grammar_traits(const Grammar *grammar, const WordKnowledge *knowledge, const Spelling *spelling, bool at_start,
                      Category tag)
{
    return word_traits(spelling, spelling->capital && !at_start, grammar->categories.facts[tag].name, knowledge,
                       trait_row, grammar);
}
