#include "ui/race/race.h"
#include "cli/appearance.h"
#include "cli/output.h"
#include "cli/source.h"
#include "frontend/curses/terminal.h"
#include "graph/family/family.h"
#include "store/races.h"

#define USUAL_FAMILY "grid:4x4"

static const Option csv_option = {.name = "--csv",
                                  .help = "Print your solves as CSV, and do not race."};

/* NULL, after saying why, on an error. */
static Puzzle *load_family(const Arguments *arguments)
{
    Source source = {0};
    Error error;
    const char *name = arguments->operand_count > 0 ? arguments->operands[0] : USUAL_FAMILY;
    bool is_family = family_is_named(name);

    if (is_family && !source_load(arguments, name, &source, &error)) {
        output_complain("%s", error.message);
        return NULL;
    }
    if (!is_family || !source.reading.is_shuffled || !race_family_of(source.puzzle)) {
        puzzle_free(source.puzzle);
        output_complain("a race needs a family, such as " USUAL_FAMILY ", and \"%s\" is not one; "
                        "\"pebbles list\" names them",
                        name);
        return NULL;
    }
    return source.puzzle;
}

static Status print_solves(const Arguments *arguments)
{
    Text text = {0};
    if (arguments->operand_count > 0 || arguments_has(arguments, &holes_option)) {
        Puzzle *puzzle = load_family(arguments);
        if (!puzzle) {
            return STATUS_TROUBLE;
        }
        RaceLog log = race_log_read(race_family_of(puzzle), race_holes_of(puzzle));
        race_write_csv(&log, 1, &text);
        race_log_free(&log);
        puzzle_free(puzzle);
    } else {
        RaceLogs logs = race_logs_read(NULL);
        race_write_csv(logs.items, logs.count, &text);
        race_logs_free(&logs);
    }
    output_drain(&text);
    text_free(&text);
    appearance_print_notices();
    return STATUS_YES;
}

static Status run_race(const Arguments *arguments)
{
    if (arguments_has(arguments, &csv_option)) {
        return print_solves(arguments);
    }

    App app;
    Puzzle *puzzle = appearance_prepare_app(arguments, &app) ? load_family(arguments) : NULL;
    if (!puzzle) {
        return STATUS_TROUBLE;
    }
    if (!terminal_is_available()) {
        puzzle_free(puzzle);
        return output_complain("a race needs a terminal; \"pebbles race --csv\" prints your "
                               "solves without one");
    }
    race_open(&app, puzzle);
    return appearance_run_app(&app);
}

const Command race_command = {
    .name = "race",
    .operands = "[FAMILY]",
    .most_operands = 1,
    .summary = "Race against the clock.",
    .description = "Times your solves of a family's boards, or of " USUAL_FAMILY ". Space deals, "
                   "the clock starts on the first move and never stops, and there is no help. "
                   "Every solve is kept, with averages of 5 and 12, bests and a replay. With "
                   "--csv it prints the solves of the FAMILY, or of every board.",
    .examples = "pebbles race\n"
                "pebbles race grid:3x3\n"
                "pebbles race --csv",
    .options = (const Option *const[]){&holes_option, &csv_option, APPEARANCE_OPTIONS, NULL},
    .yields_to_puzzle = true,
    .run = run_race,
};
