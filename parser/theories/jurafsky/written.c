#include "theories/jurafsky/written.h"

#include "theories/jurafsky/notation.h"
#include "theories/jurafsky/rule_paths.h"

#include <string.h>

struct WrittenGrammar {
    Notation *notation;
    Constructions *constructions;
    GHashTable *words; /* word -> GArray of LexicalEntry */
};

/* What the file says of a category. */
typedef struct {
    size_t line; /* of its first rule */
    double sum;
    bool phrasal;
    GPtrArray *frames; /* those that rules give it; NULL unless a %valence line makes it a head */
} Declared;

typedef struct {
    WrittenGrammar *grammar;
    const Notation *notation;
    GHashTable *declared; /* name -> Declared */
    GHashTable *numbers;  /* name -> category + 1 */
    GHashTable *valences; /* "CATEGORY word" -> WrittenValence */
    GHashTable *listed;   /* every rule, as join_terms() gives it */
    GError **error;
} Compiler;

static const WrittenRule *rule_at(const Notation *notation, guint index)
{
    return &g_array_index(notation->rules, WrittenRule, index);
}

static const Term *term_at(const GArray *terms, guint index)
{
    return &g_array_index(terms, Term, index);
}

static bool is_lexical(const WrittenRule *rule)
{
    return rule->children->len == 1 && term_at(rule->children, 0)->is_word;
}

/* Appends the terms from `first` on, as they were written. */
static char *join_terms(const char *prefix, const GArray *terms, guint first)
{
    GString *text = g_string_new(prefix);
    for (guint i = first; i < terms->len; i++) {
        const char *quote = term_at(terms, i)->is_word ? "'" : "";
        g_string_append_printf(text, "%s%s%s%s", text->len > 0 ? " " : "", quote, term_at(terms, i)->text, quote);
    }
    return g_string_free(text, false);
}

static char *lexical_key(const char *category, const char *word)
{
    return g_strdup_printf("%s '%s'", category, word);
}

static void free_declared(void *data)
{
    Declared *declared = data;
    if (declared->frames)
        g_ptr_array_unref(declared->frames);
    g_free(declared);
}

static bool declare_categories(Compiler *compiler)
{
    const Notation *notation = compiler->notation;
    for (guint i = 0; i < notation->rules->len; i++) {
        const WrittenRule *rule = rule_at(notation, i);
        Declared *declared = g_hash_table_lookup(compiler->declared, rule->parent);
        if (!declared) {
            declared = g_new0(Declared, 1);
            declared->line = rule->line;
            g_hash_table_insert(compiler->declared, (gpointer)rule->parent, declared);
        }
        declared->sum += rule->probability;
        declared->phrasal = declared->phrasal || !is_lexical(rule);
        if (!g_hash_table_add(compiler->listed, join_terms(rule->parent, rule->children, 0)))
            return notation_fail(notation, rule->line, compiler->error, "a rule for %s is given twice; keep one",
                                 rule->parent);
    }
    for (guint i = 0; i < notation->rules->len; i++) {
        const char *name = rule_at(notation, i)->parent;
        const Declared *declared = g_hash_table_lookup(compiler->declared, name);
        if (!notation_check_sum(notation, declared->line, name, declared->sum, compiler->error))
            return false;
    }
    return true;
}

static bool lacks_rules(const Compiler *compiler, size_t line, const char *name)
{
    return notation_fail(compiler->notation, line, compiler->error,
                         "%s has no rules; give it some, or put it in quotes if it is a word", name);
}

