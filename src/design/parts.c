#include "design/parts.h"

#include "solve/ruled/both_ends.h"

enum {
    SHARES = 8,        /* of the limit: each search has one */
    MOST_FAILURES = 3, /* after which no more searches are tried */
    TOO_MANY = INT_MAX,
    NOT_FOUND_OUT = NONE
};

typedef struct {
    Position position;
    const StepList *shortest;
    const ShortestPlans *plans;
    int moves;
    long long share;
    int failures;
    const Effort *effort;
} Trial;

/* The length of the known plan without its illegal steps, or TOO_MANY if that does not win. */
static int follow_loosely(const Trial *trial, Position changed)
{
    OwnedPosition owned = position_copy(changed);
    StepList taken = {0};
    for (int i = 0; i < trial->shortest->count; i++) {
        Step step = trial->shortest->items[i];
        if (position_refusal(position_view(&owned), step) == REFUSAL_NONE) {
            position_apply(&owned, step);
            steps_add(&taken, step);
        }
    }
    int moves =
        position_is_solved(position_view(&owned)) ? steps_cost(changed.rules, &taken) : TOO_MANY;
    steps_free(&taken);
    position_free(&owned);
    return moves;
}

/* The fewest moves. It may be TOO_MANY if they are over `most`, or else NOT_FOUND_OUT. */
static int search_fewest(Trial *trial, Position changed, int most)
{
    if (most < 0) {
        return TOO_MANY;
    }
    if (trial->failures >= MOST_FAILURES || effort_is_spent(trial->effort)) {
        return NOT_FOUND_OUT;
    }
    StepList steps = {0};
    SearchEnd end;
    int bound = 0;

    /* The estimate that steers the other search is weak for turns. */
    if (changed.rules->turns.count > 0 && both_ends_can_search(changed.rules)) {
        end = both_ends_search(changed, NULL, trial->share, trial->effort, &steps, &bound);
    } else {
        StateSearch *search =
            state_search_new(changed, NULL, SEARCH_SHORTEST, trial->share, trial->effort);
        state_search_cap(search, most);
        end = state_search_run(search, &steps);
        state_search_free(search);
    }
    trial->failures += end == SEARCH_GAVE_UP && bound <= most;
    int moves = steps_cost(changed.rules, &steps);
    steps_free(&steps);
    if (end == SEARCH_FOUND) {
        return moves;
    }
    return end == SEARCH_EXHAUSTED || bound > most ? TOO_MANY : NOT_FOUND_OUT;
}

/* Whether one of the changed positions is nearer its goal, or all are farther. */
static Difference compare(Trial *trial, const OwnedPosition *changed, int count, bool may_be_nearer)
{
    int least = TOO_MANY;
    for (int i = 0; i < count && least >= trial->moves; i++) {
        least = min_int(least, follow_loosely(trial, position_view(&changed[i])));
    }

    bool is_known = true;
    for (int i = 0; i < count && least > trial->moves - may_be_nearer; i++) {
        int fewest =
            search_fewest(trial, position_view(&changed[i]), min_int(trial->moves, least - 1));
        is_known &= fewest != NOT_FOUND_OUT;
        least = fewest == NOT_FOUND_OUT ? least : min_int(least, fewest);
    }
    if (!is_known && least >= trial->moves) {
        return DIFFERENCE_UNKNOWN;
    }
    return least == trial->moves ? DIFFERENCE_NONE : DIFFERENCE_SOME;
}

/* Without an edge or a tool there are only fewer plans, unless a link can take the edge's place. */
static Difference weigh_edge_or_tool(Trial *trial, Step step)
{
    bool may_be_linked =
        step.kind == STEP_SLIDE && trial->position.rules->tools[STEP_LINK].count > 0 &&
        rules_allow_place(trial->position.rules, (Step){STEP_LINK, step.from, step.to});
    if (trial->plans && !may_be_linked) {
        return shortest_plans_avoid(trial->plans, step) ? DIFFERENCE_NONE : DIFFERENCE_SOME;
    }

    OwnedPosition changed = position_copy(trial->position);
    bool is_gate = step.kind == STEP_SLIDE && gates_find(&changed.rules.gates, step.from, step.to);
    if (step.kind == STEP_SLIDE) {
        graph_cut(&changed.graph, step.from, step.to);
    } else {
        changed.rules.tools[step.kind].count = 0;
    }
    if (is_gate) {
        gates_remove(&changed.rules.gates, step.from, step.to);
    }
    Difference difference = compare(trial, &changed, 1, may_be_linked && is_gate);
    position_free(&changed);
    return difference;
}

