#include "solve/short/few_holes/region.h"

#include "group/labels.h"
Graph region_cut(const Region *region, int size)
{
    const Graph *whole = &region->graph;
    Graph part = {
        .vertex_count = size,
        .first = NEW_ARRAY(int, size + 1),
        .neighbours = NEW_ARRAY(int, whole->first[size]),
    };
    int count = 0;

    for (int vertex = 0; vertex < size; vertex++) {
        FOR_EACH_NEIGHBOUR (other, whole, vertex) {
            if (other < size) {
                part.neighbours[count++] = other;
            }
        }
        part.first[vertex + 1] = count;
    }
    part.edge_count = count / 2;
    return part;
}

void region_measure_from(Region *region, int vertex, const IntList *sources)
{
    int size = region_size(region);
    ShortInt *row = region_distances(region, vertex);
    int *queue = NEW_ARRAY(int, size);
    int count = 0;

    memset(row, UINT8_MAX, (size_t)size * sizeof *row);
    for (; count < sources->count; count++) {
        queue[count] = sources->items[count];
        row[queue[count]] = 0;
    }
    for (int i = 0; i < count && count < size; i++) {
        FOR_EACH_NEIGHBOUR (other, &region->graph, queue[i]) {
            if (row[other] == UINT16_MAX) {
                row[other] = (ShortInt)(row[queue[i]] + 1);
                queue[count++] = other;
            }
        }
    }
    free(queue);
}

void region_measure(Region *region, int first)
{
    int size = region_size(region);

    if (first == 0) {
        free(region->distances);
        /* Not zeroed, which in a browser would be one long pause. */
        region->distances = RESIZE_ARRAY(ShortInt, NULL, size * size);
        region->row_length = size;
    }
    for (int vertex = first; vertex < size; vertex++) {
        if (effort_is_spent(region->effort)) {
            /* One row of zeros stands for all, until the callers see that they must stop. */
            memset(region->distances, 0, (size_t)region->row_length * sizeof(ShortInt));
            region->row_length = 0;
            return;
        }
        region_measure_from(region, vertex, &(IntList){&vertex, 1, 1});
    }
}

long long region_disorder(const Region *region)
{
    long long sum = 0;

    for (int vertex = 0; vertex < region_size(region); vertex++) {
        if (region->board[vertex] != HOLE) {
            sum += region_distances(region, region->board[vertex] - 1)[vertex];
        }
    }
    return sum;
}

void region_play(Region *region, Plan *moves)
{
    plan_replay(moves, &region->graph, region->board);
    plan_append(&region->plan, moves);
    plan_free(moves);
}

void region_number_by_label(const Region *region, const int *labels, int *board)
{
    int size = region_size(region);
    int *numbers = NEW_ARRAY(int, labels_limit(region->label, size));
    for (int home = size - 1; home >= 0; home--) {
        numbers[region->label[home]] = home + 1;
    }
    for (int vertex = 0; vertex < size; vertex++) {
        board[vertex] = labels[vertex] == HOLE ? HOLE : numbers[labels[vertex]];
    }
    free(numbers);
}
