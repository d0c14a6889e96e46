#include "support/inspector.h"

#include "support/brute_rules.h"
#include "ui/classroom/classroom.h"
#include "ui/editor/editor.h"
#include "ui/lesson/lesson.h"
#include "ui/map/map.h"
#include "ui/play/play.h"

#include <string.h>

enum {
    SMALL_BOARD = 6, /* vertices: brute force is quick, and the game's own search never gives up */
    BRUTE_FORCE_POSITIONS = 400,
    JUDGE_BOARDS = 5000
};

typedef enum {
    SAYS_YES = VERDICT_REACHABLE,
    SAYS_NO = VERDICT_UNREACHABLE,
    SAYS_UNDECIDED = VERDICT_UNDECIDED,
    SAYS_SOLVED,
    SAYS_WAIT
} Saying;

typedef struct {
    const char *words;
    Saying says;
    bool with_tools;
} Badge;

static const Badge BADGES[] = {
    {"REACHABLE", SAYS_YES, false},       {"UNREACHABLE", SAYS_NO, false},
    {"UNDECIDED", SAYS_UNDECIDED, false}, {"TOOLS CAN WIN", SAYS_YES, true},
    {"TOOLS CANNOT", SAYS_NO, true},      {"TOOLS UNSURE", SAYS_UNDECIDED, true},
    {"SOLVED", SAYS_SOLVED, false},       {"THINKING", SAYS_WAIT, false},
    {"CHECKING", SAYS_WAIT, false},       {"TRYING TOOLS", SAYS_WAIT, true}};

/* The screen that holds the position: the projector and the explanation show the one beneath. */
static Screen *owner(const App *app)
{
    int at = app->screen_count - 1;
    while (at > 0 && (sight_of(app->screens[at]) == SIGHT_PROJECTOR ||
                      sight_of(app->screens[at]) == SIGHT_WHY)) {
        at--;
    }
    return app->screens[at];
}

/* NULL where there is none. The lab shows no verdict, and has its own board for the explanation. */
static const Puzzle *position_on(const Screen *screen)
{
    switch (sight_of(screen)) {
    case SIGHT_PLAY:
        return ((const Play *)screen)->widget.game->now;
    case SIGHT_LESSON:
        return ((const LessonScreen *)screen)->widget.game->now;
    case SIGHT_EDITOR:
        return edit_puzzle(((const Editor *)screen)->edit);
    case SIGHT_MAP:
        return map_board(screen);
    case SIGHT_QUIZ:
        return quiz_board(screen);
    default:
        return NULL;
    }
}

bool inspector_sees_search(const App *app)
{
    const Screen *screen = owner(app);
    switch (sight_of(screen)) {
    case SIGHT_PLAY:
        return verdict_tracker_is_busy(((const Play *)screen)->widget.tracker);
    case SIGHT_EDITOR:
        return worker_is_busy(((const Editor *)screen)->judge);
    default:
        return false;
    }
}

static Verdict judge_afresh(const Puzzle *puzzle, bool with_tools)
{
    Rules sliding = rules_without_tools(&puzzle->rules);
    Position position = {puzzle_instance(puzzle), with_tools ? &puzzle->rules : &sliding};
    if (puzzle->graph.vertex_count <= SMALL_BOARD && sliding.gates.count <= BRUTE_MOST_GATES) {
        int moves = brute_rules_fewest_moves(position, NULL, BRUTE_FORCE_POSITIONS);
        if (moves != BRUTE_TOO_MANY) {
            return moves == NONE ? VERDICT_UNREACHABLE : VERDICT_REACHABLE;
        }
    }
    return judge_with_tools(position, JUDGE_BOARDS, &(Effort){0}).verdict;
}

