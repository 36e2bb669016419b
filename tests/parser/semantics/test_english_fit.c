/* Lemmas and thematic fit in the English model. */
#include "semantics/fit.h"
#include "semantics/slots/hypernyms.h"
#include "support/support.h"

static int open_model(void **state)
{
    *state = synsem_model_open(NULL, NULL);
    return *state == NULL;
}

static int close_model(void **state)
{
    synsem_model_close(*state);
    return 0;
}

static void lemmas_follow_the_tag(void **state)
{
    static const char *const CASES[][3] = {
        {"saw", "VBD", "see"},
        {"saw", "VB", "saw"},
        {"Found", "VBN", "find"},
        {"founded", "VBD", "found"},
        {"taped", "VBD", "tape"},
        {"tapped", "VBD", "tap"},
        {"singing", "VBG", "sing"},
        {"put", "VBD", "put"},
        {"carries", "VBZ", "carry"},
        {"are", "VBP", "be"},
        {"'s", "VBZ", "be"},
        {"mice", "NNS", "mouse"},
        {"boxes", "NNS", "box"},
        {"horses", "NNS", "horse"},
        {"women", "NNS", "woman"},
        {"larger", "JJR", "large"},
        {"terrorized", "VBN", "terrorize"},
    };
    const Lemmas *lemmas = model_part(*state, &LEMMAS_PART, NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(CASES); i++)
        assert_string_equal(lemmas_find(lemmas, CASES[i][0], CASES[i][1]), CASES[i][2]);
    g_autofree char *endless = g_strnfill(5000, 's');
    assert_null(lemmas_find(lemmas, endless, "NNS"));
    assert_null(lemmas_find(lemmas, "blorfed", "VBD"));
    assert_null(lemmas_find(lemmas, "the", "DT"));
    assert_null(lemmas_find(NULL, "saw", "VBD"));
}

static void names_and_pronouns_have_stand_ins(void **state)
{
    const Lemmas *lemmas = model_part(*state, &LEMMAS_PART, NULL);
    const Nouns *nouns = model_part(*state, &NOUNS_PART, NULL);
    assert_int_equal(nouns_find(nouns, lemmas, "She", "PRP"), NOUN_PERSONAL_PRONOUN);
    assert_int_equal(nouns_find(nouns, lemmas, "Bill", "NNP"), NOUN_NAME);
    assert_int_equal(nouns_find(nouns, lemmas, "Paris", "NNP"), NOUN_PLACE_NAME);
    assert_int_equal(nouns_find(nouns, lemmas, "President", "NNP"), symbols_find(&nouns->names, "president"));
    assert_int_equal(nouns_find(nouns, lemmas, "ex-cops", "NNS"), symbols_find(&nouns->names, "cop"));
}

/* P(noun | slot) = ratio * P(noun) must be a distribution over all nouns, however the levels are smoothed. */
static void the_walk_down_the_hypernyms_sums_to_one(void **state)
{
    const SlotModel *slot_model = model_part(*state, &SLOT_MODEL_PART, NULL);
    const Nouns *nouns = model_part(*state, &NOUNS_PART, NULL);
    Hypernyms *hypernyms = hypernyms_new(slot_model, nouns);
    Slot slot = slot_of(HEAD_FIRST_NOUN + nouns->names.count + symbols_find(&slot_model->verbs, "eat"), SLOT_OBJECT);
    CountRow all = counts_row(&slot_model->fillers, slot_of(HEAD_ANY, 0));
    double total = 0;
    for (size_t i = 0; i < all.length; i++)
        total += all.counts[i] * exp(hypernyms_ratio(hypernyms, slot, all.items[i], NULL));
    assert_near(total / count_row_total(&all), 1, 1e-3);
    hypernyms_free(hypernyms);
}

static double fit_one(Fit *fit, const char *verb, const char *noun, Function function)
{
    return fit_verb(fit, verb, &(FitArgument){noun, "NN", function, "with"}, 1, NULL);
}

static void plausible_objects_are_above_one_and_implausible_below(void **state)
{
    static const char *const CASES[][3] = {{"eat", "pizza", "lecture"},
                                           {"drink", "coffee", "ladder"},
                                           {"read", "novel", "onion"},
                                           {"wear", "coat", "river"}};
    g_autoptr(Fit) fit = fit_new(*state, ESTIMATE_PLUS, NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(CASES); i++) {
        assert_true(fit_one(fit, CASES[i][0], CASES[i][1], FUNCTION_OBJECT) > 1);
        assert_true(fit_one(fit, CASES[i][0], CASES[i][2], FUNCTION_OBJECT) < 1);
    }
}

static void an_instrument_goes_with_the_verb(void **state)
{
    g_autoptr(Fit) fit = fit_new(*state, ESTIMATE_PLUS, NULL);
    assert_true(fit_one(fit, "stab", "knife", FUNCTION_PP) >
                fit_noun(fit, "man", "NN", &(FitArgument){"knife", "NN", FUNCTION_PP, "with"}));
    assert_true(fit_one(fit, "stab", "beard", FUNCTION_PP) <
                fit_noun(fit, "man", "NN", &(FitArgument){"beard", "NN", FUNCTION_PP, "with"}));
}

static void a_verb_selects_a_sense(void **state)
{
    g_autoptr(Fit) fit = fit_new(*state, ESTIMATE_PLUS, NULL);
    FitSense senses[NOUN_SENSES];
    assert_int_equal(fit_senses(fit, "drink", &(FitArgument){"port", "NN", FUNCTION_OBJECT, NULL}, senses, 2), 2);
    assert_string_equal(senses[0].name, "location");
    assert_string_equal(senses[1].name, "food");
    assert_true(senses[1].plausibility > senses[0].plausibility);
}

static void the_papers_model_reads_an_agent_phrase_as_a_subject(void **state)
{
    g_autoptr(Fit) fit = fit_new(*state, ESTIMATE_PAPER, NULL);
    FitRole roles[2];
    FitArgument passive[] = {{"man", "NN", FUNCTION_OBJECT, NULL}, {"police", "NNS", FUNCTION_AGENT, "by"}};
    fit_verb(fit, "arrest", passive, 2, roles);
    assert_string_equal(roles[0].role, "Suspect");
    assert_string_equal(roles[1].role, "Authorities");
    assert_true(fit_one(fit, "arrest", "police", FUNCTION_SUBJECT) > fit_one(fit, "arrest", "police", FUNCTION_OBJECT));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lemmas_follow_the_tag),
        cmocka_unit_test(names_and_pronouns_have_stand_ins),
        cmocka_unit_test(the_walk_down_the_hypernyms_sums_to_one),
        cmocka_unit_test(plausible_objects_are_above_one_and_implausible_below),
        cmocka_unit_test(an_instrument_goes_with_the_verb),
        cmocka_unit_test(a_verb_selects_a_sense),
        cmocka_unit_test(the_papers_model_reads_an_agent_phrase_as_a_subject),
    };
    return cmocka_run_group_tests(tests, open_model, close_model);
}
