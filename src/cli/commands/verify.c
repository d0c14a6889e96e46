#include "cli/output.h"
#include "cli/source.h"
#include "format/replay.h"

static const Option json_option = {.name = "--json", .help = "Print the result as a line of JSON."};

static const Option letters_option = {
    .name = "--letters",
    .kind = OPTION_CHOICE,
    .value = "MEANING",
    .help = "Read R, L, D and U as the way that the tile moves (tile, the default), as the way "
            "that the hole moves (hole), or as pebbles (labels).",
    .choices = (const char *const[]){"tile", "hole", "labels", NULL}};

static Status print_replay(const Arguments *arguments, Replay *replay)
{
    Text out = {0};
    if (arguments_has(arguments, &json_option)) {
        replay_add_json(&out, replay);
    } else {
        text_format(&out, "%s  %s\n", replay->is_valid ? "VALID" : "NOT VALID",
                    text_string(&replay->reason));
    }
    output_drain(&out);
    text_free(&out);
    text_free(&replay->reason);
    return replay->is_valid ? STATUS_YES : STATUS_NO;
}

static Status verify(const Arguments *arguments, PlanReader *reader)
{
    uint64_t seed;
    bool has_seed = read_plan_seed(reader, &seed) || arguments_has(arguments, &seed_option);
    Source source;
    Error error;
    if (!source_load_seeded(arguments, arguments->operands[0], seed, &source, &error)) {
        return output_complain("%s", error.message);
    }

    Letters letters = (Letters)arguments_number(arguments, &letters_option, LETTERS_TILE);
    Replay replay;
    Status status;
    if (source.reading.is_shuffled && !has_seed) {
        status =
            output_complain("%s is shuffled afresh each time; give the --seed that the plan is for",
                            arguments->operands[0]);
    } else if (replay_plan(source.puzzle, reader, letters, &replay, &error)) {
        status = print_replay(arguments, &replay);
    } else {
        status = output_complain("%s", error.message);
    }
    puzzle_free(source.puzzle);
    return status;
}

static Status run_verify(const Arguments *arguments)
{
    if (strcmp(arguments->operands[0], "-") == 0 && strcmp(arguments->operands[1], "-") == 0) {
        return output_complain("the puzzle and the plan cannot both come from standard input");
    }

    Error error;
    PlanReader *reader = read_plan_open(arguments->operands[1], &error);
    if (!reader) {
        return output_complain("%s", error.message);
    }
    Status status = verify(arguments, reader);
    read_plan_close(reader);
    return status;
}

const Command verify_command = {
    .name = "verify",
    .operands = "PUZZLE PLAN",
    .least_operands = 2,
    .most_operands = 2,
    .summary = "Replay a plan, and name the first illegal move.",
    .description =
        "Replays a plan, and says whether it reaches the goal. PLAN is a file, - for "
        "standard input, or the moves themselves in quotes: whatever solve prints, the labels of "
        "the pebbles that slide, such as \"5 8\", pairs "
        "of vertices such as \"7 -> 8; 4 -> 7\", or on a grid with one hole, the ways "
        "that the tiles slide, such as \"R3 D2 L\". A tool is used as in \"swap between 3 and 5\", "
        "\"lift from 3 goal 7\" or \"link from 3 to 5\".\n\n"
        "The exit status is 0 if the plan is valid, 1 if it is not, and 2 for bad input.",
    .examples = "pebbles verify \"1 2 3/4 0 6/7 5 8\" \"U L\"\n"
                "pebbles solve petersen | pebbles verify petersen -",
    .options = (const Option *const[]){&json_option, &letters_option, &metric_option,
                                       SOURCE_OPTIONS, NULL},
    .run = run_verify,
};
