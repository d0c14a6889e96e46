/* The view that lists a group's elements, a page at a time. */
#include "ui/lab/views.h"

enum {
    MOST_PAGED = 1000000,
    WIDEST_WORD = 24
};

void lab_turn_page(Lab *lab, int pages)
{
    lab->views.first_row += pages * lab->views.page_rows;
}

static void draw_row(LabPane *pane, const LabGroup *group, int number, bool is_here)
{
    Canvas *canvas = pane->canvas;
    Rect line = {pane->rest.x, pane->rest.y, pane->rest.width, 1};
    Style style = canvas_style(canvas, is_here ? ROLE_CHOSEN : ROLE_TEXT);
    Text text = {0};
    canvas_fill(canvas, line, style);
    lab_add_spot(pane->lab, line, lab_play_numbered, number);

    if (group->cayley && group->has_letters) {
        IntList word = cayley_word(group->cayley, number);
        int width = min_int(line.width / 3, WIDEST_WORD);
        lab_add_letters(&text, pane->lab, &word);
        canvas_fit(canvas, (Rect){line.x, line.y, width - 1, 1},
                   is_here ? style : canvas_style(canvas, ROLE_KEY), text_string(&text));
        line.x += width;
        line.width -= width;
        text_cut(&text, 0);
        list_free(&word);
    }
    Permutation element = lab_numbered_element(pane->lab, group, number);
    lab_add_cycles(&text, pane->lab, &element);
    canvas_fit(canvas, line, style, text_string(&text));
    permutation_free(&element);
    text_free(&text);
    lab_pane_skip(pane);
}

static void draw_pager(LabPane *pane, int first, int end)
{
    Style style = canvas_style(pane->canvas, ROLE_KEY);
    int y = pane->rest.y;
    int x = canvas_text(pane->canvas, pane->rest.x, y, style, " ◀ ");
    lab_add_spot(pane->lab, (Rect){pane->rest.x, y, 3, 1}, lab_turn_page, -1);
    x = canvas_format(pane->canvas, x, y, canvas_style(pane->canvas, ROLE_QUIET),
                      "elements %d to %d", first + 1, end);
    canvas_text(pane->canvas, x, y, style, " ▶ ");
    lab_add_spot(pane->lab, (Rect){x, y, 3, 1}, lab_turn_page, 1);
}

void lab_draw_elements(LabPane *pane)
{
    const LabGroup *group = lab_pane_choose_group(pane);
    if (!group) {
        return;
    }
    LabViews *views = &pane->lab->views;
    const Permutation *board = lab_here(pane->lab);
    lab_pane_say(pane, ROLE_QUIET,
                 !board                                      ? "Move until every hole is home."
                 : subgroup_contains(group->subgroup, board) ? "The board so far is one of them."
                                                             : "The board so far is none of them.");

    int count = subgroup_small_order(group->subgroup, MOST_PAGED);
    count = count == NONE ? MOST_PAGED : count;
    int rows = views->page_rows = max_int(1, pane->rest.height - 1);
    int here = board && group->cayley ? cayley_find(group->cayley, board) : NONE;
    if (here != NONE && here != views->followed) {
        views->first_row = views->followed = here;
    }
    int first = views->first_row = clamp_int(views->first_row, 0, count - 1) / rows * rows;
    int end = min_int(count, first + rows);
    for (int number = first; number < end && pane->rest.height > 0; number++) {
        draw_row(pane, group, number, number == here);
    }
    if (count > rows && pane->rest.height > 0) {
        draw_pager(pane, first, end);
    }
}
