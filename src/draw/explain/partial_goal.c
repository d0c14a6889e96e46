/* The stage that takes the place of the permutation and its tests when the goal is partial. */
#include "draw/explain/internal.h"
#include "engine/zone.h"
#include "words/labels.h"

/* Returns whether all the pebbles that matter are in one class, and so have the dotted zone. */
static bool mark_pebbles(const Explanation *explanation, const IntList *labels,
                         Illustration *picture)
{
    const Puzzle *puzzle = explanation->findings.puzzle;
    const Analysis *analysis = explanation->findings.analysis;
    bool *matters = NEW_ARRAY(bool, names_count(&puzzle->labels));
    int class_index = NONE;
    bool is_one_class = labels->count > 0;

    for (int i = 0; i < labels->count; i++) {
        matters[labels->items[i]] = true;
    }
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        if (matters[puzzle->start[vertex]]) {
            is_one_class &= class_index == NONE || class_index == analysis->class_of[vertex];
            class_index = analysis->class_of[vertex];
            illustration_mark(picture, vertex, 0);
        } else if (puzzle->start[vertex] != HOLE) {
            picture->marks[vertex] = MARK_FADED;
        }
    }
    free(matters);

    IntList zone = is_one_class ? zone_of_class(analysis, class_index) : (IntList){0};
    bool is_dotted = is_one_class && zone.count < puzzle->graph.vertex_count;
    for (int i = 0; is_dotted && i < zone.count; i++) {
        picture->marks[zone.items[i]] |= MARK_ZONE;
    }
    list_free(&zone);
    return is_dotted;
}

void explain_partial_goal(Explanation *explanation)
{
    const Puzzle *puzzle = explanation->findings.puzzle;
    ExplainStage *stage =
        explain_add(explanation, EXPLAIN_MATTER, "The pebbles that matter", puzzle);
    IntList labels = {0};
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        if (puzzle_wanted(puzzle, vertex) != HOLE) {
            list_add(&labels, puzzle_wanted(puzzle, vertex));
        }
    }

    explain_colour_classes(explanation, &stage->picture);
    stage->picture.shows_goal = true;
    text_add(&stage->idea,
             "The faded pebbles and the holes may end up on any open places. Where the holes end "
             "up decides which class fills each other place. That class must hold the pebble that "
             "is wanted there, and its group must allow the arrangement.");
    if (mark_pebbles(explanation, &labels, &stage->picture)) {
        text_add(&stage->idea, " Dots mark everywhere that the pebbles which matter can go.");
    }

    text_add(&stage->working, labels.count > 0 ? "Wanted: " : "Wanted: nothing");
    labels_add_runs(&stage->working, puzzle, &labels, EXPLAIN_LIST_COLUMNS);
    text_format(&stage->working, "\nOpen places: %d", puzzle->graph.vertex_count - labels.count);
    text_add(&stage->result, "Does some placing of the holes suit every wanted pebble?");
    list_free(&labels);
}
