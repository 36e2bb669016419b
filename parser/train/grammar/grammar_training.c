#include "train/grammar/grammar_training.h"

#include "train/grammar/complement_training.h"
#include "train/grammar/descent.h"
#include "train/grammar/grammar_plan.h"
#include "train/grammar/penalty_training.h"
#include "train/lexicon/lexicon_training.h"

#include <gsl/gsl_randist.h>

enum {
    PASSES = 4,            /* more gain little on MASC dev, and make rare constructions rarer still */
    LEAST_TOKENS = 200000, /* a tiny treebank is gone through until this many have been seen */
    PASSES_WITH_PARSED = 6,
    PARSED_PERIOD = 3,   /* a pass has one in this many of the parsed sentences */
    FRAGMENT_PERIOD = 8, /* with --prose, a pass has one in this many of the other sentences */
};

/* A word is shown as an unknown one about this often in a pass. */
static const float HIDDEN_SIGHTINGS = 2;

/* A word type as the network sees it. */
typedef struct {
    Traits tagged, untagged;
    uint8_t class;
    float hidden_share; /* how often its own rows are left out, so that unknown words are learnt too */
} TypeView;

typedef struct {
    const Derivations *derivations;
    Encoder encoder;
    TypeView *views;
    gsl_rng *random;
    Descent *descent;
    Audit *audit; /* once the weights are learnt */
} Learner;

static TypeView *view_types(const Derivations *derivations, const Grammar *grammar, const WordKnowledge *knowledge)
{
    TypeView *views = g_new0(TypeView, derivations->types->len);
    g_autofree float *counts = g_new0(float, grammar->traits.count);
    for (guint i = 0; i < derivations->types->len; i++) {
        const WordType *type = derivations_type(derivations, i);
        views[i].tagged = grammar_traits(grammar, knowledge, &type->spelling, type->at_start, type->tag);
        views[i].untagged = grammar_traits(grammar, knowledge, &type->spelling, type->at_start, NO_CATEGORY);
        views[i].class = grammar_class_of(grammar, type->tag, type->spelling.key);
        if (views[i].tagged.own_count > 0)
            counts[views[i].tagged.rows[0]] += word_type_count(type);
    }
    for (guint i = 0; i < derivations->types->len; i++)
        if (views[i].tagged.own_count > 0)
            views[i].hidden_share = HIDDEN_SIGHTINGS / (HIDDEN_SIGHTINGS + counts[views[i].tagged.rows[0]]);
    return views;
}

static Word *make_word(uint32_t type, uint32_t position, bool tagged, void *data)
{
    Learner *learner = data;
    const TypeView *view = &learner->views[type];
    Traits traits = tagged ? view->tagged : view->untagged;
    if (gsl_rng_uniform(learner->random) < view->hidden_share) {
        traits.count -= traits.own_count;
        memmove(traits.rows, traits.rows + traits.own_count, traits.count * sizeof *traits.rows);
        traits.own_count = 0;
    }
    return encoder_word(&learner->encoder, &traits,
                        tagged ? derivations_type(learner->derivations, type)->tag : NO_CATEGORY, position);
}

static void learn(Learner *learner, const Frame *top, const History *history, Word *word, const Lesson *lessons,
                  size_t count)
{
    if (learner->audit)
        audit_count(learner->audit, top, history, word, lessons, count);
    else
        descent_learn(learner->descent, top, history, word, lessons, count);
}

static void learn_word(const Frame *top, const History *history, uint32_t type, Word *word, void *data)
{
    Learner *learner = data;
    const Grammar *grammar = learner->encoder.grammar;
    Lesson lessons[2] = {{END_TAG, NULL, grammar->categories.tag_count, word ? word->tag : END_TAG}};
    if (word)
        lessons[1] = (Lesson){word->tag, NULL, grammar->network.choices[word->tag].count, learner->views[type].class};
    learn(learner, top, history, NULL, lessons, G_N_ELEMENTS(lessons));
}

static void learn_move(const Frame *top, const History *history, Word *word, Move move, void *data)
{
    Learner *learner = data;
    Moves moves;
    grammar_moves(learner->encoder.grammar, top, word->tag, &moves);
    const Move *right = memchr(moves.moves, move, moves.count);
    if (right && moves.count > 1)
        learn(learner, top, history, word,
              &(Lesson){top->label, moves.outcomes, moves.count, (size_t)(right - moves.moves)}, 1);
}

