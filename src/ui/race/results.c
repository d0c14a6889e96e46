/* Two tables on one kind of screen: a board's solves, newest first, and the bests of each board. */
#include "ui/race/internal.h"

#include "ui/chrome.h"
#include "ui/widgets/dialog.h"
#include "ui/widgets/list_box.h"

#include <time.h>

#define SOLVES_COLUMNS "%5s %9s %5s %7s %9s %9s  %s"
#define BESTS_COLUMNS "%-22s %9s %9s %9s %7s %7s"

enum {
    MOST_WIDTH = 78
};

typedef struct {
    Screen screen;
    const RaceLog *log;
    bool lists_bests;
    RaceLogs all; /* for the bests */
    ListBox list;
    Text message; /* until the next key */
    RaceExport export;
} Results;

static const Help HELP = {
    "\"Avg 5\" is the average of five solves in a row, without their best and their worst. A DNF "
    "(did not finish) counts as the worst, and two make the average a DNF. A star marks a best. "
    "{race.export} exports the solves of every board as CSV.",
    {&LIST_KEYS}};

static bool export_to(void *context, const char *path, Error *error)
{
    RaceExport *export = context;
    if (!*path) {
        return error_set(error, "Type a name for the file.");
    }

    RaceLogs logs = race_logs_read(export->log);
    bool is_written = race_export(&logs, path, error);
    if (is_written) {
        text_cut(export->message, 0);
        text_format(export->message, "Your solves are now in %s.", path);
    }
    race_logs_free(&logs);
    return is_written;
}

void race_ask_to_export(App *app, RaceExport *export)
{
    char *name = race_export_name();
    dialog_ask(app, (TextRequest){"Export as CSV", "Name a new file for the solves of every board.",
                                  name, export_to, export});
    free(name);
}

static void replay_current(Results *results)
{
    int row = results->list.current;
    const RaceLog *log = results->lists_bests ? &results->all.items[row] : results->log;
    int index = results->lists_bests ? solves_best(&log->solves, 1) : log->solves.count - 1 - row;
    if (index == NONE) {
        text_add(&results->message, "No solve of that board has been finished yet.");
    } else if (!race_replay(results->screen.app, log, index)) {
        text_add(&results->message, REPLAY_FAILURE);
    }
}

static void results_handle(Screen *screen, const Event *event)
{
    Results *results = (Results *)screen;
    text_cut(&results->message, 0);
    if (chrome_handle(screen, event, &HELP) || results->list.count == 0) {
        return;
    }

    if (list_box_handle(&results->list, event)) {
        replay_current(results);
    } else if (keys_find(&RACE_KEYS, event) == RACE_EXPORT) {
        race_ask_to_export(screen->app, &results->export);
    }
}

/* `bests` has what solves_best gives for each measure. */
static char *solve_row(const Solves *solves, int index, const int *bests)
{
    const Solve *solve = &solves->items[index];
    char date[32] = "";
    struct tm parts;
    if (localtime_r(&(time_t){(time_t)solve->date}, &parts)) {
        strftime(date, sizeof date, "%Y-%m-%d %H:%M", &parts);
    }

    char *cells[RACE_MEASURE_COUNT];
    for (int i = 0; i < RACE_MEASURE_COUNT; i++) {
        int result = solves_average(solves, index, RACE_MEASURES[i].size);
        cells[i] = text_new("%s%s", bests[i] == index ? "*" : "", result_name(result).text);
    }
    char *row = text_new("%5d %9s %5d %7s %9s %9s  %s", index + 1, cells[0], solve->moves,
                         pace_name(solves_pace(solve->moves, solve->milliseconds)).text, cells[1],
                         cells[2], date);
    for (int i = 0; i < RACE_MEASURE_COUNT; i++) {
        free(cells[i]);
    }
    return row;
}

