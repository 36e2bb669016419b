/* Charts through the real gnuplot. */
#include "support/support.h"

#include "report/figures/draw/figure.h"
#include "report/figures/draw/layout.h"
#include "report/figures/draw/scale.h"

#include <glib/gstdio.h>
#include <string.h>

/* Has `text` wherever a chart can have any. */
static Chart *chart_saying(const char *text)
{
    Chart *chart = chart_new(text, text, text, text);
    chart_add_column(chart, text, "");
    chart_add_category(chart, &chart->x, text);
    chart_add_category(chart, &chart->x, "second");
    guint series = chart_add_series(chart, text, MARK_LINE, style_pen(0));
    chart_add_point(chart, 0, series, 0, 1);
    chart_add_point(chart, 0, series, 1, 3);
    return chart;
}

static char *svg_of(const Chart *chart)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(Figure) figure = figure_new(".", "test", chart, FIGURE_SVG);
    if (!figure_draw(figure, FIGURE_SVG, &error))
        fail_msg("%s", error->message);
    gsize length = 0;
    const char *bytes = g_bytes_get_data(figure->images[FIGURE_SVG], &length);
    return g_strndup(bytes, length);
}

static void collect_text(GMarkupParseContext *context, const char *text, gsize length, void *texts, GError **error)
{
    (void)context, (void)error;
    g_ptr_array_add(texts, g_strndup(text, length));
}

/* Also proves that the SVG is well-formed. */
static guint times_shown(const char *svg, const char *text)
{
    g_autoptr(GPtrArray) texts = g_ptr_array_new_with_free_func(g_free);
    const GMarkupParser parser = {.text = collect_text};
    g_autoptr(GMarkupParseContext) context = g_markup_parse_context_new(&parser, 0, texts, NULL);
    assert_true(g_markup_parse_context_parse(context, svg, -1, NULL));
    guint count = 0;
    for (guint i = 0; i < texts->len; i++)
        count += g_str_equal(texts->pdata[i], text);
    return count;
}

static void awkward_text_is_shown_as_it_is(void **state)
{
    (void)state;
    static const char *const cases[] = {"`echo hi`",      "a_b^c {d} @e &f",   "\"1 it's '' #",
                                        "a\\nb \\",       "50% %s %n",         "<b>&amp;</b>",
                                        "é − 日本語 ; x", "\\\" `1` @2 \\140", "\\\\\"; exit #"};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Chart) chart = chart_saying(cases[i]);
        g_autofree char *svg = svg_of(chart);
        /* The title, the subtitle, both axes, the panel, the category and the legend. */
        assert_int_equal(times_shown(svg, cases[i]), 7);
    }
}

static void a_line_feed_starts_a_line_and_no_command(void **state)
{
    (void)state;
    g_autoptr(Chart) chart = chart_saying("one\nexit");
    g_autofree char *svg = svg_of(chart);
    assert_int_equal(times_shown(svg, "exit"), 6);
    assert_int_equal(times_shown(svg, "one exit"), 1);
    assert_int_equal(times_shown(svg, "second"), 1);
}

static void names_are_safe_as_files(void **state)
{
    (void)state;
    g_autofree char *name = figure_safe_name("-<ls ../é`1`");
    assert_string_equal(name, "__ls____é_1_");
}

static void a_chart_without_points_still_has_its_axes(void **state)
{
    (void)state;
    g_autoptr(Chart) chart = chart_new("Empty", "", "x", "y");
    chart_add_column(chart, "", "");
    chart_add_point(chart, 0, chart_add_series(chart, "unseen", MARK_LINE, style_pen(0)), 0, NAN);
    g_autofree char *svg = svg_of(chart);
    assert_int_equal(times_shown(svg, "1"), 2);
    assert_int_equal(times_shown(svg, "unseen"), 0);
}

static void points_land_where_their_values_say(void **state)
{
    (void)state;
    g_autoptr(Chart) chart = chart_saying("first, \"quoted\"");
    g_autoptr(Layout) layout = layout_new(chart);
    Scale y = scale_of(chart, &chart->y, 0, layout->panel_height);
    g_autofree char *svg = svg_of(chart);
    g_autoptr(GRegex) mark = g_regex_new("#gpPt\\d+' transform='translate\\(([0-9.]+),([0-9.]+)\\)", 0, 0, NULL);
    g_auto(GStrv) parts = g_regex_split(mark, svg, 0);
    /* The legend's sample, and then the two points. */
    assert_int_equal(g_strv_length(parts), 10);
    const double values[] = {1, 3};
    for (size_t i = 0; i < 2; i++) {
        assert_near(g_ascii_strtod(parts[3 * i + 4], NULL), layout->left + (0.25 + 0.5 * i) * layout->panel_width, 0.1);
        assert_near(g_ascii_strtod(parts[3 * i + 5], NULL),
                    layout->top + (y.high - values[i]) / (y.high - y.low) * layout->panel_height, 0.1);
    }
}

