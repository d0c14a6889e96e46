#include "ui/board/moves.h"

#include "ui/preferences.h"

static const char *const DIRECTION_NAMES[DIRECTION_COUNT] = {"left", "up", "down", "right"};

static const int *board_of(const Field *field)
{
    return field->game->now->start;
}

static const char *label_on(const Field *field, int vertex)
{
    return puzzle_label(field->game->now, board_of(field)[vertex]);
}

static bool can_slide(const Field *field, int from, int to)
{
    return game_allows(field->game, (Action){STEP_SLIDE, from, to, false});
}

static bool slide(Field *field, int from, int to)
{
    return field_act(field, (Action){STEP_SLIDE, from, to, false});
}

/* Says so, if it is a gate that stops the slide. */
static bool explain_gate(Field *field, int from, int to)
{
    Refusal refusal = game_refusal(field->game, (Action){STEP_SLIDE, from, to, false});
    if (refusal == REFUSAL_WRONG_WAY) {
        field_say(field, "Pebble %s cannot go against the arrow: that edge is one-way.",
                  label_on(field, from));
    } else if (refusal == REFUSAL_CRUMBLED) {
        field_say(field, "Pebble %s cannot cross: that edge has crumbled.", label_on(field, from));
    }
    return refusal == REFUSAL_WRONG_WAY || refusal == REFUSAL_CRUMBLED;
}

static bool explain_gates_round(Field *field, int vertex)
{
    const Gates *gates = &field->game->now->rules.gates;
    for (int i = 0; i < gates->count; i++) {
        Gate gate = gates->items[i];
        if ((gate.from == vertex && explain_gate(field, vertex, gate.to)) ||
            (gate.to == vertex && explain_gate(field, vertex, gate.from))) {
            return true;
        }
    }
    return false;
}

/* Whether the request has had its answer: the slide, or a word on the gate in its way. */
static bool try_slide(Field *field, int from, int to)
{
    return slide(field, from, to) || explain_gate(field, from, to);
}

/* How many holes the pebble can slide into. `hole` becomes one of them. */
static int count_exits(const Field *field, int vertex, int *hole)
{
    int count = 0;
    FOR_EACH_NEIGHBOUR (other, &field->game->now->graph, vertex) {
        if (can_slide(field, vertex, other)) {
            *hole = other;
            count++;
        }
    }
    return count;
}

static bool push(Field *field, int vertex, Direction direction)
{
    return vertex != NONE && board_of(field)[vertex] != HOLE &&
           try_slide(field, vertex, steer_compass(field->game->now, vertex).towards[direction]);
}

/* An edge that has crumbled is on no compass, so this looks at whatever lies that way. */
static bool explain_rubble(Field *field, Direction from_hole)
{
    int vertex = steer_cursor(field->game->now, field->active_hole, from_hole);
    return explain_gate(field, vertex, field->active_hole);
}

static void move_hole(Field *field, Direction direction)
{
    int ahead = steer_compass(field->game->now, field->active_hole).towards[direction];
    if (!push(field, field->selected, direction) && !try_slide(field, ahead, field->active_hole) &&
        !explain_rubble(field, direction)) {
        field_say(field, "The marked hole cannot go %s.", DIRECTION_NAMES[direction]);
    }
}

/* The selected pebble goes first; with nothing to pull into the hole, the last one carries on. */
void moves_arrow(Field *field, Direction direction)
{
    if (field->active_hole == NONE) {
        field_say(field, "There is no hole, so nothing can slide.");
        return;
    }
    if (preferences.arrows_move_hole) {
        move_hole(field, direction);
        return;
    }

    Compass compass = steer_compass(field->game->now, field->active_hole);
    int behind = compass.towards[direction_opposite(direction)];
    if (!push(field, field->selected, direction) && !try_slide(field, behind, field->active_hole) &&
        !push(field, field->last_moved, direction) &&
        !explain_rubble(field, direction_opposite(direction))) {
        field_say(field, "No pebble can slide %s into the marked hole.",
                  DIRECTION_NAMES[direction]);
    }
}

