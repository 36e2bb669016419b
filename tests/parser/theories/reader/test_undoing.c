/* What a word undoes, on beliefs that are written out by hand. */
#include "support/support.h"
#include "theories/reader/undoing.h"

/* Two readings, believed 9 to 1 before the sentence's last word and 1 to 9 after it. */
static Undone undo_last(const char *sentence, Belief first, Belief second, char **listed)
{
    g_auto(GStrv) words = g_strsplit(sentence, " ", -1);
    g_autoptr(Arena) arena = arena_new();
    size_t count = g_strv_length(words);
    Run run = {.arena = arena, .tokens = ARENA_NEW(arena, Token, count), .count = count};
    for (size_t i = 0; i < count; i++)
        run.tokens[i] = (Token){.text = words[i], .word = i};
    Belief before[] = {first, second}, after[] = {second, first};
    before[0].belief = after[0].belief = 0.9;
    before[1].belief = after[1].belief = 0.1;
    BeliefState *states = ARENA_NEW(arena, BeliefState, count);
    states[count - 2] = (BeliefState){.readings = before, .count = 2};
    states[count - 1] = (BeliefState){.readings = after, .count = 2};
    Undone undone = undo(&(Believed){.states = states}, &run, count - 1);
    const SynsemRepair *repair = run.tokens[count - 1].repairs;
    *listed = g_strdup_printf("%s -> %s", repair->believed, repair->instead);
    return undone;
}

#define READING(pair, ...)                                                                                             \
    (Belief)                                                                                                           \
    {                                                                                                                  \
        .commitments = { &(pair), 1, &(ClauseVerb){__VA_ARGS__}, 1 }                                                   \
    }

static void an_object_that_stays_in_its_clause_is_undone_once(G_GNUC_UNUSED void **state)
{
    const PairKey object = {1, 2, LINK_OBJECT, 2, 1}, clause = {1, 2, LINK_CLAUSE, 3, 1};
    g_autofree char *listed = NULL;
    Undone undone =
        undo_last("She knew Tom left", READING(object, 1, 0, 3, true), READING(clause, 1, 0, 3, true), &listed);
    assert_near(undone_total(undone), 0.8, 1e-9);
    assert_string_equal(listed, "\"Tom\" as object of \"knew\" -> \"Tom\" opening a complement of \"knew\"");
}

static void an_object_that_leaves_its_clause_is_undone_twice(G_GNUC_UNUSED void **state)
{
    const PairKey object = {2, 3, LINK_OBJECT, 3, 1}, subject = {4, 3, LINK_SUBJECT, 3, 1};
    g_autofree char *listed = NULL;
    Undone undone =
        undo_last("As she read Tom left", READING(object, 2, 1, 3, true), READING(subject, 2, 1, 2, true), &listed);
    assert_near(undone.roles, 0.8, 1e-9);
    assert_near(undone.clauses, 0.8, 1e-9);
    assert_near(undone.verbs, 0, 0);
    assert_string_equal(listed, "\"Tom\" as object of \"read\" -> \"Tom\" as subject of \"left\"");
}

static void a_main_verb_that_becomes_a_participle_is_undone_three_times(G_GNUC_UNUSED void **state)
{
    const PairKey subject = {1, 0, LINK_SUBJECT, 0, 1}, object = {1, 0, LINK_OBJECT, 0, 1};
    g_autofree char *listed = NULL;
    Undone undone =
        undo_last("Horses raced there fell", READING(subject, 1, 0, 2, true), READING(object, 1, 1, 2, false), &listed);
    assert_near(undone.verbs, 0.8, 1e-9);
    assert_near(undone_total(undone), 2.4, 1e-9);
    assert_string_equal(listed, "\"Horses\" as subject of \"raced\" -> \"Horses\" as object of \"raced\"");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_object_that_stays_in_its_clause_is_undone_once),
        cmocka_unit_test(an_object_that_leaves_its_clause_is_undone_twice),
        cmocka_unit_test(a_main_verb_that_becomes_a_participle_is_undone_three_times),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
