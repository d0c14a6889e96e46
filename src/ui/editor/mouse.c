/* The mouse moves the cursor, and then does what a key would do there. */
#include "graph/geometry.h"
#include "ui/editor/editor.h"

static Site site_under(const Editor *editor, const Event *event)
{
    const AnalysedLevel *analysed = &editor->analysed;
    Rect area = editor->area;
    int x = clamp_int(event->x, area.x, area.x + area.width - 1);
    int y = clamp_int(event->y, area.y, area.y + area.height - 1);

    int vertex = board_view_vertex_at(analysed->view, x, y);
    return vertex != NONE ? (Site){vertex, analysed->puzzle->shape.points[vertex]}
                          : editor_site_near(editor, editor_grid_position(analysed->view, x, y));
}

static bool is_at_cursor(const Editor *editor, Site site)
{
    return point_distance(site.point, editor->cursor.point) == 0;
}

void editor_release_button(Editor *editor)
{
    if (editor->button == BUTTON_DRAWING) {
        edit_end_group(editor->edit);
    }
    if (editor->hold == HOLD_DRAGGED) {
        editor->hold = HOLD_NOTHING;
    }
    editor->button = BUTTON_UP;
}

static void press(Editor *editor, Site site)
{
    bool is_again = is_at_cursor(editor, site);
    editor->cursor = site;
    if (editor->hold != HOLD_NOTHING) {
        editor_use_cursor(editor, CURSOR_ACT);
    } else if (site.vertex != NONE) {
        editor->button =
            is_again || editor->marking != MARKING_NOTHING ? BUTTON_ON_CURSOR : BUTTON_ON_VERTEX;
    } else if (editor->marking == MARKING_NOTHING) {
        editor->button = BUTTON_DRAWING;
        edit_begin_group(editor->edit);
        editor_use_cursor(editor, CURSOR_ACT);
    }
}

static void drag(Editor *editor, Site site)
{
    if (editor->button == BUTTON_UP || is_at_cursor(editor, site)) {
        return;
    }
    if (editor->button == BUTTON_DRAWING) {
        editor_draw_to(editor, site);
        return;
    }
    if (editor->marking == MARKING_CYCLES || editor->marking == MARKING_HOLE) {
        return; /* their places are picked by clicks alone */
    }

    if (editor->hold == HOLD_NOTHING) {
        editor->hold = HOLD_DRAGGED;
        editor->held = editor->cursor.vertex;
    }
    editor->cursor = site;
}

static void release(Editor *editor)
{
    if (editor->hold == HOLD_DRAGGED || editor->button == BUTTON_ON_CURSOR) {
        editor_use_cursor(editor, CURSOR_ACT);
    }
    editor_release_button(editor);
}

static void delete_under(Editor *editor, const Event *event)
{
    const BoardView *view = editor->analysed.view;
    Edge edge = editor_grid_edge_at(view, event->x, event->y);
    if (editor->hold != HOLD_NOTHING) {
        editor->hold = HOLD_NOTHING;
    } else if (editor->marking == MARKING_CYCLES) {
        editor_unpick(editor);
    } else if (board_view_vertex_at(view, event->x, event->y) != NONE) {
        editor->cursor = site_under(editor, event);
        editor_use_cursor(editor, CURSOR_DELETE);
    } else if (edge.from != NONE) {
        edit_cut(editor->edit, edge.from, edge.to);
    }
}

/* A tile takes the click before an edge does, and so does the ground where a new one would go. */
static void click(Editor *editor, const Event *event)
{
    const BoardView *view = editor->analysed.view;
    Site site = site_under(editor, event);
    Edge edge = editor_grid_edge_at(view, event->x, event->y);
    bool is_on_site = editor_grid_covers(view, site.point, event->x, event->y);

    if (edge.from != NONE && !is_on_site && editor->hold == HOLD_NOTHING &&
        editor->marking == MARKING_NOTHING) {
        editor_open_edge(editor, edge);
    } else {
        press(editor, site);
    }
}

void editor_use_mouse(Editor *editor, const Event *event)
{
    bool is_inside = rect_contains(editor->area, event->x, event->y);
    if (event->kind == EVENT_CLICK && is_inside) {
        click(editor, event);
    } else if (event->kind == EVENT_DRAG) {
        drag(editor, site_under(editor, event));
    } else if (event->kind == EVENT_RELEASE) {
        release(editor);
    } else if (event->kind == EVENT_OTHER_CLICK && is_inside) {
        delete_under(editor, event);
    } else if (event->kind == EVENT_WHEEL) {
        editor_use_cursor(editor, event->key == PRESS_UP ? CURSOR_UP : CURSOR_DOWN);
    }
}
