#include "solve/short/methods.h"

/* A pebble goes by the vertex that it starts on. */
typedef struct {
    int pebble; /* NONE once the move is struck out */
    int pebbles_previous;
    int previous_exit; /* the move before this that left the same vertex */
} Link;

void shorten_loops(const Graph *graph, const int *start, Plan *plan)
{
    int *pebble_on = NEW_ARRAY(int, graph->vertex_count);
    int *last_move = alloc_filled(graph->vertex_count, NONE);
    int *last_exit = alloc_filled(graph->vertex_count, NONE);
    Link *links = NEW_ARRAY(Link, plan->count);
    for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
        pebble_on[vertex] = start[vertex] == HOLE ? NONE : vertex;
    }

    for (int i = 0; i < plan->count; i++) {
        Move move = plan->moves[i];
        int pebble = pebble_on[move.to] = pebble_on[move.from];
        links[i] = (Link){pebble, last_move[pebble], last_exit[move.from]};
        last_move[pebble] = last_exit[move.from] = i;

        int *left = &last_exit[move.to];
        while (*left != NONE && links[*left].pebble == NONE) {
            *left = links[*left].previous_exit;
        }
        if (*left != NONE && links[*left].pebble == pebble) {
            for (int *last = &last_move[pebble]; *last >= *left;
                 *last = links[*last].pebbles_previous) {
                links[*last].pebble = NONE;
            }
        }
    }

    int kept = 0;
    for (int i = 0; i < plan->count; i++) {
        if (links[i].pebble != NONE) {
            plan->moves[kept++] = plan->moves[i];
        }
    }
    plan->count = kept;
    free(pebble_on);
    free(last_move);
    free(last_exit);
    free(links);
}
