#include "solve/optimal/breadth_first.h"

enum {
    FIRST_CAPACITY = 16,
    LARGEST_CAPACITY = 1 << 29,
    INDEXED_AT_ONCE = 64,
    VERTICES_PER_WORK = 8,
    LOOK_UP_WORK = 2
};

/* The slot that holds the board, or else the empty one where it belongs. */
static int *find_slot(const BreadthFirst *bfs, const uint64_t *packed)
{
    int words = bfs->problem->words;
    size_t mask = 2 * (size_t)bfs->capacity - 1;
    size_t at = packed_hash(packed, words) & mask;
    while (bfs->slots[at] &&
           !packed_equal(breadth_first_board(bfs, bfs->slots[at] - 1), packed, words)) {
        at = (at + 1) & mask;
    }
    return &bfs->slots[at];
}

static void set_capacity(BreadthFirst *bfs, int capacity)
{
    bfs->capacity = capacity;
    bfs->boards = RESIZE_ARRAY(uint64_t, bfs->boards, (size_t)capacity * bfs->problem->words);
    bfs->parents = RESIZE_ARRAY(int, bfs->parents, capacity);
    free(bfs->slots);
    bfs->slots = NEW_ARRAY(int, 2 * capacity);
    bfs->indexed = 0;
}

static int index_some(BreadthFirst *bfs)
{
    int count = min_int(INDEXED_AT_ONCE, bfs->count - bfs->indexed);
    for (int i = 0; i < count; i++, bfs->indexed++) {
        *find_slot(bfs, breadth_first_board(bfs, bfs->indexed)) = bfs->indexed + 1;
    }
    return count * bfs->problem->words;
}

void breadth_first_start(BreadthFirst *bfs, const Problem *problem, const int *centre)
{
    *bfs = (BreadthFirst){.problem = problem,
                          .count = 1,
                          .board = NEW_ARRAY(int, problem->graph.vertex_count),
                          .moves = NEW_ARRAY(Move, problem->graph.edge_count)};
    set_capacity(bfs, FIRST_CAPACITY);
    problem_pack(problem, centre, bfs->boards);
    bfs->parents[0] = NONE;
    list_add(&bfs->ends, 1);
    index_some(bfs);
}

void breadth_first_free(BreadthFirst *bfs)
{
    free(bfs->boards);
    free(bfs->parents);
    free(bfs->slots);
    free(bfs->board);
    free(bfs->moves);
    list_free(&bfs->ends);
    *bfs = (BreadthFirst){0};
}

size_t breadth_first_memory(const BreadthFirst *bfs)
{
    if (!bfs->problem) {
        return 0;
    }
    return (size_t)bfs->capacity * (bfs->problem->words * sizeof(uint64_t) + 3 * sizeof(int));
}

static void add_neighbour(BreadthFirst *bfs, Move move)
{
    uint64_t *packed = breadth_first_board(bfs, bfs->count);
    memcpy(packed, breadth_first_board(bfs, bfs->expanded), bfs->problem->words * sizeof *packed);
    packed_slide(bfs->problem, packed, move, bfs->board[move.from]);

    int *slot = find_slot(bfs, packed);
    if (!*slot) {
        bfs->parents[bfs->count] = bfs->expanded;
        *slot = bfs->indexed = ++bfs->count;
    }
}

int breadth_first_grow(BreadthFirst *bfs, size_t memory_limit)
{
    if (!breadth_first_is_indexed(bfs)) {
        return index_some(bfs);
    }

    const Problem *problem = bfs->problem;
    problem_unpack(problem, breadth_first_board(bfs, bfs->expanded), bfs->board);
    int move_count = problem_moves(problem, bfs->board, bfs->moves);
    if (bfs->count + move_count > bfs->capacity) {
        if (bfs->capacity == LARGEST_CAPACITY || breadth_first_memory(bfs) > memory_limit / 2) {
            return 0;
        }
        set_capacity(bfs, 2 * bfs->capacity);
        return 1;
    }

    for (int i = 0; i < move_count; i++) {
        add_neighbour(bfs, bfs->moves[i]);
    }
    if (++bfs->expanded == bfs->ends.items[breadth_first_radius(bfs)]) {
        list_add(&bfs->ends, bfs->count);
    }
    return problem->graph.vertex_count / VERTICES_PER_WORK +
           move_count * (LOOK_UP_WORK + problem->words / 2);
}

int breadth_first_find(const BreadthFirst *bfs, const uint64_t *packed)
{
    return *find_slot(bfs, packed) - 1;
}

int breadth_first_distance(const BreadthFirst *bfs, const uint64_t *packed)
{
    int number = breadth_first_find(bfs, packed);
    int distance = breadth_first_radius(bfs);
    if (number == NONE || number >= bfs->ends.items[distance]) {
        return NONE;
    }
    while (distance > 0 && number < bfs->ends.items[distance - 1]) {
        distance--;
    }
    return distance;
}
