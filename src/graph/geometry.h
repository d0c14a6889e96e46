/* Plane geometry for drawing graphs. */
#ifndef PEBBLES_GRAPH_GEOMETRY_H
#define PEBBLES_GRAPH_GEOMETRY_H

#include "graph/shape.h"

#include <math.h>
#include <stdbool.h>

#define FULL_TURN 6.283185307179586

static inline Point point_plus(Point a, Point b)
{
    return (Point){a.x + b.x, a.y + b.y};
}

static inline Point point_minus(Point a, Point b)
{
    return (Point){a.x - b.x, a.y - b.y};
}

static inline Point point_times(Point a, double factor)
{
    return (Point){a.x * factor, a.y * factor};
}

static inline double point_dot(Point a, Point b)
{
    return a.x * b.x + a.y * b.y;
}

static inline double point_cross(Point a, Point b)
{
    return a.x * b.y - a.y * b.x;
}

static inline double point_length(Point a)
{
    return sqrt(point_dot(a, a));
}

static inline double point_distance(Point a, Point b)
{
    return point_length(point_minus(a, b));
}

static inline Point points_centre(const Point *points, int count)
{
    Point sum = {0};
    for (int i = 0; i < count; i++) {
        sum = point_plus(sum, points[i]);
    }
    return point_times(sum, 1.0 / count);
}

typedef struct {
    Point low;
    Point high;
} Box;

/* The smallest box round one or more points. */
static inline Box box_around(const Point *points, int count)
{
    Box box = {points[0], points[0]};
    for (int i = 1; i < count; i++) {
        Point point = points[i];
        box.low.x = point.x < box.low.x ? point.x : box.low.x;
        box.low.y = point.y < box.low.y ? point.y : box.low.y;
        box.high.x = point.x > box.high.x ? point.x : box.high.x;
        box.high.y = point.y > box.high.y ? point.y : box.high.y;
    }
    return box;
}

static inline Point box_size(Box box)
{
    return point_minus(box.high, box.low);
}

/* Whether the boxes come nearer than `margin` in both directions. */
static inline bool boxes_near(Box a, Box b, double margin)
{
    return ((a.low.x < b.high.x + margin) & (b.low.x < a.high.x + margin) &
            (a.low.y < b.high.y + margin) & (b.low.y < a.high.y + margin)) != 0;
}

/* The square of the distance from the point to the segment between two different points. */
static inline double segment_square(Point from, Point to, Point point)
{
    Point along = point_minus(to, from);
    Point offset = point_minus(point, from);
    double share = point_dot(offset, along) / point_dot(along, along);

    share = share < 0 ? 0 : share > 1 ? 1 : share;
    offset = point_minus(offset, point_times(along, share));
    return point_dot(offset, offset);
}

static inline double segment_distance(Point from, Point to, Point point)
{
    return sqrt(segment_square(from, to, point));
}

/* Whether the segments ab and cd pass through each other. Touching is not crossing. */
static inline bool segments_cross(Point a, Point b, Point c, Point d)
{
    Point ab = point_minus(b, a);
    Point cd = point_minus(d, c);
    return point_cross(ab, point_minus(c, a)) * point_cross(ab, point_minus(d, a)) < 0 &&
           point_cross(cd, point_minus(a, c)) * point_cross(cd, point_minus(b, c)) < 0;
}

/* The point `turns` clockwise from the top of a circle round the origin. It is rounded, so that
 * mirror images match exactly, whatever the platform's sine. */
static inline Point point_on_circle(double radius, double turns)
{
    const double grain = 1 << 16;
    return (Point){round(grain * radius * sin(FULL_TURN * turns)) / grain,
                   round(grain * radius * -cos(FULL_TURN * turns)) / grain};
}

/* The radius that sets `count` evenly spaced points 1 apart. */
static inline double ring_radius(int count)
{
    return count < 3 ? 0.5 : 0.5 / sin(FULL_TURN / 2 / count);
}

/* Place `index` on a path of `count` that winds to and fro, in rows, across a landscape page. */
static inline Point point_on_snake(int index, int count)
{
    const int longest_single_row = 7;
    int rows = count <= longest_single_row ? 1 : (int)ceil(sqrt(count / 2.0) - 0.25);
    int columns = (count + rows - 1) / rows;
    int row = index / columns;
    int column = index % columns;

    return (Point){row % 2 == 0 ? column : columns - 1 - column, row};
}

#endif
