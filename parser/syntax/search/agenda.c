#include "syntax/search/agenda.h"

enum { FIRST_ROOM = 32 };

void agenda_clear(Agenda *agenda)
{
    g_free(agenda->items);
    g_free(agenda->table);
}

void agenda_empty(Agenda *agenda)
{
    agenda->base += agenda->room;
    agenda->count = 0;
}

static uint64_t *place_of(const Agenda *agenda, uint64_t signature, const Word *word)
{
    for (size_t place = signature + (word ? word->tag : 0U);; place++) {
        uint64_t *entry = &agenda->table[place & (agenda->table_size - 1)];
        if (*entry <= agenda->base)
            return entry;
        const Item *item = &agenda->items[*entry - agenda->base - 1];
        if (item->top->signature == signature && item->word == word)
            return entry;
    }
}

static void grow(Agenda *agenda)
{
    agenda->room = MAX(FIRST_ROOM, 2 * agenda->room);
    agenda->items = g_renew(Item, agenda->items, agenda->room);
    agenda->table_size = 2 * agenda->room;
    g_free(agenda->table);
    agenda->table = g_new0(uint64_t, agenda->table_size);
    for (uint32_t i = 0; i < agenda->count; i++)
        *place_of(agenda, agenda->items[i].top->signature, agenda->items[i].word) = agenda->base + i + 1;
}

Item *agenda_find(Agenda *agenda, uint64_t signature, Word *word)
{
    if (agenda->count == agenda->room)
        grow(agenda);
    uint64_t *entry = place_of(agenda, signature, word);
    if (*entry <= agenda->base) {
        agenda->items[agenda->count++] = (Item){.word = word};
        *entry = agenda->base + agenda->count;
    }
    return &agenda->items[*entry - agenda->base - 1];
}

static int compare_items(const void *a, const void *b)
{
    const Item *left = a, *right = b;
    if (left->mass != right->mass)
        return left->mass < right->mass ? 1 : -1;
    return (left->top->signature > right->top->signature) - (left->top->signature < right->top->signature);
}

void agenda_sort(Agenda *agenda)
{
    if (agenda->count > 1)
        qsort(agenda->items, agenda->count, sizeof(Item), compare_items);
}
