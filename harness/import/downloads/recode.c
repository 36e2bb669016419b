#include "import/downloads/recode.h"

#include "base/output.h"
#include "tables/table.h"

#include <string.h>

static const char *renamed(const char *cell, char *const *renamings)
{
    size_t length = strlen(cell);
    for (; *renamings; renamings++)
        if (strncmp(*renamings, cell, length) == 0 && (*renamings)[length] == '=')
            return *renamings + length + 1;
    return cell;
}

bool recode_table(const char *from, const char *to, char *const *names, char *const *recipes, GError **error)
{
    g_autoptr(GPtrArray) steps = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);
    g_autoptr(GPtrArray) required = g_ptr_array_new();
    g_autoptr(Sheet) sheet = sheet_new(NULL);
    for (size_t i = 0; names[i]; i++) {
        char **recipe = g_strsplit(*recipes[i] ? recipes[i] : names[i], " ", -1);
        g_ptr_array_add(steps, recipe);
        g_ptr_array_add(required, recipe[0]);
        sheet_text(sheet, names[i]);
    }
    g_ptr_array_add(required, NULL);
    sheet_end_row(sheet);
    g_autoptr(Problems) problems = problems_new();
    g_autoptr(Table) table = table_open(from, (const char *const *)required->pdata, problems);
    while (table && table_next(table)) {
        for (guint i = 0; i < steps->len; i++) {
            char **recipe = steps->pdata[i];
            sheet_text(sheet, renamed(table_cell(table, table_column(table, recipe[0])), recipe + 1));
        }
        sheet_end_row(sheet);
    }
    return problems_check(problems, error) && sheet_save(sheet, to, error);
}
