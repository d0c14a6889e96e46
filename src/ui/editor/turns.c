/* Drawing and changing turns. Each pick is an edit, so the verdict follows and nothing is pending.
 */
#include "ui/editor/editor.h"
#include "ui/widgets/dialog.h"

enum {
    CHOOSE_NAME,
    CHOOSE_CYCLES,
    CHOOSE_HOLE,
    CHOOSE_DELETE,
    CHOOSE_NO_HOLE
};

/* NULL while a new turn moves nothing. */
static const Turn *turn_in_hand(const Editor *editor)
{
    const Turns *turns = &edit_puzzle(editor->edit)->rules.turns;
    return editor->turn < turns->count ? &turns->items[editor->turn] : NULL;
}

static bool take_name(void *context, const char *line, Error *error)
{
    Editor *editor = context;
    if (!edit_check_turn_name(edit_puzzle(editor->edit), editor->turn, line, error)) {
        return false;
    }

    Turn turn = *turn_in_hand(editor);
    turn.name = alloc_string(line);
    edit_set_turn(editor->edit, editor->turn, &turn);
    free(turn.name);
    editor_refresh(editor);
    return true;
}

static void ask_name(Editor *editor)
{
    dialog_ask(editor->screen.app,
               (TextRequest){"Name of the turn", "Players and plans call it this.",
                             turn_in_hand(editor)->name, take_name, editor});
}

static void set_hole(Editor *editor, int vertex)
{
    Turn turn = *turn_in_hand(editor);
    turn.hole = vertex;
    edit_set_turn(editor->edit, editor->turn, &turn);
}

/* Gives the turn the cycles that are picked so far. False if they move nothing. */
static bool set_cycles(Editor *editor)
{
    const Turn *old = turn_in_hand(editor);
    Turn turn = {.name =
                     old ? alloc_string(old->name) : edit_next_turn_name(edit_puzzle(editor->edit)),
                 .hole = old ? old->hole : NONE};
    for (int i = 0; i < editor->picks.count; i++) {
        if (editor->picks.items[i] == NONE) {
            turn_end_cycle(&turn);
        } else {
            list_add(&turn.points, editor->picks.items[i]);
        }
    }
    turn_end_cycle(&turn);

    bool moves = turn.ends.count > 0;
    edit_set_turn(editor->edit, editor->turn, &turn);
    free(turn.name);
    list_free(&turn.points);
    list_free(&turn.ends);
    return moves;
}

int editor_cycle_start(const Editor *editor)
{
    int first = NONE;
    for (int i = editor->picks.count - 1; i >= 0 && editor->picks.items[i] != NONE; i--) {
        first = editor->picks.items[i];
    }
    return first;
}

void editor_unpick(Editor *editor)
{
    if (editor->picks.count == 0) {
        editor_say(editor, "No place is picked yet.");
        return;
    }
    editor->picks.count--;
    if (!set_cycles(editor) && editor->is_turn_new) {
        edit_delete_turn(editor->edit, editor->turn);
    }
}

void editor_pick_for_turn(Editor *editor, int vertex)
{
    IntList *picks = &editor->picks;
    if (vertex == NONE) {
        editor_say(editor, "Put the cursor on a vertex first.");
    } else if (editor->marking == MARKING_HOLE) {
        set_hole(editor, vertex);
        editor->marking = MARKING_NOTHING;
        editor_say(editor, "The turn is allowed only while that place is empty.");
    } else if (list_find(picks, vertex) == NONE) {
        list_add(picks, vertex);
        set_cycles(editor);
    } else if (vertex == picks->items[picks->count - 1]) {
        editor_unpick(editor);
    } else if (vertex == editor_cycle_start(editor)) {
        list_add(picks, NONE);
    } else {
        editor_say(editor, "That place is in this turn already.");
    }
}

void editor_finish_turn(Editor *editor)
{
    editor->marking = MARKING_NOTHING;
    if (editor->is_turn_new && turn_in_hand(editor)) {
        ask_name(editor);
    }
}

