/* One thread's way through the tree of plans. */
#include "solve/optimal/ida_pass.h"

#include "base/prefetch.h"

#include <limits.h>

enum {
    MOVES_RECALLED = 16,
    VERTICES_PER_WORK = 16
};

/* What a move does to the group of its pebble, in one view. */
typedef struct {
    Placing *place; /* among the thread's placings */
    Placing other;  /* after the move; or, while the move is made, before it */
    const ResidueBlock *block;
    int sum;
} Change;

typedef struct {
    Move move;
    Change changes[MOST_VIEWS];
} Candidate;

/* The moves left at one depth. The first is the one that is made, or the next to try. */
typedef struct {
    Candidate *candidate;
    Candidate *end;
} Ply;

typedef struct {
    IdaPass *pass;
    const Estimate *estimate;
    const Problem *problem;
    int *homes;
    uint64_t *packed;
    Placing *placings;
    Ply *plies;
    Candidate *candidates;
    uint64_t *memo; /* boards met lately, each after its depth; NULL if it only counts branches */
    int depth;      /* NONE once it has been everywhere; the bound once it is at the goal */
    int branches;   /* met so far */
    int claimed;
    int next_bound;
    int unpaid; /* work */
} IdaThread;

static size_t most_options(const IdaPass *pass)
{
    const Problem *problem = pass->estimate->problem;
    int moves = min_int(problem->pebble_count, problem->hole_count) * problem->most_neighbours;
    return ((size_t)pass->bound + 1) * (size_t)min_int(moves, problem->graph.edge_count);
}

size_t ida_thread_memory(const IdaPass *pass)
{
    return most_options(pass) * sizeof(Candidate);
}

/* Finds where the move leads in each view, and sends for those parts of the tables. */
static inline void prepare(IdaThread *thread, Candidate *candidate, Move move, int edge)
{
    const Estimate *estimate = thread->estimate;
    Placing *placings = thread->placings;
    int home = thread->homes[move.from];
    candidate->move = move;

    for (int i = 0; i < estimate->view_count; i++, placings += estimate->group_count) {
        const View *view = &estimate->views[i];
        unsigned seat = (unsigned)view->seats[home];
        const PatternDatabase *table = &estimate->tables[seat / LARGEST_GROUP];
        const Orders *orders = &table->shapes->orders;
        Change *change = &candidate->changes[i];

        change->place = &placings[seat / LARGEST_GROUP];
        Placing before = *change->place;
        unsigned slot = orders->slots[before.order * (unsigned)orders->size + seat % LARGEST_GROUP];
        uint32_t step = shape_steps(table->shapes, before.shape, slot)[view->ways[edge]];
        change->other = placing_step(orders, before, slot, step);
        change->block = pattern_database_block(table, change->other);
        PREFETCH(change->block);
        PREFETCH(shape_steps(table->shapes, change->other.shape, step % LARGEST_GROUP));
    }
}

/* Reads the tables, and keeps the moves that a plan within the bound can go on with. */
static void sift_options(IdaThread *thread)
{
    Ply *ply = &thread->plies[thread->depth];
    const Change *made = thread->depth > 0 ? ply[-1].candidate->changes : NULL;
    int views = thread->estimate->view_count;
    Candidate *kept = ply->candidate;

    for (const Candidate *candidate = ply->candidate; candidate < ply->end; candidate++) {
        int most = 0;
        for (int i = 0; i < views; i++) {
            Change change = candidate->changes[i];
            change.other = block_read(change.block, change.other);
            change.sum = (made ? made[i].sum : thread->pass->sums[i]) +
                         distance_change(*change.place, change.other);
            most = max_int(most, change.sum);
            kept->changes[i] = change;
        }
        kept->move = candidate->move;

        /* No branch: the processor could not guess it. */
        int length = thread->depth + 1 + most;
        int fits = length <= thread->pass->bound;
        thread->next_bound = min_int(thread->next_bound, length | (-fits & INT_MAX));
        thread->unpaid++;
        kept += fits;
    }
    ply->end = kept;
}

/* Whether the move undoes an earlier one, or could have come before one that it precedes. */
static bool is_redundant(const IdaThread *thread, Move move, int depth)
{
    for (int back = depth - 1; back >= max_int(0, depth - MOVES_RECALLED); back--) {
        Move made = thread->plies[back].candidate->move;
        if (made.to == move.from || made.from == move.to) {
            return made.to == move.from && made.from == move.to;
        }
        if (made.from == move.from || made.to == move.to) {
            return false;
        }
        if (made.from > move.from) {
            return true;
        }
    }
    return false;
}

static Candidate *list_with_holes(IdaThread *thread, Candidate *end, int depth)
{
    const Graph *graph = &thread->problem->graph;
    for (int from = 0; from < graph->vertex_count; from++) {
        if (thread->homes[from] == NONE) {
            continue;
        }
        for (int edge = graph->first[from]; edge < graph->first[from + 1]; edge++) {
            Move move = {from, graph->neighbours[edge]};
            if (thread->homes[move.to] == NONE && !is_redundant(thread, move, depth)) {
                prepare(thread, end++, move, edge);
            }
        }
    }
    thread->unpaid += graph->vertex_count / VERTICES_PER_WORK;
    return end;
}

