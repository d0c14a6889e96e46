/* The view of θ0's loops as Möbius maps. While it is open, the pebbles are called 0 to 4 and ∞. */
#include "ui/lab/views.h"

/* ASCII spells ∞ as a word, which is too long for a tile. */
static const char *name_point(const Lab *lab, int x)
{
    return x == MOBIUS_INFINITY && lab->screen.app->ascii ? "i" : mobius_point_name(x);
}

static const char *mapping(const LabPane *pane)
{
    return pane->canvas->ascii ? "x -> " : "x → ";
}

void lab_find_line(Lab *lab)
{
    const Puzzle *now = lab_now(lab);
    LabViews *views = &lab->views;
    int holes = lab_hole_count(lab);
    if (holes > 1 || now->graph.vertex_count - holes != MOBIUS_POINTS) {
        return;
    }
    const BoardGroup *whole = lab_whole_group(lab);
    views->has_line = mobius_line_find(whole->generators, whole->count, &views->line);
    for (int label = 0; views->has_line && label < names_count(&now->labels); label++) {
        int x = 0;
        while (x < MOBIUS_POINTS && lab_home(lab)[views->line.places[x]] != label) {
            x++;
        }
        char *unused = text_new("#%d", label);
        names_add(&views->other_labels, label == HOLE       ? names_get(&now->labels, HOLE)
                                        : x < MOBIUS_POINTS ? name_point(lab, x)
                                                            : unused);
        free(unused);
    }
}

void lab_exchange_labels(Lab *lab)
{
    BoardWidget *widget = &lab->widget;
    Names shown = widget->game->now->labels;
    widget->game->now->labels = lab->views.other_labels;
    lab->views.other_labels = shown;
    typing_cancel(&widget->typing);
    board_view_free(widget->view);
    widget->view = board_view_new(widget->game->now, VIEW_BOARD);
}

void lab_leave_mobius(Lab *lab)
{
    if (lab->views.current == LAB_VIEW_MOBIUS) {
        lab_exchange_labels(lab);
        lab->views.current = LAB_VIEW_LOOPS;
    }
}

static void draw_table(LabPane *pane, Mobius map)
{
    Text points = {0};
    Text images = {0};
    for (int x = 0; x < MOBIUS_POINTS; x++) {
        text_format(&points, "   %s", name_point(pane->lab, x));
        text_format(&images, "   %s", name_point(pane->lab, mobius_apply(map, x)));
    }
    lab_pane_say(pane, ROLE_TEXT, "Pebble  %s", text_string(&points));
    lab_pane_say(pane, ROLE_TEXT, "Place   %s", text_string(&images));
    text_free(&points);
    text_free(&images);
}

static void draw_loop(LabPane *pane, char name, const Permutation *permutation)
{
    Mobius map;
    Text text = {0};
    mobius_of(&pane->lab->views.line, permutation, &map);
    if (name) {
        text_format(&text, "%c: ", name);
    }
    text_add(&text, mapping(pane));
    mobius_add_formula(&text, map);
    text_add(&text, "  ");
    lab_add_cycles(&text, pane->lab, permutation);
    canvas_fit(pane->canvas, pane->rest, canvas_style(pane->canvas, ROLE_TEXT), text_string(&text));
    lab_pane_skip(pane);
    text_free(&text);
}

void lab_draw_mobius(LabPane *pane)
{
    Lab *lab = pane->lab;
    const Permutation *here = lab_here(lab);
    Mobius map;
    Text text = {0};
    lab_pane_say(pane, ROLE_HEADING, "So far, with the hole home");
    if (here && mobius_of(&lab->views.line, here, &map)) {
        mobius_add_formula(&text, map);
        lab_pane_enlarge(pane, text_string(&text));
        lab_pane_say(pane, ROLE_KEY, "%s%s", mapping(pane), text_string(&text));
        draw_table(pane, map);
    } else {
        lab_pane_say(pane, ROLE_WARNING,
                     here ? "This board is no Möbius map, so no moves can make it."
                          : "Move until the hole is home.");
    }
    text_free(&text);

    lab_pane_skip(pane);
    const Alphabet *loops = lab->loops;
    const BoardGroup *whole = lab_whole_group(lab);
    lab_pane_say(pane, ROLE_HEADING,
                 loops->count > 0 ? "The kept loops" : "Loops that make all 120");
    for (int i = 0; i < (loops->count > 0 ? loops->count : whole->count); i++) {
        if (loops->count > 0) {
            draw_loop(pane, loops->names[i], &loops->words[i].permutation);
        } else {
            draw_loop(pane, '\0', &whole->generators[i]);
        }
    }
}
