/* A step's letters, which name its turns, loops and bare permutations, and the words in them. */
#include "format/read/json.h"
#include "format/read/lesson.h"
#include "format/replay.h"
#include "group/cycles_parse.h"
#include "rules/position.h"

static void add_moves(StepList *moves, const Plan *plan)
{
    for (int i = 0; i < plan->count; i++) {
        steps_add(moves, word_step(plan->moves[i]));
    }
}

/* Plays each part between spaces in full, so that "a a^-1" is seen to go there and back. False if
 * some part is no word by itself. */
static bool add_moves_by_parts(const Alphabet *alphabet, const char *rest, StepList *moves)
{
    bool is_word = true;
    while (is_word && *(rest += strspn(rest, " "))) {
        int length = 0;
        for (int depth = 0; rest[length] && (rest[length] != ' ' || depth > 0); length++) {
            depth += (strchr("([", rest[length]) != NULL) - (strchr(")]", rest[length]) != NULL);
        }

        char *part = text_new("%.*s", length, rest);
        Word word;
        Error error;
        is_word = word_parse(alphabet, part, &word, &error);
        if (is_word) {
            add_moves(moves, &word.plan);
            is_word = !word.is_too_long && moves->count <= WORD_MOST_MOVES;
            word_free(&word);
        }
        free(part);
        rest += length;
    }
    return is_word;
}

static bool read_cycles(const Puzzle *puzzle, const char *cycles, Word *word, Error *error)
{
    Word bare = {.is_too_long = true};
    if (!cycles_parse(cycles, &puzzle->labels, puzzle->start, puzzle->graph.vertex_count,
                      &bare.permutation, error)) {
        return error_locate(error, "the cycles \"%.60s\"", cycles);
    }
    *word = bare;
    return true;
}

/* Whether a text that is no word was meant as cycles. */
static bool opens_a_cycle(const LessonStep *step, const char *text)
{
    text += strspn(text, " ");
    char first = text[strspn(text, "( ")];
    return *text == '(' && first != '[' && !alphabet_find(step->alphabet, first);
}

bool read_lesson_word(const LessonStep *step, const cJSON *item, Word *word, StepList *moves,
                      Error *error)
{
    const char *expression = "";
    Word read;
    if (!json_string(item, &expression, error)) {
        return false;
    }
    if (!word_parse(step->alphabet, expression, &read, error)) {
        return opens_a_cycle(step, expression)
                   ? read_cycles(step->puzzle, expression, word, error)
                   : error_locate(error, "the word \"%.60s\"", expression);
    }

    *word = read;
    if (moves && !add_moves_by_parts(step->alphabet, expression, moves)) {
        moves->count = 0;
        add_moves(moves, &word->plan);
    }
    return true;
}

/* The slide, or else the turn, that takes a hole from one vertex to another. */
static bool find_hole_step(const Puzzle *puzzle, int from, int to, Step *step)
{
    const Turns *turns = &puzzle->rules.turns;
    if (!puzzle->rules.has_no_slides && graph_has_edge(&puzzle->graph, from, to)) {
        *step = (Step){STEP_SLIDE, to, from};
        return true;
    }
    for (int i = 0; i < 2 * turns->count; i++) {
        const Turn *turn = &turns->items[i / 2];
        if (turn_needed_hole(turn, i % 2) == from && turn_image(turn, i % 2, from) == to) {
            *step = (Step){STEP_TURN, i / 2, i % 2};
            return true;
        }
    }
    return false;
}

/* The moves that take a hole along the listed vertices, and back to the first. */
static bool read_walk(const cJSON *list, const Puzzle *puzzle, StepList *path, Error *error)
{
    Text id = {0};
    int first = NONE;
    int hole = NONE;
    const char *fault = NULL;

    for (const cJSON *item = list->child; item && !fault; item = item->next) {
        int vertex = NONE;
        Step step;
        if (!read_json_end(puzzle, item, &id, &vertex, error)) {
            text_free(&id);
            return false;
        }
        if (first == NONE) {
            first = vertex;
            fault = puzzle->start[vertex] != HOLE ? "holds a pebble; begin at a hole" : NULL;
        } else if (!find_hole_step(puzzle, hole, vertex, &step)) {
            fault = "has no edge to the one before it";
        } else if (vertex != first && puzzle->start[vertex] == HOLE) {
            fault = "is another hole";
        } else {
            steps_add(path, step);
        }
        hole = vertex;
    }

    if (fault) {
        text_cut(&id, 0);
        puzzle_add_vertex_id(puzzle, hole, &id);
        error_set(error, "vertex %.40s %s", text_string(&id), fault);
    }
    text_free(&id);
    return !fault && ((path->count > 0 && hole == first) ||
                      error_set(error, "a loop must leave its hole's vertex, and end there again"));
}

/* Whether all the steps are legal, and leave the holes where they were. */
static bool is_loop(const Puzzle *puzzle, const StepList *steps)
{
    OwnedPosition owned = position_copy(puzzle_position(puzzle));
    bool is_so = position_follow(&owned, steps) == steps->count;
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        is_so &= (owned.board[vertex] == HOLE) == (puzzle->start[vertex] == HOLE);
    }
    position_free(&owned);
    return is_so;
}

static bool read_plan(const cJSON *item, const Puzzle *puzzle, StepList *path, Error *error)
{
    const char *plan = "";
    Replay replay;
    if (!json_require(item, "turns", error) ||
        !json_string(json_get(item, "turns"), &plan, error) ||
        !replay_text(puzzle, plan, &replay, path, error)) {
        return false;
    }
    bool is_legal = !replay.has_illegal_move || error_set(error, "%s", text_string(&replay.reason));
    text_free(&replay.reason);
    return is_legal;
}

