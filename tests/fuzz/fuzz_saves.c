/* What the program keeps: saved games, records, drafts, and the list of finished lessons. */
#include "fuzz/targets.h"

#include "store/drafts.h"
#include "store/lessons.h"
#include "store/records.h"
#include "store/save_file.h"

static Game *read_game(const char *text, Tally *tally, Error *error)
{
    char *copy = alloc_string(text);
    Game *game = save_file_read(copy, tally, &(SaveTail){TAIL_SOUND}, error);
    free(copy);
    return game;
}

static void promise_game_resumes(const Game *game, Tally tally)
{
    Text text = {0};
    Error error = {0};
    save_file_add_heading(game->puzzle, &text);
    save_file_add_entry(game, 0, tally, &text);
    Game *again = read_game(text.chars, &tally, &error);
    PROMISE(again, "its save is refused: %s: %s", error.message, text.chars);
    PROMISE(puzzle_equals(game->now, again->now) && game->moves == again->moves &&
                game->history_count == again->history_count,
            "its save is another game: %s", text.chars);
    game_free(again);
    text_free(&text);
}

static bool try_game(const char *text)
{
    Error error = {0};
    SavedGame summary = {0};
    char *copy = alloc_string(text);
    save_file_is_later(copy);
    bool is_listed = promise_outcome(save_file_summarise(copy, &summary, &error), &error);
    promise_safe(summary.title);
    free(summary.title);
    free(copy);

    Tally tally;
    Game *game = read_game(text, &tally, &error);
    if (!game) {
        promise_cause(&error);
        return false;
    }
    PROMISE(is_listed, "a game that can be resumed is not listed");
    promise_sound_puzzle(game->now);
    promise_game_resumes(game, tally);

    while (game_redo(game)) {
    }
    game_restart(game);
    PROMISE(puzzle_plays_alike(game->now, game->puzzle), "undoing all does not give the start");
    game_free(game);
    return true;
}

static bool try_record(const Sample *sample)
{
    Error error;
    Puzzle *puzzle = load_line("1 2 3/4 5 6/0 7 8", &(LoadOptions){.holes = NONE}, &error);
    char *name = text_new("%s.json", fingerprint_of(puzzle).digits);
    char *path = sample_store(sample, USER_DATA, "records", name);

    Record record = record_find(puzzle);
    bool is_won = record_is_won(&record);
    int stars = record_stars(&record, 2);
    PROMISE(sample_is_kept(path) || !is_won, "a good record is set aside");
    PROMISE((stars > 0) == is_won && stars <= MOST_STARS, "a record has %d stars", stars);

    Game *game = game_new(puzzle);
    for (int i = 0; i < record.history_count; i++) {
        game_act(game, record.history[i]);
    }
    game_free(game);
    record_free(&record);
    free(name);
    return is_won;
}

static bool try_draft(const Sample *sample)
{
    Recovered found;
    Text notes = {0};
    char *path = sample_store(sample, USER_STATE, "recovery", "1.draft");
    Recovery *recovery = recovery_find(NULL, &found, &notes);
    bool is_found = recovery != NULL;
    PROMISE(is_found || notes.length > 0, "a draft is lost without a word");
    PROMISE(sample_is_kept(path) || !is_found, "a good draft is set aside");
    promise_safe_lines(&notes);

    if (is_found) {
        promise_sound_puzzle(found.puzzle);
    }
    recovery_free(recovery);
    puzzle_free(found.puzzle);
    free(found.path);
    return is_found;
}

static bool try_finished_lessons(const Sample *sample)
{
    char *path = sample_store(sample, USER_STATE, ".", "lessons.json");
    free(lessons_finished(&(Levels){0}));
    return sample_is_kept(path);
}

/* Files are slow, so a sample is tried as one kind, which a key of its own gives away. */
bool fuzz_saves(const Sample *sample)
{
    const char *text = sample->text ? sample->text : "";
    if (strstr(text, "\"fingerprint\"")) {
        return try_game(text);
    }
    if (strstr(text, "\"graph\"")) {
        return try_draft(sample);
    }
    return strstr(text, "\"finished\"") ? try_finished_lessons(sample) : try_record(sample);
}
