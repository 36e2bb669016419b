#include "report/contents.h"

#include "base/locations.h"
#include "report/pages/reader_page.h"
#include "report/pages/sections.h"
#include "score/floors/thresholds.h"

#define FRONT_PAGE "REPORT.md"
#define FIGURES "plots"
#define DOWNLOADS FIGURES "/downloads"
/* In a folder, the page that GitHub shows. */
#define FOLDER_PAGE "README.md"

/* Results that other make targets record, since they need a corpus or a fit. */
static const char *const RECORDED[] = {"expected/breakdowns.csv", "expected/reader-scores.csv"};

static void write_method(Page *page)
{
    static const char *const slots[][2] = {{METRIC_SPEARMAN, "has_shares"},  {METRIC_FINDINGS, "has_findings"},
                                           {METRIC_RECOVERED, "has_filter"}, {METRIC_ACCURACY, "has_suites"},
                                           {METRIC_GAIN, "has_ms"},          {METRIC_ERROR_MS, "has_ms"}};
    for (size_t s = 0; s < G_N_ELEMENTS(slots); s++) {
        bool used = page->evaluation->paper != NULL;
        for (guint i = 0; i < page->evaluation->datasets->len; i++)
            used = used || page_score(page, page_study(page, i)->dataset->name, "*", slots[s][0]);
        if (used)
            page_set(page, slots[s][1], "");
    }
    page_write(page, "method");
}

static void write_users_report(Book *book, const Evaluation *evaluation)
{
    Page *page = book_add_page(book, evaluation, FRONT_PAGE, FIGURES);
    bool several = evaluation->datasets->len > 1;
    section_summary(page);
    if (several) {
        section_comparison(page);
        section_suites(page);
    }
    for (guint i = 0; i < evaluation->datasets->len; i++)
        section_study(page, page_study(page, i));
    if (!several)
        section_comparison(page);
    write_method(page);
}

/* The built-in datasets or the downloaded ones, with the predictors that were run on them. No page on the first may
 * depend on the second, or a checkout would change with `make data`. */
static Evaluation part_of(const Evaluation *whole, bool downloaded)
{
    Evaluation part = *whole;
    part.datasets = g_ptr_array_new();
    part.predictors = g_ptr_array_new();
    for (guint i = 0; i < whole->datasets->len; i++)
        if (((const DatasetResult *)whole->datasets->pdata[i])->downloaded == downloaded)
            g_ptr_array_add(part.datasets, whole->datasets->pdata[i]);
    for (guint p = 0; p < whole->predictors->len; p++) {
        bool run = false;
        for (guint i = 0; i < part.datasets->len; i++)
            run = run || evaluation_prediction(part.datasets->pdata[i],
                                               ((const Predictor *)whole->predictors->pdata[p])->name);
        if (run)
            g_ptr_array_add(part.predictors, whole->predictors->pdata[p]);
    }
    return part;
}

static bool read_recorded(Scores *scores, GError **error)
{
    g_autoptr(Problems) problems = problems_new();
    for (size_t i = 0; i < G_N_ELEMENTS(RECORDED); i++) {
        g_autofree char *path = locations_path(RECORDED[i]);
        if (g_file_test(path, G_FILE_TEST_EXISTS))
            scores_read(scores, path, problems);
    }
    return problems_check(problems, error);
}

static Page *add_folder(Book *book, const Evaluation *evaluation, const char *folder)
{
    g_autofree char *path = g_build_filename(folder, FOLDER_PAGE, NULL);
    return book_add_page(book, evaluation, path, folder);
}

static bool folder_is_taken(const Book *book, const char *folder)
{
    for (guint i = 0; i < book->pages->len; i++)
        if (g_ascii_strcasecmp(((const Page *)book->pages->pdata[i])->figure_folder, folder) == 0)
            return true;
    return false;
}