/* Gives the word the valence in each of the line's categories that has the word. */
static bool assign_valence(Compiler *compiler, const WrittenValence *valence, const char *word)
{
    bool found = false;
    for (guint i = 0; i < valence->heads->len; i++) {
        g_autofree char *key = lexical_key(term_at(valence->heads, i)->text, word);
        if (term_at(valence->heads, i)->is_word || !g_hash_table_contains(compiler->listed, key))
            continue;
        found = true;
        if (!g_hash_table_insert(compiler->valences, g_steal_pointer(&key), (gpointer)valence))
            return notation_fail(compiler->notation, valence->line, compiler->error,
                                 "'%s' has a valence already; keep one", word);
    }
    return found || notation_fail(compiler->notation, valence->line, compiler->error,
                                  "no category on this line has the word '%s'; name its category before it", word);
}

static bool declare_heads(Compiler *compiler, const WrittenValence *valence)
{
    bool has_word = false;
    for (guint i = 0; i < valence->heads->len; i++) {
        const Term *term = term_at(valence->heads, i);
        if (term->is_word) {
            has_word = true;
            if (!assign_valence(compiler, valence, term->text))
                return false;
            continue;
        }
        Declared *declared = g_hash_table_lookup(compiler->declared, term->text);
        if (!declared)
            return lacks_rules(compiler, valence->line, term->text);
        if (declared->phrasal)
            return notation_fail(compiler->notation, valence->line, compiler->error,
                                 "%s is a phrase; give valences to a category of single words", term->text);
        if (!declared->frames)
            declared->frames = g_ptr_array_new_with_free_func(g_free);
    }
    return has_word || notation_fail(compiler->notation, valence->line, compiler->error,
                                     "the valence is for no word; write %%valence V 'word' -> <NP> [1.0]");
}

static uint32_t category_number(Compiler *compiler, const char *name, const char *label)
{
    guint number = GPOINTER_TO_UINT(g_hash_table_lookup(compiler->numbers, name));
    if (number == 0) {
        number = constructions_add_category(compiler->grammar->constructions, name, label, name) + 1;
        g_hash_table_insert(compiler->numbers, g_strdup(name), GUINT_TO_POINTER(number));
    }
    return number - 1;
}

static void add_entry(WrittenGrammar *grammar, const char *word, LexicalEntry entry)
{
    GArray *entries = g_hash_table_lookup(grammar->words, word);
    if (!entries) {
        entries = g_array_new(false, false, sizeof(LexicalEntry));
        g_hash_table_insert(grammar->words, (gpointer)word, entries);
    }
    g_array_append_val(entries, entry);
}

/* A word within a longer rule, as in an idiom, is a category of its own. */
static uint32_t word_category(Compiler *compiler, const char *word, const char *label)
{
    g_autofree char *name = g_strdup_printf("'%s'", word);
    bool known = g_hash_table_contains(compiler->numbers, name);
    uint32_t category = category_number(compiler, name, label);
    if (!known)
        add_entry(compiler->grammar, word, (LexicalEntry){.category = category, .likelihood = 1});
    return category;
}

static uint32_t head_category(Compiler *compiler, const char *head, const char *frame)
{
    g_autofree char *name = g_strdup_printf("%s<%s>", head, frame);
    const Declared *declared = g_hash_table_lookup(compiler->declared, head);
    if (!g_hash_table_contains(compiler->numbers, name))
        g_ptr_array_add(declared->frames, g_strdup(frame));
    return category_number(compiler, name, head);
}

/* A head's frame is the one written after it, or else the sisters on its right. */
static bool child_category(Compiler *compiler, const WrittenRule *rule, guint place, uint32_t *category)
{
    const Term *term = term_at(rule->children, place);
    if (term->is_word) {
        *category = word_category(compiler, term->text, "X");
        return true;
    }
    const Declared *declared = g_hash_table_lookup(compiler->declared, term->text);
    if (declared) {
        g_autofree char *sisters = declared->frames ? join_terms("", rule->children, place + 1) : NULL;
        *category =
            sisters ? head_category(compiler, term->text, sisters) : category_number(compiler, term->text, term->text);
        return true;
    }
    g_autofree char *head = g_strndup(term->text, strcspn(term->text, "<"));
    declared = g_hash_table_lookup(compiler->declared, head);
    if (!declared || !g_str_has_suffix(term->text, ">"))
        return lacks_rules(compiler, rule->line, term->text);
    if (!declared->frames)
        return notation_fail(compiler->notation, rule->line, compiler->error,
                             "%s has a frame but no valences; add a %%valence line for %s", term->text, head);
    g_autofree char *frame = g_strndup(term->text + strlen(head) + 1, strlen(term->text) - strlen(head) - 2);
    *category = head_category(compiler, head, frame);
    return true;
}

