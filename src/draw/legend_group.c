/* The group, and the permutation left to do. */
#include "draw/legend.h"
#include "group/labels.h"
#include "words/labels.h"
#include "words/notation.h"
#include "words/reason_partial.h"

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
    const Census *census = findings->legend->census;
    if (!census->name || !census->is_product) {
        notation_add_group(text, census->name ? census->name : "");
        return;
    }

    for (int colour = 0; colour < classes->count; colour++) {
        size_t before = text->length;
        text_add(text, colour > 0 ? " × " : "");
        notation_add_group(text,
                           census_class_name(census, &census->classes[classes->items[colour]]));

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
 * So does a group of turns, which knows nothing of the goal's holes.
 */
static void add_share(Text *text, const Findings *findings)
{
    const Census *census = findings->legend->census;
    bool is_goals = census->is_by_engine && findings->analysis->fault.kind != FAULT_COMPONENT;

    if (count_is_one(census->orbits)) {
        text_add(text, "every shuffle");
    } else {
        text_add(text, census_has_twins(census, NONE, findings->puzzle->start) ? "at least 1 in "
                                                                               : "1 in ");
        notation_add_count(text, census->orbits);
        text_add(text, " shuffles");
    }
    text_add(text, is_goals ? " can be won" : " is in reach");
}

int legend_draw_group(Canvas *canvas, Rect area, const Findings *findings)
{
    if (area.height < 2 || area.width <= 0) {
        return 0;
    }
    const Census *census = findings->legend->census;
    Rect rest = area;
    add_paragraph(canvas, &rest, ROLE_HEADING, "Group");
    if (!census->is_known) {
        add_paragraph(canvas, &rest, ROLE_QUIET, "not known");
        return area.height - rest.height;
    }

    Text name = {0};
    Text order = {0};
    Text share = {0};

    add_name(&name, canvas, findings, area.width);
    text_add(&order, "order ");
    notation_add_count(&order, census->order);
    if (!census->is_by_engine || rules_engine_is_exact(&findings->puzzle->rules)) {
        add_share(&share, findings);
    }

    char *both = text_new("%s, %s", text_string(&name), text_string(&order));
    if (name.length == 0) {
        add_paragraph(canvas, &rest, ROLE_TEXT, text_string(&order));
    } else if (canvas_text_width(canvas, both) <= area.width) {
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

bool legend_find_left_to_do(const Puzzle *puzzle, Permutation *left)
{
    int count = puzzle->graph.vertex_count;
    bool is_one =
        !rules_have_partial_goal(&puzzle->rules) && labels_most_alike(puzzle->start, count) <= 1;
    for (int vertex = 0; is_one && vertex < count; vertex++) {
        is_one = (puzzle->start[vertex] == HOLE) == (puzzle->goal[vertex] == HOLE);
    }
    if (!is_one) {
        return false;
    }

    int *homes = NEW_ARRAY(int, names_count(&puzzle->labels));
    for (int vertex = 0; vertex < count; vertex++) {
        homes[puzzle->goal[vertex]] = vertex;
    }
    *left = permutation_identity(count);
    for (int vertex = 0; vertex < count; vertex++) {
        left->image[vertex] = puzzle->start[vertex] == HOLE ? vertex : homes[puzzle->start[vertex]];
    }
    free(homes);
    return true;
}

static void add_to_get_home(Text *text, const Puzzle *puzzle, int columns)
{
    IntList missing = reason_partial_missing(puzzle);
    text_add(text, "get ");
    labels_add_runs(text, puzzle, &missing, max_int(1, columns - (int)strlen("get  home")));
    text_add(text, " home");
    list_free(&missing);
}

/* The cycles are read once the holes have gone home, which may push a pebble off its own place. */
static bool cycles_move_home_pebble(const Puzzle *puzzle, const Analysis *analysis)
{
    for (int place = 0; place < puzzle->graph.vertex_count; place++) {
        int label = analysis->frame[place];
        if (label != HOLE && carried_label(analysis, place) != label &&
            puzzle->start[analysis->origin[place]] == puzzle->goal[analysis->origin[place]]) {
            return true;
        }
    }
    return false;
}

/* In cycles where one permutation does it, and else as the few pebbles that matter, or a count. */
static int draw_left_by_labels(Canvas *canvas, Rect area, const Puzzle *puzzle)
{
    IntList missing = reason_partial_missing(puzzle);
    int wrong = missing.count;
    Rect rest = area;
    Text text = {0};
    Permutation left;
    if (wrong == 0) {
        text_add(&text, "nothing");
    } else if (legend_find_left_to_do(puzzle, &left)) {
        notation_add_permutation(&text, puzzle, puzzle->goal, &left, area.width * area.height / 2);
        permutation_free(&left);
    } else if (rules_have_partial_goal(&puzzle->rules)) {
        add_to_get_home(&text, puzzle, area.width);
    } else {
        text_format(&text, "%d pebble%s to get home", wrong, plural(wrong));
    }
    add_paragraph(canvas, &rest, ROLE_HEADING, "Left to do");
    add_paragraph(canvas, &rest, wrong > 0 ? ROLE_TEXT : ROLE_QUIET, text_string(&text));
    text_free(&text);
    list_free(&missing);
    return area.height - rest.height;
}

int legend_draw_left_to_do(Canvas *canvas, Rect area, const Findings *findings)
{
    if (area.height < 2 || area.width <= 0) {
        return 0;
    }
    if (!findings->legend->census->is_by_engine ||
        rules_have_partial_goal(&findings->puzzle->rules)) {
        return draw_left_by_labels(canvas, area, findings->puzzle);
    }
    const Analysis *analysis = findings->analysis;
    Rect rest = area;
    Text cycles = {0};

    bool has_cycles = analysis->fault.kind != FAULT_COMPONENT;
    if (has_cycles && cycles_move_home_pebble(findings->puzzle, analysis)) {
        add_to_get_home(&cycles, findings->puzzle, area.width);
    } else if (has_cycles) {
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
