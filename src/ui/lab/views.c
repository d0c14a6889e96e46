/* The row of the lab's views, and going from one to another. */
#include "ui/lab/views.h"

static const struct {
    const char *name;
    void (*draw)(LabPane *pane);
    const char *summary;
    const char *advice; /* prose, as for keys_add_prose */
} VIEWS[LAB_VIEW_COUNT] = {
    [LAB_VIEW_LOOPS] = {"Loops", NULL, "'So far' is the permutation that the moves have made.", ""},
    [LAB_VIEW_ORBITS] = {"Orbits", lab_draw_orbits,
                         "An orbit is the places to which a group can send one pebble.",
                         "Click a label in the list, or press {lab.fix}, to fix that pebble. Its "
                         "stabilizer is the elements that leave it in its place."},
    [LAB_VIEW_ELEMENTS] = {"Elements", lab_draw_elements,
                           "These are the permutations that the loops can make.",
                           "Click one to watch it being made. To learn whether a permutation is in "
                           "the group, type it, as in {lab.member}1 2)(3 4)."},
    [LAB_VIEW_COSETS] = {"Cosets", lab_draw_cosets,
                         "gH is g and then a loop of H. Hg is a loop of H and then g.",
                         "Here g is the board so far. Play a kept loop, and gH stays the same. "
                         "Make another loop, and see whether gH and Hg differ."},
    [LAB_VIEW_CAYLEY] = {"Cayley", lab_draw_cayley,
                         "Each node is an element, and each arrow plays one loop.",
                         "Move on the board, or press a loop's letter, to walk the diagram. Click "
                         "a node to go there."},
    [LAB_VIEW_MOBIUS] = {"Möbius", lab_draw_mobius,
                         "On the pebbles 0 to 4 and ∞, each loop is a Möbius map.",
                         "The pebble x goes to the place (ax+b)/(cx+d), modulo 5. Move, and watch "
                         "the formula. The key {lab.infinity} stands for ∞."},
};

static int count_views(const Lab *lab)
{
    return lab->views.has_line ? LAB_VIEW_COUNT : LAB_VIEW_MOBIUS;
}

static void choose_view(Lab *lab, int view)
{
    if ((view == LAB_VIEW_MOBIUS) != (lab->views.current == LAB_VIEW_MOBIUS)) {
        lab_exchange_labels(lab);
    }
    lab->views.current = view;
    text_cut(&lab->widget.message, 0);
}

void lab_next_view(Lab *lab)
{
    choose_view(lab, (lab->views.current + 1) % count_views(lab));
}

void lab_free_views(Lab *lab)
{
    LabViews *views = &lab->views;
    lab_forget_groups(lab);
    board_group_free(&views->whole);
    list_free(&views->fixed);
    names_free(&views->other_labels);
    free(views->spots);
    *views =
        (LabViews){.current = views->current == LAB_VIEW_MOBIUS ? LAB_VIEW_LOOPS : views->current};
}

bool lab_click_view(Lab *lab, const Event *event)
{
    for (int i = 0; event->kind == EVENT_CLICK && i < lab->views.spot_count; i++) {
        LabSpot spot = lab->views.spots[i];
        if (rect_contains(spot.area, event->x, event->y)) {
            lab->views.spot_count = 0;
            lab->widget.question.count = 0;
            typing_cancel(&lab->widget.typing);
            text_cut(&lab->widget.message, 0);
            spot.act(lab, spot.value);
            return true;
        }
    }
    return false;
}

void lab_draw_tabs(Lab *lab, Canvas *canvas, Rect line)
{
    int x = line.x + 1;
    for (int view = 0; view < count_views(lab); view++) {
        Role role = view == lab->views.current ? ROLE_CHOSEN : ROLE_TEXT;
        int end =
            canvas_format(canvas, x, line.y, canvas_style(canvas, role), " %s ", VIEWS[view].name);
        lab_add_spot(lab, (Rect){x, line.y, end - x, 1}, choose_view, view);
        x = end + 1;
    }
}

void lab_draw_view(Lab *lab, Canvas *canvas, Rect area)
{
    Rect outer_clip = canvas_clip(canvas, area);
    LabPane pane = {lab, canvas, area};
    if (lab->views.current != LAB_VIEW_LOOPS) {
        VIEWS[lab->views.current].draw(&pane);
    } else {
        const Permutation *here = lab_here(lab);
        Text cycles = {0};
        if (here && permutation_moved(here) > 0) {
            lab_add_cycles(&cycles, lab, here);
        }
        lab_pane_enlarge(&pane, here && cycles.length == 0 ? "()" : text_string(&cycles));
        text_free(&cycles);
        lab_draw_panel(lab, canvas, pane.rest, lab_read(lab));
    }
    canvas->clip = outer_clip;
}

const char *lab_view_summary(const Lab *lab)
{
    return VIEWS[lab->views.current].summary;
}

const char *lab_view_advice(const Lab *lab)
{
    return VIEWS[lab->views.current].advice;
}
