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

static Term *word_term(const Encoder *encoder, Word *word, Slot slot)
{
    if (!word->in_slot[slot]) {
        Term *term = word->in_slot[slot] = ARENA_NEW(encoder->arena, Term, 1);
        term->word = word;
        term->slot = slot;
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
    const Vector *vectors[MAX_FEATURES + SLOT_COUNT + 1];
    for (size_t i = 0; i < summands->row_count; i++)
        vectors[i] = &encoder->grammar->network.features[summands->rows[i]];
    for (size_t i = 0; i < summands->term_count; i++)
        vectors[summands->row_count + i] = &summands->terms[i]->value;
    vector_sum(vectors, summands->row_count + summands->term_count, sum);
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
        Term *term = ((Frame *)parent)->context = ARENA_NEW(encoder->arena, Term, 1);
        term->frame = parent;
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
