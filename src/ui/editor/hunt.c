/* The hunt for a start: what to look for, and then a screen of the candidates as they come. */
#include "design/difficulty.h"
#include "design/generate/generate.h"
#include "store/table_cache.h"
#include "ui/editor/editor.h"
#include "ui/screen_layout.h"
#include "ui/widgets/dialog.h"
#include "ui/widgets/list_box.h"

#include <ctype.h>

enum {
    MOST_CANDIDATES = 5,
    MOST_GRADES = 9 /* one for each digit */
};

/* A hunt goes in rounds, and shows what it has after each. Those for the hardest grow longer. */
static const double FIRST_ROUND_SECONDS = 0.5;
static const double ROUND_GROWTH = 1.5;
static const double HUNT_SECONDS = 60;

static const Help HELP = {
    "The hunt keeps the board, the goal and the rules, and looks for a start. "
    "You can take a candidate while it goes on.",
    {&LIST_KEYS}};

typedef struct {
    Puzzle *level;
    const char *difficulty;
} Candidate;

/* Passes between the worker and the screen. */
typedef struct {
    Dealer *dealer;
    int wanted;
    double seconds;

    Candidate found[MOST_CANDIDATES];
    int count;
    DealOutcome outcome; /* of the last deal */
    Error error;
} Round;

typedef struct {
    Screen screen;
    Editor *editor; /* the screen below */
    bool is_for_hardest;
    char *heading;
    Worker *worker;
    double seconds_left;
    BoardView *view;
    BoardView *miniature;

    Candidate candidates[MOST_CANDIDATES]; /* the hardest first */
    ListBox list;
    bool has_browsed; /* so the chosen candidate stays chosen, and is never dropped */
    bool is_proved;   /* the first is the hardest */
    Text failure;
} HuntScreen;

static void round_run(void *argument, const atomic_bool *cancelled)
{
    Round *round = argument;
    Effort effort = {.cancelled = cancelled, .deadline = clock_seconds() + round->seconds};
    while (round->count < round->wanted && !atomic_load(cancelled)) {
        Puzzle *level;
        round->outcome = dealer_next(round->dealer, &effort, &level, &round->error);
        if (!level) {
            return;
        }
        round->found[round->count++] =
            (Candidate){level, difficulty_of(puzzle_position(level), level->par).name};
    }
}

static void round_free(void *argument)
{
    Round *round = argument;
    for (int i = 0; i < round->count; i++) {
        puzzle_free(round->found[i].level);
    }
    dealer_free(round->dealer);
    free(round);
}

static const WorkerType HUNTER = {round_run, round_free};

static void drop_candidate(HuntScreen *hunt, int row)
{
    puzzle_free(hunt->candidates[row].level);
    hunt->list.count--;
    memmove(&hunt->candidates[row], &hunt->candidates[row + 1],
            (size_t)(hunt->list.count - row) * sizeof(Candidate));
    hunt->list.current -= hunt->list.current > row;
}

/* Takes the level. False if it is no use: a repeat, or easier than all that could make way. */
static bool add_candidate(HuntScreen *hunt, Candidate candidate)
{
    ListBox *list = &hunt->list;
    bool is_useful = !position_is_solved(puzzle_position(candidate.level));
    for (int row = 0; row < list->count; row++) {
        is_useful &= !puzzle_plays_alike(hunt->candidates[row].level, candidate.level);
    }
    if (is_useful && list->count == MOST_CANDIDATES) {
        int last = list->count - 1 - (list->current == list->count - 1);
        is_useful = candidate.level->par > hunt->candidates[last].level->par;
        if (is_useful) {
            drop_candidate(hunt, last);
        }
    }
    if (!is_useful) {
        puzzle_free(candidate.level);
        return false;
    }

    int row = list->count++;
    for (; row > 0 && hunt->candidates[row - 1].level->par < candidate.level->par; row--) {
        hunt->candidates[row] = hunt->candidates[row - 1];
    }
    hunt->candidates[row] = candidate;
    list->current += hunt->has_browsed && list->current >= row;
    return true;
}

/* Returns whether another round is worth having. */
static bool take_round(HuntScreen *hunt, Round *round)
{
    bool has_news = false;
    for (int i = 0; i < round->count; i++) {
        has_news |= add_candidate(hunt, round->found[i]);
    }
    round->count = 0;
    text_cut(&hunt->failure, 0);
    if (round->outcome == DEAL_IMPOSSIBLE || round->outcome == DEAL_UNSURE) {
        text_format(&hunt->failure, "%c%s.", toupper(round->error.message[0]),
                    round->error.message + 1);
    }
    if (!hunt->is_for_hardest) {
        return has_news && hunt->list.count < MOST_CANDIDATES;
    }

    hunt->is_proved = round->outcome == DEAL_DONE;
    hunt->seconds_left -= round->seconds;
    round->seconds = fmin(round->seconds * ROUND_GROWTH, hunt->seconds_left);
    return !hunt->is_proved && round->outcome != DEAL_IMPOSSIBLE && hunt->seconds_left > 0;
}

