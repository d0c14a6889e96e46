/* The lesson screen's state, shared by its files, and the ways into it. */
#ifndef PEBBLES_UI_LESSON_LESSON_H
#define PEBBLES_UI_LESSON_LESSON_H

#include "store/lessons.h"
#include "ui/app.h"
#include "ui/board/widget.h"

enum {
    LESSON_NEXT,
    LESSON_PREVIOUS,
    LESSON_CHOICE, /* the first of LESSON_MOST_CHOICES */
    LESSON_HINT = LESSON_CHOICE + LESSON_MOST_CHOICES,
    LESSON_SHOW,
    LESSON_RESTART,
    LESSON_SWAP,
    LESSON_WORD,
    LESSON_WHY,
    LESSON_MAP,
    LESSON_YES,
    LESSON_NO
};
extern const KeyTable LESSON_KEYS;

typedef enum {
    OUTCOME_OPEN,
    OUTCOME_SHOWN,
    OUTCOME_EARNED
} StepOutcome;

typedef struct Sheet Sheet;

typedef struct {
    Screen screen;
    Lesson *lesson;
    Sheet *sheet;   /* the homework beneath, which then owns the lesson; or NULL */
    Levels lessons; /* all that are listed */
    int listed_at;  /* this one's place among them, or NONE */
    bool is_projected;

    int index;             /* of the step on view; step_count for the closing */
    StepOutcome *outcomes; /* by step */
    bool *has_missed;      /* by step: whether a wrong answer was given */
    BoardWidget widget;    /* on the closing, the last step's */
    BoardView *miniature;

    Text typed; /* the answer so far */
    Text reply; /* to the last answer or request; it stays until the next */
    bool was_wrong;
    unsigned tried; /* a bit for each wrong choice */

    StepList playback; /* moves that are being played for the learner */
    int playback_at;
    double next_frame_at;
} LessonScreen;

/* Takes the lesson, which is prepared. `listed_at` is its place in levels_list_lessons, or NONE. */
void lesson_open(App *app, Lesson *lesson, int listed_at);

/* Homework opens as a sheet (sheet.h), and this opens one of its steps. */
void lesson_open_question(App *app, Sheet *sheet, int index);

/* In list.c. */
void lesson_list_open(App *app);

/* The same two, for lessons that may be drawn large for a class. */
void lesson_present(App *app, Lesson *lesson, int listed_at, bool is_projected);
void lesson_list_present(App *app, bool is_projected);

static inline bool lesson_screen_is_closing(const LessonScreen *self)
{
    return self->index == self->lesson->step_count;
}

/* These are not for the closing. */

static inline const LessonStep *lesson_screen_step(const LessonScreen *self)
{
    return &self->lesson->steps[self->index];
}

static inline bool lesson_screen_is_done(const LessonScreen *self)
{
    return self->outcomes[self->index] != OUTCOME_OPEN;
}

static inline bool lesson_screen_is_playing(const LessonScreen *self)
{
    return self->playback_at < self->playback.count;
}

/* Whether an answer is being typed, and not chosen. */
static inline bool lesson_screen_takes_typing(const LessonScreen *self)
{
    const LessonStep *step = lesson_screen_step(self);
    return !lesson_screen_is_done(self) && lesson_reply(step) != REPLY_NONE &&
           names_count(&step->choices) == 0;
}

/* Whether the loops may be played by name: never in place of playing one by hand, nor of working
 * out an answer to homework. */
static inline bool lesson_screen_offers_words(const LessonScreen *self)
{
    const LessonStep *step = lesson_screen_step(self);
    if (self->sheet && lesson_reply(step) != REPLY_NONE) {
        return false;
    }
    return step->alphabet->count > 0 && (step->task != TASK_PLAY || lesson_screen_is_done(self));
}

static inline Style lesson_screen_prose_style(const LessonScreen *self, const Canvas *canvas)
{
    return self->is_projected ? style_plain(STYLE_BOLD) : canvas_style(canvas, ROLE_TEXT);
}

/* How many steps are still to be done. */
int lesson_screen_count_open(const LessonScreen *self);

/* Ends the step's task. A prediction's moves are then played, as its proof. */
void lesson_screen_settle(LessonScreen *self, StepOutcome outcome);
void lesson_screen_say(LessonScreen *self, const char *words, bool was_wrong);

/* playback.c */
void lesson_screen_clear_playback(LessonScreen *self);
void lesson_screen_show_moves(LessonScreen *self);
void lesson_screen_play_frame(LessonScreen *self);
void lesson_screen_ask_for_word(LessonScreen *self);

/* answer.c. False if the event is no part of a typed answer. */
bool lesson_screen_type(LessonScreen *self, const Event *event);
void lesson_screen_submit(LessonScreen *self);
void lesson_screen_choose(LessonScreen *self, int choice);

/* The choice on offer that a command of LESSON_KEYS stands for, or NONE. */
int lesson_screen_find_choice(const LessonScreen *self, int command);

/* The pebbles that the answer names so far, as marks by vertex. The caller frees them. */
unsigned char *lesson_screen_marks(const LessonScreen *self);

/* draw.c, answer_bar.c and closing.c */
void lesson_screen_draw_step(LessonScreen *self, Canvas *canvas);
void lesson_screen_draw_answer_bar(LessonScreen *self, Canvas *canvas, Rect area,
                                   bool stacks_choices);
void lesson_screen_draw_closing(LessonScreen *self, Canvas *canvas);

/* The place of the lesson after this one, or NONE. */
static inline int lesson_screen_next_lesson(const LessonScreen *self)
{
    return lessons_next(&self->lessons, self->listed_at);
}

#endif
