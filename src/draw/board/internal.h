/*
 * Private to the board files. A Scale puts each vertex on a sheet of cells, and the view shows all
 * of that sheet or a window onto it. Nothing is stored by vertex, so a new scale costs nothing.
 */
#ifndef PEBBLES_DRAW_BOARD_INTERNAL_H
#define PEBBLES_DRAW_BOARD_INTERNAL_H

#include "draw/board/board.h"
#include "draw/board/index.h"
#include "draw/faces.h"

typedef struct {
    int x;
    int y;
} Spot;

typedef struct {
    Spot tile;       /* its width and height in cells */
    int label_width; /* longer labels are cut */
    Point factor;    /* cells to a unit of position */
    Point anchor;    /* the position from which cells are rounded */
    Spot shift;      /* where the anchor's tile is on the sheet */
    Spot border;     /* the cells round the outermost tiles: a tray's frame */
    Spot sheet;      /* the size of the whole drawing */
    bool hides_edges;
} Scale;

struct BoardView {
    const Puzzle *puzzle;
    ViewKind kind;
    BoardIndex index;
    int label_width;      /* of the widest */
    int next_label_width; /* of the widest but one */
    int sign_width;       /* likewise, or 0 without gates */
    EdgeList walls;       /* but not where an edge has crumbled, which has a sign of its own */
    bool has_had_walls;   /* their room is kept, so that the board holds still when the last goes */
    Face *faces;          /* by label, or NULL */
    bool has_hues;
    bool has_slants; /* some edge is neither level nor upright */
    TurnShapes turns;
    int bar_width; /* of the turns' buttons in the area's last row, or 0 */
    bool is_large;
    const char *widest_in_blocks; /* the label; NULL unless it is large and all can be lettered */

    Scale scale;
    Rect area;
    Rect window; /* the part of the area that shows the sheet */
    Spot scroll; /* the cell of the sheet at the window's top left */
};

/* A torus and a chessboard count as trays: each is fitted and indexed as rows of cells. */
static inline bool view_is_tray(const BoardView *view)
{
    return view->puzzle->shape.kind != SHAPE_FREE;
}

static inline bool view_is_chessboard(const BoardView *view)
{
    return view->puzzle->shape.kind == SHAPE_CHESS;
}

static inline const Gates *view_gates(const BoardView *view)
{
    return &view->puzzle->rules.gates;
}

/* The cells between the tiles of a tray. */
static inline Spot tray_gap(const Scale *scale)
{
    return (Spot){(int)scale->factor.x - scale->tile.x, (int)scale->factor.y - scale->tile.y};
}

static inline bool rects_meet(Rect a, Rect b)
{
    return max_int(a.x, b.x) < min_int(a.x + a.width, b.x + b.width) &&
           max_int(a.y, b.y) < min_int(a.y + a.height, b.y + b.height);
}

static inline Point rect_middle(Rect rect)
{
    return (Point){rect.x + rect.width / 2.0, rect.y + rect.height / 2.0};
}

/* An odd column goes on the left, so that numbers line up on the right. */
static inline Rect label_centred(Rect line, int width)
{
    width = min_int(width, line.width);
    return (Rect){line.x + (line.width - width + 1) / 2, line.y, width, 1};
}

static inline const char *glyph_for(const Canvas *canvas, const char *unicode, const char *ascii)
{
    return canvas->ascii ? ascii : unicode;
}

/* scale.c */

/* Fills in the shift and the sheet of a scale, so that it just holds the bounds. */
Scale scale_around(Scale scale, Box bounds);
Rect scale_tile(const Scale *scale, Point point);

/* clarity.c */

/* A row is as high as this many columns are wide. */
#define ROW_HEIGHT 2.0

/* What a cramped drawing may get away with. */
typedef enum {
    STRICT,
    MAY_NEAR,  /* an edge may pass half a column from a tile, and not a whole one */
    MAY_GRAZE, /* or right along it */
    MAY_COVER, /* a tile may hide part of an edge that passes it */
    MAY_TOUCH, /* and tiles that are joined may touch, like beads, so that no edge shows */
    NO_EDGES   /* none is drawn, so any tiles may touch */
} Tolerance;

typedef struct {
    Spot tile;   /* at least */
    int padding; /* columns beside the label */
    Tolerance tolerance;
    double least_edge; /* how much of each edge must show, in columns */
    double stretch;    /* how much wider than true the drawing may be */
} TileSize;

bool scale_reads_clearly(const BoardView *view, const Scale *scale, Spot room, TileSize size);

/* fit_tray.c: the first is false if labels this wide cannot fit the room. */
bool fit_tray(const BoardView *view, Spot room, int label_width, Scale *scale);
Scale scrolling_tray(const BoardView *view, int label_width);

/* A frame with no gap inside it. */
#define TIGHT_BORDER ((Spot){1, 1})

/* fit.c: the largest scale that fits the room, or else the one to scroll at. */
Scale scale_choose(const BoardView *view, Spot room);

/* The same for a miniature of a free graph with its edges left out. False if none fits. */
bool scale_without_edges(const BoardView *view, Spot room, Scale *scale);

/* view.c: replaces the list with at least the vertices that reach into these cells. */
void view_find(const BoardView *view, IndexLayer layer, Rect cells, IntList *found);

/* The positions from which a tile, or a sign beside it, could reach into the cells. */
Box view_surroundings(const BoardView *view, Rect cells);

