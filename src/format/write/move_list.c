#include "format/write/move_list.h"

#include "format/compass.h"
#include "game/turn_shape.h"
#include "words/labels.h"

/* With one hole, a direction says which tile slides even among twins. */
static bool has_directions(const Puzzle *puzzle)
{
    return compass_hole(puzzle) != NONE && !rules_have_tools(&puzzle->rules);
}

bool move_list_names_places(const Puzzle *puzzle, const StepList *steps)
{
    bool has_only_turns = true;
    for (int i = 0; i < steps->count; i++) {
        has_only_turns &= steps->items[i].kind == STEP_TURN;
    }
    return !has_only_turns && !has_directions(puzzle);
}

static void add_turn(Text *text, const Puzzle *puzzle, const TurnShapes *shapes, const int *board,
                     Step step)
{
    const Turn *turn = &puzzle->rules.turns.items[step.from];
    const TurnShape *shape = &shapes->items[step.from];
    bool is_onward = turn_shape_is_onward(shapes, step);
    if (shape->form == TURN_LINE) {
        static const char *const WAYS[2][2] = {{"left", "right"}, {"up", "down"}};
        Point point = puzzle->shape.points[turn->points.items[0]];
        text_format(text, "%s %d %s", shape->is_upright ? "column" : "row",
                    (int)(shape->is_upright ? point.x : point.y) + 1,
                    WAYS[shape->is_upright][is_onward]);
    } else if (shape->form == TURN_HOLE_MOVE) {
        int from = turn_image(turn, step.to, turn_needed_hole(turn, step.to));
        text_format(text, "%s into the hole", puzzle_label(puzzle, board[from]));
    } else if (shape->form == TURN_RING && shape->has_room) {
        text_format(text, "%s %s", turn->name, is_onward ? "clockwise" : "anticlockwise");
    } else {
        text_format(text, "%s%s", turn->name, step.to && shape->form == TURN_RING ? " back" : "");
    }
}

static void add_tool(Text *text, const Puzzle *puzzle, const int *board, Step step)
{
    text_format(text, "%s ", step_name(step.kind));
    for (int end = 0; end < (step.kind == STEP_LIFT ? 1 : 2); end++) {
        int vertex = end ? step.to : step.from;
        text_add(text, end ? " and " : "");
        if (step.kind != STEP_LINK) {
            text_format(text, "%s at ", puzzle_label(puzzle, board[vertex]));
        }
        puzzle_add_vertex_id(puzzle, vertex, text);
    }
}

static const char *direction_of(const Puzzle *puzzle, Step step)
{
    char letter = compass_letter(puzzle, (Move){step.from, step.to});
    return letter == 'L' ? "left" : letter == 'R' ? "right" : letter == 'U' ? "up" : "down";
}

/* `previous` is the slide before it in the same phrase, or NULL. */
static void add_slide(Text *text, const Puzzle *puzzle, const int *board, const Step *previous,
                      Step step)
{
    const char *label = puzzle_label(puzzle, board[step.from]);
    bool goes_on = previous && previous->to == step.from;
    text_add(text, previous && !goes_on ? ", " : "");
    if (has_directions(puzzle)) {
        text_format(text, "%s %s", goes_on ? "," : label, direction_of(puzzle, step));
        return;
    }
    if (!goes_on) {
        if (strcmp(label, "-") != 0) { /* which levels give to pebbles that do not matter */
            text_format(text, "%s%s: ", label_number(label) != NONE ? "pebble " : "", label);
        }
        puzzle_add_vertex_id(puzzle, step.from, text);
    }
    text_add(text, " → ");
    puzzle_add_vertex_id(puzzle, step.to, text);
}

/* A phrase is one move, or where each slide is a move, the slides of one pebble. */
static bool continues_phrase(const Rules *rules, const Step *previous, Step step)
{
    return previous->kind == STEP_SLIDE && step.kind == STEP_SLIDE &&
           (rules->metric == METRIC_SLIDES ? previous->to == step.from
                                           : step_cost_after(rules, previous, step) == 0);
}

static void add_phrase(Document *document, int first, int last, const char *words)
{
    document_open(document, PART_PHRASE);
    if (first == last) {
        document_add(document, PART_STRONG, "%d. ", first);
    } else if (first < last) {
        document_add(document, PART_STRONG, "%d–%d. ", first, last);
    }
    document_add_text(document, words);
    document_close(document, PART_PHRASE);
    document_add_text(document, " ");
}

void move_list_add(Document *document, const Puzzle *puzzle, const StepList *steps)
{
    const Rules *rules = &puzzle->rules;
    TurnShapes shapes = turn_shapes_new(puzzle, puzzle->shape.points);
    OwnedPosition now = position_copy(puzzle_position(puzzle));
    Text words = {0};

    document_open(document, PART_NOTE);
    for (int i = 0, moves = 0, first = 1; i < steps->count; i++) {
        const Step *step = &steps->items[i];
        if (step->kind == STEP_SLIDE) {
            add_slide(&words, puzzle, now.board, words.length > 0 ? step - 1 : NULL, *step);
        } else if (step->kind == STEP_TURN) {
            add_turn(&words, puzzle, &shapes, now.board, *step);
        } else {
            add_tool(&words, puzzle, now.board, *step);
        }
        position_apply(&now, *step);
        moves += step_cost_after(rules, i > 0 ? step - 1 : NULL, *step);

        if (i + 1 == steps->count || !continues_phrase(rules, step, step[1])) {
            text_add(&words, i + 1 == steps->count ? "." : ";");
            add_phrase(document, first, moves, words.chars);
            text_cut(&words, 0);
            first = moves + 1;
        }
    }
    document_close(document, PART_NOTE);
    text_free(&words);
    position_free(&now);
    turn_shapes_free(&shapes);
}
