/* The play screen under tools and gates. */
#include "base/platform.h"
#include "base/random.h"
#include "game/impossible_claim.h"
#include "support/pilot.h"
#include "ui/play/play.h"
#include "ui/start.h"
#include "unit/harness.h"

#include <stdatomic.h>
#include <time.h>

#define ODD_TRAY "'graph':'grid:3x2','start':[2,1,3,4,5,0],'goal':[1,2,3,4,5,0]"
#define ROW                                                                                        \
    "'vertices':[{'id':0,'x':0,'y':0},{'id':1,'x':1,'y':0},{'id':2,'x':2,'y':0},"                  \
    "{'id':3,'x':3,'y':0}]"

static const char SWAP[] = "{" ODD_TRAY ",'tools':{'swap':1}}";
static const char SWAP_AT[] = "{" ODD_TRAY ",'tools':{'swap':{'count':1,'at':[2,5]}}}";
static const char SWAP_PAIR[] = "{" ODD_TRAY ",'tools':{'swap':{'count':1,'between':[[0,1]]}}}";
static const char LIFT[] = "{" ODD_TRAY ",'tools':{'lift':1}}";
static const char LINK[] = "{" ODD_TRAY ",'tools':{'link':1}}";
static const char IMPOSSIBLE_LEVEL[] =
    "{" ODD_TRAY ",'unreachable':true,'hide_verdict':true,'closing':'Parity wins.'}";
static const char TWINS[] =
    "{'graph':'path:4','start':[1,2,1,0],'goal':[2,1,1,0],'tools':{'lift':1}}";
static const char TRAP[] = "{'graph':{" ROW ",'edges':[[0,1],[1,2],"
                           "{'from':2,'to':3,'one_way':true}]},'start':[0,7,0,0],'goal':[7,0,0,0]}";
static const char BRIDGE[] = "{'graph':{" ROW ",'edges':[[0,1],{'from':1,'to':2,'uses':1},[2,3]]},"
                             "'start':[0,7,0,0],'goal':[0,0,0,7]}";
static const char MIXED[] =
    "{'graph':{'vertices':6,'edges':[[0,1],[1,2],{'from':2,'to':3,'one_way':true},[3,4],[4,5],"
    "{'from':5,'to':0,'uses':3},{'from':1,'to':4,'uses':2}]},'start':[1,2,3,1,0,0],"
    "'goal':[0,3,2,0,1,1],'tools':{'swap':{'count':1,'at':[0,1]},'lift':1,'link':1}}";

static Play *play_of(const Pilot *pilot)
{
    return (Play *)pilot->app.screens[0];
}

static bool is_searching(Pilot *pilot)
{
    Play *play = play_of(pilot);
    return hint_search_is_busy(play->hints.hint_search) ||
           verdict_tracker_is_busy(play->widget.tracker);
}

static void press(Pilot *pilot, const char *keys)
{
    pilot_press(pilot, keys);
    pilot_settle(pilot, is_searching);
}

/* The JSON has single quotes, to be legible here. */
static Puzzle *puzzle_of(const char *json)
{
    char *line = alloc_string(json);
    for (char *at = line; *at; at++) {
        *at = (char)(*at == '\'' ? '"' : *at);
    }
    Puzzle *puzzle = pilot_puzzle(line, NONE);
    free(line);
    return puzzle;
}

static Pilot *start(const char *json)
{
    Pilot *pilot = pilot_new();
    play_open(&pilot->app, puzzle_of(json));
    pilot_settle(pilot, is_searching);
    return pilot;
}

static void click_vertex(Pilot *pilot, int vertex)
{
    pilot_screen(pilot);
    Rect tile = board_view_tile(play_of(pilot)->widget.view, vertex);
    pilot_send(pilot, (Event){EVENT_CLICK, 0, tile.x + tile.width / 2, tile.y + tile.height / 2});
    pilot_settle(pilot, is_searching);
}

