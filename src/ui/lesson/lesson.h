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
    LESSON_MAP
};
extern const KeyTable LESSON_KEYS;

typedef enum {
    OUTCOME_OPEN,
    OUTCOME_SHOWN,
    OUTCOME_EARNED
} StepOutcome;

typedef struct {
    Screen screen;
    Lesson *lesson;
    Levels lessons; /* all that are listed */
    int listed_at;  /* this one's place among them, or NONE */

    int index;             /* of the step on view; step_count for the closing */
    StepOutcome *outcomes; /* by step */
    Field field;           /* on the closing, the last step's */
    BoardView *miniature;

    Text typed; /* the answer so far */
    Text reply; /* to the last answer or request; it stays until the next */
    bool was_wrong;
    unsigned tried; /* a bit for each wrong choice */

    Steps film; /* moves that are being played for the learner */
    int film_at;
    double next_frame_at;
} Tutor;

/* Takes the lesson, which is prepared. `listed_at` is its place in levels_list_lessons, or NONE. */
void lesson_open(App *app, Lesson *lesson, int listed_at);

/* In list.c. */
void lesson_list_open(App *app);

static inline bool tutor_is_closing(const Tutor *tutor)
{
    return tutor->index == tutor->lesson->step_count;
}

/* These are not for the closing. */

static inline const LessonStep *tutor_step(const Tutor *tutor)
{
    return &tutor->lesson->steps[tutor->index];
}

static inline bool tutor_is_done(const Tutor *tutor)
{
    return tutor->outcomes[tutor->index] != OUTCOME_OPEN;
}

static inline bool tutor_is_filming(const Tutor *tutor)
{
    return tutor->film_at < tutor->film.count;
}

/* Whether an answer is being typed, and not chosen. */
static inline bool tutor_takes_typing(const Tutor *tutor)
{
    const LessonStep *step = tutor_step(tutor);
    return !tutor_is_done(tutor) && lesson_reply(step) != REPLY_NONE &&
           names_count(&step->choices) == 0;
}

/* Whether the loops may be played by name: never in place of playing one by hand. */
static inline bool tutor_offers_words(const Tutor *tutor)
{
    const LessonStep *step = tutor_step(tutor);
    return step->alphabet->count > 0 && (step->task != TASK_PLAY || tutor_is_done(tutor));
}

/* How many steps are still to be done. */
int tutor_count_open(const Tutor *tutor);

/* Ends the step's task. A prediction's moves are then played, as its proof. */
void tutor_settle(Tutor *tutor, StepOutcome outcome);
void tutor_say(Tutor *tutor, const char *words, bool was_wrong);

/* playback.c */
void tutor_clear_film(Tutor *tutor);
void tutor_show_moves(Tutor *tutor);
void tutor_play_frame(Tutor *tutor);
void tutor_ask_for_word(Tutor *tutor);

/* answer.c. False if the event is no part of a typed answer. */
bool tutor_type(Tutor *tutor, const Event *event);
void tutor_submit(Tutor *tutor);
void tutor_choose(Tutor *tutor, int choice);

/* The pebbles that the answer names so far, as marks by vertex. The caller frees them. */
unsigned char *tutor_marks(const Tutor *tutor);

/* draw.c, answer_bar.c and closing.c */
void tutor_draw_step(Tutor *tutor, Canvas *canvas);
void tutor_draw_desk(Tutor *tutor, Canvas *canvas, Rect area, bool stacks_choices);
void tutor_draw_closing(Tutor *tutor, Canvas *canvas);

/* The place of the lesson after this one, or NONE. */
static inline int tutor_next_lesson(const Tutor *tutor)
{
    bool has_next = tutor->listed_at != NONE && tutor->listed_at + 1 < tutor->lessons.count;
    return has_next ? tutor->listed_at + 1 : NONE;
}

#endif
