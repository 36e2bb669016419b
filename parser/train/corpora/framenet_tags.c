#include "train/corpora/framenet_tags.h"

#include <glib.h>

typedef struct {
    const char *from;
    const char *penn;
} TagPair;

static const TagPair CLAWS[] = {
    {"NN1", "NN"},  {"AT0", "DT"},  {"PRP", "IN"},  {"PNP", "PRP"}, {"AJ0", "JJ"},   {"NN2", "NNS"},   {"AV0", "RB"},
    {"VVD", "VBD"}, {"CJC", "CC"},  {"NP0", "NNP"}, {"VVG", "VBG"}, {"DPS", "PRP$"}, {"AVP", "RP"},    {"PRF", "IN"},
    {"VVI", "VB"},  {"TO0", "TO"},  {"DT0", "DT"},  {"VVN", "VBN"}, {"CJS", "IN"},   {"AJC", "JJR"},   {"AJS", "JJS"},
    {"AVQ", "WRB"}, {"CJT", "IN"},  {"CRD", "CD"},  {"DTQ", "WDT"}, {"EX0", "EX"},   {"ITJ", "UH"},    {"NN0", "NN"},
    {"ORD", "JJ"},  {"PNI", "NN"},  {"PNQ", "WP"},  {"PNX", "PRP"}, {"POS", "POS"},  {"PUL", "-LRB-"}, {"PUR", "-RRB-"},
    {"PUQ", "''"},  {"UNC", "FW"},  {"VBB", "VBP"}, {"VBD", "VBD"}, {"VBG", "VBG"},  {"VBI", "VB"},    {"VBN", "VBN"},
    {"VBZ", "VBZ"}, {"VDB", "VBP"}, {"VDD", "VBD"}, {"VDG", "VBG"}, {"VDI", "VB"},   {"VDN", "VBN"},   {"VDZ", "VBZ"},
    {"VHB", "VBP"}, {"VHD", "VBD"}, {"VHG", "VBG"}, {"VHI", "VB"},  {"VHN", "VBN"},  {"VHZ", "VBZ"},   {"VM0", "MD"},
    {"VVB", "VBP"}, {"VVZ", "VBZ"}, {"XX0", "RB"},  {NULL, NULL},
};

static const TagPair TREETAGGER[] = {
    {"NP", "NNP"},  {"NPS", "NNPS"}, {"PP", "PRP"},  {"PP$", "PRP$"}, {"SENT", "."},  {"IN/that", "IN"}, {"(", "-LRB-"},
    {")", "-RRB-"}, {"VV", "VB"},    {"VVD", "VBD"}, {"VVG", "VBG"},  {"VVN", "VBN"}, {"VVP", "VBP"},    {"VVZ", "VBZ"},
    {"VH", "VB"},   {"VHD", "VBD"},  {"VHG", "VBG"}, {"VHN", "VBN"},  {"VHP", "VBP"}, {"VHZ", "VBZ"},    {NULL, NULL},
};

static const char *const PENN[] = {
    "NN",  "IN",  "DT",  "JJ",  "NNS", ",",    "RB",  "CC",   "TO",  "CD", "VB",  "VBD", "VBG", "VBN", "VBP",
    "VBZ", "MD",  ":",   "POS", "NNP", "NNPS", "PRP", "PRP$", "WDT", "WP", "WP$", "WRB", "RP",  "JJR", "JJS",
    "RBR", "RBS", "PDT", "EX",  "FW",  "LS",   "UH",  "$",    "#",   "``", "''",  ".",   NULL,
};

static const char *claws_tag(const char *tag, const char *word)
{
    if (g_str_has_prefix(tag, "PUN"))
        return word[0] == ',' ? "," : strchr(".?!", word[0]) && word[1] != '.' ? "." : ":";
    if (g_str_has_prefix(tag, "PRP") && g_ascii_strcasecmp(word, "to") == 0)
        return "TO";
    if (g_str_has_prefix(tag, "DTQ") && g_ascii_strcasecmp(word, "which") != 0)
        return g_ascii_strcasecmp(word, "whose") == 0 ? "WP$" : "WP";
    for (const TagPair *pair = CLAWS; pair->from; pair++)
        if (tag[0] == pair->from[0] && strncmp(tag, pair->from, 3) == 0)
            return pair->penn;
    return "SYM";
}

const char *framenet_penn_tag(const char *tag, const char *word, bool claws)
{
    if (claws)
        return claws_tag(tag, word);
    for (const TagPair *pair = TREETAGGER; pair->from; pair++)
        if (g_ascii_strcasecmp(tag, pair->from) == 0)
            return pair->penn;
    for (const char *const *penn = PENN; *penn; penn++)
        if (g_ascii_strcasecmp(tag, *penn) == 0)
            return *penn;
    return "SYM";
}
