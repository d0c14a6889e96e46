/*
 * Line art. Every stroke has two ends, and each end must meet a place, or a stroke that meets it in
 * turn. So a stroke lies on exactly one line, and whatever else is drawn is an error.
 */
#include "format/read/text/internal.h"

#include <limits.h>
#include <string.h>
#include <strings.h>

/* Clockwise. */
typedef enum {
    EAST,
    SOUTH_EAST,
    SOUTH,
    SOUTH_WEST,
    WEST,
    NORTH_WEST,
    NORTH,
    NORTH_EAST,
    DIRECTION_COUNT
} Direction;

static const int ACROSS[DIRECTION_COUNT] = {1, 1, 0, -1, -1, -1, 0, 1};
static const int DOWN[DIRECTION_COUNT] = {0, 1, 1, 1, 0, -1, -1, -1};

/* By direction. A plain stroke serves the opposite one too. */
static const uint32_t STROKES[] = U"-\\|/";
static const uint32_t ARROWS[] = U">↘v↙<↖^↗";

typedef struct {
    Drawing *drawing;
    const Token *tokens;
    int *cell_of;  /* by token; NONE for a stroke */
    bool *is_used; /* by token */
} Art;

/* On a token, about to leave it. */
typedef struct {
    int token;
    Direction direction;
} Heading;

static Direction opposite(Direction direction)
{
    return (Direction)((direction + DIRECTION_COUNT / 2) % DIRECTION_COUNT);
}

static bool runs_along(const Token *token, Direction direction)
{
    return token->mark == STROKES[direction % (DIRECTION_COUNT / 2)] ||
           token->mark == ARROWS[direction] || token->mark == ARROWS[opposite(direction)];
}

static int token_near(const Art *art, const Token *from, int across, int down)
{
    return tokens_find(&art->drawing->tokens, from->line + down, from->column + across);
}

static bool is_place(const Art *art, int token)
{
    return token != NONE && !art->tokens[token].mark;
}

static bool is_met(const Art *art, int token, Direction direction)
{
    bool is_straight = !ACROSS[direction] || !DOWN[direction];
    return token != NONE && (is_place(art, token) || runs_along(&art->tokens[token], direction) ||
                             (is_straight && art->tokens[token].mark == '+'));
}

/* What a stroke's end meets, or NONE. A dash may stop a space short of its place. A diagonal may
 * move two columns, unless it would then pass a place that it could as well mean. */
static int follow(const Art *art, Heading heading)
{
    const Token *stroke = &art->tokens[heading.token];
    int across = ACROSS[heading.direction];
    int down = DOWN[heading.direction];
    int near = token_near(art, stroke, across, down);
    if (is_met(art, near, heading.direction)) {
        return near;
    }

    int far = across ? token_near(art, stroke, 2 * across, down) : NONE;
    if (!down) {
        return near == NONE && is_place(art, far) ? far : NONE;
    }
    bool is_clear = (near == NONE || runs_along(&art->tokens[near], EAST)) &&
                    !is_place(art, token_near(art, stroke, 0, down));
    return is_clear && is_met(art, far, heading.direction) ? far : NONE;
}

static bool find_ends(const Art *art, int token, Direction ends[2], Error *error)
{
    const Token *stroke = &art->tokens[token];
    int count = 0;
    for (Direction direction = 0; direction < DIRECTION_COUNT; direction++) {
        bool is_arm = stroke->mark == '+' && direction % 2 == 0 &&
                      follow(art, (Heading){token, direction}) != NONE;
        if (is_arm || runs_along(stroke, direction)) {
            ends[count++ % 2] = direction;
        }
    }

    if (count == 2) {
        return true;
    }
    return stroke->mark == '+'
               ? token_refuse(stroke, error,
                              "a + is a corner of one line, but %d meet here; lines branch only "
                              "at a place, such as . for a hole, and never cross",
                              count)
               : token_refuse(stroke, error,
                              "\"%s\" is no stroke; draw with - | / \\ + and the arrows < > ^ v, "
                              "and put a label that has other signs in quotes",
                              stroke->name);
}

static bool refuse_loose_end(const Token *stroke, Direction direction, Error *error)
{
    static const char *const SIDES[DIRECTION_COUNT] = {"right",      "lower right", "lower",
                                                       "lower left", "left",        "upper left",
                                                       "upper",      "upper right"};
    return token_refuse(stroke, error, "the %s end of this \"%s\" meets no place and no line%s",
                        SIDES[direction], stroke->name,
                        strcmp(stroke->name, "v") == 0 ? "; a pebble called v needs quotes" : "");
}

/* Moves on to the next stroke, or to the place at the end of the line. */
static bool advance(const Art *art, Heading *heading, Error *error)
{
    const Token *stroke = &art->tokens[heading->token];
    Direction back = opposite(heading->direction);
    int next = follow(art, *heading);
    if (next == NONE) {
        return refuse_loose_end(stroke, heading->direction, error);
    }

    if (!is_place(art, next)) {
        Direction ends[2] = {EAST, WEST};
        if (!find_ends(art, next, ends, error)) {
            return false;
        }
        if (follow(art, (Heading){next, back}) != heading->token) {
            return token_refuse(stroke, error, "this \"%s\" runs into another line", stroke->name);
        }
        heading->direction = ends[ends[0] == back];
    }
    heading->token = next;
    return true;
}

