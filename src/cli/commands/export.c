#include "cli/booklet.h"
#include "cli/output.h"
#include "cli/search_limit.h"
#include "cli/source.h"
#include "cli/web_export.h"
#include "format/code.h"
#include "format/write/dot.h"
#include "format/write/gap.h"
#include "format/write/json.h"
#include "format/write/svg.h"
#include "format/write/text.h"
#include "format/write/tikz.h"

enum {
    PAGE_WIDTH = 450, /* in points: A4 or Letter, with margins of an inch */
    BOARD_HEIGHT = 400,
    MOST_DRAWN_VERTICES = 20000
};

static bool export_svg(const Figure *figure, const char *title, Text *out, Error *error)
{
    (void)error;
    write_svg(figure, title, out);
    return true;
}

static bool export_tikz(const Figure *figure, const char *title, Text *out, Error *error)
{
    (void)title;
    int spelled = write_tikz(figure, out);
    if (out->length > TIKZ_MOST_BYTES) {
        text_cut(out, 0);
        return error_set(error, "this board is too large for LaTeX; try --to svg");
    }
    output_warn_of_spelling(spelled, "svg");
    return true;
}

static bool export_gap(const Puzzle *puzzle, Text *out, Error *error)
{
    bool is_written = write_gap(puzzle, out, error);
    if (is_written && rules_have_tools(&puzzle->rules)) {
        output_complain("warning: the GAP file leaves the tools out");
    }
    return is_written;
}

static bool export_code(const Puzzle *puzzle, Text *out, Error *error)
{
    char *code = code_write(puzzle);
    if (!code) {
        return error_set(error, CODE_FAILURE);
    }
    text_format(out, "%s\n", code);
    free(code);
    return true;
}

/* A format for --to. It has one of the three functions, or is a booklet or the web page. */
typedef struct {
    const char *name;
    void (*write)(const Puzzle *puzzle, Text *out);
    bool (*try_write)(const Puzzle *puzzle, Text *out, Error *error);
    bool (*draw)(const Figure *figure, const char *title, Text *out, Error *error);
    DocumentFormat booklet_format;
    bool is_booklet;
    bool is_web_page;
} Target;

/* The first is the default. */
static const Target TARGETS[] = {
    {"json", .write = write_json},
    {"dot", .write = write_dot},
    {"svg", .draw = export_svg},
    {"tikz", .draw = export_tikz},
    {"gap", .try_write = export_gap},
    {"code", .try_write = export_code},
    {"text", .write = write_text},
    {"booklet", .is_booklet = true, .booklet_format = DOCUMENT_HTML},
    {"booklet-tex", .is_booklet = true, .booklet_format = DOCUMENT_TEX},
    {"html", .is_web_page = true},
};

static const char *target_name(int index)
{
    return index < COUNT_OF(TARGETS) ? TARGETS[index].name : NULL;
}

static const Option to_option = {
    .name = "--to",
    .kind = OPTION_CHOICE,
    .value = "FORMAT",
    .help =
        "Write json (the default), dot, svg, tikz, gap, code, text, booklet, booklet-tex or html.",
    .choice_at = target_name};

static const Option plain_option = {
    .name = "--plain", .help = "Leave the classes and the verdict off an svg or tikz picture."};

static bool export_to(const Target *target, Puzzle *puzzle, FigureOptions options, Text *out,
                      Error *error)
{
    if (target->write) {
        target->write(puzzle, out);
        return true;
    }
    if (target->try_write) {
        return target->try_write(puzzle, out, error);
    }

    if (puzzle->graph.vertex_count > MOST_DRAWN_VERTICES) {
        return error_set(error, "a picture holds up to %d vertices, and this graph has %d",
                         MOST_DRAWN_VERTICES, puzzle->graph.vertex_count);
    }
    puzzle_lay_out(puzzle);
    Figure figure = figure_of_puzzle(puzzle, options);
    bool is_written = target->draw(&figure, puzzle->title, out, error);
    figure_free(&figure);
    return is_written;
}

static bool export_puzzle(const Arguments *arguments, const Target *target, Text *out, Error *error)
{
    Source source;
    if (!source_load(arguments, arguments->operands[0], &source, error)) {
        return false;
    }
    FigureOptions options = {PAGE_WIDTH, BOARD_HEIGHT, !arguments_has(arguments, &plain_option),
                             search_limit_read(arguments, &search_limit_option, 0)};
    bool is_written = export_to(target, source.puzzle, options, out, error);
    puzzle_free(source.puzzle);
    return is_written;
}

static Status run_export(const Arguments *arguments)
{
    const Target *target = &TARGETS[arguments_number(arguments, &to_option, 0)];
    if (arguments_has(arguments, &plain_option) && !target->draw) {
        return output_complain("--plain is for pictures: add --to svg or --to tikz");
    }
    if (arguments_has(arguments, &booklet_time_limit_option) && !target->is_booklet) {
        return output_complain("--time-limit is for booklets: add --to booklet");
    }
    if (arguments_has(arguments, &search_limit_option) && !target->draw && !target->is_booklet) {
        return output_complain("--search-limit is for pictures and booklets: add --to svg, say");
    }

    if (arguments->operand_count == 0 && !target->is_web_page) {
        return output_complain("export needs PUZZLE; only --to html can write the whole game");
    }
    if (arguments->operand_count == 0 && !source_has_no_options(arguments)) {
        return STATUS_TROUBLE;
    }

    Error error;
    Text out = {0};
    bool is_written = target->is_web_page ? web_export(arguments, &out, &error)
                      : target->is_booklet
                          ? booklet_export(arguments, target->booklet_format, &out, &error)
                          : export_puzzle(arguments, target, &out, &error);
    output_drain(&out);
    text_free(&out);
    return is_written ? STATUS_YES : output_complain("%s", error.message);
}

const Command export_command = {
    .name = "export",
    .operands = "[PUZZLE]",
    .most_operands = 1,
    .summary = "Write a puzzle in another format, as a booklet or as a web page.",
    .description =
        "Writes the puzzle to standard output. json and dot read back as the same puzzle. svg and "
        "tikz are pictures of the start and the goal, with the classes in colour and the verdict. "
        "gap builds the group G from real moves, so that GAP can check the verdict. code is one "
        "word that gives a friend the same puzzle.\n\n"
        "booklet (HTML) and booklet-tex take a pack, a lesson or one puzzle, and write it to "
        "print, with the "
        "hints and the solutions at the back.\n\n"
        "html is the game itself, as one web page that opens on a puzzle, a pack or a lesson. With "
        "no PUZZLE it opens on the menu. If a puzzle has a lesson's name, write lessons/NAME for "
        "the "
        "lesson.\n\n"
        "The exit status is 0 whatever the verdict.",
    .examples = "pebbles export loyd --to svg > loyd.svg\n"
                "pebbles export theta0 --seed 1 --to tikz --plain > theta.tex\n"
                "pebbles export petersen --to gap > petersen.g\n"
                "pebbles export guarini --to booklet > guarini.html\n"
                "pebbles export lessons/parity --to booklet-tex > parity.tex\n"
                "pebbles export parity --to html > parity.html",
    .options = (const Option *const[]){&to_option, &plain_option, &booklet_time_limit_option,
                                       &search_limit_option, SOURCE_OPTIONS, NULL},
    .run = run_export,
};
