#include "ui/lab/lab.h"
#include "cli/appearance.h"
#include "cli/output.h"
#include "cli/source.h"
#include "frontend/curses/terminal.h"

static Status run_lab(const Arguments *arguments)
{
    App app;
    Source source;
    Error error;
    const char *name = arguments->operand_count > 0 ? arguments->operands[0] : LAB_USUAL_BOARD;

    if (!appearance_prepare_app(arguments, &app)) {
        return STATUS_TROUBLE;
    }
    if (!source_load(arguments, name, &source, &error)) {
        return output_complain("%s", error.message);
    }
    if (!terminal_is_available()) {
        puzzle_free(source.puzzle);
        return output_complain("the lab needs a terminal; \"pebbles check PUZZLE\" prints the "
                               "group without one");
    }

    /* Cycles are easier to read off a sorted board, unless one shuffle was asked for. */
    bool is_sorted = source.reading.is_shuffled && !arguments_has(arguments, &seed_option);
    (is_sorted ? lab_open_sorted : lab_open)(&app, source.puzzle);
    if (arguments_has(arguments, &projector_option)) {
        lab_enlarge(&app);
    }
    return appearance_run_app(&app);
}

const Command lab_command = {
    .name = "lab",
    .operands = "[PUZZLE]",
    .most_operands = 1,
    .summary = "Explore a board's group.",
    .description = "Opens the group lab, which shows the permutation so far and its coset as you "
                   "slide. Keep loops, multiply them, trade two pebbles, and add or fill holes. "
                   "Tab goes through orbits, elements, cosets and a Cayley diagram. "
                   "On a board with turns, the turns are the first generators. "
                   "A family starts sorted unless it has a seed. With no PUZZLE it opens "
                   "theta0.",
    .examples = "pebbles lab\n"
                "pebbles lab loyd\n"
                "pebbles lab grid:3x3\n"
                "pebbles lab topspin:20,4",
    .options = (const Option *const[]){&projector_option, SOURCE_OPTIONS, APPEARANCE_OPTIONS, NULL},
    .run = run_lab,
};
