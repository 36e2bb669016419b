/* The library's public header, with g_autoptr() for its handles and GError for its messages. */
#pragma once

#include "synsem.h"

#include <glib.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SynsemFit, synsem_fit_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SynsemModel, synsem_model_close)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SynsemParser, synsem_parser_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SynsemResult, synsem_result_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SynsemTrainer, synsem_trainer_free)

/* Moves a message of the library into `error`, and returns false. */
static inline bool library_failed(char *message, GError **error)
{
    g_set_error_literal(error, g_quark_from_static_string("synsem"), 0, message);
    synsem_free(message);
    return false;
}
