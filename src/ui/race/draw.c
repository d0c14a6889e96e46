#include "ui/race/internal.h"

#include "draw/lettering.h"
#include "ui/board/turning.h"
#include "ui/screen_layout.h"

#include <ctype.h>

enum {
    DIGIT_WIDTH = 3,
    CLOCK_ROWS = 3,
    LEAST_ROWS_FOR_LARGE_CLOCK = 12,
    NAME_WIDTH = 6,
    LEAST_TABLE_WIDTH = 14,
    LEAST_WIDTH_FOR_BOTH = 24,
    MOST_TABLE_WIDTH = 32
};

static const Solve *last_solve(const Race *race)
{
    return &race->log.solves.items[race->log.solves.count - 1];
}

/* Its goal is the numbers in order, which a racer need not be shown. */
static bool is_tray(const Race *race)
{
    ShapeKind kind = race->widget.game->puzzle->shape.kind;
    return kind == SHAPE_TRAY || kind == SHAPE_TORUS;
}

static int large_width(const char *text)
{
    int width = -1;
    for (; *text; text++) {
        width += 1 + (isdigit((unsigned char)*text) ? DIGIT_WIDTH : 1);
    }
    return width;
}

/* Each digit has a place of its own, so that the clock does not shake as it runs. */
static void draw_large(Canvas *canvas, Rect area, const char *text, Style fill)
{
    int x = area.x;
    for (; *text; text++) {
        if (isdigit((unsigned char)*text)) {
            Rect blocks = {x, 2 * area.y + 1, DIGIT_WIDTH, LETTERING_DOTS_HIGH};
            lettering_draw(canvas, blocks, (char[]){*text, '\0'}, 1, fill);
            x += DIGIT_WIDTH + 1;
        } else {
            canvas_text(canvas, x, area.y + 1, style_outline(fill), *text == ':' ? "▀" : "");
            canvas_text(canvas, x, area.y + 2, style_outline(fill), *text == ':' ? "▀" : "▄");
            x += 2;
        }
    }
}

/* The title bar has the clock too, for a window with no room for this one. */
static void draw_clock(const Race *race, Canvas *canvas, Rect *area)
{
    Role role = race->stage != RACE_OVER        ? ROLE_PEBBLE
                : last_solve(race)->is_finished ? ROLE_REACHABLE
                                                : ROLE_UNREACHABLE;
    Numeral clock = result_name(race_clock(race));
    if (large_width(clock.text) > area->width) {
        clock.text[strlen(clock.text) - 2] = '\0';
    }
    if (!canvas->ascii && area->height >= LEAST_ROWS_FOR_LARGE_CLOCK &&
        large_width(clock.text) <= area->width) {
        draw_large(canvas, *area, clock.text, canvas_style(canvas, role));
        screen_use_rows(area, CLOCK_ROWS);
    }
}

/* A name and two figures, or only the first in a narrow panel. Uses one row. */
static void draw_row(Canvas *canvas, Rect *area, Role role, const char *const cells[3])
{
    int column = area->width * 3 / 8;
    char *row = area->width < LEAST_WIDTH_FOR_BOTH
                    ? text_new("%-*s%*s", NAME_WIDTH, cells[0], area->width - NAME_WIDTH, cells[1])
                    : text_new("%-*s%*s%*s", area->width - 2 * column, cells[0], column, cells[1],
                               column, cells[2]);
    if (area->height > 0) {
        canvas_fit(canvas, *area, canvas_style(canvas, role), row);
        area->y++;
        area->height--;
    }
    free(row);
}

static void draw_averages(const Solves *solves, Canvas *canvas, Rect *area)
{
    static const char *const names[RACE_MEASURE_COUNT] = {"Time", "Avg 5", "Avg 12"};
    draw_row(canvas, area, ROLE_HEADING, (const char *[]){"", "Latest", "Best"});
    for (int i = 0; i < RACE_MEASURE_COUNT; i++) {
        int size = RACE_MEASURES[i].size;
        int best = solves_best(solves, size);
        Numeral latest = result_name(solves_average(solves, solves->count - 1, size));
        Numeral record = result_name(solves_average(solves, best, size));
        draw_row(canvas, area, best != NONE && best == solves->count - 1 ? ROLE_GOOD : ROLE_TEXT,
                 (const char *[]){names[i], latest.text, record.text});
    }
    area->y++;
    area->height--;
}

static void draw_recent(const Solves *solves, Canvas *canvas, Rect *area)
{
    if (solves->count > 0 && area->height > 1) {
        draw_row(canvas, area, ROLE_HEADING, (const char *[]){"Solve", "Time", "Moves"});
        for (int i = solves->count - 1; i >= 0 && area->height > 0; i--) {
            char *number = text_new("%d", i + 1);
            char *moves = text_new("%d", solves->items[i].moves);
            Numeral result = result_name(solves_average(solves, i, 1));
            draw_row(canvas, area, ROLE_QUIET, (const char *[]){number, result.text, moves});
            free(number);
            free(moves);
        }
    }
}

