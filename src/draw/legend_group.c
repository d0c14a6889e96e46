/* The group, and the permutation left to do. */
#include "draw/legend.h"
#include "group/group.h"
#include "words/labels.h"
#include "words/notation.h"

/* Below the logarithm of 2, and far above rounding errors. */
static const double LOG10_OF_ONE = 0.1;

/* Draws at the top of what is left of the area, and takes the rows used off it. */
static void add_paragraph(Canvas *canvas, Rect *rest, Role role, const char *text)
{
    int rows = rest->height > 0 ? canvas_wrap(canvas, *rest, canvas_style(canvas, role), text) : 0;
    rest->y += rows;
    rest->height -= rows;
}

/* The factors go in the order of the classes' letters, and stop where the row would overflow. */
static void add_name(Text *text, const Canvas *canvas, const Findings *findings, int columns)
{
    static const char more[] = " × …";
    const IntList *classes = &findings->legend->by_colour;

    for (int colour = 0; colour < classes->count; colour++) {
        size_t before = text->length;
        text_add(text, colour > 0 ? " × " : "");
        notation_add_class_group(text, &findings->analysis->classes[classes->items[colour]]);

        int reserved = colour + 1 < classes->count ? canvas_text_width(canvas, more) : 0;
        if (colour > 0 && canvas_text_width(canvas, text_string(text)) + reserved > columns) {
            text_cut(text, before);
            text_add(text, more);
            return;
        }
    }
    text_add(text, classes->count == 0 ? "trivial" : "");
}

/*
 * The share is exact for distinct pebbles, and twins can only raise it. When the parts of the board
 * hold the wrong pebbles, the group is not the goal's, and says only what is in reach from here.
 */
static void add_share(Text *text, const Findings *findings)
{
    const Analysis *analysis = findings->analysis;

    if (group_orbits_log10(analysis) < LOG10_OF_ONE) {
        text_add(text, "every shuffle");
    } else {
        text_add(text,
                 labels_repeat(findings->puzzle, analysis, NONE) ? "at least 1 in " : "1 in ");
        notation_add_orbits(text, analysis);
        text_add(text, " shuffles");
    }
    text_add(text, analysis->fault.kind == FAULT_COMPONENT ? " is in reach" : " solves");
}

int legend_draw_group(Canvas *canvas, Rect area, const Findings *findings)
{
    if (area.height < 2 || area.width <= 0) {
        return 0;
    }
    Rect rest = area;
    Text name = {0};
    Text order = {0};
    Text share = {0};

    add_name(&name, canvas, findings, area.width);
    text_add(&order, "order ");
    notation_add_order(&order, findings->analysis);
    if (rules_engine_is_exact(&findings->puzzle->rules)) {
        add_share(&share, findings);
    }

    char *both = text_new("%s, %s", text_string(&name), text_string(&order));
    add_paragraph(canvas, &rest, ROLE_HEADING, "Group");
    if (canvas_text_width(canvas, both) <= area.width) {
        add_paragraph(canvas, &rest, ROLE_TEXT, both);
    } else {
        add_paragraph(canvas, &rest, ROLE_TEXT, text_string(&name));
        add_paragraph(canvas, &rest, ROLE_TEXT, text_string(&order));
    }
    if (share.length > 0 &&
        canvas_wrapped_height(canvas, area.width, text_string(&share)) <= rest.height) {
        add_paragraph(canvas, &rest, ROLE_QUIET, text_string(&share));
    }

    free(both);
    text_free(&name);
    text_free(&order);
    text_free(&share);
    return area.height - rest.height;
}

static const char *without_cycles(const Analysis *analysis)
{
    const Instance *instance = &analysis->instance;

    if (analysis->fault.kind == FAULT_COMPONENT) {
        return "a jump between parts";
    }
    if (instance_is_solved(instance)) {
        return "nothing";
    }
    return instance->graph->vertex_count - analysis->pebble_count == 1 ? "just get the hole home"
                                                                       : "just get the holes home";
}

int legend_draw_left_to_do(Canvas *canvas, Rect area, const Findings *findings)
{
    if (area.height < 2 || area.width <= 0) {
        return 0;
    }
    const Analysis *analysis = findings->analysis;
    Rect rest = area;
    Text cycles = {0};

    if (analysis->fault.kind != FAULT_COMPONENT) {
        notation_add_cycles(&cycles, findings->puzzle, analysis, area.width * area.height / 2);
    }
    add_paragraph(canvas, &rest, ROLE_HEADING, "Left to do");
    if (cycles.length > 0) {
        add_paragraph(canvas, &rest, ROLE_TEXT, text_string(&cycles));
    } else {
        add_paragraph(canvas, &rest, ROLE_QUIET, without_cycles(analysis));
    }

    text_free(&cycles);
    return area.height - rest.height;
}
