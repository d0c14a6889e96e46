/* The verdicts under gates and tools, the step that lost the game, and the way back. */
#include "words/verdict.h"
#include "ui/play/play.h"
#include "ui/screen_layout.h"
#include "draw/verdict_role.h"

static void add_step(Text *text, const Game *game, int index)
{
    if (game->actions[index].kind != STEP_SLIDE) {
        text_format(text, "the %s", step_name(game->actions[index].kind));
        return;
    }

    int move = 0;
    for (int i = 0; i <= index; i++) {
        move += game->actions[i].kind == STEP_SLIDE;
    }
    text_format(text, "move %d (pebble %s)", move,
                puzzle_label(game->now, game->traces[index].label));
}

bool play_can_rewind(Play *play)
{
    field_ruling(&play->field);
    return !play->hides_verdict && referee_turn(play->field.referee).done != NONE;
}

void play_rewind(Play *play)
{
    Field *field = &play->field;
    Ruling ruling = field_ruling(field);
    if (play->hides_verdict) {
        field_say(field, "Rewinding would give the verdict away. Undo still works.");
    } else if (play_can_rewind(play)) {
        Turn turn = referee_turn(field->referee);
        Text step = {0};
        add_step(&step, field->game, turn.done);
        while (field->game->done > turn.done) {
            field_undo(field);
        }
        field_say(field, "Back to just before %s. You can still win from here.",
                  text_string(&step));
        text_free(&step);
    } else if (referee_is_busy(field->referee)) {
        field_say(field, "That is still being worked out. Try again shortly.");
    } else {
        field_say(field, ruling_is_lost(ruling) ? "There is no winnable position to go back to."
                                                : "No move is known to have lost the game.");
    }
}

/* On a plain board only a sandbox swap can lose, and then the engine's reason is the lesson. */
static void add_blame(Text *text, Play *play)
{
    const Game *game = play->field.game;
    if (!play_can_rewind(play) || rules_are_plain(&game->puzzle->rules)) {
        return;
    }

    Turn turn = referee_turn(play->field.referee);
    text_add(text, "The game was lost by ");
    add_step(text, game, turn.done);
    text_add(text, turn.is_fatal ? ".\n" : " or a later one.\n");
    text_format(text, "%s rewinds to where you could still win.",
                keys_name(&PLAY_KEYS, PLAY_REWIND).text);
}

/* A second badge, under the one for sliding alone. */
static void draw_tools_badge(Canvas *canvas, Rect area, const Game *game, Ruling ruling)
{
    static const char *const badges[] = {[VERDICT_REACHABLE] = "TOOLS CAN WIN",
                                         [VERDICT_UNREACHABLE] = "TOOLS CANNOT",
                                         [VERDICT_UNDECIDED] = "TOOLS UNSURE"};
    bool is_needed = ruling.has_sliding && ruling.sliding.verdict != VERDICT_REACHABLE;
    if (area.height < 3 || !is_needed || !rules_have_tools(&game->puzzle->rules)) {
        return;
    }

    Rect line = {area.x, area.y + 1, min_int(area.width, STAGE_BADGE_WIDTH), 1};
    canvas_centre(canvas, line, canvas_style(canvas, ROLE_QUIET), "by sliding");
    line.y++;
    if (!ruling.has_with_tools) {
        stage_draw_badge(canvas, line, ROLE_UNDECIDED, "TRYING TOOLS");
    } else {
        stage_draw_badge(canvas, line, verdict_role(ruling.with_tools),
                         rules_have_tools(&game->now->rules) ? badges[ruling.with_tools]
                                                             : "NO TOOLS LEFT");
    }
}

void play_draw_verdict(Play *play, Canvas *canvas, Rect area)
{
    Field *field = &play->field;
    Ruling ruling = field_ruling(field);
    Text prompt = {0};
    text_add(&prompt, field_prompt(field));
    if (prompt.length == 0 && field->selected != NONE) {
        text_add(&prompt, rules_are_plain(&(Rules){.gates = field->game->now->rules.gates})
                              ? "Dots mark the selected pebble's zone: everywhere that it can go."
                              : "Dots mark where the selected pebble could go if every edge were "
                                "a plain one.");
    } else if (prompt.length == 0) {
        add_blame(&prompt, play);
    }

    if (ruling.has_sliding) {
        Findings findings = field_findings(field);
        stage_draw_judgement(canvas, area, &findings, ruling.sliding, text_string(&prompt));
    } else {
        stage_draw_strip(canvas, area,
                         (Strip){ROLE_UNDECIDED, "… THINKING",
                                 "Working out whether the goal can be reached.",
                                 "You can play on meanwhile.", text_string(&prompt)});
    }
    draw_tools_badge(canvas, area, field->game, ruling);
    text_free(&prompt);
}

int play_draw_tools(Play *play, Canvas *canvas, Rect area)
{
    const Game *game = play->field.game;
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
