#include "draw/print/question.h"

#include <math.h>

enum {
    TEXT_SIZE = 10,
    INDENT = 26,
    HEADING = 16,
    GUTTER = 16,
    BOARD_HEIGHT = 94,
    TALLEST_BOARD = 300,
    LEAST_WRITING_WIDTH = 170,
    LINE_PITCH = 22,
    RULE = 0xB4B8BF
};

/* Labels smaller than this share of their usual size are hard to read. */
#define LEAST_SCALE 0.62

static void add_words(Figure *figure, Point at, double size, bool is_bold, const char *words)
{
    char *text = alloc_string(words);
    figure_add(
        figure,
        (FigureMark){
            FIGURE_TEXT, at, {QUESTION_WIDTH, size}, FIGURE_INK, .text = text, .is_bold = is_bold});
    free(text);
}

static void add_choice(Figure *figure, Point at, const char *words)
{
    const double side = 9;
    figure_add(figure, (FigureMark){FIGURE_BOX,
                                    {at.x, at.y - side + 1},
                                    {side, side},
                                    FIGURE_INK,
                                    FIGURE_PAPER,
                                    .weight = 0.7});
    add_words(figure, (Point){at.x + side + 4, at.y}, TEXT_SIZE, false, words);
}

/* From the baseline of the boxes down to `bottom`, or further for three lines. Returns its end. */
static double add_writing_room(Figure *figure, Point at, double bottom)
{
    const double second_choice = 78;
    add_choice(figure, at, "reachable");
    add_choice(figure, (Point){at.x + second_choice, at.y}, "unreachable");
    add_words(figure, (Point){at.x, at.y + LINE_PITCH - 3}, TEXT_SIZE, false, "Why?");

    for (int lines = 0; lines < 3 || at.y + LINE_PITCH <= bottom; lines++) {
        at.y += LINE_PITCH;
        figure_add(figure,
                   (FigureMark){FIGURE_LINE, at, {QUESTION_WIDTH - at.x, 0}, RULE, .weight = 0.5});
    }
    return fmax(at.y, bottom);
}

Figure figure_of_question(const Puzzle *puzzle, int number)
{
    Figure boards[] = {
        figure_of_board(puzzle, &(FigureScene){.board = puzzle->start}),
        figure_of_board(puzzle, &(FigureScene){.board = puzzle->goal, .is_goal = true})};
    Point size = boards[0].size;
    double room = QUESTION_WIDTH - INDENT - GUTTER;
    double scale = fmax(LEAST_SCALE, fmin(1, BOARD_HEIGHT / size.y));
    scale = fmin(scale, fmin(room / 2 / size.x, TALLEST_BOARD / size.y));

    Figure figure = {0};
    char *label = text_new("%d.", number);
    add_words(&figure, (Point){0, TEXT_SIZE + 2}, TEXT_SIZE + 2, true, label);
    free(label);

    Point at = {INDENT, HEADING};
    for (int i = 0; i < 2; i++) {
        add_words(&figure, (Point){at.x + 2, TEXT_SIZE + 2}, TEXT_SIZE, true, i ? "Goal" : "Start");
        figure_place(&figure, &boards[i], at, scale);
        figure_free(&boards[i]);
        at.x += fmax(scale * size.x, 2 * GUTTER) + GUTTER;
    }

    double bottom = HEADING + scale * size.y;
    bool is_beside = QUESTION_WIDTH - at.x >= LEAST_WRITING_WIDTH;
    at = is_beside ? (Point){at.x, TEXT_SIZE + 2} : (Point){INDENT, bottom + HEADING};
    figure.size = (Point){QUESTION_WIDTH, add_writing_room(&figure, at, bottom) + TEXT_SIZE};
    return figure;
}
