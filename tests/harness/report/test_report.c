/* Reports and plots, through the real command. The times are made up, and the outside model `length` costs a word its
 * letters, so that its results can be worked out by hand. */
#include "support/support.h"

#include "support/datasets.h"

#include <glib/gstdio.h>
#include <string.h>

/* Against the control, `length` costs 6 and 2 more in good, and 1 and 9 more in bad: shares of .75, .25, .1 and .9. */
static const char *const ITEMS = "item,condition,start,verb,that,noun,ending\n"
                                 "1,good,She,heard,,the statements,was truer.\n"
                                 "1,good_control,She,heard,that,the news,was old.\n"
                                 "1,bad,She,heard,,the house,was reconstructed.\n"
                                 "1,bad_control,She,heard,that,the barn,was sold.\n";
static const char *const OBSERVED =
    "condition,region,effect_ms\ngood,noun,60\ngood,ending,40\nbad,noun,20\nbad,ending,80\n";
static const char *const FINDINGS = "region,condition,relation,versus,strength\n"
                                    "noun,bad,easier,good,reliable\nending,bad,easier,good,trend\n";

static const char *study(const char *name, DatasetFiles files)
{
    files.items = ITEMS;
    const char *folder = scratch_dataset(name, files);
    g_autoptr(GString) costs = g_string_new("sentence_id,word,surprisal\n");
    g_auto(GStrv) rows = g_strsplit(ITEMS, "\n", -1);
    for (guint row = 1; rows[row]; row++) {
        g_auto(GStrv) words = g_strsplit_set(rows[row], ", ", -1);
        for (guint i = 2; i < g_strv_length(words); i++)
            if (*words[i])
                g_string_append_printf(costs, "%u,%s,%zu\n", row, words[i], strlen(words[i]));
    }
    g_autofree char *path = g_build_filename(name, "predictions", "length.csv", NULL);
    scratch_file(path, costs->str, -1);
    return folder;
}

static const char *text_in(const char *folder, const char *name)
{
    g_autofree char *path = g_build_filename(folder, name, NULL);
    return file_text(scratch_path(path));
}

static void assert_ran(Outcome outcome)
{
    if (outcome.status != 0)
        fail_msg("exit status %d: %s", outcome.status, outcome.err);
}

static void a_study_with_times_gets_its_numbers_and_figures(void **state)
{
    (void)state;
    const char *folder = study("timed", (DatasetFiles){.observed = OBSERVED, .findings = FINDINGS});
    assert_ran(run_synsem(NULL, "eval", folder, "-t", "surprisal", "--out", scratch_path("one"), "--jobs", "1"));
    const char *report = text_in("one", "REPORT.md");
    assert_true(g_str_has_prefix(report, "# Small\n"));
    assert_contains(report, "| good | She / heard / **the statements** / **was truer.** |");
    assert_contains(report, "| Observed (ms) | Observed share | surprisal | length | syntax-only |");
    assert_true(g_regex_match_simple("\\| good \\| noun \\| 60 \\| \\.600 \\| [.\\d]+ \\| \\.750 \\|", report, 0, 0));
    assert_contains(report, "\n| length | 1.000 |");
    assert_contains(report, "\n1. noun: bad easier than good (reliable)\n2. ending: bad easier than good (trend)\n");
    assert_contains(report, "\n| length | −5.00\u00a0✓ | 7.00\u00a0✗ |\n");
    assert_contains(report, "rest on 4 points");
    assert_contains(report, "](plots/timed.svg)");
    assert_contains(report, "](plots/timed-findings.svg)");
    assert_null(strstr(report, "reproduced"));
    assert_contains(text_in("one", "plots/timed.csv"), ",0,0.6,,,,,,good,observed,noun,\n");
    assert_contains(text_in("one", "plots/timed.svg"), ">syntax-only (baseline)<");

    assert_ran(run_synsem(NULL, "eval", folder, "-t", "surprisal", "--out", scratch_path("two"), "--jobs", "3"));
    assert_ran(run_program(NULL, (const char *const[]){"diff", "-r", scratch_path("one"), scratch_path("two"), NULL}));
}

