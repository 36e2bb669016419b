#include "score/replication/classics.h"

#include "base/handles.h"
#include "score/replication/verdict.h"
#include "tables/table.h"

#include <string.h>

static const char EASY[] = "easy", DIFFICULT[] = "difficult", BREAKDOWN[] = "breakdown";

/* What a row asks of the theories. */
typedef struct {
    WordSpan words;      /* none if the sentence need only parse */
    const char *control; /* may be "" */
    WordSpan control_words;
    bool is_attachment;
    size_t sites[2];           /* the words that the phrase may go with: the higher, and the lower */
    const char *site_names[2]; /* as verdicts */
} Question;

typedef struct {
    Classics *classics;
    Table *table;
} Reader;

static const char *cell(const Reader *reader, const char *column)
{
    const char *text = table_cell(reader->table, table_column(reader->table, column));
    return g_string_chunk_insert_const(reader->classics->strings, text);
}

static const char *quoted(const Reader *reader, const char *word)
{
    g_autofree char *text = g_strdup_printf("'%s'", word);
    return g_string_chunk_insert_const(reader->classics->strings, text);
}

static bool find_words(const Reader *reader, const char *sentence, const char *words, WordSpan *span)
{
    return verdict_find_words(sentence, words, span) ||
           table_problem(reader->table, "\"%s\" is not in \"%s\" exactly once; name words that are", words, sentence);
}

static bool read_sites(const Reader *reader, const Classic *classic, Question *question)
{
    g_auto(GStrv) sites = g_strsplit(cell(reader, "sites"), " ", -1);
    question->is_attachment = sites[0] != NULL;
    if (!question->is_attachment)
        return true;
    bool two = g_strv_length(sites) == 2;
    for (size_t i = 0; two && i < 2; i++) {
        WordSpan span = {0};
        if (!find_words(reader, classic->sentence, sites[i], &span))
            return false;
        question->sites[i] = span.first;
        question->site_names[i] = quoted(reader, sites[i]);
    }
    return (two && question->sites[0] < question->sites[1] && question->sites[1] < question->words.first) ||
           table_problem(reader->table, "the sites are out of place; give two words, in order, from before `words`");
}

static const char *read_verdict(const Reader *reader, const Question *question, const char *column)
{
    const char *text = cell(reader, column);
    const char *choices[] = {BREAKDOWN, EASY, DIFFICULT};
    if (!*text)
        return text;
    if (question->is_attachment) {
        choices[1] = question->site_names[0];
        choices[2] = question->site_names[1];
    }
    for (size_t i = 0; i < G_N_ELEMENTS(choices); i++)
        if (strcmp(choices[i], text) == 0 || strcmp(choices[i], quoted(reader, text)) == 0)
            return choices[i];
    table_problem(reader->table, "\"%s\" is no verdict; write %s, %s or %s", text, choices[1], choices[2], choices[0]);
    return "";
}

static void read_row(const Reader *reader, Classic *classic, Question *question)
{
    *classic = (Classic){.sentence = cell(reader, "sentence"),
                         .word = cell(reader, "words"),
                         .source = cell(reader, "source"),
                         .evidence = cell(reader, "evidence"),
                         .verdicts = g_new0(ClassicVerdict, reader->classics->theory_count)};
    question->control = *classic->word ? cell(reader, "control") : "";
    if (!*classic->sentence || !*cell(reader, "people")) {
        table_problem(reader->table, "the row is incomplete; give a sentence and what people do with it");
        return;
    }
    if ((*classic->word && !find_words(reader, classic->sentence, classic->word, &question->words)) ||
        (*question->control && !find_words(reader, question->control, classic->word, &question->control_words)) ||
        !read_sites(reader, classic, question))
        return;
    classic->people = read_verdict(reader, question, "people");
    for (size_t i = 0; i < reader->classics->theory_count; i++)
        classic->verdicts[i].claim = read_verdict(reader, question, reader->classics->theories[i]);
}

