/* The keys "turns" and "slides". Each replaces what the graph's family brought. */
#include "format/read/json.h"

static const char *const TURN_KEYS[] = {"name", "cycles", "hole", NULL};

typedef struct {
    JsonFile *file;
    Text spelling;
    Names names;
    int *last_turn; /* by vertex: the number, from 1, of the last turn that moved it */
} TurnReader;

static bool read_cycle(TurnReader *reader, const cJSON *cycle, Turn *turn, Error *error)
{
    const Puzzle *puzzle = reader->file->puzzle;
    if (!cJSON_IsArray(cycle)) {
        return json_expected(cycle, "a list of vertices, such as [0, 1, 2]", error);
    }

    for (const cJSON *item = cycle->child; item; item = item->next) {
        int vertex;
        if (!read_json_end(puzzle, item, &reader->spelling, &vertex, error)) {
            return false;
        }
        if (reader->last_turn[vertex] == puzzle->rules.turns.count) {
            return error_set(error, "the vertex \"%.80s\" comes twice in this turn",
                             json_name(item, &reader->spelling, error));
        }
        reader->last_turn[vertex] = puzzle->rules.turns.count;
        list_add(&turn->points, vertex);
    }
    turn_end_cycle(turn);
    return true;
}

static bool read_cycles(TurnReader *reader, const cJSON *cycles, Turn *turn, Error *error)
{
    if (!cJSON_IsArray(cycles)) {
        return json_expected(cycles, "a list of cycles, such as [[0, 1, 2], [3, 4]]", error);
    }

    int number = 1;
    for (const cJSON *cycle = cycles->child; cycle; cycle = cycle->next, number++) {
        if (!read_cycle(reader, cycle, turn, error)) {
            return error_locate(error, "\"cycles\", item %d", number);
        }
    }
    return turn->ends.count > 0 ||
           error_set(error, "the turn moves nothing; it needs a cycle of at least 2 vertices");
}

/* A turn with no name goes by its number, from 1. */
static Turn *add_named(TurnReader *reader, const cJSON *item, Error *error)
{
    Turns *turns = &reader->file->puzzle->rules.turns;
    text_cut(&reader->spelling, 0);
    text_add_int(&reader->spelling, turns->count + 1);
    const char *name = item ? json_name(item, &reader->spelling, error) : reader->spelling.chars;
    if (!name) {
        return NULL;
    }

    int first = names_add(&reader->names, name);
    if (!*name || first != turns->count) {
        error_set(error, *name ? "item %d already has the name \"%.80s\"" : "the name is empty",
                  first + 1, name);
        return NULL;
    }
    return turns_add(turns, name);
}

static bool read_turn(TurnReader *reader, const cJSON *item, Error *error)
{
    const JsonFile *file = reader->file;
    if (!json_check_keys(item, TURN_KEYS, "\"turns\"", file->warnings, error)) {
        return false;
    }

    const cJSON *cycles = json_require(item, "cycles", error);
    const cJSON *hole = json_get(item, "hole");
    Turn *turn = cycles ? add_named(reader, json_get(item, "name"), error) : NULL;
    return turn && read_cycles(reader, cycles, turn, error) &&
           (!hole || read_json_end(file->puzzle, hole, &reader->spelling, &turn->hole, error) ||
            error_locate(error, "\"hole\""));
}

bool read_json_turns(JsonFile *file, Error *error)
{
    Rules *rules = &file->puzzle->rules;
    const cJSON *list = json_get(file->root, "turns");
    bool slides = !rules->has_no_slides;
    if (!json_bool(json_get(file->root, "slides"), &slides, error)) {
        return false;
    }
    rules->has_no_slides = !slides;
    if (!list) {
        return true;
    }
    if (!cJSON_IsArray(list)) {
        return json_expected(list, "a list of turns", error);
    }

    turns_free(&rules->turns);
    TurnReader reader = {.file = file,
                         .last_turn = NEW_ARRAY(int, file->puzzle->graph.vertex_count)};
    bool read = true;
    int number = 1;
    for (const cJSON *item = list->child; read && item; item = item->next, number++) {
        read = read_turn(&reader, item, error) || error_locate(error, "\"turns\", item %d", number);
    }
    free(reader.last_turn);
    names_free(&reader.names);
    text_free(&reader.spelling);
    return read;
}
