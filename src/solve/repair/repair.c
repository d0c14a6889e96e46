#include "solve/repair/search.h"

Repair repair_search(RepairKind kind, const Analysis *analysis, const Point *points,
                     RepairBudget budget)
{
    Instance instance = analysis->instance;

    if (analysis_reachable(analysis)) {
        return (Repair){.kind = kind, .status = REPAIR_FOUND};
    }
    if (effort_is_spent(budget.effort)) {
        return (Repair){.kind = kind, .at_least = 1};
    }
    if (kind == REPAIR_EDGE) {
        return repair_search_edge(analysis, points, &budget);
    }

    /* These two are pieced together from parts of the board, so the whole is checked here. */
    Repair repair = kind == REPAIR_SWAPS ? repair_search_swaps(instance, &budget)
                                         : repair_search_removal(instance, &budget);
    if (repair.status == REPAIR_FOUND && !repair_works(kind, &repair.steps, instance)) {
        repair_free(&repair);
    }
    return repair;
}

Repair repair_find(RepairKind kind, Instance instance, const Point *points, const Effort *effort)
{
    Analysis *analysis = analysis_new(instance);
    Repair repair =
        repair_search(kind, analysis, points, repair_budget_for(instance.graph, effort));

    analysis_free(analysis);
    return repair;
}

void repair_free(Repair *repair)
{
    edges_free(&repair->steps);
    repair->status = REPAIR_UNKNOWN;
}
