#include "solve/ruled/state_space.h"

#include "solve/repair/search.h"
#include "solve/ruled/gate_analysis.h"

enum {
    WORD_BITS = 64,
    MOST_PAIRS = 4096
};

static Slot fixed_slot(int value)
{
    return (Slot){.base = value};
}

/* Makes room for 0 .. most. */
static Slot new_slot(Maze *maze, int most)
{
    int bits = 0;
    while (most >> bits != 0) {
        bits++;
    }
    if (bits == 0) {
        return fixed_slot(0);
    }
    if (bits > maze->spare_bits) {
        maze->words++;
        maze->spare_bits = WORD_BITS;
    }
    maze->spare_bits -= bits;
    return (Slot){maze->words - 1, maze->spare_bits, ((uint32_t)1 << bits) - 1, 0};
}

static Slot crossings_slot(Maze *maze, int crossings)
{
    return crossings == UNLIMITED ? fixed_slot(UNLIMITED) : new_slot(maze, crossings);
}

static bool may_crumble(const Gate *gate)
{
    return gate && !gate_is_gone(gate) && gate_crossings(gate, gate->from) != UNLIMITED &&
           gate_crossings(gate, gate->to) != UNLIMITED;
}

/* The pairs that a swap or a link allows, as far as there is room. */
static EdgeList list_pairs(Maze *maze, StepKind kind)
{
    const Rules *rules = maze->origin.rules;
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
    for (int i = 1; i < (at ? tool->at.count : maze->vertex_count); i++) {
        if (pairs.count > MOST_PAIRS) {
            maze->is_complete = false;
            break;
        }
        for (int j = 0; j < i; j++) {
            edges_add(&pairs, at ? at[j] : j, at ? at[i] : i);
        }
    }
    return pairs;
}

static Lane new_lane(Maze *maze, Edge ends, bool may_link)
{
    const Gate *gate = gates_find(&maze->origin.rules->gates, ends.from, ends.to);
    bool is_edge = graph_has_edge(maze->origin.instance.graph, ends.from, ends.to);
    Lane lane = {.ends = ends,
                 .is_gate = is_edge && gate,
                 .may_link = may_link && (!is_edge || may_crumble(gate))};

    lane.is_plain = lane.may_link ? new_slot(maze, 1) : fixed_slot(!lane.is_gate && is_edge);
    if (is_edge && gate) {
        lane.forth = crossings_slot(maze, gate->forth);
        lane.back = crossings_slot(maze, gate->back);
        lane.either = crossings_slot(maze, gate->either);
    }
    return lane;
}

static void lay_lanes(Maze *maze)
{
    EdgeList pairs = list_pairs(maze, STEP_LINK);
    Graph links = graph_build(maze->vertex_count, &pairs);
    Graph safe = traffic_safe_part(maze->origin);
    Graph whole = graph_with(maze->origin.instance.graph, &pairs);
    EdgeList edges = graph_edges(&whole);

    maze->lanes = NEW_ARRAY(Lane, edges.count);
    maze->lane_count = edges.count;
    maze->is_early[STEP_LINK] = true;
    for (int i = 0; i < edges.count; i++) {
        Edge ends = edges.items[i];
        Lane *lane = &maze->lanes[i];
        *lane = new_lane(maze, ends, graph_has_edge(&links, ends.from, ends.to));
        lane->is_safe = graph_has_edge(&safe, ends.from, ends.to);
        maze->is_early[STEP_LINK] &= !(lane->may_link && lane->is_gate);
    }
    edges_free(&edges);
    edges_free(&pairs);
    graph_free(&links);
    graph_free(&safe);
    graph_free(&whole);
}

