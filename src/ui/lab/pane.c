/* What the lab's views draw with. */
#include "draw/lettering.h"
#include "ui/lab/views.h"

static void use_rows(LabPane *pane, int rows)
{
    rows = min_int(rows, pane->rest.height);
    pane->rest.y += rows;
    pane->rest.height -= rows;
}

void lab_pane_skip(LabPane *pane)
{
    use_rows(pane, 1);
}

void lab_pane_say(LabPane *pane, Role role, const char *format, ...)
{
    Text text = {0};
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&text, format, arguments);
    va_end(arguments);

    Style style = style_with(canvas_style(pane->canvas, role), pane->lab->is_large * STYLE_BOLD);
    if (pane->rest.height > 0) {
        use_rows(pane, canvas_wrap(pane->canvas, pane->rest, style, text_string(&text)));
    }
    text_free(&text);
}

bool lab_pane_enlarge(LabPane *pane, const char *text)
{
    Rect blocks = {pane->rest.x, 2 * pane->rest.y, pane->rest.width, pane->rest.height};
    int size = pane->lab->is_large ? lettering_size(pane->canvas, text, blocks) : 0;
    if (size > 0) {
        blocks.y++;
        size = min_int(size, 2);
        int rows = (LETTERING_DOTS_HIGH * (pane->canvas->ascii ? 2 : size) + 1) / 2;
        blocks.height = 2 * rows;
        lettering_draw(pane->canvas, blocks, text, size, canvas_style(pane->canvas, ROLE_CHOSEN));
        use_rows(pane, rows + 1);
    }
    return size > 0;
}

void lab_add_spot(Lab *lab, Rect area, void (*act)(Lab *lab, int value), int value)
{
    LabViews *views = &lab->views;
    RESERVE(views->spots, views->spot_count, views->spot_capacity);
    views->spots[views->spot_count++] = (LabSpot){area, act, value};
}

void lab_show_group(Lab *lab, int is_subgroup)
{
    lab->views.shows_subgroup = is_subgroup;
    lab_forget_groups(lab);
}

const LabGroup *lab_pane_choose_group(LabPane *pane)
{
    static const char *const names[] = {" G: all loops ", " H: kept loops "};
    Lab *lab = pane->lab;
    int x = pane->rest.x;
    for (int i = 0; i < COUNT_OF(names); i++) {
        Role role = i == lab->views.shows_subgroup ? ROLE_CHOSEN : ROLE_QUIET;
        int end =
            canvas_text(pane->canvas, x, pane->rest.y, canvas_style(pane->canvas, role), names[i]);
        lab_add_spot(lab, (Rect){x, pane->rest.y, end - x, 1}, lab_show_group, i);
        x = end + 1;
    }
    lab_pane_skip(pane);

    const LabGroup *group = lab_shown_group(lab);
    if (!group->subgroup) {
        lab_pane_say(pane, ROLE_TEXT, "%s is too large to show here.", group->name);
        return NULL;
    }
    Text order = {0};
    lab_add_order(&order, group->subgroup);
    lab_pane_say(pane, ROLE_HEADING, "%s has order %s.%s", group->name, text_string(&order),
                 lab->views.shows_subgroup && lab->loops->count == 0 ? " No loop is kept yet."
                                                                     : "");
    text_free(&order);
    return group;
}
