/* The readers of WordNet, FrameNet, PropBank and CoNLL-U, on files with the traps that the releases have. */
#include "support/support.h"
#include "support/tiny_corpora.h"
#include "train/corpora/conllu.h"
#include "train/corpora/propbank.h"
#include "train/corpora/tagged_arguments.h"
#include "train/corpora/wordnet.h"

static void note_gloss(const char *text, bool example, const Synset *synset, WordClass class, void *notes)
{
    if (class == CLASS_NOUN && synset->word_count == 2)
        g_string_append_printf(notes, example ? "<%s>" : "[%s]", text);
}

static void wordnet_gives_senses_frames_and_glosses(void **state G_GNUC_UNUSED)
{
    g_autoptr(Wordnet) wordnet = wordnet_read(tiny_wordnet(), NULL);
    assert_non_null(wordnet);
    const WordnetSense *cop = wordnet_find(wordnet, CLASS_NOUN, "cop")->senses;
    assert_int_equal(cop->frequency, 20);
    assert_string_equal(cop->synset->hypernym->words[0], "person");
    assert_int_equal(wordnet_find(wordnet, CLASS_VERB, "eat")->senses->synset->frames[0], 1 << 2 | 1 << 8);
    g_autoptr(GString) notes = g_string_new(NULL);
    wordnet_visit_glosses(wordnet, note_gloss, notes);
    assert_string_equal(notes->str, "[a person who arrests][a guard]<call a cop><a cop came>");
}

static void damaged_wordnet_is_refused_with_its_line(void **state G_GNUC_UNUSED)
{
    const char *folder = tiny_wordnet();
    scratch_file("wordnet/index.verb", "be v 1 0 1 0 00000003\neat v 1 0 1 0 00000099\n", -1);
    g_autoptr(GError) error = NULL;
    assert_null(wordnet_read(folder, &error));
    assert_contains(error->message, "index.verb:2:");
}

static void note_frame(const FrameSentence *sentence, void *notes)
{
    FrameArgument arguments[MAX_FRAME_ARGUMENTS];
    bool passive = false;
    size_t count = frame_arguments(sentence, NULL, arguments, &passive);
    g_string_append_printf(notes, "%s %s%s:", sentence->lemma, sentence->frame, passive ? " passive" : "");
    for (size_t i = 0; i < count; i++)
        g_string_append_printf(notes, " %s=%s/%s/%c", arguments[i].element->role, arguments[i].filler.word,
                               arguments[i].filler.tag, "SOACPR"[arguments[i].filler.function]);
}

static void framenet_offsets_count_characters_and_passives_are_undone(void **state G_GNUC_UNUSED)
{
    scratch_file("accents/lu/lu1.xml",
                 "<lexUnit POS='V' name='rob.v' frame='Robbery'><sentence>"
                 "<text>Zoë 's café was robbed by men</text><annotationSet><layer rank='1' name='PENN'>"
                 "<label start='7' end='10' name='nn'/><label start='0' end='2' name='NP'/>"
                 "<label start='4' end='5' name='POS'/><label start='12' end='14' name='VBD'/>"
                 "<label start='16' end='21' name='VVN'/><label start='23' end='24' name='in'/>"
                 "<label start='26' end='28' name='nns'/><label start='40' end='45' name='nn'/></layer></annotationSet>"
                 "<annotationSet><layer rank='1' name='FE'><label start='23' end='28' name='Perpetrator'/>"
                 "<label itype='INI' name='Goods'/><label start='0' end='10' name='Source'/></layer>"
                 "<layer rank='2' name='FE'><label start='0' end='2' name='Victim'/></layer>"
                 "<layer rank='1' name='GF'><label start='0' end='10' name='Ext'/>"
                 "<label start='23' end='28' name='Dep'/></layer>"
                 "<layer rank='1' name='PT'><label start='0' end='10' name='NP'/>"
                 "<label start='23' end='28' name='PP'/></layer>"
                 "<layer rank='1' name='Target'><label start='16' end='21' name='Target'/></layer>"
                 "</annotationSet></sentence></lexUnit>",
                 -1);
    scratch_file("accents/lu/lu2.xml", "<lexUnit POS='N' name='robbery.n' frame='Robbery'><oops></lexUnit>", -1);
    g_autoptr(GString) notes = g_string_new(NULL);
    assert_true(framenet_read(scratch_path("accents"), true, note_frame, notes, NULL));
    assert_string_equal(notes->str, "rob Robbery passive: Source=café/NN/O Perpetrator=men/NNS/A");

    g_autoptr(GError) error = NULL;
    assert_false(framenet_read(scratch_path("accents"), false, note_frame, notes, &error));
    assert_contains(error->message, "lu2.xml:1: malformed XML");
}