static void a_study_without_times_gets_a_figure_in_the_format_asked_for(void **state)
{
    (void)state;
    const char *folder = study("<planned `study`", (DatasetFiles){0});
    assert_ran(run_synsem(NULL, "eval", folder, "-t", "surprisal", "--out", scratch_path("plan"), "--figures", "pdf"));
    const char *report = text_in("plan", "REPORT.md");
    assert_contains(report, "**Predictions only.**");
    assert_contains(report, "| 9.00 |");
    assert_contains(report, "](plots/_planned__study_.svg)");
    assert_true(g_str_has_prefix(text_in("plan", "plots/_planned__study_.pdf"), "%PDF"));
}

static void one_scored_region_is_shown_unscaled_and_not_pooled(void **state)
{
    (void)state;
    const char *folder = study(
        "single",
        (DatasetFiles){
            .study =
                "[design]\nregions = start verb that noun ending\ncritical = noun\n[labels]\nverb = V\nbad = Odd one\n",
            .observed = "condition,region,effect_ms\ngood,noun,60\nbad,noun,20\n"});
    const char *other = study("double", (DatasetFiles){.observed = OBSERVED});
    assert_ran(run_synsem(NULL, "eval", folder, other, "-t", "surprisal", "--conflict", "fixed", "--out",
                          scratch_path("lone")));
    assert_contains(text_in("lone", "REPORT.md"), "It ran with `--conflict fixed`.");
    assert_contains(text_in("lone", "REPORT.md"), "rest on 4 points,");
    assert_contains(text_in("lone", "plots/single.csv"), "\n0,0,20,0,,,,,,observed (ms),,,Odd one\n");
    assert_contains(text_in("lone", "REPORT.md"), "| Odd one | noun | 20 |");
}

/* `length` costs 1, 2, 3, 4 in the items of a and 11, 12, 13, 14 in those of b. */
static const char *report_by_item(const char *name, const int *times)
{
    g_autoptr(GString) items = g_string_new("item,condition,start,noun\n");
    g_autoptr(GString) observed = g_string_new("item,condition,region,effect_ms\n");
    g_autoptr(GString) costs = g_string_new("sentence_id,word,surprisal\n");
    for (int i = 0; i < 8; i++) {
        int item = i % 4 + 1;
        char condition = i < 4 ? 'a' : 'b';
        g_string_append_printf(items, "%d,%c,See,%d\n", item, condition, 100 + i);
        g_string_append_printf(observed, "%d,%c,noun,%d\n", item, condition, times[i]);
        g_string_append_printf(costs, "%d,See,1\n%d,%d,%d\n", i, i, 100 + i, item + i / 4 * 10);
    }
    const char *folder =
        scratch_dataset(name, (DatasetFiles){.study = "[design]\nregions = start noun\ncritical = noun\n",
                                             .items = items->str,
                                             .observed = observed->str});
    g_autofree char *flag = g_strconcat("length=", scratch_file("costs.csv", costs->str, -1), NULL);
    assert_ran(
        run_synsem(NULL, "eval", folder, "-t", "syntax-only", "--predictions", flag, "--out", scratch_path("by")));
    return text_in("by", "REPORT.md");
}

static void a_correlation_that_the_conditions_order_explains_is_called_so(void **state)
{
    (void)state;
    const char *report = report_by_item("ordered", (const int[]){20, 40, 10, 30, 120, 140, 110, 130});
    assert_contains(report, "length, ρ = .762");
    assert_contains(report, "**That correlation comes mostly from the order of the 2 conditions,**");
    assert_contains(report, "where their order cannot help, length has .000.");
    assert_contains(report, "For length, ρ over all points comes mostly from the order");

    report = report_by_item("graded", (const int[]){10, 20, 40, 30, 110, 120, 130, 140});
    assert_contains(report, "| .900 | .800 | 1.000 |\n");
    assert_null(strstr(report, "comes mostly from"));
}

