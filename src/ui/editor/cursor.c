/* The cursor, and the edits that are made at it. */
#include "game/steer.h"
#include "graph/geometry.h"
#include "ui/editor/editor.h"
#include "ui/widgets/dialog.h"

static const Binding BINDINGS[] = {
    [CURSOR_LEFT] = {"left", {PRESS_LEFT, 'h'}, "go", "move the cursor"},
    [CURSOR_UP] = {"up", {PRESS_UP, 'k'}, NULL, NULL},
    [CURSOR_DOWN] = {"down", {PRESS_DOWN, 'j'}, NULL, NULL},
    [CURSOR_RIGHT] = {"right", {PRESS_RIGHT, 'l'}, NULL, NULL},
    [CURSOR_DRAW_LEFT] = {"draw-left", {PRESS_SHIFT_LEFT, 'H'}, "draw", "draw a path"},
    [CURSOR_DRAW_UP] = {"draw-up", {PRESS_SHIFT_UP, 'K'}, NULL, NULL},
    [CURSOR_DRAW_DOWN] = {"draw-down", {PRESS_SHIFT_DOWN, 'J'}, NULL, NULL},
    [CURSOR_DRAW_RIGHT] = {"draw-right", {PRESS_SHIFT_RIGHT, 'L'}, NULL, NULL},
    [CURSOR_ACT] = {"act", {PRESS_ENTER, ' '}, "add", "add, pick up, put down"},
    [CURSOR_DELETE] = {"delete", {'x', PRESS_DELETE}, "delete", "delete pebble or vertex"},
    [CURSOR_JOIN] = {"join", {'c'}, "connect", "connect or cut"},
    [CURSOR_ONE_WAY] = {"one-way", {'>'}, "one-way", "make an edge one-way"},
    [CURSOR_CRUMBLE] = {"crumble", {'%'}, "crumble", "make an edge crumble"},
    [CURSOR_MOVE] = {"move", {'v'}, "move", "move the vertex"},
    [CURSOR_RELABEL] = {"relabel", {'r'}, "relabel", "relabel the pebble"},
    [CURSOR_MATTERS] = {"matters", {'*'}, "matters", "pebble matters, or not"},
    [CURSOR_OTHER_BOARD] = {"other-board",
                            {PRESS_TAB, PRESS_BACK_TAB},
                            "goal",
                            "edit start or goal"},
    [CURSOR_UNDO] = {"undo", {'u'}, "undo", "undo"},
    [CURSOR_REDO] = {"redo", {'y', PRESS_CONTROL('r')}, "redo", "redo"},
};
const KeyTable CURSOR_KEYS = {"pen", "Editing at the cursor", BINDINGS, COUNT_OF(BINDINGS), NULL};

/* In squares of the grid: ground this near to a vertex is not free. */
static const double ELBOW_ROOM = 0.7;

static double squares_apart(const Editor *editor, Point a, Point b)
{
    return fmax(fabs(a.x - b.x), fabs(a.y - b.y)) / editor->grid.unit;
}

Site editor_site_near(const Editor *editor, Point position)
{
    const Puzzle *puzzle = editor->analysed.puzzle;
    Point ground = editor_grid_snap(&editor->grid, editor->analysed.view, position);
    Site site = {NONE, ground};
    double least = INFINITY;

    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        Point point = puzzle->shape.points[vertex];
        if (squares_apart(editor, point, ground) < ELBOW_ROOM &&
            point_distance(point, position) < least) {
            least = point_distance(point, position);
            site = (Site){vertex, point};
        }
    }
    return site;
}