static void a_line_breaks_at_a_missing_value(void **state)
{
    (void)state;
    const double middles[] = {2, NAN};
    for (size_t i = 0; i < G_N_ELEMENTS(middles); i++) {
        g_autoptr(Chart) chart = chart_new("", "", "", "");
        chart_add_column(chart, "", "");
        chart_add_series(chart, "", MARK_LINE, style_pen(0));
        for (int x = 0; x < 3; x++)
            chart_add_point(chart, 0, 0, x, x == 1 ? middles[i] : 1);
        g_autofree char *svg = svg_of(chart);
        bool has_line = g_regex_match_simple("<path stroke='rgb\\( *0, 114, 178\\)' +d='[^']*L", svg, 0, 0);
        assert_int_equal(has_line, i == 0);
    }
}

static void every_format_has_the_same_bytes_each_time(void **state)
{
    (void)state;
    static const char *const starts[] = {"<?xml", "\x89PNG", "%PDF"};
    g_autoptr(Chart) chart = chart_saying("same");
    g_autoptr(Figure) first = figure_new(".", "same", chart, FIGURE_SVG);
    g_autoptr(Figure) second = figure_new(".", "same", chart, FIGURE_SVG);
    for (FigureFormat format = 0; format < FIGURE_FORMAT_COUNT; format++) {
        assert_true(figure_draw(first, format, NULL) && figure_draw(second, format, NULL));
        assert_memory_equal(g_bytes_get_data(first->images[format], NULL), starts[format], strlen(starts[format]));
        assert_true(g_bytes_equal(first->images[format], second->images[format]));
    }
    /* Two runs within a second would not show a date. */
    gsize length = 0;
    const char *pdf = g_bytes_get_data(first->images[FIGURE_PDF], &length);
    for (gsize at = 0; at + strlen("Date (") < length; at++)
        assert_true(memcmp(pdf + at, "Date (", strlen("Date (")) != 0);
}

static void the_kept_script_draws_the_same_figure(void **state)
{
    (void)state;
    g_autoptr(Chart) chart = chart_saying("kept");
    g_autoptr(Figure) figure = figure_new("plots", "kept", chart, FIGURE_SVG);
    assert_true(figure_save(figure, scratch_path("."), NULL));
    Outcome run =
        run_program(NULL, (const char *const[]){"env", "-C", scratch_path("plots"), "gnuplot", "-d", "kept.gp", NULL});
    assert_int_equal(run.status, 0);
    assert_string_equal(run.err, "");
    assert_true(figure_draw(figure, FIGURE_SVG, NULL));
    const char *again = file_text(scratch_path("plots/kept.svg"));
    g_autoptr(GBytes) bytes = g_bytes_new_static(again, strlen(again));
    assert_true(g_bytes_equal(bytes, figure->images[FIGURE_SVG]));
    assert_contains(file_text(scratch_path("plots/kept.csv")), "\n0,0,1,3,,,,,,kept,kept,second,\n");
}

static void assert_drawing_fails(const char *path, const char *message)
{
    g_autofree char *saved = g_strdup(g_getenv("PATH"));
    g_autoptr(Chart) chart = chart_saying("lost");
    g_autoptr(Figure) figure = figure_new(".", "lost", chart, FIGURE_SVG);
    g_autoptr(GError) error = NULL;
    g_setenv("PATH", path, TRUE);
    bool drawn = figure_draw(figure, FIGURE_SVG, &error);
    g_setenv("PATH", saved, TRUE);
    assert_false(drawn);
    assert_contains(error->message, message);
}

static void a_missing_or_broken_gnuplot_is_a_clear_error(void **state)
{
    (void)state;
    assert_drawing_fails(scratch_path("nothing"), "is not on the PATH; install it");
    g_chmod(scratch_file("failing/gnuplot", "#!/bin/sh\necho no such terminal >&2\nexit 1\n", -1), 0700);
    assert_drawing_fails(scratch_path("failing"), "no such terminal");
    g_chmod(scratch_file("silent/gnuplot", "#!/bin/sh\n: >lost.svg\n", -1), 0700);
    assert_drawing_fails(scratch_path("silent"), "gnuplot wrote no lost.svg");
}

