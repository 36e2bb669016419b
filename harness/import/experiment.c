#include "import/experiment.h"

#include "base/typed_names.h"

#include <math.h>
#include <string.h>

enum { STRING_BLOCK_BYTES = 16 * 1024, MOST_LISTED = 12 };

static void free_stimulus(void *data)
{
    Stimulus *stimulus = data;
    if (!stimulus)
        return;
    g_array_unref(stimulus->words);
    g_ptr_array_unref(stimulus->units);
    g_ptr_array_unref(stimulus->respellings);
    g_free(stimulus);
}

Numbering numbering_new(void)
{
    return (Numbering){g_ptr_array_new_with_free_func(g_free),
                       g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL)};
}

void numbering_clear(Numbering *numbering)
{
    g_ptr_array_unref(numbering->names);
    g_hash_table_unref(numbering->numbers);
}

guint numbering_add(Numbering *numbering, const char *name)
{
    void *number = g_hash_table_lookup(numbering->numbers, name);
    if (number)
        return GPOINTER_TO_UINT(number) - 1;
    char *key = name_key(name);
    if (!(number = g_hash_table_lookup(numbering->numbers, key))) {
        g_ptr_array_add(numbering->names, g_strdup(key));
        number = GUINT_TO_POINTER(numbering->names->len);
    }
    g_hash_table_insert(numbering->numbers, key, number);
    g_hash_table_insert(numbering->numbers, g_strdup(name), number);
    return GPOINTER_TO_UINT(number) - 1;
}

Experiment *experiment_new(const char *path, const ImportOptions *options, GPtrArray *notes, Problems *problems)
{
    Experiment *experiment = g_new(Experiment, 1);
    *experiment = (Experiment){
        .options = options,
        .notes = notes,
        .problems = problems,
        .path = path,
        .files = g_array_new(FALSE, FALSE, sizeof(FileStart)),
        .homes = g_array_new(FALSE, FALSE, sizeof(guint)),
        .milliseconds_per_unit = options->milliseconds_per_unit,
        .strings = g_string_chunk_new(STRING_BLOCK_BYTES),
        .stimuli = g_ptr_array_new_with_free_func(free_stimulus),
        .stimulus_by_name = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
        .item_counts = g_hash_table_new(g_str_hash, g_str_equal),
        .spellings = g_hash_table_new(g_str_hash, g_str_equal),
        .readings = g_array_new(FALSE, FALSE, sizeof(Reading)),
        .participants = numbering_new(),
        .measures = numbering_new(),
        .marked_regions = g_ptr_array_new(),
        .formulas = g_ptr_array_new(),
        .dataset_names = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, (GDestroyNotify)g_ptr_array_unref),
        .regions = g_ptr_array_new(),
        .critical = g_ptr_array_new(),
    };
    return experiment;
}

void experiment_free(Experiment *experiment)
{
    if (!experiment)
        return;
    experiment_free(experiment->fillers);
    g_array_unref(experiment->files);
    g_array_unref(experiment->homes);
    g_clear_pointer(&experiment->word_readings, g_array_unref);
    g_ptr_array_unref(experiment->stimuli);
    g_hash_table_unref(experiment->stimulus_by_name);
    g_hash_table_unref(experiment->item_counts);
    g_hash_table_unref(experiment->spellings);
    g_array_unref(experiment->readings);
    numbering_clear(&experiment->participants);
    numbering_clear(&experiment->measures);
    g_ptr_array_unref(experiment->marked_regions);
    g_ptr_array_unref(experiment->formulas);
    g_hash_table_unref(experiment->dataset_names);
    g_ptr_array_unref(experiment->regions);
    g_ptr_array_unref(experiment->critical);
    g_string_chunk_free(experiment->strings);
    g_free(experiment);
}

void experiment_note(const Experiment *experiment, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_ptr_array_add(experiment->notes, g_strdup_vprintf(format, arguments));
    va_end(arguments);
}

static FileStart file_of(const Experiment *experiment, size_t line)
{
    for (guint i = experiment->files->len; i-- > 0;)
        if (g_array_index(experiment->files, FileStart, i).lines_before < line)
            return g_array_index(experiment->files, FileStart, i);
    return (FileStart){experiment->path, 0};
}

