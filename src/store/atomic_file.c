#include "store/atomic_file.h"

#include <errno.h>
#include <string.h>

bool atomic_file_write(const char *path, const char *text, WriteMode mode, Error *error)
{
    return platform.storage->write(path, &(FilePiece){text, strlen(text)}, 1, mode) == 0 ||
           error_set(error, "cannot write %.400s: %s", path, strerror(errno));
}

bool atomic_file_save(const char *path, const char *text, Error *error)
{
    return atomic_file_write(path, text, WRITE_DURABLE, error);
}