/* A downloaded test suite is one row of a table, and has no page. */
static void write_study_pages(Book *book, const Evaluation *evaluation, const GPtrArray *studies, const char *parent)
{
    for (guint i = 0; i < studies->len; i++) {
        const DatasetResult *result = studies->pdata[i];
        if (result->downloaded && result->dataset->formulas->len)
            continue;
        g_autofree char *name = figure_safe_name(result->dataset->name);
        g_autoptr(GString) folder = g_string_new(parent);
        g_string_append_printf(folder, "/%s", name);
        while (folder_is_taken(book, folder->str))
            g_string_append_c(folder, '_');
        Page *page = add_folder(book, evaluation, folder->str);
        g_hash_table_insert(book->study_pages, (gpointer)result, page);
        section_study(page, result);
    }
}

/* Returns the text of the page on downloads: the one in `folder` if this run has none. The caller frees it. */
static char *write_downloads(Contents *contents, const Evaluation *evaluation, const char *folder)
{
    Page *page = add_folder(contents->book, &contents->downloaded, DOWNLOADS);
    write_study_pages(contents->book, evaluation, contents->downloaded.datasets, DOWNLOADS);
    downloads_page(page);
    g_autofree char *path = folder ? g_build_filename(folder, page->path, NULL) : NULL;
    char *earlier = NULL;
    if (evaluation->paper->has_data || !path || !g_file_get_contents(path, &earlier, NULL, NULL))
        return g_strdup(document_markdown(page->document));
    contents->unsaved = page;
    return earlier;
}

static bool write_projects_report(Contents *contents, const Evaluation *evaluation, const char *folder, GError **error)
{
    Book *book = contents->book;
    const Evaluation *built_in = &contents->built_in;
    contents->built_in = part_of(evaluation, false);
    contents->downloaded = part_of(evaluation, true);
    contents->spreads = thresholds_read_spreads(error);
    if (!contents->spreads || !read_recorded(contents->recorded, error))
        return false;
    book_add_scores(book, contents->spreads, "seeds:");
    book_add_scores(book, contents->recorded, "");
    book_add_scores(book, evaluation->paper->published, PUBLISHED);

    /* The pages come in reading order, but those that link to the studies are written after them. */
    Page *front = book_add_page(book, built_in, FRONT_PAGE, FIGURES);
    Page *paper = add_folder(book, built_in, FIGURES "/paper");
    Page *pooled = add_folder(book, built_in, FIGURES "/pooled");
    Page *milliseconds = book_add_page(book, built_in, FIGURES "/milliseconds.md", FIGURES);
    Page *reader = add_folder(book, built_in, FIGURES "/reader");
    Page *classics = book_add_page(book, built_in, FIGURES "/classics.md", FIGURES);
    write_study_pages(book, built_in, built_in->datasets, FIGURES "/studies");
    g_autofree char *downloads = write_downloads(contents, evaluation, folder);
    write_method(book_add_page(book, built_in, METHOD_PAGE, FIGURES));
    front_page(front, downloads);
    section_comparison(pooled);
    section_suites(pooled);
    milliseconds_page(milliseconds);
    return paper_page(paper, error) && reader_page(reader, error) && classics_page(classics, error);
}

bool contents_write(Contents *contents, const Evaluation *evaluation, const char *folder, FigureFormat format,
                    GError **error)
{
    *contents = (Contents){.book = book_new(format), .recorded = scores_new()};
    book_add_scores(contents->book, evaluation->scores, "");
    if (evaluation->paper)
        return write_projects_report(contents, evaluation, folder, error);
    write_users_report(contents->book, evaluation);
    return true;
}

void contents_clear(Contents *contents)
{
    book_free(contents->book);
    g_ptr_array_unref(contents->recorded);
    g_clear_pointer(&contents->spreads, g_ptr_array_unref);
    g_clear_pointer(&contents->built_in.datasets, g_ptr_array_unref);
    g_clear_pointer(&contents->built_in.predictors, g_ptr_array_unref);
    g_clear_pointer(&contents->downloaded.datasets, g_ptr_array_unref);
    g_clear_pointer(&contents->downloaded.predictors, g_ptr_array_unref);
}
