#include "words/verdict.h"

#include "words/reason_internal.h"
#include "words/reason_partial.h"
#include "words/reason_turns.h"

enum {
    LABEL_COLUMNS = 16
};

const char *verdict_name(Verdict verdict)
{
    static const char *const names[] = {"reachable", "unreachable", "undecided"};
    return names[verdict];
}

const char *verdict_badge(Verdict verdict)
{
    static const char *const badges[] = {"REACHABLE", "UNREACHABLE", "UNDECIDED"};
    return badges[verdict];
}

const char *verdict_grounds_name(Grounds grounds)
{
    static const char *const names[] = {
        [GROUNDS_ENGINE] = "engine",       [GROUNDS_RELAXED] = "relaxed",
        [GROUNDS_SAFE_PART] = "safe-part", [GROUNDS_CUT_OFF] = "cut-off",
        [GROUNDS_SEARCH] = "search",       [GROUNDS_NONE] = "none",
        [GROUNDS_PARTIAL] = "partial",     [GROUNDS_GROUP] = "group",
    };
    return names[grounds];
}

static Reason say(const char *kind, const char *headline, const char *detail)
{
    Reason reason = {.kind = kind};
    text_add(&reason.headline, headline);
    text_add(&reason.detail, detail);
    return reason;
}

/* The engine's headline denies something, which gates leave denied. Its detail may assume more. */
static Reason word_relaxed(Reason reason, ReasonMedium medium)
{
    char *detail = text_take(&reason.detail);

    text_add(&reason.detail,
             "That would be so even if every edge ran both ways and never crumbled.");
    if (medium == REASON_IN_PRINT) {
        text_format(&reason.detail, " On such a board: %s", detail);
    }
    free(detail);
    return reason;
}

static Reason word_cut_off(const Puzzle *puzzle, const Analysis *analysis, int vertex,
                           ReasonMedium medium)
{
    Reason reason = say("cut-off", "",
                        "No path that it may still take leads to a place where the goal wants it.");
    Wording wording = {.puzzle = puzzle,
                       .analysis = analysis,
                       .label_columns = medium == REASON_IN_PRINT ? INT_MAX : LABEL_COLUMNS};
    wording_add_pebble(&wording, &reason.headline, "Pebble ", vertex, " is cut off from its home.");
    return reason;
}

Reason verdict_reason(const Puzzle *puzzle, const Analysis *analysis, GroundedVerdict grounded,
                      ReasonMedium medium)
{
    if (!census_is_by_engine(&puzzle->rules)) {
        Census *census = census_new(puzzle_position(puzzle), analysis);
        Reason reason = reason_for_turns(puzzle, census, grounded.verdict, medium);
        census_free(census);
        return reason;
    }
    if (grounded.grounds == GROUNDS_ENGINE || grounded.grounds == GROUNDS_PARTIAL ||
        grounded.grounds == GROUNDS_RELAXED || position_is_solved(puzzle_position(puzzle))) {
        Reason reason = rules_have_partial_goal(&puzzle->rules)
                            ? reason_partial(puzzle, &grounded.obstacle, medium)
                            : reason_new(puzzle, analysis, medium);
        return grounded.grounds == GROUNDS_RELAXED ? word_relaxed(reason, medium) : reason;
    }
    if (grounded.grounds == GROUNDS_CUT_OFF) {
        return word_cut_off(puzzle, analysis, grounded.pebble, medium);
    }
    if (grounded.grounds == GROUNDS_SAFE_PART) {
        return say("safe-route", "There is a safe way to the goal.",
                   "It needs no move that cannot be taken back. Other moves may still lose.");
    }
    if (grounded.verdict == VERDICT_REACHABLE) {
        return say(
            "route-found", "There is a way to the goal, but take care.",
            "A search found one. Some moves cannot be taken back, and a wrong one may lose.");
    }
    if (grounded.verdict == VERDICT_UNREACHABLE) {
        return say("no-route", "No sequence of moves reaches the goal.",
                   "A search ruled out every way that these edges allow.");
    }
    return say("undecided", "It is not known whether the goal can be reached.",
               "No quick test settles it, and the search stopped before it had tried every way.");
}

IntList verdict_blamed(const Analysis *analysis, GroundedVerdict *grounded)
{
    if (grounded->obstacle.count > 0) {
        return reason_partial_blamed(analysis->instance, &grounded->obstacle);
    }
    if (verdict_is_engines(*grounded)) {
        return analysis->fault.pebbles;
    }
    return (IntList){.items = &grounded->pebble, .count = grounded->grounds == GROUNDS_CUT_OFF};
}

void verdict_add_tool_list(Text *text, const Rules *rules)
{
    int kinds = 0;
    for (int tool = 0; tool < TOOL_COUNT; tool++) {
        kinds += rules->tools[tool].count > 0;
    }

    text_add(text, kinds == 0 ? "no tools" : "");
    for (int tool = 0; tool < TOOL_COUNT; tool++) {
        int count = rules->tools[tool].count;
        if (count > 0) {
            kinds--;
            text_format(text, "%d %s%s%s", count, step_name((StepKind)tool), plural(count),
                        kinds > 1    ? ", "
                        : kinds == 1 ? " and "
                                     : "");
        }
    }
}

void verdict_add_tools(Text *text, const Rules *rules, Verdict sliding, Verdict with_tools)
{
    static const char *const endings[] = {"can still win", "cannot win", "may or may not win"};
    Text tools = {0};
    verdict_add_tool_list(&tools, rules);

    if (sliding == VERDICT_REACHABLE) {
        text_add(text, "You can win from here without tools.");
    } else if (!rules_have_tools(rules)) {
        text_add(text, "No tools are left.");
    } else {
        size_t before = text->length;
        text_format(text, "With %s, you %s.", tools.chars, endings[with_tools]);
        if (text->length - before > REASON_LINE_COLUMNS) {
            text_cut(text, before);
            text_format(text, "With the tools that are left, you %s.", endings[with_tools]);
        }
    }
    text_free(&tools);
}

const char *verdict_gates_note(const Rules *rules)
{
    bool has_gates = false;
    for (int i = 0; i < rules->gates.count; i++) {
        has_gates |= !gate_is_gone(&rules->gates.items[i]);
    }
    return has_gates && census_is_by_engine(rules)
               ? "Classes and group treat every edge as two-way and lasting."
               : NULL;
}
