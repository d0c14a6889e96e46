#include "ui/daily/result.h"

#include "base/alloc.h"
#include "design/generate/daily.h"
#include "store/records.h"
#include "ui/chrome.h"

typedef struct {
    int day;
    Text line;
} Shared;

static struct {
    Shared *items;
    int count;
    int capacity;
} shared;

const char *daily_sharing_note(const App *app)
{
    return app->stays_open ? "Select this line to copy and share it."
                           : "This line is printed when you quit, for you to copy and share.";
}

void daily_add_stars(Text *text, const DailyWin *win)
{
    int stars = daily_win_stars(win);
    for (int star = 0; star < MOST_STARS && stars > 0; star++) {
        text_add(text, star < stars ? "★" : "☆");
    }
}

void daily_add_streak(Text *text, Streak streak)
{
    text_format(text, "Streak: %d day%s, best %d", streak.current, plural(streak.current),
                streak.best);
}

void daily_add_result(Text *text, const Dailies *dailies, int day)
{
    const DailyWin *win = dailies_find(dailies, day);
    text_add(text, "Pebbles ");
    daily_add_date(text, day);
    text_add(text, win->is_assisted ? ":" : ": ");
    daily_add_stars(text, win);
    text_format(text, " %d move%s in ", win->moves, plural(win->moves));
    chrome_add_time(text, win->seconds);
    text_add(text, win->is_assisted ? " with help" : "");
    if (win->is_on_time) {
        text_format(text, ", streak %d", dailies_streak_to(dailies, day));
    }
}

static Shared *find_shared(int day)
{
    for (int i = 0; i < shared.count; i++) {
        if (shared.items[i].day == day) {
            return &shared.items[i];
        }
    }
    return NULL;
}

void daily_share(const Dailies *dailies, int day)
{
    Shared *kept = find_shared(day);
    if (!kept) {
        shared.items = alloc_reserve(shared.items, shared.count, &shared.capacity, sizeof(Shared));
        kept = &shared.items[shared.count++];
        *kept = (Shared){.day = day};
    }
    text_free(&kept->line);
    daily_add_result(&kept->line, dailies, day);
}

const char *daily_shared(int day)
{
    const Shared *kept = find_shared(day);
    return kept ? text_string(&kept->line) : NULL;
}

void daily_take_shared(Text *text)
{
    for (int i = 0; i < shared.count; i++) {
        text_format(text, "%s\n", text_string(&shared.items[i].line));
        text_free(&shared.items[i].line);
    }
    free(shared.items);
    shared.items = NULL;
    shared.count = shared.capacity = 0;
}
