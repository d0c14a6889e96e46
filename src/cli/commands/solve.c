#include "base/memory.h"
#include "cli/batch.h"
#include "cli/output.h"
#include "cli/progress.h"
#include "cli/search_limit.h"
#include "format/write/plan.h"
#include "format/write/report.h"
#include "solve/improve/anytime.h"
#include "store/table_cache.h"

#include <math.h>

#include <time.h>

#define DEFAULT_SECONDS 60.0
#define BROKEN_PLAN "the solver's plan failed its replay, which is a bug in pebbles"

enum {
    MOST_THREADS = 256,
    DEFAULT_MEBIBYTES = 2048,
    MEBIBYTE_BITS = 20
};

static const Option optimal_option = {.name = "--optimal",
                                      .help = "Find the shortest plan, and prove it."};

static const Option improve_option = {.name = "--improve",
                                      .kind = OPTION_TEXT,
                                      .value = "SECONDS",
                                      .help = "Take this long to make the plan shorter."};

static const Option time_limit_option = {.name = "--time-limit",
                                         .kind = OPTION_TEXT,
                                         .value = "SECONDS",
                                         .help =
                                             "Stop after this long on a puzzle, not 60 seconds."};

static const Option threads_option = {.name = "--threads",
                                      .kind = OPTION_NUMBER,
                                      .value = "N",
                                      .help = "Search on N threads, not one for each core.",
                                      .least = 1,
                                      .most = MOST_THREADS};

static const Option memory_option = {.name = "--memory",
                                     .kind = OPTION_NUMBER,
                                     .value = "MB",
                                     .help = "Give a search at most this many megabytes, not 2048.",
                                     .least = 1,
                                     .most = SIZE_MAX >> MEBIBYTE_BITS};

static const Option long_option = {.name = "--long",
                                   .help = "Print a move on each line, even where R3 D2 would do."};

static const Option json_option = {.name = "--json", .help = "Print the plan as a line of JSON."};

/* One for a whole batch, so that its puzzles share tables. */
typedef struct {
    Optimiser *optimiser;   /* NULL without --optimal or --improve */
    double improve_seconds; /* 0 without --improve */
    bool has_not_improved;  /* because of some puzzle's rules */
    double seconds;
    long long search_limit; /* as in Effort */
    size_t memory_limit;
    ProgressLine progress;
    bool is_broken;
} Solver;

/* The steps and the verdicts are for a puzzle whose rules are not plain. */
typedef struct {
    Solution solution;
    StepList steps;
    Verdicts verdicts;
} Result;

/* The seconds count from the start, but the first plan may take longer. */
static Effort effort_to_improve(const Solver *solver, Effort effort)
{
    effort.deadline = fmin(effort.deadline, solver->progress.started + solver->improve_seconds);
    return effort;
}

/* To use up the seconds of --improve is to finish. Only Ctrl-C or a lower limit cuts it short. */
static Outcome outcome_of_improving(const Solver *solver, Outcome outcome, const Effort *effort)
{
    bool was_cut_short = atomic_load(&progress_interrupted) ||
                         (solver->seconds < solver->improve_seconds && effort_is_spent(effort));
    return outcome == SOLVE_DONE && was_cut_short ? SOLVE_STOPPED : outcome;
}

static bool wants_proof(const Solver *solver)
{
    return solver->optimiser && solver->improve_seconds == 0;
}

static Result solve_under_rules(Solver *solver, const Puzzle *puzzle, const Effort *effort)
{
    Analysis *analysis = analysis_new(puzzle_instance(puzzle));
    Verdicts verdicts =
        verdicts_find(puzzle, analysis, effort_boards(effort, JUDGE_USUAL_SEARCH), effort);
    analysis_free(analysis);
    if (verdicts.with_tools == VERDICT_UNREACHABLE) {
        return (Result){.solution.outcome = SOLVE_UNREACHABLE, .verdicts = verdicts};
    }

    Position position = puzzle_position(puzzle);
    RuledSolution ruled = wants_proof(solver)
                              ? solve_ruled_optimal(solver->optimiser, position, effort)
                              : solve_ruled_short(position, effort);
    if (solver->improve_seconds > 0 && ruled.has_plan) {
        Effort brief = effort_to_improve(solver, *effort);
        solver->has_not_improved |=
            !anytime_improve_ruled(solver->optimiser, position, &brief, &ruled);
        ruled.outcome = outcome_of_improving(solver, ruled.outcome, effort);
    }
    verdicts_learn(&verdicts, &ruled);

    Solution solution = {ruled.outcome, ruled.has_plan, .lower_bound = ruled.lower_bound};
    for (int i = 0; i < ruled.steps.count; i++) {
        Step step = ruled.steps.items[i];
        if (step.kind == STEP_SLIDE) {
            plan_add(&solution.plan, step.from, step.to);
        }
    }
    return (Result){solution, ruled.steps, verdicts};
}

