#include "ui/board/tools.h"

bool tools_are_restricted(const Tool *tool)
{
    return tool->count > 0 && (tool->at.count > 0 || tool->between.count > 0);
}

bool tools_work_at(const Tool *tool, int vertex)
{
    bool is_paired = tool->between.count == 0;
    for (int i = 0; i < tool->between.count; i++) {
        is_paired |= tool->between.items[i].from == vertex || tool->between.items[i].to == vertex;
    }
    return is_paired && (tool->at.count == 0 || list_find(&tool->at, vertex) != NONE);
}

static const Tool *tool_of(const BoardWidget *widget, StepKind kind)
{
    return &widget->game->now->rules.tools[kind];
}

static const char *objection_to_first(const BoardWidget *widget, StepKind kind, int vertex)
{
    static const char *const elsewhere[TOOL_COUNT] = {
        [STEP_SWAP] = "The swap only works on the marked places. Move the pebbles there first.",
        [STEP_LIFT] = "The lift only works on the marked places. Move the pebble there first.",
        [STEP_LINK] = "The link only works between the marked places."};
    const Tool *tool = tool_of(widget, kind);
    return tools_are_restricted(tool) && !tools_work_at(tool, vertex) ? elsewhere[kind] : NULL;
}

static const char *objection_to_pick(const BoardWidget *widget, int vertex)
{
    StepKind kind = widget->question.step.kind;
    const char *objection = objection_to_first(widget, kind, vertex);
    if (objection || widget->pick_count == 0) {
        return objection;
    }

    switch (game_refusal(widget->game, (GameStep){kind, widget->picks[0], vertex, false})) {
    case REFUSAL_NONE:
        return NULL;
    case REFUSAL_IDENTICAL:
        return "Those two are identical, so swapping them changes nothing.";
    case REFUSAL_JOINED:
        return "An edge joins those two already. Pick another place.";
    default:
        return "The tool does not work on that pair. Pick a marked place.";
    }
}

static const char *objection_to_goal_place(const BoardWidget *widget, int vertex)
{
    GameStep lift = {STEP_LIFT, widget->question.step.from, vertex, false};
    return game_allows(widget->game, lift)
               ? NULL
               : "The goal does not have this pebble there. Pick a marked place.";
}

static void pair_picked(void *context, const int *vertices)
{
    BoardWidget *widget = context;
    int sandbox_swaps = widget->game->swaps;
    board_widget_act(widget,
                     (GameStep){widget->question.step.kind, vertices[0], vertices[1], false});
    if (widget->game->swaps > sandbox_swaps && rules_have_tools(&widget->game->puzzle->rules)) {
        board_widget_say(widget, "That swap was a cheat, so the game counts as assisted.");
    }
}

static void goal_place_picked(void *context, const int *vertices)
{
    BoardWidget *widget = context;
    board_widget_act(widget, (GameStep){STEP_LIFT, widget->question.step.from, vertices[0], false});
}

static void ask_for_goal_place(BoardWidget *widget, int pebble)
{
    const char *prompt =
        rules_have_partial_goal(&widget->game->now->rules)
            ? "Which marked place is to do without this pebble? If the goal can spare it, any open "
              "place will do."
            : "The goal has this pebble on each marked place. Which of them is to be left empty?";
    board_widget_ask(widget, (Question){.count = 1,
                                        .takes_holes = true,
                                        .prompts = {prompt},
                                        .done = goal_place_picked,
                                        .context = widget,
                                        .objection = objection_to_goal_place,
                                        .marks_places = true,
                                        .step = {STEP_LIFT, pebble, NONE}});
}

/* The goal's one place for the pebble; NONE if it has twins. The first open place stands for all.
 */
static int only_goal_place(const Puzzle *puzzle, int pebble)
{
    int place = NONE;
    int count = 0;
    bool is_spare = false;
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        if (puzzle->goal[vertex] != puzzle->start[pebble]) {
            continue;
        }
        if (rules_leave_open(&puzzle->rules, vertex)) {
            is_spare = true;
        } else {
            place = vertex;
            count++;
        }
    }
    if (is_spare) {
        return count == 0 ? list_find(&puzzle->rules.is_open, true) : NONE;
    }
    return count == 1 ? place : NONE;
}

static void lift_picked(void *context, const int *vertices)
{
    BoardWidget *widget = context;
    int place = only_goal_place(widget->game->now, vertices[0]);
    if (place == NONE) {
        ask_for_goal_place(widget, vertices[0]);
    } else {
        board_widget_act(widget, (GameStep){STEP_LIFT, vertices[0], place, false});
    }
}

void tools_begin(BoardWidget *widget, StepKind tool)
{
    static const char *const prompts[TOOL_COUNT][2] = {
        [STEP_SWAP] = {"Swap which pebble? Click it, type it, or move to it and pick it.",
                       "Swap it with which pebble?"},
        [STEP_LIFT] = {"Lift which pebble out? Click it, type it, or move to it and pick it."},
        [STEP_LINK] = {"Where does the new edge start? Click there, or move to it and pick it.",
                       "Where does the new edge end?"}};
    bool is_granted = widget->game->puzzle->rules.tools[tool].count > 0;
    bool is_left = tool_of(widget, tool)->count > 0;
    if (!is_left && tool != STEP_SWAP) {
        board_widget_say(widget,
                         is_granted ? "You have no %s left. Undo gives it back."
                                    : "This level gives you no %s.",
                         step_name(tool));
        return;
    }

    const char *sandbox =
        is_granted ? "No swap is left, so this one is a cheat: the game will earn no stars. "
                     "Swap which pebble?"
                   : "Swap which pebble? Click it, type it, or move to it and pick it. This "
                     "is a cheat: the game will earn no stars.";
    board_widget_ask(widget,
                     (Question){.count = tool == STEP_LIFT ? 1 : 2,
                                .takes_holes = tool == STEP_LINK,
                                .prompts = {is_left ? prompts[tool][0] : sandbox, prompts[tool][1]},
                                .done = tool == STEP_LIFT ? lift_picked : pair_picked,
                                .context = widget,
                                .objection = objection_to_pick,
                                .marks_places = tools_are_restricted(tool_of(widget, tool)),
                                .step = {tool, NONE, NONE}});
}

void tools_propose(BoardWidget *widget, Step step)
{
    bool is_lift = step.kind == STEP_LIFT;
    bool has_twins = is_lift && only_goal_place(widget->game->now, step.from) == NONE;
    if (has_twins) {
        ask_for_goal_place(widget, step.from);
    } else {
        tools_begin(widget, step.kind);
    }

    widget->picks[0] = step.from;
    widget->pick_count = is_lift ? 0 : 1;
    widget->selected = is_lift && !has_twins ? step.from : step.to;
}

void tools_add_picking_keys(Footer *footer)
{
    footer_add(footer, &BOARD_KEYS, BOARD_LEFT, "move");
    footer_add(footer, &BOARD_KEYS, BOARD_CONFIRM, "pick");
    footer_add(footer, &COMMON_KEYS, COMMON_BACK, "cancel");
}
