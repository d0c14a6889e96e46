#include "words/printed_prose.h"

#include "words/labels.h"

#include <ctype.h>

#define LOWER_CASE "abcdefghijklmnopqrstuvwxyz"

static bool starts_with(const char *string, const char *start)
{
    return strncmp(string, start, strlen(start)) == 0;
}

/* The length of a key's name such as "{board.next-hole}" at the start of the string, or 0. */
static size_t key_length(const char *string)
{
    size_t length = *string == '{' ? 1 + strspn(string + 1, LOWER_CASE ".-*") : 0;
    bool is_of_game = starts_with(string, "{play.") || starts_with(string, "{board.");
    return is_of_game && string[length] == '}' ? length + 1 : 0;
}

/* Steps past the key and what goes with it. Returns the words for that, or NULL if it has none. */
static const char *reword_key(const char **at)
{
    static const char *const WORDS[][2] = {{"{play.call}", "call it impossible"},
                                           {"{play.swap}", "the swap"},
                                           {"{play.lift}", "the lift"},
                                           {"{play.link}", "the link"}};
    const char *key = strchr(*at, '{');
    bool is_pressed = key != *at;
    *at = key + key_length(key);
    for (int i = 0; i < COUNT_OF(WORDS); i++) {
        if (starts_with(key, WORDS[i][0])) {
            bool has_purpose = is_pressed && starts_with(*at, " to ");
            *at += has_purpose ? strlen(" to ") : 0;
            return has_purpose ? "" : is_pressed == (i == 0) ? WORDS[i][1] : NULL;
        }
    }
    return NULL;
}

/* Takes one sentence with the spaces after it, and returns where the next starts. */
static const char *add_sentence(Text *text, const char *at)
{
    const char *first = at;
    size_t start = text->length;
    bool is_kept = true;
    bool needs_capital = false;
    bool is_over = false;
    while (*at && !(is_over && *at != ' ')) {
        bool says_press = starts_with(at, "press ") || starts_with(at, "Press ");
        if (key_length(says_press ? at + strlen("press ") : at) > 0) {
            needs_capital |= at == first;
            const char *words = reword_key(&at);
            is_kept &= words != NULL;
            text_add(text, words ? words : "");
        } else {
            is_over |= strchr(".?!", *at) && at[1] == ' ';
            text_add_char(text, *at++);
        }
    }
    if (!is_kept) {
        text_cut(text, start);
    } else if (needs_capital && text->length > start && strchr(LOWER_CASE, text->chars[start])) {
        text->chars[start] += 'A' - 'a';
    }
    return at;
}

char *printed_prose(const char *prose)
{
    Text text = {0};
    text_add(&text, "");
    while (*prose) {
        prose = add_sentence(&text, prose);
    }
    return text_take(&text);
}

static bool is_in_word(char character)
{
    return isalnum((unsigned char)character) || (unsigned char)character > '~';
}

/* An id's hyphens may be spaces, and its first letter may be a capital, unless it is short. */
static bool spells(const char *at, const char *id)
{
    bool is_short = strlen(id) < 3;
    for (const char *first = id; *id; at++, id++) {
        bool is_capital = id == first && !is_short && tolower((unsigned char)*at) == *id;
        if (*at != *id && !is_capital && !(*id == '-' && *at == ' ')) {
            return false;
        }
    }
    return !is_in_word(*at);
}

static bool mentions(const char *prose, const char *id)
{
    for (const char *at = prose; *at; at++) {
        bool starts_sentence = at - prose < 2 || strchr(".?!", at[-2]);
        bool may_be_article = strcmp(id, "a") == 0 || (strcmp(id, "A") == 0 && starts_sentence);
        bool starts_word = at == prose || !(is_in_word(at[-1]) || at[-1] == '\'');
        if (starts_word && spells(at, id) && !(may_be_article && at[1] == ' ')) {
            return true;
        }
    }
    return false;
}

void printed_prose_find_places(const Puzzle *puzzle, const char *prose, bool *is_named)
{
    for (int vertex = 0; vertex < names_count(&puzzle->vertex_ids); vertex++) {
        const char *id = names_get(&puzzle->vertex_ids, vertex);
        is_named[vertex] |= label_number(id) == NONE && names_find(&puzzle->labels, id) == NONE &&
                            mentions(prose, id);
    }
}
