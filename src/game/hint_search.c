#include "game/hint_search.h"

#include "base/worker.h"
#include "rules/position.h"

#include <string.h>

enum {
    LARGEST_UNASKED = 64,       /* vertices */
    LONGEST_SHORTENED = 100000, /* moves, on a larger board: each job copies the plan */
    PROOF_WORK = 40000000,
    PROOF_MEMORY = 256 << 20
};

typedef struct {
    OwnedPosition owned;
    Step previous;
    Optimiser *optimiser; /* for a proof; NULL for a short plan */
    Plan known;           /* if it has moves, the job only shortens it */
    RuledSolution ruled;
} Job;

struct HintSearch {
    Worker *worker;
    Optimiser *optimiser;  /* used on the worker's thread only */
    OwnedPosition tracked; /* its boards are NULL at first */
    HintPlan plan;
    Outcome outcome;
    bool is_asked;
    bool is_deferring;
    bool has_answer;
    bool has_tried_proof;
};

static RuledSolution shorten(Job *job, Instance instance, const Effort *effort)
{
    Solution solution = {.outcome = SOLVE_DONE, .has_plan = true, .plan = job->known};
    optimiser_shorten(job->optimiser, instance, effort, &solution);
    job->known = solution.plan;

    RuledSolution ruled = {solution.outcome, solution.has_plan, .slides = solution.plan.count};
    for (int i = 0; i < job->known.count; i++) {
        Move move = job->known.moves[i];
        steps_add(&ruled.steps, (Step){STEP_SLIDE, move.from, move.to});
    }
    return ruled;
}

static void job_run(void *argument, const atomic_bool *cancelled)
{
    Job *job = argument;
    Effort effort = {.cancelled = cancelled};
    Position position = position_view(&job->owned);
    job->ruled = job->known.count > 0
                     ? shorten(job, position.instance, &effort)
                     : solve_ruled_after(job->optimiser, position, &job->previous, &effort);
}

static void job_free(void *argument)
{
    Job *job = argument;
    position_free(&job->owned);
    steps_free(&job->ruled.steps);
    plan_free(&job->known);
    free(job);
}

HintSearch *hint_search_new(const TableStore *store)
{
    HintSearch *hint_search = NEW(HintSearch);
    hint_search->worker = worker_new((WorkerType){job_run, job_free});
    hint_search->optimiser = optimiser_new((OptimalOptions){.threads = 1,
                                                            .memory_limit = PROOF_MEMORY,
                                                            .store = store,
                                                            .work_limit = PROOF_WORK,
                                                            .shortens = true});
    return hint_search;
}

void hint_search_free(HintSearch *hint_search)
{
    worker_free(hint_search->worker);
    optimiser_free(hint_search->optimiser);
    position_free(&hint_search->tracked);
    hint_plan_free(&hint_search->plan);
    free(hint_search);
}

static void start_next_job(HintSearch *hint_search)
{
    const HintPlan *plan = &hint_search->plan;
    bool is_small = hint_search->tracked.graph.vertex_count <= LARGEST_UNASKED;
    bool volunteers = !hint_search->is_deferring && is_small;
    bool needs_plan = !hint_search->has_answer && (volunteers || hint_search->is_asked);
    bool may_shorten = !hint_search->is_deferring && !is_small && hint_search->has_answer &&
                       plan->steps.count <= LONGEST_SHORTENED &&
                       rules_are_plain(&hint_search->tracked.rules);
    bool needs_proof = (volunteers || may_shorten) && plan->is_known &&
                       hint_plan_distance(plan) == NONE && !hint_search->has_tried_proof;

    if (hint_search->tracked.board && !worker_is_busy(hint_search->worker) &&
        (needs_plan || needs_proof)) {
        Job *job = NEW(Job);
        job->owned = position_copy(position_view(&hint_search->tracked));
        job->previous = plan->previous;
        job->optimiser = needs_plan ? NULL : hint_search->optimiser;
        for (int i = may_shorten ? plan->steps.count - 1 : NONE; i >= 0; i--) {
            plan_add(&job->known, plan->steps.items[i].from, plan->steps.items[i].to);
        }
        worker_submit(hint_search->worker, job);
    }
}

static void collect(HintSearch *hint_search)
{
    Job *job = worker_collect(hint_search->worker);
    if (!job) {
        return;
    }

    if (job->optimiser) {
        hint_search->has_tried_proof = true;
    } else {
        hint_search->outcome = job->ruled.outcome;
        hint_search->has_answer = true;
        hint_search->is_asked = false;
    }
    hint_plan_offer(&hint_search->plan, &job->ruled);
    job_free(job);
}

