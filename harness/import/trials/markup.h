/* From what a program put on the screen to what the reader saw. */
#pragma once

/* Takes out HTML, and decodes %2C. The caller frees the text. */
char *markup_plain_text(const char *logged);
/* Also takes out the masks of a moving window, and the underscores that join a chunk's words. */
char *markup_shown_words(const char *logged);
/* Only the underscores. Changes the text in place, and returns it. */
char *markup_unjoin(char *text);
