#include "cli/picture.h"

#include "base/unicode.h"
#include "cli/output.h"

enum {
    USUAL_HEIGHT = 15, /* leaves the verdict in sight on a terminal of 24 rows */
    COMPACT_WIDTH = 120,
    COMPACT_HEIGHT = 70,
    FINE_STEPS_BELOW = 100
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

void picture_print_pair(const Page *page, const Picture *first, const char *first_heading,
                        const Picture *second, const char *second_heading)
{
    int top = *first_heading != '\0';
    int first_width = max_int(first->extent.width, unicode_string_width(first_heading));
    int second_width = max_int(second->extent.width, unicode_string_width(second_heading));
    bool is_beside = first_width + PICTURE_GAP + second_width <= page->width;
    int x = is_beside ? first_width + PICTURE_GAP : 0;
    int y = is_beside ? 0 : top + first->extent.height + 1;

    Canvas canvas = page_canvas(page, max_int(first_width, x + second_width),
                                max_int(top + first->extent.height, y + 1 + second->extent.height));
    canvas_text(&canvas, 0, 0, canvas_style(&canvas, ROLE_HEADING), first_heading);
    picture_draw(&canvas, first, 0, top);
    canvas_text(&canvas, x, y, canvas_style(&canvas, ROLE_HEADING), second_heading);
    picture_draw(&canvas, second, x, y + 1);

    output_print("\n");
    page_print(page, &canvas);
}

void picture_print(const Page *page, const Picture *board, const Picture *goal)
{
    if (goal) {
        picture_print_pair(page, board, "", goal, "Goal");
        return;
    }
    Canvas canvas = page_canvas(page, board->extent.width, board->extent.height);
    picture_draw(&canvas, board, 0, 0);
    output_print("\n");
    page_print(page, &canvas);
}