TEST(a_granted_swap_is_no_assistance_and_a_further_one_is)
{
    Pilot *pilot = start(SWAP);
    ASSERT_SEES(pilot, "✗ UNREACHABLE");
    ASSERT_SEES(pilot, "TOOLS CAN WIN");
    ASSERT_SEES(pilot, "1 swap left");
    press(pilot, "s 3 4");
    ASSERT_SEES(pilot, "✓ REACHABLE");
    ASSERT_SEES(pilot, "0 swaps left");
    ASSERT_LACKS(pilot, "assisted");

    press(pilot, "s");
    ASSERT_SEES(pilot, "this one is a cheat");
    press(pilot, "3 4");
    ASSERT_SEES(pilot, "assisted   moves");
    pilot_free(pilot);
}

TEST(a_win_by_tools_alone_counts_no_slides)
{
    Pilot *pilot = start("{" ODD_TRAY ",'tools':{'swap':1},'par':0}");
    ASSERT_SEES(pilot, "\n TOOLS CAN WIN ");
    press(pilot, "d y");
    ASSERT_SEES(pilot, "moves 0   tools alone can win   0:00");
    press(pilot, "d s 1 2");
    ASSERT_SEES(pilot, "1 swap in 0:00");
    ASSERT_SEES(pilot, "Not one slide needed");
    ASSERT_SEES(pilot, "moves 0   0:00");
    pilot_free(pilot);
}

TEST(an_enter_just_after_a_typed_winning_move_leaves_the_win_on_view)
{
    Pilot *pilot = start(SWAP);
    press(pilot, "s 1 2 Enter");
    ASSERT_SEES(pilot, "SOLVED");
    press(pilot, "Enter");
    ASSERT_SEES(pilot, "A new shuffle");
    pilot_free(pilot);

    pilot = start(SWAP);
    press(pilot, "s 1 2");
    pilot_wait(pilot, 1);
    press(pilot, "Enter");
    ASSERT_SEES(pilot, "A new shuffle");
    pilot_free(pilot);
}

TEST(a_crowded_footer_still_offers_why_not)
{
    Pilot *pilot = start("{'graph':'path:4','start':[2,1,0,0],'goal':[1,2,0,0],"
                         "'tools':{'swap':1,'lift':1,'link':1}}");
    ASSERT_SEES(pilot, "w why not");
    press(pilot, "v");
    ASSERT_LACKS(pilot, "w why");
    pilot_free(pilot);
}

TEST(a_cheat_is_named_and_its_win_says_why_it_has_no_stars)
{
    Pilot *pilot = start("{" ODD_TRAY "}");
    ASSERT_SEES(pilot, "s cheat");
    press(pilot, "s 1 2");
    ASSERT_SEES(pilot, "Assisted, so no stars");
    pilot_free(pilot);
}

TEST(a_refused_tool_says_why)
{
    Pilot *pilot = start(SWAP_PAIR);
    press(pilot, "x");
    ASSERT_SEES(pilot, "gives you no lift");
    press(pilot, "s 1 5");
    ASSERT_SEES(pilot, "only works on the marked places");
    press(pilot, "2");
    ASSERT_SEES(pilot, "SOLVED");
    pilot_free(pilot);
}

TEST(lifting_a_twin_asks_which_place_goes)
{
    Pilot *pilot = start(TWINS);
    press(pilot, "x");
    click_vertex(pilot, 0);
    ASSERT_SEES(pilot, "Which");
    click_vertex(pilot, 0);
    ASSERT_SEES(pilot, "does not have this pebble there");
    click_vertex(pilot, 2);
    ASSERT_SEES(pilot, "✓ REACHABLE");
    ck_assert_int_eq(play_of(pilot)->widget.game->now->goal[2], HOLE);
    pilot_free(pilot);
}

TEST(a_wasted_link_loses_at_once_and_can_be_rewound)
{
    Pilot *pilot = start(LINK);
    pilot_click(pilot, "1 link left");
    click_vertex(pilot, 0);
    click_vertex(pilot, 1);
    ASSERT_SEES(pilot, "joins those two already");
    click_vertex(pilot, 5);
    ASSERT_SEES(pilot, "lost by the link");
    press(pilot, "↓ z c Enter");
    ASSERT_SEES(pilot, "TOOLS CAN WIN");
    ck_assert_int_eq(play_of(pilot)->widget.game->done, 0);
    pilot_free(pilot);
}

