#include "fuzz/fuzzing.h"

#include "base/model_file.h"
#include "tables/table.h"

#include <gio/gio.h>
#include <math.h>
#include <stdio.h>
#include <zlib.h>

static char *folder;

static void remove_folder(void)
{
    char *command[] = {"rm", "-rf", folder, NULL};
    g_spawn_sync(NULL, command, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, NULL, NULL, NULL, NULL);
}

const char *fuzz_path(const char *name)
{
    if (!folder) {
        folder = g_dir_make_tmp("synsem-fuzz-XXXXXX", NULL);
        g_assert(folder);
        atexit(remove_folder);
    }
    g_autofree char *path = g_build_filename(folder, name, NULL);
    return g_intern_string(path);
}

const char *fuzz_file(const char *name, const void *data, size_t size)
{
    const char *path = fuzz_path(name);
    remove(path);
    if (!g_file_set_contents_full(path, data, (gssize)size, G_FILE_SET_CONTENTS_NONE, 0600, NULL))
        abort();
    return path;
}

void fuzz_read_table(const void *data, size_t size, const char *const *required)
{
    g_autoptr(Problems) problems = problems_new();
    g_autoptr(GBytes) bytes = g_bytes_new(data, size);
    g_autoptr(Table) table = table_open_bytes(bytes, "table", required, problems);
    g_assert(table || problems_count(problems) > 0);
    while (table && table_next(table))
        for (int column = 0; column < table_width(table); column++) {
            double value;
            g_assert(g_utf8_validate(table_cell(table, column), -1, NULL));
            table_number(table, column, &value);
            g_assert(!isinf(value));
        }
}

void fuzz_seal_model(GByteArray *file)
{
    if (file->len < FUZZ_MODEL_HEADER_BYTES)
        return;
    uint64_t length = file->len - FUZZ_MODEL_HEADER_BYTES;
    uint64_t fields[] = {length, crc32_z(0, file->data + FUZZ_MODEL_HEADER_BYTES, length)};
    memcpy(file->data + FUZZ_MODEL_HEADER_BYTES - sizeof fields, fields, sizeof fields);
}

void fuzz_use_model(GByteArray *file)
{
    g_autoptr(GBytes) bytes = g_bytes_new(file->data, file->len);
    g_autoptr(SynsemModel) model = model_from_bytes(bytes, "model", NULL);
    if (!model)
        return;
    synsem_model_knows_word(model, "cop");
    SynsemParser *parser = synsem_parser_new(model);
    synsem_parser_set(parser, "explain", "true", NULL);
    for (size_t i = 0; synsem_theory_at(i); i++)
        synsem_result_free(
            synsem_parse(parser, synsem_theory_at(i)->name, "The cop arrested by the blorf said he left.", NULL));
    synsem_parser_free(parser);
    for (size_t i = 0; synsem_fit_estimate_at(i); i++) {
        SynsemFit *fit = synsem_fit_new(model, synsem_fit_estimate_at(i), NULL);
        if (!fit)
            continue;
        double membership;
        synsem_fit_rate(fit, "arrested", "cops", "A2");
        synsem_fit_role_at(fit, "arrest", "cop", 0);
        synsem_fit_cluster_verb(fit, 0, 0, &membership);
        synsem_fit_free(fit);
    }
}
