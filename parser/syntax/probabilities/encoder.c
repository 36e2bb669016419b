#include "syntax/probabilities/encoder.h"

Word *encoder_word(const Encoder *encoder, const Traits *traits, Category tag, uint32_t position)
{
    Word *word = ARENA_NEW(encoder->arena, Word, 1);
    word->traits = *traits;
    word->tag = tag;
    word->position = position;
    network_embed(&encoder->grammar->network, traits->rows, traits->count, &word->vector);
    return word;
}

/* Its value is not cleared. */
static Term *term_new(const Encoder *encoder, Word *word, Slot slot, const Frame *frame)
{
    Term *term = arena_take(encoder->arena, sizeof *term);
    term->gradient = NULL;
    term->word = word;
    term->slot = slot;
    term->frame = frame;
    return term;
}

static Term *word_term(const Encoder *encoder, Word *word, Slot slot)
{
    if (!word->in_slot[slot]) {
        Term *term = word->in_slot[slot] = term_new(encoder, word, slot, NULL);
        network_project(&encoder->grammar->network, &word->vector, slot, &term->value);
    }
    return word->in_slot[slot];
}

static void look_up(const Encoder *encoder, const Features *features, Summands *summands)
{
    size_t count = 0;
    for (size_t i = 0; i < features->count; i++) {
        uint16_t row = summands->rows[count] = encoder->grammar->feature_rows[features->keys[i]];
        count += row != 0;
    }
    summands->row_count = count;
    summands->term_count = 0;
    for (Slot slot = 0; slot < SLOT_COUNT; slot++)
        if (features->words[slot])
            summands->terms[summands->term_count++] = word_term(encoder, features->words[slot], slot);
}

static void add_up(const Encoder *encoder, const Summands *summands, Vector *sum)
{
    const Vector *terms[G_N_ELEMENTS(summands->terms)];
    for (size_t i = 0; i < summands->term_count; i++)
        terms[i] = &summands->terms[i]->value;
    network_sum(&encoder->grammar->network, summands->rows, summands->row_count, terms, summands->term_count, sum);
}

void encoder_context_summands(const Encoder *encoder, const Frame *parent, Summands *summands)
{
    Features features;
    features_of_context(&encoder->grammar->categories, parent, &features);
    look_up(encoder, &features, summands);
}

static Term *context_term(const Encoder *encoder, const Frame *parent)
{
    if (!parent->context) {
        Term *term = ((Frame *)parent)->context = term_new(encoder, NULL, 0, parent);
        Summands summands;
        encoder_context_summands(encoder, parent, &summands);
        add_up(encoder, &summands, &term->value);
    }
    return parent->context;
}

void encoder_input(const Encoder *encoder, const Frame *top, const History *history, Word *word, Summands *summands,
                   Vector *input)
{
    Features features;
    features_of_top(top, history, word, &features);
    look_up(encoder, &features, summands);
    if (top->parent)
        summands->terms[summands->term_count++] = context_term(encoder, top->parent);
    add_up(encoder, summands, input);
}

void encoder_hidden(const Encoder *encoder, const Frame *top, const History *history, Word *word, Hidden *hidden)
{
    Summands summands;
    encoder_input(encoder, top, history, word, &summands, &hidden->input);
    network_activate(hidden);
}

void encoder_predict(const Encoder *encoder, const Frame *top, const History *history, Word *word, const Moves *moves,
                     Hidden *hidden, float probabilities[MAX_OUTCOMES])
{
    const Grammar *grammar = encoder->grammar;
    const Choice *choice = &grammar->network.choices[word ? top->label : END_TAG];
    uint64_t keys[PENALTY_VIEWS];
    if (grammar->penalties.rows) {
        penalty_keys(&grammar->categories, top, word, keys);
        penalties_prefetch(&grammar->penalties, keys);
    }
    encoder_hidden(encoder, top, history, word, hidden);
    uint8_t penalties[MAX_OUTCOMES];
    bool penalised = grammar->penalties.rows && penalties_find(&grammar->penalties, keys, choice->width, penalties);
    network_predict(choice, hidden, moves ? moves->outcomes : NULL, moves ? moves->count : choice->count,
                    penalised ? penalties : NULL, probabilities);
}