/* Slides the shortest row that leads from the pebble to a hole, the active one if it can. */
static bool slide_row(Field *field, int vertex)
{
    IntList best = {0};
    int best_cost = 0;
    for (int direction = 0; direction < DIRECTION_COUNT; direction++) {
        IntList row = steer_row(field->game->now, vertex, (Direction)direction);
        bool is_active = row.count > 0 && row.items[row.count - 1] == field->active_hole;
        int cost = row.count + (is_active ? 0 : field->game->now->graph.vertex_count);
        if (row.count > 0 && (best.count == 0 || cost < best_cost)) {
            list_free(&best);
            best = row;
            best_cost = cost;
        } else {
            list_free(&row);
        }
    }

    int slid = 0;
    for (int i = best.count - 2; i >= 0; i--) {
        slid += field_act(field, (Action){STEP_SLIDE, best.items[i], best.items[i + 1], slid > 0});
    }
    list_free(&best);
    return slid > 0;
}

void moves_pebble(Field *field, int vertex)
{
    int hole = NONE;
    int exits = count_exits(field, vertex, &hole);

    /* Asked again, the pebble that has just moved more likely means to go on than to go back. */
    bool is_clear = vertex != field->last_moved || vertex == field->selected;
    if (exits == 1) {
        slide(field, vertex, hole);
    } else if (exits > 1 && !(is_clear && slide(field, vertex, field->active_hole))) {
        field->selected = vertex;
        do {
            moves_cycle_holes(field, 1);
        } while (!can_slide(field, vertex, field->active_hole));
        field_say(field, "Which way for pebble %s? Press a direction, or click a hole.",
                  label_on(field, vertex));
    } else if (exits == 0 && !slide_row(field, vertex)) {
        field->selected = vertex;
        if (!explain_gates_round(field, vertex)) {
            field_say(field, "Pebble %s has no hole to slide into.", label_on(field, vertex));
        }
    }
}

void moves_hole(Field *field, int vertex)
{
    if (!try_slide(field, field->selected, vertex)) {
        field->active_hole = vertex;
        field->selected = NONE;
    }
}

/* A pebble or, while a question is open, whatever can answer it. */
static bool can_be_pointed_at(const Field *field, int vertex)
{
    return field->question.count > 0 ? !field_objection(field, vertex)
                                     : board_of(field)[vertex] != HOLE;
}

int moves_find_label(const Field *field, int label)
{
    int best = NONE;
    int best_rank = NONE;
    for (int vertex = 0; vertex < field->game->now->graph.vertex_count; vertex++) {
        if (board_of(field)[vertex] != label) {
            continue;
        }
        int hole = NONE;
        int rank =
            (count_exits(field, vertex, &hole) > 0) + can_slide(field, vertex, field->active_hole);
        rank = field->question.count > 0 ? can_be_pointed_at(field, vertex) : rank;
        if (rank > best_rank) {
            best = vertex;
            best_rank = rank;
        }
    }
    return best;
}

typedef bool (*Wanted)(const Field *field, int vertex);

/* The next wanted vertex after `from`, going round; NONE if there is none at all. */
static int cycle(const Field *field, int from, int step, Wanted is_wanted)
{
    int count = field->game->now->graph.vertex_count;
    int first = from == NONE && step < 0 ? 0 : from;
    for (int i = 1; i <= count; i++) {
        int vertex = wrap_int(first + i * step, count);
        if (is_wanted(field, vertex)) {
            return vertex;
        }
    }
    return NONE;
}

static bool is_exit_of_selected(const Field *field, int vertex)
{
    return can_slide(field, field->selected, vertex);
}

static bool can_be_filled(const Field *field, int vertex)
{
    FOR_EACH_NEIGHBOUR (other, &field->game->now->graph, vertex) {
        if (can_slide(field, other, vertex)) {
            return true;
        }
    }
    return false;
}

static bool can_fill_active_hole(const Field *field, int vertex)
{
    return can_slide(field, vertex, field->active_hole);
}

/* While a pebble with a choice of holes is selected, only those come round. */
void moves_cycle_holes(Field *field, int step)
{
    int hole = NONE;
    bool has_choice = field->selected != NONE && count_exits(field, field->selected, &hole) > 1;
    hole = cycle(field, field->active_hole, step, has_choice ? is_exit_of_selected : can_be_filled);

    field->active_hole = hole != NONE ? hole : field->active_hole;
    field->selected = has_choice ? field->selected : NONE;
    field->last_moved = NONE;
}

void moves_cycle_neighbours(Field *field, int step)
{
    field->selected = cycle(field, field->selected, step, can_fill_active_hole);
}

void moves_cycle_pebbles(Field *field, int step)
{
    field->selected = cycle(field, field->selected, step, can_be_pointed_at);
}
