#include "solve/optimal/breadth_first.h"

enum {
    FIRST_CAPACITY = 16,
    LARGEST_CAPACITY = 1 << 29,
    INDEXED_AT_ONCE = 64,
    VERTICES_PER_WORK = 8,
    LOOK_UP_WORK = 2
};

/* The slot that holds the board, or else the empty one where it belongs. */
static int *find_slot(const Ball *ball, const uint64_t *packed)
{
    int words = ball->problem->words;
    size_t mask = 2 * (size_t)ball->capacity - 1;
    size_t at = packed_hash(packed, words) & mask;
    while (ball->slots[at] && !packed_equal(ball_board(ball, ball->slots[at] - 1), packed, words)) {
        at = (at + 1) & mask;
    }
    return &ball->slots[at];
}

static void set_capacity(Ball *ball, int capacity)
{
    ball->capacity = capacity;
    ball->boards = RESIZE_ARRAY(uint64_t, ball->boards, (size_t)capacity * ball->problem->words);
    ball->parents = RESIZE_ARRAY(int, ball->parents, capacity);
    free(ball->slots);
    ball->slots = NEW_ARRAY(int, 2 * capacity);
    ball->indexed = 0;
}

static int index_some(Ball *ball)
{
    int count = min_int(INDEXED_AT_ONCE, ball->count - ball->indexed);
    for (int i = 0; i < count; i++, ball->indexed++) {
        *find_slot(ball, ball_board(ball, ball->indexed)) = ball->indexed + 1;
    }
    return count * ball->problem->words;
}

void ball_start(Ball *ball, const Problem *problem, const int *centre)
{
    *ball = (Ball){.problem = problem,
                   .count = 1,
                   .board = NEW_ARRAY(int, problem->graph.vertex_count),
                   .moves = NEW_ARRAY(Move, problem->graph.edge_count)};
    set_capacity(ball, FIRST_CAPACITY);
    problem_pack(problem, centre, ball->boards);
    ball->parents[0] = NONE;
    list_add(&ball->ends, 1);
    index_some(ball);
}

void ball_free(Ball *ball)
{
    free(ball->boards);
    free(ball->parents);
    free(ball->slots);
    free(ball->board);
    free(ball->moves);
    list_free(&ball->ends);
    *ball = (Ball){0};
}

size_t ball_memory(const Ball *ball)
{
    if (!ball->problem) {
        return 0;
    }
    return (size_t)ball->capacity * (ball->problem->words * sizeof(uint64_t) + 3 * sizeof(int));
}

static void add_neighbour(Ball *ball, Move move)
{
    uint64_t *packed = ball_board(ball, ball->count);
    memcpy(packed, ball_board(ball, ball->expanded), ball->problem->words * sizeof *packed);
    packed_slide(ball->problem, packed, move, ball->board[move.from]);

    int *slot = find_slot(ball, packed);
    if (!*slot) {
        ball->parents[ball->count] = ball->expanded;
        *slot = ball->indexed = ++ball->count;
    }
}

int ball_grow(Ball *ball, size_t memory_limit)
{
    if (!ball_is_indexed(ball)) {
        return index_some(ball);
    }

    const Problem *problem = ball->problem;
    problem_unpack(problem, ball_board(ball, ball->expanded), ball->board);
    int move_count = problem_moves(problem, ball->board, ball->moves);
    if (ball->count + move_count > ball->capacity) {
        if (ball->capacity == LARGEST_CAPACITY || ball_memory(ball) > memory_limit / 2) {
            return 0;
        }
        set_capacity(ball, 2 * ball->capacity);
        return 1;
    }

    for (int i = 0; i < move_count; i++) {
        add_neighbour(ball, ball->moves[i]);
    }
    if (++ball->expanded == ball->ends.items[ball_radius(ball)]) {
        list_add(&ball->ends, ball->count);
    }
    return problem->graph.vertex_count / VERTICES_PER_WORK +
           move_count * (LOOK_UP_WORK + problem->words / 2);
}

int ball_find(const Ball *ball, const uint64_t *packed)
{
    return *find_slot(ball, packed) - 1;
}

int ball_distance(const Ball *ball, const uint64_t *packed)
{
    int number = ball_find(ball, packed);
    int distance = ball_radius(ball);
    if (number == NONE || number >= ball->ends.items[distance]) {
        return NONE;
    }
    while (distance > 0 && number < ball->ends.items[distance - 1]) {
        distance--;
    }
    return distance;
}
