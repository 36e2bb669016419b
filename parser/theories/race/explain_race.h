/* The text of --explain. Each function does nothing unless the token asks for an explanation. */
#pragma once

#include "theories/race/stages.h"

/* The word's readings, the package, and the race with its times. */
void race_explain_heat(const Run *run, Token *token, const PolaroidWord *word, const Heat *heat);
/* The senses that the attachment has removed, and the tree so far. */
void race_explain_result(const Run *run, Token *token, const Knowledge *knowledge, const Site *site);
void race_explain_failure(Token *token, int time);
void race_explain_note(Token *token, const char *note);
