/* Sending a pebble, and keys and clicks that must never do more than the player meant. */
#include "base/random.h"
#include "design/generate/daily.h"
#include "game/route.h"
#include "support/pilot.h"
#include "ui/play/play.h"
#include "ui/start.h"
#include "unit/harness.h"

#include <string.h>

/* In these files a single quote stands for a double one. */
#define ONCE(from, to) "{'from':" #from ",'to':" #to ",'uses':1}"
#define ROW(more) "{'graph':'grid:5x1','start':[1,0,0,0,0],'goal':[0,0,0,0,1]" more "}"
#define SQUARE(edges, more)                                                                        \
    "{'graph':{'vertices':[{'id':0,'x':0,'y':0},{'id':1,'x':1,'y':0},{'id':2,'x':1,'y':1},"        \
    "{'id':3,'x':0,'y':1}],'edges':[" edges "]}," more "}"

static const char ICE[] = SQUARE(ONCE(0, 1) "," ONCE(1, 2) "," ONCE(2, 3) "," ONCE(3, 0),
                                 "'start':['Dog',0,0,0],'goal':[0,0,'Dog',0]");
static const char SPOT[] = "{'graph':'grid:3x2','start':['S','P','T',0,0,'U'],"
                           "'goal':['T','P','S',0,0,'U']}";
static const char KNIGHT[] =
    "{'graph':'knight:3x3','start':[1,0,0,0,0,0,0,0,0],'goal':[0,0,0,0,0,0,0,0,1]}";

static Puzzle *load(const char *source)
{
    char *text = alloc_string(source);
    for (char *quote = text; (quote = strchr(quote, '\'')) != NULL;) {
        *quote = '"';
    }
    Puzzle *puzzle = pilot_puzzle(text, NONE);
    free(text);
    return puzzle;
}

static Pilot *start(const char *source)
{
    Pilot *pilot = pilot_new();
    play_open(&pilot->app, load(source));
    return pilot;
}

static Play *play_of(const Pilot *pilot)
{
    return (Play *)pilot->app.screens[0];
}

static Game *game_of(const Pilot *pilot)
{
    return play_of(pilot)->widget.game;
}

/* Presses on the first vertex, drags over the others, and lets go. Each digit is a vertex. */
static void drag(Pilot *pilot, const char *vertices)
{
    Event event = {0};
    for (const char *at = vertices; *at; at++) {
        pilot_screen(pilot);
        Rect tile = board_view_tile(play_of(pilot)->widget.view, *at - '0');
        event = (Event){at == vertices ? EVENT_CLICK : EVENT_DRAG, 0, tile.x + tile.width / 2,
                        tile.y + tile.height / 2};
        pilot_send(pilot, event);
    }
    event.kind = EVENT_RELEASE;
    pilot_send(pilot, event);
}

static void click(Pilot *pilot, const char *vertices)
{
    for (const char *at = vertices; *at; at++) {
        drag(pilot, (char[]){*at, '\0'});
    }
}

TEST_EACH(a_sent_pebble_counts_by_the_metric_and_is_one_undo, 9)
{
    static const char *const rows[] = {ROW(""), ROW(",'metric':'runs'"), ROW(",'metric':'lines'")};
    static const int moves[] = {3, 1, 3};
    Pilot *pilot = start(rows[row / 3]);
    if (row % 3 == 0) {
        drag(pilot, "03");
    } else if (row % 3 == 1) {
        click(pilot, "03");
    } else {
        pilot_press(pilot, "] Enter → → Enter");
    }
    ck_assert_int_ne(game_of(pilot)->now->start[3], HOLE);
    ck_assert_int_eq(game_of(pilot)->moves, moves[row / 3]);
    pilot_press(pilot, "u");
    ck_assert_int_eq(game_of(pilot)->done, 0);
    pilot_press(pilot, "y");
    ck_assert_int_eq(game_of(pilot)->done, 3);
    pilot_free(pilot);
}

