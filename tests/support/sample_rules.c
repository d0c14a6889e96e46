#include "support/sample_rules.h"

#include "support/samples.h"

void sample_add_gate(OwnedPosition *owned, int from, int to, bool is_one_way, int uses)
{
    gates_add(&owned->rules.gates, (Passage){from, to, is_one_way, uses});
    gates_settle(&owned->rules.gates, NULL);
}

static void add_random_gates(Random *random, OwnedPosition *owned)
{
    EdgeList edges = graph_edges(&owned->graph);
    int crumbling = random_below(random, 4);

    for (int left = edges.count > 0 ? 1 + random_below(random, 7) : 0; left > 0; left--) {
        Edge edge = edges.items[random_below(random, edges.count)];
        bool crumbles = random_below(random, 3) < crumbling;
        if (random_below(random, 2)) {
            swap_ints(&edge.from, &edge.to);
        }
        sample_add_gate(owned, edge.from, edge.to, !crumbles || random_below(random, 3) == 0,
                        crumbles ? 1 + random_below(random, 5) / 2 : UNLIMITED);
    }
    edges_free(&edges);
}

static void add_random_tool(Random *random, OwnedPosition *owned, StepKind kind)
{
    Tool *tool = &owned->rules.tools[kind];
    const Gates *gates = &owned->rules.gates;
    int count = owned->graph.vertex_count;
    tool->count = 1 + (random_below(random, 4) == 0);

    for (int left = random_below(random, 2) * (1 + random_below(random, 3)); left > 0; left--) {
        list_add(&tool->at, random_below(random, count));
    }
    for (int left = kind == STEP_LIFT ? 0 : random_below(random, 5) - 2; left > 0; left--) {
        int from = random_below(random, count);
        Edge pair = {from, (from + 1 + random_below(random, count - 1)) % count};
        if (gates->count > 0 && random_below(random, 2)) {
            const Gate *gate = &gates->items[random_below(random, gates->count)];
            pair = (Edge){gate->from, gate->to};
        }
        edges_add(&tool->between, pair.from, pair.to);
    }
    tool_settle(tool);
}

static void add_random_turn(Random *random, OwnedPosition *owned)
{
    int count = owned->graph.vertex_count;
    int *order = sample_sorted_board(count, 0);
    char name[] = {(char)('a' + owned->rules.turns.count), '\0'};
    Turn *turn = turns_add(&owned->rules.turns, name);

    random_shuffle(random, order, count);
    for (int i = 1 + random_below(random, count - 1); i >= 0; i--) {
        list_add(&turn->points, order[i] - 1);
        if (i == 0 || (i == 2 && turn->points.count > 1 && random_below(random, 2))) {
            turn_end_cycle(turn);
        }
    }
    turn->hole = random_below(random, 3) == 0 ? random_below(random, count) : NONE;
    free(order);
}

/* The cells are those of one row or of several, whatever the edges are. */
void sample_widen_rules(Random *random, OwnedPosition *owned, int mix)
{
    Rules *rules = &owned->rules;
    int move_set = mix % MOVE_SETS;
    bool is_partial = mix / MOVE_SETS % 2;
    int columns = 3 + random_below(random, 4);

    rules->metric = (Metric)(mix / MOVE_SETS / 2);
    rules->has_no_slides = move_set == 2;
    for (int left = move_set == 0 ? 0 : move_set - 1 + random_below(random, 3); left > 0; left--) {
        add_random_turn(random, owned);
    }
    for (int vertex = 0; vertex < owned->graph.vertex_count; vertex++) {
        if (is_partial) {
            list_add(&rules->is_open, owned->goal[vertex] == HOLE || random_below(random, 5) < 2);
        }
        if (rules->metric == METRIC_LINES) {
            list_add(&rules->cells, vertex + vertex / columns);
        }
    }
}

/* Some steps into a game, so that there may be rubble. */
OwnedPosition sample_position(Random *random, int mix)
{
    int count = 3 + random_below(random, 5);
    int holes = random_below(random, 12) == 0 ? 0 : 1 + random_below(random, count / 2 + 1);
    int labels = random_below(random, 3) == 0 ? 1 + random_below(random, 3) : count;
    OwnedPosition owned = {.graph = sample_glued(random, count, 1 + (random_below(random, 5) == 0)),
                           .board = sample_board(random, count, holes, labels)};

    owned.goal = COPY_ARRAY(int, owned.board, count);
    if (random_below(random, 3) == 0) {
        sample_walk(random, &owned.graph, owned.goal, 100);
    } else {
        random_shuffle(random, owned.goal, count);
    }
    if (mix & WITH_GATES) {
        add_random_gates(random, &owned);
    }
    for (StepKind kind = STEP_SWAP; kind < TOOL_COUNT; kind++) {
        if (mix >> kind & 1) {
            add_random_tool(random, &owned, kind);
        }
    }
    for (int tries = 10 * random_below(random, 3); tries > 0; tries--) {
        Step step = {STEP_SLIDE, random_below(random, count), 0};
        step.to = random_below(random, count);
        position_follow(&owned, &(StepList){&step, 1, 1});
    }
    return owned;
}