static double hunt_tick(Screen *screen)
{
    HuntScreen *hunt = (HuntScreen *)screen;
    Round *round = worker_collect(hunt->worker);
    if (round && take_round(hunt, round)) {
        worker_submit(hunt->worker, round);
    } else if (round) {
        round_free(round);
    }
    return NEVER;
}

static Strip strip_of(const HuntScreen *hunt)
{
    const char *advice = "Look through the candidates, and take the one that you like.";
    if (worker_is_busy(hunt->worker)) {
        return (Strip){ROLE_QUIET, "HUNTING",
                       hunt->is_for_hardest ? "Looking for harder starts, for up to a minute."
                                            : "Looking for starts.",
                       hunt->list.count > 0 ? "You can take a candidate at any time." : "", ""};
    }
    if (hunt->list.count == 0) {
        return (Strip){ROLE_QUIET, "NONE FOUND", "The hunt found no start.",
                       hunt->failure.length > 0 ? hunt->failure.chars : "No pebble can move.", ""};
    }
    return (Strip){ROLE_CHOSEN, "FOUND",
                   !hunt->is_for_hardest ? "The fewest moves are proved for each start."
                   : hunt->is_proved     ? "The first start is proved to be the hardest."
                                     : "These are the hardest found, but a harder start may exist.",
                   advice, ""};
}

static void draw_candidates(HuntScreen *hunt, Canvas *canvas, Rect area)
{
    canvas_fit(canvas, (Rect){area.x, area.y, area.width, 1}, canvas_style(canvas, ROLE_HEADING),
               "Candidates");
    list_box_place(
        &hunt->list, canvas,
        (Rect){area.x, area.y + 1, area.width, clamp_int(area.height - 1, 0, MOST_CANDIDATES)});
    for (int row = 0; row < hunt->list.count; row++) {
        int moves = hunt->candidates[row].level->par;
        char *text = text_new("%d move%s", moves, plural(moves));
        list_box_draw_row(&hunt->list, canvas, row, text, hunt->candidates[row].difficulty);
        free(text);
    }

    screen_use_rows(&area, 1 + MOST_CANDIDATES);
    screen_draw_goal(canvas, area, hunt->miniature, hunt->editor->analysed.puzzle, NULL, NONE);
}

/* It names the chosen candidate, since a narrow window has no list. */
static Rect draw_title(const HuntScreen *hunt, Canvas *canvas)
{
    Text status = {0};
    if (hunt->list.count > 0) {
        Candidate chosen = hunt->candidates[hunt->list.current];
        text_format(&status, "%d move%s · %s", chosen.level->par, plural(chosen.level->par),
                    chosen.difficulty);
    }
    Rect area = chrome_title(canvas, hunt->heading, text_string(&status));
    text_free(&status);
    return area;
}

static void hunt_draw(Screen *screen, Canvas *canvas)
{
    HuntScreen *hunt = (HuntScreen *)screen;
    ScreenLayout layout = screen_divide(canvas, draw_title(hunt, canvas), NULL);
    Footer footer = {0};
    if (hunt->list.count > 0) {
        Rect kept = canvas_clip(canvas, layout.board);
        board_view_place(hunt->view, layout.board);
        board_draw(canvas, hunt->view,
                   &(Scene){.board = hunt->candidates[hunt->list.current].level->start,
                            .faces = FACES_BY_LABEL});
        canvas->clip = kept;
        footer_add(&footer, &LIST_KEYS, LIST_UP, "look");
        footer_add(&footer, &LIST_KEYS, LIST_CHOOSE, "take it");
    }
    if (layout.panel.width > 0) {
        draw_candidates(hunt, canvas, layout.panel);
    }
    screen_draw_strip(canvas, layout.strip, strip_of(hunt));
    footer_add(&footer, &COMMON_KEYS, COMMON_BACK, "cancel");
    footer_draw(screen, canvas, &footer);
}

/* The level keeps its texts. */
static void take_candidate(Editor *editor, const Puzzle *found)
{
    Puzzle *level = puzzle_copy(editor->analysed.puzzle);
    puzzle_forget_answers(level);
    memcpy(level->start, found->start, (size_t)level->graph.vertex_count * sizeof *level->start);
    level->par = found->par;
    level->meant_unreachable = false;
    bool has_changed = edit_replace(editor->edit, level);
    puzzle_free(level);

    editor->board = EDIT_START;
    editor_refresh(editor);
    editor_say(editor, "The start takes %d move%s, which is the par.%s", found->par,
               plural(found->par), has_changed ? " Undo brings back the old one." : "");
}

