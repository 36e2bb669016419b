#include "train/corpora/wordnet.h"

#include "base/arena.h"
#include "base/error.h"

#include <stdlib.h>

static const char *const CLASS_NAMES[WORD_CLASSES] = {"noun", "verb", "adj", "adv"};
enum { MAX_FRAME = 63 };

/* The blank-separated fields of one line. A missing or bad one sets `damaged`. */
typedef struct {
    char *next;
    bool damaged;
} Fields;

typedef struct {
    Wordnet *wordnet;
    WordClass class;
    GHashTable *by_offset; /* Synset */
    GArray *hypernyms;     /* each synset's, as an offset */
} Reader;

static char *next_field(Fields *fields)
{
    char *field = fields->next + strspn(fields->next, " \r");
    char *end = field + strcspn(field, " \r");
    fields->damaged |= end == field;
    fields->next = *end ? end + 1 : end;
    *end = '\0';
    return field;
}

static unsigned next_number(Fields *fields, unsigned base, unsigned most)
{
    guint64 number = 0;
    fields->damaged |= !g_ascii_string_to_unsigned(next_field(fields), base, 0, most, &number, NULL);
    return (unsigned)number;
}

static void read_pointers(Reader *reader, Fields *fields, Synset *synset)
{
    unsigned hypernym = 0;
    for (unsigned left = next_number(fields, 10, 999); left > 0 && !fields->damaged; left--) {
        const char *kind = next_field(fields);
        unsigned offset = next_number(fields, 10, G_MAXUINT);
        next_field(fields);
        next_field(fields);
        if (kind[0] == '@' && !hypernym) {
            hypernym = offset;
            synset->instance = kind[1] == 'i';
        }
    }
    g_array_append_val(reader->hypernyms, hypernym);
}

static void read_frames(Fields *fields, Synset *synset)
{
    for (unsigned left = next_number(fields, 10, 99); left > 0 && !fields->damaged; left--) {
        next_field(fields);
        unsigned frame = next_number(fields, 10, MAX_FRAME);
        unsigned only_word = next_number(fields, 16, 0xff);
        for (size_t i = 0; i < synset->word_count; i++)
            if (only_word == 0 || only_word == i + 1)
                synset->frames[i] |= (VerbFrames)1 << frame;
    }
}

static void read_synset(Reader *reader, Fields *fields)
{
    Arena *arena = reader->wordnet->arena;
    GPtrArray *synsets = reader->wordnet->synsets[reader->class];
    Synset *synset = ARENA_NEW(arena, Synset, 1);
    synset->index = synsets->len;
    g_ptr_array_add(synsets, synset);
    g_hash_table_insert(reader->by_offset, GUINT_TO_POINTER(next_number(fields, 10, G_MAXUINT)), synset);
    synset->file = next_number(fields, 10, LEXICOGRAPHER_FILES - 1);
    next_field(fields);
    synset->word_count = next_number(fields, 16, 0xff);
    fields->damaged |= synset->word_count == 0;
    synset->words = ARENA_NEW(arena, const char *, synset->word_count);
    synset->frames = ARENA_NEW(arena, VerbFrames, synset->word_count);
    for (size_t i = 0; i < synset->word_count; i++) {
        char *word = next_field(fields);
        word[strcspn(word, "(")] = '\0'; /* an adjective's position, as in "galore(ip)" */
        synset->words[i] = word;
        next_field(fields);
    }
    read_pointers(reader, fields, synset);
    if (reader->class == CLASS_VERB)
        read_frames(fields, synset);
    fields->damaged |= strcmp(next_field(fields), "|") != 0;
    synset->gloss = g_strchomp(fields->next);
}

static void read_word(Reader *reader, Fields *fields)
{
    WordnetWord *word = ARENA_NEW(reader->wordnet->arena, WordnetWord, 1);
    word->text = next_field(fields);
    next_field(fields);
    word->sense_count = next_number(fields, 10, 999);
    fields->damaged |= word->sense_count == 0;
    for (unsigned left = next_number(fields, 10, 99) + 2; left > 0; left--)
        next_field(fields);
    word->senses = ARENA_NEW(reader->wordnet->arena, WordnetSense, word->sense_count);
    for (size_t i = 0; i < word->sense_count; i++) {
        unsigned offset = next_number(fields, 10, G_MAXUINT);
        word->senses[i].synset = g_hash_table_lookup(reader->by_offset, GUINT_TO_POINTER(offset));
        fields->damaged |= !word->senses[i].synset;
    }
    g_ptr_array_add(reader->wordnet->words[reader->class], word);
}

static void read_irregular(Reader *reader, Fields *fields)
{
    const char *form = next_field(fields);
    do {
        IrregularForm *irregular = ARENA_NEW(reader->wordnet->arena, IrregularForm, 1);
        *irregular = (IrregularForm){form, next_field(fields)};
        g_ptr_array_add(reader->wordnet->irregular[reader->class], irregular);
    } while (g_ascii_isgraph(*fields->next));
}

/* A line such as "cop%1:18:00:: 1 20": the noun's first sense was tagged 20 times. */
static void read_frequency(Reader *reader, Fields *fields)
{
    char *key = next_field(fields);
    char *kind = strchr(key, '%');
    unsigned sense = next_number(fields, 10, 999);
    unsigned frequency = next_number(fields, 10, G_MAXINT);
    fields->damaged |= !kind || kind[1] < '1' || kind[1] > '5';
    if (fields->damaged)
        return;
    *kind = '\0';
    WordClass class = kind[1] == '5' ? CLASS_ADJECTIVE : (WordClass)(kind[1] - '1');
    const WordnetWord *word = wordnet_find(reader->wordnet, class, key);
    if (word && sense >= 1 && sense <= word->sense_count)
        word->senses[sense - 1].frequency += frequency;
}

