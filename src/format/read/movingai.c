#include "format/read/movingai.h"

#include "base/collate.h"
#include "base/limits.h"
#include "base/unicode.h"
#include "format/read/formats.h"
#include "format/read/reader_common.h"

#include <limits.h>
#include <strings.h>

#define SPACE " \t"

/* E, and S too, mark stations in the maps of the League of Robot Runners. Water, W, cannot be
 * entered from land, so it is a wall to every agent that starts on land. */
#define FREE_CELLS ".GSE"
#define WALL_CELLS "@OTW"

enum {
    SCENARIO_FIELDS = 9,
    MOST_DIGITS = 9,
    MOST_WARNINGS = 5
};

/* Steps through a text. `line` is the current one, without the space around it. */
typedef struct {
    const char *rest;
    Text line;
    int number;
} Lines;

/* Skips blank lines. False at the end. */
static bool next_line(Lines *lines)
{
    text_cut(&lines->line, 0);
    while (lines->line.length == 0 && *lines->rest) {
        const char *start = lines->rest + strspn(lines->rest, SPACE);
        size_t length = strcspn(start, "\n");
        lines->rest = start + length + (start[length] == '\n');
        lines->number++;

        while (length > 0 && strchr(SPACE, start[length - 1])) {
            length--;
        }
        text_add_bytes(&lines->line, start, length);
    }
    return lines->line.length > 0;
}

/* What follows the word, if the text starts with it; or else NULL. */
static const char *after_word(const char *text, const char *word)
{
    text += strspn(text, SPACE "\n");
    size_t length = strlen(word);
    if (strncasecmp(text, word, length) != 0 || !strchr(SPACE "\n", text[length])) {
        return NULL;
    }
    return text + length + strspn(text + length, SPACE);
}

static bool read_count(const char *text, const char *name, int *count, Error *error)
{
    size_t length = strcspn(text, SPACE);
    if (length == 0 || length > MOST_DIGITS || strspn(text, DIGITS) != length) {
        return error_set(error, "the %s must be a whole number, not \"%.*s\"", name,
                         min_int((int)length, 40), text);
    }
    *count = (int)strtol(text, NULL, 10);
    return true;
}

bool movingai_is_map(const char *text)
{
    const char *kind = after_word(text, "type");
    const char *size = kind ? kind + strcspn(kind, "\n") : text;
    const char *value = after_word(size, "height");
    value = value ? value : after_word(size, "width");
    return (kind && after_word(kind, "octile")) || (value && (kind || is_digit(*value)));
}

bool movingai_is_scenario(const char *text)
{
    const char *version = after_word(text, "version");
    return version && is_digit(*version) && strstr(version, ".map");
}

static bool read_header(Lines *lines, Shape *shape, Error *error)
{
    while (next_line(lines) && !after_word(lines->line.chars, "map")) {
        const char *line = lines->line.chars;
        const char *height = after_word(line, "height");
        const char *width = after_word(line, "width");

        if (!height && !width && !after_word(line, "type")) {
            return error_set(error, "line %d: expected type, height, width or map, not \"%.40s\"",
                             lines->number, line);
        }
        if ((height && !read_count(height, "height", &shape->rows, error)) ||
            (width && !read_count(width, "width", &shape->columns, error))) {
            return error_locate(error, "line %d", lines->number);
        }
    }

    if (shape->rows == 0 || shape->columns == 0) {
        return error_set(error, "the map needs a %s of 1 or more",
                         shape->rows ? "width" : "height");
    }
    return (long long)shape->rows * shape->columns <= MAX_VERTICES ||
           error_set(error, "the map is %d by %d cells, and the limit is %d in all", shape->columns,
                     shape->rows, MAX_VERTICES);
}

static bool is_among(uint32_t cell, const char *kinds)
{
    return cell <= CHAR_MAX && strchr(kinds, (int)cell);
}

/* Once for each character, and for no more than a few. */
static void warn_of_cell(const Lines *lines, const char *cell, Names *warned,
                         const Warnings *warnings)
{
    int count = names_count(warned);
    if (count == MOST_WARNINGS) {
        return;
    }

    const char *end = cell;
    unicode_next(&end);
    char *name = text_new("%.*s", (int)(end - cell), cell);
    if (names_add(warned, name) == count) {
        json_warn(warnings,
                  "line %d: \"%s\" is not a map character, so it is read as a wall; write \".\" "
                  "for a free cell and \"@\" for a wall",
                  lines->number, name);
    }
    free(name);
}