static void hunt_handle(Screen *screen, const Event *event)
{
    HuntScreen *hunt = (HuntScreen *)screen;
    int before = hunt->list.current;
    if (hunt->list.count > 0 && list_box_handle(&hunt->list, event)) {
        take_candidate(hunt->editor, hunt->candidates[hunt->list.current].level);
        app_close(screen);
    } else {
        hunt->has_browsed |= hunt->list.current != before;
        chrome_handle(screen, event, &HELP);
    }
}

static void hunt_free(Screen *screen)
{
    HuntScreen *hunt = (HuntScreen *)screen;
    worker_free(hunt->worker);
    for (int row = 0; row < hunt->list.count; row++) {
        puzzle_free(hunt->candidates[row].level);
    }
    board_view_free(hunt->view);
    board_view_free(hunt->miniature);
    text_free(&hunt->failure);
    free(hunt->heading);
}

static void start_hunt(Editor *editor, DealRequest request, const char *aim)
{
    static const ScreenType type = {hunt_draw, hunt_handle, hunt_tick, hunt_free, false};
    const Puzzle *puzzle = editor->analysed.puzzle;
    bool is_for_hardest = request.kind == DEAL_HARDEST;
    request.store = &table_cache;
    request.is_unique = editor->hunts_unique;
    request.takes_best_so_far = request.wants_runners_up = true;

    HuntScreen *hunt = NEW(HuntScreen);
    *hunt =
        (HuntScreen){.editor = editor,
                     .is_for_hardest = is_for_hardest,
                     .heading = text_new("Hunt · %s%s", aim,
                                         request.is_unique ? ", with one shortest solution" : ""),
                     .worker = worker_new(HUNTER),
                     .seconds_left = HUNT_SECONDS,
                     .view = board_view_new(puzzle, VIEW_BOARD),
                     .miniature = board_view_new(puzzle, VIEW_MINIATURE)};
    Round *round = NEW(Round);
    *round = (Round){.dealer = dealer_new(puzzle, request, random_fresh_seed()),
                     .wanted = is_for_hardest ? MOST_CANDIDATES : 1,
                     .seconds = is_for_hardest ? FIRST_ROUND_SECONDS : HUNT_SECONDS};
    worker_submit(hunt->worker, round);
    app_push(editor->screen.app, &hunt->screen, &type);
}

/* The grades of difficulty follow, in their order. */
enum {
    CHOOSE_HARDEST,
    CHOOSE_MOVES,
    CHOOSE_UNIQUE,
    CHOOSE_GRADE
};

static bool take_moves(void *context, const char *line, Error *error)
{
    DealRequest request = {.kind = DEAL_MOVES};
    if (!deal_request_read_moves(&request, line, error)) {
        return false;
    }
    char *aim = text_new("%s move%s", line, plural(request.most_moves));
    start_hunt(context, request, aim);
    free(aim);
    return true;
}

static void take_aim(void *context, int choice)
{
    Editor *editor = context;
    if (choice == CHOOSE_HARDEST) {
        start_hunt(editor, (DealRequest){.kind = DEAL_HARDEST}, "the hardest starts");
    } else if (choice == CHOOSE_MOVES) {
        dialog_ask(editor->screen.app,
                   (TextRequest){"Hunt", "How many moves? Give a number, or a range such as 20-30.",
                                 NULL, take_moves, editor});
    } else if (choice == CHOOSE_UNIQUE) {
        editor->hunts_unique = !editor->hunts_unique;
        editor_open_hunt(editor);
    } else {
        const char *grade = DIFFICULTY_NAMES[choice - CHOOSE_GRADE];
        char *aim = text_new("%s starts", grade);
        start_hunt(editor, (DealRequest){.difficulty = grade}, aim);
        free(aim);
    }
}

void editor_open_hunt(Editor *editor)
{
    if (editor->analysed.phase < PHASE_SOLVED) {
        editor_say(editor, "A hunt needs a start and a goal with the same pebbles.");
        return;
    }

    DialogChoice choices[CHOOSE_GRADE + MOST_GRADES] = {
        [CHOOSE_HARDEST] = {'h', "The hardest starts"},
        [CHOOSE_MOVES] = {'m', "Starts that take a number of moves"},
        [CHOOSE_UNIQUE] = {'o', editor->hunts_unique ? "Only one shortest solution: yes"
                                                     : "Only one shortest solution: no"}};
    char *labels[MOST_GRADES];
    int grades = 0;
    for (; grades < MOST_GRADES && DIFFICULTY_NAMES[grades]; grades++) {
        labels[grades] = text_new("Starts that are rated %s", DIFFICULTY_NAMES[grades]);
        choices[CHOOSE_GRADE + grades] = (DialogChoice){'1' + grades, labels[grades]};
    }
    dialog_choose(editor->screen.app,
                  (ChoiceRequest){"Hunt",
                                  "Look for new starts for this goal, and choose among them.",
                                  choices, CHOOSE_GRADE + grades, take_aim, editor, NULL});
    for (int i = 0; i < grades; i++) {
        free(labels[i]);
    }
}
