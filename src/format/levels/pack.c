#include "format/levels/pack_internal.h"

#include "base/alloc.h"
#include "base/platform.h"
#include "format/input.h"

Pack *pack_read(const char *path, Text *warnings, Error *error)
{
    Pack *pack = NEW(Pack);
    bool read = platform.storage->status(path).is_folder
                    ? pack_read_folder(pack, path, warnings, error)
                    : pack_read_file(pack, path, warnings, error);
    if (!read) {
        pack_free(pack);
        return NULL;
    }
    if (!pack->title || pack->title[0] == '\0') {
        free(pack->title);
        pack->title = alloc_string(pack->name);
    }
    return pack;
}

void pack_free(Pack *pack)
{
    if (!pack) {
        return;
    }
    for (int i = 0; i < pack->count; i++) {
        free(pack->levels[i].name);
        free(pack->levels[i].path);
        free(pack->levels[i].text);
        puzzle_free(pack->levels[i].puzzle);
    }
    free(pack->levels);
    free(pack->name);
    free(pack->title);
    free(pack->author);
    free(pack->description);
    free(pack);
}

bool pack_is_at(const char *path)
{
    FileStatus status = platform.storage->status(path);
    if (status.is_folder) {
        Names files = pack_level_files(path, NULL);
        bool has_levels = names_count(&files) > 0;
        names_free(&files);
        return has_levels;
    }

    /* A pipe has no size, and could not be read a second time. */
    char *text = status.size > 0 ? input_read(path, &(Error){0}) : NULL;
    bool is_pack = text && pack_recognises(text);
    free(text);
    return is_pack;
}
