/*
 * A best-first local search over starts. It keeps a few parents, takes the most promising, changes
 * it by a short walk or by exchanging pebbles, and has the optimal solver measure the result. A
 * parent loses promise with each child, so the search moves on from a peak. It knows nothing of the
 * rules or the shape. Where there are few arrangements it also sweeps through them all, and the
 * end of the sweep proves what is hardest, or that nothing fits.
 */
#include "base/key_set.h"
#include "design/generate/hunt.h"
#include "design/generate/walk.h"
#include "group/count_all.h"
#include "solve/board_moves.h"
#include "solve/ruled/judge.h"

#include <limits.h>

enum {
    MOST_PARENTS = 64,
    CHILDREN_PER_MOVE = 12, /* that cost a parent as much promise as being a move worse */
    LONGEST_WALK = 10,
    OUTWARD_GROWTH = 4, /* each outward walk is a quarter longer than the last */
    PATIENCE = 300,     /* children that come no nearer the aim, before another distance will do */
    MOST_SWEPT = 400000,
    MOST_WORDS = 1 << 24,

    /* With no clock to stop a solver, exchanges are only for boards that are quick to solve. */
    QUICK_VERTICES = 12,

    UNREACHABLE = -1,
    UNSOLVED = -2, /* the solver gave up */
    UNTRIED = -3
};

/* In a hunt for the hardest: the time for one board, and the time lost on exchanges that were too
 * hard to solve, as shares of the time so far. */
static const double SOLVING_SHARE = 0.4;
static const double WASTED_SHARE = 0.2;
static const double LEAST_SOLVING_SECONDS = 0.25;

typedef struct {
    int moves;      /* or one of the three above */
    int climb;      /* the last in which it was offered as a parent */
    bool may_breed; /* it has as few solutions as are asked for */
    bool fits;
    bool is_dealt;
} Record;

typedef struct {
    int number;
    int children;
} Parent;

struct LocalSearch {
    size_t size; /* of a board. All boards here have merged labels. */
    int *goal;
    int *board; /* in hand, and padded to be a key */
    uint64_t salt;
    KeySet boards;
    Record *records;
    int capacity;
    int hardest; /* the most moves of a board that fits, or NONE */
    bool has_doubt;

    int *swept;        /* the next arrangement */
    long long unswept; /* or NONE if there are too many */

    /* One climb, which is for one level unless that is to be the hardest. */
    int climb;
    int aim; /* in moves */
    Parent parents[MOST_PARENTS];
    int parent_count;
    int found; /* the new board that fits and is nearest the aim, or NONE */
    int stale; /* children since that changed */

    bool has_walked_out; /* as far as it can, for the hardest */
    double started;
    double wasted;
};

LocalSearch *local_search_new(const Puzzle *puzzle, Random *random)
{
    int count = puzzle->graph.vertex_count;
    int *goal = distance_layers_merged_goal(&puzzle->graph, puzzle->goal, &puzzle->rules);
    long long arrangements = count_arrangements(goal, count).exact;

    LocalSearch *search = NEW(LocalSearch);
    *search = (LocalSearch){.size = (size_t)count * sizeof(int),
                            .goal = goal,
                            .board = NEW_ARRAY(int, count + 1),
                            .salt = random_next(random),
                            .boards.words = (count + 1) / 2,
                            .hardest = NONE,
                            .swept = COPY_ARRAY(int, goal, count),
                            .unswept = arrangements <= MOST_SWEPT ? arrangements : NONE,
                            .climb = 1,
                            .aim = INT_MAX / (2 * CHILDREN_PER_MOVE),
                            .found = NONE,
                            .started = clock_seconds()};
    random_shuffle(random, search->swept, count);
    return search;
}

void local_search_free(LocalSearch *search)
{
    if (search) {
        key_set_free(&search->boards);
        free(search->goal);
        free(search->board);
        free(search->records);
        free(search->swept);
        free(search);
    }
}

