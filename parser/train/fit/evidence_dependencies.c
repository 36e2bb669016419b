/* Evidence from Universal Dependencies trees. */
#include "train/corpora/conllu.h"
#include "train/fit/evidence.h"

enum { MAX_ARGUMENTS = 8 };

typedef struct {
    const ConlluToken *tokens;
    size_t count;
} Sentence;

static const struct {
    const char *relation;
    Function function;
} RELATIONS[] = {
    {"nsubj", FUNCTION_SUBJECT},  {"nsubj:pass", FUNCTION_OBJECT}, {"obj", FUNCTION_OBJECT},
    {"iobj", FUNCTION_RECIPIENT}, {"obl:agent", FUNCTION_AGENT},   {"obl", FUNCTION_PP},
    {"nmod", FUNCTION_PP},
};

static const ConlluToken *find_dependent(Sentence sentence, size_t head, const char *relation)
{
    for (size_t i = 0; i < sentence.count; i++)
        if (sentence.tokens[i].head == head && strcmp(sentence.tokens[i].relation, relation) == 0)
            return &sentence.tokens[i];
    return NULL;
}

/* Some treebanks leave the Penn tag out, or disagree with it. Lemmas are given, so the uninflected tag will do. */
static const char *lemma_tag(const ConlluToken *token)
{
    static const char *const TAGS[][2] = {{"NOUN", "NN"}, {"PROPN", "NNP"}, {"VERB", "VB"}, {"NUM", "CD"}};
    for (size_t i = 0; i < G_N_ELEMENTS(TAGS); i++)
        if (strcmp(token->universal_tag, TAGS[i][0]) == 0)
            return TAGS[i][1];
    return "";
}

static bool find_argument(Sentence sentence, size_t index, FitArgument *argument)
{
    const ConlluToken *token = &sentence.tokens[index], *head = &sentence.tokens[token->head];
    size_t kind = 0;
    while (kind < G_N_ELEMENTS(RELATIONS) && strcmp(token->relation, RELATIONS[kind].relation) != 0)
        kind++;
    if (kind == G_N_ELEMENTS(RELATIONS))
        return false;
    /* A relative pronoun stands for the noun that its clause modifies. */
    bool relative = (token->tag[0] == 'W' || strcmp(token->lemma, "that") == 0) &&
                    strcmp(head->relation, "acl:relcl") == 0 && head->head < sentence.count;
    const ConlluToken *filler = relative ? &sentence.tokens[head->head] : token;
    *argument = (FitArgument){filler->lemma, lemma_tag(filler), RELATIONS[kind].function, NULL};
    if (argument->function != FUNCTION_PP)
        return strcmp(head->universal_tag, "VERB") == 0;
    const ConlluToken *preposition = find_dependent(sentence, index, "case");
    argument->preposition = preposition ? preposition->form : NULL;
    return preposition != NULL;
}

static void read_head(Evidence *evidence, Sentence sentence, size_t index, uint32_t head)
{
    FitArgument arguments[MAX_ARGUMENTS];
    size_t count = 0;
    const ConlluToken *token = &sentence.tokens[index];
    if (strcmp(token->relation, "acl") == 0 && strcmp(token->tag, "VBN") == 0 && token->head < sentence.count) {
        const ConlluToken *modified = &sentence.tokens[token->head];
        arguments[count++] = (FitArgument){modified->lemma, lemma_tag(modified), FUNCTION_OBJECT, NULL};
    }
    for (size_t i = 0; i < sentence.count && count < MAX_ARGUMENTS; i++)
        if (sentence.tokens[i].head == index && find_argument(sentence, i, &arguments[count]))
            count++;
    evidence_add_arguments(evidence, head, arguments, NULL, count);
}

static bool is_excluded(const Training *training, Sentence sentence)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (size_t i = 0; i < sentence.count; i++)
        g_string_append(text, sentence.tokens[i].form);
    return training_excludes(training, text->str);
}

static void read_sentence(const ConlluToken *tokens, size_t count, void *data)
{
    Evidence *evidence = data;
    if (is_excluded(evidence->training, (Sentence){tokens, count}))
        return;
    g_autofree uint32_t *heads = g_new(uint32_t, count);
    for (size_t i = 0; i < count; i++) {
        heads[i] = evidence_head(evidence, tokens[i].lemma, lemma_tag(&tokens[i]));
        if (heads[i] != NO_SYMBOL)
            read_head(evidence, (Sentence){tokens, count}, i, heads[i]);
    }
    evidence_add_neighbours(evidence, heads, count);
}

bool evidence_read_dependencies(Evidence *evidence, GError **error)
{
    const GPtrArray *paths = evidence->training->dependencies;
    for (guint i = 0; i < paths->len; i++)
        if (!conllu_read(paths->pdata[i], read_sentence, evidence, error))
            return false;
    return true;
}
