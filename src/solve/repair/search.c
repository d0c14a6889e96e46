#include "solve/repair/search.h"

enum {
    TRIALS = 3000,
    TRIAL_OVERHEAD = 40,
    MOST_WORK = 9000000
};

long long repair_budget_price(const Graph *graph)
{
    return (long long)graph->vertex_count + graph->edge_count + TRIAL_OVERHEAD;
}

RepairBudget repair_budget_for(const Graph *graph, const Effort *effort)
{
    long long work = TRIALS * repair_budget_price(graph);
    return (RepairBudget){work < MOST_WORK ? work : MOST_WORK, effort};
}

bool repair_budget_spend(RepairBudget *budget, long long work)
{
    if (budget->work <= 0 || effort_is_spent(budget->effort)) {
        return false;
    }
    budget->work -= work;
    return true;
}

void repair_change_boards(RepairKind kind, const EdgeList *steps, int *start, int *goal)
{
    for (int i = 0; i < steps->count; i++) {
        Edge step = steps->items[i];
        if (kind == REPAIR_SWAPS) {
            swap_ints(&start[step.from], &start[step.to]);
        } else {
            start[step.from] = HOLE;
            goal[step.to] = HOLE;
        }
    }
}

Graph graph_with(const Graph *graph, const EdgeList *more)
{
    EdgeList edges = graph_edges(graph);
    for (int i = 0; i < more->count; i++) {
        edges_add(&edges, more->items[i].from, more->items[i].to);
    }

    Graph joined = graph_build(graph->vertex_count, &edges);
    edges_free(&edges);
    return joined;
}

bool repair_works(RepairKind kind, const EdgeList *steps, Instance instance)
{
    if (kind == REPAIR_EDGE) {
        Graph joined = graph_with(instance.graph, steps);
        bool works = engine_reachable((Instance){&joined, instance.start, instance.goal});
        graph_free(&joined);
        return works;
    }

    int *start = COPY_ARRAY(int, instance.start, instance.graph->vertex_count);
    int *goal = COPY_ARRAY(int, instance.goal, instance.graph->vertex_count);
    repair_change_boards(kind, steps, start, goal);

    bool works = engine_reachable((Instance){instance.graph, start, goal});
    free(start);
    free(goal);
    return works;
}
