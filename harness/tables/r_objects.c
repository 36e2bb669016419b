#include "tables/r_objects.h"

#include "tables/r_input.h"
#include "tables/table.h"
#include "tables/text.h"

#include <math.h>

enum { NESTING_LIMIT = 1000, OBJECT_LIMIT = 1000 * 1000 };
enum { TYPE_MASK = 0xFF, HAS_ATTRIBUTES = 1 << 9, HAS_TAG = 1 << 10 };
enum {
    R_CLOSURE = 3,
    R_ENVIRONMENT = 4,
    R_PROMISE = 5,
    R_CALL = 6,
    R_SPECIAL = 7,
    R_BUILT_IN = 8,
    R_CHARACTERS = 9,
    R_COMPLEX = 15,
    R_DOTS = 17,
    R_EXPRESSION = 20,
    R_BYTE_CODE = 21,
    R_POINTER = 22,
    R_WEAK_REFERENCE = 23,
    R_RAW = 24,
    R_S4 = 25,
    R_ALTERNATIVE = 238,
    R_ATTRIBUTED_PAIRS = 239,
    R_ATTRIBUTED_CALL = 240,
    R_BASE_ENVIRONMENT = 241,
    R_EMPTY_ENVIRONMENT = 242,
    R_CODE_REFERENCE = 243,
    R_CODE_DEFINITION = 244,
    R_PACKAGE = 248,
    R_NAMESPACE = 249,
    R_BASE_NAMESPACE = 250,
    R_NULL = 254,
    R_REFERENCE = 255,
};

static const char UNSUPPORTED[] = "this R file holds more than plain data; save as.data.frame(x) with saveRDS(), or "
                                  "use write.csv()";

struct RFile {
    RInput *input;
    int depth;
    GPtrArray *objects;
    GPtrArray *references;
    GStringChunk *strings;
    const RObject *root;
};

static RObject *read_object(RFile *file);

static void *refuse(RFile *file, const char *fault)
{
    return r_input_refuse(file->input, fault);
}

static bool is_sound(const RFile *file)
{
    return !r_input_fault(file->input);
}

static gint32 read_integer(RFile *file)
{
    return r_input_integer(file->input);
}

static size_t check_length(RFile *file, double length)
{
    if (!(length >= 0 && length <= TABLE_ROW_LIMIT))
        refuse(file, length > 0 ? "more rows than the limit of 10 million; split the table, or average it" : R_DAMAGED);
    return is_sound(file) ? (size_t)length : 0;
}

static const char *read_string(RFile *file)
{
    if ((read_integer(file) & TYPE_MASK) != R_CHARACTERS)
        return refuse(file, R_DAMAGED);
    const char *text = r_input_text(file->input);
    g_autofree char *clean = text ? text_clean(text) : NULL;
    return clean ? g_string_chunk_insert_const(file->strings, clean) : NULL;
}

static void free_object(void *data)
{
    RObject *object = data;
    g_clear_pointer(&object->elements, g_array_unref);
    g_clear_pointer(&object->tags, g_array_unref);
    g_free(object);
}

static RObject *new_object(RFile *file, int type, guint element_size)
{
    RObject *object = g_new0(RObject, 1);
    object->type = type;
    object->elements = element_size ? g_array_new(FALSE, FALSE, element_size) : NULL;
    g_ptr_array_add(file->objects, object);
    if (file->objects->len > OBJECT_LIMIT)
        refuse(file, UNSUPPORTED);
    return object;
}

static void append(RObject *object, const void *element)
{
    object->length = g_array_append_vals(object->elements, element, 1)->len;
}

/* The array grows as elements arrive, so that a false length cannot claim memory. */
static RObject *read_vector(RFile *file, int type)
{
    bool integers = type == R_LOGICAL || type == R_INTEGER;
    RObject *vector = new_object(file, type,
                                 integers         ? sizeof(gint32)
                                 : type == R_REAL ? sizeof(double)
                                                  : sizeof(void *));
    for (size_t left = check_length(file, read_integer(file)); left && is_sound(file); left--) {
        if (integers)
            append(vector, &(gint32){read_integer(file)});
        else if (type == R_REAL)
            append(vector, &(double){r_input_real(file->input)});
        else if (type == R_STRING)
            append(vector, &(const char *){read_string(file)});
        else
            append(vector, &(RObject *){read_object(file)});
    }
    return vector;
}

