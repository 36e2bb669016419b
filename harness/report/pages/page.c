#include "report/pages/page.h"

#include "report/browser/browser.h"
#include "report/document/template.h"
#include "report/pages/score_slots.h"

#include <string.h>

static void page_free(gpointer data)
{
    Page *page = data;
    document_free(page->document);
    g_hash_table_unref(page->slots);
    g_free(page);
}

Book *book_new(FigureFormat format)
{
    Book *book = g_new(Book, 1);
    *book = (Book){format,
                   g_ptr_array_new_with_free_func(page_free),
                   g_ptr_array_new_with_free_func((GDestroyNotify)figure_free),
                   g_ptr_array_new(),
                   g_hash_table_new(NULL, NULL),
                   g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL)};
    return book;
}

void book_free(Book *book)
{
    g_ptr_array_unref(book->pages);
    g_ptr_array_unref(book->figures);
    g_ptr_array_unref(book->browsed);
    g_hash_table_unref(book->study_pages);
    g_hash_table_unref(book->scores);
    g_free(book);
}

void book_add_scores(Book *book, const Scores *scores, const char *prefix)
{
    for (guint i = 0; i < scores->len; i++) {
        const Score *score = scores->pdata[i];
        g_hash_table_insert(book->scores,
                            g_strconcat(prefix, score->dataset, "\n", score->theory, "\n", score->metric, NULL),
                            (gpointer)score);
    }
}

/* The way from the page's folder to a path, as the address of a link. */
static const char *way_to(const Page *page, const char *path)
{
    const char *from = page->path;
    for (size_t length; strchr(from, '/') && strncmp(from, path, length = strcspn(from, "/") + 1) == 0;) {
        from += length;
        path += length;
    }
    g_autoptr(GString) way = g_string_new(NULL);
    for (; *from; from++)
        g_string_append(way, *from == '/' ? "../" : "");
    return document_text(page->document, MARKDOWN("%s%s"), way->str, path);
}

Page *book_add_page(Book *book, const Evaluation *evaluation, const char *path, const char *figure_folder)
{
    Page *page = g_new(Page, 1);
    Document *document = document_new();
    *page = (Page){book,
                   evaluation,
                   document,
                   document_text(document, "%s", path),
                   document_text(document, "%s", figure_folder),
                   NULL,
                   g_hash_table_new(g_str_hash, g_str_equal)};
    page_set(page, "project", WHEN(evaluation->paper), "method_page",
             evaluation->paper ? way_to(page, METHOD_PAGE) : MARKDOWN("#how-to-read-the-numbers"));
    g_ptr_array_add(book->pages, page);
    return page;
}

const DatasetResult *page_study(const Page *page, guint index)
{
    return page->evaluation->datasets->pdata[index];
}

static const Score *find_score(const Book *book, const char *dataset, const char *predictor, const char *metric)
{
    g_autofree char *key = g_strconcat(dataset, "\n", predictor, "\n", metric, NULL);
    return g_hash_table_lookup(book->scores, key);
}

const Score *page_score(const Page *page, const char *dataset, const char *predictor, const char *metric)
{
    const Score *score = find_score(page->book, dataset, predictor, metric);
    const GPtrArray *predictors = page->evaluation->predictors;
    for (guint i = 0; !score && g_str_equal(predictor, "*") && i < predictors->len; i++)
        score = find_score(page->book, dataset, ((const Predictor *)predictors->pdata[i])->name, metric);
    return score;
}

const Score *page_published(const Page *page, const char *dataset, const char *predictor, const char *metric)
{
    g_autofree char *published = g_strconcat(PUBLISHED, dataset, NULL);
    return find_score(page->book, published, predictor, metric);
}

static const char *image_of(const Page *page, const Figure *figure)
{
    g_autofree char *path = figure_path(figure, FIGURE_SVG);
    return document_text(page->document, MARKDOWN("![") "%s" MARKDOWN("](") "%s" MARKDOWN(")"), figure->title,
                         way_to(page, path));
}

const char *page_study_link(const Page *page, const DatasetResult *result, const char *text)
{
    const Page *own = g_hash_table_lookup(page->book->study_pages, result);
    if (!own || own == page)
        return text;
    return document_text(page->document, MARKDOWN("[") "%s" MARKDOWN("](") "%s" MARKDOWN(")"), text,
                         way_to(page, own->path));
}

