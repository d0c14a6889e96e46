/*
 * The engine names the first obstacle that it finds, and a board may have others. So a claim is
 * offered as a wrong answer only where the analysis rules it out.
 */
#include "game/impossible_claim.h"

#include "base/random.h"

static Claim true_claim(FaultKind fault)
{
    static const Claim claims[] = {
        [FAULT_NONE] = CLAIM_GATES,          [FAULT_COMPONENT] = CLAIM_APART,
        [FAULT_NO_HOLE] = CLAIM_FROZEN,      [FAULT_BLOCK] = CLAIM_BOTTLENECK,
        [FAULT_CORRIDOR] = CLAIM_BOTTLENECK, [FAULT_RING] = CLAIM_RING,
        [FAULT_THETA0] = CLAIM_THETA0,       [FAULT_PARITY] = CLAIM_PARITY,
    };
    return claims[fault];
}

static bool has_group(const Analysis *analysis, GroupKind group)
{
    for (int i = 0; i < analysis->class_count; i++) {
        if (analysis->classes[i].group == group) {
            return true;
        }
    }
    return false;
}

/* Whether slides can make an odd permutation in every class that they can rearrange, and in one. */
static bool ignores_parity(const Analysis *analysis)
{
    bool has_odd = false;
    for (int i = 0; i < analysis->class_count; i++) {
        PebbleClass class = analysis->classes[i];
        bool is_even = class.group == GROUP_ALTERNATING ||
                       (class.group == GROUP_CYCLIC && class.size % 2 == 1);
        if (is_even) {
            return false;
        }
        has_odd |= class.size > 1;
    }
    return has_odd;
}

static bool has_frozen_pebble(const Analysis *analysis)
{
    for (int i = 0; i < analysis->class_count; i++) {
        if (analysis->classes[i].home_kind == HOME_VERTEX) {
            return true;
        }
    }
    return false;
}

static bool is_ruled_out(Claim claim, const Puzzle *puzzle, const Analysis *analysis,
                         FaultKind fault)
{
    bool has_gates = puzzle->rules.gates.count > 0;
    bool has_strays = fault != FAULT_NONE && fault <= FAULT_CORRIDOR;

    /* A partial goal has no holes and lacks pebbles, and its test stops at the first bad part. */
    bool is_of_parts = claim == CLAIM_APART || claim == CLAIM_BOTTLENECK;
    if (rules_have_partial_goal(&puzzle->rules) &&
        (claim == CLAIM_HOLE || claim == CLAIM_LABELS ||
         (is_of_parts && fault != FAULT_NONE && analysis->forest.component_count > 1))) {
        return false;
    }

    switch (claim) {
    case CLAIM_PARITY:
        return fault == FAULT_NONE || ignores_parity(analysis);
    case CLAIM_BOTTLENECK:
        return !has_strays && !has_gates;
    case CLAIM_RING:
        return !has_gates && (fault == FAULT_NONE || !has_group(analysis, GROUP_CYCLIC));
    case CLAIM_APART:
        return fault != FAULT_COMPONENT;
    case CLAIM_FROZEN:
        return !has_gates && !has_frozen_pebble(analysis);
    case CLAIM_HOLE:
        return !has_gates && fault != FAULT_COMPONENT;
    case CLAIM_THETA0:
        return !has_group(analysis, GROUP_PGL25);
    default:
        return claim == CLAIM_LABELS;
    }
}

/* Adds the true claim, unless that is CLAIM_COUNT, and shuffles. */
static ClaimChoices with_truth(ClaimChoices choices, Claim truth, const Puzzle *puzzle)
{
    if (truth != CLAIM_COUNT) {
        choices.claims[choices.count++] = truth;
    }

    /* The order must not tell which is true, so it is drawn from the goal and the graph. */
    Random random = {(uint64_t)puzzle->graph.edge_count};
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        random.state = 31 * random.state + (uint64_t)puzzle_wanted(puzzle, vertex);
    }
    for (int i = choices.count - 1; i >= 0; i--) {
        int other = random_below(&random, i + 1);
        Claim claim = choices.claims[other];
        choices.claims[other] = choices.claims[i];
        choices.claims[i] = claim;
        choices.right = claim == truth ? i : choices.right;
    }
    return choices;
}