/* One square on, or at a vertex on the way there. No vertex can be passed unseen. */
static Site site_towards(const Editor *editor, Direction direction)
{
    static const Point STEPS[DIRECTION_COUNT] = {{-1, 0}, {0, -1}, {0, 1}, {1, 0}};
    const Puzzle *puzzle = editor->analysed.puzzle;
    Point from = editor->cursor.point;
    Point step = STEPS[direction];
    Site site = editor_site_near(editor, point_plus(from, point_times(step, editor->grid.unit)));
    double least = INFINITY;

    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        Point point = puzzle->shape.points[vertex];
        Point offset = point_times(point_minus(point, from), 1 / editor->grid.unit);
        double ahead = point_dot(offset, step);
        double aside = fabs(point_cross(offset, step));
        if (ahead > aside / 2 && ahead < 1 + ELBOW_ROOM && aside < ELBOW_ROOM &&
            ahead + aside < least) {
            least = ahead + aside;
            site = (Site){vertex, point};
        }
    }

    /* Ground that belongs to the vertex in hand is stepped over. */
    if (site.vertex != NONE && site.vertex == editor->cursor.vertex) {
        return editor_site_near(editor, point_plus(from, point_times(step, 2 * editor->grid.unit)));
    }
    return site;
}

static int vertex_for(Editor *editor, Site site)
{
    return site.vertex != NONE ? site.vertex : edit_add_vertex(editor->edit, site.point);
}

void editor_draw_to(Editor *editor, Site site)
{
    edit_begin_group(editor->edit);
    Site start = editor->cursor;
    int from = vertex_for(editor, start);
    if (from != NONE && site.vertex == NONE) {
        /* A tray may have shifted to take in the first vertex. */
        Point now = edit_puzzle(editor->edit)->shape.points[from];
        site.point = point_plus(site.point, point_minus(now, start.point));
    }

    site.vertex = vertex_for(editor, site);
    if (from != NONE && site.vertex != NONE && from != site.vertex) {
        edit_join(editor->edit, from, site.vertex);
    }
    edit_end_group(editor->edit);
    editor->cursor = site;
}

static void join_or_cut(Editor *editor, int from, Site to)
{
    if (to.vertex != NONE && graph_has_edge(&editor->analysed.puzzle->graph, from, to.vertex)) {
        edit_cut(editor->edit, from, to.vertex);
    } else {
        editor->cursor = (Site){from, editor->analysed.puzzle->shape.points[from]};
        editor_draw_to(editor, to);
    }
}

static void put_down(Editor *editor)
{
    Site site = editor->cursor;
    Hold hold = editor->hold;
    if (hold == HOLD_DRAGGED) {
        hold = site.vertex != NONE ? HOLD_EDGE : HOLD_VERTEX;
    }

    if (site.vertex == editor->held) {
        editor->hold = HOLD_NOTHING;
        return;
    }
    Edge edge = {editor->held, site.vertex};
    if (site.vertex == NONE &&
        (editor->marking != MARKING_NOTHING || hold == HOLD_ONE_WAY || hold == HOLD_CRUMBLE)) {
        editor_say(editor, "The other end must be a vertex too.");
        return;
    }

    if (editor->marking != MARKING_NOTHING) {
        editor_mark(editor, edge.from, edge.to);
    } else if (hold == HOLD_ONE_WAY) {
        editor_toggle_one_way(editor, edge);
    } else if (hold == HOLD_CRUMBLE) {
        editor_ask_crossings(editor, edge);
    } else if (hold == HOLD_EDGE) {
        join_or_cut(editor, editor->held, site);
    } else if (hold == HOLD_PEBBLE && site.vertex != NONE) {
        edit_move_pebble(editor->edit, editor->board, editor->held, site.vertex);
    } else if (hold == HOLD_VERTEX && edit_move_vertex(editor->edit, editor->held, site.point)) {
        editor->cursor.vertex = editor->held;
    } else {
        editor_say(editor, hold == HOLD_PEBBLE ? "A pebble needs a vertex to stand on."
                                               : "A vertex needs free ground.");
        return;
    }
    editor->hold = HOLD_NOTHING;
}

static void pick_up(Editor *editor, Hold hold)
{
    if (editor->cursor.vertex == NONE) {
        editor_say(editor, "Put the cursor on a vertex first.");
        return;
    }
    editor->hold = hold;
    editor->held = editor->cursor.vertex;
}

static void act(Editor *editor)
{
    if (editor->marking == MARKING_TOOL) {
        editor_mark(editor, editor->cursor.vertex, NONE);
    } else if (editor->marking != MARKING_NOTHING) {
        editor_pick_for_turn(editor, editor->cursor.vertex);
    } else if (editor->cursor.vertex == NONE) {
        editor->cursor.vertex = vertex_for(editor, editor->cursor);
    } else if (editor_is_on_pebble(editor)) {
        pick_up(editor, HOLD_PEBBLE);
    } else {
        editor_add_pebble(editor, editor->cursor.vertex);
    }
}

