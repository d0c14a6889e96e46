#include "cli/homework_folder.h"

#include "format/homework/keys.h"
#include "store/stored.h"

bool homework_folder_check(const char *folder, Error *error)
{
    FileStatus status = platform.storage->status(folder);
    return (*folder && (!status.is_taken || status.is_folder)) ||
           error_set(error, "\"%s\" is not a folder; name another with --into", folder);
}

bool homework_folder_has(const char *folder, const char *name)
{
    char *path = text_new("%s/%s", folder, name);
    bool is_taken = platform.storage->status(path).is_taken;
    free(path);
    return is_taken;
}

/* All else can be written again from the keys. */
bool homework_folder_write(const char *folder, const char *name, Text *text, Error *error)
{
    char *path = text_new("%s/%s", folder, name);
    WriteMode mode = strcmp(name, KEYS_FILE) == 0 ? WRITE_DURABLE : WRITE_QUICK;
    bool is_written = atomic_file_write(path, text_string(text), mode, error);
    text_cut(text, 0);
    free(path);
    return is_written;
}
