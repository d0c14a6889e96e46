#include "design/generate/generate.h"
#include "cli/output.h"
#include "cli/progress.h"
#include "cli/search_limit.h"
#include "cli/source.h"
#include "design/difficulty.h"
#include "format/read/load.h"
#include "format/read/source.h"
#include "format/write/json.h"
#include "graph/family/family.h"
#include "store/table_cache.h"

#include <inttypes.h>

#define SECONDS_BETWEEN_LINES 0.2

enum {
    MOST_LEVELS = 10000000,
    DEFAULT_SECONDS = 60,

    /* A random graph that cannot meet the request makes way for another. */
    GRAPHS_TO_LIST = 40,
    GRAPHS_TO_DECIDE = 2000
};

static const Option moves_option = {
    .name = "--moves",
    .kind = OPTION_TEXT,
    .value = "N",
    .help = "Start N moves from the goal; a range such as 20-30 will do."};

static const Option difficulty_option = {.name = "--difficulty",
                                         .kind = OPTION_CHOICE,
                                         .value = "GRADE",
                                         .help = "Make it gentle, easy, medium, hard or fiendish.",
                                         .choices = DIFFICULTY_NAMES};

static const Option unique_option = {.name = "--unique",
                                     .help = "Let it have only one shortest solution."};

static const Option hardest_option = {.name = "--hardest",
                                      .help = "Start as far from the goal as can be."};

static const Option unreachable_option = {.name = "--unreachable",
                                          .help = "Deal a start that cannot reach the goal."};

static const Option count_option = {.name = "--count",
                                    .kind = OPTION_NUMBER,
                                    .value = "N",
                                    .help = "Make N levels, not 1.",
                                    .least = 1,
                                    .most = MOST_LEVELS};

static const Option seconds_option = {.name = "--time-limit",
                                      .kind = OPTION_TEXT,
                                      .value = "SECONDS",
                                      .help = "Stop after this long on a level, not 60 seconds."};

typedef struct {
    const Arguments *arguments;
    DealRequest request;
    double seconds;
    long long search_limit; /* as in Effort */
    Dealer *dealer;
    ProgressLine progress;
    double next_line;
    bool has_hunted; /* for the hardest, and not to the end */

    bool has_random_graphs;
    Random graph_seeds;
    uint64_t next_graph;
} Job;

static void show_progress(void *context, int hardest, int boards)
{
    Job *job = context;
    if (clock_seconds() < job->next_line) {
        return;
    }
    job->next_line = clock_seconds() + SECONDS_BETWEEN_LINES;

    Text words = {0};
    text_format(&words, "%d start%s tried", boards, plural(boards));
    if (job->request.kind == DEAL_HARDEST && hardest != NONE) {
        text_format(&words, ", and the hardest takes %d move%s", hardest, plural(hardest));
    }
    progress_say(&job->progress, text_string(&words));
    text_free(&words);
}

static bool read_request(Job *job, Error *error)
{
    static const Option *const KINDS[] = {[DEAL_UNREACHABLE] = &unreachable_option,
                                          [DEAL_MOVES] = &moves_option,
                                          [DEAL_HARDEST] = &hardest_option};
    DealRequest *request = &job->request;

    for (int kind = DEAL_UNREACHABLE; kind < COUNT_OF(KINDS); kind++) {
        if (!arguments_has(job->arguments, KINDS[kind])) {
            continue;
        }
        if (request->kind != DEAL_SHUFFLE) {
            return error_set(error, "%s and %s ask for different starts; give one of them",
                             KINDS[request->kind]->name, KINDS[kind]->name);
        }
        request->kind = (DealKind)kind;
    }

    const char *moves = arguments_text(job->arguments, &moves_option);
    if (moves && !deal_request_read_moves(request, moves, error)) {
        error_locate(error, "%s", moves_option.name);
        return false;
    }
    job->search_limit = search_limit_read(job->arguments, &search_limit_option, 0);
    request->is_unique = arguments_has(job->arguments, &unique_option);
    request->takes_best_so_far = arguments_has(job->arguments, &seconds_option);
    if (arguments_has(job->arguments, &difficulty_option)) {
        request->difficulty =
            DIFFICULTY_NAMES[arguments_number(job->arguments, &difficulty_option, 0)];
    }
    if ((request->kind == DEAL_UNREACHABLE && (request->difficulty || request->is_unique)) ||
        (request->kind == DEAL_HARDEST && request->difficulty)) {
        return error_set(error, "%s and %s ask for different starts; give one of them",
                         KINDS[request->kind]->name,
                         (request->difficulty ? difficulty_option : unique_option).name);
    }
    return arguments_seconds(job->arguments, &seconds_option, &job->seconds, error);
}

/* Its usual holes leave a random graph with few unreachable boards or none, so those get one less.
 */
static void draw_graph(Job *job)
{
    const Arguments *arguments = job->arguments;
    bool has_holes = arguments_has(arguments, &holes_option);
    LoadOptions options = {.holes = has_holes ? (int)arguments_number(arguments, &holes_option, 0)
                                              : NONE,
                           .seed = job->next_graph,
                           .goal = arguments_text(arguments, &goal_option)};
    Error error;
    Puzzle *puzzle = load_puzzle(arguments->operands[0], &options, &error);

    if (puzzle && job->request.kind == DEAL_UNREACHABLE && !has_holes && !options.goal) {
        options.holes = max_int(1, generate_enough_holes(&puzzle->graph) - 1);
        puzzle_free(puzzle);
        puzzle = load_puzzle(arguments->operands[0], &options, &error);
    }
    if (puzzle) { /* else the last graph serves again */
        dealer_change(job->dealer, puzzle);
    }
    puzzle_free(puzzle);
    job->next_graph = random_next(&job->graph_seeds);
}

