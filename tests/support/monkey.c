#include "support/monkey.h"

#include "base/unicode.h"
#include "support/pilot.h"
#include "ui/preferences.h"
#include "ui/widgets/list_box.h"

#include <inttypes.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum {
    EVENTS_PER_OUTING = 150,
    SECONDS_OF_A_HANG = 60,
    DRAWS_ONE_IN = 6 /* the terminal too handles a burst of keys before it draws */
};

typedef struct {
    MonkeyPlan plan;
    MonkeyLog *log;
    Random random;
    Inspector inspector;
    Pilot *pilot;
    long long drawn_pushes;   /* the app's count, as last drawn */
    long long emptied_pushes; /* and when a text box was last emptied */
} Monkey;

static const char *const PHRASES[] = {
    "0",     "1",   "2",   "3",    "6",       "12",      "-1",   "99999999999999999999",
    "a",     "a b", "a^3", "[a,b", "[a,b]",   "(1 2 3)", "(1 2", "(1 2)(3 4)",
    "yes",   "3 4", "pb-", "%s%n", "pb-1234", "..",      "漢字", "e\u0301\u0301",
    "{x.y}", " ",   "\"\\"};

#define ANY_OF(monkey, array) ((array)[roll((monkey), COUNT_OF(array))])

static int roll(Monkey *monkey, int bound)
{
    return random_below(&monkey->random, bound);
}

static Sight top_sight(const Monkey *monkey)
{
    const App *app = &monkey->pilot->app;
    return app_is_running(app) ? sight_of(app->screens[app->screen_count - 1]) : SIGHT_COUNT;
}

static void print_canvas(const Canvas *canvas)
{
    Text text = {0};
    canvas_print(canvas, false, &text);
    fprintf(stderr, "%d×%d:\n%s", canvas->width, canvas->height, text_string(&text));
    text_free(&text);
}

static int count_cursors(const Canvas *canvas)
{
    Style chosen = canvas_style(canvas, ROLE_CHOSEN);
    bool was_chosen = false;
    int count = 0;
    for (int i = 0; i < canvas->width * canvas->height; i++) {
        const Cell *cell = &canvas->cells[i];
        bool is_chosen = style_equals(cell->style, chosen);
        count += is_chosen && !was_chosen && strcmp(cell->text, "›") == 0;
        was_chosen = is_chosen;
    }
    return count;
}

/* Given room, a list shows which row Enter would take. The help has no such row, and the lists of
 * games, solves and candidates may be empty. A sheet may be showing its code. */
static bool shows_cursor(const Monkey *monkey, const Canvas *canvas, Error *error)
{
    Sight sight = top_sight(monkey);
    if (SIGHTS[sight].keys[0] != &LIST_KEYS || sight == SIGHT_HELP || canvas->ascii ||
        canvas->width < 36 || canvas->height < 14) {
        return true;
    }
    int count = count_cursors(canvas);
    monkey->log->cursors[sight] += count;
    return count == 1 ||
           (count == 0 && (sight == SIGHT_GAMES || sight == SIGHT_RACE_RESULTS ||
                           sight == SIGHT_HUNT || sight == SIGHT_SHEET)) ||
           error_set(error, "the list shows %d current rows", count);
}

static void look(Monkey *monkey)
{
    Pilot *pilot = monkey->pilot;
    App *app = &pilot->app;
    app_tick(app);
    monkey->drawn_pushes = app->push_count;
    if (!app_is_running(app)) {
        return;
    }

    Error error;
    Theme theme = theme_reduced(&app->theme, app->colour_count);
    Canvas canvas = canvas_new(pilot->width, pilot->height, &theme, app->ascii);
    app_draw(app, &canvas);
    bool is_true = inspector_check(&monkey->inspector, app, &canvas, &error) &&
                   shows_cursor(monkey, &canvas, &error);
    if (!is_true || monkey->plan.is_traced) {
        print_canvas(&canvas);
    }
    if (!is_true) {
        fprintf(stderr, "%s\n", error.message);
        _exit(EXIT_FAILURE);
    }
    canvas_free(&canvas);

    /* A box may offer a path, which random edits could turn into one outside the home. */
    if (top_sight(monkey) == SIGHT_TEXT_BOX && app->push_count != monkey->emptied_pushes) {
        monkey->emptied_pushes = app->push_count;
        app_handle(app, &(Event){.kind = EVENT_KEY, .key = PRESS_END});
        app_handle(app, &(Event){.kind = EVENT_KEY, .key = PRESS_CONTROL('u')});
    }
}

/* Lists and boxes are soon left, so their own tours draw them and press Esc more often. */
static bool tours_lists(const Monkey *monkey)
{
    Sight first = monkey->plan.starts[0];
    return first == SIGHT_MENU || first == SIGHT_CHOICE_BOX;
}

