#include "score/costs/language_model.h"

#include "base/output.h"
#include "tables/table.h"

#include <glib/gstdio.h>
#include <math.h>
#include <string.h>

#define PROGRAM "synsem-lm"

char *language_model_name(const char *model)
{
    g_autofree char *path = g_canonicalize_filename(model, NULL);
    return g_filename_display_basename(path);
}

static bool save_sentences(const GPtrArray *sentences, const char *path, GError **error)
{
    g_autoptr(GString) lines = g_string_new(NULL);
    for (guint i = 0; i < sentences->len; i++)
        g_string_append_printf(lines, "%s\n", ((const Sentence *)sentences->pdata[i])->text);
    return output_file(path, lines->str, (gssize)lines->len, error);
}

/* The sentences travel in a file and the model's name as one argument, so no shell sees either. */
static char *run_program_on(const char *path, const char *model, bool correct_spaces, GError **error)
{
    g_autofree char *program = g_find_program_in_path(PROGRAM);
    if (!program) {
        problem_fail(error, NULL, 0,
                     "--lm needs the program " PROGRAM ", which is not on the PATH; in synsem's source folder, run: "
                     "pip install \"./bindings/python[lm]\"");
        return NULL;
    }
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add(builder, program);
    if (correct_spaces)
        g_strv_builder_add(builder, "--correct-spaces");
    g_strv_builder_add_many(builder, "--", model, path, NULL);
    g_auto(GStrv) arguments = g_strv_builder_end(builder);
    g_autofree char *table = NULL;
    int status = 0;
    if (!g_spawn_sync(NULL, arguments, NULL, G_SPAWN_DEFAULT, NULL, NULL, &table, NULL, &status, error))
        return NULL;
    if (!g_spawn_check_wait_status(status, error)) {
        g_prefix_error(error, PROGRAM " could not run '%s': ", model);
        return NULL;
    }
    return g_steal_pointer(&table);
}

static char *run_model(const char *model, bool correct_spaces, const GPtrArray *sentences, GError **error)
{
    g_autofree char *folder = g_dir_make_tmp("synsem-lm-XXXXXX", error);
    if (!folder)
        return NULL;
    g_autofree char *path = g_build_filename(folder, "sentences.txt", NULL);
    char *table = save_sentences(sentences, path, error) ? run_program_on(path, model, correct_spaces, error) : NULL;
    g_remove(path);
    g_rmdir(folder);
    return table;
}

static bool read_cost(Table *table, size_t sentence, size_t word, double *cost)
{
    double number = NAN, position = NAN;
    return table_next(table) && table_number(table, table_column(table, "sentence"), &number) &&
           table_number(table, table_column(table, "position"), &position) &&
           table_number(table, table_column(table, "surprisal"), cost) && number == (double)(sentence + 1) &&
           position == (double)(word + 1) && !isnan(*cost);
}

/* By number, and not by text as a user's table is: to a model, sentences that differ only in case are not the same. */
static GPtrArray *read_costs(Table *table, const GPtrArray *sentences)
{
    g_autoptr(GPtrArray) all = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < sentences->len; i++) {
        const Sentence *sentence = sentences->pdata[i];
        double *costs = g_new(double, sentence->word_count);
        g_ptr_array_add(all, costs);
        for (size_t word = 0; word < sentence->word_count; word++) {
            if (!read_cost(table, i, word, &costs[word])) {
                table_problem(table, "no cost for word %zu of \"%s\"; install the " PROGRAM " of this release",
                              word + 1, sentence->text);
                return NULL;
            }
        }
    }
    if (!table_next(table))
        return g_steal_pointer(&all);
    table_problem(table, "more rows than the sentences have words; install the " PROGRAM " of this release");
    return NULL;
}

GPtrArray *language_model_costs(const char *model, bool correct_spaces, const GPtrArray *sentences, Problems *problems)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *text = run_model(model, correct_spaces, sentences, &error);
    if (!text) {
        problems_add(problems, NULL, 0, "%s", error->message);
        return NULL;
    }
    g_autoptr(GBytes) bytes = g_bytes_new_static(text, strlen(text));
    g_autoptr(Table) table =
        table_open_bytes(bytes, "the output of " PROGRAM, TABLE_COLUMNS("sentence", "position", "surprisal"), problems);
    return table ? read_costs(table, sentences) : NULL;
}
