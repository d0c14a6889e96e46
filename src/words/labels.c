#include "words/labels.h"

#include "base/collate.h"
#include "base/unicode.h"

#include <string.h>

enum {
    MOST_DIGITS = 9
};

int label_number(const char *name)
{
    int value = 0;
    int length = 0;

    for (; length < MOST_DIGITS && is_digit(name[length]); length++) {
        value = 10 * value + (name[length] - '0');
    }
    bool is_plain = length > 0 && name[length] == '\0' && (name[0] != '0' || length == 1);
    return is_plain ? value : NONE;
}

int label_compare(const char *first, const char *second)
{
    int left = label_number(first);
    int right = label_number(second);
    return left == NONE || right == NONE ? collate(first, second) : left - right;
}

/* Both ends are kept, since names such as "carriage12" often differ only at one. */
void label_add_clipped(Text *text, const char *name, int columns)
{
    int width = strlen(name) <= (size_t)columns ? 0 : unicode_string_width(name);
    if (width <= columns) {
        text_add(text, name);
        return;
    }

    int head = columns / 2;
    int tail_from = width - (columns - 1 - head);
    int column = 0;
    bool keeps = true;
    bool has_ellipsis = false;

    for (uint32_t character; (character = unicode_next(&name)) != 0;) {
        int next = column + unicode_width(character);
        if (next > column) {
            keeps = next <= head || column >= tail_from;
        }
        if (keeps) {
            unicode_add(text, character);
        } else if (!has_ellipsis) {
            text_add(text, "…");
            has_ellipsis = true;
        }
        column = next;
    }
}

IntList labels_of_class(const Analysis *analysis, int class_index)
{
    const int *members = class_members(analysis, class_index);
    IntList labels = {0};

    for (int i = 0; i < analysis->classes[class_index].size; i++) {
        list_add(&labels, carried_label(analysis, members[i]));
    }
    return labels;
}

bool labels_repeat(const Puzzle *puzzle, const Analysis *analysis, int class_index)
{
    bool is_whole = class_index == NONE;
    const int *members = is_whole ? analysis->members : class_members(analysis, class_index);
    int count = is_whole ? analysis->pebble_count : analysis->classes[class_index].size;
    bool *seen = NEW_ARRAY(bool, names_count(&puzzle->labels));
    bool repeats = false;

    for (int i = 0; i < count && !repeats; i++) {
        int label = carried_label(analysis, members[i]);
        repeats = seen[label];
        seen[label] = true;
    }
    free(seen);
    return repeats;
}
