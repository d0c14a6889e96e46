#include "fuzz/targets.h"

#include "frontend/curses/platform.h"
#include "store/stored.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#define DIVIDER "\n%%\n"

char *sample_split(const char *text, const char **second)
{
    const char *divider = strstr(text, DIVIDER);
    *second = divider ? divider + strlen(DIVIDER) : NULL;
    return strndup(text, divider ? (size_t)(divider - text) : strlen(text));
}

bool sample_stays_inside(const char *source)
{
    return source[strspn(source, " \t")] != '/' && !strstr(source, "../");
}

/* Emptying the file first would make some file systems wait for the disk. */
void sample_write(const char *path, const char *bytes, size_t size)
{
    int file = open(path, O_WRONLY | O_CREAT, S_IRUSR | S_IWUSR);
    PROMISE(file >= 0 && write(file, bytes, size) == (ssize_t)size &&
                ftruncate(file, (off_t)size) == 0 && close(file) == 0,
            "cannot write %s", path);
}

char *sample_store(const Sample *sample, UserFolder kind, const char *folder, const char *name)
{
    char *base = data_user_path(kind, folder);
    Names old = data_list(base, "");
    for (int i = 0; i < names_count(&old); i++) {
        char *path = text_new("%s/%s", base, names_get(&old, i));
        unlink(path);
        free(path);
    }

    char *path = text_new("%s/%s", base, name);
    atomic_write_make_folders(path);
    sample_write(path, sample->bytes, sample->size);
    names_free(&old);
    free(base);
    return path;
}

bool sample_is_kept(char *path)
{
    char *notice = stored_take_notice();
    promise_safe(notice);
    free(notice);

    bool is_kept = access(path, F_OK) == 0;
    free(path);
    return is_kept;
}
