/*
 * Pebbles on a path or ring never pass each other, however many are taken off. So those that stay
 * are a longest common subsequence of start and goal, by Hunt and Szymanski's method; on a ring,
 * the longest over all turns of the start.
 */
#include "solve/repair/search.h"

/* Twins may make this many matches for each pebble before they count against the budget. */
enum {
    FREE_MATCHES = 2
};

typedef struct {
    IntList vertices; /* in order along the path or ring */
    int *last;        /* by label: its last index there in the goal */
    int *earlier;     /* by index: the one before with that label in the goal */
} Line;

typedef struct {
    int start_index;
    int goal_index;
    int previous;
} Match;

static Line line_new(Instance instance, int label_limit)
{
    const Graph *graph = instance.graph;
    Line line = {{0}, alloc_filled(label_limit, NONE), NEW_ARRAY(int, graph->vertex_count)};
    int vertex = 0;
    for (int other = 0; other < graph->vertex_count; other++) {
        vertex = graph_degree(graph, other) < 2 ? other : vertex;
    }

    for (int i = 0, behind = NONE; i < graph->vertex_count; i++) {
        int label = instance.goal[vertex];
        list_add(&line.vertices, vertex);
        line.earlier[i] = line.last[label];
        line.last[label] = label == HOLE ? NONE : i;

        int ahead = vertex;
        FOR_EACH_NEIGHBOUR (other, graph, vertex) {
            ahead = other != behind ? other : ahead;
        }
        behind = vertex;
        vertex = ahead;
    }
    return line;
}

/* The first of the chains whose end is not before the goal's index. */
static int find_chain(const IntList *ends, int goal_index)
{
    int low = 0;
    for (int high = ends->count; low < high;) {
        int middle = (low + high) / 2;
        if (ends->items[middle] < goal_index) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

/* Replaces `kept` if this turn keeps more. False if twins made it stop short. */
static bool keep_turn(const Line *line, const int *start, int turn, RepairBudget *budget,
                      EdgeList *kept)
{
    const int *vertices = line->vertices.items;
    int count = line->vertices.count;
    Match *matches = NULL;
    int match_count = 0;
    int capacity = 0;

    /* By a chain's length less one: the earliest end of such a chain, and its last match. */
    IntList ends = {NEW_ARRAY(int, count), 0, count};
    int *tails = NEW_ARRAY(int, count);
    bool is_whole = true;

    for (int i = 0, seen = 0; i < count && is_whole; i++) {
        int index = (i + turn) % count;
        for (int j = line->last[start[vertices[index]]]; j != NONE && is_whole;
             j = line->earlier[j]) {
            int length = find_chain(&ends, j);
            if (length == ends.count || j < ends.items[length]) {
                ends.count += length == ends.count;
                RESERVE(matches, match_count, capacity);
                matches[match_count] = (Match){index, j, length > 0 ? tails[length - 1] : NONE};
                ends.items[length] = j;
                tails[length] = match_count++;
            }
            is_whole = ++seen <= FREE_MATCHES * count || repair_budget_spend(budget, 1);
        }
    }

    if (matches && ends.count > kept->count) {
        kept->count = 0;
        for (int at = tails[ends.count - 1]; at != NONE; at = matches[at].previous) {
            edges_add(kept, vertices[matches[at].start_index], vertices[matches[at].goal_index]);
        }
    }
    free(matches);
    free(tails);
    list_free(&ends);
    return is_whole;
}

bool repair_keep_in_order(Instance instance, int label_limit, RepairBudget *budget, EdgeList *kept)
{
    int count = instance.graph->vertex_count;
    int turns = instance.graph->edge_count == count ? count : 1;
    Line line = line_new(instance, label_limit);

    /* The likeliest turn goes first: it starts with a pebble that the goal has early. */
    int first = 0;
    for (int i = 0, earliest = count; turns > 1 && i < count; i++) {
        int wanted = line.last[instance.start[line.vertices.items[i]]];
        if (wanted != NONE && wanted < earliest) {
            earliest = wanted;
            first = i;
        }
    }

    bool is_exact = keep_turn(&line, instance.start, first, budget, kept);
    for (int i = 1; i < turns && is_exact; i++) {
        is_exact = repair_budget_spend(budget, repair_budget_price(instance.graph)) &&
                   keep_turn(&line, instance.start, (first + i) % count, budget, kept);
    }
    list_free(&line.vertices);
    free(line.last);
    free(line.earlier);
    return is_exact;
}
