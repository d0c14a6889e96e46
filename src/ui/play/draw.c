#include "ui/board/sending.h"
#include "ui/daily/result.h"
#include "ui/play/play.h"

#include "draw/banner.h"
#include "game/impossible_claim.h"
#include "ui/board/jumps.h"
#include "ui/board/tools.h"
#include "ui/board/turning.h"
#include "ui/preferences.h"
#include "ui/screen_layout.h"
#include "words/metric.h"
#include "words/verdict.h"

/* What wins for nothing is tools, or the rest of a run or a line. */
enum {
    STATUS_ROOM = 41 /* with ", by": fixed, so that the credit stays put as the counts grow */
};

static void add_distance(Text *status, const Play *play, int distance)
{
    const HintPlan *plan = hint_search_plan(play->hints.hint_search);
    if (distance > 0) {
        text_format(status, "to go %d   ", distance);
    } else if (plan->steps.count > 0 && hint_plan_next(plan).kind == STEP_SLIDE) {
        text_add(status, "this move can win   ");
    } else {
        text_add(status, "tools alone can win   ");
    }
}

static bool credit_fits_title(const Puzzle *puzzle, const Canvas *canvas)
{
    return puzzle->author && canvas_text_width(canvas, puzzle->title) +
                                     canvas_text_width(canvas, puzzle->author) + STATUS_ROOM <=
                                 canvas->width;
}

static Rect draw_title(const Play *play, Canvas *canvas)
{
    const Game *game = play->widget.game;
    Text status = {0};
    text_format(&status, "%s%ss %d   ", game_is_assisted(game) ? "assisted   " : "",
                metric_unit(game->puzzle->rules.metric), game->moves);
    int distance = play_shown_distance(play);
    if (distance != NONE) {
        add_distance(&status, play, distance);
    }
    if (!play_is_bare(play)) {
        play_progress_add_status(play, &status);
    }
    chrome_add_time(&status, play->seconds);

    const Puzzle *puzzle = game->puzzle;
    char *credit = credit_fits_title(puzzle, canvas)
                       ? text_new("%s, by %s", puzzle->title, puzzle->author)
                       : NULL;
    Rect area = chrome_title(canvas, credit ? credit : puzzle->title, text_string(&status));
    free(credit);
    text_free(&status);
    return area;
}

/* While the win is celebrated, a wave of all the colours runs across the pebbles. */
static int *wave_colours(const Play *play)
{
    const double steps = 16;
    const Puzzle *puzzle = play->widget.game->now;
    int *colours = NEW_ARRAY(int, puzzle->graph.vertex_count);
    int phase = (int)(steps * (1 - play_celebration(play)));

    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        Rect tile = board_view_tile(play->widget.view, vertex);
        int distance = (tile.x + 2 * tile.y) / max_int(1, tile.width + 1);
        colours[vertex] = wrap_int(distance + phase, THEME_MOST_CLASSES);
    }
    return colours;
}

static void draw_board(Play *play, Canvas *canvas, Rect area)
{
    bool is_celebrating = play_celebration(play) < 1;
    int *colours = is_celebrating ? wave_colours(play) : NULL;
    play->screen.app->wants_drags = true;
    board_widget_draw(&play->widget, canvas, area,
                      (WidgetOptions){.hides_findings = play->hides_verdict && !play->is_claimed,
                                      .hides_zone = play->hints.state != HINTS_IDLE ||
                                                    play_panels(play).hides[PANEL_CLASSES],
                                      .hides_faults = play_panels(play).hides[PANEL_REASON],
                                      .colours = colours,
                                      .shows_wanted = true,
                                      .faces = preferences_faces(),
                                      .hides_next_turn = play->is_won});
    free(colours);

    if (is_celebrating) {
        banner_confetti(canvas, area, play_celebration(play));
    }
}

