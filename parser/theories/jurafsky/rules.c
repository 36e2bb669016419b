#include "theories/jurafsky/rules.h"

#include "syntax/trees/heads.h"

#include <string.h>

const char *const RULES_VERB_TAGS[] = {"VB", "VBD", "VBG", "VBN", "VBP", "VBZ"};

static void free_rules(void *part)
{
    constructions_free(((Rules *)part)->constructions);
    g_free(part);
}

static bool load_states(Rules *rules, BlobReader *reader)
{
    size_t count = 0;
    const uint32_t *stops = blob_get_array(reader, &count, sizeof *stops);
    const uint32_t *offsets = blob_get_offsets(reader, count);
    const CountedStep *steps = blob_get_exactly(reader, reader->damaged ? 0 : offsets[count], sizeof *steps);
    for (size_t i = 0; i < count && !reader->damaged; i++) {
        RuleState *state = rule_state_at(rules->constructions, constructions_add_state(rules->constructions));
        double total = stops[i];
        for (uint32_t j = offsets[i]; j < offsets[i + 1]; j++)
            total += steps[j].count;
        if (total == 0)
            return false;
        state->stop = stops[i] / total;
        for (uint32_t j = offsets[i]; j < offsets[i + 1]; j++) {
            if (steps[j].category >= rules->names.count || steps[j].state >= count)
                return false;
            g_array_append_vals(state->steps, &(RuleStep){steps[j].category, steps[j].state, steps[j].count / total},
                                1);
        }
    }
    return !reader->damaged;
}

static bool load_categories(Rules *rules, const uint32_t *starts)
{
    for (uint32_t i = 0; i < rules->names.count; i++) {
        const char *name = symbols_name(&rules->names, i);
        if (!*name || rules->counts[i] == 0 ||
            (starts[i] != NO_STATE && starts[i] >= rules->constructions->states->len))
            return false;
        g_autofree char *label = g_strndup(name, 1 + strcspn(name + 1, ":<"));
        constructions_add_category(rules->constructions, name, label, label);
        construction_at(rules->constructions, i)->start = starts[i];
        rules->word_count += starts[i] == NO_STATE ? rules->counts[i] : 0;
    }
    rules->constructions->root = symbols_find(&rules->names, "TOP");
    return rules->constructions->root != NO_SYMBOL;
}

static RuleStep *find_step(const Rules *rules, uint32_t state, const char *name)
{
    GArray *steps = state == NO_STATE ? NULL : rule_state_at(rules->constructions, state)->steps;
    for (guint i = 0; steps && i < steps->len; i++)
        if (g_array_index(steps, RuleStep, i).category == symbols_find(&rules->names, name))
            return &g_array_index(steps, RuleStep, i);
    return NULL;
}

/* Section 4.4.3 weighs a reduced relative against a main verb by a rule that it shares with other modifiers. Here it
 * shares that of a subject's relative clauses. At its own frequency, a fifth of theirs, it would be pruned after
 * nearly every verb, and valence would decide nothing. */
static void weigh_reduced_relative(const Rules *rules)
{
    static const char *const RELATIVES[] = {"SBAR", "VP", NULL};
    uint32_t subject = symbols_find(&rules->names, "NP:subject");
    const RuleStep *head = subject == NO_SYMBOL
                               ? NULL
                               : find_step(rules, construction_at(rules->constructions, subject)->start, "NP:head");
    RuleStep *reduced = head ? find_step(rules, head->state, "VP:reduced") : NULL;
    if (!reduced)
        return;
    const GArray *steps = rule_state_at(rules->constructions, head->state)->steps;
    double any_relative = 0;
    for (guint i = 0; i < steps->len; i++) {
        const RuleStep *step = &g_array_index(steps, RuleStep, i);
        if (g_strv_contains(RELATIVES, construction_at(rules->constructions, step->category)->label))
            any_relative += step->probability;
    }
    reduced->probability = any_relative;
}

/* The choices that tell interpretations apart: which words are verbs, in what form, and which phrases are their
 * objects. The rest, such as the place of a comma or a modifier, stays packed within an interpretation. */
typedef enum { CHOICE_NONE, CHOICE_WORD, CHOICE_TENSED, CHOICE_PASSIVE, CHOICE_VERB, CHOICE_OBJECT } Choice;

static Choice choice_of_word(const Construction *category)
{
    if (label_is_listed(category->label, FINITE_TAGS))
        return CHOICE_TENSED;
    if (strstr(category->name, ":passive"))
        return CHOICE_PASSIVE;
    return category->name[0] == 'V' && !strstr(category->name, "MODIFIER") ? CHOICE_VERB : CHOICE_WORD;
}

static Choice choice_of(const Construction *category)
{
    if (category->start == NO_STATE)
        return choice_of_word(category);
    /* In the frames, the subject of "saw it fall" is an object. */
    bool object = g_str_has_prefix(category->name, "NP:object") ||
                  label_is_listed(category->name, " S:base S:to S:ing S:passive S:verbless ");
    return object ? CHOICE_OBJECT : CHOICE_NONE;
}

/* Returns the category's count. */
static double list_verb(const Rules *rules, VerbTag *verbs, CategoryName name, Frame frame)
{
    uint32_t category = symbols_find(&rules->names, name.text);
    if (category == NO_SYMBOL)
        return 0;
    const char *shown = frame == FRAME_COUNT ? NULL : frame_name(frame);
    verbs->entries[verbs->count] = (LexicalEntry){category, rules->counts[category], shown, 0};
    verbs->frames[verbs->count++] = frame;
    return rules->counts[category];
}

static void list_verbs(Rules *rules)
{
    double framed = 0;
    for (size_t tag = 0; tag < VERB_TAG_COUNT; tag++) {
        VerbTag *verbs = &rules->verb_tags[tag];
        double uses = list_verb(rules, verbs, category_of_modifier(RULES_VERB_TAGS[tag]), FRAME_COUNT);
        for (Frame frame = 0; frame < FRAME_COUNT; frame++) {
            double count = list_verb(rules, verbs, category_of_verb(RULES_VERB_TAGS[tag], frame, false), frame);
            count += list_verb(rules, verbs, category_of_verb(RULES_VERB_TAGS[tag], frame, true), frame);
            rules->frame_share[frame] += count;
            framed += count;
            uses += count;
        }
        for (size_t i = 0; i < verbs->count; i++)
            verbs->entries[i].likelihood /= uses;
    }
    for (Frame frame = 0; frame < FRAME_COUNT; frame++)
        rules->frame_share[frame] /= MAX(framed, 1);
}

static void *load_rules(BlobReader *reader)
{
    Rules *rules = g_new0(Rules, 1);
    uint32_t culprit = 0;
    rules->constructions = constructions_new();
    rules->names = symbols_read(reader);
    rules->counts = blob_get_exactly(reader, rules->names.count, sizeof *rules->counts);
    const uint32_t *starts = blob_get_exactly(reader, rules->names.count, sizeof *starts);
    if (!load_states(rules, reader) || !load_categories(rules, starts) ||
        !constructions_solve(rules->constructions, &culprit, NULL)) {
        free_rules(rules);
        return NULL;
    }
    rules->constructions->by_choices = reader->left > 0 && blob_get_number(reader) == RULES_BY_CHOICES;
    for (uint32_t i = 0; rules->constructions->by_choices && i < rules->names.count; i++)
        construction_at(rules->constructions, i)->kind_key = choice_of(construction_at(rules->constructions, i));
    list_verbs(rules);
    weigh_reduced_relative(rules);
    return rules;
}

const ModelPart RULES_PART = {"rules", "--treebank", load_rules, free_rules};