/* Returns the state in which the rule ends, or NO_STATE on an error. */
static uint32_t add_rule(Compiler *compiler, RulePaths *paths, uint32_t parent, const WrittenRule *rule)
{
    g_autoptr(GArray) children = g_array_new(false, true, sizeof(uint32_t));
    g_array_set_size(children, rule->children->len);
    for (guint i = 0; i < children->len; i++)
        if (!child_category(compiler, rule, i, &g_array_index(children, uint32_t, i)))
            return NO_STATE;
    return rule_paths_add(paths, parent, children, rule->probability);
}

static bool has_frame(const Declared *head, const char *frame)
{
    return g_ptr_array_find_with_equal_func(head->frames, frame, g_str_equal, NULL);
}

static bool check_frames(const Compiler *compiler, const WrittenValence *valence)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < valence->frames->len; i++) {
        const char *frame = g_array_index(valence->frames, WrittenFrame, i).frame;
        bool used = false;
        for (guint j = 0; j < valence->heads->len; j++) {
            const Term *head = term_at(valence->heads, j);
            used = used || (!head->is_word && has_frame(g_hash_table_lookup(compiler->declared, head->text), frame));
        }
        if (!used)
            return notation_fail(compiler->notation, valence->line, compiler->error,
                                 "no rule has the frame <%s>; add a rule in which it follows the head", frame);
        if (!g_hash_table_add(seen, (gpointer)frame))
            return notation_fail(compiler->notation, valence->line, compiler->error,
                                 "the frame <%s> is given twice; keep one", frame);
    }
    return true;
}

/* A head's word without a valence takes every frame at no cost. */
static void add_word(Compiler *compiler, const WrittenRule *rule)
{
    const char *word = term_at(rule->children, 0)->text;
    const Declared *declared = g_hash_table_lookup(compiler->declared, rule->parent);
    g_autofree char *key = lexical_key(rule->parent, word);
    const WrittenValence *valence = g_hash_table_lookup(compiler->valences, key);
    LexicalEntry entry = {.likelihood = rule->probability};
    if (!declared->frames) {
        entry.category = category_number(compiler, rule->parent, rule->parent);
        add_entry(compiler->grammar, word, entry);
    }
    for (guint i = 0; declared->frames && !valence && i < declared->frames->len; i++) {
        entry.category = head_category(compiler, rule->parent, declared->frames->pdata[i]);
        add_entry(compiler->grammar, word, entry);
    }
    for (guint i = 0; valence && i < valence->frames->len; i++) {
        const WrittenFrame *frame = &g_array_index(valence->frames, WrittenFrame, i);
        if (has_frame(declared, frame->frame))
            add_entry(compiler->grammar, word,
                      (LexicalEntry){head_category(compiler, rule->parent, frame->frame),
                                     rule->probability * frame->probability, frame->frame, frame->probability});
    }
}

