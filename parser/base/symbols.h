/* Strings numbered from 0. SymbolSet grows during training; Symbols is its stored form, which loads without hashing. */
#pragma once

#include "base/blob.h"

#define NO_SYMBOL UINT32_MAX

typedef struct SymbolSet SymbolSet;

SymbolSet *symbol_set_new(void);
void symbol_set_free(SymbolSet *set);
/* The number of `name`, which is the next free one if it is new. */
uint32_t symbol_set_add(SymbolSet *set, const char *name);
uint32_t symbol_set_find(const SymbolSet *set, const char *name);
const char *symbol_set_name(const SymbolSet *set, uint32_t symbol);
uint32_t symbol_set_count(const SymbolSet *set);
void symbol_set_write(const SymbolSet *set, GByteArray *blob);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SymbolSet, symbol_set_free)

typedef struct {
    uint32_t count;
    const uint32_t *starts;
    const uint32_t *sorted;
    const char *text;
} Symbols;

/* Unpacks the table inside the blob, which can thus be read only once. Damage gives an empty table, and is marked. */
Symbols symbols_read(BlobReader *reader);
uint32_t symbols_find(const Symbols *symbols, const char *name);
const char *symbols_name(const Symbols *symbols, uint32_t symbol);
