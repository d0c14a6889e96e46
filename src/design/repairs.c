#include "design/repairs.h"

#include "solve/repair/search.h"

Repairs repairs_find(const Puzzle *puzzle, const Effort *effort)
{
    Analysis *analysis = analysis_new(puzzle_instance(puzzle));
    Repairs repairs;

    for (int kind = 0; kind < REPAIR_KINDS; kind++) {
        repairs.offers[kind] = repair_search((RepairKind)kind, analysis, puzzle->shape.points,
                                             repair_budget_for(analysis->instance.graph, effort));
        repair_heed_gates(&repairs.offers[kind], puzzle, effort);
    }
    analysis_free(analysis);
    return repairs;
}

void repairs_free(Repairs *repairs)
{
    for (int kind = 0; kind < REPAIR_KINDS; kind++) {
        repair_free(&repairs->offers[kind]);
    }
}