static void draw_right_claim(const Play *play, Canvas *canvas, Rect area)
{
    Rect outer_clip = canvas_clip(canvas, area);
    area = rect_centred(area, area.width, BANNER_HEIGHT + 7);
    screen_use_rows(&area, banner_draw(canvas, area, "PROVED", 0));
    screen_centre_line(canvas, &area, ROLE_HEADING, "It cannot be done");

    int wrong_claims = play->progress.current.tally.wrong_claims;
    char *line = wrong_claims == 0
                     ? text_new("Right first time")
                     : text_new("After %d wrong call%s", wrong_claims, plural(wrong_claims));
    screen_centre_line(canvas, &area, wrong_claims == 0 ? ROLE_GOOD : ROLE_QUIET, line);
    play_progress_draw_result(play, canvas, area);
    free(line);
    canvas->clip = outer_clip;
}

/* What a win took: its moves, or else its tools, as in "1 swap, 2 lifts". */
static void add_effort(Text *text, const Game *game)
{
    for (int tool = 0; tool < TOOL_COUNT && game->moves == 0; tool++) {
        int used = game->puzzle->rules.tools[tool].count - game->now->rules.tools[tool].count;
        if (used > 0) {
            text_format(text, "%s%d %s%s", text->length > 0 ? ", " : "", used,
                        step_name((StepKind)tool), plural(used));
        }
    }
    if (text->length == 0) {
        text_format(text, "%d %s%s", game->moves, metric_unit(game->puzzle->rules.metric),
                    plural(game->moves));
    }
}

static void draw_result(const Play *play, Canvas *canvas, Rect area)
{
    const Game *game = play->widget.game;
    Rect outer_clip = canvas_clip(canvas, area);
    area = rect_centred(area, area.width, BANNER_HEIGHT + 8);
    screen_use_rows(&area, banner_draw(canvas, area, "SOLVED", 0));

    Text line = {0};
    add_effort(&line, game);
    text_add(&line, " in ");
    chrome_add_time(&line, play->seconds);
    screen_centre_line(canvas, &area, ROLE_HEADING, text_string(&line));

    int shortest = play->hints.shortest;
    bool is_perfect = game->swaps == 0 && game->moves == shortest;
    text_cut(&line, 0);
    if (game->swaps > 0) {
        text_format(&line, "with %d swap%s", game->swaps, plural(game->swaps));
    } else if (shortest == 0) {
        text_add(&line, is_perfect ? "Not one slide needed" : "Tools alone can do it");
    } else if (shortest != NONE) {
        text_format(&line, is_perfect ? "%d is the fewest possible" : "It can be done in %d",
                    shortest);
    }
    screen_centre_line(canvas, &area, is_perfect ? ROLE_GOOD : ROLE_QUIET, text_string(&line));
    play_progress_draw_result(play, canvas, area);
    text_free(&line);
    canvas->clip = outer_clip;
}

static void draw_panel(Play *play, Canvas *canvas, Rect area)
{
    const int findings_rows = 11;
    BoardWidget *widget = &play->widget;
    Findings findings = board_widget_findings(widget);

    screen_use_rows(&area, play_draw_tools(play, canvas, area));
    Panels panels = play_panels(play);
    bool has_findings =
        !play->hides_verdict && !(panels.hides[PANEL_CLASSES] && panels.hides[PANEL_GROUP] &&
                                  panels.hides[PANEL_LEFT_TO_DO]);
    int goal_rows = has_findings ? clamp_int(area.height - findings_rows, min_int(area.height, 6),
                                             area.height / 2)
                                 : area.height;
    screen_use_rows(&area, play_draw_small_goal(play, canvas, area, goal_rows));

    const char *counting = metric_note(widget->game->now->rules.metric);
    if (counting) {
        screen_use_rows(&area,
                        canvas_wrap(canvas, area, canvas_style(canvas, ROLE_QUIET), counting));
    }
    const char *note = verdict_gates_note(&widget->game->now->rules);
    if (has_findings && note) {
        screen_use_rows(&area, canvas_wrap(canvas, area, canvas_style(canvas, ROLE_QUIET), note));
    }
    if (has_findings) {
        screen_draw_findings(canvas, area, &findings, panels);
    }
}

