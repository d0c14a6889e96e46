#include "store/races.h"

#include "base/unsaved.h"
#include "format/input.h"
#include "graph/family/family.h"
#include "store/stored.h"

#include <ctype.h>
#include <errno.h>
#include <math.h>
#include <string.h>

#define FOLDER "races"
#define ENDING ".jsonl"

enum {
    FORMAT = 1
};

static const double LAST_DATE = 253402214400.0; /* in the year 9999 */

/* Such as races/grid-4x4-1.jsonl. NULL if the user has no home. */
static char *path_of(const RaceLog *log)
{
    Text name = {0};
    text_add(&name, FOLDER "/");
    for (const char *at = log->family; *at; at++) {
        text_add_char(&name, isalnum((unsigned char)*at) ? *at : '-');
    }
    text_format(&name, "-%d" ENDING, log->holes);
    char *path = data_user_path(USER_DATA, text_string(&name));
    text_free(&name);
    return path;
}

static bool read_count(const cJSON *root, const char *key, int *count, Error *error)
{
    const cJSON *item = json_require(root, key, error);
    return item && json_int(item, 0, INT_MAX - 1, count, error);
}

/* A log with no family yet takes that of the solve. */
static bool read_solve(const cJSON *root, RaceLog *log, Error *error)
{
    Solve solve = {0};
    const char *steps = "";
    const char *times = "";
    char *family = NULL;
    int holes;
    bool is_read = json_require(root, "format", error) && json_check_format(root, FORMAT, error) &&
                   json_require(root, "family", error) && json_require(root, "finished", error) &&
                   json_prose(json_get(root, "family"), &family, error) &&
                   read_count(root, "holes", &holes, error) &&
                   read_count(root, "seed", &solve.seed, error) &&
                   read_count(root, "milliseconds", &solve.milliseconds, error) &&
                   read_count(root, "moves", &solve.moves, error) &&
                   json_number(json_get(root, "date"), &solve.date, error) &&
                   json_bool(json_get(root, "finished"), &solve.is_finished, error) &&
                   json_string(json_get(root, "steps"), &steps, error) &&
                   json_string(json_get(root, "times"), &times, error);

    if (is_read && (solve.date < 0 || solve.date > LAST_DATE)) {
        is_read = json_expected(json_get(root, "date"), "a date", error);
    } else if (is_read && !family_is_named(family)) {
        is_read = json_expected(json_get(root, "family"), "a family", error);
    } else if (is_read && !log->family) {
        log->family = alloc_string(family);
        log->holes = holes;
    } else if (is_read && (strcmp(log->family, family) != 0 || log->holes != holes)) {
        is_read = error_set(error, "it is a solve of another board");
    }
    if (is_read) {
        solve.steps = alloc_string(steps);
        solve.times = alloc_string(times);
        solves_add(&log->solves, solve);
    }
    free(family);
    return is_read;
}

static void note_skipped(const char *path, long long number, bool is_later)
{
    char *place = text_new("line %lld of %s", number, path);
    stored_note(is_later ? "A solve from a newer version of pebbles is left out:"
                         : "A damaged solve is left out:",
                place);
    free(place);
}

/* Only the first line that it skips gets a notice. */
static void read_file(RaceLog *log, const char *path)
{
    Error error;
    FileStatus file = platform.storage->status(path);
    LineReader *reader = file.exists ? input_open(path, &error) : NULL;
    LineStatus status = file.exists && !reader ? LINE_FAILED : LINE_END;
    bool has_skipped = false;
    const char *line;

    log->file_size = file.size;
    while (reader && (status = input_next_line(reader, &line, &error)) <= LINE_BAD) {
        cJSON *root = status == LINE_READ && *line ? json_parse(line, &error) : NULL;
        bool is_fine = root ? read_solve(root, log, &error) : status == LINE_READ && !*line;
        if (!is_fine && !has_skipped) {
            note_skipped(path, input_line_number(reader), root && stored_is_later(line, FORMAT));
            has_skipped = true;
        }
        cJSON_Delete(root);
    }
    if (status == LINE_FAILED) {
        stored_note("A file cannot be opened:", error.message);
    }
    if (reader) {
        input_close(reader);
    }
}

RaceLog race_log_read(const char *family, int holes)
{
    static int logs_made;
    RaceLog log = {.family = alloc_string(family), .holes = holes, .number = ++logs_made};
    char *path = path_of(&log);
    if (path) {
        read_file(&log, path);
    }
    free(path);
    return log;
}

static void copy_unsaved(const RaceLog *log, Solves *solves)
{
    for (int i = log->solves.count - log->unsaved; i < log->solves.count; i++) {
        solves_add(solves, solve_copy(&log->solves.items[i]));
    }
}

static void catch_up(RaceLog *log, const char *path)
{
    if (platform.storage->status(path).size != log->file_size) {
        RaceLog before = *log;
        log->solves = (Solves){0};
        read_file(log, path);
        copy_unsaved(&before, &log->solves);
        solves_free(&before.solves);
    }
}

