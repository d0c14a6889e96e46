#include "ui/board/moves.h"

#include "game/route.h"
#include "graph/cells.h"
#include "ui/preferences.h"

static const char *const DIRECTION_NAMES[DIRECTION_COUNT] = {"left", "up", "down", "right"};

static const int *board_of(const BoardWidget *widget)
{
    return widget->game->now->start;
}

static const char *label_on(const BoardWidget *widget, int vertex)
{
    return puzzle_label(widget->game->now, board_of(widget)[vertex]);
}

static bool can_slide(const BoardWidget *widget, int from, int to)
{
    return game_allows(widget->game, (GameStep){STEP_SLIDE, from, to, false});
}

static bool slide(BoardWidget *widget, int from, int to)
{
    return board_widget_act(widget, (GameStep){STEP_SLIDE, from, to, false});
}

bool moves_explain_obstacle(BoardWidget *widget, int from, int to)
{
    const Shape *shape = &widget->game->now->shape;
    Refusal refusal = game_refusal(widget->game, (GameStep){STEP_SLIDE, from, to, false});
    if (refusal == REFUSAL_NO_EDGE &&
        cells_are_joined(shape, shape->points[from], shape->points[to])) {
        board_widget_say(widget, "Pebble %s cannot go there: a wall is in the way.",
                         label_on(widget, from));
        return true;
    }

    if (refusal == REFUSAL_WRONG_WAY) {
        board_widget_say(widget, "Pebble %s cannot go against the arrow: that edge is one-way.",
                         label_on(widget, from));
    } else if (refusal == REFUSAL_CRUMBLED) {
        board_widget_say(widget, "Pebble %s cannot cross: that edge has crumbled.",
                         label_on(widget, from));
    }
    return refusal == REFUSAL_WRONG_WAY || refusal == REFUSAL_CRUMBLED;
}

static bool explain_gates_round(BoardWidget *widget, int vertex)
{
    const Gates *gates = &widget->game->now->rules.gates;
    for (int i = 0; i < gates->count; i++) {
        Gate gate = gates->items[i];
        if ((gate.from == vertex && moves_explain_obstacle(widget, vertex, gate.to)) ||
            (gate.to == vertex && moves_explain_obstacle(widget, vertex, gate.from))) {
            return true;
        }
    }
    return false;
}

/* Whether the request has had its answer: the slide, or a word on what is in its way. */
static bool try_slide(BoardWidget *widget, int from, int to)
{
    return slide(widget, from, to) || moves_explain_obstacle(widget, from, to);
}

/* How many holes the pebble can slide into. `hole` becomes one of them. */
static int count_exits(const BoardWidget *widget, int vertex, int *hole)
{
    int count = 0;
    FOR_EACH_NEIGHBOUR (other, &widget->game->now->graph, vertex) {
        if (can_slide(widget, vertex, other)) {
            *hole = other;
            count++;
        }
    }
    return count;
}

static bool push(BoardWidget *widget, int vertex, Direction direction)
{
    return vertex != NONE && board_of(widget)[vertex] != HOLE &&
           try_slide(widget, vertex, steer_compass(widget->game->now, vertex).towards[direction]);
}

/* A wall or an edge that has crumbled is on no compass, so this looks at whatever lies that way. */
static bool explain_missing_edge(BoardWidget *widget, Direction from_hole)
{
    int vertex = steer_cursor(widget->game->now, widget->active_hole, from_hole);
    return moves_explain_obstacle(widget, vertex, widget->active_hole);
}

static void move_hole(BoardWidget *widget, Direction direction)
{
    int ahead = steer_compass(widget->game->now, widget->active_hole).towards[direction];
    if (!push(widget, widget->selected, direction) &&
        !try_slide(widget, ahead, widget->active_hole) &&
        !explain_missing_edge(widget, direction)) {
        board_widget_say(widget, "The marked hole cannot go %s.", DIRECTION_NAMES[direction]);
    }
}

/* The selected pebble goes first; with nothing to pull into the hole, the last one carries on. */
void moves_arrow(BoardWidget *widget, Direction direction)
{
    if (widget->active_hole == NONE) {
        board_widget_say(widget, "There is no hole, so nothing can slide.");
        return;
    }
    if (preferences.arrows_move_hole) {
        move_hole(widget, direction);
        return;
    }

    Compass compass = steer_compass(widget->game->now, widget->active_hole);
    int behind = compass.towards[direction_opposite(direction)];
    if (!push(widget, widget->selected, direction) &&
        !try_slide(widget, behind, widget->active_hole) &&
        !push(widget, widget->last_moved, direction) &&
        !explain_missing_edge(widget, direction_opposite(direction))) {
        board_widget_say(widget, "No pebble can slide %s into the marked hole.",
                         DIRECTION_NAMES[direction]);
    }
}

static bool crosses_gate(const BoardWidget *widget, const IntList *row)
{
    for (int i = 1; i < row->count; i++) {
        if (route_is_gate(widget->game, row->items[i - 1], row->items[i])) {
            return true;
        }
    }
    return false;
}

/* Slides the shortest row that leads from the pebble to a hole, the active one if it can. It asks
 * instead if that row crosses a gate, and is not the only one. */