static Verdict fresh_verdict(Inspector *inspector, const Puzzle *puzzle, bool with_tools)
{
    if (!inspector->judged || !puzzle_plays_alike(inspector->judged, puzzle)) {
        puzzle_free(inspector->judged);
        inspector->judged = puzzle_copy(puzzle);
        inspector->fresh[0] = inspector->fresh[1] = NONE;
    }
    if (inspector->fresh[with_tools] == NONE) {
        inspector->fresh[with_tools] = (int)judge_afresh(puzzle, with_tools);
    }
    return (Verdict)inspector->fresh[with_tools];
}

static bool has_twins(const Puzzle *puzzle)
{
    for (int a = 0; a < puzzle->graph.vertex_count; a++) {
        for (int b = 0; b < a; b++) {
            if (puzzle->start[a] != HOLE && puzzle->start[a] == puzzle->start[b]) {
                return true;
            }
        }
    }
    return false;
}

static bool holds(Inspector *inspector, const App *app, const Puzzle *puzzle, Badge badge)
{
    Comparisons *compared = &inspector->compared;
    int count = puzzle->graph.vertex_count;
    if (badge.says == SAYS_WAIT) {
        return inspector_sees_search(app);
    }
    if (badge.says == SAYS_SOLVED) {
        compared->by_kind[CLAIM_SOLVED]++;
        bool is_solved = true;
        for (int vertex = 0; vertex < count; vertex++) {
            is_solved &= rules_leave_open(&puzzle->rules, vertex) ||
                         puzzle->start[vertex] == puzzle->goal[vertex];
        }
        return is_solved;
    }

    Verdict fresh = fresh_verdict(inspector, puzzle, badge.with_tools);
    bool has_gates = puzzle->rules.gates.count > 0;
    if (badge.says == SAYS_UNDECIDED) {
        return (has_gates || badge.with_tools || puzzle->rules.turns.count > 0) &&
               (count > SMALL_BOARD || fresh == VERDICT_UNDECIDED);
    }
    if (fresh == VERDICT_UNDECIDED) {
        return true; /* the game searches further than this does */
    }

    int sliding = has_gates ? CLAIM_GATES_YES : CLAIM_PLAIN_YES;
    compared->by_kind[(badge.with_tools ? CLAIM_TOOLS_YES : sliding) + (badge.says == SAYS_NO)]++;
    compared->by_sight[sight_of(app->screens[app->screen_count - 1])]++;
    compared->with_twins += has_twins(puzzle);
    return fresh == (Verdict)badge.says;
}

static bool is_capital(const Cell *cell)
{
    return cell->text[0] >= 'A' && cell->text[0] <= 'Z';
}

static bool spells(const Cell *cell, const Cell *end, const char *words)
{
    while (*words && cell < end && cell->text[0] == *words) {
        cell++;
        words++;
    }
    return *words == '\0';
}

/* A narrow window breaks the explanation's "UNREACHABLE" in two. */
static bool may_be_broken_word(const App *app, const Canvas *canvas)
{
    return sight_of(app->screens[app->screen_count - 1]) == SIGHT_WHY && canvas->width < 16;
}

bool inspector_check(Inspector *inspector, const App *app, const Canvas *canvas, Error *error)
{
    const Puzzle *puzzle = position_on(owner(app));
    if (!puzzle || may_be_broken_word(app, canvas)) {
        return true;
    }

    const Cell *end = canvas->cells + (size_t)canvas->width * (size_t)canvas->height;
    for (const Cell *cell = canvas->cells; cell < end; cell++) {
        if (!is_capital(cell) || (cell > canvas->cells && is_capital(cell - 1))) {
            continue;
        }
        for (int i = 0; i < COUNT_OF(BADGES); i++) {
            if (spells(cell, end, BADGES[i].words) && !holds(inspector, app, puzzle, BADGES[i])) {
                return error_set(error, "the screen says %s, which is not so", BADGES[i].words);
            }
        }
    }
    return true;
}

void inspector_free(Inspector *inspector)
{
    puzzle_free(inspector->judged);
    inspector->judged = NULL;
}
