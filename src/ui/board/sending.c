#include "ui/board/sending.h"

#include "game/route.h"
#include "game/steer.h"
#include "ui/board/jumps.h"
#include "ui/board/moves.h"
#include "ui/board/turning.h"

static const char BLOCKED[] = "No free path leads there.";
static const char AMBIGUOUS[] = "Several ways lead there, and they cannot be taken back. Drag the "
                                "pebble along the one that you want, or go a step at a time.";

static bool is_hole(const BoardWidget *widget, int vertex)
{
    return widget->game->now->start[vertex] == HOLE;
}

static const char *label_in_hand(const BoardWidget *widget)
{
    const Puzzle *puzzle = widget->game->now;
    return puzzle_label(puzzle, puzzle->start[widget->sending.pebble]);
}

static bool has_choice(const BoardWidget *widget, int vertex)
{
    IntList places = route_places(widget->game, vertex);
    bool has_several = places.count > 1;
    list_free(&places);
    return has_several;
}

void sending_take(BoardWidget *widget)
{
    sending_drop(widget);
    if (widget->selected != NONE && has_choice(widget, widget->selected)) {
        widget->sending.pebble = widget->selected;
    }
}

/* A drag that was traced over a gate is the player's own choice of way. */
static bool is_traced(const BoardWidget *widget, int to)
{
    const IntList *trail = &widget->sending.trail;
    bool crosses_gate = false;
    for (int i = 1; i < trail->count; i++) {
        crosses_gate |= route_is_gate(widget->game, trail->items[i - 1], trail->items[i]);
    }
    return crosses_gate && trail->items[trail->count - 1] == to;
}

/* Appends the way of the pebble in hand, or else returns why it has none. */
static const char *find_way(const BoardWidget *widget, int to, IntList *way)
{
    if (is_traced(widget, to)) {
        for (int i = 0; i < widget->sending.trail.count; i++) {
            list_add(way, widget->sending.trail.items[i]);
        }
        return NULL;
    }
    RouteOutcome outcome = route_find(widget->game, widget->sending.pebble, to, way);
    return outcome == ROUTE_FOUND ? NULL : outcome == ROUTE_BLOCKED ? BLOCKED : AMBIGUOUS;
}

static void send_to(BoardWidget *widget, int to)
{
    IntList way = {0};
    const char *objection = find_way(widget, to, &way);
    if (objection == AMBIGUOUS ||
        (objection && !moves_explain_obstacle(widget, widget->sending.pebble, to))) {
        board_widget_say(widget, "%s", objection);
    }
    for (int i = 1; i < way.count; i++) {
        board_widget_act(widget, (GameStep){STEP_SLIDE, way.items[i - 1], way.items[i], i > 1});
    }
    list_free(&way);
}

static const char *objection_to_place(const BoardWidget *widget, int vertex)
{
    return widget->sending.is_in_reach[vertex] ? NULL : BLOCKED;
}

static void place_picked(void *context, const int *vertices)
{
    BoardWidget *widget = context;
    widget->selected = widget->sending.pebble;
    send_to(widget, vertices[0]);
}

void sending_ask(BoardWidget *widget)
{
    sending_take(widget);
    IntList places = route_places(widget->game, widget->selected);
    bool *is_in_reach = NEW_ARRAY(bool, widget->game->now->graph.vertex_count);
    for (int i = 0; i < places.count; i++) {
        is_in_reach[places.items[i]] = true;
    }
    widget->sending.is_in_reach = is_in_reach;
    widget->selected = is_in_reach[widget->active_hole] ? widget->active_hole : places.items[0];
    list_free(&places);

    board_widget_ask(widget, (Question){.count = 1,
                                        .takes_holes = true,
                                        .prompts = {"Send it where? Move to a free place and "
                                                    "pick it, or click there."},
                                        .done = place_picked,
                                        .context = widget,
                                        .objection = objection_to_place});
}

/* A click on a chessboard is one jump, so it takes a second one to go further. */
static bool press_on_square(BoardWidget *widget, int square)
{
    if (widget->sending.aim == square) {
        send_to(widget, square);
        return true;
    }

    IntList way = {0};
    bool is_far = !find_way(widget, square, &way) && way.count > 2;
    widget->sending.aim = is_far ? square : NONE;
    if (is_far) {
        jumps_point_at(widget, square);
        text_format(&widget->message, " Click again to send it there in %d jumps.", way.count - 1);
    }
    list_free(&way);
    return is_far;
}

/* Where there are turns too, a drag moves a pebble along its ring or line. */
static bool is_on_track(const BoardWidget *widget, int vertex)
{
    const TurnShapes *shapes = turning_shapes(widget);
    for (int turn = 0; turn < shapes->count; turn++) {
        TurnForm form = shapes->items[turn].form;
        if ((form == TURN_RING || form == TURN_LINE) &&
            list_find(&widget->game->now->rules.turns.items[turn].points, vertex) != NONE) {
            return true;
        }
    }
    return false;
}

