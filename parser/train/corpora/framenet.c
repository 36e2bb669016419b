#include "train/corpora/framenet.h"

#include "base/error.h"
#include "train/corpora/framenet_tags.h"
#include "train/corpora/xml.h"
#include "train/training.h"

typedef enum { LAYER_TAGS, LAYER_ROLE, LAYER_FUNCTION, LAYER_PHRASE, LAYER_TARGET, LAYER_OTHER } Layer;

/* Offsets count characters, and the end is inclusive. */
typedef struct {
    size_t start, end;
    const char *name;
} Label;

typedef struct {
    bool verbs_only;
    FrameVisitor visit;
    void *data;
    size_t units;
    Arena *unit_arena, *sentence_arena;
    FrameSentence sentence;
    bool visited; /* this sentence */
    Layer layer;
    GArray *labels[LAYER_OTHER];
} Reader;

static int compare_labels(const void *a, const void *b)
{
    size_t first = ((const Label *)a)->start, second = ((const Label *)b)->start;
    return (first > second) - (first < second);
}

/* Leaves in the layer of tags only the labels that became tokens. */
static void make_tokens(Reader *reader)
{
    GArray *labels = reader->labels[LAYER_TAGS];
    g_array_sort(labels, compare_labels);
    FrameToken *tokens = ARENA_NEW(reader->sentence_arena, FrameToken, labels->len);
    const char *next = reader->sentence.text;
    size_t length = (size_t)g_utf8_strlen(next, -1), offset = 0;
    guint count = 0;
    for (guint i = 0; i < labels->len; i++) {
        Label label = g_array_index(labels, Label, i);
        if (label.start < offset || label.end >= length)
            continue;
        const char *start = g_utf8_offset_to_pointer(next, (glong)(label.start - offset));
        next = g_utf8_offset_to_pointer(start, (glong)(label.end + 1 - label.start));
        offset = label.end + 1;
        const char *text = g_strstrip(arena_strndup(reader->sentence_arena, start, (size_t)(next - start)));
        if (!*text)
            continue;
        tokens[count] = (FrameToken){text, framenet_penn_tag(label.name, text, reader->sentence.claws)};
        g_array_index(labels, Label, count++) = label;
    }
    g_array_set_size(labels, count);
    reader->sentence.tokens = tokens;
    reader->sentence.token_count = count;
}

/* The first token that reaches `offset`, or the number of tokens. */
static size_t token_at(const Reader *reader, size_t offset)
{
    const GArray *tokens = reader->labels[LAYER_TAGS];
    size_t i = 0;
    while (i < tokens->len && g_array_index(tokens, Label, i).end < offset)
        i++;
    return i;
}

static const char *name_of_span(const GArray *labels, const Label *span)
{
    for (guint i = 0; i < labels->len; i++) {
        const Label *label = &g_array_index(labels, Label, i);
        if (label->start == span->start && label->end == span->end)
            return label->name;
    }
    return "";
}

static void visit_annotation(Reader *reader)
{
    FrameSentence *sentence = &reader->sentence;
    GArray *roles = reader->labels[LAYER_ROLE], *targets = reader->labels[LAYER_TARGET];
    g_array_sort(roles, compare_labels);
    g_array_sort(targets, compare_labels);
    sentence->target = token_at(reader, g_array_index(targets, Label, 0).start);
    if (sentence->target == sentence->token_count)
        return;
    FrameElement *elements = ARENA_NEW(reader->sentence_arena, FrameElement, roles->len);
    sentence->elements = elements;
    sentence->element_count = 0;
    for (guint i = 0; i < roles->len; i++) {
        const Label *role = &g_array_index(roles, Label, i);
        FrameElement element = {role->name, name_of_span(reader->labels[LAYER_FUNCTION], role),
                                name_of_span(reader->labels[LAYER_PHRASE], role), token_at(reader, role->start),
                                MIN(token_at(reader, role->end), sentence->token_count - 1)};
        if (element.first <= element.last)
            elements[sentence->element_count++] = element;
    }
    reader->visited = true;
    reader->visit(sentence, reader->data);
}

static void start_layer(Reader *reader, const char **attributes)
{
    static const char *const NAMES[] = {"BNC", "FE", "GF", "PT", "Target"};
    const char *name = xml_attribute(attributes, "name");
    reader->layer = strcmp(name, "PENN") == 0 ? LAYER_TAGS : LAYER_OTHER;
    for (Layer layer = 0; layer < LAYER_OTHER; layer++)
        if (strcmp(name, NAMES[layer]) == 0)
            reader->layer = layer;
    /* A second layer of roles marks parts of the first's fillers. */
    size_t rank = xml_number(attributes, "rank");
    if ((rank > 1 && rank != SIZE_MAX) || (reader->layer == LAYER_TAGS && reader->labels[LAYER_TAGS]->len > 0))
        reader->layer = LAYER_OTHER;
    if (reader->layer == LAYER_TAGS)
        reader->sentence.claws = name[0] == 'B';
}

