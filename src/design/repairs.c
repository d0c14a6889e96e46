#include "design/repairs.h"

#include "solve/repair/search.h"

bool repairs_are_offered(const Rules *rules)
{
    return rules->turns.count == 0 && !rules->has_no_slides && !rules_have_partial_goal(rules);
}

Repairs repairs_find(const Puzzle *puzzle, const Effort *effort)
{
    Repairs repairs;
    if (!repairs_are_offered(&puzzle->rules)) {
        bool only_slides = puzzle->rules.turns.count == 0 && !puzzle->rules.has_no_slides;
        for (RepairKind kind = REPAIR_SWAPS; kind <= REPAIR_REMOVAL; kind++) {
            repairs.offers[kind] = only_slides ? repair_partial_goal(kind, puzzle, effort)
                                               : (Repair){.kind = kind, .status = REPAIR_UNKNOWN};
        }
        return repairs;
    }

    Analysis *analysis = analysis_new(puzzle_instance(puzzle));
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
