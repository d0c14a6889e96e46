#include "format/levels/levels.h"

#include "base/alloc.h"
#include "format/input.h"

#include <string.h>

char *levels_chapter_title(const Level *level)
{
    const char *slash = strrchr(level->path, '/');
    char *path = text_new("%.*stitle.txt", slash ? (int)(slash + 1 - level->path) : 0, level->path);
    Error error;
    char *title = input_read(path, &error);
    free(path);

    if (!title) {
        return alloc_string(level->is_own ? "Your levels" : level->chapter);
    }
    title[strcspn(title, "\n")] = '\0';
    return title;
}
