/* The three tools, which cost no move. */
#include "rules/step.h"

static bool works_at(const Tool *tool, int vertex)
{
    return tool->at.count == 0 || list_find(&tool->at, vertex) != NONE;
}

static bool works_between(const Tool *tool, int from, int to)
{
    bool works = tool->between.count == 0;
    for (int i = 0; !works && i < tool->between.count; i++) {
        Edge pair = tool->between.items[i];
        works = (pair.from == from && pair.to == to) || (pair.from == to && pair.to == from);
    }
    return works;
}

bool rules_allow_place(const Rules *rules, Step step)
{
    if (step.kind >= TOOL_COUNT) {
        return true;
    }
    const Tool *tool = &rules->tools[step.kind];
    return works_at(tool, step.from) &&
           (step.kind == STEP_LIFT ||
            (works_at(tool, step.to) && works_between(tool, step.from, step.to)));
}

static Refusal refuse_place(Position position, Step step)
{
    return rules_allow_place(position.rules, step) ? REFUSAL_NONE : REFUSAL_WRONG_PLACE;
}

/* The ends of a lift have roles. Those of a swap or a link may come in either order. */
static void list_pairs(Position position, StepKind kind, StepList *steps)
{
    int count = position.rules->tools[kind].count > 0 ? position.instance.graph->vertex_count : 0;
    for (int from = 0; from < count; from++) {
        for (int to = kind == STEP_LIFT ? 0 : from + 1; to < count; to++) {
            steps_add(steps, (Step){kind, from, to});
        }
    }
}

/* The pebbles on `from` and `to` change places. */
static Refusal refuse_swap(Position position, Step step)
{
    const int *board = position.instance.start;
    if (board[step.from] == HOLE) {
        return REFUSAL_NO_PEBBLE;
    }
    if (step.from == step.to) {
        return REFUSAL_SAME_VERTEX;
    }
    if (board[step.to] == HOLE) {
        return REFUSAL_NO_PARTNER;
    }
    return board[step.to] == board[step.from] ? REFUSAL_IDENTICAL : refuse_place(position, step);
}

static void undo_swap(OwnedPosition *owned, Step step, const UndoRecord *undo)
{
    (void)undo;
    swap_ints(&owned->board[step.from], &owned->board[step.to]);
}

static void swap(OwnedPosition *owned, Step step, UndoRecord *undo)
{
    undo_swap(owned, step, undo);
}

const StepType swap_type = {.name = "swap",
                            .before = "between",
                            .between = "and",
                            .mark = 's',
                            .refusal = refuse_swap,
                            .apply = swap,
                            .undo = undo_swap,
                            .list = list_pairs};

/* Where a lift takes the label from the goal, or NONE. Any open `to` means a pebble that a partial
 * goal does not need, whichever open vertex has it. */
static int lifted_place(Position position, Step step)
{
    const Instance *instance = &position.instance;
    int label = instance->start[step.from];
    if (!rules_leave_open(position.rules, step.to)) {
        return instance->goal[step.to] == label ? step.to : NONE;
    }
    for (int vertex = 0; vertex < instance->graph->vertex_count; vertex++) {
        if (rules_leave_open(position.rules, vertex) && instance->goal[vertex] == label) {
            return vertex;
        }
    }
    return NONE;
}

/* The pebble on `from` leaves the board, and its label leaves `to` in the goal. */
static Refusal refuse_lift(Position position, Step step)
{
    if (position.instance.start[step.from] == HOLE) {
        return REFUSAL_NO_PEBBLE;
    }
    return lifted_place(position, step) != NONE ? refuse_place(position, step) : REFUSAL_NOT_WANTED;
}

static void lift(OwnedPosition *owned, Step step, UndoRecord *undo)
{
    undo->goal_place = lifted_place(position_view(owned), step);
    undo->opened_place =
        rules_have_partial_goal(&owned->rules) && !rules_leave_open(&owned->rules, step.to);
    undo->changed_setting = true;
    owned->board[step.from] = HOLE;
    owned->goal[undo->goal_place] = HOLE;
    if (undo->opened_place) {
        owned->rules.is_open.items[step.to] = true;
    }
}

static void undo_lift(OwnedPosition *owned, Step step, const UndoRecord *undo)
{
    owned->board[step.from] = undo->label;
    owned->goal[undo->goal_place] = undo->label;
    if (undo->opened_place) {
        owned->rules.is_open.items[step.to] = false;
    }
}

const StepType lift_type = {.name = "lift",
                            .names_pebble = true,
                            .before = "from",
                            .between = "goal",
                            .mark = 'x',
                            .refusal = refuse_lift,
                            .apply = lift,
                            .undo = undo_lift,
                            .list = list_pairs};

/* A plain edge joins two vertices that no edge joins now. It replaces any rubble. */
static Refusal refuse_link(Position position, Step step)
{
    if (step.from == step.to) {
        return REFUSAL_SAME_VERTEX;
    }
    return graph_has_edge(position.instance.graph, step.from, step.to)
               ? REFUSAL_JOINED
               : refuse_place(position, step);
}

static void join(OwnedPosition *owned, Step step, UndoRecord *undo)
{
    const Gate *rubble = gates_find(&owned->rules.gates, step.from, step.to);
    undo->gate = rubble ? *rubble : (Gate){0};
    undo->had_gate = rubble != NULL;
    undo->changed_setting = true;
    gates_remove(&owned->rules.gates, step.from, step.to);
    graph_join(&owned->graph, step.from, step.to);
}

static void undo_link(OwnedPosition *owned, Step step, const UndoRecord *undo)
{
    graph_cut(&owned->graph, step.from, step.to);
    if (undo->had_gate) {
        gates_put(&owned->rules.gates, undo->gate);
    }
}

const StepType link_type = {.name = "link",
                            .before = "from",
                            .between = "to",
                            .mark = 'c',
                            .refusal = refuse_link,
                            .apply = join,
                            .undo = undo_link,
                            .list = list_pairs};