TEST(a_fatal_move_is_named_and_rewound)
{
    Pilot *pilot = start(TRAP);
    press(pilot, "] →");
    ASSERT_SEES(pilot, "✓ REACHABLE");
    press(pilot, "→");
    ASSERT_SEES(pilot, "✗ UNREACHABLE");
    ASSERT_SEES(pilot, "lost by move 2 (pebble 7)");
    press(pilot, "←");
    ASSERT_SEES(pilot, "that edge is one-way");
    press(pilot, "7");
    ASSERT_SEES(pilot, "that edge is one-way");
    press(pilot, "z");
    ASSERT_SEES(pilot, "✓ REACHABLE");
    ASSERT_SEES(pilot, "moves 1");
    pilot_free(pilot);
}

TEST(a_hidden_verdict_is_not_given_away)
{
    Pilot *pilot = start(TRAP);
    press(pilot, "v ] → →");
    static const char *const telltales[] = {"REACHABLE", "lost", "rewind", "to go"};
    for (int i = 0; i < COUNT_OF(telltales); i++) {
        ASSERT_LACKS(pilot, telltales[i]);
    }
    press(pilot, "z");
    ASSERT_SEES(pilot, "moves 2");
    pilot_free(pilot);
}

TEST(a_shuffle_under_gates_can_be_won)
{
    Pilot *pilot = start(TRAP);
    for (int i = 0; i < 20; i++) {
        press(pilot, "n");
        ASSERT_LACKS(pilot, "UNREACHABLE");
    }
    pilot_free(pilot);
}

TEST(a_crumbled_edge_says_so)
{
    Pilot *pilot = start(BRIDGE);
    press(pilot, "] → ←");
    ASSERT_SEES(pilot, "that edge has crumbled");
    ASSERT_SEES(pilot, "to go 1");
    pilot_free(pilot);
}

static const char *const WINNABLE[] = {SWAP, SWAP_AT, LIFT, LINK, TWINS, TRAP, BRIDGE, MIXED};

TEST_EACH(hints_and_the_solution_win_under_all_rules, COUNT_OF(WINNABLE))
{
    static const char *const ways[] = {"t", "Enter t"};
    for (int way = 0; way <= COUNT_OF(ways); way++) {
        Pilot *pilot = start(WINNABLE[row]);
        const HintPlan *plan = hint_search_plan(play_of(pilot)->hints.hint_search);
        int fewest = hint_plan_distance(plan);
        int steps = plan->steps.count;

        press(pilot, way < COUNT_OF(ways) ? "t t" : "p y");
        for (int i = 0; way < COUNT_OF(ways) && !play_of(pilot)->is_won && i < steps; i++) {
            press(pilot, ways[way]);
        }
        pilot_wait(pilot, steps);
        ASSERT_SEES(pilot, "SOLVED");
        ck_assert_int_eq(play_of(pilot)->widget.game->moves, fewest);
        ck_assert_int_eq(play_of(pilot)->widget.game->swaps, 0);
        pilot_free(pilot);
    }
}

TEST_EACH(the_verdict_shown_is_always_that_of_a_fresh_judgement, COUNT_OF(WINNABLE))
{
    static const char *const keys[] = {"←",     "↑", "↓", "→", "←", "↑", "↓", "→", "Tab", "Enter",
                                       "Enter", "s", "x", "c", "z", "u", "y", "t", "1",   "2"};
    Pilot *pilot = start(WINNABLE[row]);
    BoardWidget *widget = &play_of(pilot)->widget;
    Random random = {(uint64_t)row};

    for (int i = 0; i < 150; i++) {
        const char *key = keys[random_below(&random, COUNT_OF(keys))];
        pilot_press(pilot, play_of(pilot)->is_won ? "r" : key);
        Position now = puzzle_position(widget->game->now);
        KnownVerdicts shown = board_widget_verdicts(widget);
        ck_assert(!shown.has_sliding ||
                  shown.sliding.verdict ==
                      judge_sliding(now, JUDGE_USUAL_SEARCH, &(Effort){0}).verdict);
        ck_assert(!shown.has_with_tools ||
                  shown.with_tools ==
                      judge_with_tools(now, JUDGE_USUAL_SEARCH, &(Effort){0}).verdict);
    }
    pilot_free(pilot);
}

