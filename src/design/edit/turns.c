#include "design/edit/internal.h"

#include "base/unicode.h"

bool edit_check_turn_name(const Puzzle *puzzle, int index, const char *name, Error *error)
{
    if (!*name) {
        return error_set(error, "a turn needs a name");
    }
    if (!unicode_string_is_safe(name)) {
        return error_set(error, "a name cannot hold control characters");
    }

    /* As in a file, two Unicode spellings are one name. */
    const Turns *turns = &puzzle->rules.turns;
    Names others = {0};
    for (int i = 0; i < turns->count; i++) {
        if (i != index) {
            names_add(&others, turns->items[i].name);
        }
    }
    bool is_free = names_find(&others, name) == NONE;
    names_free(&others);
    return is_free || error_set(error, "another turn has that name");
}

char *edit_next_turn_name(const Puzzle *puzzle)
{
    const Turns *turns = &puzzle->rules.turns;
    Text name = {0};
    int number = turns->count;
    do {
        text_cut(&name, 0);
        text_add_int(&name, ++number);
    } while (turns_find(turns, name.chars) != NONE);
    return text_take(&name);
}

static bool is_sound(const Edit *edit, const Turn *turn)
{
    bool *is_moved = NEW_ARRAY(bool, edit_puzzle(edit)->graph.vertex_count);
    bool sound = turn->ends.count > 0 && (turn->hole == NONE || edit_has_vertex(edit, turn->hole));
    for (int i = 0; sound && i < turn->points.count; i++) {
        int vertex = turn->points.items[i];
        sound = edit_has_vertex(edit, vertex) && !is_moved[vertex];
        if (sound) {
            is_moved[vertex] = true;
        }
    }
    free(is_moved);
    return sound;
}

static void add_copy(Turns *turns, const Turn *turn)
{
    Turn *copy = turns_add(turns, turn->name);
    *copy = (Turn){copy->name, list_copy(&turn->points), list_copy(&turn->ends), turn->hole};
}

/* With NULL for the turn, the one at `index` is left out. */
static bool replace(Edit *edit, int index, const Turn *turn)
{
    const Turns *turns = &edit_puzzle(edit)->rules.turns;
    Puzzle *next = puzzle_copy(edit_puzzle(edit));
    turns_free(&next->rules.turns);
    for (int i = 0; i < max_int(turns->count, index + 1); i++) {
        if (i != index || turn) {
            add_copy(&next->rules.turns, i == index ? turn : &turns->items[i]);
        }
    }
    return edit_commit(edit, next);
}

bool edit_set_turn(Edit *edit, int index, const Turn *turn)
{
    const Puzzle *puzzle = edit_puzzle(edit);
    return index >= 0 && index <= puzzle->rules.turns.count && is_sound(edit, turn) &&
           edit_check_turn_name(puzzle, index, turn->name, &(Error){0}) &&
           replace(edit, index, turn);
}

bool edit_delete_turn(Edit *edit, int index)
{
    return index >= 0 && index < edit_puzzle(edit)->rules.turns.count && replace(edit, index, NULL);
}

static Turn without_vertex(const Turn *turn, int vertex)
{
    Turn left = {.name = turn->name, .hole = turn->hole - (turn->hole > vertex)};
    for (int cycle = 0; cycle < turn->ends.count; cycle++) {
        for (int i = turn_cycle_start(turn, cycle); i < turn->ends.items[cycle]; i++) {
            int point = turn->points.items[i];
            if (point != vertex) {
                list_add(&left.points, point - (point > vertex));
            }
        }
        turn_end_cycle(&left);
    }
    return left;
}

void edit_drop_from_turns(Turns *turns, int vertex)
{
    Turns kept = {0};
    for (int i = 0; i < turns->count; i++) {
        Turn left = without_vertex(&turns->items[i], vertex);
        if (left.ends.count > 0 && turns->items[i].hole != vertex) {
            add_copy(&kept, &left);
        }
        list_free(&left.points);
        list_free(&left.ends);
    }
    turns_free(turns);
    *turns = kept;
}
