#include "synsem.h"

const char *synsem_version(void)
{
    return SYNSEM_VERSION;
}