static Result solve(Solver *solver, const Puzzle *puzzle, const Effort *effort)
{
    if (!rules_are_plain(&puzzle->rules)) {
        return solve_under_rules(solver, puzzle, effort);
    }
    Instance instance = puzzle_instance(puzzle);
    Solution solution = wants_proof(solver) ? optimiser_solve(solver->optimiser, instance, effort)
                                            : solve_short(instance, effort);
    if (solver->improve_seconds > 0 && solution.has_plan) {
        Effort brief = effort_to_improve(solver, *effort);
        anytime_improve(solver->optimiser, instance, &brief, &solution);
        solution.outcome = outcome_of_improving(solver, solution.outcome, effort);
    }
    return (Result){.solution = solution};
}

static void result_free(Result *result)
{
    plan_free(&result->solution.plan);
    steps_free(&result->steps);
}

static Result find_plan(Solver *solver, const Puzzle *puzzle, double seconds_used)
{
    Effort effort = progress_begin(&solver->progress, solver->seconds - seconds_used);
    effort.search_limit = solver->search_limit;
    effort.memory_limit = solver->memory_limit;
    Result result = solve(solver, puzzle, &effort);
    progress_end(&solver->progress);
    solver->is_broken = solver->is_broken || result.solution.outcome == SOLVE_BROKEN;
    return result;
}

static Answer answer_for(const Source *source, const Result *result)
{
    bool is_plain = rules_are_plain(&source->puzzle->rules);
    return (Answer){source->puzzle,
                    &result->solution,
                    &source->reading,
                    atomic_load(&progress_interrupted),
                    output_drain,
                    is_plain ? NULL : &result->steps,
                    is_plain ? NULL : &result->verdicts};
}

static bool answer_batch(void *context, const Source *source, Text *line)
{
    Result result = find_plan(context, source->puzzle, 0);
    Answer answer = answer_for(source, &result);

    if (result.solution.outcome == SOLVE_BROKEN) {
        report_add_error(line, &(Error){BROKEN_PLAN});
    } else {
        write_plan_json(line, &answer);
    }
    output_drain(line);
    output_flush(); /* the next may take a minute */
    result_free(&result);
    return !atomic_load(&progress_interrupted);
}

static Status conclude(const Solver *solver, const Answer *answer)
{
    if (!answer_stop(answer)) {
        return answer->solution->outcome == SOLVE_UNREACHABLE ? STATUS_NO : STATUS_YES;
    }

    const char *result =
        answer->solution->has_plan ? "this is the best plan so far" : "there is no plan yet";
    if (answer->solution->outcome == SOLVE_NO_ROOM) {
        output_complain("stopped at the limit on memory of %zu MB, which --memory sets; %s",
                        solver->memory_limit >> MEBIBYTE_BITS, result);
    } else if (answer->solution->outcome == SOLVE_TOO_MANY_BOARDS) {
        output_complain("stopped at the limit on boards, which --search-limit sets; %s", result);
    } else if (answer->solution->outcome == SOLVE_TOO_LONG) {
        output_complain("stopped at the limit of %d moves in a plan, which no option raises; %s",
                        MAX_PLAN_MOVES, result);
    } else if (answer->was_interrupted) {
        output_complain("interrupted; %s", result);
    } else {
        output_complain("stopped at the --time-limit of %g s; %s", solver->seconds, result);
    }
    return STATUS_UNFINISHED;
}