static void lay_tools(Maze *maze)
{
    const Tool *tools = maze->origin.rules->tools;
    const Tool *swap = &tools[STEP_SWAP];

    maze->swaps = list_pairs(maze, STEP_SWAP);
    maze->is_early[STEP_SWAP] = swap->count == 0 || swap->at.count + swap->between.count == 0;
    maze->is_early[STEP_LIFT] =
        tools[STEP_LIFT].count == 0 ||
        (tools[STEP_LIFT].at.count == 0 && maze->is_early[STEP_SWAP] && maze->is_early[STEP_LINK]);
    maze->has_slid = new_slot(maze, !maze->is_early[STEP_LINK]);
    for (int kind = 0; kind < TOOL_COUNT; kind++) {
        maze->tools[kind] = new_slot(maze, tools[kind].count);
    }
}

/* Numbers the labels without gaps, and returns each label's code. */
static int *lay_board(Maze *maze)
{
    Instance instance = maze->origin.instance;
    int *code = NEW_ARRAY(int, repair_label_limit(instance));
    bool can_lift = maze->origin.rules->tools[STEP_LIFT].count > 0;

    list_add(&maze->labels, HOLE);
    for (int vertex = 0; vertex < maze->vertex_count; vertex++) {
        int label = instance.goal[vertex];
        if (label != HOLE && code[label] == HOLE) {
            code[label] = maze->labels.count;
            list_add(&maze->labels, label);
        }
        maze->goal[vertex] = code[label];
    }
    for (int vertex = 0; vertex < maze->vertex_count; vertex++) {
        maze->board[vertex] = new_slot(maze, maze->labels.count - 1);
        maze->lifted[vertex] = new_slot(maze, can_lift && maze->goal[vertex] != HOLE);
    }
    return code;
}

Maze maze_new(Position position, Word **first)
{
    int count = position.instance.graph->vertex_count;
    Maze maze = {.origin = position,
                 .vertex_count = count,
                 .words = 1,
                 .spare_bits = WORD_BITS,
                 .is_complete = true,
                 .goal = NEW_ARRAY(int, count),
                 .board = NEW_ARRAY(Slot, count),
                 .lifted = NEW_ARRAY(Slot, count)};
    int *code = lay_board(&maze);
    lay_lanes(&maze);
    lay_tools(&maze);

    Word *state = *first = NEW_ARRAY(Word, maze.words);
    for (int vertex = 0; vertex < count; vertex++) {
        slot_set(&maze.board[vertex], state, code[position.instance.start[vertex]]);
    }
    for (const Lane *lane = maze.lanes; lane < maze.lanes + maze.lane_count; lane++) {
        if (lane->is_gate) {
            lane_set_gate(lane, state,
                          gates_find(&position.rules->gates, lane->ends.from, lane->ends.to));
        }
    }
    for (int kind = 0; kind < TOOL_COUNT; kind++) {
        slot_set(&maze.tools[kind], state, position.rules->tools[kind].count);
    }
    free(code);
    return maze;
}

void maze_free(Maze *maze)
{
    list_free(&maze->labels);
    edges_free(&maze->swaps);
    free(maze->goal);
    free(maze->lanes);
    free(maze->board);
    free(maze->lifted);
}

Course maze_course(const Maze *maze, const Word *state)
{
    int count = maze->vertex_count;
    Course course = {.board = NEW_ARRAY(int, count), .goal = NEW_ARRAY(int, count)};
    EdgeList edges = {0};

    for (int vertex = 0; vertex < count; vertex++) {
        course.board[vertex] = maze->labels.items[slot_get(&maze->board[vertex], state)];
        course.goal[vertex] = maze->labels.items[maze_goal(maze, state, vertex)];
    }
    for (const Lane *lane = maze->lanes; lane < maze->lanes + maze->lane_count; lane++) {
        Gate gate = lane_gate(lane, state);
        Gates *gates = &course.rules.gates;
        if (!gate_is_gone(&gate)) {
            RESERVE(gates->items, gates->count, gates->capacity);
            gates->items[gates->count++] = gate;
        }
        if (!gate_is_gone(&gate) || slot_get(&lane->is_plain, state)) {
            edges_add(&edges, lane->ends.from, lane->ends.to);
        }
    }
    course.graph = graph_build(count, &edges);
    edges_free(&edges);
    return course;
}
