/* Many small allocations that are freed together. */
#pragma once

#include <glib.h>

typedef struct Arena Arena;

Arena *arena_new(void);
void arena_free(Arena *arena);
/* Forgets every allocation and keeps the memory for reuse. */
void arena_clear(Arena *arena);
/* Zeroed, and aligned to 8 bytes. */
void *arena_alloc(Arena *arena, size_t size);
/* The same, but not zeroed. */
void *arena_take(Arena *arena, size_t size);
char *arena_strdup(Arena *arena, const char *text);
char *arena_strndup(Arena *arena, const char *text, size_t length);

#define ARENA_NEW(arena, Type, count) ((Type *)arena_alloc((arena), sizeof(Type) * (count)))

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Arena, arena_free)
