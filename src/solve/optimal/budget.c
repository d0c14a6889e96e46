#include "solve/optimal/budget.h"

#include "base/platform.h"

static void report(Budget *budget, long long work)
{
    double now = clock_seconds();
    if (now < budget->next_report) {
        return;
    }
    budget->next_report = now + SECONDS_BETWEEN_REPORTS;

    Progress progress = budget->progress;
    progress.lower_bound += *budget->part_bound;
    progress.boards = work;
    budget->options->report(budget->options->context, &progress);
}

bool budget_spend(Budget *budget, long long work)
{
    long long total = atomic_fetch_add(&budget->work, work) + work;
    if (budget->options->report && pthread_equal(pthread_self(), budget->reporter)) {
        report(budget, total);
    }
    return total < budget->work_limit && !effort_is_spent(&budget->effort);
}

Effort effort_share(const Effort *effort, double share)
{
    Effort part = *effort;
    double now = clock_seconds();
    if (part.deadline > now) {
        part.deadline = now + share * (part.deadline - now);
    }
    return part;
}

typedef struct {
    void *(*job)(void *context);
    void *context;
} Share;

static void run_share(void *argument)
{
    const Share *share = argument;
    share->job(share->context);
}

void run_on_threads(int threads, void *(*job)(void *), void *context)
{
    Share share = {job, context};
    void *others[MOST_THREADS];
    int started = 0;
    while (started < threads - 1 && (others[started] = platform.start(run_share, &share)) != NULL) {
        started++;
    }
    job(context);
    for (int i = 0; i < started; i++) {
        platform.finish(others[i]);
    }
}
