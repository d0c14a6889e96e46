/* Moves that are played for the learner: the step's own, or a word that is typed. */
#include "ui/lesson/lesson.h"
#include "ui/widgets/dialog.h"

static const double FIRST_PAUSE = 0.5;
static const double SLOWEST_FRAME = 0.4;
static const double LONGEST_PLAYBACK = 12;

void lesson_screen_clear_playback(LessonScreen *self)
{
    self->playback.count = 0;
    self->playback_at = 0;
    self->next_frame_at = self->screen.app->now + FIRST_PAUSE;
}

void lesson_screen_show_moves(LessonScreen *self)
{
    const StepList *moves = &lesson_screen_step(self)->moves;
    board_widget_restart(&self->widget);
    lesson_screen_clear_playback(self);
    for (int i = 0; i < moves->count; i++) {
        steps_add(&self->playback, moves->items[i]);
    }
}

void lesson_screen_play_frame(LessonScreen *self)
{
    Step move = self->playback.items[self->playback_at++];
    board_widget_act(&self->widget, (GameStep){move.kind, move.from, move.to, false});
    text_cut(&self->widget.message, 0);
    self->next_frame_at =
        self->screen.app->now + fmin(SLOWEST_FRAME, LONGEST_PLAYBACK / self->playback.count);
}

static bool play_word(void *context, const char *line, Error *error)
{
    LessonScreen *self = context;
    const Alphabet *alphabet = lesson_screen_step(self)->alphabet;
    for (int vertex = 0; vertex < alphabet->graph->vertex_count; vertex++) {
        if (alphabet->home[vertex] == HOLE && self->widget.game->now->start[vertex] != HOLE) {
            return error_set(error, "A loop starts with the holes where they began. Move them "
                                    "back first, or reset the board.");
        }
    }

    Word word;
    if (!word_parse(alphabet, line, &word, error)) {
        return false;
    }
    lesson_screen_clear_playback(self);
    for (int i = 0; i < word.plan.count; i++) {
        steps_add(&self->playback, word_step(word.plan.moves[i]));
    }
    bool is_short = !word.is_too_long ||
                    error_set(error, "That has too many moves, or a letter that is no loop.");
    word_free(&word);
    return is_short;
}

void lesson_screen_ask_for_word(LessonScreen *self)
{
    const Alphabet *alphabet = lesson_screen_step(self)->alphabet;
    char names[WORD_MOST_NAMES + 1] = "";
    for (int i = 0, count = 0; i < alphabet->count; i++) {
        if (!alphabet->words[i].is_too_long) {
            names[count++] = alphabet->names[i];
        }
    }
    if (!names[0]) {
        board_widget_say(&self->widget,
                         "This step's letters name permutations, and have no moves.");
        return;
    }

    Text text = {0};
    for (int i = 0; names[i]; i++) {
        text_format(&text, "%s%c", i > 0 ? ", " : "Loops on this board: ", names[i]);
    }
    text_format(&text, ". Type a word in them, such as %c^2 or %c^-1.", names[0], names[0]);
    dialog_ask(self->screen.app, (TextRequest){"Play loops", text.chars, NULL, play_word, self});
    text_free(&text);
}
