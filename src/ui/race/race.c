/* The race screen: dealing, and what each key does at each stage. */
#include "ui/race/internal.h"

#include "base/random.h"
#include "store/stored.h"
#include "ui/board/turning.h"
#include "ui/widgets/family_form.h"

/* No round number, so that the last digits of the clock keep changing. */
static const double CLOCK_FRAME = 0.037;

static const Help HELP = {
    "{race.deal} deals a board. The clock starts on your first move and never stops, and there is "
    "no undo. A solve that you leave is a DNF, for \"did not finish\". An average drops the best "
    "and the worst of its solves, so it forgives one DNF.",
    {&RACE_KEYS, &BOARD_KEYS}};

/* Rewords BOARD_KEYS, without Space, undo and zones. */
static const Binding SLIDING[] = {
    {"left", {0}, "slide", "slide into the hole"},
    {"up", {0}, NULL, NULL},
    {"down", {0}, NULL, NULL},
    {"right", {0}, NULL, NULL},
    {"next-hole", {0}, "next hole", "mark the next hole"},
    {"previous-neighbour", {0}, "select", "select, then Enter"},
    {"next-neighbour", {0}, NULL, NULL},
    {"type", {0}, "label", "type any label"},
};
static const KeyTable SLIDING_KEYS = {NULL, "Sliding", SLIDING, COUNT_OF(SLIDING), &BOARD_KEYS};

/* A board with turns has a table of its own, which is cut short where undo begins. */
static Help help_for(Race *race)
{
    Help help = turning_help(&race->widget, &HELP);
    KeyTable *table = &race->keys_in_help;
    *table = help.tables[1] == &BOARD_KEYS ? SLIDING_KEYS : *help.tables[1];
    for (int row = 0; row < table->count; row++) {
        table->count = strcmp(table->bindings[row].name, "undo") == 0 ? row : table->count;
    }
    help.tables[1] = table;
    return help;
}

/* Takes the puzzle. */
static void set_board(Race *race, Puzzle *puzzle, RaceStage stage)
{
    if (race->widget.game) {
        board_view_free(race->goal_view);
        board_widget_free(&race->widget);
    }
    race->widget = board_widget_new(game_new(puzzle));
    race->goal_view = board_view_new(race->widget.game->puzzle, VIEW_MINIATURE);
    race->stage = stage;
    race->times.count = 0;
    race->hovered = NONE;
}

static void deal(Race *race)
{
    Error error;
    race_end_solve(race, false);
    race->seed = (int)random_fresh_seed();
    Puzzle *puzzle = race_deal(&race->log, race->seed, &error);
    if (!puzzle) {
        board_widget_say(&race->widget, "%s", error.message);
    } else if (position_is_solved(puzzle_position(puzzle))) {
        set_board(race, puzzle, RACE_WAITING);
        board_widget_say(&race->widget, "Nothing can move on this board, so there is no race.");
    } else {
        set_board(race, puzzle, RACE_READY);
    }
}

static void toggle(Race *race, RaceControl control)
{
    static const char *const news[CONTROL_COUNT][2] = {
        {"WASD is off.", "W, A, S and D now work as the arrows do."},
        {"Hovering is off.", "Hovering is on. Point at the hole, and it follows the pointer."}};
    bool is_on = !race->controls.is_on[control];
    race->controls.is_on[control] = is_on;
    race->hovered = NONE;
    race_controls_keep(control, is_on);
    board_widget_say(&race->widget, "%s", news[control][is_on]);
}

static void run_command(Race *race, int command)
{
    App *app = race->screen.app;
    if (command == RACE_HOVER && !race_can_hover(race)) {
        board_widget_say(&race->widget, "Nothing slides on this board, so hovering does nothing.");
    } else if (command == RACE_WASD || command == RACE_HOVER) {
        toggle(race, command == RACE_WASD ? CONTROL_WASD : CONTROL_HOVER);
    } else if (command == RACE_BESTS) {
        race_open_bests(app, &race->log);
    } else if (command == RACE_SOLVES) {
        race_open_solves(app, &race->log);
    } else if (command == RACE_EXPORT) {
        race_ask_to_export(app, &race->export);
    } else if (race->log.solves.count == 0) {
        board_widget_say(&race->widget, "There is no solve to replay yet.");
    } else if (!race_replay(app, &race->log, race->log.solves.count - 1)) {
        board_widget_say(&race->widget, REPLAY_FAILURE);
    }
}

