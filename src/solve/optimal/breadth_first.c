#include "solve/optimal/breadth_first.h"

enum {
    LARGEST_CAPACITY = 1 << 29,
    INDEXED_AT_ONCE = 64,
    VERTICES_PER_WORK = 8,
    LOOK_UP_WORK = 2
};

static void make_room(BreadthFirst *bfs)
{
    key_set_grow(&bfs->boards);
    bfs->parents = RESIZE_ARRAY(int, bfs->parents, bfs->boards.capacity);
}

void breadth_first_start(BreadthFirst *bfs, const Problem *problem, const int *centre)
{
    *bfs = (BreadthFirst){.problem = problem,
                          .boards.words = problem->words,
                          .packed = NEW_ARRAY(uint64_t, problem->words),
                          .board = NEW_ARRAY(int, problem->graph.vertex_count),
                          .moves = NEW_ARRAY(Move, problem->graph.edge_count)};
    make_room(bfs);
    problem_pack(problem, centre, bfs->packed);
    key_set_add(&bfs->boards, bfs->packed);
    bfs->parents[0] = NONE;
    list_add(&bfs->ends, 1);
}

void breadth_first_free(BreadthFirst *bfs)
{
    key_set_free(&bfs->boards);
    free(bfs->parents);
    free(bfs->packed);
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
    return (size_t)bfs->boards.capacity *
           (bfs->problem->words * sizeof(uint64_t) + 3 * sizeof(int));
}

static void add_neighbour(BreadthFirst *bfs, Move move)
{
    int count = bfs->boards.count;
    packed_slide(bfs->problem, bfs->packed, move, bfs->board[move.from]);
    if (key_set_add(&bfs->boards, bfs->packed) == count) {
        bfs->parents[count] = bfs->expanded;
    }
    packed_slide(bfs->problem, bfs->packed, move, bfs->board[move.from]);
}

static void add_board(void *context, const int *board)
{
    BreadthFirst *bfs = context;
    int count = bfs->boards.count;
    if (count == bfs->boards.capacity) {
        make_room(bfs);
        key_set_index(&bfs->boards, count);
    }
    problem_pack(bfs->problem, board, bfs->packed);
    if (key_set_add(&bfs->boards, bfs->packed) == count) {
        bfs->parents[count] = bfs->expanded;
    }
}

void breadth_first_add_centre(BreadthFirst *bfs, const int *centre)
{
    add_board(bfs, centre);
    bfs->parents[bfs->boards.count - 1] = NONE;
    bfs->ends.items[0] = bfs->boards.count;
}

static void finish_board(BreadthFirst *bfs)
{
    if (++bfs->expanded == bfs->ends.items[breadth_first_radius(bfs)]) {
        list_add(&bfs->ends, bfs->boards.count);
    }
}

int breadth_first_grow_by(BreadthFirst *bfs, BoardMoves *moves)
{
    problem_unpack(bfs->problem, breadth_first_board(bfs, bfs->expanded), bfs->board);
    board_moves_visit(moves, bfs->board, (BoardVisitor){add_board, bfs});
    finish_board(bfs);
    return bfs->problem->graph.vertex_count + moves->needed_holes.count;
}

int breadth_first_grow(BreadthFirst *bfs, size_t memory_limit)
{
    if (!breadth_first_is_indexed(bfs)) {
        return key_set_index(&bfs->boards, INDEXED_AT_ONCE) * bfs->boards.words;
    }

    const Problem *problem = bfs->problem;
    memcpy(bfs->packed, breadth_first_board(bfs, bfs->expanded),
           problem->words * sizeof *bfs->packed);
    problem_unpack(problem, bfs->packed, bfs->board);
    int move_count = problem_moves(problem, bfs->board, bfs->moves);
    if (bfs->boards.count + move_count > bfs->boards.capacity) {
        if (bfs->boards.capacity == LARGEST_CAPACITY ||
            breadth_first_memory(bfs) > memory_limit / 2) {
            return 0;
        }
        make_room(bfs);
        return 1;
    }

    for (int i = 0; i < move_count; i++) {
        add_neighbour(bfs, bfs->moves[i]);
    }
    finish_board(bfs);
    return problem->graph.vertex_count / VERTICES_PER_WORK +
           move_count * (LOOK_UP_WORK + problem->words / 2);
}

int breadth_first_distance(const BreadthFirst *bfs, const uint64_t *packed)
{
    int number = key_set_find(&bfs->boards, packed);
    int distance = breadth_first_radius(bfs);
    if (number == NONE || number >= bfs->ends.items[distance]) {
        return NONE;
    }
    while (distance > 0 && number < bfs->ends.items[distance - 1]) {
        distance--;
    }
    return distance;
}
