#include "ui/play/progress.h"

#include "design/generate/daily.h"
#include "format/levels/match.h"
#include "store/stored.h"
#include "ui/play/play.h"
#include "ui/start.h"

void play_progress_begin(Play *play)
{
    PlayProgress *progress = &play->progress;
    const Game *game = play->widget.game;
    SaveSlot next = {.fingerprint = fingerprint_of(game->puzzle)};

    if (progress->previous.save && game == play->before_shuffle &&
        fingerprint_equals(next.fingerprint, progress->previous.fingerprint)) {
        next = progress->previous;
        play->seconds = next.tally.seconds;
    } else {
        save_free(progress->previous.save);
        next.save = save_new();
    }
    progress->previous = progress->current;
    progress->current = next;
    progress->has_noted_win = false;
    progress->day = daily_day_of_puzzle(game->puzzle);
    record_free(&progress->record);
    progress->record = record_find(game->puzzle);
}

/* The stated par, or else the fewest moves if the hint view has proved that. */
static int par_of(const Play *play)
{
    int par = play->widget.game->puzzle->par;
    return par != NONE ? par : play->hints.shortest;
}

static Record result_of(const Play *play)
{
    const Game *game = play->widget.game;
    if (!game_is_solved(game)) {
        return (Record){NONE, NONE, play->progress.current.tally.wrong_claims, NULL, 0};
    }
    return (Record){game->moves, play->seconds, NONE, game->history, game->done};
}

/* False if there was a record to store, and that failed. */
static bool note_win(Play *play)
{
    PlayProgress *progress = &play->progress;
    const Puzzle *puzzle = play->widget.game->puzzle;
    Record win = result_of(play);
    progress->stars = 0;
    progress->is_best_moves = progress->is_best_time = false;
    if (game_is_assisted(play->widget.game)) {
        return true;
    }

    bool is_kept = true;
    if (!progress->is_trial) {
        bool is_lasting = puzzle->par != NONE || play->level != NONE;
        Record stored = record_add(puzzle, &win, is_lasting, &is_kept);
        record_merge(&progress->record, &stored);
        record_free(&stored);
    }
    bool is_rated = win.moves == NONE || par_of(play) != NONE;
    progress->stars = is_rated ? record_stars(&win, par_of(play)) : 0;
    progress->is_best_moves = win.moves != NONE && win.moves < progress->record.moves;
    progress->is_best_time = win.moves != NONE && (int)win.seconds < (int)progress->record.seconds;
    record_merge(&progress->record, &win);
    return is_kept;
}

void play_progress_follow(Play *play)
{
    PlayProgress *progress = &play->progress;
    SaveSlot *slot = &progress->current;
    slot->tally.seconds = play->seconds + play->seconds_set_aside;

    if (play->is_won && !progress->has_noted_win) {
        /* Until its record is stored, the saved game is all that there is of a win. */
        bool is_day_kept = play_note_daily_win(play);
        if (note_win(play) && is_day_kept) {
            save_discard(slot->save);
        }
    } else if (!play->is_won && !progress->is_trial) {
        save_keep(slot->save, play->widget.game, slot->tally);
    }
    progress->has_noted_win = play->is_won;

    char *notice = play->widget.message.length == 0 ? stored_take_notice() : NULL;
    if (notice) {
        board_widget_say(&play->widget, "%s", notice);
        free(notice);
    }
}

void play_progress_end(Play *play)
{
    SaveSlot *slot = &play->progress.current;
    if (!play->is_won) {
        save_retry(slot->save, play->widget.game, slot->tally);
    }
    if (play->before_shuffle && play->progress.previous.save) {
        save_retry(play->progress.previous.save, play->before_shuffle,
                   play->progress.previous.tally);
    }
    save_free(slot->save);
    save_free(play->progress.previous.save);
    record_free(&play->progress.record);
}

