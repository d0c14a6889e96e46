#include "store/save_file.h"

#include "format/input.h"
#include "format/read/json.h"
#include "format/write/json.h"
#include "store/history.h"
#include "store/stored.h"

#include <inttypes.h>

enum {
    SAVE_FORMAT = 1
};

typedef struct {
    int kept;
    int count;
    int done;
    int moves;
    bool was_helped;
    Tally tally;
} Entry;

typedef struct {
    char **items;
    int count;
    int capacity;
} Lines;

void save_file_add_heading(const Puzzle *puzzle, Text *out)
{
    text_format(out,
                "{\"format\": %d, \"fingerprint\": \"%s\", \"seed\": \"%" PRIu64 "\", \"title\": ",
                SAVE_FORMAT, fingerprint_of(puzzle).digits, puzzle->seed);
    json_add_string(out, puzzle->title);
    if (puzzle->rules.metric != METRIC_SLIDES) {
        text_format(out, ", \"metric\": \"%s\"", METRIC_NAMES[puzzle->rules.metric]);
    }
    text_add(out, "}\n");
    write_json_line(puzzle, out);
}

void save_file_add_entry(const Game *game, int kept, Tally tally, Text *out)
{
    text_format(out, "{\"count\": %d, \"done\": %d, \"moves\": %d", game->history_count, game->done,
                game->moves);
    history_write_seconds(tally.seconds, out);
    text_add(out, game->was_helped ? ", \"helped\": true" : "");
    if (tally.wrong_claims > 0) {
        text_format(out, ", \"wrong_calls\": %d", tally.wrong_claims);
    }
    if (kept < game->history_count) {
        text_format(out, ", \"kept\": %d, \"actions\": ", kept);
        history_write(game->history + kept, game->history_count - kept, out);
    }
    text_add(out, "}\n");
}

char *save_file_load(const char *path, Error *error)
{
    LineReader *reader = input_open(path, error);
    LineStatus status = reader ? LINE_READ : LINE_FAILED;
    Text text = {0};

    while (status == LINE_READ || status == LINE_BAD) {
        const char *line;
        status = input_next_line(reader, &line, error);
        if (status == LINE_READ || status == LINE_BAD) {
            text_add(&text, status == LINE_READ ? line : "?");
            text_add_char(&text, '\n');
        }
    }
    char *whole = status == LINE_END ? text_take(&text) : NULL;
    text_free(&text);
    input_close(reader);
    return whole;
}

bool save_file_is_later(const char *text)
{
    const char *end = strchr(text, '\n');
    return stored_is_later(text, SAVE_FORMAT) || (end && stored_is_later(end, PUZZLE_FORMAT));
}

/* NULL if no whole line is left. */
static char *next_line(char **text)
{
    char *line = *text;
    char *end = strchr(line, '\n');
    if (!end) {
        return NULL;
    }
    *end = '\0';
    *text = end + 1;
    return line;
}

static Lines split_lines(char *text)
{
    Lines lines = {0};
    for (char *line; (line = next_line(&text));) {
        RESERVE(lines.items, lines.count, lines.capacity);
        lines.items[lines.count++] = line;
    }
    return lines;
}

/* Gives the puzzle's line, which at least one entry follows; or NULL. */
static char *read_heading(char **text, SavedGame *summary, uint64_t *seed, Error *error)
{
    char *line = next_line(text);
    char *puzzle = next_line(text);
    if (!line || !puzzle || !strchr(*text, '\n')) {
        error_set(error, "it is cut short");
        return NULL;
    }

    const char *digits = "";
    const char *seed_digits = "";
    cJSON *root = json_parse(line, error);
    bool is_read = root && json_require(root, "format", error) &&
                   json_check_format(root, SAVE_FORMAT, error) &&
                   json_string(json_get(root, "fingerprint"), &digits, error) &&
                   json_string(json_get(root, "seed"), &seed_digits, error) &&
                   json_require(root, "title", error) &&
                   json_prose(json_get(root, "title"), &summary->title, error);

    memcpy(summary->fingerprint.digits, digits, strnlen(digits, FINGERPRINT_DIGITS));
    const char *counted = cJSON_GetStringValue(json_get(root, "metric"));
    for (Metric metric = 0; counted && metric < METRIC_COUNT; metric++) {
        summary->metric = strcmp(counted, METRIC_NAMES[metric]) == 0 ? metric : summary->metric;
    }
    *seed = strtoull(seed_digits, NULL, 10);
    cJSON_Delete(root);
    return is_read ? puzzle : NULL;
}

