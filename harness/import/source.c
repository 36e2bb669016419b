#include "import/source.h"

#include "base/typed_names.h"

static void *failed(const GError *error, Problems *problems)
{
    problems_add(problems, NULL, 0, "%s", error->message);
    return NULL;
}

static void free_file(void *data)
{
    SourceFile *file = data;
    g_free(file->path);
    g_clear_pointer(&file->bytes, g_bytes_unref);
    g_free(file);
}

static void add_file(GPtrArray *files, const char *path, const char *sheet, Problems *problems)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(TextReader) reader = text_open(path, &error);
    bool regular = !g_str_equal(path, "-") && g_file_test(path, G_FILE_TEST_IS_REGULAR);
    GBytes *bytes = reader && !regular ? text_raw_bytes(reader, &error) : NULL;
    if (error) {
        failed(error, problems);
        return;
    }
    SourceFile *file = g_new(SourceFile, 1);
    *file = (SourceFile){g_strdup(text_name(reader)), bytes, sheet};
    g_ptr_array_add(files, file);
}

static void add_folder(GPtrArray *files, const char *folder, const char *sheet, Problems *problems)
{
    guint before = files->len;
    g_autoptr(GPtrArray) names = names_in_folder(folder);
    for (guint i = 0; i < names->len; i++) {
        g_autofree char *path = g_build_filename(folder, names->pdata[i], NULL);
        if (*(char *)names->pdata[i] != '.' && g_file_test(path, G_FILE_TEST_IS_REGULAR))
            add_file(files, path, sheet, problems);
    }
    if (files->len == before)
        problems_add(problems, folder, 0, "this folder has no files; name the files to import");
}

GPtrArray *source_files(const char *const *paths, const char *sheet, Problems *problems)
{
    size_t earlier = problems_count(problems);
    g_autoptr(GPtrArray) files = g_ptr_array_new_with_free_func(free_file);
    for (; *paths; paths++)
        (g_file_test(*paths, G_FILE_TEST_IS_DIR) ? add_folder : add_file)(files, *paths, sheet, problems);
    return problems_count(problems) == earlier ? g_steal_pointer(&files) : NULL;
}

TextReader *source_reader(const SourceFile *file, Problems *problems)
{
    g_autoptr(GError) error = NULL;
    TextReader *reader = file->bytes ? text_open_bytes(file->bytes, file->path) : text_open(file->path, &error);
    if (reader)
        text_choose_part(reader, file->sheet);
    return error ? failed(error, problems) : reader;
}

char *source_text(const SourceFile *file, Problems *problems)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(TextReader) reader = source_reader(file, problems);
    char *text = reader ? text_read_rest(reader, &error) : NULL;
    return error ? failed(error, problems) : text;
}

Table *source_table(const SourceFile *file, Problems *problems)
{
    TextReader *reader = source_reader(file, problems);
    return reader ? table_from_reader(reader, NULL, problems) : NULL;
}

char *source_next_line(TextReader *reader, Problems *problems)
{
    g_autoptr(GError) error = NULL;
    char *line = text_next_line(reader, &error);
    return error ? failed(error, problems) : line ? g_strstrip(line) : NULL;
}
