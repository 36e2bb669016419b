#include "theories/race/explain_race.h"

#include "theories/race/senses.h"

enum { LINE_WIDTH = 110, WORD_WIDTH = 16, SHOWN_SUGGESTIONS = 7 };

static void append_word(GString *out, const char *word)
{
    g_autofree char *start = g_utf8_substring(word, 0, MIN(g_utf8_strlen(word, -1), WORD_WIDTH));
    g_string_append_printf(out, "\"%s\"", start);
}

static void end_line(GString *out, size_t start)
{
    if (g_utf8_strlen(out->str + start, -1) > LINE_WIDTH)
        g_string_truncate(out, (size_t)(g_utf8_offset_to_pointer(out->str + start, LINE_WIDTH) - out->str));
    g_string_append_c(out, '\n');
}

static void append_phrase(GString *out, const Suggestion *suggestion)
{
    Kind kind = suggestion->slot.kind;
    if (site_is(suggestion->site, CATEGORY_NOUN) && (kind == KIND_PASSIVE || kind == KIND_GERUND))
        g_string_append(out, "reduced relative");
    else if (kind == KIND_HEAD && suggestion->site->headed)
        g_string_append(out, "head of a compound");
    else
        g_string_append(out, suggestion->slot.role == XBAR_SPECIFIER ? "subject" : race_kind_name(kind));
}

static void append_site(GString *out, const Run *run, const Suggestion *suggestion)
{
    const Site *site = suggestion->site;
    const Slot *slot = &suggestion->slot;
    const Xbar *anchor = site_head(site) ? site->phrase : slot->kind == KIND_FINITE ? site->subject : site->determiner;
    if (!anchor || !anchor->entry || slot->kind == KIND_END || slot->kind == KIND_CONJUNCTION)
        return;
    if (slot->role == XBAR_CONJUNCT)
        g_string_append(out, " conjoined with ");
    else if (suggestion->role && suggestion->slot.kind != KIND_TIME)
        g_string_append_printf(out, ", %s of ", suggestion->role);
    else if (suggestion->hypothesizer == 5)
        g_string_append(out, ", argument of ");
    else if (slot->relation == RELATION_PREMODIFIER)
        g_string_append(out, " after ");
    else
        g_string_append(out, slot->relation == RELATION_POSTMODIFIER ? " modifying " : " for ");
    append_word(out, run->tokens[anchor->token].text);
}

static void append_suggestion(GString *out, const Run *run, const Heat *heat, const Suggestion *suggestion)
{
    size_t start = out->len;
    g_string_append_printf(out, "%c H%d %2d  ", suggestion == heat->winner ? '*' : ' ', suggestion->hypothesizer,
                           race_time(suggestion));
    append_phrase(out, suggestion);
    append_site(out, run, suggestion);
    if (suggestion->revision == REVISION_REDUCE)
        g_string_append(out, ", the first VP made a reduced relative");
    if (suggestion->revision == REVISION_LOWER)
        g_string_append(out, suggestion->slot.kind == KIND_HEAD ? ", in a new DP" : ", in a new clause");
    if (suggestion->revision == REVISION_CATEGORY)
        g_string_append(out, ", the preposition made a complementizer");
    if (suggestion->reread) {
        g_string_append(out, "; last word reread as ");
        append_phrase(out, suggestion->reread);
    }
    if (suggestion->primed)
        g_string_append(out, " (primed)");
    if (suggestion->handicap != USUAL)
        g_string_append_printf(out, " (handicap %d)", suggestion->handicap);
    if (!heat->second_stage && suggestion->site->token < heat->package_start)
        g_string_append(out, " (outside the package)");
    end_line(out, start);
}

static void append_readings(GString *out, const PolaroidWord *word, const Suggestion *winner)
{
    unsigned seen = 0;
    for (const Meaning *meaning = word->at; meaning < word->at + word->count; meaning++) {
        Category category = meaning->word.entry->category;
        if (!(seen >> category & 1))
            g_string_append_printf(out, "%s%s", seen ? "/" : "; category ", category_name(category));
        seen |= 1U << category;
    }
    if (seen & (seen - 1))
        g_string_append_printf(out, " -> %s", category_name(winner->meaning.word.entry->category));
}

void race_explain_heat(const Run *run, Token *token, const PolaroidWord *word, const Heat *heat)
{
    GString *out = token->explanation;
    if (!out || (heat->winner->slot.kind == KIND_END && !heat->winner->reread))
        return;
    g_string_append_printf(out, "package %zu, %s stage", heat->package, heat->second_stage ? "second" : "first");
    append_readings(out, word, heat->winner);
    g_string_append_c(out, '\n');
    const Suggestion *first = heat->race->at;
    for (const Suggestion *suggestion = first; suggestion < first + heat->race->count; suggestion++) {
        bool remote = suggestion->handicap > heat->winner->handicap + UNUSUAL ||
                      (suggestion->reread && suggestion->reread != heat->winner->reread);
        if (suggestion <= heat->winner || (suggestion < first + SHOWN_SUGGESTIONS && !remote))
            append_suggestion(out, run, heat, suggestion);
    }
}

static void append_classes(GString *out, const char *const *names, size_t count)
{
    for (size_t i = 0; i < count; i++)
        g_string_append_printf(out, "%s%s", i ? ", " : "", names[i]);
}

static void append_selection(GString *out, const Selection *selection)
{
    if (selection->meaning) {
        append_word(out, selection->preposition->word);
        g_string_append_printf(out, " means %s\n", selection->meaning);
    }
    if (selection->removed_count == 0)
        return;
    size_t start = out->len;
    append_word(out, selection->noun->word);
    g_string_append_printf(out, " as %s of ", selection->function);
    append_word(out, selection->verb->word);
    g_string_append(out, ": ");
    append_classes(out, selection->kept, selection->kept_count);
    g_string_append(out, "; not ");
    append_classes(out, selection->removed, selection->removed_count);
    end_line(out, start);
}

void race_explain_result(const Run *run, Token *token, const Knowledge *knowledge, const Site *site)
{
    if (!token->explanation || token->cost == 0)
        return;
    Selection selection = race_select_senses(knowledge, site, (size_t)(token - run->tokens));
    append_selection(token->explanation, &selection);
    g_autoptr(Arena) arena = arena_new();
    xbar_print(race_tree(arena, site), run->tokens, LINE_WIDTH, token->explanation);
    g_string_append_c(token->explanation, '\n');
}

void race_explain_failure(Token *token, int time)
{
    if (token->explanation)
        g_string_append_printf(token->explanation, "no suggestion by time %d\n", time);
}

void race_explain_note(Token *token, const char *note)
{
    if (token->explanation)
        g_string_append_printf(token->explanation, "%s\n", note);
}
