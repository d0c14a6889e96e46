/* Beneath the board: a badge, the answer or how the task stands, and the reply to it. */
#include "words/notation.h"
#include "ui/lesson/lesson.h"
#include "ui/lesson/layout.h"
#include "ui/screen_layout.h"

static void draw_badge(const Tutor *tutor, Canvas *canvas, Rect area)
{
    const LessonStep *step = tutor_step(tutor);
    bool is_prediction = lesson_reply(step) != REPLY_NONE;
    if (step->task == TASK_READ) {
        stage_draw_badge(canvas, area, ROLE_TITLE_BAR, "EXPLORE");
    } else if (step->task == TASK_WATCH) {
        stage_draw_badge(canvas, area, tutor_is_done(tutor) ? ROLE_REACHABLE : ROLE_TITLE_BAR,
                         tutor_is_done(tutor) ? "✓ DONE" : "▶ WATCH");
    } else if (tutor->outcomes[tutor->index] == OUTCOME_SHOWN) {
        stage_draw_badge(canvas, area, ROLE_UNDECIDED, "SHOWN");
    } else if (tutor_is_done(tutor)) {
        stage_draw_badge(canvas, area, ROLE_REACHABLE, is_prediction ? "✓ RIGHT" : "✓ DONE");
    } else if (tutor->was_wrong) {
        stage_draw_badge(canvas, area, ROLE_UNREACHABLE, "✗ NOT QUITE");
    } else {
        stage_draw_badge(canvas, area, ROLE_TITLE_BAR, is_prediction ? "PREDICT" : "YOUR TURN");
    }
}

/* Stacked, they stand beneath the badge. Returns the rows that they take there. */
static int draw_choices(Tutor *tutor, Canvas *canvas, Rect area, Rect line, bool are_stacked)
{
    const Names *choices = &tutor_step(tutor)->choices;
    for (int i = 0; i < names_count(choices); i++) {
        bool was_tried = (tutor->tried & (1U << i)) != 0;
        line = are_stacked ? (Rect){area.x, area.y + 1 + i, area.width, 1} : line;
        int x = canvas_format(canvas, line.x, line.y,
                              canvas_style(canvas, was_tried ? ROLE_BAD : ROLE_KEY), "[%s] ",
                              was_tried ? "✗" : keys_name(&LESSON_KEYS, LESSON_CHOICE + i).text);
        x = canvas_text(canvas, x, line.y, canvas_style(canvas, was_tried ? ROLE_QUIET : ROLE_TEXT),
                        names_get(choices, i));
        app_add_button(tutor->screen.app, (Rect){line.x, line.y, x - line.x, 1},
                       keys_get(&LESSON_KEYS, LESSON_CHOICE + i, 0));
        line.x += canvas_text_width(canvas, names_get(choices, i)) + LESSON_CHOICE_MARGIN;
    }
    return are_stacked ? names_count(choices) : 0;
}

/* A long answer keeps its end in sight. */
static void draw_typed(const Tutor *tutor, Canvas *canvas, Rect line)
{
    static const char *const prompts[] = {
        [REPLY_NUMBER] = "type a number",
        [REPLY_CYCLES] = "type cycles in brackets; () moves nothing",
        [REPLY_PEBBLES] = "click the pebbles, or type their labels with spaces"};
    const char *typed = text_string(&tutor->typed);
    int x = line.x + min_int(0, line.width - 1 - canvas_text_width(canvas, typed));

    Rect kept = canvas_clip(canvas, line);
    x = canvas_text(canvas, x, line.y, canvas_style(canvas, ROLE_HEADING), typed);
    x = canvas_text(canvas, x, line.y, canvas_style(canvas, ROLE_CHOSEN), " ");
    canvas_text(canvas, x + 1, line.y, canvas_style(canvas, ROLE_QUIET),
                *typed ? "" : prompts[lesson_reply(tutor_step(tutor))]);
    canvas->clip = kept;
}

static void add_standing(const Tutor *tutor, Text *text)
{
    const LessonStep *step = tutor_step(tutor);
    const Game *game = tutor->field.game;
    if (lesson_reply(step) == REPLY_NUMBER) {
        notation_add_digits(text, step->answer);
    } else if (lesson_reply(step) != REPLY_NONE) {
        text_add(text, step->answer);
    } else if (step->task == TASK_READ) {
        keys_add_prose(text, "Slide if you like. {board.confirm} goes on.");
    } else if (tutor_is_filming(tutor)) {
        text_format(text, "move %d of %d", tutor->film_at, tutor->film.count);
    } else if (step->task == TASK_WATCH && !tutor_is_done(tutor)) {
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

static void draw_reply(const Tutor *tutor, Canvas *canvas, Rect area)
{
    const char *prompt = field_prompt(&tutor->field);
    const char *after = tutor_step(tutor)->after;
    if (*prompt) {
        canvas_wrap(canvas, area, canvas_style(canvas, ROLE_KEY), prompt);
    } else if (tutor_is_done(tutor) && !tutor->was_wrong) {
        canvas_wrap(canvas, area, canvas_style(canvas, ROLE_TEXT), after ? after : "");
    } else {
        canvas_wrap(canvas, area, canvas_style(canvas, ROLE_WARNING), text_string(&tutor->reply));
    }
}

void tutor_draw_desk(Tutor *tutor, Canvas *canvas, Rect area, bool stacks_choices)
{
    int indent = STAGE_BADGE_WIDTH + 2;
    Rect line = {area.x + indent, area.y, max_int(0, area.width - indent), 1};
    int rows = 1;

    draw_badge(tutor, canvas, area);
    if (tutor_takes_typing(tutor)) {
        draw_typed(tutor, canvas, line);
    } else if (!tutor_is_done(tutor) && lesson_reply(tutor_step(tutor)) != REPLY_NONE) {
        rows += draw_choices(tutor, canvas, area, line, stacks_choices);
    } else {
        Text standing = {0};
        add_standing(tutor, &standing);
        canvas_fit(canvas, line, canvas_style(canvas, ROLE_HEADING), text_string(&standing));
        text_free(&standing);
    }
    draw_reply(tutor, canvas,
               (Rect){area.x, area.y + rows, area.width, max_int(0, area.height - rows)});
}
