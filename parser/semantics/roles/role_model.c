#include "semantics/roles/role_model.h"

/* The paper's "uniform, small amount" for a class that a role has not been seen with (2.1.1). Katz's share of each
 * context is not uniform: pronouns leave subjects less of it than objects, so an unseen object passes for a good one.
 * Of 3, 1, 0.3 and 0.03 in a million, this suits the development ratings and items best together. */
static const double UNSEEN_CLASS = 1e-6;

static void free_roles(void *part)
{
    RoleModel *role_model = part;
    for (size_t i = 0; i < ROLE_TABLES; i++)
        katz_clear(&role_model->tables[i]);
    g_free(role_model);
}

static void *load_roles(BlobReader *reader)
{
    RoleModel *role_model = g_new0(RoleModel, 1);
    Symbols *names[] = {&role_model->verbs, &role_model->senses, &role_model->functions, &role_model->roles,
                        &role_model->others};
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++)
        *names[i] = symbols_read(reader);
    role_model->noun_count = blob_get_number(reader);
    role_model->class_count = blob_get_number(reader);
    /* One more of each stands for all unknown words. */
    size_t heads = role_model->noun_count + role_model->others.count + 1,
           classes = role_model->class_count + role_model->others.count + 1;
    const uint64_t limits[ROLE_TABLES] = {
        [TABLE_VERBS] = role_model->verbs.count,
        [TABLE_SENSES] = role_model->senses.count,
        [TABLE_FUNCTIONS] = role_model->functions.count,
        [TABLE_ROLES] = role_model->roles.count,
        [TABLE_HEADS] = heads,
        [TABLE_ROLE_CLASSES] = classes,
        [TABLE_CLASSES] = classes,
        [TABLE_MEMBERSHIPS] = VERB_CLUSTERS,
        [TABLE_SENSE_ROLES] = role_model->roles.count,
        [TABLE_ROLE_SETS] = UINT64_MAX,
        [TABLE_AGENTS] = role_model->roles.count,
    };
    for (size_t i = 0; i < ROLE_TABLES; i++)
        role_model->tables[i].counts = counts_read(reader, limits[i]);
    const Counts *roles = &role_model->tables[TABLE_ROLES].counts;
    for (size_t i = 0; i < roles->row_count; i++) {
        RoleEvent event = roles_event(roles->contexts[i]);
        reader->damaged |= event.sense >= role_model->senses.count || event.function >= role_model->functions.count;
    }
    role_model->first_edition = reader->left == 0;
    reader->damaged |= !role_model->first_edition && blob_get_number(reader) != ROLE_MODEL_EDITION;
    if (reader->damaged) {
        free_roles(role_model);
        return NULL;
    }
    role_model->tables[TABLE_HEADS].vocabulary = heads;
    role_model->tables[TABLE_ROLE_CLASSES].vocabulary = role_model->first_edition ? classes : 0;
    role_model->tables[TABLE_CLASSES].lower = &role_model->tables[TABLE_ROLE_CLASSES];
    role_model->tables[TABLE_CLASSES].lower_mask = ~roles_context(0, 0, UINT16_MAX, 0);
    for (size_t i = 0; i <= TABLE_CLASSES; i++) {
        role_model->tables[i].rounds_counts = role_model->first_edition;
        katz_estimate(&role_model->tables[i]);
    }
    return role_model;
}

const ModelPart ROLE_MODEL_PART = {"paper-fit", "--framenet and --wordnet", load_roles, free_roles};

char *roles_other_name(const Lemmas *lemmas, const FitArgument *argument)
{
    const char *lemma = lemmas_find(lemmas, argument->word, argument->tag);
    return g_ascii_strdown(lemma ? lemma : argument->word, -1);
}

uint32_t roles_head(const RoleFit *fit, const FitArgument *argument)
{
    if (!argument->word)
        return NO_SYMBOL;
    uint32_t noun = nouns_find(fit->nouns, fit->lemmas, argument->word, argument->tag);
    if (noun != NO_SYMBOL)
        return noun;
    g_autofree char *name = roles_other_name(fit->lemmas, argument);
    uint32_t other = symbols_find(&fit->role_model->others, name);
    return other == NO_SYMBOL ? NO_SYMBOL : fit->nouns->names.count + other;
}

/* Equation 7. The cluster is generated as the sense is: the verb is taken in the one that suits the event best. */
static double class_probability(const RoleModel *role_model, RoleEvent event, uint32_t class)
{
    CountRow clusters = roles_row(role_model, TABLE_MEMBERSHIPS, event.verb, 0, 0);
    double best = 0, mean = 0;
    for (size_t i = 0; i < clusters.length; i++) {
        uint64_t context = roles_context(clusters.items[i], 0, event.function, event.role);
        double in_cluster = katz_probability(&role_model->tables[TABLE_CLASSES], context, class);
        best = MAX(best, clusters.counts[i] * (in_cluster + UNSEEN_CLASS));
        mean += clusters.counts[i] * in_cluster;
    }
    return role_model->first_edition ? mean : best;
}

/* A noun is taken in whichever of its senses suits the role best. */
static double head_probability(const RoleFit *fit, RoleEvent event, uint32_t head)
{
    const Nouns *nouns = fit->nouns;
    if (head == NO_SYMBOL)
        return class_probability(fit->role_model, event, NO_SYMBOL);
    if (head >= nouns->names.count)
        return class_probability(fit->role_model, event, (uint32_t)nouns->class_count + head - nouns->names.count);
    double best = 0;
    for (size_t i = 0; i < NOUN_SENSES && nouns_share(nouns, head, i) > 0; i++) {
        double probability = class_probability(fit->role_model, event, nouns_sense(nouns, head, i));
        best = MAX(best, probability);
    }
    return best;
}

static double term(const RoleFit *fit, RoleTable table, uint64_t context, uint32_t item)
{
    const Katz *katz = &fit->role_model->tables[table];
    return fit->estimate == ESTIMATE_UNSMOOTHED ? katz_unsmoothed(katz, context, item)
                                                : katz_probability(katz, context, item);
}

static double sense_probability(const RoleFit *fit, uint32_t verb, uint32_t sense)
{
    return term(fit, TABLE_VERBS, 0, verb) * term(fit, TABLE_SENSES, roles_context(verb, 0, 0, 0), sense);
}

double roles_probability(const RoleFit *fit, RoleEvent event, uint32_t head)
{
    double probability = sense_probability(fit, event.verb, event.sense) *
                         term(fit, TABLE_FUNCTIONS, roles_context(event.verb, event.sense, 0, 0), event.function) *
                         term(fit, TABLE_ROLES, roles_context(event.verb, event.sense, event.function, 0), event.role);
    if (fit->estimate == ESTIMATE_PAPER)
        return probability * head_probability(fit, event, head);
    return probability *
           term(fit, TABLE_HEADS, roles_context(event.verb, event.sense, event.function, event.role), head);
}

/* A function that the next argument would be the first to have, filled by an unseen class. */
double roles_unseen(const RoleFit *fit, uint32_t verb, uint32_t sense)
{
    if (fit->estimate == ESTIMATE_UNSMOOTHED)
        return 0;
    CountRow functions = roles_row(fit->role_model, TABLE_FUNCTIONS, verb, sense, 0);
    double function = sense_probability(fit, verb, sense) / (count_row_total(&functions) + 1);
    return fit->role_model->first_edition ? function / (double)fit->role_model->tables[TABLE_ROLE_CLASSES].vocabulary
                                          : function * UNSEEN_CLASS;
}