TEST_EACH(a_swipe_need_not_end_on_a_hole, 5)
{
    static const struct {
        int last_passed;
        int arrow;
        int end;
    } swipes[] = {
        {0, PRESS_RIGHT, 1}, {2, PRESS_RIGHT, 2}, {0, PRESS_LEFT, 0}, {0, 0, 0}, {2, 0, 0}};
    Pilot *pilot = start(ROW(""));
    for (int vertex = 0; vertex <= swipes[row].last_passed; vertex++) {
        pilot_screen(pilot);
        Rect tile = board_view_tile(play_of(pilot)->widget.view, vertex);
        pilot_send(pilot, (Event){vertex == 0 ? EVENT_CLICK : EVENT_DRAG, 0,
                                  tile.x + tile.width / 2, tile.y + tile.height / 2});
    }
    pilot_send(pilot, (Event){EVENT_RELEASE, swipes[row].arrow, 0, 0});
    ck_assert_int_ne(game_of(pilot)->now->start[swipes[row].end], HOLE);
    pilot_free(pilot);
}

TEST(a_way_that_finishes_a_line_is_taken_first)
{
    Game *game = game_new(load("{'graph':'grid:3x3','start':[0,0,0,1,2,0,0,0,0],"
                               "'goal':[1,2,0,0,0,0,0,0,0],'metric':'lines'}"));
    game_act(game, (GameStep){STEP_SLIDE, 4, 5, false});
    IntList way = {0};
    ck_assert_int_eq(route_find(game, 3, 1, &way), ROUTE_FOUND);
    ck_assert_int_eq(way.items[1], 4);
    list_free(&way);
    game_free(game);
}

TEST(no_click_or_label_chooses_among_crumbling_ways)
{
    Pilot *pilot = start(ICE);
    click(pilot, "000");
    pilot_press(pilot, "Esc D o g D o g Esc");
    click(pilot, "02");
    ASSERT_SEES(pilot, "Several ways");
    drag(pilot, "02");
    ck_assert_int_eq(game_of(pilot)->done, 0);

    drag(pilot, "01032");
    ASSERT_SEES(pilot, "SOLVED");
    ck_assert_int_eq(game_of(pilot)->done, 2);
    ck_assert_int_eq(game_of(pilot)->history[0].to, 3);
    pilot_free(pilot);
}

TEST(a_typed_label_does_not_choose_which_twin_crosses_a_gate)
{
    Pilot *pilot = start(SQUARE(ONCE(0, 1) "," ONCE(2, 3), "'start':[1,0,1,0],'goal':[0,1,1,0]"));
    pilot_press(pilot, "1");
    ASSERT_SEES(pilot, "More than one pebble 1");
    ck_assert_int_eq(game_of(pilot)->done, 0);
    pilot_free(pilot);
}

TEST_EACH(a_knight_is_sent_by_a_drag_or_a_second_click, 2)
{
    Pilot *pilot = start(KNIGHT);
    if (row == 0) {
        drag(pilot, "048");
    } else {
        click(pilot, "08");
        ASSERT_SEES(pilot, "4 jumps");
        ck_assert_int_eq(game_of(pilot)->done, 0);
        click(pilot, "8");
    }
    ASSERT_SEES(pilot, "SOLVED");
    ck_assert_int_eq(game_of(pilot)->moves, 4);
    pilot_free(pilot);
}

TEST(a_drag_turns_a_pebble_on_a_track_and_sends_any_other)
{
    Pilot *pilot = start("{'graph':'grid:3x3','start':[1,2,3,0,0,0,4,0,0],"
                         "'goal':[4,2,3,0,0,0,1,0,0],'turns':[{'name':'top','cycles':[[0,1,2]]}]}");
    drag(pilot, "01");
    ck_assert_int_eq(game_of(pilot)->done, 1);
    ck_assert_int_eq(game_of(pilot)->history[0].kind, STEP_TURN);
    drag(pilot, "68");
    ck_assert_int_eq(game_of(pilot)->done, 3);
    click(pilot, "06");
    ck_assert_int_eq(game_of(pilot)->done, 5);
    ck_assert_int_ne(game_of(pilot)->now->start[6], HOLE);
    pilot_free(pilot);
}

TEST(a_click_does_not_choose_which_row_crosses_a_gate)
{
    Pilot *pilot = start("{'graph':{'shape':'tray','vertices':[{'id':0,'x':0,'y':0},"
                         "{'id':1,'x':1,'y':0},{'id':2,'x':2,'y':0},{'id':3,'x':3,'y':0},"
                         "{'id':4,'x':4,'y':0}],'edges':[" ONCE(0, 1) ",[1,2],[2,3]," ONCE(
                             3, 4) "]},"
                                   "'start':[0,1,2,3,0],'goal':[1,2,3,0,0]}");
    click(pilot, "2");
    ASSERT_SEES(pilot, "more than one way");
    ck_assert_int_eq(game_of(pilot)->done, 0);
    pilot_free(pilot);
}

