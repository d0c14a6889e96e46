#include "design/generate/daily.h"

#include "base/platform.h"
#include "design/generate/generate.h"
#include "graph/family/family.h"

#include <string.h>
#include <time.h>

enum {
    FIRST_YEAR = 2000,
    LAST_YEAR = 2178,
    DATE_LENGTH = 10,
    SECONDS_IN_A_DAY = 86400,
    DAYS_FROM_1970 = 10957,
    MOVES_SPREAD = 3
};

typedef struct {
    const char *family;
    int holes;
    int moves; /* the least par */
    const char *description;
} Weekday;

/* Day 0 was a Saturday. The week climbs from Monday. */
static const Weekday WEEK[] = {
    {"grid:4x3", 1, 14, "Saturday's tray is wider. Find the short way home."},
    {"grid:3x3", 1, 21, "Sunday's tray is well mixed. Take your time."},
    {"grid:3x3", 1, 9, "Monday starts gently, with a small tray."},
    {"wheel:7", 1, 8, "Tuesday brings a wheel. The hub is a short cut."},
    {"grid:4x2", 1, 15, "Wednesday's tray is narrow, with little room to pass."},
    {"theta:2,1,3", 1, 14, "Thursday has two loops that share a path."},
    {"tadpole:7,1", 2, 17, "Friday's ring has a siding. Park a pebble to let others by."},
};

static int day_of(int year, int month, int day)
{
    struct tm date = {.tm_year = year - 1900, .tm_mon = month - 1, .tm_mday = day};
    return (int)(timegm(&date) / SECONDS_IN_A_DAY) - DAYS_FROM_1970;
}

int daily_today(void)
{
    time_t now = (time_t)platform.date();
    struct tm date = {0};
    localtime_r(&now, &date);
    return clamp_int(day_of(date.tm_year + 1900, date.tm_mon + 1, date.tm_mday), 0, DAILY_LAST_DAY);
}

static void add_date(int day, Text *out)
{
    time_t moment = (time_t)(day + DAYS_FROM_1970) * SECONDS_IN_A_DAY;
    struct tm date = {0};
    gmtime_r(&moment, &date);
    text_format(out, "%d-%02d-%02d", date.tm_year + 1900, date.tm_mon + 1, date.tm_mday);
}

/* A date is real if it is spelled the same when written out again. */
int daily_read_date(const char *date)
{
    if (strlen(date) != DATE_LENGTH || date[4] != '-' || date[7] != '-') {
        return NONE;
    }
    int year = (int)strtol(date, NULL, 10);
    if (year < FIRST_YEAR || year > LAST_YEAR) {
        return NONE;
    }

    int day = day_of(year, (int)strtol(date + 5, NULL, 10), (int)strtol(date + 8, NULL, 10));
    Text again = {0};
    add_date(day, &again);
    bool is_real = strcmp(text_string(&again), date) == 0;
    text_free(&again);
    return is_real ? day : NONE;
}

static Puzzle *goal_for(const Weekday *weekday)
{
    Error error;
    FamilyGraph built = {0};
    family_build(weekday->family, &built, &error);

    Puzzle *puzzle = puzzle_new();
    int count = built.graph.vertex_count;
    puzzle->family = built.spec;
    puzzle->graph = built.graph;
    puzzle->shape = built.shape;
    puzzle->goal = NEW_ARRAY(int, count);
    for (int vertex = 0; vertex < count - weekday->holes; vertex++) {
        char *label = text_new("%d", vertex + 1);
        puzzle->goal[vertex] = names_add(&puzzle->labels, label);
        free(label);
    }
    puzzle->start = COPY_ARRAY(int, puzzle->goal, count);
    return puzzle;
}

Puzzle *daily_puzzle(int day)
{
    const Weekday *weekday = &WEEK[day % COUNT_OF(WEEK)];
    int moves = weekday->moves + day / COUNT_OF(WEEK) % MOVES_SPREAD;
    Puzzle *goal = goal_for(weekday);
    Dealer *dealer = dealer_new(goal, (DealRequest){DEAL_MOVES, moves, NULL}, (uint64_t)day);

    /* It cannot fail: a test deals each weekday at each of its distances. */
    Error error;
    Puzzle *puzzle = NULL;
    dealer_next(dealer, &(Effort){0}, &puzzle, &error);
    dealer_free(dealer);
    puzzle_free(goal);

    Text title = {0};
    text_add(&title, DAILY_TITLE);
    add_date(day, &title);
    free(puzzle->title);
    puzzle->title = text_take(&title);
    puzzle->description = alloc_string(weekday->description);
    return puzzle;
}
