#include "game/steer.h"

#include "graph/geometry.h"

static const Point HEADINGS[DIRECTION_COUNT] = {{-1, 0}, {0, -1}, {0, 1}, {1, 0}};

/* Cosines: a neighbour's only direction may be well off, but a second one must look right. */
static const double ROUGHLY = 0.1;
static const double CLEARLY = 0.4;
static const double EXACTLY = 0.999;

/* On a torus, an edge across the whole tray is one step the other way. */
static Point edge_vector(const Puzzle *puzzle, int from, int to)
{
    Point step = point_minus(puzzle->shape.points[to], puzzle->shape.points[from]);
    bool wraps = puzzle->shape.kind == SHAPE_TORUS && point_length(step) > 1;
    return wraps ? point_times(step, -1) : step;
}

static double alignment(const Puzzle *puzzle, int from, int to, Direction direction)
{
    Point step = edge_vector(puzzle, from, to);
    double length = point_length(step);
    return length > 0 ? point_dot(step, HEADINGS[direction]) / length : 0;
}

static bool compass_has(const Compass *compass, int vertex)
{
    for (int direction = 0; direction < DIRECTION_COUNT; direction++) {
        if (compass->towards[direction] == vertex) {
            return true;
        }
    }
    return false;
}

/* Makes the best match of a free direction with a neighbour. False if none is good enough. */
static bool match_best(const Puzzle *puzzle, int vertex, bool may_repeat, Compass *compass)
{
    double best = may_repeat ? CLEARLY : ROUGHLY;
    int best_direction = NONE;
    int best_neighbour = NONE;

    FOR_EACH_NEIGHBOUR (other, &puzzle->graph, vertex) {
        bool is_alike = (puzzle->start[other] == HOLE) == (puzzle->start[vertex] == HOLE);
        if (is_alike || (!may_repeat && compass_has(compass, other))) {
            continue;
        }
        for (int direction = 0; direction < DIRECTION_COUNT; direction++) {
            double fit = alignment(puzzle, vertex, other, (Direction)direction);
            if (compass->towards[direction] == NONE && fit > best) {
                best = fit;
                best_direction = direction;
                best_neighbour = other;
            }
        }
    }

    if (best_direction != NONE) {
        compass->towards[best_direction] = best_neighbour;
    }
    return best_direction != NONE;
}

Compass steer_compass(const Puzzle *puzzle, int vertex)
{
    Compass compass = {{NONE, NONE, NONE, NONE}};
    for (int round = 0; round < DIRECTION_COUNT; round++) {
        if (!match_best(puzzle, vertex, false, &compass)) {
            match_best(puzzle, vertex, true, &compass);
        }
    }
    return compass;
}

int steer_cursor(const Puzzle *puzzle, int vertex, Direction direction)
{
    return steer_cursor_among(puzzle, vertex, direction, NULL);
}

int steer_cursor_among(const Puzzle *puzzle, int vertex, Direction direction, const bool *is_stop)
{
    const double sideways_cost = 2.5;
    double best_cost = INFINITY;
    int best = NONE;

    for (int other = 0; other < puzzle->graph.vertex_count; other++) {
        Point step = point_minus(puzzle->shape.points[other], puzzle->shape.points[vertex]);
        double ahead = point_dot(step, HEADINGS[direction]);
        double cost = ahead + sideways_cost * fabs(point_cross(step, HEADINGS[direction]));
        if ((!is_stop || is_stop[other]) && ahead > ROUGHLY * point_length(step) &&
            cost < best_cost) {
            best_cost = cost;
            best = other;
        }
    }
    return best;
}

static int straight_ahead(const Puzzle *puzzle, int vertex, Direction direction)
{
    FOR_EACH_NEIGHBOUR (other, &puzzle->graph, vertex) {
        const Gate *gate = gates_find(&puzzle->rules.gates, vertex, other);
        if (alignment(puzzle, vertex, other, direction) > EXACTLY &&
            (!gate || gate_crossings(gate, vertex) > 0)) {
            return other;
        }
    }
    return NONE;
}

IntList steer_row(const Puzzle *puzzle, int vertex, Direction direction)
{
    IntList row = {0};
    if (puzzle->shape.kind != SHAPE_TRAY && puzzle->shape.kind != SHAPE_TORUS) {
        return row;
    }

    int at = vertex;
    do {
        list_add(&row, at);
        if (puzzle->start[at] == HOLE) {
            return row;
        }
        at = straight_ahead(puzzle, at, direction);
    } while (at != NONE && at != vertex);

    list_free(&row);
    return row;
}