static ClaimChoices choices_for(const Puzzle *puzzle, const Analysis *analysis, FaultKind fault,
                                bool is_lost)
{
    Claim truth = is_lost ? true_claim(fault) : CLAIM_COUNT;
    ClaimChoices choices = {.right = NONE};
    for (int i = 0; i < CLAIM_COUNT && choices.count < MOST_CLAIM_CHOICES - is_lost; i++) {
        /* On a board that can be won, the gates are as good a decoy as any. */
        bool is_decoy = i == CLAIM_GATES ? !is_lost && puzzle->rules.gates.count > 0
                                         : is_ruled_out((Claim)i, puzzle, analysis, fault);
        if (is_decoy && (Claim)i != truth) {
            choices.claims[choices.count++] = (Claim)i;
        }
    }
    return with_truth(choices, truth, puzzle);
}

ClaimChoices claim_choices_new(const Puzzle *puzzle, const Analysis *analysis, bool is_lost)
{
    return choices_for(puzzle, analysis, analysis->fault.kind, is_lost);
}

ClaimChoices claim_choices_for_partial_goal(const Puzzle *puzzle, const Analysis *analysis,
                                            ObstacleKind obstacle, bool is_lost)
{
    static const FaultKind faults[] = {
        [OBSTACLE_COMPONENT] = FAULT_COMPONENT, [OBSTACLE_NO_HOLE] = FAULT_NO_HOLE,
        [OBSTACLE_BLOCK] = FAULT_BLOCK,         [OBSTACLE_CORRIDOR] = FAULT_CORRIDOR,
        [OBSTACLE_TOGETHER] = FAULT_CORRIDOR,   [OBSTACLE_RING] = FAULT_RING,
        [OBSTACLE_THETA0] = FAULT_THETA0,       [OBSTACLE_PARITY] = FAULT_PARITY};
    return choices_for(puzzle, analysis, faults[obstacle], is_lost);
}

/* The group's tests come in the order of the holes, the classes and the signs. With a whole goal,
 * each one before that which failed was passed. */
ClaimChoices claim_choices_for_turns(const Puzzle *puzzle, const Census *census, bool is_lost)
{
    static const Claim truths[] = {
        [TURNS_REACHABLE] = CLAIM_ORDER,    [TURNS_HOLES] = CLAIM_EMPTY_PLACES,
        [TURNS_PEBBLE] = CLAIM_CLASS,       [TURNS_PARITY] = CLAIM_PARITY,
        [TURNS_NOT_IN_GROUP] = CLAIM_ORDER, [TURNS_GAVE_UP] = CLAIM_ORDER};
    TurnFinding finding = census->verdict.finding;
    bool has_holes = census->pebble_count < census->vertex_count;
    bool is_whole = census->is_known && !rules_have_partial_goal(&puzzle->rules);
    bool passed_signs = is_whole && finding == TURNS_NOT_IN_GROUP && !has_holes;
    bool passed_classes = passed_signs || (is_whole && finding == TURNS_PARITY);
    bool passed_holes = passed_classes || (is_whole && finding == TURNS_PEBBLE);
    const struct {
        Claim claim;
        bool is_decoy;
    } offers[] = {{CLAIM_PARITY, !is_lost || passed_signs},
                  {CLAIM_CLASS, !is_lost || passed_classes},
                  {CLAIM_EMPTY_PLACES, has_holes && (!is_lost || passed_holes)},
                  {CLAIM_ORDER, !is_lost},
                  {CLAIM_LABELS, true}};

    ClaimChoices choices = {.right = NONE};
    for (int i = 0; i < COUNT_OF(offers) && choices.count < MOST_CLAIM_CHOICES - is_lost; i++) {
        if (offers[i].is_decoy) {
            choices.claims[choices.count++] = offers[i].claim;
        }
    }
    return with_truth(choices, is_lost ? truths[finding] : CLAIM_COUNT, puzzle);
}

bool claim_wins(const Puzzle *puzzle)
{
    return puzzle->meant_unreachable && !rules_have_tools(&puzzle->rules);
}
