/*
 * Keeps the verdicts of each position of the game so far. A turn or a slide along a plain edge can
 * be taken back, so it hands its verdicts on; only gates and tools call for new ones.
 */
#include "game/verdict_tracker.h"

#include "base/worker.h"
#include "game/verdicts.h"

/* A glance settles a small board before it is drawn, and must not keep a key waiting. On a large
 * one, even the proofs that come before any search would. */
static const int GLANCE_VERTICES = 500;
static const long long GLANCE_BOARDS = 20000;
static const double GLANCE_SECONDS = 0.0015;

typedef struct {
    Step step; /* that led here */
    bool is_reversible;
    bool was_glanced_at;
    KnownVerdicts known;
} Entry;

typedef struct {
    OwnedPosition owned;
    KnownVerdicts known; /* the job adds the next verdict that is missing */
} Job;

struct VerdictTracker {
    Worker *worker;
    const Turns *turns; /* the game's */
    int job_depth;      /* the entry that the worker is busy with */

    Entry *entries; /* by the number of steps done; the last is the position as it stands */
    int count;
    int capacity;
};

static void set_sliding(KnownVerdicts *known, GroundedVerdict grounded, const Rules *rules)
{
    bool is_all = grounded.verdict == VERDICT_REACHABLE || !rules_have_tools(rules);
    *known = (KnownVerdicts){true, is_all, grounded, grounded.verdict};
}

/* Adds the next verdict that is not yet known, and returns whether that one is decided. */
static bool judge_further(KnownVerdicts *known, Position position, long long limit,
                          const Effort *effort)
{
    if (!known->has_sliding) {
        set_sliding(known, judge_sliding(position, limit, effort), position.rules);
    } else {
        known->with_tools = judge_with_tools(position, limit, effort).verdict;
        known->has_with_tools = true;
    }
    return known->with_tools != VERDICT_UNDECIDED;
}

static void job_run(void *argument, const atomic_bool *cancelled)
{
    Job *job = argument;
    judge_further(&job->known, position_view(&job->owned), JUDGE_USUAL_SEARCH,
                  &(Effort){.cancelled = cancelled});
}

static void job_free(void *argument)
{
    Job *job = argument;
    position_free(&job->owned);
    free(job);
}

VerdictTracker *verdict_tracker_new(void)
{
    VerdictTracker *tracker = NEW(VerdictTracker);
    tracker->worker = worker_new((WorkerType){job_run, job_free});
    return tracker;
}

void verdict_tracker_free(VerdictTracker *tracker)
{
    if (tracker) {
        worker_free(tracker->worker);
        free(tracker->entries);
        free(tracker);
    }
}

/* Where a slide or a turn leaves the pebble that was on the vertex, which may be NONE. */
static int carried_to(const Turns *turns, Step step, int vertex)
{
    if (step.kind == STEP_TURN && vertex != NONE) {
        return turn_image(&turns->items[step.from], step.to, vertex);
    }
    return vertex == step.from ? step.to : vertex;
}

/* Hands verdicts on over the reversible steps that follow them. UNDECIDED goes along too. */
static void hand_on(VerdictTracker *tracker, int depth)
{
    for (int i = depth + 1; i < tracker->count && tracker->entries[i].is_reversible; i++) {
        Entry *entry = &tracker->entries[i];
        KnownVerdicts known = entry[-1].known;
        known.sliding.pebble = carried_to(tracker->turns, entry->step, known.sliding.pebble);
        if (!entry->known.has_with_tools && known.has_sliding) {
            entry->known = known;
        }
    }
}

static bool same_step(Step a, Step b)
{
    return a.kind == b.kind && a.from == b.from && a.to == b.to;
}