static void add_label(Reader *reader, const char **attributes)
{
    if (reader->layer == LAYER_OTHER)
        return;
    if (reader->layer == LAYER_ROLE && strcmp(xml_attribute(attributes, "itype"), "CNI") == 0)
        reader->sentence.omits_role = true;
    Label label = {xml_number(attributes, "start"), xml_number(attributes, "end"),
                   arena_strdup(reader->sentence_arena, xml_attribute(attributes, "name"))};
    if (label.start <= label.end && label.end != SIZE_MAX) /* an unfilled role has no offsets */
        g_array_append_val(reader->labels[reader->layer], label);
}

static bool start_unit(Reader *reader, const char **attributes)
{
    arena_clear(reader->unit_arena);
    char *lemma = arena_strdup(reader->unit_arena, xml_attribute(attributes, "name"));
    char *dot = strrchr(lemma, '.');
    if (dot)
        *dot = '\0';
    reader->units++;
    reader->sentence.lemma = lemma;
    reader->sentence.part_of_speech = arena_strdup(reader->unit_arena, xml_attribute(attributes, "POS"));
    reader->sentence.frame = arena_strdup(reader->unit_arena, xml_attribute(attributes, "frame"));
    return !reader->verbs_only || strcmp(reader->sentence.part_of_speech, "V") == 0;
}

static void clear_layers(Reader *reader, Layer first)
{
    for (Layer layer = first; layer < LAYER_OTHER; layer++)
        g_array_set_size(reader->labels[layer], 0);
    reader->sentence.omits_role = false;
}

static void clear_sentence(Reader *reader)
{
    arena_clear(reader->sentence_arena);
    clear_layers(reader, LAYER_TAGS);
    reader->sentence.text = "";
    reader->sentence.token_count = 0;
    reader->layer = LAYER_OTHER;
    reader->visited = false;
}

static bool on_start(const char *element, const char **attributes, void *data)
{
    Reader *reader = data;
    if (strcmp(element, "label") == 0)
        add_label(reader, attributes);
    else if (strcmp(element, "layer") == 0)
        start_layer(reader, attributes);
    else if (strcmp(element, "lexUnit") == 0)
        return start_unit(reader, attributes);
    return reader->units > 0;
}

static void on_end(const char *element, const char *text, void *data)
{
    Reader *reader = data;
    FrameSentence *sentence = &reader->sentence;
    if (strcmp(element, "text") == 0) {
        sentence->text = arena_strdup(reader->sentence_arena, text);
    } else if (strcmp(element, "layer") == 0) {
        if (reader->layer == LAYER_TAGS)
            make_tokens(reader);
        reader->layer = LAYER_OTHER;
    } else if (strcmp(element, "annotationSet") == 0) {
        if (reader->labels[LAYER_TARGET]->len > 0)
            visit_annotation(reader);
        clear_layers(reader, LAYER_ROLE);
    } else if (strcmp(element, "sentence") == 0) {
        sentence->target = sentence->token_count;
        sentence->element_count = 0;
        if (!reader->visited && sentence->token_count > 0)
            reader->visit(sentence, reader->data);
        clear_sentence(reader);
    }
}

bool framenet_read(const char *folder, bool verbs_only, FrameVisitor visit, void *data, GError **error)
{
    g_autofree char *units = g_build_filename(folder, "lu", NULL);
    if (!g_file_test(units, G_FILE_TEST_IS_DIR))
        return fail(error, "%s: no folder lu/ here; name the folder of a FrameNet release", folder);
    g_autoptr(GPtrArray) files = corpus_files(units, (const char *const[]){".xml", NULL}, error);
    if (!files)
        return false;
    g_autoptr(Arena) unit_arena = arena_new();
    g_autoptr(Arena) sentence_arena = arena_new();
    Reader reader = {verbs_only, visit, data, .unit_arena = unit_arena, .sentence_arena = sentence_arena};
    for (Layer layer = 0; layer < LAYER_OTHER; layer++)
        reader.labels[layer] = g_array_new(FALSE, FALSE, sizeof(Label));
    bool read = true;
    for (guint i = 0; read && i < files->len; i++) {
        clear_sentence(&reader);
        read = xml_read(files->pdata[i], &(XmlHandlers){on_start, on_end}, &reader, error);
    }
    for (Layer layer = 0; layer < LAYER_OTHER; layer++)
        g_array_unref(reader.labels[layer]);
    return read && (reader.units > 0 || fail(error, "%s: no lexical units; name a FrameNet release", units));
}