bool local_search_can_finish(const LocalSearch *search)
{
    return search->unswept != NONE;
}

/* The number of the board in hand. */
static int look_up(LocalSearch *search)
{
    uint64_t *key = NEW_ARRAY(uint64_t, search->boards.words);
    int known = search->boards.count;
    int number = key_set_add(&search->boards, memcpy(key, search->board, search->size));
    free(key);
    if (number == known) {
        RESERVE(search->records, known, search->capacity);
        search->records[number] = (Record){.moves = UNTRIED};
    }
    return number;
}

/* A board always gives the same start, so what was found of it stays true. */
static void make_start(const LocalSearch *search, int number, Puzzle *level)
{
    memcpy(level->start, key_set_get(&search->boards, number), search->size);
    generate_from_merged(level->start, &(Random){search->salt + (uint64_t)number}, level);
}

/* Of the level's start. The record stays as it was if the effort runs out. */
static void record_moves(LocalSearch *search, Hunt hunt, Record *record, int moves)
{
    bool is_near = moves >= 0 && moves <= hunt.range.most;
    Suitability uniqueness = is_near ? request_check_uniqueness(hunt, moves) : DOES_NOT_SUIT;
    if (moves == UNSOLVED || uniqueness == MAY_SUIT) {
        if (effort_is_spent(hunt.effort)) {
            return;
        }
        search->has_doubt = true;
    }

    record->moves = moves;
    record->may_breed = uniqueness == SUITS || moves == 0;
    record->fits = uniqueness == SUITS && moves >= hunt.range.least;
    if (record->fits) {
        search->hardest = max_int(search->hardest, moves);
    }
}

/* Only a hunt for the hardest, whose result depends on the clock anyway, drops a slow board. */
static int solve(const LocalSearch *search, Hunt hunt)
{
    Effort effort = *hunt.effort;
    if (hunt.request->kind == DEAL_HARDEST && !local_search_can_finish(search)) {
        double now = clock_seconds();
        double end = now + LEAST_SOLVING_SECONDS + SOLVING_SHARE * (now - search->started);
        effort.deadline = effort.deadline > 0 && effort.deadline < end ? effort.deadline : end;
    }

    RuledSolution solution =
        solve_ruled_optimal(hunt.optimiser, puzzle_position(hunt.level), &effort);
    steps_free(&solution.steps);
    if (solution.has_plan && solution.lower_bound == solution.slides) {
        return solution.slides;
    }
    return solution.outcome == SOLVE_UNREACHABLE ? UNREACHABLE : UNSOLVED;
}

static int miss(const LocalSearch *search, int number)
{
    return abs(search->records[number].moves - search->aim);
}

static long long promise(const LocalSearch *search, Parent parent)
{
    return -(long long)miss(search, parent.number) * CHILDREN_PER_MOVE - parent.children;
}

/* The parent with the most promise if `sign` is 1, and with the least if it is -1. */
static Parent *extreme_parent(LocalSearch *search, int sign)
{
    Parent *extreme = search->parents;
    for (Parent *parent = extreme; parent < search->parents + search->parent_count; parent++) {
        if (sign * promise(search, *parent) >= sign * promise(search, *extreme)) {
            extreme = parent;
        }
    }
    return extreme;
}

/* Takes a measured board into the climb. */
static void consider(LocalSearch *search, int number)
{
    Record *record = &search->records[number];
    if (record->moves < 0 || record->climb == search->climb) {
        return;
    }
    record->climb = search->climb;
    if (record->fits && !record->is_dealt &&
        (search->found == NONE || miss(search, number) < miss(search, search->found))) {
        search->found = number;
        search->stale = 0;
    }

    Parent child = {number, 0};
    if (record->may_breed && search->parent_count < MOST_PARENTS) {
        search->parents[search->parent_count++] = child;
    } else if (record->may_breed) {
        Parent *worst = extreme_parent(search, -1);
        *worst = promise(search, child) >= promise(search, *worst) ? child : *worst;
    }
}

