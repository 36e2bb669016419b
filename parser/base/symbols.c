#include "base/symbols.h"

struct SymbolSet {
    GStringChunk *text;
    GPtrArray *names;
    GHashTable *numbers; /* name -> number + 1 */
};

SymbolSet *symbol_set_new(void)
{
    SymbolSet *set = g_new(SymbolSet, 1);
    *set = (SymbolSet){g_string_chunk_new(4096), g_ptr_array_new(), g_hash_table_new(g_str_hash, g_str_equal)};
    return set;
}

void symbol_set_free(SymbolSet *set)
{
    if (!set)
        return;
    g_string_chunk_free(set->text);
    g_ptr_array_unref(set->names);
    g_hash_table_unref(set->numbers);
    g_free(set);
}

uint32_t symbol_set_find(const SymbolSet *set, const char *name)
{
    return GPOINTER_TO_UINT(g_hash_table_lookup(set->numbers, name)) - 1;
}

uint32_t symbol_set_add(SymbolSet *set, const char *name)
{
    uint32_t symbol = symbol_set_find(set, name);
    if (symbol != NO_SYMBOL)
        return symbol;
    char *copy = g_string_chunk_insert(set->text, name);
    g_ptr_array_add(set->names, copy);
    g_hash_table_insert(set->numbers, copy, GUINT_TO_POINTER(set->names->len));
    return set->names->len - 1;
}

const char *symbol_set_name(const SymbolSet *set, uint32_t symbol)
{
    return set->names->pdata[symbol];
}

uint32_t symbol_set_count(const SymbolSet *set)
{
    return set->names->len;
}

static int compare_names(const void *a, const void *b, void *set)
{
    return strcmp(symbol_set_name(set, *(const uint32_t *)a), symbol_set_name(set, *(const uint32_t *)b));
}

/* The order is stored as each number's distance from the last, which compresses to nothing for names added in order. */
void symbol_set_write(const SymbolSet *set, GByteArray *blob)
{
    uint32_t count = symbol_set_count(set);
    g_autofree uint32_t *order = g_new(uint32_t, count);
    g_autoptr(GString) text = g_string_new(NULL);
    for (uint32_t symbol = 0; symbol < count; symbol++) {
        order[symbol] = symbol;
        g_string_append_c(g_string_append(text, symbol_set_name(set, symbol)), '\0');
    }
    g_qsort_with_data(order, (gint)count, sizeof *order, compare_names, (void *)set);
    for (uint32_t place = count; place-- > 1;)
        order[place] -= order[place - 1];
    blob_put_array(blob, text->str, text->len, 1);
    blob_put_array(blob, order, count, sizeof *order);
    /* Room for the starts, which are cheaper to find again than to store. */
    if (count > 0)
        memset(order, 0, count * sizeof *order);
    blob_put_array(blob, order, count, sizeof *order);
}

Symbols symbols_read(BlobReader *reader)
{
    size_t length, count;
    const char *text = blob_get_array(reader, &length, 1);
    uint32_t *sorted = (uint32_t *)blob_get_array(reader, &count, sizeof *sorted);
    uint32_t *starts = (uint32_t *)blob_get_exactly(reader, count, sizeof *starts);
    size_t start = 0;
    for (size_t place = 0; place < count && !reader->damaged; place++) {
        sorted[place] += place > 0 ? sorted[place - 1] : 0;
        starts[place] = (uint32_t)start;
        const char *end = memchr(text + start, '\0', length - start);
        if (end && sorted[place] < count)
            start = (size_t)(end - text) + 1;
        else
            reader->damaged = true;
    }
    return (Symbols){reader->damaged ? 0 : (uint32_t)count, starts, sorted, text};
}

uint32_t symbols_find(const Symbols *symbols, const char *name)
{
    uint32_t low = 0, high = symbols->count;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        int order = strcmp(name, symbols_name(symbols, symbols->sorted[middle]));
        if (order == 0)
            return symbols->sorted[middle];
        if (order < 0)
            high = middle;
        else
            low = middle + 1;
    }
    return NO_SYMBOL;
}

const char *symbols_name(const Symbols *symbols, uint32_t symbol)
{
    return symbols->text + symbols->starts[symbol];
}
