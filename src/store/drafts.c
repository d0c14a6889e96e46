/*
 * A recovery copy is recovery/NAME.draft: a line of JSON with the format and the path, then the
 * puzzle on one line.
 */
#include "store/drafts.h"

#include "base/unsaved.h"
#include "format/data.h"
#include "format/input.h"
#include "format/read/json.h"
#include "format/read/load.h"
#include "format/write/json.h"
#include "format/write/text.h"
#include "store/file_lock.h"
#include "store/stored.h"

#include <ctype.h>
#include <errno.h>

#define FOLDER "recovery"
#define COPY ".draft"

enum {
    RECOVERY_FORMAT = 1,
    ESCAPE_LENGTH = 3 /* of %XX */
};

struct Recovery {
    FileLock lock;
};

/* A level that is there keeps its format. Otherwise the name decides. */
static bool is_saved_as_text(const char *path)
{
    const char *ending = strrchr(path, '.');
    Reading reading = {.format = ""};
    Error ignored;
    FileStatus status = platform.storage->status(path);
    if (ending && strcmp(ending, ".json") == 0) {
        return false;
    }
    if (status.exists && !status.is_folder && strcmp(path, "-") != 0) {
        LoadOptions options = {.holes = NONE, .reading = &reading, .for_editing = true};
        puzzle_free(load_puzzle(path, &options, &ignored));
    }
    return strcmp(reading.format, "text") == 0 ||
           (strcmp(reading.format, "json") != 0 && ending && strcmp(ending, ".txt") == 0);
}

bool drafts_save(const Puzzle *puzzle, const char *path, Error *error)
{
    Text text = {0};
    if (is_saved_as_text(path)) {
        write_text_exactly(puzzle, &text);
    } else {
        write_json(puzzle, &text);
    }
    bool saved = atomic_file_deliver(path, text.chars, error);
    text_free(&text);
    return saved;
}

char *drafts_complete_path(const char *typed)
{
    char *expanded = data_expand_home(typed);
    const char *slash = strrchr(typed, '/');
    char *path = text_new("%s%s", expanded, strchr(slash ? slash : typed, '.') ? "" : ".json");
    free(expanded);
    return path;
}

bool drafts_would_replace(const char *path)
{
    return platform.storage->status(path).is_taken;
}

/* Gives each file one name, if it exists. */
static char *absolute_path(const char *path)
{
    char *real = platform.storage->resolve(path);
    if (real) {
        return real;
    }

    char *here = path[0] == '/' ? NULL : platform.storage->resolve(".");
    char *joined = here ? text_new("%s/%s", here, path) : alloc_string(path);
    free(here);
    return joined;
}

/* A path is any bytes and JSON is text, so all but plain ASCII is spelled as in a URL. */
static void add_path(Text *out, const char *path)
{
    char *absolute = absolute_path(path);
    for (const unsigned char *at = (unsigned char *)absolute; *at; at++) {
        bool is_plain = *at >= ' ' && *at <= '~' && !strchr("%\"\\", *at);
        text_format(out, is_plain ? "%c" : "%%%02X", *at);
    }
    free(absolute);
}

static char *read_path(const char *at)
{
    Text path = {0};
    while (*at) {
        if (at[0] == '%' && isxdigit((unsigned char)at[1]) && isxdigit((unsigned char)at[2])) {
            text_add_char(&path, (char)strtol((char[]){at[1], at[2], '\0'}, NULL, 16));
            at += ESCAPE_LENGTH;
        } else {
            text_add_char(&path, *at++);
        }
    }
    return text_take(&path);
}

Recovery *recovery_new(void)
{
    return NEW(Recovery);
}

void recovery_free(Recovery *recovery)
{
    if (recovery) {
        file_lock_release(&recovery->lock);
        free(recovery);
    }
}

void recovery_discard(Recovery *recovery)
{
    if (recovery) {
        file_lock_discard(&recovery->lock);
        unsaved_remove(FOLDER);
    }
}

static bool write_copy(Recovery *recovery, const Puzzle *puzzle, const char *path, Error *error)
{
    if (!recovery->lock.path && !file_lock_take_new(&recovery->lock, FOLDER, COPY, error)) {
        return error_locate(error, "no recovery copy");
    }

    Text text = {0};
    text_format(&text, "{\"format\": %d", RECOVERY_FORMAT);
    if (path) {
        text_add(&text, ", \"path\": \"");
        add_path(&text, path);
        text_add_char(&text, '"');
    }
    text_add(&text, "}\n");
    write_json_line(puzzle, &text);

    bool kept = atomic_file_write(recovery->lock.path, text.chars, WRITE_QUICK, error);
    text_free(&text);
    return kept || error_locate(error, "the recovery copy is out of date");
}

