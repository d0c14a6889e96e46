/* A lesson's last screen: what to take away, and what comes next. */
#include "ui/chrome.h"
#include "ui/lesson/lesson.h"
#include "ui/screen_layout.h"

enum {
    WIDEST_BOX = 70,
    FRAME_ROWS = 6 /* the frame, the badge, and the blank rows round them */
};

static void add_tally(const LessonScreen *self, Text *text)
{
    int tasks = 0;
    int earned = 0;
    int open = lesson_screen_count_open(self);
    for (int i = 0; i < self->lesson->step_count; i++) {
        Task task = self->lesson->steps[i].task;
        bool counts = task != TASK_READ && task != TASK_WATCH;
        tasks += counts;
        earned += counts && self->outcomes[i] == OUTCOME_EARNED && !self->has_missed[i];
    }

    if (open > 0) {
        text_format(text, "%d step%s left to do.", open, plural(open));
    } else if (tasks > 0) {
        text_format(text, "You did %d of %d task%s at the first try.", earned, tasks,
                    plural(tasks));
    }
}

static void draw_footer(LessonScreen *self, Canvas *canvas)
{
    const char *onward = lesson_screen_next_lesson(self) != NONE ? "next lesson" : "all lessons";
    Footer footer = {0};
    footer_add(&footer, &BOARD_KEYS, BOARD_CONFIRM,
               lesson_screen_count_open(self) > 0 ? "do what is left" : onward);
    footer_add(&footer, &LESSON_KEYS, LESSON_PREVIOUS, NULL);
    footer_draw(&self->screen, canvas, &footer);
}

void lesson_screen_draw_closing(LessonScreen *self, Canvas *canvas)
{
    const Lesson *lesson = self->lesson;
    bool is_finished = lesson_screen_count_open(self) == 0;
    Rect area = chrome_title(canvas, lesson->title, "the end");
    Text words = {0};
    text_add(&words, lesson->closing ? lesson->closing : "That was the last step.");
    if (self->reply.length > 0) {
        text_format(&words, "\n\n%s", text_string(&self->reply));
    }

    int width = min_int(area.width, WIDEST_BOX);
    int rows = canvas_wrapped_height(canvas, max_int(1, width - 6), text_string(&words));
    Rect box = rect_centred(area, width, rows + FRAME_ROWS);
    Rect inside = rect_inset(box, 3, 2);
    Text tally = {0};
    add_tally(self, &tally);

    canvas_box(canvas, box, canvas_style(canvas, ROLE_RULE), NULL);
    Rect kept = canvas_clip(canvas, inside);
    screen_draw_badge(canvas, inside, is_finished ? ROLE_SOLVED : ROLE_UNDECIDED,
                      is_finished ? "★ FINISHED" : "NEARLY");
    canvas_text(canvas, inside.x + SCREEN_BADGE_WIDTH + 2, inside.y,
                canvas_style(canvas, ROLE_HEADING), text_string(&tally));
    screen_use_rows(&inside, 1);
    canvas_wrap(canvas, inside, canvas_style(canvas, ROLE_TEXT), text_string(&words));
    canvas->clip = kept;
    draw_footer(self, canvas);
    text_free(&tally);
    text_free(&words);
}