static void list_options(IdaThread *thread, int depth)
{
    const IdaPass *pass = thread->pass;
    const Graph *graph = &thread->problem->graph;
    Candidate *first = depth > 0 ? thread->plies[depth - 1].end : thread->candidates;
    Candidate *end = first;

    if (pass->hole == NONE) {
        end = list_with_holes(thread, end, depth);
    } else {
        Move last = depth > 0 ? thread->plies[depth - 1].candidate->move : (Move){pass->hole, NONE};
        for (int at = graph->first[last.from]; at < graph->first[last.from + 1]; at++) {
            Move move = {graph->neighbours[at], last.from};
            if (move.from != last.to) {
                prepare(thread, end++, move, pass->opposite[at]);
            }
        }
    }
    thread->plies[depth] = (Ply){first, end};
}

/* Makes the option's move, or takes it back. */
static inline void toggle(IdaThread *thread, Candidate *candidate)
{
    Move move = candidate->move;
    int home = max_int(thread->homes[move.from], thread->homes[move.to]);
    swap_ints(&thread->homes[move.from], &thread->homes[move.to]);
    packed_slide(thread->problem, thread->packed, move, thread->problem->goal[home]);

    for (int i = 0; i < thread->estimate->view_count; i++) {
        Change *change = &candidate->changes[i];
        Placing kept = *change->place;
        *change->place = change->other;
        change->other = kept;
    }
}

/* A thread goes through plans in order, so one that met this board as soon came earlier too. */
static bool was_met(IdaThread *thread, int depth)
{
    int words = thread->problem->words;
    size_t at = key_hash(thread->packed, words) & (thread->pass->memo_size - 1);
    uint64_t *entry = thread->memo + at * (size_t)(words + 1);
    if (key_equals(entry + 1, thread->packed, words) && entry[0] <= (uint64_t)depth) {
        return true;
    }
    entry[0] = (uint64_t)depth;
    for (int i = 0; i < words; i++) {
        entry[i + 1] = thread->packed[i];
    }
    return false;
}

static bool should_enter(IdaThread *thread, int depth)
{
    IdaPass *pass = thread->pass;
    if (depth != pass->branch_depth) {
        return depth < pass->branch_depth || !was_met(thread, depth);
    }
    int branch = thread->branches++;
    if (!thread->memo) {
        return false;
    }
    if (thread->claimed < branch) {
        thread->claimed = atomic_fetch_add(&pass->unclaimed, 1);
    }
    return thread->claimed == branch;
}

/* Goes on to the next board that the bound lets in. False once it has finished. */
static bool step_on(IdaThread *thread)
{
    sift_options(thread);
    for (;;) {
        Ply *ply = &thread->plies[thread->depth];
        if (ply->candidate < ply->end) {
            toggle(thread, ply->candidate);
            if (should_enter(thread, thread->depth + 1)) {
                break;
            }
        } else if (--thread->depth == NONE) {
            return false;
        }
        toggle(thread, thread->plies[thread->depth].candidate++);
    }

    /* The goal is the only board that the estimate lets in at the bound. */
    if (++thread->depth == thread->pass->bound) {
        return false;
    }
    list_options(thread, thread->depth);
    return true;
}

static void start_thread(IdaThread *thread, IdaPass *pass, bool only_counts)
{
    const Estimate *estimate = pass->estimate;
    const Problem *problem = estimate->problem;
    *thread = (IdaThread){
        pass,
        estimate,
        problem,
        COPY_ARRAY(int, pass->homes, problem->graph.vertex_count),
        COPY_ARRAY(uint64_t, pass->packed, problem->words),
        COPY_ARRAY(Placing, pass->placings, estimate->view_count * estimate->group_count),
        NEW_ARRAY(Ply, pass->bound),
        RESIZE_ARRAY(Candidate, NULL, most_options(pass)),
        only_counts ? NULL : NEW_ARRAY(uint64_t, pass->memo_size * (problem->words + 1)),
        .claimed = NONE,
        .next_bound = INT_MAX};
    list_options(thread, 0);
}

static bool may_go_on(IdaThread *thread)
{
    IdaPass *pass = thread->pass;
    if (thread->unpaid < WORK_BETWEEN_CHECKS) {
        return true;
    }
    if (!budget_spend(pass->budget, thread->unpaid) ||
        budget_work(pass->budget) > pass->work_limit) {
        pass->is_paused = true;
    }
    thread->unpaid = 0;
    return !pass->is_paused;
}

static void hand_in(IdaThread *thread)
{
    IdaPass *pass = thread->pass;
    pthread_mutex_lock(&pass->lock);
    pass->next_bound = min_int(pass->next_bound, thread->next_bound);
    if (thread->depth == pass->bound && thread->claimed < pass->winner) {
        pass->winner = thread->claimed;
        pass->plan.count = 0;
        for (int depth = 0; depth < pass->bound; depth++) {
            Move move = thread->plies[depth].candidate->move;
            plan_add(&pass->plan, move.from, move.to);
        }
    }
    pthread_mutex_unlock(&pass->lock);

    budget_spend(pass->budget, thread->unpaid);
    free(thread->homes);
    free(thread->packed);
    free(thread->placings);
    free(thread->plies);
    free(thread->candidates);
    free(thread->memo);
}

int ida_pass_count_branches(IdaPass *pass, int limit)
{
    IdaThread thread;
    start_thread(&thread, pass, true);
    for (bool is_going = true; is_going;) {
        is_going = step_on(&thread) && thread.branches < limit && may_go_on(&thread);
    }
    hand_in(&thread);
    return thread.branches;
}

void *ida_pass_run(void *context)
{
    IdaPass *pass = context;
    IdaThread thread;
    start_thread(&thread, pass, false);
    for (bool is_going = true; is_going;) {
        is_going = step_on(&thread) && thread.claimed <= pass->winner && may_go_on(&thread);
    }
    hand_in(&thread);
    return NULL;
}
