#include "solve/ruled/state_space.h"

#include "group/labels.h"
#include "rules/step.h"
#include "solve/repair/search.h"
#include "solve/ruled/gate_analysis.h"

enum {
    WORD_BITS = 64,
    MOST_PAIRS = 4096,
    VERTICES_PER_BOARD = 64,
    WORDS_PER_BOARD = 4
};

static Slot fixed_slot(int value)
{
    return (Slot){.base = value};
}

/* Makes room for 0 .. most. */
static Slot new_slot(StateSpace *space, int most)
{
    int bits = 0;
    while (most >> bits != 0) {
        bits++;
    }
    if (bits == 0) {
        return fixed_slot(0);
    }
    if (bits > space->spare_bits) {
        space->words++;
        space->spare_bits = WORD_BITS;
    }
    space->spare_bits -= bits;
    return (Slot){space->words - 1, space->spare_bits, ((uint32_t)1 << bits) - 1, 0};
}

static Slot crossings_slot(StateSpace *space, int crossings)
{
    return crossings == UNLIMITED ? fixed_slot(UNLIMITED) : new_slot(space, crossings);
}

static bool may_crumble(const Gate *gate)
{
    return gate && !gate_is_gone(gate) && gate_crossings(gate, gate->from) != UNLIMITED &&
           gate_crossings(gate, gate->to) != UNLIMITED;
}

/* The pairs that a swap or a link allows, as far as there is room. */
static EdgeList list_pairs(StateSpace *space, StepKind kind)
{
    const Rules *rules = space->origin.rules;
    const Tool *tool = &rules->tools[kind];
    EdgeList pairs = {0};

    for (int i = 0; tool->count > 0 && i < tool->between.count; i++) {
        Edge pair = tool->between.items[i];
        if (pair.from != pair.to && rules_allow_place(rules, (Step){kind, pair.from, pair.to})) {
            edges_add(&pairs, pair.from, pair.to);
        }
    }
    if (tool->count == 0 || tool->between.count > 0) {
        return pairs;
    }

    const int *at = tool->at.count > 0 ? tool->at.items : NULL;
    for (int i = 1; i < (at ? tool->at.count : space->vertex_count); i++) {
        if (pairs.count > MOST_PAIRS) {
            space->is_complete = false;
            break;
        }
        for (int j = 0; j < i; j++) {
            edges_add(&pairs, at ? at[j] : j, at ? at[i] : i);
        }
    }
    return pairs;
}

static VertexPair new_pair(StateSpace *space, Edge ends, bool may_link)
{
    const Gate *gate = gates_find(&space->origin.rules->gates, ends.from, ends.to);
    bool is_edge = graph_has_edge(space->origin.instance.graph, ends.from, ends.to);
    VertexPair pair = {.ends = ends,
                       .is_gate = is_edge && gate,
                       .may_link = may_link && (!is_edge || may_crumble(gate))};

    pair.is_plain = pair.may_link ? new_slot(space, 1) : fixed_slot(!pair.is_gate && is_edge);
    if (is_edge && gate) {
        pair.forth = crossings_slot(space, gate->forth);
        pair.back = crossings_slot(space, gate->back);
        pair.either = crossings_slot(space, gate->either);
    }
    return pair;
}

/* Without slides, edges and links make no difference. */
static void add_all_pairs(StateSpace *space)
{
    space->is_early[STEP_LINK] = true;
    if (space->origin.rules->has_no_slides) {
        space->graph = graph_build(space->vertex_count, &(EdgeList){0});
        return;
    }

    EdgeList pairs = list_pairs(space, STEP_LINK);
    Graph links = graph_build(space->vertex_count, &pairs);
    Graph safe = gates_safe_part(space->origin);
    space->graph = graph_with(space->origin.instance.graph, &pairs);
    EdgeList edges = graph_edges(&space->graph);

    space->pairs = NEW_ARRAY(VertexPair, edges.count);
    space->pair_count = edges.count;
    for (int i = 0; i < edges.count; i++) {
        Edge ends = edges.items[i];
        VertexPair *pair = &space->pairs[i];
        *pair = new_pair(space, ends, graph_has_edge(&links, ends.from, ends.to));
        pair->is_safe = graph_has_edge(&safe, ends.from, ends.to);
        space->is_early[STEP_LINK] &= !(pair->may_link && pair->is_gate);
    }
    edges_free(&edges);
    edges_free(&pairs);
    graph_free(&links);
    graph_free(&safe);
}

