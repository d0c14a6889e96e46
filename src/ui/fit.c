#include "ui/fit.h"

#include "ui/chrome.h"
#include "ui/screen_layout.h"

bool fit_standard_window(const Puzzle *puzzle)
{
    Theme theme = theme_plain();
    Canvas canvas = canvas_new(STANDARD_COLUMNS, STANDARD_ROWS, &theme, false);
    ScreenLayout layout =
        screen_divide(&canvas, chrome_title(&canvas, "", ""), puzzle->description);
    BoardView *view = board_view_new(puzzle, VIEW_BOARD);

    board_view_place(view, layout.board);
    bool fits = !board_view_scrolls(view);
    board_view_free(view);
    canvas_free(&canvas);
    return fits;
}
