#include "support/sights.h"

#include "format/read/lesson.h"
#include "support/pilot.h"
#include "ui/classroom/classroom.h"
#include "ui/classroom/vote_view.h"
#include "ui/daily/calendar.h"
#include "ui/editor/editor.h"
#include "ui/help.h"
#include "ui/lab/lab.h"
#include "ui/lesson/sheet.h"
#include "ui/map/map.h"
#include "ui/menu/screens.h"
#include "ui/play/level.h"
#include "ui/play/play.h"
#include "ui/race/internal.h"
#include "ui/start.h"
#include "ui/why/why.h"
#include "ui/widgets/dialog.h"
#include "ui/widgets/list_box.h"

/* Small, so that searches end soon and random moves sometimes win. */
static const char *const FAMILIES[] = {"grid:2x2", "grid:3x2",   "cycle:5",    "path:4",
                                       "star:4",   "tree:6",     "wheel:5",    "theta0",
                                       "hex:2x2",  "complete:4", "triangle:3", "bipartite:2,3"};

/* The toys, and a file's own turns: beside slides, and with needs for a hole. */
static const char *const TOYS[] = {
    "topspin:5,2",
    "topspin:6,4",
    "loopover:3x2",
    "hungarian",
    "m13",
    "{\"graph\": \"grid:3x2\", \"start\": [2, 1, 3, 4, 5, null],"
    "\"goal\": [1, 2, 3, 4, 5, null], \"turns\": ["
    "{\"name\": \"spin\", \"cycles\": [[0, 1, 4, 3]], \"hole\": 5}]}",
    "{\"graph\": \"cycle:5\", \"start\": [2, 1, 3, 4, null],"
    "\"goal\": [1, 2, 3, 4, null], \"turns\": ["
    "{\"name\": \"three\", \"cycles\": [[0, 2, 3]]}, {\"name\": \"two\", \"cycles\": [[0, 1]]},"
    "{\"name\": \"in\", \"cycles\": [[4, 1], [2, 3]], \"hole\": 4}]}"};

static Puzzle *shipped_level(Random *random)
{
    Error error;
    Levels levels = levels_list();
    Puzzle *puzzle = level_load(&levels.items[random_below(random, levels.count)], &error);
    levels_free(&levels);
    return puzzle;
}

static void add_gates(Puzzle *puzzle, Random *random)
{
    for (int from = 0; from < puzzle->graph.vertex_count; from++) {
        FOR_EACH_NEIGHBOUR (to, &puzzle->graph, from) {
            int uses = random_below(random, 3);
            if (random_below(random, 5) == 0) {
                gates_add(&puzzle->rules.gates,
                          (Passage){from, to, uses<2, uses> 0 ? uses : UNLIMITED});
            }
        }
    }
    gates_settle(&puzzle->rules.gates, NULL);
}

static void make_twins(Puzzle *puzzle)
{
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        puzzle->start[vertex] -= puzzle->start[vertex] == 2;
        puzzle->goal[vertex] -= puzzle->goal[vertex] == 2;
    }
}

/* A shipped level, a toy, or any order of the pebbles on a family, perhaps with gates, tools or
 * twins. */
static Puzzle *any_puzzle(Random *random)
{
    if (random_below(random, 6) == 0) {
        return shipped_level(random);
    }
    if (random_below(random, 6) == 0) {
        return pilot_puzzle(TOYS[random_below(random, COUNT_OF(TOYS))], NONE);
    }

    const char *family = FAMILIES[random_below(random, COUNT_OF(FAMILIES))];
    Puzzle *puzzle = pilot_puzzle(family, 1 + (random_below(random, 4) == 0));
    random_shuffle(random, puzzle->start, puzzle->graph.vertex_count);
    if (random_below(random, 3) == 0) {
        add_gates(puzzle, random);
    }
    for (int tools = random_below(random, 5) - 2; tools > 0; tools--) {
        puzzle->rules.tools[random_below(random, TOOL_COUNT)].count++;
    }
    if (random_below(random, 4) == 0) {
        make_twins(puzzle);
    }
    return puzzle;
}

static void open_play(App *app, Random *random)
{
    play_open_or_resume(app, any_puzzle(random));
}

