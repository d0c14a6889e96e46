/* One of a few fixed words, such as the name of a task. */
#include "base/nearest.h"
#include "format/read/lesson.h"

#include <strings.h>

int read_lesson_name(const cJSON *item, const char *const *names, Error *error)
{
    const char *given = "";
    if (!json_string(item, &given, error)) {
        return NONE;
    }

    char *typed = alloc_string(given);
    for (char *gap = strpbrk(typed, " -"); gap; gap = strpbrk(gap, " -")) {
        *gap = '_';
    }
    Nearest nearest = {.typed = typed};
    Text known = {0};
    int index = 0;
    for (; names[index] && strcasecmp(names[index], typed) != 0; index++) {
        nearest_offer(&nearest, names[index]);
        text_format(&known, "%s%s", index > 0 ? ", " : "; expected one of ", names[index]);
    }

    if (!names[index]) {
        if (nearest.best) {
            text_cut(&known, 0);
            nearest_suggest(&nearest, &known);
        }
        error_set(error, "\"%.40s\" is unknown%s", given, text_string(&known));
        index = NONE;
    }
    text_free(&known);
    free(typed);
    return index;
}
