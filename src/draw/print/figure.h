/* A picture for print, as a list of marks that any vector format can write out. */
#ifndef PEBBLES_DRAW_PRINT_FIGURE_H
#define PEBBLES_DRAW_PRINT_FIGURE_H

#include "game/puzzle.h"
#include "rules/position.h"

typedef enum {
    FIGURE_LINE,
    FIGURE_ARROWHEAD, /* filled; placed like a line from the middle of its base to its tip */
    FIGURE_BOX,
    FIGURE_TEXT
} FigureMarkKind;

/* Lengths are in points, with y downwards. Colours are 0xRRGGBB, or NONE. */
typedef struct {
    FigureMarkKind kind;
    Point at;      /* a line's start, a box's top left corner, or a point on a text's baseline */
    Point size;    /* the way to a line's end, or a box's sides; for text, its room and type size */
    int ink;       /* of a line, an outline or text */
    int fill;      /* of a box */
    double weight; /* of a line or an outline */
    double radius; /* of a box's corners */
    char *text;
    bool is_bold;
    bool is_centred;
    bool is_dashed;
} FigureMark;

/* `Figure figure = {0}` is empty. Later marks cover earlier ones. */
typedef struct {
    FigureMark *marks;
    int count;
    int capacity;
    Point size;
} Figure;

/* Copies the mark's text, and sets it smaller if it would overrun its room. */
void figure_add(Figure *figure, FigureMark mark);

/* Copies a whole figure into another, scaled, with its top left corner at `at`. */
void figure_place(Figure *figure, const Figure *part, Point at, double scale);
void figure_free(Figure *figure);

/* A dashed line's dashes and gaps, as multiples of its weight. */
#define FIGURE_DASH 2.2
#define FIGURE_DASH_GAP 1.6

/* An arrowhead's corners, with its tip first. */
void figure_corners(const FigureMark *arrowhead, Point corners[3]);

/* A generous guess at a string's width in a sans-serif face, as a multiple of the type size. */
double figure_text_width(const char *string);
double figure_character_width(uint32_t character);

enum {
    FIGURE_INK = 0x1F2430,
    FIGURE_QUIET = 0x5F6672,
    FIGURE_FAULT = 0xC01C28,
    FIGURE_PAPER = 0xFFFFFF
};

/* Light enough for dark text. NONE gives the colour of a pebble with no class. */
int figure_class_colour(int colour);

/* Steps to mark on the board that they start from. */
typedef struct {
    const Step *items;
    int count;
    int first_number; /* of the move that the first belongs to */
} FigureSteps;

/* Arrays go by vertex. All but `board` may be NULL. */
typedef struct {
    const int *board;
    const int *colours; /* as in a Legend */
    bool shows_symbols;
    const bool *at_fault;
    bool is_goal;         /* as in a Scene */
    bool is_key;          /* the labels name the places, and are not drawn as pebbles */
    const bool *is_named; /* which places get a tag with their id */

    const OwnedPosition *now; /* the edges, gates and tools, if steps have changed them */
    const FigureSteps *steps; /* even an empty list leaves room for arrows, so that boards match */
} FigureScene;

/* One board, at a size that suits 12-point labels. The puzzle must be laid out. O(V²). */
Figure figure_of_board(const Puzzle *puzzle, const FigureScene *scene);

typedef struct {
    double width;           /* the most that it may take; boards shrink to fit */
    double height;          /* the most that a board may take */
    bool shows_answer;      /* colours, verdict and legend; a worksheet leaves them off */
    long long search_limit; /* for that verdict; 0 for a brief search */
} FigureOptions;

/* The title, then start and goal side by side. The puzzle must be laid out. */
Figure figure_of_puzzle(const Puzzle *puzzle, FigureOptions options);

#endif