static void open_replay(App *app, Random *random)
{
    Game *game = game_new(any_puzzle(random));
    int count = game->now->graph.vertex_count;
    for (int tries = 0; tries < 200; tries++) {
        StepKind kind = (StepKind)min_int(random_below(random, 30), STEP_SLIDE);
        int from = random_below(random, count);
        game_act(game, (GameStep){kind, from, random_below(random, count), false});
        if (game->now->rules.turns.count > 0) {
            int turn = random_below(random, game->now->rules.turns.count);
            game_act(game, (GameStep){STEP_TURN, turn, random_below(random, 2), false});
        }
    }
    playback_open(app, game->puzzle,
                  &(Record){.history = game->history, .history_count = game->done});
    game_free(game);
}

static void open_race(App *app, Random *random)
{
    static const char *const others[] = {"topspin:5,2", "loopover:3x2", "knight:3x3", "m13",
                                         "random-tree:5"};
    const char *family = random_below(random, 3) == 0
                             ? others[random_below(random, COUNT_OF(others))]
                             : FAMILIES[random_below(random, COUNT_OF(FAMILIES))];
    race_open(app, pilot_puzzle(family, random_below(random, 4) == 0 ? 2 : NONE));
}

static void open_race_results(App *app, Random *random)
{
    open_race(app, random);
    const Race *race = (Race *)app->screens[app->screen_count - 1];
    (random_below(random, 2) ? race_open_bests : race_open_solves)(app, &race->log);
}

static void open_projector(App *app, Random *random)
{
    projector_open_game(app, any_puzzle(random));
}

static void open_quiz(App *app, Random *random)
{
    static const char *const families[] = {"grid:3x2", "cycle:5", "theta0", "grid:3x3"};
    Error error;
    Puzzle *puzzle = pilot_puzzle(families[random_below(random, COUNT_OF(families))], 1);
    QuizRequest request = {4, random_next(random), random_below(random, 2)};
    quiz_open(app, quiz_new(puzzle, request, &error), random_below(random, 2));
    puzzle_free(puzzle);
}

/* Over a game, which then says what position it is about. */
static void open_why(App *app, Random *random)
{
    play_open_trial(app, any_puzzle(random));
    why_open(app, ((Play *)app->screens[app->screen_count - 1])->widget.game->now);
}

static void open_lab(App *app, Random *random)
{
    lab_open(app, any_puzzle(random));
}

static void open_map(App *app, Random *random)
{
    Puzzle *puzzle = any_puzzle(random);
    map_open(app, puzzle);
    puzzle_free(puzzle);
}

static void open_lesson(App *app, Random *random)
{
    Error error;
    Levels lessons = levels_list_lessons();
    int index = random_below(random, lessons.count);
    Lesson *lesson = lessons_load(lessons.items[index].path, NULL, &error);

    /* Few shipped steps show a verdict, and the inspector needs some to check. */
    for (int i = 0; i < lesson->step_count; i++) {
        lesson->steps[i].shows |= random_below(random, 2) == 0 ? SHOW_VERDICT : 0;
    }
    lesson_open(app, lesson, index);
    levels_free(&lessons);
}

/* A shipped lesson, as one student's homework. It is unprepared, so it has no answers to reach for.
 */
static void open_sheet(App *app, Random *random)
{
    Error error;
    Levels lessons = levels_list_lessons();
    int index = random_below(random, lessons.count);
    Lesson *lesson = read_lesson_file(lessons.items[index].path, NULL, &error);
    lesson->version =
        (Version){alloc_string("monkey"), alloc_string("Student 01"), text_new("K7M2-%04d", index)};
    sheet_open(app, lesson);
    levels_free(&lessons);
}

static void open_editor(App *app, Random *random)
{
    Puzzle *puzzle = random_below(random, 4) == 0 ? NULL : any_puzzle(random);
    editor_open(app, puzzle, NULL, NULL);
    puzzle_free(puzzle);
}

static void open_hunt(App *app, Random *random)
{
    Puzzle *puzzle = pilot_puzzle(FAMILIES[random_below(random, COUNT_OF(FAMILIES))], 1);
    editor_open(app, puzzle, NULL, NULL);
    puzzle_free(puzzle);
    editor_open_hunt((Editor *)app->screens[app->screen_count - 1]);
    app_handle(app, &(Event){.kind = EVENT_KEY, .key = "h12"[random_below(random, 3)]});
}

static void open_help(App *app, Random *random)
{
    static const Help help = {"", {&BOARD_KEYS, &PLAY_KEYS}};
    open_play(app, random);
    help_open(app, &help);
}

static void open_choice_box(App *app, Random *random)
{
    open_editor(app, random);
    editor_ask_to_leave((Editor *)app->screens[app->screen_count - 1], THEN_GO_BACK);
}

