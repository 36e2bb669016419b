/* The flags that set a parser's options, for the subcommands that run theories. */
#pragma once

#include "base/handles.h"

enum { SETTING_COUNT = 12 };

/* The value of each flag, or NULL. */
typedef struct {
    char *values[SETTING_COUNT];
} Settings;

/* The flag that fills values[index]. Its long name is that of the library's option. */
GOptionEntry settings_flag(Settings *settings, size_t index);
/* False, with a message that names the flag, if the library refuses a value. */
bool settings_apply(const Settings *settings, SynsemParser *parser, GError **error);
/* Lets a path such as grammars/NAME.pcfg name the built-in file from any folder. */
void settings_find_files(Settings *settings);
void settings_clear(Settings *settings);
