/* Outside predictions in each tool's layout, lined up with the words of a sentence. */
#include "support/support.h"

#include "base/output.h"
#include "dataset/predictions/predictions.h"

#include <string.h>

/* The costs with blanks between, or the problems. */
static const char *costs_of(const char *file, const char *sentence)
{
    g_autoptr(Problems) problems = problems_new();
    g_autoptr(GBytes) bytes = g_bytes_new(file, strlen(file));
    g_autoptr(Predictions) predictions = predictions_read_bytes(bytes, "p.csv", problems);
    g_autofree double *costs = predictions ? predictions_costs(predictions, sentence, problems) : NULL;
    g_autoptr(GError) error = NULL;
    if (!problems_check(problems, &error))
        return g_intern_string(error->message);
    if (!costs)
        fail_msg("no costs, and no problem either");
    assert_true(predictions_have(predictions, sentence));
    g_auto(GStrv) words = g_strsplit(sentence, " ", -1);
    g_autoptr(GString) out = g_string_new(NULL);
    for (size_t i = 0; words[i]; i++)
        output_number(g_string_append(out, i ? " " : ""), costs[i]);
    return g_intern_string(out->str);
}

static void test_sap_layout_in_any_order(void **state G_GNUC_UNUSED)
{
    const char *file = ",item,condition,Sentence,token,word,word_pos,sum_surprisal,sum_surprisal_base2,mean_surprisal\n"
                       "0,1,A,Dogs bark.,bark..,bark.,1,1.4,2,0.7\n"
                       "1,1,B,\"Dogs, bark.\",Dogs.,\"Dogs,\",0,2.1,3,1\n"
                       "0,1,A,Dogs bark.,<unked>,Dogs,0,0.7,1,0.7\n"
                       "1,1,B,\"Dogs, bark.\",bark..,bark.,1,2.8,4,1.4\n";
    assert_string_equal(costs_of(file, "Dogs bark."), "1 2");
    assert_string_equal(costs_of(file, "Dogs, bark."), "3 4");
    assert_string_equal(costs_of(file, "Dogs , bark"), "3 0 4");
}

static void test_lm_zoo_layout(void **state G_GNUC_UNUSED)
{
    const char *file = "sentence_id\ttoken_id\ttoken\tsurprisal\n"
                       "1\t1\tThe\t0\n1\t2\t<unk>\t9\n1\t3\t's\t2\n1\t4\tdog\t3\n1\t5\tdid\t1\n1\t6\tn't\t0.5\n"
                       "1\t7\t.\t0.25\n1\t8\t<eos>\t7\n"
                       "2\t1\t\"\t1\n2\t2\tUNK-INITC\t2\n2\t3\t\"\t4\n2\t4\twon\t8\n";
    assert_string_equal(costs_of(file, "The chef’s dog didn't."), "0 11 3 1.75");
    assert_string_equal(costs_of(file, "The chef's dog didn't"), "0 11 3 1.5");
    assert_string_equal(costs_of(file, "“Blorf” won."), "7 8");
    assert_contains(costs_of(file, "The old chef's dog didn't."), "p.csv:2: no words here match");
}

static void test_subword_pieces(void **state G_GNUC_UNUSED)
{
    static const char *const FILES[] = {
        "sentence_id,token,surprisal\n0,The,\n0,Ġcaf,1\n0,Ã©,2\n0,Ġclosed,4\n0,.,8\n",
        "sentence_id,token,surprisal\n0,The,0\n0,Ġcaf,1\n0,Ã,1\n0,©,1\n0,Ġclosed,4\n0,.,8\n",
        "sentence_id,token,surprisal\n0,<s>,5\n0,▁The,0\n0,▁,1\n0,café,2\n0,▁closed,4\n0,.,8\n0,</s>,5\n",
        "sentence,token,score\n1,[CLS],0\n1,the,0\n1,caf,-1\n1,##é,-2\n1,closed,-4\n1,.,-8\n",
        ("sentence_id,token_id,token,logprob\n0,464,The,0\n0,19945,\" caf\",-1\n0,2634,é,-2\n0,4838,\" "
         "closed\",-4\n0,13,.,-8\n"),
        "token,prob\nThe,1\ncaf@@,0.5\né,0.25\nclosed,0.0625\n.,0.00390625\nNo,0.5\n",
        "word_id,word,token,gpt\n1,The,The,0\n2,café,caf,1\n2,café,é,2\n3,closed.,closed,4\n3,closed.,.,8\n",
        "Sentence;Word;Cost\nThe café closed.;The;0\nThe café closed.;café;3,0\nThe café closed.;closed;12\n",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(FILES); i++)
        assert_string_equal(costs_of(FILES[i], "The café closed."), "0 3 12");
}