/* The root is the start symbol. Returns the state after it, or NO_STATE on an error. */
static uint32_t add_phrasal_rules(Compiler *compiler)
{
    const Notation *notation = compiler->notation;
    Constructions *grammar = compiler->grammar->constructions;
    g_autoptr(RulePaths) paths = rule_paths_new(grammar);
    for (guint i = 0; i < notation->rules->len; i++) {
        const WrittenRule *rule = rule_at(notation, i);
        if (!is_lexical(rule) &&
            add_rule(compiler, paths, category_number(compiler, rule->parent, rule->parent), rule) == NO_STATE)
            return NO_STATE;
    }
    g_autoptr(GArray) start = g_array_new(false, false, sizeof(Term));
    g_array_append_vals(start, &(Term){.text = notation->start}, 1);
    grammar->root = constructions_add_category(grammar, "TOP", "TOP", "TOP");
    uint32_t end = add_rule(compiler, paths, grammar->root, &(WrittenRule){"TOP", start, 1, notation->start_line});
    rule_paths_finish(paths);
    return end;
}

/* Final punctuation that the grammar lacks may follow a whole sentence, at no cost. */
static void add_full_stops(Compiler *compiler, uint32_t end)
{
    static const char *const STOPS[] = {".", "?", "!"};
    for (size_t i = 0; i < G_N_ELEMENTS(STOPS); i++)
        if (!g_hash_table_contains(compiler->grammar->words, STOPS[i])) {
            RuleStep step = {word_category(compiler, STOPS[i], "."), end, 1};
            g_array_append_val(rule_state_at(compiler->grammar->constructions, end)->steps, step);
        }
}

static bool solve(const Compiler *compiler)
{
    g_autoptr(GError) error = NULL;
    uint32_t culprit = 0;
    if (constructions_solve(compiler->grammar->constructions, &culprit, &error))
        return true;
    const Declared *declared =
        g_hash_table_lookup(compiler->declared, construction_at(compiler->grammar->constructions, culprit)->name);
    return notation_fail(compiler->notation, declared ? declared->line : 1, compiler->error, "%s", error->message);
}

static bool compile(Compiler *compiler)
{
    const Notation *notation = compiler->notation;
    if (!declare_categories(compiler))
        return false;
    for (guint i = 0; i < notation->valences->len; i++)
        if (!declare_heads(compiler, &g_array_index(notation->valences, WrittenValence, i)))
            return false;
    uint32_t end = add_phrasal_rules(compiler);
    if (end == NO_STATE)
        return false;
    for (guint i = 0; i < notation->valences->len; i++)
        if (!check_frames(compiler, &g_array_index(notation->valences, WrittenValence, i)))
            return false;
    for (guint i = 0; i < notation->rules->len; i++)
        if (is_lexical(rule_at(notation, i)))
            add_word(compiler, rule_at(notation, i));
    add_full_stops(compiler, end);
    return solve(compiler);
}

WrittenGrammar *written_grammar_open(const char *path, GError **error)
{
    Notation *notation = notation_read(path, error);
    if (!notation)
        return NULL;
    g_autoptr(WrittenGrammar) grammar = g_new0(WrittenGrammar, 1);
    grammar->notation = notation;
    grammar->constructions = constructions_new();
    grammar->words = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, (GDestroyNotify)g_array_unref);
    g_autoptr(GHashTable) declared = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, free_declared);
    g_autoptr(GHashTable) numbers = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GHashTable) valences = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GHashTable) listed = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Compiler compiler = {grammar, notation, declared, numbers, valences, listed, error};
    return compile(&compiler) ? g_steal_pointer(&grammar) : NULL;
}

void written_grammar_free(WrittenGrammar *grammar)
{
    if (!grammar)
        return;
    g_hash_table_unref(grammar->words);
    constructions_free(grammar->constructions);
    notation_free(grammar->notation);
    g_free(grammar);
}

const Constructions *written_grammar_constructions(const WrittenGrammar *grammar)
{
    return grammar->constructions;
}

void written_grammar_entries(const WrittenGrammar *grammar, const char *token, GArray *entries)
{
    g_autofree char *lower = g_utf8_strdown(token, -1);
    const GArray *found = g_hash_table_lookup(grammar->words, token);
    if (!found)
        found = g_hash_table_lookup(grammar->words, lower);
    if (found)
        g_array_append_vals(entries, found->data, found->len);
}
