#include "fuzz/targets.h"

#include "engine/analysis.h"
#include "format/json/json.h"
#include "format/replay.h"

#define PLAN_FILE "plan"

static bool try_plan(const Puzzle *puzzle, const char *source)
{
    Error error = {0};
    PlanReader *reader = read_plan_open(source, &error);
    if (!reader) {
        promise_cause(&error);
        return false;
    }

    uint64_t seed;
    Replay replay;
    read_plan_seed(reader, &seed);
    bool is_read =
        promise_outcome(replay_plan(puzzle, reader, LETTERS_TILE, &replay, &error), &error);
    read_plan_close(reader);
    if (!is_read) {
        return false;
    }

    PROMISE(!replay.is_valid || engine_reachable(puzzle_instance(puzzle)) || replay.tool_uses > 0,
            "a plan solves a puzzle that the engine calls unreachable");
    promise_safe(replay.reason.chars);

    Text json = {0};
    replay_add_json(&json, &replay);
    cJSON *root = json_parse(json.chars, &error);
    PROMISE(root, "the outcome is no JSON: %s", json.chars);
    cJSON_Delete(root);
    text_free(&json);
    text_free(&replay.reason);
    return true;
}

static bool try_both_ways(const Puzzle *puzzle, const char *plan)
{
    sample_write(PLAN_FILE, plan, strlen(plan));
    bool is_taken = try_plan(puzzle, PLAN_FILE);

    if (sample_stays_inside(plan) && strcmp(plan, "-") != 0) {
        try_plan(puzzle, plan);
    }
    return is_taken;
}

/* A puzzle and a plan, or just a plan. The plan is read as a file and as an argument. */
bool fuzz_plans(const Sample *sample)
{
    if (!sample->text) {
        return false;
    }

    const char *plan;
    Error error;
    const LoadOptions options = {.holes = NONE};
    char *first = sample_split(sample->text, &plan);
    Puzzle *puzzle = plan ? load_text(first, SAMPLE_FILE, &options, &error) : NULL;
    puzzle = puzzle ? puzzle : load_line("1 2 3/4 0 6/7 5 8", &options, &error);

    bool is_taken = try_both_ways(puzzle, plan ? plan : first);
    puzzle_free(puzzle);
    free(first);
    return is_taken;
}
