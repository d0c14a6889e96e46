/* The view of a group's orbits, and of the stabilizer of some pebbles. */
#include "ui/lab/views.h"
#include "words/notation.h"

static int home_of(const Lab *lab, int label)
{
    int size = lab_now(lab)->graph.vertex_count;
    int place = 0;
    while (place < size - 1 && lab_home(lab)[place] != label) {
        place++;
    }
    return place;
}

static void fix_or_free(Lab *lab, int place)
{
    IntList *fixed = &lab->views.fixed;
    int index = list_find(fixed, place);
    if (index == NONE) {
        list_add(fixed, place);
    } else {
        memmove(fixed->items + index, fixed->items + index + 1,
                sizeof(int) * (size_t)(--fixed->count - index));
    }
    subgroup_free(lab->views.stabilizer);
    lab->views.stabilizer = NULL;
}

static void pebble_picked(void *context, const int *vertices)
{
    Lab *lab = context;
    fix_or_free(lab, home_of(lab, lab_now(lab)->start[vertices[0]]));
    lab->widget.selected = NONE;
}

void lab_ask_fix(Lab *lab)
{
    lab_leave_mobius(lab);
    lab->views.current = LAB_VIEW_ORBITS;
    board_widget_ask(&lab->widget,
                     (Question){.count = 1,
                                .prompts = {"Fix which pebble, or free which fixed one? Click it, "
                                            "type it, or move to it and pick it."},
                                .done = pebble_picked,
                                .context = lab});
}

/* The group whose orbits have colours; NULL if it is not known. */
static const Subgroup *acting_group(Lab *lab)
{
    LabViews *views = &lab->views;
    const Subgroup *group = lab_shown_group(lab)->subgroup;
    if (group && views->fixed.count > 0 && !views->stabilizer) {
        views->stabilizer = subgroup_stabilizer(group, &views->fixed);
        mpz_t images;
        mpz_init(images);
        subgroup_count_images(group, &views->fixed, images);
        text_cut(&lab->images, 0);
        notation_add_number(&lab->images, images);
        mpz_clear(images);
    }
    return views->stabilizer ? views->stabilizer : group;
}

int *lab_orbit_colours(Lab *lab, unsigned char *marks)
{
    const Puzzle *now = lab_now(lab);
    const Subgroup *group = acting_group(lab);
    int *colours = alloc_filled(now->graph.vertex_count, NONE);
    int *home_by_label = NEW_ARRAY(int, names_count(&now->labels));
    for (int place = 0; place < now->graph.vertex_count; place++) {
        home_by_label[lab_home(lab)[place]] = place;
    }
    for (int vertex = 0; group && vertex < now->graph.vertex_count; vertex++) {
        if (now->start[vertex] != HOLE) {
            int place = home_by_label[now->start[vertex]];
            const Orbits *orbits = subgroup_orbits(group);
            colours[vertex] = orbits->count > 0 ? orbits->orbit_of[place] : NONE;
            marks[vertex] = list_find(&lab->views.fixed, place) == NONE ? 0 : MARK_PICKED;
        }
    }
    free(home_by_label);
    return colours;
}

/* Each label is a button. What finds no room in `most_rows` becomes an ellipsis. */
static void draw_places(LabPane *pane, const char *title, const IntList *places, Style style,
                        int most_rows)
{
    Canvas *canvas = pane->canvas;
    if (places->count == 0 || pane->rest.height == 0) {
        return;
    }
    int indent = canvas_format(canvas, pane->rest.x, pane->rest.y, canvas_style(canvas, ROLE_TEXT),
                               "%-9s", title);
    int x = indent;
    for (int i = 0; i < places->count; i++) {
        const char *label = puzzle_label(lab_now(pane->lab), lab_home(pane->lab)[places->items[i]]);
        int width = canvas_text_width(canvas, label) + 2;
        if (x > indent && x + width >= pane->rest.x + pane->rest.width) {
            if (--most_rows <= 0 || pane->rest.height == 1) {
                canvas_text(canvas, x, pane->rest.y, canvas_style(canvas, ROLE_QUIET), "…");
                break;
            }
            lab_pane_skip(pane);
            x = indent;
        }
        lab_add_spot(pane->lab, (Rect){x, pane->rest.y, width, 1}, fix_or_free, places->items[i]);
        x = canvas_format(canvas, x, pane->rest.y, style, " %s ", label);
    }
    lab_pane_skip(pane);
}

static void draw_orbits(LabPane *pane, const Subgroup *group)
{
    Lab *lab = pane->lab;
    const Orbits *orbits = subgroup_orbits(group);
    IntList still = {0};
    for (int place = 0; place < lab_now(lab)->graph.vertex_count; place++) {
        if (lab_home(lab)[place] != HOLE && list_find(&lab->views.fixed, place) == NONE &&
            (orbits->count == 0 || orbits->orbit_of[place] == NONE)) {
            list_add(&still, place);
        }
    }
    int rows = (pane->rest.height - (still.count > 0)) / max_int(1, orbits->count);
    for (int i = 0; i < orbits->count; i++) {
        if (pane->rest.height == 1 && i + 1 < orbits->count) {
            lab_pane_say(pane, ROLE_QUIET, "and %d more orbits", orbits->count - i);
        }
        char *title = text_new("Size %d", orbits->points[i].count);
        draw_places(pane, title, &orbits->points[i], theme_class(pane->canvas->theme, i), rows);
        free(title);
    }
    draw_places(pane, "Unmoved", &still, canvas_style(pane->canvas, ROLE_TEXT), pane->rest.height);
    list_free(&still);
}

static void draw_theorem(LabPane *pane, const LabGroup *group, const Subgroup *stabilizer)
{
    Lab *lab = pane->lab;
    const char *images = text_string(&lab->images);
    Text part = {0};
    Text whole = {0};
    lab_add_order(&part, stabilizer);
    lab_add_order(&whole, group->subgroup);
    draw_places(pane, "Fixed", &lab->views.fixed, canvas_style(pane->canvas, ROLE_CHOSEN), 2);

    char *product = text_new("%s×%s=%s", images, text_string(&part), text_string(&whole));
    if (!lab->is_large) {
        lab_pane_say(pane, ROLE_TEXT, "%s can send %s to %s %s%s. The stabilizer has order %s.",
                     group->name, lab->views.fixed.count == 1 ? "it" : "them", images,
                     lab->views.fixed.count == 1 ? "place" : "row",
                     lab->views.fixed.count == 1 ? (strcmp(images, "1") == 0 ? "" : "s")
                     : strcmp(images, "1") == 0  ? " of places"
                                                 : "s of places",
                     text_string(&part));
    }
    lab_pane_say(pane, ROLE_QUIET, "orbit × stabilizer = order");
    if (!lab_pane_enlarge(pane, product)) {
        lab_pane_say(pane, ROLE_GOOD, "%s × %s = %s", images, text_string(&part),
                     text_string(&whole));
        lab_pane_skip(pane);
    }
    free(product);
    text_free(&part);
    text_free(&whole);
}

void lab_draw_orbits(LabPane *pane)
{
    const LabGroup *group = lab_pane_choose_group(pane);
    if (!group) {
        return;
    }
    const Subgroup *acting = acting_group(pane->lab);
    bool has_fixed = pane->lab->views.fixed.count > 0;
    lab_pane_skip(pane);
    if (has_fixed) {
        draw_theorem(pane, group, acting);
    }
    lab_pane_say(pane, ROLE_HEADING, "The orbits of %s",
                 has_fixed ? "the stabilizer" : group->name);
    draw_orbits(pane, acting);
}
