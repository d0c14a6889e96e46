#include "cli/picture.h"

#include "cli/output.h"

enum {
    USUAL_HEIGHT = 15, /* leaves the verdict in sight on a terminal of 24 rows */
    COMPACT_WIDTH = 120,
    COMPACT_HEIGHT = 70,
    FINE_STEPS_BELOW = 100,
    GAP = 4
};

static bool fits(BoardView *view, int width, int height)
{
    board_view_place(view, (Rect){0, 0, width, height});
    return !board_view_scrolls(view);
}

/* Each try costs a fitting, so large boards take long steps. */
static int grown(int side)
{
    return side + (side < FINE_STEPS_BELOW ? side / 4 : side);
}

/* Finds an area that holds the whole board: the page's width if any height will do, else wider.
 * Returns its size, placed so that the drawing starts at (0, 0); empty if there is none. */
static Rect find_area(BoardView *view, int width, int most_width, int most_height)
{
    while (!fits(view, width, min_int(most_height, PICTURE_MOST_CELLS / width))) {
        width = grown(width);
        if (width > most_width) {
            return (Rect){0};
        }
    }
    int height = USUAL_HEIGHT;
    while (!fits(view, width, height) && height < PICTURE_MOST_SIDE) {
        height = grown(height);
    }

    Rect extent = board_view_extent(view);
    return (Rect){-extent.x, -extent.y, width, height};
}

Picture picture_new(const Puzzle *puzzle, ViewKind kind, Scene scene, int width)
{
    BoardView *view = board_view_new(puzzle, kind);
    Rect area = find_area(view, width, PICTURE_MOST_SIDE, PICTURE_MOST_SIDE);
    return (Picture){view, scene, area, board_view_extent(view)};
}

Picture picture_new_compact(const Puzzle *puzzle, ViewKind kind, Scene scene, int width)
{
    BoardView *view = board_view_new(puzzle, kind);
    Rect area =
        find_area(view, width, max_int(width, COMPACT_WIDTH), max_int(width / 2, COMPACT_HEIGHT));
    return (Picture){view, scene, area, board_view_extent(view)};
}

static void picture_draw(Canvas *canvas, const Picture *picture, int x, int y)
{
    Rect area = picture->area;
    board_view_place(picture->view, (Rect){area.x + x, area.y + y, area.width, area.height});
    board_draw(canvas, picture->view, &picture->scene);
}

/* The goal stands beside the board if there is room, and else below it. */
static void print_with_goal(const Page *page, const Picture *board, const Picture *goal)
{
    static const char heading[] = "Goal";
    int goal_width = max_int(goal->extent.width, (int)sizeof heading - 1);
    bool is_beside = board->extent.width + GAP + goal_width <= page->width;
    int x = is_beside ? board->extent.width + GAP : 0;
    int y = is_beside ? 0 : board->extent.height + 1;

    Canvas canvas = page_canvas(page, max_int(board->extent.width, x + goal_width),
                                max_int(board->extent.height, y + 1 + goal->extent.height));
    picture_draw(&canvas, board, 0, 0);
    canvas_text(&canvas, x, y, canvas_style(&canvas, ROLE_HEADING), heading);
    picture_draw(&canvas, goal, x, y + 1);

    output_print("\n");
    page_print(page, &canvas);
}

void picture_print(const Page *page, const Picture *board, const Picture *goal)
{
    if (goal) {
        print_with_goal(page, board, goal);
        return;
    }
    Canvas canvas = page_canvas(page, board->extent.width, board->extent.height);
    picture_draw(&canvas, board, 0, 0);
    output_print("\n");
    page_print(page, &canvas);
}