static bool read_lines(Reader *reader, const char *path, void (*read)(Reader *, Fields *), GError **error)
{
    g_autofree char *contents = NULL;
    if (!g_file_get_contents(path, &contents, NULL, error))
        return false;
    char *rest = arena_strdup(reader->wordnet->arena, contents);
    for (size_t number = 1; rest; number++) {
        Fields fields = {.next = strsep(&rest, "\n")};
        if (!g_ascii_isgraph(*fields.next)) /* the licence is indented */
            continue;
        read(reader, &fields);
        if (fields.damaged)
            return fail(error, "%s:%zu: not a line of WordNet 3.0; name the folder that holds its data.noun", path,
                        number);
    }
    return true;
}

static bool link_hypernyms(const Reader *reader, const char *path, GError **error)
{
    GPtrArray *synsets = reader->wordnet->synsets[reader->class];
    for (guint i = 0; i < synsets->len; i++) {
        Synset *synset = synsets->pdata[i];
        unsigned offset = g_array_index(reader->hypernyms, unsigned, i);
        const Synset *hypernym = offset ? g_hash_table_lookup(reader->by_offset, GUINT_TO_POINTER(offset)) : NULL;
        if (offset && !hypernym)
            return fail(error, "%s: synset %08u is missing; the file may have been cut short", path, offset);
        const Synset *above = hypernym;
        while (above && above != synset)
            above = above->hypernym;
        if (!above) /* WordNet has a cycle among its verbs */
            synset->hypernym = hypernym;
    }
    return true;
}

/* WordnetWord and IrregularForm both start with their text. */
static int compare_texts(const void *a, const void *b)
{
    return strcmp(**(const char *const *const *)a, **(const char *const *const *)b);
}

static bool read_class(Wordnet *wordnet, const char *folder, WordClass class, GError **error)
{
    g_autoptr(GHashTable) by_offset = g_hash_table_new(NULL, NULL);
    g_autoptr(GArray) hypernyms = g_array_new(FALSE, FALSE, sizeof(unsigned));
    Reader reader = {wordnet, class, by_offset, hypernyms};
    g_autofree char *data = g_strdup_printf("%s/data.%s", folder, CLASS_NAMES[class]);
    g_autofree char *index = g_strdup_printf("%s/index.%s", folder, CLASS_NAMES[class]);
    g_autofree char *exceptions = g_strdup_printf("%s/%s.exc", folder, CLASS_NAMES[class]);
    if (!read_lines(&reader, data, read_synset, error) || !link_hypernyms(&reader, data, error) ||
        !read_lines(&reader, index, read_word, error) || !read_lines(&reader, exceptions, read_irregular, error))
        return false;
    g_ptr_array_sort(wordnet->words[class], compare_texts);
    g_ptr_array_sort(wordnet->irregular[class], compare_texts);
    return true;
}

Wordnet *wordnet_read(const char *folder, GError **error)
{
    g_autoptr(Wordnet) wordnet = g_new0(Wordnet, 1);
    wordnet->arena = arena_new();
    for (WordClass class = 0; class <= CLASS_ADVERB; class ++) {
        wordnet->synsets[class] = g_ptr_array_new();
        wordnet->words[class] = g_ptr_array_new();
        wordnet->irregular[class] = g_ptr_array_new();
        if (!read_class(wordnet, folder, class, error))
            return NULL;
    }
    g_autofree char *frequencies = g_build_filename(folder, "cntlist.rev", NULL);
    Reader reader = {.wordnet = wordnet};
    return read_lines(&reader, frequencies, read_frequency, error) ? g_steal_pointer(&wordnet) : NULL;
}

void wordnet_free(Wordnet *wordnet)
{
    if (!wordnet)
        return;
    for (size_t i = 0; i < WORD_CLASSES; i++) {
        g_clear_pointer(&wordnet->synsets[i], g_ptr_array_unref);
        g_clear_pointer(&wordnet->words[i], g_ptr_array_unref);
        g_clear_pointer(&wordnet->irregular[i], g_ptr_array_unref);
    }
    arena_free(wordnet->arena);
    g_free(wordnet);
}

const WordnetWord *wordnet_find(const Wordnet *wordnet, WordClass class, const char *text)
{
    const GPtrArray *words = wordnet->words[class];
    const WordnetWord *key = &(WordnetWord){.text = text};
    void **found = words->len ? bsearch(&key, words->pdata, words->len, sizeof(void *), compare_texts) : NULL;
    return found ? *found : NULL;
}

/* A gloss is definitions and then quoted examples, with semicolons between them and sometimes an author after one. */
static void visit_gloss(const Synset *synset, WordClass class, GlossVisitor visit, void *data)
{
    g_auto(GStrv) pieces = g_strsplit(synset->gloss, "\"", -1);
    if (!pieces[0])
        return;
    g_auto(GStrv) definitions = g_strsplit(pieces[0], ";", -1);
    for (char **definition = definitions; *definition; definition++)
        if (*g_strstrip(*definition))
            visit(*definition, false, synset, class, data);
    for (size_t i = 1; pieces[i] && pieces[i + 1]; i += 2)
        if (*g_strstrip(pieces[i]))
            visit(pieces[i], true, synset, class, data);
}

void wordnet_visit_glosses(const Wordnet *wordnet, GlossVisitor visit, void *data)
{
    for (WordClass class = 0; class <= CLASS_ADVERB; class ++)
        for (guint i = 0; i < wordnet->synsets[class]->len; i++)
            visit_gloss(wordnet->synsets[class]->pdata[i], class, visit, data);
}