/* Its verdict takes the longest search that the game allows. */
static Puzzle *crumbling_tray(void)
{
    Puzzle *puzzle = pilot_puzzle("grid:6x6", 1);
    EdgeList edges = graph_edges(&puzzle->graph);
    for (int i = 0; i < edges.count; i++) {
        gates_add(&puzzle->rules.gates,
                  (Passage){edges.items[i].from, edges.items[i].to, false, 6});
    }
    gates_settle(&puzzle->rules.gates, NULL);
    free(edges.items);
    return puzzle;
}

TEST(a_long_search_says_so_and_holds_up_no_key)
{
    Pilot *pilot = pilot_new();
    play_open(&pilot->app, crumbling_tray());
    ASSERT_SEES(pilot, "THINKING");
    pilot_press(pilot, "← → ↑ ↓");
    ck_assert_int_gt(play_of(pilot)->widget.game->moves, 0);
    ASSERT_LACKS(pilot, "REACHABLE");
    pilot_free(pilot);
}

TEST(no_route_is_sought_unasked_while_the_verdict_is)
{
    Pilot *pilot = pilot_new();
    play_open(&pilot->app, crumbling_tray());
    ASSERT_SEES(pilot, "THINKING");
    ck_assert(!hint_search_is_busy(play_of(pilot)->hints.hint_search));
    pilot_press(pilot, "t");
    ck_assert(hint_search_is_busy(play_of(pilot)->hints.hint_search));
    pilot_free(pilot);
}

TEST(the_help_fits_the_usual_window)
{
    Pilot *pilot = start(SWAP);
    press(pilot, "?");
    ASSERT_SEES(pilot, "call it impossible");
    ASSERT_LACKS(pilot, "scroll");
    pilot_free(pilot);
}

/* As in a game that is resumed, no earlier position has been judged. */
TEST(the_fatal_move_is_found_afterwards)
{
    Game *game = game_new(puzzle_of(TRAP));
    static const int path[] = {1, 2, 1, 2, 3};
    for (int i = 1; i < COUNT_OF(path); i++) {
        ck_assert(game_act(game, (GameStep){STEP_SLIDE, path[i - 1], path[i], false}));
    }

    VerdictTracker *tracker = verdict_tracker_new();
    time_t began = time(NULL);
    for (verdict_tracker_track(tracker, game); verdict_tracker_is_busy(tracker);
         verdict_tracker_track(tracker, game)) {
        pilot_nap(began);
        verdict_tracker_collect(tracker);
    }
    ck_assert_int_eq(verdict_tracker_turning_point(tracker).done, 3);
    ck_assert(verdict_tracker_turning_point(tracker).is_fatal);
    verdict_tracker_free(tracker);
    game_free(game);
}

static atomic_bool has_news;

static void note_news(void)
{
    has_news = true;
}

/* A frame asks for the verdicts several times. The board is too large to be settled at a glance. */
TEST(a_search_that_ends_during_a_frame_shows_only_in_the_next)
{
    Puzzle *puzzle = pilot_puzzle("cycle:600", 1);
    gates_add(&puzzle->rules.gates, (Passage){0, 1, true, UNLIMITED});
    gates_settle(&puzzle->rules.gates, NULL);
    Game *game = game_new(puzzle);
    platform.wake = note_news;
    VerdictTracker *tracker = verdict_tracker_new();

    ck_assert(!verdict_tracker_track(tracker, game).has_sliding);
    time_t began = time(NULL);
    while (!has_news) {
        pilot_nap(began);
    }
    ck_assert(!verdict_tracker_track(tracker, game).has_sliding);
    ck_assert(verdict_tracker_is_busy(tracker));

    verdict_tracker_collect(tracker);
    KnownVerdicts known = verdict_tracker_track(tracker, game);
    ck_assert(known.has_sliding && known.sliding.verdict == VERDICT_REACHABLE);
    verdict_tracker_free(tracker);
    game_free(game);
}