static void times_that_are_development_data_elsewhere_are_flagged(void **state)
{
    (void)state;
    const char *cited =
        "[study]\ncitation = Doe (2000)\n[design]\nregions = start verb that noun ending\ncritical = noun ending\n";
    g_autofree char *development = g_strconcat(cited, "development = good bad\n", NULL);
    assert_ran(run_synsem(NULL, "eval", study("own", (DatasetFiles){.study = cited, .observed = OBSERVED}),
                          study("tuned", (DatasetFiles){.study = development, .observed = OBSERVED}), "-t", "surprisal",
                          "--out", scratch_path("twice")));
    g_auto(GStrv) parts = g_strsplit(text_in("twice", "REPORT.md"), "times are **development data** in `tuned`", -1);
    assert_int_equal(g_strv_length(parts), 2);
    assert_contains(parts[1], "Dataset `tuned`");
}

static void a_missing_or_failing_gnuplot_leaves_the_last_report_whole(void **state)
{
    (void)state;
    const char *folder = study("kept", (DatasetFiles){.findings = FINDINGS});
    scratch_file("last/REPORT.md", "the last report", -1);
    g_chmod(scratch_file("failing/gnuplot", "#!/bin/sh\nexit 1\n", -1), 0700);
    const char *const paths[] = {"nothing", "failing"};
    for (size_t i = 0; i < G_N_ELEMENTS(paths); i++) {
        g_autofree char *path = g_strconcat("PATH=", scratch_path(paths[i]), NULL);
        Outcome run = run_program(NULL, (const char *const[]){"env", path, SYNSEM_BINARY, "eval", folder, "-t",
                                                              "surprisal", "--out", scratch_path("last"), NULL});
        assert_int_equal(run.status, 1);
        assert_contains(run.err, "gnuplot");
        assert_string_equal(run_program(NULL, (const char *const[]){"ls", "-A", scratch_path("last"), NULL}).out,
                            "REPORT.md\n");
        assert_string_equal(text_in("last", "REPORT.md"), "the last report");
    }
}

static const char *reproduce_in(const char *folder)
{
    g_autofree char *home = g_strconcat("SYNSEM_HOME=", scratch_path("home"), NULL);
    assert_ran(run_program(
        NULL, (const char *const[]){"env", home, SYNSEM_BINARY, "reproduce", "--out", scratch_path(folder), NULL}));
    return text_in(folder, "REPORT.md");
}

static const char *reproduce(void)
{
    return reproduce_in("all");
}

static void the_projects_report_follows_its_data(void **state)
{
    (void)state;
    g_autofree char *with_development = g_strconcat(SMALL_STUDY, "development = good bad\n", NULL);
    study("home/datasets/first", (DatasetFiles){.observed = OBSERVED, .findings = FINDINGS});
    study("home/datasets/tuning", (DatasetFiles){.study = with_development, .observed = OBSERVED});
    scratch_file(
        "home/expected/analyses.ini",
        "[pool]\ndevelopment = tuning\n[norms_some]\ntitle = Some ratings\nfile = data/some.csv\nnote = A copy.\n", -1);
    scratch_file("home/expected/published.csv",
                 "dataset,theory,metric,value,n\npooled,synsem,spearman_filtered,0.321,77\n"
                 "norms_some,synsem,spearman,0.432,88\ntuning,synsem:ratio/ratio,lowest_f_above_0.95,0.3,4\n",
                 -1);
    g_auto(GStrv) classics = g_strsplit(file_text("expected/classics.csv"), "\n", 3);
    g_autofree char *first_classic = g_strdup_printf("%s\n%s\n", classics[0], classics[1]);
    scratch_file("home/expected/classics.csv", first_classic, -1);

    const char *report = reproduce();
    assert_contains(report, "the paper had .321 on 77 points.");
    assert_contains(report, "so this is not a blind test.");
    assert_contains(report, "were skipped; `make data` fetches it");
    assert_contains(report, "](plots/studies/first/README.md)");
    const char *paper = text_in("all", "plots/paper/README.md");
    assert_contains(paper, "We have 4 points in milliseconds where the paper had 77");
    assert_true(g_regex_match_simple("^\\| Ratio / Ratio \\|([^|]+\\|){4} 0.3–1.0 \\|", paper, G_REGEX_MULTILINE, 0));
    assert_contains(text_in("all", "plots/classics.md"), "| 1. The horse raced past the barn fell. | breakdown |");
    assert_contains(text_in("all", "plots/pooled/overview.csv"), ",1.00,,,,length,");
    assert_contains(text_in("all", "plots/paper/tuning-settings.svg"), ">Rank / If-Worse<");

    scratch_file("home/data/some.csv",
                 "verb,noun,role,score\neat,man,agent,7\neat,idea,agent,1\neat,bread,patient,6\neat,city,patient,2\n",
                 -1);
    assert_contains(reproduce(), "where the paper reports .432.");
    const char *downloads = text_in("all", "plots/downloads/README.md");
    assert_contains(downloads, "**Some ratings.**\nA copy.");
    assert_contains(downloads, "| class-based and Good-Turing (synsem) | 4 of 4 | 100% |");
}