static RObject *skip_vector(RFile *file, int type)
{
    for (size_t left = check_length(file, read_integer(file)); left && is_sound(file); left--) {
        if (type == R_RAW)
            r_input_skip_byte(file->input);
        for (int part = 0; type == R_COMPLEX && part < 2; part++)
            r_input_real(file->input);
    }
    return new_object(file, type, 0);
}

static RObject *read_flagged(RFile *file, gint32 flags);

static RObject *read_pairs(RFile *file, gint32 flags)
{
    RObject *pairs = new_object(file, R_PAIRS, sizeof(void *));
    pairs->tags = g_array_new(FALSE, FALSE, sizeof(char *));
    do {
        if (flags & HAS_ATTRIBUTES)
            read_object(file);
        const char *tag = flags & HAS_TAG ? r_string(read_object(file), 0) : NULL;
        g_array_append_val(pairs->tags, tag);
        append(pairs, &(RObject *){read_object(file)});
        flags = read_integer(file);
    } while ((flags & TYPE_MASK) == R_PAIRS && check_length(file, (double)pairs->length));
    read_flagged(file, flags);
    return pairs;
}

static RObject *read_symbol(RFile *file)
{
    RObject *symbol = new_object(file, R_SYMBOL, sizeof(char *));
    append(symbol, &(const char *){read_string(file)});
    g_ptr_array_add(file->references, symbol);
    return symbol;
}

static RObject *read_reference(RFile *file, gint32 flags)
{
    guint32 number = (guint32)flags >> 8 ? (guint32)flags >> 8 : (guint32)read_integer(file);
    return number >= 1 && number <= file->references->len ? g_ptr_array_index(file->references, number - 1)
                                                          : refuse(file, R_DAMAGED);
}

/* data.table, readr and dplyr hang these on their data frames. */
static RObject *skip_handle(RFile *file, int type)
{
    RObject *handle = new_object(file, type, 0);
    g_ptr_array_add(file->references, handle);
    if (type != R_POINTER && type != R_WEAK_REFERENCE)
        read_integer(file);
    if (type == R_NAMESPACE || type == R_PACKAGE)
        read_vector(file, R_STRING);
    for (int parts = type == R_ENVIRONMENT ? 4 : type == R_POINTER ? 2 : 0; parts > 0; parts--)
        read_object(file);
    return handle;
}

static bool descend(RFile *file)
{
    if (++file->depth > NESTING_LIMIT)
        refuse(file, "this R object is nested deeper than the limit of 1000; save a plain data frame");
    return is_sound(file);
}

/* A workspace holds the user's functions too, and those that have run are compiled. `kind` is that of a constant. */
static void skip_code(RFile *file, gint32 kind)
{
    if (kind == R_CODE_DEFINITION) {
        read_integer(file);
        kind = read_integer(file);
    }
    bool attributed = kind == R_ATTRIBUTED_PAIRS || kind == R_ATTRIBUTED_CALL, sound = descend(file);
    if (kind == R_CODE_REFERENCE) {
        read_integer(file);
    } else if (sound && kind == R_BYTE_CODE) {
        read_object(file);
        for (gint32 constants = read_integer(file); constants > 0 && is_sound(file); constants--)
            skip_code(file, read_integer(file));
    } else if (sound && (attributed || kind == R_PAIRS || kind == R_CALL)) {
        for (int parts = attributed ? 2 : 1; parts > 0; parts--)
            read_object(file);
        for (int parts = 2; parts > 0; parts--)
            skip_code(file, read_integer(file));
    } else {
        read_object(file);
    }
    file->depth--;
}

/* R 3.5 and later store 1:n as its ends, as.character(numbers) as the numbers, and some vectors inside a wrapper. */
static RObject *read_alternative(RFile *file)
{
    const char *kind = r_string(r_child(read_object(file), 0), 0);
    const RObject *state = read_object(file), *inner = r_child(state, 0);
    RObject *vector = new_object(file, R_REAL, 0);
    if (kind && g_str_has_prefix(kind, "compact_")) {
        vector->length = check_length(file, r_number(state, 0));
        vector->first = r_number(state, 1);
        vector->step = r_number(state, 2);
    } else if (kind && inner && !inner->tags &&
               (g_str_has_prefix(kind, "wrap_") || g_str_equal(kind, "deferred_string"))) {
        *vector = *inner;
        vector->elements = inner->elements ? g_array_ref(inner->elements) : NULL;
    } else {
        refuse(file, UNSUPPORTED);
    }
    vector->attributes = read_object(file);
    return vector;
}

