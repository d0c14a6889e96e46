/* No puzzle is dealt until a day is played, so the calendar costs one small file to open. */
#include "ui/daily/calendar.h"

#include "design/generate/daily.h"
#include "store/stored.h"
#include "ui/chrome.h"
#include "ui/daily/result.h"
#include "ui/start.h"
#include "ui/widgets/list_box.h"

enum {
    WEEK = 7,
    MOST_WEEKS = 6,
    WEEKDAY_OF_DAY_0 = 5, /* from Monday */
    HEADING_ROWS = 2,     /* the month, and the weekdays */
    DETAIL_ROWS = 4,
    NUMBER_WIDTH = 3, /* with the cursor */
    STARRED_WIDTH = 8,
    WIDEST_DAY = 10,
    MONTH_WIDTH = 22
};

static const double SECONDS_BETWEEN_LOOKS_AT_THE_DATE = 60;

static const char *const MONTHS[] = {"January",   "February", "March",    "April",
                                     "May",       "June",     "July",     "August",
                                     "September", "October",  "November", "December"};
static const char *const WEEKDAYS[] = {"Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"};

enum {
    CALENDAR_TODAY,
    CALENDAR_SHARE
};
static const Binding BINDINGS[] = {
    [CALENDAR_TODAY] = {"today", {PRESS_HOME}, "today", "go to today"},
    [CALENDAR_SHARE] = {"share", {'#'}, "share", "share the result"},
};
const KeyTable CALENDAR_KEYS = {"calendar", "In the calendar", BINDINGS, COUNT_OF(BINDINGS),
                                &LIST_KEYS};

static const Binding MOVING_BINDINGS[] = {
    [LIST_UP] = {"up", {0}, "week", "go a week at a time"},
    [LIST_DOWN] = {"down", {0}, NULL, NULL},
    [LIST_LEFT] = {"left", {0}, "day", "go a day at a time"},
    [LIST_RIGHT] = {"right", {0}, NULL, NULL},
    [LIST_PAGE_UP] = {"page-up", {0}, "month", "go a month at a time"},
    [LIST_PAGE_DOWN] = {"page-down", {0}, NULL, NULL},
    [LIST_CHOOSE] = {"choose", {0}, "play", "play this day"},
};
static const KeyTable MOVING_KEYS = {NULL, "Choosing a day", MOVING_BINDINGS,
                                     COUNT_OF(MOVING_BINDINGS), &LIST_KEYS};

static const Help HELP = {
    "Each day has one puzzle, the same for everyone. Your streak counts the days in a row that you "
    "solved on the day itself. You can play a day that you missed for its stars, but that does not "
    "mend a streak. A tick marks a win with help.",
    {&MOVING_KEYS, &CALENDAR_KEYS}};

typedef struct {
    Screen screen;
    Dailies dailies;
    long long push_count; /* of the app, when the wins were read */
    char *notice;         /* until the next key; or NULL */
    int today;
    int day; /* the chosen one, which is never after today */

    /* As last drawn. */
    Rect weeks;
    int day_width;
    int week_height;
} Calendar;

static int first_of_month(int day, int months_later)
{
    Date date = daily_date(day);
    return daily_day((Date){date.year, date.month + months_later, 1});
}

/* The same day of another month, or its last if it is too short. */
static int add_months(int day, int months)
{
    return min_int(first_of_month(day, months) + daily_date(day).day - 1,
                   first_of_month(day, months + 1) - 1);
}

/* Where a day of the chosen month is drawn. */
static Rect place_of(const Calendar *calendar, int day)
{
    int first = first_of_month(calendar->day, 0);
    int index = (first + WEEKDAY_OF_DAY_0) % WEEK + day - first;
    return (Rect){calendar->weeks.x + index % WEEK * calendar->day_width,
                  calendar->weeks.y + index / WEEK * calendar->week_height, calendar->day_width,
                  calendar->week_height};
}

static double calendar_tick(Screen *screen)
{
    Calendar *calendar = (Calendar *)screen;
    if (calendar->push_count != screen->app->push_count) {
        calendar->push_count = screen->app->push_count;
        dailies_free(&calendar->dailies);
        calendar->dailies = dailies_read();
    }
    calendar->today = daily_today();
    calendar->day = min_int(calendar->day, calendar->today);
    calendar->notice = calendar->notice ? calendar->notice : stored_take_notice();
    return screen->app->now + SECONDS_BETWEEN_LOOKS_AT_THE_DATE;
}

static void play_day(Calendar *calendar)
{
    play_open_or_resume(calendar->screen.app, daily_puzzle(calendar->day));
}

/* As in a list, one click chooses and another plays. */
static void click(Calendar *calendar, const Event *event)
{
    int end = min_int(first_of_month(calendar->day, 1), calendar->today + 1);
    for (int day = first_of_month(calendar->day, 0); day < end; day++) {
        if (rect_contains(place_of(calendar, day), event->x, event->y)) {
            if (day == calendar->day) {
                play_day(calendar);
            }
            calendar->day = day;
            return;
        }
    }
}

