/* Other programs' files. Those that are not read are recognised, so that none passes for a board.
 */
#include "base/collate.h"
#include "format/read/board/board.h"
#include "format/read/formats.h"
#include "format/read/movingai.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#define FOREIGN_PUZZLE_ADVICE                                                                      \
    "pebbles does not read that; type the board, as in \"1 2 3/4 0 5/7 8 6\", or write a puzzle "  \
    "file (see man 5 pebbles)"
#define FOREIGN_GRAPH_ADVICE "pebbles does not read that; save it as GraphML, GML or an edge list"
#define SPACE " \t\n"
#define MAP_CELLS ".@#TOGSWE"

static const char *next_line(const char *line)
{
    line += strcspn(line, "\n");
    return line + (*line == '\n');
}

/* Of a line, without the spaces at its end. */
static size_t trimmed_length(const char *line)
{
    size_t length = strcspn(line, "\n");
    while (length > 0 && strchr(SPACE, line[length - 1])) {
        length--;
    }
    return length;
}

static bool starts_with(const char *text, const char *start)
{
    return tolower((unsigned char)*text) == tolower((unsigned char)*start) &&
           strncasecmp(text, start, strlen(start)) == 0;
}

/* What follows `start` on the first line that begins with it, in any letter case; or NULL. */
static const char *after_line_start(const char *text, const char *start)
{
    for (const char *line = text; *line; line = next_line(line)) {
        line += strspn(line, " \t");
        if (starts_with(line, start)) {
            return line + strlen(start);
        }
    }
    return NULL;
}

static bool foreign_is_xml(const char *text)
{
    text += strspn(text, SPACE);
    return text[0] == '<' &&
           (isalpha((unsigned char)text[1]) || text[1] == '?' || text[1] == '!') &&
           (strstr(text, "</") || strstr(text, "/>"));
}

static bool foreign_is_pddl(const char *text)
{
    return after_line_start(text, "(define");
}

static bool foreign_is_mapf_yaml(const char *text)
{
    return after_line_start(text, "agents:") || after_line_start(text, "robots:");
}

static bool foreign_is_pajek(const char *text)
{
    return after_line_start(text, "*vertices");
}

/* Lines that count up from 0 or 1, a line with only "#", and then the edges. */
static bool foreign_is_tgf(const char *text)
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

static bool foreign_is_gdf(const char *text)
{
    return starts_with(text, "nodedef>");
}

static bool foreign_is_ucinet(const char *text)
{
    return starts_with(text, "dl") && isspace((unsigned char)text[2]) &&
           after_line_start(text, "data:");
}

static bool foreign_is_bipartite_konect(const char *text)
{
    return starts_with(text, "% bip ");
}

static bool tatham_recognises(const char *text)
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
    return text_new("%.*s", (int)trimmed_length(value), value);
}

/* A saved game of Fifteen, from Simon Tatham's collection. Its first board is the start. */
static bool read_tatham(InputText *input, Puzzle *puzzle, Error *error)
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

static bool has_only_map_rows(const char *text)
{
    while (*text && strspn(text, MAP_CELLS) == trimmed_length(text)) {
        text = next_line(text);
    }
    return !*text;
}

static Fit bare_map_fit(InputText *input)
{
    const char *text = input->text + strspn(input->text, SPACE);
    size_t width = strspn(text, MAP_CELLS);
    if (width < 2 || !strchr(text, '\n') || !has_only_map_rows(text) || !strchr(text, '.') ||
        !strpbrk(text, "@#T")) {
        return FIT_NONE;
    }

    /* Other letters may be pebbles, as may a single T. */
    const char *tree = strchr(text, 'T');
    bool has_letters = strpbrk(text, "OGSWE") || (tree && tree == strrchr(text, 'T'));
    return has_letters ? FIT_PLAUSIBLE : FIT_CLEAR;
}

/* The rows of a MovingAI map, without its header. */
static bool read_bare_map(const char *text, Puzzle *puzzle, const Warnings *warnings, Error *error)
{
    text += strspn(text, SPACE);
    size_t width = trimmed_length(text);
    int height = 0;
    Text rows = {0};
    for (const char *line = text; *line; line = next_line(line)) {
        size_t length = trimmed_length(line);
        if (length == 0) {
            continue;
        }
        if (length != width) {
            text_free(&rows);
            return error_set(error, "row %d of the map has %zu cells, but the first has %zu",
                             height + 1, length, width);
        }
        text_add_bytes(&rows, line, length);
        text_add_char(&rows, '\n');
        height++;
    }

    char *map =
        text_new("type octile\nheight %d\nwidth %zu\nmap\n%s", height, width, text_string(&rows));
    text_free(&rows);
    for (char *wall = map; (wall = strchr(wall, '#')) != NULL;) {
        *wall = '@';
    }
    bool read = movingai_read_map(map, puzzle, warnings, error);
    free(map);
    return read;
}

const Format tatham_format = {"tatham", "a save of Tatham's Fifteen", tatham_recognises,
                              .read = read_tatham};

const Format xml_format = {NULL, "an XML or HTML file", foreign_is_xml,
                           .advice = "save the graph as GraphML"};

const Format pddl_format = {NULL, "a planning problem in PDDL", foreign_is_pddl,
                            .advice = FOREIGN_PUZZLE_ADVICE};

const Format mapf_yaml_format = {
    NULL, "a path-finding problem in YAML", foreign_is_mapf_yaml,
    .advice = "pebbles reads such a problem as a MovingAI map: FILE.map --scen FILE.scen"};

const Format pajek_format = {NULL, "a Pajek network", foreign_is_pajek,
                             .advice = FOREIGN_GRAPH_ADVICE};

const Format tgf_format = {NULL, "a graph in Trivial Graph Format", foreign_is_tgf,
                           .advice = FOREIGN_GRAPH_ADVICE};

const Format gdf_format = {NULL, "a graph in GDF", foreign_is_gdf, .advice = FOREIGN_GRAPH_ADVICE};

const Format ucinet_format = {NULL, "a UCINET network", foreign_is_ucinet,
                              .advice = FOREIGN_GRAPH_ADVICE};

const Format bipartite_konect_format = {
    NULL, "a bipartite KONECT network, which numbers each side from 1", foreign_is_bipartite_konect,
    .advice = "give the two sides different names, and add --from edges"};

const Format bare_map_format = {"bare-map", "a map with no header", .fit = bare_map_fit,
                                .read_graph = read_bare_map, .takes_scenario = true};