static DealOutcome deal_level(Job *job, Effort effort, Puzzle **level, Error *error)
{
    effort.search_limit = job->search_limit;
    if (!job->has_random_graphs) {
        return dealer_next(job->dealer, &effort, level, error);
    }

    int most = job->request.kind == DEAL_UNREACHABLE ? GRAPHS_TO_DECIDE : GRAPHS_TO_LIST;
    int tried = 0;
    while (tried < most && (tried == 0 || !effort_is_spent(&effort))) {
        tried++;
        draw_graph(job);
        DealOutcome outcome = dealer_next(job->dealer, &effort, level, error);
        if (outcome != DEAL_IMPOSSIBLE) {
            return outcome;
        }
    }
    error_locate(error, "none of %d random graphs would do; on the last", tried);
    return DEAL_UNSURE;
}

/* Ctrl-C ends a hunt for the hardest as the time limit does. One hunt serves for all the levels. */
static DealOutcome next_level(Job *job, Puzzle **level, Error *error)
{
    if (job->has_hunted && !job->has_random_graphs) {
        return deal_level(job, (Effort){.deadline = job->progress.started}, level, error);
    }

    DealOutcome outcome;
    if (job->request.kind == DEAL_HARDEST && job->request.takes_best_so_far) {
        outcome = deal_level(job, progress_begin(&job->progress, job->seconds), level, error);
        progress_end(&job->progress);
    } else {
        job->progress.started = clock_seconds();
        Effort effort = {.deadline = job->progress.started + job->seconds};
        outcome = deal_level(job, effort, level, error);
        progress_erase(&job->progress);
    }

    if (outcome == DEAL_BEST_SO_FAR) {
        output_complain("the hardest start found takes %d move%s, but a harder one may exist",
                        (*level)->par, plural((*level)->par));
        job->has_hunted = true;
    } else if (outcome == DEAL_UNSURE && job->request.kind == DEAL_HARDEST &&
               !job->request.takes_best_so_far) {
        Error cause = *error;
        error_set(error, "%s; give --time-limit for the hardest that a hunt finds", cause.message);
    }
    return outcome;
}

static Status print_levels(Job *job)
{
    int count = (int)arguments_number(job->arguments, &count_option, 1);

    for (int i = 0; i < count && !output_has_failed(); i++) {
        Puzzle *level;
        Error error;
        DealOutcome outcome = next_level(job, &level, &error);
        if (!level) {
            output_complain("%s", error.message);
            return outcome == DEAL_IMPOSSIBLE ? STATUS_NO : STATUS_UNFINISHED;
        }

        if (i == 0 && position_is_solved(puzzle_position(level))) {
            output_complain(
                rules_have_partial_goal(&level->rules)
                    ? "warning: no shuffle was found that does not meet the goal already"
                    : "warning: no pebble can move, so the start is the goal");
        }
        Text line = {0};
        write_json_line(level, &line);
        output_drain(&line);
        output_flush();
        text_free(&line);
        puzzle_free(level);
        if (job->has_random_graphs && atomic_load(&progress_interrupted)) {
            return STATUS_UNFINISHED;
        }
    }
    return job->has_hunted ? STATUS_UNFINISHED : STATUS_YES;
}

static Status run_generate(const Arguments *arguments)
{
    const char *name = arguments->operands[0];
    Job job = {arguments,
               {.store = &table_cache, .report = show_progress, .context = &job},
               .seconds = DEFAULT_SECONDS};
    Source source;
    Error error;

    if (!read_request(&job, &error) || !source_load(arguments, name, &source, &error)) {
        return output_complain("%s", error.message);
    }
    if (!arguments_has(arguments, &seed_option)) {
        output_complain("dealing with --seed %" PRIu64, source.reading.seed);
    }

    job.dealer = dealer_new(source.puzzle, job.request, source.reading.seed);
    job.has_random_graphs = family_is_random(name) && !source_is_file(name);
    job.graph_seeds = (Random){~source.reading.seed};
    job.next_graph = source.reading.seed;
    puzzle_free(source.puzzle);

    Status status = print_levels(&job);
    dealer_free(job.dealer);
    return status;
}

const Command generate_command = {
    .name = "generate",
    .operands = "PUZZLE",
    .least_operands = 1,
    .most_operands = 1,
    .summary = "Make new levels, one JSON line each.",
    .description =
        "Keeps the puzzle's graph, goal and rules, and deals a new start: by default a fair "
        "shuffle that "
        "can be solved. A random family, such as random-tree:9, gives each level a new graph too. "
        "The same --seed gives the same levels, whatever the PUZZLE. "
        "Where there are too many boards to list, --hardest with --time-limit hunts for that long, "
        "and gives the hardest that it found.\n\n"
        "The exit status is 0 if done, 1 if no such start exists, 2 for bad input, and 3 if there "
        "are too many boards to be sure, or a harder start may exist.",
    .examples = "pebbles generate grid:4x4 --moves 30 --seed 7 > level.json\n"
                "pebbles generate grid:3x3 --moves 20-30 --unique --count 8\n"
                "pebbles generate theta0 --hardest\n"
                "pebbles generate random-islands:12 --unreachable --count 20",
    .options = (const Option *const[]){&moves_option, &difficulty_option, &unique_option,
                                       &hardest_option, &unreachable_option, &count_option,
                                       &seconds_option, &search_limit_option, SOURCE_OPTIONS, NULL},
    .deals_afresh = true,
    .run = run_generate,
};
