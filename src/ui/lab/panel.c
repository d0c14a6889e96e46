/* Beside the lab's board: the permutation so far, the cosets, the loops and the classes. */
#include "ui/lab/internal.h"
#include "ui/screen_layout.h"
#include "words/notation.h"

enum {
    BOX_WIDTH = 4,
    BOX_HEIGHT = 3,
    MOST_BOXES = 9,
    LEAST_CYCLE_ROWS = 2,
    ROWS_AFTER_CYCLES = 17
};

/* Draws in at most `most_rows` at the top of what is left, takes them off, and empties the text. */
static void add_rows(Canvas *canvas, Rect *rest, int most_rows, Role role, Text *text)
{
    Rect room = {rest->x, rest->y, rest->width, min_int(most_rows, rest->height)};
    int rows = room.height > 0
                   ? canvas_wrap(canvas, room, canvas_style(canvas, role), text_string(text))
                   : 0;
    rest->y += rows;
    rest->height -= rows;
    text_free(text);
}

/* Its height is fixed, so that the cosets stand still while the pebbles move. */
static int draw_so_far(const Lab *lab, Canvas *canvas, Rect area, const LabReading *reading)
{
    int pebbles = lab_now(lab)->graph.vertex_count - lab_hole_count(lab);
    int cycle_rows = clamp_int(1 + 4 * pebbles / (area.width + 1), 1,
                               max_int(LEAST_CYCLE_ROWS, area.height - ROWS_AFTER_CYCLES));
    Rect rest = area;
    Text text = {0};

    int x = canvas_fit(canvas, rest, canvas_style(canvas, ROLE_HEADING), "So far");
    bool is_unread = !reading->holes_are_home && lab_has_turns(lab);
    if (!reading->holes_are_home && !is_unread) {
        canvas_text(canvas, x, rest.y, canvas_style(canvas, ROLE_QUIET),
                    lab_hole_count(lab) == 1 ? ", with the hole home" : ", with holes home");
    }
    rest.y++;
    rest.height--;
    if (is_unread) {
        text_add(&text, lab_hole_count(lab) == 1 ? "Bring the hole back to see."
                                                 : "Bring the holes back to see.");
        add_rows(canvas, &rest, cycle_rows + 1, ROLE_QUIET, &text);
        return cycle_rows + 2;
    }
    lab_add_cycles(&text, lab, &reading->so_far);
    add_rows(canvas, &rest, cycle_rows, ROLE_KEY, &text);
    notation_add_sign_and_order(&text, &reading->so_far);
    add_rows(canvas, &rest, 1, ROLE_TEXT, &text);
    return cycle_rows + 2;
}

/* The lit box differs in its lines too, for a screen with no colour. */
static void draw_box(Canvas *canvas, int x, int y, int coset, const LabReading *reading)
{
    bool is_lit = coset == reading->coset.small_number;
    Style frame = canvas_style(canvas, is_lit ? ROLE_KEY : ROLE_RULE);
    Style inside = canvas_style(canvas, is_lit ? ROLE_CHOSEN : ROLE_QUIET);

    canvas_text(canvas, x, y, frame, is_lit ? "┏━┓" : "╭─╮");
    canvas_text(canvas, x, y + 1, frame, is_lit ? "┃ ┃" : "│ │");
    canvas_text(canvas, x, y + 2, frame, is_lit ? "┗━┛" : "╰─╯");
    canvas_format(canvas, x + 1, y + 1, inside, "%d", coset + 1);
    if (coset == reading->goal_coset.small_number) {
        canvas_text(canvas, x + 1, y + 2, canvas_style(canvas, ROLE_HEADING), "★");
    }
}

/* Boxes for a few cosets, and a cell each for as many as fit in their room. Returns the rows. */
static int draw_boxes(Canvas *canvas, Rect area, const LabReading *reading)
{
    int count = reading->coset.small_count;
    if (count == NONE || count > area.width * BOX_HEIGHT) {
        return 0;
    }
    if (count <= min_int(MOST_BOXES, area.width / BOX_WIDTH)) {
        for (int coset = 0; coset < count; coset++) {
            draw_box(canvas, area.x + coset * BOX_WIDTH, area.y, coset, reading);
        }
        return BOX_HEIGHT;
    }

    for (int coset = 0; coset < count; coset++) {
        bool is_lit = coset == reading->coset.small_number;
        const char *unlit = coset == reading->goal_coset.small_number ? "★" : "□";
        canvas_text(canvas, area.x + coset % area.width, area.y + coset / area.width,
                    canvas_style(canvas, is_lit ? ROLE_KEY : ROLE_QUIET), is_lit ? "■" : unlit);
    }
    return (count + area.width - 1) / area.width;
}