static void catch_up(VerdictTracker *tracker, const Game *game)
{
    tracker->turns = &game->puzzle->rules.turns;
    int kept = min_int(tracker->count, 1);
    while (kept < tracker->count && kept <= game->done &&
           same_step(tracker->entries[kept].step, plain_step(game->history[kept - 1]))) {
        kept++;
    }
    if (tracker->job_depth >= kept && worker_is_busy(tracker->worker)) {
        worker_submit(tracker->worker, NULL);
    }

    for (tracker->count = kept; tracker->count <= game->done; tracker->count++) {
        int last = tracker->count - 1;
        Entry entry = {0};
        if (last >= 0) {
            entry.step = plain_step(game->history[last]);
            entry.is_reversible = game->undo_records[last].is_reversible;
        }
        RESERVE(tracker->entries, tracker->count, tracker->capacity);
        tracker->entries[tracker->count] = entry;
    }
    hand_on(tracker, max_int(kept - 1, 0));
}

/* A glance that decides nothing is forgotten, and the worker looks properly. */
static void glance(Entry *entry, Game *game)
{
    const Rules *rules = &game->now->rules;
    if (!entry->known.has_sliding && rules_engine_is_exact(rules)) {
        set_sliding(&entry->known, verdict_by_engine(game_analysis(game)), rules);
    }

    /* What was UNDECIDED a slide ago may be easy from here. */
    bool is_retry = entry->known.has_with_tools && entry->known.with_tools == VERDICT_UNDECIDED;
    Effort effort = {.deadline = clock_seconds() + GLANCE_SECONDS};
    KnownVerdicts known = is_retry ? (KnownVerdicts){0} : entry->known;
    bool is_due = !entry->was_glanced_at && game->now->graph.vertex_count <= GLANCE_VERTICES;
    while (is_due && !known.has_with_tools &&
           judge_further(&known, puzzle_position(game->now), GLANCE_BOARDS, &effort)) {
        entry->known = is_retry && !known.has_with_tools ? entry->known : known;
    }
    entry->was_glanced_at = true;
}

/* Going back from the present: the first position that is unjudged or winnable; else NONE. */
static int look_back(const VerdictTracker *tracker)
{
    int depth = tracker->count - 1;
    bool is_lost = is_known_lost(tracker->entries[depth].known);
    for (; is_lost && depth >= 0; depth--) {
        KnownVerdicts known = tracker->entries[depth].known;
        if (!known.has_with_tools || known.with_tools == VERDICT_REACHABLE) {
            break;
        }
    }
    return depth >= 0 ? depth : NONE;
}

/* The job goes to the head of a run of reversible slides, so that more of them do not restart it.
 */
static void start_next_job(VerdictTracker *tracker, const Game *game)
{
    int depth = look_back(tracker);
    if (depth == NONE || tracker->entries[depth].known.has_with_tools) {
        if (worker_is_busy(tracker->worker)) {
            worker_submit(tracker->worker, NULL);
        }
        return;
    }
    while (tracker->entries[depth].is_reversible) {
        depth--;
    }
    if (worker_is_busy(tracker->worker) && tracker->job_depth == depth) {
        return;
    }

    Job *job = NEW(Job);
    *job = (Job){position_copy(puzzle_position(game->now)), tracker->entries[depth].known};
    for (int i = game->done - 1; i >= depth; i--) {
        position_undo(&job->owned, plain_step(game->history[i]), &game->undo_records[i]);
    }
    tracker->job_depth = depth;
    worker_submit(tracker->worker, job);
}

void verdict_tracker_collect(VerdictTracker *tracker)
{
    Job *job = worker_collect(tracker->worker);
    if (job) {
        tracker->entries[tracker->job_depth].known = job->known;
        hand_on(tracker, tracker->job_depth);
        job_free(job);
    }
}

KnownVerdicts verdict_tracker_track(VerdictTracker *tracker, Game *game)
{
    catch_up(tracker, game);
    glance(&tracker->entries[game->done], game);
    start_next_job(tracker, game);
    return tracker->entries[game->done].known;
}

TurningPoint verdict_tracker_turning_point(const VerdictTracker *tracker)
{
    int depth = look_back(tracker);
    if (depth == NONE || depth == tracker->count - 1 ||
        !tracker->entries[depth].known.has_with_tools) {
        return (TurningPoint){NONE, false};
    }
    return (TurningPoint){depth, is_known_lost(tracker->entries[depth + 1].known)};
}

bool verdict_tracker_is_busy(const VerdictTracker *tracker)
{
    return worker_is_busy(tracker->worker);
}
