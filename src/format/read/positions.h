/* What a file's positions make of a graph. Each takes linear time. */
#ifndef PEBBLES_FORMAT_READ_POSITIONS_H
#define PEBBLES_FORMAT_READ_POSITIONS_H

#include "base/error.h"
#include "graph/graph.h"
#include "graph/shape.h"

/* Two vertices within a millionth of each other; `from` is NONE if there are none. */
Edge positions_find_clash(const Point *points, int count);

/* Shrinks a tray to the box round its cells, and moves the corner to (0, 0). */
void positions_trim_tray(Shape *shape, int count);

/* Makes a trimmed tray of points that do not clash, but a chessboard stays one. Adds to `touching`
 * an edge for each two cells that the shape joins. */
bool positions_make_tray(Shape *shape, int count, EdgeList *touching, Error *error);

#endif
