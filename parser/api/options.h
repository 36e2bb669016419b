/* The options of a parser, checked as they are set. docs/library.md lists them. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct Options Options;

/* What was worked out under an option's old value, and no longer holds. */
typedef enum { SPOILS_NOTHING, SPOILS_BEAMS, SPOILS_THEORIES } Spoils;

Options *options_new(void);
void options_free(Options *options);
/* A NULL value restores the default. */
bool options_set(Options *options, const char *name, const char *value, Spoils *spoils, GError **error);
/* The name must be an option's. */
const char *options_text(const Options *options, const char *name);
/* A flag is 0 or 1, and a choice is its place in the list. */
double options_number(const Options *options, const char *name);
