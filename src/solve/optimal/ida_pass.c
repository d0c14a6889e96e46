#include "solve/optimal/ida_thread.h"

static bool may_go_on(Walker *walker)
{
    Walk *walk = walker->walk;
    if (walker->unpaid < WORK_BETWEEN_CHECKS) {
        return true;
    }
    if (!budget_spend(walk->budget, walker->unpaid) ||
        budget_work(walk->budget) > walk->work_limit) {
        walk->is_paused = true;
    }
    walker->unpaid = 0;
    return !walk->is_paused;
}

static void hand_in(Walker *walker)
{
    Walk *walk = walker->walk;
    pthread_mutex_lock(&walk->lock);
    walk->next_bound = min_int(walk->next_bound, walker->next_bound);
    if (walker->depth == walk->bound && walker->claimed < walk->winner) {
        walk->winner = walker->claimed;
        walk->plan.count = 0;
        for (int depth = 0; depth < walk->bound; depth++) {
            Move move = walker->levels[depth].option->move;
            plan_add(&walk->plan, move.from, move.to);
        }
    }
    pthread_mutex_unlock(&walk->lock);

    budget_spend(walk->budget, walker->unpaid);
    walker_free(walker);
}

int walk_count_branches(Walk *walk, int limit)
{
    Walker walker;
    walker_start(&walker, walk, true);
    for (bool is_going = true; is_going;) {
        is_going = walker_step(&walker) && walker.branches < limit && may_go_on(&walker);
    }
    hand_in(&walker);
    return walker.branches;
}

void *walk_run(void *context)
{
    Walk *walk = context;
    Walker walker;
    walker_start(&walker, walk, false);
    for (bool is_going = true; is_going;) {
        is_going = walker_step(&walker) && walker.claimed <= walk->winner && may_go_on(&walker);
    }
    hand_in(&walker);
    return NULL;
}