static IntList places_to_take(Position position, int label)
{
    IntList places = {0};
    for (int place = 0; place < position.instance.graph->vertex_count; place++) {
        if (position.instance.goal[place] == label) {
            bool is_spare = rules_leave_open(position.rules, place);
            places.count = is_spare ? 0 : places.count;
            list_add(&places, place);
            if (is_spare) {
                break;
            }
        }
    }
    return places;
}

/* On a full board where nothing asks for a hole, one that stands in for a unique pebble is just
 * another label. */
static bool hole_would_stand_in(Position position, int label)
{
    const Rules *rules = position.rules;
    int alike = 0;
    for (int vertex = 0; vertex < position.instance.graph->vertex_count; vertex++) {
        alike +=
            position.instance.start[vertex] == label || position.instance.start[vertex] == HOLE;
    }
    bool needs_hole = !rules->has_no_slides;
    for (int i = 0; i < rules->turns.count; i++) {
        needs_hole |= rules->turns.items[i].hole != NONE;
    }
    return alike == 1 && !needs_hole && !rules_have_tools(rules) && !rules_have_partial_goal(rules);
}

static Difference weigh_pebble(Trial *trial, int vertex)
{
    if (hole_would_stand_in(trial->position, trial->position.instance.start[vertex])) {
        return DIFFERENCE_NONE;
    }
    IntList places = places_to_take(trial->position, trial->position.instance.start[vertex]);
    OwnedPosition *changed = NEW_ARRAY(OwnedPosition, places.count);
    for (int i = 0; i < places.count; i++) {
        changed[i] = position_copy(trial->position);
        changed[i].rules.tools[STEP_LIFT].count++;
        position_apply(&changed[i], (Step){STEP_LIFT, vertex, places.items[i]});
    }
    Difference difference = compare(trial, changed, places.count, true);
    for (int i = 0; i < places.count; i++) {
        position_free(&changed[i]);
    }
    free(changed);
    list_free(&places);
    return difference;
}

static void add_part(Parts *parts, LevelPartKind kind, Step step)
{
    RESERVE(parts->items, parts->count, parts->capacity);
    parts->items[parts->count++] = (LevelPart){kind, step, DIFFERENCE_UNKNOWN};
}

static Parts list_parts(Position position)
{
    Parts parts = {0};
    EdgeList edges = graph_edges(position.instance.graph);
    for (int i = 0; i < edges.count && !position.rules->has_no_slides; i++) {
        add_part(&parts, PART_EDGE, (Step){STEP_SLIDE, edges.items[i].from, edges.items[i].to});
    }
    edges_free(&edges);
    for (int kind = 0; kind < TOOL_COUNT; kind++) {
        if (position.rules->tools[kind].count > 0) {
            add_part(&parts, PART_TOOL, (Step){(StepKind)kind, NONE, NONE});
        }
    }
    for (int vertex = 0; vertex < position.instance.graph->vertex_count; vertex++) {
        if (position.instance.start[vertex] != HOLE) {
            add_part(&parts, PART_PEBBLE, (Step){STEP_LIFT, vertex, NONE});
        }
    }
    return parts;
}

Parts parts_weigh(Position position, const StepList *shortest, const ShortestPlans *plans,
                  long long limit, const Effort *effort)
{
    Parts parts = list_parts(position);
    Trial trial = {position,
                   shortest,
                   plans,
                   shortest ? steps_cost(position.rules, shortest) : NONE,
                   .share = limit / SHARES + 1,

                   .effort = effort};

    /* The tools and pebbles have the first call on the limit. */
    for (int i = parts.count - 1; shortest && i >= 0 && !effort_is_spent(effort); i--) {
        LevelPart *part = &parts.items[i];
        part->difference = part->kind == PART_PEBBLE ? weigh_pebble(&trial, part->step.from)
                                                     : weigh_edge_or_tool(&trial, part->step);
    }
    return parts;
}

int parts_count(const Parts *parts, LevelPartKind kind, Difference difference)
{
    int count = 0;
    for (int i = 0; i < parts->count; i++) {
        count += parts->items[i].kind == kind && parts->items[i].difference == difference;
    }
    return count;
}