static void test_a_control_is_not_taken_for_its_twin(void **state G_GNUC_UNUSED)
{
    const char *file = "sentence_id,word,cost\n1,As,1\n1,he,2\n1,ate,3\n1,we,4\n1,left.,5\n";
    assert_contains(costs_of(file, "As he ate, we left."), "the nearest are \"As he ate we left.\"");
    assert_contains(costs_of(file, "As he ate we"), "no words here match");
    assert_contains(costs_of("sentence_id,word,cost\n1,As he,1\n1,ate,2\n", "As he ate"), "no words here match");
}

static void test_repeats(void **state G_GNUC_UNUSED)
{
    assert_string_equal(costs_of("sentence,word,cost\na b a b,a,1\na b a b,b,2\na b a b,a,3\na b a b,b,4\n", "a b a b"),
                        "1 2 3 4");
    assert_string_equal(costs_of("sentence,word,cost\nGo on,Go,1\nGo on,on,2\nGo on,Go,1\nGo on,on,2\n", "Go on"),
                        "1 2");
    assert_contains(costs_of("item,word,cost\n1,Go,1\n1,on,2\n2,Go,1\n2,on,3\n", "Go on"),
                    "p.csv:4: \"Go on\" is also at line 2");
    assert_contains(costs_of("item,position,word,cost\n1,1,Go,1\n1,2,on,2\n1,2,on,2\n", "Go on"),
                    "p.csv:4: duplicate of line 3");
}

static void test_faults(void **state G_GNUC_UNUSED)
{
    assert_contains(costs_of("item,word,cost\n1,Go,1\n1,on,NA\n", "Go on"), "p.csv:3: the prediction is missing");
    assert_contains(costs_of("item,word,cost\n1,Go,1\n1,on,high\n", "Go on"), "p.csv:3: 'high'");
    assert_contains(costs_of("word,a,b\nGo,1,2\n", "Go"), "p.csv:1: cannot tell which column");
    assert_contains(costs_of("a,cost\nGo,1\n", "Go"), "no column 'word' or 'token'");
    assert_contains(costs_of("word,cost\n", "Go"), "no rows");
}

static void test_pangoling_and_minicons(void **state G_GNUC_UNUSED)
{
    assert_string_equal(costs_of("sent_n,word,pred,rt\n1,Go,NA,300\n1,on,-2.5,310\n2,Sit,NA,290\n", "Go on"), "0 2.5");
    assert_string_equal(costs_of("sent_n,word,pred\n1,Go,0.5\n1,on,0.125\n", "Go on"), "1 3");
    assert_string_equal(costs_of("sent_n,word,pred\n1,Go,1\n1,on,3\n", "Go on"), "1 3");
    assert_string_equal(costs_of("sent_n,word,lp\n1,Go,-1\n1,on.,-3\n1,Go,-1\n1,on.,-3\n", "Go on."), "1 3");
    assert_string_equal(costs_of("sentence_id,token,score\n0,Go,0\n0,Ġon,-2\n0,ward,-1\n", "Go onward"), "0 3");
}

static void test_log_probabilities_under_any_name(void **state G_GNUC_UNUSED)
{
    assert_string_equal(costs_of("word,surprisal\nGo,-1\non,-3\n", "Go on"), "1 3");
    assert_string_equal(costs_of("word,mine\nGo,-1\non,-3\n", "Go on"), "1 3");
    assert_string_equal(costs_of("word,cost\nGo,-1\non,3\n", "Go on"), "-1 3");
    assert_contains(costs_of("word,lp\na,-1\nb,-1\nc,7\nd,-1\ne,-1\nf,-1\ng,-1\nh,-1\ni,-1\nj,-1\nk,-1\n", "a"),
                    "p.csv:4: this value is above 0");
}

static void test_absurd_costs(void **state G_GNUC_UNUSED)
{
    assert_contains(costs_of("word,cost\nGo,1\non,Inf\n", "Go on"), "p.csv:3: 'Inf'");
    assert_contains(costs_of("word,cost\nGo,1\non,1e308\n", "Go on"), "p.csv:3: 1e+308 in column 'cost' gives an");
    assert_contains(costs_of("word,surprisal\nGo,1\non,9999\n", "Go on"), "p.csv:3: 9999 in column");
    assert_contains(costs_of("word,prob\nGo,0.5\non,0\n", "Go on"), "p.csv:3: 0 in column 'prob' gives an infinite");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_sap_layout_in_any_order),
        cmocka_unit_test(test_lm_zoo_layout),
        cmocka_unit_test(test_subword_pieces),
        cmocka_unit_test(test_a_control_is_not_taken_for_its_twin),
        cmocka_unit_test(test_repeats),
        cmocka_unit_test(test_faults),
        cmocka_unit_test(test_pangoling_and_minicons),
        cmocka_unit_test(test_log_probabilities_under_any_name),
        cmocka_unit_test(test_absurd_costs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
