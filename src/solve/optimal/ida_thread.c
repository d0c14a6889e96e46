#include "solve/optimal/ida_thread.h"

#include "base/prefetch.h"

#include <limits.h>

enum {
    MOVES_RECALLED = 16,
    VERTICES_PER_WORK = 16
};

static size_t most_options(const Walk *walk)
{
    const Problem *problem = walk->estimate->problem;
    int moves = min_int(problem->pebble_count, problem->hole_count) * problem->most_neighbours;
    return ((size_t)walk->bound + 1) * (size_t)min_int(moves, problem->graph.edge_count);
}

size_t walker_memory(const Walk *walk)
{
    return most_options(walk) * sizeof(Option);
}

/* Finds where the move leads in each view, and sends for those parts of the tables. */
static inline void prepare(Walker *walker, Option *option, Move move, int edge)
{
    const Estimate *estimate = walker->estimate;
    Placing *placings = walker->placings;
    int home = walker->homes[move.from];
    option->move = move;

    for (int i = 0; i < estimate->view_count; i++, placings += estimate->group_count) {
        const View *view = &estimate->views[i];
        unsigned seat = (unsigned)view->seats[home];
        const Table *table = &estimate->tables[seat / LARGEST_GROUP];
        const Orders *orders = &table->shapes->orders;
        Change *change = &option->changes[i];

        change->place = &placings[seat / LARGEST_GROUP];
        Placing before = *change->place;
        unsigned slot = orders->slots[before.order * (unsigned)orders->size + seat % LARGEST_GROUP];
        uint32_t step = shape_steps(table->shapes, before.shape, slot)[view->ways[edge]];
        change->other = placing_step(orders, before, slot, step);
        change->block = table_block(table, change->other);
        PREFETCH(change->block);
        PREFETCH(shape_steps(table->shapes, change->other.shape, step % LARGEST_GROUP));
    }
}

/* Reads the tables, and keeps the moves that a plan within the bound can go on with. */
static void sift_options(Walker *walker)
{
    Level *level = &walker->levels[walker->depth];
    const Change *made = walker->depth > 0 ? level[-1].option->changes : NULL;
    int views = walker->estimate->view_count;
    Option *kept = level->option;

    for (const Option *option = level->option; option < level->end; option++) {
        int most = 0;
        for (int i = 0; i < views; i++) {
            Change change = option->changes[i];
            change.other = block_read(change.block, change.other);
            change.sum = (made ? made[i].sum : walker->walk->sums[i]) +
                         distance_change(*change.place, change.other);
            most = max_int(most, change.sum);
            kept->changes[i] = change;
        }
        kept->move = option->move;

        /* No branch: the processor could not guess it. */
        int length = walker->depth + 1 + most;
        int fits = length <= walker->walk->bound;
        walker->next_bound = min_int(walker->next_bound, length | (-fits & INT_MAX));
        walker->unpaid++;
        kept += fits;
    }
    level->end = kept;
}

