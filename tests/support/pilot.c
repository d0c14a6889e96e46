#include "support/pilot.h"

#include "base/unicode.h"
#include "format/read/load.h"
#include "ui/keys.h"

#include <stdio.h>
#include <string.h>

static _Noreturn void give_up(const char *problem, const char *subject)
{
    fprintf(stderr, "pilot: %s: %s\n", problem, subject);
    abort();
}

Pilot *pilot_new(void)
{
    Pilot *pilot = NEW(Pilot);
    pilot->app.theme = theme_plain();
    pilot->app.now = 1;
    pilot->width = 80;
    pilot->height = 24;
    return pilot;
}

void pilot_free(Pilot *pilot)
{
    app_free(&pilot->app);
    text_free(&pilot->screen);
    free(pilot);
}

Puzzle *pilot_puzzle(const char *line, int holes)
{
    Error error;
    Puzzle *puzzle = load_line(line, &(LoadOptions){.holes = holes, .seed = 1}, &error);
    if (!puzzle) {
        give_up(error.message, line);
    }
    return puzzle;
}

static Canvas draw(Pilot *pilot)
{
    Canvas canvas = canvas_new(pilot->width, pilot->height, &pilot->app.theme, pilot->app.ascii);
    app_tick(&pilot->app);
    app_draw(&pilot->app, &canvas);
    return canvas;
}

const char *pilot_screen(Pilot *pilot)
{
    Canvas canvas = draw(pilot);
    text_cut(&pilot->screen, 0);
    canvas_print(&canvas, false, &pilot->screen);
    canvas_free(&canvas);
    return text_string(&pilot->screen);
}

bool pilot_sees(Pilot *pilot, const char *text)
{
    return strstr(pilot_screen(pilot), text) != NULL;
}

void pilot_wait(Pilot *pilot, double seconds)
{
    double end = pilot->app.now + seconds;
    while (pilot->app.now < end) {
        pilot->app.now = fmin(end, fmax(app_tick(&pilot->app), pilot->app.now + 0.001));
    }
    app_tick(&pilot->app);
}

void pilot_nap(time_t start)
{
    if (difftime(time(NULL), start) > 60) {
        give_up("waited a minute for", "work in the background");
    }
    nanosleep(&(struct timespec){.tv_nsec = 200000}, NULL);
}

void pilot_settle(Pilot *pilot, bool (*is_busy)(Pilot *pilot))
{
    time_t start = time(NULL);

    /* One search may start only in the frame after another has ended. */
    for (int idle_frames = 0; idle_frames < 2;) {
        pilot_screen(pilot);
        idle_frames = is_busy(pilot) ? 0 : idle_frames + 1;
        if (idle_frames == 0) {
            pilot_nap(start);
        }
    }
}

/* As a person would, it looks at the screen first and lets the pebbles land after. */
void pilot_send(Pilot *pilot, Event event)
{
    pilot_screen(pilot);
    app_handle(&pilot->app, &event);
    pilot_wait(pilot, 0.2);
}

static int key_named(const char *name)
{
    int key = keys_from_name(name);
    if (key == 0) {
        give_up("no such key", name);
    }
    return key;
}

void pilot_press(Pilot *pilot, const char *keys)
{
    char *copy = alloc_string(keys);
    char *rest = NULL;
    for (char *name = strtok_r(copy, " ", &rest); name; name = strtok_r(NULL, " ", &rest)) {
        pilot_send(pilot, (Event){.kind = EVENT_KEY, .key = key_named(name)});
    }
    free(copy);
}

void pilot_type(Pilot *pilot, const char *text)
{
    while (*text) {
        pilot_send(pilot, (Event){.kind = EVENT_KEY, .key = (int)unicode_next(&text)});
    }
}

void pilot_click(Pilot *pilot, const char *text)
{
    const char *screen = pilot_screen(pilot);
    const char *found = strstr(screen, text);
    if (!found) {
        give_up(text, screen);
    }

    Event click = {.kind = EVENT_CLICK};
    while (screen < found) {
        uint32_t character = unicode_next(&screen);
        click.x = character == '\n' ? 0 : click.x + unicode_width(character);
        click.y += character == '\n';
    }
    pilot_send(pilot, click);
    click.kind = EVENT_RELEASE;
    pilot_send(pilot, click);
}
