#include "base/error.h"

#include "synsem.h"

bool fail(GError **error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_propagate_error(error, g_error_new_valist(g_quark_from_static_string("synsem"), 0, format, arguments));
    va_end(arguments);
    return false;
}

bool error_export(const GError *error, char **message)
{
    if (message)
        *message = g_strdup(error->message);
    return false;
}

void synsem_free(void *memory)
{
    g_free(memory);
}
