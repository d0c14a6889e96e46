/*
 * The buttons that make turns: in the frame at the ends of a line, in the middle of a ring, on a
 * turntable, or else in a bar below the board. One layout serves both drawing and clicking.
 */
#include "draw/board/turns.h"

typedef struct {
    Rect cells;
    Step step;
    bool is_name; /* it shows the turn's name, and a click only chooses the turn */
} TurnButton;

typedef struct {
    TurnButton *items;
    int count;
    int capacity;
} TurnButtons;

static void add(TurnButtons *buttons, Rect cells, Step step, bool is_name)
{
    RESERVE(buttons->items, buttons->count, buttons->capacity);
    buttons->items[buttons->count++] = (TurnButton){cells, step, is_name};
}

static void add_line(TurnButtons *buttons, const BoardView *view, int turn)
{
    const Shape *tray = &view->puzzle->shape;
    bool is_upright = view->turns.items[turn].is_upright;
    Point at = view->index.points[view_turn(view, turn)->points.items[0]];
    Rect first = view_tile_at(view, is_upright ? (Point){at.x, 0} : (Point){0, at.y});
    Rect last = view_tile_at(view, is_upright ? (Point){at.x, tray->rows - 1}
                                              : (Point){tray->columns - 1, at.y});
    Spot border = view->scale.border;
    if (is_upright) {
        first = (Rect){first.x, first.y - border.y, first.width, border.y};
        last = (Rect){last.x, last.y + last.height, last.width, border.y};
    } else {
        first = (Rect){first.x - border.x, first.y, border.x, first.height};
        last = (Rect){last.x + last.width, last.y, border.x, last.height};
    }
    add(buttons, first, turn_shape_step(&view->turns, turn, false), false);
    add(buttons, last, turn_shape_step(&view->turns, turn, true), false);
}

static bool is_free(const BoardView *view, const TurnButtons *buttons, Rect cells)
{
    IntList near = {0};
    cells = rect_inset(cells, -1, 0);
    view_find(view, INDEX_POINTS, cells, &near);
    bool meets = false;
    for (int i = 0; i < near.count; i++) {
        meets |= rects_meet(board_view_tile(view, near.items[i]), cells);
    }
    for (int i = 0; i < buttons->count; i++) {
        meets |= rects_meet(buttons->items[i].cells, cells);
    }
    for (int turn = 0; turn < view->turns.count; turn++) {
        const TurnShape *shape = &view->turns.items[turn];
        meets |= shape->form == TURN_FLIP && shape->has_room &&
                 rects_meet(turntable_cells(view, turn), cells);
    }
    list_free(&near);
    return !meets;
}

/* The name over two buttons, as near the middle as they fit; or else two bare arrows. */
static void add_ring(TurnButtons *buttons, const BoardView *view, int turn)
{
    const int furthest = 4;
    Point middle = rect_middle(view_tile_at(view, view->turns.items[turn].centre));
    Step back = turn_shape_step(&view->turns, turn, false);
    Step onward = turn_shape_step(&view->turns, turn, true);
    int y = (int)middle.y;

    for (int i = 0; i <= 2 * furthest; i++) {
        int x = (int)middle.x - PAIR_WIDTH / 2 + (i % 2 ? -(i + 1) / 2 : i / 2);
        if (is_free(view, buttons, (Rect){x, y - 1, PAIR_WIDTH, 2})) {
            Rect name = label_centred((Rect){x, y - 1, PAIR_WIDTH, 1}, turn_name_width(view, turn));
            add(buttons, name, onward, true);
            add(buttons, (Rect){x, y, BUTTON_WIDTH, 1}, back, false);
            add(buttons, (Rect){x + BUTTON_WIDTH + 1, y, BUTTON_WIDTH, 1}, onward, false);
            return;
        }
    }
    add(buttons, (Rect){(int)middle.x - 1, y, 1, 1}, back, false);
    add(buttons, (Rect){(int)middle.x + 1, y, 1, 1}, onward, false);
}

