#include "store/stored.h"

#include "base/unsaved.h"
#include "format/input.h"

#include <errno.h>
#include <string.h>

#define DAMAGED ".damaged"

typedef enum {
    FILE_READ,
    FILE_MISSING,
    FILE_IN_THE_WAY /* of no use, and not to be overwritten */
} FileState;

/* Each is given once in a run. */
static Names notices;
static int notices_taken;
static bool has_failed;

void stored_note(const char *lead, const char *detail)
{
    Error notice;
    error_set(&notice, "%s %s", lead, detail);
    names_add(&notices, notice.message);
}

char *stored_take_notice(void)
{
    bool has_news = notices_taken < names_count(&notices);
    return has_news ? alloc_string(names_get(&notices, notices_taken++)) : NULL;
}

void stored_note_failure(const Error *cause)
{
    if (!has_failed) {
        stored_note("You can play, but nothing is being saved:", cause->message);
    }
    has_failed = true;
}

bool stored_is_later(const char *text, int newest)
{
    /* What we wrote ourselves starts with its format, and may be too long to parse in passing. */
    const char *opening = "{\"format\":";
    text += strspn(text, "\n");
    if (strncmp(text, opening, strlen(opening)) == 0 &&
        strtod(text + strlen(opening), NULL) <= newest) {
        return false;
    }

    cJSON *root = cJSON_Parse(text);
    const cJSON *format = json_get(root, "format");
    bool is_later = format && cJSON_IsNumber(format) && format->valuedouble > newest;
    cJSON_Delete(root);
    return is_later;
}

bool atomic_file_write(const char *path, const char *text, WriteMode mode, Error *error)
{
    return platform.storage->write(path, &(FilePiece){text, strlen(text)}, 1, mode) == 0 ||
           error_set(error, "cannot write %.400s: %s", path, strerror(errno));
}

bool atomic_file_save(const char *path, const char *text, Error *error)
{
    return atomic_file_write(path, text, WRITE_DURABLE, error);
}

bool atomic_file_deliver(const char *path, const char *text, Error *error)
{
    bool is_saved = atomic_file_save(path, text, error);
    if (is_saved && platform.offer_file) {
        platform.offer_file(path);
    }
    return is_saved;
}

bool stored_delivers_downloads(void)
{
    return platform.offer_file != NULL;
}

bool stored_pick_file(void)
{
    if (platform.pick_file) {
        platform.pick_file();
    }
    return platform.pick_file != NULL;
}

char *stored_keep_line(const char *name, const char *line)
{
    char *path = data_user_path(USER_STATE, name);
    char *text = text_new("%s\n", line);
    if (path && !atomic_file_deliver(path, text, &(Error){0})) {
        free(path);
        path = NULL;
    }
    free(text);
    return path;
}

static char *name_aside(const char *stem)
{
    char *aside = text_new("%s" DAMAGED, stem);
    for (int number = 2; platform.storage->status(aside).exists; number++) {
        free(aside);
        aside = text_new("%s-%d" DAMAGED, stem, number);
    }
    return aside;
}

void stored_keep_copy(const char *path)
{
    char *aside = name_aside(path);
    if (platform.storage->link(path, aside) == 0) {
        stored_note("The damaged file is kept as", aside);
    }
    free(aside);
}

char *stored_set_aside(const char *path, const char *stem)
{
    char *aside = name_aside(stem);
    if (platform.storage->rename(path, aside) != 0) {
        free(aside);
        return alloc_string(path);
    }
    return aside;
}

bool stored_refuse(const char *path, bool is_later, const Error *cause)
{
    if (is_later) {
        stored_note("A file from a newer version of pebbles is left alone:", path);
        return false;
    }
    if (!platform.storage->status(path).is_readable) {
        stored_note("A file cannot be opened:", cause->message);
        return false;
    }

    char *aside = stored_set_aside(path, path);
    char *detail = text_new("%s (%s)", aside, cause->message);
    bool is_moved = strcmp(aside, path) != 0;
    stored_note(is_moved ? "A damaged file was set aside as" : "A damaged file is left alone:",
                detail);
    free(detail);
    free(aside);
    return is_moved;
}

static bool parse(const StoredFile *file, const char *path, void *state, bool *is_later,
                  Error *error)
{
    char *text = input_read(path, error);
    cJSON *root = text ? json_parse(text, error) : NULL;
    bool is_read = root && json_require(root, "format", error) &&
                   json_check_format(root, file->format, error) && file->read(root, state, error);

    *is_later = !is_read && text && stored_is_later(text, file->format);
    cJSON_Delete(root);
    free(text);
    return is_read;
}

static FileState read_locked(const StoredFile *file, const char *path, void *state)
{
    Error error;
    bool is_later;
    if (!platform.storage->status(path).exists) {
        return FILE_MISSING;
    }
    if (parse(file, path, state, &is_later, &error)) {
        return FILE_READ;
    }
    return stored_refuse(path, is_later, &error) ? FILE_MISSING : FILE_IN_THE_WAY;
}

/* Only a file that seems damaged needs the lock, lest a good one that has just replaced it be set
 * aside. */
bool stored_read(const StoredFile *file, void *state)
{
    char *path = data_user_path(file->folder, file->name);
    Error error;
    bool is_later;
    bool exists = path && platform.storage->status(path).exists;
    bool is_read = exists && parse(file, path, state, &is_later, &error);

    int lock = exists && !is_read ? platform.storage->lock(path, LOCK_FOLDER) : -1;
    if (lock >= 0) {
        is_read = read_locked(file, path, state) == FILE_READ;
        platform.storage->close(lock);
    }
    free(path);
    return is_read;
}

bool stored_update(const StoredFile *file, void *state, Loss loss)
{
    char *path = data_user_path(file->folder, file->name);
    Error error;
    int lock = path ? platform.storage->lock(path, LOCK_FOLDER) : -1; /* outlasts any renaming */
    if (!path) {
        error_set(&error, "HOME is not set");
    } else if (lock < 0) {
        error_set(&error, "cannot write %.400s: %s", path, strerror(errno));
    }
    bool is_in_the_way = lock >= 0 && read_locked(file, path, state) == FILE_IN_THE_WAY;

    Text text = {0};
    file->write(state, &text);
    bool is_kept = lock >= 0 && !is_in_the_way &&
                   (text.length == 0 || atomic_file_save(path, text.chars, &error));
    if (is_in_the_way) {
        error_set(&error, "%.400s is from a newer version of pebbles, or cannot be read", path);
    } else if (!is_kept) {
        stored_note_failure(&error);
    }
    if (is_kept) {
        unsaved_remove(loss.sentence);
    } else {
        unsaved_add(loss.sentence, loss.kind, loss.sentence, &error);
    }

    if (lock >= 0) {
        platform.storage->close(lock);
    }
    text_free(&text);
    free(path);
    return is_kept;
}