static bool read_file(Classics *classics, const char *path, GArray *questions, GError **error)
{
    g_autoptr(Problems) problems = problems_new();
    g_autoptr(Table) table = table_open(path, TABLE_COLUMNS("sentence", "words", "people"), problems);
    while (table && table_next(table)) {
        Question question = {0};
        classics->sentences = g_renew(Classic, classics->sentences, classics->count + 1);
        read_row(&(Reader){classics, table}, &classics->sentences[classics->count++], &question);
        g_array_append_val(questions, question);
    }
    return problems_check(problems, error);
}

static SynsemResult *parse(SynsemParser *parser, const SynsemTheory *theory, const char *sentence, GError **error)
{
    char *message = NULL;
    SynsemResult *result = synsem_parse(parser, theory->name, sentence, &message);
    if (!result)
        library_failed(message, error);
    return result;
}

static const char *attachment(const SynsemResult *result, const Question *question)
{
    bool low =
        verdict_attaches_low(synsem_result_tree(result), synsem_result_word(result, question->sites[0])->first_token,
                             synsem_result_word(result, question->sites[1])->first_token,
                             synsem_result_word(result, question->words.first)->first_token);
    return question->site_names[low];
}

/* NULL on an error. */
static const char *judge(SynsemParser *parser, const SynsemTheory *theory, const char *sentence,
                         const Question *question, GError **error)
{
    g_autoptr(SynsemResult) result = parse(parser, theory, sentence, error);
    if (!result)
        return NULL;
    if (verdict_breaks_down(result))
        return BREAKDOWN;
    if (question->is_attachment)
        return attachment(result, question);
    if (verdict_has_event(result, question->words))
        return DIFFICULT;
    if (!theory->costs_every_word || !*question->control)
        return EASY;
    g_autoptr(SynsemResult) control = parse(parser, theory, question->control, error);
    if (!control)
        return NULL;
    return verdict_costs_more(result, question->words, control, question->control_words) ? DIFFICULT : EASY;
}

static bool judge_sentence(SynsemParser *parser, const Classics *classics, Classic *classic, const Question *question,
                           GError **error)
{
    for (size_t i = 0; i < classics->theory_count; i++) {
        ClassicVerdict *one = &classic->verdicts[i];
        one->verdict = judge(parser, synsem_theory_find(classics->theories[i]), classic->sentence, question, error);
        if (!one->verdict)
            return false;
        one->differs_from_claim = *one->claim && strcmp(one->verdict, one->claim) != 0;
        one->differs_from_people = strcmp(one->verdict, classic->people) != 0;
    }
    return true;
}

Classics *classics_run(const SynsemModel *model, const char *path, GError **error)
{
    g_autoptr(Classics) classics = g_new0(Classics, 1);
    classics->strings = g_string_chunk_new(1024);
    g_autoptr(SynsemParser) parser = synsem_parser_new(model);
    for (size_t i = 0; synsem_theory_at(i); i++) {
        if (!synsem_parser_has_parts(parser, synsem_theory_at(i)->name, NULL))
            continue;
        classics->theories = g_renew(const char *, classics->theories, classics->theory_count + 1);
        classics->theories[classics->theory_count++] = synsem_theory_at(i)->name;
    }
    g_autoptr(GArray) questions = g_array_new(false, false, sizeof(Question));
    if (!read_file(classics, path, questions, error))
        return NULL;
    for (size_t i = 0; i < classics->count; i++)
        if (!judge_sentence(parser, classics, &classics->sentences[i], &g_array_index(questions, Question, i), error))
            return NULL;
    return g_steal_pointer(&classics);
}

void classics_free(Classics *classics)
{
    if (!classics)
        return;
    for (size_t i = 0; i < classics->count; i++)
        g_free(classics->sentences[i].verdicts);
    g_free(classics->sentences);
    g_free(classics->theories);
    g_string_chunk_free(classics->strings);
    g_free(classics);
}
