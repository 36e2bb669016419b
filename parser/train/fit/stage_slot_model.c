#include "train/fit/stage_fit.h"

#include "semantics/slots/slot_model.h"
#include "train/fit/slot_vectors.h"

/* Pronouns and names would swamp the nouns, but they do show which slots take people. */
static const float STAND_IN_WEIGHT = 0.15F;
/* Given to every noun, so that each has a probability to be divided by. */
static const double UNSEEN_NOUN_COUNT = 0.25;

/* The counts for the walk down the hypernyms. To save space, the PPs of nouns are kept only as sums. */
static void write_fillers(const Evidence *evidence, GByteArray *blob)
{
    g_autoptr(Tally) fillers = tally_new();
    for (uint32_t noun = 0; noun < evidence->nouns->names.count; noun++)
        tally_add(fillers, slot_of(HEAD_ANY, 0), noun, UNSEEN_NOUN_COUNT);
    for (guint i = 0; i < evidence->fillers->len; i++) {
        const TallyEntry *filler = tally_at(evidence->fillers, i);
        uint32_t head = slot_head(filler->context), function = slot_function(filler->context);
        bool pooled = head < HEAD_FIRST_NOUN, verb = evidence_is_verb(evidence, head);
        if (pooled || (verb && function != SLOT_NEAR))
            tally_add(fillers, filler->context, filler->item, filler->count);
        if (pooled || function == SLOT_NEAR)
            continue;
        tally_add(fillers, slot_of(verb ? HEAD_ANY_VERB : HEAD_ANY_NOUN, function), filler->item, filler->count);
        if (function != SLOT_AGENT) /* it was counted as a subject */
            tally_add(fillers, slot_of(HEAD_ANY, 0), filler->item, filler->count);
    }
    tally_round(fillers);
    tally_write(fillers, blob);
}

static void discount_stand_ins(Tally *fillers)
{
    for (guint i = 0; i < fillers->len; i++)
        if (tally_at(fillers, i)->item < NOUN_STAND_INS)
            tally_at(fillers, i)->count *= STAND_IN_WEIGHT;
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
    if (!training->framenet || !training->wordnet) {
        if (training->propbank || training->dependencies->len > 0)
            training_report(training, "No thematic fit for synsem-plus: it needs --framenet and --wordnet too");
        return true;
    }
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
    model_put_part(training->model, &SLOT_MODEL_PART, write_part(&evidence));
    return true;
}
