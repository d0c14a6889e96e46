#include "format/read/reading.h"

#include "group/labels.h"

#include <inttypes.h>

void reading_add_sentence(Text *out, const Reading *reading, const Puzzle *puzzle)
{
    static const char *const GOALS[] = {
        [GOAL_OWN] = "with its own goal.",
        [GOAL_ASSUMED] = "assuming the goal is sorted, holes last.",
        [GOAL_OPTION] = "with the goal from --goal.",
    };

    text_format(out, "Read as %s", reading->noun);
    if (puzzle->shape.kind == SHAPE_TRAY) {
        text_format(out, " (%dx%d)", puzzle->shape.columns, puzzle->shape.rows);
    }
    bool is_full_toy = puzzle->rules.turns.count > 0 &&
                       labels_count_holes(puzzle->start, puzzle->graph.vertex_count) == 0;
    text_format(out, ", %s",
                reading->goal == GOAL_ASSUMED && is_full_toy ? "assuming the goal is sorted."
                                                             : GOALS[reading->goal]);
}

void reading_add_json(Text *out, const Reading *reading)
{
    text_add(out, ", \"read_as\": \"");
    text_add(out, reading->format);
    text_add_char(out, '"');

    /* As a string, since JSON numbers past 2^53 lose digits. */
    if (reading->is_shuffled) {
        text_format(out, ", \"seed\": \"%" PRIu64 "\"", reading->seed);
    }
}
