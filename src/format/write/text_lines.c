#include "format/write/text_lines.h"

#include "base/unicode.h"
#include "format/read/board/rows.h"
#include "format/read/text/text.h"
#include "graph/family/family.h"

#include <string.h>

enum {
    LINE_BYTES = 72 /* mail leaves such a line whole */
};

/* Only a plain space between two words survives a message, so the others become escapes. */
static void add_quoted(Text *out, const char *string)
{
    text_add_char(out, '"');
    uint32_t before = 0;
    for (uint32_t character; (character = unicode_next(&string)) != 0; before = character) {
        if (text_is_space(character) && (character != ' ' || before == ' ' || !before)) {
            text_format(out, "\\u%04x", character);
        } else {
            text_add(out, character == '"' || character == '\\' ? "\\" : "");
            unicode_add(out, character);
        }
    }
    text_add_char(out, '"');
}

char *text_lines_spell(const char *name)
{
    static const char *const KEYWORDS[] = {"at", "between", "hole", "uses", NULL};
    char *simple = alloc_string(name);
    rows_simplify_cell(simple);
    bool is_bare = *name && strcmp(simple, name) == 0 && strcmp(name, "v") != 0 &&
                   name[strspn(name, "._")] && !strpbrk(name, "#?*") &&
                   !json_is_known(name, KEYWORDS);
    for (const char *at = name; is_bare && *at;) {
        is_bare = text_is_word_character(unicode_next(&at));
    }
    if (is_bare) {
        return simple;
    }

    Text quoted = {0};
    add_quoted(&quoted, name);
    free(simple);
    return text_take(&quoted);
}

static bool is_line_full(const Text *out, size_t more)
{
    size_t used = 0;
    while (used < out->length && out->chars[out->length - used - 1] != '\n') {
        used++;
    }
    return used + more >= LINE_BYTES && out->chars[out->length - 1] != ':';
}

void text_lines_add_word(Text *out, const char *word)
{
    text_add(out, is_line_full(out, strlen(word)) ? "\n  " : " ");
    text_add(out, word);
}

static void add_name(Text *out, const char *name)
{
    char *word = text_lines_spell(name);
    text_lines_add_word(out, word);
    free(word);
}

static bool needs_quotes(const char *prose)
{
    bool needs = *prose == ' ' || prose[strlen(prose) - 1] == ' ' || strstr(prose, "  ") ||
                 (*prose == '"' && strchr(prose, '\\'));
    for (uint32_t character; !needs && (character = unicode_next(&prose)) != 0;) {
        needs = character != ' ' && text_is_space(character);
    }
    return needs;
}

static void add_prose(Text *out, const char *key, const char *prose)
{
    if (!prose || !*prose) {
        return;
    }

    Text value = {0};
    if (needs_quotes(prose)) {
        add_quoted(&value, prose);
    } else {
        text_add(&value, prose);
    }
    if (needs_quotes(prose) && !strchr(value.chars, '\\')) { /* so it ends with a space */
        text_cut(&value, value.length - strlen(" \""));
        text_add(&value, "\\u0020\"");
    }

    text_format(out, "%s:", key);
    for (const char *at = value.chars; *at; at += *at == ' ') {
        size_t length = strcspn(at, " ");
        bool may_start_line = !text_starts_with_key(at) && !strchr("`~", *at);
        text_add(out, may_start_line && is_line_full(out, length) ? "\n  " : " ");
        text_add_bytes(out, at, length);
        at += length;
    }
    text_add_char(out, '\n');
    text_free(&value);
}

static void add_panels(Panels panels, Text *out)
{
    bool hides_reason = panels.hides[PANEL_REASON];
    panels.hides[PANEL_REASON] = false;
    text_add(out, hides_reason ? "Hide reason: yes\n" : "");
    if (panels_hide_any(panels)) {
        panels.hides[PANEL_REASON] = hides_reason;
        text_add(out, "Panels:");
        for (int panel = 0, shown = 0; panel < PANEL_COUNT; panel++) {
            if (!panels.hides[panel]) {
                text_format(out, "%s %s", shown++ > 0 ? "," : "", PANEL_NAMES[panel]);
            }
        }
        text_add_char(out, '\n');
    }
}

static void add_colours(const Puzzle *puzzle, Text *out)
{
    const LabelColours *colours = &puzzle->colours;
    int added = 0;
    for (int i = 0; i < colours->hues.count; i++) {
        if (names_find(&puzzle->labels, names_get(&colours->labels, i)) > HOLE) {
            text_add(out, added++ > 0 ? "," : "Colours:");
            add_name(out, names_get(&colours->labels, i));
            text_format(out, " %s", HUE_NAMES[colours->hues.items[i]]);
        }
    }
    text_add(out, added > 0 ? "\n" : "");
}

