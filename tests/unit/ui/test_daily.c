/* The daily puzzle's boards, calendar, streak and result line. The program's first release made
 * daily-boards-1.txt and daily-record-1.json in tests/stored. */
#include "base/random.h"
#include "base/unsaved.h"
#include "design/generate/daily.h"
#include "format/input.h"
#include "store/stored.h"
#include "support/pilot.h"
#include "ui/daily/calendar.h"
#include "ui/daily/result.h"
#include "ui/preferences.h"
#include "ui/start.h"
#include "unit/harness.h"

#include <string.h>
#include <utime.h>

#define WINS ".local/share/pebbles/dailies.json"
#define RECORD ".local/share/pebbles/records/56528b8f4e566699.json"
#define MONDAY "2026-12-21"
#define MONDAYS_PLAN "↓ ↓ → ↑ ↑ ← ↓ ← ↑"

static double date_now;

static double read_date(void)
{
    return date_now;
}

static void set_date(const char *date, int hour)
{
    Date parts = daily_date(daily_read_date(date));
    date_now = (double)mktime(&(struct tm){.tm_year = parts.year - 1900,
                                           .tm_mon = parts.month - 1,
                                           .tm_mday = parts.day,
                                           .tm_hour = hour,
                                           .tm_isdst = -1});
    platform.date = read_date;
}

static void put_sample(const char *name, const char *sample)
{
    Error error;
    char *text = input_read(source_path(sample), &error);
    ck_assert(atomic_file_save(home_path(name), text, &error));
    free(text);
}

/* As if it were written now. */
static void put_record(const char *name)
{
    put_sample(name, "tests/stored/daily-record-1.json");
    ck_assert_int_eq(utime(home_path(name), &(struct utimbuf){(time_t)date_now, (time_t)date_now}),
                     0);
}

static Pilot *open_on(const char *date)
{
    set_date(date, 12);
    Pilot *pilot = pilot_new();
    calendar_open(&pilot->app);
    return pilot;
}

static void assert_printed(const char *expected)
{
    Text lines = {0};
    daily_take_shared(&lines);
    ck_assert_str_eq(text_string(&lines), expected);
    text_free(&lines);
}

static void add_board(Text *text, const char *name, const Puzzle *puzzle, const int *board)
{
    text_add(text, name);
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        text_format(text, " %s",
                    board[vertex] == HOLE ? "0" : names_get(&puzzle->labels, board[vertex]));
    }
}

TEST(released_dates_keep_their_boards)
{
    Error error;
    char *sample = input_read(source_path("tests/stored/daily-boards-1.txt"), &error);
    int count = 0;
    char *rest = NULL;
    for (char *line = strtok_r(sample, "\n", &rest); line; line = strtok_r(NULL, "\n", &rest)) {
        Text dealt = {0};
        text_format(&dealt, "%.10s", line);
        int day = daily_read_date(text_string(&dealt));
        Puzzle *puzzle = daily_puzzle(day);
        text_format(&dealt, " %s par %d", puzzle->family, puzzle->par);
        add_board(&dealt, " start", puzzle, puzzle->start);
        add_board(&dealt, " goal", puzzle, puzzle->goal);
        ck_assert_str_eq(text_string(&dealt), line);
        ck_assert_int_eq(daily_par(day), puzzle->par);
        puzzle_free(puzzle);
        text_free(&dealt);
        count++;
    }
    ck_assert_int_eq(count, 44);
    free(sample);
}

TEST(streaks_agree_with_counting_day_by_day)
{
    enum {
        DAYS = 24
    };
    Random random = {1};
    for (int trial = 0; trial < 500; trial++) {
        DailyWin wins[DAYS];
        Dailies dailies = {wins, 0, DAYS};
        int before = 0;
        int best = 0;
        for (int day = 0; day < DAYS; day++) {
            int luck = random_below(&random, 6);
            if (luck > 0) {
                wins[dailies.count++] = (DailyWin){.day = day, .is_on_time = luck > 1};
            }
            int run = luck > 1 ? before + 1 : 0;
            best = max_int(best, run);
            Streak streak = dailies_streak(&dailies, day);
            REQUIRE(streak.current == (run > 0 ? run : before) && streak.best == best,
                    "trial %d, day %d", trial, day);
            before = run;
        }
    }
}

TEST(a_win_on_its_day_adds_to_the_streak_and_gives_a_line)
{
    put_sample(WINS, "tests/stored/dailies-1.json");
    Pilot *pilot = open_on(MONDAY);
    ASSERT_SEES(pilot, "Streak: 1 day, best 4");
    ASSERT_SEES(pilot, "›21 today");
    ASSERT_SEES(pilot, " 1 ✓       2 ★★☆");
    ASSERT_SEES(pilot, "19 ★☆☆");

    pilot_press(pilot, "Enter " MONDAYS_PLAN);
    ASSERT_SEES(pilot, "Pebbles 2026-12-21: ★★★ 9 moves in 0:01, streak 2");
    ASSERT_SEES(pilot, "Streak: 2 days, best 4");
    pilot_press(pilot, "Esc");
    ASSERT_SEES(pilot, "›21 ★★★");
    ASSERT_SEES(pilot, "Pebbles 2026-12-21: ★★★ 9 moves in 0:01, streak 2");

    pilot_press(pilot, "↑ ↑ ↑ → #");
    assert_printed("Pebbles 2026-12-21: ★★★ 9 moves in 0:01, streak 2\n"
                   "Pebbles 2026-12-01: 8 moves in 0:20 with help, streak 3\n");
    pilot_free(pilot);
}