void editor_show_turn(const Editor *editor, unsigned char *marks, EdgeList *pairs)
{
    const Turn *turn = turn_in_hand(editor);
    if (editor->marking == MARKING_HOLE) {
        for (int i = 0; i < turn->points.count; i++) {
            marks[turn->points.items[i]] |= MARK_TOOL;
        }
    }
    if (editor->marking != MARKING_CYCLES) {
        return;
    }

    const int *picks = editor->picks.items;
    int first = editor_cycle_start(editor);
    for (int i = 0; i < editor->picks.count; i++) {
        if (picks[i] != NONE) {
            marks[picks[i]] |= picks[i] == first ? MARK_PICKED : MARK_TOOL;
        }
        if (i > 0 && picks[i] != NONE && picks[i - 1] != NONE) {
            edges_add(pairs, picks[i - 1], picks[i]);
        }
    }
}

int editor_show_finished_turn(const Editor *editor, unsigned char *marks)
{
    const Puzzle *puzzle = editor->analysed.puzzle;
    const TurnShapes *shapes = board_view_turns(editor->analysed.view);
    int shown = NONE;
    for (int i = 0; editor->marking == MARKING_NOTHING && i < shapes->count; i++) {
        const TurnShape *shape = &shapes->items[i];
        bool needs_showing = !shape->has_room && shape->form != TURN_LINE &&
                             (shape->form != TURN_HOLE_MOVE || puzzle->shape.kind != SHAPE_FREE);
        if (needs_showing && (shown == NONE || i == editor->turn) &&
            list_find(&puzzle->rules.turns.items[i].points, editor->cursor.vertex) != NONE) {
            shown = i;
        }
    }

    if (shown != NONE && puzzle->shape.kind != SHAPE_FREE) {
        const IntList *points = &puzzle->rules.turns.items[shown].points;
        for (int i = 0; i < points->count; i++) {
            marks[points->items[i]] |= MARK_TOOL;
        }
    }
    return shown;
}

static void begin_cycles(Editor *editor)
{
    editor->marking = MARKING_CYCLES;
    editor->is_turn_new = !turn_in_hand(editor);
    editor->picks.count = 0;
}

static void take_change(void *context, int choice)
{
    Editor *editor = context;
    if (choice == CHOOSE_NAME) {
        ask_name(editor);
    } else if (choice == CHOOSE_CYCLES) {
        begin_cycles(editor);
    } else if (choice == CHOOSE_HOLE) {
        editor->marking = MARKING_HOLE;
    } else if (choice == CHOOSE_NO_HOLE) {
        set_hole(editor, NONE);
    } else {
        edit_delete_turn(editor->edit, editor->turn);
    }
    editor_refresh(editor);
}

static void open_turn(Editor *editor)
{
    static const DialogChoice CHOICES[] = {[CHOOSE_NAME] = {'r', "Rename it"},
                                           [CHOOSE_CYCLES] = {'c', "Draw its cycles again"},
                                           [CHOOSE_HOLE] = {'e', "Pick a place that must be empty"},
                                           [CHOOSE_DELETE] = {'x', "Delete it"},
                                           [CHOOSE_NO_HOLE] = {'a', "Let it work with no hole"}};
    const Turn *turn = turn_in_hand(editor);
    char *title = text_new("Turn %s", turn->name);
    dialog_choose(editor->screen.app,
                  (ChoiceRequest){title, NULL, CHOICES, COUNT_OF(CHOICES) - (turn->hole == NONE),
                                  take_change, editor, NULL});
    free(title);
}

/* The first row is for a new turn. */
static void take_turn(void *context, int choice)
{
    Editor *editor = context;
    if (choice == 0) {
        editor->turn = editor->analysed.puzzle->rules.turns.count;
        begin_cycles(editor);
    } else {
        editor->turn = choice - 1;
        open_turn(editor);
    }
}

void editor_open_turns(Editor *editor)
{
    const Turns *turns = &editor->analysed.puzzle->rules.turns;
    DialogChoice *choices = NEW_ARRAY(DialogChoice, turns->count + 1);
    choices[0] = (DialogChoice){'n', "Draw a new turn"};
    for (int i = 0; i < turns->count; i++) {
        const Turn *turn = &turns->items[i];
        choices[i + 1].label = text_new(
            "%s: %d places in %d cycle%s%s", turn->name, turn->points.count, turn->ends.count,
            plural(turn->ends.count), turn->hole != NONE ? ", needs a hole" : "");
    }

    dialog_choose(editor->screen.app,
                  (ChoiceRequest){"Turns",
                                  "A turn carries what is on each place of a cycle to the next.",
                                  choices, turns->count + 1, take_turn, editor, NULL});
    for (int i = 0; i < turns->count; i++) {
        free((void *)choices[i + 1].label);
    }
    free(choices);
}