/* During a solve, the goal matters more than the times. */
static void draw_panel(Race *race, Canvas *canvas, Rect area)
{
    const Puzzle *puzzle = race->widget.game->puzzle;
    bool is_live = race->stage == RACE_READY || race->stage == RACE_RUNNING;
    draw_clock(race, canvas, &area);
    if (is_live && !is_tray(race)) {
        screen_use_rows(&area, screen_draw_goal(canvas, area, race->goal_view, puzzle, NULL,
                                                race->widget.active_hole));
    }

    area.width = min_int(area.width, MOST_TABLE_WIDTH);
    if (area.width >= LEAST_TABLE_WIDTH && area.height > RACE_MEASURE_COUNT) {
        draw_averages(&race->log.solves, canvas, &area);
        draw_recent(&race->log.solves, canvas, &area);
    }
}

static void add_effort(const Race *race, Text *text)
{
    int moves = race->widget.game->moves;
    int pace = solves_pace(moves, race_clock(race));
    text_format(text, "%d move%s", moves, plural(moves));
    if (pace != NONE && moves > 1) {
        text_format(text, ", %s a second", pace_name(pace).text);
    }
}

static void add_new_bests(const Solves *solves, Text *text)
{
    for (int i = 0; i < RACE_MEASURE_COUNT; i++) {
        int size = RACE_MEASURES[i].size;
        if (solves->count > size && solves_best(solves, size) == solves->count - 1) {
            text_format(text, "A new best %s! ", RACE_MEASURES[i].name);
        }
    }
}

static Strip describe(const Race *race, Text *headline, Text *detail)
{
    if (race->stage == RACE_WAITING) {
        keys_add_prose(headline, "This is the goal. Press {race.deal} to deal a board.");
        return (Strip){.role = ROLE_TITLE_BAR, .badge = "RACE"};
    }
    if (race->stage == RACE_READY) {
        text_add(headline, "The clock starts on your first move.");
        if (race->screen.app->wants_hover && race->hovered == NONE) {
            text_add(detail, "Point at the hole, and it will follow the pointer.");
        }
        return (Strip){.role = ROLE_UNDECIDED, .badge = "READY"};
    }
    if (race->stage == RACE_RUNNING) {
        add_effort(race, headline);
        return (Strip){.role = ROLE_TITLE_BAR, .badge = "RACING"};
    }

    bool is_finished = last_solve(race)->is_finished;
    text_format(headline, "%s %s, with ", is_finished ? "Solved in" : "Did not finish: stopped at",
                result_name(race_clock(race)).text);
    add_effort(race, headline);
    text_add(headline, ".");
    if (is_finished) {
        add_new_bests(&race->log.solves, detail);
    }
    return is_finished ? (Strip){.role = ROLE_SOLVED, .badge = "★ SOLVED"}
                       : (Strip){.role = ROLE_UNREACHABLE, .badge = "✗ DNF"};
}

static void draw_strip(const Race *race, Canvas *canvas, Rect area)
{
    Text headline = {0};
    Text detail = {0};
    Strip strip = describe(race, &headline, &detail);
    strip.headline = text_string(&headline);
    strip.detail = text_string(&detail);
    strip.prompt = board_widget_prompt(&race->widget);
    screen_draw_strip(canvas, area, strip);
    text_free(&headline);
    text_free(&detail);
}

static void draw_footer(Race *race, Canvas *canvas)
{
    const bool *is_on = race->controls.is_on;
    Footer footer = {0};
    if (race->stage == RACE_READY || race->stage == RACE_RUNNING) {
        turning_add_keys(&race->widget, &footer);
    }
    if (race->stage == RACE_RUNNING) {
        if (race_can_deal(race)) {
            footer_add(&footer, &RACE_KEYS, RACE_DEAL, "give up and deal");
        }
        footer_add(&footer, &COMMON_KEYS, COMMON_BACK, "give up");
    } else {
        footer_add(&footer, &RACE_KEYS, RACE_DEAL, NULL);
        if (race->stage == RACE_OVER) {
            footer_add(&footer, &RACE_KEYS, RACE_REPLAY, NULL);
        }
        if (race->stage != RACE_READY) {
            footer_add(&footer, &RACE_KEYS, RACE_SOLVES, NULL);
            footer_add(&footer, &RACE_KEYS, RACE_BESTS, NULL);
        }
        footer_add(&footer, &RACE_KEYS, RACE_WASD, is_on[CONTROL_WASD] ? "WASD ✓" : NULL);
        if (race_can_hover(race)) {
            footer_add(&footer, &RACE_KEYS, RACE_HOVER, is_on[CONTROL_HOVER] ? "hover ✓" : NULL);
        }
        footer_add(&footer, &RACE_KEYS, RACE_EXPORT, NULL);
    }
    footer_draw(&race->screen, canvas, &footer);
}

void race_draw(Screen *screen, Canvas *canvas)
{
    Race *race = (Race *)screen;
    char *board = race_log_title(&race->log);
    char *title = text_new("Race: %s", board);
    Rect area = chrome_title(canvas, title, result_name(race_clock(race)).text);
    free(title);
    free(board);

    screen->app->wants_hover = race->controls.is_on[CONTROL_HOVER] && race_can_hover(race);
    ScreenLayout layout = screen_divide(canvas, area, NULL);
    WidgetOptions options = {
        .hides_findings = true, .shows_wanted = !is_tray(race), .faces = FACES_BY_FRINGE};
    race->screen.app->wants_drags = true;
    board_widget_draw(&race->widget, canvas, layout.board, options);
    if (layout.panel.width > 0) {
        draw_panel(race, canvas, layout.panel);
    }
    draw_strip(race, canvas, layout.strip);
    draw_footer(race, canvas);
}
