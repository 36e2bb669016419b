/* The four attachments and the three constraints (Clark & Gibson 1988, section 3). */
#include "theories/parallel/cells.h"

/* Room for every site of every pair in ordinary text; beyond it the rarest structures go without. */
enum { MAX_ATTACHMENTS = 4 * MAX_STRUCTURES };

/* How much rarer an attachment is for each clause that it closes. */
static const double FAR_HOST = 0.5;

typedef enum { ARGUMENT, SPECIFIER, PRE_HEAD_ADJUNCT, POST_HEAD_ADJUNCT } Kind;

typedef struct {
    Kind kind;
    size_t stack_index;
    const Xbar *source; /* the structure in the buffer */
    const Xbar *phrase; /* the same, or an empty head that was projected over it */
    Site site;          /* has no host if the stack's structure attaches to the buffer's */
    double frequency;
    const char *pruned_by;
} Attachment;

typedef struct {
    const Context *context;
    const Cell *top;
    size_t count;
    Attachment at[MAX_ATTACHMENTS];
} Attachments;

/* The commoner structure has its host in the nearest clause, and a PP's host has its preposition more often. */
static double affinity(const Attachments *all, const Site *site, const Xbar *phrase)
{
    const Entry *head = site->host ? site->host->entry : NULL;
    double nearness = 1;
    for (const Xbar *below = site->host; below && below->right; below = below->right->phrase)
        nearness *= below->right->phrase->category == CATEGORY_INFL ? FAR_HOST : 1;
    if (!head || !head->valence || phrase->category != CATEGORY_PREPOSITION)
        return nearness;
    const Frames *frames = dictionary_frames(all->context->workspace->dictionary);
    return nearness * (1 + frames_preposition(frames, entry_class(head), head->lemma, phrase->entry->word));
}

static void add(Attachments *all, size_t index, const Structure *source, const Xbar *phrase, Site site)
{
    Relation relation = site.licence.relation;
    if (relation == RELATION_NONE || all->count == MAX_ATTACHMENTS)
        return;
    Kind kind = site.host ? POST_HEAD_ADJUNCT : PRE_HEAD_ADJUNCT;
    if (relation == RELATION_THETA || relation == RELATION_FUNCTIONAL)
        kind = ARGUMENT;
    else if (relation == RELATION_SUBJECT || relation == RELATION_SPECIFIER || relation == RELATION_HEAD)
        kind = SPECIFIER;
    else if (relation == RELATION_COMPOUND)
        kind = phrase->category == CATEGORY_GENITIVE ? SPECIFIER : PRE_HEAD_ADJUNCT;
    double frequency =
        all->top->at[index].frequency * source->frequency * site.licence.weight * affinity(all, &site, phrase);
    all->at[all->count++] = (Attachment){kind, index, source->tree, phrase, site, frequency, NULL};
}

/* A head that cannot do without a clause, or has one more often than an object. */
static bool requires_clause(const Piece *left, const Site *site)
{
    const Entry *head = site->host->entry;
    if (left->reach != REACH_NARROW && (left->comma || site->host->category == CATEGORY_ADJECTIVE ||
                                        (site->host->category == CATEGORY_NOUN && site->licence.weight > MARGINAL)))
        return true;
    if (site->host->category == CATEGORY_VERB && site->licence.relation == RELATION_THETA)
        return head->valence->probability[FRAME_CLAUSE] + head->valence->probability[FRAME_NP_CLAUSE] >
               head->valence->probability[FRAME_NP] + head->valence->probability[FRAME_NP_PP];
    return site->licence.relation == RELATION_FUNCTIONAL || site->licence.relation == RELATION_CONJUNCT;
}

/* An adverbial that the subject of a clause can follow at once. A clause without its comma may still want an object. */
static bool is_set_off(const Piece *left)
{
    Sort sort = phrase_sort(left->tree);
    return left->reach != REACH_NARROW && (left->comma || sort == SORT_PREPOSITIONAL || sort == SORT_ADVERBIAL ||
                                           (sort == SORT_NOMINAL && left->tree->left));
}

/* A word that is more often a complementizer gives a clause no other use of itself: the noun "while". */
static bool follows_complementizer(const Cell *top, size_t index)
{
    for (size_t commoner = 0; commoner < index; commoner++)
        if (entry_has(top->at[commoner].tree->entry, FEATURE_SUBORDINATOR) && !top->at[commoner].tree->right)
            return true;
    return false;
}

