/*
 * Works in rounds. A round cuts the plan into stretches of one length, has the threads search for
 * a shorter way through each, and joins the results. The next round goes to the length that is
 * expected to save the most moves for its work.
 */
#include "solve/improve/improve.h"

#include "base/random.h"
#include "solve/improve/stretch.h"
#include "solve/short/methods.h"

#include <math.h>

enum {
    SHORTEST_STRETCH = 24,
    MOST_SCALES = 10,
    FIRST_WIDTH = 200,
    MOST_WIDTH = 1 << 22,
    WHOLE_WIDENING = 4,
    ROUND_STRETCHES = 32, /* for each thread: a long plan takes several rounds to go through */
    TIDYING_GAIN = 50     /* shorten_plan runs again when one move in this many has gone */
};

/* One length of stretch, and how it has fared. */
typedef struct {
    int length;
    int width;
    int next_move; /* where its next round begins */
    int pass_gain; /* since it last began at the first move */
    double work;   /* expected of its next round; 0 before the first */
    double gain;   /* the same, in moves */
} Scale;

typedef struct {
    Instance instance;
    Plan *plan;
    Budget *budget;
    Random random;
    uint64_t variant;
    int *number; /* NONE for every vertex */
    double began;

    /* The round. Stretches that begin at the same move are rivals, and stand together. */
    Stretch *stretches;
    int stretch_count;
    int stretch_capacity;
    atomic_int next_stretch;
} Improver;

static int first_move(const Improver *improver, const Stretch *stretch)
{
    return (int)(stretch->moves.moves - improver->plan->moves);
}

static void *search_stretches(void *context)
{
    Improver *improver = context;
    const Graph *graph = improver->instance.graph;
    int *board = COPY_ARRAY(int, improver->instance.start, graph->vertex_count);
    int *number = alloc_filled(graph->vertex_count, NONE);
    int played = 0;

    for (int i = 0; (i = atomic_fetch_add(&improver->next_stretch, 1)) < improver->stretch_count &&
                    budget_spend(improver->budget, 0);) {
        Stretch *stretch = &improver->stretches[i];
        for (; played < first_move(improver, stretch); played++) {
            Move move = improver->plan->moves[played];
            board[move.to] = board[move.from];
            board[move.from] = HOLE;
        }
        stretch_search(stretch, graph, board, number, improver->budget);
    }
    free(number);
    free(board);
    return NULL;
}

static void add_stretch(Improver *improver, int first, int length, int width)
{
    const OptimalOptions *options = improver->budget->options;
    RESERVE(improver->stretches, improver->stretch_count, improver->stretch_capacity);
    improver->stretches[improver->stretch_count++] = (Stretch){
        .moves = {improver->plan->moves + first, length, length, false},
        .width = width,
        .memory = options->memory_limit / (size_t)options->threads,
        .finish_by = improver->budget->effort.deadline,
        .variant = improver->variant++,
    };
}

/* Cuts in new places each time, and gives each stretch rivals if threads would be idle. */
static void cut_stretches(Improver *improver, Scale *scale)
{
    const Plan *plan = improver->plan;
    int threads = improver->budget->options->threads;
    int expected = (plan->count - scale->next_move) / scale->length + 1;
    int rivals = (threads + expected - 1) / expected;
    int first = scale->next_move;

    while (first < plan->count && improver->stretch_count < ROUND_STRETCHES * threads) {
        int most = scale->length;
        if (first == 0 && most < plan->count) {
            most = most / 2 + random_below(&improver->random, most);
        }
        most = plan->count - first < most + most / 2 ? plan->count - first : most;
        int length =
            stretch_length(improver->instance.graph, plan->moves + first, most, improver->number);
        for (int i = 0; i < rivals; i++) {
            add_stretch(improver, first, length, scale->width);
        }
        first += length;
    }
    scale->next_move = first;
}

/* Puts the best result for each stretch into the plan, and returns how many moves that saves. */
static int join_stretches(Improver *improver)
{
    Plan *plan = improver->plan;
    int kept = first_move(improver, &improver->stretches[0]);
    int done = kept;

    for (int i = 0; i < improver->stretch_count;) {
        const Plan *old = &improver->stretches[i].moves;
        const Plan *best = old;
        for (; i < improver->stretch_count && improver->stretches[i].moves.moves == old->moves;
             i++) {
            const Stretch *rival = &improver->stretches[i];
            best = rival->is_found && rival->better.count <= best->count ? &rival->better : best;
        }
        for (int j = 0; j < best->count; j++) {
            plan->moves[kept++] = best->moves[j];
        }
        done += old->count;
    }
    memmove(plan->moves + kept, plan->moves + done, (size_t)(plan->count - done) * sizeof(Move));
    plan->count -= done - kept;

    while (improver->stretch_count > 0) {
        plan_free(&improver->stretches[--improver->stretch_count].better);
    }
    return done - kept;
}

