#include "syntax/trees/heads.h"

/* Even claims go to the leftmost child that makes them, odd ones to the rightmost. */
enum { PUNCTUATION = 0, ANY = 1, WEAK = 2, PHRASE = 4, LAST_PHRASE = 5, WORD = FULL_HEAD_CLAIM, LAST_WORD = 7 };

#define VERBS " VB VBD VBG VBN VBP VBZ MD "
#define NOMINALS " NP NML NX NAC WHNP "

static const struct {
    const char *parents, *children;
    unsigned claim;
} CLAIMS[] = {
    {NOMINALS, " NN NNS NNP NNPS PRP EX WP NX ", LAST_WORD},
    {NOMINALS, " NP WHNP ", WORD},
    {NOMINALS, " NML CD QP $ JJ JJR JJS ADJP VBG FW ", LAST_PHRASE},
    {" VP SQ SINV ", VERBS, WORD},
    {" VP ", " TO ", WORD},
    {" VP SQ SINV S RRC ", " VP ", PHRASE},
    {" S SQ SINV ", " S SQ SINV ", WEAK},
    {" PP WHPP ", " IN TO ", LAST_WORD},
    {" PP WHPP ", " VBG VBN RP PP ", PHRASE},
    {" SBAR SBARQ ", " IN WHNP WHADVP WHPP WHADJP DT ", WORD},
    {" SBAR SBARQ ", " S SQ SINV SBAR SBARQ FRAG ", PHRASE},
    {" ADJP WHADJP ", " JJ JJR JJS VBN VBG ", LAST_WORD},
    {" ADJP WHADJP ", " ADJP NN CD $ QP ", PHRASE},
    {" ADVP WHADVP ", " RB RBR RBS WRB ", LAST_WORD},
    {" ADVP WHADVP ", " ADVP IN JJ JJR ", PHRASE},
    {" QP ", " CD $ ", LAST_WORD},
};

bool label_is_listed(const char *label, const char *list)
{
    size_t length = strlen(label);
    for (const char *at = list; length > 0 && (at = strstr(at + 1, label));)
        if (at[-1] == ' ' && at[length] == ' ')
            return true;
    return false;
}

unsigned head_claim(const char *parent, const char *child)
{
    for (size_t i = 0; i < G_N_ELEMENTS(CLAIMS); i++)
        if (label_is_listed(parent, CLAIMS[i].parents) && label_is_listed(child, CLAIMS[i].children))
            return CLAIMS[i].claim;
    return label_is_listed(child, " , . : `` '' -LRB- -RRB- HYPH ") ? PUNCTUATION : ANY;
}

const Tree *tree_head_child(const Tree *tree)
{
    const Tree *head = NULL;
    unsigned present = 0;
    for (const Tree *child = tree->first; child; child = child->next) {
        unsigned claim = head_claim(tree->label, child->label);
        if (!head || head_yields(present, claim)) {
            head = child;
            present = claim;
        }
    }
    return head;
}

const Tree *tree_head_leaf(const Tree *tree)
{
    while (tree && !tree->word)
        tree = tree_head_child(tree);
    return tree;
}
