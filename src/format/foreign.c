#include "format/foreign.h"

#include "base/collate.h"
#include "format/movingai.h"
#include "format/read_board.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#define SPACE " \t\n"

static const char *next_line(const char *line)
{
    line += strcspn(line, "\n");
    return line + (*line == '\n');
}

/* What follows `start` on the first line that begins with it, in any letter case; or NULL. */
static const char *after_line_start(const char *text, const char *start)
{
    for (const char *line = text; *line; line = next_line(line)) {
        line += strspn(line, " \t");
        if (strncasecmp(line, start, strlen(start)) == 0) {
            return line + strlen(start);
        }
    }
    return NULL;
}

bool foreign_is_xml(const char *text)
{
    text += strspn(text, SPACE);
    return text[0] == '<' &&
           (isalpha((unsigned char)text[1]) || text[1] == '?' || text[1] == '!') &&
           (strstr(text, "</") || strstr(text, "/>"));
}

bool foreign_is_pddl(const char *text)
{
    return after_line_start(text, "(define");
}

bool foreign_is_mapf_yaml(const char *text)
{
    return after_line_start(text, "agents:") || after_line_start(text, "robots:");
}

bool foreign_is_pajek(const char *text)
{
    return after_line_start(text, "*vertices");
}

/* Lines that count up from 0 or 1, a line with only "#", and then the edges. */
bool foreign_is_tgf(const char *text)
{
    const char *line = text + strspn(text, SPACE);
    long first = strtol(line, NULL, 10);
    long count = 0;
    while (is_digit(*line) && strtol(line, NULL, 10) == first + count) {
        line = next_line(line);
        count++;
    }
    return first <= 1 && count > 1 && strncmp(line, "#\n", 2) == 0 && is_digit(line[2]);
}

bool tatham_recognises(const char *text)
{
    return strncmp(text, "SAVEFILE:", strlen("SAVEFILE:")) == 0;
}

/* A line is "KEY     :LENGTH:VALUE". Gives a new string, which is empty if there is no such line.
 */
static char *tatham_value(const char *text, const char *key)
{
    const char *value = after_line_start(text, key);
    value = value ? value + strspn(value, DIGITS) : "";
    value += *value == ':';
    return text_new("%.*s", (int)strcspn(value, "\n"), value);
}

bool read_tatham(InputText *input, Puzzle *puzzle, Error *error)
{
    char *game = tatham_value(input->text, "GAME    :");
    char *size = tatham_value(input->text, "CPARAMS :");
    char *cells = tatham_value(input->text, "DESC    :");
    char *board = text_new("%s:%s", size, cells);
    Rows rows = {0};

    bool read = strcmp(game, "Fifteen") == 0 && rows_size_prefix(board) > 0
                    ? rows_read(board, false, &rows, input->warnings, error) &&
                          read_board_puzzle(&rows, puzzle, error)
                    : error_set(error,
                                "this is a save of \"%.40s\" from Simon Tatham's puzzles; pebbles "
                                "reads only a whole save of Fifteen",
                                game);
    if (read && after_line_start(input->text, "MOVE    :")) {
        json_warn(input->warnings,
                  "the saved moves are left out, so this is the game's first board");
    }
    rows_free(&rows);
    free(board);
    free(cells);
    free(size);
    free(game);
    return read;
}

Fit bare_map_fit(InputText *input)
{
    const char *text = input->text + strspn(input->text, "\n");
    size_t width = strspn(text, ".@#TOGSWE");
    if (width < 2 || text[width] != '\n' || text[strspn(text, ".@#TOGSWE\n")] ||
        !strchr(text, '.') || !strpbrk(text, "@#T")) {
        return FIT_NONE;
    }

    /* Other letters may be pebbles, as may a single T. */
    const char *tree = strchr(text, 'T');
    bool has_letters = strpbrk(text, "OGSWE") || (tree && tree == strrchr(text, 'T'));
    return has_letters ? FIT_PLAUSIBLE : FIT_CLEAR;
}

bool read_bare_map(const char *text, Puzzle *puzzle, const Warnings *warnings, Error *error)
{
    text += strspn(text, "\n");
    size_t width = strcspn(text, "\n");
    int height = 0;
    for (const char *line = text; line[strspn(line, SPACE)]; line = next_line(line)) {
        if (strcspn(line, "\n") != width) {
            return error_set(error, "row %d of the map has %zu cells, but the first has %zu",
                             height + 1, strcspn(line, "\n"), width);
        }
        height++;
    }

    char *map = text_new("type octile\nheight %d\nwidth %zu\nmap\n%s", height, width, text);
    for (char *wall = map; (wall = strchr(wall, '#')) != NULL;) {
        *wall = '@';
    }
    bool read = movingai_read_map(map, puzzle, warnings, error);
    free(map);
    return read;
}
