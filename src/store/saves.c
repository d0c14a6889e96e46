#include "store/saves.h"

#include "base/clock.h"
#include "base/unsaved.h"
#include "store/file_lock.h"
#include "store/history.h"
#include "store/save_file.h"
#include "store/stored.h"

#include <errno.h>

#define FOLDER "games"
#define ENDING ".game"

enum {
    SPARE_BYTES = 1 << 20,
    RETRY_SECONDS = 5
};

struct Save {
    FileLock lock;
    size_t whole_size; /* of the file when it was last written whole; 0 if it must be again */
    size_t added_size;
    bool is_damaged; /* so the file is copied before it is replaced */
    int saved_moves; /* in the file; NONE if there is none */

    char *key;       /* for base/unsaved.h */
    double retry_at; /* 0 unless the last write failed */
    Error cause;

    /* What the file holds. */
    History history;
    int done;
    bool was_helped;
    Tally tally;
};

static char *stem_of(const char *name)
{
    char *relative = text_new(FOLDER "/%s", name);
    char *stem = data_user_path(USER_STATE, relative);
    free(relative);
    return stem;
}

/* Gives the file's text, or NULL if it is gone or being played. Where no lock can be made, as in a
 * read-only home, it reads without one. */
static char *open_save(const char *name, FileLock *lock, char **path)
{
    char *stem = stem_of(name);
    *path = stem ? text_new("%s" ENDING, stem) : NULL;
    bool is_free = stem && file_lock_take(lock, stem, ENDING, LOCK_FILE) != EWOULDBLOCK &&
                   platform.storage->status(*path).exists;
    free(stem);

    Error error;
    char *text = is_free ? save_file_load(*path, &error) : NULL;
    if (is_free && (!text || save_file_is_later(text))) {
        stored_refuse(*path, text != NULL, &error);
        free(text);
        return NULL;
    }
    return text;
}

static void list_save(SavedGames *saves, const char *name)
{
    FileLock lock = {0};
    SavedGame game = {0};
    Error error;
    char *path;
    char *text = open_save(name, &lock, &path);
    FileStatus status = text ? platform.storage->status(path) : (FileStatus){0};

    if (text && !save_file_summarise(text, &game, &error)) {
        stored_refuse(path, false, &error);
    } else if (status.exists) {
        game.name = alloc_string(name);
        game.when = status.time;
        RESERVE(saves->items, saves->count, saves->capacity);
        saves->items[saves->count++] = game;
        game.title = NULL;
    }
    file_lock_release(&lock);
    free(game.title);
    free(text);
    free(path);
}

static int newest_first(const void *left, const void *right)
{
    const SavedGame *a = left;
    const SavedGame *b = right;
    return a->when == b->when ? strcmp(b->name, a->name) : a->when < b->when ? 1 : -1;
}

SavedGames saves_list(void)
{
    SavedGames saves = {0};
    char *folder = data_user_path(USER_STATE, FOLDER);
    Names names = data_list(folder, ENDING);
    for (int i = 0; i < names_count(&names); i++) {
        list_save(&saves, names_get(&names, i));
    }
    if (saves.count > 1) {
        qsort(saves.items, (size_t)saves.count, sizeof *saves.items, newest_first);
    }
    names_free(&names);
    free(folder);
    return saves;
}

void saves_free(SavedGames *saves)
{
    for (int i = 0; i < saves->count; i++) {
        free(saves->items[i].name);
        free(saves->items[i].title);
    }
    free(saves->items);
    *saves = (SavedGames){0};
}

int saves_find(const SavedGames *saves, const Puzzle *puzzle)
{
    Fingerprint fingerprint = fingerprint_of(puzzle);
    for (int i = 0; i < saves->count; i++) {
        if (fingerprint_equals(saves->items[i].fingerprint, fingerprint)) {
            return i;
        }
    }
    return NONE;
}

/* The same graph, rules and goal, with the same names for the pebbles. */
static bool is_same_but_for_start(const Puzzle *a, const Puzzle *b)
{
    Puzzle solved_a = *a;
    Puzzle solved_b = *b;
    solved_a.start = a->goal;
    solved_b.start = b->goal;

    bool is_same = a->graph.vertex_count == b->graph.vertex_count &&
                   fingerprint_equals(fingerprint_of(&solved_a), fingerprint_of(&solved_b));
    for (int vertex = 0; is_same && vertex < a->graph.vertex_count; vertex++) {
        is_same = strcmp(puzzle_label(a, a->goal[vertex]), puzzle_label(b, b->goal[vertex])) == 0;
    }
    return is_same;
}

/* The title tells a family's games from those of a level on the same board. */
int saves_find_any_deal(const SavedGames *saves, const Puzzle *puzzle)
{
    for (int i = 0; i < saves->count; i++) {
        Game *game = NULL;
        if (strcmp(saves->items[i].title, puzzle->title) == 0) {
            save_free(save_resume(saves->items[i].name, &game, &(Tally){0}));
        }
        bool is_found = game && is_same_but_for_start(game->puzzle, puzzle);
        game_free(game);
        if (is_found) {
            return i;
        }
    }
    return NONE;
}