static void note_dependencies(const ConlluToken *tokens, size_t count, void *notes)
{
    for (size_t i = 0; i < count; i++)
        g_string_append_printf(notes, "%s>%s%s", tokens[i].lemma,
                               tokens[i].head == count ? "root" : tokens[tokens[i].head].lemma,
                               i + 1 < count ? " " : ";");
}

#define WORD(id, lemma, head) id "\tx\t" lemma "\tX\tX\t_\t" head "\tdep\t_\t_"

#define RACED(tag, unsaid)                                                                                             \
    "<sentence><text>horses raced</text><annotationSet><layer name='BNC'><label start='0' end='5' name='NN2'/>"        \
    "<label start='7' end='11' name='" tag "'/></layer></annotationSet><annotationSet><layer name='FE'>"               \
    "<label start='0' end='5' name='Theme'/>" unsaid "</layer><layer name='GF'><label start='0' end='5' name='Ext'/>"  \
    "</layer><layer name='Target'><label start='7' end='11' name='Target'/></layer></annotationSet></sentence>"

static void an_unsaid_agent_marks_a_passive_whatever_the_tag(void **state G_GNUC_UNUSED)
{
    static const char PASSIVE[] = RACED("VVD", "<label itype='CNI' name='Agent'/>");
    static const char ACTIVE[] = RACED("VVN", "<label itype='INI' name='Path'/>");
    g_autofree char *unit =
        g_strconcat("<lexUnit POS='V' name='race.v' frame='Motion'>", PASSIVE, ACTIVE, "</lexUnit>", NULL);
    scratch_file("voices/lu/lu1.xml", unit, -1);
    g_autoptr(GString) notes = g_string_new(NULL);
    assert_true(framenet_read(scratch_path("voices"), true, note_frame, notes, NULL));
    assert_string_equal(notes->str, "race Motion passive: Theme=horses/NNS/Orace Motion: Theme=horses/NNS/S");
}

static void titles_conjuncts_and_appositives_are_coheads(void **state G_GNUC_UNUSED)
{
    static const char *const CASES[][2] = {
        {"Inspector/NNP Morse/NNP", "Inspector "},
        {"the/DT doctors/NNS and/CC the/DT night/NN nurses/NNS", "nurses "},
        {"Smith/NNP ,/, a/DT lawyer/NN from/IN the/DT city/NN", "lawyer "},
        {"the/DT judge/NN 's/POS dog/NN", ""},
        {"a/DT box/NN of/IN nuts/NNS and/CC bolts/NNS", ""},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(CASES); i++) {
        g_auto(GStrv) fields = g_strsplit_set(CASES[i][0], "/ ", -1);
        FrameToken tokens[8];
        FrameElement element = {.last = g_strv_length(fields) / 2 - 1};
        for (size_t j = 0; j <= element.last; j++)
            tokens[j] = (FrameToken){fields[2 * j], fields[2 * j + 1]};
        const FrameToken *coheads[MAX_COHEADS];
        size_t count =
            frame_coheads(&(FrameSentence){.tokens = tokens}, &(FrameArgument){{.word = "head"}, &element}, coheads);
        g_autoptr(GString) found = g_string_new(NULL);
        for (size_t j = 0; j < count; j++)
            g_string_append_printf(found, "%s ", coheads[j]->text);
        assert_string_equal(found->str, CASES[i][1]);
    }
}