void page_choose_study(Page *page, const DatasetResult *result)
{
    const char *study = page_study_link(page, result, label_study(page->document, page->evaluation, result->dataset));
    page_set(page, "dataset", result->dataset->name, "study", study, "title", result->dataset->study.title);
}

static bool repeat(guint index, void *data)
{
    Page *page = data;
    if (index >= page->evaluation->predictors->len)
        return false;
    const Predictor *predictor = page->evaluation->predictors->pdata[index];
    page_set(page, "predictor", predictor->name, "label", label_predictor(page->document, predictor), "summary",
             predictor->summary);
    return true;
}

static const char *first_figure_of(const Page *page, const char *dataset)
{
    const Page *own = g_hash_table_lookup(page->book->study_pages, evaluation_dataset(page->evaluation, dataset));
    return own && own->first_figure ? image_of(page, own->first_figure) : NULL;
}

static const char *fill(char *const *words, void *data)
{
    Page *page = data;
    if (!words[1])
        return g_hash_table_lookup(page->slots, words[0]);
    const char *arguments[SLOT_MOST_ARGUMENTS] = {NULL};
    bool complete = true;
    for (size_t i = 0; i < SLOT_MOST_ARGUMENTS && words[i + 1]; i++) {
        const char *word = words[i + 1];
        arguments[i] = *word == '$' ? g_hash_table_lookup(page->slots, word + 1) : word;
        complete = complete && arguments[i];
    }
    if (g_str_equal(words[0], "unless"))
        return WHEN(!complete);
    if (!complete)
        return NULL;
    if (g_str_equal(words[0], "if"))
        return WHEN(!arguments[2] || page_score(page, arguments[0], arguments[1], arguments[2]));
    if (g_str_equal(words[0], "link"))
        return way_to(page, arguments[0]);
    if (g_str_equal(words[0], "figure"))
        return first_figure_of(page, arguments[0]);
    if (arguments[3])
        return slot_comparison(page->document, words[0], page->evaluation, arguments);
    return slot_score(page->document, words[0], page_score(page, arguments[0], arguments[1], arguments[2]));
}

void page_set_all(Page *page, const char *const *list, size_t count)
{
    for (size_t i = 0; i + 1 < count; i += 2)
        g_hash_table_insert(page->slots, (char *)list[i], (char *)list[i + 1]);
}

void page_write_all(Page *page, const char *const *list, size_t count)
{
    page_set_all(page, list + 1, count - 1);
    g_autofree char *passage = template_passage(list[0]);
    template_write(passage, &(Slots){page->document, fill, repeat, page});
}

const char *page_phrase_all(Page *page, const char *const *list, size_t count)
{
    page_set_all(page, list + 1, count - 1);
    g_autofree char *passage = template_passage(list[0]);
    return template_fill(passage, &(Slots){page->document, fill, repeat, page});
}

/* Some file systems ignore case. */
static bool name_is_taken(const Page *page, const char *name)
{
    for (guint i = 0; i < page->book->figures->len; i++) {
        const Figure *figure = page->book->figures->pdata[i];
        if (g_ascii_strcasecmp(figure->name, name) == 0 && g_str_equal(figure->folder, page->figure_folder))
            return true;
    }
    return false;
}

void page_figure(Page *page, const char *name, Chart *chart, const char *caption)
{
    if (!chart)
        return;
    g_autofree char *safe = figure_safe_name(name);
    const char *unique = safe;
    for (guint number = 2; name_is_taken(page, unique); number++)
        unique = document_text(page->document, "%s-%u", safe, number);
    Figure *figure = figure_new(page->figure_folder, unique, chart, page->book->format);
    chart_free(chart);
    g_ptr_array_add(page->book->figures, figure);
    if (!page->first_figure)
        page->first_figure = figure;
    document_line(page->document, "");
    document_line(page->document, image_of(page, figure));
    document_line(page->document, "");
    page_write(page, caption);
}

void page_browser(Page *page, const DatasetResult *result)
{
    document_line(page->document, "");
    document_line(page->document, document_text(page->document, MARKDOWN(BROWSER_COMMENT), page->book->browsed->len));
    g_ptr_array_add(page->book->browsed, (gpointer)result);
}