/* A finger that slips off WASD must not cost the solve, so the keys around them do nothing. */
static void handle_while_running(Race *race, const Event *event, const Help *help)
{
    int common = keys_find(&COMMON_KEYS, event);
    if (common == COMMON_BACK) {
        race_end_solve(race, false);
    } else if (common == COMMON_QUIT && race->controls.is_on[CONTROL_WASD]) {
        board_widget_say(&race->widget, "To leave, first give up this solve with %s.",
                         keys_name(&COMMON_KEYS, COMMON_BACK).text);
    } else if (!chrome_handle(&race->screen, event, help)) {
        board_widget_handle_stray(&race->widget, event);
    }
}

static void handle_while_idle(Race *race, const Event *event, const Help *help)
{
    int command = keys_find(&RACE_KEYS, event);
    if (chrome_handle(&race->screen, event, help)) {
        return;
    }

    if (command != NONE) {
        run_command(race, command);
    } else if (race_is_wasd(event) && !race->controls.is_on[CONTROL_WASD]) {
        board_widget_say(&race->widget, "Press %s to turn WASD on.",
                         keys_name(&RACE_KEYS, RACE_WASD).text);
    } else if (race->stage == RACE_READY) {
        board_widget_handle_stray(&race->widget, event);
    }
}

static void race_handle(Screen *screen, const Event *event)
{
    Race *race = (Race *)screen;
    Help help = help_for(race);
    bool is_live = race->stage == RACE_READY || race->stage == RACE_RUNNING;
    if (event->kind == EVENT_KEY) {
        text_cut(&race->widget.message, 0);
    }

    if (keys_find(&RACE_KEYS, event) == RACE_DEAL && race_can_deal(race) &&
        keys_find(&COMMON_KEYS, event) == NONE) {
        deal(race);
    } else if (!is_live || !race_steer(race, event)) {
        race_follow_board(race);
        (race->stage == RACE_RUNNING ? handle_while_running : handle_while_idle)(race, event,
                                                                                 &help);
    }
    race_follow_board(race);
}

static double race_tick(Screen *screen)
{
    Race *race = (Race *)screen;
    double next = board_widget_tick(&race->widget, screen->app->now);
    race_follow_board(race);

    char *notice = race->widget.message.length == 0 ? stored_take_notice() : NULL;
    if (notice) {
        board_widget_say(&race->widget, "%s", notice);
    }
    free(notice);
    return race->stage == RACE_RUNNING ? fmin(next, screen->app->now + CLOCK_FRAME) : next;
}

static void race_free(Screen *screen)
{
    Race *race = (Race *)screen;
    race_end_solve(race, false);
    race_log_free(&race->log);
    list_free(&race->times);
    board_view_free(race->goal_view);
    board_widget_free(&race->widget);
}

void race_open(App *app, Puzzle *puzzle)
{
    static const ScreenType type = {race_draw, race_handle, race_tick, race_free, false};

    Race *race = NEW(Race);
    race->log = race_log_read(race_family_of(puzzle), race_holes_of(puzzle));
    race->controls = race_controls_read();
    race->export = (RaceExport){&race->log, &race->widget.message};
    memcpy(puzzle->start, puzzle->goal, (size_t)puzzle->graph.vertex_count * sizeof(int));
    set_board(race, puzzle, RACE_WAITING);
    app_push(app, &race->screen, &type);
}

static void open_chosen(App *app, Puzzle *puzzle, void *context)
{
    (void)context;
    race_open(app, puzzle);
}

void race_open_form(App *app)
{
    family_form_open(app, (FamilyRequest){"Race", "race", open_chosen, NULL, true});
}