/* The line break comes first, so that a line that was cut short cannot spoil this one. */
static bool append_solve(RaceLog *log, const Solve *solve, const char *path, Error *error)
{
    bool exists = platform.storage->status(path).exists;
    Text line = {0};
    text_format(&line, "%s{\"format\": %d, \"family\": ", exists ? "\n" : "", FORMAT);
    json_add_string(&line, log->family);
    text_format(&line,
                ", \"holes\": %d, \"seed\": %d, \"date\": %lld, \"finished\": %s, "
                "\"milliseconds\": %d, \"moves\": %d, \"steps\": \"%s\", \"times\": \"%s\"}",
                log->holes, solve->seed, (long long)solve->date,
                solve->is_finished ? "true" : "false", solve->milliseconds, solve->moves,
                solve->steps, solve->times);

    bool is_kept =
        atomic_file_write(path, line.chars, exists ? WRITE_APPEND : WRITE_DURABLE, error);
    log->file_size += is_kept ? line.length : 0;
    text_free(&line);
    return is_kept;
}

static void mark_unsaved(const RaceLog *log, const Error *cause)
{
    char *key = text_new(FOLDER " %d", log->number);
    if (log->unsaved > 0) {
        char *loss = text_new("%d solve%s of %s %s not saved", log->unsaved, plural(log->unsaved),
                              log->family, log->unsaved == 1 ? "was" : "were");
        stored_note_failure(cause);
        unsaved_add(key, "solve", loss, cause);
        free(loss);
    } else {
        unsaved_remove(key);
    }
    free(key);
}

static void store_unsaved(RaceLog *log)
{
    Error error;
    char *path = path_of(log);
    int lock = path ? platform.storage->lock(path, LOCK_FOLDER) : -1;
    if (!path) {
        error_set(&error, "HOME is not set");
    } else if (lock < 0) {
        error_set(&error, "cannot write %.400s: %s", path, strerror(errno));
    } else {
        catch_up(log, path);
        const Solve *end = log->solves.items + log->solves.count;
        while (log->unsaved > 0 && append_solve(log, end - log->unsaved, path, &error)) {
            log->unsaved--;
        }
        platform.storage->close(lock);
    }
    mark_unsaved(log, &error);
    free(path);
}

void race_log_add(RaceLog *log, Solve solve, const Game *game, const IntList *times)
{
    Text text = {0};
    history_write(game->history, game->done, &text);
    solve.steps = text_new("%.*s", (int)text.length - 2, text.chars + 1); /* without its quotes */

    text_cut(&text, 0);
    for (int i = 0; i < times->count; i++) {
        text_format(&text, "%s%d", i > 0 ? " " : "", times->items[i]);
    }
    solve.times = text_take(&text);
    solve.moves = game->moves;
    solve.date = floor(platform.date());

    solves_add(&log->solves, solve);
    log->unsaved++;
    store_unsaved(log);
}

void race_log_free(RaceLog *log)
{
    if (log->unsaved > 0) {
        store_unsaved(log);
    }
    solves_free(&log->solves);
    free(log->family);
    *log = (RaceLog){0};
}

char *race_log_title(const RaceLog *log)
{
    return log->holes > 1 ? text_new("%s, %d holes", log->family, log->holes)
                          : alloc_string(log->family);
}

static void add_log(RaceLogs *logs, RaceLog log)
{
    if (log.solves.count == 0) {
        race_log_free(&log);
        return;
    }
    RESERVE(logs->items, logs->count, logs->capacity);
    logs->items[logs->count++] = log;
}

RaceLogs race_logs_read(const RaceLog *open)
{
    RaceLogs logs = {0};
    char *folder = data_user_path(USER_DATA, FOLDER);
    Names names = data_list(folder, ENDING);
    for (int i = 0; i < names_count(&names); i++) {
        RaceLog log = {0};
        char *path = text_new("%s/%s" ENDING, folder, names_get(&names, i));
        read_file(&log, path);
        free(path);
        if (open && log.family && strcmp(log.family, open->family) == 0 &&
            log.holes == open->holes) {
            copy_unsaved(open, &log.solves);
            open = NULL;
        }
        add_log(&logs, log);
    }
    if (open) {
        RaceLog log = {.family = alloc_string(open->family), .holes = open->holes};
        copy_unsaved(open, &log.solves);
        add_log(&logs, log);
    }
    names_free(&names);
    free(folder);
    return logs;
}

void race_logs_free(RaceLogs *logs)
{
    for (int i = 0; i < logs->count; i++) {
        race_log_free(&logs->items[i]);
    }
    free(logs->items);
    *logs = (RaceLogs){0};
}

bool race_read_steps(const Solve *solve, History *history, IntList *times)
{
    long earlier = 0;
    for (const char *at = solve->times; *at;) {
        char *end;
        long moment = strtol(at, &end, 10);
        if (end == at || moment < earlier || moment > solve->milliseconds) {
            return false;
        }
        list_add(times, (int)moment);
        earlier = moment;
        at = end;
    }
    return history_read(solve->steps, history, &(Error){0}) && history->count == times->count;
}
