/* A step: its text, the board, and the panel of what the step has on view. */
#include "draw/verdict_role.h"
#include "game/verdicts.h"
#include "group/coset.h"
#include "ui/board/turning.h"
#include "ui/chrome.h"
#include "ui/lesson/layout.h"
#include "ui/lesson/sheet.h"
#include "ui/screen_layout.h"
#include "words/notation.h"
#include "words/verdict.h"

enum {
    MOST_DOTS = 16,
    MOST_LABELS = 20,
    LEAST_GOAL_ROWS = 4
};

static int shown_now(const LessonScreen *self)
{
    return lesson_screen_step(self)->shows |
           (lesson_screen_is_done(self) ? lesson_screen_step(self)->reveals : 0);
}

static void draw_title(const LessonScreen *self, Canvas *canvas)
{
    int count = self->lesson->step_count;
    Text status = {0};
    for (int i = 0; count <= MOST_DOTS && i < count; i++) {
        text_add(&status, self->outcomes[i] == OUTCOME_OPEN ? "·" : "●");
    }
    text_format(&status, "  step %d of %d", self->index + 1, count);
    chrome_title(canvas, self->lesson->title, text_string(&status));
    text_free(&status);
}

/* Each section of the panel returns the rows that it used. */
static int draw_section(Canvas *canvas, Rect area, const char *heading, const Text *words)
{
    if (area.height < 2) {
        return 0;
    }
    canvas_fit(canvas, area, canvas_style(canvas, ROLE_HEADING), heading);
    return 1 + canvas_wrap(canvas, (Rect){area.x, area.y + 1, area.width, area.height - 1},
                           canvas_style(canvas, ROLE_TEXT), text_string(words));
}

static void add_sign_and_order(Text *words, const Permutation *permutation, int shown)
{
    if (!(shown & SHOW_ORDER)) {
        return;
    }
    text_add(words, "\n");
    if (shown & SHOW_SIGN) {
        text_add(words, permutation_sign(permutation) == 1 ? "even, " : "odd, ");
    }

    mpz_t order;
    mpz_init(order);
    permutation_order(permutation, order);
    text_add(words, "order ");
    notation_add_number(words, order);
    mpz_clear(order);
}

/* Spelled as an answer is, unless that would be long. */
static void add_cycles(Text *words, const LessonStep *step, const Permutation *permutation)
{
    if (permutation_moved(permutation) > MOST_LABELS) {
        notation_add_permutation(words, step->puzzle, lesson_home(step), permutation, MOST_LABELS);
        return;
    }
    char *cycles = lesson_spell_cycles(step, permutation);
    text_add(words, cycles);
    free(cycles);
}

static int draw_permutation(const LessonScreen *self, Canvas *canvas, Rect area)
{
    const Puzzle *now = self->widget.game->now;
    const int *home = lesson_home(lesson_screen_step(self));
    Permutation permutation;
    Text words = {0};

    if (lesson_permutation(now, home, now->start, &permutation)) {
        add_cycles(&words, lesson_screen_step(self), &permutation);
        add_sign_and_order(&words, &permutation, shown_now(self));
        permutation_free(&permutation);
    } else {
        text_add(&words, "Shows when each hole is home, and no two pebbles are alike.");
    }
    int rows = draw_section(canvas, area,
                            home == lesson_screen_step(self)->puzzle->goal ? "Permutation"
                                                                           : "Permutation so far",
                            &words);
    text_free(&words);
    return rows;
}

static int draw_mobius(const LessonScreen *self, Canvas *canvas, Rect area)
{
    const Puzzle *now = self->widget.game->now;
    const int *home = lesson_home(lesson_screen_step(self));
    Permutation permutation;
    ProjectiveLine line;
    Mobius map;
    Text words = {0};

    if (lesson_line(now, home, &line) && lesson_permutation(now, home, now->start, &permutation)) {
        if (mobius_of(&line, &permutation, &map)) {
            text_add(&words, "x → ");
            mobius_add_formula(&words, map);
        } else {
            text_add(&words, "None gives this board.");
        }
        permutation_free(&permutation);
    } else {
        text_add(&words, "Shows when the hole is home.");
    }
    int rows = draw_section(canvas, area, "Möbius map, modulo 5", &words);
    text_free(&words);
    return rows;
}