void text_lines_add_header(const Puzzle *puzzle, Text *out)
{
    const Rules *rules = &puzzle->rules;
    add_prose(out, "Title", puzzle->title);
    add_prose(out, "Author", puzzle->author);
    text_format(out, "Format: %d\n%s", TEXT_FORMAT, puzzle->is_draft ? "Draft: yes\n" : "");
    add_prose(out, "Description", puzzle->description);
    for (int i = 0; i < names_count(&puzzle->guidance.hints); i++) {
        add_prose(out, "Hint", names_get(&puzzle->guidance.hints, i));
    }
    add_prose(out, "Closing", puzzle->closing);
    if (puzzle->par != NONE) {
        text_format(out, "Par: %d\n", puzzle->par);
    }
    add_prose(out, "Metric", rules->metric == METRIC_SLIDES ? NULL : METRIC_NAMES[rules->metric]);
    add_prose(out, "Solution", puzzle->solution);
    text_add(out, puzzle->meant_unreachable ? "Unreachable: yes\n" : "");
    text_add(out, puzzle->hides_verdict ? "Hide verdict: yes\n" : "");
    add_panels(puzzle->guidance.panels, out);
    add_colours(puzzle, out);

    /* No "?" would show it. */
    bool is_all_named = rules_have_partial_goal(rules) && list_find(&rules->is_open, true) == NONE;
    text_add(out, is_all_named ? "Partial goal: yes\n" : "");
}

static void add_passage(Passage passage, char *const *ids, Text *out)
{
    Text word = {0};
    text_format(&word, "%s-%s%s", ids[passage.from], passage.is_one_way ? ">" : "",
                ids[passage.to]);
    if (passage.uses != UNLIMITED) {
        text_format(&word, " uses %d", passage.uses);
    }
    text_lines_add_word(out, word.chars);
    text_free(&word);
}

void text_lines_add_pairs(const Puzzle *puzzle, const char *key, const EdgeList *pairs,
                          char *const *ids, Text *out)
{
    for (int i = 0, added = 0; i < pairs->count; i++) {
        Edge pair = pairs->items[i];
        const Gate *gate = gates_find(&puzzle->rules.gates, pair.from, pair.to);
        Passage passages[GATE_MOST_PASSAGES] = {{pair.from, pair.to, false, UNLIMITED}};
        int count = gate && !gate_is_gone(gate) ? gate_passages(gate, passages) : 1;
        for (int j = 0; j < count; j++) {
            text_add(out, added++ > 0 ? "," : key);
            add_passage(passages[j], ids, out);
        }
    }
    text_add(out, pairs->count > 0 ? "\n" : "");
}

bool text_lines_add_tools(const Puzzle *puzzle, char *const *ids, Text *out)
{
    bool names_places = false;
    int added = 0;
    for (StepKind kind = 0; kind < TOOL_COUNT; kind++) {
        const Tool *tool = &puzzle->rules.tools[kind];
        bool has_places = tool->at.count > 0 || tool->between.count > 0;
        names_places |= has_places;
        if (tool->count > 0 || has_places) {
            text_format(out, "%s %s %d", added++ ? "," : "Tools:", step_name(kind), tool->count);
        }
        for (int i = 0; i < tool->at.count; i++) {
            text_add(out, i == 0 ? " at" : "");
            text_lines_add_word(out, ids[tool->at.items[i]]);
        }
        for (int i = 0; i < tool->between.count; i++) {
            Edge pair = tool->between.items[i];
            text_add(out, i == 0 ? " between" : "");
            add_passage((Passage){pair.from, pair.to, false, UNLIMITED}, ids, out);
        }
    }
    text_add(out, added > 0 ? "\n" : "");
    return names_places;
}

static void add_turn(const Turn *turn, char *const *ids, Text *out)
{
    text_add(out, "Turn:");
    add_name(out, turn->name);
    for (int cycle = 0; cycle < turn->ends.count; cycle++) {
        int start = turn_cycle_start(turn, cycle);
        for (int i = start; i < turn->ends.items[cycle]; i++) {
            char *word = text_new("%s%s", i == start ? "(" : "", ids[turn->points.items[i]]);
            text_lines_add_word(out, word);
            free(word);
        }
        text_add_char(out, ')');
    }
    if (turn->hole != NONE) {
        text_format(out, " hole %s", ids[turn->hole]);
    }
    text_add_char(out, '\n');
}

/* What the family brings by itself is left out. */
bool text_lines_add_turns(const Puzzle *puzzle, char *const *ids, Text *out)
{
    const Rules *rules = &puzzle->rules;
    Turns usual = puzzle->family ? family_turns(puzzle->family) : (Turns){0};
    if (rules->has_no_slides != (usual.count > 0)) {
        text_format(out, "Slides: %s\n", rules->has_no_slides ? "no" : "yes");
    }

    bool are_own = !turns_equal(&rules->turns, &usual);
    text_add(out, are_own && rules->turns.count == 0 ? "Turns:\n" : "");
    for (int i = 0; are_own && i < rules->turns.count; i++) {
        add_turn(&rules->turns.items[i], ids, out);
    }
    turns_free(&usual);
    return are_own;
}
