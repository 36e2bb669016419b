/* Outside predictions, and their alignment with a sentence. */
#include "fuzz/fuzzing.h"

#include "dataset/predictions/predictions.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const SENTENCES[] = {"The café didn't close.", "Go , on", "."};
    g_autoptr(Problems) problems = problems_new();
    g_autoptr(GBytes) bytes = g_bytes_new(data, size);
    g_autoptr(Predictions) predictions = predictions_read_bytes(bytes, "predictions", problems);
    for (size_t i = 0; predictions && i < G_N_ELEMENTS(SENTENCES); i++)
        g_free(predictions_costs(predictions, SENTENCES[i], problems));
    return 0;
}
