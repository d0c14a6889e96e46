/*
 * Keeps a ruling for each position of the game so far. A slide along a plain edge can be taken
 * back, so it hands its ruling on; only gates and tools call for a new one.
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
    Ruling ruling;
} Entry;

typedef struct {
    Course course;
    Ruling ruling; /* the job adds the next verdict that it lacks */
} Job;

struct Referee {
    Worker *worker;
    int job_depth; /* the entry that the worker is busy with */

    Entry *entries; /* by the number of actions done; the last is the position as it stands */
    int count;
    int capacity;
};

static void rule_on_sliding(Ruling *ruling, Judgement judgement, const Rules *rules)
{
    bool is_all = judgement.verdict == VERDICT_REACHABLE || !rules_have_tools(rules);
    *ruling = (Ruling){true, is_all, judgement, judgement.verdict};
}

/* Adds the next verdict that the ruling lacks, and returns whether that one is decided. */
static bool rule_further(Ruling *ruling, Position position, long long limit, const Effort *effort)
{
    if (!ruling->has_sliding) {
        rule_on_sliding(ruling, judge_sliding(position, limit, effort), position.rules);
    } else {
        ruling->with_tools = judge_with_tools(position, limit, effort).verdict;
        ruling->has_with_tools = true;
    }
    return ruling->with_tools != VERDICT_UNDECIDED;
}

static void job_run(void *argument, const atomic_bool *cancelled)
{
    Job *job = argument;
    rule_further(&job->ruling, course_position(&job->course), JUDGE_USUAL_SEARCH,
                 &(Effort){.cancelled = cancelled});
}

static void job_free(void *argument)
{
    Job *job = argument;
    course_free(&job->course);
    free(job);
}

Referee *referee_new(void (*wake)(void))
{
    Referee *referee = NEW(Referee);
    referee->worker = worker_new((WorkerType){job_run, job_free, wake});
    return referee;
}

void referee_free(Referee *referee)
{
    if (referee) {
        worker_free(referee->worker);
        free(referee->entries);
        free(referee);
    }
}

/* Hands a ruling on over the reversible slides that follow it. UNDECIDED goes along too. */
static void hand_on(Referee *referee, int depth)
{
    for (int i = depth + 1; i < referee->count && referee->entries[i].is_reversible; i++) {
        Entry *entry = &referee->entries[i];
        Ruling ruling = entry[-1].ruling;
        if (ruling.sliding.pebble == entry->step.from) {
            ruling.sliding.pebble = entry->step.to;
        }
        if (!entry->ruling.has_with_tools && ruling.has_sliding) {
            entry->ruling = ruling;
        }
    }
}

static bool same_step(Step a, Step b)
{
    return a.kind == b.kind && a.from == b.from && a.to == b.to;
}

static void catch_up(Referee *referee, const Game *game)
{
    int kept = min_int(referee->count, 1);
    while (kept < referee->count && kept <= game->done &&
           same_step(referee->entries[kept].step, action_step(game->actions[kept - 1]))) {
        kept++;
    }
    if (referee->job_depth >= kept && worker_is_busy(referee->worker)) {
        worker_submit(referee->worker, NULL);
    }

    for (referee->count = kept; referee->count <= game->done; referee->count++) {
        int last = referee->count - 1;
        Entry entry = {0};
        if (last >= 0) {
            entry.step = action_step(game->actions[last]);
            entry.is_reversible = entry.step.kind == STEP_SLIDE && !game->traces[last].had_gate;
        }
        RESERVE(referee->entries, referee->count, referee->capacity);
        referee->entries[referee->count] = entry;
    }
    hand_on(referee, max_int(kept - 1, 0));
}

/* A glance that decides nothing is forgotten, and the worker looks properly. */
static void glance(Entry *entry, Game *game)
{
    const Rules *rules = &game->now->rules;
    if (!entry->ruling.has_sliding && rules->gates.count == 0) {
        rule_on_sliding(&entry->ruling, appraisal_by_engine(game_analysis(game)), rules);
    }

    /* What was UNDECIDED a slide ago may be easy from here. */
    bool is_retry = entry->ruling.has_with_tools && entry->ruling.with_tools == VERDICT_UNDECIDED;
    Effort effort = {.deadline = clock_seconds() + GLANCE_SECONDS};
    Ruling ruling = is_retry ? (Ruling){0} : entry->ruling;
    bool is_due = !entry->was_glanced_at && game->now->graph.vertex_count <= GLANCE_VERTICES;
    while (is_due && !ruling.has_with_tools &&
           rule_further(&ruling, puzzle_position(game->now), GLANCE_BOARDS, &effort)) {
        entry->ruling = is_retry && !ruling.has_with_tools ? entry->ruling : ruling;
    }
    entry->was_glanced_at = true;
}

/* Going back from the present: the first position that is unjudged or winnable; else NONE. */
static int look_back(const Referee *referee)
{
    int depth = referee->count - 1;
    bool is_lost = ruling_is_lost(referee->entries[depth].ruling);
    for (; is_lost && depth >= 0; depth--) {
        Ruling ruling = referee->entries[depth].ruling;
        if (!ruling.has_with_tools || ruling.with_tools == VERDICT_REACHABLE) {
            break;
        }
    }
    return depth >= 0 ? depth : NONE;
}

/* The job goes to the head of a run of reversible slides, so that more of them do not restart it.
 */
static void start_next_job(Referee *referee, const Game *game)
{
    int depth = look_back(referee);
    if (depth == NONE || referee->entries[depth].ruling.has_with_tools) {
        if (worker_is_busy(referee->worker)) {
            worker_submit(referee->worker, NULL);
        }
        return;
    }
    while (referee->entries[depth].is_reversible) {
        depth--;
    }
    if (worker_is_busy(referee->worker) && referee->job_depth == depth) {
        return;
    }

    Job *job = NEW(Job);
    *job = (Job){course_new(puzzle_position(game->now)), referee->entries[depth].ruling};
    for (int i = game->done - 1; i >= depth; i--) {
        course_take_back(&job->course, action_step(game->actions[i]), &game->traces[i]);
    }
    referee->job_depth = depth;
    worker_submit(referee->worker, job);
}

void referee_collect(Referee *referee)
{
    Job *job = worker_collect(referee->worker);
    if (job) {
        referee->entries[referee->job_depth].ruling = job->ruling;
        hand_on(referee, referee->job_depth);
        job_free(job);
    }
}

Ruling referee_track(Referee *referee, Game *game)
{
    catch_up(referee, game);
    glance(&referee->entries[game->done], game);
    start_next_job(referee, game);
    return referee->entries[game->done].ruling;
}

Turn referee_turn(const Referee *referee)
{
    int depth = look_back(referee);
    if (depth == NONE || depth == referee->count - 1 ||
        !referee->entries[depth].ruling.has_with_tools) {
        return (Turn){NONE, false};
    }
    return (Turn){depth, ruling_is_lost(referee->entries[depth + 1].ruling)};
}

bool referee_is_busy(const Referee *referee)
{
    return worker_is_busy(referee->worker);
}
