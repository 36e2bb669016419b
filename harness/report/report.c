#include "report/report.h"

#include "base/output.h"
#include "report/browser/browser.h"
#include "report/contents.h"
#include "report/document/html.h"
#include "report/figures/draw/gnuplot.h"

#include <string.h>

/* By this a later run knows a page that it may replace. */
#define SIGNATURE "<!-- Written by synsem. The next run replaces it. -->"

struct Report {
    Contents contents;
    char *html;
};

/* The slow parts, which run side by side: drawing a figure, or else packing a study for the item browser. */
typedef struct {
    Figure *figure;
    guint study;
    char *html;
    GError *error;
} Job;

bool figures_available(GError **error)
{
    return gnuplot_present(error);
}

static void do_job(void *next, void *data)
{
    Job *job = next;
    const Book *book = data;
    if (!job->figure)
        job->html = browser_html(book->browsed->pdata[job->study], job->study);
    else if (figure_draw(job->figure, FIGURE_SVG, &job->error))
        figure_draw(job->figure, book->format, &job->error);
}

/* Fills the two tables of html_new(). */
static bool do_jobs(Book *book, int threads, GHashTable *images, GHashTable *widgets, GError **error)
{
    guint studies = book->browsed->len, count = studies + book->figures->len;
    g_autofree Job *jobs = g_new0(Job, count);
    GThreadPool *pool = g_thread_pool_new(do_job, book, threads, TRUE, NULL);
    for (guint i = 0; i < count; i++) {
        jobs[i] = i < studies ? (Job){.study = i} : (Job){.figure = book->figures->pdata[i - studies]};
        g_thread_pool_push(pool, &jobs[i], NULL);
    }
    g_thread_pool_free(pool, FALSE, TRUE);

    bool done = true;
    for (Job *job = jobs; job < jobs + count; job++) {
        if (job->figure)
            g_hash_table_insert(images, figure_path(job->figure, FIGURE_SVG), job->figure->images[FIGURE_SVG]);
        else
            g_hash_table_insert(widgets, g_strdup_printf(BROWSER_COMMENT "\n", job->study), job->html);
        if (job->error && done) {
            g_propagate_error(error, g_steal_pointer(&job->error));
            done = false;
        }
        g_clear_error(&job->error);
    }
    return done;
}

Report *report_new_for(const Evaluation *evaluation, const char *folder, FigureFormat format, int jobs, GError **error)
{
    g_autoptr(Report) report = g_new0(Report, 1);
    g_autoptr(GHashTable) images = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GHashTable) widgets = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    if (!contents_write(&report->contents, evaluation, folder, format, error) ||
        !do_jobs(report->contents.book, MAX(jobs, 1), images, widgets, error))
        return NULL;
    const GPtrArray *pages = report->contents.book->pages;
    Html *html = html_new(images, widgets);
    for (guint i = 0; i < pages->len; i++) {
        const Page *page = pages->pdata[i];
        html_add_page(html, page->path, document_markdown(page->document));
    }
    report->html = html_finish(html, SIGNATURE, (const char *)BROWSER_STYLE, (const char *)BROWSER_SCRIPT);
    return g_steal_pointer(&report);
}

void report_free(Report *report)
{
    if (!report)
        return;
    contents_clear(&report->contents);
    g_free(report->html);
    g_free(report);
}

/* The signature goes under the title. */
static bool save_page(const Page *page, const char *folder, GError **error)
{
    const char *markdown = document_markdown(page->document);
    int title = (int)strcspn(markdown, "\n");
    g_autofree char *text = g_strdup_printf("%.*s\n" SIGNATURE "%s", title, markdown, markdown + title);
    g_autofree char *path = g_build_filename(folder, page->path, NULL);
    return output_file(path, text, -1, error);
}

bool report_save(const Report *report, const char *folder, GError **error)
{
    const Book *book = report->contents.book;
    for (guint i = 0; i < book->figures->len; i++)
        if (!figure_save(book->figures->pdata[i], folder, error))
            return false;
    for (guint i = 0; i < book->pages->len; i++)
        if (book->pages->pdata[i] != report->contents.unsaved && !save_page(book->pages->pdata[i], folder, error))
            return false;
    g_autofree char *html = g_build_filename(folder, "report.html", NULL);
    return output_file(html, report->html, -1, error);
}
