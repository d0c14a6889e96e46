#include "cli/source.h"

#include "base/limits.h"
#include "base/random.h"
#include "cli/output.h"
#include "format/code.h"
#include "format/levels/pack.h"
#include "format/read/load.h"
#include "format/read/source.h"
#include "graph/family/family.h"

#include <string.h>
#include <strings.h>
#include <unistd.h>

const Option from_option = {.name = "--from",
                            .kind = OPTION_CHOICE,
                            .value = "NAME",
                            .help =
                                "Read the puzzle in this format, such as board, edges or matrix.",
                            .choice_at = load_format_name};

const Option holes_option = {.name = "--holes",
                             .kind = OPTION_NUMBER,
                             .value = "N",
                             .help = "Give a family N holes, not 1.",
                             .most = MAX_VERTICES};

const Option seed_option = {.name = "--seed",
                            .kind = OPTION_NUMBER,
                            .value = "S",
                            .help = "Shuffle a family the same way every time.",
                            .most = UINT64_MAX};

const Option goal_option = {
    .name = "--goal",
    .kind = OPTION_TEXT,
    .value = "BOARD",
    .help = "Set another goal, such as \"0 1 2/3 4 5/6 7 8\", snail or hole-first."};

const Option scenario_option = {.name = "--scen",
                                .kind = OPTION_TEXT,
                                .value = "FILE",
                                .help = "Put the agents of this scenario on a MovingAI map."};

const Option agents_option = {.name = "--agents",
                              .kind = OPTION_NUMBER,
                              .value = "N",
                              .help = "Take only the first N agents of the scenario.",
                              .least = 1,
                              .most = MAX_VERTICES};

const Option metric_option = {
    .name = "--metric",
    .kind = OPTION_CHOICE,
    .value = "NAME",
    .help = "Count as one move each slide (slides), each journey of a pebble (runs), or each shift "
            "of a row or column (lines), whatever the puzzle counts.",
    .choices = METRIC_NAMES};

/* Frees the puzzle if it cannot have the metric. */
static void apply_metric(const Arguments *arguments, Source *source, Error *error)
{
    Metric metric = (Metric)arguments_number(arguments, &metric_option, METRIC_SLIDES);
    if (!puzzle_set_metric(source->puzzle, metric, error)) {
        error_locate(error, "--metric %s", METRIC_NAMES[metric]);
        puzzle_free(source->puzzle);
        source->puzzle = NULL;
    }
}

typedef Puzzle *Loader(const char *source, const LoadOptions *options, Error *error);

/* Where the puzzle is one of many, --seed is for those that have a use for it. */
static bool load_with(Loader *loader, const Arguments *arguments, const char *name, uint64_t seed,
                      Source *source, Error *error)
{
    bool has_seed = arguments_has(arguments, &seed_option);
    bool has_holes = arguments_has(arguments, &holes_option);
    *source = (Source){0};
    if (arguments_has(arguments, &agents_option) && !arguments_has(arguments, &scenario_option)) {
        return error_set(error, "--agents needs a scenario, as in FILE.map --scen FILE.scen");
    }

    Text warnings = {0};
    LoadOptions options = {
        .holes = has_holes ? (int)arguments_number(arguments, &holes_option, 0) : NONE,
        .seed = arguments_number(arguments, &seed_option, seed),
        .seed_given =
            has_seed && arguments->operand_count == 1 && !arguments->command->deals_afresh,
        .from = arguments_text(arguments, &from_option),
        .goal = arguments_text(arguments, &goal_option),
        .scenario = arguments_text(arguments, &scenario_option),
        .agents = (int)arguments_number(arguments, &agents_option, 0),
        .for_editing = arguments->command->takes_drafts,
        .warnings = &warnings,
        .reading = &source->reading,
    };
    source->puzzle = loader(name, &options, error);
    if (source->puzzle && arguments_has(arguments, &metric_option)) {
        apply_metric(arguments, source, error);
    }

    output_warn(&warnings);
    text_free(&warnings);
    return source->puzzle != NULL;
}

bool source_load(const Arguments *arguments, const char *name, Source *source, Error *error)
{
    return source_load_seeded(arguments, name, random_fresh_seed(), source, error);
}

bool source_load_seeded(const Arguments *arguments, const char *name, uint64_t seed, Source *source,
                        Error *error)
{
    return load_with(load_puzzle, arguments, name, seed, source, error);
}

bool source_load_line(const Arguments *arguments, const char *line, uint64_t seed, Source *source,
                      Error *error)
{
    return load_with(load_line, arguments, line, seed, source, error);
}

static const Option *find_puzzle_option(const Arguments *arguments)
{
    static const Option *const needing_puzzle[] = {SOURCE_OPTIONS};
    for (int i = 0; i < COUNT_OF(needing_puzzle); i++) {
        if (arguments_has(arguments, needing_puzzle[i])) {
            return needing_puzzle[i];
        }
    }
    return NULL;
}

bool source_has_no_options(const Arguments *arguments)
{
    const Option *option = find_puzzle_option(arguments);
    if (option) {
        output_complain("%s needs a PUZZLE, such as grid:4x4", option->name);
    }
    return !option;
}

bool source_refuse_options(const Arguments *arguments, const char *name, const char *noun,
                           Error *error)
{
    const Option *option = find_puzzle_option(arguments);
    return !option ||
           error_set(error, "%s is for one puzzle, and %.80s is %s", option->name, name, noun);
}

bool source_is_file_or_level(const char *name)
{
    Levels levels = levels_list();
    bool is_level = levels_find(&levels, name) != NONE;
    levels_free(&levels);
    return is_level || source_is_file(name);
}

static bool is_in_pack(const char *name)
{
    Levels levels = {0};
    bool is_level = source_find_in_pack(name, &levels, &(Error){0}) != NONE;
    levels_free(&levels);
    return is_level;
}

bool source_exists(const char *name)
{
    return source_is_file_or_level(name) || strcasecmp(name, "daily") == 0 ||
           code_recognises(name) || family_is_named(name) || access(name, F_OK) == 0 ||
           pack_exists(name) || is_in_pack(name);
}

/* A slash after the name tells the pack from a puzzle or a command. */
void source_add_pack_word(Text *out, const char *name)
{
    Puzzle *puzzle = load_puzzle(name, &(LoadOptions){.holes = NONE}, &(Error){0});
    const char *quote = strpbrk(name, " !\"#$&'()*;<>?[]`{|}~") ? "'" : "";

    text_add(out, quote);
    for (const char *at = name; *at; at++) {
        text_format(out, *at == '\'' ? "'\\'%c" : "%c", *at);
    }
    text_format(out, "%s%s", puzzle || command_find(name) ? "/" : "", quote);
    puzzle_free(puzzle);
}
