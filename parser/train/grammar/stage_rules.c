#include "train/grammar/stage_rules.h"

#include "syntax/trees/heads.h"
#include "theories/jurafsky/rules.h"
#include "train/grammar/rule_categories.h"

#include <string.h>

/* A step that is under both of these is more likely a slip than a rule. */
enum { NOISE_COUNT = 4 };
static const double NOISE_SHARE = 0.002;

typedef struct {
    uint32_t stops;
    GArray *steps; /* CountedStep */
} CountedState;

typedef struct {
    Refiner refiner;
    SymbolSet *categories;
    GArray *counts; /* uint32_t, by category */
    GArray *starts; /* the same */
    SymbolSet *histories;
    GArray *states; /* CountedState, by history */
} Counter;

/* All that the next child depends on. Whole rules are too many to count, so rules are Markov chains over this. */
typedef struct {
    CategoryName family; /* the category, or what stands for it once a child has made it matter less */
    CategoryName last;
    unsigned seen;
} History;

enum { SEEN_NP = 1, SEEN_SECOND_NP = 2, SEEN_CLAUSE = 4, SEEN_CONJUNCTION = 8, SEEN_PP = 16, SEEN_HEAD = 32 };

static void clear_state(void *state)
{
    g_array_unref(((CountedState *)state)->steps);
}

static uint32_t count_category(Counter *counter, const char *name)
{
    uint32_t category = symbol_set_add(counter->categories, name);
    if (category == counter->counts->len) {
        g_array_append_vals(counter->counts, &(uint32_t){0}, 1);
        g_array_append_vals(counter->starts, &(uint32_t){NO_STATE}, 1);
    }
    g_array_index(counter->counts, uint32_t, category)++;
    return category;
}

static uint32_t state_of(Counter *counter, const History *history)
{
    char key[3 * MAX_CATEGORY_NAME];
    g_snprintf(key, sizeof key, "%s|%s|%u", history->family.text, history->last.text, history->seen);
    uint32_t state = symbol_set_add(counter->histories, key);
    if (state == counter->states->len)
        g_array_append_vals(counter->states, &(CountedState){0, g_array_new(false, false, sizeof(CountedStep))}, 1);
    return state;
}

static void count_step(Counter *counter, uint32_t from, uint32_t category, uint32_t to)
{
    GArray *steps = g_array_index(counter->states, CountedState, from).steps;
    for (guint i = 0; i < steps->len; i++) {
        CountedStep *step = &g_array_index(steps, CountedStep, i);
        if (step->category == category && step->state == to) {
            step->count++;
            return;
        }
    }
    g_array_append_vals(steps, &(CountedStep){category, to, 1}, 1);
}

static unsigned seen_after(unsigned seen, const Tree *child, const CategoryName *name)
{
    bool in_verb_phrase = tree_is(child->parent, "VP");
    if (tree_is(child, "NP") && child->mark != MARK_TIME)
        return seen | ((seen & SEEN_NP) ? SEEN_SECOND_NP : SEEN_NP);
    if (tree_is(child, "VP") || tree_is(child, "SQ") || (!in_verb_phrase && label_is_listed(child->label, FINITE_TAGS)))
        return seen | SEEN_HEAD;
    bool is_clause = tree_is(child, "S") && (in_verb_phrase || !strstr(name->text, "verbless"));
    if (is_clause || (in_verb_phrase && (tree_is(child, "SBAR") || tree_is(child, "ADJP"))))
        return seen | SEEN_CLAUSE;
    if (tree_is(child, "CC") && child != child->parent->first)
        return seen | SEEN_CONJUNCTION;
    return in_verb_phrase && tree_is(child, "PP") && child->mark != MARK_AGENT ? seen | SEEN_PP : seen;
}

/* A possessor or an adverbial of time. */
static bool is_special_noun_phrase(const Tree *node)
{
    return tree_is(node, "NP") && (node->mark == MARK_TIME || (node->last && tree_is(node->last, "POS")));
}

static void remember(History *history, const Tree *child, const CategoryName *name)
{
    const Tree *phrase = child->parent;
    bool first = history->last.text[0] == '\0';
    history->seen = seen_after(history->seen, child, name);
    history->last = child->word ? *name : category_refined(child->label, "");
    if (tree_is(child, "S") || tree_is(child, "SBAR") || is_special_noun_phrase(child) || strstr(name->text, "pronoun"))
        history->last = *name;
    if (tree_is(phrase, "VP") && refiner_heads_verb_phrase(child)) {
        /* What follows a verb depends on its frame and voice, not on its tense. */
        const char *frame = strchr(name->text, '<') ? strpbrk(name->text, ":<") : name->text;
        *history = (History){category_refined(tree_is(phrase->parent, "NP") ? "NP" : "VP", frame), {"verb"}, 0};
    } else if (first && child->word && tree_is(phrase, "PP")) {
        history->family = category_refined("PP", "");
    } else if (first && tree_is(phrase, "NP") && !tree_is(child, "NP") && !is_special_noun_phrase(phrase)) {
        history->family = category_refined("NP", "simple");
    }
}

