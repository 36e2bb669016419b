/* The records of LEMMAS_PART. Each class has its text, its lemmas and its irregular forms; verb frames come last. */
#pragma once

#include <stdint.h>

typedef struct {
    uint32_t text; /* where it starts in the class's text */
    uint16_t frequency;
    uint8_t file;
    uint8_t proper;
} StoredLemma;

typedef struct {
    uint32_t form;  /* where it starts in the class's text */
    uint32_t lemma; /* an index */
} StoredIrregular;
