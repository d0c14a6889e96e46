/* The one loop: draw, sleep until something happens, then handle all the input that is waiting. */
#include "frontend/curses/terminal.h"

#include "base/alloc.h"
#include "base/clock.h"
#include "frontend/curses/decoder.h"
#include "frontend/curses/display.h"
#include "frontend/curses/platform.h"
#include "frontend/curses/signals.h"
#include "frontend/loop.h"

#include <errno.h>
#include <fcntl.h>
#include <langinfo.h>
#include <string.h>
#include <sys/select.h>
#include <unistd.h>

#define LONGEST_SLEEP 1e6 /* seconds; any longer is for ever */

typedef struct {
    App *app;
    int keyboard;
    int wake;
    Decoder decoder;
    double last_input; /* when bytes last came */
    double next_tick;
    bool is_hung_up;
} Loop;

/* A descriptor for the caller to close, or NONE. */
static int open_keyboard(void)
{
    return isatty(STDIN_FILENO) ? dup(STDIN_FILENO) : open("/dev/tty", O_RDONLY);
}

bool terminal_is_available(void)
{
    int keyboard = isatty(STDOUT_FILENO) ? open_keyboard() : NONE;
    if (keyboard != NONE) {
        close(keyboard);
    }
    return keyboard != NONE;
}

bool terminal_is_linux_console(void)
{
    const char *type = getenv("TERM");
    return type && isatty(STDOUT_FILENO) &&
           (strncmp(type, "linux", strlen("linux")) == 0 || strstr(type, ".linux"));
}

static bool goes_on(const Loop *loop)
{
    return app_is_running(loop->app) && !loop->is_hung_up && !signals_ask_to_end();
}

static void redraw(Loop *loop)
{
    App *app = loop->app;
    loop->next_tick = loop_tick(app);
    if (goes_on(loop)) {
        Rect area = display_area();
        Canvas canvas = loop_draw(app, area.width, area.height);
        display_report_hover(app->wants_hover);
        display_show(canvas);
    }
}

static void suspend(bool whole_job)
{
    display_leave();
    signals_stop(whole_job);
    if (!signals_ask_to_end()) {
        display_enter();
    }
}

static void dispatch(Loop *loop, const Event *event)
{
    if (event->kind == EVENT_KEY && event->key == PRESS_CONTROL('z')) {
        suspend(true);
    } else if (event->kind == EVENT_KEY && event->key == PRESS_CONTROL('l')) {
        display_enter();
    } else if (loop_handle(loop->app, event)) {
        redraw(loop);
    }
}

static void dispatch_all(Loop *loop, bool is_late)
{
    Event event;
    while (goes_on(loop) && decoder_next(&loop->decoder, is_late, &event)) {
        dispatch(loop, &event);
    }
}

static double input_deadline(const Loop *loop)
{
    return loop->last_input + decoder_patience(&loop->decoder);
}

/* False if neither descriptor has input in time. macOS's poll fails on /dev/tty; select does not.
 */
static bool await_input(int first, int second, double seconds)
{
    fd_set sources;
    FD_ZERO(&sources);
    FD_SET(first, &sources);
    FD_SET(second, &sources);

    long long microseconds = (long long)ceil(1e6 * fmax(0, fmin(seconds, LONGEST_SLEEP)));
    struct timeval patience = {(time_t)(microseconds / 1000000),
                               (suseconds_t)(microseconds % 1000000)};
    return select(max_int(first, second) + 1, &sources, NULL, NULL,
                  seconds > LONGEST_SLEEP ? NULL : &patience) > 0;
}

/* False if no byte is waiting. A terminal that is ready and yet gives nothing has hung up. */
static bool read_keyboard(Loop *loop)
{
    if (!await_input(loop->keyboard, loop->keyboard, 0)) {
        return false;
    }

    char bytes[4096];
    ssize_t count = read(loop->keyboard, bytes, sizeof bytes);
    if (count <= 0) {
        loop->is_hung_up = count == 0 || (errno != EINTR && errno != EAGAIN);
        return false;
    }
    text_add_bytes(&loop->decoder.pending, bytes, (size_t)count);
    loop->last_input = clock_seconds();
    return true;
}

static void sleep_until(const Loop *loop, double deadline)
{
    await_input(loop->keyboard, loop->wake, deadline - clock_seconds());
    wake_clear();
}

static void run_loop(Loop *loop)
{
    for (redraw(loop); goes_on(loop); redraw(loop)) {
        sleep_until(loop, fmin(loop->next_tick, input_deadline(loop)));

        if (signals_take_stop()) {
            suspend(false);
        }
        if (signals_take_repaint() && goes_on(loop)) {
            display_enter();
        }
        while (goes_on(loop) && read_keyboard(loop)) {
            dispatch_all(loop, false);
        }
        dispatch_all(loop, clock_seconds() >= input_deadline(loop));
    }
}

static bool run_on_display(Loop *loop, Error *error)
{
    if (max_int(loop->keyboard, loop->wake) >= FD_SETSIZE) {
        return error_set(error, "cannot use the terminal: %s", strerror(EMFILE));
    }
    if (!display_open(error)) {
        return false;
    }
    loop->app->ascii = loop->app->ascii || strcmp(nl_langinfo(CODESET), "UTF-8") != 0 ||
                       terminal_is_linux_console();
    loop->app->colour_count = display_colour_count();

    alloc_before_failure(display_leave);
    run_loop(loop);
    display_close();
    return true;
}

bool terminal_run(App *app, Error *error)
{
    Loop loop = {.app = app, .wake = wake_open(), .keyboard = open_keyboard()};
    signals_catch(display_leave);

    bool has_run = loop.keyboard != NONE && loop.wake != NONE
                       ? run_on_display(&loop, error)
                       : error_set(error, "cannot use the terminal: %s", strerror(errno));

    if (loop.keyboard != NONE) {
        close(loop.keyboard);
    }
    text_free(&loop.decoder.pending);
    app_free(app);
    signals_release();
    return has_run;
}