/* Lists the passable cells, each as y * width + x. */
static bool read_cells(Lines *lines, const Shape *shape, IntList *cells, Names *warned,
                       const Warnings *warnings, Error *error)
{
    for (int y = 0; y < shape->rows; y++) {
        if (!next_line(lines)) {
            return error_set(error, "the map has %d row%s, but its height is %d", y, plural(y),
                             shape->rows);
        }

        int x = 0;
        for (const char *at = lines->line.chars; *at; x++) {
            const char *spelling = at;
            uint32_t cell = unicode_next(&at);
            if (is_among(cell, FREE_CELLS)) {
                list_add(cells, y * shape->columns + x);
            } else if (!is_among(cell, WALL_CELLS)) {
                warn_of_cell(lines, spelling, warned, warnings);
            }
        }
        if (x != shape->columns) {
            return error_set(error, "line %d: the row has %d cell%s, but the width is %d",
                             lines->number, x, plural(x), shape->columns);
        }
    }

    if (next_line(lines)) {
        return error_set(error, "line %d: the map has more rows than its height, %d", lines->number,
                         shape->rows);
    }
    return cells->count > 0 || error_set(error, "the map is all walls; a free cell is \".\"");
}

static void build_tray(const IntList *cells, Puzzle *puzzle)
{
    int width = puzzle->shape.columns;
    EdgeList edges = {0};
    Text id = {0};
    puzzle->shape.kind = SHAPE_TRAY;
    puzzle->shape.points = NEW_ARRAY(Point, cells->count);

    for (int vertex = 0, above = 0; vertex < cells->count; vertex++) {
        int cell = cells->items[vertex];
        int x = cell % width;
        int y = cell / width;
        puzzle->shape.points[vertex] = (Point){x, y};
        text_cut(&id, 0);
        text_format(&id, "%d,%d", x, y);
        names_add(&puzzle->vertex_ids, id.chars);

        while (cells->items[above] < cell - width) {
            above++;
        }
        if (cells->items[above] == cell - width) {
            edges_add(&edges, above, vertex);
        }
        if (x > 0 && vertex > 0 && cells->items[vertex - 1] == cell - 1) {
            edges_add(&edges, vertex - 1, vertex);
        }
    }
    reader_use_edges(puzzle, cells->count, &edges);
    edges_free(&edges);
    text_free(&id);
}

bool movingai_read_map(const char *text, Puzzle *puzzle, const Warnings *warnings, Error *error)
{
    Lines lines = {.rest = text};
    IntList cells = {0};
    Names warned = {0};

    bool read = read_header(&lines, &puzzle->shape, error) &&
                read_cells(&lines, &puzzle->shape, &cells, &warned, warnings, error);
    if (read) {
        build_tray(&cells, puzzle);
    }
    names_free(&warned);
    list_free(&cells);
    text_free(&lines.line);
    return read;
}

typedef struct {
    const char *map; /* a part of the line */
    int map_length;
    int width;
    int height;
    int start[2];
    int goal[2];
} Agent;

/* The map's name may hold spaces, so the fields are counted from the end of the line. */
static bool read_agent(const char *line, Agent *agent, Error *error)
{
    const char *fields[SCENARIO_FIELDS] = {0};
    int count = 0;
    const char *map = line + strcspn(line, SPACE);
    for (; *line; line += strspn(line, SPACE), count++) {
        memmove(fields, fields + 1, sizeof fields - sizeof *fields);
        fields[SCENARIO_FIELDS - 1] = line;
        line += strcspn(line, SPACE);
    }
    if (count < SCENARIO_FIELDS) {
        return error_set(error,
                         "expected 9 fields (bucket, map, width, height, start x and y, goal x and "
                         "y, distance), but found %d",
                         count);
    }

    agent->map = map + strspn(map, SPACE);
    agent->map_length = (int)(fields[1] + strcspn(fields[1], SPACE) - agent->map);
    return read_count(fields[2], "width", &agent->width, error) &&
           read_count(fields[3], "height", &agent->height, error) &&
           read_count(fields[4], "start's x", &agent->start[0], error) &&
           read_count(fields[5], "start's y", &agent->start[1], error) &&
           read_count(fields[6], "goal's x", &agent->goal[0], error) &&
           read_count(fields[7], "goal's y", &agent->goal[1], error);
}

