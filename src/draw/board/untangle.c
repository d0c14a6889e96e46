/* Positions that coincide, or that differ wildly in scale, are replaced by their ranks. What was
 * left of or above something else stays so, and the arrow keys still mean what they show. */
#include "draw/board/index.h"
#include "graph/layout/layout.h"

#include <string.h>

typedef struct {
    Point point;
    int vertex;
} Ranked;

static int compare_ranked(const void *left, const void *right)
{
    const Ranked *a = left;
    const Ranked *b = right;
    if (a->point.x != b->point.x) {
        return a->point.x < b->point.x ? -1 : 1;
    }
    if (a->point.y != b->point.y) {
        return a->point.y < b->point.y ? -1 : 1;
    }
    return a->vertex - b->vertex;
}

/* Turns each x into its rank, and then exchanges x and y. Points that coincide take ranks side by
 * side. Returns how many had to. */
static int rank_and_flip(Point *points, int count)
{
    Ranked *sorted = NEW_ARRAY(Ranked, count);
    for (int vertex = 0; vertex < count; vertex++) {
        sorted[vertex] = (Ranked){points[vertex], vertex};
    }
    qsort(sorted, count, sizeof *sorted, compare_ranked);

    int column = 0;
    int rank = 0;
    int highest = 0;
    int repeats = 0;
    for (int i = 0; i < count; i++) {
        if (i > 0 && sorted[i].point.x != sorted[i - 1].point.x) {
            column = highest + 1;
            rank = column;
        } else if (i > 0 && sorted[i].point.y == sorted[i - 1].point.y) {
            rank++;
            repeats++;
        } else {
            rank = column;
        }
        highest = max_int(highest, rank);
        points[sorted[i].vertex] = (Point){sorted[i].point.y, rank};
    }
    free(sorted);
    return repeats;
}

void board_untangle(const Graph *graph, Point *points)
{
    int count = graph->vertex_count;
    int repeats = rank_and_flip(points, count);
    rank_and_flip(points, count);

    /* Positions that mostly coincide say nothing worth keeping. */
    if (2 * repeats >= count) {
        Point *fresh = layout_graph(graph);
        memcpy(points, fresh, count * sizeof *points);
        free(fresh);
    }
}