static void add_turntable(TurnButtons *buttons, const BoardView *view, int turn)
{
    Rect cells = turntable_cells(view, turn);
    cells.y += 1;
    add(buttons, label_centred(cells, turn_flip_width(view, turn)), (Step){STEP_TURN, turn, 0},
        false);
}

/* A bar that is too long comes in pages, and shows the one with the chosen turn. */
static void add_bar(TurnButtons *buttons, const BoardView *view, int chosen)
{
    int first = 0;
    int end = 0;
    int width = -BAR_GAP;
    for (; end < view->turns.count; end++) {
        int more = turn_width_in_bar(view, end);
        if (more > 0 && width > 0 && width + more > view->area.width) {
            if (end > chosen) {
                break;
            }
            first = end;
            width = -BAR_GAP;
        }
        width += more;
    }

    Rect extent = board_view_extent(view);
    Rect bar =
        label_centred((Rect){extent.x, extent.y + extent.height - 1, extent.width, 1}, width);
    for (int turn = first, x = bar.x; turn < end; x += turn_width_in_bar(view, turn++)) {
        Step onward = turn_shape_step(&view->turns, turn, true);
        int name = turn_name_width(view, turn);
        if (turn_is_in_bar(view, turn) && view->turns.items[turn].form == TURN_RING) {
            add(buttons, (Rect){x, bar.y, BUTTON_WIDTH, 1},
                turn_shape_step(&view->turns, turn, false), false);
            add(buttons, (Rect){x + BUTTON_WIDTH + 1, bar.y, name, 1}, onward, true);
            add(buttons, (Rect){x + BUTTON_WIDTH + name + 2, bar.y, BUTTON_WIDTH, 1}, onward,
                false);
        } else if (turn_is_in_bar(view, turn)) {
            add(buttons, (Rect){x, bar.y, turn_flip_width(view, turn), 1}, onward, false);
        }
    }
}

static TurnButtons lay_out(const BoardView *view, int chosen)
{
    TurnButtons buttons = {0};
    for (int turn = 0; view->kind == VIEW_BOARD && turn < view->turns.count; turn++) {
        const TurnShape *shape = &view->turns.items[turn];
        if (shape->form == TURN_LINE) {
            add_line(&buttons, view, turn);
        } else if (shape->has_room) {
            (shape->form == TURN_RING ? add_ring : add_turntable)(&buttons, view, turn);
        }
    }
    if (view->bar_width > 0) {
        add_bar(&buttons, view, chosen);
    }
    return buttons;
}

static Rect clip_of(const BoardView *view, const TurnButton *button)
{
    return turn_is_in_bar(view, button->step.from) ? board_view_extent(view) : view->window;
}

TurnControl board_view_turn_at(const BoardView *view, int chosen, int x, int y)
{
    TurnButtons buttons = lay_out(view, chosen);
    TurnControl target = {{STEP_TURN, NONE, 0}, false};
    for (int i = 0; i < buttons.count; i++) {
        const TurnButton *button = &buttons.items[i];
        if (rect_contains(button->cells, x, y) && rect_contains(clip_of(view, button), x, y)) {
            target = (TurnControl){button->step, button->is_name};
        }
    }
    free(buttons.items);
    return target;
}

/* Whether the arrow keys would make the turn just now. */
static bool is_at_hand(const BoardView *view, const TurnScene *scene, int turn)
{
    return scene &&
           (view->turns.scheme == SCHEME_PAIR || turn == scene->chosen || turn == scene->crossing);
}

static bool is_lit(const BoardView *view, const TurnScene *scene, Step step)
{
    TurnForm form = view->turns.items[step.from].form;
    return scene && scene->lit.from == step.from &&
           (scene->lit.to == step.to || form == TURN_FLIP || form == TURN_HOLE_MOVE);
}

