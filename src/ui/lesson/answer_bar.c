/* Beneath the board: a badge, the answer or how the task stands, and the reply to it. */
#include "ui/lesson/layout.h"
#include "ui/lesson/sheet.h"
#include "ui/screen_layout.h"
#include "words/notation.h"

static void draw_badge(const LessonScreen *self, Canvas *canvas, Rect area)
{
    const LessonStep *step = lesson_screen_step(self);
    bool is_prediction = lesson_reply(step) != REPLY_NONE;
    if (self->sheet && homework_is_question(step)) {
        sheet_draw_badge(self, canvas, area);
    } else if (step->task == TASK_READ) {
        screen_draw_badge(canvas, area, ROLE_TITLE_BAR, "EXPLORE");
    } else if (step->task == TASK_WATCH) {
        screen_draw_badge(canvas, area,
                          lesson_screen_is_done(self) ? ROLE_REACHABLE : ROLE_TITLE_BAR,
                          lesson_screen_is_done(self) ? "✓ DONE" : "▶ WATCH");
    } else if (self->outcomes[self->index] == OUTCOME_SHOWN) {
        screen_draw_badge(canvas, area, ROLE_UNDECIDED, "SHOWN");
    } else if (lesson_screen_is_done(self)) {
        screen_draw_badge(canvas, area, ROLE_REACHABLE, is_prediction ? "✓ RIGHT" : "✓ DONE");
    } else if (self->was_wrong) {
        screen_draw_badge(canvas, area, ROLE_UNREACHABLE, "✗ NOT QUITE");
    } else {
        screen_draw_badge(canvas, area, ROLE_TITLE_BAR, is_prediction ? "PREDICT" : "YOUR TURN");
    }
}

/* Stacked, they stand beneath the badge. Returns the rows that they take there. */
static int draw_choices(LessonScreen *self, Canvas *canvas, Rect area, Rect line, bool are_stacked)
{
    const Names *choices = &lesson_screen_step(self)->choices;
    int first_key =
        lesson_reply(lesson_screen_step(self)) == REPLY_YES_NO ? LESSON_YES : LESSON_CHOICE;
    for (int i = 0; i < names_count(choices); i++) {
        bool was_tried = (self->tried & (1U << i)) != 0;
        bool is_chosen = self->sheet && sheet_chosen(self) == i;
        KeyName key = keys_name(&LESSON_KEYS, first_key + i);
        const char *mark = is_chosen ? "●" : key.text;
        Role role = is_chosen ? ROLE_CHOSEN : ROLE_TEXT;
        line = are_stacked ? (Rect){area.x, area.y + 1 + i, area.width, 1} : line;
        int x = canvas_format(canvas, line.x, line.y,
                              canvas_style(canvas, was_tried ? ROLE_BAD : ROLE_KEY), "[%s] ",
                              was_tried ? "✗" : mark);
        x = canvas_text(canvas, x, line.y, canvas_style(canvas, was_tried ? ROLE_QUIET : role),
                        names_get(choices, i));
        app_add_button(self->screen.app, (Rect){line.x, line.y, x - line.x, 1},
                       keys_get(&LESSON_KEYS, first_key + i, 0));
        line.x += canvas_text_width(canvas, names_get(choices, i)) + LESSON_CHOICE_MARGIN;
    }
    return are_stacked ? names_count(choices) : 0;
}

/* A long answer keeps its end in sight. */
static void draw_typed(const LessonScreen *self, Canvas *canvas, Rect line)
{
    static const char *const prompts[] = {
        [REPLY_NUMBER] = "type a number",
        [REPLY_CYCLES] = "type cycles in brackets; () moves nothing",
        [REPLY_PEBBLES] = "click the pebbles, or type their labels with spaces"};
    const char *typed = text_string(&self->typed);
    int x = line.x + min_int(0, line.width - 1 - canvas_text_width(canvas, typed));

    Rect kept = canvas_clip(canvas, line);
    x = canvas_text(canvas, x, line.y, canvas_style(canvas, ROLE_HEADING), typed);
    x = canvas_text(canvas, x, line.y, canvas_style(canvas, ROLE_CHOSEN), " ");
    canvas_text(canvas, x + 1, line.y, canvas_style(canvas, ROLE_QUIET),
                *typed ? "" : prompts[lesson_reply(lesson_screen_step(self))]);
    canvas->clip = kept;
}

static void add_standing(const LessonScreen *self, Text *text)
{
    const LessonStep *step = lesson_screen_step(self);
    const Game *game = self->widget.game;
    if (lesson_reply(step) == REPLY_NUMBER) {
        notation_add_digits(text, step->answer);
    } else if (lesson_reply(step) != REPLY_NONE) {
        text_add(text, step->answer);
    } else if (step->task == TASK_READ) {
        keys_add_prose(text, "Move if you like. {board.confirm} goes on.");
    } else if (lesson_screen_is_playing(self)) {
        text_format(text, "move %d of %d", self->playback_at, self->playback.count);
    } else if (step->task == TASK_WATCH && !lesson_screen_is_done(self)) {
        keys_add_prose(text, "Press {board.confirm} to start.");
    } else {
        text_format(text, "%d move%s", game->moves, plural(game->moves));
        if (step->within != NONE) {
            text_format(text, ", of at most %d", step->within);
        }
        if (lesson_swaps(step) > 0) {
            int left = game->now->rules.tools[STEP_SWAP].count;
            text_format(text, " · %d swap%s left", left, plural(left));
        }
    }
}

static void draw_reply(const LessonScreen *self, Canvas *canvas, Rect area)
{
    const char *prompt = board_widget_prompt(&self->widget);
    const char *after = lesson_screen_step(self)->after;
    if (*prompt) {
        canvas_wrap(canvas, area, canvas_style(canvas, ROLE_KEY), prompt);
    } else if (lesson_screen_is_done(self) && !self->was_wrong) {
        canvas_wrap(canvas, area, lesson_screen_prose_style(self, canvas), after ? after : "");
    } else {
        canvas_wrap(canvas, area, canvas_style(canvas, ROLE_WARNING), text_string(&self->reply));
    }
}

void lesson_screen_draw_answer_bar(LessonScreen *self, Canvas *canvas, Rect area,
                                   bool stacks_choices)
{
    int indent = SCREEN_BADGE_WIDTH + 2;
    Rect line = {area.x + indent, area.y, max_int(0, area.width - indent), 1};
    int rows = 1;

    draw_badge(self, canvas, area);
    if (lesson_screen_takes_typing(self)) {
        self->screen.app->wants_text = true;
        draw_typed(self, canvas, line);
    } else if (!lesson_screen_is_done(self) &&
               lesson_reply(lesson_screen_step(self)) != REPLY_NONE) {
        rows += draw_choices(self, canvas, area, line, stacks_choices);
    } else {
        Text standing = {0};
        add_standing(self, &standing);
        canvas_fit(canvas, line, canvas_style(canvas, ROLE_HEADING), text_string(&standing));
        text_free(&standing);
    }
    draw_reply(self, canvas,
               (Rect){area.x, area.y + rows, area.width, max_int(0, area.height - rows)});
}
