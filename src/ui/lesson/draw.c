/* A step: its text, the board, and the panel of what the step has on view. */
#include "words/notation.h"
#include "words/verdict.h"
#include "game/verdicts.h"
#include "group/coset.h"
#include "ui/chrome.h"
#include "ui/lesson/lesson.h"
#include "ui/lesson/layout.h"
#include "ui/screen_layout.h"
#include "draw/verdict_role.h"

enum {
    MOST_DOTS = 16,
    MOST_LABELS = 18,
    LEAST_GOAL_ROWS = 4
};

static int shown_now(const Tutor *tutor)
{
    return tutor_step(tutor)->shows | (tutor_is_done(tutor) ? tutor_step(tutor)->reveals : 0);
}

static void draw_title(const Tutor *tutor, Canvas *canvas)
{
    int count = tutor->lesson->step_count;
    Text status = {0};
    for (int i = 0; count <= MOST_DOTS && i < count; i++) {
        text_add(&status, tutor->outcomes[i] == OUTCOME_OPEN ? "·" : "●");
    }
    text_format(&status, "  step %d of %d", tutor->index + 1, count);
    chrome_title(canvas, tutor->lesson->title, text_string(&status));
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

static int draw_permutation(const Tutor *tutor, Canvas *canvas, Rect area)
{
    const Puzzle *now = tutor->field.game->now;
    const int *home = lesson_home(tutor_step(tutor));
    Permutation permutation;
    Text words = {0};

    if (lesson_permutation(now, home, now->start, &permutation)) {
        notation_add_permutation(&words, now, home, &permutation, MOST_LABELS);
        add_sign_and_order(&words, &permutation, shown_now(tutor));
        permutation_free(&permutation);
    } else {
        text_add(&words, "Shows when each hole is home,\nand no two pebbles are alike.");
    }
    int rows = draw_section(
        canvas, area,
        home == tutor_step(tutor)->puzzle->goal ? "Permutation" : "Permutation so far", &words);
    text_free(&words);
    return rows;
}

static int draw_coset(const Tutor *tutor, Canvas *canvas, Rect area)
{
    Coset coset = coset_find(puzzle_instance(tutor->field.game->now));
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

static int draw_verdict(Canvas *canvas, Rect area, const Findings *findings)
{
    Verdict verdict = appraisal_by_engine(findings->analysis).verdict;
    if (area.height > 0) {
        stage_draw_badge(canvas, area, verdict_role(verdict), verdict_badge(verdict));
    }
    return 1;
}

/* A word that is to be played by hand has its result for a goal. */
static int draw_goal(Tutor *tutor, Canvas *canvas, Rect area, const Findings *findings)
{
    const LessonStep *step = tutor_step(tutor);
    if (step->task != TASK_PLAY) {
        return stage_draw_goal(canvas, area, tutor->miniature, step->puzzle,
                               shown_now(tutor) & SHOW_COLOURS ? findings : NULL, NONE);
    }
    int *board = lesson_permuted(step, &step->word.permutation);
    int rows = stage_draw_miniature(canvas, area, tutor->miniature, "It ends here",
                                    &(Scene){.board = board}, NONE);
    free(board);
    return rows;
}

static void draw_panel(Tutor *tutor, Canvas *canvas, Rect area)
{
    int shown = shown_now(tutor);
    Findings findings = field_findings(&tutor->field);
    if (shown & SHOW_VERDICT) {
        stage_use_rows(&area, draw_verdict(canvas, area, &findings));
    }
    if (shown & SHOW_COSET) {
        stage_use_rows(&area, draw_coset(tutor, canvas, area));
    }
    if (shown & SHOW_CYCLES) {
        stage_use_rows(&area, draw_permutation(tutor, canvas, area));
    }
    if (((shown & SHOW_GOAL) || tutor_step(tutor)->task == TASK_PLAY) &&
        area.height >= LEAST_GOAL_ROWS) {
        stage_use_rows(&area, draw_goal(tutor, canvas, area, &findings));
    }
    if ((shown & SHOW_GROUP) && area.height > 1) {
        stage_use_rows(&area, legend_draw_group(canvas, area, &findings));
    }
    if ((shown & SHOW_CLASSES) && area.height > 1) {
        legend_draw_classes(canvas, area, &findings);
    }
}

static void add_task_keys(const Tutor *tutor, Footer *footer)
{
    const LessonStep *step = tutor_step(tutor);
    if (step->task == TASK_WATCH) {
        footer_add(footer, &FIELD_KEYS, FIELD_CONFIRM, "watch");
        return;
    }

    if (tutor_takes_typing(tutor)) {
        footer_add(footer, &FIELD_KEYS, FIELD_CONFIRM, "check");
    }
    footer_add(footer, &FIELD_KEYS, FIELD_LEFT, NULL);
    if (lesson_swaps(step) > 0) {
        footer_add(footer, &LESSON_KEYS, LESSON_SWAP, NULL);
    }
    if (step->hint) {
        footer_add(footer, &LESSON_KEYS, LESSON_HINT, NULL);
    }
    footer_add(footer, &LESSON_KEYS, LESSON_SHOW, NULL);
    if (tutor_offers_words(tutor)) {
        footer_add(footer, &LESSON_KEYS, LESSON_WORD, NULL);
    }
    footer_add(footer, &LESSON_KEYS, LESSON_RESTART, NULL);
}

static void draw_footer(Tutor *tutor, Canvas *canvas)
{
    Footer footer = {0};
    if (tutor_is_filming(tutor)) {
        footer_add(&footer, &FIELD_KEYS, FIELD_CONFIRM, "jump to the end");
    } else if (tutor->field.question.count > 0) {
        footer_add(&footer, &FIELD_KEYS, FIELD_CONFIRM, "pick");
    } else if (!tutor_is_done(tutor)) {
        add_task_keys(tutor, &footer);
    } else {
        footer_add(&footer, &FIELD_KEYS, FIELD_CONFIRM, "next");
        if (tutor_step(tutor)->moves.count > 0) {
            footer_add(&footer, &LESSON_KEYS, LESSON_SHOW, "replay");
        }
        footer_add(&footer, &FIELD_KEYS, FIELD_LEFT, NULL);
        footer_add(&footer, &LESSON_KEYS, LESSON_WHY, NULL);
        footer_add(&footer, &LESSON_KEYS, LESSON_MAP, NULL);
    }
    if (tutor->index > 0) {
        footer_add(&footer, &LESSON_KEYS, LESSON_PREVIOUS, NULL);
    }
    if (!tutor_is_done(tutor)) {
        footer_add(&footer, &LESSON_KEYS, LESSON_NEXT, NULL);
    }
    footer_draw(&tutor->screen, canvas, &footer);
}

void tutor_draw_step(Tutor *tutor, Canvas *canvas)
{
    LessonLayout layout = lesson_layout(canvas, tutor_step(tutor));
    int shown = shown_now(tutor);
    unsigned char *marks = tutor_marks(tutor);

    draw_title(tutor, canvas);
    canvas_wrap(canvas, layout.text, canvas_style(canvas, ROLE_TEXT), tutor_step(tutor)->text);
    field_draw(&tutor->field, canvas, layout.board,
               (FieldLook){.hides_findings = !(shown & SHOW_COLOURS),
                           .hides_faults = !(shown & SHOW_VERDICT),
                           .marks = marks});
    free(marks);
    if (layout.panel.width > 0) {
        draw_panel(tutor, canvas, layout.panel);
    }

    for (int x = 0; layout.desk.y > 1 && x < canvas->width; x++) {
        canvas_text(canvas, x, layout.desk.y - 1, canvas_style(canvas, ROLE_RULE), "─");
    }
    Rect kept = canvas_clip(canvas, layout.desk);
    tutor_draw_desk(tutor, canvas, layout.desk, layout.stacks_choices);
    canvas->clip = kept;
    draw_footer(tutor, canvas);
}