/* Whether the move undoes an earlier one, or could have come before one that it precedes. */
static bool is_redundant(const Walker *walker, Move move, int depth)
{
    for (int back = depth - 1; back >= max_int(0, depth - MOVES_RECALLED); back--) {
        Move made = walker->levels[back].option->move;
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

static Option *list_with_holes(Walker *walker, Option *end, int depth)
{
    const Graph *graph = &walker->problem->graph;
    for (int from = 0; from < graph->vertex_count; from++) {
        if (walker->homes[from] == NONE) {
            continue;
        }
        for (int edge = graph->first[from]; edge < graph->first[from + 1]; edge++) {
            Move move = {from, graph->neighbours[edge]};
            if (walker->homes[move.to] == NONE && !is_redundant(walker, move, depth)) {
                prepare(walker, end++, move, edge);
            }
        }
    }
    walker->unpaid += graph->vertex_count / VERTICES_PER_WORK;
    return end;
}

static void list_options(Walker *walker, int depth)
{
    const Walk *walk = walker->walk;
    const Graph *graph = &walker->problem->graph;
    Option *first = depth > 0 ? walker->levels[depth - 1].end : walker->options;
    Option *end = first;

    if (walk->hole == NONE) {
        end = list_with_holes(walker, end, depth);
    } else {
        Move last = depth > 0 ? walker->levels[depth - 1].option->move : (Move){walk->hole, NONE};
        for (int at = graph->first[last.from]; at < graph->first[last.from + 1]; at++) {
            Move move = {graph->neighbours[at], last.from};
            if (move.from != last.to) {
                prepare(walker, end++, move, walk->opposite[at]);
            }
        }
    }
    walker->levels[depth] = (Level){first, end};
}

/* Makes the option's move, or takes it back. */
static inline void toggle(Walker *walker, Option *option)
{
    Move move = option->move;
    int home = max_int(walker->homes[move.from], walker->homes[move.to]);
    swap_ints(&walker->homes[move.from], &walker->homes[move.to]);
    packed_slide(walker->problem, walker->packed, move, walker->problem->goal[home]);

    for (int i = 0; i < walker->estimate->view_count; i++) {
        Change *change = &option->changes[i];
        Placing kept = *change->place;
        *change->place = change->other;
        change->other = kept;
    }
}

/* A walker goes through plans in order, so one that met this board as soon came earlier too. */
static bool was_met(Walker *walker, int depth)
{
    int words = walker->problem->words;
    size_t at = packed_hash(walker->packed, words) & (walker->walk->memo_size - 1);
    uint64_t *entry = walker->memo + at * (size_t)(words + 1);
    if (packed_equal(entry + 1, walker->packed, words) && entry[0] <= (uint64_t)depth) {
        return true;
    }
    entry[0] = (uint64_t)depth;
    for (int i = 0; i < words; i++) {
        entry[i + 1] = walker->packed[i];
    }
    return false;
}

static bool should_enter(Walker *walker, int depth)
{
    Walk *walk = walker->walk;
    if (depth != walk->branch_depth) {
        return depth < walk->branch_depth || !was_met(walker, depth);
    }
    int branch = walker->branches++;
    if (!walker->memo) {
        return false;
    }
    if (walker->claimed < branch) {
        walker->claimed = atomic_fetch_add(&walk->unclaimed, 1);
    }
    return walker->claimed == branch;
}

bool walker_step(Walker *walker)
{
    sift_options(walker);
    for (;;) {
        Level *level = &walker->levels[walker->depth];
        if (level->option < level->end) {
            toggle(walker, level->option);
            if (should_enter(walker, walker->depth + 1)) {
                break;
            }
        } else if (--walker->depth == NONE) {
            return false;
        }
        toggle(walker, walker->levels[walker->depth].option++);
    }

    /* The goal is the only board that the estimate lets in at the bound. */
    if (++walker->depth == walker->walk->bound) {
        return false;
    }
    list_options(walker, walker->depth);
    return true;
}

void walker_start(Walker *walker, Walk *walk, bool only_counts)
{
    const Estimate *estimate = walk->estimate;
    const Problem *problem = estimate->problem;
    *walker =
        (Walker){walk,
                 estimate,
                 problem,
                 COPY_ARRAY(int, walk->homes, problem->graph.vertex_count),
                 COPY_ARRAY(uint64_t, walk->packed, problem->words),
                 COPY_ARRAY(Placing, walk->placings, estimate->view_count * estimate->group_count),
                 NEW_ARRAY(Level, walk->bound),
                 RESIZE_ARRAY(Option, NULL, most_options(walk)),
                 only_counts ? NULL : NEW_ARRAY(uint64_t, walk->memo_size * (problem->words + 1)),
                 .claimed = NONE,
                 .next_bound = INT_MAX};
    list_options(walker, 0);
}

void walker_free(Walker *walker)
{
    free(walker->homes);
    free(walker->packed);
    free(walker->placings);
    free(walker->levels);
    free(walker->options);
    free(walker->memo);
}
