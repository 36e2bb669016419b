#include "import/trials/row_sample.h"

#include "import/jargon.h"
#include "tables/numerals.h"

#include <string.h>

/* A very wide table gets fewer rows. */
enum { MOST_ROWS = 30000, MOST_CELLS = 3 * 1000 * 1000 };

static Hashes *hashes_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(guint64));
}

static void hashes_add(Hashes *hashes, guint64 hash)
{
    g_array_append_val(hashes, hash);
}

static guint64 mix(guint64 first, guint64 second)
{
    guint64 mixed = (first ^ (first >> 29)) * 0x9E3779B97F4A7C15 + second;
    return (mixed ^ (mixed >> 32)) * 0xD6E8FEB86659FD93;
}

RowSample *row_sample_new(const Table *table)
{
    RowSample *sample = g_new(RowSample, 1);
    *sample = (RowSample){
        .columns = g_new0(SampleColumn, (gsize)table_width(table)), .width = table_width(table), .files = hashes_new()};
    for (int i = 0; i < sample->width; i++)
        sample->columns[i] = (SampleColumn){.name = g_strdup(table_column_name(table, i)), .cells = hashes_new()};
    return sample;
}

void row_sample_free(RowSample *sample)
{
    for (int i = 0; i < sample->width; i++) {
        g_free(sample->columns[i].name);
        g_array_unref(sample->columns[i].cells);
    }
    g_array_unref(sample->files);
    g_free(sample->columns);
    g_free(sample);
}

static void add_cell(SampleColumn *column, const char *cell)
{
    guint64 hash = 1;
    bool lower_case = false;
    for (const char *at = cell; *at; at++) {
        hash = mix(hash, (guchar)g_ascii_tolower(*at));
        lower_case |= g_ascii_islower(*at);
    }
    hashes_add(column->cells, hash);
    double number;
    Numeral numeral = numeral_read(cell, '.', &number);
    column->filled += numeral != NUMERAL_MISSING;
    column->numbers += numeral == NUMERAL_VALUE;
    column->sum += numeral == NUMERAL_VALUE ? number : 0;
    if (numeral != NUMERAL_NONE)
        return;
    column->phrases += strchr(cell, ' ') != NULL;
    column->lower_case += lower_case;
    for (const char *const *level = jargon_control_levels(); *level && !column->has_control_level; level++)
        column->has_control_level = g_ascii_strcasecmp(cell, *level) == 0;
}

static int place_in(const Table *table, const RowSample *sample, int column)
{
    if (g_str_equal(table_column_name(table, column), sample->columns[column].name))
        return column;
    for (int place = 0; place < table_width(table); place++)
        if (name_alike(table_column_name(table, place), sample->columns[column].name))
            return place;
    return TABLE_NO_COLUMN;
}

bool row_sample_add(RowSample *sample, Table *table, RowJudge *judge)
{
    guint most = MIN(MOST_ROWS, MOST_CELLS / (guint)MAX(sample->width, 1));
    g_autofree int *places = g_new0(int, (gsize)sample->width + 1);
    for (int i = 0; i < sample->width; i++)
        places[i] = place_in(table, sample, i);
    sample->file_count++;
    for (int marker; sample->rows < most && table_next(table);) {
        if (row_judge_kind(judge, &marker) != ROW_WANTED)
            continue;
        for (int i = 0; i < sample->width; i++)
            add_cell(&sample->columns[i], table_text(table, places[i]));
        hashes_add(sample->files, sample->file_count);
        sample->rows++;
    }
    return sample->rows < most;
}

Hashes *row_sample_role(const RowSample *sample, const Columns *columns, Role role)
{
    Hashes *hashes = hashes_new();
    for (guint row = 0; row < sample->rows; row++) {
        guint64 hash = 0;
        for (int i = 0; i < columns->count[role]; i++)
            hash = mix(hash + 1, g_array_index(sample->columns[columns->of[role][i]].cells, guint64, row));
        hashes_add(hashes, hash);
    }
    return hashes;
}

Hashes *row_sample_readers(const RowSample *sample, const Columns *columns)
{
    g_autoptr(Hashes) participants = row_sample_role(sample, columns, ROLE_PARTICIPANT);
    return hashes_cross(participants, sample->files);
}

Hashes *hashes_cross(const Hashes *first, const Hashes *second)
{
    Hashes *crossed = hashes_new();
    for (guint i = 0; i < first->len; i++)
        hashes_add(crossed, mix(g_array_index(first, guint64, i), g_array_index(second, guint64, i)));
    return crossed;
}

guint hashes_distinct(const Hashes *hashes)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(g_int64_hash, g_int64_equal);
    for (guint i = 0; i < hashes->len; i++)
        if (i == 0 || g_array_index(hashes, guint64, i) != g_array_index(hashes, guint64, i - 1))
            g_hash_table_add(seen, &g_array_index(hashes, guint64, i));
    return g_hash_table_size(seen);
}

guint hashes_distinct_pairs(const Hashes *first, const Hashes *second)
{
    g_autoptr(Hashes) both = hashes_cross(first, second);
    return hashes_distinct(both);
}
