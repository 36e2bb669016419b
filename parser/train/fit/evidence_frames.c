/* Evidence from the corpora with semantic roles: FrameNet, and PropBank's examples. */
#include "semantics/functions.h"
#include "semantics/role_labels.h"
#include "syntax/probabilities/lexicon.h"
#include "train/corpora/propbank_arguments.h"
#include "train/fit/evidence.h"

static void read_frame_sentence(const FrameSentence *sentence, void *data)
{
    Evidence *evidence = data;
    FrameArgument found[MAX_FRAME_ARGUMENTS];
    bool passive = false;
    size_t count = frame_arguments(sentence, evidence->lemmas, found, &passive);
    if (count == 0 || training_excludes(evidence->training, sentence->text))
        return;
    FitArgument arguments[MAX_FRAME_ARGUMENTS];
    uint32_t roles[MAX_FRAME_ARGUMENTS];
    uint32_t frame = symbol_set_add(evidence->frames, sentence->frame);
    for (size_t i = 0; i < count; i++) {
        arguments[i] = found[i].filler;
        roles[i] = frame_role(frame, symbol_set_add(evidence->roles, found[i].element->role));
    }
    evidence_add_arguments(evidence, evidence_verb(evidence, sentence->lemma), arguments, roles, count);
}

bool evidence_read_framenet(Evidence *evidence, GError **error)
{
    return framenet_read(evidence->training->framenet, true, read_frame_sentence, evidence, error);
}

typedef struct {
    Evidence *evidence;
    SymbolSet *verbs, *functions; /* of THIRD_ROLES_PART */
    Tally *third_roles;
} PropbankReader;

static void read_propbank_verb(const char *verb, const FrameArgument *found, size_t count, void *data)
{
    PropbankReader *reader = data;
    FitArgument arguments[MAX_FRAME_ARGUMENTS];
    for (size_t i = 0; i < count; i++) {
        arguments[i] = found[i].filler;
        if (strcmp(found[i].element->role, "ARG2") != 0 || arguments[i].function == FUNCTION_CLAUSE)
            continue;
        FunctionName function = function_name(arguments[i].function, arguments[i].preposition);
        tally_add(reader->third_roles, symbol_set_add(reader->verbs, verb),
                  symbol_set_add(reader->functions, function.text), 1);
    }
    evidence_add_arguments(reader->evidence, evidence_verb(reader->evidence, verb), arguments, NULL, count);
}

bool evidence_read_propbank(Evidence *evidence, GError **error)
{
    const Training *training = evidence->training;
    if (!training->propbank)
        return true;
    if (!model_has_part(training->model, &LEXICON_PART)) {
        training_report(training, "Passed over PropBank: its examples cannot be tagged without --treebank");
        return true;
    }
    g_autoptr(SymbolSet) verbs = symbol_set_new();
    g_autoptr(SymbolSet) functions = symbol_set_new();
    g_autoptr(Tally) third_roles = tally_new();
    PropbankReader reader = {evidence, verbs, functions, third_roles};
    if (!propbank_read_verbs(training, read_propbank_verb, &reader, error))
        return false;
    GByteArray *blob = g_byte_array_new();
    symbol_set_write(verbs, blob);
    symbol_set_write(functions, blob);
    tally_write(third_roles, blob);
    model_put_part(training->model, &THIRD_ROLES_PART, blob);
    return true;
}
