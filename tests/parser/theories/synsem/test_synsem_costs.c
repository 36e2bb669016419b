/* The cost functions on the scores that Figure 4 of Pado et al. (2009) prints for
 * "The victim terrorized by his captors was freed". */
#include "support/support.h"
#include "theories/synsem/graded.h"

enum { VICTIM = 1, TERRORIZED = 2, CAPTORS = 5, FREED = 7, STEPS = 4 };

static const PairKey MAIN_CLAUSE[] = {{TERRORIZED, 0, LINK_SUBJECT, VICTIM, NAN},
                                      {TERRORIZED, 4, LINK_PP, CAPTORS, NAN}};
static const PairKey RELATIVE[] = {{TERRORIZED, 0, LINK_OBJECT, VICTIM, NAN},
                                   {TERRORIZED, 4, LINK_AGENT, CAPTORS, NAN},
                                   {FREED, 0, LINK_OBJECT, VICTIM, NAN}};

static Reading reading(double syntax, double plausibility, const PairKey *pairs, size_t count)
{
    return (Reading){syntax, log(plausibility), pairs, count, NULL};
}

static void check_figure_4(ConflictFunction conflict, RevisionFunction revision, double f, const double *expected)
{
    const Reading steps[STEPS][2] = {
        {reading(0.898, 0.001, MAIN_CLAUSE, 1), reading(0.074, 0.999, RELATIVE, 1)},
        {reading(0.787, 0.999, RELATIVE, 1), reading(0.002, 0.001, MAIN_CLAUSE, 1)},
        {reading(0.808, 0.999, RELATIVE, 2), reading(0.046, 0.001, MAIN_CLAUSE, 2)},
        {reading(0.784, 0.5, RELATIVE, 3), reading(0.216, 0.5, RELATIVE, 2)},
    };
    g_autoptr(Arena) arena = arena_new();
    const Reading *before = &(Reading){.log_plausibility = NAN};
    for (size_t i = 0; i < STEPS; i++) {
        Ranking now = rank_readings((ReadingSet){steps[i], 2}, f, arena);
        assert_near(conflict_cost(conflict, now) + revision_cost(revision, before, now.ranked->reading), expected[i],
                    1e-6);
        before = now.ranked->reading;
    }
}

static void reproduces_figure_4(G_GNUC_UNUSED void **state)
{
    check_figure_4(CONFLICT_RANK, REVISION_IF_WORSE, 1, (double[]){1, 0, 0, 0});
    check_figure_4(CONFLICT_FIXED, REVISION_IF_WORSE, 1, (double[]){1, 0, 0, 0});
    check_figure_4(CONFLICT_RANK, REVISION_FIXED, 1, (double[]){1, 1, 0, 0});
    check_figure_4(CONFLICT_RATIO, REVISION_RATIO, 1, (double[]){1, 0, 0, 0});
}

/* With f = 0.5 the relative scores .5365 against .4495 at the verb, so nothing is revised at "by". */
static void semantics_can_lead_the_global_ranking(G_GNUC_UNUSED void **state)
{
    check_figure_4(CONFLICT_RANK, REVISION_FIXED, 0.5, (double[]){1, 0, 0, 0});
    check_figure_4(CONFLICT_RANK, REVISION_FIXED, 0.6, (double[]){1, 1, 0, 0});
}

static void grades_conflict(G_GNUC_UNUSED void **state)
{
    const Reading readings[] = {reading(0.6, 0.1, NULL, 0), reading(0.2, 0.2, NULL, 0), reading(0.1, 0.2, NULL, 0),
                                reading(0.1, 0.15, NULL, 0)};
    g_autoptr(Arena) arena = arena_new();
    Ranking ranking = rank_readings((ReadingSet){readings, 4}, 1, arena);
    assert_near(conflict_cost(CONFLICT_FIXED, ranking), 1, 0);
    assert_near(conflict_cost(CONFLICT_RANK, ranking), 2, 0);            /* the two at 0.2 share a rank */
    assert_near(conflict_cost(CONFLICT_RATIO, ranking), 0.880797, 1e-6); /* the logistic of 2 */
    ranking = rank_readings((ReadingSet){readings, 4}, 0, arena);
    assert_ptr_equal(ranking.ranked->reading, &readings[1]);
    assert_near(conflict_cost(CONFLICT_RATIO, ranking), 0.952574, 1e-6); /* syntax disagrees, by 0.6 to 0.2 */
}