static bool has_words(const Tree *node)
{
    for (const Tree *child = node->first; child; child = child->next)
        if (has_words(child))
            return true;
    return node->word && !tag_is_quote(node->label);
}

static uint32_t count_node(Counter *counter, const Tree *node, const CategoryName *name)
{
    uint32_t category = count_category(counter, name->text);
    if (node->word)
        return category;
    while (node->first == node->last && !node->first->word && tree_is(node->first, node->label))
        node = node->first; /* what is left of a phrase whose other children were traces */
    History history = {.family = *name};
    uint32_t state = state_of(counter, &history);
    g_array_index(counter->starts, uint32_t, category) = state;
    for (const Tree *child = node->first; child; child = child->next) {
        if (!has_words(child))
            continue;
        CategoryName child_name = refiner_category(&counter->refiner, child);
        uint32_t child_category = count_node(counter, child, &child_name);
        remember(&history, child, &child_name);
        uint32_t next = state_of(counter, &history);
        count_step(counter, state, child_category, next);
        state = next;
    }
    g_array_index(counter->states, CountedState, state).stops++;
    return category;
}

static void put_array(GByteArray *blob, GArray *array)
{
    blob_put_array(blob, array->data, array->len, g_array_get_element_size(array));
}

static bool is_noise(uint32_t count, double total)
{
    return count < NOISE_COUNT && count < NOISE_SHARE * total;
}

static GByteArray *write_rules(const Counter *counter)
{
    g_autoptr(GArray) stops = g_array_new(false, false, sizeof(uint32_t));
    g_autoptr(GArray) offsets = g_array_new(false, false, sizeof(uint32_t));
    g_autoptr(GArray) steps = g_array_new(false, false, sizeof(CountedStep));
    g_array_append_val(offsets, steps->len);
    for (guint i = 0; i < counter->states->len; i++) {
        const CountedState *state = &g_array_index(counter->states, CountedState, i);
        double total = state->stops;
        for (guint j = 0; j < state->steps->len; j++)
            total += g_array_index(state->steps, CountedStep, j).count;
        g_array_append_vals(stops, &(uint32_t){is_noise(state->stops, total) ? 0 : state->stops}, 1);
        for (guint j = 0; j < state->steps->len; j++)
            if (!is_noise(g_array_index(state->steps, CountedStep, j).count, total))
                g_array_append_vals(steps, &g_array_index(state->steps, CountedStep, j), 1);
        g_array_append_val(offsets, steps->len);
    }
    GByteArray *blob = g_byte_array_new();
    symbol_set_write(counter->categories, blob);
    put_array(blob, counter->counts);
    put_array(blob, counter->starts);
    put_array(blob, stops);
    put_array(blob, offsets);
    put_array(blob, steps);
    blob_put_number(blob, RULES_BY_CHOICES);
    return blob;
}

bool train_rules(const Training *training, GError **error)
{
    if (training->trees->len == 0)
        return true;
    training_report(training, "counting rules");
    const Frames *frames = model_part(training->model, &FRAMES_PART, error);
    if (!frames)
        return false;
    g_autoptr(GHashTable) function_words = refiner_find_function_words(training->trees);
    g_autoptr(GHashTable) tags = refiner_find_tags(training->trees);
    g_autoptr(SymbolSet) categories = symbol_set_new();
    g_autoptr(SymbolSet) histories = symbol_set_new();
    g_autoptr(GArray) counts = g_array_new(false, false, sizeof(uint32_t));
    g_autoptr(GArray) starts = g_array_new(false, false, sizeof(uint32_t));
    g_autoptr(GArray) states = g_array_new(false, false, sizeof(CountedState));
    g_array_set_clear_func(states, clear_state);
    Refiner refiner = {frames, model_part(training->model, &LEMMAS_PART, NULL), function_words, tags};
    Counter counter = {refiner, categories, counts, starts, histories, states};
    for (guint i = 0; i < training->trees->len; i++)
        if (has_words(training->trees->pdata[i]) && refiner_is_sound(&refiner, training->trees->pdata[i]))
            count_node(&counter, training->trees->pdata[i], &(CategoryName){"TOP"});
    if (counts->len > 0)
        model_put_part(training->model, &RULES_PART, write_rules(&counter));
    return true;
}
