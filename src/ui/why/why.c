#include "ui/why/why.h"

#include "ui/chrome.h"
#include "ui/preferences.h"
#include "ui/screen_layout.h"
#include "ui/why/panes.h"

enum {
    WHY_PREVIOUS,
    WHY_NEXT,
    WHY_UP,
    WHY_DOWN,
    WHY_FIRST,
    WHY_LAST,
    WHY_TREE,
    WHY_PART,
    WHY_PAN_LEFT,
    WHY_PAN_UP,
    WHY_PAN_DOWN,
    WHY_PAN_RIGHT,
    WHY_CLOSE
};

static const Binding BINDINGS[] = {
    [WHY_PREVIOUS] = {"previous", {PRESS_LEFT, PRESS_PAGE_UP}, "previous", "go back a stage"},
    [WHY_NEXT] = {"next", {PRESS_RIGHT, PRESS_PAGE_DOWN}, "next", "go on a stage"},
    [WHY_UP] = {"up", {PRESS_UP, 'k'}, "read on", "scroll the text"},
    [WHY_DOWN] = {"down", {PRESS_DOWN, 'j'}, NULL, NULL},
    [WHY_FIRST] = {"first", {PRESS_HOME}, "question", "go to the question"},
    [WHY_LAST] = {"last", {PRESS_END}, "verdict", "go to the verdict"},
    [WHY_TREE] = {"tree", {'t'}, "tree", "go to Yu's tree"},
    [WHY_PART] = {"part", {PRESS_TAB}, "next part", "explain the next part"},
    [WHY_PAN_LEFT] = {"pan_left", {'H', PRESS_SHIFT_LEFT}, "pan", "pan over a large board"},
    [WHY_PAN_UP] = {"pan_up", {'K', PRESS_SHIFT_UP}, NULL, NULL},
    [WHY_PAN_DOWN] = {"pan_down", {'J', PRESS_SHIFT_DOWN}, NULL, NULL},
    [WHY_PAN_RIGHT] = {"pan_right", {'L', PRESS_SHIFT_RIGHT}, NULL, NULL},
    [WHY_CLOSE] = {"close", {'w'}, "close", "close the explanation"},
};
const KeyTable WHY_KEYS = {"why", "The explanation", BINDINGS, COUNT_OF(BINDINGS), NULL};

static const Help HELP = {"The argument that decides this board, one stage at a time. Nothing "
                          "here moves a pebble in your game. Drag a large board to pan over it.",
                          {&WHY_KEYS}};

enum {
    LEAST_WIDTH_FOR_COLUMNS = 70,
    WIDEST_TEXT = 56,
    LEAST_PICTURE_ROWS = 9,
    MOST_ROWS_UNDER_TWO = 8,
    LEAST_GOAL_ROWS = 4,
    GOAL_COLUMNS = 26,
    GAP = 2
};

typedef struct {
    Screen screen;
    Game *game; /* never played: the tracker judges it */
    VerdictTracker *tracker;
    KnownVerdicts known;
    Explanation *explanation;
    int current;
    Panes panes;
    double turned_at; /* the time at which the current stage came up */
    BoardView *goal_view;
    int scroll;
    int most_scroll; /* as of the last drawing */
} Why;

static void turn_to(Why *why, int index)
{
    why->current = clamp_int(index, 0, why->explanation->count - 1);
    why->scroll = 0;
    why->turned_at = why->screen.app ? why->screen.app->now : 0;
    panes_show(&why->panes, &why->explanation->stages[why->current]);
}

/* The last stage of this kind or an earlier one. */
static int stage_up_to(const Explanation *explanation, ExplainKind kind)
{
    int index = 0;
    while (index + 1 < explanation->count && explanation->stages[index + 1].kind <= kind) {
        index++;
    }
    return index;
}

static bool has_tree(const Explanation *explanation)
{
    return explanation->stages[stage_up_to(explanation, EXPLAIN_TREE)].kind == EXPLAIN_TREE;
}

static int part_count(const Why *why)
{
    const Findings *findings = &why->explanation->findings;
    return findings->legend->census->is_by_engine && findings->analysis->pebble_count > 0
               ? findings->analysis->forest.component_count
               : 1;
}

static void turn_to_next_part(Why *why)
{
    int part = (why->explanation->part + 1) % part_count(why);
    panes_free(&why->panes);
    explanation_free(why->explanation);
    why->explanation = explanation_of_part(why->game->now, game_analysis(why->game), part);
    explanation_conclude(why->explanation, why->known);
    turn_to(why, stage_up_to(why->explanation, EXPLAIN_CASE));
}

