/* The group lab's keys. */
#include "ui/board/label_keys.h"
#include "ui/board/turning.h"
#include "ui/chrome.h"
#include "ui/lab/internal.h"
#include "ui/map/map.h"
#include "ui/why/why.h"
#include "ui/widgets/family_form.h"

enum {
    INFINITY_SIGN = 0x221E
};

static const Binding BINDINGS[] = {
    [LAB_PLAY] = {"play-a", {'a'}, "play", "play a loop"},
    {"play-b", {'b'}, NULL, NULL},
    {"play-c", {'c'}, NULL, NULL},
    {"play-d", {'d'}, NULL, NULL},
    {"play-e", {'e'}, NULL, NULL},
    {"play-f", {'f'}, NULL, NULL},
    [LAB_INVERT] = {"invert-a", {'A'}, "inverse", "play its inverse"},
    {"invert-b", {'B'}, NULL, NULL},
    {"invert-c", {'C'}, NULL, NULL},
    {"invert-d", {'D'}, NULL, NULL},
    {"invert-e", {'E'}, NULL, NULL},
    {"invert-f", {'F'}, NULL, NULL},
    [LAB_KEEP] = {"keep", {'o'}, "keep loop", "keep 'So far' as a loop"},
    [LAB_EXPRESSION] = {"expression", {'='}, "combine", "combine loops: [a,b]"},
    [LAB_FORGET] = {"forget", {'x'}, "forget", "forget a loop"},
    [LAB_SWAP] = {"swap", {'s'}, "swap", "swap two by hand"},
    [LAB_TRADE] = {"trade", {'t'}, "trade", "trade two by moving"},
    [LAB_ADD_HOLE] = {"add-hole", {'+'}, "holes", "add or fill a hole"},
    [LAB_FILL_HOLE] = {"fill-hole", {'-'}, NULL, NULL},
    [LAB_RESTART] = {"restart", {'r'}, "restart", "go back to the start"},
    [LAB_BOARD] = {"board", {'n'}, "new board", "choose another board"},
    [LAB_MAP] = {"map", {'m'}, "map", "map every board"},
    [LAB_WHY] = {"why", {'w'}, "why", "see the whole argument"},
    [LAB_MEMBER] = {"member", {'('}, "is it in?", "is (1 2) in the group?"},
    [LAB_GROUP] = {"group", {'g'}, "G or H", "switch between G and H"},
    [LAB_FIX] = {"fix", {'p'}, "fix", "fix or free a pebble"},
    [LAB_PREVIOUS_PAGE] = {"previous-page", {'<'}, "page", "page through elements"},
    [LAB_NEXT_PAGE] = {"next-page", {'>'}, NULL, NULL},
    [LAB_INFINITY] = {"infinity", {'i'}, "infinity", "the pebble at infinity"},
};
const KeyTable LAB_KEYS = {"lab", "The group lab", BINDINGS, COUNT_OF(BINDINGS), &BOARD_KEYS};

static const Binding VIEW_BINDINGS[] = {
    {"next-hole", {0}, "view", "go to the next view"},
    {"previous-hole", {0}, "hole", "mark another hole"},
};
static const KeyTable VIEW_KEYS = {NULL, NULL, VIEW_BINDINGS, COUNT_OF(VIEW_BINDINGS), &BOARD_KEYS};

static const Help HELP = {
    "Each place is named after the pebble that started there. (1 2 3) takes whatever is on place 1 "
    "to place 2, and products read from left to right. All loops make the group G, and the kept "
    "ones make H. "
    "A coset of G is all the boards with the hole home that one board can reach.",
    {&LAB_KEYS, &VIEW_KEYS, &BOARD_KEYS}};

static void swap_picked(void *context, const int *vertices)
{
    Lab *lab = context;
    board_widget_act(&lab->widget, (GameStep){STEP_SWAP, vertices[0], vertices[1], false});
}

static void ask_swap(Lab *lab)
{
    board_widget_ask(
        &lab->widget,
        (Question){.count = 2,
                   .prompts = {"Swap which pebble by hand? Click it, type it, or move to it "
                               "and pick it.",
                               "Swap it with which pebble?"},
                   .done = swap_picked,
                   .context = lab});
}

/* A partial goal has no arrangement to give. */
static Puzzle *sorted(Puzzle *puzzle)
{
    if (!rules_have_partial_goal(&puzzle->rules)) {
        memcpy(puzzle->start, puzzle->goal, sizeof(int) * (size_t)puzzle->graph.vertex_count);
    }
    return puzzle;
}

static void board_chosen(App *app, Puzzle *puzzle, void *context)
{
    (void)app;
    lab_unload(context);
    lab_load(context, sorted(puzzle));
}

static void open_on_board(Lab *lab, void (*open_screen)(App *app, const Puzzle *puzzle))
{
    Puzzle *puzzle = lab_puzzle(lab);
    open_screen(lab->screen.app, puzzle);
    puzzle_free(puzzle);
}

static void run_view_command(Lab *lab, int command)
{
    switch (command) {
    case LAB_MEMBER:
        lab_ask_member(lab);
        break;
    case LAB_GROUP:
        lab_show_group(lab, !lab->views.shows_subgroup);
        break;
    case LAB_FIX:
        lab_ask_fix(lab);
        break;
    case LAB_PREVIOUS_PAGE:
    case LAB_NEXT_PAGE:
        lab_turn_page(lab, command == LAB_NEXT_PAGE ? 1 : -1);
        break;
    default:
        lab_play_loop(lab, (command - LAB_PLAY) % LAB_MOST_LOOPS, command < LAB_INVERT ? 1 : -1);
    }
}

