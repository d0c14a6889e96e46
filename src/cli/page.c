#include "cli/page.h"

#include "base/alloc.h"
#include "cli/output.h"
#include "frontend/curses/terminal.h"

#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum {
    LEAST_WIDTH = 20,
    USUAL_WIDTH = 80,
    MOST_TEXT_WIDTH = 100,
    MOST_WIDTH = 10000,
    TERM_INDENT = 2,
    HANGING_INDENT = 6
};

enum {
    WHEN_AUTO,
    WHEN_ALWAYS,
    WHEN_NEVER
};

const Option color_option = {
    .name = "--color",
    .kind = OPTION_CHOICE,
    .value = "WHEN",
    .help = "Use colour: auto (on a terminal), always or never.",
    .choices = (const char *const[]){
        [WHEN_AUTO] = "auto", [WHEN_ALWAYS] = "always", [WHEN_NEVER] = "never", NULL}};

const Option width_option = {.name = "--width",
                             .kind = OPTION_NUMBER,
                             .value = "N",
                             .help = "Fit N columns, not the terminal's width.",
                             .least = LEAST_WIDTH,
                             .most = MOST_WIDTH};

static const char *environment(const char *name)
{
    const char *value = getenv(name);
    return value ? value : "";
}

/* By the terminal's name, so that printing needs no terminal database. */
static int terminal_colours(void)
{
    const char *name = environment("TERM");

    if (!*name || strcmp(name, "dumb") == 0 || strncmp(name, "vt", 2) == 0) {
        return 0;
    }
    bool is_rich = *environment("COLORTERM") || strstr(name, "256") || strstr(name, "direct");
    return is_rich ? 256 : 8;
}

static int page_colours(const Arguments *arguments)
{
    int colours = terminal_colours();

    switch (arguments_number(arguments, &color_option, WHEN_AUTO)) {
    case WHEN_ALWAYS:
        return colours > 0 ? colours : 256;
    case WHEN_AUTO:
        return isatty(STDOUT_FILENO) && !*environment("NO_COLOR") ? colours : 0;
    default:
        return 0;
    }
}

static int terminal_width(void)
{
    struct winsize size;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) != 0 || size.ws_col == 0) {
        return USUAL_WIDTH;
    }
    return clamp_int(size.ws_col, LEAST_WIDTH, MOST_WIDTH);
}

Page page_new(const Arguments *arguments, const Theme *theme)
{
    int colours = page_colours(arguments);
    int width = (int)arguments_number(arguments, &width_option, (uint64_t)terminal_width());
    bool width_is_given = arguments_has(arguments, &width_option);

    return (Page){.theme = theme_reduced(theme, colours),
                  .is_styled = colours > 0,
                  .ascii = appearance_is_ascii(arguments) || terminal_is_linux_console(),
                  .width = width,
                  .text_width = width_is_given ? width : min_int(width, MOST_TEXT_WIDTH)};
}

bool page_open(const Arguments *arguments, Page *page)
{
    Theme theme;
    if (!appearance_load_theme(arguments, &theme)) {
        return false;
    }
    appearance_print_notices();
    *page = page_new(arguments, &theme);
    return true;
}

Canvas page_canvas(const Page *page, int width, int height)
{
    return canvas_new(width, height, &page->theme, page->ascii);
}

/* The Linux console shows an underline as cyan ink, which a cyan tile would hide. */
static void replace_underlines(Canvas *canvas)
{
    for (int y = 0; y < canvas->height; y++) {
        for (int x = 0; x < canvas->width; x++) {
            Cell *cell = canvas_cell(canvas, x, y);
            cell->style = style_without_coloured_underline(cell->style);
        }
    }
}

void page_print(const Page *page, Canvas *canvas)
{
    if (terminal_is_linux_console()) {
        replace_underlines(canvas);
    }

    Text text = {0};
    canvas_print(canvas, page->is_styled, &text);
    output_drain(&text);
    text_free(&text);
    canvas_free(canvas);
}

static int measure(const Page *page, const char *text)
{
    Canvas scratch = page_canvas(page, 1, 1);
    int width = canvas_text_width(&scratch, text);
    canvas_free(&scratch);
    return width;
}

/* A canvas just high enough for the text, which is drawn from `column` on. */
static Canvas wrap(const Page *page, int column, Role role, const char *text)
{
    Canvas canvas = page_canvas(page, 1, 1);
    int width = page->text_width - column;
    int height = max_int(1, canvas_wrapped_height(&canvas, width, text));
    canvas_free(&canvas);

    canvas = page_canvas(page, page->text_width, height);
    canvas_wrap(&canvas, (Rect){column, 0, width, height}, canvas_style(&canvas, role), text);
    return canvas;
}

static void print_wrapped(const Page *page, int column, Role role, const char *text)
{
    Canvas canvas = wrap(page, column, role, text);
    page_print(page, &canvas);
}

void page_paragraph(const Page *page, Role role, const char *text)
{
    print_wrapped(page, 0, role, text);
}

void page_heading(const Page *page, const char *heading)
{
    output_print("\n");
    page_paragraph(page, ROLE_HEADING, heading);
}

void page_entry(const Page *page, int column, const char *term, const char *text)
{
    bool has_room = page->text_width - column >= LEAST_WIDTH;
    if (!has_room || TERM_INDENT + measure(page, term) >= column) {
        print_wrapped(page, TERM_INDENT, ROLE_KEY, term);
        if (*text) {
            print_wrapped(page, has_room ? column : HANGING_INDENT, ROLE_TEXT, text);
        }
        return;
    }

    Canvas canvas = wrap(page, column, ROLE_TEXT, text);
    canvas_text(&canvas, TERM_INDENT, 0, canvas_style(&canvas, ROLE_KEY), term);
    page_print(page, &canvas);
}

void page_badge(const Page *page, Role role, const char *badge, const char *text)
{
    char *padded = text_new(page->is_styled ? " %s " : "%s", badge);
    int column = measure(page, padded) + 2;
    bool has_room = page->text_width - column >= LEAST_WIDTH;

    Canvas canvas = wrap(page, column, ROLE_TEXT, has_room ? text : "");
    canvas_text(&canvas, 0, 0, canvas_style(&canvas, role), padded);
    page_print(page, &canvas);
    if (!has_room) {
        page_paragraph(page, ROLE_TEXT, text);
    }
    free(padded);
}
