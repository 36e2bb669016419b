#include "semantics/framenet/role_model.h"

/* The paper's "uniform, small amount" for a class that a role has not been seen with (2.1.1). Katz's share of each
 * context is not uniform: pronouns leave subjects less of it than objects, so an unseen object passes for a good one.
 * Of 3, 1, 0.3 and 0.03 in a million, this suits the development ratings and items best together. */
static const double UNSEEN_CLASS = 1e-6;

static void free_paper(void *part)
{
    Paper *paper = part;
    for (size_t i = 0; i < PAPER_TABLES; i++)
        katz_clear(&paper->tables[i]);
    g_free(paper);
}

static void *load_paper(BlobReader *reader)
{
    Paper *paper = g_new0(Paper, 1);
    Symbols *names[] = {&paper->verbs, &paper->senses, &paper->functions, &paper->roles, &paper->others};
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++)
        *names[i] = symbols_read(reader);
    paper->noun_count = blob_get_number(reader);
    paper->class_count = blob_get_number(reader);
    /* One more of each stands for all unknown words. */
    size_t heads = paper->noun_count + paper->others.count + 1, classes = paper->class_count + paper->others.count + 1;
    const uint64_t limits[PAPER_TABLES] = {
        [PAPER_VERBS] = paper->verbs.count,
        [PAPER_SENSES] = paper->senses.count,
        [PAPER_FUNCTIONS] = paper->functions.count,
        [PAPER_ROLES] = paper->roles.count,
        [PAPER_HEADS] = heads,
        [PAPER_ROLE_CLASSES] = classes,
        [PAPER_CLASSES] = classes,
        [PAPER_MEMBERSHIPS] = PAPER_CLUSTERS,
        [PAPER_SENSE_ROLES] = paper->roles.count,
        [PAPER_ROLE_SETS] = UINT64_MAX,
        [PAPER_AGENTS] = paper->roles.count,
    };
    for (size_t i = 0; i < PAPER_TABLES; i++)
        paper->tables[i].counts = counts_read(reader, limits[i]);
    const Counts *roles = &paper->tables[PAPER_ROLES].counts;
    for (size_t i = 0; i < roles->row_count; i++) {
        PaperEvent event = paper_event(roles->contexts[i]);
        reader->damaged |= event.sense >= paper->senses.count || event.function >= paper->functions.count;
    }
    paper->first_edition = reader->left == 0;
    reader->damaged |= !paper->first_edition && blob_get_number(reader) != PAPER_EDITION;
    if (reader->damaged) {
        free_paper(paper);
        return NULL;
    }
    paper->tables[PAPER_HEADS].vocabulary = heads;
    paper->tables[PAPER_ROLE_CLASSES].vocabulary = paper->first_edition ? classes : 0;
    paper->tables[PAPER_CLASSES].lower = &paper->tables[PAPER_ROLE_CLASSES];
    paper->tables[PAPER_CLASSES].lower_mask = ~paper_context(0, 0, UINT16_MAX, 0);
    for (size_t i = 0; i <= PAPER_CLASSES; i++) {
        paper->tables[i].rounds_counts = paper->first_edition;
        katz_estimate(&paper->tables[i]);
    }
    return paper;
}

const ModelPart PAPER_FIT_PART = {"paper-fit", "--framenet and --wordnet", load_paper, free_paper};

char *paper_other_name(const Lemmas *lemmas, const FitArgument *argument)
{
    const char *lemma = lemmas_find(lemmas, argument->word, argument->tag);
    return g_ascii_strdown(lemma ? lemma : argument->word, -1);
}

uint32_t paper_head(const PaperFit *fit, const FitArgument *argument)
{
    if (!argument->word)
        return NO_SYMBOL;
    uint32_t noun = nouns_find(fit->nouns, fit->lemmas, argument->word, argument->tag);
    if (noun != NO_SYMBOL)
        return noun;
    g_autofree char *name = paper_other_name(fit->lemmas, argument);
    uint32_t other = symbols_find(&fit->paper->others, name);
    return other == NO_SYMBOL ? NO_SYMBOL : fit->nouns->names.count + other;
}

/* Equation 7. The cluster is generated as the sense is: the verb is taken in the one that suits the event best. */
static double class_probability(const Paper *paper, PaperEvent event, uint32_t class)
{
    CountRow clusters = paper_row(paper, PAPER_MEMBERSHIPS, event.verb, 0, 0);
    double best = 0, mean = 0;
    for (size_t i = 0; i < clusters.length; i++) {
        uint64_t context = paper_context(clusters.items[i], 0, event.function, event.role);
        double in_cluster = katz_probability(&paper->tables[PAPER_CLASSES], context, class);
        best = MAX(best, clusters.counts[i] * (in_cluster + UNSEEN_CLASS));
        mean += clusters.counts[i] * in_cluster;
    }
    return paper->first_edition ? mean : best;
}

/* A noun is taken in whichever of its senses suits the role best. */
static double head_probability(const PaperFit *fit, PaperEvent event, uint32_t head)
{
    const Nouns *nouns = fit->nouns;
    if (head == NO_SYMBOL)
        return class_probability(fit->paper, event, NO_SYMBOL);
    if (head >= nouns->names.count)
        return class_probability(fit->paper, event, (uint32_t)nouns->class_count + head - nouns->names.count);
    double best = 0;
    for (size_t i = 0; i < NOUN_SENSES && nouns_share(nouns, head, i) > 0; i++) {
        double probability = class_probability(fit->paper, event, nouns_sense(nouns, head, i));
        best = MAX(best, probability);
    }
    return best;
}

static double term(const PaperFit *fit, PaperTable table, uint64_t context, uint32_t item)
{
    const Katz *katz = &fit->paper->tables[table];
    return fit->estimate == ESTIMATE_UNSMOOTHED ? katz_unsmoothed(katz, context, item)
                                                : katz_probability(katz, context, item);
}

static double sense_probability(const PaperFit *fit, uint32_t verb, uint32_t sense)
{
    return term(fit, PAPER_VERBS, 0, verb) * term(fit, PAPER_SENSES, paper_context(verb, 0, 0, 0), sense);
}

double paper_probability(const PaperFit *fit, PaperEvent event, uint32_t head)
{
    double probability = sense_probability(fit, event.verb, event.sense) *
                         term(fit, PAPER_FUNCTIONS, paper_context(event.verb, event.sense, 0, 0), event.function) *
                         term(fit, PAPER_ROLES, paper_context(event.verb, event.sense, event.function, 0), event.role);
    if (fit->estimate == ESTIMATE_PAPER)
        return probability * head_probability(fit, event, head);
    return probability *
           term(fit, PAPER_HEADS, paper_context(event.verb, event.sense, event.function, event.role), head);
}

/* A function that the next argument would be the first to have, filled by an unseen class. */
double paper_unseen(const PaperFit *fit, uint32_t verb, uint32_t sense)
{
    if (fit->estimate == ESTIMATE_UNSMOOTHED)
        return 0;
    CountRow functions = paper_row(fit->paper, PAPER_FUNCTIONS, verb, sense, 0);
    double function = sense_probability(fit, verb, sense) / (count_row_total(&functions) + 1);
    return fit->paper->first_edition ? function / (double)fit->paper->tables[PAPER_ROLE_CLASSES].vocabulary
                                     : function * UNSEEN_CLASS;
}
