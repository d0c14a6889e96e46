#include "game/hint_search.h"

#include "base/worker.h"
#include "rules/position.h"

#include <string.h>

enum {
    LARGEST_UNASKED = 64, /* vertices */
    PROOF_WORK = 40000000,
    PROOF_MEMORY = 256 << 20
};

typedef struct {
    Course course;
    Optimiser *optimiser; /* for a proof; NULL for a short plan */
    Strategy strategy;
} Job;

struct Adviser {
    Worker *worker;
    Optimiser *optimiser; /* used on the worker's thread only */
    Course tracked;       /* its boards are NULL at first */
    Route route;
    Outcome outcome;
    bool is_asked;
    bool is_deferring;
    bool has_answer;
    bool has_tried_proof;
};

static void job_run(void *argument, const atomic_bool *cancelled)
{
    Job *job = argument;
    Effort effort = {.cancelled = cancelled};
    Position position = course_position(&job->course);
    job->strategy = job->optimiser ? strategy_optimal(job->optimiser, position, &effort)
                                   : strategy_short(position, &effort);
}

static void job_free(void *argument)
{
    Job *job = argument;
    course_free(&job->course);
    steps_free(&job->strategy.steps);
    free(job);
}

Adviser *adviser_new(void (*wake)(void), const TableStore *store)
{
    Adviser *adviser = NEW(Adviser);
    adviser->worker = worker_new((WorkerType){job_run, job_free, wake});
    adviser->optimiser = optimiser_new((OptimalOptions){
        .threads = 1, .memory_limit = PROOF_MEMORY, .store = store, .work_limit = PROOF_WORK});
    return adviser;
}

void adviser_free(Adviser *adviser)
{
    worker_free(adviser->worker);
    optimiser_free(adviser->optimiser);
    course_free(&adviser->tracked);
    route_free(&adviser->route);
    free(adviser);
}

static void start_next_job(Adviser *adviser)
{
    const Route *route = &adviser->route;
    bool volunteers =
        !adviser->is_deferring && adviser->tracked.graph.vertex_count <= LARGEST_UNASKED;
    bool needs_plan = !adviser->has_answer && (volunteers || adviser->is_asked);
    bool needs_proof =
        volunteers && route->is_known && route_distance(route) == NONE && !adviser->has_tried_proof;

    if (adviser->tracked.board && !worker_is_busy(adviser->worker) && (needs_plan || needs_proof)) {
        Job *job = NEW(Job);
        job->course = course_new(course_position(&adviser->tracked));
        job->optimiser = needs_plan ? NULL : adviser->optimiser;
        worker_submit(adviser->worker, job);
    }
}

static void collect(Adviser *adviser)
{
    Job *job = worker_collect(adviser->worker);
    if (!job) {
        return;
    }

    if (job->optimiser) {
        adviser->has_tried_proof = true;
    } else {
        adviser->outcome = job->strategy.outcome;
        adviser->has_answer = true;
        adviser->is_asked = false;
    }
    route_offer(&adviser->route, &job->strategy);
    job_free(job);
}

static bool same_ints(const int *first, const int *second, int count)
{
    return count == 0 || memcmp(first, second, sizeof(int) * (size_t)count) == 0;
}

static bool is_at(const Course *tracked, Position position)
{
    Instance instance = position.instance;
    int count = instance.graph->vertex_count;
    return tracked->board && graph_equals(&tracked->graph, instance.graph) &&
           same_ints(tracked->board, instance.start, count) &&
           same_ints(tracked->goal, instance.goal, count) &&
           rules_equal(&tracked->rules, position.rules);
}

/* Takes the step if it is allowed and leads to the position. */
static bool catch_up_by(Course *tracked, Step step, Position position)
{
    if (position_refusal(course_position(tracked), step) != REFUSAL_NONE) {
        return false;
    }
    Trace trace = course_take(tracked, step);
    if (is_at(tracked, position)) {
        return true;
    }
    course_take_back(tracked, step, &trace);
    return false;
}

/* The only slide that could have turned the tracked board into this one. */
static Step guess_slide(const Course *tracked, const int *board)
{
    Step slide = {STEP_SLIDE, NONE, NONE};
    for (int vertex = 0; vertex < tracked->graph.vertex_count; vertex++) {
        if (tracked->board[vertex] != board[vertex]) {
            *(board[vertex] == HOLE ? &slide.from : &slide.to) = vertex;
        }
    }
    return slide;
}

/* The route survives its own next step, and a slide along a plain edge, which it can take back. */
static bool keep_route(Adviser *adviser, Position position)
{
    Course *tracked = &adviser->tracked;
    Route *route = &adviser->route;
    if (!tracked->board || tracked->graph.vertex_count != position.instance.graph->vertex_count) {
        return false;
    }
    if (route->steps.count > 0 && catch_up_by(tracked, route_next(route), position)) {
        route_advance(route);
        return true;
    }

    Step slide = guess_slide(tracked, position.instance.start);
    if (gates_find(&tracked->rules.gates, slide.from, slide.to) ||
        !catch_up_by(tracked, slide, position)) {
        return false;
    }
    route_stray(route, (Move){slide.from, slide.to});
    adviser->has_answer = false;
    return true;
}

void adviser_track(Adviser *adviser, Position position)
{
    collect(adviser);
    if (!is_at(&adviser->tracked, position)) {
        if (!keep_route(adviser, position)) {
            course_free(&adviser->tracked);
            adviser->tracked = course_new(position);
            route_free(&adviser->route);
            adviser->has_answer = false;
        }
        adviser->has_tried_proof = false;
        worker_submit(adviser->worker, NULL);
    }
    start_next_job(adviser);
}

void adviser_defer(Adviser *adviser, bool is_deferring)
{
    adviser->is_deferring = is_deferring;
}

void adviser_ask(Adviser *adviser)
{
    adviser->is_asked = !adviser->has_answer;
    start_next_job(adviser);
}

void adviser_withdraw(Adviser *adviser)
{
    if (adviser->is_asked) {
        adviser->is_asked = false;
        worker_submit(adviser->worker, NULL);
    }
}

bool adviser_has_answer(const Adviser *adviser)
{
    return adviser->has_answer;
}

bool adviser_is_busy(const Adviser *adviser)
{
    return worker_is_busy(adviser->worker);
}

Outcome adviser_outcome(const Adviser *adviser)
{
    return adviser->outcome;
}

const Route *adviser_route(const Adviser *adviser)
{
    return &adviser->route;
}
