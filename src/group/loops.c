#include "group/loops.h"

#include "graph/forest.h"
#include "group/labels.h"

typedef struct {
    const Graph *graph;
    int *board; /* each pebble is the vertex that it started on, plus one */
    Plan plan;  /* the moves since the start */
    int *team;  /* by pebble: the exchanges found so far make every permutation of a team */
    Loops loops;
} Walk;

static Walk walk_new(const Graph *graph, const int *board)
{
    int count = graph->vertex_count;
    Walk walk = {graph, NEW_ARRAY(int, count), .team = NEW_ARRAY(int, count + 1)};
    for (int vertex = 0; vertex < count; vertex++) {
        walk.board[vertex] = board[vertex] == HOLE ? HOLE : vertex + 1;
        walk.team[vertex + 1] = vertex + 1;
    }
    return walk;
}

static void walk_free(Walk *walk)
{
    free(walk->board);
    free(walk->team);
    plan_free(&walk->plan);
}

static void take_back(Walk *walk, int kept_moves)
{
    while (walk->plan.count > kept_moves) {
        Move move = walk->plan.moves[--walk->plan.count];
        swap_ints(&walk->board[move.from], &walk->board[move.to]);
    }
}

/* Fills the one vertex and empties the other; all else stays full or empty. */
static void shift(Walk *walk, const Forest *forest, int hole, int full)
{
    IntList path = forest_path(forest, hole, full);
    plan_shift(&walk->plan, walk->board, &path);
    list_free(&path);
}

/* Keeps the moves so far, followed by the first `set_up` of them backwards. */
static void keep_loop(Walk *walk, LoopKind kind, int set_up)
{
    Loop loop = {.kind = kind};
    plan_append(&loop.plan, &walk->plan);
    for (int i = set_up - 1; i >= 0; i--) {
        plan_add(&loop.plan, walk->plan.moves[i].to, walk->plan.moves[i].from);
    }
    RESERVE(walk->loops.items, walk->loops.count, walk->loops.capacity);
    walk->loops.items[walk->loops.count++] = loop;
    walk->loops.move_count += loop.plan.count;
}

/* What lies down one edge of a fork, in the breadth-first tree from the fork. */
typedef struct {
    int mouth;
    int pebble; /* the vertices of the nearest pebble and hole, or NONE */
    int hole;
} Branch;

typedef struct {
    int centre;
    Forest forest;
    int *branch_of; /* by vertex */
    Branch *branches;
    int degree;
} Fork;

static void survey(const Walk *walk, Fork *fork)
{
    int component = fork->forest.component[fork->centre];
    const int *vertices = forest_vertices(&fork->forest, component);
    int found = 0;

    for (int i = 1; i < forest_size(&fork->forest, component); i++) {
        int vertex = vertices[i];
        int parent = fork->forest.parent[vertex];
        if (parent == fork->centre) {
            fork->branches[found] = (Branch){vertex, NONE, NONE};
            fork->branch_of[vertex] = found++;
        } else {
            fork->branch_of[vertex] = fork->branch_of[parent];
        }
        Branch *branch = &fork->branches[fork->branch_of[vertex]];
        int *nearest = walk->board[vertex] == HOLE ? &branch->hole : &branch->pebble;
        *nearest = *nearest == NONE ? vertex : *nearest;
    }
}

/* A branch with a hole, other than these two; or NULL. */
static const Branch *find_room(const Fork *fork, const Branch *first, const Branch *second)
{
    for (int i = 0; i < fork->degree; i++) {
        const Branch *branch = &fork->branches[i];
        if (branch->hole != NONE && branch != first && branch != second) {
            return branch;
        }
    }
    return NULL;
}

/* The nearest pebbles of two branches trade places, with a third as the siding. */
static void try_exchange(Walk *walk, const Fork *fork, const Branch *first, const Branch *second)
{
    int team = walk->team[walk->board[first->pebble]];
    int other_team = walk->team[walk->board[second->pebble]];
    const Branch *siding = team == other_team ? NULL : find_room(fork, first, second);
    if (!siding) {
        return;
    }

    int before = walk->plan.count;
    shift(walk, &fork->forest, first->mouth, first->pebble);
    shift(walk, &fork->forest, second->mouth, second->pebble);
    shift(walk, &fork->forest, siding->hole, siding->mouth);

    int set_up = walk->plan.count;
    shift(walk, &fork->forest, siding->mouth, first->mouth);
    shift(walk, &fork->forest, first->mouth, second->mouth);
    shift(walk, &fork->forest, second->mouth, siding->mouth);
    keep_loop(walk, LOOP_EXCHANGE, set_up);
    take_back(walk, before);

    for (int pebble = 1; pebble <= walk->graph->vertex_count; pebble++) {
        walk->team[pebble] = walk->team[pebble] == other_team ? team : walk->team[pebble];
    }
}

