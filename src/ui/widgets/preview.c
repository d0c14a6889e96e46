#include "ui/widgets/preview.h"

#include "base/alloc.h"
#include "ui/preferences.h"
#include "ui/screen_layout.h"

void preview_set(Preview *preview, Puzzle *puzzle)
{
    if (preview->puzzle) {
        board_view_free(preview->view);
        legend_free(&preview->legend);
        analysis_free(preview->analysis);
        puzzle_free(preview->puzzle);
    }

    *preview = (Preview){.puzzle = puzzle};
    if (puzzle) {
        puzzle_lay_out(puzzle);
        preview->analysis = analysis_new(puzzle_instance(puzzle));
        preview->legend = legend_new(puzzle, preview->analysis);
        preview->view = board_view_new(puzzle, VIEW_BOARD);
    }
}

void preview_draw(Preview *preview, Canvas *canvas, Rect area)
{
    const Puzzle *puzzle = preview->puzzle;
    if (!puzzle) {
        return;
    }

    unsigned char *marks = NEW_ARRAY(unsigned char, puzzle->graph.vertex_count);
    const Tool *link = &puzzle->rules.tools[STEP_LINK];
    Scene scene = {.board = puzzle->start,
                   .colours = puzzle->hides_verdict ? NULL : preview->legend.colours,
                   .faces = preferences_faces(),
                   .classes_lead = !puzzle->hides_verdict && legend_leads(&preview->legend),
                   .marks = marks,
                   .links = link->count > 0 ? &link->between : NULL};
    screen_mark_tools(&puzzle->rules, marks);

    board_view_place(preview->view, area);
    board_draw(canvas, preview->view, &scene);
    free(marks);
}
