#include "train/stage_fit.h"

#include "base/error.h"
#include "semantics/plus.h"
#include "syntax/tune.h"
#include "train/slot_vectors.h"

/* The counts that the hypernym tree is estimated from: those of single heads, and their sums. */
static void write_fillers(const Evidence *evidence, GByteArray *blob)
{
    TUNE(LEAST_SLOT, 0);
    g_autoptr(Tally) fillers = tally_new();
    for (uint32_t noun = 0; noun < evidence->nouns->names.count; noun++)
        tally_add(fillers, slot_of(HEAD_ANY, 0), noun, 0.25);
    for (guint i = 0; i < evidence->fillers->len; i++) {
        const TallyEntry *filler = tally_at(evidence->fillers, i);
        uint32_t head = slot_head(filler->context), function = slot_function(filler->context);
        if (head >= HEAD_FIRST_NOUN && function == SLOT_NEAR)
            continue;
        if (head < HEAD_FIRST_NOUN || evidence_is_verb(evidence, head))
            tally_add(fillers, filler->context, filler->item, filler->count);
        if (head < HEAD_FIRST_NOUN)
            continue;
        tally_add(fillers, slot_of(evidence_is_verb(evidence, head) ? HEAD_ANY_VERB : HEAD_ANY_NOUN, function),
                  filler->item, filler->count);
        if (function != SLOT_AGENT)
            tally_add(fillers, slot_of(HEAD_ANY, 0), filler->item, filler->count);
    }
    tally_round(fillers);
    tally_write(fillers, blob);
}

static void discount_stand_ins(Tally *fillers)
{
    TUNE(STAND_IN, 0.15);
    for (guint i = 0; i < fillers->len; i++)
        if (tally_at(fillers, i)->item < NOUN_STAND_INS)
            tally_at(fillers, i)->count *= (float)STAND_IN;
}

static GByteArray *write_part(Evidence *evidence)
{
    tally_merge(evidence->fillers);
    tally_merge(evidence->defining);
    tally_merge(evidence->verb_classes);
    discount_stand_ins(evidence->fillers);
    GByteArray *blob = g_byte_array_new();
    const SymbolSet *names[] = {evidence->verbs, evidence->functions, evidence->frames, evidence->roles};
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++)
        symbol_set_write(names[i], blob);
    blob_put_number(blob, evidence->nouns->names.count);
    blob_put_number(blob, evidence->nouns->class_count);
    tally_write(evidence->frame_roles, blob);
    write_fillers(evidence, blob);
    slot_vectors_write(evidence, blob);
    return blob;
}

bool train_plus_fit(const Training *training, GError **error)
{
    if (!training->framenet || !training->wordnet)
        return true;
    training_report(training, "Thematic fit for synsem-plus: reading the corpora");
    const Lemmas *lemmas = model_part(training->model, &LEMMAS_PART, error);
    const Nouns *nouns = lemmas ? model_part(training->model, &NOUNS_PART, error) : NULL;
    if (!nouns)
        return false;
    g_auto(Evidence) evidence = {0};
    evidence_init(&evidence, training, lemmas, nouns);
    if (!evidence_read_wordnet(&evidence, error) || !evidence_read_framenet(&evidence, error) ||
        !evidence_read_propbank(&evidence, error) || !evidence_read_dependencies(&evidence, error) ||
        !evidence_read_trees(&evidence, error))
        return false;
    training_report(training, "Thematic fit for synsem-plus: learning");
    model_put_part(training->model, &PLUS_FIT_PART, write_part(&evidence));
    return true;
}