void local_search_offer(LocalSearch *search, Hunt hunt, const int *board, int moves)
{
    memmove(search->board, board, search->size);
    int number = look_up(search);
    if (search->records[number].moves == UNTRIED) {
        make_start(search, number, hunt.level);
        record_moves(search, hunt, &search->records[number], moves);
    }
    consider(search, number);
}

/* Measures the board in hand unless that was done before, and returns its moves. */
static int try_board(LocalSearch *search, Hunt hunt, bool *is_new)
{
    int number = look_up(search);
    Record *record = &search->records[number];
    *is_new = record->moves == UNTRIED;
    if (*is_new) {
        make_start(search, number, hunt.level);
        record_moves(search, hunt, record, solve(search, hunt));
    }
    consider(search, number);
    return record->moves;
}

static void sweep(LocalSearch *search, Hunt hunt)
{
    bool is_new;
    memcpy(search->board, search->swept, search->size);
    if (try_board(search, hunt, &is_new) != UNTRIED) {
        board_next_arrangement(search->swept, hunt.level->graph.vertex_count);
        search->unswept--;
    }
}

/* Walks cannot find the starts that need a tool, and are slow to leave a peak. */
static bool may_exchange(const LocalSearch *search, Hunt hunt)
{
    if (hunt.request->kind == DEAL_HARDEST) {
        return search->wasted <= WASTED_SHARE * (clock_seconds() - search->started);
    }
    return !generate_can_list(&hunt.level->rules) &&
           hunt.level->graph.vertex_count <= QUICK_VERTICES;
}

/* Returns whether the child was new. */
static bool breed(LocalSearch *search, Hunt hunt)
{
    int count = hunt.level->graph.vertex_count;
    Parent *parent = extreme_parent(search, 1);
    int number = parent->number;
    parent->children++;
    memcpy(search->board, key_set_get(&search->boards, number), search->size);

    bool exchanges = random_below(hunt.random, 2) && may_exchange(search, hunt);
    for (int i = exchanges ? 1 + random_below(hunt.random, 2) : 0; i > 0; i--) {
        int first = random_below(hunt.random, count);
        swap_ints(&search->board[first], &search->board[random_below(hunt.random, count)]);
    }
    if (!exchanges) {
        int longest = min_int(miss(search, number) + 2, LONGEST_WALK);
        generate_wander(hunt.level, 1 + random_below(hunt.random, longest), hunt.random,
                        search->board);
    }

    bool is_new;
    double before = clock_seconds();
    if (try_board(search, hunt, &is_new) == UNSOLVED && exchanges) {
        search->wasted += clock_seconds() - before;
    }
    return is_new;
}

/* On a large board, walks soon lead beyond what the solver can prove. A board on which each move
 * took a pebble farther from home needs no solver. Returns whether it got that far. */
static bool offer_outward_walk(LocalSearch *search, Hunt hunt, int moves)
{
    const Puzzle *level = hunt.level;
    if (!rules_are_plain(&level->rules) || hunt.request->is_unique) {
        return false;
    }
    WalkOrder order = {&level->graph, level->goal, moves, hunt.random, NULL, hunt.effort};
    int reached = generate_by_climbing(order, search->board);
    if (reached > 0) {
        local_search_offer(search, hunt, search->board, reached);
    }
    return reached == moves;
}