TEST(a_win_on_another_day_earns_stars_but_no_streak)
{
    const char *const dates[] = {"2026-12-20", "2026-12-22"};
    for (int i = 0; i < COUNT_OF(dates); i++) {
        Pilot *pilot = open_on(dates[i]);
        play_open(&pilot->app, daily_puzzle(daily_read_date(MONDAY)));
        pilot_press(pilot, MONDAYS_PLAN);
        ASSERT_SEES(pilot, "Streak: 0 days, best 0");
        assert_printed("Pebbles 2026-12-21: ★★★ 9 moves in 0:01\n");
        pilot_free(pilot);
    }
}

TEST(a_day_keeps_its_best_win_and_its_place_in_the_streak)
{
    const DailyWin wins[] = {{7, 9, 1, true, true},
                             {7, 20, 50, false, false},
                             {7, 20, 40, false, false},
                             {7, 22, 5, false, false}};
    for (int i = 0; i < COUNT_OF(wins); i++) {
        bool is_kept;
        Dailies dailies = dailies_add(wins[i], &is_kept);
        ck_assert(is_kept);
        dailies_free(&dailies);
    }
    Dailies dailies = dailies_read();
    const DailyWin *best = dailies_find(&dailies, 7);
    ck_assert(dailies.count == 1 && best->is_on_time && !best->is_assisted);
    ck_assert(best->moves == 20 && best->seconds == 40);
    dailies_free(&dailies);
}

TEST(another_board_with_a_dailys_title_does_not_count)
{
    Pilot *pilot = open_on("2026-12-28");
    Puzzle *puzzle = daily_puzzle(daily_read_date(MONDAY));
    free(puzzle->title);
    puzzle->title = alloc_string(DAILY_TITLE "2026-12-28");
    puzzle->par = daily_par(daily_today());
    play_open(&pilot->app, puzzle);
    pilot_press(pilot, MONDAYS_PLAN);
    ASSERT_SEES(pilot, "SOLVED");
    pilot_press(pilot, "Esc");
    ASSERT_SEES(pilot, "›28 today");
    assert_printed("");
    pilot_free(pilot);
}

TEST_EACH(an_old_record_counts_by_the_local_date_of_its_file, 3)
{
    const char *const zones[] = {"UTC0", "EAST-12", "WEST11"};
    setenv("TZ", zones[row], 1);
    tzset();
    set_date(MONDAY, row == 1 ? 0 : 23);
    put_record(RECORD);

    /* Winning it again rewrites the record, which must not lose the date. */
    set_date("2026-12-22", 12);
    Pilot *pilot = pilot_new();
    play_open(&pilot->app, daily_puzzle(daily_read_date(MONDAY)));
    pilot_press(pilot, MONDAYS_PLAN);
    calendar_open(&pilot->app);
    ASSERT_SEES(pilot, "21 ★★★");
    ASSERT_SEES(pilot, "Streak: 1 day, best 1");
    pilot_free(pilot);
}

TEST(a_damaged_file_is_set_aside_and_the_records_stand_in)
{
    set_date("2026-12-22", 0);
    put_record(RECORD);
    ck_assert(atomic_file_save(home_path(WINS), "{\"format\": 1, \"wins\": [7]}", &(Error){0}));
    Pilot *pilot = open_on("2026-12-22");
    ASSERT_SEES(pilot, "A damaged file was set aside");
    ASSERT_SEES(pilot, "21 ★★★");
    ASSERT_SEES(pilot, "Streak: 0 days, best 0");
    pilot_free(pilot);
}

TEST(a_newer_file_is_left_alone)
{
    const char *newer = "{\"format\": 2}\n";
    put_record(RECORD);
    ck_assert(atomic_file_save(home_path(WINS), newer, &(Error){0}));
    Pilot *pilot = open_on(MONDAY);
    ck_assert_ptr_null(unsaved_kind());
    pilot_press(pilot, "Enter " MONDAYS_PLAN);
    ASSERT_SEES(pilot, "win not saved");

    char *text = input_read(home_path(WINS), &(Error){0});
    ck_assert_str_eq(text, newer);
    free(text);
    pilot_free(pilot);
}

TEST(keys_and_the_mouse_go_from_the_first_day_to_today)
{
    Pilot *pilot = open_on("2000-03-30");
    pilot_press(pilot, "→ ↓ PgDn");
    ASSERT_SEES(pilot, "›30 today");
    pilot_click(pilot, "31");
    ASSERT_SEES(pilot, "›30 today");
    pilot_press(pilot, "PgUp");
    ASSERT_SEES(pilot, "February 2000");
    ASSERT_SEES(pilot, "›29");
    pilot_click(pilot, "◀");
    pilot_press(pilot, "PgUp ← ↑");
    ASSERT_SEES(pilot, "› 1         2\n");
    pilot_send(pilot, (Event){.kind = EVENT_WHEEL, .key = PRESS_DOWN});
    ASSERT_SEES(pilot, "February 2000");
    pilot_press(pilot, "Home");
    pilot_click(pilot, "17");
    ASSERT_SEES(pilot, "Friday's ring");
    pilot_click(pilot, "17");
    ASSERT_SEES(pilot, "Daily puzzle 2000-03-17");
    pilot_free(pilot);
}

TEST(older_settings_keep_a_key_that_the_calendar_uses)
{
    ck_assert(atomic_file_save(home_path(".config/pebbles/settings.json"),
                               "{\"format\": 1, \"keys\": {\"list.page-up\": [\"Home\"]}}",
                               &(Error){0}));
    Text warnings = {0};
    preferences_load(&warnings);
    ck_assert_str_eq(text_string(&warnings), "");
    Pilot *pilot = open_on(MONDAY);
    pilot_press(pilot, "Home");
    ASSERT_SEES(pilot, "November 2026");
    pilot_free(pilot);
}
