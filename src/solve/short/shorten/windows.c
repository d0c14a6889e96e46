/*
 * Short cuts between the boards of a plan. Boards are known by 64-bit hashes. From each, a small
 * search follows runs of moves, in which each carries on the last one's hole or its pebble.
 */
#include "base/random.h"
#include "solve/short/methods.h"

enum {
    MAX_DEPTH = 24,
    BOARDS_PER_CHECK = 1 << 16
};

typedef struct {
    const Graph *graph;
    const Plan *plan;
    int *board;
    uint64_t *hashes; /* by the number of moves made */
    int *slots;       /* a hash table: the last time that each board comes up */
    uint64_t mask;

    int now;
    int depth;
    int breadth;
    int boards; /* looked at since `now` changed */
    Move run[MAX_DEPTH];
    Move cut[MAX_DEPTH]; /* the best run yet */
    int cut_length;
    int cut_end;
} Windows;

static uint64_t hash_pebble(int label, int vertex)
{
    Random random = {(uint64_t)label << 32 | (uint32_t)vertex};
    return random_next(&random);
}

/* Makes the move, and returns the change in the hash. */
static uint64_t slide(int *board, Move move)
{
    int label = board[move.from];
    swap_ints(&board[move.from], &board[move.to]);
    return hash_pebble(label, move.from) ^ hash_pebble(label, move.to);
}

static int *find_slot(const Windows *windows, uint64_t hash)
{
    uint64_t at = hash & windows->mask;
    while (windows->slots[at] != NONE && windows->hashes[windows->slots[at]] != hash) {
        at = (at + 1) & windows->mask;
    }
    return &windows->slots[at];
}

static void index_boards(Windows *windows, const int *start)
{
    const Plan *plan = windows->plan;
    int size = 1;
    while (size < 4 * (plan->count + 1)) {
        size *= 2;
    }
    windows->mask = (uint64_t)size - 1;
    windows->slots = alloc_filled(size, NONE);
    windows->hashes = NEW_ARRAY(uint64_t, plan->count + 1);

    int *board = COPY_ARRAY(int, start, windows->graph->vertex_count);
    for (int i = 0; i < plan->count; i++) {
        windows->hashes[i + 1] = windows->hashes[i] ^ slide(board, plan->moves[i]);
    }
    for (int i = 0; i <= plan->count; i++) {
        *find_slot(windows, windows->hashes[i]) = i;
    }
    free(board);
}

static void explore(Windows *windows, int length, Move move, uint64_t hash);

/* Tries each move into the hole, and each move of the pebble, but not the one between the two. */
static void branch(Windows *windows, int length, int hole, int pebble, uint64_t hash)
{
    windows->boards +=
        work_of_vertex(windows->graph, hole) + work_of_vertex(windows->graph, pebble) - 2;
    if (windows->boards >= windows->breadth) {
        return;
    }
    FOR_EACH_NEIGHBOUR (from, windows->graph, hole) {
        if (windows->board[from] != HOLE && from != pebble) {
            explore(windows, length, (Move){from, hole}, hash);
        }
    }
    FOR_EACH_NEIGHBOUR (to, windows->graph, pebble) {
        if (windows->board[to] == HOLE && to != hole) {
            explore(windows, length, (Move){pebble, to}, hash);
        }
    }
}

static void explore(Windows *windows, int length, Move move, uint64_t hash)
{
    if (windows->boards >= windows->breadth) {
        return;
    }
    windows->run[length++] = move;
    windows->boards++;
    hash ^= slide(windows->board, move);

    int end = *find_slot(windows, hash);
    if (end - length > windows->cut_end - windows->cut_length) {
        memcpy(windows->cut, windows->run, sizeof windows->cut);
        windows->cut_length = length;
        windows->cut_end = end;
    }
    if (length < windows->depth) {
        branch(windows, length, move.from, move.to, hash);
    }
    swap_ints(&windows->board[move.from], &windows->board[move.to]);
}

static void find_cut(Windows *windows)
{
    uint64_t hash = windows->hashes[windows->now];
    windows->cut_length = 0;
    windows->cut_end = *find_slot(windows, hash);
    windows->boards = 0;
    if (windows->cut_end > windows->now) {
        return;
    }
    Move next = windows->plan->moves[windows->now];
    for (windows->depth = 2; windows->depth <= MAX_DEPTH && windows->boards < windows->breadth;
         windows->depth++) {
        branch(windows, 0, next.to, next.from, hash);
    }
}

void shorten_windows(const Graph *graph, const int *start, int breadth, const Effort *effort,
                     Plan *plan)
{
    Windows windows = {graph, plan, .board = COPY_ARRAY(int, start, graph->vertex_count),
                       .breadth = breadth};
    index_boards(&windows, start);

    int kept = 0;
    int unchecked = 0;
    while (windows.now < plan->count) {
        find_cut(&windows);
        if (windows.cut_end == windows.now) {
            windows.cut[windows.cut_length++] = plan->moves[windows.cut_end++];
        }
        for (int i = 0; i < windows.cut_length; i++) {
            plan->moves[kept++] = windows.cut[i];
            slide(windows.board, windows.cut[i]);
        }
        windows.now = windows.cut_end;

        unchecked += windows.boards;
        if (unchecked > BOARDS_PER_CHECK) {
            unchecked = 0;
            windows.breadth = effort_is_spent(effort) ? 0 : breadth;
        }
    }
    plan->count = kept;
    free(windows.board);
    free(windows.hashes);
    free(windows.slots);
}
