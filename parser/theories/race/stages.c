#include "theories/race/stages.h"

#include "theories/race/explain_race.h"
#include "xbar/breakdown.h"
#include "xbar/lexicon/hyphens.h"
#include "xbar/word_feed.h"

#include <string.h>

/* A package may end from five words on, and must at seven. */
enum { PACKAGE_NEARLY_FULL = 5, PACKAGE_CAPACITY = 7 };
/* The last word's other readings that the next word can still bring back, how far behind they may have been, and the
 * handicap of doing so. */
enum { MAX_RIVALS = 4, LONGEST_LAG = 9, REREADING = UNUSUAL };
/* How many words back a Polaroid Word can still change its category, to get past a word that has no place. */
enum { OPEN_WORDS = 3 };
/* Open phrases. No English sentence comes near it; it keeps the tree within what can be printed. */
enum { MAX_DEPTH = 400 };

typedef struct {
    Run *run;
    Dictionary *dictionary;
    Knowledge *knowledge;
    Edge edge; /* no site between sentences */
    GPtrArray *pieces;
    guint instances; /* in the knowledge base */

    size_t package, package_start, package_size;
    bool package_has_phrase; /* more than the comma or conjunction that opened it */

    Suggestion rivals[MAX_RIVALS];
    size_t rival_count;
    Suggestion last; /* the winner that they lost to */
} Processor;

static void begin_package(Processor *processor, size_t token)
{
    processor->package++;
    processor->package_start = token;
    processor->package_size = 0;
    processor->package_has_phrase = false;
}

static bool is_break_point(const Entry *entry)
{
    Category category = entry->category;
    return category == CATEGORY_PUNCTUATION || category == CATEGORY_COMP || category == CATEGORY_PREPOSITION ||
           category == CATEGORY_CONJUNCTION || category == CATEGORY_VERB || category == CATEGORY_INFL ||
           entry_has(entry, FEATURE_WH);
}

static void make_room(Processor *processor, const Word *word)
{
    size_t size = processor->package_size;
    if (size >= PACKAGE_CAPACITY || (size >= PACKAGE_NEARLY_FULL && is_break_point(word->entry)))
        begin_package(processor, word->token);
}

static void set_aside(Processor *processor)
{
    if (processor->edge.site)
        g_ptr_array_add(processor->pieces, (void *)race_tree(processor->run->arena, processor->edge.site));
    processor->edge = (Edge){0};
    processor->rival_count = 0;
}

static bool same_category(const Suggestion *one, const Suggestion *other)
{
    return one->meaning.word.entry->category == other->meaning.word.entry->category;
}

/* How far a rival was behind the winner. Between categories, only their frequency still counts. */
static int lag(const Suggestion *rival, const Suggestion *winner)
{
    return same_category(rival, winner) ? race_standing(rival) - race_standing(winner)
                                        : rival->handicap - winner->handicap;
}

static void run_race(const Processor *processor, const PolaroidWord *word, Race *race)
{
    Input input = {processor->run->arena, processor->knowledge, processor->edge, word, NULL, USUAL};
    race->count = 0;
    if (processor->edge.site->depth >= MAX_DEPTH)
        return;
    race_hypothesize(&input, race);
    for (const Suggestion *rival = processor->rivals; rival < processor->rivals + processor->rival_count; rival++) {
        input.handicap = REREADING + MAX(lag(rival, &processor->last), 0);
        if (race->count > 0 && input.handicap >= race_standing(race->at))
            continue;
        input.reread = rival;
        input.edge = race_execute(input.arena, rival);
        input.edge.pause = processor->edge.pause;
        race_hypothesize(&input, race);
    }
}

static bool same_phrase(const Suggestion *one, const Suggestion *other)
{
    return one->meaning.word.entry == other->meaning.word.entry && one->slot.kind == other->slot.kind &&
           one->revision == other->revision && one->reread == other->reread;
}

/* Local Association: if the first stage can attach the phrase within its package, it never learns of a faster
 * attachment outside. */
static Heat judge(const Processor *processor, const Race *race)
{
    Heat heat = {race, race->count ? race->at : NULL, processor->package, processor->package_start, false};
    for (const Suggestion *local = race->at; local < race->at + race->count; local++) {
        if (local->site->token >= processor->package_start && same_phrase(local, race->at) &&
            local->handicap <= race->at->handicap && local->slot.relation == race->at->slot.relation) {
            heat.winner = local;
            return heat;
        }
    }
    heat.second_stage = heat.winner && heat.winner->site->token < processor->package_start;
    return heat;
}