static int draw_coset(const LessonScreen *self, Canvas *canvas, Rect area)
{
    Coset coset = coset_find(puzzle_instance(self->widget.game->now));
    Text words = {0};
    if (coset.small_count != NONE) {
        text_format(&words, "Coset %d of %d%s", coset.small_number + 1, coset.small_count,
                    coset.small_number == 0 ? ": the goal's" : "");
    } else {
        text_add(&words,
                 coset.status == COSET_FOUND ? "Too many cosets to number" : "No coset to show");
    }
    if (area.height > 0) {
        canvas_fit(canvas, area, canvas_style(canvas, ROLE_KEY), text_string(&words));
    }
    text_free(&words);
    coset_free(&coset);
    return 1;
}

static int draw_verdict(LessonScreen *self, Canvas *canvas, Rect area)
{
    KnownVerdicts known = board_widget_verdicts(&self->widget);
    Verdict verdict = known.has_sliding ? known.sliding.verdict : VERDICT_UNDECIDED;
    if (area.height > 0) {
        screen_draw_badge(canvas, area, verdict_role(verdict),
                          known.has_sliding ? verdict_badge(verdict) : "THINKING");
    }
    return 1;
}

/* A word that is to be played by hand has its result for a goal. */
static int draw_goal(LessonScreen *self, Canvas *canvas, Rect area, const Findings *findings)
{
    const LessonStep *step = lesson_screen_step(self);
    if (step->task != TASK_PLAY) {
        return screen_draw_goal(canvas, area, self->miniature, step->puzzle,
                                shown_now(self) & SHOW_COLOURS ? findings : NULL, NONE);
    }
    int *board = lesson_permuted(step, &step->word.permutation);
    int rows = screen_draw_miniature(canvas, area, self->miniature, "It ends here",
                                     &(Scene){.board = board}, NONE);
    free(board);
    return rows;
}

static void draw_panel(LessonScreen *self, Canvas *canvas, Rect area)
{
    int shown = shown_now(self);
    Findings findings = board_widget_findings(&self->widget);
    if (shown & SHOW_VERDICT) {
        screen_use_rows(&area, draw_verdict(self, canvas, area));
    }
    if (shown & SHOW_COSET) {
        screen_use_rows(&area, draw_coset(self, canvas, area));
    }
    if (shown & SHOW_CYCLES) {
        screen_use_rows(&area, draw_permutation(self, canvas, area));
    }
    if (shown & SHOW_MOBIUS) {
        screen_use_rows(&area, draw_mobius(self, canvas, area));
    }
    if (((shown & SHOW_GOAL) || lesson_screen_step(self)->task == TASK_PLAY) &&
        area.height >= LEAST_GOAL_ROWS) {
        screen_use_rows(&area, draw_goal(self, canvas, area, &findings));
    }
    if ((shown & SHOW_GROUP) && area.height > 1) {
        screen_use_rows(&area, legend_draw_group(canvas, area, &findings));
    }
    if ((shown & SHOW_CLASSES) && area.height > 1) {
        legend_draw_classes(canvas, area, &findings);
    }
}

/* A toy gives up its own use of a key that the lesson has listed already. */
static void add_board_keys(const LessonScreen *self, Footer *footer)
{
    Footer board = {0};
    turning_add_keys(&self->widget, &board);
    for (int i = 0; i < board.count; i++) {
        FooterKey key = board.keys[i];
        const FooterKey *first = &footer->keys[0];
        if (footer->count == 0 ||
            keys_get(key.table, key.command, 0) != keys_get(first->table, first->command, 0)) {
            footer_add(footer, key.table, key.command, key.label);
        }
    }
}

