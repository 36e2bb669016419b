#include "report/report.h"

#include "base/output.h"
#include "report/browser/browser.h"
#include "report/document/html.h"
#include "report/document/markdown.h"
#include "report/figures/draw/gnuplot.h"
#include "report/pages/sections.h"

#define FIGURE_FOLDER "plots"

struct Report {
    GPtrArray *figures;
    char *markdown;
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

static bool write_sections(Writer *writer, GError **error)
{
    if (writer->evaluation->paper) {
        section_opening(writer);
        section_differences(writer);
        section_comparison(writer);
        section_studies(writer);
        if (!section_paper_tables(writer, error) || !section_classics(writer, error))
            return false;
    } else if (writer->evaluation->datasets->len == 1) {
        section_summary(writer);
        section_studies(writer);
        section_comparison(writer);
    } else {
        section_summary(writer);
        section_comparison(writer);
        section_studies(writer);
    }
    section_method(writer);
    return true;
}

static void do_job(void *next, void *data)
{
    Job *job = next;
    const Writer *writer = data;
    if (!job->figure)
        job->html = browser_data(writer->evaluation->datasets->pdata[job->study], job->study);
    else if (figure_draw(job->figure, FIGURE_SVG, &job->error))
        figure_draw(job->figure, writer->format, &job->error);
}

static bool do_jobs(Writer *writer, int threads, GError **error)
{
    guint studies = writer->evaluation->datasets->len, count = studies + writer->figures->len;
    g_autofree Job *jobs = g_new0(Job, count);
    GThreadPool *pool = g_thread_pool_new(do_job, writer, threads, TRUE, NULL);
    for (guint i = 0; i < count; i++) {
        jobs[i] = i < studies ? (Job){.study = i} : (Job){.figure = writer->figures->pdata[i - studies]};
        g_thread_pool_push(pool, &jobs[i], NULL);
    }
    g_thread_pool_free(pool, FALSE, TRUE);

    bool done = true;
    for (guint i = 0; i < count; i++) {
        if (jobs[i].html)
            document_widget(writer->document, jobs[i].html);
        if (jobs[i].error && done) {
            g_propagate_error(error, g_steal_pointer(&jobs[i].error));
            done = false;
        }
        g_clear_error(&jobs[i].error);
        g_free(jobs[i].html);
    }
    return done;
}

Report *report_new(const Evaluation *evaluation, FigureFormat format, int jobs, GError **error)
{
    g_autoptr(Report) report = g_new0(Report, 1);
    report->figures = g_ptr_array_new_with_free_func((GDestroyNotify)figure_free);
    g_autoptr(Document) document = document_new();
    Writer writer = {evaluation, document, report->figures, format};
    if (!write_sections(&writer, error) || !do_jobs(&writer, MAX(jobs, 1), error))
        return NULL;
    report->markdown = markdown_render(document, FIGURE_FOLDER);
    report->html = html_render(document, (const char *)BROWSER_STYLE, (const char *)BROWSER_SCRIPT);
    return g_steal_pointer(&report);
}

void report_free(Report *report)
{
    if (!report)
        return;
    g_ptr_array_unref(report->figures);
    g_free(report->markdown);
    g_free(report->html);
    g_free(report);
}

bool report_save(const Report *report, const char *folder, GError **error)
{
    g_autofree char *plots = g_build_filename(folder, FIGURE_FOLDER, NULL);
    for (guint i = 0; i < report->figures->len; i++)
        if (!figure_save(report->figures->pdata[i], plots, error))
            return false;
    g_autofree char *markdown = g_build_filename(folder, "REPORT.md", NULL);
    g_autofree char *html = g_build_filename(folder, "report.html", NULL);
    return output_file(markdown, report->markdown, -1, error) && output_file(html, report->html, -1, error);
}