static void add_coset_number(Text *text, const LabReading *reading, const Coset *coset)
{
    char *digits = text_new("%d", lab_coset_number(reading, coset));
    notation_add_digits(text, digits);
    free(digits);
}

static int draw_cosets(Lab *lab, Canvas *canvas, Rect area, const LabReading *reading)
{
    const Census *census = game_census(lab->widget.game);
    if (!census->is_known) {
        return 0;
    }
    Rect rest = area;
    Text text = {0};

    if (reading->coset.number) {
        text_add(&text, "Coset ");
        add_coset_number(&text, reading, &reading->coset);
    } else {
        text_add(&text, reading->way_home == VERDICT_REACHABLE ? "Coset 1" : "Outside coset 1");
    }
    text_add(&text, " of ");
    notation_add_count(&text, census->orbits);
    add_rows(canvas, &rest, 2, ROLE_HEADING, &text);

    int rows = lab->loops->count > LAB_MOST_LOOPS ? 0 : draw_boxes(canvas, rest, reading);
    rest.y += rows;
    rest.height -= rows;
    if (reading->goal_coset.number) {
        text_add(&text, "★ the goal is in coset ");
        add_coset_number(&text, reading, &reading->goal_coset);
    } else if (reading->goal_coset.status == COSET_NO_WAY) {
        text_add(&text, "The goal is in none: the holes cannot match it.");
    }
    if (text.length > 0) {
        add_rows(canvas, &rest, 2, ROLE_QUIET, &text);
    }
    return area.height - rest.height;
}

/* A click on its row plays it. */
static void draw_loop(Lab *lab, Canvas *canvas, Rect line, char name)
{
    Text cycles = {0};
    lab_add_word(&cycles, lab, alphabet_find(lab->loops, name));
    int x = canvas_format(canvas, line.x, line.y, canvas_style(canvas, ROLE_KEY), "%c ", name);
    canvas_fit(canvas, (Rect){x, line.y, line.x + line.width - x, 1},
               canvas_style(canvas, ROLE_TEXT), text_string(&cycles));
    if (name - 'a' < LAB_MOST_LOOPS) {
        app_add_button(lab->screen.app, line, keys_get(&LAB_KEYS, LAB_PLAY + name - 'a', 0));
    }
    text_free(&cycles);
}

static int draw_loops(Lab *lab, Canvas *canvas, Rect area)
{
    Rect rest = area;
    Text text = {0};

    const Census *census = game_census(lab->widget.game);
    if (!census->is_known) {
        text_add(&text, "The group is not known.");
    } else if (lab->loops->count == 0) {
        text_add(&text, "Group of order ");
    } else if (lab->turn_count > 0 && lab->is_complete) {
        text_add(&text, "These make the group, of order ");
    } else if (lab->generated.length == 0) {
        text_format(&text, "Loops move over %d pebbles: not counted. Group of order ",
                    SUBGROUP_MOST_POINTS);
    } else {
        text_format(&text, "%s make %s of ", lab->turn_count > 0 ? "These" : "Loops",
                    text_string(&lab->generated));
    }
    if (census->is_known) {
        notation_add_count(&text, census->order);
    }
    add_rows(canvas, &rest, 3, lab->is_complete ? ROLE_GOOD : ROLE_HEADING, &text);

    int left = lab->loops->count;
    for (char name = 'a'; left > 0 && rest.height > 0; name++) {
        if (rest.height == 1 && left > 1) {
            text_format(&text, "and %d more", left);
            add_rows(canvas, &rest, 1, ROLE_QUIET, &text);
        } else if (alphabet_find(lab->loops, name)) {
            draw_loop(lab, canvas, (Rect){rest.x, rest.y++, rest.width, 1}, name);
            rest.height--;
            left--;
        }
    }
    return area.height - rest.height;
}

void lab_draw_panel(Lab *lab, Canvas *canvas, Rect area, const LabReading *reading)
{
    Findings findings = board_widget_findings(&lab->widget);
    Rect outer_clip = canvas_clip(canvas, area);

    screen_use_rows(&area, draw_so_far(lab, canvas, area, reading));
    screen_use_rows(&area, draw_cosets(lab, canvas, area, reading));
    screen_use_rows(&area, draw_loops(lab, canvas, area));
    if (!lab->is_large) {
        legend_draw_classes(canvas, area, &findings);
    }
    canvas->clip = outer_clip;
}
