/* Making an edge one-way, or making it crumble. */
#include "graph/geometry.h"
#include "ui/editor/editor.h"
#include "ui/widgets/dialog.h"

#include <string.h>

static void set_passage(Editor *editor, Passage passage)
{
    edit_begin_group(editor->edit);
    edit_join(editor->edit, passage.from, passage.to);
    edit_set_passage(editor->edit, passage);
    edit_end_group(editor->edit);
}

static Passage passage_of(const Editor *editor, Edge edge)
{
    const Puzzle *puzzle = editor->analysed.puzzle;
    return graph_has_edge(&puzzle->graph, edge.from, edge.to)
               ? edit_passage(puzzle, edge.from, edge.to)
               : (Passage){edge.from, edge.to, false, UNLIMITED};
}

static void set_way(Editor *editor, Edge edge, bool is_one_way)
{
    set_passage(editor, (Passage){edge.from, edge.to, is_one_way, passage_of(editor, edge).uses});
}

void editor_toggle_one_way(Editor *editor, Edge edge)
{
    Passage passage = passage_of(editor, edge);
    set_way(editor, edge, !passage.is_one_way || passage.from != edge.from);
}

bool editor_read_count(const char *line, int most, int *count, Error *error)
{
    char *end = NULL;
    long number = strtol(line, &end, 10);
    if (end[strspn(end, " ")] != '\0' || number < 0 || number > most) {
        return error_set(error, "Type a whole number from 0 to %d.", most);
    }
    *count = (int)number;
    return true;
}

static bool take_crossings(void *context, const char *line, Error *error)
{
    Editor *editor = context;
    Passage passage = passage_of(editor, editor->asked_edge);
    if (!editor_read_count(line, MAX_USES, &passage.uses, error)) {
        return false;
    }

    passage.uses = passage.uses == 0 ? UNLIMITED : passage.uses;
    set_passage(editor, passage);
    editor_refresh(editor);
    return true;
}

void editor_ask_crossings(Editor *editor, Edge edge)
{
    int uses = passage_of(editor, edge).uses;
    char *initial = text_new("%d", uses == UNLIMITED ? 1 : uses);
    editor->asked_edge = edge;
    dialog_ask(editor->screen.app,
               (TextRequest){"Crossings",
                             "The edge is gone after this many. With 0, it never crumbles.",
                             initial, take_crossings, editor});
    free(initial);
}

enum {
    CHOOSE_FORTH,
    CHOOSE_BACK,
    CHOOSE_BOTH_WAYS,
    CHOOSE_CROSSINGS,
    CHOOSE_CUT
};

static void take_change(void *context, int choice)
{
    Editor *editor = context;
    Edge edge = editor->asked_edge;
    if (choice == CHOOSE_CUT) {
        edit_cut(editor->edit, edge.from, edge.to);
    } else if (choice == CHOOSE_CROSSINGS) {
        editor_ask_crossings(editor, edge);
    } else {
        set_way(editor, choice == CHOOSE_BACK ? (Edge){edge.to, edge.from} : edge,
                choice != CHOOSE_BOTH_WAYS);
    }
    editor_refresh(editor);
}

void editor_open_edge(Editor *editor, Edge edge)
{
    const Point *points = editor->analysed.puzzle->shape.points;
    Point along = point_minus(points[edge.to], points[edge.from]);
    bool is_steep = fabs(along.y) > fabs(along.x);
    editor->asked_edge = (is_steep ? along.y : along.x) > 0 ? edge : (Edge){edge.to, edge.from};

    const DialogChoice choices[] = {
        [CHOOSE_FORTH] = {0, is_steep ? "One way, downwards" : "One way, to the right"},
        [CHOOSE_BACK] = {0, is_steep ? "One way, upwards" : "One way, to the left"},
        [CHOOSE_BOTH_WAYS] = {0, "Both ways"},
        [CHOOSE_CROSSINGS] = {0, "Set its crossings"},
        [CHOOSE_CUT] = {0, "Cut it"}};
    dialog_choose(editor->screen.app, (ChoiceRequest){"This edge", NULL, choices, COUNT_OF(choices),
                                                      take_change, editor, NULL});
}