/* Only the word's other readings stay open, not other places for the same phrase. */
static void keep_rivals(Processor *processor, const Heat *heat)
{
    processor->rival_count = 0;
    processor->last = *heat->winner;
    for (const Suggestion *loser = heat->race->at; loser < heat->race->at + heat->race->count; loser++) {
        bool known = loser->reread != heat->winner->reread || same_phrase(loser, heat->winner);
        for (size_t i = 0; i < processor->rival_count; i++)
            known |= same_phrase(loser, &processor->rivals[i]);
        if (!known && lag(loser, heat->winner) <= LONGEST_LAG && processor->rival_count < MAX_RIVALS)
            processor->rivals[processor->rival_count++] = *loser;
    }
}

/* Rereading the last word is lexical disambiguation, unless it gives a main verb another place in the sentence.
 * Whether "do" opens a question or an order is no such change. */
static bool is_revision(const Processor *processor, const Suggestion *winner)
{
    const Suggestion *reread = winner->reread;
    if (reread && reread->meaning.word.entry->category == CATEGORY_VERB && same_category(reread, &processor->last) &&
        processor->last.slot.kind != KIND_INVERTED)
        return true;
    return race_rebuilds(winner) || (reread && race_rebuilds(reread));
}

static void attach(Processor *processor, const Heat *heat, Token *token)
{
    const Suggestion *winner = heat->winner;
    Arena *arena = processor->run->arena;
    token->cost += race_time(winner);
    if (is_revision(processor, winner))
        token->events |= EVENT_REVISION;
    if (winner->slot.relation == RELATION_POSTMODIFIER && site_head(winner->site))
        race_remember(processor->knowledge, arena, site_head(winner->site), winner->meaning.word.entry);
    bool pause = processor->edge.pause && winner->slot.kind == KIND_CONJUNCTION;
    processor->edge = race_execute(arena, winner);
    processor->edge.pause = pause;
    processor->package_has_phrase |= winner->slot.kind != KIND_CONJUNCTION;
    keep_rivals(processor, heat);
}

/* The reader has waited for the slowest hypothesizer in vain, and starts afresh at this word. */
static void break_down(Processor *processor, const PolaroidWord *word, Race *race)
{
    size_t index = word->at->word.token;
    Token *token = &processor->run->tokens[index];
    bool stop = entry_has(word->at->word.entry, FEATURE_STOP);
    token->cost += REDUCED_RELATIVE_TIME;
    race_explain_failure(token, REDUCED_RELATIVE_TIME);
    breakdown_charge(token, stop ? "the sentence is incomplete" : "no attachment and no revision rule fits the word");
    set_aside(processor);
    if (stop)
        return;
    begin_package(processor, index);
    processor->edge.site = race_root(processor->run->arena, index, true);
    run_race(processor, word, race);
    if (race->count > 0) {
        processor->edge = race_execute(processor->run->arena, race->at);
        keep_rivals(processor, &(Heat){.race = race, .winner = race->at});
    }
}

/* In "and then left", the adverb waits with the conjunction. */
static bool joins_conjunction(Processor *processor, const Word *word)
{
    const Xbar *conjunction = processor->edge.conjunction;
    if (!conjunction || word->entry->category != CATEGORY_ADVERB || entry_has(word->entry, FEATURE_DEGREE) ||
        site_is(processor->edge.site, CATEGORY_ADVERB))
        return false;
    Arena *arena = processor->run->arena;
    const Xbar *adverb = xbar_project(arena, word->entry, word->token);
    processor->edge.conjunction = xbar_attach_right(arena, conjunction, XBAR_ADJUNCT, adverb);
    processor->rival_count = 0;
    return true;
}

static void take_word(Processor *processor, const PolaroidWord *word, const Cue *cue)
{
    const Word *likeliest = &word->at->word;
    Token *token = &processor->run->tokens[likeliest->token];
    if (!processor->edge.site) {
        begin_package(processor, likeliest->token);
        processor->edge.site = race_root(processor->run->arena, likeliest->token, false);
    }
    make_room(processor, likeliest);
    if (joins_conjunction(processor, likeliest)) {
        token->cost = PREMODIFIER_COST;
        race_explain_note(token, "waits with the conjunction as a premodifier of the second conjunct");
        return;
    }
    Race race;
    run_race(processor, word, &race);
    Heat heat = judge(processor, &race);
    /* A word is not read again only to give it a very rare use. */
    if (!heat.winner || (cue->only && heat.winner->handicap >= VERY_RARE)) {
        break_down(processor, word, &race);
        return;
    }
    Kind kind = heat.winner->slot.kind;
    if (heat.second_stage && processor->package_has_phrase && kind != KIND_END) {
        begin_package(processor, likeliest->token);
        heat.package = processor->package;
    }
    race_explain_heat(processor->run, token, word, &heat);
    attach(processor, &heat, token);
    race_explain_result(processor->run, token, processor->knowledge, processor->edge.site);
    if (kind == KIND_END)
        set_aside(processor);
}

