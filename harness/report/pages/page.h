/* A page of a report: the passages written on it, the values of their slots, and its figures. */
#pragma once

#include "report/figures/charts.h"
#include "report/figures/draw/figure.h"

#define METHOD_PAGE "plots/method.md"

/* What the pages of one report share. Paths start at the folder of REPORT.md. */
typedef struct {
    FigureFormat format;
    GPtrArray *pages;        /* Page, in reading order */
    GPtrArray *figures;      /* Figure, not yet drawn */
    GPtrArray *browsed;      /* the DatasetResult of each item browser */
    GHashTable *study_pages; /* the Page of each DatasetResult that has one of its own */
    GHashTable *scores;
} Book;

typedef struct {
    Book *book;
    const Evaluation *evaluation; /* its datasets and predictors are those that the page may speak of */
    Document *document;
    const char *path;
    const char *figure_folder;
    const Figure *first_figure;
    GHashTable *slots;
} Page;

Book *book_new(FigureFormat format);
void book_free(Book *book);
/* Lets slots find these scores, which must outlive the book, with `prefix` before their datasets. */
void book_add_scores(Book *book, const Scores *scores, const char *prefix);
/* The book owns the page. */
Page *book_add_page(Book *book, const Evaluation *evaluation, const char *path, const char *figure_folder);

/* Sets slots, given as names and values by turns, until they are set again. A value of NULL empties a slot. */
#define page_set(page, ...) page_set_all((page), PAGE_LIST(__VA_ARGS__))
/* Adds a passage, whose name comes first, after setting any slots that follow it. */
#define page_write(page, ...) page_write_all((page), PAGE_LIST(__VA_ARGS__))
/* The same for a passage of one line, as the value of another slot. NULL if one of its own is empty. */
#define page_phrase(page, ...) page_phrase_all((page), PAGE_LIST(__VA_ARGS__))
/* A slot that only says whether a line is written. */
#define WHEN(condition) ((condition) ? "" : NULL)

#define PAGE_LIST(...) (const char *const[]){__VA_ARGS__}, sizeof((const char *const[]){__VA_ARGS__}) / sizeof(char *)
void page_set_all(Page *page, const char *const *list, size_t count);
void page_write_all(Page *page, const char *const *list, size_t count);
const char *page_phrase_all(Page *page, const char *const *list, size_t count);

/* Sets the slots `dataset` (its name), `study` (its label, as a link) and `title`. */
void page_choose_study(Page *page, const DatasetResult *result);
/* The text as a link to the study's own page, if it has one. */
const char *page_study_link(const Page *page, const DatasetResult *result, const char *text);

/* Shows a chart, which it frees, under a file name that no other figure has, with a passage as its caption. Does
 * nothing if the chart is NULL. */
void page_figure(Page *page, const char *name, Chart *chart, const char *caption);
/* Gives the study an item browser here, in report.html. */
void page_browser(Page *page, const DatasetResult *result);

/* NULL if there is none. The predictor "*" is any of the page's. */
const Score *page_score(const Page *page, const char *dataset, const char *predictor, const char *metric);
/* Before a dataset's name, for the figures of expected/published.csv. */
#define PUBLISHED "published:"
const Score *page_published(const Page *page, const char *dataset, const char *predictor, const char *metric);
const DatasetResult *page_study(const Page *page, guint index);
