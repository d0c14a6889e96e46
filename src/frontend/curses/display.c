#include "frontend/curses/display.h"

#include "base/unicode.h"
#include "draw/palette.h"

#define NCURSES_WIDECHAR 1
#include <curses.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <term.h>
#include <termios.h>
#include <unistd.h>

/* Clicks, drags, and the protocol that has no last column. */
#define MOUSE_ON "\033[?1000h\033[?1002h\033[?1006h"
#define MOUSE_OFF "\033[?1006l\033[?1002l\033[?1000l"

/* Any motion. A terminal has one mode of tracking at a time, so ending this one ends them all. */
#define HOVER_ON "\033[?1003h"
#define HOVER_OFF "\033[?1003l"

/* A terminal that knows these shows a frame all at once, and others pass over them. */
#define FRAME_BEGIN "\033[?2026h"
#define FRAME_END "\033[?2026l"

#define TERM_ADVICE "set TERM to your terminal's type, such as TERM=xterm-256color"

enum {
    DIRECT_COLOURS = 1 << 24,
    NCV_UNDERLINE = 2 /* among the attributes that terminfo says cannot go with colour */
};

static SCREEN *screen;
static bool is_entered;
static bool reports_hover;
static bool has_default_colours;
static bool underlines_in_colour;
static int colour_count;
static Canvas shown; /* the cells that ncurses holds; empty when that is not known */

/* A terminal with a mouse is one that takes xterm's private modes. */
static void switch_modes(const char *codes)
{
    if (tigetstr("kmous")) {
        fputs(codes, stdout);
        fflush(stdout);
    }
}

static void start_colours(void)
{
    const char *refusal = getenv("NO_COLOR");
    colour_count = 0;
    if ((refusal && *refusal) || !has_colors() || start_color() == ERR) {
        return;
    }

    underlines_in_colour = !(max_int(0, tigetnum("ncv")) & NCV_UNDERLINE);
    has_default_colours = use_default_colors() == OK;
    colour_count = COLORS >= PALETTE_SIZE     ? PALETTE_SIZE
                   : COLORS >= PALETTE_BASIC  ? PALETTE_BASIC
                   : COLORS >= PALETTE_BRIGHT ? PALETTE_BRIGHT
                                              : 0;
}

/* Ctrl-C stays a signal, to reach a busy program. Ctrl-Z becomes a key, so that the terminal is put
 * back before the shell sees any part of the job stop. */
static void choose_modes(void)
{
    raw();
    noecho();
    typeahead(-1);
    leaveok(stdscr, TRUE);

    struct termios modes;
    if (tcgetattr(STDOUT_FILENO, &modes) == 0) {
        modes.c_lflag |= ISIG;
        modes.c_cc[VSUSP] = _POSIX_VDISABLE;
        tcsetattr(STDOUT_FILENO, TCSADRAIN, &modes);
    }
    def_prog_mode();
}

static bool check_type(const char *type, Error *error)
{
    int status;
    if (!type || !*type) {
        return error_set(error, "TERM is not set: " TERM_ADVICE);
    }
    if (setupterm(type, STDOUT_FILENO, &status) == ERR) {
        return error_set(error, "the terminal type \"%s\" is not known here: " TERM_ADVICE, type);
    }

    bool has_cursor = tigetstr("cup") != NULL;
    del_curterm(cur_term);
    return has_cursor ||
           error_set(error, "a \"%s\" terminal cannot move its cursor: " TERM_ADVICE, type);
}

bool display_open(Error *error)
{
    if (!check_type(getenv("TERM"), error)) {
        return false;
    }

    use_env(FALSE);
    use_tioctl(TRUE);
    screen = newterm(NULL, stdout, stdin);
    if (!screen) {
        return error_set(error, "cannot set up the terminal");
    }

    choose_modes();
    start_colours();

    /* Until it has been left once, ncurses flushes at every cursor move, which tears a frame. */
    endwin();
    display_enter();
    return true;
}

void display_close(void)
{
    canvas_free(&shown);
    display_leave();
    delscreen(screen);
    screen = NULL;
}