static void open_text_box(App *app, Random *random)
{
    open_editor(app, random);
    editor_save_as((Editor *)app->screens[app->screen_count - 1], THEN_STAY);
}

#define DEFINE_PLAIN_OPENER(name, opener)                                                          \
    static void name(App *app, Random *random)                                                     \
    {                                                                                              \
        (void)random;                                                                              \
        opener(app);                                                                               \
    }

DEFINE_PLAIN_OPENER(open_menu, menu_open)
DEFINE_PLAIN_OPENER(open_browser, browser_open)
DEFINE_PLAIN_OPENER(open_games, games_open)
DEFINE_PLAIN_OPENER(open_calendar, calendar_open)
DEFINE_PLAIN_OPENER(open_family_form, quiz_open_form)
DEFINE_PLAIN_OPENER(open_settings, settings_form_open)
DEFINE_PLAIN_OPENER(open_key_form, key_form_open)
DEFINE_PLAIN_OPENER(open_lesson_list, lesson_list_open)

const SightInfo SIGHTS[SIGHT_COUNT + 1] = {
    [SIGHT_MENU] = {"menu", open_menu, {&LIST_KEYS}},
    [SIGHT_BROWSER] = {"browser", open_browser, {&LIST_KEYS, &BROWSER_KEYS}},
    [SIGHT_GAMES] = {"unfinished games", open_games, {&LIST_KEYS, &GAMES_KEYS}},
    [SIGHT_CALENDAR] = {"calendar", open_calendar, {&LIST_KEYS, &CALENDAR_KEYS}},
    [SIGHT_FAMILY_FORM] = {"family form", open_family_form, {&LIST_KEYS}},
    [SIGHT_SETTINGS] = {"settings", open_settings, {&LIST_KEYS}},
    [SIGHT_KEY_FORM] = {"key form", open_key_form, {&LIST_KEYS, &REBIND_KEYS}},
    [SIGHT_PLAY] = {"play", open_play, {&BOARD_KEYS, &PLAY_KEYS}},
    [SIGHT_REPLAY] = {"replay", open_replay, {&WATCH_KEYS}},
    [SIGHT_RACE] = {"race", open_race, {&BOARD_KEYS, &RACE_KEYS}},
    [SIGHT_RACE_RESULTS] = {"race results", open_race_results, {&LIST_KEYS, &RACE_KEYS}},
    [SIGHT_PROJECTOR] = {"projector", open_projector, {&BOARD_KEYS, &VOTE_KEYS}},
    [SIGHT_QUIZ] = {"quiz", open_quiz, {&QUIZ_KEYS, &VOTE_KEYS}},
    [SIGHT_WHY] = {"why", open_why, {&WHY_KEYS}},
    [SIGHT_LAB] = {"lab", open_lab, {&BOARD_KEYS, &LAB_KEYS}},
    [SIGHT_MAP] = {"map", open_map, {&BOARD_KEYS, &PLAY_KEYS}},
    [SIGHT_LESSON_LIST] = {"lesson list", open_lesson_list, {&LIST_KEYS}},
    [SIGHT_LESSON] = {"lesson", open_lesson, {&BOARD_KEYS, &LESSON_KEYS}},
    [SIGHT_SHEET] = {"homework", open_sheet, {&LIST_KEYS, &SHEET_KEYS}},
    [SIGHT_EDITOR] = {"editor", open_editor, {&CURSOR_KEYS, &COMMAND_KEYS}},
    [SIGHT_HUNT] = {"hunt", open_hunt, {&LIST_KEYS}},
    [SIGHT_HELP] = {"help", open_help, {&LIST_KEYS}},
    [SIGHT_CHOICE_BOX] = {"choice box", open_choice_box, {&LIST_KEYS}},
    [SIGHT_TEXT_BOX] = {"text box", open_text_box, {NULL}},
    [SIGHT_COUNT] = {"unlisted screen", NULL, {NULL}},
};

Sight sight_of(const Screen *screen)
{
    static const ScreenType *types[SIGHT_COUNT];
    for (int sight = 0; sight < SIGHT_COUNT; sight++) {
        if (!types[sight]) {
            Pilot *pilot = pilot_new();
            SIGHTS[sight].open(&pilot->app, &(Random){1});
            types[sight] = pilot->app.screens[pilot->app.screen_count - 1]->type;
            pilot_free(pilot);
        }
        if (types[sight] == screen->type) {
            return (Sight)sight;
        }
    }
    return SIGHT_COUNT;
}