static void add_task_keys(const LessonScreen *self, Footer *footer)
{
    const LessonStep *step = lesson_screen_step(self);
    if (step->task == TASK_WATCH) {
        footer_add(footer, &BOARD_KEYS, BOARD_CONFIRM, "watch");
        return;
    }

    if (lesson_screen_takes_typing(self)) {
        footer_add(footer, &BOARD_KEYS, BOARD_CONFIRM, "check");
    }
    add_board_keys(self, footer);
    if (lesson_swaps(step) > 0) {
        footer_add(footer, &LESSON_KEYS, LESSON_SWAP, NULL);
    }
    if (step->hint) {
        footer_add(footer, &LESSON_KEYS, LESSON_HINT, NULL);
    }
    footer_add(footer, &LESSON_KEYS, LESSON_SHOW, NULL);
    if (lesson_screen_offers_words(self)) {
        footer_add(footer, &LESSON_KEYS, LESSON_WORD, NULL);
    }
    footer_add(footer, &LESSON_KEYS, LESSON_RESTART, NULL);
}

static void draw_footer(LessonScreen *self, Canvas *canvas)
{
    Footer footer = {0};
    if (self->sheet && !lesson_screen_is_playing(self) && self->widget.question.count == 0) {
        sheet_draw_footer(self, canvas);
        return;
    }
    if (lesson_screen_is_playing(self)) {
        footer_add(&footer, &BOARD_KEYS, BOARD_CONFIRM, "jump to the end");
    } else if (self->widget.question.count > 0) {
        footer_add(&footer, &BOARD_KEYS, BOARD_CONFIRM, "pick");
    } else if (!lesson_screen_is_done(self)) {
        add_task_keys(self, &footer);
    } else {
        footer_add(&footer, &BOARD_KEYS, BOARD_CONFIRM, "next");
        if (lesson_screen_step(self)->moves.count > 0) {
            footer_add(&footer, &LESSON_KEYS, LESSON_SHOW, "replay");
        }
        add_board_keys(self, &footer);
        if (lesson_has_subject(lesson_screen_step(self))) {
            footer_add(&footer, &LESSON_KEYS, LESSON_WHY, NULL);
            footer_add(&footer, &LESSON_KEYS, LESSON_MAP, NULL);
        }
    }
    if (self->index > 0) {
        footer_add(&footer, &LESSON_KEYS, LESSON_PREVIOUS, NULL);
    }
    if (!lesson_screen_is_done(self)) {
        footer_add(&footer, &LESSON_KEYS, LESSON_NEXT, NULL);
    }
    footer_draw(&self->screen, canvas, &footer);
}

void lesson_screen_draw_step(LessonScreen *self, Canvas *canvas)
{
    LessonLayout layout = lesson_layout(canvas, lesson_screen_step(self));
    int shown = shown_now(self);
    unsigned char *marks = lesson_screen_marks(self);

    /* Beside a pebble that is picked for homework, a tick would seem to say "right". */
    bool is_unjudged = self->sheet && lesson_reply(lesson_screen_step(self)) != REPLY_NONE;

    (self->sheet ? sheet_draw_title : draw_title)(self, canvas);
    canvas_wrap(canvas, layout.text, lesson_screen_prose_style(self, canvas),
                lesson_screen_step(self)->text);
    self->screen.app->wants_drags = true;
    board_widget_draw(&self->widget, canvas, layout.board,
                      (WidgetOptions){.hides_findings = !(shown & SHOW_COLOURS),
                                      .hides_faults = !(shown & SHOW_VERDICT),
                                      .marks = marks,
                                      .hides_ticks = is_unjudged});
    free(marks);
    if (layout.panel.width > 0) {
        draw_panel(self, canvas, layout.panel);
    }

    for (int x = 0; layout.answer_bar.y > 1 && x < canvas->width; x++) {
        canvas_text(canvas, x, layout.answer_bar.y - 1, canvas_style(canvas, ROLE_RULE), "─");
    }
    Rect kept = canvas_clip(canvas, layout.answer_bar);
    lesson_screen_draw_answer_bar(self, canvas, layout.answer_bar, layout.stacks_choices);
    canvas->clip = kept;
    draw_footer(self, canvas);
}