bool experiment_problem(const Experiment *experiment, size_t line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    FileStart file = file_of(experiment, line);
    return problems_add(experiment->problems, file.path, line - file.lines_before, "%s", message);
}

const char *experiment_where(const Experiment *experiment, size_t line)
{
    FileStart file = file_of(experiment, line);
    return experiment->files->len > 1 ? experiment_string(experiment, "%s:%zu", file.path, line - file.lines_before)
                                      : experiment_string(experiment, "line %zu", line);
}

const char *experiment_string(const Experiment *experiment, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return g_string_chunk_insert_const(experiment->strings, text);
}

/* Signs are kept, as they tell region -1 from 1, and +comma from -comma. */
const char *experiment_name(const Experiment *experiment, const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_autofree char *key = name_key(valid);
    g_autoptr(GString) name = g_string_new(NULL);
    bool apart = false;
    for (const char *at = key; *at; at = g_utf8_next_char(at)) {
        gunichar character = g_utf8_get_char(at);
        bool minus = character == '-' && at == key && at[1];
        if (!g_unichar_isalnum(character) && character != '+' && !minus) {
            apart = name->len > 0;
            continue;
        }
        g_string_append(name, apart || (character == '+' && name->len) ? "_" : "");
        if (character == '+')
            g_string_append(name, "plus");
        else
            g_string_append_unichar(name, character);
        apart = false;
    }
    return g_string_chunk_insert_const(experiment->strings, name->str);
}

const char *experiment_distinct_name(const Experiment *experiment, const char *text, size_t line)
{
    const char *name = experiment_name(experiment, text);
    const char *earlier = g_hash_table_lookup(experiment->spellings, name);
    if (*name && earlier && !name_equal(earlier, text))
        experiment_problem(experiment, line, "'%s' and '%s' would both be called '%s'; spell them alike, or rename one",
                           text, earlier, name);
    if (!earlier || strcmp(text, earlier) < 0)
        g_hash_table_insert(experiment->spellings, (char *)name,
                            g_string_chunk_insert_const(experiment->strings, text));
    return name;
}

GPtrArray *experiment_name_list(const Experiment *experiment, const char *list)
{
    GPtrArray *names = g_ptr_array_new();
    g_auto(GStrv) parts = g_strsplit(list ? list : "", list && strchr(list, ',') ? "," : " ", -1);
    for (char **part = parts; *part; part++)
        if (*experiment_name(experiment, *part))
            g_ptr_array_add(names, (char *)experiment_name(experiment, *part));
    return names;
}

const char *experiment_listed(const Experiment *experiment, const GPtrArray *names)
{
    g_autoptr(GString) list = g_string_new(NULL);
    for (guint i = 0; i < MIN(names->len, MOST_LISTED); i++)
        g_string_append_printf(list, "%s%s", i ? ", " : "", (const char *)names->pdata[i]);
    if (names->len > MOST_LISTED)
        g_string_append_printf(list, " and %u more", names->len - MOST_LISTED);
    return g_string_chunk_insert_const(experiment->strings, list->str);
}

static char *stimulus_name(const char *item, const char *condition)
{
    g_autofree char *key = name_key(item);
    return g_strconcat(key, REGION_BREAK, condition, NULL);
}

Stimulus *experiment_find(const Experiment *experiment, const char *item, const char *condition)
{
    g_autofree char *name = stimulus_name(item, condition);
    return g_hash_table_lookup(experiment->stimulus_by_name, name);
}

