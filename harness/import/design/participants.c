/* Raw files know participants by their names, addresses or accounts. A dataset must not. */
#include "import/design/design.h"

/* Such as 7, s12 or subject_03: too short for a student number, and with no room for initials. */
static const char PLAIN_CODE[] = "^([a-z]|(pp|ppt|vp|id|sj|sub|subj|subject|part|participant)[_-]?)?\\d{0,5}$";

/* Sorted by name, so that the order of the rows changes nothing. */
void design_name_participants(Experiment *experiment)
{
    GPtrArray *names = experiment->participants.names;
    g_autoptr(GRegex) plain = g_regex_new(PLAIN_CODE, 0, 0, NULL);
    g_autofree guint *numbers = g_new0(guint, names->len + 1);
    bool all_plain = true;
    names_sort(names);
    for (guint i = 0; i < names->len; i++) {
        numbers[numbering_add(&experiment->participants, names->pdata[i])] = i;
        all_plain &= g_regex_match(plain, names->pdata[i], 0, NULL);
    }
    for (guint i = 0; i < experiment->readings->len; i++) {
        Reading *reading = reading_at(experiment, i);
        reading->participant = numbers[reading->participant] & ((1U << PARTICIPANT_BITS) - 1);
    }
    bool keeps = all_plain || experiment->options->keep_ids;
    Numbering renamed = numbering_new();
    for (guint i = 0; i < names->len; i++) {
        g_autofree char *number = g_strdup_printf("%u", i + 1);
        numbering_add(&renamed, keeps ? names->pdata[i] : number);
    }
    numbering_clear(&experiment->participants);
    experiment->participants = renamed;
    if (!keeps)
        experiment_note(experiment,
                        "participants are numbered, so that no name reaches the dataset (or give --keep-ids)");
}
