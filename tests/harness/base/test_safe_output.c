/* Nothing of the user's is lost: not to --out, an interrupt, or a lack of memory or disk. */
#include "support/support.h"

#include "base/authorship.h"

#include <string.h>

#define SCORES "dataset,theory,metric,value,n,low,high,p\n"

static bool may_replace(const char *name, const char *old, const char *fresh)
{
    return authorship_check(scratch_file(name, old, -1), fresh, NULL);
}

static void test_whose_file_it_is(void **state G_GNUC_UNUSED)
{
    assert_true(authorship_check(scratch_path("absent.csv"), SCORES, NULL));
    assert_true(may_replace("a.csv", SCORES "a,b,c,1,2,,,\n", SCORES));
    assert_true(may_replace("a.csv", "dataset,theory,metric,value\r\n", SCORES));
    assert_false(may_replace("a.csv", "dataset,theory\n", SCORES));
    assert_false(may_replace("a.csv", "dataset,theory,metric,value,mine\n", SCORES));
    assert_true(may_replace("a.md", "# x\n\nWritten by `synsem eval`, version 0.1.0", ""));
    assert_false(may_replace("a.md", "# My notes on synsem\n", ""));
    assert_false(may_replace("a.svg", "<svg/>", ""));
    scratch_file("a.gp", "# Written by synsem.\n", -1);
    assert_true(may_replace("a.svg", "<svg/>", ""));
}

/* In the script, $0 is synsem and $1 a new folder. */
static Outcome run_script(const char *folder, const char *script)
{
    g_mkdir_with_parents(scratch_path(folder), 0777);
    return run_program(NULL, (const char *const[]){"sh", "-c", script, SYNSEM_BINARY, scratch_path(folder), NULL});
}

static void test_train_keeps_a_file_that_is_no_model(void **state G_GNUC_UNUSED)
{
    const char *trees = scratch_file("my.trees", "(S (NP (NNS Dogs)) (VP (VBP bark)))\n", -1);
    const char *notes = scratch_file("notes.txt", "mine\n", -1);
    Outcome outcome = run_synsem(NULL, "train", "--treebank", trees, "--out", notes);
    assert_int_equal(outcome.status, 1);
    assert_contains(outcome.err, "notes.txt: synsem did not write this file");
    assert_string_equal(file_text(notes), "mine\n");
    assert_int_equal(run_synsem(NULL, "train", "--treebank", trees, "--out", notes, "--force").status, 0);
    assert_int_equal(run_synsem(NULL, "train", "--treebank", trees, "--out", notes).status, 0);
}

/* This gnuplot ends its caller, at a moment when the figure's temporary files exist. */
static void test_an_interrupt_leaves_nothing(void **state G_GNUC_UNUSED)
{
    Outcome outcome = run_script("interrupt", "cd \"$1\"; mkdir bin tmp\n"
                                              "printf '#!/bin/sh\\nkill -TERM $PPID; sleep 1\\n' >bin/gnuplot\n"
                                              "chmod +x bin/gnuplot\n"
                                              "PATH=$PWD/bin:$PATH TMPDIR=$PWD/tmp \"$0\" parse -t surprisal -s Go. "
                                              "--plot tmp/a.svg >/dev/null\n"
                                              "echo $?; ls -A tmp");
    assert_string_equal(outcome.out, "143\n");
}

static void test_a_full_disk_is_a_message(void **state G_GNUC_UNUSED)
{
    Outcome outcome =
        run_script("full", "(ulimit -f 1; \"$0\" import docs/example/made-up-trials.csv --out \"$1/a\" -q)\n"
                           "echo $?; ls -A \"$1\"");
    assert_string_equal(outcome.out, "1\n");
    assert_contains(outcome.err, "cannot write");
}

static void test_running_out_of_memory_is_a_message(void **state G_GNUC_UNUSED)
{
#ifdef __SANITIZE_ADDRESS__
    skip(); /* it reserves terabytes */
#endif
    Outcome outcome = run_script("memory", "ulimit -v 80000; \"$0\" parse -s 'Dogs bark.'; echo $?");
    assert_string_equal(outcome.out, "1\n");
    assert_contains(outcome.err, "out of memory");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_whose_file_it_is),
        cmocka_unit_test(test_train_keeps_a_file_that_is_no_model),
        cmocka_unit_test(test_an_interrupt_leaves_nothing),
        cmocka_unit_test(test_a_full_disk_is_a_message),
        cmocka_unit_test(test_running_out_of_memory_is_a_message),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