static void draw_strip(Play *play, Canvas *canvas, Rect area)
{
    BoardWidget *widget = &play->widget;
    const char *prompt = board_widget_prompt(widget);
    Text words = {0};
    const char *closing = widget->game->puzzle->closing;
    if (closing) {
        keys_add_prose(&words, closing);
        closing = text_string(&words);
    }

    if (play->is_claimed) {
        Findings findings = board_widget_findings(widget);
        Reason reason =
            findings_reason(&findings, board_widget_verdicts(widget).sliding, REASON_ON_SCREEN);
        screen_draw_strip(canvas, area,
                          (Strip){ROLE_SOLVED, "★ WELL CALLED",
                                  closing ? closing : text_string(&reason.headline),
                                  closing ? "" : text_string(&reason.detail), prompt});
        reason_free(&reason);
    } else if (play_daily_result(play)) {
        screen_draw_strip(canvas, area,
                          (Strip){ROLE_SOLVED, "★ SOLVED", play_daily_result(play),
                                  daily_sharing_note(play->screen.app), prompt});
    } else if (game_is_solved(widget->game)) {
        const char *headline = !play->is_won ? "This board starts at its goal."
                               : rules_have_partial_goal(&widget->game->now->rules)
                                   ? "Every pebble that matters is home."
                                   : "Every pebble is home.";
        screen_draw_strip(canvas, area,
                          (Strip){ROLE_SOLVED, "★ SOLVED",
                                  play->is_won && closing ? closing : headline, "", prompt});
    } else if (play->hides_verdict) {
        screen_draw_strip(canvas, area,
                          (Strip){ROLE_TITLE_BAR, "? HIDDEN",
                                  "Can the goal be reached? Decide for yourself.", "", prompt});
    } else {
        play_draw_verdict(play, canvas, area);
    }
    text_free(&words);
}

/* Whether the arrows leave out some pebble that could slide into the active hole. */
static bool outgrows_arrows(const BoardWidget *widget)
{
    const Puzzle *puzzle = widget->game->now;
    return widget->active_hole != NONE && puzzle->shape.kind == SHAPE_FREE &&
           graph_degree(&puzzle->graph, widget->active_hole) > 2;
}

static void add_tool_keys(const Game *game, Footer *footer)
{
    for (int tool = 0; tool < TOOL_COUNT; tool++) {
        if (game->now->rules.tools[tool].count > 0) {
            footer_add(footer, &PLAY_KEYS, PLAY_SWAP + tool, NULL);
        }
    }
}

static void add_sliding_keys(Play *play, Footer *footer)
{
    BoardWidget *widget = &play->widget;
    const Analysis *analysis = game_analysis(widget->game);
    KnownVerdicts known = board_widget_verdicts(widget);
    bool asks_why_not =
        !play->hides_verdict && known.has_sliding && known.sliding.verdict == VERDICT_UNREACHABLE;

    if (play_can_rewind(play)) {
        footer_add(footer, &PLAY_KEYS, PLAY_REWIND, NULL);
    }
    bool jumps = jumps_are_in_use(widget);
    turning_add_keys(widget, footer);
    add_tool_keys(widget->game, footer);
    if (asks_why_not) {
        footer_add(footer, &PLAY_KEYS, PLAY_WHY, "why not");
    }
    if (play->hides_verdict || claim_wins(widget->game->puzzle)) {
        footer_add(footer, &PLAY_KEYS, PLAY_CLAIM, NULL);
    }
    bool slides = !jumps && !turning_has_arrows(widget);
    if (slides && widget->selected != NONE) {
        footer_add(footer, &BOARD_KEYS, BOARD_CONFIRM, sending_is_ready(widget) ? "send it" : NULL);
    }
    if (slides && analysis->instance.graph->vertex_count - analysis->pebble_count > 1) {
        footer_add(footer, &BOARD_KEYS, BOARD_NEXT_HOLE, NULL);
    }
    if (play->hides_verdict) {
        footer_add(footer, &PLAY_KEYS, PLAY_HIDE, "show verdict");
    }
    footer_add(footer, &BOARD_KEYS, BOARD_UNDO, NULL);
    if (!is_known_lost(board_widget_verdicts(widget)) || play->hides_verdict) {
        footer_add(footer, &PLAY_KEYS, PLAY_HINT, play_hint_label(play));
    }
    if (!play->hides_verdict && !asks_why_not) {
        footer_add(footer, &PLAY_KEYS, PLAY_WHY, NULL);
    }
    footer_add(footer, &PLAY_KEYS, PLAY_GOAL, NULL);
    if (rules_are_plain(&widget->game->puzzle->rules)) {
        footer_add(footer, &PLAY_KEYS, PLAY_SWAP, "cheat");
    }
    if (!turning_has_arrows(widget) && outgrows_arrows(widget)) {
        footer_add(footer, &BOARD_KEYS, BOARD_PREVIOUS_NEIGHBOUR, NULL);
    }
}

