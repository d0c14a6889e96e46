/* The app, driven by the page's events in place of a loop. */
#include "frontend/web/exports.h"

#include "base/alloc.h"
#include "base/clock.h"
#include "base/memory.h"
#include "draw/palette.h"
#include "engine/analysis.h"
#include "format/read/load.h"
#include "frontend/loop.h"
#include "frontend/web/host.h"
#include "store/settings.h"
#include "store/stored.h"
#include "ui/launch.h"

#include <locale.h>
#include <unistd.h>

_Static_assert(sizeof(Cell) == 16 && offsetof(Cell, style.ink) == 10 &&
                   offsetof(Cell, style.paper) == 12 && offsetof(Cell, style.flags) == 14 &&
                   sizeof(Button) == 20,
               "program.js reads cells and buttons by their offsets");

static App app;
static Rect area = {0, 0, 80, 24}; /* of the last frame */

static void report_no_memory(void)
{
    host_fail("Pebbles has run out of memory.");
}

void web_prepare(const char *data, const char *home, const char *cache, const char *documents)
{
    alloc_before_failure(report_no_memory);
    memory_check_libraries();
    setlocale(LC_CTYPE, "C.UTF-8");
    setenv("PEBBLES_DATA", data, true);
    setenv("HOME", home, true);
    setenv("XDG_CACHE_HOME", cache, true);
    if (chdir(documents) != 0) {
        host_fail("Pebbles cannot open its own folder.");
    }
}

/* NULL stands for the user's choice, or for the default if there is none. */
static const char *theme_for(bool is_light)
{
    Settings settings = settings_read();
    const char *theme = is_light && !settings.theme ? "light" : NULL;
    settings_free(&settings);
    return theme;
}

void web_set_light(bool is_light)
{
    Error error;
    Theme theme;
    Text warnings = {0}; /* they were given at the start */
    if (launch_load_theme(theme_for(is_light), &theme, &warnings, &error)) {
        app.theme = theme;
    }
    text_free(&warnings);
}

const char *web_theme(void)
{
    return app.theme.name;
}

void web_start(const char *opening, bool is_light)
{
    Error error;
    Text warnings = {0};
    if (!launch_prepare(&app, theme_for(is_light), &warnings, &error)) {
        host_fail(error.message);
        return;
    }
    if (warnings.length > 0) {
        stored_note("Some settings were left out:", warnings.chars);
    }
    text_free(&warnings);
    app.colour_count = PALETTE_SIZE;
    app.now = clock_seconds();
    launch_page(&app, opening);
}

static void draw_unseen(void)
{
    loop_tick(&app);
    Canvas canvas = loop_draw(&app, area.width, area.height);
    canvas_free(&canvas);
}

void web_open(const char *source)
{
    app.now = clock_seconds();
    launch_open_or_explain(&app, source);
    draw_unseen();
}

void web_event(int kind, int key, int x, int y)
{
    if (loop_handle(&app, &(Event){(EventKind)kind, key, x, y})) {
        draw_unseen();
    }
}

void web_frame(int width, int height)
{
    area = (Rect){0, 0, width, height};
    double next_tick = loop_tick(&app);
    Canvas canvas = loop_draw(&app, width, height);
    host_show(canvas.cells, app.buttons, app.button_count, app.wants_hover, app.wants_text,
              app.wants_drags, fmax(0, next_tick - clock_seconds()));
    canvas_free(&canvas);
}

int web_colour(int colour)
{
    return palette_rgb(colour);
}

double web_time_verdict(const char *source, int repeats, bool *is_reachable)
{
    Error error;
    Puzzle *puzzle = load_puzzle(source, &(LoadOptions){.holes = NONE, .seed = 1}, &error);
    if (!puzzle) {
        return -1;
    }

    double least = INFINITY;
    for (int i = 0; i < repeats; i++) {
        double start = clock_seconds();
        *is_reachable = engine_reachable(puzzle_instance(puzzle));
        least = fmin(least, clock_seconds() - start);
    }
    puzzle_free(puzzle);
    return least;
}
