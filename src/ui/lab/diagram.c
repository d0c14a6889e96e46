/*
 * The view of a Cayley diagram. If the whole will not fit, it shows the elements nearest to one of
 * them. The diagram looks alike from every element, so that part is the first few in the list, each
 * multiplied on the left by the centre.
 */
#include "draw/board/line.h"
#include "draw/map/map.h"
#include "graph/layout/layout.h"
#include "ui/lab/views.h"

enum {
    MOST_NODES = 60,
    MOST_IN_PART = 20,
    MOST_ARROWS = 6 /* kinds of them */
};

static void lay_out(LabDiagram *diagram, const Cayley *cayley, int count)
{
    bool is_joined[MOST_NODES][MOST_NODES] = {{0}};
    EdgeList edges = {0};
    for (int node = 0; node < count; node++) {
        for (int g = 0; g < cayley->generator_count; g++) {
            int next = cayley_step(cayley, node, g);
            if (next < count && next != node && !is_joined[node][next]) {
                is_joined[node][next] = is_joined[next][node] = true;
                edges_add(&edges, node, next);
            }
        }
    }
    Graph graph = graph_build(count, &edges);
    free(diagram->points);
    diagram->points = layout_graph(&graph);
    diagram->count = count;
    graph_free(&graph);
    edges_free(&edges);
}

static int depth_of(const Cayley *cayley, int node)
{
    return node == 0 ? 0 : 1 + depth_of(cayley, cayley->parents.items[node]);
}

/* The most nodes, up to `most`, that are all of those within some distance of the identity. */
static int count_nearest(const Cayley *cayley, int most)
{
    int count = min_int(most, cayley->count);
    while (count > 1 && count < cayley->count &&
           depth_of(cayley, count) == depth_of(cayley, count - 1)) {
        count--;
    }
    return count;
}

static void fit(LabDiagram *diagram, const Cayley *cayley, Rect area)
{
    Rect nodes[MOST_NODES];
    diagram->area = area;
    diagram->centre = 0;
    lay_out(diagram, cayley,
            cayley->count <= MOST_NODES ? cayley->count : count_nearest(cayley, MOST_IN_PART));
    while (diagram->count > 1 &&
           map_place_nodes(diagram->points, diagram->count, area, 1, nodes) < 1) {
        lay_out(diagram, cayley, count_nearest(cayley, min_int(MOST_IN_PART, diagram->count - 1)));
    }
}

/* Gives each node its element, and returns the node of `here`, or NONE. */
static int name_nodes(const LabDiagram *diagram, const Cayley *cayley, int here, int *elements)
{
    Permutation centre = cayley_element(cayley, diagram->centre);
    for (int node = 0; node < diagram->count; node++) {
        Permutation offset = cayley_element(cayley, node);
        Permutation product = permutation_compose(&centre, &offset);
        elements[node] = cayley_find(cayley, &product);
        permutation_free(&offset);
        permutation_free(&product);
    }
    permutation_free(&centre);
    return list_find(&(IntList){elements, diagram->count, diagram->count}, here);
}

static Style arrow_style(const Canvas *canvas, int generator)
{
    return style_lettering(theme_class(canvas->theme, generator));
}

static void draw_head(Canvas *canvas, Rect from, Rect to, Style style)
{
    int across = to.x - from.x;
    int down = to.y - from.y;
    const char *head = abs(across) > 2 * abs(down) ? (across > 0 ? "▶" : "◀")
                       : down > 0                  ? "▼"
                                                   : "▲";
    canvas_text(canvas, from.x + from.width / 2 + (int)lround(across / 2.0),
                from.y + (int)lround(down / 2.0), style, head);
}

/* A loop that is its own inverse needs no arrowhead. */
static void draw_arrows(Canvas *canvas, const Cayley *cayley, const Rect *nodes, int count)
{
    for (int pass = 0; pass < 2; pass++) {
        for (int at = 0; at < count * cayley->generator_count; at++) {
            int node = at % count;
            int g = at / count;
            int next = cayley_step(cayley, node, g);
            if (next >= count || next == node) {
                continue;
            }
            if (pass == 0) {
                line_draw(canvas, nodes[node], nodes[next], arrow_style(canvas, g), g % 2 == 1);
            } else if (cayley_step(cayley, next, g) != node) {
                draw_head(canvas, nodes[node], nodes[next], arrow_style(canvas, g));
            }
        }
    }
}