static bool apply_entry(const cJSON *root, const Entry *entry, History *history, Error *error)
{
    const char *added = "";
    history->count = min_int(history->count, entry->kept);
    return json_string(json_get(root, "actions"), &added, error) &&
           history_read(added, history, error) &&
           (history->count == entry->count || error_set(error, "some actions are missing"));
}

/* Brings `history` up to date too, unless it is NULL. */
static bool read_entry(const char *line, Entry *entry, History *history, Error *error)
{
    *entry = (Entry){0};
    cJSON *root = json_parse(line, error);
    bool is_read = root && json_require(root, "count", error) &&
                   json_int(json_get(root, "count"), 0, INT_MAX, &entry->count, error);

    entry->kept = entry->count;
    is_read = is_read && json_int(json_get(root, "kept"), 0, entry->count, &entry->kept, error) &&
              json_int(json_get(root, "done"), 0, entry->count, &entry->done, error) &&
              json_int(json_get(root, "moves"), 0, entry->count, &entry->moves, error) &&
              json_bool(json_get(root, "helped"), &entry->was_helped, error) &&
              json_int(json_get(root, "wrong_calls"), 0, INT_MAX / 2, &entry->tally.wrong_claims,
                       error) &&
              history_read_seconds(root, &entry->tally.seconds, error) &&
              (!history || apply_entry(root, entry, history, error));
    cJSON_Delete(root);
    return is_read;
}

bool save_file_summarise(char *text, SavedGame *summary, Error *error)
{
    uint64_t seed;
    if (!read_heading(&text, summary, &seed, error)) {
        return false;
    }

    Lines lines = split_lines(text);
    Entry entry = {0};
    bool is_read = false;
    for (int i = lines.count - 1; i >= 0 && !is_read; i--) {
        is_read = read_entry(lines.items[i], &entry, NULL, error);
    }
    free(lines.items);

    summary->moves = entry.moves;
    summary->seconds = entry.tally.seconds;
    return is_read;
}

/* The entry that brought a step is the last that did not keep it. */
static int find_source(const IntList *kept, int step)
{
    int source = 0;
    for (int entry = 0; entry < kept->count; entry++) {
        source = kept->items[entry] <= step ? entry : source;
    }
    return source;
}

/* Plays the first `*count` entries. If one is at fault, gives NULL and lowers the count to it. */
static Game *replay(const Puzzle *puzzle, const Lines *lines, int *count, Tally *tally,
                    Error *error)
{
    History history = {0};
    IntList kept = {0}; /* by entry */
    Entry entry = {0};
    int good = 0;
    for (; good < *count && read_entry(lines->items[good], &entry, &history, error); good++) {
        list_add(&kept, entry.kept);
    }

    Game *game = game_new(puzzle_copy(puzzle));
    for (int i = 0; good == *count && i < history.count; i++) {
        if (!game_act(game, history.items[i])) {
            error_set(error, "action %d cannot be played", i + 1);
            good = find_source(&kept, i);
        }
    }
    free(history.items);
    list_free(&kept);
    if (good < *count) {
        *count = good;
        game_free(game);
        return NULL;
    }

    while (game->done > entry.done) {
        game_undo(game);
    }
    game->was_helped = entry.was_helped;
    *tally = entry.tally;
    return game;
}

/* An entry's only closing brace is at its end. */
static SaveTail tail_from(const Lines *lines, int first)
{
    for (int i = first; i < lines->count; i++) {
        if (strchr(lines->items[i], '}')) {
            return TAIL_DAMAGED;
        }
    }
    return first < lines->count ? TAIL_TORN : TAIL_SOUND;
}

Game *save_file_read(char *text, Tally *tally, SaveTail *tail, Error *error)
{
    SavedGame summary = {0};
    uint64_t seed = 0;
    Puzzle *puzzle = puzzle_new();
    const char *line = read_heading(&text, &summary, &seed, error);
    bool is_read = line && read_json_puzzle(line, false, puzzle, NULL, error);
    puzzle->seed = seed;
    free(summary.title);

    Lines lines = split_lines(text);
    Game *game = NULL;
    int count = is_read ? lines.count : 0;
    while (!game && count > 0) {
        game = replay(puzzle, &lines, &count, tally, error);
    }
    *tail = tail_from(&lines, count);
    free(lines.items);
    puzzle_free(puzzle);
    return game;
}