static void add_pairs(Attachments *all, const Structure *source, const Xbar *phrase)
{
    bool anticipated_clause = phrase != source->tree && phrase->category == CATEGORY_INFL;
    for (size_t index = 0; index < all->top->count; index++) {
        Piece left = cell_piece(all->top, index);
        bool outranked =
            left.reach != REACH_NARROW && phrase->category == CATEGORY_INFL && follows_complementizer(all->top, index);
        if (!outranked && (!anticipated_clause || is_set_off(&left)))
            add(all, index, source, phrase, (Site){.licence = licence_on_left(&left, phrase)});
        if (all->top->within_nominal && left.tree->category == CATEGORY_VERB && !left.conjunction)
            continue;
        Sites sites = sites_for(all->context->workspace->dictionary, &left, phrase);
        for (size_t i = 0; i < sites.count; i++)
            if (!anticipated_clause || requires_clause(&left, &sites.at[i]))
                add(all, index, source, phrase, sites.at[i]);
        bool small_clause = phrase_sort(left.tree) == SORT_NOMINAL && phrase_sort(phrase) == SORT_PARTICIPLE &&
                            !left.tree->right && piece_is_complete(&left);
        if (small_clause)
            add(all, index, source, phrase, (Site){.licence = {RELATION_SPECIFIER, LESS_USUAL}});
    }
}

/* A word that could begin an NP or a clause has nothing to attach to until the head comes. So that the attachment of
 * another structure does not prune it meanwhile, it attaches under an empty head. */
static void add_anticipations(Attachments *all, const Structure *source)
{
    Arena *arena = all->context->workspace->arena;
    const Xbar *phrase = source->tree;
    if (piece_is_prenominal(&(Piece){.tree = phrase}) && !entry_has(phrase->entry, FEATURE_WH)) {
        double weight = phrase->category == CATEGORY_VERB ? MARGINAL : 1;
        phrase = phrase_headless(arena, CATEGORY_NOUN, phrase);
        add_pairs(all, &(Structure){source->tree, source->frequency * weight}, phrase);
    }
    if (phrase->category == CATEGORY_NOUN && !entry_has(phrase->entry, FEATURE_ACCUSATIVE))
        add_pairs(all, source, phrase_headless(arena, CATEGORY_INFL, phrase));
}

static bool is_anticipation(const Attachment *attachment)
{
    return attachment->phrase != attachment->source;
}

static void keep_if(Attachments *all, bool (*keeps)(const Attachment *))
{
    size_t kept = 0;
    for (size_t i = 0; i < all->count; i++)
        if (keeps(&all->at[i]))
            all->at[kept++] = all->at[i];
    all->count = kept;
}

/* A marginal licence is a last resort: it is not used where an ordinary one makes a commoner structure. */
static void drop_marginal(Attachments *all)
{
    double best = 0;
    for (size_t i = 0; i < all->count; i++)
        if (all->at[i].site.licence.weight > MARGINAL && !is_anticipation(&all->at[i]))
            best = MAX(best, all->at[i].frequency);
    size_t kept = 0;
    for (size_t i = 0; i < all->count; i++)
        if (all->at[i].site.licence.weight > MARGINAL || all->at[i].frequency >= best)
            all->at[kept++] = all->at[i];
    all->count = kept;
}

static bool is_small_clause(const Attachment *attachment)
{
    return attachment->site.licence.relation == RELATION_SPECIFIER && attachment->phrase->category == CATEGORY_VERB;
}

/* A rare reading needs the commonest structure on the stack to call for its category. */
static bool is_called_for(const Attachment *attachment)
{
    return attachment->stack_index == 0 && relation_calls_for_category(attachment->site.licence.relation) &&
           !is_small_clause(attachment);
}

static bool satisfies_requirement(const Attachment *attachment)
{
    bool verb_of_clause =
        attachment->site.licence.relation == RELATION_HEAD && attachment->phrase->category == CATEGORY_INFL;
    return (attachment->kind == ARGUMENT || verb_of_clause) && !is_anticipation(attachment) &&
           attachment->site.licence.weight > MARGINAL;
}

/* A preposition does not compete with the other readings of its word, which the next word will tell apart. The paper
 * keeps both readings of "to" in this way. */
static bool same_contest(const Attachments *all, const Attachment *one, const Attachment *other)
{
    bool verb_or_modifier = one->source->category == CATEGORY_INFL && other->source->category != CATEGORY_INFL &&
                            other->source->category != CATEGORY_NOUN;
    if (all->top->reach != REACH_NARROW && !verb_or_modifier &&
        (one->stack_index != other->stack_index || (one->source->category != other->source->category)))
        return false;
    return one->source == other->source ||
           (one->source->category != CATEGORY_PREPOSITION && other->source->category != CATEGORY_PREPOSITION);
}

/* Lexical Requirement Constraint: if some attachment satisfies a head's requirements, only such ones are made. A noun
 * that is still growing is not yet an attachment of its own. */
static void apply_lexical_requirements(Attachments *all)
{
    for (Attachment *loser = all->at; loser < all->at + all->count; loser++) {
        Relation relation = loser->site.licence.relation;
        if (loser->kind == ARGUMENT || is_anticipation(loser) || relation == RELATION_COMPOUND ||
            relation == RELATION_HEAD)
            continue;
        for (const Attachment *winner = all->at; winner < all->at + all->count; winner++)
            if (satisfies_requirement(winner) && same_contest(all, winner, loser))
                loser->pruned_by = "Lexical Requirement";
    }
}

static bool gives_case(const Attachment *attachment)
{
    return attachment->site.licence.relation == RELATION_SUBJECT && !attachment->site.host;
}