void play_add_keys(Play *play, Footer *footer)
{
    if (hint_view_is_watching(&play->hints)) {
        hint_view_add_keys(&play->hints, footer);
        return;
    }
    if (play->widget.question.count > 0) {
        tools_add_picking_keys(footer);
        return;
    }

    if (play->is_won) {
        const char *next = play->has_next_level ? "next level" : "new shuffle";
        footer_add(footer, &BOARD_KEYS, BOARD_CONFIRM,
                   play_ends_by_going_back(play) ? "done" : next);
        footer_add(footer, &BOARD_KEYS, BOARD_UNDO, NULL);
    } else {
        add_sliding_keys(play, footer);
    }
    footer_add(footer, &PLAY_KEYS, PLAY_RESTART, NULL);
    if (&play->screen != play->screen.app->screens[0]) {
        footer_add(footer, &COMMON_KEYS, COMMON_BACK, NULL);
    }
    if (!play->is_won) {
        footer_add(footer, &PLAY_KEYS, PLAY_SHUFFLE, NULL);
    }
    footer_add(footer, &PLAY_KEYS, PLAY_LAB, NULL);
    footer_add(footer, &PLAY_KEYS, PLAY_MAP, NULL);
}

static void draw_footer(Play *play, Canvas *canvas)
{
    Footer footer = {0};
    play_add_keys(play, &footer);
    play_trim_footer(play, &footer);
    footer_draw(&play->screen, canvas, &footer);
}

void play_draw(Screen *screen, Canvas *canvas)
{
    Play *play = (Play *)screen;
    const Puzzle *puzzle = play->widget.game->puzzle;
    Text intro = {0};
    text_add(&intro, puzzle->description ? puzzle->description : "");
    if (puzzle->author && !credit_fits_title(puzzle, canvas)) {
        text_format(&intro, "%s(By %s.)", intro.length > 0 ? " " : "", puzzle->author);
    }
    ScreenLayout layout =
        screen_divide(canvas, draw_title(play, canvas), intro.length > 0 ? intro.chars : NULL);
    text_free(&intro);

    if (play->shows_goal) {
        play_draw_large_goal(play, canvas, layout.board);
    } else {
        draw_board(play, canvas, layout.board);
    }
    if (play->is_claimed) {
        draw_right_claim(play, canvas, layout.panel);
    } else if (play->is_won) {
        draw_result(play, canvas, layout.panel);
    } else if (layout.panel.width > 0) {
        draw_panel(play, canvas, layout.panel);
    }
    if (play->shows_goal) {
        play_draw_goal_strip(play, canvas, layout.strip);
        return;
    }
    draw_strip(play, canvas, layout.strip);
    play_draw_hint(play, canvas, layout.strip);
    draw_footer(play, canvas);
}