/* Returns the rows that the texts take at this width. An area with no height only measures. */
static int draw_texts(Canvas *canvas, Rect area, const ExplainStage *stage, int scroll, int spacing)
{
    const Text *texts[] = {&stage->idea, &stage->working, &stage->result};
    const Role roles[] = {ROLE_TEXT, ROLE_KEY, stage->result_role};
    Rect kept = canvas_clip(canvas, area);
    int rows = 0;

    for (int i = 0; i < COUNT_OF(texts) && area.width > 0; i++) {
        if (texts[i]->length > 0) {
            const char *text = text_string(texts[i]);
            rows += rows > 0 ? spacing : 0;
            Rect lines = {area.x, area.y + rows - scroll, area.width,
                          canvas_wrapped_height(canvas, area.width, text)};
            int flags = texts[i] == &stage->result ? STYLE_BOLD : 0;
            canvas_wrap(canvas, lines, style_with(canvas_style(canvas, roles[i]), flags), text);
            rows += lines.height;
        }
    }
    canvas->clip = kept;
    return rows;
}

static int measure_texts(Canvas *canvas, int width, const ExplainStage *stage, int spacing)
{
    return draw_texts(canvas, (Rect){.width = width}, stage, 0, spacing);
}

/* Blank rows give way before anything scrolls. Returns the rows used. */
static int draw_words(Why *why, Canvas *canvas, Rect area, const ExplainStage *stage)
{
    int spacing = measure_texts(canvas, area.width, stage, 1) <= area.height;
    int rows = measure_texts(canvas, area.width, stage, spacing);
    bool scrolls = rows > area.height && area.height > 1;
    area.height -= scrolls;
    why->most_scroll = max_int(0, rows - area.height);
    why->scroll = min_int(why->scroll, why->most_scroll);

    draw_texts(canvas, area, stage, why->scroll, spacing);
    if (scrolls) {
        canvas_centre(canvas, (Rect){area.x, area.y + area.height, area.width, 1},
                      canvas_style(canvas, ROLE_QUIET),
                      why->scroll < why->most_scroll ? "▼ more" : "▲ more");
    }
    return rows;
}

static void draw_goal(Why *why, Canvas *canvas, Rect area, const Illustration *picture)
{
    if (picture->shows_goal && area.height >= LEAST_GOAL_ROWS) {
        screen_draw_goal(canvas, area, why->goal_view, why->game->now, NULL, picture->focus);
    }
}

/* Each of these two draws all but the picture, and returns the room that is left for it. */
static Rect draw_beside(Why *why, Canvas *canvas, Rect area, const ExplainStage *stage)
{
    int width = min_int(area.width / 2, WIDEST_TEXT);
    Rect column = {area.x + area.width - width, area.y + 1, width, area.height - 1};
    screen_use_rows(&column, draw_words(why, canvas, column, stage));
    draw_goal(why, canvas, column, &stage->picture);
    area.width -= width + GAP;
    return area;
}

static Rect draw_below(Why *why, Canvas *canvas, Rect area, const ExplainStage *stage)
{
    bool has_goal = stage->picture.shows_goal && canvas->width >= LEAST_WIDTH_FOR_COLUMNS;
    int width = min_int(area.width - (has_goal ? GOAL_COLUMNS + GAP : 0), 2 * WIDEST_TEXT);
    int most = max_int(area.height - LEAST_PICTURE_ROWS - 1, area.height / 2);
    int rows = min_int(most, max_int(measure_texts(canvas, width, stage, 1), area.height / 3));
    if (illustration_exists(
            &stage->second)) { /* two pictures need all the room that they can get */
        most = min_int(most, max_int(MOST_ROWS_UNDER_TWO, area.height / 3));
        rows = min_int(most, max_int(measure_texts(canvas, width, stage, 0), area.height / 4));
    }
    int y = area.y + area.height - rows;

    draw_words(why, canvas, (Rect){area.x, y, width, rows}, stage);
    if (has_goal) {
        draw_goal(why, canvas, (Rect){area.x + width + GAP, y, GOAL_COLUMNS, rows},
                  &stage->picture);
    }
    area.height = max_int(0, area.height - rows - 1);
    return area;
}

static void draw_keys(Why *why, Canvas *canvas)
{
    Footer footer = {0};
    if (why->current > 0) {
        footer_add(&footer, &WHY_KEYS, WHY_PREVIOUS, NULL);
    }
    if (why->current < why->explanation->count - 1) {
        footer_add(&footer, &WHY_KEYS, WHY_NEXT, NULL);
    }
    if (why->most_scroll > 0) {
        footer_add(&footer, &WHY_KEYS, WHY_UP, NULL);
    }
    if (panes_can_pan(&why->panes)) {
        footer_add(&footer, &WHY_KEYS, WHY_PAN_LEFT, NULL);
    }
    if (part_count(why) > 1) {
        footer_add(&footer, &WHY_KEYS, WHY_PART, NULL);
    }
    if (has_tree(why->explanation) && why->current <= stage_up_to(why->explanation, EXPLAIN_CASE)) {
        footer_add(&footer, &WHY_KEYS, WHY_TREE, NULL);
    }
    footer_add(&footer, &WHY_KEYS, WHY_LAST, NULL);
    footer_add(&footer, &COMMON_KEYS, COMMON_BACK, NULL);
    footer_draw(&why->screen, canvas, &footer);
}