/* Case Filter and theta-Criterion: once the NP on the stack gets Case and a role somewhere, it must everywhere. A
 * genitive gives Case too. */
static bool withholds_case(const Attachments *all, const Attachment *attachment, const Attachment *subject)
{
    if (gives_case(attachment) || attachment->phrase->category == CATEGORY_GENITIVE ||
        all->top->at[attachment->stack_index].tree->category != CATEGORY_NOUN)
        return false;
    /* The filter compares the structures in which one NP appears, and in a compound that NP is no more. */
    return all->top->reach == REACH_NARROW || (attachment->source->category != CATEGORY_NOUN &&
                                               !(all->top->comma && !all->top->at[subject->stack_index].tree->right));
}

static void apply_case_filter(Attachments *all)
{
    for (const Attachment *subject = all->at; subject < all->at + all->count; subject++)
        for (Attachment *other = all->at; gives_case(subject) && !subject->pruned_by && other < all->at + all->count;
             other++)
            if (!other->pruned_by && withholds_case(all, other, subject))
                other->pruned_by = "Case Filter";
}

static const Xbar *build(const Attachments *all, const Attachment *attachment)
{
    Arena *arena = all->context->workspace->arena;
    Piece left = cell_piece(all->top, attachment->stack_index);
    if (attachment->site.host)
        return attach_at(arena, &left, &attachment->site, attachment->phrase);
    return attach_on_left(arena, &left, attachment->site.licence.relation, attachment->phrase);
}

static void explain_attachment(const Attachments *all, const Attachment *attachment)
{
    static const char *const KINDS[] = {"argument", "specifier", "pre-head adjunct", "post-head adjunct"};
    g_autofree char *words = attachment->pruned_by
                                 ? g_strdup_printf("pruned (%s), %s: ", attachment->pruned_by, KINDS[attachment->kind])
                                 : g_strdup_printf("%s attachment: ", KINDS[attachment->kind]);
    explain_tree(all->context, words, build(all, attachment));
}

/* Exclusive Attachment Constraint: whatever took no part in an attachment is pruned. */
static void explain_exclusion(const Attachments *all, const Cell *cell)
{
    size_t pruned = 0;
    for (size_t index = 0; index < cell->count; index++) {
        bool took_part = false;
        for (const Attachment *attachment = all->at; attachment < all->at + all->count; attachment++)
            took_part |=
                cell == all->top ? attachment->stack_index == index : attachment->source == cell->at[index].tree;
        if (!took_part && pruned++ < SHOWN_STRUCTURES)
            explain_tree(all->context, "pruned (Exclusive Attachment): ", cell->at[index].tree);
    }
    explain_remainder(all->context, pruned);
}

static bool can_wait(const Cell *buffer, Reach reach)
{
    for (size_t i = 0; i < buffer->count; i++) {
        const Xbar *tree = buffer->at[i].tree;
        if ((piece_is_prenominal(&(Piece){.tree = tree}) && tree->category != CATEGORY_VERB) ||
            (reach != REACH_NARROW && tree->category == CATEGORY_ADVERB))
            return true;
    }
    return false;
}

static void find_attachments(Attachments *all, const Cell *buffer, const Cell *rare)
{
    for (size_t i = 0; i < buffer->count; i++)
        add_pairs(all, &buffer->at[i], buffer->at[i].tree);
    if (all->count == 0 && !can_wait(buffer, all->top->reach)) {
        for (size_t i = 0; i < rare->count; i++)
            add_pairs(all, &rare->at[i], rare->at[i].tree);
        keep_if(all, is_called_for);
        return;
    }
    for (size_t i = 0; i < buffer->count && all->count > 0; i++)
        add_anticipations(all, &buffer->at[i]);
    drop_marginal(all);
}

size_t attach_cells(const Context *context, const Cell *top, const Cell *buffer, const Cell *rare, Cell *result)
{
    Attachments all;
    all.context = context;
    all.top = top;
    all.count = 0;
    find_attachments(&all, buffer, rare);
    apply_lexical_requirements(&all);
    size_t made = 0;
    for (size_t i = 0; i < all.count; i++)
        made += !all.at[i].pruned_by;
    apply_case_filter(&all);
    double best = 0;
    for (size_t i = 0; i < all.count; i++)
        best = all.at[i].pruned_by ? best : MAX(best, all.at[i].frequency);
    *result = (Cell){0};
    for (const Attachment *attachment = all.at; attachment < all.at + all.count; attachment++) {
        if (attachment->pruned_by)
            continue;
        double frequency = MAX(attachment->frequency / best, G_MINFLOAT);
        if (result->count < MAX_STRUCTURES || frequency > result->at[MAX_STRUCTURES - 1].frequency)
            cell_add(result, (Structure){build(&all, attachment), frequency});
    }
    if (context->explanation && all.count > 0) {
        for (size_t i = 0; i < MIN(all.count, SHOWN_STRUCTURES); i++)
            explain_attachment(&all, &all.at[i]);
        explain_remainder(context, all.count);
        explain_exclusion(&all, top);
        explain_exclusion(&all, buffer);
        explain_exclusion(&all, rare);
    }
    return made;
}
