/* Finds symmetries of the graph that take the goal to itself, but for the names of the labels. */
#include "solve/optimal/estimate.h"

#include "graph/forest.h"

enum {
    MOST_SYMMETRIC_VERTICES = 256,
    MOST_TRIES = 20000
};

typedef struct {
    const Problem *problem;
    const int *seats;
    Forest forest;
    int *image;     /* by vertex; NONE until it is chosen */
    bool *is_image; /* by vertex */
    int tries;
    View *views;
    int view_count;
} Finder;

static View view_new(const Problem *problem, const int *seats, const int *image)
{
    const Graph *graph = &problem->graph;
    View view = {COPY_ARRAY(int, image, graph->vertex_count), NEW_ARRAY(int, graph->vertex_count),
                 NEW_ARRAY(int, 2 * graph->edge_count)};
    int *way_to = NEW_ARRAY(int, graph->vertex_count);

    for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
        view.seats[vertex] = seats[image[vertex]];
        int way = 0;
        FOR_EACH_NEIGHBOUR (other, graph, image[vertex]) {
            way_to[other] = way++;
        }
        for (int at = graph->first[vertex]; at < graph->first[vertex + 1]; at++) {
            view.ways[at] = way_to[image[graph->neighbours[at]]];
        }
    }
    free(way_to);
    return view;
}

void view_free(View *view)
{
    free(view->image);
    free(view->seats);
    free(view->ways);
}

/* Whether the image puts the same pebbles together as a view does, and so has nothing to add. */
static bool groups_alike(const Finder *finder, const View *view)
{
    int partners[MOST_SYMMETRIC_VERTICES] = {0};
    for (int home = 0; home < finder->problem->graph.vertex_count; home++) {
        if (view->seats[home] != NONE) {
            int *partner = &partners[view->seats[home] / LARGEST_GROUP];
            int group = finder->seats[finder->image[home]] / LARGEST_GROUP + 1;
            if (*partner && *partner != group) {
                return false;
            }
            *partner = group;
        }
    }
    return true;
}

static void offer(Finder *finder)
{
    for (int view = 0; view < finder->view_count; view++) {
        if (groups_alike(finder, &finder->views[view])) {
            return;
        }
    }
    finder->views[finder->view_count++] = view_new(finder->problem, finder->seats, finder->image);
}

/* Whether the next vertex in the forest's order may go there, given where the earlier ones went. */
static bool fits(const Finder *finder, int done, int target)
{
    const Graph *graph = &finder->problem->graph;
    const int *goal = finder->problem->goal;
    int vertex = finder->forest.order[done];
    if (finder->is_image[target] || graph_degree(graph, vertex) != graph_degree(graph, target) ||
        (goal[vertex] == HOLE) != (goal[target] == HOLE)) {
        return false;
    }

    FOR_EACH_NEIGHBOUR (other, graph, vertex) {
        if (finder->image[other] != NONE && !graph_has_edge(graph, target, finder->image[other])) {
            return false;
        }
    }
    for (int i = 0; i < done; i++) {
        int earlier = finder->forest.order[i];
        if ((goal[earlier] == goal[vertex]) != (goal[finder->image[earlier]] == goal[target])) {
            return false;
        }
    }
    return true;
}

static void extend(Finder *finder, int done)
{
    const Graph *graph = &finder->problem->graph;
    if (done == graph->vertex_count) {
        offer(finder);
        return;
    }

    int vertex = finder->forest.order[done];
    int beside = done > 0 ? finder->image[finder->forest.parent[vertex]] : NONE;
    int count = done > 0 ? graph_degree(graph, beside) : graph->vertex_count;
    for (int i = 0; i < count && finder->view_count < MOST_VIEWS && finder->tries++ < MOST_TRIES;
         i++) {
        int target = done > 0 ? graph->neighbours[graph->first[beside] + i] : i;
        if (fits(finder, done, target)) {
            finder->image[vertex] = target;
            finder->is_image[target] = true;
            extend(finder, done + 1);
            finder->image[vertex] = NONE;
            finder->is_image[target] = false;
        }
    }
}

int choose_views(const Problem *problem, const int *seats, View *views)
{
    int count = problem->graph.vertex_count;
    Finder finder = {problem,
                     seats,
                     forest_grow(&problem->graph, &(IntList){0}),
                     NEW_ARRAY(int, count),
                     NEW_ARRAY(bool, count),
                     .views = views};
    for (int vertex = 0; vertex < count; vertex++) {
        finder.image[vertex] = vertex;
    }
    views[finder.view_count++] = view_new(problem, seats, finder.image);

    if (count <= MOST_SYMMETRIC_VERTICES) {
        for (int vertex = 0; vertex < count; vertex++) {
            finder.image[vertex] = NONE;
        }
        extend(&finder, 0);
    }
    forest_free(&finder.forest);
    free(finder.image);
    free(finder.is_image);
    return finder.view_count;
}