/* The types whose attributes follow their contents. */
static RObject *read_contents(RFile *file, int type)
{
    switch (type) {
    case R_LOGICAL:
    case R_INTEGER:
    case R_REAL:
    case R_STRING:
    case R_LIST:
    case R_EXPRESSION:
        return read_vector(file, type);
    case R_COMPLEX:
    case R_RAW:
        return skip_vector(file, type);
    case R_ENVIRONMENT:
    case R_NAMESPACE:
    case R_PACKAGE:
    case R_POINTER:
    case R_WEAK_REFERENCE:
        return skip_handle(file, type);
    case R_BYTE_CODE:
        read_integer(file);
        skip_code(file, type);
        return new_object(file, type, 0);
    case R_SPECIAL:
    case R_BUILT_IN:
        r_input_text(file->input);
        return new_object(file, type, 0);
    case R_S4:
        return new_object(file, type, 0);
    default:
        return refuse(file, UNSUPPORTED);
    }
}

static RObject *read_typed(RFile *file, gint32 flags)
{
    int type = flags & TYPE_MASK;
    if (type == R_REFERENCE)
        return read_reference(file, flags);
    if (type == R_BASE_ENVIRONMENT || type == R_EMPTY_ENVIRONMENT || (type >= R_BASE_NAMESPACE && type <= R_NULL))
        return NULL;
    if (type == R_SYMBOL)
        return read_symbol(file);
    if (type == R_PAIRS || type == R_CALL || type == R_CLOSURE || type == R_PROMISE || type == R_DOTS)
        return read_pairs(file, flags);
    if (type == R_ALTERNATIVE)
        return read_alternative(file);
    RObject *object = read_contents(file, type);
    if (object && flags & HAS_ATTRIBUTES)
        object->attributes = read_object(file);
    return object;
}

static RObject *read_flagged(RFile *file, gint32 flags)
{
    RObject *object = descend(file) ? read_typed(file, flags) : NULL;
    file->depth--;
    return object;
}

static RObject *read_object(RFile *file)
{
    return read_flagged(file, read_integer(file));
}

RFile *r_file_read(GBytes *bytes, GError **error)
{
    RFile *file = g_new0(RFile, 1);
    file->input = r_input_open(bytes);
    file->objects = g_ptr_array_new_with_free_func(free_object);
    file->references = g_ptr_array_new();
    file->strings = g_string_chunk_new(TABLE_FIELD_LIMIT);
    file->root = read_object(file);
    r_input_end(file->input);
    const char *fault = r_input_fault(file->input);
    g_clear_pointer(&file->input, r_input_close);
    if (!fault)
        return file;
    problem_fail(error, NULL, 0, "%s", fault);
    r_file_free(file);
    return NULL;
}

void r_file_free(RFile *file)
{
    if (!file)
        return;
    g_ptr_array_unref(file->objects);
    g_ptr_array_unref(file->references);
    g_string_chunk_free(file->strings);
    g_free(file);
}

const RObject *r_file_root(const RFile *file)
{
    return file->root;
}

const RObject *r_attribute(const RObject *object, const char *name)
{
    const RObject *pairs = object ? object->attributes : NULL;
    for (size_t i = 0; pairs && pairs->tags && i < pairs->length; i++)
        if (g_strcmp0(g_array_index(pairs->tags, const char *, i), name) == 0)
            return r_child(pairs, i);
    return NULL;
}

const RObject *r_child(const RObject *object, size_t index)
{
    bool has = object && (object->type == R_LIST || object->type == R_PAIRS) && index < object->length;
    return has ? g_array_index(object->elements, RObject *, index) : NULL;
}

const char *r_child_name(const RObject *object, size_t index)
{
    if (object && object->tags && index < object->tags->len)
        return g_array_index(object->tags, const char *, index);
    return r_string(r_attribute(object, "names"), index);
}

const char *r_string(const RObject *object, size_t index)
{
    bool has = object && (object->type == R_STRING || object->type == R_SYMBOL) && index < object->length;
    return has ? g_array_index(object->elements, const char *, index) : NULL;
}

double r_number(const RObject *object, size_t index)
{
    if (!object || index >= object->length)
        return NAN;
    if (object->type == R_REAL)
        return object->elements ? g_array_index(object->elements, double, index)
                                : object->first + object->step * (double)index;
    if (object->type != R_INTEGER && object->type != R_LOGICAL)
        return NAN;
    gint32 value = g_array_index(object->elements, gint32, index);
    return value == G_MININT32 ? NAN : (double)value;
}
