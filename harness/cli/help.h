/* A subcommand's --help. The man page and bash completion are made from this text, so its layout is an interface. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Flags that several subcommands take. */
enum { FLAG_MODEL = 1, FLAG_JOBS = 2, FLAG_THEORY = 4, FLAG_SETTINGS = 8, FLAG_FORCE = 16 };
enum { ANY_NUMBER = G_MAXINT };

typedef struct {
    const char *arguments;       /* "DATASET..." */
    const char *summary;         /* one paragraph, which is broken to fit the terminal */
    const char *examples;        /* a command a line */
    const GOptionEntry *options; /* may be NULL; strings arrive as they were typed, whatever the locale */
    unsigned shared_flags;
    const char *default_theories; /* for FLAG_THEORY: "all", or names with commas between */
    size_t fewest_arguments, most_arguments;
    bool takes_datasets; /* its help lists those that are found by name */
} Usage;

void help_print(const char *command, const Usage *usage, const GOptionEntry *options);
