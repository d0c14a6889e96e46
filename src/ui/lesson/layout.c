#include "ui/lesson/layout.h"

#include "ui/fit.h"
#include "ui/screen_layout.h"

enum {
    MARGIN = 2,
    WIDEST_TEXT = 100,
    NARROWEST_WITH_PANEL = 48,
    WIDEST_PANEL = 40,
    ROOMY_ROWS = 30,
    TEXT_ROWS = 4,
    AFTER_ROWS = 3,
    HINT_ROWS = 2,
    CLOSING_ROWS = 8
};

static bool has_panel(const LessonStep *step)
{
    return ((step->shows | step->reveals) & ~SHOW_COLOURS) != 0 || step->task == TASK_PLAY;
}

static int choices_width(const Canvas *canvas, const LessonStep *step)
{
    int width = 0;
    for (int i = 0; i < names_count(&step->choices); i++) {
        width += canvas_text_width(canvas, names_get(&step->choices, i)) + LESSON_CHOICE_MARGIN;
    }
    return width;
}

LessonLayout lesson_layout(const Canvas *canvas, const LessonStep *step)
{
    Rect area = rect_inset(canvas_area(canvas), MARGIN, canvas->height >= ROOMY_ROWS ? 2 : 1);
    int width = min_int(area.width, WIDEST_TEXT);
    LessonLayout layout = {.stacks_choices =
                               choices_width(canvas, step) > width - SCREEN_BADGE_WIDTH - 2};

    int choice_rows = layout.stacks_choices ? 1 + names_count(&step->choices) : 1;
    int answer_bar_rows =
        min_int(max_int(choice_rows + HINT_ROWS, 1 + AFTER_ROWS), area.height / 2);
    int text_rows = min_int(canvas_wrapped_height(canvas, width, step->text), area.height / 3);

    /* A long text gives up the blank row above it, and keeps the one below. */
    int gap = area.height > STANDARD_ROWS / 2 ? 1 : 0;
    int text_y = area.y + (text_rows < TEXT_ROWS - 1 ? gap : 0);
    layout.text = (Rect){area.x, text_y, width, text_rows};
    layout.answer_bar =
        (Rect){area.x, area.y + area.height - answer_bar_rows, width, answer_bar_rows};

    /* A rule runs above the answer bar. */
    int top = layout.text.y + text_rows + gap;
    layout.board = (Rect){area.x, top, area.width, max_int(0, layout.answer_bar.y - 1 - top)};
    if (has_panel(step) && area.width >= NARROWEST_WITH_PANEL) {
        int panel = min_int(area.width * 3 / 8, WIDEST_PANEL);
        layout.panel = (Rect){area.x + area.width - panel, top + 1, panel,
                              max_int(0, layout.board.height - 1)};
        layout.board.width -= panel + MARGIN;
    }
    return layout;
}

static bool prose_fits(const Canvas *canvas, const char *key, const char *prose, int most_rows,
                       Error *error)
{
    int width = canvas->width - 2 * MARGIN;
    int rows = prose ? canvas_wrapped_height(canvas, width, prose) : 0;
    return rows <= most_rows ||
           error_set(error, "\"%s\" takes %d lines of %d columns, and there is room for %d", key,
                     rows, width, most_rows);
}

static bool answers_fit(const Canvas *canvas, const LessonStep *step, int width, Error *error)
{
    for (int i = 0; i < step->slip_count; i++) {
        if (!prose_fits(canvas, "wrong", step->slips[i].words, HINT_ROWS, error)) {
            return false;
        }
    }
    for (int i = 0; i < names_count(&step->choices); i++) {
        int room = width - LESSON_CHOICE_MARGIN;
        if (canvas_text_width(canvas, names_get(&step->choices, i)) > room) {
            return error_set(error, "choice %d is wider than %d columns", i + 1, room);
        }
    }
    return true;
}

static bool board_fits(const LessonStep *step, Rect area, Error *error)
{
    BoardView *view = board_view_new(step->puzzle, VIEW_BOARD);
    board_view_place(view, area);
    bool scrolls = board_view_scrolls(view);
    board_view_free(view);
    return !scrolls ||
           error_set(error, "the board does not fit the %d×%d cells left at 80×24, and will scroll",
                     area.width, area.height);
}

bool lesson_step_fits(const LessonStep *step, Error *error)
{
    Theme theme = theme_plain();
    Canvas canvas = canvas_new(STANDARD_COLUMNS, STANDARD_ROWS, &theme, false);
    LessonLayout layout = lesson_layout(&canvas, step);
    bool fits = prose_fits(&canvas, "text", step->text, TEXT_ROWS, error) &&
                prose_fits(&canvas, "after", step->after, AFTER_ROWS, error) &&
                prose_fits(&canvas, "hint", step->hint, HINT_ROWS, error) &&
                answers_fit(&canvas, step, layout.answer_bar.width, error) &&
                board_fits(step, layout.board, error);
    canvas_free(&canvas);
    return fits;
}

bool lesson_closing_fits(const Lesson *lesson, Error *error)
{
    Theme theme = theme_plain();
    Canvas canvas = canvas_new(STANDARD_COLUMNS, STANDARD_ROWS, &theme, false);
    bool fits = prose_fits(&canvas, "closing", lesson->closing, CLOSING_ROWS, error);
    canvas_free(&canvas);
    return fits;
}
