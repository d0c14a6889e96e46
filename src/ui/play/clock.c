/* The time spent on a game, which a restart sets aside and a redo brings back. */
#include "ui/play/play.h"

#include <math.h>

/* The clock runs from the first move, and goes on under any screen that the game opens. Any other
 * long gap between ticks means that the program was suspended. */
double play_run_clock(Play *play, double now)
{
    const double longest_gap = 1.5;
    bool is_running = play->widget.game->history_count > 0 && !play->is_won &&
                      (play->widget.game->done > 0 || play->seconds > 0);
    bool was_covered =
        isfinite(play->last_tick) && play->last_push_count != play->screen.app->push_count;
    if (is_running && (was_covered || now - play->last_tick < longest_gap)) {
        play->seconds += now - play->last_tick;
    }

    play->last_push_count = play->screen.app->push_count;
    play->last_tick = is_running ? now : -INFINITY;
    return is_running ? now + 1 - fmod(play->seconds, 1) : NEVER;
}

void play_restart(Play *play)
{
    board_widget_restart(&play->widget);
    hint_view_forget(&play->hints);
    play->sentences_read = 0;
    play->shows_sentence = false;
    play->is_claimed = false;
    play->seconds_set_aside += play->seconds;
    play->seconds = 0;
}

void play_settle_restart(Play *play, const Event *event)
{
    const Game *game = play->widget.game;
    bool is_redo = keys_find(&BOARD_KEYS, event) == BOARD_REDO;
    if (game->done > 0 || game->history_count == 0) {
        play->seconds += is_redo && game->done > 0 ? play->seconds_set_aside : 0;
        play->seconds_set_aside = 0;
    }
}