static void run_command(Lab *lab, int command)
{
    App *app = lab->screen.app;
    lab->widget.question.count = 0;
    lab->widget.selected = NONE;

    switch (command) {
    case LAB_KEEP:
        lab_keep_loop(lab);
        break;
    case LAB_EXPRESSION:
        lab_ask_expression(lab);
        break;
    case LAB_FORGET:
        lab_forget_loop(lab);
        break;
    case LAB_SWAP:
        ask_swap(lab);
        break;
    case LAB_TRADE:
        if (lab_has_turns(lab)) {
            board_widget_say(
                &lab->widget,
                "Trades need a board with no turns. Press %s to swap two pebbles by hand: "
                "if the coset stays the same, the moves can trade them.",
                keys_name(&LAB_KEYS, LAB_SWAP).text);
        } else {
            lab_ask_trade(lab);
        }
        break;
    case LAB_ADD_HOLE:
        lab_add_hole(lab);
        break;
    case LAB_FILL_HOLE:
        lab_fill_hole(lab);
        break;
    case LAB_RESTART:
        board_widget_restart(&lab->widget);
        break;
    case LAB_BOARD:
        family_form_open(app, (FamilyRequest){"Another board", "study", board_chosen, lab, false});
        break;
    case LAB_MAP:
        open_on_board(lab, map_open);
        break;
    case LAB_WHY:
        open_on_board(lab, why_open);
        break;
    default:
        run_view_command(lab, command);
    }
}

/* Any key ends a show or a search. Enter and Esc do no more than that. */
static bool interrupt(Lab *lab, const Event *event)
{
    if (board_widget_takes_late_enter(&lab->widget, event, lab->screen.app->now)) {
        return true;
    }

    bool was_busy = lab_is_showing(lab) || lab_is_searching(lab);
    worker_submit(lab->trader, NULL);
    worker_submit(lab->speller, NULL);
    lab_show_finish(lab);
    if (was_busy && (keys_find(&BOARD_KEYS, event) == BOARD_CONFIRM ||
                     keys_find(&COMMON_KEYS, event) == COMMON_BACK)) {
        return true;
    }
    lab_show_clear(lab);
    return false;
}

/* The key for the next hole goes through the views, and that for the previous still picks one. */
static bool handle_views(Lab *lab, const Event *event)
{
    if (keys_find(&BOARD_KEYS, event) == BOARD_NEXT_HOLE && lab->widget.question.count == 0) {
        board_widget_end_label(&lab->widget);
        lab_next_view(lab);
        return true;
    }
    if (lab->views.current == LAB_VIEW_MOBIUS && keys_find(&LAB_KEYS, event) == LAB_INFINITY) {
        int key = lab->screen.app->ascii ? 'i' : INFINITY_SIGN;
        board_widget_handle_stray(&lab->widget, &(Event){.kind = EVENT_KEY, .key = key});
        return true;
    }
    return lab_click_view(lab, event);
}

static void lab_handle(Screen *screen, const Event *event)
{
    Lab *lab = (Lab *)screen;
    bool is_press =
        event->kind == EVENT_KEY || event->kind == EVENT_CLICK || event->kind == EVENT_OTHER_CLICK;
    if (!is_press && !lab_is_showing(lab) && !lab_is_searching(lab)) {
        board_widget_handle(&lab->widget, event, screen->app->now);
    }
    Help help = turning_help(&lab->widget, &HELP);
    if (!is_press || interrupt(lab, event) || handle_views(lab, event) ||
        label_keys_intercept(&lab->widget, event, &LAB_KEYS) ||
        board_widget_handle(&lab->widget, event, screen->app->now) ||
        chrome_handle(screen, event, &help)) {
        return;
    }

    int command = keys_find(&LAB_KEYS, event);
    if (command != NONE && command != LAB_INFINITY) {
        run_command(lab, command);
    } else {
        board_widget_handle_stray(&lab->widget, event);
    }
}

/* The widget ticks on both sides: it needs the time to animate what the show moves. */
static double lab_tick(Screen *screen)
{
    Lab *lab = (Lab *)screen;
    double now = screen->app->now;

    board_widget_tick(&lab->widget, now);
    bool awaits_enter = now < board_widget_enter_deadline(&lab->widget);
    if (!awaits_enter) {
        lab_collect_trade(lab);
    }
    lab_collect_word(lab);
    double next = fmin(lab_show_tick(lab, now),
                       awaits_enter ? board_widget_enter_deadline(&lab->widget) : NEVER);
    return fmin(next, board_widget_tick(&lab->widget, now));
}

static void lab_free(Screen *screen)
{
    Lab *lab = (Lab *)screen;
    worker_free(lab->trader);
    worker_free(lab->speller);
    lab_unload(lab);
    free(lab->expression);
}

void lab_open(App *app, Puzzle *puzzle)
{
    static const ScreenType type = {lab_draw, lab_handle, lab_tick, lab_free, false};

    Lab *lab = NEW(Lab);
    lab->trader = worker_new(LAB_TRADER);
    lab->speller = worker_new(LAB_SPELLER);
    app_push(app, &lab->screen, &type);
    lab_load(lab, puzzle);
}

void lab_enlarge(App *app)
{
    ((Lab *)app->screens[app->screen_count - 1])->is_large = true;
}

void lab_open_sorted(App *app, Puzzle *puzzle)
{
    lab_open(app, sorted(puzzle));
}
