#include "train/grammar/derivations.h"

#include "base/error.h"
#include "syntax/probabilities/lexicon.h"
#include "train/corpora/prose.h"
#include "train/grammar/complement_training.h"
#include "train/grammar/refined_tags.h"

typedef struct {
    Derivations *derivations;
    const Training *training;
    const WordKnowledge *knowledge;
    SymbolSet *type_names;
    History history;
    bool from_treebank;
} Deriver;

static void add_token(Deriver *deriver, const Tree *leaf)
{
    Derivations *derivations = deriver->derivations;
    WordType type = {spelling_of(leaf->word),
                     deriver->history.at_start,
                     (Category)symbol_set_add(derivations->tags, refined_tag(leaf)),
                     0,
                     0,
                     {0}};
    char name[KEY_SIZE + 2] = {(char)type.tag, (char)('0' + 2 * type.spelling.capital + type.at_start)};
    g_strlcpy(name + 2, type.spelling.key, KEY_SIZE);
    uint32_t number = symbol_set_add(deriver->type_names, name);
    if (number == derivations->types->len) {
        type.grammar = word_grammar(deriver->knowledge, &type.spelling, refined_tag(leaf));
        g_array_append_val(derivations->types, type);
    }
    WordType *known = &g_array_index(derivations->types, WordType, number);
    known->treebank_count += deriver->from_treebank;
    known->parsed_count += !deriver->from_treebank;
    g_array_append_val(derivations->tokens, number);
    history_advance(&deriver->history, &type.spelling, NULL);
}

static void add_move(Deriver *deriver, Move move)
{
    g_byte_array_append(deriver->derivations->moves, &move, 1);
}

static void derive_children(Deriver *deriver, const Tree *first);

/* Leaves the phrase open. A phrase that is wrapped passes its mark down, as it is opened under that mark. */
static void derive_phrase(Deriver *deriver, const Tree *phrase, TreeMark mark)
{
    const Tree *first = phrase->first;
    if (!first->word && tree_is(first, phrase->label) && (first->mark == MARK_NONE || first->mark == mark)) {
        derive_phrase(deriver, first, mark);
        if (first->next)
            add_move(deriver, MOVE_WRAP);
        derive_children(deriver, first->next);
        return;
    }
    g_autofree char *name = category_phrase_name(phrase->label, mark);
    add_move(deriver, (Move)symbol_set_add(deriver->derivations->phrases, name));
    derive_children(deriver, first);
}

static void derive_children(Deriver *deriver, const Tree *first)
{
    for (const Tree *child = first; child; child = child->next) {
        if (child->word)
            add_token(deriver, child);
        else
            derive_phrase(deriver, child, child->mark);
        add_move(deriver, child->word ? MOVE_ATTACH : MOVE_CLOSE);
    }
}

static void derive_sentence(Tree *tree, void *data)
{
    Deriver *deriver = data;
    Derivations *derivations = deriver->derivations;
    bool is_prose = tree_is_prose(tree);
    if (!deriver->from_treebank && (!is_prose || !tree_suits_its_verbs(tree, deriver->knowledge) ||
                                    training_excludes_tree(deriver->training, tree)))
        return;
    DerivedSentence sentence = {derivations->tokens->len, derivations->moves->len, 0, is_prose};
    deriver->history = history_start();
    derive_children(deriver, tree->first);
    sentence.token_count = deriver->history.position;
    g_array_append_val(derivations->sentences, sentence);
}

/* Phrases are numbered after the tags, whose number is known only now. */
static bool number_phrases(Derivations *derivations, GError **error)
{
    uint32_t tag_count = symbol_set_count(derivations->tags), phrase_count = symbol_set_count(derivations->phrases);
    if (tag_count > MAX_TAGS || tag_count + phrase_count > MAX_CATEGORIES)
        return fail(error,
                    "the trees have %u tags and %u phrase labels, but the limits are %d tags and %d labels in "
                    "all; use the Penn Treebank's labels",
                    tag_count - 1, phrase_count, MAX_TAGS - 1, MAX_CATEGORIES - 1);
    for (guint i = 0; i < derivations->moves->len; i++)
        if (derivations->moves->data[i] < MAX_CATEGORIES)
            derivations->moves->data[i] += (uint8_t)tag_count;
    return true;
}

Derivations *derivations_read(const Training *training, const WordKnowledge *knowledge, GError **error)
{
    g_autoptr(Derivations) derivations = g_new(Derivations, 1);
    *derivations = (Derivations){
        .tags = symbol_set_new(),
        .phrases = symbol_set_new(),
        .types = g_array_new(FALSE, FALSE, sizeof(WordType)),
        .tokens = g_array_new(FALSE, FALSE, sizeof(uint32_t)),
        .moves = g_byte_array_new(),
        .sentences = g_array_new(FALSE, FALSE, sizeof(DerivedSentence)),
        .treebank_sentences = training->trees->len,
    };
    g_autofree char *root = category_phrase_name("TOP", MARK_NONE);
    symbol_set_add(derivations->tags, "");
    symbol_set_add(derivations->phrases, root);
    g_autoptr(SymbolSet) type_names = symbol_set_new();
    Deriver deriver = {derivations, training, knowledge, type_names, .from_treebank = true};
    for (guint i = 0; i < training->trees->len; i++)
        derive_sentence(training->trees->pdata[i], &deriver);
    deriver.from_treebank = false;
    for (guint i = 0; i < training->parsed->len; i++)
        if (!treebank_read(training->parsed->pdata[i], derive_sentence, &deriver, error))
            return NULL;
    return number_phrases(derivations, error) ? g_steal_pointer(&derivations) : NULL;
}

void derivations_free(Derivations *derivations)
{
    symbol_set_free(derivations->tags);
    symbol_set_free(derivations->phrases);
    g_array_unref(derivations->types);
    g_array_unref(derivations->tokens);
    g_byte_array_unref(derivations->moves);
    g_array_unref(derivations->sentences);
    g_free(derivations);
}

static Frame *moved(const Categories *categories, Arena *arena, const Frame *top, Move move, Word *word)
{
    Frame *next = ARENA_NEW(arena, Frame, 1);
    *next = frame_after(categories, top, move, word);
    return next;
}

void derivations_replay(const Derivations *derivations, size_t sentence, const Categories *categories, Arena *arena,
                        const Replay *replay, void *data)
{
    const DerivedSentence *span = &g_array_index(derivations->sentences, DerivedSentence, sentence);
    const Move *move = derivations->moves->data + span->first_move;
    History history = history_start();
    Frame *top = ARENA_NEW(arena, Frame, 1);
    *top = frame_root(categories);
    for (uint32_t position = 0; position < span->token_count; position++) {
        uint32_t type = g_array_index(derivations->tokens, uint32_t, span->first_token + position);
        Word *word = replay->word(type, position, true, data);
        for (; *move == MOVE_CLOSE; move++) {
            replay->predict(top, &history, NO_SYMBOL, NULL, data);
            top = moved(categories, arena, top, MOVE_CLOSE, NULL);
        }
        replay->predict(top, &history, type, word, data);
        do {
            if (replay->move)
                replay->move(top, &history, word, *move, data);
            top = moved(categories, arena, top, *move, word);
        } while (*move++ != MOVE_ATTACH);
        history_advance(&history, &derivations_type(derivations, type)->spelling,
                        replay->word(type, position, false, data));
    }
    for (; top; top = top->parent ? moved(categories, arena, top, MOVE_CLOSE, NULL) : NULL)
        replay->predict(top, &history, NO_SYMBOL, NULL, data);
}
