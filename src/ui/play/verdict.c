/* The verdicts under gates and tools, the step that lost the game, and the way back. */
#include "words/verdict.h"
#include "draw/verdict_role.h"
#include "rules/step.h"
#include "ui/board/jumps.h"
#include "ui/play/play.h"
#include "ui/screen_layout.h"
#include "words/metric.h"
#include "words/reason_turns.h"

static void add_step(Text *text, const Game *game, int index)
{
    if (game->history[index].kind < TOOL_COUNT) {
        text_format(text, "the %s", step_name(game->history[index].kind));
        return;
    }

    const Rules *rules = &game->puzzle->rules;
    int move = 0;
    for (int i = 0; i <= index; i++) {
        Step previous = plain_step(game->history[max_int(i - 1, 0)]);
        move += step_cost_after(rules, i > 0 ? &previous : NULL, plain_step(game->history[i]));
    }
    text_format(text, "%s%s %d (pebble %s)", rules->metric == METRIC_SLIDES ? "" : "a slide in ",
                metric_unit(rules->metric), move,
                puzzle_label(game->now, game->undo_records[index].label));
}

bool play_can_rewind(Play *play)
{
    board_widget_verdicts(&play->widget);
    return !play->hides_verdict && verdict_tracker_turning_point(play->widget.tracker).done != NONE;
}

void play_rewind(Play *play)
{
    BoardWidget *widget = &play->widget;
    KnownVerdicts known = board_widget_verdicts(widget);
    if (play->hides_verdict) {
        board_widget_say(widget, "Rewinding would give the verdict away. Undo still works.");
    } else if (play_can_rewind(play)) {
        TurningPoint turn = verdict_tracker_turning_point(widget->tracker);
        Text step = {0};
        add_step(&step, widget->game, turn.done);
        while (widget->game->done > turn.done) {
            board_widget_undo(widget);
        }
        board_widget_say(widget, "Back to just before %s. You can still win from here.",
                         text_string(&step));
        text_free(&step);
    } else if (verdict_tracker_is_busy(widget->tracker)) {
        board_widget_say(widget, "That is still being worked out. Try again shortly.");
    } else {
        board_widget_say(widget, is_known_lost(known)
                                     ? "There is no winnable position to go back to."
                                     : "No move is known to have lost the game.");
    }
}

/* On a plain board only a sandbox swap can lose, and then the engine's reason is the lesson. */
static void add_blame(Text *text, Play *play)
{
    const Game *game = play->widget.game;
    if (!play_can_rewind(play) || rules_are_plain(&game->puzzle->rules)) {
        return;
    }

    TurningPoint turn = verdict_tracker_turning_point(play->widget.tracker);
    text_add(text, "The game was lost by ");
    add_step(text, game, turn.done);
    text_add(text, turn.is_fatal ? ".\n" : " or a later one.\n");
    text_format(text, "%s rewinds to where you could still win.",
                keys_name(&PLAY_KEYS, PLAY_REWIND).text);
}

/* A second badge, under the one for sliding alone. */
static void draw_tools_badge(Canvas *canvas, Rect area, const Game *game, KnownVerdicts known)
{
    static const char *const badges[] = {[VERDICT_REACHABLE] = "TOOLS CAN WIN",
                                         [VERDICT_UNREACHABLE] = "TOOLS CANNOT",
                                         [VERDICT_UNDECIDED] = "TOOLS UNSURE"};
    bool is_needed = known.has_sliding && known.sliding.verdict != VERDICT_REACHABLE;
    if (area.height < 3 || !is_needed || !rules_have_tools(&game->puzzle->rules)) {
        return;
    }

    Rect line = {area.x, area.y + 1, min_int(area.width, SCREEN_BADGE_WIDTH), 1};
    char *means = text_new("by %s", reason_moving(game->now));
    canvas_centre(canvas, line, canvas_style(canvas, ROLE_QUIET), means);
    free(means);
    line.y++;
    if (!known.has_with_tools) {
        screen_draw_badge(canvas, line, ROLE_UNDECIDED, "TRYING TOOLS");
    } else {
        screen_draw_badge(canvas, line, verdict_role(known.with_tools),
                          rules_have_tools(&game->now->rules) ? badges[known.with_tools]
                                                              : "NO TOOLS LEFT");
    }
}

void play_draw_verdict(Play *play, Canvas *canvas, Rect area)
{
    BoardWidget *widget = &play->widget;
    KnownVerdicts known = board_widget_verdicts(widget);
    Text prompt = {0};
    text_add(&prompt, board_widget_prompt(widget));
    bool shows_zone = !play_panels(play).hides[PANEL_CLASSES] && widget->selected != NONE &&
                      !jumps_are_in_use(widget) && census_is_by_engine(&widget->game->now->rules);
    if (prompt.length == 0 && shows_zone) {
        text_add(&prompt, !verdict_gates_note(&widget->game->now->rules)
                              ? "Dots mark the selected pebble's zone: everywhere that it can go."
                              : "Dots mark where the selected pebble could go if every edge were "
                                "a plain one.");
    } else if (prompt.length == 0) {
        add_blame(&prompt, play);
    }

    if (known.has_sliding && play_panels(play).hides[PANEL_REASON]) {
        screen_draw_bare_verdict(canvas, area, known.sliding.verdict, text_string(&prompt));
    } else if (known.has_sliding) {
        Findings findings = board_widget_findings(widget);
        screen_draw_verdict(canvas, area, &findings, known.sliding, text_string(&prompt));
    } else {
        screen_draw_strip(canvas, area,
                          (Strip){ROLE_UNDECIDED, "… THINKING",
                                  "Working out whether the goal can be reached.",
                                  "You can play on meanwhile.", text_string(&prompt)});
    }
    draw_tools_badge(canvas, area, widget->game, known);
    text_free(&prompt);
}

int play_draw_tools(Play *play, Canvas *canvas, Rect area)
{
    const Game *game = play->widget.game;
    int rows = 0;
    for (int tool = 0; tool < TOOL_COUNT && rows < area.height; tool++) {
        if (game->puzzle->rules.tools[tool].count == 0) {
            continue;
        }

        int left = game->now->rules.tools[tool].count;
        Rect line = {area.x, area.y + rows++, area.width, 1};
        Text text = {0};
        keys_add_row(&text, &PLAY_KEYS, PLAY_SWAP + tool, 0);
        text_format(&text, "  %d %s%s left", left, step_name((StepKind)tool), plural(left));
        canvas_fit(canvas, line, canvas_style(canvas, left > 0 ? ROLE_KEY : ROLE_QUIET),
                   text_string(&text));
        app_add_button(play->screen.app, line, keys_get(&PLAY_KEYS, PLAY_SWAP + tool, 0));
        text_free(&text);
    }
    return rows;
}