TEST(a_right_claim_wins_and_a_wrong_reason_is_counted)
{
    Pilot *pilot = start(IMPOSSIBLE_LEVEL);
    ASSERT_SEES(pilot, "HIDDEN");
    press(pilot, "!");
    pilot_click(pilot, "A ring keeps");
    ASSERT_SEES(pilot, "no proof here");
    ASSERT_LACKS(pilot, "Impossible, yes");
    press(pilot, "!");
    pilot_click(pilot, "odd number of swaps");
    ASSERT_SEES(pilot, "WELL CALLED");
    ASSERT_SEES(pilot, "Parity wins.");
    ASSERT_SEES(pilot, "After 1 wrong call");
    ASSERT_LACKS(pilot, "assisted");
    pilot_free(pilot);
}

TEST_EACH(peeking_at_a_claim_is_assistance, 3)
{
    static const char *const keys[] = {"v", "t", "p y"};
    Pilot *pilot = start(IMPOSSIBLE_LEVEL);
    press(pilot, keys[row]);
    ASSERT_SEES(pilot, "assisted");
    pilot_free(pilot);
}

TEST_EACH(showing_the_verdict_is_assistance_only_where_the_level_hides_it, 2)
{
    Pilot *pilot = start(row == 0 ? "{'graph':'path:3','start':[1,2,0],'goal':[0,1,2]}"
                                  : "{'graph':'path:3','start':[1,2,0],'goal':[0,1,2],"
                                    "'hide_verdict':true}");
    press(pilot, "v v");
    ck_assert_int_eq(game_is_assisted(play_of(pilot)->widget.game), row == 1);
    pilot_free(pilot);
}

TEST_EACH(claiming_that_a_winnable_level_is_impossible_is_wrong, 2)
{
    Pilot *pilot = start(row == 0 ? TRAP : SWAP);
    press(pilot, "! 1");
    ASSERT_SEES(pilot, "Wrong call");
    ck_assert_int_eq(play_of(pilot)->progress.current.tally.wrong_claims, 1);
    pilot_free(pilot);
}

/* `also` is true of the board as well, and so must not be offered as a wrong answer. */
static const struct {
    const char *json;
    Claim right;
    Claim also;
} CLAIM_CASES[] = {
    {IMPOSSIBLE_LEVEL, CLAIM_PARITY, CLAIM_COUNT},
    {"{'graph':'cycle:4','start':[2,1,3,0],'goal':[1,2,3,0]}", CLAIM_RING, CLAIM_PARITY},
    {"{'graph':'path:3','start':[2,1,0],'goal':[1,2,0]}", CLAIM_BOTTLENECK, CLAIM_PARITY},
    {"{'graph':'path:2','start':[2,1],'goal':[1,2]}", CLAIM_FROZEN, CLAIM_BOTTLENECK},
    {"{'graph':{'vertices':2,'edges':[]},'start':[1,0],'goal':[0,1]}", CLAIM_APART, CLAIM_HOLE},
    {"{'graph':'theta0','start':[2,1,3,4,5,6,0],'goal':[1,2,3,4,5,6,0]}", CLAIM_THETA0,
     CLAIM_COUNT},
    {"{'graph':{'vertices':2,'edges':[{'from':1,'to':0,'one_way':true}]},'start':[1,0],"
     "'goal':[0,1]}",
     CLAIM_GATES, CLAIM_FROZEN},
};

TEST_EACH(a_claim_has_three_or_four_reasons_and_one_is_true, COUNT_OF(CLAIM_CASES))
{
    Game *game = game_new(puzzle_of(CLAIM_CASES[row].json));
    ClaimChoices choices = claim_choices_new(game->now, game_analysis(game), true);
    ck_assert_int_ge(choices.count, 3);
    ck_assert_int_eq(choices.claims[choices.right], CLAIM_CASES[row].right);
    for (int i = 0; i < choices.count; i++) {
        ck_assert_int_ne(choices.claims[i], CLAIM_CASES[row].also);
    }
    game_free(game);
}