static bool slide_row(BoardWidget *widget, int vertex)
{
    IntList best = {0};
    int best_cost = 0;
    int rows = 0;
    for (int direction = 0; direction < DIRECTION_COUNT; direction++) {
        IntList row = steer_row(widget->game->now, vertex, (Direction)direction);
        bool is_active = row.count > 0 && row.items[row.count - 1] == widget->active_hole;
        int cost = row.count + (is_active ? 0 : widget->game->now->graph.vertex_count);
        rows += row.count > 0;
        if (row.count > 0 && (best.count == 0 || cost < best_cost)) {
            list_free(&best);
            best = row;
            best_cost = cost;
        } else {
            list_free(&row);
        }
    }

    if (rows > 1 && crosses_gate(widget, &best)) {
        board_widget_say(widget,
                         "Pebble %s can push more than one way. Move the nearer ones first.",
                         label_on(widget, vertex));
        list_free(&best);
        return true;
    }

    int slid = 0;
    for (int i = best.count - 2; i >= 0; i--) {
        slid += board_widget_act(
            widget, (GameStep){STEP_SLIDE, best.items[i], best.items[i + 1], slid > 0});
    }
    list_free(&best);
    return slid > 0;
}

void moves_pebble(BoardWidget *widget, int vertex)
{
    int hole = NONE;
    int exits = count_exits(widget, vertex, &hole);

    /* Asked again, the pebble that has just moved more likely means to go on than to go back. */
    bool is_clear = (vertex != widget->last_moved || vertex == widget->selected) &&
                    !route_is_gate(widget->game, vertex, widget->active_hole);
    if (exits == 1) {
        slide(widget, vertex, hole);
    } else if (exits > 1 && !(is_clear && slide(widget, vertex, widget->active_hole))) {
        widget->selected = vertex;
        do {
            moves_cycle_holes(widget, 1);
        } while (!can_slide(widget, vertex, widget->active_hole));
        board_widget_say(widget, "Which way for pebble %s? Press a direction, or click a hole.",
                         label_on(widget, vertex));
    } else if (exits == 0 && !slide_row(widget, vertex)) {
        widget->selected = vertex;
        if (!explain_gates_round(widget, vertex) &&
            !moves_explain_obstacle(widget, vertex, widget->active_hole)) {
            board_widget_say(widget, "Pebble %s has no hole to slide into.",
                             label_on(widget, vertex));
        }
    }
}

bool moves_confirm(BoardWidget *widget)
{
    return slide(widget, widget->selected, widget->active_hole);
}

bool moves_ask_which_twin(BoardWidget *widget, int vertex)
{
    int hole = NONE;
    if (vertex == NONE || count_exits(widget, vertex, &hole) != 1 ||
        !route_is_gate(widget->game, vertex, hole)) {
        return false;
    }
    for (int twin = 0; twin < widget->game->now->graph.vertex_count; twin++) {
        if (twin != vertex && board_of(widget)[twin] == board_of(widget)[vertex] &&
            count_exits(widget, twin, &hole) > 0) {
            board_widget_say(
                widget, "More than one pebble %s can move. Click or select the one that you mean.",
                label_on(widget, vertex));
            return true;
        }
    }
    return false;
}

void moves_hole(BoardWidget *widget, int vertex)
{
    if (!try_slide(widget, widget->selected, vertex)) {
        widget->active_hole = vertex;
        widget->selected = NONE;
    }
}

/* A pebble or, while a question is open, whatever can answer it. */
static bool can_be_pointed_at(const BoardWidget *widget, int vertex)
{
    return widget->question.count > 0 ? !board_widget_objection(widget, vertex)
                                      : board_of(widget)[vertex] != HOLE;
}

int moves_find_label(const BoardWidget *widget, int label)
{
    int best = NONE;
    int best_rank = NONE;
    for (int vertex = 0; vertex < widget->game->now->graph.vertex_count; vertex++) {
        if (board_of(widget)[vertex] != label) {
            continue;
        }
        int hole = NONE;
        int rank = (count_exits(widget, vertex, &hole) > 0) +
                   can_slide(widget, vertex, widget->active_hole);
        rank = widget->question.count > 0 ? can_be_pointed_at(widget, vertex) : rank;
        if (rank > best_rank) {
            best = vertex;
            best_rank = rank;
        }
    }
    return best;
}

typedef bool (*Wanted)(const BoardWidget *widget, int vertex);

/* The next wanted vertex after `from`, going round; NONE if there is none at all. */
static int cycle(const BoardWidget *widget, int from, int step, Wanted is_wanted)
{
    int count = widget->game->now->graph.vertex_count;
    int first = from == NONE && step < 0 ? 0 : from;
    for (int i = 1; i <= count; i++) {
        int vertex = wrap_int(first + i * step, count);
        if (is_wanted(widget, vertex)) {
            return vertex;
        }
    }
    return NONE;
}

static bool is_exit_of_selected(const BoardWidget *widget, int vertex)
{
    return can_slide(widget, widget->selected, vertex);
}

static bool can_be_filled(const BoardWidget *widget, int vertex)
{
    FOR_EACH_NEIGHBOUR (other, &widget->game->now->graph, vertex) {
        if (can_slide(widget, other, vertex)) {
            return true;
        }
    }
    return false;
}

static bool can_fill_active_hole(const BoardWidget *widget, int vertex)
{
    return can_slide(widget, vertex, widget->active_hole);
}

/* While a pebble with a choice of holes is selected, only those come round. */
void moves_cycle_holes(BoardWidget *widget, int step)
{
    int hole = NONE;
    bool has_choice = widget->selected != NONE && count_exits(widget, widget->selected, &hole) > 1;
    hole =
        cycle(widget, widget->active_hole, step, has_choice ? is_exit_of_selected : can_be_filled);

    widget->active_hole = hole != NONE ? hole : widget->active_hole;
    widget->selected = has_choice ? widget->selected : NONE;
    widget->last_moved = NONE;
}

void moves_cycle_neighbours(BoardWidget *widget, int step)
{
    widget->selected = cycle(widget, widget->selected, step, can_fill_active_hole);
}

void moves_cycle_pebbles(BoardWidget *widget, int step)
{
    widget->selected = cycle(widget, widget->selected, step, can_be_pointed_at);
}