bool recovery_keep(Recovery *recovery, const Puzzle *puzzle, const char *path, Error *error)
{
    if (!write_copy(recovery, puzzle, path, error)) {
        unsaved_add(FOLDER, "safety copy", "your last changes in the editor were not saved", error);
        return false;
    }
    unsaved_remove(FOLDER);
    return true;
}

/* Takes the text apart. */
static bool parse_copy(char *text, Recovered *found, bool *is_newer, Error *error)
{
    char *body = text + strcspn(text, "\n");
    if (*body) {
        *body++ = '\0';
    }

    const char *path = NULL;
    cJSON *header = json_parse(text, error);
    found->puzzle = puzzle_new();
    bool read = header && json_require(header, "format", error) &&
                json_check_format(header, RECOVERY_FORMAT, error) &&
                json_string(json_get(header, "path"), &path, error) &&
                read_json_puzzle(body, true, found->puzzle, NULL, error);

    found->path = path ? read_path(path) : NULL;
    *is_newer =
        !read && (stored_is_later(text, RECOVERY_FORMAT) || stored_is_later(body, PUZZLE_FORMAT));
    cJSON_Delete(header);
    return read;
}

/* False if the locked copy is gone or of no use. Either way, the caller frees what was found. */
static bool read_copy(const char *stem, Recovered *found, Text *notes)
{
    char *copy = text_new("%s" COPY, stem);
    FileStatus status = platform.storage->status(copy);
    if (!status.exists) {
        free(copy);
        return false;
    }

    Error error;
    bool is_newer = false;
    char *text = input_read(copy, &error);
    bool read = text && parse_copy(text, found, &is_newer, &error);
    found->when = (time_t)status.time;

    if (!read && (is_newer || !status.is_readable)) {
        json_warn(&(Warnings){notes, is_newer ? copy : NULL}, "%s", error.message);
    } else if (!read) {
        char *aside = stored_set_aside(copy, stem);
        json_warn(&(Warnings){notes, NULL}, "some unsaved work is damaged (%s); it is kept as %s",
                  error.message, aside);
        free(aside);
    }
    free(text);
    free(copy);
    return read;
}

static bool is_better(const Recovered *found, const Recovered *best, const char *wanted)
{
    bool found_fits = wanted && found->path && strcmp(found->path, wanted) == 0;
    bool best_fits = wanted && best->path && strcmp(best->path, wanted) == 0;
    return !best->puzzle || (found_fits == best_fits ? found->when >= best->when : found_fits);
}

/* Holds on to this copy in place of the best so far, if it is free and better. */
static void consider(const char *stem, const char *wanted, Recovery *best, Recovered *found,
                     Text *notes)
{
    Recovery recovery = {0};
    Recovered work = {0};
    int failure = file_lock_take(&recovery.lock, stem, COPY, LOCK_FILE);

    if (failure && failure != EWOULDBLOCK) {
        json_warn(&(Warnings){notes, NULL}, "cannot open the unsaved work in %s" COPY ": %s", stem,
                  strerror(failure));
    }
    if (!failure && read_copy(stem, &work, notes) && is_better(&work, found, wanted)) {
        Recovery beaten = *best;
        Recovered beaten_work = *found;
        *best = recovery;
        *found = work;
        recovery = beaten;
        work = beaten_work;
    }
    file_lock_release(&recovery.lock);
    puzzle_free(work.puzzle);
    free(work.path);
}

Recovery *recovery_find(const char *wanted, Recovered *found, Text *notes)
{
    char *folder = data_user_path(USER_STATE, FOLDER);
    char *absolute = wanted ? absolute_path(wanted) : NULL;
    Names names = data_list(folder, COPY);
    Recovery best = {0};

    *found = (Recovered){0};
    for (int i = 0; i < names_count(&names); i++) {
        char *stem = text_new("%s/%s", folder, names_get(&names, i));
        consider(stem, absolute, &best, found, notes);
        free(stem);
    }

    names_free(&names);
    free(absolute);
    free(folder);
    return best.lock.path ? COPY_ARRAY(Recovery, &best, 1) : NULL;
}
