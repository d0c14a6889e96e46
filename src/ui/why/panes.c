#include "ui/why/panes.h"

#include "graph/geometry.h"

enum {
    GAP = 3,
    MOST_GLIDES = 500,
    PANS_TO_A_PANE = 3
};

static Pane pane_new(const Illustration *picture)
{
    return illustration_exists(picture)
               ? (Pane){.picture = picture, .view = board_view_new(&picture->puzzle, VIEW_BOARD)}
               : (Pane){0};
}

void panes_free(Panes *panes)
{
    board_view_free(panes->first.view);
    board_view_free(panes->second.view);
    board_view_free(panes->unfolded.view);
    *panes = (Panes){0};
}

void panes_show(Panes *panes, const ExplainStage *stage)
{
    panes_free(panes);
    *panes = (Panes){stage, pane_new(&stage->picture), pane_new(&stage->second),
                     pane_new(&stage->unfolded), .progress = 1};
}

static Point span_of(const Panes *panes)
{
    const Puzzle *shown = &panes->first.picture->puzzle;
    return box_size(box_around(shown->shape.points, shown->graph.vertex_count));
}

bool panes_are_wide(const Panes *panes)
{
    const double widest_in_a_column = 1.7;
    Point span = span_of(panes);
    return panes->second.picture || span.x > widest_in_a_column * span.y;
}

/* A picture goes to its focus when its room changes, and otherwise stays where it was panned. */
static void draw_pane(Pane *pane, Canvas *canvas, Rect area, const Glide *glides, int glide_count)
{
    const Illustration *picture = pane->picture;
    if (picture->caption.length > 0 && area.height > 1) {
        canvas_centre(canvas, area, canvas_style(canvas, ROLE_HEADING),
                      text_string(&picture->caption));
        area.y++;
        area.height--;
    }
    if (area.width <= 0 || area.height <= 0) {
        return;
    }

    board_view_place(pane->view, area);
    if (area.width != pane->area.width || area.height != pane->area.height) {
        board_view_follow(pane->view, picture->focus == NONE ? 0 : picture->focus);
    }
    pane->area = area;

    Scene scene = illustration_scene(picture);
    scene.glides = glides;
    scene.glide_count = glide_count;
    board_draw(canvas, pane->view, &scene);
}

/* A glide that runs backwards takes a pebble away from its place. */
static void draw_fold(Panes *panes, Canvas *canvas, Rect area)
{
    const EdgeList *ways = &panes->stage->ways;
    int count = min_int(ways->count, MOST_GLIDES);
    Glide *glides = NEW_ARRAY(Glide, count);
    for (int i = 0; i < count; i++) {
        glides[i] = (Glide){ways->items[i].to, ways->items[i].from, 1 - panes->progress};
    }
    draw_pane(&panes->unfolded, canvas, area, glides, count);
    free(glides);
}

/* How large a drawing of this span can be in the area. A row is two columns high. */
static double scale_in(Rect area, Point span)
{
    const double least_span = 1e-9;
    const int margin = 3;
    return fmin((area.width - 2 * margin) / 2.0 / fmax(span.x, least_span),
                (area.height - margin) / fmax(span.y, least_span));
}

void panes_draw(Panes *panes, Canvas *canvas, Rect area)
{
    if (!panes->second.picture) {
        draw_pane(&panes->first, canvas, area, NULL, 0);
        return;
    }

    Rect left = {area.x, area.y, (area.width - GAP) / 2, area.height};
    Rect top = {area.x, area.y, area.width, area.height / 2};
    bool is_stacked = scale_in(top, span_of(panes)) > scale_in(left, span_of(panes));
    Rect first = is_stacked ? top : left;
    Rect second = first;
    second.x += is_stacked ? 0 : left.width + GAP;
    second.y += is_stacked ? area.height - top.height : 0;

    for (int y = area.y; !is_stacked && y < area.y + area.height; y++) {
        canvas_text(canvas, second.x - 2, y, canvas_style(canvas, ROLE_RULE), "│");
    }
    draw_pane(&panes->first, canvas, first, NULL, 0);
    if (panes->unfolded.picture && panes->progress < 1) {
        draw_fold(panes, canvas, second);
    } else {
        draw_pane(&panes->second, canvas, second, NULL, 0);
    }
}

static bool can_pan(const Pane *pane)
{
    return pane->area.width > 0 && board_view_scrolls(pane->view);
}

bool panes_can_pan(const Panes *panes)
{
    return can_pan(&panes->first) || can_pan(&panes->second);
}

void panes_pan(Panes *panes, int across, int down)
{
    Pane *both[] = {&panes->first, &panes->second};
    for (int i = 0; i < COUNT_OF(both); i++) {
        if (can_pan(both[i])) {
            board_view_pan(both[i]->view, across * max_int(1, both[i]->area.width / PANS_TO_A_PANE),
                           down * max_int(1, both[i]->area.height / PANS_TO_A_PANE));
        }
    }
}

bool panes_drag(Panes *panes, const Event *event)
{
    if (event->kind == EVENT_CLICK) {
        Pane *pane =
            rect_contains(panes->second.area, event->x, event->y) ? &panes->second : &panes->first;
        panes->dragged = rect_contains(pane->area, event->x, event->y) ? pane : NULL;
    } else if (event->kind == EVENT_DRAG && panes->dragged) {
        board_view_pan(panes->dragged->view, panes->pointer.x - event->x,
                       panes->pointer.y - event->y);
    } else {
        panes->dragged = NULL;
    }
    panes->pointer = *event;
    return panes->dragged != NULL;
}