static bool same_ints(const int *first, const int *second, int count)
{
    return count == 0 || memcmp(first, second, sizeof(int) * (size_t)count) == 0;
}

static bool is_at(const OwnedPosition *tracked, Position position)
{
    Instance instance = position.instance;
    int count = instance.graph->vertex_count;
    return tracked->board && graph_equals(&tracked->graph, instance.graph) &&
           same_ints(tracked->board, instance.start, count) &&
           same_ints(tracked->goal, instance.goal, count) &&
           rules_equal(&tracked->rules, position.rules);
}

/* Takes the step if it is allowed and leads to the position. */
static bool catch_up_by(OwnedPosition *tracked, Step step, Position position)
{
    if (position_refusal(position_view(tracked), step) != REFUSAL_NONE) {
        return false;
    }
    UndoRecord undo = position_apply(tracked, step);
    if (is_at(tracked, position)) {
        return true;
    }
    position_undo(tracked, step, &undo);
    return false;
}

/* The only slide that could have turned the tracked board into this one. */
static Step guess_slide(const OwnedPosition *tracked, const int *board)
{
    Step slide = {STEP_SLIDE, NONE, NONE};
    for (int vertex = 0; vertex < tracked->graph.vertex_count; vertex++) {
        if (tracked->board[vertex] != board[vertex]) {
            *(board[vertex] == HOLE ? &slide.from : &slide.to) = vertex;
        }
    }
    return slide;
}

/* Finds and takes a step that leads to the position and can be taken back. */
static bool catch_up_reversibly(OwnedPosition *tracked, Position position, Step *step)
{
    *step = guess_slide(tracked, position.instance.start);
    bool has_caught_up = !gates_find(&tracked->rules.gates, step->from, step->to) &&
                         catch_up_by(tracked, *step, position);
    for (int i = 0; !has_caught_up && i < 2 * tracked->rules.turns.count; i++) {
        *step = (Step){STEP_TURN, i / 2, i % 2};
        has_caught_up = catch_up_by(tracked, *step, position);
    }
    return has_caught_up;
}

/* The plan survives its own next step, a turn, and a slide along a plain edge. */
static bool keep_plan(HintSearch *hint_search, Position position)
{
    OwnedPosition *tracked = &hint_search->tracked;
    HintPlan *plan = &hint_search->plan;
    if (!tracked->board || tracked->graph.vertex_count != position.instance.graph->vertex_count) {
        return false;
    }
    if (plan->steps.count > 0 && catch_up_by(tracked, hint_plan_next(plan), position)) {
        hint_plan_advance(plan, position.rules);
        return true;
    }

    Step step;
    if (!catch_up_reversibly(tracked, position, &step)) {
        return false;
    }
    hint_plan_stray(plan, position.rules, step);
    hint_search->has_answer = false;
    return true;
}

void hint_search_track(HintSearch *hint_search, Position position)
{
    hint_search_track_after(hint_search, position, NULL);
}

void hint_search_track_after(HintSearch *hint_search, Position position, const Step *previous)
{
    collect(hint_search);
    bool has_moved = !is_at(&hint_search->tracked, position);
    if (has_moved && !keep_plan(hint_search, position)) {
        position_free(&hint_search->tracked);
        hint_search->tracked = position_copy(position);
        hint_plan_free(&hint_search->plan);
        hint_search->has_answer = false;
    }
    if (hint_plan_resume(&hint_search->plan, position.rules, previous) || has_moved) {
        hint_search->has_tried_proof = false;
        worker_submit(hint_search->worker, NULL);
    }
    start_next_job(hint_search);
}

void hint_search_defer(HintSearch *hint_search, bool is_deferring)
{
    hint_search->is_deferring = is_deferring;
}

void hint_search_ask(HintSearch *hint_search)
{
    hint_search->is_asked = !hint_search->has_answer;
    start_next_job(hint_search);
}

void hint_search_withdraw(HintSearch *hint_search)
{
    if (hint_search->is_asked) {
        hint_search->is_asked = false;
        worker_submit(hint_search->worker, NULL);
    }
}

bool hint_search_has_answer(const HintSearch *hint_search)
{
    return hint_search->has_answer;
}

bool hint_search_is_busy(const HintSearch *hint_search)
{
    return worker_is_busy(hint_search->worker);
}

Outcome hint_search_outcome(const HintSearch *hint_search)
{
    return hint_search->outcome;
}

const HintPlan *hint_search_plan(const HintSearch *hint_search)
{
    return &hint_search->plan;
}