/* Runs on the project that the test above made. */
static void without_downloads_a_run_changes_no_page(void **state)
{
    (void)state;
    const char *downloaded = study("home/data/theirs", (DatasetFiles){.observed = OBSERVED, .findings = FINDINGS});
    g_autofree char *costs = g_build_filename(downloaded, "predictions", "length.csv", NULL);
    scratch_file("home/data/theirs/predictions/another.csv", file_text(costs), -1);
    reproduce_in("with");
    const char *page = text_in("with", "plots/downloads/theirs/README.md");
    assert_contains(page, "\n| another | 1.000 |");
    assert_null(strstr(page, "the statements"));

    assert_ran(
        run_program(NULL, (const char *const[]){"cp", "-R", scratch_path("with"), scratch_path("without"), NULL}));
    assert_ran(run_program(NULL, (const char *const[]){"rm", "-r", scratch_path("home/data"), NULL}));
    assert_contains(reproduce_in("without"), "where the paper reports .432.");
    Outcome changes = run_program(NULL, (const char *const[]){"diff", "-r", "-x", "report.html", "-x", "*s.csv",
                                                              scratch_path("with"), scratch_path("without"), NULL});
    assert_string_equal(changes.out, "");
}

static void parse_plots_one_sentence(void **state)
{
    (void)state;
    Outcome run = run_synsem("The `dog` 100% barked.\n", "parse", "-t", "surprisal,syntax-only", "--plot",
                             scratch_path("<a.SVG"));
    assert_ran(run);
    assert_contains(run.out, "barked.");
    const char *const shown[] = {">The `dog` 100% barked.<", ">`dog`<", ">100%<", ">surprisal<", ">syntax-only<"};
    for (size_t i = 0; i < G_N_ELEMENTS(shown); i++)
        assert_contains(file_text(scratch_path("<a.SVG")), shown[i]);

    assert_int_equal(run_synsem(NULL, "parse", "-s", "Hi.", "--plot", scratch_path("a.jpg")).status, 2);
    assert_int_equal(run_synsem(NULL, "parse", "-s", "Hi.", "-s", "Ho.", "--plot", scratch_path("b.svg")).status, 2);
    assert_int_equal(run_synsem("\n", "parse", "--plot", scratch_path("b.svg")).status, 1);
    assert_false(g_file_test(scratch_path("b.svg"), G_FILE_TEST_EXISTS));
    run = run_synsem("Hi.\nHo.\n", "parse", "--plot", scratch_path("b.svg"));
    assert_int_equal(run.status, 1);
    assert_contains(run.err, "only the first of these 2");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_study_with_times_gets_its_numbers_and_figures),
        cmocka_unit_test(a_study_without_times_gets_a_figure_in_the_format_asked_for),
        cmocka_unit_test(one_scored_region_is_shown_unscaled_and_not_pooled),
        cmocka_unit_test(a_correlation_that_the_conditions_order_explains_is_called_so),
        cmocka_unit_test(times_that_are_development_data_elsewhere_are_flagged),
        cmocka_unit_test(a_missing_or_failing_gnuplot_leaves_the_last_report_whole),
        cmocka_unit_test(the_projects_report_follows_its_data),
        cmocka_unit_test(without_downloads_a_run_changes_no_page),
        cmocka_unit_test(parse_plots_one_sentence),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