/* Lifting a pebble early may cut a line in two, and any tool would end a move that is under way. */
static void lay_tools(StateSpace *space, bool is_mid_move)
{
    const Tool *tools = space->origin.rules->tools;
    const Tool *swap = &tools[STEP_SWAP];

    space->swaps = list_pairs(space, STEP_SWAP);
    space->is_early[STEP_SWAP] = swap->count == 0 || swap->at.count + swap->between.count == 0;
    space->is_early[STEP_LIFT] = tools[STEP_LIFT].count == 0 ||
                                 (tools[STEP_LIFT].at.count == 0 && space->metric != METRIC_LINES &&
                                  space->is_early[STEP_SWAP] && space->is_early[STEP_LINK]);
    space->has_slid = new_slot(space, !space->is_early[STEP_LINK] && !is_mid_move);
    for (int kind = 0; kind < TOOL_COUNT; kind++) {
        space->tools[kind] = new_slot(space, tools[kind].count);
        space->is_early[kind] &= !is_mid_move;
    }
}

static int add_code(StateSpace *space, int label)
{
    list_add(&space->labels, label);
    list_add(&space->spare, 0);
    return space->labels.count - 1;
}

/* Numbers the labels without gaps, and returns each label's code. */
static int *assign_codes(StateSpace *space)
{
    Instance instance = space->origin.instance;
    int *code = NEW_ARRAY(int, labels_limit(instance.start, space->vertex_count));

    add_code(space, HOLE);
    for (int vertex = 0; vertex < space->vertex_count; vertex++) {
        int label = instance.goal[vertex];
        bool is_open = rules_leave_open(space->origin.rules, vertex);
        if (!is_open && label != HOLE && code[label] == HOLE) {
            code[label] = add_code(space, label);
        }
        space->goal[vertex] = is_open ? ANY_CODE : code[label];
    }

    int unnamed = NONE;
    for (int vertex = 0; vertex < space->vertex_count; vertex++) {
        int label = instance.goal[vertex];
        if (space->goal[vertex] != ANY_CODE) {
            continue;
        }
        if (label != HOLE && code[label] == HOLE) {
            code[label] = unnamed = unnamed == NONE ? add_code(space, label) : unnamed;
        }
        space->spare.items[code[label]]++;
        space->open_vertex = vertex;
    }
    return code;
}

static void lay_board(StateSpace *space)
{
    int count = space->vertex_count;
    bool can_lift = space->origin.rules->tools[STEP_LIFT].count > 0;

    for (int vertex = 0; vertex < count; vertex++) {
        space->board[vertex] = new_slot(space, space->labels.count - 1);
        space->lifted[vertex] = new_slot(space, can_lift && space->goal[vertex] > HOLE);
    }
    space->last_from = new_slot(space, space->metric == METRIC_LINES ? count : 0);
    space->last_to = new_slot(space, space->metric != METRIC_SLIDES ? count : 0);
}

StateSpace state_space_new(Position position, Metric metric, const Step *previous,
                           StateWord **first)
{
    int count = position.instance.graph->vertex_count;
    StateSpace space = {.origin = position,
                        .metric = metric,
                        .vertex_count = count,
                        .words = 1,
                        .spare_bits = WORD_BITS,
                        .is_complete = true,
                        .goal = NEW_ARRAY(int, count),
                        .open_vertex = NONE,
                        .board = NEW_ARRAY(Slot, count),
                        .lifted = NEW_ARRAY(Slot, count)};
    int *code = assign_codes(&space);
    lay_board(&space);
    add_all_pairs(&space);
    lay_tools(&space, previous != NULL);

    StateWord *state = *first = NEW_ARRAY(StateWord, space.words);
    for (int vertex = 0; vertex < count; vertex++) {
        slot_set(&space.board[vertex], state, code[position.instance.start[vertex]]);
    }
    for (const VertexPair *pair = space.pairs; pair < space.pairs + space.pair_count; pair++) {
        if (pair->is_gate) {
            pair_set_gate(pair, state,
                          gates_find(&position.rules->gates, pair->ends.from, pair->ends.to));
        }
    }
    for (int kind = 0; kind < TOOL_COUNT; kind++) {
        slot_set(&space.tools[kind], state, position.rules->tools[kind].count);
    }
    if (previous) {
        state_note_step(&space, state, *previous);
    }
    free(code);
    return space;
}

