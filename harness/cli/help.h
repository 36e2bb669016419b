/* A subcommand's --help. The man page and bash completion are made from this text, so its layout is an interface. */
#pragma once

#include "cli/call.h"

void help_print(const char *command, const Usage *usage, const GOptionEntry *options);