static void press_on_pebble(BoardWidget *widget, int vertex)
{
    bool is_again = sending_is_ready(widget) && widget->selected == vertex;
    if (jumps_are_in_use(widget)) {
        jumps_point_at(widget, vertex);
    }
    widget->selected = vertex;
    sending_take(widget);
    widget->sending.is_clicked = true;
    widget->sending.is_clicked_again = is_again;

    bool drags_turn = is_on_track(widget, vertex);
    if (!drags_turn) {
        list_add(&widget->sending.trail, vertex);
    }
    board_widget_say(widget, "Click a place to send pebble %s there%s.", label_in_hand(widget),
                     drags_turn ? "" : ", or drag it");
}

bool sending_press(BoardWidget *widget, int vertex)
{
    if (widget->question.count > 0) {
        return false;
    }
    if (!is_hole(widget, vertex)) {
        bool is_taken = has_choice(widget, vertex);
        if (is_taken) {
            press_on_pebble(widget, vertex);
        }
        return is_taken;
    }

    if (!sending_is_ready(widget)) {
        sending_take(widget);
    }
    if (!sending_is_ready(widget)) {
        return false;
    }
    if (jumps_are_in_use(widget)) {
        return press_on_square(widget, vertex);
    }
    send_to(widget, vertex);
    return true;
}

/* The trail grows by one slide at a time, and shrinks when the pointer comes back to it. */
static void extend_trail(BoardWidget *widget, int vertex)
{
    IntList *trail = &widget->sending.trail;
    const Puzzle *puzzle = widget->game->now;
    int last = trail->items[trail->count - 1];
    int index = list_find(trail, vertex);
    const Gate *gate = gates_find(&puzzle->rules.gates, last, vertex);

    if (index != NONE) {
        trail->count = index + 1;
    } else if (is_hole(widget, vertex) && graph_has_edge(&puzzle->graph, last, vertex) &&
               (!gate || gate_crossings(gate, last) > 0)) {
        list_add(trail, vertex);
    }
}

/* Where a swipe that ended off the holes was meant to go: the last one that it passed, or else the
 * one beside the pebble in its direction. NONE for any other event. */
static int swipe_aim(const BoardWidget *widget, const Event *event)
{
    static const int arrows[DIRECTION_COUNT] = {[DIRECTION_LEFT] = PRESS_LEFT,
                                                [DIRECTION_UP] = PRESS_UP,
                                                [DIRECTION_DOWN] = PRESS_DOWN,
                                                [DIRECTION_RIGHT] = PRESS_RIGHT};
    const IntList *trail = &widget->sending.trail;
    for (int direction = 0; direction < DIRECTION_COUNT; direction++) {
        if (event->key == arrows[direction]) {
            return trail->count > 1
                       ? trail->items[trail->count - 1]
                       : steer_compass(widget->game->now, trail->items[0]).towards[direction];
        }
    }
    return NONE;
}

bool sending_drag(BoardWidget *widget, const Event *event)
{
    Sending *sending = &widget->sending;
    if ((event->kind != EVENT_DRAG && event->kind != EVENT_RELEASE) || sending->trail.count == 0 ||
        !sending_is_ready(widget)) {
        return false;
    }

    int vertex = board_view_vertex_at(widget->view, event->x, event->y);
    sending->aim = vertex != NONE && is_hole(widget, vertex) ? vertex : NONE;
    sending->is_clicked_again &= vertex == sending->pebble;

    /* A knight passes over squares that it does not mean to land on. */
    if (vertex != NONE && !jumps_are_in_use(widget)) {
        extend_trail(widget, vertex);
    }
    if (event->kind == EVENT_DRAG) {
        return true;
    }

    if (sending->aim == NONE && !jumps_are_in_use(widget)) {
        sending->aim = swipe_aim(widget, event);
    }
    if (sending->aim != NONE) {
        send_to(widget, sending->aim);
    } else if (sending->is_clicked_again && !jumps_are_in_use(widget)) {
        moves_pebble(widget, vertex);
    }
    sending->aim = NONE;
    sending->trail.count = 0;
    return true;
}

bool sending_mark(const BoardWidget *widget, unsigned char *marks)
{
    const Sending *sending = &widget->sending;
    bool is_asking = widget->question.count > 0 && widget->question.done == place_picked;
    if (!is_asking && !(sending_is_ready(widget) && sending->is_clicked)) {
        return false;
    }

    IntList dots = {0};
    int aim = is_asking ? widget->selected : sending->aim;
    if (aim != NONE && !find_way(widget, aim, &dots)) {
        marks[aim] |= is_asking ? 0 : MARK_PICKED;
    } else if (!is_asking && !jumps_are_in_use(widget)) {
        dots = route_places(widget->game, sending->pebble);
    }
    for (int i = 0; i < dots.count; i++) {
        marks[dots.items[i]] |= is_hole(widget, dots.items[i]) ? MARK_ZONE : 0;
    }
    marks[sending->pebble] |= is_asking ? MARK_PICKED : 0;
    list_free(&dots);
    return true;
}