TEST(time_in_the_map_is_saved_by_a_quit_from_there)
{
    Pilot *pilot = start(ROW(""));
    pilot_press(pilot, "→ m");
    pilot_wait(pilot, 60);
    pilot_press(pilot, "q");
    pilot_free(pilot);

    pilot = pilot_new();
    play_open_or_resume(&pilot->app, load(ROW("")));
    ASSERT_SEES(pilot, "1:00");
    pilot_free(pilot);
}

enum {
    SIZE = 6,
    MOST_WAYS = 80
};

typedef struct {
    uint64_t gates[MOST_WAYS];
    int length[MOST_WAYS];
    int count;
} Ways;

static uint64_t gate_bit(const Game *game, int from, int to)
{
    return gates_find(&game->puzzle->rules.gates, from, to) ? 1ULL << (from * SIZE + to) : 0;
}

/* Every simple way, found by playing it. */
static void list_ways(Game *game, int at, int to, int seen, uint64_t gates, Ways *ways)
{
    if (at == to) {
        ways->gates[ways->count] = gates;
        ways->length[ways->count++] = game->done;
        return;
    }
    for (int next = 0; next < SIZE; next++) {
        if (!(seen >> next & 1) && game_act(game, (GameStep){STEP_SLIDE, at, next, false})) {
            list_ways(game, next, to, seen | 1 << next, gates | gate_bit(game, at, next), ways);
            game_undo(game);
        }
    }
}

static Game *random_game(Random *random)
{
    static const char *const kinds[] = {"", "", ",'uses':1", ",'one_way':true"};
    Text text = {0};
    text_add(&text, "{'start':[1,0,0,0,0,2],'goal':[0,1,0,0,0,2],'graph':{'vertices':6,'edges':[");
    for (int pair = 0; pair < SIZE * SIZE; pair++) {
        int low = pair / SIZE;
        int high = pair % SIZE;
        if (low < high && random_below(random, 2) && !(low == 0 && high == 4)) {
            bool flips = random_below(random, 4) == 0;
            text_format(&text, "{'from':%d,'to':%d%s},", flips ? high : low, flips ? low : high,
                        kinds[random_below(random, COUNT_OF(kinds))]);
        }
    }
    text_add(&text, "[5,0]]}}");
    Game *game = game_new(load(text_string(&text)));
    text_free(&text);
    return game;
}

TEST(a_route_is_the_shortest_way_that_crosses_only_forced_gates)
{
    Random random = {13};
    int outcomes[3] = {0};
    for (int round = 0; round < 150; round++) {
        Game *game = random_game(&random);
        Ways ways = {0};
        list_ways(game, 0, 4, 1, 0, &ways);
        uint64_t forced = UINT64_MAX;
        int shortest = SIZE;
        for (int i = 0; i < ways.count; i++) {
            forced &= ways.gates[i];
        }
        for (int i = 0; i < ways.count; i++) {
            shortest = ways.gates[i] == forced ? min_int(shortest, ways.length[i]) : shortest;
        }

        IntList way = {0};
        RouteOutcome outcome = route_find(game, 0, 4, &way);
        ck_assert_int_eq(outcome, ways.count == 0    ? ROUTE_BLOCKED
                                  : shortest == SIZE ? ROUTE_AMBIGUOUS
                                                     : ROUTE_FOUND);
        for (int i = 1; i < way.count; i++) {
            ck_assert((gate_bit(game, way.items[i - 1], way.items[i]) & ~forced) == 0);
            ck_assert(game_act(game, (GameStep){STEP_SLIDE, way.items[i - 1], way.items[i], true}));
        }
        ck_assert_int_eq(game->done, outcome == ROUTE_FOUND ? shortest : 0);
        outcomes[outcome]++;
        list_free(&way);
        game_free(game);
    }
    ck_assert(outcomes[ROUTE_FOUND] && outcomes[ROUTE_BLOCKED] && outcomes[ROUTE_AMBIGUOUS]);
}