static void conllu_skips_ranges_and_needs_no_last_newline(void **state G_GNUC_UNUSED)
{
    g_autofree char *text = g_strjoin("\r\n", "# text", WORD("1-2", "_", "_"), WORD("1", "do", "0"),
                                      WORD("1.1", "_", "_"), WORD("2", "not", "1"), "", WORD("1", "go", "0"), NULL);
    g_autoptr(GString) notes = g_string_new(NULL);
    assert_true(conllu_read(scratch_file("a.conllu", text, -1), note_dependencies, notes, NULL));
    assert_string_equal(notes->str, "do>root not>do;go>root;");
}

static void bad_conllu_is_refused_with_its_line(void **state G_GNUC_UNUSED)
{
    const char *cases[][2] = {
        {"# text\n1 go go\n", "b.conllu:2: expected 10 columns"},
        {WORD("2", "go", "0"), "b.conllu:1: the words of a sentence must be numbered"},
        {WORD("1", "go", "2") "\n\n", "b.conllu:2: the sentence that ends here has a head beyond"},
        {WORD("1", "go", "_"), "b.conllu:1: the head is not a number"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        assert_false(conllu_read(scratch_file("b.conllu", cases[i][0], -1), note_dependencies, NULL, &error));
        assert_contains(error->message, cases[i][1]);
    }
}

static void note_example(const PropbankExample *example, void *notes)
{
    g_string_append_printf(notes, "%s@%zu %s=%s;", example->lemma, example->relation_token, example->arguments[0].label,
                           example->arguments[0].text);
}

static void note_report(const char *message, void *notes)
{
    g_string_append(notes, strrchr(message, '/'));
}

#define FRAME_FILE                                                                                                     \
    "<frameset><predicate lemma='bark'><example><text>dogs bark</text><propbank><rel relloc='1'>bark</rel>"            \
    "<arg type='ARG0' start='0' end='0'>dogs</arg></propbank></example></predicate>"

static void a_malformed_propbank_file_is_reported_and_passed_over(void **state G_GNUC_UNUSED)
{
    scratch_file("frames/a.xml", FRAME_FILE "</frameset>", -1);
    scratch_file("frames/b.xml", FRAME_FILE "</frame>", -1);
    g_autoptr(GString) notes = g_string_new(NULL);
    Training training = {.propbank = (char *)scratch_path("frames"), .report = note_report, .report_data = notes};
    assert_true(propbank_read(&training, note_example, notes, NULL));
    assert_string_equal(notes->str, "bark@1 ARG0=dogs;/b.xml:1: malformed XML: mismatched tag");
}

static void an_excluded_propbank_example_is_passed_over(void **state G_GNUC_UNUSED)
{
    Training training = {.propbank = (char *)scratch_file("held-out.xml", FRAME_FILE "</frameset>", -1)};
    Tree bark = {.label = "VBP", .word = "bark"}, dogs = {.label = "NNS", .word = "Dogs", .next = &bark};
    Tree sentence = {.label = "S", .first = &dogs, .last = &bark};
    dogs.parent = bark.parent = &sentence;
    training_exclude_tree(&training, &sentence);
    g_autoptr(GString) notes = g_string_new(NULL);
    assert_true(propbank_read(&training, note_example, notes, NULL));
    assert_string_equal(notes->str, "");
    g_hash_table_unref(training.excluded);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(wordnet_gives_senses_frames_and_glosses),
        cmocka_unit_test(damaged_wordnet_is_refused_with_its_line),
        cmocka_unit_test(framenet_offsets_count_characters_and_passives_are_undone),
        cmocka_unit_test(an_unsaid_agent_marks_a_passive_whatever_the_tag),
        cmocka_unit_test(titles_conjuncts_and_appositives_are_coheads),
        cmocka_unit_test(conllu_skips_ranges_and_needs_no_last_newline),
        cmocka_unit_test(bad_conllu_is_refused_with_its_line),
        cmocka_unit_test(a_malformed_propbank_file_is_reported_and_passed_over),
        cmocka_unit_test(an_excluded_propbank_example_is_passed_over),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