/* Every pass has all the treebanks' sentences, and its share of the parsed ones. */
static GArray *plan_pass(const Derivations *derivations, bool prose, size_t pass, gsl_rng *random)
{
    GArray *order = g_array_new(FALSE, FALSE, sizeof(uint32_t));
    for (uint32_t sentence = 0; sentence < derivations->sentences->len; sentence++) {
        bool is_prose = g_array_index(derivations->sentences, DerivedSentence, sentence).is_prose;
        size_t every = sentence >= derivations->treebank_sentences ? PARSED_PERIOD
                       : is_prose || !prose                        ? 1
                                                                   : FRAGMENT_PERIOD;
        if ((sentence + pass) % every == 0)
            g_array_append_val(order, sentence);
    }
    gsl_ran_shuffle(random, order->data, order->len, sizeof(uint32_t));
    return order;
}

static void replay(Learner *learner, size_t sentence)
{
    static const Replay LEARN = {make_word, learn_word, learn_move};
    derivations_replay(learner->derivations, sentence, &learner->encoder.grammar->categories, learner->encoder.arena,
                       &LEARN, learner);
    descent_end_sentence(learner->descent);
    arena_clear(learner->encoder.arena);
}

static void learn_weights(const Training *training, Learner *learner)
{
    bool has_parsed = learner->derivations->sentences->len > learner->derivations->treebank_sentences;
    size_t usual = has_parsed ? PASSES_WITH_PARSED : PASSES,
           passes = MAX(usual, LEAST_TOKENS / learner->derivations->tokens->len);
    for (size_t pass = 0; pass < passes; pass++) {
        if (passes == usual)
            training_report(training, "grammar: pass %zu of %zu", pass + 1, passes);
        g_autoptr(GArray) order = plan_pass(learner->derivations, training->prose, pass, learner->random);
        for (guint i = 0; i < order->len; i++) {
            descent_set_progress(learner->descent, ((double)pass + (double)i / order->len) / (double)passes);
            replay(learner, g_array_index(order, uint32_t, i));
        }
    }
}

/* Appends the network and its penalties to the grammar's plan. */
static void learn_grammar(const Training *training, const Derivations *derivations, const WordKnowledge *knowledge,
                          GByteArray *blob)
{
    g_autofree uint8_t *plan = g_memdup2(blob->data, blob->len);
    Grammar *grammar = grammar_untrained(&(BlobReader){plan, blob->len, false});
    g_autoptr(Arena) arena = arena_new();
    g_autofree TypeView *views = view_types(derivations, grammar, knowledge);
    Learner learner = {derivations, {grammar, arena}, views, gsl_rng_alloc(gsl_rng_taus2), NULL, NULL};
    gsl_rng_set(learner.random, training->seed);
    g_autoptr(Descent) descent = learner.descent = descent_new(&learner.encoder, &grammar->network, learner.random);
    learn_weights(training, &learner);
    network_write(&grammar->network, blob);

    g_autoptr(Audit) audit = learner.audit = audit_new(&learner.encoder);
    for (guint i = 0; training->prose && i < derivations->sentences->len; i++)
        if (g_array_index(derivations->sentences, DerivedSentence, i).is_prose)
            replay(&learner, i);
    audit_write(audit, blob);
    gsl_rng_free(learner.random);
    GRAMMAR_PART.free(grammar);
}

bool grammar_train(const Training *training, GError **error)
{
    if (training->trees->len == 0)
        return true;
    WordKnowledge knowledge;
    if (!complements_train(training, error) || !word_knowledge_open(&knowledge, training->model, error))
        return false;
    g_autoptr(Derivations) derivations = derivations_read(training, &knowledge, error);
    if (!derivations)
        return false;
    training_report(training, "lexicon: %u trees with %u tokens", derivations->sentences->len,
                    derivations->tokens->len);
    lexicon_train(derivations, knowledge.lemmas, training->model);
    const Lexicon *lexicon = model_part(training->model, &LEXICON_PART, error);
    GByteArray *blob = lexicon ? grammar_plan(derivations, lexicon, &knowledge, training) : NULL;
    if (!blob)
        return false;
    learn_grammar(training, derivations, &knowledge, blob);
    model_put_part(training->model, &GRAMMAR_PART, blob);
    return true;
}
