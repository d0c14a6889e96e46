/* A record is FINGERPRINT.json, in one folder if it is to last and in another if it may go. */
#include "store/records.h"

#include "base/platform.h"
#include "game/fingerprint.h"
#include "store/history.h"
#include "store/stored.h"
#include "words/metric.h"

#define LASTING "records"
#define PASSING "records/shuffles"

enum {
    RECORD_FORMAT = 1
};

static const Record UNWON = {.moves = NONE, .seconds = NONE, .wrong_claims = NONE};

typedef struct {
    Record before;
    const Record *win;
    const char *title;
    Metric metric;
} Update;

void record_free(Record *record)
{
    free(record->history);
    *record = UNWON;
}

int record_stars(const Record *record, int par)
{
    if (record->wrong_claims != NONE) {
        return max_int(1, MOST_STARS - record->wrong_claims);
    }
    if (record->moves == NONE) {
        return 0;
    }
    return par == NONE || record->moves <= par ? MOST_STARS
           : record->moves - par <= par / 2    ? 2
                                               : 1;
}

static bool beats(double result, double best)
{
    return result >= 0 && (best < 0 || result < best);
}

bool record_merge(Record *record, const Record *other)
{
    bool is_shorter = beats(other->moves, record->moves);
    bool is_faster = beats(other->seconds, record->seconds);
    bool is_surer = beats(other->wrong_claims, record->wrong_claims);

    if (is_shorter) {
        free(record->history);
        record->moves = other->moves;
        record->history_count = other->history_count;
        record->history =
            other->history ? COPY_ARRAY(GameStep, other->history, other->history_count) : NULL;
    }
    record->seconds = is_faster ? other->seconds : record->seconds;
    record->wrong_claims = is_surer ? other->wrong_claims : record->wrong_claims;
    return is_shorter || is_faster || is_surer;
}

static bool read_record(const cJSON *root, void *state, Error *error)
{
    Record found = UNWON;
    History history = {0};
    const char *spelling = "";
    bool is_read =
        json_int(json_get(root, "moves"), 0, INT_MAX, &found.moves, error) &&
        json_int(json_get(root, "wrong_calls"), 0, INT_MAX, &found.wrong_claims, error) &&
        history_read_seconds(root, &found.seconds, error) &&
        json_string(json_get(root, "actions"), &spelling, error) &&
        history_read(spelling, &history, error) &&
        (record_is_won(&found) || error_set(error, "it holds no result"));

    found.history = history.items;
    found.history_count = history.count;
    if (is_read) {
        record_merge(&((Update *)state)->before, &found);
    }
    record_free(&found);
    return is_read;
}

static void write_record(void *state, Text *out)
{
    const Update *update = state;
    Record best = UNWON;
    record_merge(&best, &update->before);
    record_merge(&best, update->win);

    text_format(out, "{\"format\": %d, \"title\": ", RECORD_FORMAT);
    json_add_string(out, update->title);
    if (best.seconds >= 0) {
        history_write_seconds(best.seconds, out);
    }
    if (best.wrong_claims != NONE) {
        text_format(out, ", \"wrong_calls\": %d", best.wrong_claims);
    }
    if (best.moves != NONE) {
        text_format(out, ", \"moves\": %d, \"actions\": ", best.moves);
        history_write(best.history, best.history_count, out);
    }
    text_add(out, "}\n");
    record_free(&best);
}

static char *describe_loss(const Update *update)
{
    int moves = update->win->moves;
    return moves == NONE
               ? text_new("your right call on \"%.200s\" was not saved", update->title)
               : text_new("your win of \"%.200s\" in %d %s%s was not saved", update->title, moves,
                          metric_unit(update->metric), plural(moves));
}

/* Reads the folder's record into the update, and if `writes`, adds the win to it. */
static bool visit(const char *folder, Fingerprint fingerprint, bool writes, Update *update)
{
    char *name = text_new("%s/%s.json", folder, fingerprint.digits);
    StoredFile file = {USER_DATA, name, RECORD_FORMAT, read_record, write_record};
    char *loss = writes ? describe_loss(update) : NULL;
    bool is_done =
        writes ? stored_update(&file, update, (Loss){"win", loss}) : stored_read(&file, update);
    free(loss);
    free(name);
    return is_done;
}

Record record_find(const Puzzle *puzzle)
{
    Fingerprint fingerprint = fingerprint_of(puzzle);
    Update update = {.before = UNWON};
    visit(LASTING, fingerprint, false, &update);
    visit(PASSING, fingerprint, false, &update);
    return update.before;
}

typedef struct {
    Update update;
    char *title;
} Titled;

static bool read_titled(const cJSON *root, void *state, Error *error)
{
    Titled *titled = state;
    if (!read_record(root, &titled->update, error)) {
        return false;
    }
    const char *title = cJSON_GetStringValue(json_get(root, "title"));
    titled->title = alloc_string(title ? title : "");
    return true;
}

void records_list(void (*take)(const ListedRecord *listed, void *context), void *context)
{
    char *folder = data_user_path(USER_DATA, LASTING);
    Names names = data_list(folder, ".json");
    for (int i = 0; i < names_count(&names); i++) {
        const char *fingerprint = names_get(&names, i);
        char *name = text_new(LASTING "/%s.json", fingerprint);
        char *path = data_user_path(USER_DATA, name);
        Titled found = {.update.before = UNWON};
        if (stored_read(&(StoredFile){USER_DATA, name, RECORD_FORMAT, read_titled, NULL}, &found)) {
            double written = platform.storage->status(path).time;
            take(&(ListedRecord){fingerprint, found.title, written, &found.update.before}, context);
        }
        record_free(&found.update.before);
        free(found.title);
        free(path);
        free(name);
    }
    names_free(&names);
    free(folder);
}

/* Each win adds at most one, so dropping the oldest keeps the number down. */
static void drop_oldest_passing(Fingerprint newest)
{
    char *folder = data_user_path(USER_DATA, PASSING);
    Names names = data_list(folder, ".json");
    char *oldest = NULL;
    double oldest_time = 0;

    for (int i = 0; names_count(&names) > MOST_PASSING_RECORDS && i < names_count(&names); i++) {
        char *path = text_new("%s/%s.json", folder, names_get(&names, i));
        FileStatus status = platform.storage->status(path);
        if (strcmp(names_get(&names, i), newest.digits) != 0 && status.exists &&
            (!oldest || status.time < oldest_time)) {
            free(oldest);
            oldest = alloc_string(path);
            oldest_time = status.time;
        }
        free(path);
    }

    if (oldest) {
        platform.storage->unlink(oldest);
    }
    free(oldest);
    names_free(&names);
    free(folder);
}

Record record_add(const Puzzle *puzzle, const Record *win, bool is_lasting, bool *is_kept)
{
    Fingerprint fingerprint = fingerprint_of(puzzle);
    Update update = {UNWON, win, puzzle->title, puzzle->rules.metric};
    is_lasting |= visit(LASTING, fingerprint, false, &update);
    visit(PASSING, fingerprint, false, &update);

    *is_kept = visit(is_lasting ? LASTING : PASSING, fingerprint, true, &update);
    if (*is_kept && !is_lasting) {
        drop_oldest_passing(fingerprint);
    }
    return update.before;
}
