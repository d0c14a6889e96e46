/* Space is cut into squares as wide as the limit, so until a pair is found each holds one point. */
#include "graph/crowding.h"

#include "base/key_set.h"
#include "graph/geometry.h"

enum {
    LEAST_SQUARES = 50, /* about the columns that a board has in a window of 80 */
    SQUARES_PER_POINT = 4,
    SQUARES_AROUND = 9
};

typedef struct {
    uint64_t key[2];
} Square;

static Square square_at(Point point)
{
    return (Square){{(uint64_t)(long long)floor(point.x), (uint64_t)(long long)floor(point.y)}};
}

Edge crowding_find(const Point *points, int count)
{
    Box box = box_around(points, count);
    double side = fmax(box_size(box).x, box_size(box).y);
    double limit = side > 0 ? side / fmax(LEAST_SQUARES, (double)SQUARES_PER_POINT * count) : 1;
    Edge pair = {NONE, NONE};
    KeySet squares = {.words = 2}; /* numbered as their points */

    for (int vertex = 0; vertex < count && pair.from == NONE; vertex++) {
        Point at = point_times(point_minus(points[vertex], box.low), 1 / limit);
        for (int i = 0; i < SQUARES_AROUND; i++) {
            int across = i % 3 - 1;
            int down = i / 3 - 1;
            int other =
                key_set_find(&squares, square_at(point_plus(at, (Point){across, down})).key);
            if (other != NONE && fabs(points[other].x - points[vertex].x) < limit &&
                fabs(points[other].y - points[vertex].y) < limit) {
                pair = (Edge){other, vertex};
            }
        }
        int first = key_set_add(&squares, square_at(at).key);
        pair = first == vertex ? pair : (Edge){first, vertex};
    }
    key_set_free(&squares);
    return pair;
}