static int day_after(const Calendar *calendar, const Event *event)
{
    int day = calendar->day;
    if (event->kind == EVENT_WHEEL) {
        return add_months(day, list_box_step(event));
    }

    switch (keys_find(&LIST_KEYS, event)) {
    case LIST_UP:
        return day - WEEK;
    case LIST_DOWN:
        return day + WEEK;
    case LIST_LEFT:
        return day - 1;
    case LIST_RIGHT:
        return day + 1;
    case LIST_PAGE_UP:
        return add_months(day, -1);
    case LIST_PAGE_DOWN:
        return add_months(day, 1);
    default:
        return keys_find(&CALENDAR_KEYS, event) == CALENDAR_TODAY ? calendar->today : day;
    }
}

static void calendar_handle(Screen *screen, const Event *event)
{
    Calendar *calendar = (Calendar *)screen;
    calendar_tick(screen);
    if (event->kind == EVENT_KEY || event->kind == EVENT_CLICK) {
        free(calendar->notice);
        calendar->notice = NULL;
    }
    if (chrome_handle(screen, event, &HELP)) {
        return;
    }

    int command = keys_find(&LIST_KEYS, event);
    if (event->kind == EVENT_CLICK) {
        click(calendar, event);
    } else if (command == LIST_CHOOSE) {
        play_day(calendar);
    } else if (command == NONE && keys_find(&CALENDAR_KEYS, event) == CALENDAR_SHARE &&
               dailies_find(&calendar->dailies, calendar->day)) {
        daily_share(&calendar->dailies, calendar->day);
    } else {
        calendar->day = clamp_int(day_after(calendar, event), 0, calendar->today);
    }
}

static void draw_month_arrow(Calendar *calendar, Canvas *canvas, Rect area, int command)
{
    canvas_centre(canvas, area, canvas_style(canvas, ROLE_KEY),
                  command == LIST_PAGE_UP ? "◀" : "▶");
    app_add_button(calendar->screen.app, area, keys_get(&LIST_KEYS, command, 0));
}

static void draw_heading(Calendar *calendar, Canvas *canvas, Rect area)
{
    const int arrow_width = 3;
    Date date = daily_date(calendar->day);
    Rect line = rect_centred((Rect){area.x, area.y, area.width, 1}, MONTH_WIDTH, 1);
    char *month = text_new("%s %d", MONTHS[date.month - 1], date.year);
    canvas_centre(canvas, line, canvas_style(canvas, ROLE_HEADING), month);
    free(month);

    if (first_of_month(calendar->day, 0) > 0) {
        draw_month_arrow(calendar, canvas, (Rect){line.x, line.y, arrow_width, 1}, LIST_PAGE_UP);
    }
    if (first_of_month(calendar->day, 1) <= calendar->today) {
        draw_month_arrow(calendar, canvas,
                         (Rect){line.x + line.width - arrow_width, line.y, arrow_width, 1},
                         LIST_PAGE_DOWN);
    }
    for (int i = 0; i < WEEK; i++) {
        canvas_format(canvas, calendar->weeks.x + i * calendar->day_width + 1,
                      calendar->weeks.y - calendar->week_height, canvas_style(canvas, ROLE_QUIET),
                      "%.*s", calendar->day_width - 1, WEEKDAYS[i]);
    }
}

/* Where three stars do not fit, one stands with their number. */
static void add_mark(Text *text, const DailyWin *win, int width)
{
    bool is_wide = width >= STARRED_WIDTH;
    text_add(text, is_wide ? " " : "");
    if (win->is_assisted) {
        text_add(text, "✓");
    } else if (is_wide) {
        daily_add_stars(text, win);
    } else {
        text_format(text, "★%d", daily_win_stars(win));
    }
}

static void draw_day(const Calendar *calendar, Canvas *canvas, int day)
{
    const DailyWin *win = dailies_find(&calendar->dailies, day);
    bool is_chosen = day == calendar->day;
    Role role = is_chosen                ? ROLE_CHOSEN
                : day > calendar->today  ? ROLE_RULE
                : win && win->is_on_time ? ROLE_GOOD
                                         : ROLE_TEXT;
    Style style = canvas_style(canvas, role);
    Rect line = place_of(calendar, day);
    line.height = 1;
    line.width = min_int(line.width, STARRED_WIDTH + 1);

    Text mark = {0};
    if (win) {
        add_mark(&mark, win, line.width);
    } else if (day == calendar->today && line.width > STARRED_WIDTH) {
        text_add(&mark, " today");
    }
    Rect outer_clip = canvas_clip(canvas, line);
    canvas_fill(canvas, line, style);
    canvas_format(canvas, line.x, line.y, style, "%s%2d%s", is_chosen ? "›" : " ",
                  daily_date(day).day, text_string(&mark));
    canvas->clip = outer_clip;
    text_free(&mark);
}

