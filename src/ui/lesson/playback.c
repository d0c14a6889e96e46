/* Moves that are played for the learner: the step's own, or a word that is typed. */
#include "ui/widgets/dialog.h"
#include "ui/lesson/lesson.h"

static const double FIRST_PAUSE = 0.5;
static const double SLOWEST_FRAME = 0.4;
static const double LONGEST_FILM = 12;

void tutor_clear_film(Tutor *tutor)
{
    tutor->film.count = 0;
    tutor->film_at = 0;
    tutor->next_frame_at = tutor->screen.app->now + FIRST_PAUSE;
}

void tutor_show_moves(Tutor *tutor)
{
    const Steps *moves = &tutor_step(tutor)->moves;
    field_restart(&tutor->field);
    tutor_clear_film(tutor);
    for (int i = 0; i < moves->count; i++) {
        steps_add(&tutor->film, moves->items[i]);
    }
}

void tutor_play_frame(Tutor *tutor)
{
    Step move = tutor->film.items[tutor->film_at++];
    field_act(&tutor->field, (Action){move.kind, move.from, move.to, false});
    tutor->next_frame_at =
        tutor->screen.app->now + fmin(SLOWEST_FRAME, LONGEST_FILM / tutor->film.count);
}

static bool play_word(void *context, const char *line, Error *error)
{
    Tutor *tutor = context;
    const Alphabet *alphabet = tutor_step(tutor)->alphabet;
    for (int vertex = 0; vertex < alphabet->graph->vertex_count; vertex++) {
        if (alphabet->home[vertex] == HOLE && tutor->field.game->now->start[vertex] != HOLE) {
            return error_set(error, "A loop starts with the holes where they began. Slide them "
                                    "back first, or reset the board.");
        }
    }

    Word word;
    if (!word_parse(alphabet, line, &word, error)) {
        return false;
    }
    tutor_clear_film(tutor);
    for (int i = 0; i < word.plan.count; i++) {
        Move move = word.plan.moves[i];
        steps_add(&tutor->film, (Step){STEP_SLIDE, move.from, move.to});
    }
    bool is_short = !word.is_too_long || error_set(error, "That has too many moves to play.");
    word_free(&word);
    return is_short;
}

void tutor_ask_for_word(Tutor *tutor)
{
    const char *names = tutor_step(tutor)->alphabet->names;
    Text text = {0};
    for (int i = 0; names[i]; i++) {
        text_format(&text, "%s%c", i > 0 ? ", " : "Loops on this board: ", names[i]);
    }
    text_format(&text, ". Type a word in them, such as %c^2 or %c^-1.", names[0], names[0]);
    dialog_ask(tutor->screen.app, (TextRequest){"Play loops", text.chars, NULL, play_word, tutor});
    text_free(&text);
}
