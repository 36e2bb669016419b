#include "theories/jurafsky/category_names.h"

#include <string.h>

CategoryName category_refined(const char *label, const char *refinement)
{
    CategoryName name;
    g_strlcpy(name.text, label, sizeof name.text);
    if (*refinement) {
        g_strlcat(name.text, ":", sizeof name.text);
        g_strlcat(name.text, refinement, sizeof name.text);
    }
    return name;
}

CategoryName category_lower_case(const char *word)
{
    CategoryName lower = category_refined(word, "");
    for (char *letter = lower.text; *letter; letter++)
        *letter = g_ascii_tolower(*letter);
    return lower;
}

CategoryName category_of_word(const char *tag, const char *word)
{
    return category_refined(tag, category_lower_case(word).text);
}

CategoryName category_of_noun(const char *tag, const char *word, const Frames *frames, const Lemmas *lemmas)
{
    const char *lemma = lemmas_find(lemmas, word, tag);
    return category_refined(tag,
                            frames_names_time(frames, lemma ? lemma : category_lower_case(word).text) ? "TIME" : "");
}

CategoryName category_of_verb(const char *tag, Frame frame, bool passive)
{
    CategoryName name;
    g_snprintf(name.text, sizeof name.text, "%s%s<%s>", tag, passive ? ":passive" : "", frame_name(frame));
    return name;
}

CategoryName category_of_modifier(const char *tag)
{
    return category_refined(tag, "MODIFIER");
}

bool tag_is_quote(const char *tag)
{
    return strcmp(tag, "``") == 0 || strcmp(tag, "''") == 0;
}