void display_enter(void)
{
    is_entered = true;
    canvas_free(&shown);
    reset_prog_mode();
    if (isendwin()) {
        doupdate();
    }

    struct winsize size;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_row > 0 && size.ws_col > 0) {
        resize_term(size.ws_row, size.ws_col);
    }
    clearok(curscr, TRUE);
    curs_set(0);
    display_report_hover(false); /* until the next drawing asks again */
    switch_modes(MOUSE_ON);
}

void display_report_hover(bool is_wanted)
{
    if (is_wanted != reports_hover) {
        reports_hover = true; /* a signal may leave at any moment */
        switch_modes(is_wanted ? HOVER_ON : HOVER_OFF MOUSE_ON);
        reports_hover = is_wanted;
    }
}

void display_leave(void)
{
    if (is_entered) {
        is_entered = false;
        switch_modes(FRAME_END); /* a signal may come in the middle of one */
        switch_modes(reports_hover ? HOVER_OFF MOUSE_OFF : MOUSE_OFF);
        reports_hover = false;
        endwin();
    }
}

int display_colour_count(void)
{
    return colour_count;
}

Rect display_area(void)
{
    return (Rect){0, 0, getmaxx(stdscr), getmaxy(stdscr)};
}

/* On a direct-colour terminal, numbers past the first eight are RGB values. */
static int curses_colour(int colour, int usual)
{
    if (colour == COLOUR_DEFAULT) {
        return has_default_colours ? COLOUR_DEFAULT : usual;
    }
    if (COLORS >= DIRECT_COLOURS && colour >= PALETTE_BRIGHT) {
        return max_int(palette_rgb(colour), PALETTE_BRIGHT);
    }
    return colour;
}

static void use_style(Style style)
{
    if (!underlines_in_colour) {
        style = style_without_coloured_underline(style);
    }

    int pair = 0;
    if (style.ink != COLOUR_DEFAULT || style.paper != COLOUR_DEFAULT) {
        pair = max_int(0, alloc_pair(curses_colour(style.ink, COLOR_WHITE),
                                     curses_colour(style.paper, COLOR_BLACK)));
    }

    attr_t attributes = (style.flags & STYLE_BOLD ? A_BOLD : 0) |
                        (style.flags & STYLE_DIM ? A_DIM : 0) |
                        (style.flags & STYLE_REVERSE ? A_REVERSE : 0) |
                        (style.flags & STYLE_UNDERLINE ? A_UNDERLINE : 0);
    wattr_set(stdscr, attributes, 0, &pair);
}

static void put_cell(int x, int y, const Cell *cell)
{
    wchar_t characters[sizeof cell->text] = {0};
    int count = 0;
    for (const char *cursor = cell->text; *cursor;) {
        characters[count++] = (wchar_t)unicode_next(&cursor);
    }

    cchar_t glyph;
    if (count > 0 && setcchar(&glyph, characters, A_NORMAL, 0, NULL) == OK) {
        mvwadd_wch(stdscr, y, x, &glyph);
    }
}

static bool is_row_shown(const Canvas *canvas, int y)
{
    bool is_same = shown.width == canvas->width && shown.height == canvas->height;
    for (int x = 0; is_same && x < canvas->width; x++) {
        const Cell *before = canvas_cell(&shown, x, y);
        const Cell *now = canvas_cell(canvas, x, y);
        is_same = style_equals(before->style, now->style) && strcmp(before->text, now->text) == 0;
    }
    return is_same;
}

static void put_row(const Canvas *canvas, int y)
{
    Style current = style_plain(0);
    use_style(current);
    move(y, 0);
    clrtoeol();

    for (int x = 0; x < canvas->width; x++) {
        const Cell *cell = canvas_cell(canvas, x, y);
        if (!style_equals(cell->style, current)) {
            current = cell->style;
            use_style(current);
        }
        put_cell(x, y, cell);
    }
}

/* ncurses sends only what changed, but in a large window just handing it every cell is slow. */
void display_show(Canvas canvas)
{
    bool has_changed = false;
    for (int y = 0; y < canvas.height; y++) {
        if (!is_row_shown(&canvas, y)) {
            put_row(&canvas, y);
            has_changed = true;
        }
    }
    if (has_changed) {
        switch_modes(FRAME_BEGIN);
        refresh();
        switch_modes(FRAME_END);
    }
    canvas_free(&shown);
    shown = canvas;
}
