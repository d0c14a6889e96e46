/* The board is its own frame, so the engine's classes and groups are of its vertices. */
#include "teach/trade.h"

#include "group/coset.h"
#include "group/group.h"
#include "group/labels.h"
#include "solve/optimal/optimal.h"

enum {
    MOST_THIRDS = 4,  /* the nearest candidates, of which the shortest 3-cycle is kept */
    MOST_PROVED = 16, /* vertices: on more, no search for a shortest plan */
    PROOF_WORK = 400000,
    PROOF_MEMORY = 32 << 20
};

static TradeVerdict find_verdict(const Analysis *analysis, int first, int second)
{
    const int *component = analysis->forest.component;
    const PebbleClass *pebble_class = &analysis->classes[analysis->class_of[first]];

    if (component[first] != component[second]) {
        return TRADE_NO_PATH;
    }
    if (analysis->components[component[first]].holes == 0) {
        return TRADE_NO_HOLE;
    }
    if (analysis->class_of[first] != analysis->class_of[second]) {
        return TRADE_CLASSES;
    }
    if (class_is_swappable(pebble_class)) {
        return TRADE_POSSIBLE;
    }
    if (pebble_class->group == GROUP_ALTERNATING) {
        return TRADE_PARITY;
    }
    return pebble_class->group == GROUP_CYCLIC ? TRADE_RING : TRADE_THETA0;
}

static Trade judge(const Analysis *analysis, const int *board, int first, int second)
{
    return (Trade){
        .verdict = find_verdict(analysis, first, second),
        .class_size = analysis->classes[analysis->class_of[first]].size,
        .has_twins = labels_most_alike(board, analysis->instance.graph->vertex_count) > 1,
        .swap = {.outcome = SOLVE_UNREACHABLE},
        .third = NONE,
        .cycle = {.outcome = SOLVE_UNREACHABLE},
    };
}

Trade trade_judge(const Graph *graph, const int *board, int first, int second)
{
    Analysis *analysis = analysis_new((Instance){graph, board, board});
    Trade trade = judge(analysis, board, first, second);
    analysis_free(analysis);
    return trade;
}

/* PGL(2,5) has no 3-cycle: its elements of order 3 move all six. */
static bool has_three_cycles(const Trade *trade)
{
    return trade->verdict == TRADE_PARITY ||
           (trade->verdict == TRADE_POSSIBLE && trade->class_size >= 3) ||
           (trade->verdict == TRADE_RING && trade->class_size == 3);
}

/* Other pebbles of the class, the nearest to the first one first. */
static IntList find_thirds(const Analysis *analysis, int first, int second)
{
    Forest forest = forest_grow(analysis->instance.graph, &(IntList){&first, 1, 1});
    const int *nearest = forest_vertices(&forest, forest.component[first]);
    int count = forest_size(&forest, forest.component[first]);
    IntList thirds = {0};

    for (int i = 1; i < count && thirds.count < MOST_THIRDS; i++) {
        if (nearest[i] != second && analysis->class_of[nearest[i]] == analysis->class_of[first]) {
            list_add(&thirds, nearest[i]);
        }
    }
    forest_free(&forest);
    return thirds;
}

/*
 * Takes the pebble on each of the vertices to the next one. The board is the goal of every search,
 * so that the optimiser keeps its tables: the start is the board with that cycle undone.
 */
static Solution plan_cycle(Optimiser *optimiser, Instance same, const int *vertices, int length,
                           const Effort *effort)
{
    int *start = COPY_ARRAY(int, same.goal, same.graph->vertex_count);
    for (int i = 0; i < length; i++) {
        start[vertices[i]] = same.goal[vertices[(i + 1) % length]];
    }

    Instance instance = {same.graph, start, same.goal};
    Solution solution = same.graph->vertex_count <= MOST_PROVED
                            ? optimiser_solve(optimiser, instance, effort)
                            : solve_short(instance, effort);
    solution.outcome = solution.has_plan ? SOLVE_DONE : solution.outcome; /* proved or not */
    free(start);
    return solution;
}

static void plan_three_cycle(Trade *trade, Optimiser *optimiser, const Analysis *analysis,
                             Edge pair, const Effort *effort)
{
    IntList thirds = find_thirds(analysis, pair.from, pair.to);

    for (int i = 0; i < thirds.count && (i == 0 || !effort_is_spent(effort)); i++) {
        int vertices[] = {pair.from, pair.to, thirds.items[i]};
        Solution found = plan_cycle(optimiser, analysis->instance, vertices, 3, effort);
        bool wins = !trade->cycle.has_plan ||
                    (found.has_plan && found.plan.count < trade->cycle.plan.count);

        plan_free(wins ? &trade->cycle.plan : &found.plan);
        if (wins) {
            trade->cycle = found;
            trade->third = thirds.items[i];
        }
    }
    list_free(&thirds);
}

Trade trade_find(const Graph *graph, const int *board, int first, int second, const Effort *effort)
{
    int *distinct = board_told_apart(board, graph->vertex_count);
    Analysis *analysis = analysis_new((Instance){graph, distinct, distinct});
    Trade trade = judge(analysis, board, first, second);
    Optimiser *optimiser = optimiser_new(
        (OptimalOptions){.threads = 1, .memory_limit = PROOF_MEMORY, .work_limit = PROOF_WORK});

    if (trade.verdict == TRADE_POSSIBLE) {
        trade.swap = plan_cycle(optimiser, analysis->instance, (int[]){first, second}, 2, effort);
    }
    if (has_three_cycles(&trade)) {
        plan_three_cycle(&trade, optimiser, analysis, (Edge){first, second}, effort);
    }

    optimiser_free(optimiser);
    analysis_free(analysis);
    free(distinct);
    return trade;
}

void trade_free(Trade *trade)
{
    plan_free(&trade->swap.plan);
    plan_free(&trade->cycle.plan);
    trade->swap.has_plan = trade->cycle.has_plan = false;
}

static void add_cause(Text *text, const Trade *trade)
{
    switch (trade->verdict) {
    case TRADE_POSSIBLE:
        break;
    case TRADE_NO_PATH:
        text_add(text, " No path joins them.");
        break;
    case TRADE_NO_HOLE:
        text_add(text, " No hole can get to them, so neither can move.");
        break;
    case TRADE_CLASSES:
        text_add(text, " They are in different classes: with the holes put back, neither can ever "
                       "stand where the other does now.");
        break;
    case TRADE_PARITY:
        text_add(text, " A swap is odd, but every round trip of the hole in their block has an "
                       "even number of moves, and so makes an even permutation.");
        break;
    case TRADE_RING:
        text_format(text,
                    " The %d pebbles of their ring can only turn together, and a swap would "
                    "change their sequence round it.",
                    trade->class_size);
        break;
    case TRADE_THETA0:
        text_add(text, " In θ₀ with one hole, its round trips make just 120 permutations, and all "
                       "but the identity move "
                       "at least four pebbles. So there is no swap, and no 3-cycle.");
        break;
    }
}

void trade_add_reason(Text *text, const Trade *trade, const char *first, const char *second)
{
    bool can = trade->verdict == TRADE_POSSIBLE;
    text_format(text, "%s and %s %s trade places and leave all else as it is.", first, second,
                can ? "can" : "cannot");
    add_cause(text, trade);
    text_add(text, trade->has_twins && !can ? " Identical pebbles count as different here." : "");
}