static char *bests_row(const RaceLog *log)
{
    const Solves *solves = &log->solves;
    Numeral bests[RACE_MEASURE_COUNT];
    for (int i = 0; i < RACE_MEASURE_COUNT; i++) {
        int size = RACE_MEASURES[i].size;
        bests[i] = result_name(solves_average(solves, solves_best(solves, size), size));
    }

    int fewest = INT_MAX;
    for (int i = 0; i < solves->count; i++) {
        fewest = solves->items[i].is_finished ? min_int(fewest, solves->items[i].moves) : fewest;
    }
    char *title = race_log_title(log);
    char *moves = fewest == INT_MAX ? alloc_string("-") : text_new("%d", fewest);
    char *count = text_new("%d", solves->count);
    char *row =
        text_new(BESTS_COLUMNS, title, bests[0].text, bests[1].text, bests[2].text, moves, count);
    free(title);
    free(moves);
    free(count);
    return row;
}

static void draw_table(Results *results, Canvas *canvas, Rect area)
{
    const Solves *solves = &results->log->solves;
    ListBox *list = &results->list;
    char *heading = results->lists_bests ? text_new("  " BESTS_COLUMNS, "Board", "Time", "Avg 5",
                                                    "Avg 12", "Moves", "Solves")
                                         : text_new("  " SOLVES_COLUMNS, "Solve", "Time", "Moves",
                                                    "Moves/s", "Avg 5", "Avg 12", "Date");
    canvas_fit(canvas, area, canvas_style(canvas, ROLE_HEADING), heading);
    free(heading);

    int bests[RACE_MEASURE_COUNT];
    for (int i = 0; i < RACE_MEASURE_COUNT; i++) {
        bests[i] = solves_best(solves, RACE_MEASURES[i].size);
    }
    list_box_place(list, canvas,
                   (Rect){area.x, area.y + 1, area.width, max_int(1, area.height - 1)});
    for (int row = list->top; row < min_int(list->count, list->top + list->area.height); row++) {
        char *text = results->lists_bests ? bests_row(&results->all.items[row])
                                          : solve_row(solves, list->count - 1 - row, bests);
        list_box_draw_row(list, canvas, row, text, "");
        free(text);
    }
}

static void results_draw(Screen *screen, Canvas *canvas)
{
    Results *results = (Results *)screen;
    char *board = race_log_title(results->log);
    Rect area = results->lists_bests ? chrome_title(canvas, "Your bests", "")
                                     : chrome_title(canvas, "Your times", board);
    free(board);
    area = rect_inset(area, 1, 1);
    area.width = min_int(area.width, MOST_WIDTH);

    Footer footer = {0};
    if (results->list.count == 0) {
        canvas_wrap(canvas, area, canvas_style(canvas, ROLE_QUIET), "There is no solve yet.");
    } else {
        draw_table(results, canvas, area);
        footer_add(&footer, &LIST_KEYS, LIST_CHOOSE,
                   results->lists_bests ? "replay the best time" : "replay");
        footer_add(&footer, &RACE_KEYS, RACE_EXPORT, NULL);
    }
    canvas_fit(canvas, (Rect){1, canvas->height - 2, canvas->width - 2, 1},
               canvas_style(canvas, ROLE_KEY), text_string(&results->message));
    footer_add(&footer, &COMMON_KEYS, COMMON_BACK, NULL);
    footer_draw(screen, canvas, &footer);
}

static void results_free(Screen *screen)
{
    Results *results = (Results *)screen;
    race_logs_free(&results->all);
    text_free(&results->message);
}

static Results *results_push(App *app, const RaceLog *log)
{
    static const ScreenType type = {results_draw, results_handle, NULL, results_free, false};

    Results *results = NEW(Results);
    results->log = log;
    results->export = (RaceExport){log, &results->message};
    app_push(app, &results->screen, &type);
    return results;
}

void race_open_solves(App *app, const RaceLog *log)
{
    results_push(app, log)->list.count = log->solves.count;
}

void race_open_bests(App *app, const RaceLog *log)
{
    Results *results = results_push(app, log);
    results->lists_bests = true;
    results->all = race_logs_read(log);
    results->list.count = results->all.count;
}
