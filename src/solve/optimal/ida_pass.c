#include "solve/optimal/ida_thread.h"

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
    ida_thread_free(thread);
}

int ida_pass_count_branches(IdaPass *pass, int limit)
{
    IdaThread thread;
    ida_thread_start(&thread, pass, true);
    for (bool is_going = true; is_going;) {
        is_going = ida_thread_step(&thread) && thread.branches < limit && may_go_on(&thread);
    }
    hand_in(&thread);
    return thread.branches;
}

void *ida_pass_run(void *context)
{
    IdaPass *pass = context;
    IdaThread thread;
    ida_thread_start(&thread, pass, false);
    for (bool is_going = true; is_going;) {
        is_going = ida_thread_step(&thread) && thread.claimed <= pass->winner && may_go_on(&thread);
    }
    hand_in(&thread);
    return NULL;
}