void play_progress_add_status(const Play *play, Text *status)
{
    int par = play->widget.game->puzzle->par;
    if (play->progress.record.moves > 0) {
        text_format(status, "best %d   ", play->progress.record.moves);
    }
    if (par > 0 && !play->hides_verdict) {
        text_format(status, "par %d   ", par);
    }
}

void play_progress_draw_result(const Play *play, Canvas *canvas, Rect area)
{
    const PlayProgress *progress = &play->progress;
    play_draw_streak(play, canvas, (Rect){area.x, area.y + 2, area.width, area.height - 2});
    if (game_is_assisted(play->widget.game) && !progress->is_trial) {
        canvas_centre(canvas, area, canvas_style(canvas, ROLE_QUIET), "Assisted, so no stars");
        return;
    }

    Text line = {0};
    for (int star = 0; star < MOST_STARS && progress->stars > 0; star++) {
        text_format(&line, "%s%s", star > 0 ? " " : "", star < progress->stars ? "★" : "·");
    }
    if (progress->is_best_moves || progress->is_best_time) {
        text_format(&line, "%sNew best%s!", line.length > 0 ? "   " : "",
                    progress->is_best_moves ? "" : " time");
    }

    canvas_centre(canvas, area, canvas_style(canvas, ROLE_GOOD), text_string(&line));
    text_free(&line);
}

static Play *open_game(App *app, Game *game)
{
    Levels levels = levels_list();
    int level = level_match(&levels, fingerprint_of(game->puzzle).digits, NULL);
    bool has_next = level != NONE && levels_have_next(&levels, level);
    levels_free(&levels);

    return play_push(app, game, level, has_next);
}

void play_open(App *app, Puzzle *puzzle)
{
    open_game(app, game_new(puzzle));
}

void play_open_trial(App *app, Puzzle *puzzle)
{
    play_push(app, game_new(puzzle), NONE, false)->progress.is_trial = true;
}

/* The same game on a puzzle with the same fingerprint, whose words and drawing may be newer. */
static Game *transfer(const Game *game, const Puzzle *puzzle)
{
    Game *copy = game_new(puzzle_copy(puzzle));
    for (int i = 0; i < game->history_count; i++) {
        game_act(copy, game->history[i]);
    }
    while (copy->done > game->done) {
        game_undo(copy);
    }
    copy->was_helped = game->was_helped;
    return copy;
}

/* `puzzle`, unless it is NULL, takes the place of the one in the file. */
static bool resume(App *app, const char *name, const Puzzle *puzzle, const char *advice)
{
    Game *game;
    Tally tally;
    Save *save = save_resume(name, &game, &tally);
    if (!save) {
        return false;
    }
    if (puzzle) {
        Game *saved = game;
        game = transfer(saved, puzzle);
        game_free(saved);
    }

    Play *play = open_game(app, game);
    save_free(play->progress.current.save);
    play->progress.current.save = save;
    play->progress.current.tally = tally;
    play->seconds = tally.seconds;
    board_widget_say(&play->widget, "Your game goes on where you left it.");
    keys_add_prose(&play->widget.message, advice);
    return true;
}

bool play_continue(App *app, const char *name)
{
    return resume(app, name, NULL, "");
}

void play_open_or_resume(App *app, Puzzle *puzzle)
{
    SavedGames saves = saves_list();
    int found = saves_find(&saves, puzzle);
    if (found != NONE &&
        resume(app, saves.items[found].name, puzzle, " Press {play.restart} to start again.")) {
        puzzle_free(puzzle);
    } else {
        play_open(app, puzzle);
    }
    saves_free(&saves);
}

void play_open_any_deal(App *app, Puzzle *puzzle)
{
    SavedGames saves = saves_list();
    int found = saves_find_any_deal(&saves, puzzle);
    if (found != NONE &&
        resume(app, saves.items[found].name, NULL, " Press {play.shuffle} for a new shuffle.")) {
        puzzle_free(puzzle);
    } else {
        play_open(app, puzzle);
    }
    saves_free(&saves);
}