static void add_name(Text *text, const Lab *lab, const Cayley *cayley, int element)
{
    IntList word = cayley_word(cayley, element);
    lab_add_letters(text, lab, &word);
    list_free(&word);
}

/* The nodes bear their words if there is room, and are dots otherwise. */
static void draw_diagram(LabPane *pane, const LabGroup *group, const int *elements, int here)
{
    Canvas *canvas = pane->canvas;
    const LabDiagram *diagram = &pane->lab->views.diagram;
    Text names[MOST_NODES] = {{0}};
    Rect nodes[MOST_NODES];
    int width = 1;
    for (int node = 0; group->has_letters && node < diagram->count; node++) {
        add_name(&names[node], pane->lab, group->cayley, elements[node]);
        width = max_int(width, canvas_text_width(canvas, text_string(&names[node])));
    }
    bool has_names = group->has_letters &&
                     map_place_nodes(diagram->points, diagram->count, pane->rest, width, nodes) > 1;
    if (!has_names) {
        map_place_nodes(diagram->points, diagram->count, pane->rest, 1, nodes);
    }

    draw_arrows(canvas, group->cayley, nodes, diagram->count);
    for (int node = 0; node < diagram->count; node++) {
        const char *dot = node == here ? (canvas->ascii ? "@" : "◉") : elements[node] ? "○" : "★";
        canvas_centre(canvas, nodes[node],
                      canvas_style(canvas, node == here ? ROLE_CHOSEN : ROLE_HEADING),
                      has_names ? text_string(&names[node]) : dot);
        lab_add_spot(pane->lab, nodes[node], lab_play_numbered, elements[node]);
        text_free(&names[node]);
    }
}

static void draw_key(LabPane *pane, const LabGroup *group)
{
    Text text = {0};
    int x = pane->rest.x;
    for (int g = 0; g < group->cayley->generator_count; g++) {
        text_cut(&text, 0);
        text_add(&text, g % 2 ? "··▶ " : "──▶ ");
        if (group->has_letters) {
            text_add_char(&text, pane->lab->loops->names[g]);
        } else {
            lab_add_cycles(&text, pane->lab, &pane->lab->views.whole.generators[g]);
        }
        int right = pane->rest.x + pane->rest.width;
        if (x > pane->rest.x && x + canvas_text_width(pane->canvas, text_string(&text)) > right) {
            lab_pane_skip(pane);
            x = pane->rest.x;
        }
        x = 2 + canvas_fit(pane->canvas, (Rect){x, pane->rest.y, right - x, 1},
                           arrow_style(pane->canvas, g), text_string(&text));
    }
    lab_pane_skip(pane);
    text_free(&text);
}

void lab_draw_cayley(LabPane *pane)
{
    Lab *lab = pane->lab;
    const LabGroup *group = lab_pane_choose_group(pane);
    const Cayley *cayley = group ? group->cayley : NULL;
    if (!cayley || cayley->generator_count > MOST_ARROWS) {
        lab_pane_skip(pane);
        lab_pane_say(
            pane, ROLE_TEXT,
            "A diagram needs a small group, made by a few loops. Press %s to keep a loop or "
            "%s to forget one, and look at H.",
            keys_name(&LAB_KEYS, LAB_KEEP).text, keys_name(&LAB_KEYS, LAB_FORGET).text);
        return;
    }
    draw_key(pane, group);
    if (pane->rest.height < 3 || pane->rest.width < 3) {
        return;
    }

    LabPane foot = *pane;
    foot.rest = (Rect){pane->rest.x, pane->rest.y + --pane->rest.height, pane->rest.width, 1};
    LabDiagram *diagram = &lab->views.diagram;
    if (!diagram->points || diagram->area.width != pane->rest.width ||
        diagram->area.height != pane->rest.height) {
        fit(diagram, cayley, pane->rest);
    }
    const Permutation *board = lab_here(lab);
    int here = board ? cayley_find(cayley, board) : NONE;
    int elements[MOST_NODES];
    if (name_nodes(diagram, cayley, here, elements) == NONE && here != NONE) {
        diagram->centre = here;
    }
    draw_diagram(pane, group, elements, name_nodes(diagram, cayley, here, elements));

    if (here == NONE) {
        lab_pane_say(&foot, ROLE_WARNING,
                     board ? "The board is not in this group." : "Move until every hole is home.");
    } else if (diagram->count < cayley->count) {
        lab_pane_say(&foot, ROLE_QUIET, "These are the %d elements near you.", diagram->count);
    } else {
        lab_pane_say(&foot, ROLE_QUIET, "You are at the lit node.");
    }
}