/* Walks the whole line from the stroke at one end of it, and notes its arrows. */
static bool read_line(Art *art, int place, Heading heading, Error *error)
{
    const Token *first = &art->tokens[heading.token];
    bool leads_on = false;
    bool leads_back = false;
    while (!is_place(art, heading.token)) {
        const Token *stroke = &art->tokens[heading.token];
        bool points_back = stroke->mark == ARROWS[opposite(heading.direction)];
        if (points_back && leads_on) {
            return token_refuse(stroke, error, "the arrows of this line point at each other");
        }
        leads_back |= points_back;
        leads_on |= stroke->mark == ARROWS[heading.direction];
        art->is_used[heading.token] = true;
        if (!advance(art, &heading, error)) {
            return false;
        }
    }

    int from = art->cell_of[place];
    int to = art->cell_of[heading.token];
    int arrow = (leads_on - leads_back) * (from < to ? 1 : -1);
    art->drawing->lines[art->drawing->line_count++] =
        (DrawnLine){min_int(from, to), max_int(from, to), arrow, first};
    return from != to || token_refuse(first, error, "this line ends where it starts");
}

/* Finds one end of the stroke's line, and reads the line from there. */
static bool trace(Art *art, int token, Error *error)
{
    Direction ends[2] = {EAST, WEST};
    if (!find_ends(art, token, ends, error)) {
        return false;
    }

    Heading heading = {token, ends[1]};
    Heading last = heading;
    while (!is_place(art, heading.token)) {
        last = heading;
        if (!advance(art, &heading, error)) {
            return false;
        }
        if (heading.token == token) {
            return token_refuse(&art->tokens[token], error, "this line is a loop with no place");
        }
    }
    return find_ends(art, last.token, ends, error) &&
           read_line(art, heading.token, (Heading){last.token, ends[ends[0] == last.direction]},
                     error);
}

static bool looks_like_crossing(const Art *art, const Token *place)
{
    bool crosses = !place->is_quoted && strcasecmp(place->name, "x") == 0;
    for (Direction direction = 0; crosses && direction < DIRECTION_COUNT; direction++) {
        int other = follow(art, (Heading){(int)(place - art->tokens), direction});
        bool has_line = other != NONE && !is_place(art, other);
        crosses = has_line == (ACROSS[direction] && DOWN[direction]);
    }
    return crosses;
}

/* A place stands where an upright line meets it, or else in the middle of its label. */
static bool locate(const Art *art, const Token *place, int *column, Error *error)
{
    *column = place->column + (place->width - 1) / 2;
    if (!place->is_quoted && strchr(place->name, '#')) {
        return token_refuse(place, error, "line art needs no #; leave a space where no place is");
    }

    if (looks_like_crossing(art, place)) {
        return token_refuse(place, error,
                            "this %s looks like two lines crossing; list one of them under Edges:, "
                            "or write \"%s\" in quotes if it is a pebble",
                            place->name, place->name);
    }

    for (int across = 0; across < place->width; across++) {
        for (int down = -1; down <= 1; down += 2) {
            int other = token_near(art, place, across, down);
            if (is_place(art, other)) {
                return token_refuse(place, error,
                                    "\"%.40s\" touches \"%.40s\"; in line art, put a | between "
                                    "two places to join them, or else a blank line",
                                    place->name, art->tokens[other].name);
            }
            if (is_met(art, other, SOUTH)) {
                *column = place->column + across;
            }
        }
    }
    return true;
}

static bool read_places(Art *art, Error *error)
{
    Drawing *drawing = art->drawing;
    int left = INT_MAX;
    for (int i = 0; i < drawing->tokens.count; i++) {
        const Token *token = &art->tokens[i];
        int column;
        if (token->mark) {
            continue;
        }
        if (!locate(art, token, &column, error)) {
            return false;
        }

        DrawnCell *cell = &drawing->cells[drawing->cell_count];
        int row = drawing->cell_count ? cell[-1].row + (cell[-1].token->line != token->line) : 0;
        *cell = (DrawnCell){token, row, {column, token->line}};
        art->cell_of[i] = drawing->cell_count++;
        left = min_int(left, column);
    }

    for (int i = 0; i < drawing->cell_count; i++) {
        Point *point = &drawing->cells[i].point;
        *point = (Point){(point->x - left) / TEXT_UNIT_COLUMNS,
                         (point->y - drawing->cells[0].token->line) / TEXT_UNIT_ROWS};
    }
    return true;
}

bool art_read(Drawing *drawing, Error *error)
{
    int count = drawing->tokens.count;
    for (int i = 0; i < count; i++) {
        Token *token = &drawing->tokens.items[i];
        token->mark = !token->is_quoted && strcmp(token->name, "v") == 0 ? 'v' : token->mark;
    }

    Art art = {drawing, drawing->tokens.items, alloc_filled(count, NONE), NEW_ARRAY(bool, count)};
    bool read = read_places(&art, error);
    for (int i = 0; read && i < count; i++) {
        read = is_place(&art, i) || art.is_used[i] || trace(&art, i, error);
    }
    free(art.cell_of);
    free(art.is_used);
    return read;
}
