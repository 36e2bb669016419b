/* A user's grammar for the theory `jurafsky`, read and then used. */
#include "fuzz/fuzzing.h"

#include "base/model_file.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(SynsemModel) model = model_new();
    SynsemParser *parser = synsem_parser_new(model);
    synsem_parser_set(parser, "explain", "true", NULL);
    if (synsem_parser_set(parser, "grammar", fuzz_file("grammar", data, size), NULL))
        synsem_result_free(synsem_parse(parser, "jurafsky", "The horse raced past the barn fell", NULL));
    synsem_parser_free(parser);
    return 0;
}