static void draw_line_end(Canvas *canvas, const BoardView *view, TurnButton button, Style style)
{
    static const char *const ARROWS[2][2] = {{"◀", "▶"}, {"▲", "▼"}};
    bool is_upright = view->turns.items[button.step.from].is_upright;
    bool is_onward = turn_shape_is_onward(&view->turns, button.step);
    Rect cells = button.cells;
    if (is_upright) {
        cells = label_centred(cells, cells.width > 3 ? 4 - cells.width % 2 : 1);
        cells.y += is_onward ? 0 : button.cells.height - 1;
        cells.y -= is_onward && canvas->ascii && view->scale.tile.y % 2 == 0;
    } else {
        cells = (Rect){cells.x, cells.y + (cells.height - 1) / 2, max_int(1, cells.width - 1), 1};
        cells.x += is_onward && button.cells.width > 1;
    }
    canvas_fill(canvas, cells, style);
    canvas_text(canvas, cells.x + (cells.width - !is_onward) / 2, cells.y, style,
                ARROWS[is_upright][is_onward]);
}

/* A button shows its arrow key too, while that key makes it. */
static void draw_button(Canvas *canvas, const BoardView *view, TurnButton button, Style style,
                        bool shows_key)
{
    static const char *const KEYS[DIRECTION_COUNT] = {"←", "↑", "↓", "→"};
    const char *key = KEYS[turn_shape_arrow(&view->turns, button.step)];
    bool is_onward = turn_shape_is_onward(&view->turns, button.step);
    const char *way = is_onward ? glyph_for(canvas, "↻", ">") : glyph_for(canvas, "↺", "<");
    Rect cells = button.cells;
    canvas_fill(canvas, cells, style);

    if (view->turns.items[button.step.from].form != TURN_RING) {
        canvas_text(canvas, cells.x + 1, cells.y, style,
                    shows_key ? key : glyph_for(canvas, "↻", "@"));
        canvas_fit(canvas, (Rect){cells.x + 3, cells.y, cells.width - 4, 1}, style,
                   view_turn(view, button.step.from)->name);
    } else if (shows_key && cells.width > 1 && !canvas->ascii) {
        canvas_format(canvas, cells.x + 1, cells.y, style, "%s %s", is_onward ? key : way,
                      is_onward ? way : key);
    } else {
        canvas_centre(canvas, cells, style, shows_key && cells.width > 1 ? key : way);
    }
    if (canvas->ascii && cells.width > 1) {
        canvas_text(canvas, cells.x, cells.y, style, "[");
        canvas_text(canvas, cells.x + cells.width - 1, cells.y, style, "]");
    }
}

void turn_buttons_draw(Canvas *canvas, const BoardView *view, const TurnScene *scene)
{
    TurnButtons buttons = lay_out(view, scene ? scene->chosen : NONE);
    for (int i = 0; i < buttons.count; i++) {
        TurnButton button = buttons.items[i];
        int turn = button.step.from;
        bool at_hand = is_at_hand(view, scene, turn);
        const TurnShape *shape = &view->turns.items[turn];
        Style style = at_hand || (shape->has_room && !scene) ? turn_style(canvas)
                                                             : canvas_style(canvas, ROLE_TRAY);
        style = is_lit(view, scene, button.step) ? canvas_style(canvas, ROLE_SOLVED) : style;

        Rect kept = canvas_clip(canvas, clip_of(view, &button));
        if (button.is_name) {
            canvas_fit(canvas, button.cells, canvas_style(canvas, at_hand ? ROLE_KEY : ROLE_QUIET),
                       view_turn(view, turn)->name);
        } else if (shape->form == TURN_LINE) {
            draw_line_end(canvas, view, button, style);
        } else {
            draw_button(canvas, view, button, style, at_hand && view->puzzle->rules.has_no_slides);
        }
        canvas->clip = kept;
    }
    free(buttons.items);
}
