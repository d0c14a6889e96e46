/* What a win of a daily puzzle adds to any other: a day in the calendar, and a line to share. */
#include "design/generate/daily.h"
#include "ui/daily/result.h"
#include "ui/play/play.h"

bool play_note_daily_win(Play *play)
{
    PlayProgress *progress = &play->progress;
    const Game *game = play->widget.game;
    progress->is_daily_win =
        progress->day != NONE && !progress->is_trial && game->swaps == 0 && game_is_solved(game);
    if (!progress->is_daily_win) {
        return true;
    }

    bool is_kept;
    int today = daily_today();
    DailyWin win = {progress->day, game->moves, play->seconds, game_is_assisted(game),
                    progress->day == today};
    Dailies dailies = dailies_add(win, &is_kept);
    progress->streak = dailies_streak(&dailies, today);
    daily_share(&dailies, win.day);
    dailies_free(&dailies);
    return is_kept;
}

const char *play_daily_result(const Play *play)
{
    return play->is_won && play->progress.is_daily_win ? daily_shared(play->progress.day) : NULL;
}

void play_draw_streak(const Play *play, Canvas *canvas, Rect area)
{
    if (play_daily_result(play) && area.height > 0) {
        Text line = {0};
        daily_add_streak(&line, play->progress.streak);
        canvas_centre(canvas, area, canvas_style(canvas, ROLE_TEXT), text_string(&line));
        text_free(&line);
    }
}
