#include "store/packs.h"

#include "base/alloc.h"
#include "base/platform.h"
#include "format/data.h"
#include "format/input.h"
#include "format/levels/levels.h"

#include <errno.h>
#include <string.h>

static bool has_pack(const char *name, PackKind kind)
{
    char *path = levels_find_pack_of_kind(name, kind);
    bool has = path != NULL;
    free(path);
    return has;
}

static bool is_chapter(const char *name)
{
    Levels levels = levels_list_built_in();
    bool is_taken = pack_names_match(name, OWN_CHAPTER);
    for (int i = 0; i < levels.count; i++) {
        is_taken = is_taken || pack_names_match(name, levels.items[i].chapter);
    }
    levels_free(&levels);
    return is_taken;
}

/* A pack that was installed before a release took its name can still be updated. */
static bool check_name_is_free(const char *name, Error *error)
{
    const char *owner = has_pack(name, PACK_INSTALLED)   ? NULL
                        : has_pack(name, PACK_HAND_MADE) ? "a folder among your own levels"
                        : has_pack(name, PACK_SHIPPED)   ? "a pack that comes with pebbles"
                        : is_chapter(name)               ? "a chapter of the levels"
                                                         : NULL;
    return !owner || error_set(error, "\"%s\" is already the name of %s", name, owner);
}

/* A write follows a link, which may lead out of the folder, but a rename replaces the link. */
static bool put_file(const char *path, const char *staged, const Text *text)
{
    const Storage *storage = platform.storage;
    FilePiece piece = {text->chars, text->length};
    if (storage->status(staged).is_taken && storage->unlink(staged) != 0) {
        return false;
    }
    if (storage->write(staged, &piece, 1, WRITE_DURABLE) == 0 &&
        storage->rename(staged, path) == 0) {
        return true;
    }
    int cause = errno;
    storage->unlink(staged);
    errno = cause;
    return false;
}

static PackOutcome refuse_write(const char *path, Error *error)
{
    error_set(error, "%s: %s; nothing was changed", path, strerror(errno));
    return PACK_UNWRITTEN;
}

/* An update keeps the spelling that the name was first installed in. */
static PackOutcome install(const Pack *pack, const char *folder, const char *staged,
                           bool may_replace, Error *error)
{
    char *path = levels_find_pack_of_kind(pack->name, PACK_INSTALLED);
    char *old = path ? input_read(path, error) : NULL;
    PackOutcome outcome = path ? PACK_REPLACED : PACK_ADDED;
    path = path ? path : text_new("%s/%s.json", folder, pack->name);
    Text text = {0};
    pack_write(pack, &text);

    if (old && strcmp(old, text.chars) == 0) {
        outcome = PACK_UNCHANGED;
    } else if (outcome == PACK_REPLACED && !may_replace) {
        const char *file = strrchr(path, '/') + 1;
        error_set(error, "a different pack is already installed as \"%.*s\"",
                  (int)(strlen(file) - strlen(".json")), file);
        outcome = PACK_IN_THE_WAY;
    } else if (!put_file(path, staged, &text)) {
        outcome = refuse_write(path, error);
    }
    text_free(&text);
    free(old);
    free(path);
    return outcome;
}

PackOutcome packs_add(const Pack *pack, bool may_replace, Error *error)
{
    if (!pack_check_name(pack->name, error) || !check_name_is_free(pack->name, error)) {
        return PACK_MISNAMED;
    }
    char *folder = data_user_path(USER_DATA, PACKS_FOLDER);
    if (!folder) {
        error_set(error, "there is no folder to install it in; set HOME or XDG_DATA_HOME");
        return PACK_UNWRITTEN;
    }

    char *staged = text_new("%s/.adding", folder);
    int lock = platform.storage->lock(staged, LOCK_FOLDER);
    PackOutcome outcome =
        lock < 0 ? refuse_write(folder, error) : install(pack, folder, staged, may_replace, error);
    if (lock >= 0) {
        platform.storage->close(lock);
    }
    free(staged);
    free(folder);
    return outcome;
}

static bool refuse_removal(const char *name, Error *error)
{
    char *folder = levels_find_pack_of_kind(name, PACK_HAND_MADE);
    if (folder) {
        error_set(error,
                  "\"%s\" is a folder of your own work, which pebbles never deletes; move or "
                  "delete it yourself: %s",
                  name, folder);
    } else if (has_pack(name, PACK_SHIPPED) || is_chapter(name)) {
        error_set(error, "\"%s\" comes with pebbles, and cannot be removed", name);
    } else {
        error_set(error, "no pack called \"%.80s\" is installed; \"pebbles list\" shows the names",
                  name);
    }
    free(folder);
    return false;
}

bool packs_remove(const char *name, Error *error)
{
    char *path = levels_find_pack_of_kind(name, PACK_INSTALLED);
    if (!path) {
        return refuse_removal(name, error);
    }
    bool is_removed =
        platform.storage->unlink(path) == 0 || error_set(error, "%s: %s", path, strerror(errno));
    free(path);
    return is_removed;
}
