/*
 * The fewest pebbles to take off. Each component keeps as many as it can, whatever the others do:
 * what is left over then has the same labels in start and goal.
 */
#include "graph/subgraph.h"
#include "group/labels.h"
#include "solve/repair/thin.h"

typedef struct {
    Instance instance;
    Forest forest;
    int *start; /* the boards, thinned so far */
    int *goal;
    int *local_vertex;
    int *local_label; /* HOLE between components */
} Thinning;

static int local_label(Thinning *thinning, Part *part, int label)
{
    if (label != HOLE && thinning->local_label[label] == HOLE) {
        thinning->local_label[label] = part->label_limit++;
    }
    return thinning->local_label[label];
}

static Part part_cut_out(Thinning *thinning, const int *vertices, int count)
{
    Part part = {.start = NEW_ARRAY(int, count), .goal = NEW_ARRAY(int, count), .label_limit = 1};
    part.graph = subgraph_of(thinning->instance.graph, vertices, count, thinning->local_vertex);

    for (int i = 0; i < count; i++) {
        part.start[i] = local_label(thinning, &part, thinning->start[vertices[i]]);
        part.goal[i] = local_label(thinning, &part, thinning->goal[vertices[i]]);
    }
    for (int i = 0; i < count; i++) {
        thinning->local_label[thinning->start[vertices[i]]] = HOLE;
        thinning->local_label[thinning->goal[vertices[i]]] = HOLE;
    }
    return part;
}

/* Returns the lower bound. */
static int thin_component(Thinning *thinning, int component, RepairBudget *budget)
{
    const int *vertices = forest_vertices(&thinning->forest, component);
    int count = forest_size(&thinning->forest, component);
    bool is_solved = true;
    for (int i = 0; i < count && is_solved; i++) {
        is_solved = thinning->start[vertices[i]] == thinning->goal[vertices[i]];
    }
    if (is_solved) {
        return 0;
    }

    Part part = part_cut_out(thinning, vertices, count);
    int at_least = part_thin(&part, budget);
    for (int i = 0; i < count; i++) {
        thinning->start[vertices[i]] *= part.start[i] != HOLE;
        thinning->goal[vertices[i]] *= part.goal[i] != HOLE;
    }
    graph_free(&part.graph);
    free(part.start);
    free(part.goal);
    return at_least;
}

/* Pairs each emptied vertex of the start with one of the goal that had the same label. */
static EdgeList list_removals(const Thinning *thinning, int label_limit)
{
    const Instance *instance = &thinning->instance;
    int count = instance->graph->vertex_count;
    int *first = NEW_ARRAY(int, label_limit);
    int *next = NEW_ARRAY(int, count);
    EdgeList steps = {0};

    for (int vertex = count - 1; vertex >= 0; vertex--) {
        if (thinning->goal[vertex] != instance->goal[vertex]) {
            next[vertex] = first[instance->goal[vertex]];
            first[instance->goal[vertex]] = vertex;
        }
    }
    for (int vertex = 0; vertex < count; vertex++) {
        if (thinning->start[vertex] != instance->start[vertex]) {
            int *wanted = &first[instance->start[vertex]];
            edges_add(&steps, vertex, *wanted);
            *wanted = next[*wanted];
        }
    }
    free(first);
    free(next);
    return steps;
}

Repair repair_search_removal(Instance instance, RepairBudget *budget)
{
    int count = instance.graph->vertex_count;
    int label_limit = labels_limit(instance.start, instance.graph->vertex_count);
    Thinning thinning = {
        .instance = instance,
        .forest = forest_grow(instance.graph, &(IntList){0}),
        .start = COPY_ARRAY(int, instance.start, count),
        .goal = COPY_ARRAY(int, instance.goal, count),
        .local_vertex = NEW_ARRAY(int, count),
        .local_label = NEW_ARRAY(int, label_limit),
    };
    Repair repair = {.kind = REPAIR_REMOVAL};

    int done = 0;
    while (done < thinning.forest.component_count && !effort_is_spent(budget->effort)) {
        repair.at_least += thin_component(&thinning, done++, budget);
    }
    if (done == thinning.forest.component_count) {
        repair.status = REPAIR_FOUND;
        repair.steps = list_removals(&thinning, label_limit);
    }
    repair.at_least = max_int(1, repair.at_least);

    forest_free(&thinning.forest);
    free(thinning.start);
    free(thinning.goal);
    free(thinning.local_vertex);
    free(thinning.local_label);
    return repair;
}