static void long_text_wraps_and_then_loses_its_middle(void **state)
{
    (void)state;
    double room = style_text_width("constrained-", 10);
    g_autofree char *wrapped = style_wrap("constrained-parallel", 10, room, 2);
    assert_string_equal(wrapped, "constrained-\nparallel");
    g_autofree char *cut = style_wrap("a very long name indeed, version 2", 10, room, 1);
    assert_true(g_str_has_prefix(cut, "a ver") && strstr(cut, "…") && g_str_has_suffix(cut, "ion 2"));
    assert_true(style_text_width(cut, 10) <= room);
}

static void a_long_label_has_room_in_the_fallback_font(void **state)
{
    (void)state;
    /* As DejaVu Sans sets it at 12 pixels, with the gap between an axis and its labels. */
    const double measured = 122 + 9;
    g_autoptr(Chart) chart = chart_new("", "", "", "");
    chart_add_column(chart, "", "");
    chart_add_category(chart, &chart->y, "constrained-parallel");
    g_autoptr(Layout) layout = layout_new(chart);
    assert_true(layout->left > measured);
}

static Chart *random_chart(GRand *random)
{
    static const char *const names[] = {"a", "main verb", "a name that goes on for much longer than anyone would want"};
    Chart *chart = chart_new("Title", "", "x", "y");
    chart->wide = g_rand_boolean(random);
    chart->y.free = g_rand_boolean(random);
    chart->y.symmetric = g_rand_boolean(random);
    for (int n = g_rand_int_range(random, 1, 13); n > 0; n--)
        chart_add_column(chart, names[g_rand_int_range(random, 0, 3)], "");
    for (int n = chart->wide * g_rand_int_range(random, 1, 11); n > 0; n--)
        chart_add_row(chart, names[g_rand_int_range(random, 0, 3)]);
    for (int n = g_rand_int_range(random, 1, 11); n > 0; n--)
        chart_add_category(chart, &chart->x, names[g_rand_int_range(random, 0, 3)]);
    chart_add_series(chart, "", MARK_LINE, style_pen(0));
    double size = pow(10, g_rand_double_range(random, -4, 4));
    for (guint panel = 0; panel < chart->columns->len * chart_row_count(chart); panel++)
        chart_add_point(chart, panel, 0, 0, size * g_rand_double_range(random, -1, 1));
    return chart;
}

static void panels_fit_the_page_and_scales_fit_the_points(void **state)
{
    (void)state;
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int trial = 0; trial < 200; trial++) {
        g_autoptr(Chart) chart = random_chart(random);
        g_autoptr(Layout) layout = layout_new(chart);
        assert_true(layout->width <= (chart->wide ? 760 : LAYOUT_COLUMN_WIDTH) && layout->panel_width >= 80);
        for (guint panel = 0; panel < chart->points->len; panel++) {
            Place corner = layout_panel(layout, panel / chart->columns->len, panel % chart->columns->len);
            assert_true(corner.x > 0 && corner.x + layout->panel_width < layout->width);
            assert_true(corner.y > 0 && corner.y + layout->panel_height < layout->height);
            Scale y = scale_of(chart, &chart->y, panel, layout->panel_height);
            double value = g_array_index(chart->points, ChartPoint, panel).y;
            assert_true(y.low < value && value < y.high);
            /* At least two tics, on the axis and a line of text apart. */
            assert_true(y.low <= y.first && y.first + y.step / 2 < y.last && y.last <= y.high);
            assert_true(y.step / (y.high - y.low) * layout->panel_height >= STYLE_SMALL_SIZE);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(awkward_text_is_shown_as_it_is),
        cmocka_unit_test(a_line_feed_starts_a_line_and_no_command),
        cmocka_unit_test(names_are_safe_as_files),
        cmocka_unit_test(a_chart_without_points_still_has_its_axes),
        cmocka_unit_test(points_land_where_their_values_say),
        cmocka_unit_test(a_line_breaks_at_a_missing_value),
        cmocka_unit_test(every_format_has_the_same_bytes_each_time),
        cmocka_unit_test(the_kept_script_draws_the_same_figure),
        cmocka_unit_test(a_missing_or_broken_gnuplot_is_a_clear_error),
        cmocka_unit_test(long_text_wraps_and_then_loses_its_middle),
        cmocka_unit_test(a_long_label_has_room_in_the_fallback_font),
        cmocka_unit_test(panels_fit_the_page_and_scales_fit_the_points),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