TEST(a_key_that_is_a_label_and_a_command_asks_which)
{
    Pilot *pilot = start(SPOT);
    pilot_press(pilot, "t s p");
    ASSERT_SEES(pilot, "for pebble P, or p again");
    ck_assert(!game_is_assisted(game_of(pilot)));
    pilot_press(pilot, "Enter");
    ck_assert_int_eq(game_of(pilot)->done, 1);

    pilot_press(pilot, "S u");
    ck_assert_int_eq(game_of(pilot)->done, 2);
    pilot_press(pilot, "u u");
    ck_assert_int_eq(game_of(pilot)->done, 0);
    pilot_free(pilot);
}

TEST(a_click_on_the_footer_is_never_a_label)
{
    Pilot *pilot = start(SPOT);
    pilot_press(pilot, "P");
    pilot_click(pilot, "undo");
    ck_assert_int_eq(game_of(pilot)->done, 0);
    pilot_free(pilot);
}

TEST(a_label_in_small_letters_runs_no_command)
{
    Pilot *pilot = start("{'graph':'path:2','start':['Cat',0],'goal':[0,'Cat']}");
    pilot_press(pilot, "c a t");
    ASSERT_SEES(pilot, "SOLVED");
    ck_assert(!game_is_assisted(game_of(pilot)));
    pilot_free(pilot);
}

TEST(a_solution_is_shown_only_after_a_yes)
{
    Pilot *pilot = start(ROW(""));
    pilot_press(pilot, "p Enter p Esc");
    pilot_wait(pilot, 3);
    ck_assert(!game_is_assisted(game_of(pilot)));
    ASSERT_LACKS(pilot, "solution");
    pilot_press(pilot, "p");
    ASSERT_SEES(pilot, "Watch a solution?");
    pilot_free(pilot);
}

TEST(an_answered_prompt_goes_away)
{
    Pilot *pilot = start(ICE);
    pilot_press(pilot, "D →");
    ck_assert_int_eq(game_of(pilot)->done, 1);
    ck_assert_int_eq(game_of(pilot)->history[0].to, 1);
    ASSERT_LACKS(pilot, "Which way");
    pilot_free(pilot);
}

TEST(a_shuffle_is_not_titled_as_the_daily)
{
    Pilot *pilot = pilot_new();
    play_open(&pilot->app, daily_puzzle(0));
    ASSERT_SEES(pilot, DAILY_TITLE);
    pilot_press(pilot, "n");
    ASSERT_LACKS(pilot, DAILY_TITLE);
    pilot_press(pilot, "u");
    ASSERT_SEES(pilot, DAILY_TITLE);
    pilot_free(pilot);
}

TEST_EACH(the_clock_runs_under_every_screen_that_the_game_opens, 4)
{
    static const char *const keys[] = {"m", "g", "w", "?"};
    Pilot *pilot = start(ROW(""));
    pilot_press(pilot, "→");
    pilot_wait(pilot, 1);
    pilot_press(pilot, keys[row]);
    pilot_wait(pilot, 60);
    pilot_press(pilot, "Esc");
    ASSERT_SEES(pilot, "1:01");
    pilot_free(pilot);
}

TEST(a_pebble_that_is_home_is_not_left_to_do)
{
    Pilot *pilot =
        start("{'graph':{'vertices':9,'edges':[[0,1],[1,2],[2,3],[0,4],[4,5],[5,6],[6,7],"
              "[7,3],[1,8]]},'start':['Cat',0,1,0,0,0,0,0,0],"
              "'goal':[0,0,1,'Cat',0,0,0,0,0]}");
    pilot->height = 40;
    ASSERT_SEES(pilot, "get Cat home");
    pilot_free(pilot);
}

TEST_EACH(nothing_slides_on_a_chessboard_or_a_toy, 16)
{
    static const char *const keys[] = {"", "?", "m", "m ?", "g", "g ?", "o", "o ?"};
    Pilot *pilot = start(row < COUNT_OF(keys) ? KNIGHT : "loopover:3x3");
    pilot->width = 120;
    pilot->height = 50;
    pilot_press(pilot, keys[row % COUNT_OF(keys)]);
    ASSERT_LACKS(pilot, "slide");
    ASSERT_LACKS(pilot, "Slid");
    pilot_free(pilot);
}