void state_space_free(StateSpace *space)
{
    graph_free(&space->graph);
    list_free(&space->labels);
    list_free(&space->spare);
    edges_free(&space->swaps);
    free(space->goal);
    free(space->pairs);
    free(space->board);
    free(space->lifted);
}

int state_space_price(const StateSpace *space)
{
    return 1 + max_int((space->vertex_count - 1) / VERTICES_PER_BOARD,
                       (space->words - 1) / WORDS_PER_BOARD);
}

int state_space_cost(const StateSpace *space, const StateWord *state, Step step)
{
    Step last = {STEP_SLIDE, slot_get(&space->last_from, state) - 1,
                 slot_get(&space->last_to, state) - 1};
    return last.to < 0 ? step_cost(step) : step_cost_after(space->origin.rules, &last, step);
}

int state_space_behind(const StateSpace *space, Step slide)
{
    FOR_EACH_NEIGHBOUR (other, &space->graph, slide.from) {
        Step next = {STEP_SLIDE, other, slide.from};
        if (step_cost_after(space->origin.rules, &slide, next) == 0) {
            return other;
        }
    }
    return NONE;
}

/* The open vertices of a partial goal get whatever the others leave over. */
static void unpack_boards(const StateSpace *space, const StateWord *state, OwnedPosition *owned)
{
    int *left = NEW_ARRAY(int, space->labels.count);
    for (int vertex = 0; vertex < space->vertex_count; vertex++) {
        int wanted = state_space_goal(space, state, vertex);
        left[state_pebble(space, state, vertex)]++;
        if (wanted != ANY_CODE) {
            left[wanted]--;
        }
        if (rules_have_partial_goal(space->origin.rules)) {
            list_add(&owned->rules.is_open, wanted == ANY_CODE);
        }
    }

    for (int vertex = 0, code = HOLE; vertex < space->vertex_count; vertex++) {
        int wanted = state_space_goal(space, state, vertex);
        if (wanted == ANY_CODE) {
            while (left[code] == 0) {
                code++;
            }
            left[code]--;
            wanted = code;
        }
        owned->board[vertex] = space->labels.items[state_pebble(space, state, vertex)];
        owned->goal[vertex] = space->labels.items[wanted];
    }
    free(left);
}

OwnedPosition state_space_position(const StateSpace *space, const StateWord *state)
{
    int count = space->vertex_count;
    const Rules *rules = space->origin.rules;
    OwnedPosition owned = {
        .board = NEW_ARRAY(int, count),
        .goal = NEW_ARRAY(int, count),
        .rules = {.turns = turns_copy(&rules->turns), .has_no_slides = rules->has_no_slides}};
    EdgeList edges = {0};

    unpack_boards(space, state, &owned);
    for (const VertexPair *pair = space->pairs; pair < space->pairs + space->pair_count; pair++) {
        Gate gate = pair_gate(pair, state);
        Gates *gates = &owned.rules.gates;
        if (!gate_is_gone(&gate)) {
            RESERVE(gates->items, gates->count, gates->capacity);
            gates->items[gates->count++] = gate;
        }
        if (!gate_is_gone(&gate) || slot_get(&pair->is_plain, state)) {
            edges_add(&edges, pair->ends.from, pair->ends.to);
        }
    }
    owned.graph = graph_build(count, &edges);
    edges_free(&edges);
    return owned;
}
