#include "base/arena.h"

#include <stdalign.h>

/* Blocks double in size, so that an arena for one short sentence stays small. */
enum { FIRST_BLOCK = 4096, LARGEST_BLOCK = 1 << 20, ALIGNMENT = 8 };

typedef struct Block {
    struct Block *next;
    size_t size;
    alignas(ALIGNMENT) char bytes[];
} Block;

struct Arena {
    Block *first, *current;
    size_t used;
};

static Block *block_new(size_t size, Block *next)
{
    Block *block = g_malloc(sizeof(Block) + size);
    block->next = next;
    block->size = size;
    return block;
}

Arena *arena_new(void)
{
    Arena *arena = g_new0(Arena, 1);
    arena->first = arena->current = block_new(FIRST_BLOCK, NULL);
    return arena;
}

void arena_free(Arena *arena)
{
    if (!arena)
        return;
    for (Block *block = arena->first, *next; block; block = next) {
        next = block->next;
        g_free(block);
    }
    g_free(arena);
}

void arena_clear(Arena *arena)
{
    arena->current = arena->first;
    arena->used = 0;
}

void *arena_take(Arena *arena, size_t size)
{
    size = (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    Block *block = arena->current;
    if (size > block->size - arena->used) {
        if (!block->next || block->next->size < size)
            block->next = block_new(MAX(size, MIN(2 * block->size, LARGEST_BLOCK)), block->next);
        block = arena->current = block->next;
        arena->used = 0;
    }
    void *memory = block->bytes + arena->used;
    arena->used += size;
    return memory;
}

void *arena_alloc(Arena *arena, size_t size)
{
    return memset(arena_take(arena, size), 0, size);
}

char *arena_strndup(Arena *arena, const char *text, size_t length)
{
    return memcpy(arena_alloc(arena, length + 1), text, length);
}

char *arena_strdup(Arena *arena, const char *text)
{
    return arena_strndup(arena, text, strlen(text));
}
