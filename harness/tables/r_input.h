/* The numbers and strings of an R file, in any of its compressions and in XDR, native binary or ASCII. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct RInput RInput;

extern const char R_DAMAGED[];

/* Reads past the header. Once there is a fault, every read gives zeros. */
RInput *r_input_open(GBytes *bytes);
void r_input_close(RInput *input);

gint32 r_input_integer(RInput *input);
double r_input_real(RInput *input);
void r_input_skip_byte(RInput *input);
/* A length and that many bytes, valid until the next call; NULL for NA. */
const char *r_input_text(RInput *input);
/* Checks that nothing is left, and the sums of the compression. */
void r_input_end(RInput *input);

/* Keeps the first fault, and returns NULL. */
void *r_input_refuse(RInput *input, const char *fault);
const char *r_input_fault(const RInput *input);
