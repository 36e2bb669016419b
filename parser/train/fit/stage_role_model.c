#include "train/fit/stage_fit.h"

#include "base/error.h"
#include "semantics/functions.h"
#include "semantics/roles/role_model.h"
#include "train/corpora/tagged_arguments.h"
#include "train/fit/verb_clusters.h"

/* A verb's observations go only to the clusters that it belongs to this far, or the tables would be several times as
 * large. It is below 1/13, so every verb has such a cluster. */
static const double LEAST_COUNTED_MEMBERSHIP = 0.075;

typedef enum { VERBS, SENSES, FUNCTIONS, ROLES, OTHERS, FEATURES, NAME_SETS } NameSet;

/* The roles of one sentence. */
typedef struct {
    uint64_t context;
    size_t count;
    uint32_t roles[MAX_FRAME_ARGUMENTS];
} RoleSet;

typedef struct {
    const Training *training;
    const Lemmas *lemmas;
    const Nouns *nouns;
    SymbolSet *names[NAME_SETS];
    Tally *tables[ROLE_TABLES];
    Tally *features; /* of each verb, for clustering */
    GArray *role_sets;
} Gathering;

static uint32_t find_head(Gathering *gathering, const FitArgument *filler)
{
    uint32_t noun = nouns_find(gathering->nouns, gathering->lemmas, filler->word, filler->tag);
    if (noun != NO_SYMBOL)
        return noun;
    g_autofree char *name = roles_other_name(gathering->lemmas, filler);
    return gathering->nouns->names.count + symbol_set_add(gathering->names[OTHERS], name);
}

/* The paper's five features (2.1.1). Function, phrase type and voice stand for its path through the parse tree. */
static void add_features(Gathering *gathering, RoleEvent event, uint32_t head, const char *phrase, bool passive)
{
    g_autofree char *text =
        g_strdup_printf("head %u\npath %u %s %d\nsense %u\nrole %u\nboth %u %u %s %d", head, event.function, phrase,
                        passive, event.sense, event.role, event.role, event.function, phrase, passive);
    for (char *rest = text; rest;)
        tally_add(gathering->features, roles_context(event.verb, 0, 0, 0),
                  symbol_set_add(gathering->names[FEATURES], strsep(&rest, "\n")), 1);
}

static void count_event(Gathering *gathering, RoleEvent event, uint32_t head)
{
    Tally **tables = gathering->tables;
    tally_add(tables[TABLE_VERBS], 0, event.verb, 1);
    tally_add(tables[TABLE_SENSES], roles_context(event.verb, 0, 0, 0), event.sense, 1);
    tally_add(tables[TABLE_FUNCTIONS], roles_context(event.verb, event.sense, 0, 0), event.function, 1);
    tally_add(tables[TABLE_SENSE_ROLES], roles_context(event.verb, event.sense, 0, 0), event.role, 1);
    tally_add(tables[TABLE_ROLES], roles_context(event.verb, event.sense, event.function, 0), event.role, 1);
    if (head != NO_SYMBOL)
        tally_add(tables[TABLE_HEADS], roles_context(event.verb, event.sense, event.function, event.role), head, 1);
}

/* Most people in the corpus are names and pronouns, so their titles are much of what it says about kinds of people. */
static void count_coheads(Gathering *gathering, RoleEvent event, const FrameSentence *sentence,
                          const FrameArgument *argument)
{
    const FrameToken *coheads[MAX_COHEADS];
    for (size_t i = 0, count = frame_coheads(sentence, argument, coheads); i < count; i++) {
        uint32_t noun = nouns_find(gathering->nouns, gathering->lemmas, coheads[i]->text, coheads[i]->penn_tag);
        if (noun != NO_SYMBOL && noun >= NOUN_STAND_INS)
            tally_add(gathering->tables[TABLE_HEADS],
                      roles_context(event.verb, event.sense, event.function, event.role), noun, 1);
    }
}

static void count_sentence(const FrameSentence *sentence, void *data)
{
    Gathering *gathering = data;
    FrameArgument arguments[MAX_FRAME_ARGUMENTS];
    bool passive = false;
    RoleSet set = {.count = frame_arguments(sentence, gathering->lemmas, arguments, &passive)};
    if (set.count == 0 || training_excludes(gathering->training, sentence->text))
        return;
    RoleEvent event = {symbol_set_add(gathering->names[VERBS], sentence->lemma),
                       symbol_set_add(gathering->names[SENSES], sentence->frame), 0, 0};
    uint32_t subject = NO_SYMBOL;
    bool transitive = false;
    for (size_t i = 0; i < set.count; i++) {
        const FitArgument *filler = &arguments[i].filler;
        FunctionName function = function_deep_name(filler->function, filler->preposition);
        event.function = symbol_set_add(gathering->names[FUNCTIONS], function.text);
        event.role = set.roles[i] = symbol_set_add(gathering->names[ROLES], arguments[i].element->role);
        uint32_t head = filler->word ? find_head(gathering, filler) : NO_SYMBOL;
        /* A clause's verb helps to cluster, but has no noun class. */
        count_event(gathering, event, filler->function == FUNCTION_CLAUSE ? NO_SYMBOL : head);
        count_coheads(gathering, event, sentence, &arguments[i]);
        add_features(gathering, event, head, arguments[i].element->phrase, passive);
        transitive |= strcmp(function.text, OBJECT_NAME) == 0;
        subject = strcmp(function.text, SUBJECT_NAME) == 0 ? event.role : subject;
    }
    if (transitive && subject != NO_SYMBOL)
        tally_add(gathering->tables[TABLE_AGENTS], roles_context(event.verb, 0, 0, 0), subject, 1);
    set.context = roles_context(event.verb, event.sense, 0, 0);
    g_array_append_val(gathering->role_sets, set);
}