/* No text box is given a slash, so any file that one names is in the working folder. */
static void send(Monkey *monkey, Event event)
{
    App *app = &monkey->pilot->app;
    MonkeyLog *log = monkey->log;
    log->sight = top_sight(monkey);
    if (!app_is_running(app) || (log->sight == SIGHT_TEXT_BOX && event.key == '/')) {
        return;
    }

    log->step++;
    log->events[log->sight]++;
    if (monkey->plan.is_traced) {
        fprintf(stderr, "step %d, %s: event %d, key '%s', at %d,%d\n", log->step,
                SIGHTS[log->sight].name, event.kind, keys_name_of(event.key).text, event.x,
                event.y);
    }
    app->now += 0.05;
    int screens = app->screen_count;
    app_handle(app, &event);
    bool was_box = log->sight == SIGHT_CHOICE_BOX || log->sight == SIGHT_TEXT_BOX;
    if (was_box && event.kind == EVENT_KEY && event.key == PRESS_ESCAPE) {
        if (app->screen_count != screens - 1) {
            fputs("Esc did not close the box, and it alone\n", stderr);
            _exit(EXIT_FAILURE);
        }
        log->escapes[log->sight]++;
    }
    bool is_list = tours_lists(monkey) && SIGHTS[log->sight].keys[0] == &LIST_KEYS;
    if (roll(monkey, is_list ? 2 : DRAWS_ONE_IN) == 0 || app->push_count != monkey->drawn_pushes) {
        look(monkey);
    }
}

static void press(Monkey *monkey, int key)
{
    send(monkey, (Event){.kind = EVENT_KEY, .key = key});
}

static void press_from(Monkey *monkey, const KeyTable *table)
{
    int command = roll(monkey, table->count);
    int key = keys_get(table, command, roll(monkey, KEYS_PER_COMMAND));
    press(monkey, key ? key : keys_get(table, command, 0));
}

static void type_phrase(Monkey *monkey)
{
    for (const char *rest = ANY_OF(monkey, PHRASES); *rest;) {
        press(monkey, (int)unicode_next(&rest));
    }
    press(monkey, PRESS_ENTER);
}

static void press_own_key(Monkey *monkey)
{
    const KeyTable *const *tables = SIGHTS[top_sight(monkey)].keys;
    bool is_box = top_sight(monkey) == SIGHT_CHOICE_BOX || top_sight(monkey) == SIGHT_TEXT_BOX;
    if (is_box && tours_lists(monkey) && roll(monkey, 3) == 0) {
        press(monkey, PRESS_ESCAPE);
    } else if (!tables[0]) {
        type_phrase(monkey);
    } else {
        press_from(monkey, tables[tables[1] && roll(monkey, 3) == 0]);
    }
}

static void press_any_key(Monkey *monkey)
{
    static const int keys[] = {PRESS_ESCAPE, PRESS_BACKSPACE, PRESS_TAB, '?', 0xe9, 0x6f22};
    switch (roll(monkey, 4)) {
    case 0:
        press(monkey, ANY_OF(monkey, keys));
        break;
    case 1:
        press(monkey, PRESS_LEFT + roll(monkey, PRESS_DELETE + 1 - PRESS_LEFT));
        break;
    case 2:
        press(monkey, '0' + roll(monkey, 10));
        break;
    default:
        press(monkey, 1 + roll(monkey, PRESS_BACKSPACE));
    }
}

/* Enough to pick two vertices for a tool, or to carry something in the editor. */
static void pick_twice(Monkey *monkey)
{
    press_own_key(monkey);
    for (int picks = 0; picks < 2; picks++) {
        press(monkey, PRESS_LEFT + roll(monkey, 4));
        press(monkey, PRESS_ENTER);
    }
}

/* The pointer may be a cell outside the window, as after a resize or in a drag. */
static void point(Monkey *monkey, EventKind kind, int key)
{
    int x = roll(monkey, monkey->pilot->width + 2) - 1;
    int y = roll(monkey, monkey->pilot->height + 2) - 1;
    send(monkey, (Event){kind, key, x, y});
}

static void use_mouse(Monkey *monkey)
{
    const App *app = &monkey->pilot->app;
    int choice = roll(monkey, 8);
    if (app->wants_hover && choice >= 4) {
        for (int moves = 0; moves < choice; moves++) {
            point(monkey, EVENT_HOVER, 0);
        }
    } else if (choice == 0) {
        point(monkey, EVENT_WHEEL, roll(monkey, 2) ? PRESS_UP : PRESS_DOWN);
    } else if (choice == 1) {
        point(monkey, (EventKind)(EVENT_CLICK + roll(monkey, EVENT_WHEEL - EVENT_CLICK)), 0);
    } else if (choice < 4 && app->button_count > 0) {
        Rect area = app->buttons[roll(monkey, app->button_count)].area;
        send(monkey, (Event){EVENT_CLICK, 0, area.x, area.y});
        send(monkey, (Event){EVENT_RELEASE, 0, area.x, area.y});
    } else {
        point(monkey, EVENT_CLICK, 0);
        for (int drags = roll(monkey, 4) - 1; drags > 0; drags--) {
            point(monkey, EVENT_DRAG, 0);
        }
        point(monkey, EVENT_RELEASE, 0);
    }
}