static void delete_here(Editor *editor)
{
    if (editor_is_on_pebble(editor)) {
        editor_remove_pebble(editor, editor->cursor.vertex);
    } else if (editor->cursor.vertex != NONE) {
        edit_delete_vertex(editor->edit, editor->cursor.vertex);
        editor->cursor.vertex = NONE;
    }
}

static bool take_label(void *context, const char *label, Error *error)
{
    Editor *editor = context;
    if (!edit_check_label(label, error)) {
        return false;
    }
    edit_relabel(editor->edit, editor->board, editor->cursor.vertex, label);
    editor_refresh(editor);
    return true;
}

static void relabel(Editor *editor)
{
    if (!editor_is_on_pebble(editor)) {
        editor_say(editor, "Put the cursor on a pebble first.");
        return;
    }
    const Puzzle *puzzle = editor->analysed.puzzle;
    int label = edit_pebble(puzzle, editor->board, editor->cursor.vertex);
    dialog_ask(editor->screen.app,
               (TextRequest){"Label", "Pebbles with the same label count as the same.",
                             puzzle_label(puzzle, label), take_label, editor});
}

/* Vertices may be numbered anew, and a whole other board may come back. */
static void travel_in_time(Editor *editor, bool is_undo)
{
    if (!(is_undo ? edit_undo(editor->edit) : edit_redo(editor->edit))) {
        editor_say(editor, "There is nothing to %s.", is_undo ? "undo" : "redo");
        return;
    }
    editor->cursor.vertex = NONE;
    editor_refresh(editor);
    text_cut(&editor->message, 0); /* nothing that goes in this way is a loss */
    if (!editor_grid_suits(&editor->grid, editor->analysed.view)) {
        editor_refit(editor);
    }
}

/* What the command picks up, and puts down when it is given again. */
static Hold hold_of(int command)
{
    static const Hold HOLDS[COUNT_OF(BINDINGS)] = {[CURSOR_JOIN] = HOLD_EDGE,
                                                   [CURSOR_ONE_WAY] = HOLD_ONE_WAY,
                                                   [CURSOR_CRUMBLE] = HOLD_CRUMBLE,
                                                   [CURSOR_MOVE] = HOLD_VERTEX};
    return HOLDS[command];
}

static void start_tool(Editor *editor, int command)
{
    editor->hold = HOLD_NOTHING;
    if (command != CURSOR_ACT && (command != CURSOR_JOIN || editor->marking != MARKING_TOOL)) {
        editor->marking = MARKING_NOTHING;
    }
    switch (command) {
    case CURSOR_ACT:
        act(editor);
        break;
    case CURSOR_DELETE:
        delete_here(editor);
        break;
    case CURSOR_JOIN:
    case CURSOR_ONE_WAY:
    case CURSOR_CRUMBLE:
    case CURSOR_MOVE:
        pick_up(editor, hold_of(command));
        break;
    case CURSOR_RELABEL:
        relabel(editor);
        break;
    case CURSOR_MATTERS:
        editor_toggle_wanted(editor);
        break;
    case CURSOR_OTHER_BOARD:
        editor->board = editor_other_board(editor);
        break;
    case CURSOR_UNDO:
    case CURSOR_REDO:
        travel_in_time(editor, command == CURSOR_UNDO);
        break;
    default:
        editor_draw_to(editor, site_towards(editor, (Direction)(command - CURSOR_DRAW_LEFT)));
    }
}

void editor_use_cursor(Editor *editor, int command)
{
    Hold hold = editor->hold;
    if (command <= CURSOR_RIGHT) {
        editor->cursor = site_towards(editor, (Direction)command);
    } else if (hold != HOLD_NOTHING && (command == CURSOR_ACT || hold == hold_of(command))) {
        put_down(editor);
    } else if (editor->marking == MARKING_CYCLES && command == CURSOR_DELETE) {
        editor_unpick(editor);
    } else {
        start_tool(editor, command);
    }
}
