#include "store/dailies.h"

#include "base/unsaved.h"
#include "design/generate/daily.h"
#include "store/history.h"
#include "store/records.h"
#include "store/stored.h"

enum {
    FORMAT = 1
};

void dailies_free(Dailies *dailies)
{
    free(dailies->items);
    *dailies = (Dailies){0};
}

/* Of the first win on or after the day. */
static int place_of(const Dailies *dailies, int day)
{
    int place = dailies->count;
    while (place > 0 && dailies->items[place - 1].day >= day) {
        place--;
    }
    return place;
}

const DailyWin *dailies_find(const Dailies *dailies, int day)
{
    int place = place_of(dailies, day);
    return place < dailies->count && dailies->items[place].day == day ? &dailies->items[place]
                                                                      : NULL;
}

static bool is_better(const DailyWin *win, const DailyWin *other)
{
    if (win->is_assisted != other->is_assisted) {
        return other->is_assisted;
    }
    return win->moves != other->moves ? win->moves < other->moves : win->seconds < other->seconds;
}

static void merge(Dailies *dailies, DailyWin win)
{
    int place = place_of(dailies, win.day);
    if (dailies_find(dailies, win.day)) {
        DailyWin *best = &dailies->items[place];
        bool is_on_time = best->is_on_time || win.is_on_time;
        *best = is_better(&win, best) ? win : *best;
        best->is_on_time = is_on_time;
        return;
    }

    dailies->items =
        alloc_reserve(dailies->items, dailies->count, &dailies->capacity, sizeof(DailyWin));
    memmove(&dailies->items[place + 1], &dailies->items[place],
            (size_t)(dailies->count - place) * sizeof(DailyWin));
    dailies->items[place] = win;
    dailies->count++;
}

int dailies_streak_to(const Dailies *dailies, int day)
{
    int length = 0;
    for (int i = place_of(dailies, day + 1) - 1;
         i >= 0 && dailies->items[i].day == day - length && dailies->items[i].is_on_time; i--) {
        length++;
    }
    return length;
}

Streak dailies_streak(const Dailies *dailies, int today)
{
    int to_today = dailies_streak_to(dailies, today);
    Streak streak = {to_today > 0 ? to_today : dailies_streak_to(dailies, today - 1), 0};
    int length = 0;
    for (int i = 0; i < dailies->count; i++) {
        bool follows = i > 0 && dailies->items[i - 1].day + 1 == dailies->items[i].day;
        length = dailies->items[i].is_on_time ? 1 + (follows ? length : 0) : 0;
        streak.best = max_int(streak.best, length);
    }
    return streak;
}

int daily_win_stars(const DailyWin *win)
{
    Record record = {.moves = win->moves, .wrong_claims = NONE};
    return win->is_assisted ? 0 : record_stars(&record, daily_par(win->day));
}

static bool read_win(const cJSON *item, DailyWin *win, Error *error)
{
    const char *date = "";
    if (!json_require(item, "moves", error) ||
        !json_int(json_get(item, "moves"), 0, INT_MAX, &win->moves, error) ||
        !history_read_seconds(item, &win->seconds, error) ||
        !json_bool(json_get(item, "assisted"), &win->is_assisted, error) ||
        !json_bool(json_get(item, "on_time"), &win->is_on_time, error) ||
        !json_string(json_get(item, "date"), &date, error)) {
        return false;
    }
    win->day = daily_read_date(date);
    return win->day != NONE || error_set(error, "\"date\": expected a date such as 2031-02-28");
}

/* Adds to the wins that `state` already has. */
static bool read_file(const cJSON *root, void *state, Error *error)
{
    const cJSON *list = json_require(root, "wins", error);
    if (!cJSON_IsArray(list)) {
        return list && json_expected(list, "a list", error);
    }

    Dailies found = {0};
    bool is_read = true;
    for (const cJSON *item = list->child; item && is_read; item = item->next) {
        DailyWin win = {0};
        is_read = read_win(item, &win, error);
        merge(&found, win);
    }
    for (int i = 0; is_read && i < found.count; i++) {
        merge(state, found.items[i]);
    }
    dailies_free(&found);
    return is_read;
}

static void write_file(void *state, Text *out)
{
    const Dailies *dailies = state;
    text_format(out, "{\"format\": %d, \"wins\": [", FORMAT);
    for (int i = 0; i < dailies->count; i++) {
        const DailyWin *win = &dailies->items[i];
        text_format(out, "%s\n  {\"date\": \"", i > 0 ? "," : "");
        daily_add_date(out, win->day);
        text_format(out, "\", \"moves\": %d", win->moves);
        history_write_seconds(win->seconds, out);
        text_format(out, ", \"assisted\": %s, \"on_time\": %s}",
                    win->is_assisted ? "true" : "false", win->is_on_time ? "true" : "false");
    }
    text_add(out, "\n]}\n");
}

static const StoredFile FILE_OF_WINS = {USER_DATA, "dailies.json", FORMAT, read_file, write_file};

/* A record's title gives the puzzle's date, and its file's time gives the date of the win. The
 * board is checked too, since a shuffled or edited copy may bear the same title. */
static void gather(const ListedRecord *listed, void *dailies)
{
    const Record *record = listed->record;
    int day = daily_read_title(listed->title);
    if (day != NONE && record->moves != NONE && daily_has_fingerprint(day, listed->fingerprint)) {
        merge(dailies, (DailyWin){day, record->moves, record->seconds > 0 ? record->seconds : 0,
                                  false, daily_day_at(listed->time) == day});
    }
}

Dailies dailies_read(void)
{
    Dailies dailies = {0};
    if (stored_read(&FILE_OF_WINS, &dailies)) {
        return dailies;
    }

    records_list(gather, &dailies);
    if (dailies.count > 0) {
        /* A failure loses nothing, since the records can be gathered again. */
        Loss loss = {"win", "the daily wins among your records were not gathered"};
        stored_update(&FILE_OF_WINS, &dailies, loss);
        unsaved_remove(loss.sentence);
    }
    return dailies;
}

Dailies dailies_add(DailyWin win, bool *is_kept)
{
    Dailies dailies = dailies_read();
    merge(&dailies, win);

    Text loss = {0};
    text_add(&loss, "your win of ");
    daily_add_date(&loss, win.day);
    text_add(&loss, " was not saved in the calendar");
    *is_kept = stored_update(&FILE_OF_WINS, &dailies, (Loss){"win", text_string(&loss)});
    text_free(&loss);
    return dailies;
}
