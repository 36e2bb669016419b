#include "train/corpora/raw_text.h"

#include "text/tokenizer.h"
#include "train/corpora/conllu.h"
#include "train/corpora/framenet.h"
#include "train/corpora/propbank.h"
#include "train/corpora/wordnet.h"

/* Long sentences are parsed worst, and cost most. */
enum { FEWEST_TOKENS = 3, MOST_TOKENS = 45, TAG_WINDOW = 4 };

typedef struct {
    const Training *training;
    Arena *arena;
    GArray *sentences;
    GHashTable *seen;
    GPtrArray *words, *tags; /* the corpus's own, for the sentence at hand */
} Collector;

/* The corpus may split words otherwise, so a token takes the tag of the same word a little further on, if any. */
static void align_tags(const Collector *collector, RawSentence *sentence)
{
    guint next = 0;
    for (size_t token = 0; token < sentence->count; token++) {
        for (guint i = next; i < MIN(next + TAG_WINDOW, collector->words->len); i++) {
            if (g_str_equal(sentence->tokens[token], collector->words->pdata[i])) {
                sentence->tags[token] = g_intern_string(collector->tags->pdata[i]);
                next = i + 1;
                break;
            }
        }
    }
}

static void collect(Collector *collector, const char *text)
{
    if (g_utf8_validate(text, -1, NULL) && g_hash_table_add(collector->seen, g_strdup(text)) &&
        !training_excludes(collector->training, text)) {
        Tokenized split = tokenize(text, false, collector->arena);
        RawSentence sentence = {split.token_count, split.tokens,
                                ARENA_NEW(collector->arena, const char *, split.token_count)};
        align_tags(collector, &sentence);
        if (sentence.count >= FEWEST_TOKENS && sentence.count <= MOST_TOKENS)
            g_array_append_val(collector->sentences, sentence);
    }
    g_ptr_array_set_size(collector->words, 0);
    g_ptr_array_set_size(collector->tags, 0);
}

static void add_tagged(Collector *collector, const char *word, const char *tag)
{
    g_ptr_array_add(collector->words, (void *)word);
    g_ptr_array_add(collector->tags, (void *)tag);
}

static void collect_framenet(const FrameSentence *sentence, void *collector)
{
    for (size_t i = 0; i < sentence->token_count; i++)
        add_tagged(collector, sentence->tokens[i].text, sentence->tokens[i].penn_tag);
    collect(collector, sentence->text);
}

static void collect_conllu(const ConlluToken *tokens, size_t count, void *collector)
{
    g_autoptr(GString) text = g_string_new(NULL);
    bool tagged = true;
    for (size_t i = 0; i < count; i++) {
        add_tagged(collector, tokens[i].form, tokens[i].tag);
        g_string_append_c(g_string_append(text, tokens[i].form), ' ');
        tagged &= !g_str_equal(tokens[i].tag, "_");
    }
    collect(collector, tagged ? text->str : "");
}

/* Examples are written without a capital or a full stop. Definitions are phrases, and are left out. */
static void collect_gloss(const char *text, bool example, const Synset *synset, WordClass class, void *collector)
{
    (void)synset, (void)class;
    if (!example || !*text)
        return;
    g_autofree char *sentence = g_strconcat(text, g_ascii_isalnum(text[strlen(text) - 1]) ? "." : "", NULL);
    sentence[0] = g_ascii_toupper(sentence[0]);
    collect(collector, sentence);
}

static void collect_propbank(const PropbankExample *example, void *collector)
{
    /* Some examples show the treebank's traces. */
    if (!strpbrk(example->text, "*["))
        collect(collector, example->text);
}

static bool read_corpora(Collector *collector, GError **error)
{
    const Training *training = collector->training;
    if (training->framenet && !framenet_read(training->framenet, false, collect_framenet, collector, error))
        return false;
    if (training->propbank && !propbank_read(training, collect_propbank, collector, error))
        return false;
    for (guint i = 0; i < training->dependencies->len; i++)
        if (!conllu_read(training->dependencies->pdata[i], collect_conllu, collector, error))
            return false;
    g_autoptr(Wordnet) wordnet = training->wordnet ? wordnet_read(training->wordnet, error) : NULL;
    if (wordnet)
        wordnet_visit_glosses(wordnet, collect_gloss, collector);
    return wordnet || !training->wordnet;
}

GArray *raw_text_read(const Training *training, Arena *arena, GError **error)
{
    g_autoptr(GArray) sentences = g_array_new(FALSE, FALSE, sizeof(RawSentence));
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GPtrArray) words = g_ptr_array_new();
    g_autoptr(GPtrArray) tags = g_ptr_array_new();
    Collector collector = {training, arena, sentences, seen, words, tags};
    return read_corpora(&collector, error) ? g_steal_pointer(&sentences) : NULL;
}