static void why_draw(Screen *screen, Canvas *canvas)
{
    Why *why = (Why *)screen;
    const ExplainStage *stage = &why->explanation->stages[why->current];
    char *title = text_new("Why: %s", stage->title);
    char *status = text_new("stage %d of %d", why->current + 1, why->explanation->count);
    Rect area = rect_inset(chrome_title(canvas, title, status), 1, 0);
    free(title);
    free(status);

    Rect room = panes_are_wide(&why->panes) || canvas->width < LEAST_WIDTH_FOR_COLUMNS
                    ? draw_below(why, canvas, area, stage)
                    : draw_beside(why, canvas, area, stage);
    panes_draw(&why->panes, canvas, room);
    screen->app->wants_drags = panes_can_pan(&why->panes);
    draw_keys(why, canvas);
}

static void why_handle(Screen *screen, const Event *event)
{
    Why *why = (Why *)screen;
    if (panes_drag(&why->panes, event)) {
        return;
    }

    int command = event->kind != EVENT_WHEEL ? keys_find(&WHY_KEYS, event)
                  : event->key == PRESS_UP   ? WHY_UP
                                             : WHY_DOWN;
    switch (command) {
    case WHY_PREVIOUS:
    case WHY_NEXT:
        turn_to(why, why->current + (command == WHY_NEXT ? 1 : -1));
        break;
    case WHY_UP:
    case WHY_DOWN:
        why->scroll = clamp_int(why->scroll + (command == WHY_DOWN ? 1 : -1), 0, why->most_scroll);
        break;
    case WHY_FIRST:
    case WHY_LAST:
        turn_to(why, command == WHY_LAST ? why->explanation->count - 1 : 0);
        break;
    case WHY_TREE:
        turn_to(why, stage_up_to(why->explanation, EXPLAIN_CASE) + has_tree(why->explanation));
        break;
    case WHY_PART:
        if (part_count(why) > 1) {
            turn_to_next_part(why);
        }
        break;
    case WHY_PAN_LEFT:
    case WHY_PAN_RIGHT:
        panes_pan(&why->panes, command == WHY_PAN_RIGHT ? 1 : -1, 0);
        break;
    case WHY_PAN_UP:
    case WHY_PAN_DOWN:
        panes_pan(&why->panes, 0, command == WHY_PAN_DOWN ? 1 : -1);
        break;
    case WHY_CLOSE:
        app_close(screen);
        break;
    default:
        chrome_handle(screen, event, &HELP);
    }
}

/* The island stands still for a moment, and then its pebbles gather. */
static double animate_fold(Why *why)
{
    const double pause = 0.35;
    const double seconds = 0.65;
    const double frame = 1.0 / 30;
    if (!why->panes.unfolded.picture || preferences.is_still) {
        return NEVER;
    }
    double now = why->screen.app->now;
    why->panes.progress = fmax(0, fmin(1, (now - why->turned_at - pause) / seconds));
    return why->panes.progress < 1 ? now + frame : NEVER;
}

/* Under gates or tools, the verdicts may arrive while the earlier stages are being read. */
static double why_tick(Screen *screen)
{
    Why *why = (Why *)screen;
    if (!why->known.has_with_tools) {
        verdict_tracker_collect(why->tracker);
        why->known = verdict_tracker_track(why->tracker, why->game);
        explanation_conclude(why->explanation, why->known);
    }
    return animate_fold(why);
}

static void why_free(Screen *screen)
{
    Why *why = (Why *)screen;
    panes_free(&why->panes);
    board_view_free(why->goal_view);
    explanation_free(why->explanation);
    verdict_tracker_free(why->tracker);
    game_free(why->game);
}

void why_open(App *app, const Puzzle *puzzle)
{
    static const ScreenType type = {why_draw, why_handle, why_tick, why_free, false};

    Why *why = NEW(Why);
    why->game = game_new(puzzle_copy(puzzle));
    why->tracker = verdict_tracker_new();
    why->explanation = explanation_new(why->game->now, game_analysis(why->game));
    why->goal_view = board_view_new(why->game->now, VIEW_MINIATURE);
    turn_to(why, 0);
    why_tick(&why->screen);
    app_push(app, &why->screen, &type);
}