static void draw_line(Canvas *canvas, Rect *area, Role role, Text *line)
{
    if (area->height > 0) {
        int rows = canvas_wrap(canvas, *area, canvas_style(canvas, role), text_string(line));
        area->y += rows;
        area->height -= rows;
    }
    text_free(line);
}

static const char *state_of(const Calendar *calendar, const DailyWin *win)
{
    if (win) {
        return win->is_on_time ? "You solved it on the day itself."
                               : "You solved it on another day, so it is in no streak.";
    }
    return calendar->day == calendar->today ? "Solve it today to add a day to your streak."
                                            : "You can still play it for its stars.";
}

/* Under a narrow month, each line takes two rows. */
static int detail_rows(const Calendar *calendar)
{
    return calendar->day_width < WIDEST_DAY ? 2 * DETAIL_ROWS : DETAIL_ROWS;
}

static void draw_details(const Calendar *calendar, Canvas *canvas, Rect area)
{
    const DailyWin *win = dailies_find(&calendar->dailies, calendar->day);
    Text line = {0};
    if (calendar->notice) {
        text_add(&line, calendar->notice);
        draw_line(canvas, &area, ROLE_WARNING, &line);
    }
    if (!win || area.height >= detail_rows(calendar)) { /* the result matters more */
        text_add(&line, daily_description(calendar->day));
        draw_line(canvas, &area, ROLE_TEXT, &line);
    }
    text_format(&line, "Par is %d. %s", daily_par(calendar->day), state_of(calendar, win));
    draw_line(canvas, &area, ROLE_QUIET, &line);
    if (!win) {
        return;
    }

    daily_add_result(&line, &calendar->dailies, calendar->day);
    draw_line(canvas, &area, ROLE_HEADING, &line);
    keys_add_prose(&line, daily_shared(calendar->day) || calendar->screen.app->stays_open
                              ? daily_sharing_note(calendar->screen.app)
                              : "Press {calendar.share} to have this line printed when you quit.");
    draw_line(canvas, &area, ROLE_QUIET, &line);
}

static void draw_footer(Calendar *calendar, Canvas *canvas)
{
    Footer footer = {0};
    footer_add(&footer, &MOVING_KEYS, LIST_CHOOSE, NULL);
    footer_add(&footer, &MOVING_KEYS, LIST_LEFT, NULL);
    footer_add(&footer, &MOVING_KEYS, LIST_PAGE_UP, NULL);
    if (dailies_find(&calendar->dailies, calendar->day) && !calendar->screen.app->stays_open) {
        footer_add(&footer, &CALENDAR_KEYS, CALENDAR_SHARE, NULL);
    }
    footer_add(&footer, &COMMON_KEYS, COMMON_BACK, NULL);
    if (calendar->day != calendar->today) {
        footer_add(&footer, &CALENDAR_KEYS, CALENDAR_TODAY, NULL);
    }
    footer_draw(&calendar->screen, canvas, &footer);
}

static void calendar_draw(Screen *screen, Canvas *canvas)
{
    Calendar *calendar = (Calendar *)screen;
    Text status = {0};
    daily_add_streak(&status, dailies_streak(&calendar->dailies, calendar->today));
    Rect room = chrome_title(canvas, "Daily puzzle", text_string(&status));
    text_free(&status);

    calendar->day_width = clamp_int(room.width / WEEK, NUMBER_WIDTH, WIDEST_DAY);
    int spacing = room.height >= 2 * (HEADING_ROWS + MOST_WEEKS) + detail_rows(calendar) ? 2 : 1;
    int grid_height = spacing * (HEADING_ROWS + MOST_WEEKS);
    calendar->week_height = spacing;
    Rect area = rect_centred(room, WEEK * calendar->day_width, grid_height + detail_rows(calendar));
    calendar->weeks =
        (Rect){area.x, area.y + spacing * HEADING_ROWS, area.width, spacing * MOST_WEEKS};

    Rect outer_clip = canvas_clip(canvas, room);
    draw_heading(calendar, canvas, area);
    for (int day = first_of_month(calendar->day, 0); day < first_of_month(calendar->day, 1);
         day++) {
        draw_day(calendar, canvas, day);
    }
    int top = area.y + grid_height;
    draw_details(calendar, canvas,
                 (Rect){area.x + 1, top, max_int(1, area.width - 1), room.y + room.height - top});
    canvas->clip = outer_clip;
    draw_footer(calendar, canvas);
}

static void calendar_free(Screen *screen)
{
    Calendar *calendar = (Calendar *)screen;
    dailies_free(&calendar->dailies);
    free(calendar->notice);
}

void calendar_open(App *app)
{
    static const ScreenType type = {calendar_draw, calendar_handle, calendar_tick, calendar_free,
                                    false};

    Calendar *calendar = NEW(Calendar);
    calendar->day = daily_today();
    app_push(app, &calendar->screen, &type);
    calendar_tick(&calendar->screen);
}
