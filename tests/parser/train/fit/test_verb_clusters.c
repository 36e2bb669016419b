/* Soft clustering. */
#include "support/support.h"
#include "train/fit/verb_clusters.h"

static void an_object_between_two_groups_belongs_to_both(void **state G_GNUC_UNUSED)
{
    enum { GROUP = 10, BETWEEN = 2 * GROUP };
    g_autoptr(Tally) features = tally_new();
    for (uint64_t object = 0; object < BETWEEN; object++)
        tally_add(features, object, object < GROUP, 3);
    tally_add(features, BETWEEN, 0, 1);
    tally_add(features, BETWEEN, 1, 1);
    g_autoptr(Tally) memberships = clusters_induce(features, 2, 2, 2009);
    TallyRow first = tally_row(memberships, 0), second = tally_row(memberships, GROUP);
    assert_near(first.first->count, 1, 1e-6);
    assert_near(second.first->count, 1, 1e-6);
    assert_int_not_equal(first.first->item, second.first->item);
    assert_near(tally_row(memberships, BETWEEN).first->count, 0.5, 0.35);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(an_object_between_two_groups_belongs_to_both)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