/* Whether any of the box round two vertices is within those surroundings. */
bool view_may_show(const BoardView *view, Edge ends, Box sight);

/* The cells of a tile at a position, and the position whose tile has its top left at a cell. */
Rect view_tile_at(const BoardView *view, Point position);
Point view_position_at(const BoardView *view, int x, int y);

/* paint.c: solid colour, in blocks one column wide and half a row high. */

/* A palette number, or one of these. */
typedef int Paint;
enum {
    PAINT_PAPER = COLOUR_DEFAULT,
    PAINT_INK = -2
};

Paint paint_of(Style filled);
Paint paint_shaded(Paint paint);

/* Black ink becomes a deep tone of the paper, which stays readable but yields to a label. */
Style paint_engraved(Style filled);

/* For quiet text on a palette colour. */
Style paint_written_on(Paint paint);

/* The rectangle's y and height count half rows. */
void paint_blocks(Canvas *canvas, Rect blocks, Paint paint);

/* The blocks that a tile's face and lip cover. */
Rect tile_blocks(Rect cells);

/* tile.c */

/* A pebble's face, as one scene shows it. */
typedef struct {
    bool leads; /* it fills the body, and leaves the lip to the class */
    int hue;    /* or NONE */
    int rank;
    int band; /* a row or a fringe, or NONE */
} Dress;

/* What to draw at a vertex. */
typedef struct {
    Rect cells;
    bool is_lowered;   /* by half a row, as it glides */
    const char *label; /* NULL for a hole */
    int colour;
    Dress dress;
    int marks;
    bool shows_symbol;
    bool is_open; /* a place of a partial goal that may hold anything */
    bool is_home;
    bool is_shaded; /* tiles that touch are told apart as on a chessboard */
} Tile;

void tile_draw(Canvas *canvas, const BoardView *view, const Tile *tile);

/* dress.c */
Dress dress_of(const BoardView *view, const Scene *scene, int label);
Style dress_body(const Canvas *canvas, const Tile *tile);

/* Puts a pattern or an inlay on the blank cells of a body. Returns the style for the label. */
Style dress_draw_face(Canvas *canvas, const Tile *tile, Rect surface, Rect label, Style body);
void dress_draw_wanted(Canvas *canvas, const BoardView *view, const Scene *scene, int vertex);

/* large.c */
enum {
    LEAST_LETTERED_ROWS = 4
};

/* The columns that a tile needs for the smallest block letters, or 0 if it is to have none. */
int large_tile_width(const BoardView *view);

/* False, with nothing drawn, if block letters do not fit. */
bool large_draw_pebble(Canvas *canvas, const BoardView *view, const Tile *tile, Style face);

/* marks.c */
typedef struct {
    int mark;
    Role role;
    const char *frame[2]; /* in Unicode and in ASCII, as frame_draw takes them; or NULL */
    const char *left[2];  /* the signs beside the label */
    const char *right[2];
} MarkAppearance;

/* The look of the most important of these marks, or NULL. */
const MarkAppearance *mark_appearance(int marks);

/* With an ellipsis where the line or the clip cuts it. */
void label_draw(Canvas *canvas, Rect line, Style style, const char *label);

/* Six characters: the corners in reading order, then the level and the upright line. */
void frame_draw(Canvas *canvas, Rect cells, Style style, const char *characters);

/* In the first and last cells of the line. */
void mark_draw_signs(Canvas *canvas, Rect line, Style style, const MarkAppearance *appearance);

/* miniature.c */
void miniature_draw_tile(Canvas *canvas, const BoardView *view, const Tile *tile);

/* signs.c */

/* Left, right, up or down, as a step of one cell. A slanted line shows the rest of its way. */
typedef Spot SignDirection;

typedef struct {
    double share; /* of the way from the gate's `from` to its `to` */
    bool has_room;
} SignPlace;

/* The nearest to a direction in cells. */
SignDirection sign_direction_of(Point along);

/* The arrowheads and counts of a gate whose `to` lies that way. */
void sign_add_text(Text *text, ViewKind kind, const Gate *gate, SignDirection direction,
                   bool ascii);

/* The columns to keep for a sign, and the cells of one that stands at a point. */
int signs_widest(const BoardView *view);
Rect sign_cells(Point at, int width);

/* For a free graph, by gate; the caller frees it. NULL if each simply stands half-way. */
SignPlace *signs_place(const BoardView *view, const Scale *scale);
bool signs_have_room(const BoardView *view, const Scale *scale);

/* gates.c */
Role gate_role(const Gate *gate);
void gates_draw(Canvas *canvas, const BoardView *view);

/* walls.c. In a miniature with no room between its rows, they go on after the tiles. */
void walls_draw(Canvas *canvas, const BoardView *view);
void walls_underline(Canvas *canvas, const BoardView *view);

/* chessboard.c: the squares with their walls, gates and moves, and what stands on one. */
void chessboard_draw(Canvas *canvas, const BoardView *view, const Scene *scene,
                     const IntList *in_sight);
void chessboard_draw_tile(Canvas *canvas, const BoardView *view, const Tile *tile);

/* edges.c and tray.c: what lies under the tiles. */
void edges_draw(Canvas *canvas, const BoardView *view, const Scene *scene);
void links_draw(Canvas *canvas, const BoardView *view, const EdgeList *links);
void tray_draw(Canvas *canvas, const BoardView *view, const IntList *in_sight);

#endif
