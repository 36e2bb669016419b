#include "train/corpora/propbank_arguments.h"

#include "syntax/probabilities/lexicon.h"
#include "train/corpora/propbank.h"

/* After a determiner or an adjective, a word that is a noun this often is taken for one. */
static const double LEAST_NOUN_PROBABILITY = 0.05;

typedef struct {
    const Lexicon *lexicon;
    const Lemmas *lemmas;
    PropbankVerbVisitor visit;
    void *data;
} Reader;

static FrameToken tag_token(const Lexicon *lexicon, const char *word, const FrameToken *before)
{
    WordTag tags[MAX_WORD_TAGS];
    size_t count = lexicon_tags(lexicon, word, !before, tags);
    const char *tag = tags[0].tag;
    bool expects_noun = before && TAGGED(before, "DT", "JJ", "PRP$", "POS");
    for (size_t i = count; expects_noun && tags[0].tag[0] == 'V' && i-- > 0;)
        if (g_str_has_prefix(tags[i].tag, "NN") && tags[i].probability >= LEAST_NOUN_PROBABILITY)
            tag = tags[i].tag;
    return (FrameToken){word, tag};
}

/* Tags the predicate as a verb, unless it seems to be a noun or is no form of the verb. */
static bool tag_predicate(const Lemmas *lemmas, const char *verb, FrameToken *token, const FrameToken *before)
{
    static const char *const TAGS[] = {"VB", "VBZ", "VBG", "VBN"};
    if (before && TAGGED(before, "DT", "JJ", "PRP$", "POS"))
        return false;
    if (TAGGED(token, "VB"))
        return g_strcmp0(lemmas_find(lemmas, token->text, token->penn_tag), verb) == 0;
    for (size_t i = 0; before && TAGGED(before, "TO", "MD", "PRP", "RB", "NNS", "NNP") && i < G_N_ELEMENTS(TAGS); i++) {
        token->penn_tag = TAGS[i];
        if (g_strcmp0(lemmas_find(lemmas, token->text, TAGS[i]), verb) == 0)
            return true;
    }
    return false;
}

static const char *guess_phrase(const FrameToken *first, const FrameToken *last)
{
    if (g_ascii_strcasecmp(first->text, "that") == 0 && last > first + 1)
        return "Sfin";
    if (TAGGED(first, "IN", "TO"))
        return first < last && TAGGED(first + 1, "VB") ? "VPto" : "PP";
    bool nominal = false;
    for (const FrameToken *token = first; token <= last && !TAGGED(token, "IN", "W", ",", "TO"); token++) {
        if (TAGGED(token, "VBZ", "VBP", "VBD", "MD"))
            return "Sfin";
        nominal |= TAGGED(token, "NN", "PRP", "DT", "CD");
    }
    return nominal ? "NP" : "";
}

static int compare_elements(const void *a, const void *b)
{
    size_t first = ((const FrameElement *)a)->first, second = ((const FrameElement *)b)->first;
    return (first > second) - (first < second);
}

/* The last numbered NP before the verb is its surface subject, and the first after it its object. */
static void guess_functions(FrameElement *elements, size_t count, size_t target)
{
    qsort(elements, count, sizeof *elements, compare_elements);
    FrameElement *subject = NULL, *object = NULL;
    for (FrameElement *element = elements; element < elements + count; element++) {
        if (strcmp(element->phrase, "NP") != 0)
            continue;
        if (g_str_has_prefix(element->role, "ARGM"))
            element->phrase = "";
        else if (element->first < target)
            subject = element;
        else if (!object)
            object = element;
    }
    if (subject)
        subject->function = "Ext";
    if (object)
        object->function = "Obj";
}

/* Some examples count their tokens wrongly, so an argument is used only if its text is where it is said to be. */
static size_t find_elements(const PropbankExample *example, const FrameSentence *sentence, FrameElement *elements)
{
    size_t count = 0;
    for (size_t i = 0; i < example->argument_count && count < MAX_FRAME_ARGUMENTS; i++) {
        const PropbankArgument *argument = &example->arguments[i];
        if (argument->first > argument->last || argument->last >= sentence->token_count ||
            !g_str_has_prefix(argument->label, "ARG"))
            continue;
        const FrameToken *first = &sentence->tokens[argument->first], *last = &sentence->tokens[argument->last];
        if (g_str_has_prefix(argument->text, first->text) && g_str_has_suffix(argument->text, last->text))
            elements[count++] =
                (FrameElement){argument->label, "Dep", guess_phrase(first, last), argument->first, argument->last};
    }
    guess_functions(elements, count, sentence->target);
    return count;
}

static void read_example(const PropbankExample *example, void *data)
{
    const Reader *reader = data;
    g_auto(GStrv) words = g_strsplit(example->text, " ", -1);
    size_t count = g_strv_length(words), target = example->relation_token;
    if (target >= count || strcmp(words[target], example->relation) != 0 ||
        g_strv_contains((const char *const *)words, ""))
        return;
    g_autofree FrameToken *tokens = g_new(FrameToken, count);
    for (size_t i = 0; i < count; i++)
        tokens[i] = tag_token(reader->lexicon, words[i], i > 0 ? &tokens[i - 1] : NULL);
    if (!tag_predicate(reader->lemmas, example->lemma, &tokens[target], target > 0 ? &tokens[target - 1] : NULL))
        return;
    FrameElement elements[MAX_FRAME_ARGUMENTS];
    FrameSentence sentence = {.tokens = tokens, .token_count = count, .target = target, .elements = elements};
    sentence.omits_role = !TAGGED(&tokens[target], "VBD"); /* PropBank does not mark it, so the tag must do */
    sentence.element_count = find_elements(example, &sentence, elements);
    FrameArgument arguments[MAX_FRAME_ARGUMENTS];
    bool passive = false;
    size_t found = frame_arguments(&sentence, reader->lemmas, arguments, &passive);
    reader->visit(example->lemma, arguments, found, reader->data);
}

bool propbank_read_verbs(const Training *training, PropbankVerbVisitor visit, void *data, GError **error)
{
    Reader reader = {model_part(training->model, &LEXICON_PART, error), NULL, visit, data};
    reader.lemmas = reader.lexicon ? model_part(training->model, &LEMMAS_PART, error) : NULL;
    return reader.lemmas && propbank_read(training, read_example, &reader, error);
}