static bool read_loop(const LessonStep *step, const cJSON *item, Word *word, Error *error)
{
    const Puzzle *puzzle = step->puzzle;
    if (cJSON_IsString(item)) {
        return read_lesson_word(step, item, word, NULL, error);
    }
    if (!cJSON_IsArray(item) && !cJSON_IsObject(item)) {
        return error_set(error, "expected a list of vertices, a word, or an object with \"turns\"");
    }

    StepList path = {0};
    bool read =
        (cJSON_IsArray(item) ? read_walk : read_plan)(item, puzzle, &path, error) &&
        (is_loop(puzzle, &path) ||
         error_set(error, "a loop's moves must be legal, and leave every hole where it was"));
    if (read) {
        *word = word_from_steps(step->alphabet, &puzzle->rules.turns, &path);
    }
    steps_free(&path);
    return read;
}

static bool read_mobius(const cJSON *list, const Puzzle *puzzle, Word *word, Error *error)
{
    int terms[4] = {0};
    ProjectiveLine line;
    if (!lesson_line(puzzle, puzzle->start, &line)) {
        return error_set(error, "a Möbius map needs a \"projective\" board");
    }
    if (cJSON_GetArraySize(list) != COUNT_OF(terms)) {
        return error_set(error, "expected the four numbers a, b, c and d of (ax + b)/(cx + d)");
    }
    for (int i = 0; i < COUNT_OF(terms); i++) {
        if (!json_int(cJSON_GetArrayItem(list, i), 0, MOBIUS_INFINITY - 1, &terms[i], error)) {
            return false;
        }
    }
    Mobius map = {terms[0], terms[1], terms[2], terms[3]};
    if ((map.a * map.d - map.b * map.c) % MOBIUS_INFINITY == 0) {
        return error_set(error, "ad - bc is a multiple of 5, so the map is no permutation");
    }

    *word = (Word){.permutation = permutation_identity(puzzle->graph.vertex_count),
                   .is_too_long = true};
    for (int point = 0; point < MOBIUS_POINTS; point++) {
        word->permutation.image[line.places[point]] = line.places[mobius_apply(map, point)];
    }
    return true;
}

static bool read_permutation(const LessonStep *step, const cJSON *item, Word *word, Error *error)
{
    if (cJSON_IsArray(item)) {
        return read_mobius(item, step->puzzle, word, error);
    }
    return cJSON_IsString(item) ? read_cycles(step->puzzle, item->valuestring, word, error)
                                : error_set(error, "expected cycles, such as \"(1 2 3)\"");
}

/* A turn goes by its initial, unless another has the same. */
static void name_turns(const LessonStep *step)
{
    const Turns *turns = &step->puzzle->rules.turns;
    for (int i = 0; i < turns->count; i++) {
        char initial = turns->items[i].name[0];
        int sharers = 0;
        for (int other = 0; other < turns->count; other++) {
            sharers += turns->items[other].name[0] == initial;
        }

        StepList path = {&(Step){STEP_TURN, i, 0}, 1, 1};
        if (sharers == 1 && word_is_name(initial) && is_loop(step->puzzle, &path)) {
            Word word = word_from_steps(step->alphabet, turns, &path);
            alphabet_define(step->alphabet, initial, &word, &(Error){0});
        }
    }
}

/* Loops last as long as the board is the same one, with its holes in the same places. */
static void inherit_loops(const StepFile *file)
{
    const Puzzle *puzzle = file->step->puzzle;
    const Alphabet *old = file->before ? file->before->alphabet : NULL;
    if (!old || json_get(file->item, "board") || !graph_equals(old->graph, &puzzle->graph)) {
        return;
    }
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        if ((old->home[vertex] == HOLE) != (puzzle->start[vertex] == HOLE)) {
            return;
        }
    }

    for (int i = 0; i < old->count; i++) {
        Word copy = word_power(&old->words[i], 1);
        Error error;
        alphabet_define(file->step->alphabet, old->names[i], &copy, &error);
    }
}

typedef bool LetterReader(const LessonStep *step, const cJSON *item, Word *word, Error *error);

/* The noun is that of one entry. */
static bool define_all(const LessonStep *step, const cJSON *map, const char *noun,
                       LetterReader *read, Error *error)
{
    if (map && !cJSON_IsObject(map)) {
        char *wanted = text_new("an object from letters to %ss", noun);
        json_expected(map, wanted, error);
        free(wanted);
        return false;
    }

    const cJSON *item;
    cJSON_ArrayForEach (item, map) {
        Word word;
        if (strlen(item->string) != 1) {
            error_set(error, "a %s's name is one letter", noun);
        } else if (read(step, item, &word, error) &&
                   alphabet_define(step->alphabet, item->string[0], &word, error)) {
            continue;
        }
        return error_locate(error, "%s \"%.40s\"", noun, item->string);
    }
    return true;
}

bool read_lesson_letters(const StepFile *file, Error *error)
{
    LessonStep *step = file->step;
    step->alphabet = alphabet_new(&step->puzzle->graph, step->puzzle->start);
    name_turns(step);
    inherit_loops(file);
    return define_all(step, json_get(file->item, "loops"), "loop", read_loop, error) &&
           define_all(step, json_get(file->item, "permutations"), "permutation", read_permutation,
                      error);
}