Stimulus *experiment_add(Experiment *experiment, const char *item, const char *condition, const char *sentence,
                         size_t line)
{
    const Stimulus *earlier = experiment_find(experiment, item, condition);
    if (earlier) {
        experiment_problem(experiment, line,
                           "duplicate: item %s in the condition '%s' is at %s too; remove or rename one", item,
                           condition, experiment_where(experiment, earlier->line));
        return NULL;
    }
    g_autofree char *key = name_key(item);
    Stimulus *stimulus = g_new(Stimulus, 1);
    *stimulus = (Stimulus){.item = g_string_chunk_insert_const(experiment->strings, key),
                           .condition = g_string_chunk_insert_const(experiment->strings, condition),
                           .sentence = g_string_chunk_insert_const(experiment->strings, sentence),
                           .anchor = NAN,
                           .line = line,
                           .words = g_array_new(FALSE, FALSE, sizeof(Word)),
                           .units = g_ptr_array_new_with_free_func(g_free),
                           .respellings = g_ptr_array_new_with_free_func(g_free)};
    g_ptr_array_add(experiment->stimuli, stimulus);
    g_hash_table_insert(experiment->stimulus_by_name, stimulus_name(item, condition), stimulus);
    return stimulus;
}

const char *experiment_next_item(Experiment *experiment, const char *condition)
{
    guint count = GPOINTER_TO_UINT(g_hash_table_lookup(experiment->item_counts, condition)) + 1;
    g_hash_table_insert(experiment->item_counts, g_string_chunk_insert_const(experiment->strings, condition),
                        GUINT_TO_POINTER(count));
    return experiment_string(experiment, "%u", count);
}

static int compare_stimuli(const void *first, const void *second)
{
    const Stimulus *left = *(Stimulus *const *)first, *right = *(Stimulus *const *)second;
    int order = name_compare(left->item, right->item);
    return order ? order : name_compare(left->condition, right->condition);
}

void experiment_sort(Experiment *experiment)
{
    g_ptr_array_sort(experiment->stimuli, compare_stimuli);
}

void experiment_index(Experiment *experiment)
{
    g_hash_table_remove_all(experiment->stimulus_by_name);
    for (guint s = 0; s < experiment->stimuli->len; s++) {
        Stimulus *stimulus = stimulus_at(experiment, s);
        g_hash_table_insert(experiment->stimulus_by_name, stimulus_name(stimulus->item, stimulus->condition), stimulus);
    }
}

guint experiment_sweep(Experiment *experiment)
{
    guint before = experiment->readings->len, kept = 0;
    for (guint i = 0; i < before; i++) {
        const Unit *unit = reading_at(experiment, i)->unit;
        if (!unit->dropped && !unit->stimulus->dropped && !(unit->first_spelling && unit->first_spelling->dropped))
            *reading_at(experiment, kept++) = *reading_at(experiment, i);
    }
    g_array_set_size(experiment->readings, kept);
    GPtrArray *stimuli = g_ptr_array_new_with_free_func(free_stimulus);
    for (guint s = 0; s < experiment->stimuli->len; s++) {
        Stimulus *stimulus = stimulus_at(experiment, s);
        for (guint i = stimulus->units->len; i-- > 0;)
            if (unit_at(stimulus, i)->dropped)
                g_ptr_array_remove_index(stimulus->units, i);
        if (!stimulus->dropped)
            g_ptr_array_add(stimuli, g_steal_pointer(&experiment->stimuli->pdata[s]));
    }
    g_ptr_array_unref(experiment->stimuli);
    experiment->stimuli = stimuli;
    experiment_index(experiment);
    return before - kept;
}

guint unit_word_count(const Unit *unit)
{
    guint count = 0;
    bool in_word = false;
    for (const char *at = unit->text; *at; at = g_utf8_next_char(at)) {
        bool letter = !g_unichar_isspace(g_utf8_get_char(at)) && !g_unichar_iscntrl(g_utf8_get_char(at));
        count += letter && !in_word;
        in_word = letter;
    }
    return count;
}

Unit *stimulus_add_unit(Stimulus *stimulus, const char *text, const char *label, double position, size_t line)
{
    Unit *unit = unit_new(text, label, position, line);
    unit->stimulus = stimulus;
    g_ptr_array_add(stimulus->units, unit);
    return unit;
}

Unit *unit_new(const char *text, const char *label, double position, size_t line)
{
    Unit *unit = g_new(Unit, 1);
    *unit = (Unit){.text = text, .label = label, .position = position, .line = line};
    return unit;
}

int names_find(const GPtrArray *names, const char *name)
{
    guint index;
    return g_ptr_array_find_with_equal_func((GPtrArray *)names, name, g_str_equal, &index) ? (int)index : -1;
}