/* Each level has a climb of its own from the goal, so that levels do not look alike. */
static void begin_climb(LocalSearch *search, Hunt hunt)
{
    const DealRequest *request = hunt.request;
    if (request->kind != DEAL_HARDEST) {
        int count = hunt.level->graph.vertex_count;
        bool has_range = request->kind == DEAL_MOVES || request->difficulty;
        int least = has_range ? hunt.range.least : count;
        int most = hunt.range.most == INT_MAX ? least + count : hunt.range.most;
        search->aim = least + random_below(hunt.random, most - least + 1);
        search->climb++;
        search->parent_count = 0;
        search->found = NONE;
    }
    local_search_offer(search, hunt, search->goal, 0);
    if (request->kind != DEAL_HARDEST) {
        offer_outward_walk(search, hunt, search->aim);
    }
    while (request->kind == DEAL_HARDEST && !search->has_walked_out &&
           !effort_is_spent(hunt.effort)) {
        int farther = search->hardest + search->hardest / OUTWARD_GROWTH + 2;
        search->has_walked_out =
            !offer_outward_walk(search, hunt, farther) && !effort_is_spent(hunt.effort);
    }
}

static bool is_satisfied(const LocalSearch *search, const DealRequest *request)
{
    return request->kind != DEAL_HARDEST && search->found != NONE &&
           (miss(search, search->found) == 0 || search->stale > PATIENCE);
}

/* Of all the boards so far that fit, are new and take at least `least` moves; or NONE. */
static int nearest_to_aim(const LocalSearch *search, int least, Random *random)
{
    int best = NONE;
    for (int number = 0, ties = 0; number < search->boards.count; number++) {
        const Record *record = &search->records[number];
        if (!record->fits || record->is_dealt || record->moves < least) {
            continue;
        }
        int gain = best == NONE ? 1 : miss(search, best) - miss(search, number);
        ties = gain > 0 ? 0 : ties;
        if (gain >= 0 && random_below(random, ++ties) == 0) {
            best = number;
        }
    }
    return best;
}

static void forget_dealt(LocalSearch *search)
{
    for (int number = 0; number < search->boards.count; number++) {
        search->records[number].is_dealt = false;
    }
}

/* Once the search is over. When every board has had its turn, another round begins. */
static int choose(LocalSearch *search, Hunt hunt)
{
    const DealRequest *request = hunt.request;
    bool is_tie_needed =
        request->kind == DEAL_HARDEST && search->unswept == 0 && !request->wants_runners_up;
    int least = is_tie_needed ? search->hardest : min_int(1, search->hardest);
    int number = nearest_to_aim(search, least, hunt.random);
    if (number == NONE) {
        forget_dealt(search);
        number = nearest_to_aim(search, least, hunt.random);
    }
    return number;
}

static bool is_over(const LocalSearch *search, const Effort *effort)
{
    return search->unswept == 0 || effort_is_spent(effort) || search->parent_count == 0 ||
           search->boards.count > MOST_WORDS / (search->boards.words + 2);
}

DealOutcome local_search_next(LocalSearch *search, Hunt hunt)
{
    const DealRequest *request = hunt.request;
    begin_climb(search, hunt);
    while (!is_satisfied(search, request) && !is_over(search, hunt.effort)) {
        search->stale++;
        if (!breed(search, hunt) && local_search_can_finish(search)) {
            sweep(search, hunt);
        }
        if (request->report) {
            request->report(request->context, search->hardest, search->boards.count);
        }
    }

    bool is_proved = search->unswept == 0 && !search->has_doubt;
    bool is_hardest = request->kind == DEAL_HARDEST;
    int number = NONE;
    if (!is_hardest && effort_is_spent(hunt.effort)) {
        return DEAL_UNSURE; /* what was found by now depends on the machine */
    }
    if (is_satisfied(search, request)) {
        number = search->found;
    } else if (is_hardest || search->unswept == 0) {
        number = choose(search, hunt);
    }
    if (number == NONE) {
        return is_proved ? DEAL_IMPOSSIBLE : DEAL_UNSURE;
    }

    make_start(search, number, hunt.level);
    hunt.level->par = search->records[number].moves;
    search->records[number].is_dealt = true;
    return is_hardest && !is_proved ? DEAL_BEST_SO_FAR : DEAL_DONE;
}
