#include "support/tiny_corpora.h"

#include "support/support.h"

#include <stdbool.h>

const char *tiny_wordnet(void)
{
    static const char *const FILES[][2] = {
        {"data.noun", "  1 the licence is indented\n"
                      "00000001 03 n 01 entity 0 000 | anything\n"
                      "00000002 18 n 01 person 0 001 @ 00000001 n 0000 | a human\n"
                      "00000003 18 n 02 cop 0 policeman 0 001 @ 00000002 n 0000 | a person who arrests; a guard; "
                      "\"call a cop\"; \"a cop came\"- Anon\n"
                      "00000004 18 n 01 thief 0 001 @ 00000002 n 0000 | a taker\n"
                      "00000005 18 n 01 judge 0 001 @ 00000002 n 0000 | a decider\n"
                      "00000006 13 n 01 food 0 001 @ 00000001 n 0000 | fuel\n"
                      "00000007 13 n 01 apple 0 001 @ 00000006 n 0000 | a round food\n"
                      "00000008 13 n 01 bread 0 001 @ 00000006 n 0000 | a baked food\n"},
        {"index.noun", "apple n 1 1 @ 1 0 00000007\nbread n 1 1 @ 1 0 00000008\ncop n 1 1 @ 1 1 00000003\n"
                       "entity n 1 0 1 0 00000001\nfood n 1 1 @ 1 0 00000006\njudge n 1 1 @ 1 0 00000005\n"
                       "person n 1 1 @ 1 0 00000002\npoliceman n 1 1 @ 1 0 00000003\nthief n 1 1 @ 1 0 00000004\n"},
        {"noun.exc", "thieves thief\n"},
        {"data.verb", "00000001 35 v 01 arrest 0 000 01 + 09 00 | seize\n"
                      "00000002 34 v 01 eat 0 000 02 + 02 00 + 08 01 | swallow\n"
                      "00000003 42 v 01 be 0 000 01 + 06 00 | exist\n"},
        {"index.verb", "arrest v 1 0 1 0 00000001\nbe v 1 0 1 0 00000003\neat v 1 0 1 0 00000002\n"},
        {"verb.exc", "ate eat\nwas be\n"},
        {"cntlist.rev", "cop%1:18:00:: 1 20\n"},
        {"data.adj", ""},
        {"index.adj", ""},
        {"adj.exc", ""},
        {"data.adv", ""},
        {"index.adv", ""},
        {"adv.exc", ""},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(FILES); i++) {
        g_autofree char *name = g_build_filename("wordnet", FILES[i][0], NULL);
        scratch_file(name, FILES[i][1], -1);
    }
    return scratch_path("wordnet");
}

/* Each word is "text/TAG", and then "/Target" or "/ROLE/FUNCTION". */
static void add_sentence(GString *xml, const char *marked)
{
    enum { TEXT, TAGS, TARGET, ROLES, FUNCTIONS, PHRASES, LAYERS };
    GString *layers[LAYERS];
    for (size_t i = 0; i < LAYERS; i++)
        layers[i] = g_string_new(NULL);
    g_auto(GStrv) words = g_strsplit(marked, " ", -1);
    for (char **word = words; *word; word++) {
        g_auto(GStrv) fields = g_strsplit(*word, "/", -1);
        size_t start = layers[TEXT]->len, end = start + strlen(fields[0]) - 1;
        g_string_append_printf(layers[TEXT], "%s ", fields[0]);
        bool argument = g_strv_length(fields) == 4;
        const char *names[LAYERS] = {NULL,
                                     fields[1],
                                     argument ? NULL : fields[2],
                                     argument ? fields[2] : NULL,
                                     argument ? fields[3] : NULL,
                                     argument ? "NP" : NULL};
        for (size_t i = TAGS; i < LAYERS; i++)
            if (names[i])
                g_string_append_printf(layers[i], "<label start='%zu' end='%zu' name='%s'/>", start, end, names[i]);
    }
    g_string_append_printf(xml,
                           "<sentence><text>%s</text><annotationSet><layer name='BNC'>%s</layer></annotationSet>"
                           "<annotationSet><layer name='Target'>%s</layer><layer name='FE'>%s</layer>"
                           "<layer name='GF'>%s</layer><layer name='PT'>%s</layer></annotationSet></sentence>\n",
                           layers[TEXT]->str, layers[TAGS]->str, layers[TARGET]->str, layers[ROLES]->str,
                           layers[FUNCTIONS]->str, layers[PHRASES]->str);
    for (size_t i = 0; i < LAYERS; i++)
        g_string_free(layers[i], TRUE);
}

static void add_unit(const char *verb, const char *frame, const char *const *sentences)
{
    g_autoptr(GString) xml = g_string_new(NULL);
    g_string_printf(xml, "<lexUnit POS='V' name='%s.v' frame='%s'>\n", verb, frame);
    for (; *sentences; sentences++)
        add_sentence(xml, *sentences);
    g_autofree char *name = g_strdup_printf("framenet/lu/%s.xml", verb);
    scratch_file(name, g_string_append(xml, "</lexUnit>\n")->str, -1);
}

const char *tiny_framenet(void)
{
    const char *usual = "cops/NN2/Authorities/Ext arrested/VVD/Target thieves/NN2/Suspect/Obj";
    add_unit("arrest", "Arrest",
             (const char *const[]){usual, usual, usual,
                                   "policemen/NN2/Authorities/Ext arrested/VVD/Target judges/NN2/Suspect/Obj",
                                   "thief/NN1/Suspect/Ext was/VBD arrested/VVN/Target", NULL});
    add_unit("eat", "Ingestion",
             (const char *const[]){"thieves/NN2/Ingestor/Ext ate/VVD/Target apples/NN2/Ingestibles/Obj",
                                   "cops/NN2/Ingestor/Ext ate/VVD/Target bread/NN1/Ingestibles/Obj", NULL});
    return scratch_path("framenet");
}
