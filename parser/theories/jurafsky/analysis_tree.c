#include "theories/jurafsky/analysis_tree.h"

/* A left edge that is longer than this is cut short in the drawing. */
enum { MAX_LEFT_EDGE = 12 };

typedef struct {
    const Constructions *grammar;
    const Run *run;
    bool by_kinds;
    Arena *arena;
} Drawing;

static const char *label_of(const Drawing *drawing, uint32_t category)
{
    const Construction *construction = construction_at(drawing->grammar, category);
    return arena_strdup(drawing->arena, drawing->by_kinds ? construction->kind : construction->label);
}

static Tree *draw(const Drawing *drawing, const Constituent *constituent)
{
    if (!constituent->last)
        return tree_add_leaf(drawing->arena, NULL, label_of(drawing, constituent->category),
                             drawing->run->tokens[constituent->token].text, constituent->token);
    Tree *phrase = constituent->earlier
                       ? draw(drawing, constituent->earlier)
                       : tree_add_phrase(drawing->arena, NULL, label_of(drawing, constituent->category));
    tree_append(phrase, draw(drawing, constituent->last));
    return phrase;
}

static uint32_t likeliest_parent(const Constructions *grammar, uint32_t category, uint32_t goal)
{
    const GArray *parents = construction_at(grammar, category)->parents;
    uint32_t likeliest = goal;
    double best = 0;
    for (guint i = 0; i < parents->len; i++) {
        const RuleStep *parent = &g_array_index(parents, RuleStep, i);
        double probability = parent->probability * left_expansion(grammar, goal, parent->category);
        if (parent->category != category && probability > best) {
            best = probability;
            likeliest = parent->category;
        }
    }
    return likeliest;
}

static Tree *draw_left_edge(const Drawing *drawing, Tree *node, uint32_t category, uint32_t goal)
{
    for (size_t length = 1; category != goal; length++) {
        category = length < MAX_LEFT_EDGE ? likeliest_parent(drawing->grammar, category, goal) : goal;
        Tree *parent = tree_add_phrase(drawing->arena, NULL, label_of(drawing, category));
        parent->open = true;
        tree_append(parent, node);
        node = parent;
    }
    return node;
}

static void adopt(Tree *root, Tree *node)
{
    if (node->word || !tree_is(node, "TOP")) {
        tree_append(root, node);
        return;
    }
    for (Tree *child = node->first, *next = NULL; child; child = next) {
        next = child->next;
        child->next = NULL;
        adopt(root, child);
    }
}

void hypothesis_add_tree(const Hypothesis *hypothesis, const Constructions *grammar, const Run *run, bool by_kinds,
                         Arena *arena, Tree *root)
{
    Drawing drawing = {grammar, run, by_kinds, arena};
    const Goal *goal = hypothesis->goal;
    Tree *node =
        draw_left_edge(&drawing, draw(&drawing, hypothesis->newest), hypothesis->newest->category, goal->category);
    for (; goal->waiting; goal = goal->outer) {
        Tree *phrase = draw(&drawing, goal->waiting);
        phrase->open = true;
        tree_append(phrase, node);
        node = draw_left_edge(&drawing, phrase, goal->waiting->category, goal->outer->category);
    }
    adopt(root, node);
}
