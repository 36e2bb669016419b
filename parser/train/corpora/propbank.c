#include "train/corpora/propbank.h"

#include "base/error.h"
#include "train/corpora/xml.h"

/* A file's examples are held back until it has proved to be well-formed. */
typedef struct {
    Arena *arena;
    GArray *examples;
    GArray *arguments;
    PropbankExample example;
    PropbankArgument argument;
} Reader;

static bool on_start(const char *element, const char **attributes, void *data)
{
    Reader *reader = data;
    if (strcmp(element, "predicate") == 0) {
        reader->example.lemma = arena_strdup(reader->arena, xml_attribute(attributes, "lemma"));
    } else if (strcmp(element, "example") == 0) {
        reader->example = (PropbankExample){reader->example.lemma, "", "", SIZE_MAX, NULL, 0};
        g_array_set_size(reader->arguments, 0);
    } else if (strcmp(element, "rel") == 0) {
        const char *places = xml_attribute(attributes, "relloc");
        reader->example.relation_token = g_ascii_isdigit(*places) ? g_ascii_strtoull(places, NULL, 10) : SIZE_MAX;
    } else if (strcmp(element, "arg") == 0) {
        reader->argument = (PropbankArgument){arena_strdup(reader->arena, xml_attribute(attributes, "type")), "",
                                              xml_number(attributes, "start"), xml_number(attributes, "end")};
    }
    return true;
}

static void end_example(Reader *reader)
{
    if (!reader->example.lemma || !reader->example.text || !*reader->example.text)
        return;
    PropbankArgument *arguments = ARENA_NEW(reader->arena, PropbankArgument, reader->arguments->len);
    for (guint i = 0; i < reader->arguments->len; i++)
        arguments[i] = g_array_index(reader->arguments, PropbankArgument, i);
    reader->example.arguments = arguments;
    reader->example.argument_count = reader->arguments->len;
    g_array_append_val(reader->examples, reader->example);
}

static void on_end(const char *element, const char *text, void *data)
{
    Reader *reader = data;
    if (strcmp(element, "text") == 0) {
        reader->example.text = g_strstrip(arena_strdup(reader->arena, text));
    } else if (strcmp(element, "rel") == 0) {
        reader->example.relation = g_strstrip(arena_strdup(reader->arena, text));
    } else if (strcmp(element, "arg") == 0) {
        reader->argument.text = g_strstrip(arena_strdup(reader->arena, text));
        g_array_append_val(reader->arguments, reader->argument);
    } else if (strcmp(element, "example") == 0) {
        end_example(reader);
    }
}

static bool read_file(const Training *training, const char *path, PropbankVisitor visit, void *data, GError **error)
{
    g_autoptr(Arena) arena = arena_new();
    g_autoptr(GArray) examples = g_array_new(FALSE, FALSE, sizeof(PropbankExample));
    g_autoptr(GArray) arguments = g_array_new(FALSE, FALSE, sizeof(PropbankArgument));
    Reader reader = {.arena = arena, .examples = examples, .arguments = arguments};
    if (!xml_read(path, &(XmlHandlers){on_start, on_end}, &reader, error))
        return false;
    for (guint i = 0; i < examples->len; i++) {
        const PropbankExample *example = &g_array_index(examples, PropbankExample, i);
        if (!training_excludes(training, example->text))
            visit(example, data);
    }
    return true;
}

bool propbank_read(const Training *training, PropbankVisitor visit, void *data, GError **error)
{
    g_autoptr(GPtrArray) files = corpus_files(training->propbank, (const char *const[]){".xml", NULL}, error);
    if (!files)
        return false;
    size_t read = 0;
    for (guint i = 0; i < files->len; i++) {
        g_autoptr(GError) problem = NULL;
        if (read_file(training, files->pdata[i], visit, data, &problem))
            read++;
        else
            training_report(training, "Passed over %s", problem->message);
    }
    return read > 0 || fail(error, "%s: no readable frame files; name PropBank's folder frames/", training->propbank);
}
