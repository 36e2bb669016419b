#pragma once
#include <stdlib.h>
#define TUNE(name, value)                                                                                              \
    static double name = -1;                                                                                           \
    if (name == -1)                                                                                                    \
    name = getenv(#name) ? atof(getenv(#name)) : (value)