/* Empties a branch into the others while they have room, trying each pebble as it comes up. */
static void drain(Walk *walk, Fork *fork, const Branch *branch)
{
    int before = walk->plan.count;
    while (!loops_are_cut_short(&walk->loops)) {
        survey(walk, fork);
        const Branch *room = find_room(fork, branch, NULL);
        if (branch->pebble == NONE || !room) {
            break;
        }
        for (int i = 0; i < fork->degree; i++) {
            if (fork->branches[i].pebble != NONE) {
                try_exchange(walk, fork, branch, &fork->branches[i]);
            }
        }
        shift(walk, &fork->forest, room->hole, branch->pebble);
    }
    take_back(walk, before);
}

static void add_exchanges(Walk *walk, int centre)
{
    int degree = graph_degree(walk->graph, centre);
    Fork fork = {centre, forest_grow(walk->graph, &(IntList){&centre, 1, 1}),
                 NEW_ARRAY(int, walk->graph->vertex_count), NEW_ARRAY(Branch, degree), degree};

    survey(walk, &fork);
    const Branch *room = find_room(&fork, NULL, NULL);
    if (room && walk->board[centre] != HOLE) {
        shift(walk, &fork.forest, room->hole, centre);
    }
    for (int i = 0; i < degree; i++) {
        drain(walk, &fork, &fork.branches[i]);
    }

    take_back(walk, 0);
    forest_free(&fork.forest);
    free(fork.branch_of);
    free(fork.branches);
}

static bool spans_teams(const Walk *walk, const IntList *cycle)
{
    int team = NONE;
    for (int i = 0; i < cycle->count; i++) {
        int pebble = walk->board[cycle->items[i]];
        if (pebble != HOLE) {
            if (team != NONE && team != walk->team[pebble]) {
                return true;
            }
            team = walk->team[pebble];
        }
    }
    return false;
}

/* Brings the root's hole to the cycle that the edge closes, and takes it once round. */
static void add_turn(Walk *walk, const Forest *forest, Edge edge)
{
    int root = forest_vertices(forest, forest->component[edge.from])[0];
    if (walk->board[root] != HOLE) {
        return;
    }
    if (walk->board[edge.from] != HOLE) {
        shift(walk, forest, root, edge.from);
    }

    int set_up = walk->plan.count;
    IntList cycle = forest_path(forest, edge.from, edge.to);
    if (spans_teams(walk, &cycle)) {
        list_add(&cycle, edge.from);
        plan_shift(&walk->plan, walk->board, &cycle);
        keep_loop(walk, LOOP_TURN, set_up);
    }
    take_back(walk, 0);
    list_free(&cycle);
}

static void add_turns(Walk *walk)
{
    IntList holes = labels_find_vertices(walk->board, walk->graph->vertex_count, true);
    Forest forest = forest_grow(walk->graph, &holes);
    EdgeList edges = graph_edges(walk->graph);

    for (int i = 0; i < edges.count && !loops_are_cut_short(&walk->loops); i++) {
        Edge edge = edges.items[i];
        if (forest.parent[edge.from] != edge.to && forest.parent[edge.to] != edge.from) {
            add_turn(walk, &forest, edge);
        }
    }
    edges_free(&edges);
    forest_free(&forest);
    list_free(&holes);
}

Loops loops_find(const Graph *graph, const int *board)
{
    Walk walk = walk_new(graph, board);
    for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
        if (graph_degree(graph, vertex) > 2) {
            add_exchanges(&walk, vertex);
        }
    }
    add_turns(&walk);
    walk_free(&walk);
    return walk.loops;
}

void loops_free(Loops *loops)
{
    for (int i = 0; i < loops->count; i++) {
        plan_free(&loops->items[i].plan);
    }
    free(loops->items);
    *loops = (Loops){0};
}

Plan loops_carry(const Graph *graph, const int *from, const int *onto)
{
    Walk walk = walk_new(graph, from);
    Forest forest = forest_grow(graph, &(IntList){0});

    for (int hole = 0; hole < graph->vertex_count; hole++) {
        for (int full = 0; full < graph->vertex_count; full++) {
            if (walk.board[hole] == HOLE && onto[hole] != HOLE && walk.board[full] != HOLE &&
                onto[full] == HOLE && forest.component[hole] == forest.component[full]) {
                shift(&walk, &forest, hole, full);
            }
        }
    }
    Plan plan = walk.plan;
    walk.plan = (Plan){0};
    walk_free(&walk);
    forest_free(&forest);
    return plan;
}
