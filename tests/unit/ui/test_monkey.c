/* Ten tours of random events. See CONTRIBUTING.md for other seeds and lengths. */
#include "support/monkey.h"
#include "support/pilot.h"
#include "ui/play/play.h"
#include "ui/start.h"
#include "unit/harness.h"

#include <stdlib.h>

enum {
    USUAL_SEED = 1,
    USUAL_EVENTS = 12500,
    LEAST_EVENTS_ON_A_SCREEN = 40
};

static const Sight MENUS[] = {SIGHT_MENU,     SIGHT_BROWSER,  SIGHT_GAMES,       SIGHT_FAMILY_FORM,
                              SIGHT_SETTINGS, SIGHT_KEY_FORM, SIGHT_LESSON_LIST, SIGHT_CALENDAR};
static const Sight GAMES[] = {SIGHT_PLAY};
static const Sight WATCHING[] = {SIGHT_REPLAY, SIGHT_WHY, SIGHT_HELP, SIGHT_MAP};
static const Sight CLASSROOM[] = {SIGHT_PROJECTOR, SIGHT_QUIZ};
static const Sight LEARNING[] = {SIGHT_LAB, SIGHT_LESSON};
static const Sight HOMEWORK[] = {SIGHT_SHEET};
static const Sight RACING[] = {SIGHT_RACE, SIGHT_RACE_RESULTS};
static const Sight EDITING[] = {SIGHT_EDITOR, SIGHT_HUNT};
static const Sight BOXES[] = {SIGHT_CHOICE_BOX, SIGHT_TEXT_BOX};

static long number_from(const char *variable, long fallback)
{
    const char *text = getenv(variable);
    return text && *text ? strtol(text, NULL, 10) : fallback;
}

/* The counts show that the usual run covers enough. A shorter one, or another seed, may not. */
static void expect_many(const MonkeyLog *log, int count, int least, const char *what)
{
    bool is_usual =
        log->step >= USUAL_EVENTS && number_from("MONKEY_SEED", USUAL_SEED) == USUAL_SEED;
    ck_assert_msg(count >= least || !is_usual, "only %d for %s", count, what);
}

static MonkeyLog tour(const Sight *starts, int count, int stream)
{
    char *data = realpath(source_path(""), NULL);
    setenv("PEBBLES_DATA", data, 1);
    free(data);

    Error error;
    MonkeyLog log;
    MonkeyPlan plan = {(uint64_t)number_from("MONKEY_SEED", USUAL_SEED),
                       stream,
                       (int)number_from("MONKEY_EVENTS", sample_size(USUAL_EVENTS)),
                       starts,
                       count,
                       number_from("MONKEY_TRACE", 0) != 0};
    ck_assert_msg(monkey_run(plan, &log, &error), "%s", error.message);
    ck_assert_msg(log.events[SIGHT_COUNT] == 0, "it met a screen that support/sights.c lacks");
    for (int i = 0; i < count; i++) {
        expect_many(&log, log.events[starts[i]], LEAST_EVENTS_ON_A_SCREEN, SIGHTS[starts[i]].name);
    }
    return log;
}

#define TOUR(starts, stream) tour((starts), COUNT_OF(starts), (stream))

static void expect_verdicts_on(const MonkeyLog *log, Sight sight, int least)
{
    expect_many(log, log->compared.by_sight[sight], least, SIGHTS[sight].name);
}

static void expect_verdicts_of_each_kind(MonkeyLog log)
{
    static const char *const kinds[CLAIM_KINDS] = {"solved",
                                                   "reachable",
                                                   "unreachable",
                                                   "reachable by gates",
                                                   "unreachable by gates",
                                                   "won by tools",
                                                   "lost with tools"};
    static const int least[CLAIM_KINDS] = {5, 100, 50, 10, 10, 1, 1};
    for (int kind = 0; kind < CLAIM_KINDS; kind++) {
        expect_many(&log, log.compared.by_kind[kind], least[kind], kinds[kind]);
    }
    expect_many(&log, log.compared.with_twins, 20, "twins");
}

TEST(plays)
{
    expect_verdicts_of_each_kind(TOUR(GAMES, 0));
}