static void end_clause(Processor *processor)
{
    const Site *site = processor->edge.site;
    if (!site || !race_is_complete(site) || !site->rest_complete)
        return;
    while (site->up)
        site = race_close(processor->run->arena, site);
    processor->edge.site = site;
    processor->rival_count = 0;
}

/* Quotes and brackets have no place in the grammar, whatever the treebank made of them. */
static bool is_quote_or_bracket(const Run *run, size_t index)
{
    const char *text = run->tokens[index].text;
    bool genitive = strcmp(text, "'") == 0 && index > 0 && g_str_has_suffix(run->tokens[index - 1].text, "s");
    return !genitive && text[strspn(text, "\"'`()[]{}")] == '\0';
}

static void read_token(Processor *processor, size_t index, Cue *cue)
{
    const Run *run = processor->run;
    const Token *token = &run->tokens[index];
    if (cue->within_idiom || is_hyphen_within_word(run, index + 1) || is_hyphen_within_word(run, index))
        return;
    if (is_quote_or_bracket(run, index)) {
        processor->edge.pause |= !strpbrk(token->text, "\"'`");
        return;
    }
    Entries entries = cue->offered =
        cue->idiom.count ? cue->idiom : dictionary_entries(processor->dictionary, token->text, !processor->edge.site);
    bool hyphenated = index > 0 && is_hyphen_within_word(run, index - 1);
    PolaroidWord word = race_polaroid_word(run->arena, processor->knowledge, entries, index, hyphenated);
    if (cue->only)
        race_polaroid_settle(&word, cue->only);
    bool ends = entry_has(entries.at, FEATURE_STOP) && !strchr(";:", token->text[0]);
    if (entries.at->category != CATEGORY_PUNCTUATION || (ends && processor->edge.site)) {
        take_word(processor, &word, cue);
        bool attached = processor->last.meaning.word.entry && processor->last.meaning.word.token == index;
        cue->taken = attached ? processor->last.meaning.word.entry : entries.at;
        const Suggestion *reread = processor->last.reread;
        cue->demotes = attached && (processor->last.revision == REVISION_REDUCE ||
                                    (reread && reread->slot.kind == KIND_PASSIVE && token->events));
    } else if (entry_has(entries.at, FEATURE_COMMA | FEATURE_STOP | FEATURE_HYPHEN)) {
        make_room(processor, &word.at->word);
        processor->edge.pause = true;
        if (token->text[0] == ';')
            end_clause(processor);
    } else {
        return;
    }
    processor->package_size++;
}

static void take_token(void *state, size_t index, Cue *cue)
{
    Processor *processor = state;
    race_forget(processor->knowledge, processor->instances);
    processor->knowledge->peripheral = cue->peripheral;
    read_token(processor, index, cue);
    processor->instances = processor->knowledge->history->len;
}

/* Words that are attached anew take their times again. */
static void charge_rereading(Token *token, double their_cost, bool changes_clause)
{
    token->cost += their_cost;
    token->events |= changes_clause ? EVENT_REVISION : 0;
    if (token->explanation)
        g_string_append_printf(token->explanation, "attaching the earlier words anew adds %g\n", their_cost);
}

void race_parse(Run *run, Dictionary *dictionary, Knowledge *knowledge)
{
    g_autoptr(GPtrArray) pieces = g_ptr_array_new();
    Processor processor = {.run = run,
                           .dictionary = dictionary,
                           .knowledge = knowledge,
                           .pieces = pieces,
                           .instances = knowledge->history->len};
    word_feed_run(&(WordFeed){run, dictionary, run->arena, pieces, &processor, sizeof processor, take_token, OPEN_WORDS,
                              OPEN_WORDS, charge_rereading});
    set_aside(&processor);
    run->tree = xbar_tree(run, dictionary, (const Xbar *const *)pieces->pdata, pieces->len);
}
