#include "import/jargon.h"

#include "base/typed_names.h"
#include "tables/table.h"

#define NUMBER "_?(id|no|nr|num|number|idx|index)"
/* E-DataAid adds the level of a column, as in Item[Trial]. */
#define END "(_(sub_)?trial|_block)?$"

static const struct {
    const char *flag;
    bool takes_several;
    const char *const *names;   /* the surest first */
    const char *vague, *unless; /* patterns for other names */
} ROLES[ROLE_COUNT] = {
    [ROLE_ITEM] = {"item", true,
                   TABLE_COLUMNS("item", "item_id", "item_number", "item_no", "item_num", "item_nr", "items", "itm",
                                 "item_set", "set", "ibex_item", "stimulus_id", "stim_id", "sentence_id", "sent_id"),
                   "(^|_)item(" NUMBER "|_name|_code)?" END "|^(story|passage)$|"
                   "(^|_)(story|text|passage|sentence|sent|stim|stimulus|set)" NUMBER "$",
                   "word|pos|question|order|(^|_)n_"},
    [ROLE_CONDITION] = {"condition", true,
                        TABLE_COLUMNS("condition", "cond", "condition_name", "conditions", "cnd", "ibex_label"),
                        "(^|_)cond(ition)?(_?(name|label|code|id|type))?" END, "list|group|counterbal"},
    [ROLE_PARTICIPANT] = {"participant", true,
                          TABLE_COLUMNS("ibex_session", "participant", "participant_id", "participant_private_id",
                                        "participant_public_id", "subject", "subject_id", "subj", "subj_id",
                                        "subject_nr", "subject_number", "participant_number", "sub", "ppt", "pp", "pid",
                                        "worker_id", "prolific_id", "prolific_pid", "recording_session_label", "md5",
                                        "reader"),
                          "(^|_)(participant|subj|subject|sub|worker|ppt|part)(" NUMBER "|_?code|_?name)$|"
                          "^(run_id|session_id|sid|md5.*|participant_ip|ip_hash|participants|subjects)$",
                          "external"},
    [ROLE_REGION] = {"region", false,
                     TABLE_COLUMNS("region", "roi", "region_name", "region_label", "region_number", "region_no",
                                   "region_num", "region_id", "reg", "segment", "zone", "aoi", "ia_id"),
                     "^(spreadsheet_)?(region|roi|aoi|segment|seg)(" NUMBER "|_name)?" END, NULL},
    [ROLE_POSITION] = {"position", false,
                       TABLE_COLUMNS("position", "word_position", "word_pos", "word_number", "word_num", "word_no",
                                     "word_nr", "word_index", "word_idx", "word_id", "wnum", "wpos", "pos"),
                       "(^|_)(word|wd|token|chunk)(" NUMBER "|_?pos|_?position|_?order|_in_(item|sentence|sent))" END,
                       "crit|target|disamb"},
    [ROLE_WORD] = {"word", false,
                   TABLE_COLUMNS("word", "words", "each_word", "region_text", "segment_text", "chunk", "phrase",
                                 "token", "content", "ia_label", "text"),
                   "^((spr|current|spreadsheet)_)?(word|chunk)(_?(text|string))?" END, NULL},
    [ROLE_SENTENCE] = {"sentence", false,
                       TABLE_COLUMNS("sentence", "sentences", "full_sentence", "sentence_text", "sent", "stimulus",
                                     "stim"),
                       "^((spr|whole|spreadsheet)_)?sentence(_or_sentence_md5)?" END, NULL},
    [ROLE_ANCHOR] = {"anchor", false,
                     TABLE_COLUMNS("anchor", "critical_position", "critical_pos", "crit_pos", "critical_word_position",
                                   "disamb_position", "target_position"),
                     NULL, NULL},
    [ROLE_MEASURE] = {"measure", false, TABLE_COLUMNS("measure"), NULL, NULL},
    [ROLE_TIME] = {"time", true,
                   TABLE_COLUMNS("rt", "reading_time", "rt_ms", "reading_time_ms", "raw_rt", "rt_raw", "ms",
                                 "reaction_time", "response_time", "read_time", "rts", "latency"),
                   "(^|_)(rt|reading_?time|reaction_time|response_time)s?(_|$)",
                   "log|resid|quest|answering|correct|rt_time|absolute|"
                   "(^|_)(q|z|sd|answer_rt|rt_answer|prev\\w*|next|lag\\d*|total|cum\\w*)(_|$)"},
};

const char *import_role_flag(Role role)
{
    return ROLES[role].flag;
}

bool jargon_takes_several(Role role)
{
    return ROLES[role].takes_several;
}

char *jargon_snake_case(const char *name)
{
    GString *snake = g_string_new(NULL);
    for (const char *at = name; *at; at++) {
        if (!g_ascii_isalnum(*at))
            continue;
        /* "RTs" is one word, but "ReadingTime" and "RTRaw" are two. */
        bool hump = at > name && g_ascii_isupper(*at) &&
                    (!g_ascii_isupper(at[-1]) || (g_ascii_islower(at[1]) && g_ascii_islower(at[2])));
        if (snake->len && (hump || !g_ascii_isalnum(at[-1])))
            g_string_append_c(snake, '_');
        g_string_append_c(snake, g_ascii_tolower(*at));
    }
    return g_string_free(snake, FALSE);
}

const GRegex *jargon_pattern(const char *pattern)
{
    static GMutex lock;
    static GHashTable *compiled;
    g_mutex_lock(&lock);
    compiled = compiled ? compiled : g_hash_table_new(g_str_hash, g_str_equal);
    GRegex *regex = g_hash_table_lookup(compiled, pattern);
    if (!regex) {
        regex = g_regex_new(pattern, G_REGEX_CASELESS, 0, NULL);
        g_hash_table_insert(compiled, g_strdup(pattern), regex);
    }
    g_mutex_unlock(&lock);
    return regex;
}

bool jargon_matches(const char *pattern, const char *name)
{
    g_autofree char *snake = jargon_snake_case(name);
    return pattern && g_regex_match(jargon_pattern(pattern), snake, 0, NULL);
}

int jargon_rank(Role role, const char *column_name)
{
    for (int rank = 0; ROLES[role].names[rank]; rank++)
        if (name_alike(column_name, ROLES[role].names[rank]))
            return rank;
    bool vague = jargon_matches(ROLES[role].vague, column_name);
    return vague && !jargon_matches(ROLES[role].unless, column_name) ? RANK_VAGUE : RANK_NONE;
}

/* "filler2" and "FillerEasy" are fillers, but "filled_gap", "filler_gap" and "no_filler" are conditions. */
LabelKind jargon_label_kind(const char *label)
{
    if (jargon_matches("(^|_)(practi[cs]e|(prac|pract|warm_?up|training|burn_?in)(\\d|_|$))", label))
        return LABEL_PRACTICE;
    if (jargon_matches("(^|(?<!no|non|without)_)filler(?!s?_?gap)|^fill(?!_?gap)(\\d|_|$)", label))
        return LABEL_FILLER;
    return jargon_matches("(^|_)(fixation|questions?|comprehension|instructions?|feedback|consent|survey|preload|"
                          "fullscreen|debrief|break|form|message|timelimit)(\\d|_|$)",
                          label)
               ? LABEL_OTHER_SCREEN
               : LABEL_PLAIN;
}

const char *const *jargon_control_levels(void)
{
    static const char *const LEVELS[] = {"control",   "ctrl",     "unambiguous",  "unambig", "unamb", "uamb",
                                         "unreduced", "baseline", "nonambiguous", "nonamb",  NULL};
    return LEVELS;
}