static void resize(Monkey *monkey)
{
    static const Rect SIZES[] = {{1, 1, 3, 3},     {1, 1, 24, 10},  {1, 1, 100, 6},
                                 {1, 1, 12, 40},   {20, 6, 40, 14}, {36, 12, 30, 10},
                                 {36, 12, 30, 10}, {70, 16, 30, 16}}; /* the least, and the range */
    Rect sizes = ANY_OF(monkey, SIZES);
    monkey->pilot->width = sizes.x + roll(monkey, sizes.width);
    monkey->pilot->height = sizes.y + roll(monkey, sizes.height);
    monkey->log->step++;
    look(monkey);
}

/* The app's clock is not the searches', so a search also gets a little real time. */
static void pause_a_while(Monkey *monkey)
{
    App *app = &monkey->pilot->app;
    monkey->log->step++;
    for (int ticks = roll(monkey, 8); ticks >= 0; ticks--) {
        app->now += 0.5;
        app_tick(app);
    }
    if (app_is_running(app) && inspector_sees_search(app)) {
        nanosleep(&(struct timespec){.tv_nsec = 2000000}, NULL);
    }
    look(monkey);
}

static void act(Monkey *monkey)
{
    static const struct {
        void (*run)(Monkey *monkey);
        int percent;
    } ACTS[] = {{press_own_key, 60}, {press_any_key, 12}, {use_mouse, 13},   {pick_twice, 6},
                {type_phrase, 2},    {resize, 4},         {pause_a_while, 3}};

    int act = 0;
    for (int left = roll(monkey, 100); left >= ACTS[act].percent; act++) {
        left -= ACTS[act].percent;
    }
    alarm(SECONDS_OF_A_HANG);
    ACTS[act].run(monkey);
}

/* One run of the program. What it stores is there for the next. */
static void go_out(Monkey *monkey, Sight start)
{
    static const int colour_counts[] = {0, 8, 16, 256};
    int end = min_int(monkey->log->step + EVENTS_PER_OUTING, monkey->plan.events);
    monkey->pilot = pilot_new();
    monkey->emptied_pushes = 0;
    App *app = &monkey->pilot->app;
    app->ascii = roll(monkey, 6) == 0;
    app->colour_count = ANY_OF(monkey, colour_counts);

    monkey->log->sight = start;
    SIGHTS[start].open(app, &monkey->random);
    resize(monkey);
    while (monkey->log->step < end && app_is_running(app)) {
        act(monkey);
    }
    pilot_free(monkey->pilot);
    keys_reset();
    preferences = (Preferences){0};
}

static _Noreturn void run_child(MonkeyPlan plan, MonkeyLog *log)
{
    const char *home = getenv("HOME");
    if (!home || chdir(home) != 0) {
        _exit(EXIT_FAILURE);
    }
    signal(SIGALRM, SIG_DFL);
    random_pin_fresh_seeds(plan.seed);

    Monkey monkey = {.plan = plan, .log = log, .random = {plan.seed ^ (uint64_t)plan.stream << 32}};
    for (int outing = 0; log->step < plan.events; outing++) {
        go_out(&monkey, plan.starts[outing % plan.start_count]);
    }
    log->compared = monkey.inspector.compared;
    inspector_free(&monkey.inspector);
    exit(EXIT_SUCCESS); /* which looks for leaks */
}

bool monkey_run(MonkeyPlan plan, MonkeyLog *log, Error *error)
{
    MonkeyLog *shared =
        mmap(NULL, sizeof *shared, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    pid_t child = shared == MAP_FAILED ? -1 : fork();
    if (child == 0) {
        run_child(plan, shared);
    }

    int status = 0;
    if (child < 0 || waitpid(child, &status, 0) != child) {
        return error_set(error, "the monkey could not be started");
    }
    *log = *shared;
    munmap(shared, sizeof *shared);
    return status == 0 ||
           error_set(error, "seed %" PRIu64 ", step %d of %d, on the %s: %s", plan.seed, log->step,
                     plan.events, SIGHTS[log->sight].name,
                     WIFSIGNALED(status) ? strsignal(WTERMSIG(status)) : "see the report above");
}