static void count_role_sets(Gathering *gathering)
{
    Tally *roles = gathering->tables[TABLE_SENSE_ROLES];
    tally_merge(roles);
    for (guint i = 0; i < gathering->role_sets->len; i++) {
        const RoleSet *set = &g_array_index(gathering->role_sets, RoleSet, i);
        size_t start = tally_seek(roles, set->context), end = tally_row_end(roles, start);
        uint32_t bits = 0;
        for (size_t place = 0; place < MIN(end - start, ROLE_SET_BITS); place++)
            for (size_t j = 0; j < set->count; j++)
                bits |= (uint32_t)(tally_at(roles, start + place)->item == set->roles[j]) << place;
        tally_add(gathering->tables[TABLE_ROLE_SETS], set->context, bits, 1);
    }
}

static void count_class(Gathering *gathering, RoleEvent event, uint32_t class, double count)
{
    TallyRow clusters = tally_row(gathering->tables[TABLE_MEMBERSHIPS], roles_context(event.verb, 0, 0, 0));
    for (const TallyEntry *cluster = clusters.first; cluster < clusters.end; cluster++) {
        if (cluster->count < LEAST_COUNTED_MEMBERSHIP)
            continue;
        tally_add(gathering->tables[TABLE_CLASSES], roles_context(cluster->item, 0, event.function, event.role), class,
                  count * cluster->count);
        tally_add(gathering->tables[TABLE_ROLE_CLASSES], roles_context(cluster->item, 0, 0, event.role), class,
                  count * cluster->count);
    }
}

/* Each observation is shared out among the verb's clusters and the noun's senses. */
static void count_classes(Gathering *gathering)
{
    const Nouns *nouns = gathering->nouns;
    Tally *heads = gathering->tables[TABLE_HEADS];
    tally_merge(heads);
    for (guint i = 0; i < heads->len; i++) {
        const TallyEntry *head = tally_at(heads, i);
        RoleEvent event = roles_event(head->context);
        if (head->item >= nouns->names.count)
            count_class(gathering, event, (uint32_t)nouns->class_count + head->item - nouns->names.count, head->count);
        for (size_t sense = 0; head->item < nouns->names.count && sense < NOUN_SENSES; sense++)
            count_class(gathering, event, nouns_sense(nouns, head->item, sense),
                        head->count * nouns_share(nouns, head->item, sense));
    }
    tally_round(gathering->tables[TABLE_CLASSES]);
    tally_round(gathering->tables[TABLE_ROLE_CLASSES]);
}

static bool estimate(Gathering *gathering, const Training *training, GError **error)
{
    if (!framenet_read(training->framenet, true, count_sentence, gathering, error))
        return false;
    if (gathering->role_sets->len == 0)
        return fail(error, "%s: no verb has an annotated sentence", training->framenet);
    for (NameSet set = VERBS; set <= ROLES; set++)
        if (symbol_set_count(gathering->names[set]) > ROLE_SYMBOL_LIMIT)
            return fail(error, "%s: more than %d verbs, frames, prepositions or roles", training->framenet,
                        ROLE_SYMBOL_LIMIT);
    g_array_unref(gathering->tables[TABLE_MEMBERSHIPS]);
    gathering->tables[TABLE_MEMBERSHIPS] = clusters_induce(
        gathering->features, symbol_set_count(gathering->names[FEATURES]), VERB_CLUSTERS, fit_seed(training));
    count_role_sets(gathering);
    count_classes(gathering);

    GByteArray *blob = g_byte_array_new();
    for (NameSet set = VERBS; set <= OTHERS; set++)
        symbol_set_write(gathering->names[set], blob);
    blob_put_number(blob, gathering->nouns->names.count);
    blob_put_number(blob, gathering->nouns->class_count);
    for (size_t i = 0; i < ROLE_TABLES; i++)
        tally_write(gathering->tables[i], blob);
    blob_put_number(blob, ROLE_MODEL_EDITION);
    model_put_part(training->model, &ROLE_MODEL_PART, blob);
    return true;
}

bool train_paper_fit(const Training *training, GError **error)
{
    if (!training->framenet)
        return true;
    if (!model_has_part(training->model, &NOUNS_PART)) {
        training_report(training, "No thematic fit: it needs --wordnet as well as --framenet");
        return true;
    }
    training_report(training, "The paper's thematic fit, from FrameNet");
    Gathering gathering = {training, .lemmas = model_part(training->model, &LEMMAS_PART, error)};
    gathering.nouns = gathering.lemmas ? model_part(training->model, &NOUNS_PART, error) : NULL;
    if (!gathering.nouns)
        return false;
    for (size_t i = 0; i < NAME_SETS; i++)
        gathering.names[i] = symbol_set_new();
    for (size_t i = 0; i < ROLE_TABLES; i++)
        gathering.tables[i] = tally_new();
    gathering.features = tally_new();
    gathering.role_sets = g_array_new(FALSE, FALSE, sizeof(RoleSet));
    bool done = estimate(&gathering, training, error);
    for (size_t i = 0; i < NAME_SETS; i++)
        symbol_set_free(gathering.names[i]);
    for (size_t i = 0; i < ROLE_TABLES; i++)
        g_array_unref(gathering.tables[i]);
    g_array_unref(gathering.features);
    g_array_unref(gathering.role_sets);
    return done;
}