static Status solve_one(const Arguments *arguments, Solver *solver)
{
    Source source;
    Error error;
    clock_t before = clock();
    if (!source_load(arguments, arguments->operands[0], &source, &error)) {
        return output_complain("%s", error.message);
    }

    /* Reading counts towards the time limit, but a wait for input does not. */
    Result result = find_plan(solver, source.puzzle, (double)(clock() - before) / CLOCKS_PER_SEC);
    Answer answer = answer_for(&source, &result);
    Text out = {0};
    if (solver->is_broken) {
        output_complain(BROKEN_PLAN);
    } else if (arguments_has(arguments, &json_option)) {
        write_plan_json(&out, &answer);
    } else {
        write_plan_text(&out, &answer, !arguments_has(arguments, &long_option));
    }
    output_drain(&out);

    Status status = conclude(solver, &answer);
    text_free(&out);
    result_free(&result);
    puzzle_free(source.puzzle);
    return status;
}

static Status run_solve(const Arguments *arguments)
{
    Solver solver = {0};
    Error error;
    bool is_batch = arguments_has(arguments, &batch_option);
    bool is_optimal = arguments_has(arguments, &optimal_option);

    if (!arguments_seconds(arguments, &improve_option, &solver.improve_seconds, &error)) {
        return output_complain("%s", error.message);
    }
    solver.seconds = fmax(DEFAULT_SECONDS, solver.improve_seconds);
    if (!arguments_seconds(arguments, &time_limit_option, &solver.seconds, &error)) {
        return output_complain("%s", error.message);
    }
    if (is_optimal && solver.improve_seconds > 0) {
        return output_complain("use --optimal or --improve, not both; --optimal also shortens its "
                               "plan if it cannot finish within the --time-limit");
    }
    if (!is_batch && arguments->operand_count == 0) {
        return output_complain("solve needs a PUZZLE, as in \"pebbles solve grid:3x3\"");
    }

    solver.search_limit = search_limit_read(arguments, &search_limit_option, 0);
    solver.memory_limit = memory_allowance(
        (size_t)arguments_number(arguments, &memory_option, DEFAULT_MEBIBYTES) << MEBIBYTE_BITS);
    if (is_optimal || solver.improve_seconds > 0) {
        solver.optimiser = optimiser_new((OptimalOptions){
            .threads = (int)arguments_number(arguments, &threads_option, 0),
            .memory_limit = solver.memory_limit,
            .store = &table_cache,
            .shortens = is_optimal,
            .report = progress_show,
            .context = &solver.progress,
        });
    }
    Status status =
        is_batch ? batch_run(arguments, answer_batch, &solver) : solve_one(arguments, &solver);
    if (solver.has_not_improved) {
        output_complain(
            "--improve shortens only plain slides that count as one move each; under "
            "these rules it searched for the shortest plan instead, and did not finish");
    }
    if (solver.optimiser) {
        optimiser_free(solver.optimiser);
    }
    return solver.is_broken ? STATUS_TROUBLE : status;
}

const Command solve_command = {
    .name = "solve",
    .operands = "PUZZLE",
    .most_operands = 1,
    .summary = "Print a short plan, or the shortest.",
    .description =
        "Prints a short plan that reaches the goal, or the reason why there is none. "
        "It uses any tools that the level grants. "
        "With --improve it keeps making the plan shorter, and with --optimal it finds the "
        "shortest. At a limit on time, boards or memory, or at "
        "Ctrl-C, it prints the best plan so far, and how short any plan could be.\n\n"
        "The exit status is 0 if solved, 1 if unreachable, 2 for bad input, and 3 if it "
        "stopped early or is undecided.",
    .examples = "pebbles solve \"8 6 7/2 5 4/3 0 1\" --optimal\n"
                "pebbles solve petersen --holes 2 --seed 7 --json\n"
                "pebbles solve grid:7x7 --seed 1 --improve 0.5\n"
                "pebbles solve --batch boards.txt --optimal --time-limit 0.5",
    .options = (const Option *const[]){&optimal_option, &improve_option, &metric_option,
                                       &time_limit_option, &search_limit_option, &threads_option,
                                       &memory_option, &long_option, &json_option, &batch_option,
                                       SOURCE_OPTIONS, NULL},
    .run = run_solve,
};
