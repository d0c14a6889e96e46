#include "design/generate/daily.h"

#include "base/platform.h"
#include "design/generate/generate.h"
#include "game/fingerprint.h"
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
    {"theta:2,1,3", 1, 14, "Thursday has two rings that share a path."},
    {"tadpole:7,1", 2, 17, "Friday's ring has a siding. Park a pebble to let others by."},
};

int daily_day(Date date)
{
    struct tm parts = {.tm_year = date.year - 1900, .tm_mon = date.month - 1, .tm_mday = date.day};
    return (int)(timegm(&parts) / SECONDS_IN_A_DAY) - DAYS_FROM_1970;
}

static Date date_of(const struct tm *parts)
{
    return (Date){parts->tm_year + 1900, parts->tm_mon + 1, parts->tm_mday};
}

Date daily_date(int day)
{
    struct tm parts = {0};
    gmtime_r(&(time_t){(time_t)(day + DAYS_FROM_1970) * SECONDS_IN_A_DAY}, &parts);
    return date_of(&parts);
}

int daily_day_at(double seconds)
{
    struct tm parts = {0};
    localtime_r(&(time_t){(time_t)seconds}, &parts);
    return clamp_int(daily_day(date_of(&parts)), 0, DAILY_LAST_DAY);
}

int daily_today(void)
{
    return daily_day_at(platform.date());
}

void daily_add_date(Text *text, int day)
{
    Date date = daily_date(day);
    text_format(text, "%d-%02d-%02d", date.year, date.month, date.day);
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

    int day =
        daily_day((Date){year, (int)strtol(date + 5, NULL, 10), (int)strtol(date + 8, NULL, 10)});
    Text again = {0};
    daily_add_date(&again, day);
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

int daily_par(int day)
{
    return WEEK[day % COUNT_OF(WEEK)].moves + day / COUNT_OF(WEEK) % MOVES_SPREAD;
}

const char *daily_description(int day)
{
    return WEEK[day % COUNT_OF(WEEK)].description;
}

Puzzle *daily_puzzle(int day)
{
    Puzzle *goal = goal_for(&WEEK[day % COUNT_OF(WEEK)]);
    Dealer *dealer =
        dealer_new(goal, (DealRequest){.kind = DEAL_MOVES, .moves = daily_par(day)}, (uint64_t)day);

    /* It cannot fail: a test deals each weekday at each of its distances. */
    Error error;
    Puzzle *puzzle = NULL;
    dealer_next(dealer, &(Effort){0}, &puzzle, &error);
    dealer_free(dealer);
    puzzle_free(goal);

    Text title = {0};
    text_add(&title, DAILY_TITLE);
    daily_add_date(&title, day);
    free(puzzle->title);
    puzzle->title = text_take(&title);
    puzzle->description = alloc_string(daily_description(day));
    return puzzle;
}

int daily_read_title(const char *title)
{
    size_t length = strlen(DAILY_TITLE);
    return strncmp(title, DAILY_TITLE, length) == 0 ? daily_read_date(title + length) : NONE;
}

bool daily_has_fingerprint(int day, const char *digits)
{
    Puzzle *puzzle = daily_puzzle(day);
    bool is_same = strcmp(fingerprint_of(puzzle).digits, digits) == 0;
    puzzle_free(puzzle);
    return is_same;
}

int daily_day_of_puzzle(const Puzzle *puzzle)
{
    int day = daily_read_title(puzzle->title);
    bool is_daily = day != NONE && puzzle->par == daily_par(day) &&
                    daily_has_fingerprint(day, fingerprint_of(puzzle).digits);
    return is_daily ? day : NONE;
}
