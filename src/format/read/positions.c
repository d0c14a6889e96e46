/* Positions are looked up by spelling them as names, so memory does not grow with their spread. */
#include "format/read/positions.h"

#include "base/limits.h"
#include "base/names.h"
#include "graph/cells.h"
#include "graph/geometry.h"

#define STEPS_PER_UNIT 1e6

static const char *spell(Point point, Text *key)
{
    text_cut(key, 0);
    text_add_int(key, llround(point.x * STEPS_PER_UNIT));
    text_add_char(key, ',');
    text_add_int(key, llround(point.y * STEPS_PER_UNIT));
    return text_string(key);
}

/* Numbers the places as their vertices, as far as the first clash. */
static Edge index_places(const Point *points, int count, Names *places)
{
    Edge clash = {NONE, NONE};
    Text key = {0};

    for (int vertex = 0; vertex < count && clash.from == NONE; vertex++) {
        int first = names_add(places, spell(points[vertex], &key));
        if (first != vertex) {
            clash = (Edge){first, vertex};
        }
    }
    text_free(&key);
    return clash;
}

Edge positions_find_clash(const Point *points, int count)
{
    Names places = {0};
    Edge clash = index_places(points, count, &places);
    names_free(&places);
    return clash;
}

static Point cells_across(Box box)
{
    return point_plus(box_size(box), (Point){1, 1});
}

void positions_trim_tray(Shape *shape, int count)
{
    Box box = box_around(shape->points, count);
    Point size = cells_across(box);
    for (int vertex = 0; vertex < count; vertex++) {
        shape->points[vertex] = point_minus(shape->points[vertex], box.low);
    }
    ShapeKind kind = shape->kind == SHAPE_CHESS ? SHAPE_CHESS : SHAPE_TRAY;
    *shape = (Shape){kind, (int)size.x, (int)size.y, shape->points};
}

bool positions_make_tray(Shape *shape, int count, EdgeList *touching, Error *error)
{
    Point size = cells_across(box_around(shape->points, count));
    if (size.x * size.y > MAX_VERTICES) {
        return error_set(error, "the tray spans %.0f by %.0f cells, and the limit is %d in all",
                         size.x, size.y, MAX_VERTICES);
    }

    for (int vertex = 0; vertex < count; vertex++) {
        Point point = shape->points[vertex];
        if (point.x != floor(point.x) || point.y != floor(point.y)) {
            return error_set(error, "item %d is at (%g, %g), but a tray needs whole numbers",
                             vertex + 1, point.x, point.y);
        }
    }

    positions_trim_tray(shape, count);
    cells_add_edges(shape, count, touching);
    return true;
}
