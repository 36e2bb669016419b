/* Against a shell script in the place of synsem-lm. The Python package's tests run the real one. */
#include "score/costs/language_model.h"
#include "support/support.h"

#include <glib/gstdio.h>

#define HEADER "sentence,position,word,surprisal\n"

static const Sentence SENTENCES[] = {{.text = "Go $(home)`x`;", .word_count = 2}, {.text = "NA", .word_count = 1}};
static const char TABLE[] = HEADER "1,1,Go,1.5\n1,2,$(home)`x`;,2.25\n2,1,NA,7\n";

/* The script keeps its arguments and the file that the last one names. */
static void install_program(const char *table, int status)
{
    scratch_file("bin/synsem-lm.table", table, -1);
    g_autofree char *script = g_strdup_printf("#!/bin/sh\nPATH=/usr/bin:/bin\nprintf '<%%s>' \"$@\" >\"$0.arguments\"\n"
                                              "for last; do :; done\ncp \"$last\" \"$0.input\"\n"
                                              "cat \"$0.table\"\nexit %d\n",
                                              status);
    g_chmod(scratch_file("bin/synsem-lm", script, -1), 0755);
    g_setenv("PATH", scratch_path("bin"), TRUE);
}

static GPtrArray *costs_of(const char *model, bool correct_spaces, GError **error)
{
    g_autoptr(GPtrArray) sentences = g_ptr_array_new();
    for (size_t i = 0; i < G_N_ELEMENTS(SENTENCES); i++)
        g_ptr_array_add(sentences, (void *)&SENTENCES[i]);
    g_autoptr(Problems) problems = problems_new();
    GPtrArray *costs = language_model_costs(model, correct_spaces, sentences, problems);
    assert_int_equal(problems_check(problems, error), costs != NULL);
    return costs;
}

static void assert_refused(const char *message)
{
    g_autoptr(GError) error = NULL;
    assert_null(costs_of("gpt2", false, &error));
    assert_contains(error->message, message);
}

static void text_and_name_arrive_as_typed(G_GNUC_UNUSED void **state)
{
    install_program(TABLE, 0);
    g_autoptr(GPtrArray) costs = costs_of("-my model; $HOME", true, NULL);
    assert_contains(file_text(scratch_path("bin/synsem-lm.arguments")), "<--correct-spaces><--><-my model; $HOME><");
    assert_string_equal(file_text(scratch_path("bin/synsem-lm.input")), "Go $(home)`x`;\nNA\n");
    assert_near(((double *)costs->pdata[0])[0], 1.5, 0);
    assert_near(((double *)costs->pdata[0])[1], 2.25, 0);
    assert_near(((double *)costs->pdata[1])[0], 7, 0);
}

static void a_table_that_does_not_fit_is_refused(G_GNUC_UNUSED void **state)
{
    install_program(HEADER "1,1,Go,1.5\n2,1,NA,7\n", 0);
    assert_refused("no cost for word 2 of \"Go ");
    install_program(HEADER "1,1,Go,1.5\n1,2,home,nan\n2,1,NA,7\n", 0);
    assert_refused("no cost for word 2");
    install_program(HEADER "1,1,Go,1.5\n1,2,home,2\n2,1,N,7\n2,2,A,7\n", 0);
    assert_refused("more rows than");
}

static void a_failed_or_missing_program_is_reported(G_GNUC_UNUSED void **state)
{
    install_program(TABLE, 1);
    assert_refused("synsem-lm could not run 'gpt2'");
    g_setenv("PATH", scratch_path("nowhere"), TRUE);
    assert_refused("pip install \"./bindings/python[lm]\"");
}

static void the_name_is_the_last_part(G_GNUC_UNUSED void **state)
{
    const char *const models[] = {"gpt2", "openai-community/gpt2", "/models/gpt2/", "../gpt2/."};
    for (size_t i = 0; i < G_N_ELEMENTS(models); i++) {
        g_autofree char *name = language_model_name(models[i]);
        assert_string_equal(name, "gpt2");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(text_and_name_arrive_as_typed),
        cmocka_unit_test(a_table_that_does_not_fit_is_refused),
        cmocka_unit_test(a_failed_or_missing_program_is_reported),
        cmocka_unit_test(the_name_is_the_last_part),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