static bool place(const Puzzle *puzzle, const int cell[2], int label, int *board, Error *error)
{
    const char *name = board == puzzle->start ? "start" : "goal";
    char *id = text_new("%d,%d", cell[0], cell[1]);
    int vertex = puzzle_find_vertex(puzzle, id);
    free(id);

    if (vertex == NONE) {
        bool is_inside = cell[0] < puzzle->shape.columns && cell[1] < puzzle->shape.rows;
        return error_set(error, "the %s, %d,%d, is %s", name, cell[0], cell[1],
                         is_inside ? "a wall, or water (W), which pebbles does not let agents cross"
                                   : "off the map");
    }
    if (board[vertex] != HOLE) {
        return error_set(error,
                         "agents %d and %d have the same %s, %d,%d; --agents %d stops short "
                         "of this one",
                         board[vertex], label, name, cell[0], cell[1], label - 1);
    }
    board[vertex] = label;
    return true;
}

/* A file's name without its folders and endings, in a new string. */
static char *new_stem(const char *path, int length)
{
    const char *name = path;
    for (int i = 0; i < length; i++) {
        name = path[i] == '/' || path[i] == '\\' ? path + i + 1 : name;
    }
    char *stem = text_new("%.*s", length - (int)(name - path), name);
    char *ending = strstr(stem, ".map") ? strstr(stem, ".map") : strrchr(stem, '.');
    if (ending) {
        *ending = '\0';
    }
    return stem;
}

/* A map from a pipe has no name to compare, which shows by its having no ending. */
static bool is_for_another_map(const Agent *agent, const char *file)
{
    if (!file || !strchr(file, '.')) {
        return false;
    }
    char *named = new_stem(agent->map, agent->map_length);
    char *given = new_stem(file, (int)strlen(file));
    bool differ = strcasecmp(named, given) != 0;
    free(named);
    free(given);
    return differ;
}

static bool add_agent(const Agent *agent, Puzzle *puzzle, Error *error)
{
    if (agent->width != puzzle->shape.columns || agent->height != puzzle->shape.rows) {
        return error_set(error,
                         "this is for a map of %d by %d cells, but the map is %d by %d, and "
                         "pebbles does not scale maps; give \"%.*s\" at that size",
                         agent->width, agent->height, puzzle->shape.columns, puzzle->shape.rows,
                         min_int(agent->map_length, 80), agent->map);
    }

    char *name = text_new("%d", names_count(&puzzle->labels));
    int label = names_add(&puzzle->labels, name);
    free(name);
    return place(puzzle, agent->start, label, puzzle->start, error) &&
           place(puzzle, agent->goal, label, puzzle->goal, error);
}

bool movingai_read_scenario(const char *text, int agents, Puzzle *puzzle, const Warnings *warnings,
                            Error *error)
{
    Lines lines = {.rest = text};
    bool read = true;
    bool has_warned = false;
    int count = 0;

    while (read && count != agents && next_line(&lines)) {
        if (count > 0 || !after_word(lines.line.chars, "version")) {
            Agent agent = {0};
            read =
                (read_agent(lines.line.chars, &agent, error) && add_agent(&agent, puzzle, error)) ||
                error_locate(error, "line %d", lines.number);
            if (agent.map && !has_warned && is_for_another_map(&agent, warnings->file)) {
                json_warn(warnings, "line %d of the scenario is for another map, \"%.*s\"",
                          lines.number, min_int(agent.map_length, 80), agent.map);
                has_warned = true;
            }
            count++;
        }
    }
    text_free(&lines.line);

    if (read && count < agents) {
        return error_set(error, "--agents is %d, but the scenario has only %d", agents, count);
    }
    return read && (count > 0 || agents == 0 || error_set(error, "the scenario has no agents"));
}

const Format map_format = {"map", "a MovingAI map", movingai_is_map,
                           .read_graph = movingai_read_map, .takes_scenario = true};

const Format scenario_format = {NULL, "a scenario", movingai_is_scenario,
                                .advice = "give its map, as in FILE.map --scen FILE.scen"};