static void grades_revision(G_GNUC_UNUSED void **state)
{
    Reading before = reading(1, 0.3, MAIN_CLAUSE, 1);
    Reading worse = reading(1, 0.2, RELATIVE, 1);
    assert_near(revision_cost(REVISION_IF_WORSE, &before, &worse), 1, 0);
    assert_near(revision_cost(REVISION_RATIO, &before, &worse), 0.817574, 1e-6); /* the logistic of 1.5 */
    Reading extended = reading(1, 0.2, MAIN_CLAUSE, 2);
    assert_near(revision_cost(REVISION_FIXED, &before, &extended), 0, 0);
    Reading moved_head = reading(1, 0.2, &(PairKey){TERRORIZED, 0, LINK_SUBJECT, VICTIM + 1, NAN}, 1);
    assert_near(revision_cost(REVISION_FIXED, &before, &moved_head), 0, 0);
}

static void charges_nothing_where_semantics_is_silent(G_GNUC_UNUSED void **state)
{
    const Reading readings[] = {reading(0.7, NAN, RELATIVE, 1), reading(0.3, 0.2, MAIN_CLAUSE, 1)};
    g_autoptr(Arena) arena = arena_new();
    assert_near(conflict_cost(CONFLICT_RANK, rank_readings((ReadingSet){readings, 2}, 1, arena)), 0, 0);
    assert_near(revision_cost(REVISION_IF_WORSE, &readings[1], &readings[0]), 0, 0);
    assert_near(revision_cost(REVISION_FIXED, &readings[1], &readings[0]), 1, 0);
}

/* The main clause falls from 0.9 to 0.2. Its pair has odds of 1 to 3, and the relative's 4 to 1. */
static void graded_costs_split_a_belief_by_its_odds(G_GNUC_UNUSED void **state)
{
    const PairKey subject = {TERRORIZED, 0, LINK_SUBJECT, VICTIM, 1.0F / 3},
                  object = {TERRORIZED, 0, LINK_OBJECT, VICTIM, 4};
    const PairKey relative[] = {object, {TERRORIZED, 4, LINK_AGENT, CAPTORS, NAN}};
    const Reading first[] = {reading(0.9, 1, &subject, 1), reading(0.1, 1, &object, 1)};
    const Reading second[] = {reading(0.5, 1, relative, 2), reading(0.3, 1, &object, 1), reading(0.2, 1, &subject, 1)};
    g_autoptr(Arena) arena = arena_new();
    Beliefs none = {0};
    Beliefs before = graded_beliefs(rank_readings((ReadingSet){first, 2}, 1, arena), arena);
    Beliefs now = graded_beliefs(rank_readings((ReadingSet){second, 3}, 1, arena), arena);
    assert_int_equal(now.count, 3);
    assert_near(graded_conflict(beliefs_find(none, subject), beliefs_find(before, subject)), 1.5 * 0.9 * 0.75, 1e-6);
    assert_near(graded_revision(beliefs_find(before, subject), beliefs_find(now, subject)), 0, 0);
    assert_near(graded_conflict(beliefs_find(before, subject), beliefs_find(now, subject)), 0, 0);
    /* Odds of 1 to 9, times 4, are a belief of 4/13. At 0.8 the pull is 16/17 - 0.8, and the sum only just rises. */
    double doubted = 0.1 * 0.2 + 4.0 / 13 - 0.1, believed = 0.8 * 0.2 + 16.0 / 17 - 0.8;
    assert_near(graded_conflict(beliefs_find(none, object), beliefs_find(before, object)), 1.5 * doubted, 1e-6);
    assert_near(graded_conflict(beliefs_find(before, object), beliefs_find(now, object)), 1.5 * (believed - doubted),
                1e-6);
    assert_near(graded_revision(beliefs_find(before, object), beliefs_find(now, object)), 0, 0);
    assert_near(graded_revision(beliefs_find(now, object), beliefs_find(before, object)), 0.7 * (0.8 - 0.2), 1e-6);
    assert_near(graded_conflict(beliefs_find(before, relative[1]), beliefs_find(now, relative[1])), 0, 0);
    assert_near(graded_revision(beliefs_find(now, relative[1]), beliefs_find(none, relative[1])), 0.5 * 0.5, 1e-6);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reproduces_figure_4),
        cmocka_unit_test(semantics_can_lead_the_global_ranking),
        cmocka_unit_test(grades_conflict),
        cmocka_unit_test(grades_revision),
        cmocka_unit_test(charges_nothing_where_semantics_is_silent),
        cmocka_unit_test(graded_costs_split_a_belief_by_its_odds),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
