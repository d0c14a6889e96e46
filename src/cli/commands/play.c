#include "cli/appearance.h"
#include "cli/output.h"
#include "cli/source.h"
#include "format/levels/pack.h"
#include "frontend/curses/terminal.h"
#include "ui/classroom/classroom.h"
#include "ui/launch.h"
#include "ui/start.h"

/* False, after saying why, if it cannot be read or an option is for a single puzzle. */
static bool check_pack(const Arguments *arguments, const char *name)
{
    static const Option *const single[] = {&projector_option, SOURCE_OPTIONS};
    for (int i = 0; i < COUNT_OF(single); i++) {
        if (arguments_has(arguments, single[i])) {
            output_complain("%s is for one puzzle, but %s is a pack; name a level as PACK/LEVEL",
                            single[i]->name, name);
            return false;
        }
    }

    Error error;
    bool is_sound = launch_check_pack(name, &error);
    if (!is_sound) {
        output_complain("%s", error.message);
    }
    return is_sound;
}

/* `source` stays empty when there is no puzzle, or a whole pack. False, after saying why, on an
 * error. */
static bool load_operand(const Arguments *arguments, Source *source)
{
    Error error;

    if (arguments->operand_count > 0) {
        bool loaded = source_load(arguments, arguments->operands[0], source, &error);
        if (!loaded && pack_exists(arguments->operands[0])) {
            return check_pack(arguments, arguments->operands[0]);
        }
        if (!loaded) {
            output_complain("%s", error.message);
        }
        return loaded;
    }
    if (arguments_has(arguments, &projector_option)) {
        output_complain("--projector needs a PUZZLE, such as loyd");
        return false;
    }
    return source_has_no_options(arguments);
}

static Status run_homework(const Arguments *arguments, const char *path)
{
    App app;
    Error error;
    if (!appearance_prepare_app(arguments, &app)) {
        return STATUS_TROUBLE;
    }
    if (arguments_has(arguments, &projector_option)) {
        return output_complain("--projector is for a puzzle, but %s is homework", path);
    }
    if (!terminal_is_available()) {
        return output_complain("homework needs a terminal");
    }
    if (!source_refuse_options(arguments, path, "homework", &error) ||
        !launch_open(&app, path, &error)) {
        return output_complain("%s", error.message);
    }
    return appearance_run_app(&app);
}

static Status run_play(const Arguments *arguments)
{
    App app;
    Source source = {0};

    if (arguments->operand_count > 0 && launch_is_homework(arguments->operands[0])) {
        return run_homework(arguments, arguments->operands[0]);
    }
    if (!appearance_prepare_app(arguments, &app) || !load_operand(arguments, &source)) {
        return STATUS_TROUBLE;
    }
    if (!terminal_is_available()) {
        puzzle_free(source.puzzle);
        return output_complain("playing needs a terminal; \"pebbles show PUZZLE\" prints a board "
                               "without one");
    }

    if (arguments_has(arguments, &projector_option)) {
        projector_open_game(&app, source.puzzle);
    } else if (source.puzzle) {
        launch_puzzle(&app, arguments->operands[0], source.puzzle,
                      source.reading.is_shuffled && !arguments_has(arguments, &seed_option));
    } else if (arguments->operand_count > 0) {
        pack_open(&app, arguments->operands[0]);
    } else {
        Text notes = {0};
        launch_menu(&app, &notes);
        output_warn(&notes);
        text_free(&notes);
    }
    return appearance_run_app(&app);
}

const Command play_command = {
    .name = "play",
    .operands = "[PUZZLE]",
    .most_operands = 1,
    .summary = "Play a puzzle, or open the menu.",
    .description = "Plays a puzzle in the terminal, with the verdict live on screen. The arrows "
                   "slide, ? lists all the keys and q quits. An unfinished game of the PUZZLE goes "
                   "on. A pack, given as its folder, its file or its name, opens with its levels "
                   "and your stars. A file of homework opens with its questions. With no PUZZLE it "
                   "opens the menu. The "
                   "word \"play\" may be left out.",
    .examples = "pebbles loyd\n"
                "pebbles play grid:5x4 --holes 2 --theme light",
    .options = (const Option *const[]){&projector_option, SOURCE_OPTIONS, APPEARANCE_OPTIONS, NULL},
    .run = run_play,
};