static bool is_whole(const Improver *improver, const Scale *scale)
{
    return scale->length >= improver->plan->count;
}

/* The work that the budget still allows, at the pace so far. */
static double work_left(const Improver *improver)
{
    const Budget *budget = improver->budget;
    double done = (double)budget_work(budget);
    double left = (double)budget->work_limit - done;
    double now = clock_seconds();
    if (budget->effort.deadline > 0 && now > improver->began) {
        left = fmin(left, done * (budget->effort.deadline - now) / (now - improver->began));
    }
    return left;
}

static void widen(Scale *scale, double factor)
{
    int width = (int)fmax(FIRST_WIDTH, fmin(MOST_WIDTH, scale->width * factor));
    scale->work *= (double)width / scale->width;
    scale->width = width;
}

static void play_round(Improver *improver, Scale *scale)
{
    long long work_before = budget_work(improver->budget);
    bool was_whole = is_whole(improver, scale);

    /* One beam that takes nearly all that is left does better than two that share it. */
    double left = 0.85 * work_left(improver);
    if (was_whole && scale->work * WHOLE_WIDENING > left) {
        widen(scale, left / scale->work);
    }
    scale->next_move = scale->next_move < improver->plan->count ? scale->next_move : 0;
    cut_stretches(improver, scale);
    atomic_store(&improver->next_stretch, 0);
    run_on_threads(improver->budget->options->threads, search_stretches, improver);
    int gain = join_stretches(improver);

    scale->next_move -= gain;
    scale->pass_gain += gain;
    scale->gain = (scale->gain + gain) / 3;
    scale->work = (double)(budget_work(improver->budget) - work_before) + improver->plan->count;
    if (scale->next_move >= improver->plan->count) {
        bool has_paid = scale->pass_gain * TIDYING_GAIN > improver->plan->count;
        widen(scale, was_whole ? WHOLE_WIDENING : has_paid ? 1 : 2);
        scale->pass_gain = 0;
    }
}

/* A stretch that saved nothing still might. The whole plan's beam has the best chance by far. */
static double promise(const Improver *improver, const Scale *scale)
{
    double hope = is_whole(improver, scale) ? 0.15 * improver->plan->count : 0.5;
    return scale->work == 0 ? INFINITY : (scale->gain + hope) / scale->work;
}

/* The first scale is the whole plan, or as much of it as fits. */
static Scale *choose_scale(const Improver *improver, Scale *scales)
{
    Scale *best = &scales[0];
    for (int i = 1; i < MOST_SCALES && scales[i].length < improver->plan->count; i++) {
        if (promise(improver, &scales[i]) > promise(improver, best)) {
            best = &scales[i];
        }
    }
    return best;
}

void improve_solution(Instance instance, const OptimalOptions *options, const Effort *effort,
                      Solution *solution)
{
    Plan *plan = &solution->plan;
    if (plan->count <= solution->lower_bound || effort_is_spent(effort)) {
        return;
    }
    Budget budget = {.options = options,
                     .effort = *effort,
                     .work_limit = options->work_limit,
                     .reporter = pthread_self(),
                     .next_report = clock_seconds() + SECONDS_BETWEEN_REPORTS,
                     .progress = {.activity = "shortening"},
                     .part_bound = &solution->lower_bound};
    Improver improver = {instance, plan, &budget,
                         .number = alloc_filled(instance.graph->vertex_count, NONE),
                         .began = clock_seconds()};
    Scale scales[MOST_SCALES];
    for (int i = 0; i < MOST_SCALES; i++) {
        scales[i] = (Scale){.length = SHORTEST_STRETCH << max_int(i - 1, 0), .width = FIRST_WIDTH};
    }
    if (stretch_length(instance.graph, plan->moves, plan->count, improver.number) == plan->count) {
        scales[0].length = MAX_PLAN_MOVES;
    } else {
        scales[0].length /= 2;
    }

    int tidy_length = plan->count;
    while (plan->count > solution->lower_bound && budget_spend(&budget, 0)) {
        budget.progress.best = plan->count;
        play_round(&improver, choose_scale(&improver, scales));
        if ((tidy_length - plan->count) * TIDYING_GAIN > plan->count) {
            shorten_plan(instance, effort, plan);
            tidy_length = plan->count;
        }
    }
    free(improver.stretches);
    free(improver.number);
}