TEST(plays_on)
{
    expect_verdicts_of_each_kind(TOUR(GAMES, 1));
}

TEST(edits)
{
    MonkeyLog log = TOUR(EDITING, 2);
    expect_verdicts_on(&log, SIGHT_EDITOR, 150);
}

TEST(answers_boxes)
{
    MonkeyLog log = TOUR(BOXES, 3);
    expect_many(&log, log.cursors[SIGHT_CHOICE_BOX], 5, "choices that were drawn");
    for (int i = 0; i < COUNT_OF(BOXES); i++) {
        expect_many(&log, log.escapes[BOXES[i]], 3, SIGHTS[BOXES[i]].name);
    }
}

TEST(browses_menus)
{
    MonkeyLog log = TOUR(MENUS, 4);
    for (int i = 0; i < COUNT_OF(MENUS); i++) {
        expect_many(&log, log.cursors[MENUS[i]], 3, SIGHTS[MENUS[i]].name);
    }
}

TEST(watches_and_reads)
{
    MonkeyLog log = TOUR(WATCHING, 5);
    expect_verdicts_on(&log, SIGHT_MAP, 50);
    expect_verdicts_on(&log, SIGHT_WHY, 3);
}

TEST(votes)
{
    MonkeyLog log = TOUR(CLASSROOM, 6);
    expect_verdicts_on(&log, SIGHT_PROJECTOR, 10);
    expect_verdicts_on(&log, SIGHT_QUIZ, 20);
}

TEST(learns)
{
    MonkeyLog log = TOUR(LEARNING, 7);
    expect_verdicts_on(&log, SIGHT_LESSON, 5);
}

TEST(does_homework)
{
    MonkeyLog log = TOUR(HOMEWORK, 9);
    expect_many(&log, log.events[SIGHT_LESSON], LEAST_EVENTS_ON_A_SCREEN, "questions");
    ck_assert_int_eq(log.compared.by_sight[SIGHT_LESSON], 0);
}

TEST(races)
{
    MonkeyLog log = TOUR(RACING, 8);
    expect_many(&log, log.events[SIGHT_REPLAY], LEAST_EVENTS_ON_A_SCREEN, "replays of solves");
}

TEST(tours_start_on_every_screen)
{
    const struct {
        const Sight *starts;
        int count;
    } tours[] = {{MENUS, COUNT_OF(MENUS)},       {GAMES, COUNT_OF(GAMES)},
                 {WATCHING, COUNT_OF(WATCHING)}, {CLASSROOM, COUNT_OF(CLASSROOM)},
                 {LEARNING, COUNT_OF(LEARNING)}, {EDITING, COUNT_OF(EDITING)},
                 {BOXES, COUNT_OF(BOXES)},       {RACING, COUNT_OF(RACING)},
                 {HOMEWORK, COUNT_OF(HOMEWORK)}};
    int seen = 0;
    for (int i = 0; i < COUNT_OF(tours); i++) {
        for (int j = 0; j < tours[i].count; j++) {
            seen |= 1 << tours[i].starts[j];
        }
    }
    ck_assert_int_eq(seen, (1 << SIGHT_COUNT) - 1);
}

static bool passes_inspection(Pilot *pilot, Error *error)
{
    Inspector inspector = {0};
    Canvas canvas = canvas_new(pilot->width, pilot->height, &pilot->app.theme, false);
    app_draw(&pilot->app, &canvas);
    bool passes = inspector_check(&inspector, &pilot->app, &canvas, error);
    canvas_free(&canvas);
    inspector_free(&inspector);
    return passes;
}

TEST(would_notice_a_stale_verdict)
{
    Error error;
    Pilot *pilot = pilot_new();
    setenv("PEBBLES_DATA", source_path(""), 1);
    play_open_trial(&pilot->app, pilot_puzzle("2 3 1/4 5 _", NONE));
    ck_assert(passes_inspection(pilot, &error));

    int *board = ((Play *)pilot->app.screens[0])->widget.game->now->start;
    int first = board[0];
    board[0] = board[1];
    board[1] = first;
    ck_assert(!passes_inspection(pilot, &error));
    ck_assert_str_eq(error.message, "the screen says REACHABLE, which is not so");
    pilot_free(pilot);
}
