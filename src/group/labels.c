#include "group/labels.h"

int labels_count_holes(const int *board, int size)
{
    int holes = 0;
    for (int vertex = 0; vertex < size; vertex++) {
        holes += board[vertex] == HOLE;
    }
    return holes;
}

int labels_limit(const int *board, int size)
{
    int last = HOLE;
    for (int vertex = 0; vertex < size; vertex++) {
        last = max_int(last, board[vertex]);
    }
    return last + 1;
}

int labels_most_alike(const int *board, int size)
{
    int *met = NEW_ARRAY(int, labels_limit(board, size));
    int most = 0;
    for (int vertex = 0; vertex < size; vertex++) {
        if (board[vertex] != HOLE) {
            most = max_int(most, ++met[board[vertex]]);
        }
    }
    free(met);
    return most;
}

IntList labels_find_vertices(const int *board, int size, bool are_holes)
{
    IntList vertices = {0};
    for (int vertex = 0; vertex < size; vertex++) {
        if ((board[vertex] == HOLE) == are_holes) {
            list_add(&vertices, vertex);
        }
    }
    return vertices;
}