void saves_delete(const char *name)
{
    FileLock lock = {0};
    char *stem = stem_of(name);
    if (stem && file_lock_take(&lock, stem, ENDING, LOCK_FILE) == 0) {
        file_lock_discard(&lock);
    }
    free(stem);
}

Save *save_new(void)
{
    static long long count;
    Save *save = NEW(Save);
    save->key = text_new(FOLDER " %lld", ++count);
    save->saved_moves = NONE;
    return save;
}

Save *save_resume(const char *name, Game **game, Tally *tally)
{
    Save *save = save_new();
    SaveTail tail = TAIL_SOUND;
    Error error;
    char *path;
    char *text = open_save(name, &save->lock, &path);
    *game = text ? save_file_read(text, tally, &tail, &error) : NULL;

    if (*game) {
        save->is_damaged = tail == TAIL_DAMAGED;
        save->saved_moves = (*game)->moves;
        if (tail != TAIL_SOUND) {
            stored_note("A saved game was damaged at its end, and goes on from its last good move:",
                        (*game)->puzzle->title);
        }
    } else {
        if (text) {
            stored_refuse(path, false, &error);
        }
        save_free(save);
        save = NULL;
    }
    free(text);
    free(path);
    return save;
}

static bool is_same_step(const GameStep *a, const GameStep *b)
{
    return a->from == b->from && a->to == b->to && a->kind == b->kind &&
           a->is_joined == b->is_joined;
}

/* Brings the save's own copy of the steps up to date. Gives how many were there already. */
static int follow(History *history, const Game *game)
{
    int most = min_int(history->count, game->history_count);
    int kept = 0;
    while (kept < most && is_same_step(&history->items[kept], &game->history[kept])) {
        kept++;
    }

    for (history->count = kept; history->count < game->history_count;) {
        history_add(history, game->history[history->count]);
    }
    return kept;
}

/* The file is written whole at first, after a failure, and once its entries have outgrown it. */
static bool write_change(Save *save, const Game *game, int kept, Error *error)
{
    if (!save->lock.path && !file_lock_take_new(&save->lock, FOLDER, ENDING, error)) {
        return false;
    }
    bool is_whole = save->whole_size == 0 || save->added_size > save->whole_size + SPARE_BYTES;

    Text text = {0};
    if (is_whole) {
        save_file_add_heading(game->puzzle, &text);
    }
    save_file_add_entry(game, is_whole ? 0 : kept, save->tally, &text);

    if (save->is_damaged) {
        stored_keep_copy(save->lock.path);
        save->is_damaged = false;
    }

    /* Replacing a file waits for the disk, lest a power cut take the old game with the new. */
    WriteMode whole = save->saved_moves != NONE ? WRITE_DURABLE : WRITE_QUICK;
    bool is_written =
        atomic_file_write(save->lock.path, text.chars, is_whole ? whole : WRITE_APPEND, error);
    save->whole_size = !is_written ? 0 : is_whole ? text.length : save->whole_size;
    save->added_size = is_whole ? 0 : save->added_size + text.length;
    text_free(&text);
    return is_written;
}

static void report_unsaved(const Save *save, const Game *game)
{
    Text loss = {0};
    text_format(&loss, "your game of \"%.200s\" was not saved at move %d", game->puzzle->title,
                game->moves);
    if (save->saved_moves != NONE) {
        text_format(&loss, ", and will go on from move %d", save->saved_moves);
    }
    unsaved_add(save->key, "game", text_string(&loss), &save->cause);
    text_free(&loss);
}

void save_keep(Save *save, const Game *game, Tally tally)
{
    if (game->history_count == 0 && tally.wrong_claims == 0 && !game->was_helped) {
        save_discard(save);
        return;
    }

    int count_before = save->history.count;
    int kept = follow(&save->history, game);
    bool is_current = save->whole_size > 0 && kept == count_before && kept == game->history_count &&
                      save->done == game->done && save->was_helped == game->was_helped &&
                      (int)save->tally.seconds == (int)tally.seconds &&
                      save->tally.wrong_claims == tally.wrong_claims;
    if (is_current) {
        return;
    }
    if (clock_seconds() < save->retry_at) {
        report_unsaved(save, game);
        return;
    }

    save->done = game->done;
    save->was_helped = game->was_helped;
    save->tally = tally;
    if (write_change(save, game, kept, &save->cause)) {
        save->saved_moves = game->moves;
        save->retry_at = 0;
        unsaved_remove(save->key);
    } else {
        stored_note_failure(&save->cause);
        save->retry_at = clock_seconds() + RETRY_SECONDS;
        report_unsaved(save, game);
    }
}

void save_retry(Save *save, const Game *game, Tally tally)
{
    if (save->retry_at > 0) {
        save->retry_at = 0;
        save_keep(save, game, tally);
    }
}

void save_discard(Save *save)
{
    file_lock_discard(&save->lock);
    save->whole_size = 0;
    save->saved_moves = NONE;
    save->is_damaged = false;
    unsaved_remove(save->key);
}

void save_free(Save *save)
{
    if (save) {
        file_lock_release(&save->lock);
        free(save->history.items);
        free(save->key);
        free(save);
    }
}
