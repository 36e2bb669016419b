#include "train/lexicon/stage_lemmas.h"

#include "text/lemmas_layout.h"
#include "train/lexicon/noun_classes.h"

static uint32_t add_text(GString *text, const char *word)
{
    uint32_t start = (uint32_t)text->len;
    g_string_append_len(text, word, (gssize)strlen(word) + 1);
    return start;
}

/* `frames` gets those of all senses, then those of the first. */
static StoredLemma summarise(const WordnetWord *word, VerbFrames frames[2])
{
    StoredLemma stored = {.file = (uint8_t)word->senses[0].synset->file, .proper = 1};
    for (size_t i = 0; i < word->sense_count; i++) {
        const Synset *synset = word->senses[i].synset;
        stored.frequency = (uint16_t)MIN(UINT16_MAX, stored.frequency + word->senses[i].frequency);
        for (size_t j = 0; j < synset->word_count; j++) {
            if (strcmp(synset->words[j], word->text) == 0)
                stored.proper = 0;
            if (g_ascii_strcasecmp(synset->words[j], word->text) == 0)
                frames[0] |= synset->frames[j];
        }
        if (i == 0)
            frames[1] = frames[0];
    }
    return stored;
}

static void write_class(const Wordnet *wordnet, WordClass class, GByteArray *blob, GArray *verb_frames)
{
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(GArray) lemmas = g_array_new(FALSE, FALSE, sizeof(StoredLemma));
    g_autoptr(GArray) irregular = g_array_new(FALSE, FALSE, sizeof(StoredIrregular));
    g_autoptr(GHashTable) places = g_hash_table_new(g_str_hash, g_str_equal); /* from 1 */
    for (guint i = 0; i < wordnet->words[class]->len; i++) {
        const WordnetWord *word = wordnet->words[class]->pdata[i];
        if (strchr(word->text, '_'))
            continue;
        VerbFrames frames[2] = {0};
        StoredLemma stored = summarise(word, frames);
        stored.text = add_text(text, word->text);
        g_array_append_val(lemmas, stored);
        g_hash_table_insert(places, (void *)word->text, GUINT_TO_POINTER(lemmas->len));
        if (class == CLASS_VERB)
            g_array_append_vals(verb_frames, frames, 2);
    }
    for (guint i = 0; i < wordnet->irregular[class]->len; i++) {
        const IrregularForm *form = wordnet->irregular[class]->pdata[i];
        guint place = GPOINTER_TO_UINT(g_hash_table_lookup(places, form->lemma));
        if (place == 0 || strchr(form->form, '_'))
            continue;
        StoredIrregular stored = {add_text(text, form->form), place - 1};
        g_array_append_val(irregular, stored);
    }
    blob_put_array(blob, text->str, text->len, 1);
    blob_put_array(blob, lemmas->data, lemmas->len, sizeof(StoredLemma));
    blob_put_array(blob, irregular->data, irregular->len, sizeof(StoredIrregular));
}

bool train_lemmas(const Training *training, GError **error)
{
    if (!training->wordnet)
        return true;
    training_report(training, "Lemmas and noun classes, from WordNet");
    g_autoptr(Wordnet) wordnet = wordnet_read(training->wordnet, error);
    if (!wordnet)
        return false;
    GByteArray *blob = g_byte_array_new();
    g_autoptr(GArray) verb_frames = g_array_new(FALSE, FALSE, sizeof(VerbFrames));
    for (WordClass class = 0; class <= CLASS_ADVERB; class ++)
        write_class(wordnet, class, blob, verb_frames);
    blob_put_array(blob, verb_frames->data, verb_frames->len, sizeof(VerbFrames));
    model_put_part(training->model, &LEMMAS_PART, blob);
    model_put_part(training->model, &NOUNS_PART, noun_classes_write(wordnet));
    return true;
}
